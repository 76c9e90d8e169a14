/** Whether a list of arcs is a grid with some of its cells closed, and that grid. */

/** Crossovers: the plain simplex is as quick on fewer arcs, or where fewer of the grid's lanes are open. */
export const FEWEST_ARCS = 5000;
const LEAST_DENSITY = 0.1;

/** An arc with an infinite cost or a capacity of 0 is closed, and does not count. */
export interface ArcList {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  readonly capacity?: Float64Array;
}

/** Which nodes would be the grid's rows and columns. */
export interface Lines {
  /** By node: its row or its column, or -1. */
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly rows: number;
  readonly columns: number;
  /** A node whose arcs feed the rows, and are no lanes; or -1. */
  readonly hub: number;
}

/**
 * The grid's costs, and its capacities if any can bind: a column takes no more than its `mostTaken`. `undefined` if the
 * list is better left a list, or if some arc is not a lane or repeats one.
 */
export function listAsGrid(
  { from, to, cost, capacity }: ArcList,
  { row, column, rows, columns, hub }: Lines,
  mostTaken?: Float64Array,
): { cost: Float64Array; capacity?: Float64Array } | undefined {
  if (from.length < Math.max(FEWEST_ARCS, LEAST_DENSITY * rows * columns)) return undefined;
  const taken = new Bits(rows * columns);
  let laneCost: Float64Array | undefined;
  let laneCapacity: Float64Array | undefined;
  for (let arc = 0; arc < from.length; arc++) {
    const most = capacity ? capacity[arc] : Infinity;
    if (from[arc] === hub || most === 0 || cost[arc] === Infinity) continue;
    const laneRow = row[from[arc]];
    const laneColumn = column[to[arc]];
    const lane = laneRow * columns + laneColumn;
    if (laneRow < 0 || laneColumn < 0 || taken.has(lane)) return undefined;
    taken.add(lane);
    (laneCost ??= new Float64Array(rows * columns).fill(Infinity))[lane] = cost[arc];
    if (most < Infinity && (!mostTaken || most <= mostTaken[laneColumn]))
      (laneCapacity ??= new Float64Array(rows * columns).fill(Infinity))[lane] = most;
  }
  return laneCost && { cost: laneCost, capacity: laneCapacity };
}

/** Visits each open arc of a list that `listAsGrid` accepted, in order, if its cell is one of `cells`. */
export function forArcsIn(
  cells: Iterable<number>,
  { from, to, cost, capacity }: ArcList,
  { row, column, rows, columns, hub }: Lines,
  visit: (arc: number, cell: number) => void,
): void {
  const wanted = new Bits(rows * columns);
  for (const cell of cells) wanted.add(cell);
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] === hub || capacity?.[arc] === 0 || cost[arc] === Infinity) continue;
    const cell = row[from[arc]] * columns + column[to[arc]];
    if (wanted.has(cell)) visit(arc, cell);
  }
}

/** A set of cells small enough to stay in the processor's cache. */
class Bits {
  private readonly words: Int32Array;

  constructor(size: number) {
    this.words = new Int32Array(Math.ceil(size / 32));
  }

  add(index: number): void {
    this.words[index >> 5] |= 1 << index;
  }

  has(index: number): boolean {
    return (this.words[index >> 5] & (1 << index)) !== 0;
  }
}
