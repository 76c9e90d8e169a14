/** What every `Workbook` must do. Each host runs these cases, under jest or Playwright. */
import type { MarksInput } from "../../src/hosts/file/memory-sheet";
import { formatRange, MAX_ROWS, parseRange, type RangeAddress } from "../../src/workbook/address";
import type { CellValue } from "../../src/workbook/cell";
import type { Decoration } from "../../src/workbook/sheet-content";
import type { TableInfo, UserObject, Workbook, WorkbookChange } from "../../src/workbook/workbook";

/** A formula comes with the value that it calculates to. */
export type SeedCell = CellValue | { readonly formula: string; readonly value: CellValue };

export interface Seed {
  /** The first is active. */
  readonly sheets: readonly {
    readonly name: string;
    /** From A1. */
    readonly rows?: readonly (readonly SeedCell[])[];
    /** Number formats by area, such as `B2:E4`. */
    readonly formats?: Readonly<Record<string, string>>;
    readonly hidden?: boolean;
    readonly protected?: boolean;
    readonly marks?: MarksInput;
    readonly objects?: readonly UserObject[];
  }[];
  readonly names?: readonly { name: string; formula: string; sheet?: string; hidden: boolean }[];
  readonly tables?: readonly TableInfo[];
}

/** What a person does in the host. A case that needs one of these is in `USER_CASES`. */
export interface User {
  edit(cell: RangeAddress, value: number): void | Promise<void>;
  insertRows(sheet: string, beforeRow: number, count: number): void | Promise<void>;
  deleteRows(sheet: string, firstRow: number, count: number): void | Promise<void>;
  renameSheet(name: string, newName: string): void | Promise<void>;
}

/** The matchers that jest's `expect` and Playwright's share. */
export type Expect = (actual: unknown) => {
  toEqual(expected: unknown): void;
  toMatch(expected: RegExp): void;
  toMatchObject(expected: Record<string, unknown> | unknown[]): void;
};

export interface ContractCase<Extra extends unknown[] = []> {
  readonly name: string;
  readonly seed: Seed;
  run(workbook: Workbook, expect: Expect, ...extra: Extra): Promise<void>;
}

export const at = (address: string): RangeAddress => parseRange(address, "Plan") as RangeAddress;

const PLAN: Seed = {
  sheets: [
    {
      name: "Plan",
      rows: [[], [null, "Derby", 4.5], [null, "Crewe", null, true]],
      formats: { "C2:C3": "0.00" },
    },
    { name: "Bob's rates" },
  ],
};
const NO_DECORATION: Decoration = { formats: [], columnWidths: [], charts: [] };

/** The message of the `UserError` that `call` rejects with, or else a description of what happened. */
export function refusalOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => "It succeeded.",
    (error: Error) => (error.name === "UserError" ? error.message : `Not a UserError but ${error.name}.`),
  );
}

export async function until(condition: () => boolean): Promise<void> {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 1500) throw new Error("What the test waited for did not happen.");
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

async function formulaOf(workbook: Workbook, name: string): Promise<string | undefined> {
  return (await workbook.listNames()).find((defined) => defined.name === name)?.formula;
}

const ranges = (changes: WorkbookChange[]): string[] =>
  changes.flatMap(({ range }) => (range ? [formatRange(range)] : []));

export const CASES: readonly ContractCase[] = [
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
      const write = (sheet: string, value: number) => () =>
        workbook.writeValues(sheet, [{ row: 0, column: 0, values: [[value]] }], { fresh: true });
      const name = () => workbook.setNames({ Lanewise_a: at("Result!A1") });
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
];

/** For hosts that a person can work in. */
export const USER_CASES: readonly ContractCase<[user: User]>[] = [
  {
    name: "names follow inserted rows and a renamed sheet, whose id stays",
    seed: PLAN,
    async run(workbook, expect, user) {
      const [before] = await workbook.listSheets();
      await workbook.setNames({ Lanewise_costs: at("B2:C3") });
      await user.insertRows("Plan", 2, 1);
      await user.insertRows("Plan", 0, 2);
      await user.renameSheet("Plan", "Plan 2027");
      expect(await formulaOf(workbook, "Lanewise_costs")).toEqual("='Plan 2027'!$B$4:$C$6");
      expect((await workbook.listSheets())[0]).toMatchObject({ id: before.id, name: "Plan 2027" });
    },
  },
  {
    name: "a name whose cells were deleted holds #REF!",
    seed: PLAN,
    async run(workbook, expect, user) {
      await workbook.setNames({ Lanewise_costs: at("B2:C3") });
      await user.deleteRows("Plan", 1, 2);
      expect(await formulaOf(workbook, "Lanewise_costs")).toMatch(/#REF!/);
    },
  },
  {
    name: "tells a watcher which cell was edited, and of inserted rows without a range",
    seed: PLAN,
    async run(workbook, expect, user) {
      const changes: WorkbookChange[] = [];
      await workbook.watch((change) => changes.push(change));
      await user.insertRows("Plan", 0, 1);
      await until(() => changes.length > 0);
      expect(ranges(changes)).toEqual([]);
      await user.edit(at("'Bob''s rates'!C2"), 5);
      await until(() => ranges(changes).length > 0);
      expect(ranges(changes)[0]).toEqual("'Bob''s rates'!C2");
    },
  },
];
