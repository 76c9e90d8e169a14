/**
 * The primal network simplex. The flow always sits on a spanning tree, with every other arc empty or full. A pivot
 * takes an arc whose reduced cost says it should carry more (or less), pushes flow round the cycle it closes until
 * some arc blocks, and swaps the two. When no such arc is left, the tree's potentials prove the flow optimal.
 *
 * Arcs are priced a block at a time (Grigoriadis, 1986), and of several blocking arcs the last one round the cycle
 * leaves, which keeps the tree strongly feasible (Cunningham, 1976). Amounts must be whole numbers; costs need not be.
 */
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { type Arcs, EMPTY, FULL, IN_TREE } from "./arcs";
import { hang, plantTree } from "./plant";
import { type Side, SpanningTree } from "./tree";

/** With fractional costs, a reduced cost may be wrong by this share of the potentials round its cycle, added up. */
export const ROUNDING = 2 ** -51;

const PIVOTS_BETWEEN_TICKS = 4096;
const UNFINISHED = -2;

export class Simplex {
  readonly tree: SpanningTree;
  /** How many pivots have been made in all. */
  pivots: number = 0;
  /** No potential can be larger than this. */
  largestPotential: number = 0;
  /** Where pricing goes on from. */
  private cursor: Int;
  private readonly downSide: Side;
  private readonly upSide: Side;
  /** By arc, the state of one that is set aside because its saving may be no more than rounding; else `IN_TREE`. */
  private doubtful: Int8Array = new Int8Array(0);
  private hasDoubtful: boolean = false;

  /** `rounding` is 0 if every sum of costs is exact, and otherwise `ROUNDING`. */
  constructor(
    readonly arcs: Arcs,
    readonly rounding: number,
  ) {
    this.tree = new SpanningTree(arcs.nodeCount);
    this.cursor = arcs.firstReal;
    this.downSide = { nodes: new Int32Array(arcs.nodeCount), length: 0 };
    this.upSide = { nodes: new Int32Array(arcs.nodeCount), length: 0 };
  }

  /** Builds the tree from the arcs' states. Call it first, and again after changing any cost, capacity or supply. */
  start(supply: Float64Array): void {
    kernel.plantTree(this.tree, this.arcs, supply);
  }

  /**
   * Pivots until the flow is optimal, and returns -1; or returns an arc that closes an unlimited cycle of negative
   * cost. Every few thousand pivots `tick` is told how many have been made in all.
   */
  optimise(blockSize: Int, tick: (pivots: number) => void): Int {
    if (this.rounding > 0 && this.doubtful.length < this.arcs.count)
      this.doubtful = new Int8Array(this.arcs.state.length);
    return kernel.pivotToOptimum(this, blockSize, tick);
  }

  /** Makes up to `most` pivots. Returns as `optimise` does, or `UNFINISHED`. */
  advance(blockSize: Int, most: number): Int {
    const pivotsBefore = this.pivots;
    let arc = this.findEnteringArc(blockSize);
    while (arc >= 0 && this.pivot(arc)) {
      arc = this.pivots - pivotsBefore < most ? this.findEnteringArc(blockSize) : UNFINISHED;
    }
    if (!this.hasDoubtful) return arc;
    this.restoreDoubtful();
    return arc < 0 && this.pivots > pivotsBefore ? UNFINISHED : arc;
  }

  /** The flow on the arc between a node and its parent. */
  flowAbove(node: Int): number {
    const { tree } = this;
    return this.arcs.from[tree.arc[node]] === node ? tree.roomDown[node] : tree.roomUp[node];
  }

  private restoreDoubtful(): void {
    const { doubtful } = this;
    const { state, count } = this.arcs;
    for (let arc = 0; arc < count; arc++) if (doubtful[arc] !== IN_TREE) state[arc] = doubtful[arc];
    doubtful.fill(IN_TREE);
    this.hasDoubtful = false;
  }

  /** The arc that saves most a unit in the next block that has any; -1 if no block has. */
  private findEnteringArc(blockSize: Int): Int {
    const { from, to, cost, state, count, firstReal } = this.arcs;
    const { parent, offset, innerPotential } = this.tree;
    const { rounding } = this;
    let best: number = 0;
    let entering = -1;
    let arc = this.cursor;
    for (let unseen = count - firstReal; unseen > 0 && entering < 0;) {
      if (arc >= count) arc = firstReal;
      const end = Math.min(arc + blockSize, count);
      unseen -= end - arc;
      for (; arc < end; arc++) {
        const tail = from[arc];
        const head = to[arc];
        const tailPotential = innerPotential[parent[tail]] + offset[tail];
        const headPotential = innerPotential[parent[head]] + offset[head];
        const change = state[arc] * (cost[arc] - (tailPotential - headPotential));
        if (change < best && -change > rounding * (Math.abs(tailPotential) + Math.abs(headPotential))) {
          best = change;
          entering = arc;
        }
      }
    }
    this.cursor = arc;
    return entering;
  }

