import { type Area, around, cellCount, formatRange, overlap, type RangeAddress, sameSheet } from "./address";
import { overlay } from "./overlay";
import type { SheetInfo, Workbook } from "./workbook";

/** A sheet of up to this many cells is fetched whole. */
const SMALL_SHEET = 5000;

type Read = "readValues" | "readFormulas" | "readNumberFormats";

/**
 * A workbook for the length of one reading, which spares a distant host its round trips. It asks nothing twice, and
 * when asked about a small sheet it fetches all of that sheet. It misses later edits, so do not keep it. Once it has
 * been asked to change anything, it passes everything on.
 */
export function remembering(host: Workbook, settings: readonly string[] = []): Workbook {
  const answers = new Map<string, Promise<unknown>>();
  let changed = false;

  function once<Answer>(question: string, ask: () => Promise<Answer>): Promise<Answer> {
    if (changed) return ask();
    if (!answers.has(question)) answers.set(question, ask());
    return answers.get(question) as Promise<Answer>;
  }

  const whole = <Cell>(read: Read, used: RangeAddress): Promise<Cell[][]> =>
    once<unknown>(`${read} ${used.sheet}`, () => host[read](used)) as Promise<Cell[][]>;

  /** The used range of a small sheet, whose fetching has then begun. */
  async function fetched(name: string): Promise<RangeAddress | undefined> {
    const sheets: SheetInfo[] = changed ? [] : await self.listSheets();
    const used = sheets.find((sheet) => sameSheet(sheet.name, name))?.used;
    if (!used || cellCount(used) > SMALL_SHEET) return undefined;
    begin([
      whole("readValues", used),
      whole("readFormulas", used),
      whole("readNumberFormats", used),
      self.readMarks(used),
    ]);
    return used;
  }

  async function readPart<Cell>(read: Read, range: RangeAddress, blank?: Cell): Promise<Cell[][]> {
    const used = await fetched(range.sheet);
    // Only a cell's format is unknown outside the used range.
    const known = used && (blank !== undefined || cellCount(around(used, range)) === cellCount(used));
    if (!known) return host[read](range) as Promise<Cell[][]>;
    const cells = await whole<Cell>(read, used);
    return Array.from({ length: range.rows }, (_, down) => {
      const line = cells[range.row + down - used.row] as Cell[] | undefined;
      return Array.from(
        { length: range.columns },
        (_, across) => line?.[range.column + across - used.column] ?? (blank as Cell),
      );
    });
  }

  async function usedRangeWithin(range: RangeAddress): Promise<RangeAddress | undefined> {
    const used = await fetched(range.sheet);
    if (!used) return host.usedRangeWithin(range);
    const part = overlap(used, range);
    if (!part) return undefined;
    const [values, formulas] = await Promise.all([
      self.readValues({ ...used, ...part }),
      self.readFormulas({ ...used, ...part }),
    ]);
    const filled = values.flatMap((cells, down) =>
      cells.flatMap((value, across): Area[] =>
        (value ?? formulas[down][across]) === null
          ? []
          : [{ row: part.row + down, column: part.column + across, rows: 1, columns: 1 }],
      ),
    );
    return filled.length > 0 ? { sheet: used.sheet, ...filled.reduce((all, cell) => around(all, cell)) } : undefined;
  }

  const changing =
    <Call extends unknown[]>(change: (...call: Call) => Promise<void>) =>
    (...call: Call): Promise<void> => {
      changed = true;
      return change(...call);
    };

  const self: Workbook = overlay(host, {
    listSheets: () => once("sheets", () => host.listSheets()),
    listNames: (scope) => once(`names ${scope}`, () => host.listNames(scope)),
    listTables: () => once("tables", () => host.listTables()),
    readSetting: (key) => once(`setting ${key}`, () => host.readSetting(key)),
    readMarks: (range) => once(`marks ${formatRange(range)}`, () => host.readMarks(range)),
    listUserObjects: (sheet) => once(`objects ${sheet}`, () => host.listUserObjects(sheet)),
    usedRangeWithin,
    readValues: (range) => readPart("readValues", range, null),
    readFormulas: (range) => readPart("readFormulas", range, null),
    readNumberFormats: (range) => readPart<string>("readNumberFormats", range),
    addSheet: changing(host.addSheet.bind(host)),
    clearSheet: changing(host.clearSheet.bind(host)),
    writeValues: changing(host.writeValues.bind(host)),
    decorate: changing(host.decorate.bind(host)),
    setNames: changing(host.setNames.bind(host)),
    writeSetting: changing(host.writeSetting.bind(host)),
  });
  begin([
    self.listSheets(),
    self.listNames(),
    self.listNames("workbook"),
    self.listTables(),
    ...settings.map((key) => self.readSetting(key)),
  ]);
  return self;
}

/** A failure is met by whoever asks for the answer. */
function begin(questions: readonly Promise<unknown>[]): void {
  void Promise.allSettled(questions);
}
