import { MAX_ROWS } from "../../workbook/address";
import type { WorkbookChange } from "../../workbook/workbook";
import { at, listOf, formulaOf, NO_DECORATION, PLAN, ranges, refusalOf, until, type ContractCase } from "./case";

/** Names, tables, settings, the selection and events. */
export const BOOK_CASES = listOf<ContractCase>([
  {
    name: "lists hidden and sheet-scoped names, and tables",
    seed: {
      ...PLAN,
      names: [
        { name: "Rates", formula: "=Plan!$C$2:$C$3", hidden: false },
        { name: "solver_typ", formula: "=2", sheet: "Plan", hidden: true },
      ],
      tables: [{ name: "Lanes", range: at("B2:D3"), hasHeaderRow: true, hasTotalRow: false }],
    },
    async run(workbook, expect) {
      expect((await workbook.listNames()).toSorted((a, b) => a.name.localeCompare(b.name))).toEqual(this.seed.names);
      expect(await workbook.listTables()).toEqual(this.seed.tables);
    },
  },
  {
    name: "adds, moves and removes hidden names",
    seed: PLAN,
    async run(workbook, expect) {
      await workbook.setNames({ Lanewise_a: at("B2:C3"), Lanewise_b: at("B2") });
      await workbook.setNames({ Lanewise_a: at("'Bob''s rates'!A1:A4"), Lanewise_b: null, Lanewise_never: null });
      expect(await workbook.listNames()).toEqual([
        { name: "Lanewise_a", formula: "='Bob''s rates'!$A$1:$A$4", hidden: true },
      ]);
    },
  },
  {
    name: "passes on the result of an undo step, or its failure",
    seed: PLAN,
    async run(workbook, expect) {
      const write = (sheet: string): Promise<unknown> =>
        workbook.inOneUndoStep(async () => {
          await workbook.writeValues(sheet, [{ row: 0, column: 0, values: [[1]] }]);
          return workbook.readValues(at("A1"));
        });
      expect(await refusalOf(write("Gone"))).toMatch(/Gone/);
      expect(await write("Plan")).toEqual([[1]]);
    },
  },
  {
    name: "makes changes in order, and none after one that fails",
    seed: PLAN,
    async run(workbook, expect) {
      const write = (sheet: string, value: number) => (): Promise<void> =>
        workbook.writeValues(sheet, [{ row: 0, column: 0, values: [[value]] }], { fresh: true });
      const name = (): Promise<void> => workbook.setNames({ Lanewise_a: at("Result!A1") });
      await workbook.inOrder([() => workbook.addSheet("Result"), write("Result", 1), name, write("Result", 2)]);
      expect(await formulaOf(workbook, "Lanewise_a")).toEqual("=Result!$A$1");
      expect(await refusalOf(workbook.inOrder([write("Gone", 3), write("Result", 4)]))).toMatch(/Gone/);
      expect(await workbook.readValues(at("Result!A1"))).toEqual([[2]]);
    },
  },
  {
    name: "makes a table of our own, which is not the user's and goes when its sheet is written again",
    seed: PLAN,
    async run(workbook, expect) {
      const sheet = "Bob's rates";
      for (const rows of [3, 2]) {
        const values = [
          ["From", "To"],
          ["Leeds", "York"],
          ["Hull", "Ely"],
        ].slice(0, rows);
        const table = { row: 0, column: 0, rows, columns: 2 };
        await workbook.inOrder([
          () => workbook.clearSheet(sheet),
          () => workbook.writeValues(sheet, [{ row: 0, column: 0, values }]),
          () =>
            workbook.decorate(sheet, { ...NO_DECORATION, table, frozenRows: 1, rowHeights: [{ row: 0, points: 30 }] }),
        ]);
        expect(await workbook.readValues({ sheet, ...table })).toEqual(values);
        expect([await workbook.listUserObjects(sheet), await workbook.listTables()]).toEqual([[], []]);
      }
    },
  },
  {
    name: "keeps settings",
    seed: PLAN,
    async run(workbook, expect) {
      expect(await workbook.readSetting("lanewise")).toEqual(undefined);
      await workbook.writeSetting("lanewise", "first");
      await workbook.writeSetting("lanewise", '{"name":"東京 <&>"}');
      expect(await workbook.readSetting("lanewise")).toEqual('{"name":"東京 <&>"}');
      await workbook.inOrder(["a", "b"].map((key) => () => workbook.writeSetting(key, key)));
      expect([await workbook.readSetting("a"), await workbook.readSetting("b")]).toEqual(["a", "b"]);
    },
  },
  {
    name: "selects a range on another sheet, and gives a whole column back whole",
    seed: PLAN,
    async run(workbook, expect) {
      await workbook.select(at("'Bob''s rates'!B2:C5"));
      expect(await workbook.readSelection()).toEqual(at("'Bob''s rates'!B2:C5"));
      expect((await workbook.listSheets()).map(({ active }) => active)).toEqual([false, true]);
      await workbook.select(at("C:C"));
      expect(await workbook.readSelection()).toEqual({ ...at("C1"), rows: MAX_ROWS });
    },
  },
  {
    name: "tells a watcher of our own writes, until it is stopped",
    seed: PLAN,
    async run(workbook, expect) {
      const [stopped, kept]: WorkbookChange[][] = [[], []];
      const stop = await workbook.watch((change) => stopped.push(change));
      await workbook.watch((change) => kept.push(change));
      await workbook.writeValues("Plan", [{ row: 0, column: 0, values: [[1, 2]] }]);
      await until(() => ranges(stopped).length > 0);
      await Promise.resolve(stop());
      await workbook.writeValues("Plan", [{ row: 8, column: 0, values: [[3]] }]);
      await until(() => ranges(kept).includes("Plan!A9"));
      expect([...new Set(ranges(stopped))]).toEqual(["Plan!A1:B1"]);
    },
  },
]);
