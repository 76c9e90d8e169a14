/**
 * The tableau of textbooks, where each lane has a box of several cells: one for its cost, the rest for workings.
 *
 *             York        Bath        Supply
 *     Leeds           4           6       80
 *               30          45
 */
import { intersect } from "../../workbook/address";
import { keysOf, type Line, type View } from "../cells/view";
import { figureOf, headsAmounts } from "../cells/vocabulary";
import { sequence } from "../ranges";
import { titlesOf } from "./headings";
import { type Edge, type Field, type Grid, REACH } from "./region";

/** Names down a column of a view, each in the first row of its box. */
interface Side {
  readonly view: View;
  readonly column: number;
  readonly rows: readonly number[];
  readonly step: number;
}

const STEPS = [1, 2, 3];

export function findBoxedGrids(view: View): Grid[] {
  const found: Grid[] = [];
  for (let row = 0; view.sheet.whole && row < view.rows; row++) {
    for (let column = 1; column < view.columns; column++) {
      if (!view.isLabel(row, column) || (!view.isEmpty(row + 1, column - 1) && !view.isLabel(row + 1, column - 1)))
        continue;
      for (const across of sidesAt(view.flipped, column, row)) {
        const sides = sequence(row + 1, 3).flatMap((top) => sidesAt(view, top, column - 1));
        for (const down of sides.filter(({ step }) => step * across.step > 1)) {
          const grid = gridOf(down, across);
          if (grid && !found.some(({ range }) => intersect(range, grid.range))) found.push(grid);
        }
      }
    }
  }
  return found;
}

function sidesAt(view: View, top: number, column: number): Side[] {
  return STEPS.flatMap((step) => {
    const isName = (row: number): boolean =>
      view.isLabel(row, column) &&
      !figureOf(view.words(row, column)) &&
      sequence(row + 1, step - 1).every((below) => view.isEmpty(below, column));
    const rows: number[] = [];
    for (let row = top; isName(row); row += step) rows.push(row);
    return rows.length >= 2 ? { view, column, rows, step } : [];
  });
}

function gridOf(down: Side, across: Side): Grid | undefined {
  const { view } = down;
  const [first, second] = [amountsAfter(down, across), amountsAfter(across, down)];
  const isDemand = ({ heading }: Field): boolean => figureOf(heading) === "demand";
  if (!first || !second || isDemand(first) === isDemand(second)) return undefined;
  const cellsAt = (offset: number): number[][] =>
    down.rows.flatMap((row) =>
      across.rows.map((column) => [row + Math.floor(offset / across.step), column + (offset % across.step)]),
    );
  // A plan has a figure in every box only if it shows its zeros.
  const full = sequence(0, down.step * across.step)
    .map(cellsAt)
    .filter((cells) => cells.every(([row, column]) => view.isFigure(row, column) || view.number(row, column) >= 0))
    .filter((cells) => cells.filter(([row, column]) => view.number(row, column) === 0).length * 3 < cells.length);
  if (full.length !== 1) return undefined;
  const [[row, column]] = full[0];
  const edge = (side: Side): Edge => ({
    line: lineOf(side, side.column, 0),
    keys: keysOf(lineOf(side, side.column, 0)),
  });
  const edges = [edge(down), edge(across)] as const;
  const body = { row, column, rows: edges[0].line.rows, columns: edges[1].line.rows };
  const titles = titlesOf(view, body, { row: across.column, column: down.column });
  return { view, body, range: view.range(body), edges, titles, boxed: [first, second] };
}

function lineOf({ view, rows }: Side, column: number, offset: number): Line {
  return { view, column, row: rows[0] + offset, rows: rows[rows.length - 1] - rows[0] + 1 };
}

/** The figures, one in each box, under a heading such as "Supply" that follows the other side's names. */
function amountsAfter(side: Side, other: Side): Field | undefined {
  const { view, rows, step } = side;
  for (const column of sequence(other.rows[other.rows.length - 1] + other.step, REACH)) {
    const heading = sequence(other.column - 1, rows[0] - other.column + 1)
      .map((row) => view.words(row, column))
      .findLast(figureOf);
    if (!heading || !headsAmounts(heading)) continue;
    for (const offset of sequence(0, step * other.step)) {
      const [down, right] = [offset % step, Math.floor(offset / step)];
      if (rows.every((row) => view.number(row + down, column + right) >= 0))
        return { line: lineOf(side, column + right, down), heading, holds: "numbers" };
    }
  }
  return undefined;
}
