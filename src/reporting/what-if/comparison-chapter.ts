import type { Comparison } from "../../analysis/scenarios/comparison";
import { say, series } from "../../text/message";
import type { Chapter } from "../handover/chapters";
import type { Entry } from "../sheet-builder";
import { fairChange, SHORTAGE_CAUTION, statusInBrief } from "./phrases";

/** The scenarios side by side, for the report. */
export function comparisonChapter({ base, scenarios }: Comparison): Chapter {
  const results = [base, ...scenarios.map(({ result }) => result)];
  return {
    heading: say`Scenarios`,
    columns: [
      ...[say`Scenario`, say`Changes`, say`Status`].map((heading) => ({ heading, kind: "text" as const })),
      ...[say`Total`, say`Change`].map((heading) => ({ heading, kind: "money" as const })),
    ],
    rows: [
      [say`Base`, null, statusInBrief(base.status), base.objective, null],
      ...scenarios.map(({ name, changes, result }): Entry[] => [
        name,
        say`${series(changes, "comma")}`,
        statusInBrief(result.status),
        result.status === "failed" ? null : result.objective,
        fairChange(result, base).change,
      ]),
    ],
    notes: results.some(({ status }) => status === "shortage") ? [SHORTAGE_CAUTION] : [],
  };
}
