/**
 * Checks an answer against the model's own numbers, with no help from the solver that gave it.
 *
 * A plan is best when some prices on the rows prove it: no plan can beat the total of every price times the bound that it
 * leans on, so a plan that reaches that total cannot be beaten (weak duality).
 */
import { type LinearModel, objectiveAt, signOf } from "./model";

/** How far a number may be out, as a share of the numbers that it was made from. */
export const TOLERANCE = 1e-6;

export type Fault =
  | { readonly kind: "bound" | "fraction" | "reducedCost"; readonly variable: number }
  | { readonly kind: "row" | "price"; readonly row: number }
  | { readonly kind: "objective" | "gap" };

export interface Claim {
  readonly values: Float64Array;
  readonly objective: number;
  /** By row. When given, they must prove that no plan is better, even with fractions. */
  readonly duals?: Float64Array;
}

/** Rounding in a sum grows with its terms, but far more slowly than `TOLERANCE` would allow. */
const ROUNDING = 1e-10;

function within(value: number, lower: number, upper: number, size: number): boolean {
  const slack = TOLERANCE + ROUNDING * size;
  return value >= lower - slack && value <= upper + slack;
}

/** The first thing that is wrong with an answer, or nothing. */
export function findFault(model: LinearModel, claim: Claim): Fault | undefined {
  const { values, objective, duals } = claim;
  for (let variable = 0; variable < model.cost.length; variable++) {
    const value = values[variable];
    if (!Number.isFinite(value) || !within(value, model.lower[variable], model.upper[variable], Math.abs(value))) {
      return { kind: "bound", variable };
    }
    if (model.whole[variable] && !Number.isInteger(value)) return { kind: "fraction", variable };
  }
  const { lower, upper, start, variable, coefficient } = model.rows;
  for (let row = 0; row < lower.length; row++) {
    let sum = 0;
    let size = 0;
    for (let k = start[row]; k < start[row + 1]; k++) {
      const term = coefficient[k] * values[variable[k]];
      sum += term;
      size += Math.abs(term);
    }
    if (!within(sum, lower[row], upper[row], size)) return { kind: "row", row };
  }
  const total = objectiveAt(model, values);
  const size = model.cost.reduce((sum, cost, at) => sum + Math.abs(cost * values[at]), Math.abs(model.constant));
  if (!within(objective, total, total, size)) return { kind: "objective" };
  return duals && findFaultInProof(model, claim, duals, size);
}

/** By variable: its cost less what it takes from each row at that row's price, and the size of the numbers behind that. */
export function reducedCostsAt(model: LinearModel, duals: Float64Array): { costs: Float64Array; sizes: Float64Array } {
  const { start, variable, coefficient } = model.rows;
  const costs = model.cost.slice();
  const sizes = model.cost.map(Math.abs);
  duals.forEach((dual, row) => {
    for (let k = start[row]; k < start[row + 1]; k++) {
      costs[variable[k]] -= dual * coefficient[k];
      sizes[variable[k]] += Math.abs(dual * coefficient[k]);
    }
  });
  return { costs, sizes };
}

function findFaultInProof(model: LinearModel, claim: Claim, duals: Float64Array, size: number): Fault | undefined {
  const sign = signOf(model);
  let bound = model.constant;
  for (let row = 0; row < model.rows.lower.length; row++) {
    const leansOn = sign * duals[row] > 0 ? model.rows.lower[row] : model.rows.upper[row];
    if (Number.isFinite(leansOn)) bound += duals[row] * leansOn;
    else if (!(Math.abs(duals[row]) <= TOLERANCE)) return { kind: "price", row };
  }
  const { costs, sizes } = reducedCostsAt(model, duals);
  for (let variable = 0; variable < costs.length; variable++) {
    const cost = costs[variable];
    const leansOn = sign * cost > 0 ? model.lower[variable] : model.upper[variable];
    if (within(cost, 0, 0, sizes[variable])) bound += cost * claim.values[variable];
    else if (Number.isFinite(leansOn)) bound += cost * leansOn;
    else return { kind: "reducedCost", variable };
  }
  return Math.abs(claim.objective - bound) <= TOLERANCE * Math.max(1, size) ? undefined : { kind: "gap" };
}
