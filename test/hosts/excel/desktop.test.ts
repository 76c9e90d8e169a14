/** @jest-environment jsdom */
/** What Microsoft's documentation and its users' reports say that Excel does, beyond the plain contract. */
import { openInExcel } from "./open-in-excel";
import { readFileSync } from "node:fs";
import path from "node:path";
import { Session } from "../../../src/workflow/session/session";
import { startInProcess } from "../../workflow/in-process-engine";
import { inEnglish } from "../../../src/hosts/excel/local-formulas";
import { NO_MARKS } from "../../../src/workbook/marks";
import { at, refusalOf } from "../../../src/hosts/contract";
import { useExcel } from "./contract-suite";

const subject = useExcel("1.20");
beforeEach(() => subject.excel.renameSheet("Sheet1", "Plan"));

const PLAIN = { formats: [], columnWidths: [], charts: [] };
const cell = (value, row = 0) => [{ row, column: 0, values: [[value]] }];

describe("the formulas of names", () => {
  const formulas = [
    "=12.5",
    "=-0.0001",
    "=Plan!$C$11:$F$13",
    "=Plan!$A$1,Plan!$AB$10",
    "='R1C1; 1,5'!$B$2*0.5",
    '="1,5; a"',
    "=SUM(Plan!$B$2:$B$4,1.5,2)",
    "=OFFSET(Plan!$A$2,0,0,COUNTA(Plan!$A$2:$A$99),1)",
    "=Plan!#REF!",
  ];

  test.each([{}, { german: true }, { r1c1: true }, { german: true, r1c1: true }])(
    "are English A1 from %j",
    async (notation) => {
      const { excel, workbook } = subject;
      formulas.forEach((formula, index) =>
        excel.book.names.push({ id: `${index}`, name: `n_${index}`, target: formula, visible: true }),
      );
      excel.book.notation = notation;
      expect((await workbook.listNames()).map(({ formula }) => formula)).toEqual(formulas);
    },
  );

  test.each([
    [
      ["=Feuil1!L2C3:L4C5", "=Feuil1!C2", "=Feuil1!L3:L4"],
      ["=Feuil1!$C$2:$E$4", "=Feuil1!$B:$B", "=Feuil1!$3:$4"],
    ],
    [
      ["=Hoja1!#¡REF!", "=1,5E-06", "={1,5.2;3.4}"],
      ["=Hoja1!#REF!", "=1.5E-06", "={1.5,2;3,4}"],
    ],
  ])("%j", (local, english) => expect(inEnglish(local)).toEqual(english));

  test("keep a Solver model whole in German R1C1", async () => {
    const { excel } = subject;
    const bytes = readFileSync(path.join(__dirname, "../../fixtures/faults/pane/solver-in-german.xlsx"));
    const workbook = await openInExcel(excel, "plan.xlsx", bytes);
    // The file has this limit as Excel shows it, and here the simulator does the showing.
    excel.book.names.find(({ name }) => name === "solver_rhs3").target = "=12.5";
    excel.book.notation = { german: true, r1c1: true };
    const session = new Session({ workbook, startEngine: startInProcess, wording: {} });
    await session.open();
    await session.solve();
    session.close();
    expect(session.store.get().result.objective).toBeCloseTo(4391.875);
  });

  test("that are English already are left as they are", () => {
    const english = [
      "=MAX(1,5)",
      "={1,2;3,4}",
      "=Plan!C2",
      "=Plan!$1:$1,Plan!$A:$A",
      "=INDEX(Lanes[[#All],[Cost]],2,1)",
      "=IFERROR(#N/A,#DIV/0!)",
    ];
    expect(inEnglish(english)).toEqual(english);
  });
});

test("a chart sheet in front does not stop the sheets being listed", async () => {
  const { excel, workbook } = subject;
  excel.setCells("B2", [[1]]);
  excel.book.chartSheetActive = true;
  expect(await workbook.listSheets()).toMatchObject([{ name: "Plan", active: true, used: at("B2") }]);
  expect(await refusalOf(workbook.readSelection())).toMatch(/Select one block/);
});

test("a Mac with another workbook in front is told to come back to this one", async () => {
  subject.excel.book.behindAnother = true;
  expect(await refusalOf(subject.workbook.listNames())).toMatch(/another is in front/);
});

