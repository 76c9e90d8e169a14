/**
 * The formulas behind a model, as plain arrays. Each step is made from earlier ones. It can work a plan's totals out as
 * the sheet would, and tell which of the model's numbers move with one input.
 */

/** A `copy` equals its first part, which its other parts picked. `other` is any other function of its parts. */
export const Step = { given: 0, variable: 1, copy: 2, sum: 3, product: 4, quotient: 5, other: 6 } as const;

export interface Tape {
  /** These three are by step. */
  readonly kind: Uint8Array;
  /** Its value with every variable at 0. */
  readonly constant: Float64Array;
  /** The variable that it is, `MIXED` if it depends on some, or `FIXED`. */
  readonly variable: Int32Array;
  /** The parts of step `s` are `part[k]`, for `k` from `start[s]` up to `start[s + 1]`. */
  readonly start: Int32Array;
  readonly part: Int32Array;
}

export const FIXED = -1;
export const MIXED = -2;

/** By step, its value in a plan. */
export function valuesOnTape({ kind, constant, variable, start, part }: Tape, plan: Float64Array): Float64Array {
  const values = constant.slice();
  for (let step = 0; step < values.length; step++) {
    if (variable[step] === FIXED) continue;
    const first = start[step];
    if (kind[step] === Step.variable) values[step] = plan[variable[step]];
    else if (kind[step] === Step.product) values[step] = values[part[first]] * values[part[first + 1]];
    else if (kind[step] === Step.quotient) values[step] = values[part[first]] / values[part[first + 1]];
    else if (kind[step] === Step.copy) values[step] = values[part[first]];
    else values[step] = part.subarray(first, start[step + 1]).reduce((sum, one) => sum + values[one], 0);
  }
  return values;
}
