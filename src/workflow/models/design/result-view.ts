import type { CheckedPlan } from "../../../design/check/check-plan";
import { laneName, withKeys } from "../../../design/names";
import { tidy } from "../../../design/plan";
import type { DesignRemark } from "../../../design/prices/pricer";
import type { DesignProblem } from "../../../design/problem";
import type { DesignSolution } from "../../../design/solve";
import { planWarnings, unmetIn } from "../../../design/warnings";
import { largestFew } from "../../../planning/largest";
import { type DesignReport, designVerdict, typedValue } from "../../../reporting/design/report";
import { totalLabel } from "../../../reporting/entries";
import { currencyOf } from "../../../text/wording";
import { isIgnored } from "../../../workbook/finding";
import { finish } from "../../../workbook/pace";
import type { Difference, Note, ResultView } from "../../engine/views";
import { dataFingerprint } from "../../fingerprint";

export interface Earlier {
  readonly view: ResultView;
  /** Absent where the last model was of another kind. */
  readonly solution?: DesignSolution;
}

const CHANGES_SHOWN = 6;

export const noteOf = ({ locate }: DesignReport, { message, subject }: DesignRemark): Note => ({
  message,
  cell: subject && locate(subject),
});

export function designView(report: DesignReport, earlier: Earlier | undefined): ResultView {
  const { solution, findings } = report;
  const { problem, status, bound, algorithm, checked } = solution;
  const fingerprint = finish(dataFingerprint(problem));
  const comparable =
    earlier?.solution && isSameNetwork(earlier.solution.problem, problem) ? earlier.solution : undefined;
  const diagnosis = report.diagnosis();
  const warnings = planWarnings(report.solution).map((remark) => ({
    ...noteOf(report, remark),
    severity: "warning" as const,
  }));
  const hasChanged = earlier?.view.problem !== fingerprint;
  return {
    model: "design",
    kind: "network",
    verdict: designVerdict(report),
    totalName: totalLabel(problem),
    problem: fingerprint,
    network: (earlier?.view.network ?? 0) + Number(!comparable),
    direction: problem.direction,
    periods: problem.periods,
    status,
    objective: checked?.total ?? null,
    bound,
    algorithm,
    currency: currencyOf(report.costFormat),
    mostSent: checked?.mostSent,
    shortfall: checked ? unmetIn(checked) : 0,
    findings: [...warnings, ...findings.filter((finding) => !isIgnored(finding))],
    causes: diagnosis?.causes.map((cause) => noteOf(report, cause)) ?? [],
    cures: diagnosis?.cures.map((cure) => ({ ...noteOf(report, cure), value: typedValue(report, cure) })) ?? [],
    oldPlan: [],
    hasDecisionCells: false,
    difference:
      hasChanged && checked && comparable?.checked ? differenceFrom(report, comparable.checked, checked) : undefined,
  };
}

function differenceFrom(
  { solution: { problem }, locate }: DesignReport,
  earlier: CheckedPlan,
  now: CheckedPlan,
): Difference {
  const [products, periods] = [problem.products?.length ?? 1, problem.periods?.length ?? 1];
  const moves = new Map<number, { lane: number; product: number; period: number; before: number; after: number }>();
  for (const [side, { lane, product, period, quantity }] of [
    ["before", earlier.plan.shipments],
    ["after", now.plan.shipments],
  ] as const) {
    quantity.forEach((amount, at) => {
      const key = (lane[at] * products + product[at]) * periods + period[at];
      const move = moves.get(key) ?? { lane: lane[at], product: product[at], period: period[at], before: 0, after: 0 };
      move[side] = amount;
      moves.set(key, move);
    });
  }
  const changed = [...moves.values()].filter(({ before, after }) => Math.abs(after - before) > 1e-6);
  const rows = largestFew(changed, CHANGES_SHOWN, ({ before, after }) => Math.abs(after - before)).map(
    ({ lane, product, period, ...move }) => ({
      ...move,
      label: withKeys(problem, laneName(problem, lane), product, period),
      cell: locate({ kind: "lane", index: lane, field: "cost" }),
    }),
  );
  return { objective: tidy(Number((now.total - earlier.total).toFixed(6))), lanes: { rows, total: changed.length } };
}

/** Whether two designs have the same places, lanes, products and periods. */
export function isSameNetwork(a: DesignProblem, b: DesignProblem): boolean {
  const isSame = <Item>(these: ArrayLike<Item> = [], those: ArrayLike<Item> = []): boolean =>
    these.length === those.length && Array.prototype.every.call(these, (item: Item, at: number) => item === those[at]);
  const keys = ({ places }: DesignProblem): string[] =>
    places.map(({ name, role, site }) => `${role} ${site?.sizes.length} ${name}`);
  return (
    a.direction === b.direction &&
    isSame(a.products, b.products) &&
    isSame(a.periods, b.periods) &&
    isSame(keys(a), keys(b)) &&
    isSame(a.lanes.from, b.lanes.from) &&
    isSame(a.lanes.to, b.lanes.to)
  );
}
