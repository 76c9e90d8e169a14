import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { type RangeAddress, sameSheet } from "../../workbook/address";
import { isOwnChartName, isOwnTableName } from "../../workbook/sheet-content";
import { type SheetInfo, type TableInfo, USER_OBJECTS, type UserObject } from "../../workbook/workbook";
import { ask, askSheet } from "./ask";
import { AREA, areaOf, inWorkbook, onSheet, rangeAt, supports, syncUnlessProtected } from "./batch";

const VALUES_ONLY = true;

export function listTabs(): Promise<Omit<SheetInfo, "used">[]> {
  return ask(({ worksheets }) => {
    worksheets.load("id,name,visibility,protection/protected");
    const active = worksheets.getActiveWorksheet().load("id");
    return () =>
      worksheets.items.map(({ id, name, visibility, protection }) => ({
        id,
        name,
        active: id === active.id,
        hidden: visibility !== "Visible",
        protected: protection.protected,
      }));
  });
}

export async function listSheets(): Promise<SheetInfo[]> {
  const tabs = await listTabs();
  return Promise.all(tabs.map(async (sheet) => ({ ...sheet, used: await usedRangeOf(sheet.name, (whole) => whole) })));
}

export async function listTables(): Promise<TableInfo[]> {
  const found = await ask(({ tables }) => {
    tables.load("name,showHeaders,showTotals");
    return () => tables.items;
  });
  const describe = ({ name, showHeaders, showTotals }: Excel.Table): Promise<TableInfo> =>
    ask(({ tables }) => {
      const table = tables.getItem(name);
      const [range, sheet] = [table.getRange().untrack().load(AREA), table.worksheet.load("name")];
      return () => ({
        name,
        range: { sheet: sheet.name, ...areaOf(range) },
        hasHeaderRow: showHeaders,
        hasTotalRow: showTotals,
      });
    });
  return Promise.all(found.map(describe));
}

export function listUserObjects(name: string): Promise<UserObject[]> {
  return askSheet(name, (sheet) => {
    const [tables, pivotTables, charts] = [
      sheet.tables.load("name"),
      sheet.pivotTables.load("name"),
      sheet.charts.load("id,name"),
    ];
    const comments = supports("1.10") ? sheet.comments.getCount() : undefined;
    return () => {
      const held: Partial<Record<UserObject, boolean>> = {
        table: tables.items.some((table) => !isOwnTableName(table.name)),
        pivotTable: pivotTables.items.length > 0,
        chart: charts.items.some((chart) => !isOwnChartName(chart.name)),
        note: Boolean(comments?.value),
      };
      return USER_OBJECTS.filter((kind) => held[kind]);
    };
  });
}

export function usedRangeWithin(range: RangeAddress): Promise<RangeAddress | undefined> {
  return usedRangeOf(range.sheet, (sheet) => rangeAt(sheet, range));
}

function usedRangeOf(
  name: string,
  partOf: (sheet: Excel.Worksheet) => Excel.Worksheet | Excel.Range,
): Promise<RangeAddress | undefined> {
  return askSheet(name, (sheet) => {
    const used = partOf(sheet).getUsedRangeOrNullObject(VALUES_ONLY).untrack().load(AREA);
    return () => (used.isNullObject ? undefined : { sheet: name, ...areaOf(used) });
  });
}

export function addSheet(name: string): Promise<void> {
  return inWorkbook(async (context) => {
    if (!/^(?!'|history$)[^\\/?:*[\]]{1,31}(?<!')$/i.test(name)) {
      throw new UserError(say`A sheet cannot be called ${name}. Use up to 31 characters, and none of : / \\ ? * [ ].`);
    }
    const protection = context.workbook.protection.load("protected");
    const sheets = context.workbook.worksheets.load("name");
    await context.sync();
    if (protection.protected) {
      throw new UserError(
        say`The workbook is protected, so the sheet ${name} cannot be added. Choose Review, then Protect Workbook, to turn that off.`,
      );
    }
    if (sheets.items.some((sheet) => sameSheet(sheet.name, name))) {
      throw new UserError(say`There is already a sheet called ${name}. Rename it, and try again.`);
    }
    sheets.add(name);
    await context.sync();
  });
}

export function clearSheet(name: string): Promise<void> {
  return onSheet(name, async (sheet, context) => {
    const charts = sheet.charts.load("id,name");
    await syncUnlessProtected(sheet);
    for (const chart of charts.items) if (isOwnChartName(chart.name)) chart.delete();
    // Rows that a filter hides could keep their old values, and would hide new ones.
    if (supports("1.9")) sheet.autoFilter.remove();
    const everything = sheet.getRange().untrack();
    everything.rowHidden = false;
    everything.clear("All");
    await context.sync();
  });
}

export function readSelection(): Promise<RangeAddress> {
  return inWorkbook(async (context) => {
    const selection = context.workbook.getSelectedRange().untrack().load(AREA);
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    return { sheet: sheet.name, ...areaOf(selection) };
  });
}

export function select(range: RangeAddress): Promise<void> {
  return onSheet(range.sheet, async (sheet, context) => {
    sheet.load("visibility");
    await context.sync();
    if (sheet.visibility !== "Visible") {
      throw new UserError(
        say`The sheet ${range.sheet} is hidden. Right-click any sheet's tab and choose Unhide to see it.`,
      );
    }
    sheet.activate();
    rangeAt(sheet, range).select();
    await context.sync();
  });
}
