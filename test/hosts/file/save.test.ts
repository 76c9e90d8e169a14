import * as SheetJS from "@e965/xlsx";
import fc from "fast-check";
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { openWorkbook } from "../../../src/hosts/file/open";
import { saveWorkbook } from "../../../src/hosts/file/save";
import { UserError } from "../../../src/text/user-error";
import { NOT_CALCULATED } from "../../../src/workbook/cell";
import type { Chart } from "../../../src/workbook/sheet-content";
import { at, firstSheetRows, fixture, open, partsOf, prefixed, withMacros, xlsx, xlsxParts, zipOf } from "./support";
import { childrenOf, expectValidPackage } from "./valid-package";

/** Saves, checks the file's structure, and reads it both with our reader and with SheetJS. */
async function save(book: MemoryWorkbook) {
  const { bytes, extension } = await saveWorkbook(book);
  const parts = partsOf(bytes);
  expectValidPackage(parts);
  const theirs = SheetJS.read(bytes, { cellNF: true, cellStyles: true, WTF: true });
  return { parts, extension, theirs, ours: await open(`saved.${extension}`, bytes) };
}

const chart = (kind: Chart["kind"]): Chart => ({
  kind,
  title: "Prices & <limits>",
  categories: at("A2:A3"),
  series: [{ name: "Price", values: at("B2:B3"), color: "#0F6CBD" }],
  position: at("D2:J14"),
});

async function fillResult(book: MemoryWorkbook, charts = [chart("bar"), chart("column"), chart("line")]) {
  await book.writeValues("Result", [
    {
      row: 0,
      column: 0,
      values: [
        ["Place", "Price"],
        ["=1+1", 6.25],
        ["007", -2],
      ],
    },
  ]);
  await book.decorate("Result", {
    columnWidths: [20, 10],
    charts,
    formats: [
      { area: at("A1:B3"), style: { fill: "#EEF4FB", underline: "#888888" } },
      { area: at("A1:B1"), style: { bold: true, size: 14, color: "#112233", align: "center", wrap: true } },
      { area: at("B2:B3"), style: { numberFormat: '"€"0.00' } },
    ],
  });
}

async function depotWithResult() {
  const book = await open("depot.xlsx", fixture("depot.xlsx"));
  await book.addSheet("Result");
  await fillResult(book);
  return book;
}

