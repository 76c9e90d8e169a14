/** @jest-environment jsdom */
import type { Chart } from "../../../src/workbook/sheet-content";
import type { WorkbookChange } from "../../../src/workbook/workbook";
import { at, refusalOf, until } from "../../../src/hosts/contract";
import { useExcel } from "./contract-suite";

const subject = useExcel("1.7");
beforeEach(() => subject.excel.renameSheet("Sheet1", "Plan"));

const table = <T>(rows: number, columns: number, valueAt: (row: number, column: number) => T): T[][] =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => valueAt(row, column)));
const write = (values: (string | number | null)[][]): Promise<void> =>
  subject.workbook.writeValues("Plan", [{ row: 0, column: 0, values }]);
const largest = (way: "request" | "response"): number => Math.max(...subject.excel.syncs.map((sync) => sync[way]));

describe("large ranges", () => {
  const fraction = (row: number, column: number): number => (row * 1000 + column + 1) / 7;

  test("numbers that need more than 5 MB are read in requests that are never refused", async () => {
    subject.excel.generate("A1:SF700", fraction);
    const values = await subject.workbook.readValues(at("A1:SF700"));
    expect(JSON.stringify(values) === JSON.stringify(table(700, 500, fraction))).toBe(true);
    expect(JSON.stringify(values).length).toBeGreaterThan(5e6);
    expect(largest("response")).toBeLessThan(5e6);
  });

  test("text that needs more than 5 MB is written in requests that are never refused", async () => {
    const values = table(2000, 2, (row, column) => `${row} ${column} ${"東".repeat(500)}`);
    await write(values);
    expect(subject.excel.values("A1:B2000")).toEqual(values);
    expect(largest("request")).toBeLessThan(5e6);
  });

  test("a read that is too large is split, between columns if need be", async () => {
    const long = (row: number, column: number): string => `${row} ${column} ${"a".repeat(400)}`;
    subject.excel.generate("A1:K3", long);
    subject.excel.maxPayloadBytes = 2500;
    expect(await subject.workbook.readValues(at("A1:K3"))).toEqual(table(3, 11, long));
  });

  test.each(["maxPayloadBytes", "unreliableAboveBytes"] as const)(
    "a write over %s is split, between columns if need be",
    async (limit) => {
      const values = table(3, 11, (row, column) => `${row} ${column} ${"a".repeat(400)}`);
      subject.excel[limit] = 3000;
      await subject.workbook.writeValues("Plan", [
        { row: 0, column: 0, values },
        { row: 5, column: 1, values },
      ]);
      expect([subject.excel.values("A1:K3"), subject.excel.values("B6:L8")]).toEqual([values, values]);
    },
  );

  test("whole rows and columns, for which Excel answers null, are read in full", async () => {
    subject.excel.setCells("XFD2", [[7]]);
    subject.excel.setCells("A1048576", [[8]]);
    const [row] = await subject.workbook.readValues(at("2:2"));
    const column = await subject.workbook.readValues(at("A:A"));
    expect([row.length, row.at(-1), column.length, column.at(-1)]).toEqual([16_384, 7, 1_048_576, [8]]);
  });

  test("a failure that persists is given up on, and explained", async () => {
    subject.excel.failSync(1, { times: Infinity });
    expect(await refusalOf(subject.workbook.readValues(at("A1:CV1000")))).toMatch(/could not finish.*GeneralException/);
    expect(subject.excel.syncs.length).toBeLessThan(25);
  });

  test("a read takes one round trip, a write of many blocks two, and Excel is left holding no ranges", async () => {
    await subject.workbook.readValues(at("A1:J100"));
    await subject.workbook.writeValues(
      "Plan",
      table(200, 1, (row) => ({ row: row * 2, column: 0, values: [[row]] })).flat(),
    );
    await subject.workbook.readSetting("lanewise");
    expect([subject.excel.syncs.length, subject.excel.heldReferences]).toEqual([1 + 2 + 1, 0]);
  });
});

