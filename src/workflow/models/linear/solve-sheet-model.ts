import { type Highs, loadHighs } from "../../../linear/highs";
import { keepPlan, type LinearPlan, type LinearResult, solveWith } from "../../../linear/solve";
import type { LinearReading } from "../../../reading/formulas/linear-reading";
import { say } from "../../../text/message";
import { UserError } from "../../../text/user-error";
import type { EngineServices, SolveRequest } from "../answer";
import { LinearAnswer } from "./linear-answer";

export async function solveSheetModel(
  request: SolveRequest<LinearReading>,
  services: EngineServices,
): Promise<LinearAnswer> {
  const highs = await loadHighs();
  const previous = services.previous instanceof LinearAnswer ? services.previous : undefined;
  const result = request.resume
    ? keepPlan(highs, request.reading.model, request.resume.plan as LinearPlan)
    : search(highs, request, services, previous);
  if (!result || result.status === "outOfTime")
    throw new UserError(
      say`The solve was stopped before it had a plan that meets every limit. Solve again, and give it longer.`,
    );
  return new LinearAnswer(highs, request, "values" in result ? result : result.status, previous);
}

function search(
  highs: Highs,
  { reading: { model }, options: { epsilon, timeLimit }, warm }: SolveRequest<LinearReading>,
  { report, unattended }: EngineServices,
  previous: LinearAnswer | undefined,
): LinearResult {
  const last = warm ? previous?.solution?.values : undefined;
  function onPlan(plan: LinearPlan): void {
    const { objective: cost, bound } = plan;
    if (!Number.isFinite(bound)) return;
    const gap = Math.abs(cost - bound) / Math.max(Math.abs(cost), Math.abs(bound), Number.MIN_VALUE);
    report({ done: Math.max(0, 1 - gap), snapshot: { cost, bound, plan } });
  }
  const start = last?.length === model.cost.length ? last : undefined;
  return solveWith(highs, model, { epsilon, timeLimit, start, onPlan: unattended ? undefined : onPlan });
}