describe("adding a sheet to an .xlsx", () => {
  test("leaves every other sheet, chart, table and comment exactly as it was", async () => {
    const before = partsOf(fixture("depot.xlsx"));
    const { parts } = await save(await depotWithResult());
    expect(
      Object.keys(before)
        .filter((name) => parts[name] !== before[name])
        .sort(),
    ).toEqual(["[Content_Types].xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "xl/workbook.xml"]);
  });

  test("writes values, styles and widths that another reader sees", async () => {
    const { theirs } = await save(await depotWithResult());
    expect(theirs.SheetNames).toEqual(["Rates 2026", "Notes", "Old", "Result"]);
    const sheet = theirs.Sheets.Result;
    expect([sheet.A2.v, sheet.A2.f, sheet.A3.v, sheet.B2.w]).toEqual(["=1+1", undefined, "007", "€6.25"]);
    expect(sheet.A1.s.fgColor.rgb).toBe("EEF4FB");
    expect(sheet["!cols"]![0].width).toBeCloseTo(20.71);
    expect(theirs.Sheets["Rates 2026"].B2.w).toBe("£4.50");
  });

  test("writes charts over the sheet's own cells", async () => {
    const { parts } = await save(await depotWithResult());
    const charts = [2, 3, 4].map((number) => parts[`xl/charts/chart${number}.xml`]);
    expect(charts.map((xml) => childrenOf(xml, "plotArea"))).toEqual([
      ["layout", "barChart", "catAx", "valAx"],
      ["layout", "barChart", "catAx", "valAx"],
      ["layout", "scatterChart", "valAx", "valAx"],
    ]);
    for (const xml of charts) expect(xml).toMatch(/Result!\$B\$2:\$B\$3.*6\.25/);
  });

  test("clearing and rewriting it leaves no old cell, chart or style behind", async () => {
    const first = await save(await depotWithResult());
    await first.ours.writeValues("Result", [{ row: 50, column: 0, values: [["stale"]] }]);
    await first.ours.clearSheet("Result");
    await fillResult(first.ours, [chart("bar")]);
    const { parts, theirs } = await save(first.ours);
    expect(theirs.Sheets.Result["!ref"]).toBe("A1:B3");
    expect(Object.keys(parts).filter((name) => /charts\/chart/.test(name))).toHaveLength(2);
    expect(parts["xl/styles.xml"]).toBe(first.parts["xl/styles.xml"]);
  });

  test.each([
    ["prefixed", prefixed],
    [
      "Strict",
      (parts: Record<string, string>) =>
        JSON.parse(
          JSON.stringify(parts).replace(
            /schemas.openxmlformats.org\/(spreadsheetml|officeDocument)\/2006/g,
            "purl.oclc.org/ooxml/$1",
          ),
        ),
    ],
  ])("works on a %s file", async (_, dialect) => {
    const book = await open("plan.xlsx", zipOf(dialect(xlsxParts('<row r="1"><c r="A1"><v>1</v></c></row>'))));
    await book.addSheet("Result");
    await fillResult(book);
    await book.writeValues("Plan", [{ row: 0, column: 1, values: [[2]] }]);
    const { ours } = await save(book);
    expect(await firstSheetRows(ours)).toEqual([[1, 2]]);
    expect(await ours.readValues(at("Result!B2"))).toEqual([[6.25]]);
  });

  test("keeps macros, and refuses to drop them", async () => {
    const book = await open("plan.xlsm", zipOf(withMacros(xlsxParts(""))));
    await book.addSheet("Result");
    const { parts, extension } = await save(book);
    expect([extension, parts["xl/vbaProject.bin"]]).toEqual(["xlsm", "stands for the macros"]);
    await expect(saveWorkbook(book, "xlsx")).rejects.toThrow(/has macros/);
  });
});

describe("writing into a user's sheet", () => {
  test("keeps the cells' styles and all else on the sheet, and has formulas recalculated", async () => {
    const book = await open("depot.xlsx", fixture("depot.xlsx"));
    await book.writeValues("Rates 2026", [
      { row: 1, column: 1, values: [[9, null]] },
      { row: 9, column: 0, values: [["new"]] },
    ]);
    book.enter(at("'Rates 2026'!F2"), { formula: "=IFS(D2>1,B2)", value: 9 });
    await book.decorate("Rates 2026", {
      formats: [{ area: at("B3"), style: { fill: "#FFFF00" } }],
      columnWidths: [30],
      charts: [chart("bar")],
    });
    const { theirs, parts } = await save(book);
    const { B2, C2, F2, A10, D4, B3 } = theirs.Sheets["Rates 2026"];
    expect([B2.w, C2?.v, F2.v, A10.v, D4.f, B3.w, B3.s.fgColor.rgb]).toEqual([
      "£9.00",
      undefined,
      9,
      "new",
      "SUM(D2:D3)",
      "£5.00",
      "FFFF00",
    ]);
    expect(parts["xl/worksheets/sheet1.xml"]).toMatch(/_xlfn\.IFS.*dataValidation.*legacyDrawing/s);
    expect(childrenOf(parts["xl/drawings/drawing1.xml"], "wsDr")).toHaveLength(2);
    expect(parts["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
  });

  test("overwriting the first cell of a shared formula keeps the others' formulas", async () => {
    const rows =
      '<row r="1"><c r="B1"><f t="shared" ref="B1:B2" si="0">A1*2</f><v>2</v></c></row><row r="2"><c r="B2"><f t="shared" si="0"/><v>4</v></c></row>';
    const book = await open("plan.xlsx", xlsx(rows));
    await book.writeValues("Plan", [{ row: 0, column: 1, values: [[7]] }]);
    const { theirs, parts } = await save(book);
    expect([theirs.Sheets.Plan.B1.f, theirs.Sheets.Plan.B2.f]).toEqual([undefined, "A2*2"]);
    expect(parts["xl/calcChain.xml"]).toBeUndefined();
  });

  test("a new result for an array formula leaves it an array formula", async () => {
    const book = await open("plan.xlsx", xlsx('<row><c><f t="array" ref="A1">SUM(B1:B2*C1:C2)</f><v>2</v></c></row>'));
    book.enter(at("A1"), { formula: "=SUM(B1:B2*C1:C2)", value: 5 });
    expect((await save(book)).theirs.Sheets.Plan.A1).toMatchObject({ v: 5, F: "A1" });
  });

  test("renames a table's column with its heading", async () => {
    const book = await open("depot.xlsx", fixture("depot.xlsx"));
    book.enter(at("Notes!B1"), "Signed off");
    expect((await save(book)).parts["xl/tables/table1.xml"]).toMatch(/name="Owner".*name="Signed off"/);
  });
});

test("a workbook with mangled XML is opened and saved, or refused in plain words", async () => {
  const good = partsOf(fixture("depot.xlsx"));
  const names = Object.keys(good).filter((name) => /workbook|worksheets|styles|Strings|table|Types|^_rels/.test(name));
  const junk = fc.constantFrom("", "<", ">", '"', "/>", "-1", "99999999", "&#x110000;", "</row>", "<c/>");
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...names), fc.nat(), fc.nat(40), junk, async (name, place, length, text) => {
      const start = place % good[name].length;
      const bytes = zipOf({ ...good, [name]: good[name].slice(0, start) + text + good[name].slice(start + length) });
      try {
        const book = await open("depot.xlsx", bytes);
        await book.addSheet("Result");
        await fillResult(book, []);
        book.enter({ sheet: book.sheets[0].name, row: 1, column: 1 }, 5);
        expect((await saveWorkbook(book)).bytes.length).toBeGreaterThan(0);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }),
    { seed: 7, numRuns: 60 },
  );
});

describe("names and settings", () => {
  test("come back, and can be changed and removed, beside the user's own", async () => {
    const book = await open("depot.xlsx", fixture("depot.xlsx"));
    const theirNames = await book.listNames();
    await book.setNames({ _ours: at("Notes!A1:B2"), _gone: at("Notes!A1") });
    await book.writeSetting("lanewise.a", '{"text":"<&>\n\u0001\uffff東"}');
    await book.writeSetting("lanewise.b", "old");
    const { ours: once } = await save(book);
    await once.setNames({ _gone: null });
    await once.writeSetting("lanewise.b", "new");
    const { ours: twice } = await save(once);
    expect(await twice.listNames()).toEqual([
      ...theirNames,
      { name: "_ours", formula: "=Notes!$A$1:$B$2", hidden: true },
    ]);
    expect([...twice.settings]).toEqual([
      ["lanewise.a", '{"text":"<&>\n\u0001\uffff東"}'],
      ["lanewise.b", "new"],
    ]);
  });
});

describe("a workbook written afresh", () => {
  test("keeps formulas, errors, formats, names, tables, and hidden and protected sheets", async () => {
    const rows = [
      ["Lane", "Cost"],
      ["A", { value: 0.5, format: "0%" }],
      [true, { error: "#N/A" }],
      [{ formula: "=SUM(Lanes[Cost])", value: 3 }, { formula: "=1+1" }],
    ];
    const names = [{ name: "solver_typ", sheet: "Plan", formula: "=2", hidden: true }];
    const tables = [{ name: "Lanes", range: at("A1:B2"), hasHeaderRow: true, hasTotalRow: false }];
    const book = new MemoryWorkbook({
      sheets: [
        { name: "Old", hidden: true, protected: true },
        { name: "Plan", rows },
      ],
      names,
      tables,
    });
    const { ours, theirs } = await save(book);
    expect(await ours.listSheets()).toEqual(await book.listSheets());
    expect(await ours.readValues(at("A3:B4"))).toEqual([
      [true, { error: "#N/A" }],
      [3, { error: NOT_CALCULATED }],
    ]);
    expect([await ours.listNames(), await ours.listTables()]).toEqual([names, tables]);
    expect([theirs.Sheets.Plan.B2.w, theirs.Sheets.Plan.A4.f]).toEqual(["50%", "SUM(Lanes[Cost])"]);
  });

  test("keeps only the value of a formula that needs another file", async () => {
    const { theirs } = await save(MemoryWorkbook.of({ Plan: [[{ formula: "=[1]Rates!A1", value: 4 }]] }));
    expect([theirs.Sheets.Plan.A1.v, theirs.Sheets.Plan.A1.f]).toEqual([4, undefined]);
  });

  test("keeps any text exactly", async () => {
    const awkward = fc.constantFrom(
      "_x000D_",
      "_x005F",
      "_",
      "\r",
      "\n",
      "\0",
      "\ud800",
      "\uffff",
      "]]>",
      "&amp;",
      " ",
      "=",
      "'",
    );
    const text = fc
      .string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 2 })), minLength: 1 })
      .filter(Boolean);
    const row = fc.sample(text, { seed: 5, numRuns: 300 });
    expect(await firstSheetRows((await save(MemoryWorkbook.of({ Plan: [row] }))).ours)).toEqual([row]);
  });

  test.each([
    ["007,12,-4.50,1e5,12345678901234567890", ["007", 12, -4.5, "1e5", "12345678901234567890"]],
    ["12;1.234;2.5", [12, "1.234", "2.5"]],
  ])("turns the numbers of the CSV %s into numbers only where that is safe", async (text, row) => {
    expect(await firstSheetRows((await save(await open("Plan.csv", text))).ours)).toEqual([row]);
  });

  test("takes in the sheets of other files", async () => {
    const files = ["depot.xlsx", "depot.xls", "depot.ods"].map((name) => ({ name, bytes: fixture(name) }));
    const { theirs } = await save(await openWorkbook(files));
    expect(theirs.SheetNames).toHaveLength(9);
    expect(theirs.Sheets["Rates 2026 (3)"].D4).toMatchObject({ v: 55, f: "SUM(D2:D3)" });
  });
});
