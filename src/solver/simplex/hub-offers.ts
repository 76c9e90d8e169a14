/**
 * Guesses how much each arc of a hub carries, when the rest of the network is a tree.
 *
 * Each arc is an offer of some units at a price. A branch takes its cheapest offers until its own need is met. Seen from
 * its parent, an offer not taken is dearer by the link up, and a taken one is cheaper by the link down, over which its
 * replacement would come. So branches are merged from the leaves inwards, and the offers that the top takes are optimal
 * if the links have no limits. A hub that collects is the mirror image of one that supplies.
 */
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { FULL, IN_TREE } from "./arcs";
import type { SearchTree } from "./search-tree";

/** The cost given to a link that does not run the way it is needed. */
const NO_LINK = 2 ** 40;
/** The guess stops improving after this many moves between heaps a node, which keeps its time near linear. */
const MOST_MOVES = 64;

/** Sets the states of the hub's arcs, and moves its excess over them. Marks in `isTied` the ends of those in the tree. */
export function drawFromHub(tree: SearchTree, hub: Int, excess: Float64Array, isTied: Uint8Array): void {
  kernel.chooseOffers(new Offers(tree, hub), excess, isTied);
}

/** Offers in leftist heaps, least key first. Offer 0 is the empty heap. The keys of taken offers are negated prices. */
class Offers {
  /** By node: its branch's two heaps, the units in the first, and the units that it needs. */
  readonly taken: Int32Array;
  readonly spare: Int32Array;
  readonly takenUnits: Float64Array;
  readonly need: Float64Array;
  /** By offer. */
  readonly arc: Int32Array;
  readonly units: Float64Array;
  private readonly key: Float64Array;
  /** What is still to be added to the keys below an offer. */
  private readonly pending: Float64Array;
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly rank: Int32Array;
  private count: Int = 1;
  private movesLeft: number;

  constructor(
    readonly tree: SearchTree,
    readonly hub: Int,
  ) {
    const { nodeCount, count, firstReal } = tree.arcs;
    // One for each arc at most, and each node may split one in two.
    const most = 1 + count - firstReal + nodeCount;
    [this.taken, this.spare] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
    [this.takenUnits, this.need] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    [this.units, this.key, this.pending] = [new Float64Array(most), new Float64Array(most), new Float64Array(most)];
    [this.arc, this.left] = [new Int32Array(most), new Int32Array(most)];
    [this.right, this.rank] = [new Int32Array(most), new Int32Array(most)];
    this.movesLeft = MOST_MOVES * nodeCount;
  }

  /** Adds an offer to a heap, and returns the heap. */
  add(heap: Int, arc: Int, units: number, key: number): Int {
    const offer = this.count++;
    this.arc[offer] = arc;
    this.units[offer] = units;
    return this.place(heap, offer, key);
  }

  /** Makes the node's taken offers its cheapest, and just enough if it can. */
  balance(node: Int): void {
    const { taken, spare, takenUnits, key } = this;
    while (taken[node] > 0 && spare[node] > 0 && key[spare[node]] < -key[taken[node]] && this.movesLeft > 0) {
      takenUnits[node] += this.move(spare, taken, node, Infinity);
    }
    while (takenUnits[node] !== this.need[node] && this.movesLeft > 0) {
      const lack = this.need[node] - takenUnits[node];
      const source = lack > 0 ? spare : taken;
      if (source[node] === 0) return;
      const moved = this.move(source, lack > 0 ? taken : spare, node, Math.abs(lack));
      takenUnits[node] = moved === Math.abs(lack) ? this.need[node] : takenUnits[node] + (lack > 0 ? moved : -moved);
    }
  }

  /** Hands a branch's offers to its parent. Its spare ones would use a link of one cost, and its taken ones save the other. */
  passUp(node: Int, parent: Int, spareCost: number, takenSaving: number): void {
    const { taken, spare } = this;
    this.raise(spare[node], spareCost);
    this.raise(taken[node], takenSaving);
    spare[parent] = this.meld(spare[parent], spare[node]);
    taken[parent] = this.meld(taken[parent], taken[node]);
    this.takenUnits[parent] += this.takenUnits[node];
    this.need[parent] += this.need[node];
  }

