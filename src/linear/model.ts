/** A linear program, perhaps with whole numbers. It knows no names and no cells. `±Infinity` is no bound. */
export interface LinearModel {
  readonly direction: "minimize" | "maximize";
  /** A part of the objective that no variable changes. */
  readonly constant: number;
  /** These four are by variable. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 where the variable must be a whole number. */
  readonly whole: Uint8Array;
  readonly rows: Rows;
}

/** Row `r` holds the sum of `coefficient[k]` × `variable[k]`, for `k` from `start[r]` up to `start[r + 1]`, between its bounds. */
export interface Rows {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Int32Array;
  readonly variable: Int32Array;
  readonly coefficient: Float64Array;
}
