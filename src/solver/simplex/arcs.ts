import { countUpTo } from "../indices";
import type { Int } from "../kernel/int";

/** An arc outside the tree is empty or full. Times its reduced cost, its state is negative when a pivot would pay. */
export const EMPTY = 1;
export const FULL = -1;
export const IN_TREE = 0;

/**
 * The arcs the simplex may use, in a list that can grow. The root is node `nodeCount`. The list opens with two
 * artificial arcs a node, to the root and from it, which hold whatever the real arcs do not yet carry.
 */
export class Arcs {
  count: Int;
  readonly firstReal: Int;
  from: Int32Array;
  to: Int32Array;
  cost: Float64Array;
  capacity: Float64Array;
  state: Int8Array;

  constructor(
    readonly nodeCount: Int,
    expected: number,
  ) {
    this.count = this.firstReal = 2 * nodeCount;
    const length = this.firstReal + expected;
    this.from = new Int32Array(length);
    this.to = new Int32Array(length);
    this.cost = new Float64Array(length);
    this.capacity = new Float64Array(length).fill(Infinity, 0, this.firstReal);
    this.state = new Int8Array(length).fill(EMPTY, 0, this.firstReal);
    const nodes = countUpTo(nodeCount);
    this.from.fill(nodeCount, nodeCount, this.firstReal).set(nodes);
    this.to.fill(nodeCount, 0, nodeCount).set(nodes, nodeCount);
  }

  toRoot(node: Int): Int {
    return node;
  }

  fromRoot(node: Int): Int {
    return this.nodeCount + node;
  }

  setArtificialCost(cost: number): void {
    this.cost.fill(cost, 0, this.firstReal);
  }

  largestCost(): number {
    const { cost, count } = this;
    let largest: number = 0;
    for (let arc = 0; arc < count; arc++) if (Math.abs(cost[arc]) > largest) largest = Math.abs(cost[arc]);
    return largest;
  }

  /** Adds an empty arc and returns its number. The arrays may be replaced, so read them afresh afterwards. */
  add(from: number, to: number, cost: number, capacity: number): number {
    if (this.count === this.from.length) this.grow(1);
    const arc = this.count++;
    this.from[arc] = from;
    this.to[arc] = to;
    this.cost[arc] = cost;
    this.capacity[arc] = capacity;
    this.state[arc] = EMPTY;
    return arc;
  }

  /** Adds many empty arcs, free and unlimited, whose ends the caller sets. Returns the number of the first. */
  extend(extra: number): number {
    const first = this.count;
    if (first + extra > this.from.length) this.grow(extra);
    this.count += extra;
    this.cost.fill(0, first, this.count);
    this.capacity.fill(Infinity, first, this.count);
    this.state.fill(EMPTY, first, this.count);
    return first;
  }

  /** Gives an arc a new number, overwriting the arc that had it. */
  move(arc: number, target: number): void {
    this.from[target] = this.from[arc];
    this.to[target] = this.to[arc];
    this.cost[target] = this.cost[arc];
    this.capacity[target] = this.capacity[arc];
    this.state[target] = this.state[arc];
  }

  private grow(extra: number): void {
    const length = Math.ceil(1.25 * (this.count + extra)) + 16;
    this.from = extended(this.from, new Int32Array(length));
    this.to = extended(this.to, new Int32Array(length));
    this.cost = extended(this.cost, new Float64Array(length));
    this.capacity = extended(this.capacity, new Float64Array(length));
    this.state = extended(this.state, new Int8Array(length));
  }
}

function extended<List extends Int8Array | Int32Array | Float64Array>(old: List, longer: List): List {
  longer.set(old);
  return longer;
}
