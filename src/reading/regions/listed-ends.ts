/**
 * Finds the two ends of lanes under headings that say nothing, by what the rest of the workbook says.
 *
 *     Lähtö   Hinta   Kohde          Plant   Supply          Store   Demand
 *     Leeds       4   York           Leeds       80          York        30
 *     Leeds       6   Bath                                   Bath        45
 */
import { designMeaningOf } from "../cells/design-words";
import { statusOf } from "../cells/status-words";
import { isDistinct, keysOf, type Line, rowsOf, runsIn, textsOf, type View } from "../cells/view";
import { headsAmounts, means } from "../cells/vocabulary";
import { sequence } from "../ranges";
import { remembering } from "../remember";
import type { Ends } from "./headed-lanes";

/** A table with one row of headings: its columns of names, and whether it gives amounts. */
interface Block {
  readonly names: readonly Line[];
  readonly hasAmounts: boolean;
}

/** Titles and notes may stand over a table, but not this many rows of them. */
const LOWEST_HEADINGS = 200;
const MOSTLY = 0.7;

const headingOver = ({ view, row, column }: Line): string => view.text(row - 1, column);

const blocksByView = remembering<View, Block[]>();

function blocksIn(view: View): Block[] {
  const blocksAt = (top: number): Block[] =>
    runsIn(view.flipped, top, (column) => view.isLabel(top, column) && !view.isPlace(top, column)).flatMap((run) => {
      const columns = rowsOf(run);
      const figures = columns.filter((column) => view.isFigure(top + 1, column));
      if (figures.length === 0 || figures.some((column) => view.isFigure(top - 1, column))) return [];
      const names = columns
        .map((column): Line => {
          let rows = 0;
          while (view.isLabel(top + 1 + rows, column)) rows++;
          return { view, row: top + 1, rows, column };
        })
        .filter((line) => line.rows > 0 && mayBePlaces(line));
      return { names, hasAmounts: figures.some((column) => headsAmounts(view.text(top, column))) };
    });
  return blocksByView(view, () => sequence(0, Math.min(view.rows, LOWEST_HEADINGS)).flatMap(blocksAt));
}

function mayBePlaces(line: Line): boolean {
  const heading = headingOver(line);
  const isOther = designMeaningOf(heading) !== undefined || means(heading, "product", "period", "date", "region");
  return !isOther && statusOf(textsOf({ ...line, rows: 1 })[0]) === undefined;
}

const namesBySheets = remembering<readonly View[], Set<string>>();

/** The keys of the names and codes in the tables that give amounts, that have one row for each, or that call them places. */
export function listedNames(all: readonly View[]): ReadonlySet<string> {
  const namesIn = ({ names, hasAmounts }: Block): string[] =>
    names
      .filter((line) => hasAmounts || isDistinct(line) || means(headingOver(line), "source", "destination", "depot"))
      .flatMap(keysOf);
  return namesBySheets(all, () => new Set(all.flatMap(blocksIn).flatMap(namesIn)));
}

/** Two columns of recurring names, which other tables list. */
export function listedEnds(view: View, all: readonly View[]): Ends[] {
  const candidates = view.upright
    ? blocksIn(view).filter(({ names, hasAmounts }) => !hasAmounts && names.length > 1)
    : [];
  if (candidates.length === 0) return [];
  const listed = listedNames(all);
  const isListed = (line: Line): boolean => keysOf(line).filter((key) => listed.has(key)).length >= MOSTLY * line.rows;
  return candidates.flatMap(({ names }): Ends[] => {
    const [from, to, ...more] = names.filter(isListed) as (Line | undefined)[];
    if (!from || !to || more.length > 0 || from.rows !== to.rows || isDistinct(from) || isDistinct(to)) return [];
    // A place's code and its name, or its group, go together.
    const [first, second] = [from, to].map(keysOf);
    const pairs = new Set(first.map((key, row) => `${key}\n${second[row]}`)).size;
    return pairs > Math.max(new Set(first).size, new Set(second).size) ? [[from, to]] : [];
  });
}

/** Two columns that are headed as the ends of other lanes are. */
export function endsHeadedLike(view: View, known: readonly Ends[]): Ends[] {
  const headings = known.filter(([from, to]) => from !== to && from.view.upright).map((ends) => ends.map(headingOver));
  return (view.upright && headings.length > 0 ? blocksIn(view) : []).flatMap(({ names }) =>
    headings.flatMap((pair): Ends[] => {
      const [from, to] = pair.map((heading) => names.find((line) => headingOver(line) === heading));
      return from && to && from !== to && from.rows === to.rows ? [[from, to]] : [];
    }),
  );
}
