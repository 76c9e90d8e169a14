/** A corrected set-up of version 1 does not say whether a range that stops before its table does was cut short on purpose. */
import type { Setup } from "../../reading/setup";
import type { Tables } from "../../reading/tables/table";
import { cellCount, cellOf, formatRange, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import type { Bookmark } from "../storage/saved-setup";
import { readWritten, type WrittenEntry } from "../storage/written";
import { bookmarksOf } from "./bookmarks";

/** The warnings of a result sheet stand within this many rows. */
const SUMMARY_ROWS = 80;

/**
 * Its result sheet tells: it warned of numbers just beyond a range, by their address. If it has no such warning they
 * came later, and the ranges grow. Otherwise, or with no result sheet, they stay as they are.
 */
export async function bookmarksOfVersion1(workbook: Workbook, setup: Setup, tables: Tables): Promise<Bookmark[]> {
  const bookmarks = bookmarksOf(setup, tables);
  const short = bookmarks.filter(stopsShort);
  const plan = short.length > 0 ? ((await readWritten(workbook)).plan as WrittenEntry | undefined) : undefined;
  if (!plan) return bookmarks;
  const summary = (await workbook.readValues({ ...plan.range, rows: SUMMARY_ROWS }))
    .flatMap(([line]) => (typeof line === "string" ? [line] : []))
    .join(" ");
  if (short.flatMap(cellsBeyond).some((cell) => summary.includes(formatRange(cell)))) return bookmarks;
  return bookmarks.map((bookmark) => (short.includes(bookmark) ? { ...bookmark, fixed: [] } : bookmark));
}

function stopsShort({ range, fixed }: Bookmark): boolean {
  return cellCount(range) > 1 && fixed.length > 0 && fixed.every((edge) => edge === "bottom" || edge === "right");
}

function cellsBeyond({ range, fixed }: Bookmark): RangeAddress[] {
  return fixed.map((edge) => (edge === "bottom" ? cellOf(range, range.rows, 0) : cellOf(range, 0, range.columns)));
}
