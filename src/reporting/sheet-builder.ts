/** Lays a report out from the top down: a title, then headings, sentences and tables, with charts beside them. */
import type { Message, MessageValue } from "../text/message";
import { textWidth } from "../text/width";
import type { Area } from "../workbook/address";
import type { WritableValue } from "../workbook/cell";
import { type Block, type CellStyle, type Chart, heightFor, type SheetContent } from "../workbook/sheet-content";
import type { ReportContext } from "./context";
import { moneyFormat, quantityFormat } from "./number-formats";
import { PALETTE } from "./palette";

/** A message is put into words; a string is the user's own text. */
export type Entry = WritableValue | Message;

export interface Column {
  readonly heading: Entry;
  /** A `mark` is a short word beside numbers, and a `gap` keeps numbers clear of a sentence. */
  readonly kind: "text" | "quantity" | "money" | "share" | "mark" | "gap" | "sentence";
  /** For a column of the user's own. */
  readonly numberFormat?: string;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Entry[])[];
  readonly fillOf?: (row: number) => string | undefined;
  /** Its headings need room for filter buttons. */
  readonly filtered?: boolean;
}

export type SheetContext = Pick<ReportContext, "words" | "costFormat" | "counts">;

/** The cells of one column of a table, for a chart or a style: all its rows, or `rows` of them from `first`. */
export type ColumnArea = (column: number, first?: number, rows?: number) => Area;

/** A longer table goes on to the right of itself, so that two of them and the rest fit on one sheet. */
const MOST_ROWS_IN_BAND = 500_000;
/** Past this many separate stripes, shading costs a host more time than it is worth. */
const MOST_STRIPES = 1000;
const LINE_WIDTH = 110;
/** Text that is wider than its column may be wraps, and a heading over numbers sooner. */
const COLUMN_WIDTH = { least: 11, most: 34, heading: 18, sentence: 70 };
const FILTER_WIDTH = 2;
const GAP_WIDTH = 3;
const CHART_COLUMNS = 8;

export class SheetBuilder {
  private row = 0;
  private readonly blocks: Block[] = [];
  private readonly formats: { area: Area; style: CellStyle }[] = [];
  private readonly widths: number[] = [];
  private readonly charts: Omit<Chart, "position">[] = [];
  private readonly sentences: { row: number; width: number }[] = [];
  /** By template. A long table says the same few things in every row. */
  private readonly fixedWords = new Map<string, string>();

  constructor(
    private readonly context: SheetContext,
    title: Message,
    subtitle: Message,
  ) {
    this.line(title, { bold: true, size: 16, color: PALETTE.accent });
    this.sentence(subtitle, { color: PALETTE.muted });
  }

  blankRow(): void {
    this.row++;
  }

  heading(text: Message): void {
    this.blankRow();
    this.line(text, { bold: true, size: 13, color: PALETTE.accent });
  }

  /** One cell, which `finish` spreads across the page. */
  sentence(text: MessageValue, style?: CellStyle): void {
    const words = this.context.words(text);
    this.sentences.push({ row: this.row, width: textWidth(words) * (style?.bold ? 1.1 : 1) });
    this.line(words, style);
  }

  note(text: MessageValue): void {
    this.sentence(text, { color: PALETTE.muted, italic: true });
  }

  /** A swatch that names a shade, and what the shade means. */
  key(name: Message, fill: string, meaning: Message): void {
    this.style(this.cell(0), { fill });
    this.put([[this.written(name), this.written(meaning)]]);
  }

  /** A label with its figure beside it. */
  figure(label: Message, value: number, kind: "quantity" | "money", style: CellStyle = {}): void {
    const values = [this.written(label), value];
    this.style({ ...this.cell(0), columns: 2 }, style);
    this.style(this.cell(1), this.columnStyle(kind, [value], 1));
    this.fit(0, textWidth(String(values[0])));
    if (textWidth(String(values[0])) + 2 > COLUMN_WIDTH.most) this.style(this.cell(0), { wrap: true });
    this.put([values]);
  }

