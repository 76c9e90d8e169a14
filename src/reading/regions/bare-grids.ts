/** Grids that lack names on one edge or both. */
import { type Area, around } from "../../workbook/address";
import { countOf, figuresIn, flip, isDistinct, Kind, type Line, type View } from "../cells/view";
import { headsAmounts, means } from "../cells/vocabulary";
import { holds, overlaps } from "../ranges";
import type { Book } from "../sheets/book";
import { placesIn } from "./grid-edges";
import { makeGrid } from "./grids";
import { namesBefore } from "./headings";
import type { Edge, Grid } from "./region";

/** The grid with exactly this body, and whatever names stand beside it. */
export function gridAround(view: View, body: Area): Grid {
  return makeGrid(view, body, namesBefore(view, body) ?? namesAfter(view, body), namesBefore(view.flipped, flip(body)));
}

/** Distinct names just to the right, as in a table whose columns were reversed. */
function namesAfter(view: View, area: Area): number | undefined {
  const line = { ...area, view, column: area.column + area.columns };
  const headsNothing = countOf({ ...line, column: line.column + 1 }, Kind.number) === 0;
  return headsNothing && countOf(line, Kind.label) === area.rows && isDistinct(line) ? line.column : undefined;
}

/** Blocks of numbers outside the areas that are taken. */
export function findBareGrids(book: Book, view: View, taken: readonly Area[]): Grid[] {
  const seen = [...taken];
  const grids: Grid[] = [];
  const isBlock = ({ rows, columns }: Area): boolean => rows > 1 && columns > 1;
  for (let row = 0; row < view.rows; row++) {
    for (let column = 0; column < view.columns; column++) {
      const isCorner = view.isFigure(row, column) && !view.isFigure(row - 1, column) && !view.isFigure(row, column - 1);
      if (!isCorner || seen.some((area) => holds(area, row, column))) continue;
      const block = blockFrom(view, row, column);
      const isFree = !seen.some((area) => overlaps(area, block));
      seen.push(around(block, { row, column: column - Number(block.row > row), rows: 1, columns: 1 }));
      const body = isFree && isBlock(block) ? withoutMargins(book, gridAround(view, block)) : undefined;
      if (body && isBlock(body)) grids.push(gridAround(view, body));
    }
  }
  return grids;
}

/**
 * With numbers down the left of all its rows but the first, that row is the demand and they are the supply.
 *
 *          30   45
 *     80    4    6
 *     70    5    3
 */
function blockFrom(view: View, row: number, column: number): Area {
  let [rows, columns] = [0, 0];
  const goesOn = (at: number): boolean =>
    view.isFigure(row, at) || (view.isEmpty(row, at) && view.isFigure(row + 1, at));
  while (goesOn(column + columns)) columns++;
  const figures = (down: number): number =>
    figuresIn({ view: view.flipped, column: row + down, row: column, rows: columns });
  while (figures(rows) > 0 && (rows === 0 || figures(rows) * 2 >= columns)) rows++;
  const under = { row: row + 1, rows: rows - 1, column, columns };
  const hasAmountsFirst = under.rows > 1 && countOf({ ...under, view, column: column - 1 }, Kind.number) === under.rows;
  return hasAmountsFirst ? under : { row, column, rows, columns };
}

function withoutMargins(book: Book, { edges: [rows, columns] }: Grid): Area {
  const trimmed = ({ line, keys }: Edge, other: Edge): Line =>
    keys ? placesIn(book, line, other.line) : withoutAmounts(line);
  const [down, across] = [trimmed(rows, columns), trimmed(columns, rows)];
  return { row: down.row, rows: down.rows, column: across.row, columns: across.rows };
}

/** An edge without names may still have "Supply" or "Demand" over its first or last line. */
function withoutAmounts(edge: Line): Line {
  const { view, row, rows, column } = edge;
  const isAmounts = (at: number): number =>
    Number(
      view.isLabel(at, column - 1) &&
        headsAmounts(view.words(at, column - 1)) &&
        !means(view.words(at, column - 1), "lane"),
    );
  // A title over a whole block stands over its first line too, but then nothing stands over the second.
  const first = view.isEmpty(row + 1, column - 1) ? 0 : isAmounts(row);
  return { ...edge, row: row + first, rows: rows - first - isAmounts(row + rows - 1) };
}
