import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, rowOf, solve, total } from "./support/planner";
import { seed } from "./support/seed";

test("a month with fixed costs and whole trucks says which depots to keep, and what that is worth", async ({
  page,
  excel,
  openPane,
}) => {
  test.slow();
  await seed(excel, "company/month-sites-and-trucks.xlsx");
  await openPane();
  await button(page, "Solve").click();
  await expect(total(page)).toContainText("5,939,778.48", { timeout: 60_000 });
  await expect(button(page, "Open the result sheet")).toBeVisible();
  const sites = page.getByRole("group", { name: /^Sites: \d of 6 open/ });
  await expect(sites.getByRole("button", { name: /Keep open.*full/ }).first()).toBeVisible();
  expect(rowOf(excel.sheetValues("Lanewise plan"), "Site", "Decision")).toContain("Fixed cost");

  await button(page, "Solve without each rule").click();
  await expect(page.getByRole("group", { name: "What each rule costs" })).toContainText(/Whole trucks.*would save/, {
    timeout: 30_000,
  });
  await button(page, "Show what each decision is worth").click();
  await expect(sites).toContainText(/Closing Depot \w would (cost|leave)/, { timeout: 30_000 });
  await button(page, "Stop").click();
  await expect(button(page, "Show what each decision is worth")).toBeVisible();
  await expectAccessible(page);
});

test("several products are charted by number of sites, filtered, priced and solved again", async ({
  page,
  excel,
  openPane,
}) => {
  await seed(excel, "company/whole-network.xlsx");
  await openPane();
  await solve(page, "15,764.88");
  await button(page, "Compare each number of sites").click();
  const counts = page.getByRole("group", { name: "The best total for each number of sites" });
  await expect(counts).toContainText(
    /One site.*would be unmet.*3 sites 15,764\.88 Corby DC, Dunmow DC, Frome DC.*4 sites/,
  );
  await expect(counts.getByRole("img")).toBeVisible();

  await openTab(page, "Prices");
  await expect(page.getByText("with the plan's choices fixed")).toBeVisible();
  await page.getByLabel("Product").selectOption({ label: "Cola" });
  await expect(button(page, /Tonic/)).toHaveCount(0);
  await button(page, /^Abbot Foods \(Cola\)/).click();
  // Ashford to Corby is 7.73, and Corby to Abbot Foods 7.48.
  await expect(page.getByRole("group", { name: "One more: +15.21" })).toContainText(/\+7\.48.*\+7\.73/);
  await expectAccessible(page);

  excel.setCells("DCs!C2", [[2800]]);
  await openTab(page, "Plan");
  await solve(page, "15,864.88");
  await expect(page.getByText("The total changed by +100.00.")).toBeVisible();
});
