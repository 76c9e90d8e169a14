/** Finds the lanes under two headings such as "From" and "To", and the row at which they end. */
import { designMeaningOf } from "../cells/design-words";
import { countOf, isSampled, keysOf, Kind, type Line, rowsOf, type View } from "../cells/view";
import { figureOf, means, wordsOf } from "../cells/vocabulary";
import { sequence } from "../ranges";
import { isBreakRow } from "./totals";

export type Ends = readonly [from: Line, to: Line];

/** How many columns apart the ends may stand, unless they are headed plainly in one unbroken row. */
const FURTHEST = 3;
const MOST_HEADINGS = 30;
const MOST_EMPTY = 3;
const LONG_LIST = 100;

/** 2 for "From" or "To" themselves, 1 for a kind of place that usually sends or receives. */
function endScore(heading: string, end: "from" | "to", opposite = ""): number {
  const words = wordsOf(heading);
  if (figureOf(heading) && !/\b(?:node|point|site|location|centre|center)\b|[元先地]$/.test(words)) return 0;
  // "Valid from" and "To weight" are the ends of something else.
  if (
    means(heading, end === "from" ? "to" : "from", "date", "bound") ||
    ["singleSource", "bandStart", "bandEnd"].includes(designMeaningOf(heading) ?? "")
  )
    return 0;
  const isLetter = words === (end === "from" ? "i" : "j");
  if (means(heading, end) || isLetter || (end === "to" && words === "a" && /^(?:d[ae]|desde)$/.test(wordsOf(opposite))))
    return 2;
  return Number(
    end === "from" ? means(heading, "source", "depot", "supply") : means(heading, "destination", "depot", "demand"),
  );
}

/** Whether a fair share of its names have amounts in some table. */
export const hasKnownPlaces = (line: Line): boolean =>
  rowsOf(line).filter((row) => line.view.isPlace(row, line.column)).length * 3 > line.rows;

/** Known places are best. "Origin plant" is better than "Origin state", and names are better than numbers, or one of each. */
function drawbacks(ends: Ends, headingRow: number): number {
  const coarse = ends.filter(({ view, column }) => means(view.text(headingRow, column), "region")).length;
  const numbered = ends.filter(({ view, row, column }) => !Number.isNaN(view.number(row, column))).length;
  const known = ends.filter(hasKnownPlaces).length;
  return (
    coarse / 2 - known + [0, 0.45, 0.05][numbered] + Math.min(4, Math.abs(ends[1].column - ends[0].column - 0.5)) / 10
  );
}

/** The likeliest first. */
export function headedEnds(view: View): Ends[] {
  const found: { ends: Ends; score: number }[] = [];
  // Names such as "North plant" and "East store" pass for headings, and would have each row of a long list start another.
  const tried = new Map<string, Line>();
  for (let row = 0; row < view.rows; row++) {
    const heading = (at: number): string =>
      view.isLabel(row, at) && !(view.isEmpty(row + 1, at) && view.isEmpty(row + 2, at)) ? view.words(row, at) : "";
    for (let column = 0; column < view.columns; column++) {
      const text = heading(column);
      if (text === "" || text.length > 40 || /\d/.test(text) || isRecord(view, row, column)) continue;
      const fromScore = endScore(text, "from");
      for (const other of fromScore > 0 ? columnsNear(view, row, column, fromScore > 1) : []) {
        const score = other === column ? 0 : fromScore * endScore(heading(other), "to", text);
        const pair = `${column} ${other} ${score}`;
        const above = tried.get(pair);
        const within = above !== undefined && row < above.row + above.rows;
        if (
          score < (Math.abs(other - column) > FURTHEST ? 4 : 1) ||
          (within && above.rows > LONG_LIST && row > above.row + FURTHEST)
        )
          continue;
        const ends = endsUnder(view, row, column, other);
        if (ends && !within) tried.set(pair, ends[0]);
        if (ends && areLanes(ends, score === 4)) found.push({ ends, score: score - drawbacks(ends, row) });
      }
    }
  }
  return found.sort((a, b) => b.score - a.score).map(({ ends }) => ends);
}

function columnsNear(view: View, row: number, column: number, alongHeadings: boolean): number[] {
  let [first, last] = [column, column];
  while (alongHeadings && first > column - MOST_HEADINGS && view.isLabel(row, first - 1)) first--;
  while (alongHeadings && last < column + MOST_HEADINGS && view.isLabel(row, last + 1)) last++;
  const start = Math.min(first, column - FURTHEST);
  return sequence(start, Math.max(last, column + FURTHEST) - start + 1);
}

/** "North plant" has a word that heads lists, but stands in one. */
function isRecord(view: View, row: number, column: number): boolean {
  if (!view.isLabel(row - 1, column)) return false;
  const [before, after] = [sequence(column - FURTHEST, FURTHEST), sequence(column + 1, FURTHEST + 1)];
  const followsFigure = after.some((at) => view.isFigure(row - 1, at) && view.isFigure(row, at));
  // The first record has only a heading above it. Its figure stands under the same unbroken row of them.
  const isInRow = (at: number): boolean =>
    sequence(Math.min(at, column), Math.abs(at - column)).every((between) => !view.isEmpty(row - 1, between));
  const hasFigure = [...before, ...after.filter((at) => view.isLabel(row - 1, at))].some(
    (at) => view.isFigure(row, at) && view.isFigure(row + 1, at) && isInRow(at),
  );
  return followsFigure || hasFigure;
}

