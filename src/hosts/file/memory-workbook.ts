import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { formatRange, sameSheet, type Area, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import type { Finding } from "../../workbook/finding";
import {
  atOnce,
  checkFits,
  noSuchSheet,
  oneByOne,
  ownTable,
  sheetNameTaken,
  userObjectsOn,
  usersTables,
} from "../../workbook/local-host";
import { marksWithin, type Marks } from "../../workbook/marks";
import { areaOfBlock, blocksToWrite, type Block, type Decoration } from "../../workbook/sheet-content";
import type { DefinedName, SheetInfo, TableInfo, UserObject, Workbook, WorkbookChange } from "../../workbook/workbook";
import { GENERAL, MemorySheet, type CellInput, type SheetInput } from "./memory-sheet";
import { legalSheetName } from "./sheet-names";

export interface WorkbookInput {
  readonly sheets: readonly (SheetInput | MemorySheet)[];
  readonly names?: readonly (Omit<DefinedName, "hidden"> & { readonly hidden?: boolean })[];
  readonly tables?: readonly TableInfo[];
  readonly settings?: Readonly<Record<string, string>>;
  /** The first visible sheet by default. */
  readonly activeSheet?: string;
  /** The .xlsx or .xlsm file that the sheets with a `part` came from. */
  readonly original?: Uint8Array;
  /** The names of that file's tabs that have no cells, such as chart sheets. */
  readonly otherTabs?: readonly string[];
  readonly notices?: readonly Finding[];
}

/** A whole workbook in memory: what a file is read into, and saved from. It never recalculates. */
export class MemoryWorkbook implements Workbook {
  readonly undo = "none";
  readonly sheets: MemorySheet[];
  readonly original: Uint8Array | undefined;
  readonly settings: Map<string, string>;
  /** What was assumed in opening its files. */
  readonly notices: readonly Finding[];
  /** Our own too. */
  tables: readonly TableInfo[];
  private readonly otherTabs: readonly string[];
  private names: DefinedName[];
  private selection: RangeAddress;
  private readonly listeners = new Set<(change: WorkbookChange) => void>();

  constructor(input: WorkbookInput) {
    const { sheets, names = [], tables = [], settings = {}, activeSheet } = input;
    this.sheets = sheets.map((sheet) => (sheet instanceof MemorySheet ? sheet : new MemorySheet(sheet)));
    this.names = names.map((name) => ({ ...name, hidden: name.hidden ?? false }));
    this.tables = [...tables];
    this.settings = new Map(Object.entries(settings));
    this.original = input.original;
    this.otherTabs = input.otherTabs ?? [];
    this.notices = input.notices ?? [];
    const active = activeSheet ?? (this.sheets.find((sheet) => !sheet.hidden) ?? this.sheets.at(0))?.name ?? "";
    this.selection = { sheet: active, row: 0, column: 0, rows: 1, columns: 1 };
  }

  /** The short way to make one: `MemoryWorkbook.of({ Plan: [["", "York"], ["Leeds", 4]] })`. */
  static of(sheets: Readonly<Record<string, SheetInput["rows"]>>): MemoryWorkbook {
    return new MemoryWorkbook({ sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })) });
  }

  sheet(name: string): MemorySheet {
    const sheet = this.sheets.find((candidate) => sameSheet(candidate.name, name));
    if (!sheet) throw noSuchSheet(name);
    return sheet;
  }

  /** Changes a cell as its user would, with a formula if need be, whether or not the sheet is protected. */
  enter(cell: Pick<RangeAddress, "sheet" | "row" | "column">, input: CellInput): void {
    const sheet = this.sheet(cell.sheet);
    sheet.enter(cell.row, cell.column, input);
    this.announce({ range: { sheet: sheet.name, row: cell.row, column: cell.column, rows: 1, columns: 1 } });
  }

  listSheets(): Promise<SheetInfo[]> {
    return atOnce(() =>
      this.sheets.map((sheet, index) => ({
        id: `sheet-${index + 1}`,
        name: sheet.name,
        active: sameSheet(sheet.name, this.selection.sheet),
        hidden: sheet.hidden,
        protected: sheet.protected,
        used: usedRange(sheet),
      })),
    );
  }

  listNames(): Promise<DefinedName[]> {
    return Promise.resolve([...this.names]);
  }

  listTables(): Promise<TableInfo[]> {
    return Promise.resolve(usersTables(this.tables));
  }

  usedRangeWithin(range: RangeAddress): Promise<RangeAddress | undefined> {
    return atOnce(() => usedRange(this.sheet(range.sheet), range));
  }

  readValues(range: RangeAddress): Promise<CellValue[][]> {
    return atOnce(() => this.sheet(range.sheet).values.read(range, null));
  }

  readFormulas(range: RangeAddress): Promise<(string | null)[][]> {
    return atOnce(() => this.sheet(range.sheet).formulas.read(range, null));
  }

  readNumberFormats(range: RangeAddress): Promise<string[][]> {
    return atOnce(() => this.sheet(range.sheet).numberFormats.read(range, GENERAL));
  }

  readMarks(range: RangeAddress): Promise<Marks> {
    return atOnce(() => marksWithin(range, this.sheet(range.sheet).marks));
  }

  listUserObjects(name: string): Promise<UserObject[]> {
    return atOnce(() => userObjectsOn(name, this.tables, this.sheet(name).objects));
  }

  inOneUndoStep<Result>(work: () => Promise<Result>): Promise<Result> {
    return work();
  }

  readonly inOrder = oneByOne;

  addSheet(name: string): Promise<void> {
    return atOnce(() => {
      if ([...this.sheets.map((sheet) => sheet.name), ...this.otherTabs].some((taken) => sameSheet(taken, name))) {
        throw sheetNameTaken(name);
      }
      if (legalSheetName(name) !== name) {
        throw new UserError(say`A sheet cannot be called “${name}”. Use up to 31 letters, digits and spaces.`);
      }
      this.sheets.push(new MemorySheet({ name }));
    });
  }

  clearSheet(name: string): Promise<void> {
    return atOnce(() => {
      const sheet = this.writableSheet(name);
      const range = usedRange(sheet);
      sheet.clear();
      this.tables = this.tables.filter((table) => !sameSheet(table.range.sheet, name));
      if (range) this.announce({ range });
    });
  }

  writeValues(name: string, blocks: readonly Block[]): Promise<void> {
    return atOnce(() => {
      const sheet = this.writableSheet(name);
      const filled = blocksToWrite(blocks);
      const ranges = filled.map((block) => ({ sheet: sheet.name, ...areaOfBlock(block) }));
      for (const range of ranges) checkFits(sheet.name, range);
      for (const { row, column, values } of filled) {
        values.forEach((line, down) =>
          line.forEach((value, across) => sheet.enter(row + down, column + across, value)),
        );
      }
      for (const range of ranges) this.announce({ range });
    });
  }

  decorate(name: string, decoration: Decoration): Promise<void> {
    return atOnce(() => {
      const sheet = this.writableSheet(name);
      sheet.decorate(decoration);
      this.tables = [...this.tables, ...ownTable(sheet.name, decoration.table, this.tables)];
    });
  }

  setNames(names: Readonly<Record<string, RangeAddress | null>>): Promise<void> {
    return atOnce(() => {
      const changed = new Set(Object.keys(names).map((name) => name.toLowerCase()));
      const kept = this.names.filter(({ name, sheet }) => sheet !== undefined || !changed.has(name.toLowerCase()));
      const added = Object.entries(names).flatMap(([name, range]) =>
        range ? [{ name, formula: `=${formatRange(this.resolve(range), { absolute: true })}`, hidden: true }] : [],
      );
      this.names = [...kept, ...added];
    });
  }

  readSetting(key: string): Promise<string | undefined> {
    return Promise.resolve(this.settings.get(key));
  }

  writeSetting(key: string, value: string): Promise<void> {
    return atOnce(() => void this.settings.set(key, value));
  }

  readSelection(): Promise<RangeAddress> {
    return Promise.resolve(this.selection);
  }

  select(range: RangeAddress): Promise<void> {
    return atOnce(() => void (this.selection = this.resolve(range)));
  }

  watch(listener: (change: WorkbookChange) => void): Promise<() => void> {
    this.listeners.add(listener);
    return Promise.resolve(() => void this.listeners.delete(listener));
  }

  /** The same range, with its sheet's name spelt as the tab has it. */
  private resolve(range: RangeAddress): RangeAddress {
    return { ...range, sheet: this.sheet(range.sheet).name };
  }

  private writableSheet(name: string): MemorySheet {
    const sheet = this.sheet(name);
    if (sheet.protected) throw new UserError(say`The sheet “${sheet.name}” is protected. Unprotect it and try again.`);
    return sheet;
  }

  private announce(change: WorkbookChange): void {
    for (const listener of [...this.listeners]) listener(change);
  }
}

function usedRange(sheet: MemorySheet, within?: Area): RangeAddress | undefined {
  const area = sheet.used(within);
  return area && { sheet: sheet.name, ...area };
}
