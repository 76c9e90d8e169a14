/**
 * Turns any guess at a basis into one the simplex can start from. The guess is the arcs' states; it may come from a
 * heuristic, or from the answer to a problem with other numbers. With no guess, every node hangs from the root.
 */
import type { Int } from "../kernel/int";
import { type Arcs, EMPTY, FULL, IN_TREE } from "./arcs";
import type { SpanningTree } from "./tree";

/**
 * The result is strongly feasible: every node can send some flow to the root along the tree, which rules out cycling.
 * A guessed arc that cannot carry what its subtree needs leaves the tree, and an artificial arc takes the rest.
 */
export function plantTree(tree: SpanningTree, arcs: Arcs, supply: Readonly<Float64Array>): void {
  const order = orientForest(tree, arcs);
  const excess = excessBeyondFullArcs(arcs, supply);
  const { parent, root } = tree;
  const { from, capacity, state } = arcs;
  for (let place = order.length - 1; place >= 0; place--) {
    const node = order[place];
    const arc = tree.arc[node];
    if (arc >= 0) {
      const direction: number = from[arc] === node ? 1 : -1;
      const flow = direction * excess[node];
      if (direction > 0 ? flow >= 0 && flow < capacity[arc] : flow > 0 && flow <= capacity[arc]) {
        hang(tree, arcs, node, arc, flow);
        excess[parent[node]] += excess[node];
        continue;
      }
      state[arc] = flow > 0 ? FULL : EMPTY;
      const carried: number = flow > 0 ? direction * capacity[arc] : 0;
      excess[parent[node]] += carried;
      excess[node] -= carried;
    }
    parent[node] = root;
    hang(tree, arcs, node, excess[node] >= 0 ? arcs.toRoot(node) : arcs.fromRoot(node), Math.abs(excess[node]));
  }
  tree.index(order);
}

/** Records `arc`, carrying `flow`, as the arc between a node and its parent. */
export function hang(tree: SpanningTree, arcs: Arcs, node: Int, arc: Int, flow: number): void {
  const upward = arcs.from[arc] === node;
  const spare = arcs.capacity[arc] - flow;
  arcs.state[arc] = IN_TREE;
  tree.arc[node] = arc;
  tree.roomUp[node] = upward ? spare : flow;
  tree.roomDown[node] = upward ? flow : spare;
  tree.offset[node] = upward ? arcs.cost[arc] : -arcs.cost[arc];
}

function excessBeyondFullArcs(arcs: Arcs, supply: Readonly<Float64Array>): Float64Array {
  const { from, to, capacity, state, count } = arcs;
  const excess = new Float64Array(arcs.nodeCount + 1);
  for (let node = 0; node < supply.length; node++) excess[node] = supply[node];
  for (let arc = arcs.firstReal; arc < count; arc++) {
    if (state[arc] !== FULL) continue;
    if (capacity[arc] === Infinity) {
      state[arc] = EMPTY;
    } else {
      excess[from[arc]] -= capacity[arc];
      excess[to[arc]] += capacity[arc];
    }
  }
  return excess;
}

/**
 * Sets `parent` and `arc` by searching the guessed tree arcs from the root, and then from each node not yet reached,
 * whose `arc` is -1. Arcs that would close a cycle are emptied. Returns the nodes, each after its parent.
 */
function orientForest(tree: SpanningTree, arcs: Arcs): Int32Array {
  const { root, parent } = tree;
  const { from, to, state } = arcs;
  // Each guessed arc is listed at both its ends: entry 2k at its tail, and 2k + 1 at its head.
  const guessed = arcsInTree(arcs);
  const firstEntry = new Int32Array(root + 1).fill(-1);
  const nextEntry = new Int32Array(2 * guessed.length);
  for (let entry = 0; entry < nextEntry.length; entry++) {
    const arc = guessed[entry >> 1];
    const node = entry & 1 ? to[arc] : from[arc];
    nextEntry[entry] = firstEntry[node];
    firstEntry[node] = entry;
    state[arc] = EMPTY;
  }

  const order = new Int32Array(root);
  parent.fill(-1);
  parent[root] = root;
  let reached = 0;
  let unreached = 0;
  for (let place = -1; place < root; place++) {
    if (place === reached) {
      while (parent[unreached] >= 0) unreached++;
      parent[unreached] = root;
      tree.arc[unreached] = -1;
      order[reached++] = unreached;
    }
    const node = place < 0 ? root : order[place];
    for (let entry = firstEntry[node]; entry >= 0; entry = nextEntry[entry]) {
      const arc = guessed[entry >> 1];
      const other = entry & 1 ? from[arc] : to[arc];
      if (parent[other] >= 0) continue;
      parent[other] = node;
      tree.arc[other] = arc;
      order[reached++] = other;
    }
  }
  return order;
}

function arcsInTree(arcs: Arcs): Int32Array {
  const { state, count } = arcs;
  let found = 0;
  for (let arc = 0; arc < count; arc++) if (state[arc] === IN_TREE) found++;
  const list = new Int32Array(found);
  for (let arc = 0, place = 0; place < found; arc++) if (state[arc] === IN_TREE) list[place++] = arc;
  return list;
}
