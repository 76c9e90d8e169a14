import { startGrid } from "../hosts/grid/headless";
import { evaluate } from "../../src/functions/evaluate";
import { worksheetFunctions } from "../../src/playground/worksheet-functions";
import { createWording } from "../../src/text/wording";
import { at } from "../../src/hosts/contract";

/** York can be reached only from the first plant (10 at 4), which leaves it 2 for Bath (at 1); the rest cost 3. */
async function start() {
  const sheets = [{ id: "plan", name: "Plan", hidden: false, cells: {}, layout: {} }];
  const document = { sheets, styles: {}, names: [], tables: [], settings: {} };
  const calls = [];
  const functions = worksheetFunctions((call) => (calls.push(call), evaluate(call)), createWording());
  const { workbook, user } = startGrid(document, { function: functions.function });
  const values = [
    [4, 1, 12],
    [null, 3, 20],
    [10, 5, null],
  ];
  await workbook.writeValues("Plan", [{ row: 0, column: 0, values }]);
  const enter = (address, value) => user.getActiveSheet().getRange(address).setValue(value);
  return { enter, calls, read: (address) => workbook.readValues(at(address)) };
}

test("an empty cost closes its lane, and the plan spills and follows edits", async () => {
  const { enter, read } = await start();
  enter("E1", "=LANEWISE.PLAN(A1:B2,C1:C2,A3:B3)");
  enter("H1", "=LANEWISE.COST(A1:B2,C1:C2,A3:B3)+0");
  expect(await read("E1:F2")).toEqual([
    [10, 2],
    [0, 3],
  ]);
  expect(await read("H1")).toEqual([[51]]);
  enter("C1", 15);
  expect(await read("E1:F2")).toEqual([
    [10, 5],
    [0, 0],
  ]);
  expect(await read("H1")).toEqual([[45]]);
});

test("arguments may be calculated, written out, or skipped", async () => {
  const { enter, read } = await start();
  enter("E1", '=LANEWISE.ASSIGN({1,9;8,2}*1,"max")');
  enter("H1", "=LANEWISE.COST(A1:B2,C1:C2,A3:B3,,{99,0;99,99})");
  expect(await read("E1:F2")).toEqual([
    [0, 1],
    [1, 0],
  ]);
  expect(await read("H1")).toEqual([[55]]);
});

test("bad input gives an error, and the function knows which cells it was given", async () => {
  const { enter, read, calls } = await start();
  enter("B2", "soon");
  enter("E1", "=LANEWISE.COST(A1:B2,C1:C2,A3:B3)");
  expect(await read("E1")).toEqual([[{ error: "#VALUE!" }]]);
  expect(calls[0].costs.address).toEqual(at("A1:B2"));
});
