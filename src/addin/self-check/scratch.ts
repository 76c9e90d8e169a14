/**
 * A workbook within the user's. Its sheets, names, tables and settings carry a mark that it hides, and it sees nothing
 * without that mark. So the check can neither change nor report anything of the user's.
 */
import { inWorkbook } from "../../hosts/excel/batch";
import { ExcelWorkbook } from "../../hosts/excel/excel-workbook";
import { quoteSheet, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";

const SHEET_MARK = " ~lwcheck";
const SETTLE_MS = 300;
const NAME_MARK = "LanewiseCheck.";

export const scratchSheet = (name: string): string => name + SHEET_MARK;
export const scratchName = (name: string): string => NAME_MARK + name;
export const scratchFormula = (formula: string): string =>
  formula.replace(/\w+(?=!)/g, (sheet) => quoteSheet(scratchSheet(sheet)));

const isScratchSheet = (name: string): boolean => name.endsWith(SHEET_MARK);
const isScratchName = (name: string): boolean => name.startsWith(NAME_MARK);
const plainSheet = (name: string): string => name.replace(SHEET_MARK, "");
const plainFormula = (formula: string): string =>
  formula.replace(/'((?:[^']|'')+)'/g, (_, sheet: string) => quoteSheet(plainSheet(sheet.replaceAll("''", "'"))));
const marked = (range: RangeAddress): RangeAddress => ({ ...range, sheet: scratchSheet(range.sheet) });
const plain = (range: RangeAddress): RangeAddress => ({ ...range, sheet: plainSheet(range.sheet) });

export interface Scratch {
  readonly workbook: Workbook;
  /** Takes away all that has the mark, even from an earlier check that was cut short. */
  remove(): Promise<void>;
}

export function openScratch(): Scratch {
  const real = new ExcelWorkbook();
  const keys = new Set<string>();
  const workbook: Workbook = {
    undo: real.undo,
    inOneUndoStep: real.inOneUndoStep,
    inOrder: real.inOrder,
    listSheets: async () =>
      (await real.listSheets())
        .filter(({ name }) => isScratchSheet(name))
        .map((sheet) => ({ ...sheet, name: plainSheet(sheet.name), used: sheet.used && plain(sheet.used) })),
    listNames: async (scope) =>
      (await real.listNames(scope))
        .filter(({ name }) => isScratchName(name))
        .map(({ name, sheet, formula, hidden }) => ({
          name: name.slice(NAME_MARK.length),
          sheet: sheet && plainSheet(sheet),
          formula: plainFormula(formula),
          hidden,
        })),
    listTables: async () =>
      (await real.listTables())
        .filter(({ range }) => isScratchSheet(range.sheet))
        .map((table) => ({ ...table, name: table.name.replace(NAME_MARK, ""), range: plain(table.range) })),
    usedRangeWithin: (range) => real.usedRangeWithin(marked(range)).then((used) => used && plain(used)),
    readValues: (range) => real.readValues(marked(range)),
    readFormulas: (range) => real.readFormulas(marked(range)),
    readNumberFormats: (range) => real.readNumberFormats(marked(range)),
    readMarks: (range) => real.readMarks(marked(range)),
    listUserObjects: (sheet) => real.listUserObjects(scratchSheet(sheet)),
    addSheet: (sheet) => real.addSheet(scratchSheet(sheet)),
    clearSheet: (sheet) => real.clearSheet(scratchSheet(sheet)),
    writeValues: (sheet, blocks, options) => real.writeValues(scratchSheet(sheet), blocks, options),
    decorate: (sheet, decoration, options) => real.decorate(scratchSheet(sheet), decoration, options),
    setNames: (names) =>
      real.setNames(
        Object.fromEntries(Object.entries(names).map(([name, range]) => [scratchName(name), range && marked(range)])),
      ),
    readSetting: (key) => real.readSetting(scratchName(key)),
    writeSetting(key, value) {
      keys.add(scratchName(key));
      return real.writeSetting(scratchName(key), value);
    },
    async readSelection() {
      const range = await real.readSelection();
      if (!isScratchSheet(range.sheet)) throw new Error("The selection is on a sheet of the user's.");
      return plain(range);
    },
    select: (range) => real.select(marked(range)),
    async watch(listener) {
      // The events of setting a case up come late, and are none of its business.
      await new Promise((resume) => setTimeout(resume, SETTLE_MS));
      return real.watch(({ range }) => {
        if (!range || isScratchSheet(range.sheet)) listener({ range: range && plain(range) });
      });
    },
  };
  async function remove(): Promise<void> {
    await removeSheetsAndNames();
    await real.inOrder([...keys].map((key) => () => real.removeSetting(key)));
  }
  return { workbook, remove };
}

function removeSheetsAndNames(): Promise<void> {
  return inWorkbook(async (context) => {
    const [sheets, names] = [context.workbook.worksheets.load("id,name"), context.workbook.names.load("name")];
    await context.sync();
    for (const name of names.items) if (isScratchName(name.name)) name.delete();
    for (const sheet of sheets.items) if (isScratchSheet(sheet.name)) sheet.delete();
    await context.sync();
  });
}
