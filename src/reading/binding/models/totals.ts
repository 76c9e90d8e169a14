/** Finds the cell that totals a plan's cost, and through it the plan. */
import { cellCount, intersect, type RangeAddress } from "../../../workbook/address";
import { means } from "../../cells/vocabulary";
import type { SheetTables } from "../../tables/table";
import type { View } from "../../cells/view";
import { at, cellAt, cellsOf, sameRange, sequence } from "../../ranges";
import type { SetupTable } from "../../setup";
import type { Book } from "../../sheets/book";
import { precedentsOf } from "../../formulas/references";

const MOST_CHANGING_CELLS = 40_000;

export const isSmall = (changing: readonly RangeAddress[]): boolean =>
  changing.reduce((count, range) => count + cellCount(range), 0) <= MOST_CHANGING_CELLS;

export function labelsOf(view: View, cell: RangeAddress): string[] {
  const area = view.area(cell);
  if (!area) return [];
  const { row, column } = area;
  const near = [
    [row, column - 1],
    [row - 1, column],
    [row, column - 2],
    [row, column - 3],
    [row - 2, column],
    [row, column + 1],
  ];
  return near.flatMap(([down, across]) => (view.isLabel(down, across) ? view.text(down, across) : []));
}

export interface Implied {
  readonly total: RangeAddress;
  readonly changing: readonly RangeAddress[];
}

/** Of the two ranges in a SUMPRODUCT, the plan is the one that the constraints' totals add up. */
export function impliedModels(sheet: SheetTables, constraints: readonly SetupTable[]): Implied[] {
  const { book, products, view } = sheet;
  const totals = constraints.flatMap(({ ranges }) => [ranges.totals, ranges.amounts].flatMap((range) => range ?? []));
  const sources = (cell: RangeAddress, depth: number): RangeAddress[] =>
    precedentsOf(book, cell).flatMap((range) => [
      range,
      ...(depth > 0 && cellCount(range) === 1 ? sources(range, depth - 1) : []),
    ]);
  const summed = totals.flatMap((range) =>
    sequence(0, Math.min(cellCount(range), 4)).map((position) => sources(cellAt(range, position), 2)),
  );
  const uses = (factor: RangeAddress): number =>
    summed.filter((ranges) => ranges.some((range) => intersect(range, factor))).length;
  const isInput = (factor: RangeAddress): boolean =>
    isSmall([factor]) && cellsOf(factor).every((cell) => !book.loaded(cell.sheet)?.formulaAt(cell));

  const byTotal = new Map<string, Implied>();
  for (const { cell, factors } of products
    .filter((product) => !totals.some((range) => intersect(range, product.cell)))
    .slice(0, 60)) {
    const [plan, other] = factors.filter((factor) => cellCount(factor) > 1).sort((a, b) => uses(b) - uses(a)) as (
      RangeAddress | undefined
    )[];
    if (!plan || !other || uses(plan) === uses(other) || !isInput(plan)) continue;
    const total = grandTotal(book, view, cell);
    const changing = byTotal.get(at(total))?.changing ?? [];
    if (view.area(total) && !changing.some((range) => sameRange(range, plan)))
      byTotal.set(at(total), { total, changing: [...changing, plan] });
  }
  return [...byTotal.values()];
}

/** Whether a total just adds products, this one among them, as with a cost for each row or each leg. */
function addsUpProducts(book: Book, total: RangeAddress, part: RangeAddress): boolean {
  const parts = precedentsOf(book, total);
  const cells = isSmall(parts) ? parts.flatMap(cellsOf) : [];
  const isProduct = (cell: RangeAddress): boolean =>
    /SUMPRODUCT|\*/i.test(book.loaded(cell.sheet)?.formulaAt(cell) ?? "");
  return (
    cells.length > 1 &&
    !book.loaded(total.sheet)?.formulaAt(total)?.includes("-") &&
    cells.some((cell) => sameRange(cell, part)) &&
    cells.every(isProduct)
  );
}

const ADDS = /^=[-+]?(?:SUM\([^()]*\)|[\w$.]+)(?:[-+](?:SUM\([^()]*\)|[\w$.]+))*$/i;
const RATES = /^=\+?[\w$.]+ ?\* ?[\w$.]+$/;

/** The cell that adds this one to others, as a total or a profit does, or that turns its miles into money, if there is one. */
export function grandTotal(book: Book, view: View, cell: RangeAddress, climbs = 3): RangeAddress {
  const [own = ""] = labelsOf(view, cell);
  const isMoney = !means(own, "distance") || means(own, "cost", "profit");
  for (let row = 0; climbs > 0 && row < view.rows; row++) {
    for (let column = 0; column < view.columns; column++) {
      const formula = view.formula(row, column);
      if (!formula || !(ADDS.test(formula.replaceAll(" ", "")) || (!isMoney && RATES.test(formula)))) continue;
      const above = view.cell(row, column);
      const labels = labelsOf(view, above).slice(0, 1);
      const adds =
        labels.some((label) => means(label, "profit") || (means(label, "total", "cost") && !formula.includes("-"))) ||
        addsUpProducts(book, above, cell);
      if (adds && precedentsOf(book, above).some((range) => intersect(range, cell)))
        return grandTotal(book, view, above, climbs - 1);
    }
  }
  return cell;
}
