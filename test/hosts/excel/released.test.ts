/** @jest-environment jsdom */
import "../../support/text-codecs";
import { settingsInFile } from "../../../src/addin/settings-in-file";
import { ExcelWorkbook } from "../../../src/hosts/excel/excel-workbook";
import { formatRange, quoteSheet } from "../../../src/workbook/address";
import { Session } from "../../../src/workflow/session/session";
import { startInProcess } from "../../workflow/in-process-engine";
import { open } from "../file/support";
import { recordsOf, RELEASED, saveOne } from "../released";
import { useExcel } from "./contract-suite";

const subject = useExcel("1.15");

/** Puts a file's cells and names in the simulated Excel, but none of its settings. */
async function openInExcel(name, bytes) {
  const { excel } = subject;
  const book = await open(name, bytes);
  excel.renameSheet("Sheet1", book.sheets[0].name);
  for (const sheet of book.sheets) {
    excel.setCells(`${quoteSheet(sheet.name)}!A1`, []);
    sheet.values.forEach((value, row, column) => {
      const formula = sheet.formulas.get(row, column);
      excel.setCells(formatRange({ sheet: sheet.name, row, column, rows: 1, columns: 1 }), [
        [formula ? { formula, value } : value],
      ]);
    });
  }
  for (const { name, formula, ...options } of await book.listNames()) excel.defineName(name, formula, options);
  return new ExcelWorkbook(settingsInFile);
}

describe.each(RELEASED)("$name", ({ name, bytes, settings, records }) => {
  test.each(["the copy of the add-in that saved it", "another copy"])(
    "opens whole in %s, and after that in any",
    async (copy) => {
      const { book } = subject.excel;
      const workbook = await openInExcel(name, bytes);
      if (copy === "another copy") book.file = bytes;
      else for (const key in settings) book.settings.set(key, settings[key]);
      expect(await recordsOf(workbook)).toEqual(records);

      await saveOne(workbook, records);
      expect([...book.settings.values()].filter((text) => text !== '{"version":2}')).toEqual([]);
      book.settings.clear();
      expect(await recordsOf(new ExcelWorkbook())).toEqual(records);
    },
  );

  test("is solved again without a question, on the sheet that version 1 wrote", async () => {
    const { excel } = subject;
    excel.book.file = bytes;
    const session = new Session({ workbook: await openInExcel(name, bytes), startEngine: startInProcess, wording: {} });
    const [sheets, before] = [excel.sheetNames, excel.sheetValues(records[2].plan.range.sheet).flat()];
    session.store.subscribe(() => session.store.get().question && session.cancel());
    await session.open();
    expect(await session.solve()).toBe(true);
    session.close();
    expect(before).toContainEqual(expect.closeTo(session.store.get().result.objective, 6));
    expect(excel.sheetNames).toEqual(sheets);
  });
});

test("where Excel will not give the file, the names of its records are kept for a copy that can read them", async () => {
  const [{ name, bytes }] = RELEASED;
  const workbook = await openInExcel(name, bytes);
  const before = subject.excel.names;
  expect(await recordsOf(workbook)).toEqual([undefined, undefined, undefined]);
  await saveOne(workbook, [{}]);
  expect(subject.excel.names).toEqual(before);
});
