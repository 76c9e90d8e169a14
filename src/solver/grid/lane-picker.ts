/** One pass over the grid, to find the few lanes of each row and each column with the most negative reduced costs. */
import { compiled } from "../kernel/compiled";
import { type Int, truncate } from "../kernel/int";
import { RowReader } from "../kernel/row-reader";
import { scramble } from "../scramble";
import { type Grid, type Prices, refuseCost } from "./grid";

/** Each row reads the jitter from its own place, up to this far along. */
const JITTER_SPAN = 1024;
const JITTER_SIZE = 2 ** -24;

/** How many lanes each line may pick: at least 1. */
export interface Quotas {
  readonly row: Int32Array;
  readonly column: Int32Array;
}

/** Lanes as arcs: row r is node r, and column c is node rows + c. */
export interface Picks {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  count: Int;
  largestCost: number;
}

/**
 * The best lanes that `members`, which has a bit for each lane, lacks. Sets their bits.
 * A price of -Infinity leaves its line out. Refuses invalid costs.
 */
export function pickLanes(grid: Grid, prices: Prices, quotas: Quotas, members: Int32Array): Picks {
  const lists = new Shortlists(grid, prices, quotas);
  const [from, to] = [new Int32Array(lists.places), new Int32Array(lists.places)];
  const picks = { from, to, cost: new Float64Array(lists.places), count: 0, largestCost: 0 };
  kernel.pickFromRows(lists, members, picks, (lane) => refuseCost(lane, grid.cost[lane]));
  return picks;
}

/** For each row, and then each column, the lanes with the lowest scores so far, in a heap with the worst on top. */
class Shortlists {
  readonly rows: Int;
  readonly places: Int;
  private readonly columns: Int;
  private readonly costs: RowReader;
  private readonly capacities: RowReader;
  private readonly hasCapacities: boolean;
  /** Where each line's heap begins; then where the last one ends. Places not yet taken score 0. */
  private readonly start: Int32Array;
  private readonly score: Float64Array;
  private readonly holder: Int32Array;
  private readonly cost: Float64Array;
  /** By column, the score to beat. */
  private readonly columnBar: Float64Array;
  /** Factors a hair above 1. Without them, tied costs would have every column pick the same rows. */
  private readonly jitter: Float64Array;
  private readonly hits: Int32Array;

  constructor(
    { rows, columns, cost, capacity }: Grid,
    private readonly prices: Prices,
    quotas: Quotas,
  ) {
    this.rows = rows;
    this.columns = columns;
    this.costs = new RowReader(cost, columns);
    this.capacities = new RowReader(capacity ?? cost, columns);
    this.hasCapacities = capacity !== undefined;
    this.start = kernel.heapStarts(quotas);
    this.places = this.start[rows + columns];
    this.score = new Float64Array(this.places);
    this.holder = new Int32Array(this.places);
    this.cost = new Float64Array(this.places);
    this.columnBar = new Float64Array(columns);
    this.jitter = new Float64Array(columns + JITTER_SPAN);
    this.hits = new Int32Array(columns);
  }

  fillJitter(): void {
    for (let index = 0; index < this.jitter.length; index++) this.jitter[index] = 1 + scramble(index) * JITTER_SIZE;
  }

  searchRow(row: Int, members: Int32Array, refuse: (lane: number) => void): void {
    const { rows, columns, costs, capacities, hasCapacities, columnBar, jitter, hits } = this;
    const columnPrice = this.prices.column;
    const rowPrice = this.prices.row[row];
    const shift = truncate(scramble(row) * JITTER_SPAN);
    let rowBar: number = 0;
    costs.open(row);
    const count = costs.collect(rowPrice, columnPrice, hits);
    if (hasCapacities && count > 0) capacities.open(row);
    for (let index = 0; index < count; index++) {
      const column = hits[index];
      const cost = costs.at(column);
      const score = (cost - columnPrice[column] - rowPrice) * jitter[shift + column];
      if (score >= rowBar && score >= columnBar[column]) continue;
      const lane = row * columns + column;
      if (!(cost > -Infinity)) refuse(lane);
      if (hasBit(members, lane) || (hasCapacities && capacities.at(column) === 0)) continue;
      if (score < rowBar) rowBar = this.insert(row, score, column, cost);
      if (score < columnBar[column]) columnBar[column] = this.insert(rows + column, score, row, cost);
    }
  }

  /** Rank by rank, so that neighbours in the working set belong to different lines. */
  take(members: Int32Array, picks: Picks): void {
    const { rows, columns, start } = this;
    let mostByRow = 0;
    let mostByColumn = 0;
    for (let line = 0; line < rows + columns; line++) {
      if (line < rows) mostByRow = Math.max(mostByRow, start[line + 1] - start[line]);
      else mostByColumn = Math.max(mostByColumn, start[line + 1] - start[line]);
    }
    for (let rank = 0; rank < Math.max(mostByRow, mostByColumn); rank++) {
      if (rank < mostByColumn) this.takeRank(rank, rows, rows + columns, members, picks);
      if (rank < mostByRow) this.takeRank(rank, 0, rows, members, picks);
    }
  }

  /** Picks each line's lane of that rank, counted from the good end of its heap. */
  private takeRank(rank: Int, firstLine: Int, endLine: Int, members: Int32Array, picks: Picks): void {
    const { rows, columns, start, score, holder } = this;
    for (let line = firstLine; line < endLine; line++) {
      const place = start[line + 1] - 1 - rank;
      if (place < start[line] || score[place] === 0) continue;
      const row = line < rows ? line : holder[place];
      const column = line < rows ? holder[place] : line - rows;
      const lane = row * columns + column;
      if (hasBit(members, lane)) continue;
      members[lane >>> 5] |= 1 << (lane & 31);
      picks.from[picks.count] = row;
      picks.to[picks.count] = rows + column;
      picks.cost[picks.count] = this.cost[place];
      picks.largestCost = Math.max(picks.largestCost, Math.abs(this.cost[place]));
      picks.count++;
    }
  }

  /** Takes a score that beats the line's bar, and returns the new bar. */
  private insert(line: Int, newScore: number, newHolder: Int, newCost: number): number {
    const { score, holder, cost } = this;
    const first = this.start[line];
    const end = this.start[line + 1];
    let hole = first;
    for (let child = first + 1; child < end; child = 2 * hole - first + 1) {
      if (child + 1 < end) child += Number(score[child + 1] > score[child]);
      if (score[child] <= newScore) break;
      score[hole] = score[child];
      holder[hole] = holder[child];
      cost[hole] = cost[child];
      hole = child;
    }
    score[hole] = newScore;
    holder[hole] = newHolder;
    cost[hole] = newCost;
    return score[first];
  }
}

function hasBit(bits: Int32Array, index: Int): boolean {
  return (bits[index >>> 5] & (1 << (index & 31))) !== 0;
}

function heapStarts(quotas: Readonly<Quotas>): Int32Array {
  const { row, column } = quotas;
  const start = new Int32Array(row.length + column.length + 1);
  for (let line = 0; line + 1 < start.length; line++) {
    start[line + 1] = start[line] + (line < row.length ? row[line] : column[line - row.length]);
  }
  return start;
}

function pickFromRows(
  lists: Readonly<Shortlists>,
  members: Int32Array,
  picks: Picks,
  refuse: (lane: number) => void,
): void {
  lists.fillJitter();
  for (let row = 0; row < lists.rows; row++) lists.searchRow(row, members, refuse);
  lists.take(members, picks);
}

const kernel = compiled({ heapStarts, pickFromRows });
