/** Lays an example out as a tidy sheet: a title, a line of help, and tables one under another. */
import type { Message } from "../../text/message";
import { textWidth } from "../../text/width";
import type { Wording } from "../../text/wording";
import type { WritableValue } from "../../workbook/cell";
import type { Block, Decoration, SheetContent } from "../../workbook/sheet-content";

export interface Example {
  readonly id: string;
  readonly title: Message;
  readonly description: Message;
  /** Its sheet in the user's language. Every heading must be one that the vocabulary knows, in each language. */
  readonly sheet: (words: Wording) => { readonly sheetName: string; readonly content: SheetContent };
}

export interface ExampleTable {
  readonly caption: Message;
  /** The headings first. A string is a proper name or a mark, and the same in every language. */
  readonly rows: readonly (readonly (WritableValue | Message)[])[];
  /** Which of its columns hold money, as the first and how many. */
  readonly money?: readonly [first: number, count: number];
  /** Its last column and last row hold supply and demand. */
  readonly margins?: boolean;
  /** It has no row of headings. */
  readonly plain?: boolean;
}

const INK = "#0F3A5F";
const HEADING_FILL = "#DCE9F5";
const RIM_FILL = "#FFF4CE";
const POUNDS = "[$£-809]#,##0.00";

type Format = Decoration["formats"][number];

export function exampleSheet(
  name: Message,
  title: Message,
  help: Message,
  tables: readonly ExampleTable[],
): Example["sheet"] {
  return (words) => ({ sheetName: words(name), content: layOut(title, help, tables, words) });
}

function layOut(title: Message, help: Message, tables: readonly ExampleTable[], words: Wording): SheetContent {
  const blocks: Block[] = [{ row: 0, column: 0, values: [[words(title)], [words(help)]] }];
  const formats: Format[] = [
    { area: line(0, 1), style: { bold: true, size: 15, color: INK } },
    { area: line(1, 1), style: { color: "#616161" } },
  ];
  let row = 3;
  for (const table of tables) {
    blocks.push(
      { row, column: 0, values: [[words(table.caption)]] },
      { row: row + 1, column: 0, values: cellsOf(table, words) },
    );
    formats.push({ area: line(row, 1), style: { bold: true, color: INK } }, ...tableFormats(table, row + 1));
    row += table.rows.length + 2;
  }
  return { blocks, formats, columnWidths: columnWidths(tables.flatMap((table) => cellsOf(table, words))), charts: [] };
}

function cellsOf({ rows }: ExampleTable, words: Wording): WritableValue[][] {
  return rows.map((cells) => cells.map((cell) => (typeof cell === "object" && cell !== null ? words(cell) : cell)));
}

const line = (row: number, columns: number): Format["area"] => ({ row, column: 0, rows: 1, columns });

function tableFormats({ rows, money, margins, plain }: ExampleTable, top: number): Format[] {
  if (plain) return [];
  const columns = rows[0].length;
  const body = { row: top + 1, rows: rows.length - (margins ? 2 : 1) };
  const formats: Format[] = [{ area: line(top, columns), style: { bold: true, fill: HEADING_FILL, underline: INK } }];
  rows[0].forEach((_, column) => {
    if (!rows.slice(1).some((cells) => typeof cells[column] === "number")) return;
    formats.push({ area: { row: top, column, rows: rows.length, columns: 1 }, style: { align: "right" } });
  });
  if (money) formats.push({ area: { ...body, column: money[0], columns: money[1] }, style: { numberFormat: POUNDS } });
  if (margins) {
    const style = { bold: true, fill: RIM_FILL };
    formats.push(
      { area: { ...body, column: columns - 1, columns: 1 }, style },
      { area: line(top + rows.length - 1, columns - 1), style },
    );
  }
  return formats;
}

function columnWidths(rows: readonly WritableValue[][]): number[] {
  return Array.from({ length: Math.max(...rows.map((cells) => cells.length)) }, (_, column) =>
    Math.max(11, ...rows.map((cells) => textWidth(String(cells[column] ?? "")) + 3)),
  );
}
