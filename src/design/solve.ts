/** Solves a design with the first engine that can, and lets no plan out that our own check has not passed. */
import type { Status } from "../planning/plan";
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { type CheckedPlan, checkPlan } from "./check/check-plan";
import { withoutCutOffDemand } from "./cut-off";
import type { DesignEngine, EngineOptions, Found } from "./engines/engine";
import { DESIGN_ENGINES } from "./engines/engines";
import { inputLabel } from "./names";
import { tidy } from "./plan";
import type { DesignProblem } from "./problem";
import { hasChoices, refuseIfVast, tooManyShipments } from "./shape";

export interface DesignSolution extends Pick<Found, "mayDeliverMore" | "shadowPrices"> {
  readonly problem: DesignProblem;
  readonly status: Status;
  /** Absent when there is no plan. */
  readonly checked?: CheckedPlan;
  /** No plan that delivers as much is better; `null` where that is not known. */
  readonly bound: number | null;
  readonly algorithm: string;
  readonly boundBy?: DesignEngine["boundBy"];
}

export const isProven = ({ checked, bound }: DesignSolution): boolean => bound === checked?.total;

export type Finder = Pick<DesignEngine, "name" | "boundBy">;

export interface DesignOptions extends Pick<EngineOptions, "highs" | "start"> {
  readonly epsilon?: number;
  /** In seconds. The best plan found by then is the answer. */
  readonly timeLimit?: number;
  /** Hears of each better plan that has passed the check. `keepFound` makes an answer of one. */
  readonly onPlan?: (found: Found, finder: Finder) => void;
  readonly engines?: readonly DesignEngine[];
}

/** Thrown when time runs out before there is any plan. */
export class NoPlanInTime extends UserError {
  constructor() {
    super(say`No plan was found in the time allowed. Allow more time.`);
  }
}

export function solveDesign(problem: DesignProblem, options: DesignOptions): DesignSolution {
  refuseIfVast(problem);
  const { highs, epsilon = 0, timeLimit = Infinity, engines = DESIGN_ENGINES, onPlan } = options;
  const deadline = performance.now() + 1000 * timeLimit;
  const reachable = withoutCutOffDemand(problem);
  let best: DesignSolution | undefined;
  let isOutOfTime = false;
  for (const engine of engines) {
    if (!engine.supports(reachable)) continue;
    const finder = { name: engine.name, boundBy: engine.boundBy };
    const tell = (found: Found): void => {
      const checked = checkPlan(problem, found.plan);
      if (checked.broken) return;
      const { checked: kept = checked, bound } = betterOf(best, solutionOf(problem, found, checked, finder));
      onPlan?.({ ...found, plan: kept.plan, total: kept.total, bound: bound ?? found.bound }, finder);
    };
    const start = best?.checked ?? options.start;
    const result = engine.solve(reachable, { highs, epsilon, deadline, start, onPlan: onPlan && tell });
    if (result === "unbounded" || (result === "infeasible" && !best))
      return { problem, status: result, bound: null, algorithm: engine.name };
    if (typeof result === "object") best = betterOf(best, keepFound(problem, result, finder));
    isOutOfTime = result === "outOfTime" || performance.now() >= deadline;
    if (isOutOfTime || (best && isWithin(problem, best, epsilon))) break;
  }
  if (best) return best;
  throw isOutOfTime ? new NoPlanInTime() : tooManyShipments(problem);
}

/** Checks what an engine found, and makes it the answer. */
export function keepFound(problem: DesignProblem, found: Found, finder: Finder): DesignSolution {
  const checked = checkPlan(problem, found.plan);
  if (checked.broken) {
    throw new UserError(
      say`The plan that was found fails the check on ${inputLabel(problem, checked.broken)}, so none is shown. The numbers may differ too much in size: replace any huge number that stands for “no limit” with a realistic one.`,
    );
  }
  const noise = 1e-6 * (1 + sizeOf(checked));
  const sense = senseOf(problem);
  if (sense * (checked.total - found.total) > noise || sense * (found.bound - checked.total) > noise)
    throw new UserError(say`The total of the plan that was found fails the check, so none is shown.`);
  return solutionOf(problem, found, checked, finder);
}

const senseOf = ({ direction }: DesignProblem): number => (direction === "maximize" ? -1 : 1);
const sizeOf = ({ parts }: CheckedPlan): number => Object.values(parts).reduce((sum, part) => sum + Math.abs(part), 0);

function solutionOf(
  problem: DesignProblem,
  found: Found,
  checked: CheckedPlan,
  { name, boundBy }: Finder,
): DesignSolution {
  const { mayDeliverMore, shadowPrices } = found;
  const isBest = senseOf(problem) * (checked.total - found.bound) <= 1e-5 + 1e-9 * sizeOf(checked);
  return {
    problem,
    status: checked.shortage > 0 ? "shortage" : isBest ? "optimal" : "approximate",
    checked,
    bound: isBest ? checked.total : Number.isFinite(found.bound) ? tidy(found.bound) : null,
    algorithm: name,
    // With no choices, the solver's prices have been checked, and they prove the bound.
    boundBy: hasChoices(problem) ? boundBy : undefined,
    mayDeliverMore,
    shadowPrices,
  };
}

function isWithin(problem: DesignProblem, { checked, bound }: DesignSolution, epsilon: number): boolean {
  return (
    checked !== undefined && bound !== null && senseOf(problem) * (checked.total - bound) <= epsilon * Math.abs(bound)
  );
}

/** The better plan, with the closer bound. */
function betterOf(earlier: DesignSolution | undefined, later: DesignSolution): DesignSolution {
  const { problem } = later;
  if (!earlier?.checked || !later.checked) return later;
  if (earlier.checked.shortage !== later.checked.shortage)
    return earlier.checked.shortage < later.checked.shortage ? earlier : later;
  const sense = senseOf(problem);
  const boundOf = ({ bound }: DesignSolution): number => bound ?? -sense * Infinity;
  const [kept, checked] =
    sense * (earlier.checked.total - later.checked.total) < 0 ? [earlier, earlier.checked] : [later, later.checked];
  const closer = sense * (boundOf(earlier) - boundOf(later)) > 0 ? earlier : later;
  const found = { ...kept, plan: checked.plan, total: checked.total, bound: boundOf(closer) };
  return solutionOf(problem, found, checked, { name: kept.algorithm, boundBy: closer.boundBy });
}
