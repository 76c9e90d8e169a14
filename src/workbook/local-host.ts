/** What the hosts that hold their own cells, a file and the playground's grid, have in common. */
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { type Area, MAX_COLUMNS, MAX_ROWS, sameSheet } from "./address";
import { freeTableName, isOwnTableName } from "./sheet-content";
import { type Change, type TableInfo, USER_OBJECTS, type UserObject } from "./workbook";

/** Runs `work` now, and turns what it throws into a rejection. */
export const atOnce = <Result>(work: () => Result): Promise<Result> => new Promise((resolve) => resolve(work()));

export async function oneByOne(changes: readonly Change[]): Promise<void> {
  for (const change of changes) await change();
}

export const usersTables = (tables: readonly TableInfo[]): TableInfo[] =>
  tables.filter(({ name }) => !isOwnTableName(name));

/** The table that a decoration asks for, if any. */
export function ownTable(sheet: string, area: Area | undefined, others: readonly TableInfo[]): TableInfo[] {
  if (!area || area.rows < 2) return [];
  return [{ name: freeTableName(others), range: { ...area, sheet }, hasHeaderRow: true, hasTotalRow: false }];
}

export function noSuchSheet(name: string): UserError {
  return new UserError(say`There is no sheet called “${name}”. It may have been renamed or deleted.`);
}

export function sheetNameTaken(name: string): UserError {
  return new UserError(say`There is already a sheet called “${name}”. Choose another name.`);
}

export function checkFits(sheet: string, { row, column, rows, columns }: Area): void {
  if (row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS) return;
  throw new UserError(say`The result does not fit on the sheet “${sheet}”. Choose a place nearer its top left.`);
}

/** `others` are what the sheet held when its file was read. */
export function userObjectsOn(
  sheet: string,
  tables: readonly TableInfo[],
  others: readonly UserObject[],
): UserObject[] {
  const hasTable = usersTables(tables).some(({ range }) => sameSheet(range.sheet, sheet));
  return USER_OBJECTS.filter((kind) => (kind === "table" ? hasTable : others.includes(kind)));
}
