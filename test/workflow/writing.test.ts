import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { say } from "../../src/text/message";
import { createWording } from "../../src/text/wording";
import { formatRange, parseRange } from "../../src/workbook/address";
import { withoutResults } from "../../src/workflow/own-cells";
import { markOutOfDate } from "../../src/workflow/writing/out-of-date";
import { writeOwnSheet } from "../../src/workflow/writing/own-sheets";
import { splitSheet } from "../../src/workflow/writing/sheet-parts";
import { prepareUserRanges } from "../../src/workflow/writing/user-ranges";

const values = (book, address) => book.readValues(parseRange(address));
const type = (book, address, cell) => book.enter(parseRange(address), cell);

describe("a sheet of our own", () => {
  const parts = (rows) =>
    splitSheet({ blocks: [{ row: 0, column: 0, values: rows }], formats: [], columnWidths: [], charts: [] });
  const write = (book, rows, more = {}) =>
    writeOwnSheet(book, parts(rows), { purpose: "plan", name: say`Results`, words: createWording(), ...more });

  test("is reused, and keeps nothing of a larger result", async () => {
    const book = MemoryWorkbook.of({ Data: [[1]] });
    await write(book, [
      ["Title", "b"],
      ["=1+1", 2],
    ]);
    expect(await write(book, [["Title"]])).toBe("Results");
    expect(await values(book, "Results!A1:B2")).toEqual([
      ["Title", null],
      [null, null],
    ]);
  });

  test("never takes a sheet of the user's that has its name", async () => {
    const book = MemoryWorkbook.of({ results: [["mine"]] });
    expect(await write(book, [["Title"]], { mayReplace: async () => true })).toBe("Results 2");
    expect(await values(book, "results!A1")).toEqual([["mine"]]);
  });

  test.each([
    ["a note", "Results!D9", "check this"],
    ["a changed figure", "Results!B1", 3],
    ["a formula with the same value", "Results!B1", { value: 2, formula: "=1+1" }],
  ])("with %s in it is replaced only on the user's say", async (_, address, cell) => {
    const book = MemoryWorkbook.of({ Data: [[1]] });
    await write(book, [["Title", 2]]);
    type(book, address, cell);
    const before = await values(book, "Results!A1:D9");
    expect(await write(book, [["New"]], { mayReplace: async () => false })).toBe("Results 2");
    expect(await values(book, "Results!A1:D9")).toEqual(before);
    type(book, "Results 2!C3", "again");
    expect(await write(book, [["New"]], { mayReplace: async () => true })).toBe("Results 2");
    expect(await values(book, "Results 2!C3")).toEqual([[null]]);
  });

  test.each(["table", "pivotTable", "chart"])("with a %s of the user's on it counts as changed", async (kind) => {
    const book = MemoryWorkbook.of({ Data: [[1]] });
    await write(book, [["Title", 2]]);
    book.listUserObjects = async (sheet) => (sheet === "Results" ? [kind] : []);
    expect(await write(book, [["New"]])).toBe("Results 2");
    expect(await values(book, "Results!A1:B1")).toEqual([["Title", 2]]);
  });

  test("says when and from what it was made, in its first empty row", async () => {
    const book = MemoryWorkbook.of({ Data: [[1]] });
    const blocks = [0, 1, 3].map((row) => ({ row, column: 0, values: [[`Row ${row + 1}`]] }));
    await writeOwnSheet(book, splitSheet({ blocks, formats: [], columnWidths: [], charts: [] }), {
      purpose: "plan",
      name: say`Results`,
      words: createWording(),
      from: ["Rates", "Orders"],
    });
    const [, , stamp, last] = (await values(book, "Results!A1:A4")).flat();
    const [, when] = /^Made on (.{16}) from “Rates” and “Orders”\.$/.exec(stamp);
    expect(Date.now() - Date.parse(when)).toBeLessThan(120_000);
    expect(last).toBe("Row 4");
  });

  describe("that was made from other inputs", () => {
    const [MARCH, APRIL] = ["march", "april"].map((problem) => ({ problem, ignored: 0 }));
    async function titleFor(book, now, sheet = "Results") {
      await markOutOfDate(book, now, createWording());
      return (await values(book, `'${sheet}'!A1`))[0][0];
    }

    test("says so for as long as they differ, and is reused without asking", async () => {
      const book = MemoryWorkbook.of({ Data: [[1]] });
      await write(book, [["Title", 2]], MARCH);
      expect(await titleFor(book, MARCH)).toBe("Title");
      expect(await titleFor(book, APRIL)).toMatch(/^Title: OUT OF DATE/);
      expect(await titleFor(book, MARCH)).toBe("Title");
      expect(await titleFor(book, { ...MARCH, ignored: 1 })).toMatch(/^Title: OUT OF DATE/);
      expect(await write(book, [["Title", 3]], APRIL)).toBe("Results");
    });

    test("says so even if the user kept it and took a new sheet, unless they gave it their own title", async () => {
      const book = MemoryWorkbook.of({ Data: [[1]] });
      await write(book, [["Title", 2]], MARCH);
      type(book, "Results!D9", "agreed");
      await write(book, [["Title", 3]], APRIL);
      expect(await titleFor(book, APRIL)).toMatch(/OUT OF DATE/);
      type(book, "'Results 2'!A1", "April, as agreed");
      expect(await titleFor(book, MARCH, "Results 2")).toBe("April, as agreed");
    });
  });

  test("says that it is unfinished when the writing is cancelled, and is then reused without asking", async () => {
    const book = MemoryWorkbook.of({ Data: [[1]] });
    const controller = new AbortController();
    const rows = Array.from({ length: 20_000 }, () => ["Title", 1, 2, 3, 4, 5, 6, 7]);
    await expect(
      write(book, rows, { signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toThrow();
    expect((await values(book, "Results!A1"))[0][0]).toContain("not finished");
    expect(await values(book, "Results!A20000")).toEqual([[null]]);
    expect(await write(book, [["Title"]])).toBe("Results");
  });
});

describe("ranges of the user's own", () => {
  const output = (address, rows, purpose = "flows") => ({ purpose, range: parseRange(address), values: rows });
  async function write(book, outputs, answer = false, task = {}) {
    const asked = [];
    const mayReplace = async (ranges) => (asked.push(...ranges.map((range) => formatRange(range))), answer);
    const writeAll = await prepareUserRanges(book, outputs, {
      targets: [parseRange("Data!D1")],
      inputs: [parseRange("Data!A1:B2")],
      mayReplace,
      words: createWording(),
      ...task,
    });
    await writeAll?.();
    return { wrote: writeAll !== undefined, asked };
  }
  const newBook = () =>
    MemoryWorkbook.of({
      Data: [
        [1, 2],
        [3, 4],
      ],
    });

  test("our own figures are replaced without asking, and a smaller result leaves none behind", async () => {
    const book = newBook();
    await write(book, [output("Data!D1:D3", [[1], [2], [3]])]);
    expect(await write(book, [output("Data!D1:D2", [[7], [8]])])).toEqual({ wrote: true, asked: [] });
    expect(await values(book, "Data!D1:D3")).toEqual([[7], [8], [null]]);
  });

  test("a result that grows into the user's cells asks about those cells, and a no writes nothing", async () => {
    const book = newBook();
    await write(book, [output("Data!D1:D2", [[1], [2]])]);
    type(book, "Data!D3", "mine");
    const outputs = [output("Data!F1", [[9]], "prices"), output("Data!D1:D4", [[5], [6], [7], [8]])];
    expect(await write(book, outputs)).toEqual({ wrote: false, asked: ["Data!D3"] });
    expect(await values(book, "Data!D1:F3")).toEqual([
      [1, null, null],
      [2, null, null],
      ["mine", null, null],
    ]);
    await write(book, outputs, true);
    expect(await values(book, "Data!D1:D4")).toEqual([[5], [6], [7], [8]]);
  });

  test("a long result says that it is unfinished until all of it is there", async () => {
    const long = [
      output(
        "Data!D1:D30000",
        Array.from({ length: 30_000 }, (_, row) => [row + 1]),
      ),
    ];
    const [book, controller] = [newBook(), new AbortController()];
    const task = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(write(book, long, true, task)).rejects.toThrow();
    expect(await values(book, "Data!D1:D2")).toEqual([[expect.stringContaining("not finished")], [2]]);
    await write(book, long, true);
    expect([await values(book, "Data!D1"), await values(book, "Data!D30000")]).toEqual([[[1]], [[30_000]]]);
    expect(await write(book, long)).toEqual({ wrote: true, asked: [] });
  });

  test("a figure of ours that the user changed is theirs", async () => {
    const book = newBook();
    await write(book, [output("Data!D1:D2", [[1], [2]])]);
    type(book, "Data!D2", 99);
    expect(await write(book, [output("Data!D1", [[5]])])).toEqual({ wrote: false, asked: ["Data!D1:D2"] });
  });

  test("a formula that shows nothing is still the user's", async () => {
    const book = newBook();
    type(book, "Data!D1", { value: "", formula: '=""' });
    expect(await write(book, [output("Data!D1", [[5]])])).toEqual({ wrote: false, asked: ["Data!D1"] });
  });

  test("with no plan, the last figures are cleared", async () => {
    const book = newBook();
    await write(book, [output("Data!D1", [[1]])]);
    await write(book, [{ purpose: "flows", values: [] }]);
    expect(await values(book, "Data!D1")).toEqual([[null]]);
  });

  test("figures in another place stay, with or without a plan, and are still known for ours", async () => {
    const book = newBook();
    await write(book, [output("Data!H1:H2", [[1], [2]])]);
    await write(book, [output("Data!J1", [[3]])]);
    await write(book, [{ purpose: "flows", values: [] }]);
    expect((await values(book, "Data!H1:J2")).flat()).toEqual([1, null, 3, 2, null, null]);
    expect((await values(withoutResults(book), "Data!H1:J2")).flat().filter(Boolean)).toEqual([]);
    expect(await write(book, [output("Data!H1", [[9]])])).toEqual({ wrote: true, asked: [] });
    expect((await values(book, "Data!H1:J2")).flat()).toEqual([9, null, 3, null, null, null]);
  });

  test("merged cells that would hide a figure are named, and nothing is written", async () => {
    const book = new MemoryWorkbook({ sheets: [{ name: "Out", rows: [], marks: { merged: ["A2:B3"] } }] });
    await expect(write(book, [output("Out!B1:B2", [[1], [2]])])).rejects.toThrow("merged cells Out!A2:B3");
    expect(await values(book, "Out!B1")).toEqual([[null]]);
    expect((await write(book, [output("Out!A1:A2", [[1], [2]])])).wrote).toBe(true);
  });

  test("inputs are never written, whatever the user says", async () => {
    await expect(write(newBook(), [output("Data!B2:C2", [[1, 2]])], true)).rejects.toThrow(
      "cover your inputs in Data!B2",
    );
  });

  test("two results may not overlap", async () => {
    const outputs = [output("Data!D1:D2", [[1], [2]]), output("Data!D2", [[3]], "prices")];
    await expect(write(newBook(), outputs)).rejects.toThrow("would overlap");
  });

  test("a protected sheet is named", async () => {
    const book = new MemoryWorkbook({ sheets: [{ name: "Locked", rows: [], protected: true }] });
    await expect(write(book, [output("Locked!A1", [[1]])])).rejects.toThrow("“Locked” is protected");
  });
});
