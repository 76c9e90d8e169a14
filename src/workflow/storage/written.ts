/** The record of what Lanewise wrote, by which it tells its own cells from the user's. */
import * as z from "zod/mini";
import { isRangeAddress, rowBands, sameSheet, type RangeAddress } from "../../workbook/address";
import { oneAhead } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import { BAND_CELLS, type Change, type Workbook } from "../../workbook/workbook";
import { CellsFingerprint } from "../fingerprint";
import { openRecord, readRecord, updateRecord } from "./records";

const entrySchema = z.object({
  /** The cells written; for a whole sheet, its A1. */
  range: z.custom<RangeAddress>(isRangeAddress),
  wholeSheet: z.optional(z.boolean()),
  /** The fingerprint of the values written. */
  cells: z.string(),
  /** The fingerprint of the problem they answer. */
  problem: z.optional(z.string()),
  /** How many things in the workbook their verdict said were not taken in. */
  ignored: z.optional(z.number()),
  /** What a sheet's A1 holds. `cells` is of the sheet with the first. */
  titles: z.optional(z.object({ current: z.string(), outOfDate: z.string() })),
});

export type WrittenEntry = z.infer<typeof entrySchema>;

/** By purpose, such as `plan` or `flows`. What was left behind in another place is under `flows~1`, `flows~2`… */
export type Written = Readonly<Record<string, WrittenEntry>>;

const MOST_LEFT_BEHIND = 12;

export const purposeOf = (key: string): string => key.split("~")[0];
export const isLeftBehind = (key: string): boolean => key.includes("~");

/** Whether it is a sheet that Lanewise will write again. */
export function isOwnSheet(written: Written, sheet: string): boolean {
  return Object.entries(written).some(
    ([key, { wholeSheet, range }]) => wholeSheet && !isLeftBehind(key) && sameSheet(range.sheet, sheet),
  );
}

/** What a result was made from. */
export type Basis = Pick<WrittenEntry, "problem" | "ignored">;

export function answers(made: Basis, now: Basis | undefined): boolean {
  if (made.problem === undefined || made.problem !== now?.problem) return false;
  return made.ignored === undefined || made.ignored === now.ignored;
}

export async function readWritten(workbook: Workbook): Promise<Written> {
  return parseWritten((await readRecord(workbook, "written"))?.value);
}

export function noteWritten(workbook: Workbook, purpose: string, entry: WrittenEntry | undefined): Promise<void> {
  return updateRecord(workbook, "written", (stored) => ({ ...parseWritten(stored), [purpose]: entry }));
}

/** The cells stay where they are, and are still known for ours, when their purpose moves on to others. */
export function leaveBehind(workbook: Workbook, purpose: string): Promise<void> {
  return updateRecord(workbook, "written", (stored) => leavingBehind(parseWritten(stored), purpose));
}

/** `noteWritten` as changes to be made along with others, after `leaveBehind` if the purpose `moves`. */
export async function changesToNote(
  workbook: Workbook,
  purpose: string,
  entry: WrittenEntry,
  moves = false,
): Promise<Change[]> {
  return (await openRecord(workbook, "written")).changesFor((stored) => {
    const written = parseWritten(stored);
    return { ...(moves ? leavingBehind(written, purpose) : written), [purpose]: entry };
  });
}

function leavingBehind(written: Written, purpose: string): Written {
  const { [purpose]: last, ...others } = written;
  const entries = Object.entries(others);
  const earlier = [...entries.filter(([key]) => isLeftBehind(key)), [purpose, last] as const];
  return Object.fromEntries([
    ...entries.filter(([key]) => !isLeftBehind(key)),
    ...earlier.slice(-MOST_LEFT_BEHIND).map(([key, entry], index) => [`${purposeOf(key)}~${index + 1}`, entry]),
  ]) as Written;
}

/** Whether a range that we filled still holds just what we wrote. */
export async function isIntact(workbook: Workbook, { range, cells }: WrittenEntry, task?: Task): Promise<boolean> {
  return (await fingerprintCells(workbook, range, range, task)) === cells;
}

/** An entry whose cells were deleted is forgotten. */
function parseWritten(stored: unknown): Written {
  const entries = Object.entries(z.record(z.string(), z.unknown()).safeParse(stored).data ?? {});
  return Object.fromEntries(
    entries.flatMap(([purpose, stored]) => {
      const entry = entrySchema.safeParse(stored).data;
      return entry ? [[purpose, entry] as const] : [];
    }),
  );
}

/** The fingerprint of what `range` holds now, with positions counted from `origin`. A formula never matches a value of ours. */
export async function fingerprintCells(
  workbook: Workbook,
  range: RangeAddress,
  origin: RangeAddress,
  { signal, onProgress }: Task = {},
): Promise<string> {
  const fingerprint = new CellsFingerprint();
  const used = await workbook.usedRangeWithin(range);
  if (!used) return fingerprint.toString();
  const bands = oneAhead(rowBands(used, BAND_CELLS / 4), async (band) => {
    const [values, formulas] = await Promise.all([workbook.readValues(band), workbook.readFormulas(band)]);
    return { band, values, formulas };
  });
  for await (const { band, values, formulas } of bands) {
    signal?.throwIfAborted();
    const cells = values.map((row, down) =>
      row.map((value, across) => (formulas[down][across] === null ? value : true)),
    );
    fingerprint.add(band.row - origin.row, band.column - origin.column, cells);
    onProgress?.((band.row + band.rows - used.row) / used.rows);
  }
  return fingerprint.toString();
}
