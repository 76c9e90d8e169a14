/** Reads a set-up that follows the sheet's formulas: as a flow where that loses nothing, and otherwise as it stands. */
import type { LinearReading } from "../../formulas/linear-reading";
import { followModel, type Refusal } from "../../formulas/sheet-model";
import type { Setup } from "../../setup";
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
