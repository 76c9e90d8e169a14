/** Finds grids: names along the top, names down the side, and no other words between them. */
import { type Area, around } from "../../workbook/address";
import { isDateSerial, isPeriodName } from "../cells/period-names";
import {
  countOf,
  figuresIn,
  flip,
  isDistinct,
  keysOf,
  Kind,
  type Line,
  rowsOf,
  runsIn,
  textsOf,
  type View,
} from "../cells/view";
import { wholeUnitOf } from "../cells/units";
import { figureOf, means } from "../cells/vocabulary";
import { holds, sequence } from "../ranges";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import { placesIn } from "./grid-edges";
import { titlesOf } from "./headings";
import { type Edge, type Grid, REACH } from "./region";

export function makeGrid(view: View, body: Area, nameColumn?: number, nameRow?: number): Grid {
  const edge = (side: View, { row, rows, column }: Area, names?: number): Edge => {
    const line = { view: side, row, rows, column: names ?? column };
    return { line, keys: names === undefined ? undefined : keysOf(line) };
  };
  const titles = titlesOf(view, body, { row: nameRow ?? body.row, column: nameColumn ?? body.column });
  const edges = [edge(view, body, nameColumn), edge(view.flipped, flip(body), nameRow)] as const;
  return { view, body, range: view.range(body), edges, titles };
}

/** The same grid with another body. */
export function resized({ view, edges: [rows, columns] }: Grid, body: Area): Grid {
  return makeGrid(view, body, rows.keys && rows.line.column, columns.keys && columns.line.column);
}

/** A grid with its names. */
export function areaOfGrid({ body, edges: [rows, columns] }: Grid): Area {
  return around(body, { row: columns.line.column, column: rows.line.column, rows: 1, columns: 1 });
}

export const isNamed = ({ edges }: Grid): boolean => edges.every(({ keys }) => keys);

const numbersByGrid = remembering<Grid, number[][]>();

/** By rows. The workings in a grid of boxes are left out. */
export function numbersIn(grid: Grid): number[][] {
  const { view, body, edges, boxed } = grid;
  const kept = (first: number, { line, keys }: Edge): number[] =>
    sequence(first, line.rows).filter((_, at) => !boxed || keys?.[at]);
  return numbersByGrid(grid, () => {
    const columns = kept(body.column, edges[1]);
    return kept(body.row, edges[0]).map((row) => columns.map((column) => view.number(row, column)));
  });
}

/** Every grid that some row of labels heads. They may overlap. */
export function* namedGrids(book: Book, view: View): Generator<Grid> {
  for (let row = 0; row < view.rows; row++) {
    for (const header of headersIn(view, row)) if (header.rows >= 2) yield* gridsUnder(book, header);
  }
}

/** Runs of labels, and then labels with an empty column after each. */
function headersIn(view: View, row: number): Line[] {
  const runs = runsIn(view.flipped, row, (column) => view.isLabel(row, column));
  if (runs.filter(({ rows }) => rows === 1).length < 3) return runs;
  const isAlone = (column: number): boolean =>
    view.isLabel(row, column) && view.isEmpty(row, column - 1) && view.isEmpty(row, column + 1);
  const isSpacer = (column: number): boolean =>
    isAlone(column - 1) && isAlone(column + 1) && sequence(row, REACH).every((down) => view.isEmpty(down, column));
  const spaced = runsIn(view.flipped, row, (column) => isAlone(column) || isSpacer(column));
  return [...runs, ...spaced.filter(({ rows }) => rows >= 5)];
}

/** The grids that a run of labels heads: several, if tables stand side by side without a gap. */
function gridsUnder(book: Book, header: Line, firstRow = header.column + 1): Grid[] {
  const view = header.view.flipped;
  for (const top of sequence(firstRow, REACH)) {
    const isClear = (column: number): boolean =>
      holds({ ...header, columns: 1 }, column, header.column) && !view.isLabel(top, column);
    const parts = runsIn(header.view, header.column, isClear).filter(({ rows }) => rows >= 2);
    if (parts.length === 0) return top === header.column + 1 ? underUnits(book, header) : [];
    const grids = parts.flatMap((part) => gridAt(book, firstOfRepeats(part), top) ?? []).flatMap(withRepeat);
    if (grids.length > 0) return grids;
  }
  return [];
}

/**
 * One unit for all of a grid's numbers is its nearest title.
 *
 *             York   Bath
 *              $/t    $/t
 *     Leeds      4      6
 */
function underUnits(book: Book, header: Line): Grid[] {
  const row = header.column + 1;
  if (!textsOf({ ...header, column: row }).every((text) => text === "" || wholeUnitOf(text))) return [];
  return gridsUnder(book, header, row + 1).flatMap((grid) => {
    const [unit, ...others] = new Set(textsOf({ ...grid.edges[1].line, column: row }));
    return others.length === 0 ? { ...grid, titles: [unit, ...grid.titles] } : [];
  });
}

/**
 * Costs and a plan may stand under one row that gives the same names twice.
 *
 *             York   Bath   York   Bath
 *     Leeds      4      6     30      0
 */
function firstOfRepeats(header: Line): Line {
  const keys = keysOf(header);
  const again = keys.findIndex((key, index) => key !== "" && keys.indexOf(key) < index);
  const repeated = again < 0 ? [] : keys.slice(keys.indexOf(keys[again]), again);
  const isTwice = repeated.length > 1 && repeated.every((key, index) => key === keys[again + index]);
  return isTwice ? { ...header, rows: again } : header;
}

