import { type Area, cellCount, cellOf, formatRange, type RangeAddress, sameSheet } from "../workbook/address";

/** How a message names a range. */
export const at = (range: RangeAddress): string => formatRange(range);

export const lastRow = (area: Area): number => area.row + area.rows - 1;
export const lastColumn = (area: Area): number => area.column + area.columns - 1;
export const sameShape = (a: Area, b: Area): boolean => a.rows === b.rows && a.columns === b.columns;
export const sameArea = (a: Area, b: Area): boolean => a.row === b.row && a.column === b.column && sameShape(a, b);
export const isLine = (area: Area): boolean => area.rows === 1 || area.columns === 1;

export function sameRange(a: RangeAddress | undefined, b: RangeAddress | undefined): boolean {
  return a !== undefined && b !== undefined && sameSheet(a.sheet, b.sheet) && sameArea(a, b);
}

export function holds(area: Area, row: number, column: number): boolean {
  return row >= area.row && row <= lastRow(area) && column >= area.column && column <= lastColumn(area);
}

export function overlaps(a: Area, b: Area): boolean {
  return a.row <= lastRow(b) && b.row <= lastRow(a) && a.column <= lastColumn(b) && b.column <= lastColumn(a);
}

/** The range's cell at a position, counting along rows or down columns. A single cell answers for every position. */
export function cellAt(range: RangeAddress, position: number, byColumns = false): RangeAddress {
  if (cellCount(range) === 1) return range;
  return byColumns
    ? cellOf(range, position % range.rows, Math.floor(position / range.rows))
    : cellOf(range, Math.floor(position / range.columns), position % range.columns);
}

export function cellsOf(range: RangeAddress): RangeAddress[] {
  return Array.from({ length: cellCount(range) }, (_, position) => cellAt(range, position));
}

/** The whole numbers from `first`, `count` of them. */
export function sequence(first: number, count: number): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < count; index++) numbers.push(first + index);
  return numbers;
}

/** How far apart two ranges are to a reader, who looks on from the first before looking back. */
export function distance(from: RangeAddress, to: RangeAddress): number {
  const step = (difference: number): number => (difference < 0 ? -1.5 * difference : difference);
  return from.sheet === to.sheet ? step(to.row - from.row) + step(to.column - from.column) : 1e7;
}
