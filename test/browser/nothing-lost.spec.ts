import { expect, test } from "./support/fixtures";
import { button, openTab, solve, TEXTBOOK, total } from "./support/planner";
import { seed } from "./support/seed";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

async function type(page, name, text) {
  await field(page, name).fill(text);
  await page.keyboard.press("Enter");
}

test("January's plan stays when February is solved", async ({ page, excel, openPane }) => {
  await seed(excel, "faults/pane/two-months.xlsx");
  await openPane();
  await button(page, /^Use this: January/).click();
  await button(page, "Where results go").click();
  await page.getByRole("checkbox", { name: "Fill in my own plan cells" }).check();
  await solve(page, "1,020.00");
  const january = excel.values("January!B8:E10");
  expect(january.flat().reduce((sum, amount) => sum + amount)).toBe(125);

  await openTab(page, "Set-up");
  await button(page, "Solve something else").click();
  await button(page, "Look for the tables again").click();
  await button(page, /^Use this: February/).click();
  // Each of February's rates is 1 more, on 125 units.
  await solve(page, "1,145.00");
  expect(excel.values("February!B8:E10")).toEqual(january);
  expect(excel.values("January!B8:E10")).toEqual(january);
});

test("results are not put under merged cells, or on our own sheet", async ({ page, excel, openPane }) => {
  await seed(excel, "faults/pane/targets.xlsx");
  await openPane({ excelApi: "1.14" });
  await button(page, "Where results go").click();
  await type(page, "Prices", "Report!A9");
  await solve(page, "1,020.00");
  await expect(page.getByRole("alert")).toContainText("merged cells Report!A10:B11");
  expect(excel.values("Report!A9:D16").flat().filter(Boolean)).toEqual([]);

  await openTab(page, "Set-up");
  await button(page, "Where results go").click();
  await type(page, "Shipments", "H2");
  await expect(field(page, "Shipments")).toHaveValue("Data!H2");
});

test("Live never takes the keyboard, and says what it has left unwritten", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", TEXTBOOK);
  await openPane();
  await solve(page, "3,076.75");
  const live = page.getByRole("switch", { name: "Live" });
  await live.click();
  await expect(page.getByText("clear your undo list")).toBeVisible();
  excel.edit("Lanewise plan!Z1", "agreed with finance");
  excel.edit("Sheet1!B2", 7);
  await expect(total(page)).toContainText("3,146.50");
  await expect(page.getByText("Live has not written to “Lanewise plan”")).toBeVisible();
  await expect(live).toBeFocused();
  expect(excel.value("Lanewise plan!Z1")).toBe("agreed with finance");
  expect(excel.value("Lanewise plan!A1")).toContain("OUT OF DATE");
});

test("a sheet says what it was made from, and that it is out of date", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", TEXTBOOK);
  await openPane({ excelApi: "1.20" });
  await button(page, "Where results go").click();
  await type(page, "Shipments", "H2");
  await solve(page, "3,076.75");
  expect(excel.value("Lanewise plan!A3")).toMatch(/^Made on .* from “Sheet1”/);
  excel.edit("Sheet1!B2", 7);
  await expect.poll(() => excel.value("Lanewise plan!A1")).toContain("OUT OF DATE");

  const steps = excel.undoSteps;
  await solve(page, "3,146.50");
  expect(excel.value("Lanewise plan!A1")).toBe("Lanewise plan");
  expect(excel.undoSteps).toBe(steps + 1);
});

test("a corrected set-up grows with its tables under Live", async ({ page, excel, openPane }) => {
  await seed(excel, "faults/pane/live-append-start.xlsx");
  await openPane();
  await button(page, /^Lane list/).click();
  await page.getByLabel("A cost of 0 means").selectOption({ label: "There is no lane" });
  await solve(page, "250.00");
  await page.getByRole("switch", { name: "Live" }).click();
  excel.setCells("Rates!A6", [["Leeds", "Hull", 7]]);
  excel.setCells("Customers!A4", [["Hull"]]);
  excel.edit("Customers!B4", 20);
  await expect(total(page)).toContainText("390.00");
});

test("a mistyped range stops Solve, and one with its heading is taken", async ({ page, excel, openPane }) => {
  await seed(excel, "faults/pane/two-cost-columns.xlsx");
  await openPane();
  await button(page, /^Lane list/).click();
  await field(page, "Costs").fill("D2-D5");
  await button(page, "Solve").click();
  await expect(page.getByRole("alert").first()).toContainText("“D2-D5” is not a range");
  await expect(field(page, "Costs")).toHaveValue("D2-D5");
  expect(excel.sheetNames).toEqual(["Lanes", "Places"]);
  await type(page, "Costs", "D:D");
  await expect(field(page, "Costs")).toHaveValue("Lanes!D2:D5");
  // By the new quotes, Leeds sends Bath its 28 at 2, and Derby sends York its 20 at 3.
  await solve(page, "116.00");
});
