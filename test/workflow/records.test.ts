/** @jest-environment jsdom */
import { ExcelWorkbook } from "../../src/hosts/excel/excel-workbook";
import { parseRange } from "../../src/workbook/address";
import { loadOptions } from "../../src/workflow/storage/options";
import { readRecord, writeRecord } from "../../src/workflow/storage/records";
import { loadSetup } from "../../src/workflow/storage/saved-setup";
import { readWritten } from "../../src/workflow/storage/written";
import { CellsFingerprint } from "../../src/workflow/fingerprint";
import { loadOfficeJs } from "../simulated-excel/connect";

let newExcel, excel, workbook;
beforeAll(async () => {
  newExcel = await loadOfficeJs();
});
beforeEach(() => {
  excel = newExcel();
  excel.addSheet("Plan");
  workbook = new ExcelWorkbook();
});

const record = { costs: parseRange("Plan!B2:E4"), lists: [{ amounts: parseRange("Plan!B5:E5"), sign: "atLeast" }] };

test("a record's ranges follow inserted rows and a renamed sheet", async () => {
  await writeRecord(workbook, "setup", record);
  excel.insertRows("Plan!3:4");
  excel.renameSheet("Plan", "Bob's rates");
  expect(await readRecord(workbook, "setup")).toEqual({
    value: {
      costs: parseRange("'Bob''s rates'!B2:E6"),
      lists: [{ amounts: parseRange("'Bob''s rates'!B7:E7"), sign: "atLeast" }],
    },
    lostRange: false,
  });
});

test("a deleted range is reported, and the rest is kept", async () => {
  await writeRecord(workbook, "setup", record);
  excel.deleteRows("Plan!5:5");
  expect(await readRecord(workbook, "setup")).toEqual({
    value: { costs: record.costs, lists: [{ sign: "atLeast" }] },
    lostRange: true,
  });
});

test("saving again leaves no unused names behind", async () => {
  await writeRecord(workbook, "setup", record);
  await writeRecord(workbook, "setup", { costs: parseRange("Plan!G1:H2") });
  expect(Object.values(excel.names)).toEqual(["=Plan!$G$1:$H$2"]);
});

test("a save that fails at any point leaves the old record or the new, never a mixture", async () => {
  const next = { costs: record.lists[0].amounts, lists: [{ amounts: parseRange("Plan!H1:H9") }] };
  let saved = false;
  for (let sync = 1; !saved; sync++) {
    await writeRecord(workbook, "setup", record);
    excel.failSync(sync, { times: Infinity });
    saved = await writeRecord(workbook, "setup", next).then(
      () => true,
      () => false,
    );
    excel.failSync(0, { times: 0 });
    expect([record, next]).toContainEqual((await readRecord(workbook, "setup")).value);
  }
});

test("a record from a later version is neither read nor overwritten", async () => {
  const later = '{"version":3,"value":{}}';
  await workbook.writeSetting("lanewise.setup", later);
  await expect(readRecord(workbook, "setup")).rejects.toThrow("newer version of Lanewise");
  await expect(writeRecord(workbook, "setup", record)).rejects.toThrow("newer version of Lanewise");
  expect(await workbook.readSetting("lanewise.setup")).toBe(later);
});

test("names that no record in sight uses are left alone", async () => {
  excel.defineName("_lanewise_setup_1", "=Plan!$B$2:$E$4", { hidden: true });
  await writeRecord(workbook, "setup", record);
  await writeRecord(workbook, "setup", {});
  expect(excel.names).toEqual({ _lanewise_setup_1: "=Plan!$B$2:$E$4" });
});

test("a damaged record counts as none", async () => {
  await workbook.writeSetting("lanewise.setup", '{"version":1,"val');
  expect(await loadSetup(workbook)).toEqual({ state: "none" });
});

// These literals are what workbooks hold. Every later release must go on reading them.
describe("format version 1", () => {
  beforeEach(() => {
    excel.defineName("_lanewise_setup_1", "=Plan!$B$2:$E$4", { hidden: true });
    excel.defineName("_lanewise_setup_2", "=Plan!$F$2:$F$4", { hidden: true });
    excel.defineName("_lanewise_options_1", "=Plan!$B$9", { hidden: true });
    excel.defineName("_lanewise_written_1", "=Plan!$A$1", { hidden: true });
  });

  test("the set-up", async () => {
    await workbook.writeSetting(
      "lanewise.setup",
      '{"version":1,"value":{"edited":true,"setup":{"direction":"maximize","tables":[' +
        '{"kind":"grid","sourcesIn":"rows","ranges":{"costs":{"$range":"_lanewise_setup_1"}}},' +
        '{"kind":"supply","sign":"exactly","ranges":{"amounts":{"$range":"_lanewise_setup_2"}}}]}}}',
    );
    expect(await loadSetup(workbook)).toEqual({
      state: "saved",
      edited: true,
      lostRange: false,
      setup: {
        direction: "maximize",
        tables: [
          { kind: "grid", sourcesIn: "rows", ranges: { costs: parseRange("Plan!B2:E4") } },
          { kind: "supply", sign: "exactly", ranges: { amounts: parseRange("Plan!F2:F4") } },
        ],
      },
    });
  });

  test("the options", async () => {
    await workbook.writeSetting(
      "lanewise.options",
      '{"version":1,"value":{"algorithm":"cost-scaling","epsilon":0.05,"live":true,"fillDecisions":true,"flows":{"$range":"_lanewise_options_1"}}}',
    );
    expect((await loadOptions(workbook)).options).toEqual({
      algorithm: "cost-scaling",
      epsilon: 0.05,
      live: true,
      fillDecisions: true,
      flows: parseRange("Plan!B9"),
    });
  });

  test("what was written", async () => {
    await workbook.writeSetting(
      "lanewise.written",
      '{"version":1,"value":{"plan":{"range":{"$range":"_lanewise_written_1"},"wholeSheet":true,"cells":"240862a6771fc33b"}}}',
    );
    const cells = new CellsFingerprint()
      .add(0, 0, [
        ["Lanewise plan", null],
        [7, 1 / 3],
      ])
      .toString();
    expect(await readWritten(workbook)).toEqual({ plan: { range: parseRange("Plan!A1"), wholeSheet: true, cells } });
  });
});
