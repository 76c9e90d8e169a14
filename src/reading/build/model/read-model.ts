/** Reads a set-up that follows the sheet's formulas: as a flow where that loses nothing, and otherwise as it stands. */
import { cellCount } from "../../../workbook/address";
import { Pace } from "../../../workbook/pace";
import type { Workbook } from "../../../workbook/workbook";
import { Findings } from "../../findings";
import type { LinearReading } from "../../formulas/linear-reading";
import { followModel, type Refusal } from "../../formulas/sheet-model";
import { followsFormulas, savedModelOf, setupOf } from "../../formulas/solver-setup";
import type { Setup } from "../../setup";
import { Book } from "../../sheets/book";
import type { CellReader } from "../cell-reader";
import { type FlowDraft, flowDraftOf } from "./flow-draft";
import { type LinearDraft, linearDraftOf } from "./linear-draft";
import { reportSolver } from "./solver-audit";

export { reportSolver };

export async function readModel(reader: CellReader, setup: Setup): Promise<FlowDraft | LinearDraft | Refusal> {
  const model = await followModel(reader, setup);
  if ("refused" in model) return model;
  await reader.pace.giveWay();
  const draft = (await flowDraftOf(reader, model)) ?? linearDraftOf(reader.book, reader.findings, model);
  return reader.findings.failed ? { refused: "broken" } : draft;
}

/** Its formulas say what it uses, so the tables around it are not searched for more. */
export async function readLinear(
  { book, findings }: CellReader,
  setup: Setup,
  draft: LinearDraft,
): Promise<LinearReading> {
  await reportSolver(book, findings, setup);
  const costFormat = draft.total && (await book.workbook.readNumberFormats(draft.total.cell))[0][0];
  return { ...draft, ok: true, findings: findings.list(), costFormat };
}

/** The saved model whose cells hold a set-up's plan, as it stands, even if it is a flow. Nothing if it is damaged or too large. */
export async function readSavedAsLinear(
  workbook: Workbook,
  setup: Setup,
  mostCells: number,
): Promise<LinearReading | undefined> {
  const book = await Book.open(workbook);
  const saved = savedModelOf(
    book,
    setup.tables.flatMap(({ ranges }) => ranges.decisions ?? []),
  );
  if (saved?.dead !== 0 || saved.changing.reduce((cells, block) => cells + cellCount(block), 0) > mostCells)
    return undefined;
  const findings = new Findings();
  const model = await followModel(
    { book, findings, pace: new Pace() },
    followsFormulas(setup) ? setup : setupOf(saved),
  );
  return "refused" in model ? undefined : { ...linearDraftOf(book, findings, model), ok: true, findings: [] };
}
