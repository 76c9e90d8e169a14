/** Reads a worksheet part as it is unpacked, a few rows at a time, so that its XML is never held whole. */
import { MAX_COLUMNS, MAX_ROWS, parseArea } from "../../../workbook/address";
import { NOT_CALCULATED, type CellValue } from "../../../workbook/cell";
import { DAYS_TO_1904 } from "../../../workbook/dates";
import { addCell, addSpan } from "../../../workbook/marks";
import { Damage } from "../damage";
import { serialOf } from "../dates";
import { fillable, fromFileFormula } from "../formulas";
import { MAX_PART_BYTES } from "../limits";
import type { MemorySheet } from "../memory-sheet";
import { filtersIn, hiddenColumnsIn, isHidden, mergesIn } from "./read-marks";
import { attribute, decodeCellText, find, findAll, findTag, isSet, unescapeXml, type XmlElement } from "./xml";

/** What a workbook's sheets share. */
export interface SheetContext {
  readonly strings: readonly string[];
  readonly formatsByStyle: readonly (string | undefined)[];
  readonly struckByStyle: readonly boolean[];
  /** Whether a number in each style is a date that counts from 1904. */
  readonly from1904ByStyle: readonly boolean[];
}

/** Nearly every cell of a large sheet is written just so, and one match reads it. */
const PLAIN_CELL = /<c r="([A-Z]{1,3})\d+"(?: s="(\d+)")?(?: t="([ns])")?(?:><v>([^<&]+)<\/v><\/c>| ?\/>)/y;
const MAY_BE_HIDDEN = /hidden|ht\s*=\s*.0/;
const ROW_START = /<(?:[\w.-]+:)?row[\s/>]/y;

export class SheetReader {
  cellsRead = 0;
  private stage: "before" | "rows" | "after" = "before";
  private unread = "";
  private row = -1;
  private readonly sharedFormulas = new Map<string, (row: number, column: number) => string>();

  constructor(
    private readonly sheet: MemorySheet,
    private readonly context: SheetContext,
  ) {}

  push(text: string): void {
    if (this.unread.length + text.length > MAX_PART_BYTES) throw new Damage(`The sheet ${this.sheet.name} has no end`);
    this.unread += text;
    if (this.stage === "before") {
      const opening = findTag(this.unread, "sheetData");
      if (!opening) return;
      this.sheet.marks.hiddenColumns.push(...hiddenColumnsIn(this.unread.slice(0, opening.start)));
      this.unread = this.unread.slice(opening.end);
      this.stage = opening.selfClosing ? "after" : "rows";
    }
    if (this.stage === "rows") this.readWholeRows();
  }

  finish(): void {
    if (!/<\/(?:[\w.-]+:)?worksheet\s*>|<(?:[\w.-]+:)?worksheet[^>]*\/>/.test(this.unread) || this.stage === "rows") {
      throw new Damage(`The sheet ${this.sheet.name} is cut short`);
    }
    this.sheet.protected = isSet(findTag(this.unread, "sheetProtection"), "sheet");
    this.sheet.marks = { ...this.sheet.marks, merged: mergesIn(this.unread), filters: filtersIn(this.unread) };
  }

  private readWholeRows(): void {
    const text = this.unread;
    const closing = text.includes("sheetData") ? text.search(/<\/(?:[\w.-]+:)?sheetData\s*>/) : -1;
    const end = closing < 0 ? startOfLastRow(text) : closing;
    for (const row of findAll(text.slice(0, end), "row")) this.readRow(row);
    this.unread = text.slice(end);
    if (closing >= 0) this.stage = "after";
  }

  private readRow(rowElement: XmlElement): void {
    const xml = rowElement.inner;
    const row = (this.row = rowOf(rowElement, this.row));
    const { values, numberFormats, marks } = this.sheet;
    const { formatsByStyle, struckByStyle, from1904ByStyle } = this.context;
    if (MAY_BE_HIDDEN.test(rowElement.attributes) && isHidden(rowElement, "ht")) addSpan(marks.hiddenRows, row);
    let column = -1;
    for (let at = 0; at < xml.length; this.cellsRead++) {
      PLAIN_CELL.lastIndex = at;
      const plain = PLAIN_CELL.exec(xml);
      let style: string | undefined;
      let isSpeltOut = false;
      if (plain) {
        at = PLAIN_CELL.lastIndex;
        column = columnAt(plain[1]);
        style = plain[2];
        if (plain[4] !== undefined) values.set(row, column, this.valueOf(plain[3], plain[4]));
      } else {
        const cell = find(xml, "c", at);
        if (!cell) break;
        at = cell.end;
        column = columnOf(cell, column);
        style = attribute(cell, "s");
        isSpeltOut = attribute(cell, "t") === "d";
        this.readCell(cell, row, column);
      }
      const styleNumber = style === undefined ? 0 : Number(style);
      if (struckByStyle[styleNumber]) addCell(marks.struck, row, column);
      const day = from1904ByStyle[styleNumber] && !isSpeltOut ? values.get(row, column) : undefined;
      if (typeof day === "number") values.set(row, column, day + DAYS_TO_1904);
      const format = formatsByStyle[styleNumber];
      if (format !== undefined) numberFormats.set(row, column, format);
    }
  }

