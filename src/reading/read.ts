import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { cellCount, cellOf, sameSheet } from "../workbook/address";
import type { Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";
import { CellReader } from "./build/cell-reader";
import type { DesignDraft } from "./build/design/read-design";
import { readTables } from "./build/read-tables";
import { reportCoverage } from "./coverage/coverage";
import { Taken } from "./coverage/taken";
import { mayBeDesign } from "./design-roles";
import { reportDirection, reportEmptyPlan, reportHighPlan } from "./direction-warnings";
import type { Draft } from "./draft";
import { Findings } from "./findings";
import { savedModel } from "./formulas/saved-solver";
import { followsFormulas } from "./formulas/solver-setup";
import type { Reading } from "./reading";
import { rangesOf, type Setup } from "./setup";
import { Book } from "./sheets/book";
import { findTables } from "./tables/find-tables";
import type { Tables } from "./tables/table";

const SMALL_SHEET = 5000;

const loadModels = () => import(/* webpackChunkName: "models" */ "./build/model/read-model");

export interface ReadOptions extends Task {
  /** The workbook's tables, if they have just been found and no cell has changed since. */
  readonly tables?: Tables;
  /** The workbook holds nothing but the set-up's own cells, so there is nothing else to cover. */
  readonly holdsNoMore?: boolean;
}

/** Turns the cells that a set-up names into a problem, or into findings that say what stands in the way. */
export async function readProblem(workbook: Workbook, setup: Setup, options: ReadOptions = {}): Promise<Reading> {
  const { tables: found, holdsNoMore, ...task } = options;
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
  const draft = await build(reader, setup);
  // A linear model is its saved Solver model and nothing else, so it has no tables to cover.
  if (draft && "ok" in draft) return draft;
  const { steps } = findings;
  if (!draft || findings.failed) return { ok: false, findings: findings.list(), steps };

  const tables = holdsNoMore ? undefined : (found ?? (await findTables(book, { signal: task.signal })));
  if ("problem" in draft) await checkFlow(reader, setup, draft);
  const [network, uses] = "problem" in draft ? [draft.problem, draft.uses] : [draft.model];
  if (tables) await reportCoverage(new Taken(tables, setup, network, uses), findings, reader.pace);
  const costFormat = draft.costs && (await workbook.readNumberFormats(cellOf(draft.costs, 0, 0)))[0][0];
  if (reader.sawTimes)
    findings.note(say`The costs are times. As in Excel, they are counted in days: 0.5 is twelve hours.`);
  task.onProgress?.(1);
  const read = {
    ok: true,
    findings: findings.list(),
    steps,
    costFormat,
    unit: draft.unit,
    history: draft.history,
  } as const;
  if (!("problem" in draft))
    return { ...read, kind: "design", model: draft.model, origins: draft.origins, summary: draft.summary };
  const { problem, origins, oldPlan } = draft;
  return { ...read, kind: "flow", problem, origins, oldPlan };
}

/** The builders that a plain sheet does not need are loaded on demand. */
async function build(reader: CellReader, setup: Setup): Promise<Draft | DesignDraft | Reading | undefined> {
  try {
    for (const { sheet } of rangesOf(setup)) reader.book.info(sheet);
    if (followsFormulas(setup)) {
      const { readModel, readLinear } = await loadModels();
      const read = await readModel(reader, setup);
      if (read && "tape" in read) return await readLinear(reader, setup, read);
      return read && "problem" in read ? read : undefined;
    }
    if (!setup.tables.some(mayBeDesign)) return await readTables(reader, setup);
    return await (await import("./build/design/read-design")).readDesign(reader, setup);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reader.findings.error(error.explanation);
    return undefined;
  }
}

/** Holds a flow against what the sheet itself says of it: its saved Solver model, its own plan and its own total. */
async function checkFlow({ book, findings, pace }: CellReader, setup: Setup, draft: Draft): Promise<void> {
  if (rangesOf(setup).some(({ sheet }) => savedModel(book, sheet)))
    await (await loadModels()).reportSolver(book, findings, setup, draft);
  reportDirection(book, findings, draft);
  reportEmptyPlan(findings, draft);
  reportHighPlan(book, findings, draft);
  await pace.giveWay();
  if (followsFormulas(setup) || draft.origins.decisions.length === 0) return;
  (await import("./coverage/own-total")).reportTotal(book, findings, draft);
}
