/** Where to send from and to, when a network has no table of amounts. */
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import { markOf } from "../cells/marks";
import { nameKey } from "../cells/names";
import { figureOf, means } from "../cells/vocabulary";
import { distance } from "../ranges";
import type { SetupTable } from "../setup";
import type { Column, LabelledValue, Tables } from "../tables/table";
import { bodyOf } from "./legs";
import type { Network } from "./networks";
import { valuesNear } from "./settings";

/** With no capacities "as much as possible" has no end, and the question is the cheapest way for one unit. */
const withoutAmount = (ranges: SetupTable["ranges"], limited: boolean): SetupTable => ({
  kind: "route",
  ranges,
  ...(!limited && { amount: 1 }),
});

/**
 *     From     Leeds
 *     To       York
 *     Amount     120
 */
export function labelledRoute(tables: Tables, { legs, places }: Network, limited: boolean): SetupTable | undefined {
  const values = valuesNear(tables, bodyOf(legs[0]).range);
  const end = (meaning: "from" | "to", keys: ReadonlySet<string>): LabelledValue | undefined =>
    values.find(
      ({ label, text, number }) =>
        means(label, meaning) &&
        !figureOf(label) &&
        (keys.has(nameKey(text)) || (places.sampled && Number.isNaN(number))),
    );
  const [from, to] = [end("from", places.sources), end("to", places.destinations)];
  if (!from || !to || from === to) return undefined;
  const ranges = { from: from.cell, to: to.cell };
  const amount = values.find(({ label, text, number, isFormula, cell }) => {
    const isAsked =
      (means(label, "decision", "demand", "supply") || /send/i.test(label)) && !means(label, "cost", "capacity");
    return (
      (!Number.isNaN(number) || markOf(text) === "unlimited") && isAsked && !isFormula && distance(from.cell, cell) < 8
    );
  });
  return amount ? { kind: "route", ranges: { ...ranges, amounts: amount.cell } } : withoutAmount(ranges, limited);
}

const NODE = String.raw`(?:(?:node|nodo|nó|noeud|nœud|knoten|sommet|city) )?`;
const NAME = String.raw`([^\s,.;:?()]+)`;
const FROM_TO = new RegExp(
  String.raw`(?:^|\s)(?:from|de|del|do|da|du|desde|von) ${NODE}${NAME} (?:to|a|à|al|ao|au|até|hasta|para|vers|nach) ${NODE}${NAME}|([A-Z\d]+)から([A-Z\d]+)`,
  "iu",
);

function cellOfName({ keys, line }: Column, key: string): RangeAddress | undefined {
  const index = key === "" ? -1 : keys.indexOf(key);
  return index < 0 ? undefined : line.view.cell(line.row + index, line.column);
}

/**
 * A title such as "Shortest route from A to H", if it is the only one. Failing that, capacities alone ask for the most
 * that can flow from the one place where lanes only start to the one where they only end.
 */
export function impliedRoute(
  { legs: [leg], places }: Network,
  limited: boolean,
  findings: Finding[],
): SetupTable | undefined {
  const { sheet } = leg.from.line.view;
  const { sources, destinations } = places;
  if (leg.from.line === leg.to.line || ![...sources].some((key) => destinations.has(key))) return undefined;
  const between = (start: string, end: string): SetupTable["ranges"] | undefined => {
    const [from, to] = [cellOfName(leg.from, start), cellOfName(leg.to, end)];
    return start !== end && from && to ? { from, to } : undefined;
  };
  const titles = [...new Set(sheet.whole ? sheet.texts() : [])].flatMap((text) => {
    const [start = "", end = ""] = FROM_TO.exec(text)?.slice(1).filter(Boolean).map(nameKey) ?? [];
    const ranges = between(start, end);
    return ranges ? { text, ranges } : [];
  });
  if (titles.length === 1) {
    const [{ text, ranges }] = titles;
    findings.push({
      severity: "notice",
      message: say`The start and the end are taken from “${text.slice(0, 80)}”.`,
      cell: ranges.from,
    });
    return withoutAmount(ranges, limited);
  }
  const starts = [...sources].filter((key) => !destinations.has(key));
  const ends = [...destinations].filter((key) => !sources.has(key));
  const ranges = !leg.cost && starts.length === 1 && ends.length === 1 && between(starts[0], ends[0]);
  return ranges ? { kind: "route", ranges } : undefined;
}
