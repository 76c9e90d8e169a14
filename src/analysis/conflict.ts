/** What stands in the way of a plan, read from the solver's proof that there is none. */
import { type Model, arcOf } from "../planning/model";
import type { Endless } from "../planning/outcome";
import { sumOf } from "../planning/precision";

export type Bound = "lower" | "upper";

/** The arcs that force flow into the cut and those that limit its way out, largest first. */
export function conflictOf(model: Model, cut: readonly number[]): Record<Bound, number[]> {
  const inside = new Uint8Array(model.nodeCount);
  for (const node of cut) inside[node] = 1;
  const sides: Record<Bound, number[]> = { lower: [], upper: [] };
  const { laneCost, placeArcs, problem } = model;
  for (let arc = 0; arc < laneCost.length + problem.places.length; arc++) {
    const { from, to, lower, upper } = arcOf(model, arc);
    if (lower > upper) return { lower: [arc], upper: [arc] };
    if (inside[to] > inside[from] && lower !== 0) sides.lower.push(arc);
    if (inside[from] > inside[to] && (upper !== 0 || placeArcs[arc - laneCost.length])) sides.upper.push(arc);
  }
  for (const bound of ["lower", "upper"] as const)
    sides[bound].sort((a, b) => arcOf(model, b)[bound] - arcOf(model, a)[bound]);
  return sides;
}

export function totalOf(model: Model, sides: Record<Bound, number[]>, bound: Bound): number {
  return sumOf(sides[bound].map((arc) => arcOf(model, arc)[bound]));
}

/** What each unit round the loop gains. */
export const gainOf = ({ model, cycle }: Endless): number => -sumOf(cycle.map((arc) => arcOf(model, arc).cost));
