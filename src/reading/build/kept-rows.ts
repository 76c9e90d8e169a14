import { cellCount, type RangeAddress } from "../../workbook/address";
import type { NameColumn } from "./cell-reader";

/** `noData` is a total or a repeated heading. `closed` is out of use, and says so of its place. */
const REASONS = { noData: 1, unwanted: 2, closed: 3 } as const;

/** Which of a table's rows are in use. They count along `line`, one of its columns. */
export class KeptRows {
  readonly count: number;
  left: number;
  /** By row: 0, or why it is left out. Most tables lose no row, and never need it. */
  private reasons?: Uint8Array;

  constructor(readonly line: RangeAddress) {
    this.left = this.count = cellCount(line);
  }

  readonly has = (row: number): boolean => !this.reasons?.[row];

  is(row: number, reason: keyof typeof REASONS): boolean {
    return this.reasons?.[row] === REASONS[reason];
  }

  rows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.count; row++) if (this.has(row)) rows.push(row);
    return rows;
  }

  /** Tests the rows that are still in use. */
  leaveOut(
    isOut: (row: number) => boolean,
    reason: keyof typeof REASONS = "unwanted",
  ): { count: number; first: number } {
    let [count, first] = [0, -1];
    for (let row = 0; row < this.count; row++) {
      if (this.reasons?.[row] || !isOut(row)) continue;
      (this.reasons ??= new Uint8Array(this.count))[row] = REASONS[reason];
      if (count++ === 0) first = row;
    }
    this.left -= count;
    return { count, first };
  }

  /** The column as if the other rows were empty. */
  only(column: NameColumn): NameColumn {
    if (!this.reasons || column.ids.length !== this.count) return column;
    const newIds = new Int32Array(column.names.length).fill(-1);
    const [oldIds, firstAt]: number[][] = [[], []];
    const ids = column.ids.map((id, row) => {
      if (id < 0 || !this.has(row)) return -1;
      if (newIds[id] < 0) newIds[id] = firstAt.push(row) - 1;
      oldIds[newIds[id]] = id;
      return newIds[id];
    });
    const of = (texts: readonly string[]): string[] => oldIds.map((id) => texts[id]);
    return { range: column.range, names: of(column.names), keys: of(column.keys), firstAt, ids };
  }
}
