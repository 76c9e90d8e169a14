/** From a user's files to what the grid shows. */
import type { IStyleData } from "@univerjs/core";
import type { MemorySheet } from "../../hosts/file/memory-sheet";
import type { MemoryWorkbook } from "../../hosts/file/memory-workbook";
import { openWorkbook, type InputFile } from "../../hosts/file/open";
import { cellHolding, flag } from "../../hosts/grid/cells";
import type { GridDocument, GridSheet } from "../../hosts/grid/document";
import { say, series, type Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import { formatArea, NOWHERE } from "../../workbook/address";
import { Archive } from "../xlsx/archive";
import { typedFormula } from "../xlsx/formula-text";
import { featuresOf } from "../xlsx/inventory";
import { readLook, type SheetLook } from "../xlsx/read-look";
import { markedLayout, plainWidths } from "./plain-layout";
import { recogniseNumbers } from "./text-numbers";

/** The grid keeps an object for every cell, and a browser tab runs out of memory not far beyond this. */
const MOST_CELLS = 4_000_000;

export interface OpenedDocument {
  readonly document: GridDocument;
  /** The same files as the file host read them. */
  readonly book: MemoryWorkbook;
  readonly archive?: Archive;
}

export async function openDocument(files: readonly InputFile[]): Promise<OpenedDocument> {
  const book = await openWorkbook(files);
  refuseIfTooLarge(book, files[0].name);
  const archive = book.original && new Archive(book.original);
  const look = archive && readLook(archive);
  const otherFormat = files.length === 1 && !archive && !book.sheets[0].textOnly;
  const widths = otherFormat ? (await import("./other-layouts")).otherWidths(files[0]) : undefined;
  recogniseNumbers(book.sheets);
  const styles = { ...look?.styles };
  const sheets = book.sheets.map((sheet, index): GridSheet => {
    const { cells, layout } =
      look && sheet.part !== undefined
        ? look.sheet(sheet.part)
        : { cells: {}, layout: markedLayout(sheet.marks, widths?.get(sheet.name) ?? plainWidths(sheet)) };
    fillCells(cells, sheet, styles);
    if (sheet.part === undefined) strikeThrough(cells, sheet, styles);
    const { name, hidden, marks, objects } = sheet;
    return {
      id: `file-${index}`,
      name,
      hidden,
      protected: sheet.protected,
      cells,
      layout,
      filters: marks.filters,
      objects,
    };
  });
  const document: GridDocument = {
    sheets,
    styles,
    defaultStyle: look?.defaultStyle,
    names: (await book.listNames()).map((name) => ({ ...name, formula: typedFormula(name.formula) })),
    tables: book.tables,
    settings: Object.fromEntries(book.settings),
    activeSheet: (await book.readSelection()).sheet,
  };
  return { document, book, archive };
}

/** What was assumed in reading the files, and what the user would expect to see of them and will not. */
export function remarksOn({ archive, book }: OpenedDocument): Message | undefined {
  const unseen = (archive ? featuresOf(archive) : []).filter(({ visible }) => visible).map(({ label }) => label);
  const remarks = book.notices.map(({ message }) => message);
  if (unseen.length > 0) {
    remarks.push(
      say`The playground does not show this workbook’s ${series(unseen, "or")}. A download keeps them, or warns you first.`,
    );
  }
  return remarks.length > 0 ? say`${series(remarks, "sentences")}` : undefined;
}

function refuseIfTooLarge(book: MemoryWorkbook, name: string): void {
  let cells = 0;
  for (const sheet of book.sheets) sheet.values.forEach(() => cells++);
  if (cells > MOST_CELLS) {
    throw new UserError(
      say`“${name}” has ${cells} filled cells, and the playground can show ${MOST_CELLS}. Solve it in Excel or with the “lanewise solve” command.`,
    );
  }
}

function fillCells(cells: SheetLook["cells"], sheet: MemorySheet, styles: Record<string, IStyleData>): void {
  sheet.values.forEach((value, row, column) => {
    const line = (cells[row] ??= {});
    line[column] = line[column] ? { ...line[column], ...cellHolding(value) } : cellHolding(value);
  });
  sheet.formulas.forEach((formula, row, column) => (((cells[row] ??= {})[column] ??= {}).f = typedFormula(formula)));
  sheet.arrayAreas.forEach((area, row, column) => (cells[row][column].ref = formatArea(area)));
  sheet.numberFormats.forEach((pattern, row, column) => {
    if (pattern === "General") return;
    const cell = ((cells[row] ??= {})[column] ??= {});
    const own = typeof cell.s === "string" ? cell.s : "";
    if (styles[own]?.n) return;
    cell.s = `${own} as ${pattern}`;
    styles[cell.s] ??= { ...styles[own], n: { pattern } };
  });
}

/** For a sheet whose styles are not read. */
function strikeThrough(
  cells: SheetLook["cells"],
  { marks, values }: MemorySheet,
  styles: Record<string, IStyleData>,
): void {
  for (const area of marks.struck) {
    const filled = values.usedWithin(area) ?? NOWHERE;
    for (let row = filled.row; row < filled.row + filled.rows; row++) {
      for (let column = filled.column; column < filled.column + filled.columns; column++) {
        const cell = ((cells[row] ??= {})[column] ??= {});
        const own = typeof cell.s === "string" ? cell.s : "";
        styles[(cell.s = `${own} struck`)] ??= { ...styles[own], st: { s: flag(true) } };
      }
    }
  }
}
