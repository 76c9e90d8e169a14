import type { RangeAddress } from "./address";
import type { CellValue } from "./cell";
import type { Marks } from "./marks";
import type { Block, Decoration } from "./sheet-content";

/**
 * All that Lanewise asks of a spreadsheet. Excel, a file and the playground's grid each provide it.
 *
 * A call that the user can put right (a cell being edited, a protected or missing sheet) rejects with a `UserError`.
 * Hosts split and retry requests that are too large for them, but a call's whole result is held in memory:
 * take large ranges in bands of about `BAND_CELLS`.
 */
export interface Workbook {
  /** In tab order. */
  listSheets(): Promise<SheetInfo[]>;
  /** Hidden names too. A host may leave out those scoped to a sheet when only the `workbook`'s are wanted. */
  listNames(scope?: "workbook"): Promise<DefinedName[]>;
  /** The user's, without our own. */
  listTables(): Promise<TableInfo[]>;

  /** The smallest range that holds every value and formula inside `range`, if there is any. A formula that shows nothing counts. */
  usedRangeWithin(range: RangeAddress): Promise<RangeAddress | undefined>;
  /** Always the full shape of `range`. A merged area has its value top left. */
  readValues(range: RangeAddress): Promise<CellValue[][]>;
  /** In English A1 notation with the leading `=`; `null` where a cell has no formula. */
  readFormulas(range: RangeAddress): Promise<(string | null)[][]>;
  readNumberFormats(range: RangeAddress): Promise<string[][]>;
  /**
   * Takes a range of any size at once, and costs little where nothing is marked. Excel 2019 cannot tell what is merged
   * or struck through, and counts filtered rows as hidden by hand.
   */
  readMarks(range: RangeAddress): Promise<Marks>;
  /** The kinds of thing that the user has put on a sheet besides its cells. Our own charts and tables do not count. */
  listUserObjects(sheet: string): Promise<UserObject[]>;

  readonly undo: UndoSupport;
  /** Makes all that `work` writes one step of the undo list, where the host can. Ask the user any questions first. */
  inOneUndoStep<Result>(work: () => Promise<Result>): Promise<Result>;
  /**
   * Makes the changes in order, and stops at the first that fails. A distant host sends them together, and makes its
   * checks before any of them, so mark as `fresh` a write to a sheet that an earlier one adds.
   */
  inOrder(changes: readonly Change[]): Promise<void>;

  /** Adds an empty sheet at the end. */
  addSheet(name: string): Promise<void>;
  /** Removes a sheet's values, formats and our charts and tables. The sheet stays, as do references to it and, in Excel, the user's charts. */
  clearSheet(name: string): Promise<void>;
  writeValues(sheet: string, blocks: readonly Block[], options?: WriteOptions): Promise<void>;
  decorate(sheet: string, decoration: Decoration, options?: WriteOptions): Promise<void>;

  /** Adds, moves or (given `null`) removes hidden workbook names. They follow inserted rows and renamed sheets. */
  setNames(names: Readonly<Record<string, RangeAddress | null>>): Promise<void>;
  /** Settings travel with the file, where every copy of the add-in can read them. */
  readSetting(key: string): Promise<string | undefined>;
  writeSetting(key: string, value: string): Promise<void>;

  /** On the active sheet. Whole columns come back whole. Rejects when several areas are selected. */
  readSelection(): Promise<RangeAddress>;
  /** Activates the sheet too. */
  select(range: RangeAddress): Promise<void>;
  /** Calls back after edits, our own included, and after recalculation where the host can tell. Resolves to a function that stops it. */
  watch(listener: (change: WorkbookChange) => void): Promise<() => void>;
}

/** Makes one call, at once, of `addSheet`, `clearSheet`, `writeValues`, `decorate`, `setNames` or `writeSetting`. */
export type Change = () => Promise<void>;

export const BAND_CELLS = 100_000;

/** In the order that they are listed. A host may leave out pictures and notes that clearing the sheet would spare. */
export const USER_OBJECTS = ["table", "pivotTable", "chart", "picture", "note"] as const;
export type UserObject = (typeof USER_OBJECTS)[number];

/**
 * What our writes do to the user's undo list. `undoable`: they go on it. `clearsList`: they cannot be undone, and
 * nor can anything the user did before them. `none`: they cannot be undone.
 */
export type UndoSupport = "undoable" | "clearsList" | "none";

export interface WriteOptions {
  /** The caller has just added or cleared the sheet, so a host need not look for protection or hidden rows. */
  readonly fresh?: boolean;
}

export interface SheetInfo {
  /** Survives a rename. */
  readonly id: string;
  readonly name: string;
  readonly active: boolean;
  readonly hidden: boolean;
  readonly protected: boolean;
  /** The smallest range that holds every value; `undefined` for an empty sheet. */
  readonly used: RangeAddress | undefined;
}

export interface DefinedName {
  readonly name: string;
  /** The sheet it is scoped to, if any. */
  readonly sheet?: string;
  /** With the leading `=`: `=Plan!$B$2:$E$4`, `=2`, or one with `#REF!` once its cells are deleted. */
  readonly formula: string;
  readonly hidden: boolean;
}

/** The hidden names by which our records follow their cells. They say nothing about what the cells hold. */
export const OWN_NAME_PREFIX = "_lanewise_";
export const isOwnName = (name: string): boolean => name.toLowerCase().startsWith(OWN_NAME_PREFIX);

export interface TableInfo {
  readonly name: string;
  /** With its header and total rows. */
  readonly range: RangeAddress;
  readonly hasHeaderRow: boolean;
  readonly hasTotalRow: boolean;
}

export interface WorkbookChange {
  /** The edited cells; `undefined` when the host cannot say, as after recalculation or inserted rows. */
  readonly range?: RangeAddress;
}
