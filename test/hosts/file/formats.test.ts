/** Files as other programs write them. */
import { readFileSync } from "node:fs";
import path from "node:path";
import * as SheetJS from "@e965/xlsx";
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { openWorkbook } from "../../../src/hosts/file/open";
import { saveWorkbook } from "../../../src/hosts/file/save";
import { NO_MARKS } from "../../../src/workbook/marks";
import { at, firstSheetRows, fixture, open, partsOf, xlsx, zipOf } from "./support";
import { expectValidPackage } from "./valid-package";

const fault = (name) => open(path.basename(name), readFileSync(path.join(__dirname, "../../fixtures/faults", name)));

test("an .xls that is a bare BIFF stream", async () => {
  const rows = await firstSheetRows(await fault("bare-biff.xls"));
  expect(rows[1]).toEqual(["Leeds", 4, 6.5, 9, 7, 80]);
});

test.each(["biff2", "biff3", "biff4"] as const)("and one in %s", async (bookType) => {
  const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet([["Leeds", 4.5]]), "Plan");
  const bytes = new Uint8Array(SheetJS.write(book, { type: "array", bookType }));
  expect(await firstSheetRows(await open("a.xls", bytes))).toEqual([["Leeds", 4.5]]);
});

test("Russian names in Windows-1251", async () => {
  expect((await firstSheetRows(await fault("windows-1251.csv"))).flat()).toEqual(
    expect.arrayContaining(["Москва", "Казань", "Самара"]),
  );
});

describe("an .xls that is a web page", () => {
  test("gives its table", async () => {
    expect((await firstSheetRows(await fault("html-table.xls")))[1]).toEqual(["Leeds", "4", "6.5", "9", "7", "80"]);
  });

  test("may be untidy, span cells, and hold several tables", async () => {
    const book = await open(
      "Plan.xls",
      `<style>td { color: red } /* <td>9</td> */</style><TABLE><tr><TH colspan=2>Rates &amp; <b>fees</b><th>Cost
       <tr><td rowspan="2">M&uuml;nchen<td>007<td x:num="4.125">4.13<!-- <td>8 -->
       <tr><td>&#26481;&nbsp;A&lt;B<td><s>1,5</s></table><table><tr><td>&nbsp;</td><td>=1+1</td></tr></table>`,
    );
    expect(await firstSheetRows(book)).toEqual([
      ["Rates & fees", null, "Cost"],
      ["München", "007", 4.125],
      [null, "東 A<B", "1,5"],
      [null, null, null],
      [null, "=1+1", null],
    ]);
    const { merged, struck } = await book.readMarks(at("A1:C5"));
    expect([at("A1:B1"), at("A2:A3"), at("C3")]).toMatchObject([...merged, ...struck]);
  });
});

describe("Strict Open XML", () => {
  test("has durations as shares of a day", async () => {
    expect((await firstSheetRows(await fault("strict-durations.xlsx")))[1]).toEqual([
      "Ann",
      1.5 / 24,
      0.75 / 24,
      2.25 / 24,
    ]);
    const cells = ["P1DT12H", "-PT6H", "PT36H", "P"].map((text) => `<c t="d"><v>${text}</v></c>`);
    expect(await firstSheetRows(await open("a.xlsx", xlsx(`<row>${cells.join("")}</row>`)))).toEqual([
      [1.5, -0.25, 1.5, "P"],
    ]);
  });

  test("has dates that are the same day whether or not the workbook counts from 1904", async () => {
    const options = {
      beforeSheets: '<workbookPr date1904="1"/>',
      styles: '<cellXfs><xf/><xf numFmtId="14"/></cellXfs>',
    };
    const book = await open(
      "a.xlsx",
      xlsx('<row><c s="1" t="d"><v>2026-03-01</v></c><c s="1"><v>44620</v></c></row>', options),
    );
    expect(await firstSheetRows(book)).toEqual([[46_082, 46_082]]);
  });
});

// One sheet, saved in each format by LibreOffice.
describe("merged, hidden, filtered and struck cells", () => {
  const marks = {
    merged: [{ row: 0, column: 0, rows: 1, columns: 3 }],
    hiddenRows: [{ first: 8, count: 1 }],
    filteredRows: [{ first: 3, count: 2 }],
    hiddenColumns: [{ first: 3, count: 1 }],
    struck: [{ row: 5, column: 2, rows: 1, columns: 1 }],
  };

  test.each([
    ["marks.xlsx", marks],
    ["marks.ods", marks],
    ["marks.xls", { ...marks, struck: [] }],
  ])("in %s", async (name, expected) => {
    expect(await (await open(name, fixture(name))).readMarks(at("A1:E10"))).toEqual(expected);
  });

  test("a filter with no condition hides nothing, and nor does a saved view's", async () => {
    const view =
      '<customSheetViews><autoFilter ref="A1:B9"><filterColumn><top10/></filterColumn></autoFilter></customSheetViews>';
    const parts = partsOf(xlsx('<row r="2" hidden="1"/><row r="3" ht="0.5"/>'));
    const sheet = "xl/worksheets/sheet1.xml";
    for (const after of ['<autoFilter ref="A1:B9"/>', view]) {
      const book = await open("a.xlsx", zipOf({ ...parts, [sheet]: parts[sheet].replace("</work", `${after}</work`) }));
      expect(await book.readMarks(at("A1:B9"))).toEqual({ ...NO_MARKS, hiddenRows: [{ first: 1, count: 1 }] });
    }
  });
});

