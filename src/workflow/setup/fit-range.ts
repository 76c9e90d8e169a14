import type { RangeRole, Setup } from "../../reading/setup";
import { Book } from "../../reading/sheets/book";
import { findTables } from "../../reading/tables/find-tables";
import type { Tables } from "../../reading/tables/table";
import { around, cellCount, intersect, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { withoutResults } from "../own-cells";
import { setRange } from "../setup-edits";
import { columnsWithMargins, headingText, tableAt } from "./table-at";

/** Gives a role to the cells that the user typed or selected. */
export function pointAt(index: number, role: RangeRole, given: RangeAddress | undefined) {
  return async (setup: Setup, workbook: Workbook): Promise<Setup> => {
    if (!given) return setRange(index, role)(setup);
    const tables = await findTables(await Book.open(withoutResults(workbook, [given])));
    const range = await fitRange(tables, given);
    const table = tableAt(tables, range);
    const column = table && columnsWithMargins(table).find((other) => intersect(other.range, range));
    return setRange(index, role, range, column && headingText(column))(setup);
  };
}

/**
 * The cells meant by a range that was given with its headings, such as D1:D5, or as whole columns, such as D:D.
 * A range that holds only headings, as the names of periods do, is meant as it is.
 */
async function fitRange(tables: Tables, given: RangeAddress): Promise<RangeAddress> {
  const isWhole = given.rows === MAX_ROWS || given.columns === MAX_COLUMNS;
  const range = (isWhole && (await tables.book.workbook.usedRangeWithin(given))) || given;
  const table = tableAt(tables, range);
  const parts = (table ? columnsWithMargins(table) : []).flatMap((column) => {
    const cells = intersect(column.range, range);
    return cells ? [{ cells, isHeaded: column.headingCell && intersect(column.headingCell, range) }] : [];
  });
  if (!table || parts.length === 0) return range;
  const largest = parts.reduce((most, part) => (cellCount(part.cells) > cellCount(most.cells) ? part : most)).cells;
  if (table.shape === "grid") {
    const hasNames = table.ends?.some((names) => intersect(names.range, range));
    return isWhole || hasNames || parts.some(({ isHeaded }) => isHeaded) ? largest : range;
  }
  const data = parts.map(({ cells }) => cells).reduce((span, cells) => around(span, cells));
  if (isWhole) return data;
  if (!parts.some(({ isHeaded }) => isHeaded)) return range;
  // Only the headings go: what was given beyond the table's end was given on purpose.
  const [rows, columns] = [range.row + range.rows - data.row, range.column + range.columns - data.column];
  return { ...data, rows, columns };
}
