/** Why no plan exists: minimums that force more through a cut than it can take, or a loop that gains without end. */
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
  placeInput,
  withChanges,
} from "../planning/inputs";
import { type Model, Tier, arcOf, isRequired } from "../planning/model";
import { subjectLabel } from "../planning/names";
import { type Blocked, type Endless, type Outcome, isRouted } from "../planning/outcome";
import { sumOf } from "../planning/precision";
import type { Problem, Subject } from "../planning/problem";
import { readPlan } from "../planning/read-plan";
import { listArcs } from "../planning/solve-network";
import { solveProblem } from "../planning/solve-problem";
import { net, tidy } from "../planning/tolerances";
import { solve } from "../solver/solve";
import { type Message, type Series, firstFew, money, say, series } from "../text/message";
import type { Cure, Diagnosis } from "./analysis";
import { arcLabel, boundInput, placeArcOf } from "./arcs";
import { inputLabel } from "./input-words";
import { type Loosening, looseningOf } from "./investments";
import { roundedUp, typedCure } from "./typed-cure";

const TRIED_ON_EACH_SIDE = 3;
const MOST_STEPS = 12;

type Bound = "lower" | "upper";

export function whyInfeasible(blocked: Blocked, inputsOf: InputsOf): Diagnosis {
  const { model, cut } = blocked;
  const sides = conflictOf(model, cut);
  const named = (bound: Bound): Series =>
    firstFew(
      sides[bound].map((arc) => {
        const subject = boundInput(model, arc, bound);
        return subject.field === "cost"
          ? say`${arcLabel(model, arc)} (closed)`
          : say`${subjectLabel(model.problem, subject)} (${arcOf(model, arc)[bound]})`;
      }),
    );
  const [forced, room] = [totalOf(model, sides, "lower"), totalOf(model, sides, "upper")];
  const sentences = [
    say`At least ${forced} must be shipped: ${named("lower")}.`,
    sides.upper.length > 0
      ? say`The limits allow only ${room}: ${named("upper")}.`
      : say`No open lane can carry it through.`,
  ];
  const cause = {
    message: say`${series(sentences, "sentences")}`,
    subject: boundInput(model, sides.lower[0], "lower"),
  };
  const cures = singleCures(blocked, inputsOf, sides);
  return { causes: [cause], cures: cures.length > 0 ? cures : [jointCure(model, inputsOf, unmetMinimums(model))] };
}

/** The arcs that force flow into the cut and those that limit its way out, largest first. */
function conflictOf(model: Model, cut: readonly number[]): Record<Bound, number[]> {
  const inside = new Uint8Array(model.nodeCount);
  for (const node of cut) inside[node] = 1;
  const sides: Record<Bound, number[]> = { lower: [], upper: [] };
  const { laneCost, placeArcs, problem } = model;
  for (let arc = 0; arc < laneCost.length + problem.places.length; arc++) {
    const { from, to, lower, upper } = arcOf(model, arc);
    if (lower > upper) return { lower: [arc], upper: [arc] };
    if (inside[to] > inside[from] && lower !== 0) sides.lower.push(arc);
    if (inside[from] > inside[to] && (upper !== 0 || placeArcs[arc - laneCost.length])) sides.upper.push(arc);
  }
  for (const bound of ["lower", "upper"] as const)
    sides[bound].sort((a, b) => arcOf(model, b)[bound] - arcOf(model, a)[bound]);
  return sides;
}

/** The largest few limits on each side, one cure for a cell. */
function singleCures(blocked: Blocked, inputsOf: InputsOf, sides: Record<Bound, number[]>): Cure[] {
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
function mend(first: Blocked | Endless, loosening: Loosening): Cure | undefined {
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

const gainOf = ({ model, cycle }: Endless): number => -sumOf(cycle.map((arc) => arcOf(model, arc).cost));

function totalOf(model: Model, sides: Record<Bound, number[]>, bound: Bound): number {
  return sumOf(sides[bound].map((arc) => arcOf(model, arc)[bound]));
}

function mendSentence(problem: Problem, { subject, input, way }: Loosening, by: number, value: number): Message {
  const label = inputLabel(problem, input);
  if (isCost(subject)) return say`${label}: at ${isDirect(problem, input) ? money(value) : value}, this gain is gone.`;
  if (input.value < 0 || value < 0) return say`${label}: change ${input.value} to ${value}, and a plan exists.`;
  return way > 0
    ? say`${label}: raise it by ${by}, to ${value}, and a plan exists.`
    : say`${label}: lower it by ${by}, to ${value}, and a plan exists.`;
}

/** The least lowering of minimums that lets a plan exist: each becomes an arc of its own that rewards being filled. */
function unmetMinimums(model: Model): InputChange[] {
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
function jointCure({ problem }: Model, inputsOf: InputsOf, needed: readonly InputChange[]): Cure {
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

export function whyUnbounded(endless: Endless, inputsOf: InputsOf): Diagnosis {
  const { model, cycle } = endless;
  const { problem, sense } = model;
  const atHub = cycle.findIndex((arc) => arcOf(model, arc).from === model.hub);
  const ordered = atHub < 0 ? cycle : [...cycle.slice(atHub), ...cycle.slice(0, atHub)];
  const lanes = ordered.filter((arc) => !placeArcOf(model, arc));
  const route = firstFew(
    lanes.map((lane) => arcLabel(model, lane)),
    8,
  );
  const subject = laneInput(lanes.reduce((a, b) => (model.laneCost[b] < model.laneCost[a] ? b : a)));
  const gain = gainOf(endless);
  const cures: Cure[] = [
    {
      message: say`Give ${arcLabel(model, subject.index)} a capacity.`,
      subject: laneInput(subject.index, "capacity"),
      changes: [],
    },
  ];
  const source = atHub < 0 ? undefined : placeArcOf(model, ordered[0]);
  if (source) {
    cures.push({
      message: say`Put a limit on the supply at ${arcLabel(model, ordered[0])}.`,
      subject: placeInput(source.place),
      changes: [],
    });
  }
  if (cycle.some((arc) => arcOf(model, arc).tier !== Tier.none)) {
    return { causes: [{ message: say`Nothing limits how much can be delivered along ${route}.`, subject }], cures };
  }
  const mended = mend(endless, looseningOf(problem, inputsOf, subject, sense > 0));
  if (mended) cures.unshift(mended);
  const message = source
    ? say`Each unit sent along ${route} gains ${money(gain)}, and nothing limits how many are sent.`
    : say`Each unit sent round the loop ${route} gains ${money(gain)}, and nothing limits how many go round.`;
  return { causes: [{ message, subject }], cures };
}
