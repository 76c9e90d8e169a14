import { type Area, formatArea, formatRange, parseRange, quoteSheet, sameSheet } from "../../src/workbook/address";
import { type RowShift, shifted } from "./areas";
import { fail } from "./excel-error";
import type { Notation } from "./notation";
import { Sheet } from "./sheet";

export interface Place {
  readonly sheet: Sheet;
  readonly area: Area;
}

export interface NameState {
  readonly id: string;
  readonly name: string;
  readonly scope?: Sheet;
  /** Cells, which the name follows, or any other formula. */
  target: Place | string;
  visible: boolean;
}

export interface TableState {
  readonly id: string;
  name: string;
  readonly hasHeaderRow: boolean;
  readonly hasTotalRow: boolean;
  place: Place;
}

/** The codes by which office.js knows events. */
export const EventType = { changed: 10, added: 13, deleted: 15, calculated: 16 } as const;
/** The target of events that are registered on the collection of worksheets. */
export const ALL_SHEETS = "Workbook";

const EVENT_CATEGORY = 65_536;

export interface ExcelEvent {
  readonly category: number;
  readonly type: number;
  readonly target: string;
  readonly details: object;
}

/** The state of a workbook, and the changes that users and add-ins both make to it. */
export class Book {
  sheets: Sheet[] = [];
  names: NameState[] = [];
  tables: TableState[] = [];
  /** Those of the copy of the add-in that is running. No other copy's can be reached. */
  readonly settings = new Map<string, string>();
  /** By id. */
  readonly customXml = new Map<string, string>();
  /** The workbook as it was last saved, for `getFileAsync`. */
  file?: Uint8Array;
  countsFrom1904 = false;
  /** While true, the tab in front is a chart, not a worksheet. */
  chartSheetActive = false;
  /** While true, it is a Mac with another workbook in front. */
  behindAnother = false;
  /** How the desktop shows the formulas of names. */
  notation: Notation = {};
  /** The first is on the active sheet. */
  selection: Place[] = [];
  structureProtected = false;
  /** The computer's regional settings, which an add-in can read from ExcelApi 1.11. */
  culture = "en-GB";
  /** `type target` for each event that the add-in listens to. */
  readonly subscriptions = new Set<string>();
  onEvent?: (event: ExcelEvent) => void;
  private lastId = 0;

  get activeSheet(): Sheet {
    return this.selection[0].sheet;
  }

  newId(): string {
    return `{00000000-0001-0000-0000-${String(++this.lastId).padStart(12, "0")}}`;
  }

  findSheet(key: string): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.id === key || sameSheet(sheet.name, key));
  }

  sheet(key: string): Sheet {
    return this.findSheet(key) ?? fail("ItemNotFound", `There is no sheet ${key}.`);
  }

  /** An address without a sheet is on the active one. */
  place(address: string): Place {
    const { sheet, ...area } = parseRange(address, this.activeSheet.name) ?? fail("InvalidArgument", address);
    return { sheet: this.sheet(sheet), area };
  }

  addSheet(name: string): Sheet {
    if (this.structureProtected) fail("AccessDenied");
    if (!/^(?!')[^\\/?:*[\]]{1,31}(?<!')$/.test(name) || sameSheet(name, "History")) fail("InvalidArgument");
    if (this.findSheet(name)) fail("ItemAlreadyExists");
    const sheet = new Sheet(this.newId(), name);
    this.sheets.push(sheet);
    if (this.selection.length === 0) this.activate(sheet);
    this.raise(EventType.added, sheet);
    return sheet;
  }

  deleteSheet(sheet: Sheet): void {
    this.sheets = this.sheets.filter((other) => other !== sheet);
    this.tables = this.tables.filter(({ place }) => place.sheet !== sheet);
    this.names = this.names.filter(({ scope }) => scope !== sheet);
    for (const name of this.names) {
      if (typeof name.target === "string" || name.target.sheet !== sheet) continue;
      name.target = `=#REF!${formatArea(name.target.area, { absolute: true })}`;
    }
    if (this.activeSheet === sheet) this.activate(this.sheets[0]);
    this.raise(EventType.deleted, sheet);
  }

  activate(sheet: Sheet): void {
    this.chartSheetActive = false;
    if (this.selection[0]?.sheet !== sheet)
      this.selection = [{ sheet, area: { row: 0, column: 0, rows: 1, columns: 1 } }];
  }

  shiftRows(sheet: Sheet, shift: RowShift): void {
    sheet.shiftRows(shift);
    for (const name of this.names) {
      if (typeof name.target === "string" || name.target.sheet !== sheet) continue;
      const area = shifted(name.target.area, shift);
      name.target = area ? { sheet, area } : `=${quoteSheet(sheet.name)}!#REF!`;
    }
    this.tables = this.tables.flatMap((table) => {
      if (table.place.sheet !== sheet) return [table];
      const area = shifted(table.place.area, shift);
      return area ? [{ ...table, place: { sheet, area } }] : [];
    });
    this.raise(EventType.changed, sheet, {
      address: `${shift.at + 1}:${shift.at + Math.abs(shift.count)}`,
      changeType: shift.count > 0 ? "RowInserted" : "RowDeleted",
    });
  }

  /** A reference without dollar signs would move with the active cell, so it is never taken for fixed cells. */
  targetOf(formula: string): Place | string {
    const range = /!\$/.test(formula) ? parseRange(formula) : undefined;
    return range ? this.place(formula) : formula;
  }

  formulaOf({ target }: NameState): string {
    if (typeof target === "string") return target;
    return `=${formatRange({ ...target.area, sheet: target.sheet.name }, { absolute: true })}`;
  }

  edited({ sheet, area }: Place): void {
    this.raise(EventType.changed, sheet, { address: formatArea(area), changeType: "RangeEdited" });
  }

  raise(type: number, sheet: Sheet, details: object = {}): void {
    for (const target of [sheet.id, ALL_SHEETS]) {
      if (!this.subscriptions.has(`${type} ${target}`)) continue;
      this.onEvent?.({
        category: EVENT_CATEGORY,
        type,
        target,
        details: { ...details, source: "Local", worksheetId: sheet.id },
      });
    }
  }
}
