/**
 * The exact rate at which the best total changes as some bounds or costs move together, and how far that rate holds.
 *
 * One basis gives a price that may hold in neither direction where plans tie. So this solves for the best small move
 * from the plan instead: only the bounds that the plan has reached restrict a move, and each is 0, or its own shift.
 */
import { type Highs, type Model, openModel, run } from "./highs";
import { type LinearModel, rowValuesAt, signOf } from "./model";

/** How fast the bounds of a row, or of a variable, rise. */
export type Shift = ({ readonly row: number } | { readonly variable: number }) & {
  readonly lower?: number;
  readonly upper?: number;
};

export interface Slope {
  readonly rate: number;
  /** `Infinity` is no limit. */
  readonly holdsFor: number;
}

export interface Move extends Slope {
  /** By variable, how it changes for each unit, at first. */
  readonly move: Float64Array;
}

/** Each array has the variables, then the rows. */
interface Point {
  readonly level: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const NOISE = 1e-9;
const REACHED = 1e-7;
/** A range is followed past this many changes of plan, and is then given as far as it has got. */
const MOST_CORNERS = 30;

const joined = (first: Float64Array, second: Float64Array): Float64Array => {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
};
const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, at) => sum + value * b[at], 0);
const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= NOISE * (1 + Math.abs(a));

/** HiGHS's memory is not collected, so only the one that was asked last keeps its copy of the model. */
let holder: { readonly owner: Slopes; readonly opened: Model } | undefined;

/** Each question gives `null` where no best plan exists that way, and `undefined` if the solver could not tell. */
export class Slopes {
  private readonly origin: Point;
  private readonly count: number;
  private readonly cost: Float64Array;

  /** `values` are best for a continuous model. `priorities` are costs that are minimised, in order, before its own. */
  constructor(
    private readonly highs: Highs,
    private readonly model: LinearModel,
    values: Float64Array,
    private readonly priorities: readonly Float64Array[] = [],
  ) {
    const { rows } = model;
    this.count = values.length;
    this.cost = model.cost.map((cost) => signOf(model) * cost);
    this.origin = {
      level: joined(values, rowValuesAt(model, values)),
      lower: joined(model.lower, rows.lower),
      upper: joined(model.upper, rows.upper),
    };
  }

  ofBounds(shifts: readonly Shift[]): Move | null | undefined {
    const rise = { lower: this.origin.level.map(() => 0), upper: this.origin.level.map(() => 0) };
    for (const shift of shifts) {
      const at = "row" in shift ? this.count + shift.row : shift.variable;
      rise.lower[at] += shift.lower ?? 0;
      rise.upper[at] += shift.upper ?? 0;
    }
    let point = this.origin;
    let first: { readonly move: Float64Array; readonly rates: number[] } | undefined;
    let holdsFor = 0;
    for (let corner = 0; corner < MOST_CORNERS && holdsFor < Infinity; corner++) {
      const move = this.bestMove(point, rise);
      if (!move && !first) return move;
      const rates = move ? [this.cost, ...this.priorities].map((cost) => dot(cost, move)) : [];
      if (!move || first?.rates.some((rate, rank) => !isSame(rate, rates[rank]))) break;
      first ??= { move, rates };
      const step = this.follow(point, move, rise);
      holdsFor += step.length;
      point = step.point;
    }
    return first && { rate: signOf(this.model) * first.rates[0] + 0, holdsFor, move: first.move };
  }

  /** The plan stays best until some move gains as much from the change as it costs. If one is free, it is made first. */
  ofCosts(changes: readonly (readonly [variable: number, rate: number])[]): Slope | null | undefined {
    const sign = signOf(this.model);
    const change = new Float64Array(this.count);
    for (const [variable, rate] of changes) change[variable] += sign * rate;
    let point = this.origin;
    for (let corner = 0; corner < MOST_CORNERS; corner++) {
      const move = this.bestMove(point, undefined, change);
      if (move === undefined) return undefined;
      const holdsFor = move ? dot(this.cost, move) : Infinity;
      if (!move || holdsFor > NOISE) return { rate: sign * dot(change, point.level) + 0, holdsFor };
      const step = this.follow(point, move);
      if (step.length === Infinity) return null;
      point = step.point;
    }
    return undefined;
  }

