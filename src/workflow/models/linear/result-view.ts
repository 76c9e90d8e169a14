import { valuesOnTape } from "../../../linear/tape";
import type { LinearReading } from "../../../reading/formulas/linear-reading";
import type { LinearReport } from "../../../reporting/linear/report";
import { money, say } from "../../../text/message";
import { currencyOf } from "../../../text/wording";
import { formatRange } from "../../../workbook/address";
import { isIgnored } from "../../../workbook/finding";
import { finish } from "../../../workbook/pace";
import type { Difference, Note, ResultView } from "../../engine/views";
import { modelFingerprint } from "../describe";
import { clean } from "./figures";

interface Earlier {
  readonly report: LinearReport;
  readonly view: ResultView;
}

const CHANGES_SHOWN = 6;

export function linearView(reading: LinearReading, report: LinearReport, earlier: Earlier | undefined): ResultView {
  const { verdict, totalName, status, objective, bound, causes, cures } = report;
  const problem = finish(modelFingerprint(reading));
  const hasSameCells = (other: LinearReport): boolean =>
    other.decisions.length === report.decisions.length &&
    other.decisions.every(({ name }, at) => name === report.decisions[at].name);
  const comparable = earlier && hasSameCells(earlier.report) ? earlier : undefined;
  return {
    ...{ model: "linear", kind: "network", algorithm: "highs", shortfall: 0, hasDecisionCells: true },
    ...{ verdict, totalName, problem, status, objective, bound, causes, cures },
    network: (earlier?.view.network ?? 0) + Number(!comparable),
    direction: reading.model.direction,
    currency: currencyOf(reading.costFormat),
    findings: reading.findings.filter((finding) => !isIgnored(finding)),
    oldPlan: objective === null ? [] : comparedWithSaved(reading, objective),
    difference:
      comparable && comparable.view.problem !== problem ? differenceFrom(comparable.report, report) : undefined,
  };
}

function differenceFrom(earlier: LinearReport, { objective, decisions }: LinearReport): Difference | undefined {
  if (objective === null || earlier.objective === null) return undefined;
  const changes = decisions
    .map(({ name, cell, value }, at) => ({
      label: say`${name}`,
      cell,
      before: earlier.decisions[at].value,
      after: value,
    }))
    .filter(({ before, after }) => before !== after)
    .sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before));
  return {
    objective: clean(objective - earlier.objective),
    lanes: { rows: changes.slice(0, CHANGES_SHOWN), total: changes.length },
  };
}

/** How the plan that the changing cells hold now stands beside ours. */
function comparedWithSaved({ model, decisions, limits, tape, total }: LinearReading, objective: number): Note[] {
  const saved = Float64Array.from(decisions, (decision) => decision.saved);
  if (!total || total.target !== undefined || !saved.some(Boolean)) return [];
  const values = valuesOnTape(tape, saved);
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-5 * Math.max(1, Math.abs(b));
  const broken =
    limits.find(({ left, sign, right }) => {
      const over = values[left] > values[right];
      return !near(values[left], values[right]) && sign !== (over ? "atLeast" : "atMost");
    }) ??
    decisions.find(({ saved: value }, at) => {
      const allowed = Math.min(model.upper[at], Math.max(model.lower[at], model.whole[at] ? Math.round(value) : value));
      return !near(value, allowed);
    });
  if (broken)
    return [
      { message: say`The plan in your cells breaks the limit on ${formatRange(broken.cell)}.`, cell: broken.cell },
    ];
  const theirs = clean(values[total.step]);
  return [
    {
      message: near(theirs, objective)
        ? say`The plan in your cells has the same total.`
        : say`The plan in your cells gives ${money(theirs)}.`,
    },
  ];
}
