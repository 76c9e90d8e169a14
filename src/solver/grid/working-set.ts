/**
 * The lanes that the simplex sees, as arcs. Row r is node r, column c is node rows + c, and the root stands for the
 * world outside. Each node has an outlet: a row sends its spare supply to the root, and a column gets what it lacks
 * from the root, at a penalty. Outlets come first among the real arcs, and lanes follow.
 */
import { LARGEST_COST } from "../arithmetic";
import { NumericRangeError } from "../errors";
import { Arcs } from "../simplex/arcs";
import { capacityUnits, type Grid, type Prices } from "./grid";
import { pickLanes, type Quotas } from "./lane-picker";

export class WorkingSet {
  readonly arcs: Arcs;
  readonly firstLane: number;
  /** One bit for each lane of the grid. */
  private readonly members: Int32Array;

  constructor(public grid: Grid) {
    const { rows, columns } = grid;
    const root = rows + columns;
    this.arcs = new Arcs(root, root + Math.min(rows * columns, 6 * root));
    // The outlets have the same ends as the artificial arcs to the root from rows, and from it to columns.
    const { arcs } = this;
    const first = arcs.extend(root);
    for (const ends of [arcs.from, arcs.to]) {
      ends.copyWithin(first, arcs.toRoot(0), arcs.toRoot(rows));
      ends.copyWithin(first + rows, arcs.fromRoot(rows), arcs.fromRoot(root));
    }
    this.firstLane = this.arcs.count;
    this.members = new Int32Array(Math.ceil((rows * columns) / 32));
  }

  outlet(node: number): number {
    return this.arcs.firstReal + node;
  }

  laneOf(arc: number): number {
    return this.arcs.from[arc] * this.grid.columns + this.arcs.to[arc] - this.grid.rows;
  }

  /** Adds each line's best missing lanes at these prices, and returns how many. */
  pick(prices: Prices, quotas: Quotas): number {
    const { grid, arcs } = this;
    const { from, to, cost, count, largestCost } = pickLanes(grid, prices, quotas, this.members);
    if (largestCost > LARGEST_COST) refuseSize();
    const first = arcs.extend(count);
    arcs.from.set(from.subarray(0, count), first);
    arcs.to.set(to.subarray(0, count), first);
    arcs.cost.set(cost.subarray(0, count), first);
    for (let arc = first; grid.capacity && arc < arcs.count; arc++)
      arcs.capacity[arc] = capacityUnits(grid, this.laneOf(arc));
    return count;
  }

  /**
   * Takes the numbers of another grid of the same shape, and drops the lanes that it cannot use.
   * `changedRows` marks the only rows whose costs can differ, if the two grids share one array of costs.
   */
  reload(grid: Grid, changedRows?: Uint8Array): void {
    const { from, to, cost, capacity, count } = this.arcs;
    const { rows, columns, supply, demand } = grid;
    const hadCapacities = this.grid.capacity !== undefined;
    const stale = changedRows && grid.cost === this.grid.cost ? changedRows : new Uint8Array(rows).fill(1);
    this.grid = grid;
    // Apart from the other work, the scattered reads of this loop overlap.
    for (let arc = this.firstLane, costs = grid.cost; arc < count; arc++) {
      if (stale[from[arc]]) cost[arc] = costs[from[arc] * columns + to[arc] - rows];
    }
    for (let arc = this.firstLane; (hadCapacities || grid.capacity) && arc < count; arc++) {
      capacity[arc] = capacityUnits(grid, this.laneOf(arc));
    }
    const isUsable = (arc: number): boolean =>
      Math.abs(cost[arc]) <= LARGEST_COST && capacity[arc] > 0 && supply[from[arc]] > 0 && demand[to[arc] - rows] > 0;
    let arc = this.firstLane;
    while (arc < count && isUsable(arc)) arc++;
    if (arc < count) this.keep(isUsable);
  }

  /** Keeps the lanes that `wanted` accepts. This renumbers arcs, so the simplex must then start again from its states. */
  keep(wanted: (arc: number) => boolean): void {
    const { arcs, members } = this;
    let kept = this.firstLane;
    for (let arc = kept; arc < arcs.count; arc++) {
      if (wanted(arc)) {
        arcs.move(arc, kept++);
      } else {
        const lane = this.laneOf(arc);
        members[lane >>> 5] &= ~(1 << (lane & 31));
      }
    }
    arcs.count = kept;
  }
}

/** A dearer lane may be looked at, but never used. */
export function refuseSize(): never {
  throw new NumericRangeError("costs", `The plan needs costs or prices beyond the limit of ${LARGEST_COST}.`);
}
