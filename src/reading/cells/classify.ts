/** Decides the part each cell plays: first by what it holds, then by its neighbours. */
import type { CellValue } from "../../workbook/cell";
import { markOf, signOf } from "./marks";
import { isCode, numberIn } from "./numbers";
import { isDateSerial } from "./period-names";
import { figureOf, means, wordsOf } from "./vocabulary";
import { sequence } from "../ranges";
import { remembering } from "../remember";
import type { Snapshot } from "../sheets/snapshot";
import { countOf, Kind, type Line, numbersOf, rowsOf, runsIn, sumOf, View } from "./view";

const views = remembering<Snapshot, View>();

export function viewOf(sheet: Snapshot): View {
  return views(sheet, () => classify(sheet));
}

function classify(sheet: Snapshot): View {
  const view = new View(sheet);
  sheet.values.forEach((values, row) => values.forEach((value, column) => view.setKind(row, column, kindOf(value))));
  const both = [view, view.flipped];
  for (const side of both) reclassify(side, Kind.mark, Kind.label, isLetterName);
  for (const side of both) for (const line of namedRuns(side)) marksAsNames(line);
  for (const side of both) reclassify(side, Kind.sign, Kind.label, isWordOverNumbers);
  for (const line of both.flatMap(numberLabels))
    for (const row of rowsOf(line)) line.view.setKind(row, line.column, Kind.label);
  for (const side of both) reclassify(side, Kind.number, Kind.label, isNumberAmongNames);
  reclassify(view, Kind.label, Kind.number, isWordAmongNumbers);

  return view;
}

function kindOf(value: CellValue): Kind {
  if (!Number.isNaN(numberIn(value))) return isCode(value) ? Kind.label : Kind.number;
  const mark = markOf(value);
  if (mark) return mark === "blank" ? Kind.empty : Kind.mark;
  if (typeof value !== "string") return Kind.number;
  return signOf(value) ? Kind.sign : Kind.label;
}

function reclassify(
  view: View,
  from: Kind,
  to: Kind,
  test: (view: View, row: number, column: number) => boolean,
): void {
  const found: [number, number][] = [];
  for (let row = 0; row < view.rows; row++) {
    for (let column = 0; column < view.columns; column++) {
      if (view.kind(row, column) === from && test(view, row, column)) found.push([row, column]);
    }
  }
  for (const [row, column] of found) view.setKind(row, column, to);
}

/** X and M close lanes, but in X, Y, Z or K, L, M they are names. */
function isLetterName(view: View, row: number, column: number): boolean {
  const letter = view.text(row, column);
  const isNext = (step: number): boolean =>
    view.isLabel(row + step, column) &&
    view.text(row + step, column) === String.fromCharCode(letter.charCodeAt(0) + step);
  const besideLetter = [-1, 1].some(
    (step) => view.isLabel(row + step, column) && view.text(row + step, column).length === 1,
  );
  return /^[a-z]$/i.test(letter) && (isNext(1) || isNext(-1) || (besideLetter && view.isEmpty(row, column - 1)));
}

/** Unbroken runs of words and marks, with no number at either end. */
function namedRuns(view: View): Line[] {
  return sequence(0, view.columns)
    .flatMap((column) => runsIn(view, column, (row) => !view.isEmpty(row, column)))
    .filter((line) => countOf(line, Kind.mark) > 0 && countOf(line, Kind.number) === 0);
}

/**
 * NA is a name where it heads the same kind of cells as a name next to it does.
 *
 *            EU   NA
 *     Leeds   4    6
 */
function marksAsNames(line: Line): void {
  const { view, column } = line;
  const follower = (row: number): Kind => (view.isFigure(row, column + 1) ? Kind.number : view.kind(row, column + 1));
  const names = rowsOf(line).filter((row) => view.isLabel(row, column));
  const marks = rowsOf(line).filter((row) => view.isFigure(row, column) && /^\p{L}{2,}$/u.test(view.text(row, column)));
  const isLikeName = (row: number): boolean =>
    follower(row) !== Kind.empty &&
    !view.isNumber(row, column - 1) &&
    names.some((name) => follower(name) === follower(row) && (name > line.row || name > row));
  // "Blocked" at the top of a sheet, or under an empty row, in a row of headings is one too.
  const isHeading = (row: number): boolean =>
    !view.upright &&
    names.length > 1 &&
    names.length + marks.length === line.rows &&
    rowsOf(line).every((other) => view.isEmpty(other, column - 1)) &&
    names.some((name) => follower(name) === Kind.number) &&
    row > line.row;
  for (const row of marks.filter((one) => isLikeName(one) || isHeading(one))) view.setKind(row, column, Kind.label);
}

/** "At most" is a sign between two numbers, and a heading before a run of them. */
function isWordOverNumbers(view: View, row: number, column: number): boolean {
  const isBetween = view.isFigure(row, column - 1) && view.isFigure(row, column + 1);
  const heads = !view.isFigure(row - 1, column) && view.isFigure(row + 1, column) && view.isFigure(row + 2, column);
  return heads && !isBetween && figureOf(view.text(row, column)) !== undefined;
}

/** A place called 101 in a list of other names. */
function isNumberAmongNames(view: View, row: number, column: number): boolean {
  const named = (other: number): boolean => view.isLabel(other, column) && view.isFigure(other, column + 1);
  return named(row - 1) && named(row + 1) && view.isFigure(row, column + 1) && !view.isFigure(row, column - 1);
}

