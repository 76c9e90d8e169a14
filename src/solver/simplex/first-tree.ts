/** A guess at the optimal tree of a general network, which spares the simplex about one pivot a node. */
import { compiled } from "../kernel/compiled";
import { type Arcs, IN_TREE } from "./arcs";
import { settleBranches, type Unsettled } from "./branches";

/** The guess need not be exact, so the search for shortest paths stops after this many sweeps over the arcs. */
const MOST_SWEEPS = 12;

/** Leaves the guess in the arcs' states. */
export function guessFirstTree(arcs: Arcs, supply: Float64Array): void {
  kernel.guessForest(arcs, settleBranches(arcs, supply));
}

/** Each demand is served from its nearest supply, and every node that leaves idle leans on the nearest busy one. */
function guessForest(arcs: Arcs, rest: Readonly<Unsettled>): void {
  const { from, to, state, nodeCount } = arcs;
  const { settled, excess } = rest;
  const busy = new Uint8Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) busy[node] = Number(excess[node] > 0);
  const fromSupply = nearestArcs(arcs, from, to, busy, settled);
  for (let demand = 0; demand < nodeCount; demand++) {
    if (excess[demand] >= 0) continue;
    for (let node = demand; !busy[node]; node = from[fromSupply[node]]) {
      busy[node] = 1;
      if (fromSupply[node] < 0) break;
      state[fromSupply[node]] = IN_TREE;
    }
  }
  const toBusy = nearestArcs(arcs, to, from, busy, settled);
  for (let node = 0; node < nodeCount; node++) if (toBusy[node] >= 0) state[toBusy[node]] = IN_TREE;
}

/** For each node not settled, the last arc of a short path from any origin, walking each arc from `near` to `far`; or -1. */
function nearestArcs(
  arcs: Arcs,
  near: Int32Array,
  far: Int32Array,
  isOrigin: Uint8Array,
  settled: Uint8Array,
): Int32Array {
  const distance = new Float64Array(arcs.nodeCount);
  for (let node = 0; node < distance.length; node++) if (!isOrigin[node]) distance[node] = Infinity;
  const reachedBy = new Int32Array(arcs.nodeCount).fill(-1);
  let sweeps = 0;
  while (sweeps < MOST_SWEEPS && shortenPaths(arcs, near, far, settled, distance, reachedBy)) sweeps++;
  return reachedBy;
}

/** One sweep over the arcs. Returns whether it found any shorter path. */
function shortenPaths(
  arcs: Arcs,
  near: Int32Array,
  far: Int32Array,
  settled: Uint8Array,
  distance: Float64Array,
  reachedBy: Int32Array,
): boolean {
  const { cost, capacity, firstReal, count } = arcs;
  let changed = false;
  for (let arc = firstReal; arc < count; arc++) {
    const through = distance[near[arc]] + Math.abs(cost[arc]);
    if (through < distance[far[arc]] && capacity[arc] > 0 && !settled[far[arc]]) {
      distance[far[arc]] = through;
      reachedBy[far[arc]] = arc;
      changed = true;
    }
  }
  return changed;
}

const kernel = compiled({ guessForest });
