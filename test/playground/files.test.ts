import { startGrid } from "../hosts/grid/headless";
import { read, utils, write } from "@e965/xlsx";
import { strToU8 } from "fflate";
import { valueOf } from "../../src/hosts/grid/cells";
import { makeCopy, openDocument, remarksOn } from "../../src/playground/files";
import { createWording } from "../../src/text/wording";
import { at, fixture, partsOf, prefixed, withMacros, xlsx, zipOf } from "../hosts/file/support";
import { expectValidPackage } from "../hosts/file/valid-package";
import { recordsOf, RELEASED, saveOne } from "../hosts/released";
import { styledParts } from "./styled-workbook";

const words = createWording();
const reopen = async (bytes) => (await openDocument([{ name: "copy.xlsx", bytes }])).document;
const styleAt = ({ sheets, styles }, row, column) => styles[sheets[0].cells[row][column].s];

/** Opens a file in a grid. `copy` downloads it, and reads the download with SheetJS. */
async function open(name, bytes) {
  const sources = [{ name, bytes }];
  const { workbook, user } = startGrid((await openDocument(sources)).document);
  async function copy() {
    const made = await makeCopy(await workbook.capture(), sources);
    const parts = partsOf(made.bytes);
    expectValidPackage(parts);
    const book = read(made.bytes, { cellNF: true, cellStyles: true });
    return { ...made, parts, book, sheet: book.Sheets[book.SheetNames[0]], lacks: made.loss?.items.map(words) };
  }
  return { workbook, user, sheet: user.getSheets()[0], copy };
}

const TITLE_STYLE = {
  ff: "Georgia",
  fs: 14,
  bl: 1,
  ul: { s: 1 },
  cl: { rgb: "#FF0000" },
  // Excel shows "Blue, Accent 1, Lighter 80%" as D9E1F2; it rounds on a coarser scale.
  bg: { rgb: "#DAE3F3" },
  bd: { b: { s: 7, cl: { rgb: "#112233" } } },
  ht: 2,
  tb: 3,
};

describe.each([
  ["plain", styledParts()],
  ["prefixed", prefixed(styledParts())],
])("a styled workbook in %s XML", (_, parts) => {
  test("opens looking like itself", async () => {
    const document = await reopen(zipOf(parts));
    expect(styleAt(document, 0, 0)).toEqual(TITLE_STYLE);
    expect(styleAt(document, 1, 1).n).toEqual({ pattern: '"£"0.00' });
    expect(document.defaultStyle).toEqual({ ff: "Verdana", fs: 10 });
    expect(document.sheets[0].layout).toMatchObject({
      columnData: { 0: { w: 160 }, 2: { w: 160 } },
      rowData: { 0: { h: 40 }, 4: { hd: 1 } },
      mergeData: [{ startRow: 0, endRow: 0, startColumn: 0, endColumn: 1 }],
      freeze: { ySplit: 1, xSplit: 0 },
      showGridlines: 0,
    });
  });

  test("takes edits, with the new results of its formulas, and keeps its macros", async () => {
    const { sheet, copy } = await open("rates.xlsm", zipOf(withMacros(parts)));
    sheet.getRange("B2").setValue(10);
    sheet.getRange("A3").clearContent();
    const saved = await copy();
    expect([saved.extension, saved.loss]).toEqual(["xlsm", undefined]);
    expect(saved.parts["xl/vbaProject.bin"]).toBe("stands for the macros");
    expect(saved.sheet).toMatchObject({
      A2: { v: "007" },
      B2: { v: 10, z: '"£"0.00' },
      C2: { v: 20, f: "B2*2" },
      C3: { v: 12, f: "B3*2" },
      E2: { v: 11, f: "B2:B3+1", F: "E2:E3" },
      E3: { v: 7 },
    });
    expect(saved.sheet.A3?.v).toBeUndefined();
  });

  test("takes changes of formatting", async () => {
    const { sheet, copy } = await open("rates.xlsx", zipOf(parts));
    sheet.getRange("B3").setBackground("rgb(255,255,0)").setFontWeight("bold");
    sheet.getRange("G9").setBackground("#00ff00");
    sheet.getRange("A7:B8").merge();
    sheet.setColumnWidth(1, 240).setRowHeight(1, 60).showRows(4).setFrozenColumns(1).setTabColor("#123456");
    const { sheet: saved, bytes, loss } = await copy();
    expect(loss).toBeUndefined();
    expect(saved.B3).toMatchObject({ v: 6, z: '"£"0.00', s: { fgColor: { rgb: "FFFF00" } } });
    expect(saved.G9.s.fgColor.rgb).toBe("00FF00");
    expect(saved["!cols"].map(({ width }) => width)).toEqual([20, 30, 20]);
    expect([saved["!rows"][1].hpt, saved["!rows"][4]?.hidden, saved["!merges"].length]).toEqual([45, undefined, 2]);
    const document = await reopen(bytes);
    expect(styleAt(document, 2, 1)).toMatchObject({ bl: 1, ff: "Verdana" });
    expect(document.sheets[0].layout).toMatchObject({ freeze: { xSplit: 1, ySplit: 1 }, tabColor: "#123456" });
  });
});

