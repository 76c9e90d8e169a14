/** @jest-environment jsdom */
import type { WorkbookChange } from "../../../src/workbook/workbook";
import { MARK_CASES, until } from "../../../src/hosts/contract";
import { testContract, useExcel } from "./contract-suite";

const subject = useExcel("1.20");

describe("the workbook contract at ExcelApi 1.20", () => testContract(subject, MARK_CASES));

test("a watcher is told of a recalculation, which edits no cell", async () => {
  const changes: WorkbookChange[] = [];
  await subject.workbook.watch((change) => changes.push(change));
  subject.excel.recalculate("Sheet1");
  await until(() => changes.length > 0);
  expect(changes).toEqual([{}]);
});
