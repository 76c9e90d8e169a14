/**
 * Dinic's maximum flow, for many pairs of nodes in one network. Each phase grows its layers from both ends, the smaller
 * side first, and each answer undoes only what it touched; so an answer that lies close to one end costs little.
 */
import type { FreeArcs } from "./free-arcs";

export class MaxFlow {
  /** Links are sorted by the node they leave, and each has a twin that undoes it. */
  private readonly first: Int32Array;
  private readonly head: Int32Array;
  private readonly twin: Int32Array;
  private readonly initialRoom: Float64Array;
  private readonly room: Float64Array;
  private readonly touched: number[] = [];
  /** By node: its layer counted from the source (from 1), or from the sink (from −1); 0 outside the layers. */
  private readonly layer: Int32Array;
  private readonly nextLink: Int32Array;
  private layered: number[] = [];

  constructor(
    { from, to, up, down }: FreeArcs,
    arcs: readonly number[],
    nodeCount: number,
    private readonly tolerance: number,
  ) {
    const first = (this.first = new Int32Array(nodeCount + 1));
    for (const arc of arcs) {
      first[from[arc] + 1]++;
      first[to[arc] + 1]++;
    }
    for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
    this.head = new Int32Array(2 * arcs.length);
    this.twin = new Int32Array(2 * arcs.length);
    this.initialRoom = new Float64Array(2 * arcs.length);
    const next = first.slice();
    const link = (at: number, head: number, twin: number, room: number): void => {
      this.head[at] = head;
      this.twin[at] = twin;
      this.initialRoom[at] = room;
    };
    for (const arc of arcs) {
      const out = next[from[arc]]++;
      const back = next[to[arc]]++;
      link(out, to[arc], back, up[arc]);
      link(back, from[arc], out, down[arc]);
    }
    this.room = this.initialRoom.slice();
    this.layer = new Int32Array(nodeCount);
    this.nextLink = new Int32Array(nodeCount);
  }

  /** The most that can flow between two different nodes, or `limit` if that is less. */
  between(source: number, sink: number, limit: number): number {
    let flow = 0;
    while (flow < limit && this.layOut(source, sink)) {
      for (let sent = 1; sent > 0 && flow < limit; flow += sent) sent = this.augment(source, sink);
    }
    for (const link of this.touched) {
      this.room[link] = this.initialRoom[link];
      this.room[this.twin[link]] = this.initialRoom[this.twin[link]];
    }
    this.touched.length = 0;
    return Math.min(flow, limit);
  }

  /** Numbers the layers along the shortest paths, and says whether there are any. */
  private layOut(source: number, sink: number): boolean {
    const { layer, first } = this;
    for (const node of this.layered) layer[node] = 0;
    this.layered = [source, sink];
    [layer[source], layer[sink]] = [1, -1];
    const size = (nodes: number[]): number => nodes.reduce((sum, node) => sum + first[node + 1] - first[node], 0);
    let [ahead, behind] = [[source], [sink]];
    while (ahead.length > 0 && behind.length > 0) {
      const forward = size(ahead) <= size(behind);
      const grown = this.grow(forward ? ahead : behind, forward);
      if (grown) [ahead, behind] = forward ? [grown, behind] : [ahead, grown];
      else {
        const shift = layer[ahead[0]] + 1 - layer[behind[0]];
        for (const node of this.layered) {
          if (layer[node] < 0) layer[node] += shift;
          this.nextLink[node] = first[node];
        }
        return true;
      }
    }
    return false;
  }

  /** The next layer on one side, or `undefined` if that side now meets the other. */
  private grow(nodes: number[], forward: boolean): number[] | undefined {
    const { layer, first, head, twin, room, tolerance } = this;
    const depth = layer[nodes[0]] + (forward ? 1 : -1);
    const grown: number[] = [];
    for (const node of nodes) {
      for (let link = first[node]; link < first[node + 1]; link++) {
        const far = head[link];
        if (layer[far] * depth > 0 || room[forward ? link : twin[link]] <= tolerance) continue;
        if (layer[far] !== 0) {
          for (const undone of grown) layer[undone] = 0;
          return undefined;
        }
        layer[far] = depth;
        grown.push(far);
      }
    }
    for (const node of grown) this.layered.push(node);
    return grown;
  }

  /** Fills one path through the layers, and gives what it took. */
  private augment(source: number, sink: number): number {
    const { layer, first, head, twin, room, nextLink, tolerance } = this;
    const path: number[] = [];
    for (let node = source; node !== sink;) {
      const end = first[node + 1];
      let link = nextLink[node];
      while (link < end && (layer[head[link]] !== layer[node] + 1 || room[link] <= tolerance)) link++;
      nextLink[node] = link;
      if (link < end) {
        path.push(link);
        node = head[link];
      } else {
        const last = path.pop();
        if (last === undefined) return 0;
        layer[node] = 0;
        node = head[twin[last]];
      }
    }
    const sent = path.reduce((least, link) => Math.min(least, room[link]), Infinity);
    if (sent === Infinity) return sent;
    for (const link of path) {
      room[link] -= sent;
      room[twin[link]] += sent;
      this.touched.push(link);
    }
    return sent;
  }
}
