import { cellCount, cellOf, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../../workbook/address";
import { lastColumn, lastRow } from "../ranges";
import type { Snapshot } from "../sheets/snapshot";
import { Matrix, ONE_CELL, single } from "./matrix";
import type { Value } from "./value";

export const cellKey = ({ sheet, row, column }: RangeAddress): string => `${row} ${column} ${sheet}`;
export const rangeKey = (range: RangeAddress): string => `${range.rows} ${range.columns} of ${cellKey(range)}`;

/** A range this long, such as A2:A65536, is meant as a whole column. */
const WHOLE_COLUMN = MAX_ROWS / 20;

/** One matrix for each range, so that all the formulas which use it share its values and its index. */
export class Ranges {
  private readonly known = new Map<string, Matrix>();

  constructor(
    private readonly changing: readonly RangeAddress[],
    private readonly valueIn: (cell: RangeAddress) => Value,
    /** Is told of each range. */
    private readonly used: Map<string, RangeAddress>,
  ) {}

  /** Without its `sheet`, which was too large to fetch, a range is the one value that says so. */
  matrixOf(range: RangeAddress, sheet: Snapshot | undefined): Matrix {
    const key = rangeKey(range);
    const at = (row: number, column: number): Value => this.valueIn(cellOf(range, row, column));
    if (!sheet) return single(at(0, 0));
    if (cellCount(range) === 1) {
      this.used.set(key, range);
      return new Matrix(ONE_CELL, at, range);
    }
    let matrix = this.known.get(key);
    if (matrix) return matrix;
    const cut = this.clipped(range, sheet);
    const shorter = (rows: number, columns: number): Matrix | undefined =>
      this.known.get(rangeKey({ ...range, rows, columns }));
    matrix = new Matrix({ ...cut, clipped: cut !== range }, at, range);
    if (cut === range)
      matrix.shorter = shorter(range.rows - 1, range.columns) ?? shorter(range.rows, range.columns - 1);
    this.known.set(key, matrix);
    this.used.set(rangeKey(cut), cut);
    return matrix;
  }

  /** Whole columns or rows end with their last filled or changing cell. Solver for the web leaves cells in the far corner. */
  private clipped(range: RangeAddress, sheet: Snapshot): RangeAddress {
    if (range.rows < WHOLE_COLUMN && range.columns < MAX_COLUMNS) return range;
    let [bottom, right] = [range.row + 1, range.column + 1];
    const area = sheet.toArea(range);
    for (let position = 0; area && position < cellCount(area); position++) {
      const [row, column] = [area.row + Math.floor(position / area.columns), area.column + (position % area.columns)];
      if (sheet.value(row, column) === null && !sheet.formula(row, column)) continue;
      [bottom, right] = [Math.max(bottom, sheet.rowAt[row]), Math.max(right, sheet.columnAt[column])];
    }
    for (const block of this.changing.filter(({ sheet: name }) => name === range.sheet))
      [bottom, right] = [Math.max(bottom, lastRow(block)), Math.max(right, lastColumn(block))];
    return {
      ...range,
      rows: range.rows < WHOLE_COLUMN ? range.rows : Math.min(range.rows, bottom - range.row + 1),
      columns: range.columns < MAX_COLUMNS ? range.columns : right - range.column + 1,
    };
  }
}
