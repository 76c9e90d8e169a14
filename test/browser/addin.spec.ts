import { OFFICE_JS_FOLDER } from "../simulated-excel/office-js";
import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, solve, TEXTBOOK } from "./support/planner";

test("the pane opens in Excel 2019, and opens again on the same workbook", async ({ page, openPane }) => {
  await openPane({ excelApi: "1.7" });
  await expect(page.locator("#pane")).not.toBeEmpty();
  await openPane({ excelApi: "1.15", theme: "dark" });
  await expect(page.locator("#pane")).not.toBeEmpty();
});

test("the pane opens while a cell is being edited", async ({ page, excel, openPane }) => {
  excel.editing = true;
  await openPane({ excelApi: "1.15" });
  await expect(page.locator("#pane")).not.toBeEmpty();
});

test("Excel 2016 is told which version is needed", async ({ page, openPane }) => {
  await openPane({ excelApi: "1.1" });
  await expect(page.getByRole("alert")).toContainText("needs Excel 2019 or later");
});

const OLD_BROWSERS = {
  toSorted: () => Reflect.deleteProperty(Array.prototype, "toSorted"),
  lookbehind: () =>
    (window.RegExp = new Proxy(RegExp, {
      construct: (Real, [pattern, flags]) => new Real(String(pattern).startsWith("(?<=") ? "(" : pattern, flags),
    })),
};

for (const [feature, remove] of Object.entries(OLD_BROWSERS)) {
  test(`a browser without ${feature} gets a plain message and no pane`, async ({ page, openPane }) => {
    await page.addInitScript(remove);
    await openPane();
    await expect(page.getByRole("alert")).toContainText("too old for Lanewise");
    await expect(page.locator("#pane")).toBeHidden();
  });
}

test("a page that cannot be fetched offers a way back, and opens at the next try", async ({
  page,
  excel,
  openPane,
}) => {
  excel.setCells("Sheet1!A1", TEXTBOOK);
  await openPane();
  await page.route(/what-if/, (route) => route.abort(), { times: 1 });
  await openTab(page, "What if");
  await expect(page.getByRole("alert")).toContainText("Check your connection");
  await expectAccessible(page);
  await button(page, "Back to the set-up").click();
  await openTab(page, "What if");
  await expect(button(page, "New scenario")).toBeVisible();
});

test("an empty workbook shows no error until a search is asked for", async ({ page, openPane }) => {
  await openPane();
  await expect(button(page, "Look for my tables")).toBeVisible();
  await expect(page.getByText("No table of costs was found")).toBeHidden();
  await button(page, "Look for my tables").click();
  await expect(page.getByText("No table of costs was found")).toBeVisible();
});

test("outside Office the page says how to add it to Excel", async ({ page }) => {
  await page.goto("addin/taskpane.html");
  await expect(page.getByRole("alert")).toContainText("Lanewise runs inside Excel");
});

test("the page says so when office.js cannot be fetched", async ({ page }) => {
  await page.route("**/office.js", (route) => route.abort());
  await page.goto("addin/taskpane.html");
  await expect(page.getByRole("alert")).toContainText("Check your connection");
});

test("a full solve asks for nothing but our own files and office.js", async ({
  page,
  excel,
  openPane,
  traffic,
  site,
}) => {
  excel.setCells("Sheet1!A1", TEXTBOOK);
  await openPane({ excelApi: "1.15", customFunctions: true });
  await solve(page, "3,076.75");
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  const ours = traffic.requests.filter((url) => !url.startsWith(OFFICE_JS_FOLDER));
  expect(ours.filter((url) => !url.startsWith(site) || !/\/addin\/[\w./-]+(?:\?[\da-f]{20})?$/.test(url))).toEqual([]);
});

for (const [office, system, text] of [
  ["dark", "light", "rgb(255, 255, 255)"],
  ["light", "dark", "rgb(36, 36, 36)"],
  [undefined, "dark", "rgb(255, 255, 255)"],
] as const) {
  test(`with Office's theme ${office} and the system's ${system}, the pane is ${office ?? system}`, async ({
    page,
    openPane,
  }) => {
    await page.emulateMedia({ colorScheme: system });
    await openPane({ theme: office });
    await expect(page.locator("#pane > .fui-FluentProvider")).toHaveCSS("color", text);
  });
}

test("numbers follow the computer's regional settings where Excel gives them", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", TEXTBOOK);
  excel.book.culture = "de-DE_phoneb";
  await openPane({ excelApi: "1.11", contentLanguage: "en-US" });
  await solve(page, "3.076,75");
});

test("Check this Excel passes in Excel 2019, copies its report, and leaves no sheet behind", async ({
  page,
  context,
  excel,
  openPane,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  excel.setCells("A1", TEXTBOOK);
  await openPane({ excelApi: "1.7" });
  await button(page, "Check this Excel").click();
  await button(page, "Run the check").click();
  await expect(page.getByText(/^All \d+ checks held/)).toBeVisible({ timeout: 45_000 });
  await button(page, "Copy the report").click();
  const report = await page.evaluate(() => navigator.clipboard.readText());
  expect(report).toMatch(/ExcelApi: 1\.7.*n\/a .*needs ExcelApi 1\.13.*ok {3}solves an example/s);
  expect(report).not.toContain("Swansea");
  expect(excel.sheetNames).toEqual(["Sheet1"]);
  await expectAccessible(page);
  await solve(page, "3,076.75");
});
