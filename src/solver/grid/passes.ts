/** Whole passes over a grid that only compare costs with prices. */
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

const kernel = compiled({ lowerByRows, highestByRow });
