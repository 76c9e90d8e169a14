/** Any design, as a linear model for HiGHS. */
import { type LinearModel, objectiveAt } from "../../linear/model";
import { type LinearPlan, solveWith } from "../../linear/solve";
import { expand } from "../network/expand";
import { tidy } from "../plan";
import { compile, type Compiled, planAt, startFrom, withRow } from "../rules/compile";
import { countShipments, mostShipments } from "../shape";
import type { DesignEngine, DesignResult, EngineOptions, Found } from "./engine";

export const general: DesignEngine = {
  name: "HiGHS",
  boundBy: "HiGHS",
  supports: (problem) => countShipments(problem) <= mostShipments(problem),

  solve(problem, options) {
    const network = expand(problem);
    const inFull = solveInOrder(compile(network), options);
    const hasDemand = network.limits.some(({ unmet }) => unmet === "required");
    return inFull === "infeasible" && hasDemand
      ? solveInOrder(compile(network, { mayFallShort: true }), options)
      : inFull;
  },
};

/** Each priority is solved for, and then held while the next is. Cost comes last. */
function solveInOrder(compiled: Compiled, options: EngineOptions): DesignResult {
  const { highs, epsilon, deadline, onPlan } = options;
  const sense = compiled.draft.network.problem.direction === "maximize" ? -1 : 1;
  const secondsLeft = (): number => Math.max(0, deadline - performance.now()) / 1000;
  const found = ({ values, bound }: LinearPlan, mayDeliverMore = false): Found => ({
    plan: planAt(compiled, values),
    total: sense * objectiveAt(compiled.model, values),
    bound: sense * bound,
    mayDeliverMore,
  });
  let model: LinearModel = compiled.model;
  let start = options.start && startFrom(compiled, options.start.choices);
  let earlier: LinearPlan | undefined;
  for (const cost of compiled.priorities) {
    const unproven = (plan: LinearPlan): Found => found({ ...plan, bound: -Infinity }, true);
    const result = solveWith(
      highs,
      { ...model, cost },
      { timeLimit: secondsLeft(), start, onPlan: onPlan && ((plan) => onPlan(unproven(plan))) },
    );
    if (!("values" in result)) return earlier && result.status === "outOfTime" ? unproven(earlier) : result.status;
    if (result.status === "approximate") return unproven(result);
    model = withRow(model, cost, Math.max(result.objective, tidy(result.objective)));
    [start, earlier] = [result.values, { ...result, bound: -Infinity }];
  }
  const result = solveWith(highs, model, {
    epsilon,
    timeLimit: secondsLeft(),
    start,
    onPlan: onPlan && ((plan) => onPlan(found(plan))),
  });
  if ("values" in result) return found(result);
  return earlier && result.status !== "unbounded" ? found(earlier) : result.status;
}
