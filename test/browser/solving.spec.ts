import { expect, test } from "./support/fixtures";
import { button, openTab, ROADS, rowOf, solve, TEXTBOOK, total } from "./support/planner";

test.describe("a textbook layout", () => {
  test.beforeEach(({ excel }) => excel.setCells("Sheet1!A1", TEXTBOOK));

  test("is found, solved and written to a sheet with its prices", async ({ page, excel, openPane }) => {
    await openPane();
    await expect(page.getByText(/12 lanes; supply 620, demand 372/)).toBeVisible();
    await solve(page, "3,076.75");
    expect(excel.sheetNames).toEqual(["Sheet1", "Lanewise plan"]);
    const sheet = excel.sheetValues("Lanewise plan");
    expect(sheet[0][0]).toBe("Lanewise plan");
    expect(rowOf(sheet, "Leeds", "York").slice(2, 4)).toEqual([93, 6.25]);
    expect(sheet.some((row) => row[0] === "Derby" && row.includes(190) && row.includes(-6.25))).toBe(true);
    expect(excel.sheetValues("Sheet1")).toEqual(TEXTBOOK);
  });

  test("is solved with the keyboard alone", async ({ page, openPane }) => {
    await openPane();
    await expect(page.getByText("Ready to solve")).toBeVisible();
    const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 30 && !(await isFocused(button(page, "Solve"))); presses++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(total(page)).toContainText("3,076.75");
    await page.getByRole("tab", { name: "Plan" }).focus();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Enter");
    await expect(button(page, /^Leeds/)).toBeVisible();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(button(page, "Back")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(button(page, /^Leeds/)).toBeFocused();
  });

  test("is maximised on request, and the choice is kept through inserted rows and a new name", async ({
    page,
    excel,
    openPane,
  }) => {
    await openPane();
    await page.getByRole("radio", { name: "Highest profit" }).click();
    // Each store from its dearest plant, which no supply limits: 93×26.25 + 83×26.25 + 113×29 + 83×27.5.
    await solve(page, "10,179.50");
    excel.insertRows("Sheet1!1:3");
    excel.renameSheet("Sheet1", "Rates 2027");
    await openPane();
    await expect(page.getByRole("radio", { name: "Highest profit" })).toBeChecked();
    await expect(page.getByText("'Rates 2027'!B5:E7")).toBeVisible();
    await solve(page, "10,179.50");
    expect(excel.sheetNames).toEqual(["Rates 2027", "Lanewise plan"]);
  });

  test("takes in a plant that is added under the last one", async ({ page, excel, openPane }) => {
    await openPane();
    await solve(page, "3,076.75");
    excel.insertRows("Sheet1!5:5");
    excel.setCells("Sheet1!A5", [["Crewe", 1, 1, 1, 1, 1000]]);
    await solve(page, "372.00");
  });

  test("shows money as the cost cells do, in the user's locale", async ({ page, excel, openPane }) => {
    excel.setNumberFormat("Sheet1!B2:E4", "#,##0.00 [$€-407]");
    await openPane({ contentLanguage: "de-DE" });
    await solve(page, /3\.076,75\s€/);
  });

  test("has each shipment and price a click from its cell", async ({ page, excel, openPane }) => {
    await openPane();
    await solve(page, "3,076.75");
    await button(page, /^Leeds (to|→) York/).click();
    await expect.poll(() => excel.selection).toBe("Sheet1!B2");
    await openTab(page, "Prices");
    await button(page, /^Exeter/).click();
    await expect.poll(() => excel.selection).toBe("Sheet1!D5");
  });

  test("gives the same total by each method", async ({ page, openPane }) => {
    await openPane();
    await button(page, "Advanced").click();
    for (const method of ["Cost scaling", "Cycle cancelling"]) {
      await page.getByLabel("Method").selectOption({ label: method });
      await solve(page, "3,076.75");
      await openTab(page, "Set-up");
      await button(page, "Advanced").click();
      await expect(page.getByText(`The last solve used: ${method}`)).toBeVisible();
    }
  });

  test("falls short with a plan and a reason", async ({ page, excel, openPane }) => {
    excel.setCells("Sheet1!B5", [[393]]);
    await openPane();
    await button(page, "Solve").click();
    await expect(page.getByText("Demand is short by 52.")).toBeVisible();
    await expect(page.getByRole("group", { name: "Why it falls short" })).toContainText("620");
  });

  test("names a word among the costs, and selects it", async ({ page, excel, openPane }) => {
    excel.setCells("Sheet1!D3", [["tbc"]]);
    await openPane();
    await button(page, /D3.*tbc|tbc.*D3/).click();
    await expect.poll(() => excel.selection).toBe("Sheet1!D3");
    await button(page, "Solve").click();
    await expect(page.getByText("Not ready to solve")).toBeVisible();
    excel.edit("Sheet1!D3", 10);
    await expect(page.getByText("Ready to solve", { exact: true })).toBeVisible();
    expect(excel.sheetNames).toEqual(["Sheet1"]);
  });

  test("while a cell is being edited, says to press Enter", async ({ page, excel, openPane }) => {
    await openPane();
    await expect(page.getByText("Ready to solve")).toBeVisible();
    excel.editing = true;
    await button(page, "Solve").click();
    await expect(page.getByRole("alert")).toContainText("Enter");
    excel.editing = false;
    await solve(page, "3,076.75");
  });

  test("names a protected result sheet, and still shows the plan", async ({ page, excel, openPane }) => {
    await openPane();
    await solve(page, "3,076.75");
    excel.sheet("Lanewise plan").protected = true;
    excel.setCells("Sheet1!B2", [[7.25]]);
    await button(page, "Solve").click();
    await expect(page.getByRole("alert")).toContainText("“Lanewise plan” is protected");
    await expect(total(page)).toContainText("3,169.75");
    await expect(page.getByText("Not yet written to the workbook.")).toBeVisible();
  });
});

test("every example is inserted and solved from the first screen", async ({ page, excel, openPane }) => {
  await openPane();
  await button(page, "Insert an example").click();
  const examples = page.getByRole("list", { name: "Examples" }).getByRole("button");
  await expect(examples.nth(1)).toBeVisible();
  const count = await examples.count();
  for (let index = 0; index < count; index++) {
    const sheets = excel.sheetNames.length;
    await examples.nth(index).click();
    await expect.poll(() => excel.sheetNames.length).toBe(sheets + 1);
    await button(page, "Solve").click();
    await expect(page.getByText(/^Proven: no plan|has proven that none is better/)).toBeVisible();
    await openTab(page, "Set-up");
    await button(page, "Insert an example").click();
  }
});

test("with capacities and no costs, the pane leads with the amount sent and its bottlenecks", async ({
  page,
  excel,
  openPane,
}) => {
  excel.setCells("Sheet1!A1", ROADS);
  await openPane();
  await solve(page, /^Amount sent 12$/);
  await expect(page.getByText("Proven: no plan sends more.")).toBeVisible();
  await button(page, "See the prices").click();
  await button(page, /^Capacity of Derby → York/).click();
  await expect(page.getByRole("tabpanel")).toContainText(/Carries 5 of 5\..*It is a bottleneck/);
});

test("names that look like formulas, numbers or markup stay text", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", [
    [null, "<b>A&B</b>", "1-2", "Supply"],
    ["=1+1", 1, 5, 10],
    ["007", 5, 2, 10],
    ["Demand", 4, 3, null],
  ]);
  await openPane();
  await solve(page, "10.00");
  await expect(button(page, /^=1\+1 .* <b>A&B<\/b>/)).toBeVisible();
  const sheet = excel.sheetValues("Lanewise plan");
  expect(rowOf(sheet, "=1+1", "<b>A&B</b>")[2]).toBe(4);
  expect(rowOf(sheet, "007", "1-2")[2]).toBe(3);
});

test("Cancel stops a long solve, and the next one works", async ({ page, excel, openPane }) => {
  const size = 450;
  excel.generate(`Sheet1!A1:QI${size + 1}`, (row, column) => {
    if (row === 0 || column === 0) return row === column ? null : row === 0 ? `Job ${column}` : `Crew ${row}`;
    return row * column;
  });
  await openPane();
  await button(page, "Advanced").click();
  await page.getByLabel("Method").selectOption({ label: "Cycle cancelling" });
  await button(page, "Solve").click();
  await expect(page.getByText("Solving…")).toBeVisible({ timeout: 30_000 });
  await button(page, "Cancel").click();
  await expect(button(page, "Cancel")).toBeHidden();
  await expect.poll(() => page.workers().length).toBe(0);
  expect(excel.sheetNames).toEqual(["Sheet1"]);
  await page.getByLabel("Method").selectOption({ label: "Automatic" });
  await button(page, "Solve").click();
  // By the rearrangement inequality, crew i takes job n + 1 − i: n(n + 1)(n + 2) / 6.
  await expect(total(page)).toContainText("15,288,900", { timeout: 30_000 });
});
