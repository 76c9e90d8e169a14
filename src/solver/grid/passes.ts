/** Whole passes over a grid that only read costs, or compare them with prices. */
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { RowReader } from "../kernel/row-reader";

/** By column: the least `cost - rowPrice` over the rows listed, or `ceiling` if that is less. `rowPrice` goes by that list. */
export function columnPricesFrom(
  cost: Float64Array,
  columns: Int,
  rows: Int32Array,
  rowPrice: Float64Array,
  ceiling: number,
): Float64Array {
  const columnPrice = new Float64Array(columns).fill(ceiling);
  kernel.lowerByRows(new RowReader(cost, columns), rows, rowPrice, columnPrice);
  return columnPrice;
}

/** By row: the least `cost - columnPrice`, or 0 if that is less. */
export function rowPricesFrom(cost: Float64Array, rows: Int, columnPrice: Float64Array): Float64Array {
  return kernel.highestByRow(new RowReader(cost, columnPrice.length), rows, columnPrice);
}

/** The rows, or the columns, of a smaller grid: their numbers in the large one, and how far apart they are to lie. */
export interface ChosenLines {
  readonly line: Int32Array;
  readonly stride: Int;
}

/** The costs where these lines cross. An invalid cost is closed: it is left for a pass that knows its true place. */
export function costsAt(cost: Float64Array, columnCount: Int, rows: ChosenLines, columns: ChosenLines): Float64Array {
  return kernel.gatherRows(new RowReader(cost, columnCount), rows, columns);
}

function gatherRows(costs: RowReader, rows: Readonly<ChosenLines>, columns: Readonly<ChosenLines>): Float64Array {
  const gathered = new Float64Array(rows.line.length * columns.line.length);
  for (let row = 0; row < rows.line.length; row++) {
    costs.open(rows.line[row]);
    gatherRow(costs, columns, gathered, row * rows.stride);
  }
  return gathered;
}

function gatherRow(costs: RowReader, columns: ChosenLines, gathered: Float64Array, first: Int): void {
  const { line, stride } = columns;
  for (let column = 0; column < line.length; column++) {
    const value = costs.at(line[column]);
    gathered[first + column * stride] = value > -Infinity ? value : Infinity;
  }
}

function lowerByRows(
  costs: RowReader,
  rows: Readonly<Int32Array>,
  rowPrice: Readonly<Float64Array>,
  columnPrice: Float64Array,
): void {
  for (let index = 0; index < rows.length; index++) {
    costs.open(rows[index]);
    costs.lowerColumnPrices(rowPrice[index], columnPrice);
  }
}

function highestByRow(costs: RowReader, rows: Int, columnPrice: Readonly<Float64Array>): Float64Array {
  const rowPrice = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    costs.open(row);
    rowPrice[row] = costs.highestRowPrice(columnPrice);
  }
  return rowPrice;
}

const kernel = compiled({ gatherRows, lowerByRows, highestByRow });