describe("writing", () => {
  test("values land in their own rows when a filter hides some", async () => {
    subject.excel.filterOutRows("2:3");
    await write([[1], [2], [3], [4], [5]]);
    expect(subject.excel.values("A1:A5")).toEqual([[1], [2], [3], [4], [5]]);
  });

  test("and in their own columns when some of those are hidden too", async () => {
    subject.excel.filterOutRows("2:2");
    subject.excel.sheet("Plan").hiddenColumns.add(1);
    const values = table(3, 3, (row, column) => row * 3 + column);
    await write(values);
    expect(subject.excel.values("A1:C3")).toEqual(values);
  });

  test.each([NaN, Infinity, undefined])(
    "%s, which would leave an old result standing, stops the whole write",
    async (bad) => {
      await expect(write([[1, bad as number]])).rejects.toThrow(/A1:B1/);
      expect(subject.excel.sheetValues("Plan")).toEqual([]);
    },
  );

  test("styles and column widths reach the cells", async () => {
    const style = { bold: true, italic: true, size: 14, color: "#112233", fill: "#445566", underline: "#778899" };
    const formats = [{ area: at("A1:B2"), style: { ...style, align: "right" as const, wrap: true } }];
    await subject.workbook.decorate("Plan", { formats, columnWidths: [20, 8.43], charts: [] });
    const { underline, ...same } = style;
    // Excel's standard width of 8.43 characters is 48 points.
    const expected = { ...same, horizontalAlignment: "Right", wrapText: true, columnWidth: expect.closeTo(48, 1) };
    expect(subject.excel.format("B1")).toEqual(expected);
    expect(subject.excel.format("B2")).toEqual({
      ...expected,
      bottomBorderStyle: "Continuous",
      bottomBorderColor: underline,
    });
  });

  test("thousands of styles are sent under the limit", async () => {
    const style = { bold: true, color: "#112233", fill: "#445566", underline: "#778899", numberFormat: "0.0" };
    const formats = table(3000, 1, (row) => ({ area: at(`A${row + 1}`), style })).flat();
    await subject.workbook.decorate("Plan", { formats, columnWidths: [], charts: [] });
    expect(subject.excel.format("A3000").bold).toBe(true);
    expect(largest("request")).toBeLessThan(2e6);
  });

  test.each([
    ["bar", "BarClustered", true],
    ["column", "ColumnClustered", undefined],
    ["line", "XYScatterLinesNoMarkers", undefined],
  ] as const)("a %s chart is drawn over its cells, and cleared with the sheet", async (kind, type, reversed) => {
    const series = [
      { name: "Low", values: at("B2:B5"), color: "#0F6CBD" },
      { name: "High", values: at("D2:D5"), color: "#C50F1F" },
    ];
    const chart: Chart = { kind, title: "Totals", categories: at("A2:A5"), series, position: at("F2:L16") };
    await subject.workbook.decorate("Plan", { formats: [], columnWidths: [], charts: [chart, chart] });
    const [drawn] = subject.excel.sheet("Plan").charts;
    expect(drawn).toMatchObject({ type, title: "Totals", position: "F2:L16", legend: true });
    expect(drawn.reversed).toBe(reversed);
    expect(drawn.series).toEqual([
      { name: "Low", values: "B2:B5", categories: "A2:A5", color: "#0F6CBD" },
      { name: "High", values: "D2:D5", categories: "A2:A5", color: "#C50F1F" },
    ]);
    subject.excel.filterOutRows("3:4");
    await subject.workbook.clearSheet("Plan");
    expect([subject.excel.sheet("Plan").charts, subject.excel.sheet("Plan").filteredRows.size]).toEqual([[], 0]);
  });

  test("clearing a sheet spares a chart that its user added", async () => {
    const series = [{ name: "Low", values: at("B2:B5"), color: "#0F6CBD" }];
    const ours: Chart = { kind: "bar", title: "Totals", categories: at("A2:A5"), series, position: at("F2:L16") };
    const theirs = { id: "theirs", name: "Chart 1", type: "Pie", series: [] };
    subject.excel.sheet("Plan").charts.push(theirs);
    await subject.workbook.decorate("Plan", { formats: [], columnWidths: [], charts: [ours] });
    await subject.workbook.clearSheet("Plan");
    expect(subject.excel.sheet("Plan").charts).toEqual([theirs]);
  });
});

