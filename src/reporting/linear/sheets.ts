/** The plan and sensitivity sheets of a Solver model. */
import type { Rate } from "../../linear/rates";
import { type Message, say } from "../../text/message";
import { formatRange } from "../../workbook/address";
import type { SheetContent } from "../../workbook/sheet-content";
import { noticesIn, warningsIn } from "../brief";
import { PALETTE } from "../palette";
import { type Column, type Entry, SheetBuilder } from "../sheet-builder";
import { writeList } from "../summary-section";
import { writeVerdict } from "../verdict-section";
import { type BasisPrices, type InputPrice, type LinearReport, type Named, SIGNS, WHOLE_NUMBERS_FIXED } from "./report";

const quantity = (heading: Message): Column => ({ heading, kind: "quantity" });
const price = (heading: Message): Column => ({ heading, kind: "money" });
const naming = (heading: Message): Column[] => [
  { heading, kind: "text" },
  { heading: say`Cell`, kind: "text" },
  quantity(say`Value`),
];
const named = ({ name, cell, value }: Named): Entry[] => [name, formatRange(cell), value];
const distance = (range: number): Entry => (range < Infinity ? range : say`No limit`);
const ALLOWANCE = [quantity(say`Allowable increase`), quantity(say`Allowable decrease`)];

export function linearPlanSheet(report: LinearReport, prices: BasisPrices | undefined): SheetContent {
  const { objective, bound, findings, decisions, limits } = report;
  const sheet = new SheetBuilder(report, say`Lanewise plan`, report.summary);
  sheet.heading(say`Summary`);
  writeVerdict(sheet, report.verdict);
  if (objective !== null) sheet.figure(report.totalName, objective, "money", { bold: true });
  if (report.status === "approximate" && bound !== null) sheet.figure(say`Best possible`, bound, "money");
  writeList(sheet, say`Warnings`, warningsIn(findings), PALETTE.alert);
  writeList(
    sheet,
    say`Why there is no plan`,
    report.causes.map(({ message }) => message),
  );
  writeList(
    sheet,
    say`What would cure it`,
    report.cures.map(({ message }) => message),
  );
  writeList(sheet, say`How the data was read`, noticesIn(findings), PALETTE.muted);
  if (objective === null) return sheet.finish();

  const used = decisions.filter(({ value }) => value !== 0);
  sheet.heading(say`Decisions`);
  sheet.table({ columns: naming(say`Decision`), rows: used.map(named) });
  if (used.length < decisions.length) sheet.note(say`Changing cells at 0: ${decisions.length - used.length}.`);
  if (limits.length === 0) return sheet.finish();
  sheet.heading(say`Limits`);
  if (prices && report.wholeNumbersFixed) sheet.note(WHOLE_NUMBERS_FIXED);
  sheet.table({
    columns: [
      ...naming(say`Constraint`),
      { heading: say`Sign`, kind: "mark" },
      quantity(say`Limit`),
      { heading: say`Binds`, kind: "mark" },
      ...(prices ? [price(say`Shadow price`)] : []),
    ],
    rows: limits.map((limit, at) => [
      ...named(limit),
      SIGNS[limit.sign],
      limit.limit,
      limit.binds ? say`Yes` : null,
      ...(prices ? [prices.limits[at].shadowPrice] : []),
    ]),
  });
  return sheet.finish();
}

export function linearSensitivitySheet(
  report: LinearReport,
  prices: BasisPrices | undefined,
  inputs: readonly InputPrice[],
): SheetContent {
  const sheet = new SheetBuilder(report, say`Lanewise sensitivity`, report.summary);
  writeVerdict(sheet, report.verdict);
  if (!prices) {
    sheet.sentence(say`There are no prices, since this model has no best total to put a price on.`);
    return sheet.finish();
  }
  if (report.wholeNumbersFixed) sheet.note(WHOLE_NUMBERS_FIXED);
  const way = ({ rate, range }: Rate): Entry[] => (rate === null ? [say`No plan`, null] : [rate, distance(range)]);
  sheet.heading(say`What each number is worth`);
  sheet.note(
    say`The change in the total for each unit typed into the cell, with all that the cell sets moving together.`,
  );
  sheet.table({
    columns: [...naming(say`Input`), price(say`One more`), ALLOWANCE[0], price(say`One less`), ALLOWANCE[1]],
    rows: inputs.map((input) => [...named(input), ...way(input.more), ...way(input.less)]),
  });
  sheet.heading(say`Decisions`);
  sheet.note(say`As in Solver's report: the plan stays best while one cost alone moves this far.`);
  sheet.table({
    columns: [...naming(say`Decision`), price(say`Reduced cost`), price(say`Cost`), ...ALLOWANCE],
    rows: report.decisions.map((decision, at) => {
      const { reducedCost, increase, decrease } = prices.decisions[at];
      return [...named(decision), reducedCost, decision.cost, distance(increase), distance(decrease)];
    }),
  });
  sheet.heading(say`Each limit on its own`);
  sheet.note(say`As in Solver's report: the price holds while one limit alone moves this far.`);
  sheet.table({
    columns: [...naming(say`Constraint`), price(say`Shadow price`), quantity(say`Limit`), ...ALLOWANCE],
    rows: report.limits.map((limit, at) => {
      const { shadowPrice, increase, decrease } = prices.limits[at];
      return [...named(limit), shadowPrice, limit.limit, distance(increase), distance(decrease)];
    }),
  });
  return sheet.finish();
}
