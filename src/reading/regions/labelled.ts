/** What stands outside the tables: values with a label, titles, notes and stray numbers. */
import type { Area } from "../../workbook/address";
import { blocksWhere, type View } from "../cells/view";
import { means } from "../cells/vocabulary";
import { holds, overlaps, sequence } from "../ranges";
import { type LabelledValue, REACH, type TextRegion } from "./region";

/**
 * Every cell outside the given areas that stands alone after or under a label.
 *
 *     Holding cost   0.5
 *     Haul rate        2   per ton per mile
 */
export function labelledValues(upright: View, taken: readonly Area[]): LabelledValue[] {
  const values: LabelledValue[] = [];
  for (const view of [upright, upright.flipped]) {
    for (let row = 0; row < view.rows; row++) {
      for (let at = 0; at < view.columns; at++) {
        if (!view.isLabel(row, at) || view.isPlace(row, at) || view.isFigure(row, at - 1)) continue;
        const column = sequence(at + 1, view.upright ? 3 : 1).find((next) => !view.isEmpty(row, next));
        if (column === undefined || view.isFigure(row, column + 1)) continue;
        if (taken.some((area) => (view.upright ? holds(area, row, column) : holds(area, column, row)))) continue;
        const after = view.isFigure(row, column) ? view.text(row, column + 1) : "";
        values.push({
          label: view.text(row, at) + (view.upright && means(after, "perDistance") ? ` ${after}` : ""),
          labelCell: view.cell(row, at),
          cell: view.cell(row, column),
          text: view.text(row, column),
          number: view.isNumber(row, column) ? view.number(row, column) : NaN,
          isFormula: view.formula(row, column) !== null,
        });
      }
    }
  }
  return values;
}

/** The filled cells outside the tables and the labelled values. */
export function textsOutside(view: View, tables: readonly Area[], labelled: readonly Area[]): TextRegion[] {
  const covered = new Uint8Array(view.rows * view.columns);
  for (const { row, rows, column, columns } of [...tables, ...labelled])
    for (const at of sequence(row, rows))
      covered.fill(1, at * view.columns + column, at * view.columns + column + columns);
  const isLeft = (row: number, column: number): boolean =>
    !view.isEmpty(row, column) && !covered[row * view.columns + column];
  const texts = blocksWhere(view, (row, column) => isLeft(row, column) && !view.isLabel(row, column)).map(
    (area): TextRegion => ({ kind: "loose", range: view.range(area), text: view.text(area.row, area.column) }),
  );
  for (let row = 0; row < view.rows; row++) {
    for (let column = 0; column < view.columns; column++) {
      if (!view.isLabel(row, column) || !isLeft(row, column)) continue;
      const below = { row, column, rows: REACH, columns: 3 };
      const isTitle = tables.some((table) => table.row >= row && overlaps(table, below));
      texts.push({ kind: isTitle ? "title" : "note", range: view.cell(row, column), text: view.text(row, column) });
    }
  }
  return texts;
}
