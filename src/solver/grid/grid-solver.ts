/**
 * The tuned path for grids, from first estimate to final prices.
 *
 * Unmet demand is charged a penalty, so every grid has a plan. The penalty starts just above the ordinary costs, where
 * it takes few digits from them, and rises only while a search shows that more could be delivered.
 */
import { decimalFactor, LARGEST_COST } from "../arithmetic";
import type { ReportProgress } from "../contract";
import { FULL } from "../simplex/arcs";
import type { GridOutcome } from "./answer";
import { coarsen } from "./coarse";
import { findBottleneck, FlowList, type Flows } from "./flows";
import type { Grid, Prices } from "./grid";
import { GridSimplex, type Refine } from "./grid-simplex";
import { sharpen } from "./sharpen";
import { Sample } from "./sample";
import { refuseSize } from "./working-set";

/** A coarse grid is solved well enough once a pass picks fewer lanes than this for each node. */
const COARSE_TOLERANCE = 0.1;
/** A coarse grid with no longer side than this gains too little from a coarser one. */
const COARSEST_LINES = 400;
/** The share of the work that goes into the estimate. */
const ESTIMATE_SHARE = 0.25;
/** Costs are sampled again once this share of the rows has changed. */
const STALE_SAMPLE = 0.02;
/** Rounding must stay below this share of the last decimal place of the costs. */
const LAST_PLACE_SHARE = 1e-3;

/** What a caller can add to a first solve. */
export interface Start {
  /** Prices near the optimal ones, in place of those from coarser grids. */
  readonly estimate?: Prices;
  readonly refine?: Refine;
}

/** Solves grids of one shape one after another, each from the tree that the last one ended on. */
export class GridSolver {
  private kept: GridSimplex | undefined;
  private firstPenalty = 1;
  private editsSinceSample = 0;

  /**
   * A caller who changes one array of costs in place may keep `changedRows`, by marking each row it touches with 1.
   * Only those rows are then read again, and the marks are cleared.
   */
  constructor(private readonly changedRows?: Uint8Array) {}

  solve(grid: Grid, report: ReportProgress, start: Start = {}): GridOutcome {
    let method = "warm";
    let solver = this.kept;
    // An error part of the way through leaves nothing worth keeping.
    this.kept = undefined;
    if (solver) {
      solver.reload(grid, this.changedRows);
      this.editsSinceSample += this.changedRows?.reduce((count, mark) => count + mark, 0) ?? Infinity;
      if (this.editsSinceSample > STALE_SAMPLE * grid.rows) this.takeSample(grid);
    } else {
      const sample = this.takeSample(grid);
      const estimate =
        start.estimate ?? estimatePrices(grid, sample, this.firstPenalty, (done) => report(ESTIMATE_SHARE * done));
      method = estimate ? "coarse-to-fine" : "working-set";
      solver = seeded(grid, sample, estimate, start.refine);
    }
    this.changedRows?.fill(0);

    const reportRest = (done: number): void => report(ESTIMATE_SHARE + (1 - ESTIMATE_SHARE) * done);
    for (let penalty = this.firstPenalty; penalty <= LARGEST_COST; penalty *= 100) {
      const outcome = solveWithPenalty(solver, penalty, reportRest);
      if (!outcome) continue;
      this.kept = solver;
      return { ...outcome, algorithm: `network-simplex/${method}` };
    }
    return refuseSize();
  }

  private takeSample(grid: Grid): Sample {
    const sample = new Sample(grid);
    // A power of ten, so that it adds no decimal places to the prices.
    this.firstPenalty = Number(`1e${Math.ceil(Math.log10(2.5 * sample.ordinaryCost))}`);
    this.editsSinceSample = 0;
    return sample;
  }
}

function seeded(grid: Grid, sample: Sample, estimate: Prices | undefined, refine?: Refine): GridSimplex {
  const solver = new GridSimplex(grid);
  solver.seed(estimate ?? { row: new Float64Array(grid.rows), column: new Float64Array(grid.columns) }, sample, refine);
  return solver;
}

const outletCosts = ({ rows, columns }: Grid, penalty: number): Float64Array =>
  new Float64Array(rows + columns).fill(penalty, rows);

