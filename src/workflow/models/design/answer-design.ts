import { Alternatives } from "../../../design/alternatives";
import type { Found } from "../../../design/engines/engine";
import { type Finder, keepFound, solveDesign } from "../../../design/solve";
import { loadHighs } from "../../../linear/highs";
import type { DesignReading } from "../../../reading/build/design-reading";
import type { EngineServices, SolveRequest } from "../answer";
import { DesignAnswer } from "./design-answer";
import { reportOf } from "./report";
import { isSameNetwork } from "./result-view";

/** What a snapshot holds. */
interface Kept {
  readonly found: Found;
  readonly finder: Finder;
}

/** Other plans for a plan that was stopped early are solved to within this. */
const LOOSEST = 0.01;

export async function answerDesign(
  request: SolveRequest<DesignReading>,
  services: EngineServices,
): Promise<DesignAnswer> {
  const { model } = request.reading;
  const { epsilon, timeLimit } = request.options;
  const highs = await loadHighs();
  const last = services.previous instanceof DesignAnswer ? services.previous : undefined;
  const earlier = last && isSameNetwork(last.solution.problem, model) ? last.solution : undefined;
  const start = request.warm || earlier?.problem === model ? earlier?.checked : undefined;

  let firstGap: number | undefined;
  function onPlan(found: Found, finder: Finder): void {
    const gap = Math.abs(found.total - found.bound);
    if (Number.isFinite(gap)) firstGap ??= gap;
    const done = firstGap && gap <= firstGap ? 1 - gap / firstGap : 0;
    services.report({
      done,
      snapshot: { cost: found.total, bound: found.bound, plan: { found, finder } satisfies Kept },
    });
  }

  const began = performance.now();
  const kept = request.resume?.plan as Kept | undefined;
  const solution = kept
    ? keepFound(model, kept.found, kept.finder)
    : solveDesign(model, { highs, epsilon, timeLimit, start, onPlan: services.unattended ? undefined : onPlan });
  const alternatives = new Alternatives(
    highs,
    solution,
    (performance.now() - began) / 1000,
    epsilon && Math.min(epsilon, LOOSEST),
  );
  return new DesignAnswer(reportOf(highs, request, solution), alternatives, services.previous);
}
