import { cellCount, intersect, NOWHERE, type RangeAddress } from "../../workbook/address";
import type { Column, Table, Tables } from "./table";

/** The table that has most of a range in one of its columns, and that column. */
export function tableAround({ all }: Tables, range: RangeAddress): { table: Table; column: Column } | undefined {
  const shared = (column: Column): number => cellCount(intersect(column.range, range) ?? NOWHERE);
  return all
    .flatMap((table) => table.columns.map((column) => ({ table, column })))
    .filter(({ column }) => shared(column) > 0)
    .sort((a, b) => shared(b.column) - shared(a.column))
    .at(0);
}
