import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, rowOf } from "./support/planner";

const formula = (text) => ({ formula: text, value: 0 });
const used = (row) => formula(`=SUMPRODUCT(B${row}:C${row},B2:C2)`);

/** Wyndor Glass, from Hillier and Lieberman's Introduction to Operations Research: 36 at (2, 6), with prices 0, 1.5 and 1. */
const WYNDOR = [
  [null, "Doors", "Windows", "Used", null, "Hours"],
  ["Make"],
  ["Unit profit", 3, 5],
  ["Plant 1", 1, 0, used(4), "<=", 4],
  ["Plant 2", 0, 2, used(5), "<=", 12],
  ["Plant 3", 3, 2, used(6), "<=", 18],
  [],
  ["Profit", used(3)],
];

function save(excel, names) {
  for (const [name, value] of Object.entries(names)) {
    const target = typeof value === "number" ? value : `Sheet1!${value.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2")}`;
    excel.defineName(`solver_${name}`, `=${target}`, { sheet: "Sheet1", hidden: true });
  }
}

const profit = (page) => page.getByRole("heading", { name: /^(Profit|No plan)/ });
const idle = (page) => expect(page.locator("[aria-busy=true]")).toHaveCount(0);

test("a Solver model is solved, priced, written back, kept live and cured", async ({
  page,
  excel,
  openPane,
  traffic,
}) => {
  excel.setCells("Sheet1!A1", WYNDOR);
  save(excel, { opt: "B8", typ: 1, adj: "B2:C2", num: 1, lhs1: "D4:D6", rel1: 1, rhs1: "F4:F6" });
  await openPane();
  await expect(button(page, "Solve")).toBeEnabled();
  expect(traffic.requests.filter((url) => url.endsWith(".wasm"))).toEqual([]);
  await button(page, "Solve").click();
  await expect(profit(page)).toContainText("36.00");
  await expect(button(page, /Plant 1, Used 2 2 under its limit of 4/)).toBeVisible();
  await idle(page);
  expect(rowOf(excel.sheetValues("Lanewise plan"), "Make, Windows")).toEqual(["Make, Windows", "Sheet1!C2", 6]);
  await expectAccessible(page);

  await openTab(page, "Prices");
  await expect(button(page, /Plant 2, Hours \+1\.50 From 12 up to 18\. One less: −1\.50, down to 6\./)).toBeVisible();
  await expectAccessible(page);

  await openTab(page, "Plan");
  await button(page, "Write this plan into my cells").click();
  await expect.poll(() => excel.values("Sheet1!B2:C2")).toEqual([[2, 6]]);
  await idle(page);
  await page.getByRole("switch", { name: "Live" }).click();
  await idle(page);
  excel.edit("Sheet1!F5", 18);
  await expect(profit(page)).toContainText("45.00");
  await expect.poll(() => excel.values("Sheet1!B2:C2")).toEqual([[0, 9]]);

  excel.edit("Sheet1!F4", -1);
  await expect(page.getByText("Plant 1, Used (Sheet1!D4) must be at most −1.")).toBeVisible();
  await idle(page);
  await button(page, "Try it").click();
  await expect(profit(page)).toContainText("45.00");
});

test("a long search is stopped, and its best plan kept", async ({ page, excel, openPane }) => {
  // A market split: any choice is a plan, and proving the best takes hours (Cornuéjols and Dawande, 1999).
  let seed = 7;
  const weights = () => Array.from({ length: 50 }, () => (seed = (seed * 48_271) % 2_147_483_647) % 100);
  const rows = [2, 3, 4, 5, 6, 7].map((row) => [...weights(), formula(`=SUMPRODUCT(A${row}:AX${row},A1:AX1)`), 1250]);
  excel.setCells("Sheet1!A2", [...rows, [], ["Profit", formula("=SUM(AY2:AY7)")]]);
  save(excel, {
    opt: "B9",
    typ: 1,
    adj: "A1:AX1",
    num: 2,
    lhs1: "AY2:AY7",
    rel1: 1,
    rhs1: "AZ2:AZ7",
    lhs2: "A1:AX1",
    rel2: 5,
  });
  await openPane();
  await button(page, "Solve").click();
  await expect(page.getByText(/within .* so far/)).toBeVisible();
  await button(page, "Stop and keep it").click();
  await expect(page.getByText(/This plan meets every limit, and is within/)).toBeVisible();
  await expect(button(page, "Finish exactly")).toBeVisible();
});
