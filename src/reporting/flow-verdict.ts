import type { Analysis } from "../analysis/analysis";
import { mostSent } from "../planning/plan";
import { sumOf } from "../planning/precision";
import type { Finding } from "../workbook/finding";
import { type Verdict, verdictOf } from "./verdict";

export function flowVerdict({ problem, plan }: Analysis, findings: readonly Finding[]): Verdict {
  const { status, objective, bound } = plan;
  const standing = {
    status,
    objective,
    bound,
    direction: problem.direction,
    measures: problem.counts,
    mostSent: mostSent(problem, plan),
    shortfall: sumOf(plan.shortfall),
    estimatedPrices: true,
  };
  return verdictOf(standing, findings);
}
