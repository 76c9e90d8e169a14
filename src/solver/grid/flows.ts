/** A plan on a grid, and what holds it back when it cannot meet the demand. */
import { capacityUnits, type Grid } from "./grid";
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { countingSort } from "../order-by";

/** With full-precision amounts, this share of an amount is a speck left by rounding. */
export const SPECK = 1e-11;

/** The lanes that carry anything, in row-major order. */
export interface Flows {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly units: Float64Array;
}

/** Collects flows in any order, and leaves out specks. */
export class FlowList {
  private count = 0;
  private readonly row: Int32Array;
  private readonly column: Int32Array;
  private readonly units: Float64Array;

  constructor(
    private readonly grid: Grid,
    most: number,
  ) {
    this.row = new Int32Array(most);
    this.column = new Int32Array(most);
    this.units = new Float64Array(most);
  }

  add(row: number, column: number, units: number): void {
    const { exact, supply, demand, columns } = this.grid;
    if (units === 0) return;
    if (
      !exact &&
      units <= SPECK * Math.min(supply[row], demand[column], capacityUnits(this.grid, row * columns + column))
    )
      return;
    this.row[this.count] = row;
    this.column[this.count] = column;
    this.units[this.count++] = units;
  }

  sorted(): Flows {
    const { grid, count, row, column, units } = this;
    const flows = { row: row.slice(0, count), column: column.slice(0, count), units: new Float64Array(count) };
    kernel.sortFlows({ row, column, units }, grid.rows, grid.columns, flows);
    return flows;
  }
}

/** `flows` comes with the rows and columns of the first of `unsorted`, and leaves with those flows in row-major order. */
function sortFlows(unsorted: Readonly<Flows>, rows: Int, columns: Int, flows: Flows): void {
  const order = countingSort(flows.row, rows, countingSort(flows.column, columns, new Int32Array(0)));
  for (let place = 0; place < order.length; place++) {
    flows.row[place] = unsorted.row[order[place]];
    flows.column[place] = unsorted.column[order[place]];
    flows.units[place] = unsorted.units[order[place]];
  }
}

const kernel = compiled({ sortFlows });

/** Whether `used` leaves more of `amount` than rounding could. */
function fallsShort({ exact }: Grid, used: number, amount: number): boolean {
  return used < (exact ? amount : amount * (1 - 20 * SPECK));
}

function shortLines(grid: Grid, line: Int32Array, units: Float64Array, amount: Float64Array): number[] {
  const used = new Float64Array(amount.length);
  for (let index = 0; index < units.length; index++) used[line[index]] += units[index];
  const short: number[] = [];
  for (let index = 0; index < used.length; index++) if (fallsShort(grid, used[index], amount[index])) short.push(index);
  return short;
}

/**
 * Marks the columns that go short, and all those that could give them something up. None is marked if all demand is
 * met. Returns `undefined` if the search meets spare supply, because then more could be delivered.
 */
export function findBottleneck(grid: Grid, flows: Flows): Uint8Array | undefined {
  const { rows, columns, cost } = grid;
  const marked = new Uint8Array(columns);
  const queue = shortLines(grid, flows.column, flows.units, grid.demand);
  if (queue.length === 0) return marked;
  const hasSpare = new Set(shortLines(grid, flows.row, flows.units, grid.supply));
  if (hasSpare.size === 0) return marked.fill(1);

  const shipsTo: number[][] = Array.from({ length: rows }, () => []);
  const full = new Set<number>();
  flows.units.forEach((units, index) => {
    const lane = flows.row[index] * columns + flows.column[index];
    shipsTo[flows.row[index]].push(flows.column[index]);
    if (!fallsShort(grid, units, capacityUnits(grid, lane))) full.add(lane);
  });
  for (const column of queue) marked[column] = 1;
  const unreached = Int32Array.from(shipsTo.keys());
  let unreachedCount = rows;
  for (const column of queue) {
    for (let place = unreachedCount - 1; place >= 0; place--) {
      const row = unreached[place];
      const lane = row * columns + column;
      if (cost[lane] === Infinity || capacityUnits(grid, lane) === 0 || full.has(lane)) continue;
      if (hasSpare.has(row)) return undefined;
      unreached[place] = unreached[--unreachedCount];
      for (const other of shipsTo[row]) {
        if (!marked[other]) queue.push(other);
        marked[other] = 1;
      }
    }
  }
  return marked;
}
