/**
 * Formulas whose result covers several cells, such as `TRANSPOSE(B9:E9)`. A file has the formula in the first cell only,
 * as has a spill in Excel; an array entered with Ctrl+Shift+Enter shows the same formula in every cell.
 */
import { cellCount, MAX_COLUMNS, type RangeAddress } from "../../workbook/address";
import { cellAt } from "../ranges";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import type { Snapshot } from "../sheets/snapshot";
import { FUNCTIONS } from "./functions";
import { ONE_CELL, type Shape, widest } from "./matrix";
import { formulaCells, rangeOf, unfold } from "./references";
import { type Expression, parseFormula } from "./syntax";
import { knownSheet } from "./whole-sheets";

/** Of calls and names in one formula, beyond which it is taken for a single value. */
const MOST_PARTS = 200;

const arraysBySheet = remembering<Snapshot, Map<number, RangeAddress>>();
const placeOf = ({ row, column }: RangeAddress): number => row * MAX_COLUMNS + column;

/** All the cells of the array that a cell is part of, if it is. The formula is that of the first. */
export function arrayAround(book: Book, cell: RangeAddress): RangeAddress | undefined {
  const sheet = knownSheet(book, cell.sheet);
  return sheet?.whole ? arraysBySheet(sheet, () => findArrays(book, sheet)).get(placeOf(cell)) : undefined;
}

function findArrays(book: Book, sheet: Snapshot): Map<number, RangeAddress> {
  const arrays = new Map<number, RangeAddress>();
  for (const first of formulaCells(sheet)) {
    const formula = sheet.formulaAt(first) ?? "";
    const isPart = (cell: RangeAddress): boolean =>
      (sheet.formulaAt(cell) ?? formula) === formula && sheet.valueAt(cell) !== null && !arrays.has(placeOf(cell));
    const goesOn = isPart({ ...first, row: first.row + 1 }) || isPart({ ...first, column: first.column + 1 });
    if (!goesOn || arrays.has(placeOf(first))) continue;
    const { rows, columns } = shapeOf(book, parseFormula(formula, sheet.name), first);
    const array = { ...first, rows, columns };
    let parts = cellCount(array) > 1 && isPart(cellAt(array, cellCount(array) - 1)) ? 1 : 0;
    while (parts > 0 && parts < cellCount(array) && isPart(cellAt(array, parts))) parts++;
    if (parts === cellCount(array)) while (parts-- > 0) arrays.set(placeOf(cellAt(array, parts)), array);
  }
  return arrays;
}

function shapeOf(book: Book, formula: Expression | undefined, cell: RangeAddress): Shape {
  let parts = 0;
  function visit(written: Expression | undefined): Shape {
    const expression = parts++ < MOST_PARTS ? unfold(book, written) : undefined;
    if (expression?.type === "array") return expression;
    if (expression?.type !== "call") return rangeOf(book, expression, cell) ?? ONE_CELL;
    const { name, operands } = expression;
    const shape = (index: number): Shape => visit(operands.at(index));
    const isZero = (index: number): boolean => constantOf(operands.at(index)) === 0;
    switch (name) {
      case "TRANSPOSE": {
        const { rows, columns } = shape(0);
        return { rows: columns, columns: rows };
      }
      case "MMULT":
        return { rows: shape(0).rows, columns: shape(1).columns };
      case "OFFSET": {
        const { rows, columns } = shape(0);
        return { rows: constantOf(operands.at(3)) || rows, columns: constantOf(operands.at(4)) || columns };
      }
      case "INDEX": {
        const { rows, columns } = isZero(1) || isZero(2) ? shape(0) : ONE_CELL;
        return widest([{ rows: isZero(1) ? rows : 1, columns: isZero(2) ? columns : 1 }, shape(1), shape(2)]);
      }
      default:
        return widest(operands.map((_, index) => (FUNCTIONS.get(name)?.takesOne?.(index) ? shape(index) : ONE_CELL)));
    }
  }
  return visit(formula);
}

/** An operand that is left empty is 0. */
const constantOf = (operand: Expression | undefined): number =>
  operand?.type === "constant" ? Math.trunc(Math.abs(Number(operand.value))) : NaN;
