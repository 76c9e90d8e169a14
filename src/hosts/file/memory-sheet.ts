import { around, overlap, parseArea, WHOLE_SHEET, type Area } from "../../workbook/address";
import { NOT_CALCULATED, type CellValue } from "../../workbook/cell";
import { unmarked, type SheetMarks } from "../../workbook/marks";
import type { Decoration } from "../../workbook/sheet-content";
import type { UserObject } from "../../workbook/workbook";
import { SparseGrid } from "./sparse-grid";

export const GENERAL = "General";

/** A cell with more to it than a value. A formula with no value reads as `NOT_CALCULATED`; nothing recalculates. */
export interface RichCell {
  readonly value?: CellValue;
  /** With the leading `=`. */
  readonly formula?: string;
  readonly format?: string;
}

/** The cells of an array formula. One that `spills` grows and shrinks with its result; any other is fixed. */
export type ArrayArea = Area & { readonly spills?: boolean };

export type CellInput = CellValue | RichCell | undefined;

export interface SheetInput {
  readonly name: string;
  /** From A1 on; rows may differ in length. */
  readonly rows?: readonly (readonly CellInput[])[];
  /** By address: `{ H9: 5, H10: { formula: "=H9*2", value: 10 } }`. */
  readonly cells?: Readonly<Record<string, CellInput>>;
  /** Number formats by area: `{ "B2:E4": "$0.00" }`. */
  readonly formats?: Readonly<Record<string, string>>;
  readonly hidden?: boolean;
  readonly protected?: boolean;
  readonly marks?: MarksInput;
  readonly objects?: readonly UserObject[];
}

/** By address: `{ merged: ["A1:C1"], hiddenRows: ["4:5"], hiddenColumns: ["B:B"], filters: ["A3:C9"] }`. */
export type MarksInput = Partial<Record<keyof SheetMarks, readonly string[]>>;

const UNDECORATED: Decoration = { formats: [], columnWidths: [], charts: [] };

/** One sheet's cells, and what has changed since it was read from a file. */
export class MemorySheet {
  name: string;
  hidden: boolean;
  protected: boolean;
  values = new SparseGrid<NonNullable<CellValue>>();
  formulas = new SparseGrid<string>();
  /** The cells that each array formula fills, by its first cell. */
  arrayAreas = new SparseGrid<ArrayArea>();
  numberFormats = new SparseGrid<string>();
  marks: SheetMarks;
  /** What it holds besides cells and tables. */
  objects: readonly UserObject[];
  decoration = UNDECORATED;
  /** The part of the workbook's original .xlsx that this sheet was read from. */
  part?: string;
  /** Whether the contents of that part have been discarded. */
  cleared = false;
  /** The cells that differ from that part. */
  edited = new SparseGrid<true>();
  /** Whether it came from a text file, where numbers are text too. */
  textOnly = false;

  constructor(input: SheetInput) {
    this.name = input.name;
    this.hidden = input.hidden ?? false;
    this.protected = input.protected ?? false;
    this.marks = marksAt(input.marks);
    this.objects = input.objects ?? [];
    input.rows?.forEach((cells, row) => cells.forEach((cell, column) => this.enter(row, column, cell)));
    for (const [address, cell] of Object.entries(input.cells ?? {})) {
      const { row, column } = areaAt(address);
      this.enter(row, column, cell);
    }
    for (const [address, format] of Object.entries(input.formats ?? {})) {
      this.numberFormats.fill(areaAt(address), format);
    }
  }

  /** Replaces a cell's value and formula. Its number format stays unless one is given. */
  enter(row: number, column: number, input: CellInput): void {
    const { value, formula, format }: RichCell = isRich(input) ? input : { value: input };
    const held = value === undefined && formula !== undefined ? { error: NOT_CALCULATED } : value;
    this.values.set(row, column, held === null || held === "" ? undefined : held);
    if (formula !== this.formulas.get(row, column)) this.arrayAreas.set(row, column, undefined);
    this.formulas.set(row, column, formula);
    if (format !== undefined) this.numberFormats.set(row, column, format);
    if (this.part !== undefined && !this.cleared) this.edited.set(row, column, true);
  }

  /** The smallest area that holds every value and formula inside `within`. */
  used(within = WHOLE_SHEET): Area | undefined {
    const [a, b] = [this.values.usedWithin(within), this.formulas.usedWithin(within)];
    return a && b ? around(a, b) : (a ?? b);
  }

  decorate({ formats, columnWidths, charts, table, merges = [], frozenRows, rowHeights = [] }: Decoration): void {
    const before = this.decoration;
    this.decoration = {
      formats: [...before.formats, ...formats],
      columnWidths: [...columnWidths, ...before.columnWidths.slice(columnWidths.length)],
      charts: [...before.charts, ...charts],
      merges: [...(before.merges ?? []), ...merges],
      table: table ?? before.table,
      frozenRows: frozenRows ?? before.frozenRows,
      rowHeights: [...(before.rowHeights ?? []), ...rowHeights],
    };
    const apart = this.marks.merged.filter((old) => !merges.some((area) => overlap(old, area)));
    this.marks = { ...this.marks, merged: [...apart, ...merges] };
    for (const { area, style } of formats) {
      if (style.numberFormat !== undefined) this.numberFormats.fill(area, style.numberFormat);
    }
  }

  clear(): void {
    this.values = new SparseGrid();
    this.formulas = new SparseGrid();
    this.arrayAreas = new SparseGrid();
    this.numberFormats = new SparseGrid();
    this.edited = new SparseGrid();
    this.marks = unmarked();
    this.objects = [];
    this.decoration = UNDECORATED;
    this.cleared = true;
    this.textOnly = false;
  }
}

function isRich(input: CellInput): input is RichCell {
  return typeof input === "object" && input !== null && !("error" in input);
}

export function marksAt(input: MarksInput = {}): SheetMarks {
  const areas = (kind: keyof SheetMarks): Area[] => (input[kind] ?? []).map(areaAt);
  return {
    merged: areas("merged"),
    hiddenRows: areas("hiddenRows").map(({ row, rows }) => ({ first: row, count: rows })),
    hiddenColumns: areas("hiddenColumns").map(({ column, columns }) => ({ first: column, count: columns })),
    filters: areas("filters"),
    struck: areas("struck"),
  };
}

function areaAt(address: string): Area {
  const area = parseArea(address);
  if (!area) throw new RangeError(`${address} is not an address`);
  return area;
}
