/** The rate at which the best total changes along a shift, both ways: from one basis where that is sure, else by `Slopes`. */
import type { Highs } from "./highs";
import type { LinearModel } from "./model";
import type { Ranges, Ranging } from "./ranging";
import type { Shift } from "./shifts";
import { type Slope, Slopes } from "./slopes";

export interface Rate {
  /** The change in the total for each unit moved in this direction. `null` where there is then no best plan. */
  readonly rate: number | null;
  readonly range: number;
}

export interface Rates {
  readonly more: Rate;
  readonly less: Rate;
}

/** In a model with more variables and rows, the basis's range is taken wherever it has one, though ties may let a rate hold further. */
const SMALL_MODEL = 300;

export class RateFinder {
  readonly isSmall: boolean;
  private readonly slopes: Slopes;

  /** `model` is continuous, and `ranging` is its own. */
  constructor(
    highs: Highs,
    model: LinearModel,
    private readonly ranging: Ranging,
  ) {
    this.isSmall = model.cost.length + model.rows.lower.length <= SMALL_MODEL;
    this.slopes = new Slopes(highs, model, ranging.values);
  }

  /** Nothing if the shift moves both bounds and costs, when the total follows a curve. */
  along(shift: Shift): Rates | undefined {
    if (shift.bounds.size > 0 && shift.costs.size > 0) return undefined;
    const [more, less] = [this.toward(shift, 1), this.toward(shift, -1)];
    return more && less && { more, less };
  }

  private toward({ bounds, costs, constant }: Shift, way: 1 | -1): Rate | undefined {
    const { ranging, slopes } = this;
    const moves = [...bounds, ...costs].map(([at, move]) => [at, way * move] as const);
    const slope =
      bounds.size > 0
        ? (this.fromBasis(moves, ranging.duals, ranging.bounds) ??
          slopes.ofBounds(moves.map(([row, move]) => ({ row, lower: move, upper: move }))))
        : (this.fromBasis(moves, ranging.values, ranging.costs) ?? slopes.ofCosts(moves));
    if (slope === null) return { rate: null, range: 0 };
    return slope && { rate: slope.rate + way * constant + 0, range: slope.holdsFor };
  }

  /** The basis stays best while the moves use no more than one whole range between them (the 100% rule). */
  private fromBasis(
    moves: readonly (readonly [number, number])[],
    prices: Float64Array,
    ranges: Ranges,
  ): Slope | undefined {
    let [rate, used] = [0, 0];
    for (const [at, move] of moves) {
      rate += prices[at] * move;
      used += Math.abs(move) / (move > 0 ? ranges.increase : ranges.decrease)[at];
    }
    const isEnough = used === 0 || (!this.isSmall && moves.length === 1 && used < 1e7);
    return isEnough ? { rate, holdsFor: 1 / used } : undefined;
  }
}