  /** The cheapest move that keeps up with the bounds' `rise`, or that gains 1 from a `change` in the costs. */
  private bestMove(point: Point, rise?: Omit<Point, "level">, change?: Float64Array): Float64Array | null | undefined {
    const { count } = this;
    const { level } = point;
    const opened = this.open();
    const isAt = (bound: number, at: number): boolean =>
      Math.abs(level[at] - bound) <= REACHED + 1e-10 * Math.abs(level[at]);
    const lower = point.lower.map((bound, at) => (isAt(bound, at) ? (rise?.lower[at] ?? 0) : -Infinity));
    const upper = point.upper.map((bound, at) => (isAt(bound, at) ? (rise?.upper[at] ?? 0) : Infinity));
    if (lower.some((least, at) => least > upper[at])) return null;
    const rowCount = level.length - count;
    const variables = { kind: "range", from: 0, to: count - 1 } as const;
    opened.changeColsBounds(variables, lower.subarray(0, count), upper.subarray(0, count));
    if (rowCount > 0)
      opened.changeRowsBounds(
        { kind: "range", from: 0, to: rowCount - 1 },
        lower.subarray(count),
        upper.subarray(count),
      );

    let added = 0;
    const hold = (coefficients: Float64Array, most: number): void => {
      const indices = [...coefficients.keys()].filter((variable) => coefficients[variable] !== 0);
      opened.addRow(-Infinity, most, { indices, values: indices.map((variable) => coefficients[variable]) });
      added++;
    };
    const solveFor = (cost: Float64Array): Float64Array | null | undefined => {
      if (this.priorities.length > 0) opened.changeColsCost(variables, cost);
      const ending = run(opened);
      return ending === "optimal" ? opened.getSolution().colValue : ending === "infeasible" ? null : undefined;
    };
    try {
      for (const priority of this.priorities) {
        const move = change ? new Float64Array(count) : solveFor(priority);
        if (!move) return move;
        hold(priority, dot(priority, move));
      }
      if (change) hold(change, -1);
      return solveFor(this.cost);
    } finally {
      if (added > 0) opened.deleteRows({ kind: "range", from: rowCount, to: rowCount + added - 1 });
    }
  }

  /** Makes a move until it reaches another bound. */
  private follow(
    { level, lower, upper }: Point,
    move: Float64Array,
    rise?: Omit<Point, "level">,
  ): { length: number; point: Point } {
    const speed = joined(move, rowValuesAt(this.model, move));
    let length = Infinity;
    speed.forEach((value, at) => {
      const [falling, rising] = [(rise?.lower[at] ?? 0) - value, value - (rise?.upper[at] ?? 0)];
      if (falling > REACHED) length = Math.min(length, Math.max(0, level[at] - lower[at]) / falling);
      if (rising > REACHED) length = Math.min(length, Math.max(0, upper[at] - level[at]) / rising);
    });
    const moved = (values: Float64Array, by?: Float64Array): Float64Array =>
      by ? values.map((value, at) => value + length * by[at]) : values;
    return {
      length,
      point: { level: moved(level, speed), lower: moved(lower, rise?.lower), upper: moved(upper, rise?.upper) },
    };
  }

  private open(): Model {
    if (holder?.owner !== this) {
      holder?.opened.dispose();
      holder = undefined;
      const opened = openModel(this.highs, { ...this.model, direction: "minimize", cost: this.cost, constant: 0 });
      // Each question starts from the last one's basis.
      opened.options.set({ presolve: "off" });
      holder = { owner: this, opened };
    }
    return holder.opened;
  }
}
