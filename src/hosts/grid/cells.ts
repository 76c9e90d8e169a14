/** Between Lanewise's values, styles and areas and Univer's. */
import {
  BooleanNumber,
  BorderStyleTypes,
  BuildTextUtils,
  CellValueType,
  HorizontalAlign,
  WrapStrategy,
  type ICellData,
  type IRange,
  type IStyleData,
  type Nullable,
} from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import type { Area } from "../../workbook/address";
import { isCellError, NOT_CALCULATED, type CellValue } from "../../workbook/cell";
import type { CellStyle } from "../../workbook/sheet-content";

export function valueOf(cell: Nullable<ICellData>): CellValue {
  if (!cell) return null;
  if (cell.p?.body) return BuildTextUtils.transform.getPlainText(cell.p.body.dataStream).replace(/\r/g, "\n") || null;
  const { v: value, t: type } = cell;
  if (value === undefined || value === null || value === "") return null;
  if (type === CellValueType.BOOLEAN) return Boolean(value);
  if (type === CellValueType.NUMBER) return Number(value);
  if (type === CellValueType.FORCE_STRING) return String(value);
  if (ERROR_TYPE_SET.has(value as ErrorType)) return { error: String(value) };
  return type === CellValueType.STRING ? String(value) : value;
}

/** Univer turns ordinary text into a number, a truth value or an error wherever it can, unless it is marked. */
const MISTAKABLE_TEXT = /^(?:\P{L}|(?:true|false|infinity)\s*$)/iu;

export function cellHolding(value: CellValue): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (isCellError(value)) return value.error === NOT_CALCULATED ? {} : { v: value.error, t: CellValueType.STRING };
  if (!value) return {};
  return { v: value, t: MISTAKABLE_TEXT.test(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

export const flag = (on: boolean): BooleanNumber => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

/** `before`, changed only in the properties that `style` names. */
export function restyled(before: Nullable<IStyleData>, style: CellStyle): IStyleData {
  const after: IStyleData = { ...before };
  if (style.bold !== undefined) after.bl = flag(style.bold);
  if (style.italic !== undefined) after.it = flag(style.italic);
  if (style.size !== undefined) after.fs = style.size;
  if (style.color !== undefined) after.cl = { rgb: style.color };
  if (style.fill !== undefined) after.bg = { rgb: style.fill };
  if (style.numberFormat !== undefined) after.n = { pattern: style.numberFormat };
  if (style.align !== undefined) after.ht = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) after.tb = style.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (style.underline !== undefined) {
    after.bd = { ...after.bd, b: { s: BorderStyleTypes.THIN, cl: { rgb: style.underline } } };
  }
  return after;
}

/** Excel measures columns in digits of its standard font. The grid's fonts need a little more than Excel's 7 pixels. */
export const PIXELS_PER_CHARACTER = 8;
export const PIXELS_PER_POINT = 4 / 3;

export function toGridRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, endRow: row + rows - 1, startColumn: column, endColumn: column + columns - 1 };
}

export function toArea({ startRow, endRow, startColumn, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

/** Grows to the smallest area that holds every cell it is shown. */
export class Bounds {
  private readonly range = { startRow: Infinity, endRow: -1, startColumn: Infinity, endColumn: -1 };

  include(row: number, column: number): void {
    const { range } = this;
    range.startRow = Math.min(range.startRow, row);
    range.endRow = Math.max(range.endRow, row);
    range.startColumn = Math.min(range.startColumn, column);
    range.endColumn = Math.max(range.endColumn, column);
  }

  get area(): Area | undefined {
    return this.range.endRow < 0 ? undefined : toArea(this.range);
  }
}
