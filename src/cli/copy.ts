import type { MemoryWorkbook } from "../hosts/file/memory-workbook";
import { hasMacros, saveWorkbook } from "../hosts/file/save";
import { firstFew, say, series, type Message } from "../text/message";
import { UserError } from "../text/user-error";
import type { Wording } from "../text/wording";
import type { SheetContent } from "../workbook/sheet-content";
import type { Basis } from "../workflow/storage/written";
import { markOutOfDate } from "../workflow/writing/out-of-date";
import { corner, writeOwnSheet } from "../workflow/writing/own-sheets";
import { splitSheet } from "../workflow/writing/sheet-parts";
import type { Output } from "./disk";
import type { ProgressLine } from "./progress";

const quoted = (name: string): Message => say`“${name}”`;

export interface ResultSheet {
  readonly purpose: string;
  readonly name: Message;
  readonly content: () => SheetContent | Promise<SheetContent>;
}

export interface Provenance {
  readonly words: Wording;
  /** What was solved, and the sheets that it was read from. */
  readonly basis: Basis;
  readonly from: readonly string[];
}

/** The copy of the workbook that --out asks for. */
export class Copy {
  constructor(
    private readonly workbook: MemoryWorkbook,
    private readonly output: Output,
    private readonly progress: ProgressLine,
  ) {
    if (output.extension === "xlsx" && hasMacros(workbook)) {
      throw new UserError(
        say`The workbook has macros, which ${output.name} would lose. Give --out a name that ends in .xlsm.`,
      );
    }
  }

  /** Resolves to what the user should be told about the copy. */
  async write(results: readonly ResultSheet[], { words, basis, from }: Provenance): Promise<Message[]> {
    const { workbook, output, progress } = this;
    const plain = workbook.sheets
      .filter(({ part, textOnly }) => part === undefined && !textOnly)
      .map(({ name }) => quoted(name));
    const sheets: string[] = [];
    for (const { purpose, name, content } of results) {
      const parts = splitSheet(await content());
      const onProgress = progress.stage(say`Writing…`);
      sheets.push(await writeOwnSheet(workbook, parts, { ...basis, words, from, purpose, name, onProgress }));
    }
    await markOutOfDate(workbook, basis, words);
    await workbook.select(corner(sheets[0]));
    await output.write(
      (await saveWorkbook(workbook, output.extension === "xlsm" ? "xlsm" : "xlsx", progress.stage(say`Saving…`))).bytes,
    );

    const wrote = say`Wrote ${output.name}, with the result on ${series(sheets.map(quoted))}.`;
    const lost = say`The copy has the values, formulas and number formats of ${firstFew(plain)}, but not their styles, charts or macros.`;
    return plain.length > 0 ? [wrote, lost] : [wrote];
  }
}
