/** Structure before words: finds the labels that are places, whatever they would mean as headings. */
import type { View } from "../cells/view";
import { figureOf, headsAmounts } from "../cells/vocabulary";
import { sequence } from "../ranges";
import { REACH } from "./region";
import { isSumOfNeighbours, saysTotal } from "./totals";

const MOST_DESCRIPTIONS = 8;

type Cell = readonly [view: View, row: number, column: number];

export class KnownPlaces {
  readonly keys = new Set<string>();
  /** The cells that close a run of places, such as "Demand" under the plants, each with the heading that showed it. */
  private readonly margins: { readonly cell: Cell; readonly heading: Cell }[] = [];

  /**
   * A label with an amount of its own is a place.
   *
   *               York   Price   Supply
   *     Leeds        4       6       80
   *     Demand      30      45
   */
  learnFromAmounts(upright: View): void {
    const found: Cell[] = [];
    for (const view of [upright, upright.flipped]) {
      for (let row = 0; row < view.rows; row++) {
        for (let column = 0; column < view.columns; column++) {
          if (view.isLabel(row, column) && !view.isLabel(row + 1, column) && headsAmounts(view.text(row, column)))
            found.push(...this.placesUnder(view, row, column));
        }
      }
    }
    for (const [view, row, column] of found) {
      view.setPlace(row, column);
      this.keys.add(view.key(row, column));
    }
  }

  /**
   * So is the same label elsewhere, where it stands next to another known place.
   *
   *             York   Bath        Plant   Supply
   *     MIN        4      6        MIN         80
   *     Derby      5      3        Derby       70
   */
  markIn(upright: View): void {
    for (const view of [upright, upright.flipped]) {
      const own = this.margins.filter(({ cell, heading }) => cell[0] === view && !this.isPlace(heading));
      const margins = new Set(own.map(({ cell: [, row, column] }) => `${row} ${column}`));
      const isKnown = (row: number, column: number): boolean =>
        view.isLabel(row, column) && this.keys.has(view.key(row, column));
      for (let row = 0; row < view.rows; row++) {
        for (let column = 0; column < view.columns; column++) {
          if (view.isPlace(row, column) || !isKnown(row, column) || margins.has(`${row} ${column}`)) continue;
          if ((isKnown(row - 1, column) || isKnown(row + 1, column)) && !opensHeadings(view, row, column))
            view.setPlace(row, column);
        }
      }
    }
  }

  /** A store called Stock heads its costs, and no amounts. The margin of a grid is headed so, whatever the places are called. */
  private isPlace([view, row, column]: Cell): boolean {
    const isKnown = (at: number): boolean => view.isLabel(row, at) && this.keys.has(view.key(row, at));
    const closesRun = this.margins.some(
      ({ cell, heading }) =>
        cell[0] === view.flipped &&
        cell[1] === column &&
        cell[2] === row &&
        !this.keys.has(heading[0].key(heading[1], heading[2])),
    );
    return isKnown(column) && (isKnown(column - 1) || isKnown(column + 1)) && !closesRun;
  }

  private placesUnder(view: View, headingRow: number, column: number): Cell[] {
    const top = sequence(headingRow + 1, REACH).find((row) => !view.isEmpty(row, column));
    if (top === undefined || !view.isFigure(top, column)) return [];
    const before = sequence(0, column).findLast((other) => view.isLabel(top, other));
    const names = view.isLabel(top, column + 1) && !view.isFigure(top, column + 2) && view.isEmpty(top, column - 1);
    const at = names ? column + 1 : before;
    if (at === undefined) return [];
    let end = top;
    while (view.isLabel(end, at) && !view.isLabel(end, column)) end++;
    const rows = sequence(top, end - top);
    const text = (row: number): string => view.text(row, at);
    if (new Set(rows.map(text)).size * 1.5 <= rows.length) return [];
    const isPlain = (row: number): boolean => !figureOf(text(row));
    const inGrid = [-1, 1].some((step) => view.isFigure(top, column + step));
    const isClosed = !inGrid || rows.some((row) => !view.isFigure(row, column) && headsAmounts(text(row)));
    // Beside a place called Stock stand its table's headings, which are mostly words that we know.
    if (rows.filter(isPlain).length * 2 < (isClosed ? 1 : rows.filter((row) => view.isFigure(row, column)).length))
      return [];

    const hasAmount = (row: number): boolean =>
      view.isFigure(row, column) &&
      (!view.formula(row, column) || view.formula(top, column) !== null) &&
      ((isPlain(row) && row < end - REACH) ||
        (rows.length <= 2 && isPlain(row)) ||
        !isSumOfNeighbours(view, row, column));
    const isPlace = (row: number): boolean => {
      const later = rows.slice(row - top + 1);
      const beforeMargin = later.some((other) => headsAmounts(text(other)) && !hasAmount(other));
      const beforePlace = later.some((other) => isPlain(other) && hasAmount(other));

      if (!hasAmount(row) || (view.formula(row, column - 1) && !view.formula(top, column - 1))) return false;
      // "Total cost" under a list is no place, though it does not add up the amounts.
      if (saysTotal(text(row)) && (inGrid || text(row).includes(" ")))
        return beforePlace || (beforeMargin && !isSumOfNeighbours(view, row, column - 1));
      return beforeMargin || !inGrid || !headsAmounts(text(row));
    };
    const margin = rows.find((row) => !isPlain(row) && !isPlace(row)) ?? end;
    for (const row of sequence(margin, end - margin))
      if (!isPlain(row)) this.margins.push({ cell: [view, row, at], heading: [view, headingRow, column] });
    return rows.filter((row) => row < margin && hasAmount(row)).map((row) => [view, row, at]);
  }
}

/** Labels follow it, and no figure: it is the corner of a grid, or the first heading of a list. */
function opensHeadings(view: View, row: number, column: number): boolean {
  const end = sequence(column + 1, MOST_DESCRIPTIONS).find((other) => !view.isLabel(row, other));
  return end !== column + 1 && (end === undefined || !view.isFigure(row, end));
}
