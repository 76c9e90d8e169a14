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

export const hasWholeNumbers = (model: LinearModel): boolean => model.whole.includes(1);

/** Multiplying the objective by this makes less of it better. */
export const signOf = (model: LinearModel): 1 | -1 => (model.direction === "minimize" ? 1 : -1);

export function objectiveAt({ cost, constant }: LinearModel, values: Float64Array): number {
  return cost.reduce((total, rate, variable) => total + rate * values[variable], constant);
}

/** What each row adds up to. */
export function rowValuesAt({ rows }: LinearModel, values: Float64Array): Float64Array {
  const { start, variable, coefficient } = rows;
  return rows.lower.map((_, row) => {
    let sum = 0;
    for (let k = start[row]; k < start[row + 1]; k++) sum += coefficient[k] * values[variable[k]];
    return sum;
  });
}

/** The model with fractions allowed. */
export const relaxed = (model: LinearModel): LinearModel => ({ ...model, whole: new Uint8Array(model.whole.length) });

/** The model in which every plan is as good as any other. */
export const withoutObjective = (model: LinearModel): LinearModel => ({
  ...model,
  constant: 0,
  cost: new Float64Array(model.cost.length),
});

/** The continuous model that is left when the whole numbers keep their values. */
export function withWholeNumbersFixed(model: LinearModel, values: Float64Array): LinearModel {
  const fix = (bound: number, variable: number): number =>
    model.whole[variable] ? Math.round(values[variable]) : bound;
  return { ...relaxed(model), lower: model.lower.map(fix), upper: model.upper.map(fix) };
}

/** The model with one more variable, at a cost of 1: the distance by which the bounds of some rows move, each at its own rate. */
export function withMovingBounds(model: LinearModel, moves: ReadonlyMap<number, number>): LinearModel {
  const { start, variable, coefficient } = model.rows;
  const size = variable.length + moves.size;
  const rows = {
    ...model.rows,
    start: start.slice(),
    variable: new Int32Array(size),
    coefficient: new Float64Array(size),
  };
  for (let row = 0, end = 0; row < rows.lower.length; row++) {
    for (let k = start[row]; k < start[row + 1]; k++)
      [rows.variable[end], rows.coefficient[end++]] = [variable[k], coefficient[k]];
    const move = moves.get(row);
    if (move !== undefined) [rows.variable[end], rows.coefficient[end++]] = [model.cost.length, -move];
    rows.start[row + 1] = end;
  }
  return {
    ...model,
    cost: Float64Array.from([...model.cost, 1]),
    lower: Float64Array.from([...model.lower, 0]),
    upper: Float64Array.from([...model.upper, Infinity]),
    whole: Uint8Array.from([...model.whole, 0]),
    rows,
  };
}
