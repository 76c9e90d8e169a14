/**
 * Defined names and tables. Univer's free edition moves names with their cells but has no tables,
 * so each table's range is kept in a hidden name, and its formula engine is told whenever that moves.
 */
import { generateRandomId, type ICommandService, type Workbook as UniverBook } from "@univerjs/core";
import {
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  SetSuperTableMutation,
  type IDefinedNamesService,
  type IDefinedNamesServiceParam,
} from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME as WHOLE_WORKBOOK } from "@univerjs/sheets";
import { formatRange, parseRange, sameSheet, type RangeAddress } from "../../workbook/address";
import { isCellError } from "../../workbook/cell";
import type { DefinedName, TableInfo } from "../../workbook/workbook";
import { toGridRange, valueOf } from "./cells";
import type { GridDocument } from "./document";

const TABLE_PREFIX = "_table.";

const reference = (range: RangeAddress): string => formatRange(range, { absolute: true });

/** A document's names and tables as Univer loads them: by id. */
export function namesToLoad({ names, tables, sheets }: GridDocument): Record<string, IDefinedNamesServiceParam> {
  const ofTables = tables.map(({ name, range }) => ({
    name: TABLE_PREFIX + name,
    formula: `=${reference(range)}`,
    hidden: true,
  }));
  const entries = [...names, ...ofTables].map(({ name, sheet, formula, hidden }: DefinedName, index) => ({
    id: `name-${index}`,
    name,
    formulaOrRefString: parseRange(formula) ? formula.slice(1) : formula,
    localSheetId: sheets.find((each) => sheet !== undefined && sameSheet(each.name, sheet))?.id ?? WHOLE_WORKBOOK,
    hidden,
  }));
  return Object.fromEntries(entries.map((entry) => [entry.id, entry]));
}

export class GridNames {
  private readonly unitId: string;

  constructor(
    private readonly book: UniverBook,
    private readonly service: IDefinedNamesService,
    private readonly commands: ICommandService,
    private knownTables: readonly TableInfo[],
  ) {
    this.unitId = book.getUnitId();
    // Univer's name box would otherwise show our hidden names in place of the address of their cells.
    const nameOfCells = service.getDefinedNameByRefString.bind(service);
    service.getDefinedNameByRefString = (...cells) =>
      nameOfCells(...cells)?.hidden ? undefined : nameOfCells(...cells);
    this.announceTables();
    commands.onCommandExecuted(({ id, params }) => {
      if (id !== SetDefinedNameMutation.id) return;
      // Later, because the header cells may move after the name does.
      if ((params as IDefinedNamesServiceParam).name.startsWith(TABLE_PREFIX)) {
        queueMicrotask(() => this.announceTables());
      }
    });
  }

  list(): DefinedName[] {
    return this.entries().flatMap(({ name, formulaOrRefString, localSheetId, hidden = false }) => {
      if (name.startsWith(TABLE_PREFIX)) return [];
      const defined = { name, formula: formulaOrRefString.replace(/^=?/, "="), hidden };
      if (isGlobal(localSheetId)) return [defined];
      const sheet = this.book.getSheetBySheetId(localSheetId ?? "")?.getName();
      return sheet === undefined ? [] : [{ ...defined, sheet }];
    });
  }

  tables(): TableInfo[] {
    return this.knownTables.flatMap((table) => {
      const range = parseRange(this.find(TABLE_PREFIX + table.name)?.formulaOrRefString ?? "");
      return range ? [{ ...table, range }] : [];
    });
  }

  /** Adds, moves or removes a hidden workbook name. Returns whether that changed anything. */
  set(name: string, range: RangeAddress | null): boolean {
    const before = this.find(name);
    if (!range) {
      if (before) this.commands.syncExecuteCommand(RemoveDefinedNameMutation.id, { unitId: this.unitId, ...before });
      return before !== undefined;
    }
    if (before?.formulaOrRefString === reference(range)) return false;
    this.commands.syncExecuteCommand(SetDefinedNameMutation.id, {
      unitId: this.unitId,
      id: before?.id ?? generateRandomId(),
      name,
      formulaOrRefString: reference(range),
      localSheetId: WHOLE_WORKBOOK,
      hidden: true,
    });
    return true;
  }

  addTable(table: TableInfo): void {
    this.knownTables = [...this.knownTables.filter(({ name }) => name !== table.name), table];
    this.set(TABLE_PREFIX + table.name, table.range);
  }

  removeTablesOn(sheet: string): void {
    for (const { name, range } of this.tables()) if (sameSheet(range.sheet, sheet)) this.set(TABLE_PREFIX + name, null);
  }

  /** As in Excel, a table takes in what is typed or pasted in the rows just under it. */
  growTablesInto(edited: RangeAddress): void {
    for (const { name, range, hasTotalRow } of this.tables()) {
      if (hasTotalRow || !sameSheet(range.sheet, edited.sheet) || edited.row > range.row + range.rows) continue;
      let end = range.row + range.rows;
      while (end < edited.row + edited.rows && this.textsOf({ ...range, row: end }).some(Boolean)) end++;
      const touched = edited.column < range.column + range.columns && range.column < edited.column + edited.columns;
      if (touched) this.set(TABLE_PREFIX + name, { ...range, rows: end - range.row });
    }
  }

  /** Lets formulas such as `SUM(Lanes[Cost])` find their cells. */
  private announceTables(): void {
    for (const { name, range, hasHeaderRow, hasTotalRow } of this.tables()) {
      this.commands.syncExecuteCommand(SetSuperTableMutation.id, {
        unitId: this.unitId,
        tableName: name,
        reference: {
          sheetId: this.book.getSheetBySheetName(range.sheet)?.getSheetId(),
          range: toGridRange(range),
          titleMap: new Map(hasHeaderRow ? this.textsOf(range).map((title, index) => [title, index]) : []),
          showHeader: hasHeaderRow,
          showFooter: hasTotalRow,
        },
      });
    }
  }

  /** The first row of `range`. */
  private textsOf(range: RangeAddress): string[] {
    const sheet = this.book.getSheetBySheetName(range.sheet);
    return Array.from({ length: range.columns }, (_, across) => {
      const value = valueOf(sheet?.getCellRaw(range.row, range.column + across));
      return isCellError(value) ? value.error : String(value ?? "");
    });
  }

  private entries(): IDefinedNamesServiceParam[] {
    return Object.values(this.service.getDefinedNameMap(this.unitId) ?? {});
  }

  private find(name: string): IDefinedNamesServiceParam | undefined {
    const wanted = name.toLowerCase();
    return this.entries().find((entry) => isGlobal(entry.localSheetId) && entry.name.toLowerCase() === wanted);
  }
}

const isGlobal = (scope: string | undefined): boolean => scope === undefined || scope === WHOLE_WORKBOOK;
