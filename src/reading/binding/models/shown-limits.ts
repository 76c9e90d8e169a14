/** The constraints that a sheet shows with signs, and those of them that its saved model lacks. */
import { around, cellCount, type RangeAddress } from "../../../workbook/address";
import { countOf, Kind, type Line, rangeOfLine, rowsOf, runsIn, type View } from "../../cells/view";
import type { Evaluator } from "../../formulas/evaluator";
import { expand, nonZeroTerms } from "../../formulas/linear";
import { cellKey } from "../../formulas/range-values";
import { cellAt, cellsOf, sequence } from "../../ranges";
import type { SetupTable } from "../../setup";
import { isSmall } from "./totals";

/** Runs of signs with numbers on both sides, of which one side is formulas. */
export function shownConstraints(upright: View): SetupTable[] {
  const found: SetupTable[] = [];
  for (const view of [upright, upright.flipped]) {
    for (const column of sequence(1, Math.max(0, view.columns - 2))) {
      const between = (row: number): boolean =>
        view.kind(row, column) === Kind.sign &&
        [-1, 1].every(
          (step) =>
            view.isFigure(row, column + step) ||
            view.formula(row, column + step) !== null ||
            (step < 0 && view.isEmpty(row, column + step)),
        );
      for (const signs of runsIn(view, column, between)) {
        const [left, right] = [-1, 1].map((step): Line => ({ ...signs, column: column + step }));
        const computed =
          [left, right].some((line) => rowsOf(line).some((row) => view.formula(row, line.column))) || signs.rows > 1;
        if (computed && countOf(right, Kind.number) > 0) {
          found.push({
            kind: "constraint",
            ranges: { totals: rangeOfLine(left), signs: rangeOfLine(signs), amounts: rangeOfLine(right) },
          });
        }
      }
    }
  }
  return found;
}

const sidesOf = ({ ranges }: SetupTable): RangeAddress[] =>
  [ranges.totals, ranges.amounts].flatMap((range) => range ?? []);

/** The stretches of the shown constraints that bear on cells which none of the model's `own` holds. */
export function notAmong(
  shown: readonly SetupTable[],
  own: readonly SetupTable[],
  evaluator: Evaluator,
  total?: RangeAddress,
): SetupTable[] {
  // That a changing cell is at least 0, or at most 1, says nothing of a capacity beside it.
  const heldBy = (table: SetupTable): RangeAddress[] =>
    sidesOf(table)
      .flatMap((range) => (isSmall([range]) ? cellsOf(range) : []))
      .filter((cell) => evaluator.indexOf(cell) < 0 || (table.amount !== 0 && table.amount !== 1));
  const held = new Set(own.flatMap(heldBy).map(cellKey));
  const isLoose = (cell: RangeAddress): boolean => {
    const value = held.has(cellKey(cell)) ? undefined : evaluator.tryValue(cell);
    return value !== undefined && value.varies && !value.trouble;
  };
  function moveTogether(...cells: RangeAddress[]): boolean {
    const [a, b] = cells.map((cell) => evaluator.tryValue(cell));
    if (!a?.varies || !b?.varies || a.trouble || b.trouble) return false;
    return (
      nonZeroTerms(
        expand([
          [a, 1],
          [b, -1],
        ]),
      ).length === 0
    );
  }

  return shown.flatMap((table) => {
    const sides = sidesOf(table);
    const runs: { first: number; last: number }[] = [];
    for (let position = 0; position < cellCount(sides[0]); position++) {
      const cells = sides.map((side) => cellAt(side, position));
      // A limit that only repeats its total, as `=I6` beside I6, holds in every plan.
      if (!cells.some(isLoose) || moveTogether(...cells)) continue;
      // Beside the total itself stands the answer, typed in, as beside the first and last place of a largest flow.
      if (total && own.length > 0 && cells.some((cell) => moveTogether(cell, total))) return [];
      const run = runs.at(-1);
      if (run?.last === position - 1) run.last = position;
      else runs.push({ first: position, last: position });
    }
    if (runs.length > 0 && !sides.flatMap(cellsOf).some((cell) => held.has(cellKey(cell)))) return table;
    return runs.map(({ first, last }) => {
      const lines = Object.entries(table.ranges).map(
        ([role, line]) => [role, around(cellAt(line, first), cellAt(line, last))] as const,
      );
      return { ...table, ranges: Object.fromEntries(lines) };
    });
  });
}
