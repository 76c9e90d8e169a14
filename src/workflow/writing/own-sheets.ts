/** Writes the sheets that Lanewise makes, and reuses each for as long as the user has left it alone. */
import { sequence } from "../../reading/ranges";
import { say, type Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Wording } from "../../text/wording";
import { cellCount, sameSheet, type RangeAddress } from "../../workbook/address";
import { nextTask, oneAhead } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import type { Change, SheetInfo, Workbook } from "../../workbook/workbook";
import { CellsFingerprint } from "../fingerprint";
import {
  changesToNote,
  fingerprintCells,
  noteWritten,
  readWritten,
  type Basis,
  type WrittenEntry,
} from "../storage/written";
import { titlesFor } from "./out-of-date";
import { type SheetPart, type SheetParts, withTitle } from "./sheet-parts";
import { stampFor } from "./stamp";

export interface OwnSheetOptions extends Task, Basis {
  /** Which of our sheets this is, such as `plan`. Stored in the workbook. */
  readonly purpose: string;
  /** Its name, if it has to be added. */
  readonly name: Message;
  readonly words: Wording;
  /** The names of the sheets or files that it is made from. */
  readonly from?: readonly string[];
  /** Asked when the user has changed the sheet. Unless it says yes, a new sheet is added and theirs is kept. */
  readonly mayReplace?: (sheet: string) => Promise<boolean>;
}

const MAX_SHEET_NAME = 31;
const FRESH = { fresh: true };

/** A sheet of ours never spreads this far, so one that does has been changed, and need not be read to know it. */
const MAX_OWN_CELLS = 50_000_000;

/** Of the progress shown, when an earlier sheet has to be checked before it is replaced. */
const SHARE_OF_CHECKING = 0.4;

/** Writes what was made ready, without asking anything more. Resolves to the sheet's name. */
export type SheetWriter = () => Promise<string>;

/** Resolves to the sheet's name. */
export async function writeOwnSheet(
  workbook: Workbook,
  content: SheetParts | Promise<SheetParts>,
  options: OwnSheetOptions,
): Promise<string> {
  return workbook.inOneUndoStep(await prepareOwnSheet(workbook, content, options));
}

/** Settles which sheet to write, asking if need be, and changes nothing. */
export async function prepareOwnSheet(
  workbook: Workbook,
  content: SheetParts | Promise<SheetParts>,
  options: OwnSheetOptions,
): Promise<SheetWriter> {
  const { onProgress } = options;
  let checked = 0;
  // The sheet is checked while its content is laid out. A failure of that waits its turn.
  Promise.resolve(content).catch(() => undefined);
  const claim = await chooseSheet(workbook, {
    ...options,
    onProgress: (done) => onProgress?.((checked = done * SHARE_OF_CHECKING)),
  });
  return async () => {
    options.signal?.throwIfAborted();
    await fillSheet(workbook, claim, await content, {
      ...options,
      onProgress: (done) => onProgress?.(checked + (1 - checked) * done),
    });
    return claim.sheet;
  };
}

