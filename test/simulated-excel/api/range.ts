import {
  type Area,
  around,
  cellCount,
  formatArea,
  formatRange,
  MAX_COLUMNS,
  MAX_ROWS,
} from "../../../src/workbook/address";
import { type CellValue, isCellError } from "../../../src/workbook/cell";
import { holds, mapCells, overlap, WHOLE_SHEET } from "../areas";
import type { Book } from "../book";
import { calculate } from "../calculate";
import { entered, fitsInCell, isFormula } from "../cell";
import { fail } from "../excel-error";
import type { Format, Sheet } from "../sheet";
import { oneOf } from "./collection";
import { RangeAreas } from "./range-areas";
import { formatOf } from "./range-format";
import { Worksheet } from "./worksheet";

const MAX_CELLS_READ = 5_000_000;
const MAX_MERGED_AREAS = 512;

type Entry = string | number | boolean | null;

const shown = (value: CellValue): Entry => (value === null ? "" : isCellError(value) ? value.error : value);

function typeOf(value: CellValue): string {
  if (value === null) return "Empty";
  if (isCellError(value)) return "Error";
  return typeof value === "number" ? "Double" : typeof value === "string" ? "String" : "Boolean";
}

/** `null` when only some are. */
function areHidden(first: number, count: number, hidden: Set<number>): boolean | null {
  const found = [...hidden].filter((index) => index >= first && index < first + count).length;
  return found === 0 ? false : found === count ? true : null;
}

/** Under a filter Excel skips hidden rows or columns, and after each starts again from the first of the data. */
function landingPlaces(first: number, count: number, hidden: Set<number>): [onSheet: number, inData: number][] {
  const places: [number, number][] = [];
  for (let index = first, next = 0; index < first + count; index++) {
    if (count > 1 && hidden.has(index)) next = 0;
    else places.push([index, next++]);
  }
  return places;
}

export class Range {
  constructor(
    private readonly book: Book,
    readonly sheet: Sheet,
    readonly area: Area,
  ) {
    const { row, column, rows, columns } = area;
    const inside = row >= 0 && column >= 0 && row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS;
    if (!inside || rows < 1 || columns < 1 || ![row, column, rows, columns].every(Number.isInteger)) {
      fail("InvalidArgument");
    }
  }

  get Address(): string {
    return formatRange({ ...this.area, sheet: this.sheet.name });
  }
  get RowIndex(): number {
    return this.area.row;
  }
  get ColumnIndex(): number {
    return this.area.column;
  }
  get RowCount(): number {
    return this.area.rows;
  }
  get ColumnCount(): number {
    return this.area.columns;
  }
  get Worksheet(): Worksheet {
    return new Worksheet(this.book, this.sheet);
  }

  get ValueTypes(): string[][] | null {
    return this.read((row, column) => typeOf(this.sheet.value(row, column)));
  }

  /** A cell without a formula gives its value, even when that is text that starts with `=`. */
  get Formulas(): Entry[][] | null {
    return this.read((row, column) => {
      const cell = this.sheet.cell(row, column);
      return isFormula(cell) ? cell.formula : shown(cell);
    });
  }

  get Values(): Entry[][] | null {
    return this.read((row, column) => shown(this.sheet.value(row, column)));
  }

  set Values(entries: Entry[][]) {
    this.checkUnprotected();
    this._ValidateArraySize(entries.length, entries[0].length);
    if (entries.some((row) => row.length !== this.area.columns || !row.every(fitsInCell))) fail("InvalidArgument");
    const { sheet, area } = this;
    const formatAt = sheet.formatsWithin(area);
    const skippedColumns = sheet.filteredRows.size > 0 ? sheet.hiddenColumns : new Set<number>();
    const columns = landingPlaces(area.column, area.columns, skippedColumns);
    for (const [row, down] of landingPlaces(area.row, area.rows, sheet.filteredRows)) {
      for (const [column, across] of columns) {
        const entry = entries[down][across];
        if (entry === null) continue;
        const cell = entered(entry, formatAt(row, column).numberFormat ?? "General");
        sheet.put(
          row,
          column,
          isFormula(cell) ? { ...cell, value: () => calculate(cell.formula, sheet, this.book) } : cell,
        );
      }
    }
    this.book.edited(this);
  }

  get NumberFormat(): string[][] | null {
    const formatAt = this.sheet.formatsWithin(this.area);
    return this.read((row, column) => formatAt(row, column).numberFormat ?? "General");
  }

  /** Only the form that gives one format to every cell is imitated. */
  set NumberFormat(formats: string[][]) {
    if (formats.flat().length !== 1) throw new Error("A number format for each cell is not simulated.");
    this.format({ numberFormat: formats[0][0] });
  }

  get ColumnHidden(): boolean | null {
    return areHidden(this.area.column, this.area.columns, this.sheet.hiddenColumns);
  }

  set ColumnHidden(hidden: boolean) {
    if (!hidden) throw new Error("Showing columns is not simulated.");
    mapCells({ ...this.area, rows: 1 }, (_, column) => this.sheet.hiddenColumns.add(column));
  }

