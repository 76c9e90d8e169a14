import { type Area, around, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { nameKey, nameOf } from "./names";
import { numberIn } from "./numbers";
import { sequence } from "../ranges";
import type { Snapshot } from "../sheets/snapshot";

/** The part a cell plays in a layout. An error, or a word among numbers, stands where a number should. */
export const Kind = { empty: 0, label: 1, number: 2, mark: 3, sign: 4 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** A sheet as it is, or with rows and columns swapped. Every rule is written for columns, and run on both views. */
export class View {
  readonly flipped: View;
  readonly rows: number;
  readonly columns: number;
  private readonly keys: (string | undefined)[];

  constructor(
    readonly sheet: Snapshot,
    private readonly kinds = new Uint8Array(sheet.rows * sheet.columns),
    private readonly places = new Uint8Array(kinds.length),
    /** The upright view, if this is the swapped one. */
    private readonly other?: View,
  ) {
    [this.rows, this.columns] = other ? [sheet.columns, sheet.rows] : [sheet.rows, sheet.columns];
    this.keys = new Array<string | undefined>(other ? 0 : kinds.length);
    this.flipped = other ?? new View(sheet, kinds, places, this);
  }

  get upright(): boolean {
    return this.other === undefined;
  }

  kind(row: number, column: number): Kind {
    const inside = row >= 0 && column >= 0 && row < this.rows && column < this.columns;
    return inside ? (this.kinds[this.indexOf(row, column)] as Kind) : Kind.empty;
  }

  setKind(row: number, column: number, kind: Kind): void {
    this.kinds[this.indexOf(row, column)] = kind;
  }

  isEmpty(row: number, column: number): boolean {
    return this.kind(row, column) === Kind.empty;
  }

  isLabel(row: number, column: number): boolean {
    return this.kind(row, column) === Kind.label;
  }

  isNumber(row: number, column: number): boolean {
    return this.kind(row, column) === Kind.number;
  }

  /** A number, or a mark that stands in for one. */
  isFigure(row: number, column: number): boolean {
    return this.isNumber(row, column) || this.kind(row, column) === Kind.mark;
  }

  value(row: number, column: number): CellValue {
    return this.other ? this.sheet.value(column, row) : this.sheet.value(row, column);
  }

  formula(row: number, column: number): string | null {
    return this.other ? this.sheet.formula(column, row) : this.sheet.formula(row, column);
  }

  text(row: number, column: number): string {
    return nameOf(this.value(row, column));
  }

  /** The `nameKey` of its text. */
  key(row: number, column: number): string {
    if (this.other) return this.other.key(column, row);
    return this.isEmpty(row, column) ? "" : (this.keys[this.indexOf(row, column)] ??= nameKey(this.text(row, column)));
  }

  /** The text to look up in the vocabulary. The name of a place has none, even if the place is called Max. */
  words(row: number, column: number): string {
    return this.isPlace(row, column) ? "" : this.text(row, column);
  }

  isPlace(row: number, column: number): boolean {
    return this.isLabel(row, column) && this.places[this.indexOf(row, column)] === 1;
  }

  setPlace(row: number, column: number): void {
    this.places[this.indexOf(row, column)] = 1;
  }

  number(row: number, column: number): number {
    return numberIn(this.value(row, column));
  }

  /** The sheet's own number for a row of this view, which tells where sampling left rows out. */
  trueRow(row: number): number {
    return (this.other ? this.sheet.columnAt : this.sheet.rowAt)[row];
  }

  range(area: Area): RangeAddress {
    return this.sheet.toRange(this.other ? flip(area) : area);
  }

  cell(row: number, column: number): RangeAddress {
    return this.range({ row, column, rows: 1, columns: 1 });
  }

  /** Where a range of the sheet lies in this view. */
  area(range: RangeAddress): Area | undefined {
    const area = range.sheet === this.sheet.name ? this.sheet.toArea(range) : undefined;
    return area && this.other ? flip(area) : area;
  }

  private indexOf(row: number, column: number): number {
    return this.other ? column * this.rows + row : row * this.columns + column;
  }
}

export function flip({ row, column, rows, columns }: Area): Area {
  return { row: column, column: row, rows: columns, columns: rows };
}

/** An area of a view as it lies in the upright one, or the other way round. */
export const turnedFor = (view: View, area: Area): Area => (view.upright ? area : flip(area));

/** A stretch of one column of a view, and so a part of a row or of a column of the sheet. */
export interface Line {
  readonly view: View;
  readonly column: number;
  readonly row: number;
  readonly rows: number;
}

export const rowsOf = (line: Pick<Line, "row" | "rows">): number[] => sequence(line.row, line.rows);
/** Where it lies in the upright view. */
export const areaOfLine = ({ view, row, rows, column }: Line): Area =>
  turnedFor(view, { row, rows, column, columns: 1 });
export const rangeOfLine = (line: Line): RangeAddress => line.view.range({ ...line, columns: 1 });
export const textsOf = (line: Line): string[] => rowsOf(line).map((row) => line.view.text(row, line.column));
export const keysOf = (line: Line): string[] => rowsOf(line).map((row) => line.view.key(row, line.column));
export const numbersOf = (line: Line): number[] => rowsOf(line).map((row) => line.view.number(row, line.column));
export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + (number || 0), 0);
/** Of the positive numbers. */
export function medianOf(numbers: readonly number[]): number {
  const positive = Float64Array.from(numbers.filter((number) => number > 0)).sort();
  return positive.at(positive.length >> 1) ?? NaN;
}

export const about = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a));

