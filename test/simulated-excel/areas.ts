import { type Area, MAX_ROWS } from "../../src/workbook/address";

export { overlap, WHOLE_SHEET } from "../../src/workbook/address";

export function mapCells<T>(area: Area, valueAt: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, down) => {
    const values = new Array<T>(area.columns);
    for (let across = 0; across < area.columns; across++)
      values[across] = valueAt(area.row + down, area.column + across);
    return values;
  });
}

/** Rows inserted before row `at`, or with a negative count deleted from it on. */
export interface RowShift {
  readonly at: number;
  readonly count: number;
}

/** Where a reference points afterwards; `undefined` once all its rows are gone. */
export function shifted(area: Area, { at, count }: RowShift): Area | undefined {
  if (area.rows === MAX_ROWS) return area;
  const end = area.row + area.rows;
  const top = area.row < at ? area.row : Math.max(at, area.row + count);
  const bottom = end <= at ? end : Math.max(at, end + count);
  return bottom > top ? { ...area, row: top, rows: bottom - top } : undefined;
}

export const holds = (area: Area, row: number, column: number): boolean =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