test("a workbook that was only looked at comes back with every part as it was", async () => {
  const { copy } = await open("depot.xlsx", fixture("depot.xlsx"));
  const before = partsOf(fixture("depot.xlsx"));
  const { parts } = await copy();
  const changed = Object.keys(before).filter((name) => parts[name] !== before[name]);
  expect(changed).toEqual([]);
});

test("a result sheet comes with its formats, its chart and the set-up, beside the user's own chart", async () => {
  const { workbook, copy } = await open("depot.xlsx", fixture("depot.xlsx"));
  const series = [{ name: "Load", values: at("B1:B2"), color: "#0F6CBD" }];
  const chart = { kind: "bar", title: "Busiest", categories: at("A1:A2"), series, position: at("D1:H9") };
  await workbook.addSheet("Result");
  await workbook.writeValues("Result", [
    {
      row: 0,
      column: 0,
      values: [
        ["=1+1", 5],
        ["007", 6],
      ],
    },
  ]);
  const formats = [{ area: at("B1:B2"), style: { numberFormat: "0.0", fill: "#EEEEEE" } }];
  await workbook.decorate("Result", { formats, columnWidths: [25], charts: [chart] });
  await workbook.setNames({ Lanewise_costs: at("'Rates 2026'!B2:C3") });
  await workbook.writeSetting("lanewise", "saved");
  const { book, parts, bytes, loss } = await copy();
  expect(loss).toBeUndefined();
  expect(book.Sheets.Result).toMatchObject({ A1: { t: "s", v: "=1+1" }, A2: { v: "007" }, B2: { v: 6, z: "0.0" } });
  expect(book.Sheets.Result["!cols"][0].width).toBe(25);
  expect(book.Workbook.Names).toContainEqual(expect.objectContaining({ Ref: "'Rates 2026'!$B$2:$C$3", Hidden: true }));
  expect(parts["xl/charts/chart1.xml"]).toBe(partsOf(fixture("depot.xlsx"))["xl/charts/chart1.xml"]);
  expect(parts["xl/charts/chart2.xml"]).toContain("Busiest");
  expect((await reopen(bytes)).settings).toEqual({ lanewise: "saved" });
});

test("a row typed under a table is in the table of the copy", async () => {
  const { workbook, user, copy } = await open("depot.xlsx", fixture("depot.xlsx"));
  const [{ range }] = await workbook.listTables();
  user
    .getSheetByName(range.sheet)
    .getRange(range.row + range.rows, range.column)
    .setValue("Hull");
  await workbook.listSheets();
  const { bytes, loss } = await copy();
  expect([loss, (await reopen(bytes)).tables[0].range]).toEqual([undefined, { ...range, rows: range.rows + 1 }]);
});

test("after a row is inserted, the copy is written afresh with its formulas, names and formatting", async () => {
  const { sheet, copy } = await open("rates.xlsx", zipOf(styledParts()));
  sheet.insertRowsBefore(1, 1);
  const saved = await copy();
  expect(saved.loss).toBeUndefined();
  expect(saved.sheet).toMatchObject({
    A3: { v: "007" },
    B3: { v: 4.5, z: '"£"0.00' },
    C4: { v: 12, f: "B4*2" },
    E3: { v: 5.5, f: "B3:B4+1", F: "E3:E4" },
  });
  expect(saved.book.Workbook.Names).toMatchObject([{ Name: "solver_adj", Ref: "Plan!$B$3:$B$4", Sheet: 0 }]);
  const document = await reopen(saved.bytes);
  expect(styleAt(document, 0, 0)).toEqual(TITLE_STYLE);
  expect(document.sheets[0].layout).toMatchObject({ rowData: { 5: { hd: 1 } }, showGridlines: 0 });
});

test.each([
  ["inserted, deleted or moved", ({ sheet }) => sheet.deleteColumns(1, 1)],
  ["renamed the sheet “Rates 2026”", ({ sheet }) => sheet.setName("Rates")],
  ["deleted the sheet “Old”", ({ user }) => user.deleteSheet(user.getSheetByName("Old"))],
  ["order of the sheets", ({ user, sheet }) => user.moveSheet(sheet, 1)],
])("a copy that must lack something says why (%s) and what", async (reason, change) => {
  const grid = await open("depot.xlsx", fixture("depot.xlsx"));
  change(grid);
  const { loss, lacks } = await grid.copy();
  expect(words(loss.reason)).toContain(reason);
  expect(lacks).toEqual(expect.arrayContaining(["charts", "notes and comments"]));
  expect(lacks).not.toContain("macros");
});

