import { type Message, say } from "../../../text/message";
import { MemorySheet } from "../memory-sheet";
import type { FileContents } from "../merge";
import { legalSheetName } from "../sheet-names";
import type { DecodedText } from "./decode";
import { splitRows } from "./split";

/** Delimited text, as one sheet named after its file. It yields the share done. */
export function* readDelimited(file: string, { text, guessed }: DecodedText): Generator<number, FileContents> {
  const sheet = textSheet(file);
  const rows: (string | undefined)[][] = yield* splitRows(file, text);
  const notices: Message[] = [];
  if (lacksCorner(rows)) {
    rows[0].unshift(undefined);
    notices.push(say`The first line of ${file} is one cell short, so its headings are taken to start in column B.`);
  }
  rows.forEach((cells, row) => {
    for (let at = cells.indexOf(""); at >= 0; at = cells.indexOf("", at + 1)) cells[at] = undefined;
    sheet.values.setRow(row, cells);
  });
  return textFile(file, sheet, guessed, notices);
}

export function textSheet(file: string): MemorySheet {
  const sheet = new MemorySheet({ name: legalSheetName(file.replace(/^.*[/\\]/s, "").replace(/\.[^.]*$/, "")) });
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
