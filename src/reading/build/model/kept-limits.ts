/** Whether every plan for a problem keeps to a constraint on the user's own decision cells. */
import { laneFrom, laneTo, type Place, type Problem } from "../../../planning/problem";
import type { Draft } from "../../draft";
import { Findings } from "../../findings";
import { Evaluator } from "../../formulas/evaluator";
import { relationsOf } from "../../formulas/relations";
import type { Constraint } from "../../formulas/saved-solver";
import { type Interval, readRows, type Row } from "./rows";
import { laneCell } from "../../origins";
import type { Book } from "../../sheets/book";

type Span = readonly [least: number, most: number];
type Sum = ReadonlyMap<number, number>;

export class KeptLimits {
  private readonly evaluator: Evaluator;
  /** By decision cell. A closed lane has none. */
  private readonly lanes = new Map<number, Span>();
  /** What each sum of decision cells that the problem limits can come to. */
  private readonly sums = new Map<string, Span>();

  constructor(book: Book, { problem, origins }: Draft) {
    this.evaluator = new Evaluator(book, origins.decisions);
    const { lanes, places } = problem;
    const ends = places.map(() => ({ sent: new Map<number, number>(), received: new Map<number, number>() }));
    for (const lane of lanes.cost.keys()) {
      const capacity = lanes.capacity?.[lane] ?? Infinity;
      if (lanes.cost[lane] === Infinity || capacity === 0) continue;
      const cell = this.evaluator.indexOf(laneCell(origins.lanes, lane, "decision"));
      const [from, to] = [laneFrom(lanes, lane), laneTo(lanes, lane)];
      this.lanes.set(cell, [lanes.minimum?.[lane] ?? 0, Math.min(capacity, mostAtEnds(problem, from, to))]);
      ends[from].sent.set(cell, 1);
      ends[to].received.set(cell, 1);
    }
    if (problem.kind !== "network")
      this.limit(new Map([...this.lanes.keys()].map((cell) => [cell, 1])), spanOfAll(places));
    places.forEach((place, index) => {
      const { sent, received } = ends[index];
      const net = new Map([...sent, ...negative(received)]);
      const span = spanOf(place);
      if (place.role === "transit") for (const side of [sent, received]) this.limit(side, span);
      this.limit(place.role === "demand" ? negative(net) : net, place.role === "transit" ? [0, 0] : span);
    });
  }

  async keeps(constraint: Constraint): Promise<boolean> {
    const { evaluator } = this;
    const relations = await evaluator.loading(() => relationsOf(evaluator, new Findings(), constraint));
    if (relations.some(({ left, right }) => left.trouble ?? right.trouble)) return false;
    const read = readRows(relations, evaluator.variables.length);
    if (!read) return false;
    const { rows, bounds } = read;
    return (
      bounds.every((bound, cell) => holds(bound, this.lanes.get(cell) ?? [0, 0])) &&
      rows.every((row) => !row.earlier && holds(row, this.spanOfRow(row)))
    );
  }

  private limit(sum: Sum, [least, most]: Span): void {
    this.sums.set(keyOf(sum), [least, most]);
    this.sums.set(keyOf(negative(sum)), [-most, -least]);
  }

  private spanOfRow({ signs }: Row): Span {
    const open = new Map([...signs].filter(([cell]) => this.lanes.has(cell)));
    let [least, most] = [0, 0];
    for (const [cell, sign] of open) {
      const [low, high] = this.lanes.get(cell) ?? [0, 0];
      least += sign > 0 ? low : -high;
      most += sign > 0 ? high : -low;
    }
    const [low, high] = this.sums.get(keyOf(open)) ?? [least, most];
    return [Math.max(low, least), Math.min(high, most)];
  }
}

const negative = (sum: Sum): Sum => new Map([...sum].map(([cell, sign]) => [cell, -sign]));
const keyOf = (sum: Sum): string => [...sum].sort(([a], [b]) => a - b).join();

function spanOf({ amount, sign, minimum = 0, penalty }: Place): Span {
  const required = (sign === "exactly" || sign === "atLeast") && penalty === undefined;
  return [required ? amount : minimum, sign === "atLeast" ? Infinity : amount];
}

/** Where nothing passes through, all that is sent is also all that is received. */
function spanOfAll(places: readonly Place[]): Span {
  const total = (role: string, end: 0 | 1): number =>
    places.reduce((sum, place) => sum + (place.role === role ? spanOf(place)[end] : 0), 0);
  return [Math.max(total("supply", 0), total("demand", 0)), Math.min(total("supply", 1), total("demand", 1))];
}

/** Where nothing passes through, a lane carries no more than either of its ends allows. */
function mostAtEnds({ places, kind }: Problem, from: number, to: number): number {
  return kind === "network" ? Infinity : Math.min(spanOf(places[from])[1], spanOf(places[to])[1]);
}

function holds({ low, high }: Interval, [least, most]: Span): boolean {
  const slack = (value: number): number => 1e-9 * Math.max(1, Math.abs(value));
  return (!low || least >= low.value - slack(low.value)) && (!high || most <= high.value + slack(high.value));
}
