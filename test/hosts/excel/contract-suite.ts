import { ExcelWorkbook } from "../../../src/hosts/excel/excel-workbook";
import { formatRange, overlap, quoteSheet } from "../../../src/workbook/address";
import { loadOfficeJs } from "../../simulated-excel/connect";
import type { SimulatedExcel } from "../../simulated-excel/simulated-excel";
import { CASES, type ContractCase, type Seed, type User, USER_CASES } from "../../../src/hosts/contract";

function sow(excel: SimulatedExcel, { sheets, names = [], tables = [] }: Seed): void {
  excel.renameSheet("Sheet1", sheets[0].name);
  for (const {
    name,
    rows = [],
    formats = {},
    hidden = false,
    protected: locked = false,
    marks = {},
    objects = [],
  } of sheets) {
    excel.setCells(`${quoteSheet(name)}!A1`, rows);
    for (const [area, format] of Object.entries(formats)) excel.setNumberFormat(`${quoteSheet(name)}!${area}`, format);
    const each = (kind, mark) => marks[kind]?.forEach((area) => mark(`${quoteSheet(name)}!${area}`));
    each("merged", (area) => excel.merge(area));
    each("struck", (area) => excel.strikeThrough(area));
    each("hiddenColumns", (area) => excel.hideColumns(area));
    each("filters", (area) => excel.addFilter(area));
    each("hiddenRows", (area) => {
      const { sheet, area: rows } = excel.book.place(area);
      if (sheet.filter && overlap(sheet.filter, rows)) excel.filterOutRows(area);
      else excel.hideRows(area);
    });
    if (objects.includes("chart")) excel.addChart(name);
    if (objects.includes("pivotTable")) excel.sheet(name).pivotTables.push("PivotTable1");
    Object.assign(excel.sheet(name), { visibility: hidden ? "Hidden" : "Visible", protected: locked });
  }
  for (const { name, formula, ...options } of names) excel.defineName(name, formula, options);
  for (const { name, range, ...options } of tables) excel.addTable(name, formatRange(range), options);
}

function userOf(excel: SimulatedExcel): User {
  const rows = (sheet: string, first: number, count: number): string =>
    `${quoteSheet(sheet)}!${first + 1}:${first + count}`;
  return {
    edit: (cell, value) => excel.edit(formatRange(cell), value),
    insertRows: (...place) => excel.insertRows(rows(...place)),
    deleteRows: (...place) => excel.deleteRows(rows(...place)),
    renameSheet: (name, newName) => excel.renameSheet(name, newName),
  };
}

interface Subject {
  excel: SimulatedExcel;
  workbook: ExcelWorkbook;
}

/** Gives each test of the file a new workbook behind Microsoft's office.js, and fails it on a call that is not simulated. */
export function useExcel(excelApi: string): Subject {
  const subject = {} as Subject;
  let newExcel: () => SimulatedExcel;
  beforeAll(async () => {
    newExcel = await loadOfficeJs({ excelApi });
  });
  beforeEach(() => {
    Object.assign(subject, { excel: newExcel(), workbook: new ExcelWorkbook() });
  });
  afterEach(() => expect(subject.excel.faults).toEqual([]));
  return subject;
}

export function testContract(subject: Subject, more: readonly ContractCase[] = []): void {
  test.each([...CASES, ...USER_CASES, ...more])("$name", async (contractCase) => {
    sow(subject.excel, contractCase.seed);
    await contractCase.run(subject.workbook, expect, userOf(subject.excel));
  });
}
