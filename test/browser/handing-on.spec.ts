import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, rowOf, solve } from "./support/planner";
import { seed } from "./support/seed";

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

test("a month goes from its exports to the saving, the map, a dispatch list and a report", async ({
  page,
  excel,
  openPane,
}) => {
  await seed(excel, "company/month-with-history.xlsx");
  await openPane();
  await solve(page, "5,534,371.95");
  await expect(page.getByRole("group", { name: "Against past shipments" })).toContainText(/Paid\s*\$1,532,713\.16/);

  await button(page, /^Cost to serve/).click();
  await button(page, "Write every customer to a sheet").click();
  await expect.poll(() => excel.selection).toBe("'Lanewise costs'!A1");
  expect(rowOf(excel.sheetValues("Lanewise costs"), "Total")[1]).toBeCloseTo(5534371.95, 1);

  await button(page, "Map").click();
  const map = page.getByRole("application", { name: /^Map of the plan/ });
  await map.press("n");
  await expectAccessible(page);
  await map.press("Enter");
  await button(page, "Add to the report").first().click();
  await button(page, "Back").click();

  await openTab(page, "What if");
  await button(page, "New scenario").click();
  await page.getByLabel("Name").fill("Dear <b>Lark</b>");
  await page.getByLabel("Only where").selectOption("Carrier = Lark Freight");
  await page.getByLabel("Percentage").fill("20");
  await button(page, "Save").click();
  await button(page, "Run all").click();
  await expect(button(page, "Open its plan and prices")).toBeVisible();
  expect(rowOf(excel.sheetValues("Scenarios"), "Dear <b>Lark</b>").at(-1)).toBe("Carrier = Lark Freight");

  await openTab(page, "Plan");
  await button(page, /^Hand it on/).click();
  await button(page, "Write the dispatch list").click();
  await expect.poll(() => excel.selection).toBe("'Lanewise dispatch'!A1");
  expect(rowOf(excel.sheetValues("Lanewise dispatch"), "From code")).toEqual(
    expect.arrayContaining(["From", "To code", "Carrier", "Cost", "Miles"]),
  );
  expect(await saved(page, "Save the dispatch list as CSV")).toContain("P100,Plant A,DC");
  const report = await saved(page, "Save the report");
  await page.goto("about:blank");
  await page.setContent(report);
  for (const name of ["What the total is made of", "Against past shipments", "Map", "Scenarios", "Why"])
    await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
  await expect(page.getByRole("cell", { name: "Dear <b>Lark</b>" })).toBeVisible();
});
