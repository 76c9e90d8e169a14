/** The cells that add up a plan by place, and that no constraint holds. */
import { cellCount } from "../../../workbook/address";
import { namesBefore } from "../../regions/headings";
import type { SheetTables } from "../../tables/table";
import { keysOf, type Line, rowsOf, runsIn } from "../../cells/view";
import { cellsOf, sequence } from "../../ranges";
import type { SetupTable } from "../../setup";
import type { Evaluator } from "../../formulas/evaluator";
import type { Linear } from "../../formulas/linear";
import { precedentsOf } from "../../formulas/references";

/** A run of cells that each add up, or net off, the lanes of one place. */
export interface Totals {
  readonly line: Line;
  readonly nets: boolean;
  /** The lanes in each. */
  readonly sums: readonly (readonly number[])[];
  readonly keys?: readonly string[];
}

const lanesIn = (terms: Linear["terms"] | undefined): string => [...(terms?.keys() ?? [])].sort((a, b) => a - b).join();

export function freeTotals(sheet: SheetTables, evaluator: Evaluator, constraints: readonly SetupTable[]): Totals[] {
  const bound = constraints
    .flatMap(({ ranges }) => [ranges.totals, ranges.amounts].flatMap((range) => (range ? cellsOf(range) : [])))
    .flatMap((cell) => [cell, ...precedentsOf(sheet.book, cell).filter((part) => cellCount(part) === 1)])
    .filter((cell) => evaluator.indexOf(cell) < 0)
    .flatMap((cell) => {
      // What a place receives and what it sends are held by a limit on their difference.
      const terms = [...(evaluator.tryCell(cell)?.terms ?? [])];
      const sides = [1, -1].map((side) => terms.filter(([, { coefficient }]) => coefficient * side > 0));
      return [terms, ...sides].map((some) => lanesIn(new Map(some)));
    });
  const found = totalsOn(sheet, evaluator, new Set(bound));
  return found.filter((totals) => !found.some((other) => isPartOf(totals, other)));
}

/** What plants send to depots, say, where another line has all that they send. */
function isPartOf(part: Totals, whole: Totals): boolean {
  const within = (lanes: readonly number[], index: number): boolean =>
    lanes.length < whole.sums[index].length && lanes.every((lane) => whole.sums[index].includes(lane));
  return !whole.nets && part.sums.length === whole.sums.length && part.sums.every(within);
}

function totalsOn({ view: upright }: SheetTables, evaluator: Evaluator, bound: ReadonlySet<string>): Totals[] {
  return [upright, upright.flipped].flatMap((view) =>
    sequence(0, view.columns).flatMap((column) => {
      const termsAt = (row: number): Linear["terms"] | undefined =>
        view.formula(row, column) ? evaluator.tryCell(view.cell(row, column))?.terms : undefined;
      const isPlain = (row: number): boolean => {
        const weights = [...(termsAt(row)?.values() ?? [])].map(({ coefficient }) => Math.abs(coefficient));
        const bare = weights.length > 0 && evaluator.tryCell(view.cell(row, column))?.constant === 0;
        return (
          bare &&
          !bound.has(lanesIn(termsAt(row))) &&
          weights.includes(1) &&
          weights.every((weight) => weight === 1 || weight === 0)
        );
      };
      return runsIn(view, column, isPlain).flatMap((run): Totals | [] => {
        const sums = rowsOf(run).map((row) => [...(termsAt(row) ?? [])]);
        const nets = sums.flat().some(([, { coefficient }]) => coefficient < 0);
        // A grand total at the end has as many lanes as the rest together.
        const rows =
          !nets && run.rows > 2 && sums[run.rows - 1].length * 2 === sums.flat().length ? run.rows - 1 : run.rows;
        const lanes = sums.slice(0, rows).map((terms) => terms.map(([lane]) => lane));
        if (rows < 2 || (!nets && new Set(lanes.flat()).size < lanes.flat().length)) return [];
        const line = { ...run, rows };
        const first = Math.min(
          ...sums[0].map(([lane]) => view.area(evaluator.variables[lane])?.column ?? column),
          column,
        );
        const names = [column, first].map((from) => namesBefore(view, { ...line, column: from, columns: 1 }));
        const nameColumn = names.find((one) => one !== undefined);
        return {
          line,
          nets,
          sums: lanes,
          keys: nameColumn === undefined ? undefined : keysOf({ ...line, column: nameColumn }),
        };
      });
    }),
  );
}
