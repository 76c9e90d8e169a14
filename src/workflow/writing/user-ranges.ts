/** Writes results into ranges of the user's own, asking before it replaces anything that Lanewise did not write. */
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Wording } from "../../text/wording";
import {
  formatRange,
  intersect,
  MAX_COLUMNS,
  MAX_ROWS,
  rowBands,
  sameSheet,
  type RangeAddress,
} from "../../workbook/address";
import type { WritableValue } from "../../workbook/cell";
import type { Task } from "../../workbook/task";
import { BAND_CELLS, type Workbook } from "../../workbook/workbook";
import { CellsFingerprint } from "../fingerprint";
import {
  isIntact,
  isLeftBehind,
  isOwnSheet,
  leaveBehind,
  noteWritten,
  purposeOf,
  readWritten,
  type Written,
} from "../storage/written";
import { refuseIfProtected } from "./own-sheets";
import { splitBlocks, withFirstCell } from "./sheet-parts";

export interface Output {
  /** Such as `flows`. What was last written for the same purpose, in the same place, is cleared. */
  readonly purpose: string;
  /** The cells that `values` fill. Without a range there is nothing to write, and the last output is only cleared. */
  readonly range?: RangeAddress;
  readonly values: readonly (readonly WritableValue[])[];
}

export interface UserRangeOptions extends Task {
  readonly words: Wording;
  /** The problem's own cells, which are never written. */
  readonly inputs: readonly RangeAddress[];
  /** Where results are pointed. An output with nothing to write clears its last figures only there. */
  readonly targets: readonly RangeAddress[];
  readonly mayReplace: (ranges: readonly RangeAddress[]) => Promise<boolean>;
}

interface Change extends Output {
  /** The keys of the earlier outputs in this place. */
  readonly replaces: readonly string[];
  /** Those of them that are still as we left them. */
  readonly ours: readonly RangeAddress[];
  readonly theirs: readonly RangeAddress[];
}

/** Checks and asks, and changes nothing. Resolves to the way to write all of the outputs, unless the user says no. */
export async function prepareUserRanges(
  workbook: Workbook,
  outputs: readonly Output[],
  options: UserRangeOptions,
): Promise<(() => Promise<void>) | undefined> {
  checkPlacement(outputs, options.inputs);
  const [sheets, written] = await Promise.all([workbook.listSheets(), readWritten(workbook)]);
  const onOurs = outputs.find(({ range }) => range && isOwnSheet(written, range.sheet))?.range;
  if (onOurs) {
    throw new UserError(
      say`Lanewise writes the sheet “${onOurs.sheet}” afresh each time. Choose cells on a sheet of your own for the results.`,
    );
  }
  const [changes] = await Promise.all([
    Promise.all(outputs.map((output) => planChange(workbook, output, written, options))),
    ...outputs.map((output) => refuseIfMerged(workbook, output)),
  ]);
  for (const range of changes.flatMap(({ range, ours, theirs }) => [range, ...ours, ...theirs])) {
    if (range) refuseIfProtected(sheets.find(({ name }) => sameSheet(name, range.sheet)));
  }
  const theirs = changes.flatMap((change) => change.theirs);
  if (theirs.length > 0 && !(await options.mayReplace(theirs))) return undefined;

  return async () => {
    for (const range of changes.flatMap(({ ours, theirs }) => [...ours, ...theirs])) await clear(workbook, range);
    for (const key of changes.flatMap(({ replaces }) => replaces))
      if (isLeftBehind(key)) await noteWritten(workbook, key, undefined);
    for (const { purpose, range, values, replaces } of changes) {
      if (purpose in written && !replaces.includes(purpose)) await leaveBehind(workbook, purpose);
      await noteWritten(workbook, purpose, range && { range, cells: await fill(workbook, range, values, options) });
    }
  };
}

/** Resolves to the fingerprint. Of values that take several writes, the first goes in last, and a warning holds its place. */
async function fill(
  workbook: Workbook,
  { sheet, row, column }: RangeAddress,
  values: Output["values"],
  { words, signal, onProgress }: UserRangeOptions,
): Promise<string> {
  const parts = splitBlocks([{ row, column, values }]).flat();
  const unfinished = words(say`Lanewise has not finished writing these cells. Do not use their figures.`);
  const fingerprint = new CellsFingerprint();
  for (const [index, part] of parts.entries()) {
    if (index > 0) signal?.throwIfAborted();
    await workbook.writeValues(sheet, [index === 0 && parts.length > 1 ? withFirstCell(part, unfinished) : part]);
    fingerprint.add(part.row - row, 0, part.values);
    onProgress?.((index + 1) / parts.length);
  }
  if (parts.length > 1) await workbook.writeValues(sheet, [{ row, column, values: [[values[0][0]]] }]);
  return fingerprint.toString();
}

