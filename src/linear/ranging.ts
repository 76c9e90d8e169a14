/** The prices of one best basis, and how far each is sure to hold. Where plans tie, a range may be zero or end early. */
import { reducedCostsAt } from "./check";
import { type Highs, run, withModel } from "./highs";
import { type LinearModel, rowValuesAt, withWholeNumbersFixed } from "./model";

export interface Ranges {
  readonly increase: Float64Array;
  readonly decrease: Float64Array;
}

export interface Ranging {
  /** The plan of that basis. */
  readonly values: Float64Array;
  /** By row, the change in the objective as its bounds rise. */
  readonly duals: Float64Array;
  /** By variable, the change in the objective as it is forced up. */
  readonly reducedCosts: Float64Array;
  /** By row, how far its bounds may move with the same dual. */
  readonly bounds: Ranges;
  /** By variable, how far its cost may move with the same plan. */
  readonly costs: Ranges;
}

/** Whole numbers stay as they are in `values`. Nothing if that leaves no best plan. */
export function findRanging(highs: Highs, model: LinearModel, values: Float64Array): Ranging | undefined {
  return withModel(highs, withWholeNumbersFixed(model, values), (opened) => {
    if (run(opened) !== "optimal") return undefined;
    const { rowDual: duals, colValue } = opened.getSolution();
    const { rowStatus } = opened.getBasis();
    const ranging = opened.raw.getRanging().value;
    if (!ranging) return undefined;
    const sums = rowValuesAt(model, colValue);
    const { lower, upper } = model.rows;
    const isSlack = (row: number): boolean => rowStatus[row] === highs.constants.basisStatus.basic;
    const room = (distance: number): number => Math.max(0, distance);
    return {
      values: colValue,
      duals,
      reducedCosts: reducedCostsAt(model, duals).costs,
      bounds: {
        increase: sums.map((sum, row) => room(isSlack(row) ? sum - lower[row] : ranging.rowBoundUp.value[row] - sum)),
        decrease: sums.map((sum, row) => room(isSlack(row) ? upper[row] - sum : sum - ranging.rowBoundDown.value[row])),
      },
      costs: {
        increase: model.cost.map((cost, variable) => room(ranging.colCostUp.value[variable] - cost)),
        decrease: model.cost.map((cost, variable) => room(cost - ranging.colCostDown.value[variable])),
      },
    };
  });
}