/** The title goes in last: until then A1 says that the sheet is unfinished. A small sheet takes one request. */
async function fillSheet(
  workbook: Workbook,
  { sheet, empty, moves }: Claim,
  parts: SheetParts,
  options: OwnSheetOptions,
): Promise<void> {
  const { purpose, words, problem, ignored, from = [], signal, onProgress } = options;
  const { title, decoration } = parts;
  const unfinished = words(say`Lanewise has not finished writing this sheet. Do not use its figures.`);
  const fingerprint = new CellsFingerprint();
  function writing({ blocks, cells }: SheetPart): Change {
    fingerprint.join(cells);
    return () => workbook.writeValues(sheet, withTitle(blocks, unfinished), FRESH);
  }

  // The first part holds the warning, so nothing may land before it.
  const top = await parts.part(0);
  const stamp = stampFor(top.blocks, from, words);
  fingerprint.add(stamp.block.row, stamp.block.column, stamp.block.values);
  const opening = [empty, writing({ ...top, blocks: [...top.blocks, stamp.block] })];
  const entry = { range: corner(sheet), wholeSheet: true };
  const isSmall = parts.count === 1;
  if (!isSmall) {
    await workbook.inOrder([...opening, ...(await changesToNote(workbook, purpose, { ...entry, cells: "" }, moves))]);
    async function writeNext(index: number): Promise<number> {
      const write = writing(await parts.part(index));
      await nextTask().then(write);
      return index;
    }
    for await (const index of oneAhead(sequence(1, parts.count - 1), writeNext)) {
      onProgress?.((index + 1) / (parts.count + 1));
      if (signal?.aborted) break;
    }
    // What a cancelled sheet holds is noted too, so that the next solve need not ask before replacing it.
    if (signal?.aborted) {
      await noteWritten(workbook, purpose, { ...entry, cells: fingerprint.add(0, 0, [[unfinished]]).toString() });
    }
  }
  signal?.throwIfAborted();

  const cells = fingerprint.add(0, 0, [[title]]).toString();
  const finished = { ...entry, cells, problem, ignored, titles: titlesFor(String(title), words) };
  await workbook.inOrder([
    ...(isSmall ? opening : []),
    () => workbook.decorate(sheet, { ...decoration, formats: [...decoration.formats, stamp.format] }, FRESH),
    () => workbook.writeValues(sheet, [{ row: 0, column: 0, values: [[title]] }], FRESH),
    ...(await changesToNote(workbook, purpose, finished, isSmall && moves)),
  ]);
}

/** `wanted`, or `wanted 2`, `wanted 3`… if that is taken. */
export function freeSheetName(wanted: string, sheets: readonly SheetInfo[]): string {
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const name = wanted.slice(0, MAX_SHEET_NAME - suffix.length) + suffix;
    if (!sheets.some((sheet) => sameSheet(sheet.name, name))) return name;
  }
}

export const corner = (sheet: string): RangeAddress => ({ sheet, row: 0, column: 0, rows: 1, columns: 1 });

export function refuseIfProtected(sheet: SheetInfo | undefined): void {
  if (!sheet?.protected) return;
  throw new UserError(say`The sheet “${sheet.name}” is protected. Choose Review, then Unprotect Sheet, and try again.`);
}

interface Claim {
  readonly sheet: string;
  /** Adds or clears it. */
  readonly empty: Change;
  /** Whether the last sheet for the purpose is left to the user. */
  readonly moves: boolean;
}

async function chooseSheet(workbook: Workbook, options: OwnSheetOptions): Promise<Claim> {
  const { purpose, words } = options;
  const [sheets, written] = await Promise.all([workbook.listSheets(), readWritten(workbook)]);
  const entry = written[purpose] as WrittenEntry | undefined;
  const last = entry && sheets.find(({ name }) => sameSheet(name, entry.range.sheet));
  if (last && ((await isAsWritten(workbook, last, entry, options)) || (await options.mayReplace?.(last.name)))) {
    refuseIfProtected(last);
    return { sheet: last.name, empty: () => workbook.clearSheet(last.name), moves: false };
  }
  const name = freeSheetName(words(options.name), sheets);
  return { sheet: name, empty: () => workbook.addSheet(name), moves: last !== undefined };
}

async function isAsWritten(
  workbook: Workbook,
  { used, name }: SheetInfo,
  { cells, titles }: WrittenEntry,
  task: Task,
): Promise<boolean> {
  if (used && cellCount(used) > MAX_OWN_CELLS) return false;
  const [objects, now] = await Promise.all([
    workbook.listUserObjects(name),
    used && fingerprintCells(workbook, used, corner(name), task),
  ]);
  if (objects.length > 0) return false;
  if (now === undefined || now === cells) return true;
  // Fingerprints add up, so these two are equal if the sheet differs only by being marked out of date.
  const plus = (fingerprint: string, title: string): string =>
    new CellsFingerprint()
      .join(fingerprint)
      .add(0, 0, [[title]])
      .toString();
  return titles !== undefined && plus(now, titles.current) === plus(cells, titles.outOfDate);
}