function withRepeat(grid: Grid): Grid[] {
  const { view, body, edges } = grid;
  const next = makeGrid(view, { ...body, column: body.column + body.columns }, undefined, edges[1].line.column);
  if (next.edges[1].keys?.join() !== edges[1].keys?.join()) return [grid];
  const above = { ...next.edges[1].line, column: edges[1].line.column - 1 };
  return [grid, { ...next, edges: [edges[0], next.edges[1]], titles: textsOf(above).filter(Boolean) }];
}

function gridAt(book: Book, header: Line, top: number): Grid | undefined {
  const view = header.view.flipped;
  const nameColumn = sequence(header.row - REACH, REACH).findLast((column) => view.isLabel(top, column));
  if (nameColumn === undefined) return undefined;
  const rows = placesIn(book, namesDownFrom(view, top, nameColumn, header), header);
  const columns = placesIn(book, header, rows);
  // One store with a column for each week is a grid too.
  const fewestRows = textsOf(columns).every(isPeriodName) && view.isPlace(rows.row, nameColumn) ? 1 : 2;
  if (rows.rows < fewestRows || columns.rows < 2 || rows.row - header.column > REACH) return undefined;
  // Some way under a row of labels, a table of one amount a place is no grid of theirs.
  const inUse = rowsOf(columns).filter((column) => countOf({ ...rows, column }, Kind.number) > 0).length;
  const isOwnRow = (row: number): boolean =>
    figuresIn({ ...columns, column: row }) > 0 &&
    [columns.row - 1, columns.row].some((at) => view.isLabel(row, at) && !figureOf(view.text(row, at)));
  const between = sequence(header.column + 1, rows.row - header.column - 1);
  if (between.length > 0 && (inUse > 0 ? inUse * 2 <= columns.rows : between.some(isOwnRow))) return undefined;
  const body = { row: rows.row, rows: rows.rows, column: columns.row, columns: columns.rows };
  return makeGrid(view, body, namesBehind(rows, header.column), header.column);
}

/**
 * Words that describe each place may stand between its name and its numbers.
 *
 *     Plant   Manager   York   Bath
 *     Leeds   Ann          4      6
 */
function namesBehind(nearest: Line, headingRow: number): number {
  const { view, column } = nearest;
  const namesPlaces = (at: number): boolean => means(view.text(headingRow, at), "source", "destination", "depot");
  const describes =
    view.isLabel(headingRow, column) && !namesPlaces(column) && !means(view.text(headingRow, column), "place");
  for (const at of [column - 1, column - 2]) {
    const line = { ...nearest, column: at };
    if (countOf(line, Kind.label) < line.rows) break;
    if ((!isDistinct(nearest) || (describes && namesPlaces(at))) && isDistinct(line)) return at;
  }
  return column;
}

/** The names down the side, for as long as their rows hold no words or signs. */
function namesDownFrom(view: View, top: number, column: number, header: Line): Line {
  const cells = (row: number): Line => ({ ...header, column: row });
  const keyAt = (row: number): string => view.key(row, column);
  const isNamedRow = (row: number): boolean =>
    view.isLabel(row, column) &&
    countOf(cells(row), Kind.label) <= figuresIn(cells(row)) &&
    countOf(cells(row), Kind.sign) < 2;
  const across = new Set(keysOf(header));
  // In a square grid, a place that sends nothing has only its demand, which may stand further out.
  const isFilled = (row: number): boolean => {
    const rows = header.rows + (across.has(keyAt(row)) && view.isLabel(row, column) ? REACH : 2);
    return countOf({ ...cells(row), rows }, Kind.empty) < rows;
  };
  const seen = new Set<string>();
  // An empty row inside a grid is followed by a new name with figures, and then by more.
  const resumes = (row: number): boolean =>
    isNamedRow(row) &&
    figuresIn(cells(row)) > Math.max(1, header.rows / 2) &&
    !figureOf(view.words(row, column)) &&
    [row, row + 1].every((next) => view.isEmpty(next, column) || !seen.has(keyAt(next))) &&
    [row + 1, row + 2].some((next) => isNamedRow(next) && isFilled(next));
  let end = top;
  while (isNamedRow(end) || (end > top && view.isEmpty(end, column) && !isFilled(end) && resumes(end + 1)))
    seen.add(keyAt(end++));
  const anyFilled = sequence(top, end - top).some(isFilled);
  while (anyFilled && !isFilled(end - 1)) end--;
  // The second line of a caption in the corner, such as "Plant" under "Store", has nothing beside it.
  const caption = view.words(top, column);
  const isCaption =
    anyFilled &&
    !isFilled(top) &&
    means(caption, "source", "destination", "from", "to", "place") &&
    !/\d/.test(caption);
  const first = top + Number(isCaption);
  return { view, column, row: first, rows: end - first };
}

const periodEdges = remembering<Grid, 0 | 1 | undefined>();

/** Which edge, if just one, runs over periods. */
export function periodEdgeOf(grid: Grid): 0 | 1 | undefined {
  return periodEdges(grid, () => {
    const [rows, columns] = grid.edges.map(runsOverPeriods);
    return rows === columns ? undefined : rows ? 0 : 1;
  });
}

/** Numbers are periods if they are dates, or under a caption such as "Week", or "Supply" alone. */
function runsOverPeriods({ line, keys }: Edge): boolean {
  if (!keys?.every((key) => /^\d+$/.test(key))) return keys !== undefined && textsOf(line).every(isPeriodName);
  const { view, row, column } = line;
  const areDates = keys.every((key) => isDateSerial(Number(key))) && Number(keys[1]) - Number(keys[0]) <= 31;
  const isAmounts = (caption: string): boolean =>
    means(caption, "supply") !== means(caption, "demand") &&
    !means(caption, "cost", "from", "to", "source", "destination", "place");
  const captions = [view.text(row - 1, column), view.text(row, column - 1)];
  return areDates || captions.some((caption) => means(caption, "period") || isAmounts(caption));
}