test("a file's charts and notes are the user's, and one that we saved is not", async () => {
  const theirs = await open("depot.xlsx", fixture("depot.xlsx"));
  const kinds = await Promise.all(theirs.sheets.map(({ name }) => theirs.listUserObjects(name)));
  expect(kinds.flat()).toEqual(expect.arrayContaining(["chart", "note"]));

  const ours = MemoryWorkbook.of({
    Plan: [
      ["A", 1],
      ["B", 2],
    ],
  });
  const series = [{ name: "Cost", values: at("B1:B2"), color: "#112233" }];
  await ours.decorate("Plan", {
    formats: [],
    columnWidths: [],
    charts: [{ kind: "bar", title: "Costs", categories: at("A1:A2"), series, position: at("D1:H9") }],
  });
  expect(await (await open("a.xlsx", (await saveWorkbook(ours)).bytes)).listUserObjects("Plan")).toEqual([]);
});

test("our table is saved with filters, a frozen heading and its row's height, and replaced when written again", async () => {
  let book = await open("depot.xlsx", fixture("depot.xlsx"));
  await book.addSheet("List");
  for (const rows of [3, 2]) {
    await book.clearSheet("List");
    await book.writeValues("List", [
      {
        row: 0,
        column: 0,
        values: [
          ["From", "To"],
          ["A", "B"],
          ["C", "D"],
        ].slice(0, rows),
      },
    ]);
    const table = { row: 0, column: 0, rows, columns: 2 };
    await book.decorate("List", {
      formats: [],
      columnWidths: [],
      charts: [],
      table,
      frozenRows: 1,
      rowHeights: [{ row: 0, points: 30 }],
    });
    const { bytes } = await saveWorkbook(book);
    const parts = partsOf(bytes);
    expectValidPackage(parts);
    expect(Object.values(parts).filter((xml) => xml.includes("Lanewise_list"))).toEqual([
      expect.stringMatching(`displayName="Lanewise_list_1" ref="A1:B${rows}".*<autoFilter ref="A1:B${rows}"/>`),
    ]);
    expect(parts[(book = await open("a.xlsx", bytes)).sheet("List").part]).toMatch(
      /<pane ySplit="1".*<row r="1" ht="30" customHeight="1"/,
    );
  }
});

test("saving text files keeps the decimals that show how to read another file's 3,000", async () => {
  const files = { "Lanes.csv": "A;B;4.5", "Supply.csv": "A;3,000" };
  const book = await openWorkbook(Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) })));
  expect(await firstSheetRows(await open("a.xlsx", (await saveWorkbook(book)).bytes))).toEqual([["A", "B", "4.5"]]);
});

test("array, shared and structured formulas come through", async () => {
  const book = await open(
    "a.xlsx",
    xlsx(`<row r="1"><c r="A1"><f t="array" ref="A1:A2">MMULT(C1:D2,E1:E2)</f><v>1</v></c><c r="B1"><f t="shared" ref="B1:B2" si="0">Lanes[[#This Row],[A1]]*C1</f><v>1</v></c></row>
          <row r="2"><c r="A2"><v>2</v></c><c r="B2"><f t="shared" si="0"/><v>2</v></c></row>`),
  );
  expect(await book.readFormulas(at("A1:B2"))).toEqual([
    ["=MMULT(C1:D2,E1:E2)", "=Lanes[[#This Row],[A1]]*C1"],
    [null, "=Lanes[[#This Row],[A1]]*C2"],
  ]);
});

test("cells that we merge are saved beside the user's own merges", async () => {
  const book = await open("marks.xlsx", fixture("marks.xlsx"));
  await book.decorate("Plan", { formats: [], columnWidths: [], charts: [], merges: [at("A8:C8")] });
  const { merged } = await (await open("a.xlsx", (await saveWorkbook(book)).bytes)).readMarks(at("A1:E10"));
  expect([at("A1:C1"), at("A8:C8")]).toMatchObject(merged);
});
