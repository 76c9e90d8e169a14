/** The tables of a web page, which is what many systems send when asked for an .xls file. */
import { MAX_COLUMNS, MAX_ROWS } from "../../../workbook/address";
import { addCell } from "../../../workbook/marks";
import { Damage } from "../damage";
import { checkCellCount } from "../limits";
import type { MemorySheet } from "../memory-sheet";
import type { FileContents } from "../merge";
import { unescapeXml } from "../xlsx/xml";
import type { DecodedText } from "./decode";
import { textFile, textSheet } from "./read";

/** HTML's names for the characters from U+00A0 to U+00FF, in order. */
const LATIN = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
  acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde
  Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc
  Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml
  aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc
  otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`.split(/\s+/);
const SIGNS: Readonly<Record<string, string>> = { euro: "€", ndash: "–", mdash: "—", minus: "−", rsquo: "’" };

const UNSEEN = /<!--.*?-->|<(script|style|head)\b.*?<\/\1\s*>/gis;
const PARTS = /<(\/?)(table|tr|td|th|caption)\b([^<>]*)>/gi;

/**
 * One sheet, with the tables one under another as Excel opens them. Cells are text, as in a CSV file, unless they
 * state their number. `undefined` if no table holds a figure, as on a page for signing in.
 */
export function readWebPage(file: string, { text, guessed }: DecodedText): FileContents | undefined {
  const html = text.replace(UNSEEN, "");
  const sheet = textSheet(file);
  /** By column, the first row that is not taken by a cell from above. */
  const freeFrom: number[] = [];
  let [row, column, cells, hasFigure] = [-1, 0, 0, false];
  const tags = [...html.matchAll(PARTS)];
  tags.forEach(({ 0: tag, 1: closing, 2: written, 3: attributes, index }, at) => {
    const name = written.toLowerCase();
    if (name === "table" && closing) row++;
    if (closing || name === "table") return;
    if (name === "tr" || name === "caption" || row < 0) [row, column] = [row + 1, 0];
    if (name === "tr") return;
    while (freeFrom[column] > row) column++;
    const [rows, columns] = [spanOf(attributes, "rowspan"), spanOf(attributes, "colspan")];
    if (row + rows > MAX_ROWS || column + columns > MAX_COLUMNS) throw new Damage("A table is larger than a sheet");
    checkCellCount(file, ++cells);
    // A cell need not be closed: it ends where the next part begins.
    const content = html.slice(index + tag.length, tags.at(at + 1)?.index);
    hasFigure = enter(sheet, row, column, attributes, content) || hasFigure;
    if (rows * columns > 1) sheet.marks.merged.push({ row, column, rows, columns });
    for (const end = column + columns; column < end; column++) freeFrom[column] = row + rows;
  });
  return hasFigure ? textFile(file, sheet, guessed) : undefined;
}

const spanOf = (attributes: string, name: string): number =>
  (attributes && Number(new RegExp(`${name}\\s*=\\s*["']?(\\d+)`, "i").exec(attributes)?.[1])) || 1;

/** Returns whether the cell holds a figure. Excel and LibreOffice put the exact number beside the rounded one shown. */
function enter(sheet: MemorySheet, row: number, column: number, attributes: string, content: string): boolean {
  const stated = Number(/\s(?:x:num|sdval)\s*=\s*["']?([-+.\dE]+)/i.exec(attributes)?.[1]);
  const shown = unescapeHtml(content.replace(/<br\b[^<>]*>/gi, " ").replace(/<[^<>]*>/g, ""));
  const text = shown.replace(/\s+/g, " ").trim();
  sheet.values.set(row, column, Number.isFinite(stated) ? stated : text || undefined);
  if (/line-through|<(?:s|strike|del)>/i.test(attributes + content)) addCell(sheet.marks.struck, row, column);
  return /\d/.test(text);
}

function unescapeHtml(text: string): string {
  return text.replace(/&(#?\w+);/g, (whole, name: string) =>
    LATIN.includes(name)
      ? String.fromCharCode(0xa0 + LATIN.indexOf(name))
      : Object.hasOwn(SIGNS, name)
        ? SIGNS[name]
        : unescapeXml(whole),
  );
}
