/** A binary heap of nodes, least tier first and then least cost. A node's key may be lowered while it waits. */
export class TieredHeap {
  size = 0;
  readonly tier: Float64Array;
  readonly cost: Float64Array;
  private readonly nodes: Int32Array;
  private readonly position: Int32Array;

  constructor(nodeCount: number) {
    this.tier = new Float64Array(nodeCount);
    this.cost = new Float64Array(nodeCount);
    this.nodes = new Int32Array(nodeCount);
    this.position = new Int32Array(nodeCount).fill(-1);
  }

  get top(): number {
    return this.nodes[0];
  }

  lower(node: number, tier: number, cost: number): void {
    this.tier[node] = tier;
    this.cost[node] = cost;
    let at = this.position[node] < 0 ? this.size++ : this.position[node];
    for (let above = (at - 1) >> 1; at > 0 && this.precedes(node, this.nodes[above]); above = (at - 1) >> 1) {
      this.put(this.nodes[above], at);
      at = above;
    }
    this.put(node, at);
  }

  /** For emptying the heap: lets the node be added afresh. */
  forget(node: number): void {
    this.position[node] = -1;
  }

  pop(): void {
    const { nodes } = this;
    const last = nodes[--this.size];
    let at = 0;
    for (let below = 1; below < this.size; below = 2 * at + 1) {
      if (below + 1 < this.size && this.precedes(nodes[below + 1], nodes[below])) below++;
      if (!this.precedes(nodes[below], last)) break;
      this.put(nodes[below], at);
      at = below;
    }
    this.put(last, at);
  }

  private precedes(a: number, b: number): boolean {
    return this.tier[a] === this.tier[b] ? this.cost[a] < this.cost[b] : this.tier[a] < this.tier[b];
  }

  private put(node: number, at: number): void {
    this.nodes[at] = node;
    this.position[node] = at;
  }
}
