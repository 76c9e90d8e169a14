/** What the hosts that hold their own cells, a file and the playground's grid, have in common. */
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { type Area, MAX_COLUMNS, MAX_ROWS, sameSheet } from "./address";
import { isOwnTableName } from "./sheet-content";
import { type TableInfo, USER_OBJECTS, type UserObject } from "./workbook";

/** Runs `work` now, and turns what it throws into a rejection. */
export const atOnce = <Result>(work: () => Result): Promise<Result> => new Promise((resolve) => resolve(work()));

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
  const hasTable = tables.some(({ name, range }) => sameSheet(range.sheet, sheet) && !isOwnTableName(name));
  return USER_OBJECTS.filter((kind) => (kind === "table" ? hasTable : others.includes(kind)));
}
