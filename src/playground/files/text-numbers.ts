import type { MemorySheet } from "../../hosts/file/memory-sheet";
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumberText } from "../../reading/cells/number-text";

/** Digits with at most a sign and separators. A leading zero, as in 007, marks a code. */
const PLAIN = /^-?(?:0|[1-9]\d*)(?:[.,]\d+)*$/;
const MOST_DIGITS = 15;

/**
 * Turns the plain numbers of text files into numbers, so that formulas can use them. Text that is only perhaps
 * a number stays text, and the pane then reads it, or asks about it, just as the command line would.
 */
export function recogniseNumbers(sheets: readonly MemorySheet[]): void {
  const found = sheets.map((sheet) => {
    const texts: string[] = [];
    sheet.values.forEach((value) => typeof value === "string" && /[.,]/.test(value) && texts.push(value));
    return { sheet, texts, mark: sheet.textOnly ? decimalMarkOf(texts) : undefined };
  });
  // The pane decides what $1.200 or 1,200 means from the other texts, on any sheet, so they must not be taken from it.
  const needsEvidence = found.some(({ texts, mark }) =>
    texts.some((text) => !(mark && PLAIN.test(text)) && isUndecided(text)),
  );
  for (const { sheet, mark } of found) if (sheet.textOnly) convert(sheet, needsEvidence ? undefined : mark);
}

/** Without a decimal mark, only whole numbers. */
function convert(sheet: MemorySheet, mark: DecimalMark | undefined): void {
  sheet.values.forEach((text, row, column) => {
    if (typeof text !== "string" || !PLAIN.test(text) || text.replace(/\D/g, "").length > MOST_DIGITS) return;
    if (!/[.,]/.test(text)) return sheet.values.set(row, column, Number(text));
    const number = parseNumberText(text);
    if (!mark || !number) return;
    const value = mark === "." ? number.point : number.comma;
    if (Number.isNaN(value)) return;
    sheet.values.set(row, column, value);
    // 1.10 may be a name, and must not turn into 1.1.
    const decimals = text.split(mark)[1] ?? "";
    if (decimals.endsWith("0")) sheet.numberFormats.set(row, column, `0.${"0".repeat(decimals.length)}`);
  });
}

function isUndecided(text: string): boolean {
  const number = parseNumberText(text);
  return number !== undefined && isAmbiguous(number);
}
