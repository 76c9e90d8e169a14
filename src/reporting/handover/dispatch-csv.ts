import Papa from "papaparse";
import { type DispatchColumn, rowsOf } from "./dispatch";

/** Excel needs the mark to take the file as UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";
/** What a spreadsheet would take for a formula, in either width of character. Such a text gets an apostrophe. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

export function dispatchCsv(columns: readonly DispatchColumn[]): string {
  const rows = [columns.map(({ heading }) => heading), ...rowsOf(columns.map(withDatesAsText))];
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;
}

const DAY_MS = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH = 25_569;

function withDatesAsText(column: DispatchColumn): DispatchColumn {
  if (!/[dy]/i.test(column.numberFormat?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? "")) return column;
  const asText = (days: number): string => new Date((days - UNIX_EPOCH) * DAY_MS).toISOString().slice(0, 10);
  return {
    ...column,
    values: column.values.map((value) =>
      typeof value === "number" && value >= 0 && value < 3e6 ? asText(value) : value,
    ),
  };
}
