/** The formats that SheetJS reads for us: .xls, .xlsb, .ods and Excel 2003's XML. */
import { read, type CellObject, type DefinedName as StoredName, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { parseArea, parseRange } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { addSpan, type SheetMarks } from "../../workbook/marks";
import type { DefinedName } from "../../workbook/workbook";
import { damagedFile, encryptedFile } from "./damage";
import { countDatesFrom1900, serialOf } from "./dates";
import { fromFileFormula } from "./formulas";
import { GENERAL, MemorySheet } from "./memory-sheet";
import type { FileContents } from "./merge";

const ERRORS: Readonly<Record<number, string>> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};

/** What SheetJS puts in a formula for a part that it cannot decode. */
const UNDECODED = /SH33TJS|undefined|\[#Data\]/;

export function readOtherFormat(file: string, bytes: Uint8Array): FileContents {
  const book = parseOtherFormat(file, bytes);
  const sheets = book.SheetNames.map((name, index) => {
    const sheet = new MemorySheet({ name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden) });
    copyCells(book.Sheets[name] ?? {}, sheet);
    if (book.Workbook?.WBProps?.date1904) countDatesFrom1900(sheet);
    return sheet;
  });
  const names = (book.Workbook?.Names ?? []).filter(({ Name, Ref }) => Name && Ref !== "" && !UNDECODED.test(Ref));
  // An .xls file keeps a filter's range only as a name.
  for (const { Name, Ref } of names) {
    const filter = Name.endsWith("_FilterDatabase") ? parseRange(Ref) : undefined;
    if (filter) sheets.find(({ name }) => name === filter.sheet)?.marks.filters.push(filter);
  }
  return { sheets, names: names.map((name) => nameOf(name, book.SheetNames)) };
}

export function parseOtherFormat(file: string, bytes: Uint8Array): WorkBook {
  // SheetJS prints its doubts about OpenDocument number formats, and has no option to stop it.
  const { error } = console;
  console.error = () => undefined;
  try {
    return read(bytes, {
      type: "array",
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      // For the sizes of rows and columns, and whether they are hidden.
      cellStyles: true,
    });
  } catch (cause) {
    throw /password|encrypt/i.test(String(cause)) ? encryptedFile(file) : damagedFile(file, cause);
  } finally {
    console.error = error;
  }
}

function copyCells(source: WorkSheet, sheet: MemorySheet): void {
  sheet.protected = Boolean(source["!protect"]);
  copyMarks(source, sheet.marks);
  (source["!data"] as (CellObject | undefined)[][] | undefined)?.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (!cell) return;
      const format = typeof cell.z === "string" && cell.z !== GENERAL ? cell.z : undefined;
      const formula = cell.f && !UNDECODED.test(cell.f) ? formulaOf(cell.f) : undefined;
      sheet.enter(row, column, { value: valueOf(cell), formula, format });
      if (formula && cell.F) sheet.arrayAreas.set(row, column, parseArea(cell.F));
    }),
  );
}

/** SheetJS tells neither what is struck through nor whether a filter is in use, so any filter is taken to be. */
function copyMarks(source: WorkSheet, marks: SheetMarks): void {
  for (const { s: start, e: end } of source["!merges"] ?? []) {
    marks.merged.push({ row: start.r, column: start.c, rows: end.r - start.r + 1, columns: end.c - start.c + 1 });
  }
  source["!rows"]?.forEach((row, index) => row?.hidden && addSpan(marks.hiddenRows, index));
  source["!cols"]?.forEach((column, index) => column?.hidden && addSpan(marks.hiddenColumns, index));
  const filter = parseArea(source["!autofilter"]?.ref ?? "");
  if (filter) marks.filters.push(filter);
}

/** SheetJS gives a formula that is only a number as a number. */
const formulaOf = (stored: string | number): string => fromFileFormula(String(stored));

function valueOf({ t: type, v: value, w: shown }: CellObject): CellValue | undefined {
  if (type === "e") return { error: ERRORS[Number(value)] ?? shown ?? "#VALUE!" };
  if (type === "z") return undefined;
  if (value instanceof Date) return serialOf(value.toISOString());
  return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
}

function nameOf(
  { Name, Ref, Sheet, Hidden }: StoredName & { Hidden?: boolean },
  sheets: readonly string[],
): DefinedName {
  return {
    name: Name,
    ...(Sheet !== undefined && { sheet: sheets[Sheet] ?? "" }),
    formula: formulaOf(Ref),
    // SheetJS leaves the flag out for some formats. Solver's names are always hidden.
    hidden: Hidden ?? Name.startsWith("solver_"),
  };
}