  /** A heap without its top. */
  pop(heap: Int): Int {
    this.pushDown(heap);
    return this.meld(this.left[heap], this.right[heap]);
  }

  /** Moves up to `most` units of the top offer from one of the node's heaps to the other, and returns how many. */
  private move(source: Int32Array, target: Int32Array, node: Int, most: number): number {
    const offer = source[node];
    this.movesLeft--;
    if (this.units[offer] > most) {
      this.units[offer] -= most;
      target[node] = this.add(target[node], this.arc[offer], most, -this.key[offer]);
      return most;
    }
    source[node] = this.pop(offer);
    target[node] = this.place(target[node], offer, -this.key[offer]);
    return this.units[offer];
  }

  private place(heap: Int, offer: Int, key: number): Int {
    this.key[offer] = key;
    this.left[offer] = 0;
    this.right[offer] = 0;
    this.rank[offer] = 1;
    return this.meld(heap, offer);
  }

  private raise(heap: Int, rise: number): void {
    this.key[heap] += rise;
    this.pending[heap] += rise;
  }

  private pushDown(heap: Int): void {
    this.raise(this.left[heap], this.pending[heap]);
    this.raise(this.right[heap], this.pending[heap]);
    this.pending[heap] = 0;
  }

  private meld(one: Int, other: Int): Int {
    if (one === 0 || other === 0) return one + other;
    const { left, right, rank } = this;
    const top = this.key[other] < this.key[one] ? other : one;
    this.pushDown(top);
    const melded = this.meld(right[top], one + other - top);
    const goesLeft = rank[melded] > rank[left[top]];
    right[top] = goesLeft ? left[top] : melded;
    if (goesLeft) left[top] = melded;
    rank[top] = rank[right[top]] + 1;
    return top;
  }
}

function linkCost(tree: SearchTree, node: Int, isUpward: boolean): number {
  const arc = tree.cheapestLink(node, isUpward);
  return arc < 0 ? NO_LINK : tree.arcs.cost[arc];
}

function chooseOffers(offers: Offers, excess: Float64Array, isTied: Uint8Array): void {
  const { tree, hub, spare, taken, need } = offers;
  const { parent, order, firstEntry, nextEntry } = tree;
  const { cost, capacity, state, count } = tree.arcs;
  const supplies = (firstEntry[hub] & 1) === 0;
  const sign: number = supplies ? 1 : -1;
  for (let node = 0; node < excess.length; node++) need[node] = -sign * excess[node];
  for (let entry = firstEntry[hub]; entry >= 0; entry = nextEntry[entry]) {
    const node = tree.across(entry);
    const units = Math.min(capacity[entry >> 1], sign * excess[hub]);
    if (units > 0) spare[node] = offers.add(spare[node], entry >> 1, units, cost[entry >> 1]);
  }

  const flow = new Float64Array(count);
  // The dearest offer that the top of a tree takes sets its prices, so it stays in the tree even if it is full.
  const isMarginal = new Uint8Array(count);
  for (let place = order.length - 1; place >= 0; place--) {
    const node = order[place];
    offers.balance(node);
    if (parent[node] !== node) {
      offers.passUp(node, parent[node], linkCost(tree, node, supplies), linkCost(tree, node, !supplies));
    } else if (taken[node] > 0) {
      isMarginal[offers.arc[taken[node]]] = 1;
      for (let offer = taken[node]; offer > 0; offer = offers.pop(offer))
        flow[offers.arc[offer]] += offers.units[offer];
    }
  }

  for (let entry = firstEntry[hub]; entry >= 0; entry = nextEntry[entry]) {
    const arc = entry >> 1;
    if (flow[arc] === 0) continue;
    state[arc] = flow[arc] < capacity[arc] || isMarginal[arc] ? IN_TREE : FULL;
    if (state[arc] === IN_TREE) isTied[tree.across(entry)] = 1;
    excess[tree.across(entry)] += sign * flow[arc];
  }
  excess[hub] = 0;
  state[tree.arcs.toRoot(hub)] = IN_TREE;
}

const kernel = compiled({ chooseOffers });
