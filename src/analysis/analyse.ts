import type { InputsOf } from "../planning/inputs";
import { type Outcome, type Routed, type Solvers, isRouted } from "../planning/outcome";
import { type Plan, quantityOn } from "../planning/plan";
import type { Problem } from "../planning/problem";
import { readPlan } from "../planning/read-plan";
import { solveProblem } from "../planning/solve-problem";
import type { SolveOptions } from "../solver/types";
import { type Message, say } from "../text/message";
import type { Analysis, Chain, Price } from "./analysis";
import { compareWith } from "./compare";
import { costCurve } from "./curve";
import { fixedDual } from "./dual";
import { boundProof, estimatePrices } from "./estimates";
import { explainPrice } from "./explain";
import { priceOfInput } from "./input-prices";
import { bestInvestments } from "./investments";
import { laneSensitivity } from "./lane-sensitivity";
import { once } from "./once";
import { Paths } from "./parametric/paths";
import { priceOf, rangeOf } from "./prices";
import { proofOf } from "./proof";
import { Routes } from "./residual/routes";
import { tiedPlan } from "./ties";
import { whyInfeasible, whyUnbounded } from "./why-no-plan";
import { whyShort } from "./why-short";

/** Solves a problem and prices it. Throws a `UserError` for numbers beyond the solver's range. */
export function analyse(problem: Problem, options?: SolveOptions, solvers?: Solvers): Analysis {
  return analyseOutcome(solveProblem(problem, options, solvers));
}

/** Each of the problem's numbers is taken to be typed by itself, until `withInputs` says otherwise. */
export function analyseOutcome(outcome: Outcome): Analysis {
  const { model } = outcome;
  const plan = readPlan(outcome);
  const answersWith = answersFor(outcome, plan);
  const withInputs = (inputsOf: InputsOf): Analysis => ({
    problem: model.problem,
    plan,
    inputsOf,
    withInputs,
    compareWith: (other) => compareWith(model, plan, other),
    ...answersWith(inputsOf),
  });
  return withInputs(() => []);
}

type Answers = Omit<Analysis, "problem" | "plan" | "inputsOf" | "withInputs" | "compareWith">;

function answersFor(outcome: Outcome, plan: Plan): (inputsOf: InputsOf) => Answers {
  const { problem } = outcome.model;
  if (!isRouted(outcome)) {
    return (inputsOf) => ({
      ...declined(problem, plan, [], say`There is no plan to ask this of.`),
      diagnose: once(() =>
        outcome.status === "infeasible" ? whyInfeasible(outcome, inputsOf) : whyUnbounded(outcome, inputsOf),
      ),
    });
  }
  if (outcome.status === "optimal") return exactAnswers(outcome, plan);
  const reason = say`This needs an exact plan, and this one is approximate. Solve exactly to see it.`;
  const answers = { ...declined(problem, plan, estimatePrices(outcome), reason), proof: () => boundProof(plan) };
  return () => answers;
}

function exactAnswers(outcome: Routed, plan: Plan): (inputsOf: InputsOf) => Answers {
  const routes = new Routes(outcome, plan);
  const paths = new Paths(routes);
  const dual = fixedDual(routes);
  const prices = outcome.model.problem.places.map((_, place) => priceOf(routes, dual, place));
  return (inputsOf) => ({
    prices,
    priceRange: (place) => rangeOf(paths, place),
    priceInput: (input) => priceOfInput(paths, input),
    explainPrice: (place) => explainPrice(routes, place),
    laneSensitivity: (lane) => laneSensitivity(paths, lane),
    bestInvestments: (most) => bestInvestments(paths, inputsOf, most),
    costCurve: (input) => costCurve(paths, input),
    tiedPlan: once(() => tiedPlan(routes)),
    diagnose: once(() => (plan.status === "shortage" ? whyShort(paths, inputsOf) : undefined)),
    proof: once(() => proofOf(routes.residual, dual)),
  });
}

/** Answers that claim nothing, and give the reason. */
function declined(problem: Problem, plan: Plan, prices: readonly Price[], reason: Message): Answers {
  const chain = (rate: number | null = null): Chain => ({ rate, holdsFor: 0, steps: [], conclusion: reason });
  return {
    prices,
    priceRange: () => ({ allowableIncrease: 0, allowableDecrease: 0 }),
    priceInput: () => undefined,
    explainPrice: (place) => ({
      more: chain(prices[place]?.oneMore),
      less: chain(prices[place]?.oneLess),
      ...(prices[place]?.estimated && { note: say`These prices are estimates.` }),
    }),
    laneSensitivity: (lane) => ({
      quantity: quantityOn(plan.shipments, lane),
      reducedCost: null,
      lowestCost: problem.lanes.cost[lane],
      highestCost: problem.lanes.cost[lane],
      capacityPrice: null,
      summary: reason,
    }),
    bestInvestments: () => [],
    *costCurve({ value }) {
      yield 1;
      return { points: [], current: value, summary: reason };
    },
    tiedPlan: () => undefined,
    diagnose: () => undefined,
    proof: () => undefined,
  };
}
