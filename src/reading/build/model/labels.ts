/** Names a model's cells by the words to their left and above them, as Solver's reports do. */
import { formatArea, type RangeAddress } from "../../../workbook/address";
import type { CellValue } from "../../../workbook/cell";
import { markOf, signOf } from "../../cells/marks";
import type { NamedCell } from "../../formulas/linear-reading";
import { knownSheet } from "../../formulas/whole-sheets";
import { remembering } from "../../remember";
import type { Book } from "../../sheets/book";
import type { Snapshot } from "../../sheets/snapshot";

const LONGEST_LABEL = 60;

const isLabel = (value: CellValue): value is string =>
  typeof value === "string" &&
  /\p{L}/u.test(value) &&
  value.length <= LONGEST_LABEL &&
  !signOf(value) &&
  !isMark(value);

/** A product may well be called X or M. */
const isMark = (text: string): boolean => !/^[A-Z]$/.test(text) && markOf(text) !== undefined;

/** For each cell of a sheet, where the nearest label is along its row and up its column. Each line is scanned once. */
class Labels {
  private readonly lefts = new Map<number, Int32Array>();
  private readonly aboves = new Map<number, Int32Array>();
  /** By row, how many empty rows there are above it. */
  private readonly gaps: Int32Array;

  constructor(private readonly sheet: Snapshot) {
    this.gaps = new Int32Array(sheet.rows + 1);
    sheet.values.forEach(
      (cells, row) => (this.gaps[row + 1] = this.gaps[row] + Number(cells.every((cell) => cell === null))),
    );
  }

  /** `range` is the block that the cell is part of. */
  nameOf(cell: RangeAddress, range: RangeAddress): string {
    const { sheet } = this;
    const area = sheet.toArea(cell);
    if (!area) return "";
    const { row, column } = area;
    const left = nearest(this.lefts, row, sheet.columns, (at) => sheet.value(row, at))[column];
    const above = nearest(this.aboves, column, sheet.rows, (at) => sheet.value(at, column))[row];
    // A list of lanes has two names before each number.
    const beside = [left - 1, left].map((at) => sheet.value(row, at)).filter(isLabel);
    if (above < 0) return beside.join(", ");
    const standsAlone = [sheet.value(row, column - 1), sheet.value(row + 1, column)].every((next) => next === null);
    if (standsAlone && row === above + 1 && range.rows * range.columns === 1)
      return sheet.value(above, column) as string;
    const isOwnHeading = this.gaps[above] === this.gaps[row] && (row === above + 1 || !this.isTitle(above, column));
    const headed = isOwnHeading || range.columns > 1 || beside.length === 0;
    return [...beside, ...(headed ? [sheet.value(above, column)].filter(isLabel) : [])].join(", ");
  }

  private isTitle(row: number, column: number): boolean {
    return this.sheet.values[row].every((value, at) => value === null || at === column);
  }
}

function nearest(
  known: Map<number, Int32Array>,
  line: number,
  length: number,
  valueAt: (at: number) => CellValue,
): Int32Array {
  let places = known.get(line);
  if (!places) {
    known.set(line, (places = new Int32Array(length).fill(-1)));
    for (let at = 1; at < length; at++) places[at] = isLabel(valueAt(at - 1)) ? at - 1 : places[at - 1];
  }
  return places;
}

const labelsOf = remembering<Snapshot, Labels>();

/** A total that has a label just before it is no member of the column above it. */
export function namedTotal(book: Book, cell: RangeAddress): NamedCell {
  const before = knownSheet(book, cell.sheet)?.valueAt({ ...cell, column: cell.column - 1 }) ?? null;
  return isLabel(before) ? { cell, name: tidied(before) } : named(book, cell);
}

const tidied = (words: string): string =>
  words
    .replaceAll(/\s*:?\s*(,|$)/g, "$1")
    .replaceAll(/\s+/g, " ")
    .trim();

export function named(book: Book, cell: RangeAddress, range = cell): NamedCell {
  const sheet = knownSheet(book, cell.sheet);
  const words = sheet ? labelsOf(sheet, () => new Labels(sheet)).nameOf(cell, range) : "";
  return { cell, name: tidied(words) || formatArea(cell) };
}
