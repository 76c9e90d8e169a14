/** What counts as a number when a layout is judged. */
import type { CellValue } from "../../workbook/cell";
import { splitSign } from "./marks";
import { parseNumberText } from "./number-text";

/** The number that a cell holds, typed or as text such as "$4.50", "5%" and "<= 80". `NaN` if it holds none. */
export function numberIn(value: CellValue): number {
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  if (value.endsWith("%") || value.endsWith("％")) return numberIn(value.slice(0, -1).trim()) / 100;
  const parsed = parseNumberText(splitSign(value)?.[1] ?? value);
  return !parsed ? NaN : Number.isNaN(parsed.point) ? parsed.comma : parsed.point;
}

/** Digits after a leading zero, as in 02134, name something. */
export const isCode = (value: CellValue): boolean => typeof value === "string" && /^0\d+$/.test(value);
