/**
 * A smaller grid that stands for a large one: like rows become one row, and like columns one column. Its prices
 * are close to the large grid's, so they tell which lanes matter there (after Mérigot, 2011, and Schmitzer, 2016).
 */
import { compiled } from "../kernel/compiled";
import { areAlike, cluster, type Clusters, sidesOf } from "./clusters";
import { capacityUnits, type Grid, type Prices } from "./grid";
import { columnPricesFrom, costsAt, rowPricesFrom } from "./passes";

/** Crossovers, measured with `npm run bench`. */
const SMALLEST_LANES = 5000;
const SMALLEST_LINES = 150;
/** When one side is this many times as long as the other, only that side is clustered. */
const LOPSIDED = 4;
const CLUSTER_SIZE = { both: 4, alone: 6 };

export interface CoarseGrid {
  readonly grid: Grid;
  /** Estimates the large grid's prices from the small one's. */
  refine(prices: Prices): Prices;
}

/** `undefined` if the grid is small, or its costs have no pattern that a smaller grid would keep. */
export function coarsen(fine: Grid, ordinaryCost: number): CoarseGrid | undefined {
  const { rows, columns, cost } = fine;
  if (rows * columns <= SMALLEST_LANES || Math.max(rows, columns) <= SMALLEST_LINES) return undefined;
  const clusterSize = (own: number, other: number): number =>
    own * LOPSIDED < other ? 1 : other * LOPSIDED < own ? CLUSTER_SIZE.alone : CLUSTER_SIZE.both;
  const [rowSide, columnSide] = sidesOf(fine);
  const columnClusters = cluster(cost, columnSide, clusterSize(columns, rows), ordinaryCost);
  // Where one side is far longer, any fair sample of it prices the short side well, alike or not.
  if (
    clusterSize(columns, rows) === clusterSize(rows, columns) &&
    !areAlike(cost, columnSide, columnClusters, ordinaryCost)
  ) {
    return undefined;
  }
  const rowClusters = cluster(cost, rowSide, clusterSize(rows, columns), ordinaryCost);
  if (rowClusters.members.length === 0 || columnClusters.members.length === 0) return undefined;

  const coarseRows = summarise(rowClusters, fine.supply, fine.plenty);
  const coarseColumns = summarise(columnClusters, fine.demand, fine.plenty);
  return {
    grid: subgrid(fine, coarseRows, coarseColumns),
    refine: (prices) => finePrices(fine, coarseRows, coarseColumns, prices),
  };
}

/** For each cluster, the line that speaks for it, in the grid's order, and the amount of the whole cluster. */
export interface Leaders {
  readonly line: Int32Array;
  readonly amount: Float64Array;
  /** How many lines like the leader the cluster is worth. */
  readonly weight: Float64Array;
}

export function summarise(clusters: Clusters, fineAmount: Float64Array, plenty: number): Leaders {
  const count = clusters.starts.length - 1;
  const leaders = { line: new Int32Array(count), amount: new Float64Array(count), weight: new Float64Array(count) };
  kernel.findLeaders(clusters, fineAmount, plenty, leaders);
  return leaders;
}

function findLeaders(
  clusters: Readonly<Clusters>,
  fineAmount: Readonly<Float64Array>,
  plenty: number,
  leaders: Leaders,
): void {
  const { members, starts } = clusters;
  const count = starts.length - 1;
  const clusterLed = new Int32Array(fineAmount.length).fill(-1);
  const sum = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    let leader = members[starts[index]];
    for (let place = starts[index]; place < starts[index + 1]; place++) {
      sum[index] += fineAmount[members[place]];
      if (fineAmount[members[place]] > fineAmount[leader]) leader = members[place];
    }
    clusterLed[leader] = index;
  }
  for (let line = 0, index = 0; index < count; line++) {
    if (clusterLed[line] < 0) continue;
    leaders.line[index] = line;
    leaders.weight[index] = sum[clusterLed[line]] / fineAmount[line];
    leaders.amount[index++] = Math.min(sum[clusterLed[line]], plenty);
  }
}

export function subgrid(fine: Grid, rows: Leaders, columns: Leaders): Grid {
  const [rowCount, columnCount] = [rows.line.length, columns.line.length];
  const cost = costsAt(
    fine.cost,
    fine.columns,
    { line: rows.line, stride: columnCount },
    { line: columns.line, stride: 1 },
  );
  const capacity = fine.capacity && new Float64Array(cost.length);
  for (let row = 0, lane = 0; capacity && row < rowCount; row++) {
    for (let column = 0; column < columnCount; column++) {
      const weight = rows.weight[row] * columns.weight[column];
      capacity[lane++] = Math.ceil(capacityUnits(fine, rows.line[row] * fine.columns + columns.line[column]) * weight);
    }
  }
  const { plenty } = fine;
  const amounts = { supply: rows.amount, demand: columns.amount, factor: 1, exact: true, plenty };
  return { rows: rowCount, columns: columnCount, cost, capacity, ...amounts };
}

/** Each column, and then each row, gets the highest price that leaves no lane to a priced line a negative reduced cost. */
function finePrices(
  { rows, columns, cost }: Grid,
  leadingRows: Leaders,
  leadingColumns: Leaders,
  coarse: Prices,
): Prices {
  const highest = coarse.column.reduce((most, price) => Math.max(most, price));
  const column =
    leadingColumns.line.length === columns
      ? coarse.column
      : columnPricesFrom(cost, columns, leadingRows.line, coarse.row, highest);
  return { row: leadingRows.line.length === rows ? coarse.row : rowPricesFrom(cost, rows, column), column };
}

const kernel = compiled({ findLeaders });