  table({ columns, rows, fillOf, filtered }: Table): ColumnArea {
    const top = this.row;
    const header: readonly WritableValue[] = columns.map(({ heading }) => this.written(heading));
    for (
      let start = 0, left = 0;
      start === 0 || start < rows.length;
      start += MOST_ROWS_IN_BAND, left += columns.length + 1
    ) {
      const values = rows.slice(start, start + MOST_ROWS_IN_BAND).map((row) => this.writtenRow(row));
      const area = { row: top, column: left, rows: values.length + 1, columns: columns.length };
      this.blocks.push({ row: top, column: left, values: [header].concat(values) });
      this.styleTable(area, columns, header, values, filtered ? FILTER_WIDTH : 0);
      if (fillOf) this.shade(area, (row) => fillOf(start + row));
    }
    const height = Math.min(rows.length, MOST_ROWS_IN_BAND);
    this.row += height + 1;
    return (column, first = 0, count = height) => ({ row: top + 1 + first, column, rows: count, columns: 1 });
  }

  style(area: Area, style: CellStyle): void {
    if (area.rows > 0 && Object.keys(style).length > 0) this.formats.push({ area, style });
  }

  chart(kind: Chart["kind"], title: Message, categories: Area, series: readonly [name: Message, values: Area][]): void {
    const { words } = this.context;
    const coloured = series.map(([name, values], index) => ({
      name: words(name),
      values,
      color: PALETTE.series[index],
    }));
    this.charts.push({ kind, title: words(title), categories, series: coloured });
  }

  /** The charts stand one above another, to the right of everything else, so a host without charts shows no gap. */
  finish(): SheetContent {
    const columnWidths = Array.from(this.widths, (width) => width ?? COLUMN_WIDTH.least);
    while (columnWidths.reduce((sum, width) => sum + width, 0) < LINE_WIDTH * 0.9)
      columnWidths.push(COLUMN_WIDTH.least);
    const page = this.spreadSentences(columnWidths);
    columnWidths.push(GAP_WIDTH);
    let row = 1;
    const charts = this.charts.map((chart) => {
      const rows = chart.kind === "bar" ? Math.max(14, chart.categories.rows + 7) : 16;
      const position = { row, column: columnWidths.length, rows, columns: CHART_COLUMNS };
      row += rows + 1;
      return { ...chart, position };
    });
    return { blocks: this.blocks, formats: this.formats, columnWidths, charts, ...page };
  }

  /** A short sentence simply runs over the empty cells beside it. A long one is merged with them, and wraps. */
  private spreadSentences(columnWidths: readonly number[]): Pick<SheetContent, "merges" | "rowHeights"> {
    let [columns, room] = [0, 0];
    while (columns < columnWidths.length && room < LINE_WIDTH * 0.9) room += columnWidths[columns++];
    const long = this.sentences.filter(({ width }) => width > room);
    const merges = long.map(({ row }) => ({ row, column: 0, rows: 1, columns }));
    for (const area of merges) this.style(area, { wrap: true });
    // A spreadsheet does not fit a row to a merged cell.
    const page = { formats: [], charts: [], columnWidths, merges };
    const rowHeights = long.map(({ row, width }) => ({
      row,
      points: heightFor(" ".repeat(width), { wrap: true }, { row, column: 0 }, page),
    }));
    return { merges, rowHeights };
  }

  private styleTable(
    area: Area,
    columns: readonly Column[],
    header: readonly WritableValue[],
    values: Block["values"],
    buttonWidth: number,
  ): void {
    this.style({ ...area, rows: 1 }, { bold: true, color: PALETTE.onAccent, fill: PALETTE.accent, wrap: true });
    this.style(area, { underline: PALETTE.rule });
    columns.forEach(({ kind, numberFormat: ownFormat }, index) => {
      const column = area.column + index;
      const body = { row: area.row + 1, column, rows: area.rows - 1, columns: 1 };
      const { numbers, longest } = surveyColumn(values, index);
      const most = COLUMN_WIDTH[kind === "sentence" ? "sentence" : "most"];
      if (kind === "mark") this.style({ ...area, column, columns: 1 }, { align: "center" });
      if (kind === "gap") this.widths[column] ??= GAP_WIDTH;
      else this.fit(column, Math.max(longest, headingWidth(String(header[index] ?? "")) + buttonWidth), most);
      if (longest + 2 > most) this.style(body, { wrap: true });
      if (kind === "share") this.style({ ...area, column, columns: 1 }, { align: "right", numberFormat: "0.0%" });
      if (kind === "quantity" || kind === "money") {
        const { numberFormat, ...rest } = this.columnStyle(kind, numbers, column);
        this.style({ ...area, column, columns: 1 }, rest);
        this.style(body, { numberFormat: ownFormat ?? numberFormat });
      }
    });
  }

