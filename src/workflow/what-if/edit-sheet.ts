/** Adds and removes rows of the Scenarios sheet. The sheet is the user's: only the table's own cells of a row are ever written. */
import type { Direction } from "../../planning/problem";
import { nameOf } from "../../reading/cells/names";
import { type Scenario, readScenarios } from "../../reading/scenarios/scenarios";
import {
  type Field,
  type ScenarioTable,
  type TableRow,
  FIELDS,
  HEADINGS,
  SCENARIOS_SHEET,
  WHERE_HEADING,
  cellIn,
  fieldsOf,
  findScenarioTable,
} from "../../reading/scenarios/table";
import type { Wish } from "../../reading/scenarios/wish";
import { HOW_WORDS, WHAT_WORDS } from "../../reading/scenarios/words";
import { PALETTE } from "../../reporting/palette";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { RangeAddress } from "../../workbook/address";
import type { WritableValue } from "../../workbook/cell";
import type { Block, SheetContent } from "../../workbook/sheet-content";
import type { Workbook } from "../../workbook/workbook";
import { insertSheet } from "../writing/insert-sheet";
import { refuseIfProtected } from "../writing/own-sheets";

const EMPTY_SHEET: SheetContent = {
  blocks: [{ row: 0, column: 0, values: [Object.values(HEADINGS)] }],
  formats: [
    {
      area: { row: 0, column: 0, rows: 1, columns: FIELDS.length },
      style: { bold: true, color: PALETTE.onAccent, fill: PALETTE.accent },
    },
  ],
  columnWidths: [28, 16, 20, 20, 13, 12],
  charts: [],
};

/** Writes the change in the first empty row under all the others, on a new sheet if need be. Resolves to its first cell. */
export async function addChange(
  workbook: Workbook,
  name: string,
  wish: Wish,
  direction: Direction,
): Promise<RangeAddress> {
  const found = (await findScenarioTable(workbook)).table ?? (await insertTable(workbook));
  refuseIfProtected(found.sheet);
  const table = wish.where ? await withWhereColumn(workbook, found) : found;
  const row = await firstFreeRow(workbook, table);
  const { what, from, to, how, value, where, per, column = "" } = wish;
  const word = what === "site" ? (value === 1 ? "open" : "close") : (per ?? how);
  const cells: Record<Field, WritableValue> = {
    scenario: name,
    what: what === "column" ? column : what === "cost" && direction === "maximize" ? "profit" : WHAT_WORDS[what][0],
    from: from || null,
    to: to || null,
    how: HOW_WORDS[word][0],
    value: what === "site" ? null : value < Infinity ? value : what === "cost" ? "closed" : "unlimited",
    where: where ?? null,
  };
  await workbook.writeValues(
    table.sheet.name,
    fieldsOf(table).map((field) => blockOf(table, row, field, cells[field])),
  );
  // A percentage format, left from an old row or spread by Excel from those above, would change what the value means.
  const formats = [{ area: cellIn(table, row, "value"), style: { numberFormat: "General" } }];
  await workbook.decorate(table.sheet.name, { formats, columnWidths: [], charts: [] });
  return cellIn(table, row, "scenario");
}

/** Empties the rows, provided that they still hold what the user was shown. */
export async function removeRows(workbook: Workbook, rows: readonly TableRow[]): Promise<void> {
  const { table } = await findScenarioTable(workbook);
  const isAsShown = (row: TableRow): boolean =>
    JSON.stringify(table?.rows[row.row - table.headingRow - 1]) === JSON.stringify(row);
  if (!table || !rows.every(isAsShown)) {
    throw new UserError(
      say`The scenarios have changed on their sheet, so nothing was removed. Check the list, and try again.`,
    );
  }
  refuseIfProtected(table.sheet);
  const removed = new Set(rows.map(({ row }) => row));
  // A row that took its name from the one above now needs its own.
  const orphans = scenariosIn(table).flatMap(({ name, rows: members }) =>
    members
      .filter(({ cells }) => nameOf(cells.scenario) === "" && removed.has(cells.row - 1) && !removed.has(cells.row))
      .map(({ cells }) => blockOf(table, cells.row, "scenario", name)),
  );
  const emptied = [...removed].flatMap((row) => fieldsOf(table).map((field) => blockOf(table, row, field, null)));
  await workbook.writeValues(table.sheet.name, [...orphans, ...emptied]);
}

async function insertTable(workbook: Workbook): Promise<ScenarioTable> {
  await insertSheet(workbook, SCENARIOS_SHEET, EMPTY_SHEET);
  const { table } = await findScenarioTable(workbook);
  if (!table) throw new Error("The new Scenarios sheet cannot be read back.");
  return table;
}

const scenariosIn = (table: ScenarioTable): readonly Scenario[] => readScenarios(table, { direction: "minimize" }).list;

/** A formula that shows nothing still takes up its cell. */
async function firstFreeRow(workbook: Workbook, table: ScenarioTable): Promise<number> {
  const last = scenariosIn(table).reduce(
    (most, { rows }) => Math.max(most, rows[rows.length - 1].cells.row),
    table.headingRow,
  );
  const empty = table.rows.filter(
    (cells) => cells.row > last && fieldsOf(table).every((field) => cells[field] === null),
  );
  for (const { row } of empty.slice(0, 20)) {
    const used = await Promise.all(fieldsOf(table).map((field) => workbook.usedRangeWithin(cellIn(table, row, field))));
    if (!used.some(Boolean)) return row;
  }
  return table.headingRow + table.rows.length + 1;
}

/** A table without one gets it in the first column to the right of everything on its sheet. */
async function withWhereColumn(workbook: Workbook, table: ScenarioTable): Promise<ScenarioTable> {
  const { sheet, headingRow, columns } = table;
  if (columns.where !== undefined || !sheet.used) return table;
  const area = { row: headingRow, column: sheet.used.column + sheet.used.columns, rows: 1, columns: 1 };
  await workbook.writeValues(sheet.name, [{ ...area, values: [[WHERE_HEADING]] }]);
  await workbook.decorate(sheet.name, { formats: [{ ...EMPTY_SHEET.formats[0], area }], columnWidths: [], charts: [] });
  return { ...table, columns: { ...columns, where: area.column } };
}

function blockOf(table: ScenarioTable, row: number, field: Field, value: WritableValue): Block {
  return { row, column: cellIn(table, row, field).column, values: [[value]] };
}
