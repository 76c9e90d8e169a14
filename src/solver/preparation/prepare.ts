/** The one preparation step that all algorithms share: the caller's numbers in, the caller's numbers out. */
import { exceeds } from "../arithmetic";
import type { ExactAlgorithm, IntegerNetwork, Outcome, ReportProgress } from "../contract";
import { makeFeasible } from "../maximum-flow";
import { Residual } from "../residual";
import type { CheckedNetwork } from "../validate";
import { chooseScale, toWholeAmounts, type WholeAmounts } from "./amounts";
import { solveWithAnyCosts } from "./costs";

/** Runs the algorithm on whole numbers, and gives its outcome in the caller's units, nodes and arcs. Not yet certified. */
export function solvePrepared(original: CheckedNetwork, algorithm: ExactAlgorithm, report: ReportProgress): Outcome {
  const nodeCount = original.supply.length;
  const conflict: Outcome = { status: "infeasible", cut: new Int32Array(0) };
  if (hasCrossedBounds(original)) return conflict;

  // Huge capacities are first taken as unlimited. If the answer oversteps one, it is solved again with that one kept.
  for (let needed = 0; ;) {
    const scale = chooseScale(original, needed);
    const amounts = toWholeAmounts(original, scale);
    if (!amounts) return conflict;
    const outcome = solveAndSettle(amounts, algorithm, report);
    if (outcome.status === "infeasible") return { ...outcome, cut: outcome.cut.filter((node) => node < nodeCount) };

    const overstepped = oversteppedRoom(amounts, outcome, scale.factor);
    if (overstepped > 0) {
      needed = Math.max(overstepped, 4 * scale.ceiling);
    } else if (outcome.status === "unbounded") {
      return outcome;
    } else {
      return { ...outcome, flow: amounts.restore(outcome.flow), potential: outcome.potential.slice(0, nodeCount) };
    }
  }
}

export function hasCrossedBounds({ lower, capacity }: CheckedNetwork): boolean {
  for (let arc = 0; arc < capacity.length; arc++) {
    const least = lower ? lower[arc] : 0;
    if (least > capacity[arc] && exceeds(least, capacity[arc])) return true;
  }
  return false;
}

/** A negative cycle means unbounded only if some flow is feasible, and one that is truly unlimited is preferred. */
function solveAndSettle({ network, lifted }: WholeAmounts, algorithm: ExactAlgorithm, report: ReportProgress): Outcome {
  const outcome = solveWithAnyCosts(network, algorithm, report);
  if (outcome.status !== "unbounded") return outcome;
  const infeasible = makeFeasible(new Residual(network));
  if (infeasible) return infeasible;
  if (!outcome.cycle.some((arc) => lifted.has(arc))) return outcome;

  const unlimitedOnly: IntegerNetwork = {
    ...network,
    supply: new Float64Array(network.supply.length),
    capacity: network.capacity.map((room, arc) => (room === Infinity && !lifted.has(arc) ? Infinity : 0)),
  };
  const retried = solveWithAnyCosts(unlimitedOnly, algorithm, report);
  return retried.status === "unbounded" ? retried : outcome;
}

/** The least true room among the lifted arcs that the outcome overfills, or 0 if there is none. */
export function oversteppedRoom({ lifted }: WholeAmounts, outcome: Outcome, factor: number): number {
  const cycle = new Set(outcome.status === "unbounded" ? outcome.cycle : []);
  let least = Infinity;
  for (const [arc, room] of lifted) {
    const overfilled = outcome.status === "optimal" ? outcome.flow[arc] / factor > room : cycle.has(arc);
    if (overfilled) least = Math.min(least, room);
  }
  return least === Infinity ? 0 : least;
}
