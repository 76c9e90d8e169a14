import { at, listOf, PLAN, type ContractCase } from "./case";

/** Reading and writing cells. */
export const CELL_CASES = listOf<ContractCase>([
  {
    name: "lists sheets in tab order, with their state and the range that holds values",
    seed: { sheets: [...PLAN.sheets, { name: "Old", hidden: true }, { name: "Locked", protected: true }] },
    async run(workbook, expect) {
      const sheets = await workbook.listSheets();
      expect(sheets).toMatchObject([
        { name: "Plan", active: true, hidden: false, protected: false },
        { name: "Bob's rates", active: false },
        { name: "Old", hidden: true },
        { name: "Locked", protected: true },
      ]);
      expect(sheets.map(({ used }) => used)).toEqual([at("B2:D3"), undefined, undefined, undefined]);
      expect(new Set(sheets.map(({ id }) => id)).size).toEqual(4);
    },
  },
  {
    name: "reads the full shape of a range, with null for empty cells",
    seed: PLAN,
    async run(workbook, expect) {
      expect(await workbook.readValues(at("B2:E4"))).toEqual([
        ["Derby", 4.5, null, null],
        ["Crewe", null, true, null],
        [null, null, null, null],
      ]);
      expect(await workbook.readValues(at("'Bob''s rates'!Z5000"))).toEqual([[null]]);
      expect(await workbook.readValues(at("PLAN!C2"))).toEqual([[4.5]]);
    },
  },
  {
    name: "tells an error from text that looks like one",
    seed: {
      sheets: [{ name: "Plan", rows: [[{ formula: "=1/0", value: { error: "#DIV/0!" } }, "#DIV/0!", "#1 depot"]] }],
    },
    async run(workbook, expect) {
      expect(await workbook.readValues(at("A1:C1"))).toEqual([[{ error: "#DIV/0!" }, "#DIV/0!", "#1 depot"]]);
    },
  },
  {
    name: "reads formulas, their results and number formats",
    seed: { sheets: [{ name: "Plan", rows: [[2, { formula: "=A1*3", value: 6 }, "=1+1"]], formats: { B1: "0.00" } }] },
    async run(workbook, expect) {
      expect(await workbook.readFormulas(at("A1:D1"))).toEqual([[null, "=A1*3", null, null]]);
      expect(await workbook.readValues(at("A1:D1"))).toEqual([[2, 6, "=1+1", null]]);
      expect(await workbook.readNumberFormats(at("A1:B1"))).toEqual([["General", "0.00"]]);
    },
  },
  {
    name: "finds the values inside a range, even a whole column",
    seed: PLAN,
    async run(workbook, expect) {
      expect(await workbook.usedRangeWithin(at("C:C"))).toEqual(at("C2"));
      expect(await workbook.usedRangeWithin(at("3:3"))).toEqual(at("B3:D3"));
      expect(await workbook.usedRangeWithin(at("F1:H9"))).toEqual(undefined);
    },
  },
  {
    name: "counts a formula that shows nothing as a used cell",
    seed: { sheets: [{ name: "Plan", rows: [[], [null, { formula: '=IF(TRUE,"",1)', value: "" }]] }] },
    async run(workbook, expect) {
      expect(await workbook.usedRangeWithin(at("A1:D9"))).toEqual(at("B2"));
      expect((await workbook.listSheets())[0].used).toEqual(at("B2"));
    },
  },
  {
    name: "writes text as text, however it looks",
    seed: PLAN,
    async run(workbook, expect) {
      const texts = [
        "=1+1",
        "007",
        "1-2",
        "+44 20",
        "-x",
        "TRUE",
        "#N/A",
        "'s-Hertogenbosch",
        "1e3",
        " 5 ",
        "@home",
        "東京",
      ];
      await workbook.writeValues("Plan", [{ row: 9, column: 0, values: [texts] }]);
      expect(await workbook.readValues(at("A10:L10"))).toEqual([texts]);
      expect(await workbook.readFormulas(at("A10:L10"))).toEqual([texts.map(() => null)]);
    },
  },
  {
    name: "writes numbers exactly, empties cells given null, and leaves other cells and formats alone",
    seed: PLAN,
    async run(workbook, expect) {
      await workbook.writeValues("Plan", [
        { row: 1, column: 1, values: [[null, 0.125]] },
        { row: 2, column: 2, values: [[0], [-1e-7]] },
      ]);
      expect(await workbook.readValues(at("B2:D4"))).toEqual([
        [null, 0.125, null],
        ["Crewe", 0, true],
        [null, -1e-7, null],
      ]);
      expect(await workbook.readNumberFormats(at("C2"))).toEqual([["0.00"]]);
    },
  },
  {
    name: "replaces a formula with the value written over it",
    seed: {
      sheets: [
        {
          name: "Plan",
          rows: [
            [
              { formula: "=1+1", value: 2 },
              { formula: "=2+2", value: 4 },
            ],
          ],
        },
      ],
    },
    async run(workbook, expect) {
      await workbook.writeValues("Plan", [{ row: 0, column: 0, values: [[7, null]] }]);
      expect(await workbook.readValues(at("A1:B1"))).toEqual([[7, null]]);
      expect(await workbook.readFormulas(at("A1:B1"))).toEqual([[null, null]]);
    },
  },
  {
    name: "writes and reads back thousands of rows",
    seed: PLAN,
    async run(workbook, expect) {
      const values = Array.from({ length: 3000 }, (_, row) => [`Place ${row}`, row / 8]);
      await workbook.writeValues("Plan", [{ row: 4, column: 30, values }]);
      expect(await workbook.readValues(at("AE5:AF3004"))).toEqual(values);
    },
  },
]);
