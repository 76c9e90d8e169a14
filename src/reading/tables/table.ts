/** The one form that every table takes, however it is laid out: records, with columns of keys and columns of values. */
import type { RangeAddress } from "../../workbook/address";
import type { View } from "../cells/view";
import type { Product } from "../formulas/references";
import type { Surroundings } from "../regions/fields";
import type { Grid, LabelledValue, NamedRange, TextRegion } from "../regions/region";
import type { Book } from "../sheets/book";
import type { Column } from "./column";

export type { Column, LabelledValue, TextRegion };

export interface Table {
  /** A list that runs across the sheet is turned. A grid is unpivoted: a record for each cell, keyed by its two names. */
  readonly shape: "list" | "grid";
  /** With its headings, and its total row. */
  readonly range: RangeAddress;
  /** The words over it, the nearest first. */
  readonly titles: readonly string[];
  /** In the order in which they stand. */
  readonly columns: readonly Column[];
  /** The columns of words. */
  readonly keys: readonly Column[];
  /** The columns of numbers, and those that are still empty. */
  readonly values: readonly Column[];
  /** Where each record is a lane, its two places. A grid's are its rows and its columns, whichever of them sends. */
  readonly ends?: readonly [Column, Column];
  /** How many records were seen, which of a huge table is a sample. */
  readonly size: number;
  /** It may hold names that were not seen. */
  readonly sampled: boolean;
  /** The rows in it that are no records: totals, repeated headings and a row of units. */
  readonly skipped: readonly RangeAddress[];
  /** Of a grid: what stands beside its rows, and beside its columns, as two lists that share its names. */
  readonly margins: readonly Table[];
  /** Of a grid, and of its margins: where it lies. */
  readonly grid?: Grid;
}

export interface LaneTable extends Table {
  readonly ends: readonly [Column, Column];
}

export interface GridTable extends LaneTable {
  readonly grid: Grid;
}

export const hasEnds = (table: Table): table is LaneTable => table.ends !== undefined;
export const isGrid = (table: Table): table is GridTable => table.shape === "grid";

/** Every filled cell of a sheet is in one of its tables, labelled values or texts. */
export interface SheetTables {
  readonly book: Book;
  readonly name: string;
  readonly view: View;
  readonly tables: readonly Table[];
  readonly labelled: readonly LabelledValue[];
  readonly texts: readonly TextRegion[];
  /** Its SUMPRODUCT formulas. */
  readonly products: readonly Product[];
  /** The user's own names for its ranges, and Solver's. */
  readonly named: readonly NamedRange[];
  /** The changing cells of its saved Solver model. */
  readonly adjustable: readonly RangeAddress[];
  readonly surroundings: Surroundings;
}

export interface Tables {
  readonly book: Book;
  readonly sheets: readonly SheetTables[];
  readonly all: readonly Table[];
  readonly labelled: readonly LabelledValue[];
}

export function tablesOn(book: Book, sheets: readonly SheetTables[]): Tables {
  return {
    book,
    sheets,
    all: sheets.flatMap(({ tables }) => tables),
    labelled: sheets.flatMap(({ labelled }) => labelled),
  };
}

export function sheetOf({ sheets }: Tables, { sheet }: RangeAddress): SheetTables {
  return sheets.find(({ name }) => name === sheet) as SheetTables;
}
