import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { RangeAddress } from "../../workbook/address";
import { type DefinedName, isOwnName, type SheetInfo, type TableInfo, type Workbook } from "../../workbook/workbook";
import { openSolverNames } from "./open-solver";
import { takeSnapshot } from "./sample";
import type { Snapshot } from "./snapshot";

/** A workbook for the length of one detection or reading: nothing is fetched from the host twice. */
export class Book {
  private readonly snapshots = new Map<SheetInfo, Snapshot>();
  /** By their names in lower case. */
  private readonly byName: ReadonlyMap<string, SheetInfo>;

  private constructor(
    readonly workbook: Workbook,
    readonly sheets: readonly SheetInfo[],
    readonly names: readonly DefinedName[],
    readonly tables: readonly TableInfo[],
  ) {
    this.byName = new Map(sheets.map((info) => [info.name.toLowerCase(), info]));
  }

  static async open(workbook: Workbook): Promise<Book> {
    const [sheets, names, tables] = await Promise.all([
      workbook.listSheets(),
      workbook.listNames(),
      workbook.listTables(),
    ]);
    // The hidden names that hold a saved set-up say nothing about the sheets.
    const theirs = names.filter(({ name }) => !isOwnName(name));
    return new Book(workbook, sheets, [...theirs, ...(await openSolverNames(workbook, sheets, names))], tables);
  }

  has(sheet: string): boolean {
    return this.byName.has(sheet.toLowerCase());
  }

  info(sheet: string): SheetInfo {
    const info = this.byName.get(sheet.toLowerCase());
    if (!info)
      throw new UserError(say`There is no sheet called “${sheet}”. Check the name, or choose the range again.`);
    return info;
  }

  async load(sheet: string, known?: readonly RangeAddress[]): Promise<Snapshot> {
    const info = this.info(sheet);
    const snapshot = this.snapshots.get(info) ?? (await takeSnapshot(this.workbook, info, known));
    this.snapshots.set(info, snapshot);
    return snapshot;
  }

  /** The sheet, if `load` has fetched it. */
  loaded(sheet: string): Snapshot | undefined {
    const info = this.byName.get(sheet.toLowerCase());
    return info && this.snapshots.get(info);
  }

  /** A sheet that is known to have been fetched. */
  get(sheet: string): Snapshot {
    const snapshot = this.loaded(sheet);
    if (!snapshot) throw new Error(`The sheet ${sheet} has not been loaded.`);
    return snapshot;
  }

  allLoaded(): Snapshot[] {
    return [...this.snapshots.values()];
  }
}
