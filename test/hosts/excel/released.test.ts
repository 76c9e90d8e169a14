/** @jest-environment jsdom */
import { openInExcel } from "./open-in-excel";
import { ExcelWorkbook } from "../../../src/hosts/excel/excel-workbook";
import { Session } from "../../../src/workflow/session/session";
import { startInProcess } from "../../workflow/in-process-engine";
import { recordsOf, RELEASED, saveOne } from "../released";
import { useExcel } from "./contract-suite";

const subject = useExcel("1.15");

describe.each(RELEASED)("$name", ({ name, bytes, settings, records }) => {
  test.each(["the copy of the add-in that saved it", "another copy"])(
    "opens whole in %s, and after that in any",
    async (copy) => {
      const { book } = subject.excel;
      const workbook = await openInExcel(subject.excel, name, bytes);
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
    const session = new Session({
      workbook: await openInExcel(subject.excel, name, bytes),
      startEngine: startInProcess,
      wording: {},
    });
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
  const workbook = await openInExcel(subject.excel, name, bytes);
  const before = subject.excel.names;
  expect(await recordsOf(workbook)).toEqual([undefined, undefined, undefined]);
  await saveOne(workbook, [{}]);
  expect(subject.excel.names).toEqual(before);
});
