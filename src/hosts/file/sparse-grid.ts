import type { Area } from "../../workbook/address";

/** Something for each of a sheet's cells. Only filled rows take room, so a stray far-off cell costs almost nothing. */
export class SparseGrid<Item> {
  /** An array with holes: the engine keeps a dense one flat, and a sparse one as a table. */
  private readonly rows: ((Item | undefined)[] | undefined)[] = [];
  private count = 0;
  /** No row is longer. */
  private width = 0;

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get(row: number, column: number): Item | undefined {
    return this.rows[row]?.[column];
  }

  set(row: number, column: number, item: Item | undefined): void {
    const items = this.rows[row];
    if (items) {
      if (item !== undefined || column < items.length) items[column] = item;
    } else if (item !== undefined) {
      const fresh: Item[] = [];
      fresh[column] = item;
      this.setRow(row, fresh);
    }
    if (item !== undefined && column >= this.width) this.width = column + 1;
  }

  /** Takes over `items`, by column, as a whole row. */
  setRow(row: number, items: (Item | undefined)[]): void {
    if (!this.rows[row]) this.count++;
    this.rows[row] = items;
    this.width = Math.max(this.width, items.length);
  }

  row(row: number): readonly (Item | undefined)[] {
    return this.rows[row] ?? [];
  }

  /** The rows that may hold something, in order. */
  rowNumbers(): number[] {
    if (this.count < this.rows.length / 2) return Object.keys(this.rows).map(Number);
    return [...this.rows.keys()].filter((row) => this.rows[row]);
  }

  fill(area: Area, item: Item): void {
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++) this.set(row, column, item);
    }
  }

  forEach(visit: (item: Item, row: number, column: number) => void): void {
    for (const row of this.rowNumbers()) {
      this.row(row).forEach((item, column) => item !== undefined && visit(item, row, column));
    }
  }

  /** The full shape of `area`, with `blank` in the gaps. */
  read<Blank>(area: Area, blank: Blank): (Item | Blank)[][] {
    // Arrays made at their full size hold no spare room, as those that grow do.
    const lines = new Array<(Item | Blank)[]>(area.rows);
    for (let down = 0; down < area.rows; down++) {
      const items = this.row(area.row + down);
      const line = (lines[down] = new Array<Item | Blank>(area.columns));
      for (let across = 0; across < area.columns; across++) line[across] = items[area.column + across] ?? blank;
    }
    return lines;
  }

  /** The smallest area that holds every item inside `area`. */
  usedWithin(area: Area): Area | undefined {
    const end = Math.min(area.column + area.columns, this.width);
    let [top, bottom, left, right] = [Infinity, -1, Infinity, -1];
    const takeIn = (row: number): boolean => {
      const items = this.row(row);
      let first = area.column;
      let last = Math.min(end, items.length) - 1;
      while (first <= last && items[first] === undefined) first++;
      if (first > last) return false;
      while (items[last] === undefined) last--;
      top = Math.min(top, row);
      bottom = Math.max(bottom, row);
      left = Math.min(left, first);
      right = Math.max(right, last);
      return true;
    };
    let last = Math.min(area.row + area.rows, this.rows.length) - 1;
    if (last - area.row > 2 * this.count) {
      for (const row of this.rowNumbers()) if (row >= area.row && row <= last) takeIn(row);
    } else {
      while (last >= area.row && !takeIn(last)) last--;
      // In a long table, the first and the last row usually reach as far as any can.
      for (let row = area.row; row < last; row++) if (takeIn(row) && left === area.column && right === end - 1) break;
    }
    return bottom < 0 ? undefined : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}
