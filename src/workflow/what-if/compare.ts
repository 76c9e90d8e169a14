import type { Comparison } from "../../analysis/scenarios/comparison";
import type { Failed } from "../../analysis/scenarios/workbench";
import { at } from "../../reading/ranges";
import type { Scenario } from "../../reading/scenarios/scenarios";
import { say, series } from "../../text/message";
import type { Trials } from "./trials";

/** A scenario that cannot be read, or cannot be applied, fails by itself with a reason that names its cell. */
export async function compareScenarios({ study, pool }: Trials, scenarios: readonly Scenario[]): Promise<Comparison> {
  const runnable = scenarios.filter(({ changes }) => changes);
  const base = await pool.baseTotals();
  const answers = await pool.tryAll(
    "comparison",
    runnable.map(({ changes = [] }) => changes),
  );
  const results = new Map(runnable.map((scenario, index) => [scenario, answers[index]]));
  return {
    direction: study.direction,
    base,
    scenarios: scenarios.map((scenario) => {
      const result = results.get(scenario) ?? unreadable(scenario);
      return {
        name: scenario.name,
        changes: scenario.rows.map(({ description }) => description),
        result: result.status === "failed" ? withCell(result, scenario) : result,
      };
    }),
  };
}

function unreadable({ rows }: Scenario): Failed {
  const errors = rows.flatMap(({ findings }) => findings.filter(({ severity }) => severity === "error"));
  return {
    status: "failed",
    reason: say`${series(
      errors.slice(0, 3).map(({ message }) => message),
      "sentences",
    )}`,
  };
}

function withCell(failed: Failed, { rows }: Scenario): Failed {
  return failed.position === undefined
    ? failed
    : { ...failed, reason: say`${at(rows[failed.position].cell)}: ${failed.reason}` };
}
