/** How many lanes each row and column brings to the working set in a pass. The figures are from the benchmark. */
import { compiled } from "../kernel/compiled";
import { type Int, truncate } from "../kernel/int";
import { scramble } from "../scramble";
import { type Side, sidesOf } from "./clusters";
import type { Grid } from "./grid";
import type { Quotas } from "./lane-picker";

/** At the start, on a square grid and on one with a side over four times the other; and in each later pass. */
const FIRST = { square: 8, lopsided: 4 };
const LATER = 3;
/** More, for each lane beyond the first that capacities will make a line use. */
const PER_EXTRA_LANE = { first: 1.5, later: 0.25 };
/** After this many passes, each picks twice as many as the last, up to a limit. */
const PATIENCE = 5;
const MOST_DOUBLINGS = 4;
/** A line's capacities are judged from this many of its lanes. */
const PROBES = 8;

export class QuotaRule {
  /** By line: how many lanes beyond the first its amount will fill, given their capacities. */
  private readonly extra: { readonly row: Int32Array; readonly column: Int32Array };
  private readonly lopsided: boolean;

  constructor(private readonly grid: Grid) {
    const { rows, columns } = grid;
    const [rowSide, columnSide] = sidesOf(grid);
    this.lopsided = Math.max(rows, columns) > 4 * Math.min(rows, columns);
    // The many short lines of a lopsided grid pick enough lanes for the few long ones too.
    this.extra = {
      row: this.lopsided && rows < columns ? new Int32Array(rows) : extraLanes(grid, rowSide),
      column: this.lopsided && columns < rows ? new Int32Array(columns) : extraLanes(grid, columnSide),
    };
  }

  first(): Quotas {
    return this.quotas(this.lopsided ? FIRST.lopsided : FIRST.square, PER_EXTRA_LANE.first);
  }

  later(pass: number): Quotas {
    return this.quotas(LATER << Math.min(Math.max(pass - PATIENCE, 0), MOST_DOUBLINGS), PER_EXTRA_LANE.later);
  }

  private quotas(least: number, perExtraLane: number): Quotas {
    const forSide = (extra: Int32Array, most: number): Int32Array => kernel.quotasOf(extra, least, perExtraLane, most);
    return { row: forSide(this.extra.row, this.grid.columns), column: forSide(this.extra.column, this.grid.rows) };
  }
}

function quotasOf(extra: Readonly<Int32Array>, least: Int, perExtraLane: number, most: Int): Int32Array {
  const quota = new Int32Array(extra.length);
  for (let line = 0; line < quota.length; line++)
    quota[line] = Math.min(most, least + truncate(perExtraLane * extra[line]));
  return quota;
}

const kernel = compiled({ quotasOf });

function extraLanes({ capacity, factor }: Grid, { amount, stride, otherCount, otherStride }: Side): Int32Array {
  const extra = new Int32Array(amount.length);
  if (!capacity) return extra;
  const probes = Int32Array.from({ length: PROBES }, (_, probe) => scramble(probe) * otherCount);
  for (let line = 0; line < amount.length; line++) {
    let share = 0;
    for (const other of probes) {
      share += Math.min(1, (capacity[line * stride + other * otherStride] * factor) / amount[line] || 1 / PROBES);
    }
    extra[line] = Math.min(otherCount, PROBES / share - 0.5);
  }
  return extra;
}
