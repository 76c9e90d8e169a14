import { intersect, type RangeAddress } from "../../../workbook/address";
import type { Setup } from "../../setup";
import type { Book } from "../../sheets/book";
import { marksOf } from "../../sheets/marks";
import { stepsOf } from "../../steps";
import { withSteps } from "./bound";

const KINDS: readonly string[] = [
  "grid",
  "lanes",
  "laneLimits",
  "supply",
  "demand",
  "depots",
  "balances",
  "places",
  "history",
];

/** Adds the steps that leave out what a filter hides and what is struck through, to the tables that have any. */
export async function withMarkedRows(book: Book, setup: Setup): Promise<Setup> {
  const tables = setup.tables.map(async (own) => {
    const { costs, amounts, names, to, lane, locked } = own.ranges;
    const ranges = [costs, amounts, names, to, lane, locked].filter((range) => range !== undefined);
    if (!KINDS.includes(own.kind) || ranges.length === 0) return own;
    const { filteredRows, struck } = await marksOf(book, ranges[0].sheet);
    const touches = (area: Omit<RangeAddress, "sheet">): boolean =>
      ranges.some((range) => intersect(range, { ...area, sheet: ranges[0].sheet }));
    const isMarked = {
      filtered:
        own.kind !== "grid" &&
        filteredRows.some(({ first, count }) => touches({ ...ranges[0], row: first, rows: count })),
      struck: struck.some(touches),
    };
    const kinds = (["filtered", "struck"] as const).filter((kind) => isMarked[kind] && stepsOf(own, kind).length === 0);
    return withSteps(own, ...kinds.map((kind) => ({ kind })));
  });
  return { ...setup, tables: await Promise.all(tables) };
}
