import { nameOf } from "../../reading/cells/names";
import type { Column, Table, Tables } from "../../reading/tables/table";
import { around, cellCount, intersect, type RangeAddress } from "../../workbook/address";

/** The table that holds the most of a range, or else one within `reach` cells of it. A margin counts as its grid. */
export function tableAt({ all }: Tables, range: RangeAddress, reach = 0): Table | undefined {
  const margins = new Set(all.flatMap((table) => table.margins));
  const sharing = (area: RangeAddress): Table | undefined =>
    all
      .filter((table) => !margins.has(table))
      .flatMap((table) => {
        const shared = intersect(extentOf(table), area);
        return shared ? [{ table, cells: cellCount(shared) }] : [];
      })
      .toSorted((a, b) => b.cells - a.cells)
      .at(0)?.table;
  const { row, column, rows, columns } = range;
  // A table shrinks towards its top left.
  return (
    sharing(range) ??
    sharing({ ...range, row: row - reach, column: column - reach, rows: rows + reach, columns: columns + reach })
  );
}

export function columnsWithMargins({ columns, margins }: Table): Column[] {
  return [...columns, ...margins.flatMap(({ values }) => values)];
}

/** Just what its heading cell shows. A column's own `heading` takes in titles and defined names too. */
export function headingText({ headingCell, line }: Column): string {
  return headingCell ? nameOf(line.view.sheet.valueAt(headingCell)) : "";
}

const extentOf = (table: Table): RangeAddress =>
  columnsWithMargins(table).reduce((extent, { range }) => around(extent, range), table.range);
