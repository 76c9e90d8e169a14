/**
 * The total as a group of inputs moves over a range. It runs in straight pieces, and bends where the plan changes.
 *
 * After an even spread of values, each gap that may hide a bend is tried again: where the straight pieces on either side
 * would meet, which finds a lone bend exactly, or else in the middle. Bends that are still not told apart when the
 * solves run out are reported as a stretch, never as a point.
 */
import type { Change, How, Target } from "../../planning/changes/change";
import { quantityOn } from "../../planning/plan";
import { type Message, firstFew, say, series } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Planned, Totals, TryAll } from "./workbench";

export interface SweepRange<Input = Target> {
  readonly target: Input;
  readonly how: How;
  readonly low: number;
  readonly high: number;
}

export interface Sweep {
  /** By rising value: the two ends, and every value tried that is not inside a straight piece. */
  readonly points: readonly SweepPoint[];
  readonly turns: readonly Turn[];
}

export interface SweepPoint extends Totals {
  readonly value: number;
}

/** The plan changes at `low`, if `high` is the same, or else somewhere between them. */
export interface Turn {
  readonly low: number;
  readonly high: number;
  /** What is different above it. */
  readonly message: Message;
}

/** For a model without lanes, it names a decision. */
export type LaneNamer = (lane: number) => Message;

type Tried = SweepPoint & Planned;

const FIRST_STEPS = 20;
/** No gap is split once it is this share of the range. */
const FINEST = 1e-4;
const NOISE = 1e-10;

/** Throws a `UserError` if the range holds a value that the inputs cannot take. */
export async function sweep<Input>(
  tryAll: TryAll<Input & Pick<Change, "how" | "value">>,
  labelOf: LaneNamer,
  range: SweepRange<Input>,
  mostSolves: number,
): Promise<Sweep> {
  const { target, how, low, high } = range;
  const step = (high - low) / FIRST_STEPS;
  let values = [low, ...Array.from({ length: FIRST_STEPS - 1 }, (_, at) => tidy(low + (at + 1) * step, step)), high];
  const points: Tried[] = [];
  while (values.length > 0 && (points.length === 0 || points.length + values.length <= mostSolves)) {
    const answers = await tryAll(
      "plan",
      values.map((value) => [{ ...target, how, value }]),
    );
    for (const [at, answer] of answers.entries()) {
      if (answer.status === "failed") throw new UserError(answer.reason);
      points.push({ ...answer, value: values[at] });
    }
    points.sort((a, b) => a.value - b.value);
    values = nextValues(points, FINEST * (high - low));
  }
  const shown = points.filter((_, at) => !isStraightAt(points, at));
  return {
    points: shown.map(({ value, status, objective, shortfall }) => ({ value, status, objective, shortfall })),
    turns: turnsOf(labelOf, points),
  };
}

/** Rounds away the noise of arithmetic on numbers that are `scale` apart. */
function tidy(value: number, scale: number): number {
  return Number(value.toFixed(Math.min(100, Math.max(0, 10 - Math.ceil(Math.log10(scale))))));
}

const MEASURES = [({ objective }: Totals): number => objective ?? 0, ({ shortfall }: Totals): number => shortfall];

type Measure = (typeof MEASURES)[number];

const slope = (measure: Measure, a: SweepPoint, b: SweepPoint): number =>
  (measure(b) - measure(a)) / (b.value - a.value);

/** Whether the point lies on the line between its neighbours, or like them has no plan. */
function isStraightAt(points: readonly SweepPoint[], at: number): boolean {
  if (at <= 0 || at >= points.length - 1) return false;
  const three = points.slice(at - 1, at + 2);
  const [before, point, after] = three;
  if (three.some(({ objective }) => objective === null)) return three.every(({ status }) => status === point.status);
  const reach = Math.max(point.value - before.value, after.value - point.value);
  return MEASURES.every((measure) => {
    const bend = Math.abs(slope(measure, point, after) - slope(measure, before, point));
    return bend * reach <= NOISE * Math.max(...three.map((each) => Math.abs(measure(each))));
  });
}

/** Whether nothing changes between this point and the next. */
function isSettled(points: readonly SweepPoint[], gap: number): boolean {
  if (gap < 0 || gap >= points.length - 1) return false;
  const [start, end] = [points[gap], points[gap + 1]];
  if (start.objective === null || end.objective === null) return start.status === end.status;
  return isStraightAt(points, gap) || isStraightAt(points, gap + 1);
}

function nextValues(points: readonly SweepPoint[], finest: number): number[] {
  return points.slice(0, -1).flatMap(({ value: start }, gap) => {
    const end = points[gap + 1].value;
    if (isSettled(points, gap) || end - start <= finest) return [];
    const meeting = tidy(meetingPoint(points, gap), end - start);
    const margin = finest / 100;
    return [meeting > start + margin && meeting < end - margin ? meeting : tidy((start + end) / 2, end - start)];
  });
}

/** Where the straight pieces on either side of a gap would meet; not a finite number if there are not two. */
function meetingPoint(points: readonly SweepPoint[], gap: number): number {
  if (!isSettled(points, gap - 1) || !isSettled(points, gap + 1)) return NaN;
  const [before, start, end, after] = points.slice(gap - 1, gap + 3);
  if (start.objective === null || end.objective === null) return NaN;
  const [total, shortfall] = MEASURES;
  const measure = slope(shortfall, before, start) === 0 && slope(shortfall, end, after) !== 0 ? shortfall : total;
  const [left, right] = [slope(measure, before, start), slope(measure, end, after)];
  return start.value + (measure(end) - measure(start) - right * (end.value - start.value)) / (left - right);
}

function turnsOf(labelOf: LaneNamer, points: readonly Tried[]): Turn[] {
  const turns: Turn[] = [];
  for (let first = 0; first < points.length - 1; first++) {
    let last = first;
    while (last < points.length - 1 && !isSettled(points, last)) last++;
    const isBend = first > 0 && points[first].objective !== null && !isStraightAt(points, first);
    if (last === first && !isBend) continue;
    const [below, above] = [points[Math.max(0, first - 1)], points[Math.min(points.length - 1, last + 1)]];
    turns.push({ low: points[first].value, high: points[last].value, message: describeTurn(labelOf, below, above) });
    first = last;
  }
  return turns;
}

function describeTurn(labelOf: LaneNamer, below: Tried, above: Tried): Message {
  if (above.objective === null) return say`Above this there is no plan.`;
  if (below.objective === null) return say`Below this there is no plan.`;
  const onlyIn = ({ shipments }: Tried, other: Tried): Message[] =>
    Array.from(shipments.lane)
      .filter((lane) => quantityOn(other.shipments, lane) === 0)
      .map(labelOf);
  const [opened, dropped] = [onlyIn(above, below), onlyIn(below, above)];
  const sentences: Message[] = [];
  if (below.shortfall === 0 && above.shortfall > 0) sentences.push(say`Above this, demand goes short.`);
  if (below.shortfall > 0 && above.shortfall === 0) sentences.push(say`Below this, demand goes short.`);
  if (opened.length > 0) sentences.push(say`The plan starts to use ${firstFew(opened, 2)}.`);
  if (dropped.length > 0) sentences.push(say`The plan stops using ${firstFew(dropped, 2)}.`);
  return sentences.length > 0
    ? say`${series(sentences, "sentences")}`
    : say`The same lanes share the load differently.`;
}