  private readCell(cell: XmlElement, row: number, column: number): void {
    const type = attribute(cell, "t");
    const inline = type === "inlineStr" ? find(cell.inner, "is") : undefined;
    const stored = find(cell.inner, "v")?.inner;
    const formula = find(cell.inner, "f");
    if (formula) this.readFormula(formula, row, column, attribute(cell, "cm") !== undefined);

    let value: NonNullable<CellValue> | undefined;
    if (inline) value = richText(inline.inner) || undefined;
    else if (stored) value = this.valueOf(type, unescapeXml(stored));
    else if (formula && (stored === undefined || type !== "str")) value = { error: NOT_CALCULATED };
    this.sheet.values.set(row, column, value);
  }

  private readFormula(formula: XmlElement, row: number, column: number, spills: boolean): void {
    const kind = attribute(formula, "t");
    const group = kind === "shared" ? attribute(formula, "si") : undefined;
    if (formula.inner === "") {
      if (group !== undefined) this.sheet.formulas.set(row, column, this.sharedFormulas.get(group)?.(row, column));
      return;
    }
    const text = fromFileFormula(unescapeXml(formula.inner));
    this.sheet.formulas.set(row, column, text);
    const area = kind === "array" ? parseArea(attribute(formula, "ref") ?? "") : undefined;
    if (area) this.sheet.arrayAreas.set(row, column, spills ? { ...area, spills } : area);
    if (group !== undefined) {
      const fill = fillable(text);
      this.sharedFormulas.set(group, (toRow, toColumn) => fill(toRow - row, toColumn - column));
    }
  }

  private valueOf(type: string | undefined, stored: string): NonNullable<CellValue> | undefined {
    switch (type) {
      case "s": {
        const text = this.context.strings[Number(stored)] as string | undefined;
        if (text === undefined) throw new Damage(`There is no shared string ${stored}`);
        return text || undefined;
      }
      case "str":
      case "inlineStr":
        return decodeCellText(stored);
      case "b":
        return stored === "1" || stored === "true";
      case "e":
        return { error: stored };
      default: {
        const number = type === "d" ? serialOf(stored) : Number(stored);
        // What is not a number stays text, so that reading it can name the cell.
        return Number.isFinite(number) && (number !== 0 || stored.trim() !== "") ? number : stored;
      }
    }
  }
}

/** The text of a string that may come in formatted runs, less its pronunciation guides. */
export function richText(xml: string): string {
  const runs = findAll(xml, "t|rPh").filter(({ name }) => !name.endsWith("rPh"));
  return runs.map(({ inner }) => decodeCellText(unescapeXml(inner.replace(/\r\n?/g, "\n")))).join("");
}

/** A row or cell that does not say where it is follows the one before. */
export function rowOf(row: XmlElement, previous: number): number {
  const stated = attribute(row, "r") ?? attribute(findTag(row.inner, "c"), "r")?.replace(/\D+/, "");
  const index = stated === undefined ? previous + 1 : Number(stated) - 1;
  if (!(Number.isInteger(index) && index >= 0 && index < MAX_ROWS)) throw new Damage(`There is no row ${stated}`);
  return index;
}

export function columnOf(cell: XmlElement, previous: number): number {
  const address = attribute(cell, "r");
  return address === undefined ? previous + 1 : columnAt(address.replace(/[\d$]/g, "").toUpperCase());
}

function columnAt(letters: string): number {
  let count = 0;
  for (let at = 0; at < letters.length; at++) count = count * 26 + letters.charCodeAt(at) - 64;
  if (count < 1 || count > MAX_COLUMNS) throw new Damage(`There is no column ${letters}`);
  return count - 1;
}

/** Every row before the last one to begin is whole. */
function startOfLastRow(text: string): number {
  for (let at = text.lastIndexOf("<"); at > 0; at = text.lastIndexOf("<", at - 1)) {
    ROW_START.lastIndex = at;
    if (ROW_START.test(text)) return at;
  }
  return 0;
}
