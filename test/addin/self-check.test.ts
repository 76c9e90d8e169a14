/** @jest-environment jsdom */
import { checkExcel } from "../../src/addin/self-check/check-excel";
import { reportText } from "../../src/workbook/host-check";
import { useExcel } from "../hosts/excel/contract-suite";
import { Sheet } from "../simulated-excel/sheet";
import { startInProcess } from "../workflow/in-process-engine";

const subject = useExcel("1.20");
afterEach(() => jest.restoreAllMocks());

const failures = ({ checks }) => checks.filter(({ outcome }) => outcome !== "held");

test("everything holds in a German Excel that counts from 1904, and the workbook is left as it was", async () => {
  const { excel, workbook } = subject;
  excel.setCells("Plan!A1", [["Secret", 42]]);
  excel.defineName("Rates", "=Plan!$B$1");
  excel.addTable("Lanes", "Plan!A1:B2");
  excel.select("Plan!B1");
  await workbook.writeSetting("lanewise.setup", "Secret");
  Object.assign(excel.book, { countsFrom1904: true, notation: { german: true, r1c1: true } });
  const state = () => [
    excel.sheetNames,
    excel.names,
    excel.sheetValues("Plan"),
    excel.selection,
    [...excel.book.customXml],
    excel.book.tables.length,
  ];
  const before = state();

  const report = await checkExcel(startInProcess);
  expect(failures(report)).toEqual([]);
  expect(state()).toEqual(before);
  expect(reportText(report)).toMatch(/Host: Excel on PC\nVersion: 16\.0.*\nExcelApi: 1\.20\nLanguage: en-GB/);
}, 60_000);

test("an Excel that misbehaves is caught, and the report holds nothing of the user's", async () => {
  const { excel } = subject;
  excel.setCells("Secret!A1", [["Secret"]]);
  excel.defineName("Secret", "=Secret!$A$1");
  const { put } = Sheet.prototype;
  jest.spyOn(Sheet.prototype, "put").mockImplementation(function (row, column, cell) {
    put.call(this, row, column, cell === "007" ? 7 : cell);
  });
  jest.spyOn(excel.book, "formulaOf").mockReturnValue("=0");

  const report = await checkExcel(startInProcess);
  expect(failures(report).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["writes text as text, however it looks", "a name whose cells were deleted holds #REF!"]),
  );
  expect(failures(report).length).toBeLessThan(report.checks.length / 3);
  expect(reportText(report)).toMatch(/^FAIL writes text as text.*expected .*"007".*got .*,7,/m);
  expect(reportText(report)).not.toContain("Secret");
  expect(excel.sheetNames).toEqual(["Sheet1", "Secret"]);
}, 60_000);

test("a protected workbook is refused before anything is checked", async () => {
  subject.excel.book.structureProtected = true;
  await expect(checkExcel(startInProcess)).rejects.toThrow(/Protect Workbook/);
});
