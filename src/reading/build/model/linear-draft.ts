/** Reads a sheet's model that is more than a flow, in the sheet's own labels. */
import { firstFew, type Message, say } from "../../../text/message";
import type { RangeAddress } from "../../../workbook/address";
import { markOf } from "../../cells/marks";
import type { Findings } from "../../findings";
import { compile } from "../../formulas/compile";
import { cellKey } from "../../formulas/range-values";
import { expand, type Linear } from "../../formulas/linear";
import type { Input, Limit, LinearReading } from "../../formulas/linear-reading";
import { record } from "../../formulas/record";
import type { SheetModel } from "../../formulas/sheet-model";
import type { Value } from "../../formulas/value";
import { at, cellsOf } from "../../ranges";
import type { Read } from "../../reading";
import type { Book } from "../../sheets/book";
import { named, namedTotal } from "./labels";

export type LinearDraft = Omit<LinearReading, keyof Read>;

export function linearDraftOf(book: Book, findings: Findings, sheetModel: SheetModel): LinearDraft {
  const { evaluator, changing, total, objective, target, roundedTo, relations } = sheetModel;
  const costs = expand([[objective, 1]]);
  const model = compile(sheetModel, costs, closedCells(findings, sheetModel, costs));
  const { tape, steps } = record([objective, ...relations.flatMap(({ left, right }) => [left, right])]);
  const stepOf = (value: Value): number => steps.get(value) as number;
  const blocks = new Map(changing.flatMap((block) => cellsOf(block).map((cell) => [cellKey(cell), block] as const)));

  const decisions = evaluator.variables.map((cell) => ({
    ...named(book, cell, blocks.get(cellKey(cell))),
    saved: Number(evaluator.saved(cell)) || 0,
  }));
  const limits = relations.map(({ left, sign, right, total: cell, totals, amount }): Limit => {
    const { name } = left.variable >= 0 ? decisions[left.variable] : named(book, cell, totals);
    return { cell, name, sign, limitCell: amount, left: stepOf(left), right: stepOf(right) };
  });
  const inputs: Input[] = [];
  for (const [{ operation, content, cell }, step] of steps) {
    if (operation === "typed" && typeof content === "number" && cell)
      inputs.push({ ...named(book, cell, inRow(evaluator, cell)), value: content, step });
  }
  inputs.sort(({ cell: a }, { cell: b }) => a.sheet.localeCompare(b.sheet) || a.row - b.row || a.column - b.column);
  return {
    kind: "linear",
    model,
    summary: summaryOf(decisions.length, sheetModel.whole.size, limits.length),
    total: total && { ...namedTotal(book, total), step: stepOf(objective), target, roundedTo },
    changing,
    decisions,
    limits,
    inputs,
    tape,
    uses: [...evaluator.used.values(), ...changing],
  };
}

/** A number among others in its row needs its column's heading to tell it from them. */
function inRow(evaluator: SheetModel["evaluator"], cell: RangeAddress): RangeAddress {
  const hasNeighbour = [-1, 1].some(
    (step) => typeof evaluator.saved({ ...cell, column: cell.column + step }) === "number",
  );
  return hasNeighbour ? { ...cell, columns: 2 } : cell;
}

function summaryOf(cells: number, whole: number, limits: number): Message {
  return whole > 0
    ? say`Changing cells: ${cells}, of which whole numbers: ${whole}. Limits: ${limits}.`
    : say`Changing cells: ${cells}. Limits: ${limits}.`;
}

/** SUMPRODUCT counts a cost of “x” as 0, which would make a forbidden lane the cheapest. */
function closedCells(findings: Findings, { evaluator, saved, solverAlone }: SheetModel, costs: Linear): Set<number> {
  const closed = new Map<number, RangeAddress>();
  for (const [variable, { cells }] of solverAlone ? [] : costs.terms) {
    const mark = cells.find((cell) => markOf(evaluator.saved(cell)) === "closed");
    if (mark) closed.set(variable, mark);
  }
  const marks = [...closed.values()];
  if (marks.length > 0) {
    const message = say`The changing cells whose cost is a mark in place of a number are kept at 0: see ${firstFew(marks.map(at))}.`;
    findings.add({ severity: "warning", message, cell: marks[0], ...(saved && { departsFromSolver: true }) });
  }
  return new Set(closed.keys());
}
