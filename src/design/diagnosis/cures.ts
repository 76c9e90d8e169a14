/** What would cure a shortage, or let a plan exist. Each cure is tried before it is offered. */
import { type Message, percent, say, series } from "../../text/message";
import { UserError } from "../../text/user-error";
import { inputValue, withInput } from "../changes/inputs";
import type { Rule } from "../changes/rules";
import { inputLabel } from "../names";
import { type Network, subjectKey } from "../network/network";
import { tidy } from "../plan";
import type { Direction } from "../prices/linear-pricer";
import type { DesignRemark } from "../prices/pricer";
import type { DesignProblem, DesignSubject } from "../problem";
import type { Trials } from "./trials";

/** A number that the user typed, and how fast each of the problem's numbers rises with it. */
export interface Typed {
  readonly value: number;
  readonly direction: Direction;
}

export interface DesignCure extends DesignRemark {
  /** What to type in place of the number behind `subject`. Absent where the cure is to do without a rule. */
  readonly value?: number;
  /** What is still short afterwards. */
  readonly shortfall: number;
}

/** An input to try, and whether the problem's number is to rise. */
export type Lever = readonly [subject: DesignSubject, rises: boolean];

export interface Patient {
  readonly network: Network;
  /** `Infinity` where there is no plan. */
  readonly shortage: number;
  readonly trials: Trials;
  readonly typedOf: (subject: DesignSubject) => Typed;
}

const MOST_LEVERS = 10;

/** One for each typed number. */
export function numberCures(patient: Patient, levers: readonly Lever[]): DesignCure[] {
  const tried = new Set<string>();
  return levers.flatMap(([subject, rises]) => {
    const typed = patient.typedOf(subject);
    const key = `${subjectKey(typed.direction[0][0])} ${rises}`;
    if (tried.has(key) || tried.size >= MOST_LEVERS) return [];
    tried.add(key);
    return unlessRefused(() => numberCure(patient, subject, rises, typed)) ?? [];
  });
}

function numberCure(patient: Patient, subject: DesignSubject, rises: boolean, typed: Typed): DesignCure | undefined {
  const { network, shortage, trials } = patient;
  const isShare = subject.field.endsWith("Share");
  const factor = typed.direction.find(([one]) => subjectKey(one) === subjectKey(subject))?.[1] ?? 1;
  const way = factor > 0 === rises ? 1 : -1;
  const direction = typed.direction.map(([one, rate]) => [one, way * rate] as const);
  const move = isShare ? leastShareMove(patient, subject, direction) : trials.leastMove(network, direction);
  if (!move) return undefined;
  const places = Number.isInteger(typed.value) && !(isShare && factor === 1) ? 1 : 1e4;
  const value = tidy((way * Math.ceil(way * (typed.value + way * move) * places - 1e-6)) / places);
  const changed = moved(network.problem, typed.direction, value - typed.value);
  if (value * typed.value < 0 || direction.some(([one]) => inputValue(changed, one) < 0)) return undefined;
  const shortfall = trials.leastShortage(changed);
  if (shortfall === undefined || shortfall >= shortage - 1e-6) return undefined;
  const label = inputLabel(changed, subject);
  const [from, to] = [typed.value, value].map((number) => (isShare ? percent(tidy(number * factor)) : number));
  const step =
    way > 0 ? say`${label}: raise it from ${from} to ${to}.` : say`${label}: lower it from ${from} to ${to}.`;
  return { message: withOutcome(step, shortfall), subject, value, shortfall };
}

function moved(problem: DesignProblem, direction: Direction, by: number): DesignProblem {
  return direction.reduce(
    (copy, [one, rate]) => withInput(copy, one, tidy(inputValue(problem, one) + rate * by)),
    problem,
  );
}

/** A share multiplies the shipments, so the least change that will do is found by halving, in whole points. */
function leastShareMove(
  { network: { problem }, trials }: Patient,
  subject: DesignSubject,
  direction: Direction,
): number | undefined {
  const rate = direction.find(([one]) => subjectKey(one) === subjectKey(subject))?.[1] ?? 1;
  const share = inputValue(problem, subject);
  const moveOf = (points: number): number => points / 100 / Math.abs(rate);
  const shortageAt = (points: number): number =>
    trials.leastShortage(moved(problem, direction, moveOf(points))) ?? Infinity;
  let [low, high] = [0, Math.floor(100 * (rate > 0 ? 1 - share : share) + 1e-9)];
  const best = shortageAt(high);
  while (high - low > 1 && best < Infinity) {
    const middle = (low + high) >> 1;
    if (shortageAt(middle) <= best + 1e-6) high = middle;
    else low = middle;
  }
  return best < Infinity ? moveOf(high) : undefined;
}

export function ruleCures({ shortage, trials }: Patient, rules: readonly Rule[]): DesignCure[] {
  return rules.slice(0, MOST_LEVERS).flatMap(({ label, subject, without }) => {
    const shortfall = unlessRefused(() => trials.leastShortage(without()));
    if (shortfall === undefined || shortfall >= shortage - 1e-6) return [];
    return [{ message: withOutcome(say`${label}: do without this rule.`, shortfall), subject, shortfall }];
  });
}

function withOutcome(step: Message, shortfall: number): Message {
  const outcome = shortfall === 0 ? say`Then all demand is met.` : say`Demand would still be short by ${shortfall}.`;
  return say`${series([step, outcome], "sentences")}`;
}

/** Without a limit, a problem may be one that cannot be solved. Then lifting that limit is no cure. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