/** "Ask carrier" among the costs must be reported as a bad cost, not taken for the edge of the table. */
function isWordAmongNumbers(view: View, row: number, column: number): boolean {
  const [left, right] = [view.isFigure(row, column - 1), view.isFigure(row, column + 1)];
  const [above, below] = [view.isFigure(row - 1, column), view.isFigure(row + 1, column)];
  if (!(left || right) || !(above || below)) return false;
  if (left && right && above && below) return true;
  const hemmedIn = !view.isEmpty(row, column - 1) && !view.isEmpty(row - 1, column);
  const text = view.text(row, column);
  return hemmedIn && Number.isNaN(numberIn(text)) && !figureOf(text);
}

/** Whole numbers that name places or periods: 1, 2, 3 down an edge, or any that differ under a heading such as "Node". */
function numberLabels(view: View): Line[] {
  const lines: Line[] = [];
  for (let column = 0; column < view.columns; column++) {
    const isDigits = (row: number): boolean => /^\d+$/.test(view.text(row, column));
    // 10001 is a postcode in a column that has 02134.
    lines.push(
      ...runsIn(view, column, isDigits).filter((line) => hasCodes(line) && !view.isNumber(line.row, column - 1)),
    );
    for (const line of runsIn(view, column, (row) => view.isNumber(row, column))) {
      if (isEdge(line) && (countsUp(line) || hasPlaceHeading(line) || meetsAnotherEdge(line))) lines.push(line);
      else if (followsIndex(line) && hasPlaceHeading(line) && areDistinct(line)) lines.push(line);
    }
  }
  return lines;
}

/** A code at the top, in a row of them with no heading above, heads a grid's column and says nothing of its numbers. */
function hasCodes(line: Line): boolean {
  const { view, row: top, column } = line;
  const headsGrid = !view.isLabel(top - 1, column) && [-1, 1].some((step) => isCode(view.value(top, column + step)));
  return view.upright && rowsOf(line).some((row) => isCode(view.value(row, column)) && !(row === top && headsGrid));
}

/** Distinct whole numbers, with neither figures nor a full set of names before them. */
function isEdge(line: Line): boolean {
  const before = { ...line, column: line.column - 1 };
  const preceded =
    countOf(before, Kind.number) + countOf(before, Kind.sign) > 0 || countOf(before, Kind.label) === line.rows;
  if (line.rows < 2 || preceded) return false;
  const heading = line.view.text(line.row - 1, line.column);
  return (
    areDistinct(line) &&
    (!figureOf(heading) ||
      means(heading, "postcode") ||
      (!line.view.isEmpty(line.row - 1, line.column + 1) &&
        line.view.isNumber(line.row, line.column + 1) &&
        line.view.number(line.row, line.column) === 1))
  );
}

function areDistinct(line: Line): boolean {
  const numbers = numbersOf(line);
  return numbers.every((number) => Number.isInteger(number) && number >= 0) && new Set(numbers).size === line.rows;
}

/** A program that exports a table often counts its rows first, in a column with no heading. */
function followsIndex(line: Line): boolean {
  const index = { ...line, column: line.column - 1 };
  return (
    line.rows > 1 &&
    line.view.isEmpty(line.row - 1, index.column) &&
    (countsUp(index) || numbersOf(index).join() === "0,1")
  );
}

function countsUp(line: Line): boolean {
  const numbers = numbersOf(line);
  const { view, row } = line;
  if (
    numbers.every(
      (date, index) =>
        isDateSerial(date) && (index === 0 || [1, 7, 14, 28, 29, 30, 31].includes(date - numbers[index - 1])),
    )
  )
    return true;
  const consecutive = numbers.every(
    (number, index) => number - numbers[0] === view.trueRow(row + index) - view.trueRow(row),
  );
  return consecutive && (line.rows > 2 || numbers[0] === 1);
}

function hasPlaceHeading({ view, row, column }: Line): boolean {
  const heading = view.text(row - 1, column);
  const general = (word: string): boolean =>
    means(word, "place", "source", "destination", "depot", "from", "to", "period", "postcode");
  const endsInCode =
    /\b(?:id|code)$/.test(wordsOf(heading)) && !figureOf(heading) && !means(heading, "lane", "product");
  // 新宿店 beside 横浜店 is one shop of several, though it has the word for "shop" in it.
  const isName =
    /[\u4e00-\u9fff]$/.test(heading) &&
    view.text(row - 1, column + 1).endsWith(heading.slice(-1)) &&
    !means(heading, "from", "to");
  return heading !== "" && !isName && !/\d/.test(heading) && (endsInCode || wordsOf(heading).split(" ").every(general));
}

/** The two rising edges of a grid with nothing, or a caption, in the corner. */
function meetsAnotherEdge(line: Line): boolean {
  const { view, row, column } = line;
  let rows = 0;
  while (view.isNumber(row - 1, column + 1 + rows)) rows++;
  const other = { view: view.flipped, column: row - 1, row: column + 1, rows };
  const rises = (edge: Line): boolean =>
    numbersOf(edge).every((number, index, all) => index === 0 || number > all[index - 1]);
  if (!isEdge(other)) return false;
  // Amounts may stand where names would, but then no "Supply" follows them, and they often balance.
  const beforeAmounts = figureOf(view.text(row + line.rows, column)) ?? figureOf(view.text(row - 1, column + 1 + rows));
  return (
    beforeAmounts !== undefined || (rises(line) && rises(other) && sumOf(numbersOf(line)) !== sumOf(numbersOf(other)))
  );
}
