import type { CellValue } from "../../src/workbook/cell";

/** A test gives the result, or a function that is run at every read. */
export interface Formula {
  readonly formula: string;
  readonly value: CellValue | (() => CellValue);
}

export type Cell = CellValue | Formula;

export const isFormula = (cell: Cell): cell is Formula =>
  typeof cell === "object" && cell !== null && "formula" in cell;

export function valueOf(cell: Cell): CellValue {
  if (!isFormula(cell)) return cell;
  return typeof cell.value === "function" ? cell.value() : cell.value;
}

const MAX_TEXT_LENGTH = 32_767;
const SERIAL_OF_1970 = 25_569;

export const fitsInCell = (entry: unknown): boolean => typeof entry !== "string" || entry.length <= MAX_TEXT_LENGTH + 1;

/** What Excel makes of a value that an add-in writes: it reads text as if a user had typed it. */
export function entered(entry: string | number | boolean, numberFormat: string): Cell {
  if (typeof entry !== "string") return entry;
  if (entry === "") return null;
  if (entry.startsWith("'")) return entry.slice(1);
  if (numberFormat === "@") return entry;
  if (entry.trim() !== "" && Number.isFinite(Number(entry))) return Number(entry);
  if (/^[=+-]./.test(entry)) return { formula: entry.replace(/^=?/, "="), value: { error: "#NAME?" } };
  if (/^(true|false)$/i.test(entry)) return entry.toLowerCase() === "true";
  if (/^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!)$/.test(entry)) return { error: entry };
  const date = /^(\d\d?)[-/](\d\d?)$/.exec(entry);
  return date ? Date.UTC(2026, Number(date[1]) - 1, Number(date[2])) / 86_400_000 + SERIAL_OF_1970 : entry;
}
