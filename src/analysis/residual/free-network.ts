/**
 * The moves whose reduced cost is 0. A rate holds for as many units as can flow through these, which is further than
 * any one chain goes when several cost the same.
 *
 * The network is nearly a tree. Its hanging branches are peeled off once, after which a place on one costs a lookup,
 * and maximum flows are needed only in the core that ties leave behind.
 */
import type { FreeArcs } from "./free-arcs";
import { MaxFlow } from "./max-flow";

export class FreeNetwork {
  /** By node on a branch: its neighbour towards the core, and the room towards and away from that. −1 in the core. */
  private readonly stem: Int32Array;
  private readonly roomToStem: Float64Array;
  private readonly roomFromStem: Float64Array;
  /** By node: how late it was peeled. A stem is later than its leaves, and the core is last. */
  private readonly rank: Int32Array;
  private readonly core: MaxFlow;
  private readonly known = new Map<number, { flow: number; limit: number }>();

  constructor(
    private readonly arcs: FreeArcs,
    private readonly nodeCount: number,
    tolerance: number,
  ) {
    this.stem = new Int32Array(nodeCount).fill(-1);
    this.roomToStem = new Float64Array(nodeCount);
    this.roomFromStem = new Float64Array(nodeCount);
    this.rank = new Int32Array(nodeCount).fill(nodeCount);
    this.core = new MaxFlow(arcs, this.peel(), nodeCount, tolerance);
  }

  /** The most that can flow from one node to another, or `limit` if that is less. */
  capacity(source: number, sink: number, limit: number): number {
    const { stem, rank } = this;
    while (source !== sink && (stem[source] >= 0 || stem[sink] >= 0)) {
      if (rank[source] < rank[sink]) {
        limit = Math.min(limit, this.roomToStem[source]);
        source = stem[source];
      } else {
        limit = Math.min(limit, this.roomFromStem[sink]);
        sink = stem[sink];
      }
    }
    if (source === sink || limit === 0) return limit;
    const key = source * this.nodeCount + sink;
    let answer = this.known.get(key);
    if (!answer || (answer.flow >= answer.limit && answer.limit < limit)) {
      // Asked again for more, it answers in full, as the other places on the branch will ask too.
      const asked = answer ? Infinity : limit;
      answer = { flow: this.core.between(source, sink, asked), limit: asked };
      this.known.set(key, answer);
    }
    return Math.min(limit, answer.flow);
  }

  /** Removes nodes with one arc until there are none, and gives the arcs that remain. */
  private peel(): number[] {
    const { from, to, up, down } = this.arcs;
    const degree = new Int32Array(this.nodeCount);
    // The exclusive or of a node's arcs is the arc itself once only one is left.
    const lastArc = new Int32Array(this.nodeCount);
    const touch = (node: number, arc: number, change: number): void => {
      degree[node] += change;
      lastArc[node] ^= arc;
    };
    for (let arc = 0; arc < from.length; arc++) {
      touch(from[arc], arc, 1);
      touch(to[arc], arc, 1);
    }
    let peeled = 0;
    for (let start = 0; start < this.nodeCount; start++) {
      for (let leaf = start; degree[leaf] === 1; leaf = this.stem[leaf]) {
        const arc = lastArc[leaf];
        const leaves = from[arc] === leaf;
        this.stem[leaf] = leaves ? to[arc] : from[arc];
        this.roomToStem[leaf] = leaves ? up[arc] : down[arc];
        this.roomFromStem[leaf] = leaves ? down[arc] : up[arc];
        this.rank[leaf] = peeled++;
        touch(leaf, arc, -1);
        touch(this.stem[leaf], arc, -1);
      }
    }
    const core: number[] = [];
    for (let arc = 0; arc < from.length; arc++) if (this.stem[from[arc]] < 0 && this.stem[to[arc]] < 0) core.push(arc);
    return core;
  }
}
