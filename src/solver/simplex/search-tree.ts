import type { Int } from "../kernel/int";
import { type Arcs, FULL } from "./arcs";

/** A breadth-first spanning forest of a network's open arcs, taken in either direction. */
export class SearchTree {
  /** A node from which a search began is its own parent. */
  readonly parent: Int32Array;
  /** The nodes, each after its parent. */
  readonly order: Int32Array;
  /** By node: whether a crossing, which is an arc outside the forest, ends there. */
  readonly isCrossed: Uint8Array;
  /** Each open arc is listed at both its ends: entry 2k at its tail, and 2k + 1 at its head. A list ends with -1. */
  readonly firstEntry: Int32Array;
  readonly nextEntry: Int32Array;

  constructor(readonly arcs: Arcs) {
    this.parent = new Int32Array(arcs.nodeCount);
    this.order = new Int32Array(arcs.nodeCount);
    this.isCrossed = new Uint8Array(arcs.nodeCount);
    this.firstEntry = new Int32Array(arcs.nodeCount).fill(-1);
    this.nextEntry = new Int32Array(2 * arcs.count);
  }

  /** The node at the other end of an entry's arc. */
  across(entry: Int): Int {
    return entry & 1 ? this.arcs.from[entry >> 1] : this.arcs.to[entry >> 1];
  }

  /** Call this first. Returns the node with the most arcs. */
  listArcs(): Int {
    const { firstEntry, nextEntry } = this;
    const { from, to, capacity, firstReal, count, nodeCount } = this.arcs;
    const degree = new Int32Array(nodeCount);
    let busiest = 0;
    for (let entry = 2 * firstReal; entry < 2 * count; entry++) {
      if (from[entry >> 1] === to[entry >> 1] || capacity[entry >> 1] === 0) continue;
      const node = this.across(entry ^ 1);
      nextEntry[entry] = firstEntry[node];
      firstEntry[node] = entry;
      degree[node]++;
      if (degree[node] > degree[busiest]) busiest = node;
    }
    return busiest;
  }

  /** Searches from `start`, or leaves out its arcs, and then from each node not yet reached. Returns how many arcs cross. */
  search(start: Int, leavesOutStart: boolean): Int {
    const { parent, order, firstEntry, nextEntry } = this;
    const leftOut = leavesOutStart ? start : -1;
    parent.fill(-1);
    for (let place = 0, reached = 0, unreached = 0; place < order.length; place++) {
      if (place === reached) {
        while (parent[unreached] >= 0) unreached++;
        const origin = place === 0 ? start : unreached;
        parent[origin] = origin;
        order[reached++] = origin;
      }
      const node = order[place];
      for (let entry = firstEntry[node]; entry >= 0 && node !== leftOut; entry = nextEntry[entry]) {
        const other = this.across(entry);
        if (parent[other] >= 0) continue;
        parent[other] = node;
        order[reached++] = other;
      }
    }
    return this.markCrossings(leftOut);
  }

  /** The cheapest arc that is not full from a node to its parent, or from its parent to it; -1 if there is none. */
  cheapestLink(node: Int, isUpward: boolean): Int {
    const { cost, state } = this.arcs;
    let cheapest = -1;
    for (let entry = this.firstEntry[node]; entry >= 0; entry = this.nextEntry[entry]) {
      const arc = entry >> 1;
      if ((entry & 1) === Number(isUpward) || this.across(entry) !== this.parent[node] || state[arc] === FULL) continue;
      if (cheapest < 0 || cost[arc] < cost[cheapest]) cheapest = arc;
    }
    return cheapest;
  }

  private markCrossings(leftOut: Int): Int {
    const { parent, isCrossed } = this;
    const { from, to, capacity, firstReal, count } = this.arcs;
    let crossings = 0;
    isCrossed.fill(0);
    for (let arc = firstReal; arc < count; arc++) {
      const tail = from[arc];
      const head = to[arc];
      if (parent[tail] === head || parent[head] === tail) continue;
      if (tail === head || capacity[arc] === 0 || tail === leftOut || head === leftOut) continue;
      isCrossed[tail] = 1;
      isCrossed[head] = 1;
      crossings++;
    }
    return crossings;
  }
}
