import type { ICellData, IStyleData, IWorksheetData } from "@univerjs/core";
import type { Area } from "../../workbook/address";
import type { Chart } from "../../workbook/sheet-content";
import type { DefinedName, TableInfo, UserObject } from "../../workbook/workbook";

/** A whole workbook as plain data: what the grid is loaded from, and what it gives back to be saved. */
export interface GridDocument {
  readonly sheets: readonly GridSheet[];
  /** What cells, rows and columns name in their `s`. */
  readonly styles: Readonly<Record<string, IStyleData>>;
  /** The font of cells that name none. */
  readonly defaultStyle?: IStyleData;
  readonly names: readonly DefinedName[];
  readonly tables: readonly TableInfo[];
  readonly settings: Readonly<Record<string, string>>;
  readonly activeSheet?: string;
}

/** By row, then column. A formula that spills has the area it fills in `ref`; the other cells there hold only values. */
export type GridCells = Record<number, Record<number, ICellData>>;

/** Everything about a sheet's look that is not in its cells. Sizes are in pixels. */
export type SheetLayout = Partial<
  Pick<
    IWorksheetData,
    | "columnData"
    | "rowData"
    | "mergeData"
    | "freeze"
    | "showGridlines"
    | "tabColor"
    | "defaultColumnWidth"
    | "defaultRowHeight"
  >
>;

export interface GridSheet extends SheetHistory {
  /** Survives a rename. */
  readonly id: string;
  readonly name: string;
  readonly hidden: boolean;
  /** Lanewise does not write to a protected sheet. The grid lets the user type in it all the same. */
  readonly protected?: boolean;
  readonly cells: GridCells;
  readonly layout: SheetLayout;
  /** The grid shows neither: where its file had filters in use, and what else the sheet held there. */
  readonly filters?: readonly Area[];
  readonly objects?: readonly UserObject[];
}

/** What has happened to a sheet since it was loaded that its cells do not show. */
export interface SheetHistory {
  /** Whether Lanewise emptied it, to write it again. */
  readonly cleared?: boolean;
  /** Whether rows, columns or cells were inserted, deleted or moved since it was loaded or last emptied. */
  readonly reshaped?: boolean;
  /** Lanewise's charts. The grid cannot draw them, but a saved file can. */
  readonly charts?: readonly Chart[];
}

/** Visits the entries of a table keyed by row or column number, in order. */
export function forEachNumbered<Item>(
  items: Readonly<Record<number, Item>> | undefined,
  visit: (item: NonNullable<Item>, index: number) => void,
): void {
  for (const key in items) {
    const item = items[Number(key)];
    if (item !== undefined && item !== null) visit(item, Number(key));
  }
}

export function forEachCell(cells: GridCells, visit: (cell: ICellData, row: number, column: number) => void): void {
  forEachNumbered(cells, (line, row) => forEachNumbered(line, (cell, column) => visit(cell, row, column)));
}
