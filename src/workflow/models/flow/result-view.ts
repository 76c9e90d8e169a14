import type { Analysis } from "../../../analysis/analysis";
import { mostSent, type Shipments } from "../../../planning/plan";
import type { Problem, Subject } from "../../../planning/problem";
import { totalLabel } from "../../../reporting/entries";
import { flowVerdict } from "../../../reporting/flow-verdict";
import { currencyOf } from "../../../text/wording";
import { isIgnored } from "../../../workbook/finding";
import { finish } from "../../../workbook/pace";
import { problemFingerprint } from "../../fingerprint";
import { listChanges } from "./lists";
import type { Solved } from "./solved";
import type { Difference, ResultView, WithCell } from "../../engine/views";

export interface Earlier {
  readonly analysis: Analysis;
  readonly view: ResultView;
}

const CHANGES_SHOWN = 6;

export function withCell<Item extends { readonly subject?: Subject }>({ locate }: Solved, item: Item): WithCell<Item> {
  return { ...item, cell: item.subject && locate(item.subject) };
}

export function resultView(solved: Solved, oldPlan: Shipments | undefined, earlier: Earlier | undefined): ResultView {
  const { analysis, setup, findings, costFormat } = solved;
  const { problem, plan } = analysis;
  const fingerprint = finish(problemFingerprint(problem));
  const diagnosis = analysis.diagnose();
  const warnings = plan.warnings.map((warning) => ({ ...withCell(solved, warning), severity: "warning" as const }));
  const comparison = oldPlan && plan.objective !== null ? analysis.compareWith(oldPlan) : [];
  const comparable = earlier && sameNetwork(earlier.analysis.problem, problem) ? earlier : undefined;
  return {
    model: "flow",
    verdict: flowVerdict(analysis, findings),
    totalName: totalLabel(problem),
    problem: fingerprint,
    network: comparable?.view.network ?? (earlier?.view.network ?? 0) + 1,
    kind: problem.kind,
    direction: problem.direction,
    counts: problem.counts,
    periods: problem.periods,
    status: plan.status,
    objective: plan.objective,
    bound: plan.bound,
    algorithm: plan.algorithm,
    currency: currencyOf(costFormat),
    mostSent: mostSent(problem, plan),
    shortfall: plan.shortfall.reduce((sum, short) => sum + short, 0),
    findings: [...warnings, ...findings.filter((finding) => !isIgnored(finding))],
    causes: diagnosis?.causes.map((cause) => withCell(solved, cause)) ?? [],
    cures: diagnosis?.cures.map(({ message, subject, value }) => withCell(solved, { message, subject, value })) ?? [],
    oldPlan: comparison.map((remark) => withCell(solved, remark)),
    hasDecisionCells: setup.tables.some(({ ranges }) => ranges.decisions),
    difference:
      comparable && comparable.view.problem !== fingerprint ? differenceFrom(comparable.analysis, solved) : undefined,
  };
}

function differenceFrom(earlier: Analysis, solved: Solved): Difference | undefined {
  const { plan } = solved.analysis;
  if (plan.objective === null || earlier.plan.objective === null) return undefined;
  return {
    objective: plan.objective - earlier.plan.objective,
    lanes: listChanges(solved, earlier.plan.shipments, CHANGES_SHOWN),
  };
}

/** Whether two problems differ in their numbers alone. */
export function sameNetwork(a: Problem, b: Problem): boolean {
  if (a.direction !== b.direction || a.places.length !== b.places.length || a.lanes.cost.length !== b.lanes.cost.length)
    return false;
  if (a.places.some(({ name, role }, index) => name !== b.places[index].name || role !== b.places[index].role))
    return false;
  if (a.lanes.shape === "grid" || b.lanes.shape === "grid") return a.lanes.shape === b.lanes.shape;
  const { from, to } = b.lanes;
  return (
    a.lanes.from.every((place, lane) => place === from[lane]) && a.lanes.to.every((place, lane) => place === to[lane])
  );
}
