/** Reads the workbook as it would be with other numbers in some cells. Nothing is written. */
import { changed, ChangeError } from "../../planning/changes/apply";
import { plainNumber } from "../../reading/cells/plain-number";
import { type Replacement, withValues } from "../../reading/formulas/recalculate";
import type { ModelReading } from "../../reading/reading";
import { isPercentFormat } from "../../reading/scenarios/table";
import type { ScenarioChange } from "../../reading/scenarios/scenario-change";
import type { Setup } from "../../reading/setup";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { around, formatRange, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import type { Workbook } from "../../workbook/workbook";
import { readInputs } from "../own-cells";

export async function readEdited(
  workbook: Workbook,
  setup: Setup,
  edits: readonly Replacement[],
): Promise<ModelReading> {
  const reading = await readInputs(withValues(workbook, edits), setup);
  if (!reading.ok) throw new UserError(reading.findings[0].message);
  return reading;
}

/** What those of a scenario's changes that are to cells put in them, in order. Throws a `ChangeError`. */
export async function editsOf(workbook: Workbook, changes: readonly ScenarioChange[]): Promise<Replacement[]> {
  const edits = new Map<string, Replacement>();
  for (const [position, change] of changes.entries()) {
    const { cells = [], onPercentage } = change;
    if (cells.length === 0) continue;
    const [saved, [[format]]] = await Promise.all([valuesIn(workbook, cells), workbook.readNumberFormats(cells[0])]);
    const isPercentage = isPercentFormat(format) || saved.some(isPercentText);
    const before = Float64Array.from(cells, (cell, at) => numberIn(edits.get(formatRange(cell))?.value ?? saved[at]));
    const { how, value } = (isPercentage && onPercentage) || change;
    const bad = how === "set" ? -1 : before.findIndex(Number.isNaN);
    if (bad >= 0) throw new ChangeError(say`${formatRange(cells[bad])} holds no number to change.`, position);
    changed(before, { what: "cost", how, value }).forEach((number, at) => {
      // An empty cell may mean a closed lane or no limit, which no percentage should turn into a 0.
      if (saved[at] !== null || number !== 0 || how === "set")
        edits.set(formatRange(cells[at]), { cell: cells[at], value: number });
    });
  }
  return [...edits.values()];
}

const isPercentText = (value: CellValue): value is string => typeof value === "string" && /%\s*$/.test(value);

function numberIn(value: CellValue): number {
  if (typeof value !== "string") return typeof value === "number" ? value : value === null ? 0 : NaN;
  const number = plainNumber(value.replace(/\s*%\s*$/, ""));
  return isPercentText(value) ? number / 100 : number;
}

/** Each sheet's are fetched together. */
export async function valuesIn(workbook: Workbook, cells: readonly RangeAddress[]): Promise<CellValue[]> {
  const spans = new Map<string, RangeAddress>();
  for (const cell of cells) spans.set(cell.sheet, around(spans.get(cell.sheet) ?? cell, cell));
  const read = new Map(
    await Promise.all(Array.from(spans, async ([sheet, span]) => [sheet, await workbook.readValues(span)] as const)),
  );
  return cells.map(({ sheet, row, column }) => {
    const span = spans.get(sheet) ?? { row, column };
    return read.get(sheet)?.[row - span.row][column - span.column] ?? null;
  });
}
