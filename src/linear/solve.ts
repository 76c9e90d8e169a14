/** Solves a `LinearModel` with HiGHS, and gives out no plan that our own check has not passed. */
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { findFault, TOLERANCE } from "./check";
import { type Ending, type Highs, loadHighs, type Model, run, withModel } from "./highs";
import {
  hasWholeNumbers,
  type LinearModel,
  objectiveAt,
  signOf,
  withoutObjective,
  withWholeNumbersFixed,
} from "./model";

export interface LinearPlan {
  readonly values: Float64Array;
  readonly objective: number;
  /** No plan is better than this. With whole numbers it is HiGHS's word. It is infinite while nothing is known. */
  readonly bound: number;
}

export interface LinearSolution extends LinearPlan {
  readonly status: "optimal" | "approximate";
  /**
   * By row, the change in the objective as its bounds rise, with any whole numbers fixed. Absent only from a continuous
   * model that ran out of time.
   */
  readonly duals?: Float64Array;
}

/** `outOfTime` means that time ran out before any plan was found. */
export type LinearResult = LinearSolution | { readonly status: "infeasible" | "unbounded" | "outOfTime" };

export interface LinearOptions {
  /** With whole numbers, a plan within this share of the best will do. Zero unless given. */
  readonly epsilon?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** A plan for the search for whole numbers to start from. One that breaks a limit does no harm. */
  readonly start?: Float64Array;
  /** Hears of each better plan, and now and then of a better bound. These plans are not checked: `keepPlan` does that. */
  readonly onPlan?: (plan: LinearPlan) => void;
}

export async function solveLinear(model: LinearModel, options: LinearOptions = {}): Promise<LinearResult> {
  return solveWith(await loadHighs(), model, options);
}

/**
 * The second settings are for a model whose numbers differ so much in size that the first answer fails the check. The third
 * is the primal simplex method: on some networks with losses and no plan, the dual method ends with no verdict.
 */
const ATTEMPTS = [
  {},
  {
    presolve: "off",
    mip_feasibility_tolerance: 1e-10,
    primal_feasibility_tolerance: 1e-9,
    dual_feasibility_tolerance: 1e-9,
  },
  { simplex_strategy: 4 },
] as const;
type Settings = (typeof ATTEMPTS)[number];

/** `solveLinear`, for a caller that has loaded HiGHS. */
export function solveWith(highs: Highs, model: LinearModel, options: LinearOptions = {}): LinearResult {
  if (model.cost.length === 0) return withoutVariables(model);
  const dearest = model.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  if (dearest > 0 && dearest < SMALL_COSTS)
    return solveScaled(highs, model, options, 2 ** -Math.floor(Math.log2(dearest)));
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  let unproven: LinearSolution | undefined;
  for (const settings of ATTEMPTS) {
    const timeLimit = Math.max(0, deadline - performance.now()) / 1000;
    const found = search(highs, model, { ...options, timeLimit }, settings);
    if (found.ending === "infeasible") return unproven ?? { status: "infeasible" };
    if (found.ending === "unbounded" || found.ending === "infeasibleOrUnbounded") {
      const { status } = model.cost.some(Boolean)
        ? solveWith(highs, withoutObjective(model), { timeLimit })
        : INFEASIBLE;
      return { status: status === "optimal" || status === "approximate" ? "unbounded" : status };
    }
    const solution = found.plan && keepPlan(highs, model, found.plan, found.duals);
    if (found.ending === "outOfTime") return solution ?? unproven ?? { status: "outOfTime" };
    if (solution && isWithin(solution, options.epsilon ?? 0)) return solution;
    unproven = solution ?? unproven;
    if (unproven && settings !== ATTEMPTS[0]) break;
  }
  if (unproven) return unproven;
  throw new UserError(
    say`No answer to this model passed the check, so none is shown. Its numbers may differ too much in size: replace any huge number that stands for “no limit” with a realistic one.`,
  );
}

/** Tolerances are absolute, so beside costs this small any plan would pass for the best. */
const SMALL_COSTS = 1e-3;

function solveScaled(highs: Highs, model: LinearModel, options: LinearOptions, scale: number): LinearResult {
  const { onPlan } = options;
  const unscaled = <Plan extends LinearPlan>(plan: Plan): Plan => ({
    ...plan,
    objective: plan.objective / scale,
    bound: plan.bound / scale,
  });
  const scaled = { ...model, constant: model.constant * scale, cost: model.cost.map((cost) => cost * scale) };
  const result = solveWith(highs, scaled, { ...options, onPlan: onPlan && ((plan) => onPlan(unscaled(plan))) });
  return "values" in result ? { ...unscaled(result), duals: result.duals?.map((dual) => dual / scale) } : result;
}

