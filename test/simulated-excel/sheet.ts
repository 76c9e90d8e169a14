import { type Area, around } from "../../src/workbook/address";
import type { CellValue } from "../../src/workbook/cell";
import { holds, overlap, type RowShift, shifted } from "./areas";
import { type Cell, valueOf } from "./cell";

/** Formatting under Excel's own property names and values. */
export interface Format {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  strikethrough?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  horizontalAlignment?: string;
  wrapText?: boolean;
  bottomBorderStyle?: string;
  bottomBorderColor?: string;
  /** In points. */
  columnWidth?: number;
}

export interface SeriesState {
  name?: string;
  values?: string;
  categories?: string;
  color?: string;
}

/** Ranges are in A1 notation. */
export interface ChartState {
  readonly id: string;
  name: string;
  readonly type: string;
  readonly series: SeriesState[];
  title?: string;
  position?: string;
  legend?: boolean;
  reversed?: boolean;
}

interface GeneratedCells {
  readonly area: Area;
  readonly valueAt: (down: number, across: number) => CellValue;
}

export class Sheet {
  visibility: "Visible" | "Hidden" | "VeryHidden" = "Visible";
  protected = false;
  charts: ChartState[] = [];
  formats: { readonly area: Area; readonly format: Format }[] = [];
  /** Rows that a filter hides. */
  filteredRows = new Set<number>();
  /** The range of the sheet's own filter, with its headings. */
  filter?: Area;
  /** Rows hidden by hand. */
  hiddenRows = new Set<number>();
  hiddenColumns = new Set<number>();
  merged: Area[] = [];
  pivotTables: string[] = [];
  comments = 0;
  frozenRows = 0;
  /** In points, by row. They outlast clearing. */
  readonly rowHeights = new Map<number, number>();
  /** Stored cells lie over generated ones. */
  generated: GeneratedCells[] = [];
  private rows = new Map<number, Map<number, Cell>>();

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  cell(row: number, column: number): Cell {
    const stored = this.rows.get(row)?.get(column);
    if (stored !== undefined) return stored;
    for (const { area, valueAt } of this.generated) {
      if (holds(area, row, column)) return valueAt(row - area.row, column - area.column);
    }
    return null;
  }

  value(row: number, column: number): CellValue {
    return valueOf(this.cell(row, column));
  }

  put(row: number, column: number, cell: Cell): void {
    const cells = this.rows.get(row) ?? new Map<number, Cell>();
    this.rows.set(row, cells.set(column, cell));
  }

  isRowHidden(row: number): boolean {
    return this.hiddenRows.has(row) || this.filteredRows.has(row);
  }

  /** Whether a filter over `area` hides any of its rows. */
  isFiltered(area: Area | undefined): boolean {
    return area !== undefined && [...this.filteredRows].some((row) => holds(area, row, area.column));
  }

  /** Looks up the formats of cells inside `area`. */
  formatsWithin(area: Area): (row: number, column: number) => Format {
    const near = this.formats.filter((entry) => overlap(entry.area, area));
    return (row, column) => {
      const merged: Format = {};
      for (const entry of near) if (holds(entry.area, row, column)) Object.assign(merged, entry.format);
      return merged;
    };
  }

  usedWithin(area: Area): Area | undefined {
    let used: Area | undefined;
    for (const generated of this.generated) {
      const part = overlap(generated.area, area);
      if (part) used = around(used ?? part, part);
    }
    for (const [row, cells] of this.rows) {
      if (!holds(area, row, area.column)) continue;
      for (const [column, cell] of cells) {
        if (cell === null || !holds(area, row, column) || (used && holds(used, row, column))) continue;
        const spot = { row, column, rows: 1, columns: 1 };
        used = around(used ?? spot, spot);
      }
    }
    return used;
  }

  /** Column widths outlast this, as they do in Excel. */
  clearCells(): void {
    this.rows.clear();
    this.generated = [];
    this.merged = [];
    this.pivotTables = [];
    this.comments = 0;
    this.formats = this.formats.filter(({ format }) => "columnWidth" in format);
  }

  shiftRows(shift: RowShift): void {
    const moved = <T extends { area: Area }>(entries: T[]): T[] =>
      entries.flatMap((entry) => {
        const area = shifted(entry.area, shift);
        return area ? [{ ...entry, area }] : [];
      });
    const rows = moved(
      [...this.rows].map(([row, cells]) => ({ area: { row, column: 0, rows: 1, columns: 1 }, cells })),
    );
    this.rows = new Map(rows.map(({ area, cells }) => [area.row, cells]));
    this.formats = moved(this.formats);
    this.generated = moved(this.generated);
  }
}
