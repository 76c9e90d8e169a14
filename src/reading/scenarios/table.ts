/** Finds the table of scenarios by its headings, and fetches its cells. */
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import type { Finding } from "../../workbook/finding";
import type { SheetInfo, Workbook } from "../../workbook/workbook";
import { nameKey, nameOf } from "../cells/names";
import { at, lastRow } from "../ranges";

/** The sheet's name and headings are part of the workbook's format, and the same in every language. */
export const SCENARIOS_SHEET = "Scenarios";
export const HEADINGS = { scenario: "Scenario", what: "What", from: "From", to: "To", how: "How", value: "Value" };

/** A seventh column, which a table need not have. */
export const WHERE_HEADING = "Where";

export type Field = keyof typeof HEADINGS | "where";
export const FIELDS = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

export interface TableRow extends Readonly<Record<Field, CellValue>> {
  readonly row: number;
  /** The value is shown as a percentage, as it is once Excel has turned a typed 10% into 0.1. */
  readonly percentFormat: boolean;
}

export interface ScenarioTable {
  readonly sheet: SheetInfo;
  readonly headingRow: number;
  readonly columns: Readonly<Record<keyof typeof HEADINGS, number>> & { readonly where?: number };
  /** Every row under the headings, to the last that the sheet uses. */
  readonly rows: readonly TableRow[];
}

export type Located = { readonly table: ScenarioTable } | { readonly table?: undefined; readonly nearMiss?: Finding };

const SEARCHED = { rows: 40, columns: 30 };
const MOST_ROWS = 100_000;

export const fieldsOf = ({ columns }: Pick<ScenarioTable, "columns">): Field[] =>
  columns.where === undefined ? FIELDS : [...FIELDS, "where"];

export function cellIn({ sheet, columns }: ScenarioTable, row: number, field: Field): RangeAddress {
  return { sheet: sheet.name, row, column: columns[field] ?? columns.what, rows: 1, columns: 1 };
}

/** A sheet with "scenario" in its name is tried first. Whatever its name, a sheet without the headings is not ours. */
export async function findScenarioTable(workbook: Workbook): Promise<Located> {
  const sheets = await workbook.listSheets();
  const likely = sheets.filter(({ name }) => /scenario/i.test(name)).sort((a, b) => a.name.length - b.name.length);
  const others = sheets.filter((sheet) => !likely.includes(sheet) && !sheet.hidden);
  let nearMiss: Finding | undefined;
  for (const group of [likely, others]) {
    for (const headings of await Promise.all(group.map((sheet) => findHeadings(workbook, sheet)))) {
      if (!headings) continue;
      const missing = FIELDS.find((field) => headings.columns[field] < 0);
      if (!missing) return readTable(workbook, headings);
      if (group === likely) nearMiss ??= missingHeading(headings, missing);
    }
  }
  return { nearMiss };
}

type Headings = Omit<ScenarioTable, "rows">;

/** The row with the most headings, if one has most of them. A missing heading's column is negative. */
async function findHeadings(workbook: Workbook, sheet: SheetInfo): Promise<Headings | undefined> {
  const { used } = sheet;
  if (!used) return undefined;
  const top = { ...used, rows: Math.min(used.rows, SEARCHED.rows), columns: Math.min(used.columns, SEARCHED.columns) };
  let best: Headings | undefined;
  let most = FIELDS.length - 2;
  (await workbook.readValues(top)).forEach((cells, down) => {
    const keys = cells.map((cell) => nameKey(nameOf(cell)).replace(/(?:name|s)?[:?]?$/, ""));
    const count = FIELDS.filter((field) => keys.includes(field)).length;
    if (count <= most) return;
    const fields = keys.includes("where") ? [...FIELDS, "where"] : FIELDS;
    const columns = fields.map((field) => [field, keys.includes(field) ? used.column + keys.indexOf(field) : -1]);
    most = count;
    best = { sheet, headingRow: used.row + down, columns: Object.fromEntries(columns) as Headings["columns"] };
  });
  return best;
}

function missingHeading({ sheet, headingRow, columns }: Headings, missing: keyof typeof HEADINGS): Finding {
  const column = Math.min(...Object.values(columns).filter((found) => found >= 0));
  const cell = { sheet: sheet.name, row: headingRow, column, rows: 1, columns: 1 };
  const message = say`The headings from ${at(cell)} lack “${HEADINGS[missing]}”, so the rows under them are not read as scenarios. Add that heading.`;
  return { severity: "warning", message, cell };
}

async function readTable(workbook: Workbook, headings: Headings): Promise<Located> {
  const { sheet, headingRow, columns } = headings;
  const [left, right] = [Math.min(...Object.values(columns)), Math.max(...Object.values(columns))];
  const below = { sheet: sheet.name, row: headingRow, column: left, columns: right - left + 1 };
  const used = sheet.used && (await workbook.usedRangeWithin({ ...below, rows: lastRow(sheet.used) - headingRow + 1 }));
  const range = { ...below, row: headingRow + 1, rows: used ? lastRow(used) - headingRow : 0 };
  if (range.rows === 0) return { table: { ...headings, rows: [] } };
  if (range.rows > MOST_ROWS) {
    const message = say`${at(range)} is too long to read as scenarios. Keep them to ${MOST_ROWS} rows.`;
    return { nearMiss: { severity: "error", message, cell: range } };
  }
  const [values, formats] = await Promise.all([
    workbook.readValues(range),
    workbook.readNumberFormats({ ...range, column: columns.value, columns: 1 }),
  ]);
  const rows = values.map((cells, down) => ({
    ...(Object.fromEntries(FIELDS.map((field) => [field, cells[columns[field] - left]])) as Record<
      keyof typeof HEADINGS,
      CellValue
    >),
    where: columns.where === undefined ? null : cells[columns.where - left],
    row: range.row + down,
    percentFormat: isPercentFormat(formats[down][0]),
  }));
  return { table: { ...headings, rows } };
}

export const isPercentFormat = (format: string): boolean => format.replace(/"[^"]*"|[\\_*]./g, "").includes("%");