const INFEASIBLE = { status: "infeasible" } as const;

function withoutVariables(model: LinearModel): LinearResult {
  const plan = { values: new Float64Array(), objective: model.constant, bound: model.constant };
  return findFault(model, plan) ? INFEASIBLE : { status: "optimal", ...plan, duals: model.rows.lower.map(() => 0) };
}

function isWithin({ objective, bound }: LinearPlan, epsilon: number): boolean {
  const size = Math.abs(objective);
  return Math.abs(objective - bound) <= (epsilon + 1e-9) * size + 10 * TOLERANCE;
}

interface Found {
  readonly ending: Ending;
  readonly plan?: LinearPlan;
  readonly duals?: Float64Array;
}

function search(highs: Highs, model: LinearModel, options: LinearOptions, settings: Settings): Found {
  const { epsilon = 0, timeLimit = Infinity, start, onPlan } = options;
  const whole = hasWholeNumbers(model);
  return withModel(highs, model, (opened) => {
    // HiGHS measures its gap against the plan. This keeps the plan within `epsilon` of the bound as well.
    opened.options.set({ ...settings, mip_rel_gap: epsilon / (1 + epsilon) });
    if (Number.isFinite(timeLimit)) opened.options.set({ time_limit: timeLimit });
    if (whole && start) opened.setSolution({ colValue: start });
    const ending = run(opened, whole && onPlan ? listeners(highs, model, onPlan) : undefined);
    const feasible = Number(opened.info.get("primal_solution_status")) === highs.constants.solutionStatus.feasible;
    if (ending !== "optimal" && !(ending === "outOfTime" && feasible)) return { ending };
    const { colValue: values, rowDual } = opened.getSolution();
    const objective = opened.getObjectiveValue();
    if (whole) return { ending, plan: { values, objective, bound: Number(opened.info.get("mip_dual_bound")) } };
    if (ending === "outOfTime") return { ending, plan: { values, objective, bound: -signOf(model) * Infinity } };
    return { ending, plan: { values, objective, bound: objective }, duals: rowDual };
  });
}

const BOUND_EVERY_MS = 500;

function listeners(highs: Highs, model: LinearModel, onPlan: (plan: LinearPlan) => void): Parameters<Model["run"]>[0] {
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  let best: LinearPlan | undefined;
  let toldAt = 0;
  function tell(values: Float64Array, bound = -signOf(model) * Infinity): void {
    best = { values, objective: objectiveAt(model, values), bound };
    toldAt = performance.now();
    onPlan(best);
  }
  return {
    [mipImprovingSolution]({ data }) {
      if (data.mip_solution?.length === model.cost.length) tell(data.mip_solution, data.mip_dual_bound);
    },
    [mipInterrupt]({ data }) {
      if (!best || data.mip_dual_bound === best.bound || performance.now() - toldAt < BOUND_EVERY_MS) return;
      tell(best.values, data.mip_dual_bound);
    },
  };
}

/**
 * Checks a plan, such as one from `onPlan`, and makes it an answer. Nothing if it breaks a limit.
 *
 * HiGHS takes 0.000001 for a whole number, and a switch that is so nearly off lets goods through beside a large
 * coefficient. So the whole numbers are rounded, and the rest is solved for again.
 */
export function keepPlan(
  highs: Highs,
  model: LinearModel,
  plan: LinearPlan,
  duals?: Float64Array,
): LinearSolution | undefined {
  if (!hasWholeNumbers(model)) {
    const values = plan.values.map(withoutDust);
    if (findFault(model, { values, objective: plan.objective, duals })) return undefined;
    const objective = objectiveAt(model, values);
    return duals
      ? { status: "optimal", values, objective, bound: objective, duals }
      : { status: "approximate", values, objective, bound: plan.bound };
  }
  const fixed = withWholeNumbersFixed(model, plan.values);
  for (const settings of ATTEMPTS) {
    const found = search(highs, fixed, {}, settings);
    const rest = found.plan && keepPlan(highs, fixed, found.plan, found.duals);
    if (!rest) continue;
    const values = rest.values.map((value, variable) => (model.whole[variable] ? fixed.lower[variable] + 0 : value));
    const objective = objectiveAt(model, values);
    if (findFault(model, { values, objective })) continue;
    const proven = signOf(model) * (objective - plan.bound) < 0 || isWithin({ ...plan, objective }, 0);
    const bound = proven ? objective : plan.bound;
    return { status: proven ? "optimal" : "approximate", values, objective, bound, duals: rest.duals };
  }
  return undefined;
}

/** 29.999999999999996 is 30. */
function withoutDust(value: number): number {
  const whole = Math.round(value) + 0;
  return Math.abs(value - whole) <= 1e-12 * Math.max(1, Math.abs(whole)) ? whole : value;
}