describe("what the user can put right", () => {
  test("a cell being edited", async () => {
    const { excel, workbook } = subject;
    excel.editing = true;
    const calls = [
      workbook.listSheets(),
      workbook.readValues(at("A1:B9")),
      write([[1]]),
      workbook.watch(() => undefined),
    ];
    for (const refusal of await Promise.all(calls.map(refusalOf))) expect(refusal).toMatch(/being edited.*Enter/);
    excel.editing = false;
    expect(await refusalOf(workbook.watch(() => undefined))).toBe("It succeeded.");
  });

  test("several selected areas", async () => {
    subject.excel.select("A1:B2", "D4");
    expect(await refusalOf(subject.workbook.readSelection())).toMatch(/Select one block/);
  });

  test("a protected workbook", async () => {
    subject.excel.book.structureProtected = true;
    expect(await refusalOf(subject.workbook.addSheet("Result"))).toMatch(/Protect Workbook/);
  });

  test.each(["", "a/b", "x".repeat(32), "'quoted", "History"])("the sheet name %j", async (name) => {
    expect(await refusalOf(subject.workbook.addSheet(name))).toMatch(/cannot be called/);
  });

  test("a cell on a hidden sheet", async () => {
    subject.excel.addSheet("Old");
    subject.excel.sheet("Old").visibility = "Hidden";
    expect(await refusalOf(subject.workbook.select(at("Old!A1")))).toMatch(/Old is hidden.*Unhide/);
  });

  test("a name for a deleted sheet, which leaves the other names as they were", async () => {
    await subject.workbook.setNames({ Lanewise_a: at("A1") });
    expect(await refusalOf(subject.workbook.setNames({ Lanewise_a: null, Lanewise_b: at("Gone!A1") }))).toMatch(/Gone/);
    expect(subject.excel.names).toEqual({ Lanewise_a: "=Plan!$A$1" });
  });
});

describe("watching", () => {
  let changes: WorkbookChange[];
  beforeEach(async () => {
    const heard: WorkbookChange[] = (changes = []);
    await subject.workbook.watch((change) => heard.push(change));
  });

  test("an edit is not lost when the next cell is already being edited", async () => {
    subject.excel.edit("B2", 1);
    subject.excel.editing = true;
    await until(() => changes.length > 0);
    expect(changes).toEqual([{}]);
  });

  test("edits name a renamed sheet by its new name, in order", async () => {
    subject.excel.renameSheet("Plan", "New");
    for (const cell of ["A1", "A2", "A3"]) subject.excel.edit(cell, 1);
    await until(() => changes.length === 3);
    expect(changes).toEqual(["New!A1", "New!A2", "New!A3"].map((cell) => ({ range: at(cell) })));
  });
});

describe("questions asked together", () => {
  test("share a round trip, and each gets its own answer", async () => {
    const { excel, workbook } = subject;
    excel.setCells("A1", [[1, 2]]);
    const answers = await Promise.all([
      workbook.readValues(at("A1")),
      workbook.readValues(at("B1")),
      workbook.usedRangeWithin(at("B1:F9")),
      workbook.readSetting("none"),
    ]);
    expect([answers, excel.syncs.length]).toEqual([[[[1]], [[2]], at("B1"), undefined], 1]);
  });

  test("are not failed by another that fails", async () => {
    const { excel, workbook } = subject;
    excel.setCells("A1", [[1]]);
    const [gone, there] = [workbook.readValues(at("Gone!A1")), workbook.readValues(at("A1"))];
    expect(await refusalOf(gone)).toMatch(/no sheet called Gone/);
    expect(await there).toEqual([[1]]);
  });

  test("are kept apart when together they would pass the limit", async () => {
    subject.excel.generate("A1:CV4000", (row, column) => (row * 100 + column + 1) / 7);
    const bands = table(10, 1, (band) => at(`A${400 * band + 1}:CV${400 * band + 400}`)).flat();
    await Promise.all(bands.map((band) => subject.workbook.readValues(band)));
    expect(largest("response")).toBeLessThan(2e6);
  });
});
