import { type Message, say, series } from "../../../text/message";
import { UserError } from "../../../text/user-error";
import { MAX_ROWS } from "../../../workbook/address";
import { MemorySheet } from "../memory-sheet";
import type { FileContents } from "../merge";
import { legalSheetName } from "../sheet-names";
import type { DecodedText } from "./decode";
import { splitRows } from "./split";

/** Delimited text, as a sheet named after its file, or as several if it is a list that one cannot hold. It yields the share done. */
export function* readDelimited(
  file: string,
  { text, guessed }: DecodedText,
  sheetRows = MAX_ROWS,
): Generator<number, FileContents> {
  const rows: Row[] = yield* splitRows(file, text);
  const notices: Message[] = [];
  if (lacksCorner(rows)) {
    rows[0].unshift(undefined);
    notices.push(say`The first line of ${file} is one cell short, so its headings are taken to start in column B.`);
  }
  for (const cells of rows)
    for (let at = cells.indexOf(""); at >= 0; at = cells.indexOf("", at + 1)) cells[at] = undefined;
  const parts = rows.length > sheetRows ? continued(file, rows, sheetRows) : [rows];
  const sheets = parts.map((part, index) => {
    const sheet = textSheet(file, index === 0 ? "" : ` ${index + 1}`);
    part.forEach((cells, row) => sheet.values.setRow(row, cells));
    return sheet;
  });
  if (sheets.length > 1) {
    const names = series(sheets.map(({ name }) => say`“${name}”`));
    notices.push(say`${file} is longer than a sheet, so it is read as ${names}, each under the same headings.`);
  }
  return { ...textFile(file, sheets[0], guessed, notices), sheets };
}

type Row = (string | undefined)[];

/** Equal parts, each under the first line, which must be the headings. */
function continued(file: string, rows: readonly Row[], sheetRows: number): Row[][] {
  const [headings, first] = rows;
  if (headings.length < first.length || !headings.every((cell) => typeof cell === "string" && /\p{L}/u.test(cell))) {
    throw new UserError(
      say`${file} is longer than a sheet, so its first line must hold a heading for each column. Remove any lines above the headings, or split the file.`,
    );
  }
  const count = Math.ceil((rows.length - 1) / (sheetRows - 1));
  const size = Math.ceil((rows.length - 1) / count);
  return Array.from({ length: count }, (_, part) => [
    [...headings],
    ...rows.slice(1 + part * size, 1 + (part + 1) * size),
  ]);
}

export function textSheet(file: string, suffix = ""): MemorySheet {
  const sheet = new MemorySheet({
    name: legalSheetName(file.replace(/^.*[/\\]/s, "").replace(/\.[^.]*$/, "")).slice(0, 31 - suffix.length) + suffix,
  });
  sheet.textOnly = true;
  return sheet;
}

/** `guessed` is the encoding, if the file did not mark it. */
export function textFile(file: string, sheet: MemorySheet, guessed?: string, notices: Message[] = []): FileContents {
  if (guessed !== undefined)
    notices.push(say`${file} was read as ${guessed} text. If any names look wrong, save it as “CSV UTF-8”.`);
  return { sheets: [sheet], notices: notices.map((message) => ({ severity: "notice", message })) };
}

/** R writes no heading over the names of the rows, not even an empty one. A spreadsheet never saves a line short. */
function lacksCorner(rows: readonly (readonly (string | undefined)[])[]): boolean {
  const [headings = []] = rows;
  const isName = (text: string | undefined): boolean => /\p{L}/u.test(text ?? "");
  const isLonger = (cells: readonly (string | undefined)[], row: number): boolean =>
    row === 0 || !cells.some(Boolean) || (cells.length === headings.length + 1 && Boolean(cells[0] && cells.at(-1)));
  return headings.length > 1 && rows.length > 2 && headings.every(isName) && rows.every(isLonger);
}
