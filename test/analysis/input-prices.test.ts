/** Inputs that set several numbers at once, on small problems full of ties, checked by solving again. */
import { analyse } from "../../src/analysis/analyse";
import { type Input, changesOf, inputValue, isCost, subjectsOf, withChanges } from "../../src/planning/inputs";
import { isRequired } from "../../src/planning/model";
import type { Problem } from "../../src/planning/problem";
import { readPlan } from "../../src/planning/read-plan";
import { solveProblem } from "../../src/planning/solve-problem";
import { type Random, seeded } from "../support/networks";
import { awkwardProblem } from "../support/problems";

const EFFORT = Number(process.env.LANEWISE_EFFORT ?? 1);
/** With these factors, no rate changes within this of another change. */
const STEP = 1 / 256;
const FAR = 40;

function sharedInput(random: Random, problem: Problem, ofCosts: boolean): Input {
  const isFree = ({ kind, index, field }) =>
    !(kind === "place" && (problem.places[index].signed || (field === "minimum" && !problem.places[index].minimum)));
  const subjects = [...subjectsOf(problem)].filter(
    (subject) =>
      isCost(subject) === ofCosts &&
      isFree(subject) &&
      inputValue(problem, subject) < Infinity &&
      (ofCosts || inputValue(problem, subject) >= 0),
  );
  const sets = subjects
    .filter(() => random() < 0.35)
    .map((subject) => ({
      subject,
      factor: [1, 1, 1, 2, 0.5, subject.field === "minimum" ? 1 : -1][random.whole(0, 5)],
    }));
  return { value: 1000, sets };
}

/** `undefined` where a number is out of bounds, there is no plan, or a full plan would turn into a shortage. */
function outcomeAt(problem: Problem, input: Input, by: number, status: string) {
  const changed = withChanges(problem, changesOf(input, by));
  const mayBeNegative = ({ field }) => field === "cost" || field === "unitCost";
  if (input.sets.some(({ subject }) => !mayBeNegative(subject) && inputValue(changed, subject) < 0)) return undefined;
  const plan = readPlan(solveProblem(changed));
  if (plan.status !== "optimal" && plan.status !== status) return undefined;
  const total = (numbers: Float64Array, counts) =>
    numbers.reduce((sum, each, at) => sum + (counts(changed.places[at]) ? each : 0), 0);
  const delivered =
    2 *
      total(
        plan.used.map((used, at) => Math.min(used, changed.places[at].amount)),
        isRequired,
      ) +
    total(plan.used, ({ sign }) => sign === "asMuchAsPossible");
  return [
    plan.objective!,
    status === "shortage" ? delivered : total(plan.used, ({ sign }) => sign === "asMuchAsPossible"),
  ];
}

test.each([
  ["limits", false],
  ["costs", true],
])("%s that move together have the rate and the range that solving again gives", (_, ofCosts) => {
  let differsFromSum = 0;
  for (let seed = 1, left = 80 * EFFORT; left > 0; seed++) {
    const random = seeded(seed);
    const problem = awkwardProblem(random, 1 + (seed % 2));
    const analysis = analyse(problem);
    const input = sharedInput(random, problem, ofCosts);
    if (analysis.plan.objective === null || input.sets.length < 2) continue;
    left--;
    const price = analysis.priceInput(input)!;
    const base = outcomeAt(problem, input, 0, analysis.plan.status)!;
    for (const [way, rate, range] of [
      [1, price.oneMore, price.allowableIncrease],
      [-1, price.oneLess, price.allowableDecrease],
    ] as const) {
      const at = (distance: number) => outcomeAt(problem, input, way * distance, analysis.plan.status);
      const first = at(STEP);
      expect([seed, way, rate]).toEqual([seed, way, first ? expect.closeTo((first[0] - base[0]) / STEP, 5) : null]);
      if (!first) continue;
      const holdsAt = (distance: number) =>
        at(distance)?.every(
          (part, index) => Math.abs(part - base[index] - ((first[index] - base[index]) / STEP) * distance) < 1e-6,
        ) ?? false;
      expect([seed, way, range, holdsAt(Math.floor(Math.min(range, FAR) * 1024) / 1024)]).toEqual([
        seed,
        way,
        range,
        true,
      ]);
      if (range < input.value)
        expect([seed, way, range, holdsAt(Math.ceil(range * 1024) / 1024 + STEP)]).toEqual([seed, way, range, false]);
    }
    const singly = input.sets.map((share) => analysis.priceInput({ value: 1000, sets: [share] })!.oneMore ?? NaN);
    if (Math.abs(singly.reduce((a, b) => a + b) - (price.oneMore ?? NaN)) > 1e-6) differsFromSum++;
  }
  expect(differsFromSum).toBeGreaterThan(1);
});
