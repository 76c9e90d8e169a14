/**
 * Checks an answer against the caller's own numbers in O(m), knowing nothing of how it was found.
 *
 * A flow is optimal if it is feasible and its reduced costs are positive only at lower bounds and negative only at
 * capacities. Any potentials give a lower bound on the cost. A cut proves infeasibility, and a cycle unboundedness.
 * Whole numbers and short decimals are held to the last unit; tolerances apply only where doubles cannot be exact.
 */
import { ALWAYS_EXACT_FACTOR, decimalFactor, exceeds, NOISE, smallestSize, Sum, survey } from "./arithmetic";
import { reject } from "./errors";
import type { FeasibleSolution, Solution } from "./types";
import type { CheckedNetwork } from "./validate";

/** With full-precision amounts, a node may be out of balance by this share of all that is shipped. */
const BALANCE_TOLERANCE = 2 ** -37;

function demand(holds: boolean, failure: string): void {
  if (!holds) reject(failure);
}

/** Throws a `CertificateError` unless the solution proves its own status. */
export function certify(network: CheckedNetwork, solution: Solution): void {
  if (solution.status === "infeasible") return checkCut(network, solution.cut);
  if (solution.status === "unbounded") return checkCycle(network, solution.cycle);

  const { flow, potential, cost, bound } = solution;
  demand(flow.length === network.from.length && potential.length === network.supply.length, "it has the wrong size");
  demand(potential.every(Number.isFinite), "a potential is not finite");
  checkBoundsAndCost(network, solution);
  checkBalance(network, flow);
  if (solution.status === "optimal") {
    checkSlackness(network, solution);
    demand(bound === cost, "its bound is not its cost");
  } else {
    demand(bound <= provenBound(network, solution), `its potentials do not prove the bound ${bound}`);
  }
}

function checkBoundsAndCost(network: CheckedNetwork, { flow, cost }: FeasibleSolution): void {
  const { lower, capacity } = network;
  const total = new Sum();
  let size = 0;
  for (let arc = 0; arc < flow.length; arc++) {
    const amount = flow[arc];
    // Most arcs are empty, and may be.
    if (amount === 0 && !lower && capacity[arc] >= 0) continue;
    if (!Number.isFinite(amount) || exceeds(lower ? lower[arc] : 0, amount) || exceeds(amount, capacity[arc])) {
      reject(`arc ${arc} carries ${amount}, outside its bounds`);
    }
    if (amount === 0) continue;
    total.add(amount * network.cost[arc]);
    size += Math.abs(amount * network.cost[arc]);
  }
  demand(Math.abs(total.value - cost) <= 4 * NOISE * size, `its flow costs ${total.value}, not ${cost}`);
}

function checkBalance({ supply, from, to, lower, capacity }: CheckedNetwork, flow: Float64Array): void {
  const factor = decimalFactor(supply, capacity, lower ?? []) ?? Infinity;
  const exact = factor <= ALWAYS_EXACT_FACTOR;
  const counted = (amount: number): number => (exact ? Math.round(amount * factor) : amount);
  const excess = supply.map(counted);
  let volume = supply.reduce((sum, amount) => sum + Math.abs(amount), 0);
  let largest = 0;
  for (let arc = 0; arc < flow.length; arc++) {
    if (flow[arc] === 0 || from[arc] === to[arc]) continue;
    const amount = counted(flow[arc]);
    if (exact && Math.abs(amount / factor - flow[arc]) > 2 * NOISE * Math.abs(flow[arc])) {
      reject(`arc ${arc} carries ${flow[arc]}, which has more decimal places than the amounts`);
    }
    excess[from[arc]] -= amount;
    excess[to[arc]] += amount;
    largest = Math.max(largest, Math.abs(amount));
    if (lower && lower[arc] * lower[arc] > 0) volume += Math.min(Math.abs(lower[arc]), Math.abs(flow[arc]));
  }
  const tolerance = exact ? 0 : BALANCE_TOLERANCE * (volume + largest);
  const node = excess.findIndex((amount) => !(Math.abs(amount) <= tolerance));
  demand(node < 0, `node ${node} is out of balance`);
}

