/**
 * Dijkstra's shortest paths in a residual network, ordered by reduced cost. The arcs in use mostly have a reduced cost
 * of 0, so a search spreads along them first, and reads a node's idle lanes only when it must go further than that.
 * On a plan that is not degenerate it never reads them at all.
 */
import { type Labels, type Scan, SETTLED, beats } from "./lane-scan";
import { TieredHeap } from "./tiered-heap";
import { type Charge, type Move, type Residual, NO_CHARGE, moveOf, movedArc } from "./residual";

export interface SearchOptions {
  /** Find paths to the start, not from it. */
  readonly inward?: boolean;
  /** An arc that no path may use. */
  readonly without?: number;
}

export class Search {
  /** By node: the best path so far. */
  private readonly tier: Float64Array;
  private readonly cost: Float64Array;
  private readonly keptOut: Float64Array;
  private readonly via: Int32Array;
  private readonly previous: Int32Array;
  /** What a path must beat. */
  private readonly bar: Labels;
  private readonly heap: TieredHeap;
  private scan: Scan;
  /** The nodes that have a label. */
  private readonly labelled: number[] = [];

  /** Settled nodes in order. Of these, the first `linked` have had their links followed, and `scanned` their lanes. */
  private readonly settled: Int32Array;
  private count = 0;
  private linked = 0;
  private scanned = 0;
  /** The reduced distance at which nodes are now being settled. */
  private frontTier = NaN;
  private frontCost = NaN;

  private readonly inward: boolean;
  private readonly without: number;

  constructor(
    private readonly residual: Residual,
    { inward = false, without = -1 }: SearchOptions = {},
  ) {
    const { nodeCount } = residual.model;
    this.inward = inward;
    this.without = without;
    this.tier = new Float64Array(nodeCount);
    this.cost = new Float64Array(nodeCount);
    this.keptOut = new Float64Array(nodeCount);
    this.via = new Int32Array(nodeCount);
    this.previous = new Int32Array(nodeCount).fill(-1);
    this.settled = new Int32Array(nodeCount);
    this.bar = { tier: new Float64Array(nodeCount).fill(Infinity), cost: this.cost };
    this.heap = new TieredHeap(nodeCount);
    this.scan = this.newScan();
  }

  /** Forgets all but the nodes to avoid, in the time that it took to reach them. */
  reset(): this {
    for (const node of this.labelled) {
      this.bar.tier[node] = Infinity;
      this.previous[node] = -1;
      this.heap.forget(node);
    }
    this.labelled.length = this.heap.size = this.count = this.linked = this.scanned = 0;
    this.frontTier = this.frontCost = NaN;
    this.scan = this.newScan();
    return this;
  }

  /** Starts from a node, which a shorter path may yet reach. */
  from(node: number, charge: Charge = NO_CHARGE): this {
    this.keptOut[node] = charge.keptOut;
    this.label(node, charge.tier, charge.cost);
    return this;
  }

  /** Starts from a node whose distance is decided. Its potential does not matter. */
  fixed(node: number, charge: Charge = NO_CHARGE): this {
    this.tier[node] = charge.tier;
    this.cost[node] = charge.cost;
    this.keptOut[node] = charge.keptOut;
    this.settle(node);
    return this;
  }

  avoiding(node: number): this {
    this.bar.tier[node] = SETTLED;
    return this;
  }

  /** Settles nodes until `target` is among them, or no more can be reached at a reduced cost below `within`. */
  run(target = -1, within?: Charge): this {
    const { heap, settled } = this;
    while (this.count < settled.length && !(target >= 0 && this.reached(target))) {
      if (this.linked < this.count) this.followLinks(settled[this.linked++]);
      else if (heap.size > 0 && this.reached(heap.top)) heap.pop();
      else if (heap.size > 0 && this.isAtFront(heap.tier[heap.top], heap.cost[heap.top])) this.settle(heap.top);
      else if (this.scanned < this.count) this.followIdleLanes(settled[this.scanned++]);
      else if (heap.size === 0) break;
      else if (within && !beats(heap.tier[heap.top], heap.cost[heap.top], within.tier, within.cost)) break;
      else this.advanceFront(heap.top);
    }
    return this;
  }

