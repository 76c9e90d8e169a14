import { at, listOf, formulaOf, NO_DECORATION, PLAN, refusalOf, type ContractCase } from "./case";

/** Adding, styling and clearing sheets. */
export const SHEET_CASES = listOf<ContractCase>([
  {
    name: "adds an empty sheet at the end, and refuses a name that is taken",
    seed: PLAN,
    async run(workbook, expect) {
      await workbook.addSheet("Result");
      const sheets = await workbook.listSheets();
      expect(sheets.map(({ name }) => name)).toEqual(["Plan", "Bob's rates", "Result"]);
      expect(sheets[2].used).toEqual(undefined);
      expect(await refusalOf(workbook.addSheet("RESULT"))).toMatch(/RESULT/i);
    },
  },
  {
    name: "applies styles in order, each changing only what it names",
    seed: PLAN,
    async run(workbook, expect) {
      const formats = [
        { area: at("A1:C1"), style: { numberFormat: "0.0" } },
        { area: at("B1:C1"), style: { bold: true, fill: "#EEEEEE" } },
        { area: at("C1"), style: { numberFormat: "0%" } },
      ];
      await workbook.decorate("Plan", { ...NO_DECORATION, formats, columnWidths: [20, 10] });
      expect(await workbook.readNumberFormats(at("A1:D1"))).toEqual([["0.0", "0.0", "0%", "General"]]);
    },
  },
  {
    name: "clears a sheet's values and formats, and keeps the sheet and names that point into it",
    seed: PLAN,
    async run(workbook, expect) {
      const [before] = await workbook.listSheets();
      await workbook.setNames({ Lanewise_costs: at("C2:C3") });
      await workbook.clearSheet("Plan");
      const [after] = await workbook.listSheets();
      expect([after.id, after.used]).toEqual([before.id, undefined]);
      expect(await workbook.readNumberFormats(at("C2"))).toEqual([["General"]]);
      expect(await formulaOf(workbook, "Lanewise_costs")).toEqual("=Plan!$C$2:$C$3");
    },
  },
  {
    name: "refuses to change a protected sheet, and still reads it",
    seed: { sheets: [{ name: "Plan", rows: [[1]], protected: true }] },
    async run(workbook, expect) {
      const formats = [{ area: at("A1"), style: { bold: true } }];
      expect(await refusalOf(workbook.writeValues("Plan", [{ row: 0, column: 0, values: [[2]] }]))).toMatch(
        /protected/,
      );
      expect(await refusalOf(workbook.clearSheet("Plan"))).toMatch(/protected/);
      expect(await refusalOf(workbook.decorate("Plan", { ...NO_DECORATION, formats }))).toMatch(/protected/);
      expect(await workbook.readValues(at("A1"))).toEqual([[1]]);
    },
  },
  {
    name: "names a sheet that is missing",
    seed: PLAN,
    async run(workbook, expect) {
      const gone = at("Gone!A1");
      for (const call of [
        () => workbook.readValues(gone),
        () => workbook.usedRangeWithin(gone),
        () => workbook.readMarks(gone),
        () => workbook.listUserObjects("Gone"),
        () => workbook.writeValues("Gone", [{ row: 0, column: 0, values: [[1]] }]),
        () => workbook.clearSheet("Gone"),
        () => workbook.select(gone),
      ]) {
        expect(await refusalOf(call())).toMatch(/Gone/);
      }
    },
  },
]);