export function countOf(line: Line, kind: Kind): number {
  let count = 0;
  for (let row = line.row; row < line.row + line.rows; row++) if (line.view.kind(row, line.column) === kind) count++;
  return count;
}

export const figuresIn = (line: Line): number => countOf(line, Kind.number) + countOf(line, Kind.mark);

/** Whether no two of its filled cells hold the same name. */
export function isDistinct(line: Line): boolean {
  const keys = keysOf(line).filter(Boolean);
  return new Set(keys).size === keys.length;
}

/** Whether sampling left rows out of its middle. */
export function isSampled({ view, row, rows }: Line): boolean {
  return view.trueRow(row + rows - 1) - view.trueRow(row) >= rows;
}

/** Whether it may hold names that were not seen. */
export const lacksNames = (line: Line): boolean => !line.view.sheet.hasAllNames && isSampled(line);

/** The longest stretches of a column whose cells all pass a test. */
export function runsIn(view: View, column: number, test: (row: number) => boolean): Line[] {
  const runs: Line[] = [];
  for (let row = 0; row < view.rows; row++) {
    const start = row;
    while (row < view.rows && test(row)) row++;
    if (row > start) runs.push({ view, column, row: start, rows: row - start });
  }
  return runs;
}

/** The cells that pass a test, joined where they touch, each group as the smallest area around it. */
export function blocksWhere(view: View, test: (row: number, column: number) => boolean): Area[] {
  const { rows, columns } = view;
  const seen = new Uint8Array(rows * columns);
  const take = (row: number, column: number): boolean => {
    if (row < 0 || column < 0 || row >= rows || column >= columns || seen[row * columns + column]) return false;
    seen[row * columns + column] = 1;
    return test(row, column);
  };
  const blocks: Area[] = [];
  for (let index = 0; index < seen.length; index++) {
    if (!take(Math.floor(index / columns), index % columns)) continue;
    const cells = [{ row: Math.floor(index / columns), column: index % columns, rows: 1, columns: 1 }];
    for (const { row, column } of cells) {
      for (const step of [-1, 1]) {
        if (take(row + step, column)) cells.push({ row: row + step, column, rows: 1, columns: 1 });
        if (take(row, column + step)) cells.push({ row, column: column + step, rows: 1, columns: 1 });
      }
    }
    blocks.push(cells.reduce(around));
  }
  return blocks;
}
