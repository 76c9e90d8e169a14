import {
  generateRandomId,
  ICommandService,
  IUndoRedoService,
  mergeWorksheetSnapshotWithDefault,
  UniverInstanceType,
  type IStyleData,
  type IWorkbookData,
  type Univer,
  type Workbook as UniverBook,
  type Worksheet,
} from "@univerjs/core";
import { FormulaDataModel, IDefinedNamesService } from "@univerjs/engine-formula";
import { InsertSheetMutation, SheetsSelectionsService } from "@univerjs/sheets";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { sameSheet, WHOLE_SHEET, type Area, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import {
  atOnce,
  noSuchSheet,
  oneByOne,
  ownTable,
  sheetNameTaken,
  userObjectsOn,
  usersTables,
} from "../../workbook/local-host";
import { marksWithin, type Marks } from "../../workbook/marks";
import type { Block, Decoration } from "../../workbook/sheet-content";
import type { DefinedName, SheetInfo, TableInfo, UserObject, Workbook, WorkbookChange } from "../../workbook/workbook";
import { Calculation } from "./calculation";
import { changeOf, type GridChange } from "./changes";
import type { GridDocument, GridSheet, SheetHistory } from "./document";
import { GridNames } from "./names";
import { GridSelection, type GridView } from "./selection";
import { SheetReader } from "./sheet-reader";
import { SheetWriter } from "./sheet-writer";
import { layoutOf, sheetSnapshot, snapshotOf } from "./snapshot";

/** A `Workbook` in Univer. Reads wait for formulas to finish, and see a cell being edited as it was before. */
export class GridWorkbook implements Workbook {
  /** Counts the changes that a saved copy would show. */
  revision = 0;
  readonly undo = "none";

  private readonly book: UniverBook;
  private readonly commands: ICommandService;
  private readonly calculation: Calculation;
  private readonly names: GridNames;
  private readonly selection: GridSelection;
  private readonly services: ReturnType<Univer["__getInjector"]>;
  private readonly defaultStyle: IStyleData | undefined;
  private readonly settings: Map<string, string>;
  private readonly protectedSheets: ReadonlySet<string>;
  /** By sheet id, what its file held that the grid does not show. */
  private readonly unshown: Map<string, Pick<GridSheet, "filters" | "objects">>;
  private readonly histories = new Map<string, SheetHistory>();
  private readonly listeners = new Set<(change: WorkbookChange) => void>();

  /** Loads `document` into `univer`, which takes over its cells. */
  constructor(univer: Univer, document: GridDocument, view?: GridView) {
    this.services = univer.__getInjector();
    this.commands = this.services.get(ICommandService);
    this.calculation = new Calculation(this.commands);
    this.book = univer.createUnit<IWorkbookData, UniverBook>(UniverInstanceType.UNIVER_SHEET, snapshotOf(document));
    this.names = new GridNames(this.book, this.services.get(IDefinedNamesService), this.commands, document.tables);
    this.defaultStyle = document.defaultStyle;
    this.protectedSheets = new Set(document.sheets.filter((sheet) => sheet.protected).map(({ id }) => id));
    this.unshown = new Map(document.sheets.map(({ id, filters, objects }) => [id, { filters, objects }]));
    this.settings = new Map(Object.entries(document.settings));
    if (document.activeSheet !== undefined) this.book.setActiveSheet(this.sheet(document.activeSheet));
    this.selection = new GridSelection(this.book, this.services.get(SheetsSelectionsService), this.commands, view);
    this.commands.onCommandExecuted((command, options) => {
      const change = changeOf(command, options);
      if (change) this.record(change);
    });
  }

  listSheets(): Promise<SheetInfo[]> {
    return this.whenCalculated(() =>
      this.book.getSheets().map((sheet) => ({
        id: sheet.getSheetId(),
        name: sheet.getName(),
        active: sheet === this.book.getActiveSheet(),
        hidden: Boolean(sheet.isSheetHidden()),
        protected: this.protectedSheets.has(sheet.getSheetId()),
        used: this.usedWithin(sheet, WHOLE_SHEET),
      })),
    );
  }

  listNames(): Promise<DefinedName[]> {
    return atOnce(() => this.names.list());
  }

  listTables(): Promise<TableInfo[]> {
    return atOnce(() => usersTables(this.names.tables()));
  }

  usedRangeWithin(range: RangeAddress): Promise<RangeAddress | undefined> {
    return this.whenCalculated(() => this.usedWithin(this.sheet(range.sheet), range));
  }

  readValues(range: RangeAddress): Promise<CellValue[][]> {
    return this.read(range, (reader, row, column) => reader.value(row, column));
  }

  readFormulas(range: RangeAddress): Promise<(string | null)[][]> {
    return this.read(range, (reader, row, column) => reader.formula(row, column));
  }

  readNumberFormats(range: RangeAddress): Promise<string[][]> {
    return this.read(range, (reader, row, column) => reader.numberFormat(row, column));
  }

  readMarks(range: RangeAddress): Promise<Marks> {
    return atOnce(() => {
      const sheet = this.sheet(range.sheet);
      const filters = [...(this.unshown.get(sheet.getSheetId())?.filters ?? [])];
      return marksWithin(range, { ...this.reader(sheet).marks(range), filters });
    });
  }

  listUserObjects(name: string): Promise<UserObject[]> {
    return atOnce(() =>
      userObjectsOn(name, this.names.tables(), this.unshown.get(this.sheet(name).getSheetId())?.objects ?? []),
    );
  }

  inOneUndoStep<Result>(work: () => Promise<Result>): Promise<Result> {
    return work();
  }

  readonly inOrder = oneByOne;

  addSheet(name: string): Promise<void> {
    return atOnce(() => {
      if (this.book.getSheets().some((sheet) => sameSheet(sheet.getName(), name))) {
        throw sheetNameTaken(name);
      }
      const empty = sheetSnapshot({ id: generateRandomId(), name, hidden: false, cells: {}, layout: {} });
      this.commands.syncExecuteCommand(InsertSheetMutation.id, {
        unitId: this.book.getUnitId(),
        index: this.book.getSheets().length,
        sheet: mergeWorksheetSnapshotWithDefault(empty),
      });
    });
  }

  clearSheet(name: string): Promise<void> {
    return atOnce(() => {
      const sheet = this.writableSheet(name);
      this.names.removeTablesOn(name);
      this.writer(sheet).clear();
      this.unshown.delete(sheet.getSheetId());
      this.histories.set(sheet.getSheetId(), { cleared: true });
    });
  }

  writeValues(name: string, blocks: readonly Block[]): Promise<void> {
    return atOnce(() => this.writer(this.writableSheet(name)).write(blocks));
  }

  decorate(name: string, decoration: Decoration): Promise<void> {
    return atOnce(() => {
      const sheet = this.writableSheet(name);
      this.writer(sheet).decorate(decoration);
      for (const table of ownTable(sheet.getName(), decoration.table, this.names.tables())) this.names.addTable(table);
      const history = this.histories.get(sheet.getSheetId());
      const charts = [...(history?.charts ?? []), ...decoration.charts];
      this.histories.set(sheet.getSheetId(), { ...history, charts });
    });
  }

  setNames(names: Readonly<Record<string, RangeAddress | null>>): Promise<void> {
    return atOnce(() => {
      const changed = Object.entries(names).filter(([name, range]) =>
        this.names.set(name, range && { ...range, sheet: this.sheet(range.sheet).getName() }),
      );
      // Undoing a row inserted before a name was set would move the cells and leave the name behind.
      if (changed.length > 0) this.services.get(IUndoRedoService).clearUndoRedo(this.book.getUnitId());
    });
  }

  readSetting(key: string): Promise<string | undefined> {
    return Promise.resolve(this.settings.get(key));
  }

  writeSetting(key: string, value: string): Promise<void> {
    return atOnce(() => {
      if (this.settings.get(key) !== value) this.revision++;
      this.settings.set(key, value);
    });
  }

  readSelection(): Promise<RangeAddress> {
    return atOnce(() => this.selection.read());
  }

  select(range: RangeAddress): Promise<void> {
    return atOnce(() => this.selection.set(this.sheet(range.sheet), range));
  }

  watch(listener: (change: WorkbookChange) => void): Promise<() => void> {
    this.listeners.add(listener);
    return Promise.resolve(() => void this.listeners.delete(listener));
  }

  /** The workbook as it now stands. */
  capture(): Promise<GridDocument> {
    return this.whenCalculated(() => ({
      defaultStyle: this.defaultStyle,
      sheets: this.book.getSheets().map((sheet) => ({
        id: sheet.getSheetId(),
        name: sheet.getName(),
        hidden: Boolean(sheet.isSheetHidden()),
        protected: this.protectedSheets.has(sheet.getSheetId()),
        cells: this.reader(sheet).capture(),
        layout: layoutOf(sheet),
        ...this.histories.get(sheet.getSheetId()),
      })),
      styles: { ...this.book.getStyles().toJSON() } as Record<string, IStyleData>,
      names: this.names.list(),
      tables: this.names.tables(),
      settings: Object.fromEntries(this.settings),
      activeSheet: this.book.getActiveSheet().getName(),
    }));
  }

  private record(change: GridChange): void {
    if (change.kind !== "results") this.revision++;
    if (change.kind === "look") return;
    if (change.kind === "shape") {
      for (const id of change.sheetIds) this.histories.set(id, { ...this.histories.get(id), reshaped: true });
    }
    const sheet = change.kind === "cells" ? this.book.getSheetBySheetId(change.sheetId) : undefined;
    const range = sheet && change.kind === "cells" ? { sheet: sheet.getName(), ...change.area } : undefined;
    // After the rest of the user's command, so that listeners find the workbook whole.
    queueMicrotask(() => {
      if (range) this.names.growTablesInto(range);
      for (const listener of [...this.listeners]) listener({ range });
    });
  }

  private read<Item>(
    range: RangeAddress,
    item: (reader: SheetReader, row: number, column: number) => Item,
  ): Promise<Item[][]> {
    return this.whenCalculated(() => {
      const reader = this.reader(this.sheet(range.sheet));
      return Array.from({ length: range.rows }, (_, down) =>
        Array.from({ length: range.columns }, (_, across) => item(reader, range.row + down, range.column + across)),
      );
    });
  }

  private usedWithin(sheet: Worksheet, within: Area): RangeAddress | undefined {
    const area = this.reader(sheet).usedWithin(within);
    return area && { sheet: sheet.getName(), ...area };
  }

  private whenCalculated<Result>(work: () => Result): Promise<Result> {
    return this.calculation.settled().then(work);
  }

  private sheet(name: string): Worksheet {
    const sheet = this.book.getSheets().find((candidate) => sameSheet(candidate.getName(), name));
    if (!sheet) throw noSuchSheet(name);
    return sheet;
  }

  private writableSheet(name: string): Worksheet {
    const sheet = this.sheet(name);
    if (!this.protectedSheets.has(sheet.getSheetId())) return sheet;
    throw new UserError(say`The sheet “${name}” is protected. Unprotect it in Excel, then open the file here again.`);
  }

  private reader(sheet: Worksheet): SheetReader {
    return new SheetReader(this.book, sheet, this.services.get(FormulaDataModel));
  }

  private writer(sheet: Worksheet): SheetWriter {
    return new SheetWriter(this.book, sheet, this.commands);
  }
}
