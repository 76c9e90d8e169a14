/**
 * Guesses the flows that a network's shape decides. A branch that hangs by one link must pass its whole excess over
 * it, by the link's cheapest arcs. So a chain, or any other tree, starts at its optimum. Left to the simplex, it would
 * take a pivot for every place, each as long as the chain.
 */
import type { Int } from "../kernel/int";
import { type Arcs, FULL, IN_TREE } from "./arcs";

/** A network is taken for a tree, with the rest left to the simplex, if it has no more other arcs than this a node. */
const MOST_CROSSINGS = 0.1;
/** With more arcs a node than this, looking for branches costs more than it is likely to save. */
const MOST_ARCS = 12;
/** Of more parallel arcs than this, only these many are tried. */
const MOST_LINK_ARCS = 16;

/** Marks in `settled` the nodes whose arcs' states it has set. Returns what excess that leaves each of the others. */
export function settleBranches(arcs: Arcs, supply: Float64Array, settled: Uint8Array): Float64Array {
  const { from, to, capacity, firstReal, count, nodeCount } = arcs;
  const excess = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) excess[node] = supply[node];
  if (count - firstReal > MOST_ARCS * nodeCount) return excess;

  // Each open arc is listed at both its ends: entry 2k at its tail, and 2k + 1 at its head.
  const firstEntry = new Int32Array(nodeCount).fill(-1);
  const nextEntry = new Int32Array(2 * count);
  const degree = new Int32Array(nodeCount);
  let busiest = 0;
  for (let entry = 2 * firstReal; entry < 2 * count; entry++) {
    if (from[entry >> 1] === to[entry >> 1] || capacity[entry >> 1] === 0) continue;
    const node = endOf(arcs, entry);
    nextEntry[entry] = firstEntry[node];
    firstEntry[node] = entry;
    degree[node]++;
    if (degree[node] > degree[busiest]) busiest = node;
  }
  if (nodeCount > 0 && settleHub(arcs, firstEntry[busiest], nextEntry, excess)) settled[busiest] = 1;

  const parent = new Int32Array(nodeCount).fill(-1);
  const order = searchOutwards(arcs, firstEntry, nextEntry, busiest, settled, parent);
  // A crossing is an arc outside the search's tree. No branch has one at any of its nodes.
  const isCrossed = new Uint8Array(nodeCount);
  let crossings = 0;
  for (let arc = firstReal; arc < count; arc++) {
    const tail = from[arc];
    const head = to[arc];
    if (parent[tail] === head || parent[head] === tail) continue;
    if (tail === head || capacity[arc] === 0 || settled[tail] || settled[head]) continue;
    isCrossed[tail] = 1;
    isCrossed[head] = 1;
    crossings++;
  }
  if (crossings <= MOST_CROSSINGS * nodeCount) isCrossed.fill(0);

  const link = new Int32Array(MOST_LINK_ARCS);
  for (let place = nodeCount - 1; place >= 0; place--) {
    const node = order[place];
    if (isCrossed[node]) isCrossed[parent[node]] = 1;
    if (isCrossed[node] || parent[node] === node) continue;
    let linkCount = 0;
    for (let entry = firstEntry[node]; entry >= 0 && linkCount < MOST_LINK_ARCS; entry = nextEntry[entry]) {
      const isUseful = (entry & 1) === Number(excess[node] < 0);
      if (isUseful && endOf(arcs, entry ^ 1) === parent[node]) link[linkCount++] = entry >> 1;
    }
    fillCheapest(arcs, link, linkCount, Math.abs(excess[node]));
    settled[node] = 1;
    excess[parent[node]] += excess[node];
    excess[node] = 0;
  }
  return excess;
}

function endOf(arcs: Arcs, entry: Int): Int {
  return entry & 1 ? arcs.to[entry >> 1] : arcs.from[entry >> 1];
}

/**
 * A hub that feeds every plant ties all branches together. But when supply just equals demand it has no choice: it
 * fills all its arcs out and takes nothing in, or the reverse. Returns whether the node with this first entry is such.
 */
function settleHub(arcs: Arcs, firstEntry: Int, nextEntry: Int32Array, excess: Float64Array): boolean {
  if (firstEntry < 0) return false;
  const { capacity, state } = arcs;
  const hub = endOf(arcs, firstEntry);
  let roomOut: number = 0;
  let roomIn: number = 0;
  for (let entry = firstEntry; entry >= 0; entry = nextEntry[entry]) {
    if (entry & 1) roomIn += capacity[entry >> 1];
    else roomOut += capacity[entry >> 1];
  }
  const fillsArcsIn = excess[hub] === -roomIn;
  if (!fillsArcsIn && excess[hub] !== roomOut) return false;
  for (let entry = firstEntry; entry >= 0; entry = nextEntry[entry]) {
    if ((entry & 1) !== Number(fillsArcsIn)) continue;
    state[entry >> 1] = FULL;
    excess[endOf(arcs, entry ^ 1)] += fillsArcsIn ? -capacity[entry >> 1] : capacity[entry >> 1];
  }
  excess[hub] = 0;
  return true;
}

/**
 * A breadth-first search along arcs of either direction, but not through settled nodes, from `start` and then from each
 * node not yet reached, which is its own parent. Returns the nodes, each after its parent.
 */
function searchOutwards(
  arcs: Arcs,
  firstEntry: Int32Array,
  nextEntry: Int32Array,
  start: Int,
  settled: Uint8Array,
  parent: Int32Array,
): Int32Array {
  const order = new Int32Array(parent.length);
  for (let place = 0, reached = 0, unreached = 0; place < order.length; place++) {
    if (place === reached) {
      while (parent[unreached] >= 0) unreached++;
      const origin = place === 0 ? start : unreached;
      parent[origin] = origin;
      order[reached++] = origin;
    }
    const node = order[place];
    for (let entry = firstEntry[node]; entry >= 0 && !settled[node]; entry = nextEntry[entry]) {
      const other = endOf(arcs, entry ^ 1);
      if (parent[other] >= 0) continue;
      parent[other] = node;
      order[reached++] = other;
    }
  }
  return order;
}

/** Sends `amount` over the cheapest of the arcs. The last one used joins the tree. */
function fillCheapest(arcs: Arcs, link: Int32Array, linkCount: Int, amount: number): void {
  const { cost, capacity, state } = arcs;
  for (let left = amount; ;) {
    let cheapest = -1;
    for (let index = 0; index < linkCount; index++) {
      const arc = link[index];
      if (state[arc] !== FULL && (cheapest < 0 || cost[arc] < cost[cheapest])) cheapest = arc;
    }
    if (cheapest < 0) return;
    state[cheapest] = left <= capacity[cheapest] ? IN_TREE : FULL;
    left -= capacity[cheapest];
    if (left <= 0) return;
  }
}
