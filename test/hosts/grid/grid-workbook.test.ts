import { startGrid } from "./headless";
import { marksAt } from "../../../src/hosts/file/memory-sheet";
import { markedLayout } from "../../../src/playground/files/plain-layout";
import { cellHolding } from "../../../src/hosts/grid/cells";
import { formatRange } from "../../../src/workbook/address";
import { MARK_CASES, at, CASES, USER_CASES, until, type Seed } from "../../../src/hosts/contract";

function start({ sheets, names = [], tables = [] }: Seed) {
  const styles = {};
  const gridSheets = sheets.map(({ rows = [], formats = {}, marks: addresses, ...sheet }, index) => {
    const cells = {};
    const cellAt = (row, column) => ((cells[row] ??= {})[column] ??= {});
    rows.forEach((line, row) =>
      line.forEach((cell, column) =>
        Object.assign(cellAt(row, column), cell?.formula ? { f: cell.formula } : cellHolding(cell)),
      ),
    );
    for (const [address, pattern] of Object.entries(formats)) {
      const { row, column, rows, columns } = at(address);
      styles[pattern] = { n: { pattern } };
      for (let cell = 0; cell < rows * columns; cell++) {
        cellAt(row + Math.floor(cell / columns), column + (cell % columns)).s = pattern;
      }
    }
    const marks = marksAt(addresses);
    for (const { row, column, rows, columns } of marks.struck) {
      for (let cell = 0; cell < rows * columns; cell++) {
        cellAt(row + Math.floor(cell / columns), column + (cell % columns)).s = { st: { s: 1 } };
      }
    }
    return {
      hidden: false,
      ...sheet,
      id: `sheet-${index}`,
      cells,
      layout: markedLayout(marks),
      filters: marks.filters,
    };
  });
  const grid = startGrid({ sheets: gridSheets, styles, names, tables, settings: {} });
  return { ...grid, plan: grid.user.getSheets()[0] };
}

const planOf = (...rows) => ({ sheets: [{ name: "Plan", rows }] });

describe("the workbook contract", () => {
  test.each([...CASES, ...MARK_CASES])("$name", (each) => each.run(start(each.seed).workbook, expect));

  test.each(USER_CASES)("$name", (each) => {
    const { workbook, user } = start(each.seed);
    const sheet = (name) => user.getSheetByName(name);
    return each.run(workbook, expect, {
      edit: (cell, value) => void sheet(cell.sheet).getRange(cell.row, cell.column).setValue(value),
      insertRows: (name, row, count) => void sheet(name).insertRowsBefore(row, count),
      deleteRows: (name, row, count) => void sheet(name).deleteRows(row, count),
      renameSheet: (name, newName) => void sheet(name).setName(newName),
    });
  });
});

test("a read straight after an edit waits for the formulas that depend on it, and does not round", async () => {
  const { workbook, plan } = start(planOf([1, { formula: "=A1/3" }, { formula: "=B1*6" }]));
  for (const value of [100, 7, 2]) {
    plan.getRange("A1").setValue(value);
    const [[third, double]] = await workbook.readValues(at("B1:C1"));
    expect(third).toBeCloseTo(value / 3, 12);
    expect(double).toBeCloseTo(value * 2, 12);
  }
});

test("formulas follow our own writes, and a watcher hears of their new results", async () => {
  const { workbook } = start(planOf([1, { formula: "=A1+1" }]));
  await workbook.readValues(at("B1"));
  const heard = [];
  await workbook.watch(({ range }) => heard.push(range && formatRange(range)));
  await workbook.writeValues("Plan", [{ row: 0, column: 0, values: [[41]] }]);
  await until(() => heard.length > 1);
  expect(heard).toEqual(["Plan!A1", undefined]);
  expect(await workbook.readValues(at("B1"))).toEqual([[42]]);
});

test("spilled values are read and counted as used, and go when the formula shrinks", async () => {
  const { workbook, plan } = start(planOf([3, { formula: "=SEQUENCE(A1,2)" }]));
  expect(await workbook.readValues(at("B3:C3"))).toEqual([[5, 6]]);
  expect((await workbook.listSheets())[0].used).toEqual(at("A1:C3"));
  plan.getRange("A1").setValue(2);
  expect((await workbook.listSheets())[0].used).toEqual(at("A1:C2"));
});

test("a filled-down formula reads as it stands in each cell", async () => {
  const { workbook, plan } = start(planOf([1], [2]));
  plan.getRange("B1:B2").setValues([[{ f: "=A1*$A$1", si: "filled" }], [{ si: "filled" }]]);
  expect(await workbook.readFormulas(at("B1:B2"))).toEqual([["=A1*$A$1"], ["=A2*$A$1"]]);
});

test("giving cells a number format leaves their text and numbers as they were", async () => {
  const { workbook } = start(planOf());
  const values = [["007", "TRUE", "1e3", "Infinity", 7]];
  await workbook.writeValues("Plan", [{ row: 0, column: 0, values }]);
  const formats = [{ area: at("A1:E1"), style: { numberFormat: "0.00" } }];
  await workbook.decorate("Plan", { formats, columnWidths: [], charts: [] });
  expect(await workbook.readValues(at("A1:E1"))).toEqual(values);
});

test("a write that does not fit, or is not finite, changes nothing", async () => {
  const { workbook } = start(planOf([1]));
  const first = { row: 0, column: 0, values: [[2]] };
  const beyond = { row: 1_048_575, column: 0, values: [[1], [2]] };
  await expect(workbook.writeValues("Plan", [first, beyond])).rejects.toThrow("does not fit");
  await expect(workbook.writeValues("Plan", [first, { ...first, values: [[NaN]] }])).rejects.toThrow("finite");
  expect(await workbook.readValues(at("A1"))).toEqual([[1]]);
});

test("undo cannot move cells from under a name that was set later", async () => {
  const { workbook, plan, user } = start(planOf([5]));
  plan.insertRowsBefore(0, 1);
  await workbook.setNames({ Lanewise_costs: at("A2") });
  user.undo();
  expect(await workbook.readValues(at("A2"))).toEqual([[5]]);
});

describe("a table", () => {
  const seed = {
    ...planOf(["Lane", "Cost", null, { formula: "=SUM(Lanes[Cost])" }], ["a", 1], ["b", 2]),
    tables: [{ name: "Lanes", range: at("A1:B3"), hasHeaderRow: true, hasTotalRow: false }],
  };

  test("moves with inserted rows and columns, and its formulas follow", async () => {
    const { workbook, plan } = start(seed);
    expect(await workbook.readValues(at("D1"))).toEqual([[3]]);
    plan.insertRowsBefore(2, 1).insertColumnsBefore(1, 1);
    await workbook.listSheets();
    plan.getRange("C3").setValue(10);
    expect(await workbook.readValues(at("E1"))).toEqual([[13]]);
    expect((await workbook.listTables())[0].range).toEqual(at("A1:C4"));
  });

  test("takes in a row typed just under it, and not one further down", async () => {
    const { workbook, plan } = start(seed);
    plan.getRange("B4").setValue(4);
    plan.getRange("B6").setValue(100);
    expect(await workbook.readValues(at("D1"))).toEqual([[7]]);
    expect((await workbook.listTables())[0].range).toEqual(at("A1:B4"));
  });
});
