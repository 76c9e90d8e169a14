import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, solve } from "./support/planner";
import { seed } from "./support/seed";

const RATES = [
  ["Origin", "Destination", "Cost per pallet", "Status"],
  ["Leeds", "York", 4, "Active"],
  ["Leeds", "York", 1, "Expired"],
  ["Leeds", "Bath", 6, "Active"],
  ["Derby", "York", 2, "Amber"],
  ["Derby", "Bath", 3, "Active"],
];
const ORDERS = [
  ["Order no", "Customer", "Channel", "Order qty"],
  [4501, "York", "Trade", 10],
  [4502, "Bath", "Trade", 20],
  [4503, "York", "Samples", 5],
  [4504, "York", "Trade", 30],
];

test("an export is asked about and filtered, and next month's is solved with the same choices", async ({
  page,
  excel,
  openPane,
}) => {
  excel.setCells("Sheet1!A1", RATES);
  excel.setCells("Orders!A1", ORDERS);
  excel.setCells("Plants!A1", [
    ["Plant", "Capacity"],
    ["Leeds", 100],
    ["Derby", 100],
  ]);
  await openPane();
  await expect(page.getByText("Not ready to solve")).toBeVisible();
  await page.getByRole("group", { name: "For you to settle" }).getByRole("button", { name: /out/i }).click();
  await expect(page.getByRole("checkbox", { name: /4 .* summed into 2/ })).toBeChecked();
  await expect(button(page, /^Supply 2 plants/)).toBeVisible();

  await button(page, "Add a filter").click();
  await page.getByRole("combobox", { name: "Column" }).selectOption({ label: "Orders: Channel" });
  await page.getByRole("checkbox", { name: "Samples" }).uncheck();
  await button(page, "Filter the rows").click();
  await expect(page.getByRole("checkbox", { name: /The filter/ })).toBeChecked();
  await expectAccessible(page);
  await solve(page, String(40 * 4 + 20 * 3));

  const nextMonth = [...ORDERS, [4505, "Bath", "Samples", 7], [4506, "Bath", "Trade", 10]];
  excel.setCells(
    "Orders!A1",
    nextMonth.map((row) => row.toReversed()),
  );
  await openPane();
  await solve(page, String(40 * 4 + 30 * 3));
  await openTab(page, "Set-up");
  await page.getByRole("checkbox", { name: /The filter/ }).click();
  await solve(page, String(45 * 4 + 37 * 3));
});

test("fuel by carrier is looked up, in next month's longer lists too", async ({ page, excel, openPane }) => {
  const rates = [
    ["From", "To", "Carrier", "Rate", "Tolls"],
    ["Leeds", "York", "Kite", 4, 1],
    ["Leeds", "Bath", "Kite", 6, 1],
    ["Derby", "York", "Lark", 5, 1],
    ["Derby", "Bath", "Lark", 3, 1],
  ];
  const fuel = [
    ["Carrier", "Fuel %"],
    ["Lark", 20],
    ["Kite", 10],
  ];
  excel.setCells("Sheet1!A1", rates);
  excel.setCells("Fuel!A1", fuel);
  excel.setCells("Places!A1", [
    ["Plant", "Supply", null, "Store", "Demand"],
    ["Leeds", 100, null, "York", 30],
    ["Derby", 100, null, "Bath", 45],
  ]);
  await openPane();
  await expect(page.getByRole("checkbox", { name: /4 of 4 lanes take a number/ })).toBeChecked();
  await page.getByRole("checkbox", { name: /Tolls/ }).click();
  await solve(page, "294");

  excel.setCells("Sheet1!A1", [...rates, ["Derby", "York", "Owl", 2, 1]]);
  excel.setCells(
    "Fuel!A1",
    [...fuel, ["Owl", 50]].map((row) => row.toReversed()),
  );
  await openPane();
  await solve(page, String(30 * 3 + 162));
});

test("what is not taken in stands under the verdict, until it is set aside", async ({ page, excel, openPane }) => {
  await seed(excel, "company/unknown-rule.xlsx");
  await openPane();
  await solve(page, "8,355.26");
  await expect(page.getByText("the best plan for what was read")).toBeVisible();
  await page
    .getByRole("list", { name: "Not taken in" })
    .getByRole("button", { name: /Zq4 slots/ })
    .click();
  await expect.poll(() => excel.selection).toBe("DCs!C2:C5");

  await button(page, "Take it in, or set it aside").click();
  await expect(page.getByLabel("What “Zq4 slots” means")).toBeVisible();
  await button(page, "Set aside DCs!C2:C5").click();
  await button(page, /^Supply 4 DCs/).click();
  await expect(page.getByLabel("Zq4 slots").locator("option:checked")).toHaveText("Set aside");
  await button(page, "Solve").click();
  await expect(page.getByText("Proven: no plan costs less.")).toBeVisible();
});

test("a rule of a design is listed, and can be switched off", async ({ page, excel, openPane }) => {
  await seed(excel, "company/fixed-costs.xlsx");
  await openPane();
  await solve(page, "17,095.30");
  await openTab(page, "Set-up");
  await page.getByRole("checkbox", { name: "An open site pays its fixed cost" }).click();
  // Version 1, which knew no fixed costs, gives the same.
  await solve(page, "10,276.05");
});

test("one click follows Solver alone, where the sheet shows a limit that it lacks", async ({
  page,
  excel,
  openPane,
}) => {
  const used = (row) => ({ formula: `=SUMPRODUCT(B${row}:C${row},B2:C2)`, value: 0 });
  excel.setCells("Sheet1!A1", [
    [null, "Doors", "Windows"],
    ["Make", 0, 0],
    ["Profit", 3, 5, used(3)],
    ["Cutting", 1, 0, used(4), "<=", 4],
    ["Glazing", 0, 2, used(5), "<=", 12],
    ["Fitting", 3, 2, used(6), "<=", 18],
  ]);
  const cells = { opt: "$D$3", adj: "$B$2:$C$2", lhs1: "$D$4", rhs1: "$F$4", lhs2: "$D$6", rhs2: "$F$6" };
  const numbers = { typ: 1, num: 2, rel1: 1, rel2: 1, neg: 1 };
  const define = (name, formula) => excel.defineName(`solver_${name}`, formula, { sheet: "Sheet1", hidden: true });
  for (const [name, address] of Object.entries(cells)) define(name, `=Sheet1!${address}`);
  for (const [name, number] of Object.entries(numbers)) define(name, `=${number}`);
  await openPane();
  await expect(button(page, "Follow Solver alone")).toBeVisible();
  await expect(button(page, "Add a rule")).toBeHidden();
  await button(page, "Solve").click();
  // Hillier and Lieberman's Wyndor Glass earns 36. Without the limit on glazing, 9 windows earn 45.
  await expect(page.getByRole("heading", { name: /36/ })).toBeVisible();
  await button(page, "Follow Solver alone").click();
  await expect(page.getByRole("heading", { name: /45/ })).toBeVisible();
  await expect(button(page, "Follow Solver alone")).toBeHidden();
});
