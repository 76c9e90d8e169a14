/** Hides Lanewise's own output from reading, so that a result never changes what is read, or draws a warning. */
import { followsFormulas } from "../reading/formulas/solver-setup";
import { sameRange } from "../reading/ranges";
import { type ReadOptions, readProblem } from "../reading/read";
import type { Reading } from "../reading/reading";
import { rangesOf, type Setup } from "../reading/setup";
import { cellCount, intersect, sameSheet, type RangeAddress } from "../workbook/address";
import { overlay } from "../workbook/overlay";
import type { SheetInfo, Workbook } from "../workbook/workbook";
import { functionCells } from "./function-cells";
import { anchors } from "./setup/same-problem";
import { loadSetup } from "./storage/saved-setup";
import { isIntact, isOwnSheet, purposeOf, readWritten } from "./storage/written";

/** A larger sheet is only sampled, and is not searched for worksheet functions. */
const MOST_CELLS_SEARCHED = 40_000;

/** For one detection or reading: our results are blank in it, unless they reach into a range to `keep`. */
export function withoutResults(workbook: Workbook, keep: readonly RangeAddress[] = []): Workbook {
  const own = new OwnCells(workbook);
  async function blanked<Cell>(range: RangeAddress, read: Promise<(Cell | null)[][]>): Promise<(Cell | null)[][]> {
    const [rows, ours] = await Promise.all([read, own.on(range.sheet)]);
    const parts = ours.flatMap((cells) =>
      keep.some((kept) => intersect(kept, cells)) ? [] : (intersect(cells, range) ?? []),
    );
    const copy = parts.length > 0 ? rows.map((row) => [...row]) : rows;
    for (const part of parts) {
      const [top, left] = [part.row - range.row, part.column - range.column];
      for (const row of copy.slice(top, top + part.rows)) row.fill(null, left, left + part.columns);
    }
    return copy;
  }
  return overlay(workbook, {
    listSheets: () => sheetsAsBefore(workbook),
    readValues: (range) => blanked(range, workbook.readValues(range)),
    readFormulas: (range) => blanked(range, own.readFormulas(range)),
  });
}

/** Reads the problem of a set-up, in a workbook that may hold our results. */
export async function readInputs(workbook: Workbook, setup: Setup, task?: ReadOptions): Promise<Reading> {
  if (!followsFormulas(setup)) return readProblem(withoutResults(workbook, rangesOf(setup)), setup, task);
  // A model's formulas may lead to any cell, so none is hidden from it.
  const reading = await readProblem(workbook, setup, task);
  const own = new OwnCells(workbook);
  const isAboutOurs = await Promise.all(
    reading.findings.map(async ({ ignored, cell }) =>
      ignored && cell ? (await own.on(cell.sheet)).some((cells) => sameRange(intersect(cells, cell), cell)) : false,
    ),
  );
  return { ...reading, findings: reading.findings.filter((_, index) => !isAboutOurs[index]) };
}

/** A solve leaves the user on its result sheet. The sheet they were working on is that of the problem. */
async function sheetsAsBefore(workbook: Workbook): Promise<SheetInfo[]> {
  const [sheets, written, saved] = await Promise.all([
    workbook.listSheets(),
    readWritten(workbook),
    loadSetup(workbook),
  ]);
  const before = saved.state === "saved" ? anchors(saved.setup).at(0)?.sheet : undefined;
  if (before === undefined || !sheets.some(({ name, active }) => active && isOwnSheet(written, name))) return sheets;
  return sheets.map((sheet) => ({ ...sheet, active: sameSheet(sheet.name, before) }));
}

/** What stands on the user's sheets just as Lanewise left it. Their own plan cells are theirs, whoever filled them. */
class OwnCells {
  private readonly bySheet = new Map<string, Promise<RangeAddress[]>>();
  private readonly formulas: { range: RangeAddress; read: Promise<(string | null)[][]> }[] = [];
  private sheets?: Promise<SheetInfo[]>;

  constructor(private readonly workbook: Workbook) {}

  on(sheet: string): Promise<RangeAddress[]> {
    const found =
      this.bySheet.get(sheet) ?? Promise.all([this.written(sheet), this.spilt(sheet)]).then((all) => all.flat());
    this.bySheet.set(sheet, found);
    return found;
  }

  /** Reading asks for all of a small sheet's formulas too, and they are fetched once. */
  readFormulas(range: RangeAddress): Promise<(string | null)[][]> {
    const known = this.formulas.find((other) => sameRange(other.range, range));
    const read = known?.read ?? this.workbook.readFormulas(range);
    if (!this.formulas.some((other) => other.range.sheet === range.sheet)) this.formulas.push({ range, read });
    return read;
  }

  private async written(sheet: string): Promise<RangeAddress[]> {
    const entries = Object.entries(await readWritten(this.workbook)).flatMap(([key, entry]) =>
      entry.wholeSheet || purposeOf(key).startsWith("decisions") || !sameSheet(entry.range.sheet, sheet) ? [] : [entry],
    );
    const intact = await Promise.all(entries.map((entry) => isIntact(this.workbook, entry)));
    return entries.filter((_, index) => intact[index]).map(({ range }) => range);
  }

  private async spilt(sheet: string): Promise<RangeAddress[]> {
    const used = (await (this.sheets ??= this.workbook.listSheets())).find(({ name }) => sameSheet(name, sheet))?.used;
    if (!used || cellCount(used) > MOST_CELLS_SEARCHED) return [];
    return functionCells(this.workbook, used, await this.readFormulas(used));
  }
}
