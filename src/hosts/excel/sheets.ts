import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { type Area, type RangeAddress, sameSheet } from "../../workbook/address";
import { isOwnChartName, isOwnTableName } from "../../workbook/sheet-content";
import { type SheetInfo, type TableInfo, USER_OBJECTS, type UserObject } from "../../workbook/workbook";
import { ask, askSheet, listThenAsk, oncePerTrip } from "./ask";
import { AREA, areaOf, isRefusal, rangeAt, supports, unlessGone } from "./batch";
import { change, changeSheet, refuseIfProtected, step, stepOn } from "./change";

const VALUES_ONLY = true;

type Tab = Omit<SheetInfo, "used" | "active">;

const tabs = oncePerTrip(({ worksheets }) => {
  worksheets.load("id,name,visibility,protection/protected");
  return () =>
    worksheets.items.map(({ id, name, visibility, protection }) => ({
      id,
      name,
      hidden: visibility !== "Visible",
      protected: protection.protected,
    }));
});

export const listTabs = (): Promise<Tab[]> => ask(tabs);

/** Asks about a sheet by its id, and gives `undefined` if it has gone. */
export function askTab<Answer>(
  id: string,
  question: (sheet: Excel.Worksheet) => () => Answer,
): Promise<Answer | undefined> {
  return unlessGone(ask(({ worksheets }) => question(worksheets.getItem(id))));
}

const listUsedRanges = listThenAsk(
  listTabs,
  ({ id }) => id,
  (id) => askTab(id, usedArea),
);

export async function listSheets(): Promise<SheetInfo[]> {
  const [sheets, activeId] = await Promise.all([listUsedRanges(), activeSheetId()]);
  const active = activeId ?? sheets.find(([{ hidden }]) => !hidden)?.[0].id;
  return sheets.map(([tab, used]) => ({
    ...tab,
    active: tab.id === active,
    used: used && { sheet: tab.name, ...used },
  }));
}

/** Excel refuses to say while a chart sheet is in front. */
async function activeSheetId(): Promise<string | undefined> {
  try {
    return await ask(({ worksheets }) => {
      const active = worksheets.getActiveWorksheet().load("id");
      return () => active.id;
    });
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

const tables = oncePerTrip(({ tables }) => {
  tables.load("id,name,showHeaders,showTotals");
  return () => tables.items;
});

function rangeOfTable(id: string): Promise<RangeAddress | undefined> {
  return unlessGone(
    ask((workbook) => {
      const table = workbook.tables.getItem(id);
      const [range, sheet] = [table.getRange().untrack().load(AREA), table.worksheet.load("name")];
      return () => ({ sheet: sheet.name, ...areaOf(range) });
    }),
  );
}

const listTableRanges = listThenAsk(
  () => ask(tables),
  ({ id }) => id,
  rangeOfTable,
);

export async function listAllTables(): Promise<TableInfo[]> {
  return (await listTableRanges()).flatMap(([{ name, showHeaders, showTotals }, range]) =>
    range ? [{ name, range, hasHeaderRow: showHeaders, hasTotalRow: showTotals }] : [],
  );
}

export const listTables = async (): Promise<TableInfo[]> =>
  (await listAllTables()).filter(({ name }) => !isOwnTableName(name));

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

export async function usedRangeWithin(range: RangeAddress): Promise<RangeAddress | undefined> {
  const used = await askSheet(range.sheet, (sheet) => usedArea(rangeAt(sheet, range)));
  return used && { sheet: range.sheet, ...used };
}

function usedArea(cells: Excel.Worksheet | Excel.Range): () => Area | undefined {
  const used = cells.getUsedRangeOrNullObject(VALUES_ONLY).untrack().load(AREA);
  return () => (used.isNullObject ? undefined : areaOf(used));
}

export function addSheet(name: string): Promise<void> {
  return change(async () => {
    if (!/^(?!'|history$)[^\\/?:*[\]]{1,31}(?<!')$/i.test(name)) {
      throw new UserError(say`A sheet cannot be called ${name}. Use up to 31 characters, and none of : / \\ ? * [ ].`);
    }
    const [sheets, isProtected] = await Promise.all([
      listTabs(),
      ask(({ protection }) => {
        protection.load("protected");
        return () => protection.protected;
      }),
    ]);
    if (isProtected) {
      throw new UserError(
        say`The workbook is protected, so the sheet ${name} cannot be added. Choose Review, then Protect Workbook, to turn that off.`,
      );
    }
    if (sheets.some((sheet) => sameSheet(sheet.name, name))) {
      throw new UserError(say`There is already a sheet called ${name}. Rename it, and try again.`);
    }
    return [step(({ worksheets }) => worksheets.add(name))];
  });
}

export function clearSheet(name: string): Promise<void> {
  const ownObjects = ({ charts, tables }: Excel.Worksheet): (() => Record<"charts" | "tables", string[]>) => {
    charts.load("id,name");
    tables.load("name");
    return () => ({
      charts: charts.items.map((chart) => chart.name).filter(isOwnChartName),
      tables: tables.items.map((table) => table.name).filter(isOwnTableName),
    });
  };
  return changeSheet(name, async () => {
    const [own] = await Promise.all([askSheet(name, ownObjects), refuseIfProtected(name)]);
    const clear = (sheet: Excel.Worksheet): void => {
      for (const chart of own.charts) sheet.charts.getItem(chart).delete();
      for (const table of own.tables) sheet.tables.getItem(table).delete();
      // Rows that a filter hides could keep their old values, and would hide new ones.
      if (supports("1.9")) sheet.autoFilter.remove();
      const everything = sheet.getRange().untrack();
      everything.rowHidden = false;
      everything.unmerge();
      everything.clear("All");
      everything.format.autofitRows();
    };
    return [stepOn(name, clear)];
  });
}
