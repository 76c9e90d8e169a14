/** What every `Workbook` must tell of a sheet besides its values. */
import { type Area, formatArea } from "../../workbook/address";
import { NO_MARKS } from "../../workbook/marks";
import { at, listOf, type ContractCase } from "./case";

const rows = Array.from({ length: 12 }, (_, row) => [`Place ${row}`, 1, 2, 3, 4]);

const cellsOf = (areas: readonly Area[]): string[] =>
  areas.flatMap(({ row, column, rows, columns }) =>
    Array.from({ length: rows * columns }, (_, cell) =>
      formatArea({ row: row + Math.floor(cell / columns), column: column + (cell % columns), rows: 1, columns: 1 }),
    ),
  );

export const MARK_CASES = listOf<ContractCase>([
  {
    name: "finds no marks on a plain sheet",
    seed: { sheets: [{ name: "Plan", rows }] },
    async run(workbook, expect) {
      expect(await workbook.readMarks(at("A:E"))).toEqual(NO_MARKS);
    },
  },
  {
    name: "gives each merged area that touches a range, whole",
    seed: { sheets: [{ name: "Plan", rows, marks: { merged: ["A1:E1", "A3:B5", "D4:D5"] } }] },
    async run(workbook, expect) {
      const { merged } = await workbook.readMarks(at("B4:E9"));
      expect(merged.map((area) => formatArea(area))).toEqual(["A3:B5", "D4:D5"]);
    },
  },
  {
    name: "merges cells for a sentence, which can still be rewritten, and parts them when the sheet is cleared",
    seed: { sheets: [{ name: "Plan", rows: [["A long sentence."]] }] },
    async run(workbook, expect) {
      const formats = [{ area: at("A1:C1"), style: { wrap: true } }];
      await workbook.decorate("Plan", { formats, columnWidths: [], charts: [], merges: [at("A1:C1")] });
      await workbook.writeValues("Plan", [{ row: 0, column: 0, values: [["Another."]] }]);
      expect(await workbook.readValues(at("A1:C1"))).toEqual([["Another.", null, null]]);
      expect((await workbook.readMarks(at("A1:E9"))).merged.map((area) => formatArea(area))).toEqual(["A1:C1"]);
      await workbook.clearSheet("Plan");
      expect(await workbook.readMarks(at("A1:E9"))).toEqual(NO_MARKS);
    },
  },
  {
    name: "tells rows that a filter hides from those hidden by hand, and cuts both to the range",
    seed: {
      sheets: [
        {
          name: "Plan",
          rows,
          marks: { hiddenRows: ["1:2", "6:7", "9:9", "11:12"], hiddenColumns: ["A:B", "D:D"], filters: ["A4:E9"] },
        },
      ],
    },
    async run(workbook, expect) {
      expect(await workbook.readMarks(at("B2:E11"))).toEqual({
        ...NO_MARKS,
        hiddenRows: [
          { first: 1, count: 1 },
          { first: 10, count: 1 },
        ],
        filteredRows: [
          { first: 5, count: 2 },
          { first: 8, count: 1 },
        ],
        hiddenColumns: [
          { first: 1, count: 1 },
          { first: 3, count: 1 },
        ],
      });
    },
  },
  {
    name: "finds the cells that are struck through",
    seed: { sheets: [{ name: "Plan", rows, marks: { struck: ["A2:E2", "C5:C6"] } }] },
    async run(workbook, expect) {
      expect(cellsOf((await workbook.readMarks(at("C1:D12"))).struck)).toEqual(["C2", "D2", "C5", "C6"]);
      expect(cellsOf((await workbook.readMarks(at("C5:C6"))).struck)).toEqual(["C5", "C6"]);
    },
  },
  {
    name: "tells the user's tables, pivot tables and charts from a chart of our own",
    seed: {
      sheets: [
        { name: "Plan", rows },
        { name: "Report", objects: ["chart", "pivotTable"] },
        { name: "Ours", rows },
      ],
      tables: [{ name: "Lanes", range: at("A1:E12"), hasHeaderRow: true, hasTotalRow: false }],
    },
    async run(workbook, expect) {
      const series = [{ name: "Cost", values: at("B1:B3"), color: "#112233" }];
      const chart = { kind: "bar", title: "Costs", categories: at("A1:A3"), series, position: at("G1:K9") } as const;
      await workbook.decorate("Ours", { formats: [], columnWidths: [], charts: [chart] });
      expect(await workbook.listUserObjects("Plan")).toEqual(["table"]);
      expect(await workbook.listUserObjects("Report")).toEqual(["pivotTable", "chart"]);
      expect(await workbook.listUserObjects("Ours")).toEqual([]);
    },
  },
]);
