/**
 * From the grid to a file. The original .xlsx is patched with what has changed, so that all that the grid
 * never saw survives. Where a change cannot be patched in, the workbook is written afresh, and `loss` says at what cost.
 */
import { MemorySheet } from "../../hosts/file/memory-sheet";
import { MemoryWorkbook } from "../../hosts/file/memory-workbook";
import type { InputFile } from "../../hosts/file/open";
import { saveWorkbook } from "../../hosts/file/save";
import { valueOf } from "../../hosts/grid/cells";
import { forEachCell, type GridDocument, type GridSheet } from "../../hosts/grid/document";
import { parseArea } from "../../workbook/address";
import { Archive } from "../xlsx/archive";
import { calculatesOverRanges, savedFormula } from "../xlsx/formula-text";
import { same, type SheetVersions } from "../xlsx/sheet-change";
import { writeLook } from "../xlsx/write-look";
import { lossOf, obstacleToPatching, type Loss } from "./losses";
import { openDocument } from "./open-document";

export interface Copy {
  readonly bytes: Uint8Array;
  readonly extension: string;
  readonly loss?: Loss;
}

/** `sources` are the files that `document` was opened from, if any. */
export async function makeCopy(document: GridDocument, sources: readonly InputFile[]): Promise<Copy> {
  const opened = sources.length > 0 ? await openDocument(sources) : undefined;
  const obstacle = opened?.archive && obstacleToPatching(document, opened);
  const base = opened?.archive && !obstacle ? opened : undefined;
  const fixed = fixedArrays(opened?.book);
  const versions: SheetVersions[] = [];
  const sheets = document.sheets.map((now) => {
    const loaded = base?.document.sheets.find(({ id }) => id === now.id);
    const original = loaded && base?.book.sheet(loaded.name);
    const sheet =
      original?.part === undefined
        ? new MemorySheet({ name: now.name, hidden: now.hidden, protected: now.protected })
        : original;
    if (now.cleared) sheet.clear();
    const before = sheet === original && !now.cleared ? loaded : undefined;
    enterChanges(sheet, now, before, fixed);
    if (!now.reshaped) sheet.decorate({ formats: [], columnWidths: [], charts: now.charts ?? [] });
    versions.push({ now, before });
    return sheet;
  });
  const { tables, settings, activeSheet } = document;
  const names = document.names.map((name) => ({ ...name, formula: savedFormula(name.formula) }));
  const original = base?.book.original;
  const saved = await saveWorkbook(new MemoryWorkbook({ sheets, names, tables, settings, activeSheet, original }));
  const archive = new Archive(saved.bytes);
  writeLook(archive, document, versions);
  return { bytes: archive.toBytes(), extension: saved.extension, loss: lossOf(document, opened, obstacle) };
}

/** The grid spills every array formula. Those that the file had as fixed arrays go back as such. */
function fixedArrays(book: MemoryWorkbook | undefined): Set<string> {
  const fixed = new Set<string>();
  for (const { arrayAreas, formulas } of book?.sheets ?? []) {
    arrayAreas.forEach(({ spills }, row, column) => spills || fixed.add(formulas.get(row, column) ?? ""));
  }
  return fixed;
}

/** Enters each cell whose value or formula is not what it was, and marks new formulas that must be arrays. */
function enterChanges(
  sheet: MemorySheet,
  now: GridSheet,
  before: GridSheet | undefined,
  fixed: ReadonlySet<string>,
): void {
  forEachCell(before?.cells ?? {}, (_, row, column) => {
    if (!now.cells[row]?.[column]) sheet.enter(row, column, null);
  });
  forEachCell(now.cells, (cell, row, column) => {
    const old = before?.cells[row]?.[column];
    const value = valueOf(cell);
    const sameFormula = cell.f === old?.f;
    if (sameFormula && cell.ref === old?.ref && same(value, valueOf(old))) return;
    if (!cell.f) return sheet.enter(row, column, value);
    sheet.enter(row, column, { value, formula: savedFormula(cell.f) });
    const alone = !sameFormula && calculatesOverRanges(cell.f) ? { row, column, rows: 1, columns: 1 } : undefined;
    const area = cell.ref ? parseArea(cell.ref) : alone;
    sheet.arrayAreas.set(row, column, area && { ...area, spills: !fixed.has(savedFormula(cell.f)) });
  });
}
