import * as z from "zod/mini";
import { parseSetup } from "../../reading/parse-setup";
import type { Setup } from "../../reading/setup";
import { isRangeAddress, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { readRecord, writeRecord } from "./records";

export const EDGES = ["top", "bottom", "left", "right"] as const;
export type Edge = (typeof EDGES)[number];

const bookmarkSchema = z.object({
  range: z.custom<RangeAddress>(isRangeAddress),
  /** Of each column that the range takes in. Empty where a column has none. */
  headings: z.array(z.string()),
  /** The edges that the user put somewhere other than the table's own. The rest move with the table. */
  fixed: z.array(z.enum(EDGES)),
  /** The range holds the headings themselves, as the names of periods do. */
  onHeadings: z.optional(z.boolean()),
});

/** Where a range of the set-up stood in its table. */
export type Bookmark = z.infer<typeof bookmarkSchema>;

export interface SavedSetup {
  readonly setup: Setup;
  /** The user corrected it, so detection must not replace it. */
  readonly edited: boolean;
  /** The corrections leave its tables alone, so those are still detected afresh. */
  readonly tablesAsFound?: boolean;
  /** The user chose the goal, so it is no guess. */
  readonly goalChosen?: boolean;
  /** Version 1 stored none. */
  readonly bookmarks?: readonly Bookmark[];
}

export type StoredSetup =
  | { readonly state: "none" }
  /** With `lostRange`, the cells of some range are gone, and `setup` lacks it. */
  | (SavedSetup & { readonly state: "saved"; readonly lostRange: boolean })
  | { readonly state: "unreadable" };

export async function loadSetup(workbook: Workbook): Promise<StoredSetup> {
  const record = await readRecord(workbook, "setup");
  if (!record?.value) return { state: "none" };
  const stored = record.value as Partial<Record<keyof SavedSetup, unknown>>;
  const setup = parseSetup(stored.setup);
  if (!setup) return { state: "unreadable" };
  const bookmarks = Array.isArray(stored.bookmarks)
    ? stored.bookmarks.flatMap((bookmark) => bookmarkSchema.safeParse(bookmark).data ?? [])
    : undefined;
  const edited = stored.edited === true;
  const [tablesAsFound, goalChosen] = [stored.tablesAsFound, stored.goalChosen].map(
    (flag) => flag === true || undefined,
  );
  return { state: "saved", setup, edited, tablesAsFound, goalChosen, bookmarks, lostRange: record.lostRange };
}

export function sameSaved(one: SavedSetup, other: SavedSetup): boolean {
  const byKey = (_: string, value: unknown): unknown =>
    typeof value === "object" && value && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value;
  const [first, second] = [one, other].map(({ setup, edited, tablesAsFound, goalChosen, bookmarks }) =>
    JSON.stringify([setup, edited, tablesAsFound, goalChosen, bookmarks], byKey),
  );
  return first === second;
}

export function saveSetup(
  workbook: Workbook,
  { setup, edited, tablesAsFound, goalChosen, bookmarks }: SavedSetup,
): Promise<void> {
  return writeRecord(workbook, "setup", { setup, edited, tablesAsFound, goalChosen, bookmarks });
}
