/** Whether two grids are about the same lanes, and what formulas tie tables together. */
import { intersect, type RangeAddress } from "../../workbook/address";
import { isNearly } from "../cells/names";
import { precedentsOf } from "../formulas/references";
import { sameShape } from "../ranges";
import { type Column, type GridTable, sheetOf, type Tables } from "./table";

/** `aligned`: cell for cell. Otherwise it has the same names, or some of them, in another order or turned round. */
export type Likeness = "aligned" | "reordered" | "turned";

type Keys = readonly string[] | undefined;

function sameOrder(a: Keys, b: Keys): boolean {
  if (!a || !b) return true;
  // Different rows of two huge grids were sampled, but always the first and the last.
  if (a.length !== b.length) return [0, 1, -2, -1].every((index) => a.at(index) === b.at(index));
  const slips = a.flatMap((key, index) => (key === b[index] ? [] : index));
  return slips.length * 2 <= a.length && slips.every((index) => !b.includes(a[index]) && isNearly(a[index], b[index]));
}

function within(part: Keys, whole: Keys): boolean {
  const all = new Set(whole);
  return part !== undefined && part.every((key) => all.has(key));
}

export const isBlank = ({ numbers }: Column): boolean => numbers.every((number) => !number);

export function likeness(tables: Tables, { grid }: GridTable, other: GridTable): Likeness | undefined {
  const [[rows, columns], [otherRows, otherColumns]] = [grid, other.grid].map(({ edges }) =>
    edges.map(({ keys }) => keys),
  );
  const { range } = other.grid;
  if (intersect(grid.range, range)) return undefined;
  if (sameShape(grid.range, range)) {
    const someNames = (rows && otherRows) ?? (columns && otherColumns);
    const sameSheet = grid.range.sheet === range.sheet;
    if (sameOrder(rows, otherRows) && sameOrder(columns, otherColumns) && (sameSheet || someNames)) return "aligned";
    if (areMultiplied(tables, grid.range, range)) return "aligned";
    // An empty plan often has its own short names, such as P1 for Plant 1.
    const fits = (a: Keys, b: Keys): boolean =>
      sameOrder(a, b) || ![rows, columns].flat().some((key) => b?.includes(key ?? ""));
    if (sameSheet && isBlank(other.values[0]) && fits(rows, otherRows) && fits(columns, otherColumns)) return "aligned";
  }
  if (within(otherRows, rows) && within(otherColumns, columns)) return "reordered";
  return within(otherRows, columns) && within(otherColumns, rows) ? "turned" : undefined;
}

/** Whether one SUMPRODUCT multiplies the two ranges. */
export function areMultiplied({ sheets }: Tables, a: RangeAddress, b: RangeAddress): boolean {
  return sheets.some(({ products }) =>
    products.some(({ factors }) => [a, b].every((range) => factors.some((factor) => intersect(factor, range)))),
  );
}

/** Whether its first formulas draw on the other's cells. Those of a grid are taken off the diagonal, which is often empty. */
export function drawsOn({ book }: Tables, column: Column, other: Column): boolean {
  const width = column.range.rows > 1 && column.range.columns > 1 ? column.numbers.length / column.line.rows : 1;
  return (
    column !== other &&
    (width > 1 ? [1, width] : [0]).some((record) =>
      precedentsOf(book, column.cellAt(record)).some((range) => intersect(range, other.range)),
    )
  );
}

/** Whether Excel Solver was told to change these cells. */
export function isAdjustable(tables: Tables, { range }: Column): boolean {
  return sheetOf(tables, range).adjustable.some((cells) => intersect(cells, range));
}