test.each(["depot.xls", "depot.ods"])("%s opens, and its copy says that the look is lost", async (name) => {
  const { sheet, lacks } = await (await open(name, fixture(name))).copy();
  expect(sheet).toMatchObject({ B2: { v: 4.5 }, D4: { v: 55 } });
  expect(lacks[0]).toContain("fonts, colours");
});

test("an .xls file keeps its merges and column widths", async () => {
  const layout = { "!merges": [utils.decode_range("A1:B1")], "!cols": [{ width: 30 }] };
  const book = utils.book_new({ ...utils.aoa_to_sheet([["Rates"], [1, 2]]), ...layout }, "Plan");
  const bytes = new Uint8Array(write(book, { type: "array", bookType: "biff8" }));
  const { sheet } = await (await open("old.xls", bytes)).copy();
  expect(sheet).toMatchObject(layout);
});

test("opening a workbook tells of the charts that the grid does not show", async () => {
  const opened = await openDocument([{ name: "depot.xlsx", bytes: fixture("depot.xlsx") }]);
  expect(words(remarksOn(opened))).toContain("does not show this workbook’s charts");
});

test.each([
  [
    "007,=1+1,12,-2.5,TRUE,1-2,1e3,#N/A,1234567890123456",
    ["007", "=1+1", 12, -2.5, "TRUE", "1-2", "1e3", "#N/A", "1234567890123456"],
  ],
  ["Vigo;2,5;1.200;3", ["Vigo", 2.5, 1200, 3]],
  ["Leeds;2.5;1,200;1.250", ["Leeds", 2.5, 1200, 1.25]],
  ["Unclear;1.200;3", ["Unclear", "1.200", 3]],
  ["Vigo;2,5;1.200 €", ["Vigo", "2,5", "1.200 €"]],
])("only the plain numbers of the CSV line %s become numbers", async (line, expected) => {
  const { document } = await openDocument([{ name: "list.csv", bytes: strToU8(`${line}\n${line}`) }]);
  expect(Object.values(document.sheets[0].cells[0]).map(valueOf)).toEqual(expected);
});

test("decimals stay text where they show how to read another file's 3.000", async () => {
  const files = { "Lanes.csv": "Köln;Bonn;4,5;6", "Supply.csv": "Köln;3.000" };
  const { document } = await openDocument(
    Object.entries(files).map(([name, text]) => ({ name, bytes: strToU8(text) })),
  );
  expect(document.sheets.map(({ cells }) => Object.values(cells[0]).map(valueOf))).toEqual([
    ["Köln", "Bonn", "4,5", 6],
    ["Köln", "3.000"],
  ]);
});

test("a formula that spills still spills in the copy, and a fixed array stays fixed", async () => {
  const fixed =
    '<row r="1"><c r="A1"><v>1</v></c><c r="B1"><f t="array" ref="B1:B2">A1:A2*2</f><v>2</v></c></row><row r="2"><c r="A2"><v>2</v></c><c r="B2"><v>4</v></c></row>';
  const { sheet, copy } = await open("plan.xlsx", xlsx(fixed));
  sheet.getRange("D1").setValue("=A1:A2+1");
  sheet.getRange("A1").setValue(5);
  const first = await copy();
  const again = await open("copy.xlsx", first.bytes);
  again.sheet.getRange("A1").setValue(6);
  for (const { parts } of [first, await again.copy()]) {
    expect(parts["xl/worksheets/sheet1.xml"].match(/<c [^>]*><f t="array" ref="[^"]*"/g)).toEqual([
      '<c r="B1"><f t="array" ref="B1:B2"',
      '<c r="D1" cm="1"><f t="array" ref="D1:D2"',
    ]);
    expect(parts["xl/metadata.xml"]).toMatch(
      /name="XLDAPR".*fDynamic="1".*<cellMetadata count="1"><bk><rc t="1" v="0"/,
    );
  }
});

test.each(["marks.xlsx", "marks.ods"])("the grid knows of %s what the command line does", async (name) => {
  const { book } = await openDocument([{ name, bytes: fixture(name) }]);
  const { workbook } = await open(name, fixture(name));
  expect(await workbook.readMarks(at("A1:E10"))).toEqual(await book.readMarks(at("A1:E10")));
});

test.each(RELEASED)("version 1's $name opens whole, and so does its copy", async ({ name, bytes, records }) => {
  const { workbook, copy } = await open(name, bytes);
  expect(await recordsOf(workbook)).toEqual(records);
  await saveOne(workbook, records);
  expect(await recordsOf((await open(name, (await copy()).bytes)).workbook)).toEqual(records);
});
