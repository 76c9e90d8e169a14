/** What to type so that a plan exists. Each cure of one cell is tried before it is offered. */
import {
  type Input,
  type InputChange,
  type InputsOf,
  changesOf,
  factorOf,
  inputValue,
  isCost,
  isDirect,
  laneInput,
  ownInput,
  withChanges,
} from "../planning/inputs";
import { type Model, isRequired } from "../planning/model";
import { type Blocked, type Endless, type Outcome, isRouted } from "../planning/outcome";
import { sumOf } from "../planning/precision";
import type { Problem, Subject } from "../planning/problem";
import { readPlan } from "../planning/read-plan";
import { listArcs } from "../planning/solve-network";
import { solveProblem } from "../planning/solve-problem";
import { net, tidy } from "../planning/tolerances";
import { solve } from "../solver/solve";
import { type Message, firstFew, money, say, series } from "../text/message";
import type { Cure } from "./analysis";
import { boundInput, placeArcOf } from "./arcs";
import { type Bound, conflictOf, gainOf, totalOf } from "./conflict";
import { inputLabel } from "./input-words";
import { type Loosening, looseningOf } from "./investments";
import { roundedUp, typedCure } from "./typed-cure";

const TRIED_ON_EACH_SIDE = 3;
const MOST_STEPS = 12;

/** The largest few limits on each side, one cure for a cell. */
export function singleCures(blocked: Blocked, inputsOf: InputsOf, sides: Record<Bound, number[]>): Cure[] {
  const { model } = blocked;
  const tried = (bound: Bound): Loosening[] =>
    onePerInput(
      sides[bound]
        .map((arc) => boundInput(model, arc, bound))
        .filter(({ field }) => field !== "cost")
        .map((subject) => looseningOf(model.problem, inputsOf, subject, bound === "upper")),
    )
      .filter((loosening) => stepToMend(blocked, loosening) > 0)
      .slice(0, TRIED_ON_EACH_SIDE);
  return onePerInput([...tried("lower"), ...tried("upper")])
    .flatMap((loosening) => mend(blocked, loosening) ?? [])
    .sort((a, b) => (a.shortfall ?? 0) - (b.shortfall ?? 0));
}

function onePerInput(loosenings: readonly Loosening[]): Loosening[] {
  return [...new Map(loosenings.map((loosening) => [loosening.input, loosening])).values()];
}

/** Closing the gap at one cut, or ending one loop's gain, may only reveal the next. So it goes on until a plan exists. */
export function mend(first: Blocked | Endless, loosening: Loosening): Cure | undefined {
  const { problem } = first.model;
  let distance = 0;
  let outcome: Outcome = first;
  for (let steps = 0; outcome.status === first.status && steps < MOST_STEPS; steps++) {
    const step = stepToMend(outcome, loosening);
    if (!(step > 0 && step < Infinity)) return undefined;
    distance = roundedUp(distance + step);
    const { changes, value } = typedCure(loosening, distance);
    if (first.status === "infeasible" && value * loosening.input.value < 0) return undefined;
    outcome = solveProblem(withChanges(problem, changes));
  }
  if (!isRouted(outcome)) return undefined;
  const shortfall = sumOf(readPlan(outcome).shortfall.filter((_, place) => isRequired(problem.places[place])));
  const cure = typedCure(loosening, distance);
  const sentences = [mendSentence(problem, loosening, distance, cure.value)];
  if (shortfall > 0) sentences.push(say`That leaves ${shortfall} short.`);
  return { ...cure, message: say`${series(sentences, "sentences")}`, shortfall };
}