/**
 * The rows under two headings. Lanes go on after an empty row, a subheading, a total, the same headings, or a word among the costs.
 *
 *     Leeds   York   4
 *     Total          4
 *     Derby   York   TBD
 */
function endsUnder(view: View, headingRow: number, fromColumn: number, toColumn: number): Ends | undefined {
  const row = view.isEmpty(headingRow + 1, toColumn) ? headingRow + 2 : headingRow + 1;
  const columns = [fromColumn, toColumn];
  const between = sequence(Math.min(...columns), Math.abs(toColumn - fromColumn));
  if (view.isEmpty(row, fromColumn) || between.some((at) => view.isEmpty(row, at) && view.isEmpty(headingRow, at)))
    return undefined;
  const beside = sequence(between[0] - 2, between.length + 7).filter((column) => !columns.includes(column));
  const namesAt = (at: number): string[] => columns.map((column) => view.text(at, column));
  const hasFigures = (at: number): boolean => beside.some((column) => view.isFigure(at, column));
  const seen = new Set<string>();
  const isHeadings = (at: number): boolean =>
    !hasFigures(at) &&
    beside.some((column) => view.isNumber(row, column) && view.isLabel(at, column)) &&
    !namesAt(at).some((name) => seen.has(name));
  const isBreak = (at: number): boolean =>
    isBreakRow(namesAt(at), namesAt(headingRow)) ||
    (view.kind(at, fromColumn) !== view.kind(at, toColumn) &&
      !view.isEmpty(at, fromColumn) &&
      isBreakRow([namesAt(at)[0], ""]) &&
      view.isNumber(at, toColumn) &&
      !view.isNumber(row, toColumn));
  const isLane = (at: number): boolean => {
    if (isBreak(at)) return false;
    if (!view.isEmpty(at, toColumn)) return !isHeadings(at);
    return !view.isEmpty(at, fromColumn) && hasFigures(at) && !view.isEmpty(at + 1, toColumn);
  };
  const isPause = (at: number): boolean =>
    isBreak(at) || (view.isEmpty(at, toColumn) && (view.isEmpty(at, fromColumn) || !hasFigures(at)));
  const resumes = (at: number): boolean =>
    columns.every((column) => view.kind(at, column) === view.kind(row, column)) && hasFigures(at) && isLane(at);
  /** The next lane, after totals and an empty row, or a few if its destination is familiar. Headings after a gap begin another list. */
  const nextLane = (from: number): number | undefined => {
    let [at, empty] = [from, 0];
    for (; isPause(at) && empty <= MOST_EMPTY; at++) {
      if (!isBreak(at)) empty++;
      else if (empty > 0 && !hasFigures(at)) return undefined;
    }
    const isNear =
      empty < 2 || (empty <= MOST_EMPTY && seen.has(view.text(at, toColumn)) && view.isEmpty(at - 1, fromColumn));
    return (at === from ? isLane(at) : from > row && isNear && resumes(at)) ? at : undefined;
  };
  let end = row;
  for (let next = nextLane(end); next !== undefined; next = nextLane(end)) {
    for (const name of namesAt(next)) seen.add(name);
    end = next + 1;
  }
  return [fromColumn, toColumn].map((column) => ({ view, column, row, rows: end - row })) as [Line, Line];
}

/** Both columns hold names, or both whole numbers, and names recur as they do only among lanes. */
export function areLanes([from, to]: Ends, plainlyHeaded: boolean): boolean {
  // One lane, such as a single locked shipment, needs a sheet of its own.
  const isOwnSheet = from.view.rows === 2 && from.view.columns > 2;
  if (from.rows === 1) return plainlyHeaded && from.view.upright && isOwnSheet;
  // Two rows of an ordinary table may have names with words such as "Farm" and "Hub" in them.
  const isMixed = (line: Line): boolean => countOf(line, Kind.label) > 0 && countOf(line, Kind.number) > 1;
  if (from.rows < 2 || (!from.view.upright && (from.rows < 3 || isMixed(from) || isMixed(to)))) return false;
  const [fromKeys, toKeys] = [keysOf(from), keysOf(to)].map((keys) => keys.filter(Boolean));
  const numeric = [fromKeys, toKeys].map((keys) => keys.filter((key) => /^-?[\d.,]+$/.test(key)));
  if (numeric.flat().some((key) => !/^\d+$/.test(key)) && numeric.some((keys) => keys.length > 1)) return false;
  const [sources, destinations] = [new Set(fromKeys), new Set(toKeys)];
  // Under the bands "From" and "To" of a grid stand its names, and one name followed by costs.
  if (numeric[1].length > 0 && numeric[1].length === toKeys.length - 1 && !numeric[1].includes(toKeys[0])) return false;
  const chained = fromKeys.some((key) => destinations.has(key));
  const recurs = sources.size < toKeys.length && (destinations.size < toKeys.length || isSampled(to));
  const alike = numeric[0].length > 0 === numeric[1].length > 0;
  return plainlyHeaded
    ? recurs || chained || alike || numeric.flat().every((key) => key.length > 3)
    : (recurs || (chained && numeric[0].length === 0)) && (alike || sources.size * 2 <= toKeys.length);
}