  /** Also widens the column for its numbers, which Excel would otherwise show as ####. */
  private columnStyle(kind: "quantity" | "money", numbers: readonly number[], column: number): CellStyle {
    const { costFormat, counts } = this.context;
    const numberFormat = kind === "money" && !counts ? moneyFormat(numbers, costFormat) : quantityFormat(numbers);
    let largest = 1;
    for (let at = 0; at < numbers.length; at++) largest = Math.max(largest, Math.abs(numbers[at]));
    const wholeDigits = Math.floor(Math.log10(largest)) + 1;
    const decimals = /\.0+/.exec(numberFormat)?.[0].length ?? 0;
    this.fit(column, Math.ceil((wholeDigits * 4) / 3) + decimals + (kind === "money" ? 4 : 1));
    return { numberFormat, align: "right" };
  }

  private shade(table: Area, fillOf: (row: number) => string | undefined): void {
    const stripes: { first: number; rows: number; fill: string }[] = [];
    for (let row = 0; row < table.rows - 1 && stripes.length <= MOST_STRIPES; row++) {
      const [fill, last] = [fillOf(row), stripes.at(-1)];
      if (last && last.fill === fill && last.first + last.rows === row) last.rows++;
      else if (fill) stripes.push({ first: row, rows: 1, fill });
    }
    if (stripes.length > MOST_STRIPES) return;
    for (const { first, rows, fill } of stripes) this.style({ ...table, row: table.row + 1 + first, rows }, { fill });
  }

  private line(text: Entry, style: CellStyle = {}): void {
    this.style(this.cell(0), style);
    this.put([[this.written(text)]]);
  }

  private put(values: WritableValue[][]): void {
    this.blocks.push({ row: this.row, column: 0, values });
    this.row += values.length;
  }

  private cell(column: number): Area {
    return { row: this.row, column, rows: 1, columns: 1 };
  }

  private writtenRow(row: readonly Entry[]): readonly WritableValue[] {
    return row.every(isWritable) ? row : row.map((entry) => this.written(entry));
  }

  private written(entry: Entry): WritableValue {
    if (isWritable(entry)) return entry;
    if (entry.values.length > 0) return this.context.words(entry);
    let text = this.fixedWords.get(entry.template);
    if (text === undefined) this.fixedWords.set(entry.template, (text = this.context.words(entry)));
    return text;
  }

  private fit(column: number, characters: number, most = COLUMN_WIDTH.most): void {
    this.widths[column] = Math.max(this.widths[column] ?? COLUMN_WIDTH.least, Math.min(most, characters + 2));
  }
}

/** The numbers in a column, and the width of its widest text. */
function surveyColumn(values: Block["values"], index: number): { numbers: number[]; longest: number } {
  const numbers: number[] = [];
  let longest = 0;
  let previous: WritableValue = null;
  for (let row = 0; row < values.length; row++) {
    const value = values[row][index];
    if (value === previous || value === null) continue;
    previous = value;
    if (typeof value === "number") numbers.push(value);
    else if (2 * value.length > longest) longest = Math.max(longest, textWidth(value));
  }
  return { numbers, longest };
}

const isWritable = (entry: Entry): entry is WritableValue => typeof entry !== "object" || entry === null;

/** A long heading wraps, but never inside a word. Bold type is a little wider. */
function headingWidth(heading: string): number {
  const longestWord = Math.max(...heading.split(" ").map(textWidth));
  return Math.ceil(1.05 * Math.max(longestWord, Math.min(textWidth(heading), COLUMN_WIDTH.heading)));
}
