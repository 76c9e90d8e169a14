/** What would cure a shortage, or let a plan exist. Each cure is tried before it is offered. */
import { type Message, say, series } from "../../text/message";
import { UserError } from "../../text/user-error";
import { inputValue, withInput } from "../changes/inputs";
import type { Rule } from "../changes/rules";
import { inputLabel } from "../names";
import { type Network, subjectKey } from "../network/network";
import { tidy } from "../plan";
import type { Direction } from "../prices/linear-pricer";
import type { DesignRemark } from "../prices/pricer";
import type { DesignSubject } from "../problem";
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

function numberCure(
  { network, shortage, trials }: Patient,
  subject: DesignSubject,
  rises: boolean,
  typed: Typed,
): DesignCure | undefined {
  const { problem } = network;
  const factor = typed.direction.find(([one]) => subjectKey(one) === subjectKey(subject))?.[1] ?? 1;
  const way = factor > 0 === rises ? 1 : -1;
  const move = trials.leastMove(
    network,
    typed.direction.map(([one, rate]) => [one, way * rate]),
  );
  if (!move) return undefined;
  const places = Number.isInteger(typed.value) ? 1 : 1e4;
  const value = tidy((way * Math.ceil(way * (typed.value + way * move) * places - 1e-6)) / places);
  const changed = typed.direction.map(
    ([one, rate]) => [one, tidy(inputValue(problem, one) + rate * (value - typed.value))] as const,
  );
  if (value * typed.value < 0 || changed.some(([, number]) => number < 0)) return undefined;
  const shortfall = trials.leastShortage(
    changed.reduce((copy, [one, number]) => withInput(copy, one, number), problem),
  );
  if (shortfall === undefined || shortfall >= shortage - 1e-6) return undefined;
  const label = inputLabel(problem, subject);
  const step =
    way > 0
      ? say`${label}: raise it from ${typed.value} to ${value}.`
      : say`${label}: lower it from ${typed.value} to ${value}.`;
  return { message: withOutcome(step, shortfall), subject, value, shortfall };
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
