/** @jest-environment jsdom */
import type { WorkbookChange } from "../../../src/workbook/workbook";
import { at, until } from "../../../src/hosts/contract";
import { testContract, useExcel } from "./contract-suite";

const subject = useExcel("1.7");

describe("the workbook contract at ExcelApi 1.7", () => testContract(subject));

test("office.js refuses a call above the requirement set, so these tests would catch one", async () => {
  const tooNew = Excel.run(async (context) => context.workbook.worksheets.getItem("Sheet1").autoFilter.remove());
  await expect(tooNew).rejects.toMatchObject({ code: "ApiNotFound" });
});

test("a watcher hears from a sheet that was added later, though the user was typing in it at once", async () => {
  const { excel, workbook } = subject;
  const changes: WorkbookChange[] = [];
  await workbook.watch((change) => changes.push(change));
  const syncs = excel.syncs.length;
  excel.editing = true;
  excel.addSheet("Later");
  await until(() => excel.syncs.length > syncs);
  excel.editing = false;
  await until(() => changes.length === 1);
  excel.edit("Later!B2", 5);
  await until(() => changes.length === 2);
  expect(changes).toEqual([{}, { range: at("Later!B2") }]);
});

test("writes are said to clear the undo list, and filtered rows count as hidden", async () => {
  const { excel, workbook } = subject;
  excel.filterOutRows("2:3");
  expect(workbook.undo).toBe("clearsList");
  expect((await workbook.readMarks(at("Sheet1!A1:C9"))).hiddenRows).toEqual([{ first: 1, count: 2 }]);
});
