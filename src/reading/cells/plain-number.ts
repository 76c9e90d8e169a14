/** Numbers in cells that no set-up reads, where a text that could mean two things is left as text. */
import type { CellValue } from "../../workbook/cell";
import { isAmbiguous, parseNumberText } from "./number-text";

/** `NaN` unless it can only be one number. */
export function plainNumber(text: string): number {
  const number = parseNumberText(text);
  return !number || isAmbiguous(number) ? NaN : Number.isNaN(number.point) ? number.comma : number.point;
}

/** A code such as 00420, or one too long for a number to hold. */
const CODE = /^0\d|\d{16}/;

/** A column of numbers stored as text, as every column of a CSV file is, as numbers. Any other column stays as it is. */
export function withNumbers(values: CellValue[]): CellValue[] {
  const isNumber = (value: CellValue): boolean =>
    typeof value !== "string" || (!CODE.test(value) && !/%/.test(value) && !Number.isNaN(plainNumber(value)));
  return values.every(isNumber)
    ? values.map((value) => (typeof value === "string" ? plainNumber(value) : value))
    : values;
}
