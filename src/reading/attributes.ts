/** The user's other columns for lanes and places (carrier, region, miles), fetched only when a report asks for them. */
import type { RangeAddress } from "../workbook/address";
import { rowBands } from "../workbook/address";
import type { CellValue } from "../workbook/cell";
import { BAND_CELLS, type Workbook } from "../workbook/workbook";
import { nameKey, nameOf } from "./cells/names";
import { laneCell, type Origins, placeCell } from "./origins";
import { holds, sameRange } from "./ranges";

export interface Attribute {
  readonly heading: string;
  /** One for each lane or place that was asked about; `null` where its table has no such column. */
  readonly values: CellValue[];
  /** For each, the sheet's column that holds it, or -1. */
  readonly columns: number[];
  /** The column's first cell in the first table that has it, which gives its number format. */
  readonly cell: RangeAddress;
}

/** Every headed column of the lists that these lanes stand in. Tables that share a heading share an attribute. */
export function laneAttributes(workbook: Workbook, origins: Origins, lanes: ArrayLike<number>): Promise<Attribute[]> {
  const cells = Array.from(lanes, (lane) => [laneCell(origins.lanes, lane, "cost")]);
  return attributesAt(workbook, origins.lists ?? [], cells);
}

/** The same for places. A master list comes first, and then the place's first row of amounts. */
export function placeAttributes(workbook: Workbook, origins: Origins, places: ArrayLike<number>): Promise<Attribute[]> {
  const cells = Array.from(places, (place) => [
    placeCell(origins, place, "listing"),
    placeCell(origins, place, "name"),
  ]);
  return attributesAt(workbook, origins.lists ?? [], cells);
}

async function attributesAt(
  workbook: Workbook,
  lists: readonly RangeAddress[],
  cells: readonly (RangeAddress | undefined)[][],
): Promise<Attribute[]> {
  const attributes = new Map<string, Attribute>();
  const tables: RangeAddress[] = [];
  for (const list of lists) {
    const table = await widened(workbook, list);
    if (table && !tables.some((other) => sameRange(other, table))) tables.push(table);
  }
  for (let turn = 0; turn < (cells.at(0)?.length ?? 0); turn++) {
    for (const table of tables) {
      const wanted = new Map<number, number[]>();
      cells.forEach(({ [turn]: cell }, item) => {
        if (cell?.sheet !== table.sheet || !holds(table, cell.row, cell.column)) return;
        if (!wanted.get(cell.row)?.push(item)) wanted.set(cell.row, [item]);
      });
      if (wanted.size === 0) continue;
      const [headings] = await workbook.readValues({ ...table, row: table.row - 1, rows: 1 });
      const columns = headings.map((value, offset) => {
        const [heading, cell] = [nameOf(value), { ...table, column: table.column + offset, rows: 1, columns: 1 }];
        const attribute = attributes.get(nameKey(heading)) ?? {
          heading,
          cell,
          values: cells.map(() => null),
          columns: cells.map(() => -1),
        };
        attributes.set(nameKey(heading), attribute);
        for (const items of wanted.values())
          for (const item of items) if (attribute.columns[item] < 0) attribute.columns[item] = cell.column;
        return attribute.values;
      });
      for (const band of rowBands(table, BAND_CELLS)) {
        (await workbook.readValues(band)).forEach((row, down) => {
          for (const item of wanted.get(band.row + down) ?? [])
            row.forEach((value, offset) => (columns[offset][item] ??= value));
        });
      }
    }
  }
  return [...attributes.values()];
}

const MOST_COLUMNS = 100;

/** A column of a list, with all the headed columns that stand beside it. */
async function widened(workbook: Workbook, list: RangeAddress): Promise<RangeAddress | undefined> {
  if (list.row === 0) return undefined;
  const first = Math.max(0, list.column - MOST_COLUMNS);
  const above = await workbook.usedRangeWithin({
    ...list,
    row: list.row - 1,
    rows: 1,
    column: first,
    columns: list.column - first + MOST_COLUMNS,
  });
  if (!above) return undefined;
  const [headings] = await workbook.readValues(above);
  const isHeaded = (column: number): boolean => nameOf(headings[column - above.column] ?? null) !== "";
  let [left, right] = [list.column, list.column];
  while (isHeaded(left - 1)) left--;
  while (isHeaded(right + 1)) right++;
  return isHeaded(list.column) ? { ...list, column: left, columns: right - left + 1 } : undefined;
}
