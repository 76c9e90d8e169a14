/**
 * The network simplex on a grid, through a working set. The simplex sees a few lanes of each row and column. When
 * it has done its best with them, one pass over the grid picks the lanes that its prices say are missing, and it
 * goes on from the same tree. A pass that picks nothing proves the tree optimal for the whole grid.
 */
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { EMPTY } from "../simplex/arcs";
import { ROUNDING, Simplex } from "../simplex/simplex";
import type { SpanningTree } from "../simplex/tree";
import { balancePrices } from "./balance-prices";
import { startByReducedCost, startByRegret } from "./greedy-start";
import type { Grid, Prices } from "./grid";
import type { Quotas } from "./lane-picker";
import { QuotaRule } from "./quotas";
import type { Sample } from "./sample";
import { WorkingSet } from "./working-set";

/** Balancing the first prices pays when capacities make a line use more lanes than this. */
const BALANCE_FROM = 8;
/** Nearly every arc of a working set is a fair candidate, so blocks are this share of the usual square root. */
const BLOCK_SHARE = 0.15;
/** Empty lanes a node that a kept tree may bring with it. */
const KEPT_LANES = 8;

/** Improves estimated prices from the first lanes picked, before they choose the first plan. */
export type Refine = (set: WorkingSet, estimate: Prices) => Prices;

export class GridSimplex {
  readonly set: WorkingSet;
  readonly simplex: Simplex;
  /** By node: the size of the potentials above it, which bounds the rounding error in its price. */
  private readonly magnitude: Float64Array;

  constructor(grid: Grid) {
    this.set = new WorkingSet(grid);
    this.simplex = new Simplex(this.set.arcs, ROUNDING);
    this.magnitude = new Float64Array(grid.rows + grid.columns + 1);
  }

  /** Chooses the first lanes and a first plan from estimated prices. */
  seed(estimate: Prices, sample: Sample, refine?: Refine): void {
    const { grid } = this.set;
    const quotas = new QuotaRule(grid).first();
    const share = Math.max(meanOf(quotas.row) / grid.columns, meanOf(quotas.column) / grid.rows);
    // Lanes this much dearer than the estimates allow are hardly ever among a line's best, and are quick to skip.
    const margin = sample.reducedCostBelow(estimate, 4 * share);
    this.pick({ row: estimate.row.map((price) => price + margin), column: estimate.column.slice() }, quotas);
    const prices = refine?.(this.set, estimate) ?? estimate;
    const needed = sample.lanesNeeded();
    if (Math.min(needed.row, needed.column) > BALANCE_FROM)
      startByReducedCost(this.set, balancePrices(this.set, prices));
    else startByRegret(this.set, prices);
  }

  /** Keeps the tree for a grid of the same shape with other numbers. */
  reload(grid: Grid, changedRows?: Uint8Array): void {
    const { set } = this;
    const { arcs } = set;
    const kept = KEPT_LANES * arcs.nodeCount;
    if (arcs.count - set.firstLane > 2 * kept) {
      const { tree } = this.simplex;
      const reduced = arcs.cost
        .subarray(0, arcs.count)
        .map((cost, arc) => cost - tree.potential(arcs.from[arc]) + tree.potential(arcs.to[arc]));
      const bar = reduced.filter((_, arc) => arc >= set.firstLane && arcs.state[arc] === EMPTY).sort()[kept];
      if (bar !== undefined) set.keep((arc) => arcs.state[arc] !== EMPTY || reduced[arc] < bar);
    }
    set.reload(grid, changedRows);
  }

  /**
   * `outletCost` is, by node, the cost of a unit of spare supply or unmet demand. Stops when a pass picks no more than
   * `tolerated` lanes, so with 0 the result is optimal. `report` takes the share done.
   */
  optimise(outletCost: Float64Array, tolerated: number, report: (done: number) => void): void {
    const { simplex } = this;
    const { arcs } = simplex;
    const rule = new QuotaRule(this.set.grid);
    this.plant(outletCost);
    for (let pass = 0; ; pass++) {
      const done = pass / (pass + 2);
      report(done);
      const blockSize = Math.max(10, Math.ceil(Math.sqrt(arcs.count - arcs.firstReal) * BLOCK_SHARE));
      simplex.optimise(blockSize, () => report(done));
      if (this.pick(this.prices(2 * ROUNDING), rule.later(pass)) <= tolerated) return;
    }
  }

  /** The tree's prices, each lowered by `caution` times its magnitude, so that rounding makes no lane look good. */
  prices(caution = 0): Prices {
    const { rows, columns } = this.set.grid;
    const prices = { row: new Float64Array(rows), column: new Float64Array(columns) };
    kernel.readPrices(this.simplex.tree, caution, this.magnitude, prices);
    return prices;
  }

  /** How far below 0 rounding may have left a reduced cost, after `optimise`. */
  uncertainty(): number {
    const { rows, demand } = this.set.grid;
    const { magnitude } = this;
    let most = 0;
    for (let node = 0; node < rows + demand.length; node++) {
      if (node < rows || demand[node - rows] > 0) most = Math.max(most, magnitude[node]);
    }
    return 6 * ROUNDING * most;
  }

  private plant(outletCost: Float64Array): void {
    const { arcs, firstLane, grid } = this.set;
    arcs.cost.set(outletCost, arcs.firstReal);
    // Flow on an artificial arc can always move to an outlet over at most one lane, and this makes that pay.
    const dearest = kernel.dearestDetour(arcs.cost.subarray(0, arcs.count), arcs.firstReal, firstLane);
    arcs.setArtificialCost(4 * Math.max(dearest, Number.MIN_VALUE));
    const supply = new Float64Array(arcs.nodeCount);
    supply.set(grid.supply);
    for (let column = 0; column < grid.columns; column++) supply[grid.rows + column] = -grid.demand[column];
    this.simplex.start(supply);
  }

  /** Returns how many lanes it added. Lines with no amount are left out, which overwrites their prices. */
  private pick(prices: Prices, quotas: Quotas): number {
    const { supply, demand } = this.set.grid;
    kernel.leaveOutIdle(prices.row, supply);
    kernel.leaveOutIdle(prices.column, demand);
    return this.set.pick(prices, quotas);
  }
}

function leaveOutIdle(price: Float64Array, amount: Readonly<Float64Array>): void {
  for (let line = 0; line < price.length; line++) if (amount[line] === 0) price[line] = -Infinity;
}

function readPrices(tree: Readonly<SpanningTree>, caution: number, magnitude: Float64Array, prices: Prices): void {
  const { row, column } = prices;
  tree.pathMagnitudes(magnitude);
  for (let node = 0; node < row.length; node++) row[node] = tree.potential(node) - caution * magnitude[node];
  for (let line = 0, node = row.length; line < column.length; line++, node++) {
    column[line] = -tree.potential(node) - caution * magnitude[node];
  }
}

/** The largest size of an outlet's cost, or of a lane's if that is negative. */
function dearestDetour(cost: Readonly<Float64Array>, firstOutlet: Int, firstLane: Int): number {
  let dearest: number = 0;
  for (let arc = firstOutlet; arc < firstLane; arc++) dearest = Math.max(dearest, Math.abs(cost[arc]));
  for (let arc = firstLane; arc < cost.length; arc++) dearest = Math.max(dearest, -cost[arc]);
  return dearest;
}

const kernel = compiled({ leaveOutIdle, readPrices, dearestDetour });

const meanOf = (counts: Int32Array): number => counts.reduce((sum, count) => sum + count, 0) / counts.length || 0;