  get RowHidden(): boolean | null {
    return areHidden(this.area.row, this.area.rows, new Set([...this.sheet.filteredRows, ...this.sheet.hiddenRows]));
  }

  set RowHidden(hidden: boolean) {
    this.checkUnprotected();
    const { row, rows } = this.area;
    for (const lines of [this.sheet.filteredRows, this.sheet.hiddenRows])
      for (const index of lines) if (index >= row && index < row + rows) lines.delete(index);
    if (hidden) for (let down = 0; down < rows; down++) this.sheet.hiddenRows.add(row + down);
  }

  GetVisibleView(): object {
    const { sheet, area } = this;
    const addresses = mapCells(area, (row, column) =>
      sheet.isRowHidden(row) || sheet.hiddenColumns.has(column) ? [] : formatArea({ row, column, rows: 1, columns: 1 }),
    );
    return { CellAddresses: addresses.map((cells) => cells.flat()).filter((cells) => cells.length > 0) };
  }

  /** Only those whose top left cell is in the range. */
  GetMergedAreasOrNullObject(): RangeAreas | null {
    const merged = this.sheet.merged.filter((area) => holds(this.area, area.row, area.column));
    if (merged.length > MAX_MERGED_AREAS) fail("GeneralException");
    return merged.length > 0 ? new RangeAreas(merged.map((area) => new Range(this.book, this.sheet, area))) : null;
  }

  GetCellProperties(wanted: object): object[][] | null {
    if (JSON.stringify(wanted) !== '{"format":{"font":{"strikethrough":true}}}') {
      throw new Error("Of cell properties, only strikethrough is simulated.");
    }
    const formatAt = this.sheet.formatsWithin(this.area);
    return this.read((row, column) => ({
      format: { font: { strikethrough: formatAt(row, column).strikethrough ?? false } },
    }));
  }

  get Format(): object {
    return formatOf(this);
  }

  wholeColumns(): Range {
    return new Range(this.book, this.sheet, { ...this.area, row: 0, rows: MAX_ROWS });
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean): Range | null {
    if (!valuesOnly) throw new Error("A used range that counts formatting is not simulated.");
    const used = this.sheet.usedWithin(this.area);
    return used ? new Range(this.book, this.sheet, used) : null;
  }

  GetUsedRange(valuesOnly: boolean): Range {
    return this.GetUsedRangeOrNullObject(valuesOnly) ?? fail("ItemNotFound");
  }

  Clear(what: string): void {
    if (what !== "All" || cellCount(this.area) !== cellCount(WHOLE_SHEET)) {
      throw new Error("Only clearing all of a whole sheet is simulated.");
    }
    this.checkUnprotected();
    this.sheet.clearCells();
    this.book.tables = this.book.tables.filter(({ place }) => place.sheet !== this.sheet);
    this.book.edited(this);
  }

  Merge(across: boolean): void {
    const rows = Array.from({ length: this.area.rows }, (_, down) => this.GetRow(down).area);
    this.sheet.merged.push(...(across ? rows : [this.area]));
  }

  Unmerge(): void {
    this.sheet.merged = this.sheet.merged.filter((area) => !overlap(area, this.area));
  }

  Insert(shift: string): Range {
    this.shiftRows(oneOf(shift, ["Down"]) && this.area.rows);
    return this;
  }

  Delete(shift: string): void {
    this.shiftRows(oneOf(shift, ["Up"]) && -this.area.rows);
  }

  private shiftRows(count: number): void {
    if (this.area.columns !== MAX_COLUMNS) throw new Error("Only whole rows are inserted and deleted.");
    this.book.shiftRows(this.sheet, { at: this.area.row, count });
  }

  Select(): void {
    this.Worksheet.Activate();
    this.book.selection = [this];
  }

  // office.js cuts a write of more than 1,500 cells into blocks with these three.
  GetRow(down: number): Range {
    return new Range(this.book, this.sheet, { ...this.area, row: this.area.row + down, rows: 1 });
  }
  GetBoundingRect(other: Range): Range {
    return new Range(this.book, this.sheet, around(this.area, other.area));
  }
  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.area.rows || columns !== this.area.columns) {
      fail("InvalidArgument", "The number of rows or columns in the input array doesn't match the range.");
    }
  }

  /** Excel answers `null`, with no error, for whole rows or columns and for too many cells. */
  private read<T>(valueAt: (row: number, column: number) => T): T[][] | null {
    const unbounded = this.area.rows === MAX_ROWS || this.area.columns === MAX_COLUMNS;
    return unbounded || cellCount(this.area) > MAX_CELLS_READ ? null : mapCells(this.area, valueAt);
  }

  format(format: Format): void {
    this.checkUnprotected();
    this.sheet.formats.push({ area: this.area, format });
  }

  private checkUnprotected(): void {
    if (this.sheet.protected) fail("AccessDenied", "You cannot perform the requested operation.");
  }
}
