import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import type { Wish } from "../../../src/reading/scenarios/wish";
import { parseRange } from "../../../src/workbook/address";
import { Pace } from "../../../src/workbook/pace";
import { Choices } from "../../../src/workflow/what-if/choices";
import { addChange, removeRows } from "../../../src/workflow/what-if/edit-sheet";
import { gridProblem } from "../../support/problems";
import { HEADINGS, scenariosIn, words } from "./support";

const problem = gridProblem({ Leeds: 9, "=007": 9 }, { York: 2 }, [[1], [2]]);
const MORE: Wish = { what: "demand", from: "", to: "York", how: "add", value: 45 };
const MORE_ROW = ["demand", null, "York", "add", 45];
const BLANK = new Array(6).fill(null);

const cells = (workbook: MemoryWorkbook, range: string) => workbook.readValues(parseRange(range)!);

async function described(workbook: MemoryWorkbook) {
  const { list } = await scenariosIn(workbook, problem);
  return list.map(({ name, rows, changes }) => [name, ...rows.map(({ description }) => changes && words(description))]);
}

test("an unrelated sheet called Scenarios is left alone, and ours is found again beside it", async () => {
  const workbook = MemoryWorkbook.of({
    Scenarios: [
      ["Scenario", "Owner"],
      ["Best case", "Pat"],
    ],
  });
  await addChange(workbook, "Peak", MORE, "minimize");
  await addChange(workbook, "Shut", { what: "cost", from: "=007", to: "", how: "set", value: Infinity }, "minimize");
  expect(await cells(workbook, "Scenarios!A1:B3")).toEqual([
    ["Scenario", "Owner"],
    ["Best case", "Pat"],
    [null, null],
  ]);
  expect(await cells(workbook, "'Scenarios 2'!A1:F2")).toEqual([HEADINGS, ["Peak", ...MORE_ROW]]);
  expect(await described(workbook)).toEqual([
    ["Peak", "Demand at York: +45"],
    ["Shut", "Close every lane from =007"],
  ]);
});

test("a new row goes past notes and formulas that show nothing, and loses an old percentage format", async () => {
  const workbook = MemoryWorkbook.of({
    Scenarios: [
      HEADINGS,
      ["A", ...MORE_ROW],
      ["Agreed in March"],
      [{ formula: '=""', value: null }],
      [...BLANK, "Mine"],
      ["End"],
    ],
  });
  const formats = [{ area: parseRange("Scenarios!F5")!, style: { numberFormat: "0%" } }];
  await workbook.decorate("Scenarios", { formats, columnWidths: [], charts: [] });
  await addChange(workbook, "B", MORE, "minimize");
  expect(await cells(workbook, "Scenarios!A5:G5")).toEqual([["B", ...MORE_ROW, "Mine"]]);
  expect(await described(workbook)).toEqual([
    ["A", "Demand at York: +45"],
    ["B", "Demand at York: +45"],
  ]);
});

test("removing a row empties only its six cells, and hands its name to the row that shared it", async () => {
  const workbook = MemoryWorkbook.of({
    Scenarios: [HEADINGS, ["A", ...MORE_ROW], ["B", ...MORE_ROW, "Mine"], [null, ...MORE_ROW]],
  });
  await removeRows(workbook, [(await scenariosIn(workbook, problem)).list[1].rows[0].cells]);
  expect(await cells(workbook, "Scenarios!A2:G4")).toEqual([
    ["A", ...MORE_ROW, null],
    [...BLANK, "Mine"],
    ["B", ...MORE_ROW, null],
  ]);
});

test("a row that has changed since it was shown is not removed", async () => {
  const workbook = MemoryWorkbook.of({ Scenarios: [HEADINGS, ["A", ...MORE_ROW]] });
  const shown = (await scenariosIn(workbook, problem)).list[0].rows[0].cells;
  await workbook.writeValues("Scenarios", [{ row: 1, column: 0, values: [["Another"]] }]);
  await expect(removeRows(workbook, [shown])).rejects.toThrow("nothing was removed");
  expect(await described(workbook)).toEqual([["Another", "Demand at York: +45"]]);
});

test("among 50,000 places, a few of the right kind are offered, the closest first", async () => {
  const shops = Object.fromEntries(Array.from({ length: 50_000 }, (_, index) => [`Málaga ${49_999 - index}`, 1]));
  const choices = await Choices.of(
    { kind: "flow", problem: gridProblem({ "Malaga 4 works": 1 }, shops, [new Array(50_000).fill(1)]) },
    new Pace(),
  );
  const { names, total } = choices.suggest("demand", "from", "malaga 4");
  expect([names[0], names.length, total]).toEqual(["Málaga 4", 30, 11_111]);
  expect(choices.suggest("cost", "from", "").names).toEqual(["Malaga 4 works"]);
});
