/** A first plan from estimated prices. It is left in the states of the working set's arcs. */
import { compiled } from "../kernel/compiled";
import { type Int, truncate } from "../kernel/int";
import { type Arcs, FULL, IN_TREE } from "../simplex/arcs";
import type { Prices } from "./grid";
import { countingSort } from "../order-by";
import type { WorkingSet } from "./working-set";

/** Lanes are only roughly sorted, into this many classes. */
const CLASSES = 1024;

/** A working set, as far as compiled code needs it. */
interface Lanes {
  readonly arcs: Arcs;
  readonly firstLane: Int;
  /** By node, its amount; used up as lanes are filled. */
  readonly left: Float64Array;
}

function lanesOf({ arcs, firstLane, grid }: WorkingSet): Lanes {
  const left = new Float64Array(arcs.nodeCount);
  left.set(grid.supply);
  left.set(grid.demand, grid.rows);
  return { arcs, firstLane, left };
}

/** After Vogel: on the grid's longer side, whoever would lose most by missing their best lane goes first. */
export function startByRegret(set: WorkingSet, estimate: Prices): void {
  kernel.fillByRegret(lanesOf(set), estimate);
}

/** For lines that each fill many lanes, where no one lane is worth fighting for. */
export function startByReducedCost(set: WorkingSet, estimate: Prices): void {
  kernel.fillByReducedCost(lanesOf(set), estimate);
}

function fillByRegret(set: Lanes, estimate: Readonly<Prices>): void {
  const { arcs, firstLane } = set;
  const line = estimate.column.length >= estimate.row.length ? arcs.to : arcs.from;
  const reduced = reducedCosts(set, estimate);
  const best = new Float64Array(arcs.nodeCount).fill(Infinity);
  const second = new Float64Array(arcs.nodeCount).fill(Infinity);
  let worst = -Infinity;
  for (let lane = 0; lane < reduced.length; lane++) {
    const value = reduced[lane];
    const node = line[firstLane + lane];
    if (value > worst) worst = value;
    if (value < second[node]) second[node] = Math.max(value, best[node]);
    if (value < best[node]) best[node] = value;
  }
  for (let lane = 0; lane < reduced.length; lane++) reduced[lane] -= Math.min(second[line[firstLane + lane]], worst);
  fillInOrder(set, roughOrder(reduced));
}

function fillByReducedCost(set: Lanes, estimate: Readonly<Prices>): void {
  fillInOrder(set, roughOrder(reducedCosts(set, estimate)));
}

/**
 * A lane that is not full uses up its row or its column. So those lanes form a forest, and each of its trees has at most
 * one node with anything left over for an outlet.
 */
function fillInOrder(set: Lanes, order: Int32Array): void {
  const { left } = set;
  const { from, to, capacity, state, nodeCount, firstReal } = set.arcs;
  for (let place = 0; place < order.length; place++) {
    const arc = set.firstLane + order[place];
    const amount = Math.min(left[from[arc]], left[to[arc]], capacity[arc]);
    if (amount === 0) continue;
    state[arc] = amount === capacity[arc] ? FULL : IN_TREE;
    left[from[arc]] -= amount;
    left[to[arc]] -= amount;
  }
  for (let node = 0; node < nodeCount; node++) if (left[node] > 0) state[firstReal + node] = IN_TREE;
}

function reducedCosts(set: Lanes, prices: Prices): Float64Array {
  const { firstLane } = set;
  const { row, column } = prices;
  const { from, to, cost, count } = set.arcs;
  const reduced = new Float64Array(count - firstLane);
  for (let arc = firstLane; arc < count; arc++)
    reduced[arc - firstLane] = cost[arc] - row[from[arc]] - column[to[arc] - row.length];
  return reduced;
}

/** The indices of the keys, lowest class first. */
function roughOrder(keys: Float64Array): Int32Array {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] < lowest) lowest = keys[index];
    if (keys[index] > highest) highest = keys[index];
  }
  const scale = (CLASSES - 1) / (highest - lowest);
  const classes = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) classes[index] = truncate((keys[index] - lowest) * scale);
  return countingSort(classes, CLASSES, new Int32Array(0));
}

const kernel = compiled({ fillByRegret, fillByReducedCost });
