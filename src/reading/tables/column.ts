import type { RangeAddress } from "../../workbook/address";
import { nameKey } from "../cells/names";
import { lacksNames, type Line, numbersOf, rowsOf, textsOf } from "../cells/view";
import { headingRowOf } from "../regions/headings";
import type { Field } from "../regions/region";

export interface ColumnParts extends Field {
  /** For the body of a grid: how many lines it spans, of which `line` is the first. */
  readonly width?: number;
  /** For the names down a grid: how many records in a row each of them is for. */
  readonly span?: number;
  /** Where they differ from what its cells show, as for one end of "Leeds - York". */
  readonly texts?: () => string[];
  readonly numbers?: () => number[];
  /** The rows of its view that are no records. */
  readonly skipped?: ReadonlySet<number>;
}

/**
 * One column of a table: a view of its cells that copies nothing until it is asked. Of a huge sheet it holds the
 * sampled cells, and `range` still covers them all.
 */
export class Column {
  readonly line: Line;
  readonly heading: string;
  readonly holds: Field["holds"];
  /** What a row of units says of it. */
  readonly unit?: string;
  /** The signs that go with its numbers. */
  readonly signs?: Line;
  /** It adds up the grid that it stands beside, or is worked out from some lanes' numbers. */
  readonly isTotal: boolean;
  /** Without its heading. */
  readonly range: RangeAddress;
  private read: { texts?: string[]; keys?: string[]; numbers?: number[]; distinct?: Set<string> } = {};

  constructor(private readonly parts: ColumnParts) {
    ({ line: this.line, heading: this.heading, holds: this.holds, unit: this.unit, signs: this.signs } = parts);
    this.isTotal = parts.isTotal ?? false;
    this.range = this.line.view.range({ ...this.line, columns: parts.width ?? 1 });
  }

  get headingCell(): RangeAddress | undefined {
    const { view, row, column } = this.line;
    const top = headingRowOf(this.unit === undefined ? this.line : { ...this.line, row: row - 1 });
    return top === undefined || this.parts.width ? undefined : view.cell(top, column);
  }

  get sampled(): boolean {
    return lacksNames(this.line);
  }

  get isFormula(): boolean {
    return this.line.view.formula(this.line.row, this.line.column) !== null;
  }

  /** One for each cell; empty for a row that is no record. */
  get texts(): readonly string[] {
    return (this.read.texts ??= this.parts.texts?.() ?? this.masked(textsOf(this.line), ""));
  }

  /** The `nameKey` of each text. */
  get keys(): readonly string[] {
    return (this.read.keys ??= this.texts.map(nameKey));
  }

  get distinct(): ReadonlySet<string> {
    return (this.read.distinct ??= new Set(this.keys.filter(Boolean)));
  }

  /** One for each cell, along the rows of a grid; `NaN` where there is none. */
  get numbers(): readonly number[] {
    return (this.read.numbers ??= this.parts.numbers?.() ?? this.masked(numbersOf(this.line), NaN));
  }

  keyAt(record: number): string {
    return this.keys[this.positionOf(record)];
  }

  numberAt(record: number): number {
    return this.numbers[this.positionOf(record)];
  }

  cellAt(record: number): RangeAddress {
    const [position, width] = [this.positionOf(record), this.parts.width ?? 1];
    const { view, row, column } = this.line;
    return view.cell(row + Math.floor(position / width), column + (position % width));
  }

  /** Some of its rows, as a column of their own. */
  slice(start: number, end: number): Column {
    const cut = (line: Line): Line => ({ ...line, row: line.row + start, rows: end - start });
    const [texts, numbers] = [() => this.texts.slice(start, end), () => this.numbers.slice(start, end)];
    return new Column({ ...this.parts, line: cut(this.line), signs: this.signs && cut(this.signs), texts, numbers });
  }

  private positionOf(record: number): number {
    const { span = 1, width = 1 } = this.parts;
    return Math.floor(record / span) % (this.line.rows * width);
  }

  private masked<Item>(items: Item[], blank: Item): Item[] {
    const { skipped } = this.parts;
    return skipped?.size ? rowsOf(this.line).map((row, index) => (skipped.has(row) ? blank : items[index])) : items;
  }
}
