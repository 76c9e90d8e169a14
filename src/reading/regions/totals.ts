/** Decides what is a total: a row of a list, a line at the edge of a grid, or a column beside one. */
import type { Area, RangeAddress } from "../../workbook/address";
import { nameKey, splitLane } from "../cells/names";
import { about, type Line, numbersOf, rowsOf, sumOf, turnedFor, type View } from "../cells/view";
import { figureOf, means, wordsOf } from "../cells/vocabulary";
import { precedentsOf } from "../formulas/references";
import { overlaps, sequence } from "../ranges";
import type { Book } from "../sheets/book";
import type { Field } from "./region";

const PLAN_SAMPLE = 30;

/** "Total", "Grand total", "Total cost" and "North total" say that they are totals. "Total Wine" does not. */
export function saysTotal(text: string): boolean {
  if (!means(text, "total") || splitLane(text.replace(/sub-/i, ""))?.some((end) => !figureOf(end))) return false;
  const words = wordsOf(text).split(" ");
  const isFiller = (word: string): boolean => word.length <= 3 || /^(?:general|geral)$/.test(word);
  return (
    means(words[words.length - 1], "total") ||
    words.every((word) => isFiller(word) || figureOf(word) !== undefined || means(word, "decision", "distance"))
  );
}

/**
 * Whether a row inside a list is no record, going by its names and their headings: it is a total, or the headings again.
 *
 *     Leeds         York   4
 *     Leeds total          4
 *     From          To     Cost
 */
export function isBreakRow(names: readonly string[], headings: readonly string[] = []): boolean {
  if (names.every((name, index) => name !== "" && nameKey(name) === nameKey(headings[index] ?? ""))) return true;
  const [first, ...rest] = names;
  const opensRow = rest.length > 0 && rest.every((name) => name === "") && means(first, "total", "cost");
  return opensRow || (names.some(saysTotal) && names.every((name) => name === "" || saysTotal(name)));
}

/** Whether a number is the sum of the numbers that run on from it, in any direction. */
export function isSumOfNeighbours(view: View, row: number, column: number): boolean {
  const sumTowards = (down: number, across: number): number => {
    let sum = 0;
    const isBreak = (step: number): boolean => view.isLabel(row + step * down, column + step * across);
    for (let step = 1; step < view.rows + view.columns && !isBreak(step); step++)
      sum += view.number(row + step * down, column + step * across) || 0;
    return sum;
  };
  const number = view.number(row, column);
  return [-1, 1].some((step) => about(number, sumTowards(step, 0)) || about(number, sumTowards(0, step)));
}

/** Whether a number is the sum of two or more that stand over it. */
export function sumsRowsAbove(view: View, row: number, column: number): boolean {
  const parts: number[] = [];
  for (let above = row - 1; view.isFigure(above, column); above--) parts.push(view.number(above, column));
  return parts.filter((part) => part > 0).length > 1 && about(view.number(row, column), sumOf(parts));
}

/** Whether a line's formulas add up the cells before them, from `firstColumn` on. */
export function sumsByFormula(book: Book, line: Line, firstColumn: number): boolean {
  const { view, column } = line;
  return rowsOf(line)
    .slice(0, 2)
    .every((row) => {
      if (!view.formula(row, column)) return false;
      const parts = precedentsOf(book, view.cell(row, column)).map((range) => view.area(range));
      const inRow = parts.every(
        (part) => part?.row === row && part.rows === 1 && part.column < column && part.column >= firstColumn - 1,
      );
      return inRow && sumOf(parts.map((part) => part?.columns ?? 0)) >= Math.max(2, column - firstColumn - 1);
    });
}

/** Whether a line's numbers are the sums of those in some columns beside it. */
export function sumsByValue(line: Line, { column, columns }: Pick<Area, "column" | "columns">): boolean {
  const rowSum = (row: number): number => sumOf(sequence(column, columns).map((other) => line.view.number(row, other)));
  return numbersOf(line).every((number, index) => about(number || 0, rowSum(line.row + index)));
}

/** The same for the cells before it, where many of them are 0 as in a plan. Costs can add up by chance. */
export function sumsPlan(whole: Line, firstColumn: number): boolean {
  const line = { ...whole, rows: Math.min(whole.rows, PLAN_SAMPLE) };
  const parts = { column: firstColumn, columns: line.column - firstColumn };
  const filled = rowsOf(line).filter((row) => line.view.isNumber(row, line.column));
  const cells = filled.flatMap((row) => sequence(parts.column, parts.columns).map((at) => line.view.number(row, at)));
  const zeros = cells.filter((number) => !number).length;
  const isSparse = zeros * 4 >= cells.length && zeros < cells.length;
  return filled.length >= 2 && isSparse && filled.every((row) => sumsByValue({ ...line, row, rows: 1 }, parts));
}

/** Whether most of a line is worked out from cells in some areas of the upright view. */
export function isWorkedOutFrom(book: Book, line: Line, areas: readonly Area[]): boolean {
  const { view, column } = line;
  const derives = (cell: RangeAddress, depth: number): boolean =>
    precedentsOf(book, cell).some((range) => {
      const area = view.area(range);
      if (area && areas.some((source) => overlaps(source, turnedFor(view, area)))) return true;
      return depth > 0 && range.rows * range.columns === 1 && derives(range, depth - 1);
    });
  const sample = rowsOf(line)
    .filter((row) => view.isFigure(row, column))
    .slice(0, 5);
  return (
    sample.filter((row) => view.formula(row, column) && derives(view.cell(row, column), 2)).length * 2 > sample.length
  );
}

/**
 * Marks the typed totals among the fields beside some grids. A plan that meets its amounts exactly adds up to
 * them too, so under no heading only the first such line, before any sign, is its total.
 *
 *     Leeds   30    0   30   <=   30
 *     Derby    0   45   45   <=   45
 */
export function withTypedTotals(fields: readonly Field[], bodies: readonly Area[]): Field[] {
  const addsUp = ({ line, heading, holds, signs }: Field): boolean =>
    holds === "numbers" &&
    !signs &&
    (figureOf(heading) ?? "total") === "total" &&
    bodies.map((body) => turnedFor(line.view, body)).some((body) => body.row === line.row && sumsByValue(line, body));
  const first = fields.some(({ isTotal }) => isTotal) ? undefined : fields.find(addsUp);
  return fields.map((field) =>
    field === first || (figureOf(field.heading) === "total" && addsUp(field)) ? { ...field, isTotal: true } : field,
  );
}
