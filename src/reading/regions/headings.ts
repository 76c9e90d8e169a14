/** Finds the words that say what a row, column or grid of numbers is. */
import type { Area, RangeAddress } from "../../workbook/address";
import { countOf, Kind, type Line, type View } from "../cells/view";
import { figureOf, means } from "../cells/vocabulary";
import { sameRange, sequence } from "../ranges";
import { type NamedRange, REACH } from "./region";

/** The row of the label before a line's first cell. */
export function headingRowOf({ view, row, column }: Line): number | undefined {
  const up = sequence(1, REACH).find((step) => !view.isEmpty(row - step, column));
  return up !== undefined && view.isLabel(row - up, column) ? row - up : undefined;
}

/**
 * The label before a line's first cell, with the one before that if it qualifies it. Failing that, the label after it.
 *
 *     Fixed
 *     cost      is "Fixed cost"
 *     900
 */
export function headingOf(line: Line): string {
  const { view, row, rows, column } = line;
  const top = headingRowOf(line);
  if (top === undefined) {
    const end = row + rows;
    const after = view.isLabel(end, column) && !view.isFigure(end + 1, column) && !view.isLabel(end, column + 1);
    return after && figureOf(view.words(end, column)) ? view.text(end, column) : "";
  }
  // Beyond a gap, names with numbers beside them are the end of another table.
  const isRecord = (at: number): boolean => view.isLabel(at, column) && view.isNumber(at, column + 1);
  if (top < row - 1 && view.isLabel(row, column) && isRecord(top) && isRecord(top - 1)) return "";
  const near = view.text(top, column);
  const far = view.isLabel(top - 1, column) ? view.words(top - 1, column) : "";
  const qualifies =
    !figureOf(near) ||
    (far.length <= 12 && means(far, "fixed", "holding", "penalty", "lateness", "minimum", "opening"));
  return qualifies && far.length <= 30 ? `${far} ${near}`.trim() : near;
}

/** The labels in the corner of a table and just above it, the nearest first. `corner` is where its names begin. */
export function titlesOf(view: View, body: Area, corner: Pick<Area, "row" | "column">): string[] {
  const labels = (row: number, from: number, to: number): string[] =>
    sequence(from, Math.max(0, to - from))
      .map((column) => (view.isLabel(row, column) ? view.words(row, column) : ""))
      .filter(Boolean);
  const hasNeighbour = [1, 2].some((back) => view.isFigure(body.row, corner.column - back));
  const left = hasNeighbour ? corner.column : corner.column - 2;
  const titles = sequence(corner.row, body.row - corner.row).flatMap((row) => labels(row, left, corner.column + 1));
  for (let row = corner.row - 1; row >= corner.row - REACH; row--) {
    if (sequence(body.column, body.columns).some((column) => view.isFigure(row, column))) break;
    titles.push(...labels(row, left, body.column + body.columns));
  }
  return titles;
}

/** The column of names nearest before an area, if there is one. */
export function namesBefore(view: View, area: Area): number | undefined {
  for (const column of sequence(1, REACH).map((back) => area.column - back)) {
    const labels = countOf({ ...area, view, column }, Kind.label);
    if (labels === area.rows || (labels > 1 && labels * 2 > area.rows)) return column;
    if (labels > 0) return undefined;
  }
  return undefined;
}

/** The names that the user gave to exactly this range. */
export function namesFor(named: readonly NamedRange[], range: RangeAddress): string[] {
  return named.filter((one) => sameRange(one.range, range) && !/^solver_/i.test(one.name)).map(({ name }) => name);
}
