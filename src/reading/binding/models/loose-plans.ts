/** Finds a model's changing cells and its total from the formulas alone, however they are written. */
import { cellCount, intersect, type RangeAddress } from "../../../workbook/address";
import type { SheetTables } from "../../tables/table";
import { blocksWhere } from "../../cells/view";
import { cellsOf } from "../../ranges";
import { Evaluator } from "../../formulas/evaluator";
import { formulaCells, precedentsOf } from "../../formulas/references";
import { grandTotal, type Implied, isSmall } from "./totals";

const MOST_FORMULAS = 3000;
const MULTIPLIES = /\*|PRODUCT\(|MMULT\(/i;

/** Costs are multiplied, and amounts are added up. Only a plan is both. */
export function loosePlans(sheet: SheetTables): Implied[] {
  const { book, view } = sheet;
  const formulas = formulaCells(view.sheet);
  if (formulas.length > MOST_FORMULAS) return [];
  const marks = new Uint8Array(view.rows * view.columns);
  for (const cell of formulas) {
    const formula = view.sheet.formulaAt(cell) ?? "";
    const mark = MULTIPLIES.test(formula) ? 1 : /SUM|[-+]/i.test(formula) ? 2 : 0;
    for (const area of precedentsOf(book, cell).flatMap((range) => view.area(range) ?? []))
      for (let row = area.row; row < area.row + area.rows; row++)
        for (let column = area.column; column < area.column + area.columns; column++)
          marks[row * view.columns + column] |= mark;
  }
  const isInput = (row: number, column: number): boolean => !view.formula(row, column) && !view.isLabel(row, column);
  const blocks = blocksWhere(view, (row, column) => marks[row * view.columns + column] === 3 && isInput(row, column))
    .map((area) => view.range(area))
    .filter((range) => isSmall([range]) && cellsOf(range).every((cell) => !view.sheet.formulaAt(cell)));
  if (blocks.reduce((count, block) => count + cellCount(block), 0) < 4 || !isSmall(blocks)) return [];

  const evaluator = new Evaluator(book, blocks);
  const totals = formulas
    .map((cell) => ({ cell, terms: [...(evaluator.tryCell(cell)?.terms ?? [])] }))
    .filter(({ terms }) => new Set(terms.map(([, { coefficient }]) => Math.abs(coefficient))).size > 2)
    .sort((a, b) => b.terms.length - a.terms.length);
  const plans: Implied[] = [];
  for (const { cell, terms } of totals) {
    const holds = (block: RangeAddress): boolean => terms.some(([lane]) => intersect(block, evaluator.variables[lane]));
    if (!plans.some(({ changing }) => changing.some(holds)))
      plans.push({ total: grandTotal(book, view, cell), changing: blocks.filter(holds) });
  }
  return plans;
}
