/** What Lanewise and the simulated Excel take Excel to do, beyond what the contract shows. */
import { at, listOf, type ContractCase, formulaOf, NO_DECORATION, PLAN, until } from "../../hosts/contract";
import type { WorkbookChange } from "../../workbook/workbook";
import { onScratch } from "./sow";

export interface Behaviour extends ContractCase {
  /** The ExcelApi that it needs. */
  readonly since?: string;
}

const EMPTY = { sheets: [{ name: "Plan" }] };
const places = Array.from({ length: 6 }, (_, row) => [`Place ${row}`]);

export const BEHAVIOURS = listOf<Behaviour>([
  {
    name: "takes written text as if it were typed, and leaves a cell that is given null",
    seed: { sheets: [{ name: "Plan", rows: [[5]] }] },
    async run(workbook, expect) {
      await onScratch("Plan", (sheet) => (sheet.getRange("A1:C1").values = [[null, "007", "=1+1"]]));
      expect(await workbook.readValues(at("A1:C1"))).toEqual([[5, 7, 2]]);
    },
  },
  {
    name: "gives no values for a whole column",
    seed: PLAN,
    async run(_, expect) {
      expect((await onScratch("Plan", (sheet) => sheet.getRange("B:B").load("values"))).values).toEqual(null);
    },
  },
  {
    name: "gives a name's decimals in a form that can be read",
    seed: { ...PLAN, names: [{ name: "Limit", formula: "=12.5", hidden: true }] },
    async run(workbook, expect) {
      expect(await formulaOf(workbook, "Limit")).toEqual("=12.5");
    },
  },
  {
    name: "has dates that can be counted from 1900",
    seed: {
      sheets: [{ name: "Plan", rows: [[{ formula: "=DATE(2026,3,1)", value: null }]], formats: { A1: "yyyy-mm-dd" } }],
    },
    async run(workbook, expect) {
      expect(await workbook.readValues(at("A1"))).toEqual([[46_082]]);
    },
  },
  {
    name: "lets each value be written to its own row under a filter",
    since: "1.9",
    seed: { sheets: [{ name: "Plan", rows: places, marks: { hiddenRows: ["3:4"], filters: ["A1:A6"] } }] },
    async run(workbook, expect) {
      const values = [[1], [2], [3], [4], [5]];
      await workbook.writeValues("Plan", [{ row: 1, column: 2, values }]);
      expect(await workbook.readValues(at("C2:C6"))).toEqual(values);
    },
  },
  {
    name: "gives 600 merged areas, in parts if need be",
    since: "1.13",
    seed: EMPTY,
    async run(workbook, expect) {
      await onScratch("Plan", (sheet) => sheet.getRange("A1:B600").merge(true));
      expect((await workbook.readMarks(at("A1:B600"))).merged.length).toEqual(600);
    },
  },
  {
    name: "takes and gives 100,000 numbers exactly",
    seed: EMPTY,
    async run(workbook, expect) {
      const values = Array.from({ length: 1000 }, (_, row) =>
        Array.from({ length: 100 }, (_, column) => row + column / 128),
      );
      await workbook.writeValues("Plan", [{ row: 0, column: 0, values }]);
      expect(await workbook.readValues(at("A1:CV1000"))).toEqual(values);
    },
  },
  {
    name: "draws each kind of chart, and keeps the user's when a sheet is cleared",
    seed: {
      sheets: [
        {
          name: "Plan",
          rows: [
            [1, 4],
            [2, 5],
            [3, 6],
          ],
          objects: ["chart"],
        },
      ],
    },
    async run(workbook, expect) {
      const series = [{ name: "Cost", values: at("B1:B3"), color: "#112233" }];
      const chart = { title: "Costs", categories: at("A1:A3"), series, position: at("G1:K9") };
      const charts = (["bar", "column", "line"] as const).map((kind) => ({ ...chart, kind }));
      const count = async (): Promise<number> =>
        (await onScratch("Plan", (sheet) => sheet.charts.load("id,name"))).items.length;
      await workbook.decorate("Plan", { ...NO_DECORATION, charts });
      expect(await count()).toEqual(4);
      await workbook.clearSheet("Plan");
      expect(await count()).toEqual(1);
    },
  },
  {
    name: "tells of a recalculation",
    since: "1.8",
    seed: { sheets: [{ name: "Plan", rows: [[2, { formula: "=A1*3", value: 6 }]] }] },
    async run(workbook, expect) {
      const changes: WorkbookChange[] = [];
      await workbook.watch((change) => changes.push(change));
      await onScratch("Plan", (sheet) => sheet.calculate(true));
      await until(() => changes.length > 0);
      expect(changes[0].range).toEqual(undefined);
    },
  },
]);
