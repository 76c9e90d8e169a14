/**
 * Groups the rows, or the columns, whose costs are alike. A grid has no map, so each line is placed by its costs to a
 * few landmarks on the other side, and the lines are halved again and again along the direction in which they spread.
 */
import { compiled } from "../kernel/compiled";
import { type Int, truncate } from "../kernel/int";
import type { Grid } from "./grid";
import { costsAt } from "./passes";
import { countUpTo, positiveIndices } from "../indices";
import { scramble } from "../scramble";

const LANDMARKS = 8;
/** The spread of a part is judged from this many of its lines. */
const PROBES = 6;

/** The rows or the columns. The lane between `line` and `other` is `line * stride + other * otherStride`. */
export interface Side {
  readonly areRows: boolean;
  readonly amount: Float64Array;
  readonly stride: number;
  readonly otherCount: number;
  readonly otherStride: number;
}

export function sidesOf({ rows, columns, supply, demand }: Grid): [Side, Side] {
  return [
    { areRows: true, amount: supply, stride: columns, otherCount: columns, otherStride: 1 },
    { areRows: false, amount: demand, stride: 1, otherCount: rows, otherStride: columns },
  ];
}

/** The lines that have an amount, cluster by cluster. */
export interface Clusters {
  readonly members: Int32Array;
  /** Where each cluster begins in `members`; then the number of members. */
  readonly starts: Int32Array;
}

/** No cluster has more than `size` lines. Costs above `ordinaryCost` say nothing about where a line lies. */
export function cluster(cost: Float64Array, side: Side, size: number, ordinaryCost: number): Clusters {
  const members = positiveIndices(side.amount);
  const splitter = new Splitter(size === 1 ? new Float64Array(0) : landmarkCosts(cost, side), members, size);
  const count = kernel.splitAll(splitter, ordinaryCost);
  return { members, starts: splitter.starts.subarray(0, count + 1) };
}

/** Whether lines in one cluster are clearly more alike than lines taken at random, judged on lanes not used to group them. */
export function areAlike(cost: Float64Array, side: Side, { members, starts }: Clusters, ordinaryCost: number): boolean {
  let key = 0;
  const draw = (count: number): number => Math.floor(scramble(key++) * count);
  const { stride, otherStride } = side;
  const within = { total: 0, count: 0 };
  const across = { total: 0, count: 0 };
  const compare = (tally: typeof within, line: number, partner: number, first: number, second: number): void => {
    const own = cost[line * stride + first] - cost[line * stride + second];
    const difference = Math.abs(own - cost[partner * stride + first] + cost[partner * stride + second]);
    if (!(difference <= 4 * ordinaryCost)) return;
    tally.total += difference;
    tally.count++;
  };
  for (let trial = 0; trial < 4000 && within.count < 200; trial++) {
    const index = draw(starts.length - 1);
    const place = starts[index];
    if (!(starts[index + 1] > place + 1)) continue;
    const first = draw(side.otherCount) * otherStride;
    const second = draw(side.otherCount) * otherStride;
    compare(within, members[place], members[place + 1], first, second);
    compare(across, members[place], members[draw(members.length)], first, second);
  }
  return within.total / within.count < (0.75 * across.total) / across.count;
}

/** By line, its costs to the landmarks. */
function landmarkCosts(cost: Float64Array, { amount, areRows, otherCount }: Side): Float64Array {
  const landmarks = {
    line: new Int32Array(LANDMARKS).map((_, axis) => ((axis + scramble(axis)) * otherCount) / LANDMARKS),
    stride: 1,
  };
  const lines = { line: countUpTo(amount.length), stride: LANDMARKS };
  return areRows ? costsAt(cost, otherCount, lines, landmarks) : costsAt(cost, amount.length, landmarks, lines);
}

/** Returns the number of clusters. */
function splitAll(splitter: Splitter, ordinaryCost: number): Int {
  const { position, members } = splitter;
  for (let first = 0; first < position.length; first += LANDMARKS) centre(position, first, ordinaryCost);
  if (members.length > 0) splitter.split(0, members.length);
  return splitter.count;
}

/** Takes a line's mean off its costs to the landmarks: a charge on all its lanes does not change which it prefers. */
function centre(position: Float64Array, first: Int, ordinaryCost: number): void {
  let sum: number = 0;
  let known = 0;
  for (let place = first; place < first + LANDMARKS; place++) {
    if (!(Math.abs(position[place]) <= 2 * ordinaryCost)) continue;
    sum += position[place];
    known++;
  }
  const mean = sum / known;
  for (let place = first; place < first + LANDMARKS; place++) {
    position[place] = Math.abs(position[place]) <= 2 * ordinaryCost ? (position[place] - mean) / ordinaryCost : 0;
  }
}

class Splitter {
  readonly starts: Int32Array;
  count: Int = 0;
  /** By place in `members`: how far along the current direction that line lies. */
  private readonly key: Float64Array;
  private readonly direction: Float64Array = new Float64Array(LANDMARKS);

  constructor(
    readonly position: Float64Array,
    readonly members: Int32Array,
    private readonly size: Int,
  ) {
    this.starts = new Int32Array(members.length + 1);
    this.key = new Float64Array(members.length);
  }

  split(start: Int, end: Int): void {
    if (end - start <= this.size) {
      this.starts[++this.count] = end;
      return;
    }
    let middle = this.size === 1 ? start : this.partition(start, end, this.project(start, end) / (end - start));
    // Lines that cannot be told apart may be split anywhere.
    if (middle === start || middle === end) middle = (start + end) >> 1;
    this.split(start, middle);
    this.split(middle, end);
  }

  /** Sets the keys along the line between two members far apart, and returns their sum. */
  private project(start: Int, end: Int): number {
    const { position, members, key, direction } = this;
    const one = this.farthestFrom(members[start], start, end);
    const other = this.farthestFrom(one, start, end);
    for (let axis = 0; axis < LANDMARKS; axis++) {
      direction[axis] = position[one * LANDMARKS + axis] - position[other * LANDMARKS + axis];
    }
    let sum: number = 0;
    for (let place = start; place < end; place++) {
      const first = members[place] * LANDMARKS;
      let along: number = 0;
      for (let axis = 0; axis < LANDMARKS; axis++) along += position[first + axis] * direction[axis];
      key[place] = along;
      sum += along;
    }
    return sum;
  }

  private farthestFrom(origin: Int, start: Int, end: Int): Int {
    const { position, members } = this;
    let farthest = origin;
    let most: number = 0;
    for (let place = start, step = truncate(Math.ceil((end - start) / PROBES)); place < end; place += step) {
      let distance: number = 0;
      for (let axis = 0; axis < LANDMARKS; axis++) {
        const gap = position[members[place] * LANDMARKS + axis] - position[origin * LANDMARKS + axis];
        distance += gap * gap;
      }
      if (distance <= most) continue;
      most = distance;
      farthest = members[place];
    }
    return farthest;
  }

  /** Moves the lines with keys below `bar` to the front, with no branch to mispredict, and returns where they end. */
  private partition(start: Int, end: Int, bar: number): Int {
    const { key, members } = this;
    let middle = start;
    for (let place = start; place < end; place++) {
      const line = members[place];
      members[place] = members[middle];
      members[middle] = line;
      middle += Number(key[place] < bar);
    }
    return middle;
  }
}

const kernel = compiled({ splitAll });
