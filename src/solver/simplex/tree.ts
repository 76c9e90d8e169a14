/**
 * The spanning tree of the network simplex, with the flow on its arcs and the potentials it implies.
 *
 * A pivot moves one subtree and must reprice it, so nodes are threaded in depth-first order, where a subtree is one
 * stretch (Ahuja, Magnanti and Orlin, Network Flows, chapter 11). Two things differ from the textbook:
 *
 * - Leaves are left off the thread, and a leaf's potential is worked out from its parent's when asked for. Most
 *   customers are leaves under one plant, so a pivot costs the same for a hundred customers as for a million.
 * - A potential is always its parent's plus one cost, never an old value plus a change. With fractional costs,
 *   rounding errors therefore cannot pile up from one pivot to the next.
 */
import type { Int } from "../kernel/int";

/** One side of a pivot's cycle: the nodes from an end of the entering arc up to, but not including, the join. */
export interface Side {
  readonly nodes: Int32Array;
  length: Int;
}

export class SpanningTree {
  readonly root: Int;
  /** The root is its own parent. */
  readonly parent: Int32Array;
  /** The arc between a node and its parent. */
  readonly arc: Int32Array;
  /** How much more that arc can carry towards the parent, and away from it. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  /** A node's potential less its parent's. */
  readonly offset: Float64Array;
  /** The nodes in a subtree, leaves included. */
  readonly size: Int32Array;
  /** Up to date for the root and for every node with children. */
  readonly innerPotential: Float64Array;
  /** The thread: a ring through the root and every node with children. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** Where a subtree's stretch of the thread ends. */
  private readonly last: Int32Array;

  constructor(nodeCount: number) {
    const length = nodeCount + 1;
    this.root = nodeCount;
    this.parent = new Int32Array(length).fill(nodeCount);
    this.arc = new Int32Array(length);
    this.roomUp = new Float64Array(length);
    this.roomDown = new Float64Array(length);
    this.offset = new Float64Array(length);
    this.size = new Int32Array(length);
    this.innerPotential = new Float64Array(length);
    this.next = new Int32Array(length);
    this.previous = new Int32Array(length);
    this.last = new Int32Array(length);
  }

  potential(node: Int): number {
    return this.innerPotential[this.parent[node]] + this.offset[node];
  }

  /** Derives sizes, thread and potentials from `parent` and `offset`. `order` lists each node after its parent. */
  index(order: Int32Array): void {
    const { root, parent, size, next, previous, last } = this;
    size.fill(1);
    for (let place = order.length - 1; place >= 0; place--) size[parent[order[place]]] += size[order[place]];
    this.link(root, root);
    for (let place = 0; place < order.length; place++) {
      const node = order[place];
      if (size[node] === 1) continue;
      this.link(node, next[parent[node]]);
      this.link(parent[node], node);
    }
    last.fill(-1);
    for (let node = previous[root]; node !== root; node = previous[node]) {
      if (last[node] < 0) last[node] = node;
      if (last[parent[node]] < 0) last[parent[node]] = last[node];
    }
    last[root] = previous[root];
    this.reprice(root);
  }

  /** For each node, the sizes of the potentials from it up to the root, added up. Rounding errors scale with this. */
  pathMagnitudes(magnitude: Float64Array): void {
    const { root, parent, size, next } = this;
    magnitude[root] = 0;
    for (let node = next[root]; node !== root; node = next[node]) {
      magnitude[node] = magnitude[parent[node]] + Math.abs(this.innerPotential[node]);
    }
    for (let node = 0; node < root; node++) {
      if (size[node] === 1) magnitude[node] = magnitude[parent[node]] + Math.abs(this.potential(node));
    }
  }

  /** The sizes of the potentials on a side of a cycle, but for its first, added up. */
  magnitudeAlong(side: Side): number {
    let magnitude: number = 0;
    for (let index = 1; index < side.length; index++) magnitude += Math.abs(this.innerPotential[side.nodes[index]]);
    return magnitude;
  }

  /** Sends flow up a side of a cycle, or down it if negative. */
  push(side: Side, upward: number): void {
    const { nodes, length } = side;
    const { roomUp, roomDown } = this;
    for (let index = 0; index < length; index++) {
      const node = nodes[index];
      roomUp[node] -= upward;
      roomDown[node] += upward;
    }
  }

