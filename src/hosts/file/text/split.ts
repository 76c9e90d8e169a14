import Papa from "papaparse";
import { say } from "../../../text/message";
import { UserError } from "../../../text/user-error";
import { MAX_COLUMNS } from "../../../workbook/address";
import { checkCellCount, MAX_CELLS } from "../limits";

/** On equal evidence the earlier wins: a comma is the likeliest to stand inside a cell. */
const SEPARATORS = ["\t", ";", "|", ","];
const SPACE = " ";
const SAMPLE_CHARACTERS = 50_000;
const PIECE_CHARACTERS = 300_000;
/** A list that is longer than a sheet goes on over several. */
const MOST_LINES = 10_000_000;
const HASH_BITS = 19;

/**
 * Splits delimited text into rows of cells, which stay text, and yields the share done. Blank lines stay too, so that
 * row numbers match Excel's.
 */
export function* splitRows(file: string, wholeText: string): Generator<number, string[][]> {
  yield 0;
  const lines = wholeText.replace(/\r+\n|\r/g, "\n");
  const declared = /^("?)sep=(.)\1[,;\t ]*(?:\n|$)/i.exec(lines);
  const text = lines.slice(declared?.[0].length);
  const separator =
    declared && declared[2] !== '"' ? declared[2] : likeliestSeparator(text.slice(0, SAMPLE_CHARACTERS));
  if (text.includes("\0")) {
    const line = occurrences(lines.slice(0, lines.indexOf("\0")), "\n") + 1;
    throw new UserError(
      say`Line ${String(line)} of ${file} holds a zero byte, so the file is damaged. Export it again.`,
    );
  }
  const lineEnds = occurrences(text, "\n");
  if (lineEnds > MOST_LINES) throw tooLarge(file);
  // A file with fewer characters than the limit cannot have more cells.
  if (text.length > MAX_CELLS) checkCellCount(file, occurrences(text, separator) + lineEnds);

  const split = yield* splitInPieces(file, withoutPaddedQuotes(text, separator), separator);
  const rows = separator === SPACE ? withoutPadding(split) : split;
  while (rows.at(-1)?.every((cell) => cell === "")) rows.pop();
  if (rows.some((row) => row.length > MAX_COLUMNS)) throw tooLarge(file);
  // ="007" is how exports keep Excel from turning text into a number.
  return text.includes('="') ? rows.map((row) => row.map((cell) => cell.replace(/^="([^"]*)"$/, "$1"))) : rows;
}

/** A piece ends at the end of a line. If that proves to be inside a quoted cell, a longer piece is tried. */
function* splitInPieces(file: string, text: string, separator: string): Generator<number, string[][]> {
  const rows: string[][] = [];
  const recent = text.length > PIECE_CHARACTERS ? new Array<string>(2 ** HASH_BITS).fill("") : undefined;
  for (let start = 0, length = PIECE_CHARACTERS; start <= text.length;) {
    const lineEnd = text.indexOf("\n", start + length);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const { data, errors } = parse(text.slice(start, end), separator);
    if (errors.length === 0) {
      for (const cells of data) rows.push(recent ? shareTexts(cells, recent) : cells);
      [start, length] = [end + 1, PIECE_CHARACTERS];
      yield end / text.length;
    } else if (end < text.length && errors[0].code === "MissingQuotes") length = 2 * (end - start);
    else throw notClosed(file, rows.length + (errors[0].row ?? 0));
  }
  return rows;
}

/**
 * Millions of cells repeat far fewer names and rates, and one copy of each takes a quarter of the memory. `recent` holds
 * the last text seen with each hash: a `Map` would find them all, and take seven times as long.
 */
function shareTexts(cells: string[], recent: string[]): string[] {
  for (let column = 0; column < cells.length; column++) {
    const text = cells[column];
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash + text.charCodeAt(at), 0x9e3779b1);
    const slot = hash >>> (32 - HASH_BITS);
    if (recent[slot] === text) cells[column] = recent[slot];
    else recent[slot] = text;
  }
  return cells;
}

function notClosed(file: string, row: number): UserError {
  return new UserError(
    say`Row ${String(row + 1)} of ${file} has a quotation mark that is not closed. Close it, and write any quotation mark inside a quoted cell twice.`,
  );
}

function tooLarge(file: string): UserError {
  return new UserError(
    say`${file} is too large: Lanewise reads up to ${MOST_LINES} lines of ${MAX_COLUMNS} columns. Split it into smaller files.`,
  );
}

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

function parse(text: string, separator: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
}

/** People type a space after a separator, which would hide the quotation mark that follows it. */
function withoutPaddedQuotes(text: string, separator: string): string {
  if (separator === SPACE || !text.includes(' "')) return text;
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*")(?= *(?:${mark}|$))`, "gm"), "$1$2");
}

/** A run of spaces is one separator. An indented row that is one cell short is a heading over an empty corner. */
function withoutPadding(rows: readonly string[][]): string[][] {
  const filled = rows.map((row) => row.filter((cell) => cell !== ""));
  return filled.map((cells, row) =>
    rows[row][0] === "" && cells.length > 0 && cells.length < (filled.at(row + 1)?.length ?? 0)
      ? ["", ...cells]
      : cells,
  );
}

/**
 * The right separator leaves the numbers whole, so the one that puts most digits, on most rows, into cells that look
 * like numbers wins. Counting columns would not do: titles, ragged tables and decimal commas all mislead it.
 */
function likeliestSeparator(sample: string): string {
  const [best] = SEPARATORS.map((separator) => evidence(sample, separator)).sort(
    (a, b) => b.weight - a.weight || b.splitRows - a.splitRows,
  );
  const spaces = evidence(sample, SPACE);
  return spaces.weight > 4 * best.weight && spaces.splitRows > 2 * best.splitRows ? SPACE : best.separator;
}

function evidence(sample: string, separator: string): { separator: string; weight: number; splitRows: number } {
  const { data } = parse(withoutPaddedQuotes(sample, separator), separator);
  const rows = (separator === SPACE ? withoutPadding(data) : data).filter((row) => row.length > 1);
  const digitsByRow = rows.map((row) => row.reduce((sum, cell) => sum + digitsOfNumber(cell), 0)).filter(Boolean);
  const digits = digitsByRow.reduce((sum, count) => sum + count, 0);
  return { separator, weight: digits * digitsByRow.length, splitRows: rows.length };
}

/** With room for a sign, a currency or a unit on either side. */
const NUMBER_LIKE = /^[^\p{Nd},;|\t]{0,4}\p{Nd}[\p{Nd}.,'’\p{Zs}]{0,40}(?:[eE][+-]?\d+)?[^\p{Nd},;|\t]{0,4}$/u;

const digitsOfNumber = (cell: string): number =>
  NUMBER_LIKE.test(cell.trim()) ? cell.replace(/\P{Nd}/gu, "").length : 0;
