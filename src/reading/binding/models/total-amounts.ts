/** Finds the lines of numbers that a line of a plan's totals could be held to, and by which sign. */
import type { Sign } from "../../../planning/problem";
import { intersect, type RangeAddress } from "../../../workbook/address";
import { figureOf } from "../../cells/vocabulary";
import { namesBefore } from "../../regions/headings";
import { headingOf } from "../../regions/headings";
import { joinsByName } from "../joins";
import { type SheetTables, tablesOn } from "../../tables/table";
import { about, countOf, keysOf, Kind, type Line, numbersOf, rangeOfLine, rowsOf, sumOf } from "../../cells/view";
import { sameRange, sameShape } from "../../ranges";
import type { Evaluator } from "../../formulas/evaluator";
import type { Totals } from "./free-totals";
import type { Implied } from "./totals";

export interface Limit {
  readonly line: Line;
  readonly sign: Sign;
}

export interface Search extends Implied {
  readonly sheets: readonly SheetTables[];
  readonly sheet: SheetTables;
  readonly evaluator: Evaluator;
  /** The ranges that the total draws on. */
  readonly priced: readonly RangeAddress[];
}

interface Headed {
  readonly line: Line;
  readonly heading: string;
}

const NEAR = [2, -2, 3, -3, 4, -4, -5, -6, -7, -8, -9, -10];
/** Amounts that a plan uses less of than this share may be about something else. */
const LEAST_USE = 0.5;

/** The likeliest first. Beyond its two neighbours, a line needs a heading to count, or the plan must keep to it. */
export function limitsOn(search: Search, totals: Totals): Limit[] {
  const { evaluator, priced } = search;
  const { line, keys } = totals;
  const at = (step: number): Headed => headed({ ...line, column: line.column + step });
  const inLine = NEAR.map(at).filter((one) => isWhole(one.line) && !isOfOthers(one.line, keys));
  const further = [...byName(search, totals), ...inLine, ...besideCosts(search, totals)];
  const isAmounts = (amounts: Line): boolean =>
    countOf(amounts, Kind.number) === amounts.rows &&
    !priced.some((range) => intersect(range, rangeOfLine(amounts))) &&
    rowsOf(amounts).every((row) => evaluator.tryCell(amounts.view.cell(row, amounts.column))?.terms.size === 0);
  const planned = numbersOf(line);
  const next = at(1);
  const limits = [
    next,
    at(-1),
    ...further.filter(({ heading }) => figureOf(heading)),
    ...further.filter((one) => keepsTo(planned, numbersOf(one.line))),
  ].flatMap((one) => {
    const sign = isAmounts(one.line) ? signFor(totals, one) : undefined;
    return sign ? { line: one.line, sign } : [];
  });
  if (limits.length > 0) return limits;
  const isRoomy = isAmounts(next.line) && !figureOf(next.heading) && fitsUnder(planned, numbersOf(next.line));
  return isRoomy ? [{ line: next.line, sign: "atMost" }] : [];
}

const headed = (line: Line): Headed => ({ line, heading: headingOf(line) });

function byName({ sheets, sheet, total }: Search, { line, keys, nets }: Totals): Headed[] {
  const joins = joinsByName(tablesOn(sheet.book, sheets), { keys: new Set(keys), costs: total });
  return joins.flatMap(({ key: { keys: all }, column }) => {
    // A depot's capacity limits what passes through it, and not its balance.
    if (nets && figureOf(column.heading) === "capacity") return [];
    // A grid with depots on its edges has amounts for only a stretch of each.
    const start = all.indexOf(keys?.[0] ?? "");
    if (start < 0 || all.slice(start, start + line.rows).join() !== keys?.join()) return [];
    return { heading: column.heading, line: { ...column.line, row: column.line.row + start, rows: line.rows } };
  });
}

/** The costs run in the plan's order, so what stands after them goes by position, whatever the plan calls its places. */
function besideCosts({ sheet, changing, evaluator }: Search, { line, sums }: Totals): Headed[] {
  const { view } = line;
  return changing.flatMap((plan) => {
    const area = view.area(plan);
    const isEdge = area?.row === line.row && area.rows === line.rows && sums[0].length === area.columns;
    if (!isEdge || area.columns < 2 || !intersect(plan, evaluator.variables[sums[0][0]])) return [];
    return sheet.products
      .filter(({ factors }) => factors.some((factor) => sameRange(factor, plan)))
      .flatMap(({ factors }) => factors.filter((factor) => !sameRange(factor, plan) && sameShape(factor, plan)))
      .flatMap((costs) => view.area(costs) ?? [])
      .flatMap((costs) => [0, 1].map((gap) => headed({ ...costs, view, column: costs.column + costs.columns + gap })));
  });
}

const reaches = (planned: number, given: number): boolean => planned > 0 && about(planned, given);

const passesNone = (planned: readonly number[], given: readonly number[]): boolean =>
  planned.every((number, index) => number <= given[index] || about(number, given[index]));

/** The sheet's own plan reaches at least `least` of these amounts, and passes none. */
export function keepsTo(planned: readonly number[], given: readonly number[], least = 1): boolean {
  return passesNone(planned, given) && planned.filter((number, index) => reaches(number, given[index])).length >= least;
}

const fitsUnder = (planned: readonly number[], given: readonly number[]): boolean =>
  passesNone(planned, given) && sumOf(planned) > LEAST_USE * sumOf(given);

/** It stands in another table, after other names. */
function isOfOthers(amounts: Line, keys: Totals["keys"]): boolean {
  const column = namesBefore(amounts.view, { ...amounts, columns: 1 });
  return (
    column !== undefined && keys !== undefined && !keysOf({ ...amounts, column }).some((key) => keys.includes(key))
  );
}

/** It is no mere stretch of a longer line, though a total may follow it. */
function isWhole({ view, row, rows, column }: Line): boolean {
  return (
    !view.isNumber(row - 1, column) && (!view.isNumber(row + rows, column) || view.formula(row + rows, column) !== null)
  );
}

/** By the heading, as for a table of amounts; under no known heading, by how the sheet's own plan compares. */
function signFor({ line, nets }: Totals, amounts: Headed): Sign | undefined {
  const [planned, given] = [numbersOf(line), numbersOf(amounts.line)];
  const figure = figureOf(amounts.heading);
  if (nets) return about(sumOf(given), 0) ? "exactly" : sumOf(given) > 0 ? "atMost" : "atLeast";
  if (figure === "supply" || figure === "capacity") return "atMost";
  if (figure === "demand") return "exactly";
  if (figure === "minimum") return "atLeast";
  if (figure !== undefined) return undefined;
  if (planned.every((number, index) => about(number, given[index]))) return "exactly";
  return keepsTo(planned, given) ? "atMost" : undefined;
}
