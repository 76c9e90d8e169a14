import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, solve, TEXTBOOK } from "./support/planner";

test.beforeEach(({ excel }) => excel.setCells("Sheet1!A1", TEXTBOOK));

test("a price is explained by moves that each select their cell", async ({ page, excel, openPane }) => {
  await openPane();
  await solve(page, "3,076.75");
  await button(page, "See the prices").click();
  await expect(page.getByRole("tab", { name: "Prices" })).toBeFocused();
  await button(page, /^Bath/).click();
  // Derby serves Bath (+4) and sends Exeter less (−10), which Swansea replaces (+16.25), for Derby's 24 to Exeter.
  const more = page.getByRole("group", { name: "One more: +10.25" });
  await expect(more).toContainText(/\+4\.00.*−10\.00.*\+16\.25.*10\.25.*24 units/);
  await more.getByRole("button", { name: /−10\.00/ }).click();
  await expect.poll(() => excel.selection).toBe("Sheet1!D3");

  await button(page, "The total as this amount changes").click();
  await button(page, "Show the figures").click();
  await expect(page.getByRole("row", { name: /^107 3,322\.75/ })).toBeVisible();
});

test("an unused lane says at what rate it would be used", async ({ page, openPane }) => {
  await openPane();
  await solve(page, "3,076.75");
  await openTab(page, "Prices");
  await button(page, /^Norwich/).click();
  await button(page, "Its lanes").click();
  await button(page, /^Swansea (to|→) Norwich/).click();
  await expect(page.getByRole("listitem").filter({ hasText: "Lowest rate for this plan" })).toContainText("12.00");
});

test("the plan has its proof, its best investment and a sensitivity sheet", async ({ page, excel, openPane }) => {
  await openPane();
  await solve(page, "3,076.75");
  await button(page, "Show the working").click();
  await expect(page.getByRole("group", { name: "Proof" })).toContainText("113 × 16.25");
  await openTab(page, "Prices");
  await expect(page.getByRole("group", { name: "Where to invest" })).toContainText(/Derby.*6\.25/);
  await button(page, "Write the sensitivity sheet").click();
  await expect.poll(() => excel.selection).toBe("'Lanewise sensitivity'!A1");
  expect(excel.sheetValues("Lanewise sensitivity").flat().join("|")).toMatch(/Allowable increase/i);
});

test("a tie is pointed out", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!B4", [[6.25]]);
  await openPane();
  await solve(page, "3,076.75");
  await button(page, "Another plan is just as good").click();
  await expect(page.getByRole("group", { name: "Another plan is just as good" })).toContainText("York");
});

for (const theme of ["light", "dark"] as const) {
  test(`every screen is accessible and fits 320 px, in the ${theme} theme`, async ({ page, excel, openPane }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await openPane({ theme });
    await page.setViewportSize({ width: 320, height: 700 });
    for (const name of [/^Cost grid/, /^Supply/, "Where results go", "Advanced"]) await button(page, name).click();
    await expectAccessible(page);
    await solve(page, "3,076.75");
    await expect(page.getByRole("img", { name: "Diagram of the shipments" })).toBeVisible();
    await expectAccessible(page);
    await openTab(page, "Prices");
    await expect(button(page, /^Bath/)).toBeVisible();
    await expectAccessible(page);
    await button(page, /^Bath/).click();
    await button(page, "The total as this amount changes").click();
    await expect(page.getByRole("img", { name: /Chart of the total/ })).toBeVisible();
    await expectAccessible(page);

    excel.addSheet("Empty");
    for (const sheet of ["Sheet1", "Lanewise plan"]) excel.deleteSheet(sheet);
    await openPane({ theme });
    await button(page, "Insert an example").click();
    await expect(page.getByRole("list", { name: "Examples" })).toBeVisible();
    await expectAccessible(page);
  });
}

test("over weeks, a shared cell has one price and one cure, and a week can be read by itself", async ({
  page,
  excel,
  openPane,
}) => {
  excel.setCells("Sheet1!A1", [
    ["From", "To", "Cost", "Capacity", null, null],
    ["Leeds", "York", 4, 35, null, null],
    ["Leeds", "Bath", 3, null, null, null],
    ["Derby", "Bath", 6, null, null, null],
    ...Array.from({ length: 2 }, () => Array<null>(6).fill(null)),
    ["Plant", "Supply"],
    ["Leeds", 80],
    ["Derby", 50],
    [],
    ["Demand", "Week 1", "Week 2", "Week 3"],
    ["York", 40, 50, 70],
    ["Bath", 50, 50, 50],
  ]);
  await openPane();
  // Each week Leeds sends 35 to York and 45 to Bath, and Derby sends 5.
  await solve(page, "915.00");
  await button(page, "Everyone who goes short").click();
  await expect(page.getByRole("group", { name: "Everyone who goes short" }).getByRole("listitem")).toHaveCount(3);
  await page.getByRole("combobox", { name: "Period" }).selectOption("Week 2");
  const shipments = page.getByRole("group", { name: "Shipments by period" });
  await expect(shipments).toContainText("Short by: 15.");
  await expect(shipments.getByRole("button", { name: /Week/ })).toHaveCount(3);
  await expectAccessible(page);

  await openTab(page, "Prices");
  await button(page, /^Leeds, each period/).click();
  await expect(page.getByRole("group", { name: "Supply at Leeds, each period" })).toContainText(
    "One more in the cell −9.00",
  );
  await expect(page.getByRole("group", { name: "One more: −3.00" })).toBeVisible();
  await expectAccessible(page);

  await openTab(page, "Plan");
  const cures = page.getByRole("group", { name: "What would cure it" });
  await expect(cures).toContainText("raise it by 35, to 70, and 55 more can be delivered.");
  await cures.getByRole("button", { name: "Try it" }).first().click();
  // York's 160 cost 4 each. Leeds has 80 left for Bath, and Derby sends 70.
  await expect(page.getByRole("heading", { name: /1,300\.00/ })).toBeVisible();
});
