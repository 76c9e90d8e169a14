/** `--scenarios`: read the sheet, run them all, and lay the comparison out for a terminal. */
import { availableParallelism } from "node:os";
import type { Comparison } from "../analysis/scenarios/comparison";
import type { Compared } from "../analysis/scenarios/workbench";
import { needsColumns, type Scenarios, readScenarios } from "../reading/scenarios/scenarios";
import { HEADINGS, findScenarioTable } from "../reading/scenarios/table";
import { SHORTAGE_CAUTION, fairChange, statusInBrief } from "../reporting/what-if/phrases";
import { type Message, type MessageValue, money, percent, say, series, signed } from "../text/message";
import { UserError } from "../text/user-error";
import type { Wording } from "../text/wording";
import { compareScenarios } from "../workflow/what-if/compare";
import { Study } from "../workflow/what-if/study";
import { startTrials, type TrialOptions } from "../workflow/what-if/trials";
import { startBenchThread } from "./bench-thread";
import type { Loaded } from "./load";
import type { ProgressLine } from "./progress";
import { Refusal } from "./refusal";
import { type Column, table, wrap } from "./terminal";

export interface LoadedScenarios extends Scenarios {
  readonly study: Study;
}

/** Refuses a sheet with a wrong word, name or number, before anything is solved. An unfinished row fails only its scenario. */
export async function loadScenarios({ workbook, setup, reading }: Loaded): Promise<LoadedScenarios> {
  const located = await findScenarioTable(workbook);
  if (!located.table) {
    const headings = series(Object.values(HEADINGS));
    const none = say`There are no scenarios to run. Add a sheet called Scenarios, with the headings ${headings}.`;
    throw new UserError(located.nearMiss?.message ?? none);
  }
  const study = await Study.of(workbook, setup, reading, needsColumns(located.table));
  const scenarios = readScenarios(located.table, study);
  const finished = scenarios.list.flatMap(({ rows }) => rows.filter(({ unfinished }) => !unfinished));
  const findings = [...scenarios.findings, ...finished.flatMap((row) => row.findings)];
  if (findings.some(({ severity }) => severity === "error")) throw Refusal.of(findings);
  if (scenarios.list.length === 0) {
    throw new UserError(say`The sheet “${located.table.sheet.name}” has no scenarios. Add a row under its headings.`);
  }
  return { ...scenarios, study };
}

export async function runScenarios(
  { study, list }: LoadedScenarios,
  limits: Pick<TrialOptions, "epsilon" | "timeLimit">,
  progress: ProgressLine,
): Promise<Comparison> {
  const onProgress = progress.stage(say`Running the scenarios…`);
  const trials = startTrials(study, { ...limits, start: startBenchThread, cores: availableParallelism(), onProgress });
  try {
    return await compareScenarios(trials, list);
  } finally {
    trials.pool.close();
  }
}

export function comparisonReport({ direction, base, scenarios }: Comparison, words: Wording, width: number): string[] {
  const results = [base, ...scenarios.map(({ result }) => ({ ...result, ...fairChange(result, base) }))];
  const column = (heading: Message, cells: MessageValue[], numeric = false): Column => ({
    heading: words(heading),
    cells: cells.map(words),
    numeric,
  });
  const figures = (
    heading: Message,
    pick: (result: Partial<Compared>) => number | null | undefined,
    show: (value: number) => MessageValue,
  ): Column[] => {
    const values = results.map(
      (result) => (result.status === "failed" || result.objective === null ? null : pick(result)) ?? null,
    );
    const cells = values.map((value) => (value === null ? "" : show(value)));
    return values.some((value) => value !== null) ? [column(heading, cells, true)] : [];
  };
  const change = (value: number): MessageValue => signed(money(value));
  const notes = [
    ...(results.some(({ status }) => status === "shortage") ? [SHORTAGE_CAUTION] : []),
    ...scenarios.flatMap(({ name, result }) => {
      const reasons = result.status === "failed" ? [result.reason] : result.remarks;
      return reasons.length > 0 ? [say`${name}: ${series(reasons, "sentences")}`] : [];
    }),
  ];
  return [
    ...table([
      column(say`Scenario`, [say`Base`, ...scenarios.map(({ name }) => name)]),
      column(
        say`Status`,
        results.map(({ status }) => statusInBrief(status)),
      ),
      ...figures(say`Total`, ({ objective }) => objective, money),
      ...figures(say`Change`, (result) => result.change, change),
      ...figures(
        say`Change %`,
        ({ share }) => share,
        (share) => signed(percent(share)),
      ),
      ...figures(
        say`Short`,
        ({ shortfall }) => shortfall || null,
        (shortfall) => shortfall,
      ),
      ...figures(say`Same plan`, ({ split }) => split?.samePlan, change),
      ...figures(
        direction === "minimize" ? say`Replanning saves` : say`Replanning gains`,
        ({ split }) => split?.replanning,
        money,
      ),
    ]),
    ...notes.flatMap((note) => wrap(words(note), width, "  - ")),
  ];
}