function checkPlacement(outputs: readonly Output[], inputs: readonly RangeAddress[]): void {
  const ranges = outputs.flatMap(({ range }) => (range ? [range] : []));
  for (const [index, range] of ranges.entries()) {
    const where = formatRange(range);
    if (range.row + range.rows > MAX_ROWS || range.column + range.columns > MAX_COLUMNS) {
      const start = formatRange({ ...range, rows: 1, columns: 1 });
      throw new UserError(
        say`The results do not fit between ${start} and the edge of the sheet. Choose another cell for them.`,
      );
    }
    const input = inputs.map((other) => intersect(range, other)).find(Boolean);
    if (input) {
      throw new UserError(
        say`Results in ${where} would cover your inputs in ${formatRange(input)}. Choose other cells for them.`,
      );
    }
    const other = ranges.slice(0, index).find((earlier) => intersect(range, earlier));
    if (other)
      throw new UserError(say`The results in ${formatRange(other)} and ${where} would overlap. Move one of them.`);
  }
}

/** A merged area shows only its first cell. Plan cells may be merged, as long as no figure would be hidden. */
async function refuseIfMerged(workbook: Workbook, { range, values }: Output): Promise<void> {
  if (!range) return;
  for (const area of (await workbook.readMarks(range)).merged) {
    const merged = { ...area, sheet: range.sheet };
    const { row, column, rows, columns } = intersect(merged, range) as RangeAddress;
    const hidesFigure = values
      .slice(row - range.row, row - range.row + rows)
      .some((cells, down) =>
        cells
          .slice(column - range.column, column - range.column + columns)
          .some((value, across) => value !== null && (row + down > area.row || column + across > area.column)),
      );
    if (!hidesFigure) continue;
    throw new UserError(
      say`Results in ${formatRange(range)} would be hidden by the merged cells ${formatRange(merged)}. Unmerge them, or choose other cells for the results.`,
    );
  }
}

async function planChange(
  workbook: Workbook,
  output: Output,
  written: Written,
  { inputs, targets }: UserRangeOptions,
): Promise<Change> {
  const place = output.range ? [output.range] : targets;
  const earlier = Object.entries(written).filter(
    ([key, { range }]) => purposeOf(key) === output.purpose && place.some((other) => intersect(other, range)),
  );
  const [ours, changed]: RangeAddress[][] = [[], []];
  for (const [, entry] of earlier) {
    // Cells that have since become inputs are the user's, whoever wrote them.
    if (inputs.some((input) => intersect(input, entry.range))) continue;
    // A changed output holds stale figures as well as the user's: all of it goes, or none.
    ((await isIntact(workbook, entry)) ? ours : changed).push(entry.range);
  }
  let fresh = output.range ? [output.range] : [];
  for (const hole of [...ours, ...changed]) fresh = fresh.flatMap((range) => subtract(range, hole));
  const used = await Promise.all([...changed, ...fresh].map((range) => workbook.usedRangeWithin(range)));
  return { ...output, replaces: earlier.map(([key]) => key), ours, theirs: used.flatMap((range) => range ?? []) };
}

/** The rectangles that make up `range` outside `hole`. */
export function subtract(range: RangeAddress, hole: RangeAddress): RangeAddress[] {
  const shared = intersect(range, hole);
  if (!shared) return [range];
  const below = shared.row + shared.rows;
  const right = shared.column + shared.columns;
  return [
    { ...range, rows: shared.row - range.row },
    { ...range, row: below, rows: range.row + range.rows - below },
    { ...shared, column: range.column, columns: shared.column - range.column },
    { ...shared, column: right, columns: range.column + range.columns - right },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}

async function clear(workbook: Workbook, range: RangeAddress): Promise<void> {
  for (const { row, column, rows, columns } of rowBands(range, BAND_CELLS)) {
    const blank = new Array<null>(columns).fill(null);
    await workbook.writeValues(range.sheet, [{ row, column, values: new Array<null[]>(rows).fill(blank) }]);
  }
}
