import { parseArea } from "../../src/workbook/address";
import type { CellValue } from "../../src/workbook/cell";
import type { Book } from "./book";
import type { Sheet } from "./sheet";

export function serialOf({ countsFrom1904 }: Book, year: number, month: number, day: number): number {
  return (
    (Date.UTC(year, month - 1, day) - (countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30))) / 86_400_000
  );
}

/** Only the few formulas that an add-in enters: one operator, `DATE` of three numbers, and `IF(TRUE,"text",…)`. */
export function calculate(formula: string, sheet: Sheet, book: Book): CellValue {
  const date = /^=DATE\((\d+),(\d+),(\d+)\)$/.exec(formula);
  if (date) return serialOf(book, +date[1], +date[2], +date[3]);
  const text = /^=IF\(TRUE,"([^"]*)",/.exec(formula);
  if (text) return text[1];
  const [, left, operator, right] = /^=([A-Z]?\d+)([+*/])([A-Z]?\d+)$/.exec(formula) ?? [];
  if (!operator) return { error: "#NAME?" };
  const [a, b] = [left, right].map((term) =>
    Number(parseArea(term) ? sheet.value(parseArea(term).row, parseArea(term).column) : term),
  );
  return operator === "+" ? a + b : operator === "*" ? a * b : b === 0 ? { error: "#DIV/0!" } : a / b;
}
