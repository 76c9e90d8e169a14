/** The cost split, the cost to serve and the saving, as chapters that a sheet and the report both show. */
import { type Baseline, type Compared, savingOf } from "../../handover/baseline";
import type { CostLine } from "../../handover/cost-split";
import { COST_TO_SERVE_METHOD, type CustomerCost } from "../../handover/cost-to-serve";
import type { ItemisedPlace } from "../../handover/itemised";
import { sumOf } from "../../planning/precision";
import { firstFew, type Message, money, percent, say } from "../../text/message";
import type { Column, Entry } from "../sheet-builder";

export interface Chapter {
  readonly heading: Message;
  readonly lead?: readonly Message[];
  readonly columns?: readonly Column[];
  readonly rows?: readonly (readonly Entry[])[];
  /** A row of totals. */
  readonly footer?: readonly Entry[];
  readonly notes?: readonly Message[];
}

export interface Costs {
  readonly total: number;
  readonly split: readonly CostLine[];
  readonly customers: readonly (CustomerCost & Pick<ItemisedPlace, "name" | "code" | "index">)[];
}

const text = (heading: Message): Column => ({ heading, kind: "text" });
const quantity = (heading: Message): Column => ({ heading, kind: "quantity" });
const amount = (heading: Message): Column => ({ heading, kind: "money" });

export function splitChapter({ total, split }: Costs): Chapter {
  const hasShares = split.every((line) => line.amount * total > 0);
  return {
    heading: say`What the total is made of`,
    columns: [
      text(say`Part`),
      amount(say`Amount`),
      ...(hasShares ? [{ heading: say`Share`, kind: "share" } as const] : []),
    ],
    rows: split.map((line) => [line.label, line.amount, ...(hasShares ? [line.amount / total] : [])]),
    footer: [say`Total`, total, ...(hasShares ? [1] : [])],
  };
}

export function customersChapter({ total, customers }: Costs): Chapter {
  const hasCodes = customers.some(({ code }) => code !== undefined);
  const coded = <Item>(code: Item): Item[] => (hasCodes ? [code] : []);
  const delivered = sumOf(customers.map((customer) => customer.quantity));
  return {
    heading: say`Cost to serve`,
    lead: [COST_TO_SERVE_METHOD],
    columns: [
      text(say`Customer`),
      ...coded(text(say`Code`)),
      quantity(say`Delivered`),
      amount(say`Total`),
      amount(say`Average`),
      amount(say`Marginal`),
    ],
    rows: customers.map((each) => [
      each.name,
      ...coded(each.code ?? null),
      each.quantity,
      each.total,
      each.average,
      each.marginal ?? say`n/a`,
    ]),
    footer: [say`Total`, ...coded(null), delivered, total, delivered > 0 ? total / delivered : null, null],
  };
}

export function savingSentence(compared: Compared): Message {
  const { total } = savingOf(compared);
  const before = compared.paid ?? compared.cost;
  if (total < 0)
    return say`For the same volumes, the best plan at today's rates costs ${money(-total)} more than was paid.`;
  if (total === 0 || before <= 0) return say`For the same volumes, the best plan saves ${money(total)}.`;
  return say`For the same volumes, the best plan saves ${money(total)}, or ${percent(total / before)}.`;
}

/** From what was paid to the best plan, step by step. A `step` is a difference between its neighbours. */
export function savingSteps(compared: Compared): (CostLine & { readonly step?: true })[] {
  const { rates, routing } = savingOf(compared);
  const { paid, cost, best } = compared;
  return [
    ...(paid === null || rates === null
      ? []
      : [
          { label: say`Paid`, amount: paid },
          { label: say`Saved by today's rates`, amount: rates, step: true as const },
        ]),
    { label: say`The same shipments at today's rates`, amount: cost },
    { label: say`Saved by routing`, amount: routing, step: true },
    { label: say`The best plan for those volumes`, amount: best },
  ];
}

export function savingNotes({ compared, unrated }: Baseline): Message[] {
  if (!compared) return [say`No past shipment has a simple rate for each unit today, so there is nothing to compare.`];
  const { volume, held } = compared;
  return [
    say`This compares freight alone, on the legs that the past shipments cover, for their own volume of ${volume}. It is not this plan's volume.`,
    ...(held.length > 0
      ? [say`Held to their past volumes, since a change would move costs that are not compared: ${firstFew(held)}.`]
      : []),
    ...(unrated.length > 0
      ? [
          say`Past lanes with no rate today are left out of every figure: ${firstFew(unrated.map(({ fromName, toName }) => say`${fromName} → ${toName}`))}.`,
        ]
      : []),
  ];
}

export function savingChapters(baseline: Baseline): Chapter[] {
  const { compared, unrated } = baseline;
  const heading = say`Against past shipments`;
  const ends = [text(say`From`), text(say`To`)];
  const listed: Chapter = {
    heading: say`Past lanes with no rate today`,
    columns: [...ends, quantity(say`Quantity`), amount(say`Paid`)],
    rows: unrated.map((lane) => [lane.fromName, lane.toName, lane.quantity, lane.paid ?? null]),
  };
  if (!compared) return [{ heading, lead: savingNotes(baseline) }, listed];
  const ifPaid = <Item>(item: Item): Item[] => (compared.paid === null ? [] : [item]);
  const figures = (totals: Compared | Compared["lanes"][number]): Entry[] => {
    const { rates, routing } = savingOf(totals);
    return [...ifPaid(totals.paid), totals.cost, totals.best, ...ifPaid(rates), routing];
  };
  const chapters: Chapter[] = [
    {
      heading,
      lead: [savingSentence(compared)],
      columns: [text(say`Freight`), amount(say`Amount`)],
      rows: savingSteps(compared).map((line) => [line.label, line.amount]),
      notes: savingNotes(baseline),
    },
    {
      heading: say`Customers who change site`,
      columns: [text(say`Customer`), text(say`Was`), text(say`Best`), quantity(say`Quantity`)],
      rows: compared.moves.map((move) => [move.name, move.was, move.now, move.quantity]),
    },
    {
      heading: say`The saving, lane by lane`,
      columns: [
        ...ends,
        quantity(say`Past quantity`),
        quantity(say`Best quantity`),
        ...ifPaid(amount(say`Paid`)),
        amount(say`At today's rates`),
        amount(say`Best plan`),
        ...ifPaid(amount(say`Saved by today's rates`)),
        amount(say`Saved by routing`),
      ],
      rows: compared.lanes.map((lane) => [lane.from, lane.to, lane.quantity, lane.bestQuantity, ...figures(lane)]),
      footer: [say`Total`, null, null, null, ...figures(compared)],
    },
    listed,
  ];
  return chapters.filter(({ rows }) => rows?.length !== 0);
}