  /**
   * Cuts off the subtree of node `topIndex` of `side`, and hangs it by the side's first node under `newParent`, where
   * `other` begins. The arcs, offsets and rooms between the two must have been turned over already.
   */
  move(side: Side, topIndex: Int, other: Side, newParent: Int): void {
    const { parent, size, root } = this;
    const handle = side.nodes[0];
    const top = side.nodes[topIndex];
    const oldParent = parent[top];
    const moved = size[top];
    if (size[newParent] === 1) this.thread(newParent);
    if (moved === 1) {
      parent[handle] = newParent;
    } else {
      if (size[handle] === 1) this.thread(handle);
      this.cutOut(top);
      this.reroot(top, handle, newParent);
      this.spliceIn(handle);
      this.reprice(handle);
      if (size[top] === 1) this.cutOut(top);
    }
    for (let index = topIndex + 1, { nodes, length } = side; index < length; index++) size[nodes[index]] -= moved;
    for (let index = 0, { nodes, length } = other; index < length; index++) size[nodes[index]] += moved;
    if (size[oldParent] === 1 && oldParent !== root) this.cutOut(oldParent);
  }

  /** Along the side, up to node `topIndex`, each parent is to become the child, so it takes over the arc below it. */
  turnOver(side: Side, topIndex: Int): void {
    const path = side.nodes;
    const { arc, roomUp, roomDown, offset } = this;
    for (let index = topIndex; index > 0; index--) {
      const node = path[index];
      const child = path[index - 1];
      arc[node] = arc[child];
      roomUp[node] = roomDown[child];
      roomDown[node] = roomUp[child];
      offset[node] = -offset[child];
    }
  }

  private link(first: Int, second: Int): void {
    this.next[first] = second;
    this.previous[second] = first;
  }

  /** Puts a leaf on the thread, as it is about to have children. */
  private thread(leaf: Int): void {
    this.last[leaf] = leaf;
    this.innerPotential[leaf] = this.potential(leaf);
    this.spliceIn(leaf);
  }

  private spliceIn(node: Int): void {
    const above = this.parent[node];
    const end = this.last[node];
    this.link(end, this.next[above]);
    this.link(above, node);
    this.replaceLast(above, above, end);
  }

  private cutOut(node: Int): void {
    const before = this.previous[node];
    const end = this.last[node];
    this.link(before, this.next[end]);
    this.replaceLast(this.parent[node], end, before);
  }

  /** The stretches of `node` and its ancestors that ended at `oldEnd` now end at `newEnd`. */
  private replaceLast(node: Int, oldEnd: Int, newEnd: Int): void {
    const { parent, last } = this;
    for (; last[node] === oldEnd; node = parent[node]) last[node] = newEnd;
  }

  /**
   * Makes `handle` the top of a stretch that has been cut out. Going up from it, each node brings the part of its
   * stretch before its old child's, and then the part after.
   */
  private reroot(top: Int, handle: Int, newParent: Int): void {
    const { parent, size, next, previous, last } = this;
    const moved = size[top];
    let end = last[handle];
    let childEnd = end;
    let childSize = size[handle];
    let before = previous[handle];
    let after = next[end];
    let child = handle;
    let node = parent[handle];
    while (child !== top) {
      const nodeEnd = last[node];
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      if (nodeEnd !== childEnd) {
        this.link(before, after);
        end = childEnd = nodeEnd;
        after = next[nodeEnd];
      }
      before = beforeNode;
      const nodeSize = size[node];
      size[node] = moved - childSize;
      childSize = nodeSize;
      const above = parent[node];
      parent[node] = child;
      child = node;
      node = above;
    }
    for (node = top; node !== handle; node = parent[node]) last[node] = end;
    last[handle] = end;
    size[handle] = moved;
    parent[handle] = newParent;
  }

  private reprice(top: Int): void {
    const { parent, offset, innerPotential, next } = this;
    const stop = next[this.last[top]];
    let node = top;
    do {
      innerPotential[node] = innerPotential[parent[node]] + offset[node];
      node = next[node];
    } while (node !== stop);
  }
}
