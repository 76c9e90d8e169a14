/** The line on each of our sheets that says when, and from what, it was made. */
import { PALETTE } from "../../reporting/palette";
import { firstFew, type Message, say } from "../../text/message";
import type { Wording } from "../../text/wording";
import { areaOfBlock, type Block, type Decoration } from "../../workbook/sheet-content";

export interface Stamp {
  readonly block: Block;
  readonly format: Decoration["formats"][number];
}

/** `top` is the first part of the sheet, and `from` the names of the sheets or files that were read. */
export function stampFor(top: readonly Block[], from: readonly string[], words: Wording, now = new Date()): Stamp {
  const text = words(madeFrom(from, now));
  const block = { ...freeCell(top), values: [[text]] };
  return { block, format: { area: areaOfBlock(block), style: { color: PALETTE.muted, italic: true } } };
}

export function madeFrom(from: readonly string[], now = new Date()): Message {
  const when = localTime(now);
  const sources = firstFew(
    from.map((name) => say`“${name}”`),
    6,
  );
  return from.length > 0 ? say`Made on ${when} from ${sources}.` : say`Made on ${when}.`;
}

/** The first empty row, or else the end of the title's: nothing moves, so a formula that points at a result holds. */
function freeCell(top: readonly Block[]): { row: number; column: number } {
  const areas = top.map(areaOfBlock).toSorted((a, b) => a.row - b.row);
  let row = 0;
  for (const area of areas) {
    if (area.row > row) return { row, column: 0 };
    row = Math.max(row, area.row + area.rows);
  }
  const ends = areas.filter((area) => area.row === 0).map(({ column, columns }) => column + columns);
  return { row: 0, column: Math.max(...ends) + 1 };
}

/** `2026-03-09 14:05`, which reads the same in every country. */
function localTime(time: Date): string {
  return new Date(time.getTime() - 60_000 * time.getTimezoneOffset()).toISOString().slice(0, 16).replace("T", " ");
}