/** How far an arc's reduced cost can be from its true value, given the digits that costs and potentials hold. */
function reducedCostTolerance({ from, to, cost }: CheckedNetwork, potential: Float64Array): (arc: number) => number {
  const costs = survey(cost);
  const potentials = survey(potential);
  if (costs.whole && potentials.whole && potentials.largest < 2 ** 51) return () => 0;
  const floor = 2 ** -34 * smallestSize(cost) + 2 ** -60 * potentials.largest;
  return (arc) =>
    (floor < Infinity ? floor : 0) +
    16 * NOISE * Math.abs(cost[arc]) +
    2 * NOISE * (Math.abs(potential[from[arc]]) + Math.abs(potential[to[arc]]));
}

function checkSlackness(network: CheckedNetwork, { flow, potential }: FeasibleSolution): void {
  const { from, to, cost, lower, capacity } = network;
  let tolerance: ((arc: number) => number) | undefined;
  for (let arc = 0; arc < flow.length; arc++) {
    const reduced = cost[arc] - (potential[from[arc]] - potential[to[arc]]);
    if (reduced >= 0 && flow[arc] === 0 && !lower) continue;
    const improvable = reduced > 0 ? exceeds(flow[arc], lower ? lower[arc] : 0) : exceeds(capacity[arc], flow[arc]);
    if (reduced === 0 || !improvable) continue;
    tolerance ??= reducedCostTolerance(network, potential);
    if (Math.abs(reduced) > tolerance(arc)) reject(`arc ${arc} has reduced cost ${reduced} and could do better`);
  }
}

/** No flow costs less than this one less what each arc would save by moving to the bound that its reduced cost favours. */
export function provenBound(
  network: CheckedNetwork,
  { flow, potential, cost }: Pick<FeasibleSolution, "flow" | "potential" | "cost">,
): number {
  const { from, to, lower, capacity } = network;
  const tolerance = reducedCostTolerance(network, potential);
  const saving = new Sum();
  for (let arc = 0; arc < flow.length; arc++) {
    const reduced = network.cost[arc] - (potential[from[arc]] - potential[to[arc]]);
    const move = flow[arc] - (reduced > 0 ? (lower ? lower[arc] : 0) : capacity[arc]);
    if (move !== 0 && Math.abs(reduced) > tolerance(arc)) saving.add(Math.abs(reduced * move));
  }
  return cost - saving.value;
}

function checkCut({ supply, from, to, lower, capacity }: CheckedNetwork, cut: Int32Array): void {
  const inside = new Uint8Array(supply.length);
  for (const node of cut) inside[node] = 1;
  // What the cut must send out beyond what its arcs allow, and likewise what the other nodes must take in.
  const [surplus, want] = [new Sum(), new Sum()];
  supply.forEach((amount, node) => (inside[node] ? surplus.add(amount) : want.add(-amount)));
  if (cut.length === 0) {
    const crossed = capacity.some((most, arc) => exceeds(lower ? lower[arc] : 0, most));
    return demand(crossed || want.value !== 0, "the supplies balance and no bounds conflict");
  }
  for (let arc = 0; arc < from.length; arc++) {
    if (inside[from[arc]] === inside[to[arc]]) continue;
    const leaving = inside[from[arc]] ? capacity[arc] : lower ? -lower[arc] : 0;
    surplus.add(-leaving);
    want.add(-leaving);
  }
  demand(surplus.value > 0 || want.value > 0, "its cut can carry all that it must");
}

function checkCycle({ from, to, cost, capacity }: CheckedNetwork, cycle: Int32Array): void {
  const total = new Sum();
  cycle.forEach((arc, index) => {
    demand(capacity[arc] === Infinity, `arc ${arc} of its cycle has a limit`);
    demand(to[arc] === from[cycle[(index + 1) % cycle.length]], "its cycle is broken");
    total.add(cost[arc]);
  });
  demand(total.value < 0, "its cycle is not negative");
}
