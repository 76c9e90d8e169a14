import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { cellCount, cellOf, sameSheet } from "../workbook/address";
import type { Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";
import { reportSolver } from "./audit/solver";
import { CellReader } from "./build/cell-reader";
import { readTables } from "./build/read-tables";
import { reportCoverage } from "./coverage/coverage";
import { reportTotal } from "./coverage/own-total";
import { Taken } from "./coverage/taken";
import { reportDirection, reportEmptyPlan, reportHighPlan } from "./direction-warnings";
import type { Draft } from "./draft";
import { Findings } from "./findings";
import { followsFormulas, readModel } from "./formulas/read-model";
import type { Reading } from "./reading";
import { rangesOf, type Setup } from "./setup";
import { Book } from "./sheets/book";
import { findTables } from "./tables/find-tables";

const SMALL_SHEET = 5000;

/** Turns the cells that a set-up names into a problem, or into findings that say what stands in the way. */
export async function readProblem(workbook: Workbook, setup: Setup, task: Task = {}): Promise<Reading> {
  task.signal?.throwIfAborted();
  const book = await Book.open(workbook);
  const findings = new Findings(setup.setAside);
  const sheets = [...new Set(rangesOf(setup).map(({ sheet }) => sheet))];
  // Small sheets that the set-up does not mention are fetched too: formulas may lead there, or an unused table stand there.
  const wanted = book.sheets.filter(
    ({ name, used }) => sheets.some((sheet) => sameSheet(sheet, name)) || (used && cellCount(used) <= SMALL_SHEET),
  );
  await Promise.all(
    wanted.map(({ name }) =>
      book.load(
        name,
        rangesOf(setup).filter(({ sheet }) => sameSheet(sheet, name)),
      ),
    ),
  );
  const totalCells = rangesOf(setup).reduce((sum, range) => sum + cellCount(range), 0);
  const reader = new CellReader(book, findings, { ...task, totalCells, decimalMark: setup.decimalMark });
  let draft: Draft | undefined;
  try {
    for (const sheet of sheets) book.info(sheet);
    draft = await (followsFormulas(setup) ? readModel : readTables)(reader, setup);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    findings.error(error.explanation);
  }
  if (!draft || findings.failed) return { ok: false, findings: findings.list(), steps: findings.steps };
  const { problem, origins, oldPlan, costs, history, unit } = draft;
  await reportSolver(book, findings, setup, draft);
  const tables = await findTables(book, { signal: task.signal });
  reportDirection(book, findings, draft);
  reportEmptyPlan(findings, draft);
  reportHighPlan(book, findings, draft);
  await reader.pace.giveWay();
  if (!followsFormulas(setup)) reportTotal(book, findings, draft);
  await reportCoverage(new Taken(tables, setup, problem, draft.uses), findings, reader.pace);
  const costFormat = costs && (await workbook.readNumberFormats(cellOf(costs, 0, 0)))[0][0];
  if (reader.sawTimes)
    findings.note(say`The costs are times. As in Excel, they are counted in days: 0.5 is twelve hours.`);
  task.onProgress?.(1);
  return {
    ok: true,
    kind: "flow",
    problem,
    origins,
    findings: findings.list(),
    costFormat,
    oldPlan,
    steps: findings.steps,
    history,
    unit,
  };
}
