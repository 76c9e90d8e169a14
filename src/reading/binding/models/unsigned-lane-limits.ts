/** The capacities and minimums that stand cell for cell with a plan, with no sign or constraint between them. */
import { intersect, type RangeAddress } from "../../../workbook/address";
import { figureOf } from "../../cells/vocabulary";
import { rolesOf } from "../../meaning/lane-roles";
import { hasEnds, isGrid, type SheetTables, type Tables, tablesOn } from "../../tables/table";
import { isLaneCapacity, valuesNear } from "../settings";
import { likeness } from "../../tables/likeness";
import { titleOf } from "../../meaning/grid-roles";
import { rangeOfLine } from "../../cells/view";
import { cellsOf, isLine, sameRange, sameShape, sequence } from "../../ranges";
import type { SetupTable } from "../../setup";
import { keepsTo } from "./total-amounts";
import type { Implied } from "./totals";

interface Found {
  readonly range: RangeAddress;
  readonly role: string | undefined;
}

const SIDEWAYS = [-4, -3, -2, -1, 1, 2, 3, 4];

export function unsignedLaneLimits(
  sheets: readonly SheetTables[],
  sheet: SheetTables,
  { changing }: Implied,
  known: readonly SetupTable[],
): SetupTable[] {
  const isUsed = (range: RangeAddress): boolean =>
    known.some(({ ranges }) => [ranges.totals, ranges.amounts].some((side) => side && intersect(side, range)));
  const isFull = (range: RangeAddress): boolean => !numbersIn(sheet, range).includes(NaN);
  const tables = tablesOn(sheet.book, sheets);
  return changing.flatMap((plan) => {
    const all = [...(isLine(plan) ? columnsBy : gridsLike)(tables, sheet, plan), ...settingsFor(tables, plan)];
    return (["capacities", "minimums"] as const).flatMap((wanted): SetupTable | [] => {
      const [range, ...others] = all.filter(({ role }) => role === wanted).map((found) => found.range) as (
        RangeAddress | undefined
      )[];
      if (!range || others.some((other) => !sameRange(other, range)) || isUsed(range) || !isFull(range)) return [];
      const sign = wanted === "capacities" ? "atMost" : "atLeast";
      return { kind: "constraint", ranges: { totals: plan, amounts: range }, sign };
    });
  });
}

function numbersIn({ book }: SheetTables, range: RangeAddress): number[] {
  return cellsOf(range).map((cell) => {
    const value = book.loaded(cell.sheet)?.valueAt(cell);
    return typeof value === "number" ? value : NaN;
  });
}

function columnsBy(tables: Tables, sheet: SheetTables, plan: RangeAddress): Found[] {
  const list = sheet.tables.filter(hasEnds).find(({ values }) => values.some(({ range }) => sameRange(range, plan)));
  const roles = [...(list ? rolesOf(tables, list) : [])].map(([{ range }, role]) => ({ range, role }));
  if (roles.some(({ role }) => role === "capacities" || role === "minimums")) return roles;
  const view = plan.columns === 1 ? sheet.view : sheet.view.flipped;
  const area = view.area(plan);
  // "At most" and "x" head columns too, though they are a sign and a mark elsewhere.
  const isHeading = (row: number, column: number): boolean =>
    !view.isEmpty(row, column) && Number.isNaN(view.number(row, column));
  return SIDEWAYS.flatMap((step) => {
    if (!area || area.column + step < 0) return [];
    const line = { ...area, view, column: area.column + step };
    // The later parts of a list that has subheadings stand far under its headings.
    const top = sequence(0, area.row).findLast((row) => isHeading(row, line.column)) ?? -1;
    const figure = figureOf(view.text(top, line.column)) ?? figureOf(view.text(top - 1, line.column));
    const role = figure === "capacity" ? "capacities" : figure === "minimum" ? "minimums" : undefined;
    const isOwn = isHeading(top, area.column) && !view.isNumber(area.row + area.rows, line.column);
    return isOwn ? { range: rangeOfLine(line), role } : [];
  });
}

/** Known by its title, or because the sheet's own plan fills several of its cells and passes none. */
function gridsLike(tables: Tables, sheet: SheetTables, plan: RangeAddress): Found[] {
  const grids = sheet.tables.filter(isGrid);
  const own = grids.find(({ grid }) => sameRange(grid.range, plan));
  const titled = grids
    .filter((other) => own && likeness(tables, own, other) === "aligned" && titleOf(other) === "capacity")
    .map(({ grid }) => grid.range);
  const planned = numbersIn(sheet, plan).map((number) => number || 0);
  const kept = [...grids.map(({ grid }) => grid), ...sheet.named]
    .map(({ range }) => range)
    .filter((range) => sameShape(range, plan) && !intersect(range, plan))
    .filter((range) => {
      const given = numbersIn(sheet, range);
      const isPriced = sheet.products.some(({ factors }) => factors.some((factor) => intersect(factor, range)));
      return (
        !isPriced &&
        keepsTo(planned, given, 2) &&
        planned.some((number, index) => number < given[index]) &&
        planned.some((number) => number > 1)
      );
    });
  return [...titled, ...kept].map((range) => ({ range, role: "capacities" }));
}

function settingsFor(tables: Tables, plan: RangeAddress): Found[] {
  return valuesNear(tables, plan)
    .filter(({ label }) => isLaneCapacity(label))
    .map(({ cell }) => ({ range: cell, role: "capacities" }));
}
