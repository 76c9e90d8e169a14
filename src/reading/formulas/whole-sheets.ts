/** Formulas need every cell of a sheet, where finding tables makes do with a sample of a huge one. */
import { cellCount, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { BAND_CELLS, type Workbook } from "../../workbook/workbook";
import { sequence } from "../ranges";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import { Snapshot } from "../sheets/snapshot";

/** A larger sheet is taken for data that no plan changes. */
export const MOST_SHEET_CELLS = 2_000_000;

const fetched = remembering<Book, Map<string, Snapshot | "tooLarge">>();
const sheetsOf = (book: Book): Map<string, Snapshot | "tooLarge"> => fetched(book, () => new Map());

/** `undefined` until it has been loaded. */
export function wholeSheet(book: Book, name: string): Snapshot | "tooLarge" | undefined {
  const sheets = sheetsOf(book);
  if (!sheets.has(name)) {
    const loaded = book.loaded(name);
    if (loaded?.whole) sheets.set(name, loaded);
  }
  return sheets.get(name);
}

/** The most that is in memory of a sheet. */
export function knownSheet(book: Book, name: string): Snapshot | undefined {
  const whole = wholeSheet(book, name);
  return whole instanceof Snapshot ? whole : book.loaded(name);
}

export async function loadWholeSheet(book: Book, sheet: string): Promise<void> {
  const { name, used } = book.info(sheet);
  await book.load(name);
  if (!used || wholeSheet(book, name)) return;
  const blocks = await filledBlocks(book.workbook, used, { cells: 0 });
  const linesOf = (lines: (block: RangeAddress) => number[]): number[] =>
    [...new Set(blocks?.flatMap(lines))].sort((a, b) => a - b);
  const rowAt = linesOf(({ row, rows }) => sequence(row, rows));
  const columnAt = linesOf(({ column, columns }) => sequence(column, columns));
  if (!blocks || rowAt.length * columnAt.length > 2 * MOST_SHEET_CELLS)
    return void sheetsOf(book).set(name, "tooLarge");

  const values = rowAt.map(() => new Array<CellValue>(columnAt.length).fill(null));
  const formulas = rowAt.map(() => new Array<string | null>(columnAt.length).fill(null));
  for (const block of blocks) {
    const [top, left] = [rowAt.indexOf(block.row), columnAt.indexOf(block.column)];
    const paste = <Cell>(target: Cell[][], rows: Cell[][]): void =>
      rows.forEach((row, down) => row.forEach((cell, across) => (target[top + down][left + across] = cell)));
    const read = await Promise.all([book.workbook.readValues(block), book.workbook.readFormulas(block)]);
    paste(values, read[0]);
    paste(formulas, read[1]);
  }
  sheetsOf(book).set(name, new Snapshot(name, rowAt, columnAt, values, formulas, true));
}

/** Halves a range until each part is small enough to read at once, and sheds the empty space. Nothing if there is too much. */
async function filledBlocks(
  workbook: Workbook,
  range: RangeAddress,
  found: { cells: number },
): Promise<RangeAddress[] | undefined> {
  if (cellCount(range) <= BAND_CELLS) return (found.cells += cellCount(range)) > MOST_SHEET_CELLS ? undefined : [range];
  const [start, size] = range.rows >= range.columns ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const half = range[size] >> 1;
  const halves = [
    { ...range, [size]: half },
    { ...range, [start]: range[start] + half, [size]: range[size] - half },
  ];
  const blocks: RangeAddress[] = [];
  for (const part of await Promise.all(halves.map((one) => workbook.usedRangeWithin(one)))) {
    const within = part ? await filledBlocks(workbook, part, found) : [];
    if (!within) return undefined;
    blocks.push(...within);
  }
  return blocks;
}
