/**
 * Guesses the flows that a network's shape decides. A branch that hangs by one link must pass its whole excess over
 * it, by the link's cheapest arcs. So a chain, or any other tree, starts at its optimum. Left to the simplex, it would
 * take a pivot for every place, each as long as the chain.
 */
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { type Arcs, FULL, IN_TREE } from "./arcs";
import { drawFromHub } from "./hub-offers";
import { SearchTree } from "./search-tree";

/** A network is taken for a tree, with the rest left to the simplex, if it has no more other arcs than this a node. */
const MOST_CROSSINGS = 0.1;
/** With more arcs a node than this, looking for branches costs more than it is likely to save. */
const MOST_ARCS = 12;
/** Of parallel arcs, no more than this are filled. */
const MOST_LINK_ARCS = 16;

/** By node: whether its arcs' states have been set, and if not, its excess with that of its branches. */
export interface Unsettled {
  readonly settled: Uint8Array;
  readonly excess: Float64Array;
}

export function settleBranches(arcs: Arcs, supply: Float64Array): Unsettled {
  const rest = { settled: new Uint8Array(arcs.nodeCount), excess: supply.slice() };
  const arcCount = arcs.count - arcs.firstReal;
  if (arcCount === 0 || arcCount > MOST_ARCS * arcs.nodeCount) return rest;
  const tree = new SearchTree(arcs);
  const hub = kernel.findShape(tree);
  // By node: whether an arc of the guessed tree ties it to the hub.
  const isTied = new Uint8Array(arcs.nodeCount);
  if (hub >= 0) {
    drawFromHub(tree, hub, rest.excess, isTied);
    rest.settled[hub] = 1;
  }
  kernel.passOnExcess(tree, rest, isTied);
  return rest;
}

/**
 * Searches the network, and clears the crossings if they are few. Returns a hub, or -1: a node whose arcs all run one
 * way, such as one that feeds every plant, and without which the network is nearly a tree. The search leaves it out.
 */
function findShape(tree: SearchTree): Int {
  const { firstEntry, nextEntry, isCrossed } = tree;
  const few = MOST_CROSSINGS * isCrossed.length;
  const busiest = tree.listArcs();
  let isOneWay = firstEntry[busiest] >= 0;
  for (let entry = firstEntry[busiest]; entry >= 0; entry = nextEntry[entry]) {
    if ((entry & 1) !== (firstEntry[busiest] & 1)) isOneWay = false;
  }
  const isHub = isOneWay && tree.search(busiest, true) <= few;
  if (isHub || tree.search(busiest, false) <= few) isCrossed.fill(0);
  return isHub ? busiest : -1;
}

/** From the leaves inwards, as far as the first crossing. */
function passOnExcess(tree: SearchTree, rest: Unsettled, isTied: Uint8Array): void {
  const { parent, order, isCrossed } = tree;
  const { settled, excess } = rest;
  for (let place = order.length - 1; place >= 0; place--) {
    const node = order[place];
    if (isCrossed[node]) isCrossed[parent[node]] = 1;
    if (isCrossed[node] || parent[node] === node) continue;
    settled[node] = 1;
    // A link that carries nothing would close a cycle through the hub.
    if (excess[node] === 0 && isTied[node]) continue;
    fillLink(tree, node, excess[node]);
    isTied[parent[node]] |= isTied[node];
    excess[parent[node]] += excess[node];
    excess[node] = 0;
  }
}

/** Sends a node's excess to its parent over the cheapest arcs. The last one used joins the tree. */
function fillLink(tree: SearchTree, node: Int, excess: number): void {
  const { capacity, state } = tree.arcs;
  let left = Math.abs(excess);
  for (let filled = 0; filled < MOST_LINK_ARCS; filled++) {
    const arc = tree.cheapestLink(node, excess >= 0);
    if (arc < 0) return;
    state[arc] = left <= capacity[arc] ? IN_TREE : FULL;
    left -= capacity[arc];
    if (left <= 0) return;
  }
}

const kernel = compiled({ findShape, passOnExcess });
