import type { Area, RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { lastColumn, lastRow } from "../ranges";

/**
 * A sheet in memory. A small one is whole. Of a huge one only some rows and columns are kept, closed up,
 * so that it looks like a small sheet of the same layout. An `Area` here counts kept rows and columns.
 */
export class Snapshot {
  constructor(
    readonly name: string,
    /** The sheet's row for each kept row, ascending. */
    readonly rowAt: readonly number[],
    readonly columnAt: readonly number[],
    readonly values: readonly (readonly CellValue[])[],
    readonly formulas: readonly (readonly (string | null)[])[],
    /** Every cell that holds anything is here. */
    readonly whole: boolean,
    /** Every name in each column is here, though some of the rows that repeat them may not be. */
    readonly hasAllNames = whole,
  ) {}

  get rows(): number {
    return this.rowAt.length;
  }

  get columns(): number {
    return this.columnAt.length;
  }

  value(row: number, column: number): CellValue {
    return this.values[row]?.[column] ?? null;
  }

  formula(row: number, column: number): string | null {
    return this.formulas[row]?.[column] ?? null;
  }

  /** The cells of the sheet that an area stands for, with all that were left out of its middle. */
  toRange(area: Area): RangeAddress {
    const row = this.rowAt[area.row];
    const column = this.columnAt[area.column];
    const rows = this.rowAt[lastRow(area)] - row + 1;
    return { sheet: this.name, row, column, rows, columns: this.columnAt[lastColumn(area)] - column + 1 };
  }

  /** The kept part of a range of this sheet, if there is any. */
  toArea(range: Area): Area | undefined {
    const row = countBelow(this.rowAt, range.row);
    const column = countBelow(this.columnAt, range.column);
    const rows = countBelow(this.rowAt, range.row + range.rows) - row;
    const columns = countBelow(this.columnAt, range.column + range.columns) - column;
    return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
  }

  /** The value of a cell given by its address in the sheet. */
  valueAt(cell: Area): CellValue {
    const area = this.toArea(cell);
    return area ? this.value(area.row, area.column) : null;
  }

  formulaAt(cell: Area): string | null {
    const area = this.toArea(cell);
    return area ? this.formula(area.row, area.column) : null;
  }

  /** A range's values, if every one of its cells was kept. */
  slice(range: Area): CellValue[][] | undefined {
    const area = this.toArea(range);
    if (area?.rows !== range.rows || area.columns !== range.columns) return undefined;
    return this.values
      .slice(area.row, area.row + area.rows)
      .map((row) => row.slice(area.column, area.column + area.columns));
  }

  *texts(): Generator<string> {
    for (const row of this.values) for (const value of row) if (typeof value === "string") yield value;
  }
}

function countBelow(ascending: readonly number[], limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
