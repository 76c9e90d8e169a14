/**
 * What Lanewise keeps in a workbook. Each record is one setting, `lanewise.<key>`, holding `{ version, value }` as JSON.
 * A range inside a value is stored as `{ $range: <hidden defined name> }`, so that it follows inserted rows and renamed sheets.
 */
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { formatRange, isRangeAddress, parseRange, type RangeAddress } from "../../workbook/address";
import { remembering } from "../../workbook/remembering";
import { type Change, OWN_NAME_PREFIX, type Workbook } from "../../workbook/workbook";

/** Version 2 reads version 1's values as they are. It differs in where the hosts keep them. */
export const FORMAT_VERSION = 2;

const RECORD_KEYS = ["setup", "options", "written"] as const;
export type RecordKey = (typeof RECORD_KEYS)[number];

export interface StoredRecord {
  /** Unchecked. A range whose cells were deleted is left out of it. */
  readonly value: unknown;
  /** Whether any range was left out. */
  readonly lostRange: boolean;
}

/** By defined name; `undefined` where its cells were deleted. */
type BoundRanges = ReadonlyMap<string, RangeAddress | undefined>;

const settingKey = (key: RecordKey): string => `lanewise.${key}`;
const namePrefix = (key: RecordKey): string => `${OWN_NAME_PREFIX}${key}_`;

/** The workbook for one reading or one write, with its records among what is fetched at the start. */
export const asItStands = (workbook: Workbook): Workbook => remembering(workbook, RECORD_KEYS.map(settingKey));

export async function readRecord(workbook: Workbook, key: RecordKey): Promise<StoredRecord | undefined> {
  return (await openRecord(workbook, key)).stored;
}

export function writeRecord(workbook: Workbook, key: RecordKey, value: unknown): Promise<void> {
  return updateRecord(workbook, key, () => value);
}

export async function updateRecord(
  workbook: Workbook,
  key: RecordKey,
  update: (stored: unknown) => unknown,
): Promise<void> {
  await workbook.inOrder((await openRecord(workbook, key)).changesFor(update));
}

/** A record that has been read, for a caller who will change it along with other things. */
export interface OpenRecord {
  readonly stored: StoredRecord | undefined;
  /** For `Workbook.inOrder`. Use it once, and before anything else changes the record. */
  changesFor(update: (stored: unknown) => unknown): Change[];
}

export async function openRecord(workbook: Workbook, key: RecordKey): Promise<OpenRecord> {
  const [text, ranges] = await Promise.all([readReadable(workbook, key), boundRanges(workbook, key)]);
  const stored = text === undefined ? undefined : decode(text, ranges);
  return { stored, changesFor: (update) => changesFor(workbook, key, update(stored?.value), text, ranges) };
}

/**
 * A name in use is never moved, and goes only once nothing refers to it, so a failure part-way leaves a whole record.
 * A name that the last record did not use is left alone: it may belong to one that this host cannot see.
 */
function changesFor(
  workbook: Workbook,
  key: RecordKey,
  value: unknown,
  previous: string | undefined,
  existing: BoundRanges,
): Change[] {
  const used = [...existing].filter(([name]) => previous?.includes(`"${name}"`));
  const nameByAddress = new Map(used.flatMap(([name, range]) => (range ? [[formatRange(range), name]] : [])));
  const unused = new Set(used.map(([name]) => name));
  const added: Record<string, RangeAddress> = {};
  let serial = 0;

  function bind(range: RangeAddress): string {
    let name = nameByAddress.get(formatRange(range));
    if (name === undefined) {
      do name = `${namePrefix(key)}${++serial}`;
      while (existing.has(name) || previous?.includes(`"${name}"`));
      nameByAddress.set(formatRange(range), name);
      added[name] = range;
    }
    unused.delete(name);
    return name;
  }

  const text = JSON.stringify({ version: FORMAT_VERSION, value }, (_, item: unknown) =>
    isRangeAddress(item) ? { $range: bind(item) } : item,
  );
  const changes: Change[] = [];
  if (Object.keys(added).length > 0) changes.push(() => workbook.setNames(added));
  if (text !== previous) changes.push(() => workbook.writeSetting(settingKey(key), text));
  if (unused.size > 0)
    changes.push(() => workbook.setNames(Object.fromEntries([...unused].map((name) => [name, null]))));
  return changes;
}

function decode(text: string, ranges: BoundRanges): StoredRecord {
  let lostRange = false;
  const { value } = JSON.parse(text, (_, item: unknown) => {
    if (typeof item !== "object" || item === null || !("$range" in item)) return item;
    const range = ranges.get(String(item.$range));
    lostRange ||= !range;
    return range;
  }) as { value: unknown };
  return { value, lostRange };
}

/** The record's text, unless it is absent or not ours. One from a later version is refused, so that it is never overwritten. */
async function readReadable(workbook: Workbook, key: RecordKey): Promise<string | undefined> {
  const text = await workbook.readSetting(settingKey(key));
  const version = text === undefined ? undefined : versionOf(text);
  if (version !== undefined && version > FORMAT_VERSION) {
    throw new UserError(say`This workbook was set up by a newer version of Lanewise. Update Lanewise to work with it.`);
  }
  return version === undefined ? undefined : text;
}

function versionOf(text: string): number | undefined {
  try {
    const { version } = JSON.parse(text) as { version?: unknown };
    return typeof version === "number" ? version : undefined;
  } catch {
    return undefined;
  }
}

async function boundRanges(workbook: Workbook, key: RecordKey): Promise<BoundRanges> {
  const names = await workbook.listNames("workbook");
  // Copying a sheet copies our names into its scope; only the workbook's own count.
  const ours = names.filter(({ name, sheet }) => sheet === undefined && name.startsWith(namePrefix(key)));
  return new Map(ours.map(({ name, formula }) => [name, parseRange(formula)]));
}
