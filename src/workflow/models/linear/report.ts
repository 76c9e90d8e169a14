/** Puts a solved model into the sheet's own labels, and checks it once more, by the sheet's own formulas. */
import { TOLERANCE } from "../../../linear/check";
import type { Highs } from "../../../linear/highs";
import { hasWholeNumbers } from "../../../linear/model";
import type { LinearSolution } from "../../../linear/solve";
import { FIXED, valuesOnTape } from "../../../linear/tape";
import type { LinearReading } from "../../../reading/formulas/linear-reading";
import { roundTo } from "../../../reading/formulas/value";
import type { LimitResult, LinearReport } from "../../../reporting/linear/report";
import { verdictOf } from "../../../reporting/verdict";
import { say } from "../../../text/message";
import { UserError } from "../../../text/user-error";
import { createWording } from "../../../text/wording";
import { formatArea, formatRange, type RangeAddress } from "../../../workbook/address";
import type { SolveRequest } from "../answer";
import { explainConflict, explainRunaway } from "./diagnosis";
import { clean } from "./figures";

export type Outcome = LinearSolution | "infeasible" | "unbounded";

export function reportOf(
  highs: Highs,
  { reading, wording }: SolveRequest<LinearReading>,
  outcome: Outcome,
): LinearReport {
  const { model, total, findings, summary, costFormat } = reading;
  const solved = typeof outcome === "string" ? undefined : outcome;
  const status = solved?.status ?? (outcome as "infeasible" | "unbounded");
  const { objective = null, bound = null, ...cells } = solved ? planOf(reading, solved) : { decisions: [], limits: [] };
  const whole = hasWholeNumbers(model);
  const measures = !total ? "limits" : total.target === undefined ? "cell" : "target";
  const standing = { status, objective, bound, direction: model.direction, hasRules: true } as const;
  const verdict = verdictOf({ ...standing, measures, ...(whole && { boundBy: "HiGHS" }) }, findings);
  const explain = outcome === "infeasible" ? explainConflict : explainRunaway;
  return {
    ...{ words: createWording(wording), costFormat, summary, findings, status, verdict, objective, bound, ...cells },
    ...(solved ? { causes: [], cures: [] } : explain(highs, reading)),
    totalName: total && total.name !== formatArea(total.cell) ? say`${total.name}` : say`Total`,
    wholeNumbersFixed: whole,
  };
}

type Plan = Pick<LinearReport, "decisions" | "limits"> & { readonly objective?: number; readonly bound?: number };

function planOf({ model, tape, total, decisions, limits }: LinearReading, solution: LinearSolution): Plan {
  const values = valuesOnTape(tape, solution.values);
  // Each side may be a small difference of large sums.
  const largest = values.reduce(
    (most, value, step) => (tape.variable[step] === FIXED ? most : Math.max(most, Math.abs(value))),
    1,
  );
  const slack = 10 * TOLERANCE + 1e-9 * largest;
  if (total && Math.abs(values[total.step] - solution.objective) > slack) refuse(total.cell);
  const shown = (value: number): number =>
    total?.roundedTo === undefined ? clean(value) : roundTo(value, total.roundedTo);
  return {
    objective: shown(solution.objective),
    bound: Number.isFinite(solution.bound) ? shown(solution.bound) : undefined,
    decisions: decisions.map(({ cell, name }, at) => ({
      cell,
      name,
      value: clean(solution.values[at]),
      cost: model.cost[at],
    })),
    limits: limits.map(({ left, right, ...limit }): LimitResult => {
      const over = values[left] - values[right];
      if ((limit.sign !== "atLeast" && over > slack) || (limit.sign !== "atMost" && over < -slack)) refuse(limit.cell);
      const binds = Math.abs(over) <= 1e-7 * Math.max(1, Math.abs(values[right]));
      return { ...limit, value: clean(values[binds ? right : left]), limit: clean(values[right]), binds };
    }),
  };
}

function refuse(cell: RangeAddress): never {
  throw new UserError(
    say`The plan that was found does not agree with the formula in ${formatRange(cell)}, so it is not shown. The numbers behind that cell may differ too much in size.`,
  );
}