  /** Flow goes from the join down to `source`, over the entering arc, and from `target` up. False if nothing blocks. */
  private pivot(entering: Int): boolean {
    const { arcs, tree, downSide, upSide } = this;
    const downPath = downSide.nodes;
    const upPath = upSide.nodes;
    const { parent, size, roomUp, roomDown } = tree;
    const filling = arcs.state[entering] === EMPTY;
    const source = filling ? arcs.from[entering] : arcs.to[entering];
    const target = filling ? arcs.to[entering] : arcs.from[entering];

    // The smaller subtree cannot hold the other end, so that side climbs. Ties block as late in the cycle as they can.
    let down = source;
    let up = target;
    let downLength = 0;
    let upLength = 0;
    let downRoom = Infinity;
    let upRoom = Infinity;
    let downBlock = -1;
    let upBlock = -1;
    while (down !== up) {
      if (size[down] < size[up]) {
        if (roomDown[down] < downRoom) {
          downRoom = roomDown[down];
          downBlock = downLength;
        }
        downPath[downLength++] = down;
        down = parent[down];
      } else {
        if (roomUp[up] <= upRoom) {
          upRoom = roomUp[up];
          upBlock = upLength;
        }
        upPath[upLength++] = up;
        up = parent[up];
      }
    }
    downSide.length = downLength;
    upSide.length = upLength;
    if (this.rounding > 0 && this.setAsideIfDoubtful(entering)) return true;

    const capacity = arcs.capacity[entering];
    const amount = Math.min(downRoom, capacity, upRoom);
    if (amount === Infinity) return false;
    this.pivots++;
    if (amount > 0) {
      tree.push(downSide, -amount);
      tree.push(upSide, amount);
    }

    const flow = filling ? amount : capacity - amount;
    if (upRoom === amount) this.exchange(entering, flow, upSide, upBlock, downSide, source);
    else if (capacity === amount) arcs.state[entering] = filling ? FULL : EMPTY;
    else this.exchange(entering, flow, downSide, downBlock, upSide, target);
    return true;
  }

  /** Pivoting only on savings that rounding cannot explain keeps fractional costs from cycling. */
  private setAsideIfDoubtful(arc: Int): boolean {
    const { arcs, tree, downSide, upSide } = this;
    const tailPotential = tree.potential(arcs.from[arc]);
    const headPotential = tree.potential(arcs.to[arc]);
    const saving = Math.abs(arcs.cost[arc] - (tailPotential - headPotential));
    if (saving > this.rounding * (downSide.length + upSide.length + 2) * this.largestPotential) return false;
    const magnitude =
      Math.abs(tailPotential) + Math.abs(headPotential) + tree.magnitudeAlong(downSide) + tree.magnitudeAlong(upSide);
    if (saving > this.rounding * magnitude) return false;
    this.doubtful[arc] = arcs.state[arc];
    this.hasDoubtful = true;
    arcs.state[arc] = IN_TREE;
    return true;
  }

  /** The arc above node `block` of `side` leaves the tree, and the entering arc ties that side to `newParent` instead. */
  private exchange(entering: Int, flow: number, side: Side, block: Int, other: Side, newParent: Int): void {
    const { arcs, tree } = this;
    const top = side.nodes[block];
    arcs.state[tree.arc[top]] = this.flowAbove(top) === 0 ? EMPTY : FULL;
    tree.turnOver(side, block);
    hang(tree, arcs, side.nodes[0], entering, flow);
    tree.move(side, block, other, newParent);
  }
}

function pivotToOptimum(simplex: Simplex, blockSize: Int, tick: (pivots: number) => void): Int {
  if (simplex.rounding > 0) simplex.largestPotential = simplex.arcs.largestCost() * simplex.arcs.nodeCount;
  let outcome = simplex.advance(blockSize, 1);
  while (outcome === UNFINISHED) {
    tick(simplex.pivots);
    outcome = simplex.advance(blockSize, PIVOTS_BETWEEN_TICKS);
  }
  return outcome;
}

const kernel = compiled({ plantTree, pivotToOptimum });
