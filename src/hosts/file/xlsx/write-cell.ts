import { say } from "../../../text/message";
import { UserError } from "../../../text/user-error";
import { columnLetters, formatArea, formatRange } from "../../../workbook/address";
import { isCellError, NOT_CALCULATED, type CellValue } from "../../../workbook/cell";
import { DAYS_TO_1904, isDateFormat } from "../../../workbook/dates";
import { reachesOutside, toFileFormula } from "../formulas";
import type { MemorySheet } from "../memory-sheet";
import { element, encodeCellText, escapeXml } from "./xml";

export interface CellContext {
  /** The workbook's tables, in lower case. */
  readonly tables: ReadonlySet<string>;
  readonly countsFrom1904: boolean;
  /** From `plainNumberPattern`. */
  readonly numberPattern: RegExp;
  /** The number of the record that marks a formula as spilling, which is added when first asked for. */
  readonly spillRecord: () => number;
}

const LONGEST_TEXT = 32_767;
/** Newer errors are stored by other means, and make a file invalid as plain values. */
const STORABLE_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** Turns a sheet's cells into `<c>` elements. */
export class CellWriter {
  private readonly numberPattern: RegExp | undefined;
  private readonly letters: string[] = [];

  constructor(
    private readonly sheet: MemorySheet,
    private readonly context: CellContext,
  ) {
    this.numberPattern = sheet.textOnly ? context.numberPattern : undefined;
  }

  valueAt(row: number, column: number): CellValue {
    const value = this.sheet.values.get(row, column) ?? null;
    if (typeof value === "string" && this.numberPattern?.test(value) && value.length <= 15) return Number(value);
    const isOldDate = this.context.countsFrom1904 && isDateFormat(this.sheet.numberFormats.get(row, column));
    return typeof value === "number" && isOldDate ? value - DAYS_TO_1904 : value;
  }

  cell(row: number, column: number, value: CellValue, style: number): string {
    const formula = this.formula(row, column);
    const address = `${(this.letters[column] ??= columnLetters(column))}${row + 1}`;
    const spill = formula && this.sheet.arrayAreas.get(row, column)?.spills ? this.context.spillRecord() : undefined;
    const opening = `<c r="${address}"${style === 0 ? "" : ` s="${style}"`}${spill ? ` cm="${spill}"` : ""}`;
    if (typeof value === "number") return `${opening}>${formula}<v>${value}</v></c>`;
    const typed = (type: string, stored: string): string => `${opening} t="${type}">${formula}<v>${stored}</v></c>`;
    if (typeof value === "boolean") return typed("b", value ? "1" : "0");
    if (typeof value === "string") {
      if (value.length > LONGEST_TEXT) throw this.tooLong(row, column);
      const text = escapeXml(encodeCellText(value));
      return formula ? typed("str", text) : `${opening} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
    }
    if (!isCellError(value)) return formula ? typed("str", "") : `${opening}/>`;
    if (value.error === NOT_CALCULATED && formula) return `${opening}>${formula}</c>`;
    return typed("e", STORABLE_ERRORS.includes(value.error) ? value.error : "#VALUE!");
  }

  /** The `<f>` element, if the cell has a formula that this workbook can hold. */
  formula(row: number, column: number): string {
    const formula = this.sheet.formulas.get(row, column);
    if (formula === undefined) return "";
    if (this.sheet.part === undefined && reachesOutside(formula, this.context.tables)) return "";
    const area = this.sheet.arrayAreas.get(row, column);
    return element("f", area ? { t: "array", ref: formatArea(area) } : {}, escapeXml(toFileFormula(formula)));
  }

  private tooLong(row: number, column: number): UserError {
    const cell = formatRange({ sheet: this.sheet.name, row, column, rows: 1, columns: 1 });
    return new UserError(say`${cell} holds more than the ${LONGEST_TEXT} characters that fit in a cell. Shorten it.`);
  }
}

/**
 * The text of a CSV file that can be saved as a number without changing its meaning. 007 stays text, and so does
 * every decimal where one such as 1.234 may mean thousands: the others, on any sheet, are the evidence for reading it.
 */
export function plainNumberPattern(sheets: readonly MemorySheet[]): RegExp {
  let doubtful = false;
  for (const { values } of sheets.some(({ textOnly }) => textOnly) ? sheets : [])
    values.forEach((value) => (doubtful ||= typeof value === "string" && /\d[.,]\d{3}(?!\d)/.test(value)));
  return doubtful ? /^(?:0|-?[1-9]\d*)$/ : /^(?!-0$)-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
}
