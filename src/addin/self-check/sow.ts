/** Sets the scratch sheets up for a case, and does in them what a person would, with Excel's own calls. */
import type { Seed, SeedCell, User } from "../../hosts/contract";
import { inWorkbook, onSheet, rangeAt } from "../../hosts/excel/batch";
import { marksAt } from "../../hosts/file/memory-sheet";
import type { Span } from "../../workbook/marks";
import { scratchFormula, scratchName, scratchSheet } from "./scratch";

type SheetSeed = Seed["sheets"][number];

export function sow({ sheets, names = [], tables = [] }: Seed): Promise<void> {
  return inWorkbook(async (context) => {
    const { workbook } = context;
    const sheetOf = (name: string): Excel.Worksheet => workbook.worksheets.getItem(scratchSheet(name));
    for (const sheet of sheets) fill(workbook.worksheets.add(scratchSheet(sheet.name)), sheet);
    for (const { name, formula, sheet, hidden } of names) {
      (sheet === undefined ? workbook : sheetOf(sheet)).names.add(scratchName(name), scratchFormula(formula)).visible =
        !hidden;
    }
    for (const { name, range, hasHeaderRow } of tables) {
      workbook.tables.add(rangeAt(sheetOf(range.sheet), range), hasHeaderRow).name = scratchName(name);
    }
    sheetOf(sheets[0].name).activate();
    await context.sync();
  });
}

function fill(sheet: Excel.Worksheet, seed: SheetSeed): void {
  const { rows = [], formats = {}, objects = [] } = seed;
  rows.forEach((cells, row) => {
    if (cells.length > 0)
      rangeAt(sheet, { row, column: 0, rows: 1, columns: cells.length }).values = [cells.map(entryFor)];
  });
  for (const [address, format] of Object.entries(formats)) sheet.getRange(address).numberFormat = [[format]];
  mark(sheet, seed);
  if (objects.includes("chart")) sheet.charts.add("ColumnClustered", sheet.getRange("B1:B3"), "Columns");
  if (objects.includes("pivotTable")) {
    sheet.getRange("H1:H2").values = [["Amount"], [1]];
    sheet.pivotTables.add("Pivot", sheet.getRange("H1:H2"), sheet.getRange("K1"));
  }
  if (seed.hidden) sheet.visibility = "Hidden";
  if (seed.protected) sheet.protection.protect();
}

function entryFor(cell: SeedCell): string | number | boolean {
  if (typeof cell === "string") return `'${cell}`;
  if (cell === null) return "";
  return typeof cell !== "object" ? cell : "formula" in cell ? cell.formula : cell.error;
}

function mark(sheet: Excel.Worksheet, { rows = [], marks }: SheetSeed): void {
  const { merged, struck, hiddenRows, hiddenColumns, filters } = marksAt(marks);
  const holds = ({ first, count }: Span, row: number): boolean => row >= first && row < first + count;
  for (const area of merged) rangeAt(sheet, area).merge();
  for (const area of struck) rangeAt(sheet, area).format.font.strikethrough = true;
  for (const area of filters) {
    const values = rows
      .filter((_, row) => !hiddenRows.some((span) => holds(span, row)))
      .map(([name]) => name as string);
    sheet.autoFilter.apply(rangeAt(sheet, area), 0, { filterOn: "Values", values });
  }
  for (const { first, count } of hiddenRows) {
    if (filters.some(({ row, rows }) => holds({ first: row, count: rows }, first))) continue;
    rangeAt(sheet, { row: first, column: 0, rows: count, columns: 1 }).rowHidden = true;
  }
  for (const { first, count } of hiddenColumns) {
    rangeAt(sheet, { row: 0, column: first, rows: 1, columns: count }).columnHidden = true;
  }
}

/** Resolves to what `act` returns, once Excel has done what it queued. */
export function onScratch<Result>(name: string, act: (sheet: Excel.Worksheet) => Result): Promise<Result> {
  return onSheet(scratchSheet(name), (sheet, context) => context.sync(act(sheet)));
}

const rowsAt = (sheet: Excel.Worksheet, first: number, count: number): Excel.Range =>
  sheet.getRange(`${first + 1}:${first + count}`);

export const user: User = {
  edit: (cell, value) => onScratch(cell.sheet, (sheet) => void (rangeAt(sheet, cell).values = [[value]])),
  insertRows: (name, first, count) => onScratch(name, (sheet) => void rowsAt(sheet, first, count).insert("Down")),
  deleteRows: (name, first, count) => onScratch(name, (sheet) => rowsAt(sheet, first, count).delete("Up")),
  renameSheet: (name, newName) => onScratch(name, (sheet) => void (sheet.name = scratchSheet(newName))),
};
