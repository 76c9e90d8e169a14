import type { Int } from "./int";

/**
 * Reads a grid's costs or capacities a row at a time. Compiled code gets the class of this name in assembly/runtime.ts,
 * which streams the rows through a small window and does the same arithmetic on two lanes at once.
 */
export class RowReader {
  private firstLane = 0;

  constructor(
    readonly values: Float64Array,
    readonly columns: Int,
  ) {}

  /** Turns to a row. Rows are best taken in order. */
  open(row: Int): void {
    this.firstLane = row * this.columns;
  }

  at(column: Int): number {
    return this.values[this.firstLane + column];
  }

  /** Lists in `hits`, and counts, the columns where `value - columnPrice - rowPrice` is NaN or below 0. */
  collect(rowPrice: number, columnPrice: Float64Array, hits: Int32Array): Int {
    const { values, firstLane, columns } = this;
    let count = 0;
    for (let column = 0; column < columns; column++) {
      if (!(values[firstLane + column] - columnPrice[column] - rowPrice >= 0)) hits[count++] = column;
    }
    return count;
  }

  /** Lowers each column's price to `value - rowPrice`, where that is less. */
  lowerColumnPrices(rowPrice: number, columnPrice: Float64Array): void {
    const { values, firstLane, columns } = this;
    for (let column = 0; column < columns; column++) {
      const price = values[firstLane + column] - rowPrice;
      if (price < columnPrice[column]) columnPrice[column] = price;
    }
  }

  /** The least `value - columnPrice` in the row, or 0 if that is less. */
  highestRowPrice(columnPrice: Float64Array): number {
    const { values, firstLane, columns } = this;
    let least = 0;
    for (let column = 0; column < columns; column++) {
      const price = values[firstLane + column] - columnPrice[column];
      if (price < least) least = price;
    }
    return least;
  }
}
