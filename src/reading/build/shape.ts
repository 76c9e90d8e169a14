import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { at, isLine, sameShape } from "../ranges";
import type { SetupTable } from "../setup";
import type { CellReader, NameColumn } from "./cell-reader";

/** How a table's items line up: one for each name, or a block of names by periods or by products. */
export interface Shape {
  readonly items: number;
  /** Positions in the table's names, periods and products. */
  nameAt(item: number): number;
  periodAt(item: number): number;
  productAt(item: number): number;
  /** Where an item's value stands in one of the table's ranges. */
  positionIn(range: RangeAddress, item: number): number;
  /** From a position in a range to its first item, if each of its cells is for one name. */
  itemsIn(range: RangeAddress): ((position: number) => number) | undefined;
}

export function shapeOf({ ranges }: SetupTable, names: NameColumn, periods?: NameColumn, products?: NameColumn): Shape {
  const nameCount = names.ids.length;
  const isAcross = (column: NameColumn | undefined): boolean =>
    column?.range !== undefined && !(names.range && sameShape(names.range, column.range));
  const across =
    ranges.periods && isAcross(periods)
      ? periods
      : isAcross(products) && products?.ids.length !== 1
        ? products
        : undefined;
  const count = across?.ids.length ?? 1;
  const isWide = across?.range?.rows === 1;
  const nameAt = (item: number): number => (!across ? item : isWide ? Math.floor(item / count) : item % nameCount);
  const acrossAt = (item: number): number => (isWide ? item % count : Math.floor(item / nameCount));
  const followsNames = (range: RangeAddress): boolean => isLine(range) && (range.rows === 1) !== isWide;
  const positionIn = (range: RangeAddress, item: number): number => {
    if (cellCount(range) === 1) return 0;
    if (!across || !isLine(range)) return item;
    return followsNames(range) ? nameAt(item) : acrossAt(item);
  };
  const keyAt = (column: NameColumn | undefined) => (item: number) =>
    column === across && across ? acrossAt(item) : column?.ids.length === 1 ? 0 : nameAt(item);
  return {
    items: nameCount * count,
    nameAt,
    periodAt: keyAt(periods),
    productAt: keyAt(products),
    positionIn,
    itemsIn: (range) => {
      if (cellCount(range) === nameCount * count) return (position) => position;
      return across && cellCount(range) > 1 && followsNames(range)
        ? (position) => (isWide ? position * count : position)
        : undefined;
    },
  };
}

export function checkShapes(
  reader: CellReader,
  { ranges }: SetupTable,
  shape: Shape,
  names: NameColumn,
  across?: NameColumn,
): boolean {
  const misfits = Object.entries(ranges).filter(
    ([, range]) =>
      range &&
      range !== ranges.names &&
      range !== ranges.periods &&
      range !== ranges.products &&
      (shape.positionIn(range, shape.items - 1) !== cellCount(range) - 1 || (!across && !isLine(range))),
  );
  for (const [, range] of misfits) {
    reader.findings.error(
      say`${at(range)} has ${cellCount(range)} cells, but the number of places it is for is ${names.ids.length}. Choose a row or column with one cell for each place.`,
      range,
    );
  }
  return misfits.length === 0;
}
