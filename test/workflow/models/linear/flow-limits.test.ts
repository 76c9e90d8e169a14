import { limitsOfFlow } from "../../../../src/workflow/models/linear/flow-limits";
import { solver, workbookOf } from "../../../reading/sheets";
import { solved } from "./solving";

/** Derby is full, so five of Bath's 45 come from Leeds, at 3 miles more. */
const MILES = `
Miles|York|Bath
Leeds|4|6
Derby|5|3

Ship|York|Bath|Sent||Supply
Leeds|0|0|=SUM(B6:C6)||80
Derby|0|0|=SUM(B7:C7)||40
Received|=SUM(B6:B7)|=SUM(C6:C7)

Demand|30|45

Total cost|=SUMPRODUCT(B2:C3,B6:C7)*D12|Rate|2`;
const NAMES = solver("min", "B12", "B6:C7", "D6:D7 <= F6:F7", "B8:C8 >= B10:C10");
const priceOf = (inputs, cell) => inputs.find((input) => input.cell === `Plan!${cell}`);

test.each([
  ["its formulas", MILES, 2],
  ["its tables", MILES.replace("*D12|Rate|2", "").replace("Miles", "Cost"), 1],
])("a saved model that is a flow, read by %s, lists its limits and decisions too", async (_, sheet, rate) => {
  const workbook = workbookOf(sheet, NAMES);
  const { kind, setup, answer } = await solved(workbook);
  const { limits, decisions } = await limitsOfFlow(workbook, setup, answer, false);
  expect([kind, decisions.map(({ value }) => value)]).toEqual(["flow", [30, 5, 0, 40]]);
  expect(limits.map(({ shadowPrice }) => shadowPrice / rate)).toEqual([0, -3, 4, 6]);
});

test("prices the miles and the rate that a flow's total multiplies, each in its own unit", async () => {
  const workbook = workbookOf(MILES, NAMES);
  const { setup, answer, inputs } = await solved(workbook, { sensitivity: true });
  for (const all of [inputs, (await limitsOfFlow(workbook, setup, answer, true)).inputs]) {
    expect(priceOf(all, "B2")).toMatchObject({ value: 4, oneMore: 60, allowableIncrease: 4 });
    expect(priceOf(all, "D12")).toMatchObject({ value: 2, oneMore: 270 });
  }
});

test("gives no cell the price of a limit that it is not", async () => {
  const workbook = workbookOf(MILES.replace("=SUM(B7:C7)||40", "=2*SUM(B7:C7)||80"), NAMES);
  const { kind, setup, answer, inputs } = await solved(workbook, { sensitivity: true });
  expect([kind, priceOf(inputs, "F7")]).toEqual(["flow", undefined]);
  expect(priceOf((await limitsOfFlow(workbook, setup, answer, true)).inputs, "F7")).toMatchObject({ oneMore: -3 });
});