/** Prices from a coarser grid, which gets its own start from a coarser one still. */
function estimatePrices(grid: Grid, sample: Sample, penalty: number, report: ReportProgress): Prices | undefined {
  const coarse = coarsen(grid, sample.ordinaryCost);
  if (!coarse) return undefined;
  const coarseSample = new Sample(coarse.grid);
  const isSmall = Math.max(coarse.grid.rows, coarse.grid.columns) <= COARSEST_LINES;
  const estimate = isSmall
    ? undefined
    : estimatePrices(coarse.grid, coarseSample, penalty, (done) => report(ESTIMATE_SHARE * done));
  const solver = seeded(coarse.grid, coarseSample, estimate);
  const tolerated = COARSE_TOLERANCE * (coarse.grid.rows + coarse.grid.columns);
  solver.optimise(outletCosts(coarse.grid, penalty), tolerated, report);
  return coarse.refine(solver.prices());
}

/** `undefined` if the penalty is too low to deliver all that can be delivered. */
function solveWithPenalty(
  solver: GridSimplex,
  penalty: number,
  report: ReportProgress,
): Omit<GridOutcome, "algorithm"> | undefined {
  const { grid } = solver.set;
  const outletCost = outletCosts(grid, penalty);
  solver.optimise(outletCost, 0, report);
  let flows = flowsOf(solver);
  let bottleneck = findBottleneck(grid, flows);
  if (!bottleneck) return undefined;

  let prices = solver.prices();
  const resolution = (): number => resolutionFor(grid, flowsOf(solver));
  if (isBlurred(grid, flows, solver.uncertainty())) {
    prices = sharpen(solver, outletCost, resolution, () => report(0));
    flows = flowsOf(solver);
    bottleneck = findBottleneck(grid, flows);
  }
  return bottleneck && { flows, prices, bottleneck, basicCosts: basicCosts(solver, outletCost) };
}

function flowsOf({ set, simplex }: GridSimplex): Flows {
  const { grid, firstLane } = set;
  const { from, to, capacity, state, count, nodeCount } = set.arcs;
  const list = new FlowList(grid, grid.capacity ? count - firstLane : nodeCount);
  for (let arc = firstLane; grid.capacity && arc < count; arc++) {
    if (state[arc] === FULL) list.add(from[arc], to[arc] - grid.rows, capacity[arc]);
  }
  for (let node = 0; node < nodeCount; node++) {
    const arc = simplex.tree.arc[node];
    if (arc >= firstLane) list.add(from[arc], to[arc] - grid.rows, simplex.flowAbove(node));
  }
  return list.sorted();
}

function basicCosts({ set, simplex }: GridSimplex, outletCost: Float64Array): Float64Array {
  const costs = new Float64Array(outletCost.length);
  for (let node = 0; node < costs.length; node++) {
    const arc = simplex.tree.arc[node];
    costs[node] = arc >= set.firstLane ? set.arcs.cost[arc] : arc === set.outlet(node) ? outletCost[node] : 0;
  }
  return costs;
}

/** If every cost is a decimal, an error well inside its last place hides nothing. That takes a pass, so it is asked last. */
function isBlurred(grid: Grid, flows: Flows, uncertainty: number): boolean {
  return (
    uncertainty > resolutionFor(grid, flows) && uncertainty * (decimalFactor(grid.cost) ?? Infinity) > LAST_PLACE_SHARE
  );
}

/**
 * How finely reduced costs must be known: well inside 1e-9 of the plan's mean cost and of its typical one, since a
 * keep-out lane in use swamps the mean, and well inside the last place of short decimals.
 */
function resolutionFor({ cost, columns }: Grid, { row, column, units }: Flows): number {
  const size = new Float64Array(units.length);
  let spent = 0;
  let moved = 0;
  for (let index = 0; index < size.length; index++) {
    size[index] = Math.abs(cost[row[index] * columns + column[index]]);
    spent += size[index] * units[index];
    moved += units[index];
  }
  const step = Math.ceil(size.length / 64);
  const some = Float64Array.from({ length: size.length / step }, (_, index) => size[index * step]);
  const factor = decimalFactor(some) ?? Infinity;
  const charged = some.filter((value) => value > 0).sort();
  const typical = Math.min(spent / moved || 0, charged[charged.length >> 2] ?? Infinity);
  return Math.min(2e-10 * typical, factor <= 1e6 ? LAST_PLACE_SHARE / factor : Infinity);
}