/** How far the input must go to close the gap at the cut, or to end the loop's gain. Not above 0 if it cannot. */
function stepToMend(outcome: Blocked | Endless, { input, way }: Loosening): number {
  const { model } = outcome;
  const rateOf = (subjects: readonly Subject[]): number => {
    const keys = new Set(subjects.map(keyOf));
    return way * sumOf(input.sets.filter(({ subject }) => keys.has(keyOf(subject))).map(({ factor }) => factor));
  };
  if (outcome.status === "unbounded") {
    const lanes = outcome.cycle.filter((arc) => !placeArcOf(model, arc)).map((lane) => laneInput(lane));
    return gainOf(outcome) / (model.sense * rateOf(lanes));
  }
  const sides = conflictOf(model, outcome.cut);
  const rate = (bound: Bound): number => rateOf(sides[bound].map((arc) => boundInput(model, arc, bound)));
  const step =
    sumOf([totalOf(model, sides, "lower"), -totalOf(model, sides, "upper")]) / (rate("upper") - rate("lower"));
  const goesNegative = changesOf(input, way * step).some(({ subject, by }) => {
    const number = inputValue(model.problem, subject);
    return number >= 0 && net(number, by) < 0;
  });
  return goesNegative ? 0 : step;
}

const keyOf = ({ kind, index, field }: Subject): string => `${kind} ${index} ${field}`;

function mendSentence(problem: Problem, { subject, input, way }: Loosening, by: number, value: number): Message {
  const label = inputLabel(problem, input);
  if (isCost(subject)) return say`${label}: at ${isDirect(problem, input) ? money(value) : value}, this gain is gone.`;
  if (input.value < 0 || value < 0) return say`${label}: change ${input.value} to ${value}, and a plan exists.`;
  return way > 0
    ? say`${label}: raise it by ${by}, to ${value}, and a plan exists.`
    : say`${label}: lower it by ${by}, to ${value}, and a plan exists.`;
}

/** The least lowering of minimums that lets a plan exist: each becomes an arc of its own that rewards being filled. */
export function unmetMinimums(model: Model): InputChange[] {
  const list = listArcs(model);
  const bound = Array.from(list.lower.keys()).filter((at) => list.lower[at] > 0);
  const extended = (values: ArrayLike<number>, added: (at: number) => number): number[] => [
    ...Array.from(values),
    ...bound.map(added),
  ];
  const beyondMinimum = list.capacity.map((most, at) =>
    list.lower[at] > 0 ? Math.max(0, sumOf([most, -list.lower[at]])) : most,
  );
  const { flow } = solve({
    supply: list.supply,
    from: extended(list.from, (at) => list.from[at]),
    to: extended(list.to, (at) => list.to[at]),
    cost: extended(new Float64Array(list.cost.length), () => -1),
    capacity: extended(beyondMinimum, (at) => Math.min(list.lower[at], list.capacity[at])),
    lower: extended(
      list.lower.map((least) => Math.min(least, 0)),
      () => 0,
    ),
  });
  return bound
    .map((at, index) => ({
      subject: boundInput(model, list.arc[at], "lower"),
      by: model.amounts.clean(flow[list.cost.length + index] - list.lower[at]),
    }))
    .filter(({ by }) => by < 0);
}

/** Each cell goes as far as the neediest of its numbers asks. Of a sum, the lines go to 0 one after another. */
export function jointCure({ problem }: Model, inputsOf: InputsOf, needed: readonly InputChange[]): Cure {
  const moves = new Map<Input, number>();
  for (const { subject, by } of needed) {
    const inputs = inputsOf(subject);
    let left = -by;
    for (const input of inputs.length > 0 ? inputs : [ownInput(problem, subject)]) {
      const factor = factorOf(input, subject);
      const distance = Math.min(Math.abs(input.value), roundedUp(left / Math.abs(factor)));
      if (left <= 0 || distance === 0) continue;
      left = net(left, -distance * Math.abs(factor));
      moves.set(input, -Math.sign(factor) * Math.max(distance, Math.abs(moves.get(input) ?? 0)));
    }
  }
  const each = [...moves].map(([input, by]) => say`${inputLabel(problem, input)} to ${tidy(net(input.value, by))}`);
  return {
    message: say`Change these together, and a plan exists: ${firstFew(each, 10)}.`,
    subject: needed[0].subject,
    changes: [...moves].flatMap(([input, by]) => changesOf(input, by)),
  };
}
