/** Keeps the titles of our sheets true to the inputs: one that was made from other inputs says so. */
import { PALETTE } from "../../reporting/palette";
import { say } from "../../text/message";
import type { Wording } from "../../text/wording";
import { sameSheet } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { answers, noteWritten, readWritten, type Basis, type WrittenEntry } from "../storage/written";

type Titles = NonNullable<WrittenEntry["titles"]>;

export function titlesFor(current: string, words: Wording): Titles {
  return {
    current,
    outOfDate: words(say`${current}: OUT OF DATE. The inputs have changed; do not rely on this sheet.`),
  };
}

/** Marks each sheet that does not answer `now`, and unmarks each that does again. Without `now`, none does. */
export async function markOutOfDate(workbook: Workbook, now: Basis | undefined, words: Wording): Promise<void> {
  const entries = Object.entries(await readWritten(workbook)).filter(([, { wholeSheet }]) => wholeSheet);
  if (entries.length === 0) return;
  const [sheets, ...corners] = await Promise.all([
    workbook.listSheets(),
    ...entries.map(([, { range }]) => workbook.readValues(range)),
  ]);
  const changes = entries.flatMap(([purpose, entry], index) => {
    const shown = corners[index][0][0];
    const titles = entry.titles ?? titlesOfVersion1(entry, shown, words);
    const outOfDate = !answers(entry, now);
    // A title that the user has typed over is theirs.
    if (!titles || shown !== (outOfDate ? titles.current : titles.outOfDate)) return [];
    if (sheets.find(({ name }) => sameSheet(name, entry.range.sheet))?.protected) return [];
    return [{ purpose, entry, titles, outOfDate }];
  });
  if (changes.length === 0) return;
  await workbook.inOneUndoStep(async () => {
    for (const { purpose, entry, titles, outOfDate } of changes) {
      const { sheet, ...area } = entry.range;
      if (!entry.titles) await noteWritten(workbook, purpose, { ...entry, titles });
      await workbook.writeValues(sheet, [{ ...area, values: [[outOfDate ? titles.outOfDate : titles.current]] }]);
      const style = { color: outOfDate ? PALETTE.alert : PALETTE.accent };
      await workbook.decorate(sheet, { formats: [{ area, style }], columnWidths: [], charts: [] });
    }
  });
}

/** For a sheet that is out of date for a reason of its own, as a comparison is once its scenarios have changed. */
export async function expire(workbook: Workbook, purpose: string): Promise<void> {
  const entry = (await readWritten(workbook))[purpose];
  if (entry?.problem !== undefined) await noteWritten(workbook, purpose, { ...entry, problem: undefined });
}

/** Version 1 stored no titles. An unfinished sheet answers no problem, and already says so. */
function titlesOfVersion1({ problem }: WrittenEntry, shown: unknown, words: Wording): Titles | undefined {
  const isTitle = problem !== undefined && typeof shown === "string" && shown.startsWith("Lanewise");
  return isTitle ? titlesFor(shown, words) : undefined;
}
