/** What the pane shows of each table in a set-up: how large it is, and which columns it has. */
import { isDateSerial } from "../../reading/cells/period-names";
import { TABLE_ROLES, type Setup, type SetupTable } from "../../reading/setup";
import type { Column, Table, Tables } from "../../reading/tables/table";
import { say, type Message, type MessageValue } from "../../text/message";
import { cellCount, formatArea, intersect, type RangeAddress } from "../../workbook/address";
import { counted } from "./nouns";
import { headingText, tableAt } from "./table-at";

export interface TableOutline {
  /** "4 plants". */
  readonly size?: Message;
  /** Of a list. A grid and its margins have none to choose among. */
  readonly columns: readonly ColumnOutline[];
}

export interface ColumnOutline {
  readonly heading: string;
  /** Its cells in the rows that the set-up reads. */
  readonly range: RangeAddress;
  readonly holdsNumbers: boolean;
  readonly holdsDates: boolean;
  /** The different texts in it, if there are few enough to tick. */
  readonly texts?: readonly string[];
}

const MOST_TEXTS = 30;

export function mainRange({ kind, ranges }: SetupTable): RangeAddress | undefined {
  return TABLE_ROLES[kind].map((role) => ranges[role]).find(Boolean);
}

export function headingOf({ heading, range }: ColumnOutline): MessageValue {
  return heading || formatArea(range);
}

export function outlinesOf(setup: Setup, tables: Tables): TableOutline[] {
  return setup.tables.map((table) => {
    const records = table.ranges.names ?? table.ranges.from ?? table.ranges.lane ?? mainRange(table);
    const found = records && tableAt(tables, records);
    const list = found?.shape === "list" && table.kind !== "grid" ? found : undefined;
    if (!records || !list) return { size: placesIn(table), columns: [] };
    const columns = list.columns.filter(({ holds, heading }) => holds !== "nothing" || heading);
    return { size: sizeOf(table, list, records), columns: columns.map((column) => outline(column, records, list)) };
  });
}

/** For the margins of a grid, whose names have no heading to take a noun from. */
function placesIn({ kind, ranges: { names } }: SetupTable): Message | undefined {
  const count = names ? cellCount(names) : 0;
  if (count > 0 && kind === "supply") return count === 1 ? say`1 source` : say`${count} sources`;
  if (count > 0 && kind === "demand") return count === 1 ? say`1 destination` : say`${count} destinations`;
  return undefined;
}

function sizeOf({ ranges: { names } }: SetupTable, list: Table, records: RangeAddress): Message {
  const column = names && list.columns.find(({ range }) => intersect(range, names));
  const isAllSeen = column && !list.sampled && cellCount(column.range) === cellCount(records);
  if (isAllSeen) return counted(column.distinct.size, headingText(column));
  const rows = records.columns === 1 ? records.rows : records.columns;
  return rows === 1 ? say`1 row` : say`${rows} rows`;
}

function outline(column: Column, records: RangeAddress, list: Table): ColumnOutline {
  const { range, holds, texts, numbers, distinct } = column;
  const along =
    range.columns === 1
      ? { row: records.row, rows: records.rows }
      : { column: records.column, columns: records.columns };
  const isFew = holds !== "numbers" && !list.sampled && distinct.size <= MOST_TEXTS;
  return {
    heading: headingText(column),
    range: { ...range, ...along },
    holdsNumbers: holds === "numbers",
    holdsDates: holds === "numbers" && numbers.every((value) => Number.isNaN(value) || isDateSerial(Math.floor(value))),
    texts: isFew ? [...new Set(texts)].filter(Boolean) : undefined,
  };
}