  reached(node: number): boolean {
    return this.bar.tier[node] === SETTLED;
  }

  get reachedAll(): boolean {
    return this.count === this.settled.length;
  }

  chargeAt(node: number): Charge {
    return { tier: this.tier[node], cost: this.cost[node], keptOut: this.keptOut[node] };
  }

  /** The path between the start and a node that was reached, in the order in which it is travelled. */
  movesAt(node: number): Move[] {
    const moves: Move[] = [];
    for (let at = node; this.previous[at] >= 0; at = this.previous[at]) moves.push(this.via[at]);
    return this.inward ? moves : moves.reverse();
  }

  /** Potentials, still valid, under which a path to a node that was reached is shortest exactly when it is free. */
  potentials(): Labels {
    const { tier, cost } = this.residual.potential;
    const way = this.inward ? -1 : 1;
    return {
      tier: tier.map((old, node) => (this.reached(node) ? way * this.tier[node] : old + way * this.frontTier)),
      cost: cost.map((old, node) => (this.reached(node) ? way * this.cost[node] : old + way * this.frontCost)),
    };
  }

  private newScan(): Scan {
    const { residual, inward, bar } = this;
    const visit = (lane: number, node: number, far: number): void => {
      if (residual.idleRoom(lane) > 0) this.extend(node, far, moveOf(lane, true), 0, residual.model.laneCost[lane]);
    };
    return residual.scanner({ inward, bar, visit });
  }

  private followLinks(node: number): void {
    const { firstLink, nextLink, head, room, move, tier, cost } = this.residual;
    const flip = this.inward ? 1 : 0;
    for (let link = firstLink[node]; link >= 0; link = nextLink[link]) {
      const walked = link ^ flip;
      if (room[walked] > 0 && this.improves(node, head[link], tier[walked], cost[walked])) {
        this.extend(node, head[link], move[walked], tier[walked], cost[walked]);
      }
    }
  }

  private followIdleLanes(node: number): void {
    this.scan(node, this.tier[node], this.cost[node] + this.residual.model.costs.tolerance);
  }

  private improves(node: number, far: number, tier: number, cost: number): boolean {
    const { tolerance } = this.residual.model.costs;
    return beats(this.tier[node] + tier, this.cost[node] + cost + tolerance, this.bar.tier[far], this.cost[far]);
  }

  private advanceFront(node: number): void {
    this.frontTier = this.heap.tier[node];
    this.frontCost = this.heap.cost[node];
    this.settle(node);
  }

  private extend(node: number, far: number, move: Move, tier: number, cost: number): void {
    if (movedArc(move) === this.without) return;
    this.via[far] = move;
    this.previous[far] = node;
    this.keptOut[far] = this.keptOut[node] + this.residual.keptOutPart(move, cost);
    this.label(far, this.tier[node] + tier, this.cost[node] + cost);
  }

  private label(node: number, tier: number, cost: number): void {
    const { potential } = this.residual;
    const way = this.inward ? 1 : -1;
    if (this.bar.tier[node] === Infinity) this.labelled.push(node);
    this.tier[node] = this.bar.tier[node] = tier;
    this.cost[node] = cost;
    const reducedTier = tier + way * potential.tier[node];
    const reducedCost = cost + way * potential.cost[node];
    if (this.isAtFront(reducedTier, reducedCost)) this.settle(node);
    else this.heap.lower(node, reducedTier, reducedCost);
  }

  private isAtFront(tier: number, cost: number): boolean {
    return tier === this.frontTier && cost <= this.frontCost + this.residual.model.costs.tolerance;
  }

  private settle(node: number): void {
    this.bar.tier[node] = SETTLED;
    this.settled[this.count++] = node;
  }
}
