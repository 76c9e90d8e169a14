import { nameKey, nameOf } from "../cells/names";
import type { Snapshot } from "./snapshot";

const SCENARIO_HEADINGS = ["scenario", "what", "how", "value"];
const HEADING_ROWS = 30;

/** Our results, Excel Solver's reports and the sheet of scenarios hold no problem. */
export function isOutput(sheet: Snapshot): boolean {
  const corner = nameOf(sheet.valueAt({ row: 0, column: 0, rows: 1, columns: 1 }));
  const isReport = (value: unknown): boolean => typeof value === "string" && /^Microsoft Excel \d/.test(value);
  if (corner.startsWith("Lanewise") || sheet.values.at(0)?.some(isReport)) return true;
  const rows = sheet.values.slice(0, /^scenarios/i.test(sheet.name) ? HEADING_ROWS : 1);
  return rows.some((row) =>
    SCENARIO_HEADINGS.every((heading) => row.some((value) => nameKey(nameOf(value)) === heading)),
  );
}
