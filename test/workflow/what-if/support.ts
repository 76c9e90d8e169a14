import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import type { Problem } from "../../../src/planning/problem";
import { readScenarios } from "../../../src/reading/scenarios/scenarios";
import { findScenarioTable } from "../../../src/reading/scenarios/table";
import { createWording } from "../../../src/text/wording";
import { compareScenarios } from "../../../src/workflow/what-if/compare";
import { Study } from "../../../src/workflow/what-if/study";
import { startTrials } from "../../../src/workflow/what-if/trials";
import { startInProcess } from "../in-process-engine";

export type Rows = Parameters<typeof MemoryWorkbook.of>[0][string];

export const HEADINGS = ["Scenario", "What", "From", "To", "How", "Value"];
export const words = createWording();

export const startLocally = () => ({ engine: startInProcess(() => undefined).engine, stop: () => undefined });

/** Of a problem that came from no cells. */
export function studyOf(problem: Problem) {
  const origins = { sheets: [], places: new Float64Array(), lanes: [], decisions: [] };
  const reading = { ok: true, kind: "flow", problem, origins, findings: [] };
  return new Study(MemoryWorkbook.of({}), { direction: problem.direction, tables: [] }, reading);
}

export const trialsFor = (problem: Problem) => startTrials(studyOf(problem), { start: startLocally, cores: 1 });

export async function scenariosIn(workbook: MemoryWorkbook, problem: Problem) {
  const { table } = await findScenarioTable(workbook);
  return readScenarios(table!, studyOf(problem));
}

export const scenariosOf = (problem: Problem, rows: Rows) =>
  scenariosIn(MemoryWorkbook.of({ Scenarios: [HEADINGS, ...rows] }), problem);

export async function compare(problem: Problem, rows: Rows) {
  return compareScenarios(trialsFor(problem), (await scenariosOf(problem, rows)).list);
}