describe("a workbook that counts days from 1904", () => {
  // 1 March 2026.
  const [FROM_1900, FROM_1904] = [46_082, 44_620];
  beforeEach(() => {
    subject.excel.book.countsFrom1904 = true;
    subject.excel.setNumberFormat("A1", "d mmm yyyy");
  });

  test("has its dates read from 1900, and its other numbers as they are", async () => {
    subject.excel.setCells("A1", [[FROM_1904, FROM_1904, 0.5]]);
    subject.excel.setNumberFormat("C1", "[h]:mm");
    expect(await subject.workbook.readValues(at("A1:C1"))).toEqual([[FROM_1900, FROM_1904, 0.5]]);
  });

  test("shows the dates that we write, whether their format comes before or after", async () => {
    const { excel, workbook } = subject;
    await workbook.writeValues("Plan", [...cell(FROM_1900), ...cell(FROM_1900, 1)]);
    await workbook.decorate("Plan", { ...PLAIN, formats: [{ area: at("A2"), style: { numberFormat: "yyyy-mm-dd" } }] });
    expect(excel.values("A1:A2")).toEqual([[FROM_1904], [FROM_1904]]);
  });
});

test("writes made in one undo step are one, and otherwise several", async () => {
  const { excel, workbook } = subject;
  async function work() {
    await workbook.clearSheet("Plan");
    await workbook.writeValues("Plan", cell(1));
    await workbook.writeSetting("lanewise", "saved");
  }
  await workbook.inOneUndoStep(work);
  expect([workbook.undo, excel.undoSteps]).toEqual(["undoable", 1]);
  await work();
  expect(excel.undoSteps).toBe(1 + 3);
});

test("an Excel that will not group the writes takes them singly at the next try", async () => {
  const { excel, workbook } = subject;
  const write = () => workbook.inOneUndoStep(() => workbook.writeValues("Plan", cell(1), { fresh: true }));
  excel.beforeSync = (request) =>
    void (request.includes("UndoGroup") && excel.failSync(1, { code: "UndoNotSupported" }));
  expect(await refusalOf(write())).toMatch(/one undo step/);
  await write();
  expect(excel.value("A1")).toBe(1);
});

test("our table keeps its name when written again, and one on another sheet gets the next", async () => {
  const { excel, workbook } = subject;
  excel.addSheet("Other");
  for (const sheet of ["Plan", "Other", "Plan"]) {
    const rowHeights = excel.book.tables.length === 0 ? [{ row: 3, points: 30 }] : [{ row: 0, points: 45 }];
    await workbook.inOrder([
      () => workbook.clearSheet(sheet),
      () => workbook.decorate(sheet, { ...PLAIN, table: at("A1:B3"), frozenRows: 1, rowHeights }),
    ]);
  }
  expect(excel.book.tables.map(({ name, place }) => [name, place.sheet.name])).toEqual([
    ["Lanewise_list_2", "Other"],
    ["Lanewise_list_1", "Plan"],
  ]);
  expect([excel.sheet("Plan").frozenRows, [...excel.sheet("Plan").rowHeights]]).toEqual([1, [[0, 45]]]);
});

describe("the marks of 500,000 rows", () => {
  const range = at("A1:J500000");

  test("take one round trip where there are none", async () => {
    expect([await subject.workbook.readMarks(range), subject.excel.syncs.length]).toEqual([NO_MARKS, 1]);
  });

  test("take a few, and little data, where there are a few", async () => {
    const { excel, workbook } = subject;
    excel.strikeThrough("C123456");
    excel.hideRows("400001:400002");
    expect(await workbook.readMarks(range)).toEqual({
      ...NO_MARKS,
      struck: [{ row: 123_455, column: 2, rows: 1, columns: 1 }],
      hiddenRows: [{ first: 400_000, count: 2 }],
    });
    expect(excel.syncs.length).toBeLessThan(10);
    expect(excel.syncs.reduce((sum, { response }) => sum + response, 0)).toBeLessThan(1e6);
  });

  test("include more merged areas than Excel will give at once", async () => {
    for (let row = 1; row < 1200; row += 2) subject.excel.merge(`A${row}:A${row + 1}`);
    expect((await subject.workbook.readMarks(at("A1:J1200"))).merged).toHaveLength(600);
  });
});

test("a filter on a table is a filter too", async () => {
  subject.excel.addTable("Rates", "A1:C9");
  subject.excel.filterOutRows("3:4");
  expect((await subject.workbook.readMarks(at("A1:C9"))).filteredRows).toEqual([{ first: 2, count: 2 }]);
});
