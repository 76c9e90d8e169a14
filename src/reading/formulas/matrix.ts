import type { RangeAddress } from "../../workbook/address";
import { attempt, BLANK, excelError, Failure, Value } from "./value";

/** The most cells in one range or array of a formula. */
export const LARGEST_MATRIX = 2_000_000;

export interface Shape {
  readonly rows: number;
  readonly columns: number;
  /** It stands for whole columns or rows, cut after their last filled cell. */
  readonly clipped?: boolean;
}

/** Rows of values. A single value is a matrix of one. The cells of a range are worked out only when asked for. */
export class Matrix implements Shape {
  readonly rows: number;
  readonly columns: number;
  readonly clipped: boolean;
  /** The same range without its last row or column, if a formula has used that, as in a running `SUM($B4:E4)`. */
  shorter: Matrix | undefined;
  private all: readonly Value[] | undefined;
  private whole: Value | undefined;

  constructor(
    { rows, columns, clipped = false }: Shape,
    /** A range answers beyond its own edges too. */
    readonly at: (row: number, column: number) => Value,
    readonly range?: RangeAddress,
  ) {
    this.rows = rows;
    this.columns = columns;
    this.clipped = clipped;
  }

  static of(shape: Shape, make: (row: number, column: number) => Value): Matrix {
    const { values } = new Matrix(shape, make);
    const matrix = new Matrix(shape, (row, column) =>
      row < shape.rows && column < shape.columns ? values[row * shape.columns + column] : BLANK,
    );
    matrix.all = values;
    return matrix;
  }

  get size(): number {
    return this.rows * this.columns;
  }

  get first(): Value {
    return this.at(0, 0);
  }

  /** Row by row. */
  get values(): readonly Value[] {
    if (this.all) return this.all;
    if (this.size > LARGEST_MATRIX) throw new Failure({ reason: "tooLarge" });
    const values: Value[] = [];
    for (let row = 0; row < this.rows; row++)
      for (let column = 0; column < this.columns; column++) values.push(this.at(row, column));
    return (this.all = values);
  }

  /** One value that depends on them all. */
  get summary(): Value {
    return (this.whole ??= new Value(null, "other", this.values));
  }

  part(top: number, left: number, rows: number, columns: number): Matrix {
    const { range } = this;
    return new Matrix(
      { rows, columns, clipped: this.clipped && rows * columns > 1 },
      (row, column) => this.at(top + row, left + column),
      range && { sheet: range.sheet, row: range.row + top, column: range.column + left, rows, columns },
    );
  }

  transposed(): Matrix {
    return new Matrix({ ...this, rows: this.columns, columns: this.rows }, (row, column) => this.at(column, row));
  }
}

export const ONE_CELL: Shape = { rows: 1, columns: 1 };

export const single = (value: Value): Matrix => Matrix.of(ONE_CELL, () => value);

export function widest(shapes: readonly Shape[]): Shape {
  return {
    rows: shapes.reduce((most, { rows }) => Math.max(most, rows), 1),
    columns: shapes.reduce((most, { columns }) => Math.max(most, columns), 1),
    clipped: shapes.some(({ clipped }) => clipped),
  };
}

/** Combines matrices cell by cell. A single row or column is repeated to fit, as in Excel. */
export function zip(operands: readonly Matrix[], combine: (...values: Value[]) => Value): Matrix {
  function pick(matrix: Matrix, row: number, column: number): Value {
    const [down, across] = [matrix.rows === 1 ? 0 : row, matrix.columns === 1 ? 0 : column];
    const inside = matrix.clipped || (down < matrix.rows && across < matrix.columns);
    return inside ? matrix.at(down, across) : new Value(excelError("#N/A"));
  }
  return Matrix.of(widest(operands), (row, column) => {
    const values = operands.map((operand) => pick(operand, row, column));
    return attempt(values, () => combine(...values));
  });
}
