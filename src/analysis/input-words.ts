/** An input, and what typing in it does, in a planner's words. */
import { type Input, isCost } from "../planning/inputs";
import { laneUse, placeName, subjectLabel } from "../planning/names";
import { LaneUse, type Problem, type Subject, laneFrom, laneTo } from "../planning/problem";
import { net, tidy } from "../planning/tolerances";
import { type Message, money, say, series, signed } from "../text/message";
import type { InputPrice } from "./analysis";

const timeless = new WeakMap<Problem, Problem>();

/** The same problem, for labels that name no period. */
function withoutPeriods(problem: Problem): Problem {
  const known = timeless.get(problem) ?? { ...problem, periods: undefined };
  timeless.set(problem, known);
  return known;
}

/** The same for all the copies of one place or lane, period after period. */
function identityOf({ places, lanes }: Problem, { kind, index }: Subject): string {
  const ends = kind === "place" ? [index] : [laneFrom(lanes, index), laneTo(lanes, index)];
  return ends.map((place) => `${places[place].role}\n${places[place].name}`).join("\n");
}

/** "Supply at Leeds", "Supply at Leeds, each period", "Capacity of each of 9 lanes". */
export function inputLabel(problem: Problem, { sets }: Input): Message {
  const [{ subject }] = sets;
  if (sets.length === 1) return subjectLabel(problem, subject);
  const count = new Set(sets.map((share) => identityOf(problem, share.subject))).size;
  if (count === 1)
    return problem.periods ? say`${timelessLabel(problem, subject)}, each period` : subjectLabel(problem, subject);
  if (sets.every((share) => share.subject.field === "capacity")) return say`Capacity of each of ${count} lanes`;
  const first = timelessLabel(problem, subject);
  return count === 2 ? say`${first}, and 1 other` : say`${first}, and ${count - 1} others`;
}

function timelessLabel(problem: Problem, subject: Subject): Message {
  const use = subject.kind === "lane" ? laneUse(problem, subject.index) : LaneUse.shipment;
  if (use === LaneUse.shipment) return subjectLabel(withoutPeriods(problem), subject);
  const place = placeName(problem, laneTo(problem.lanes, subject.index));
  if (use === LaneUse.lateness) return say`Cost of lateness at ${place}`;
  return subject.field === "cost" ? say`Holding cost at ${place}` : say`Storage limit at ${place}`;
}

/** What typing another number in the input's cell does. */
export function priceSentences(input: Input, price: InputPrice): Message {
  if (isCost(input.sets[0].subject)) return planRangeSentence(input.value, price);
  const { oneMore, oneLess, allowableIncrease, allowableDecrease } = price;
  return say`${series([riseSentence(oneMore, allowableIncrease), fallSentence(oneLess, allowableDecrease)], "sentences")}`;
}

function planRangeSentence(value: number, { planHolds }: InputPrice): Message {
  const [low, high] = [tidy(net(value, -(planHolds?.decrease ?? 0))), tidy(net(value, planHolds?.increase ?? 0))];
  if (low === high) return say`Any change from ${value} makes another plan better.`;
  if (low > -Infinity && high < Infinity) return say`This plan stays best while the cell holds from ${low} to ${high}.`;
  if (low > -Infinity) return say`This plan stays best while the cell holds ${low} or more.`;
  return high < Infinity
    ? say`This plan stays best while the cell holds ${high} or less.`
    : say`This plan stays best at any realistic number in the cell.`;
}

function riseSentence(rate: number | null, units: number): Message {
  if (rate === null) return say`There is no price for one more.`;
  if (rate === 0)
    return units === Infinity ? say`More makes no difference.` : say`Up to ${units} more makes no difference.`;
  const change = signed(money(rate));
  return units === Infinity
    ? say`Each unit more changes the total by ${change}.`
    : say`Each unit more, up to ${units}, changes the total by ${change}.`;
}

function fallSentence(rate: number | null, units: number): Message {
  if (rate === null) return say`There is no price for one less.`;
  if (rate === 0)
    return units === Infinity ? say`Less makes no difference.` : say`Up to ${units} less makes no difference.`;
  const change = signed(money(rate));
  return units === Infinity
    ? say`Each unit less changes the total by ${change}.`
    : say`Each unit less, up to ${units}, changes the total by ${change}.`;
}
