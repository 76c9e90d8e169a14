import { townsOnALine } from "../support/towns-on-a-line";
import { expect, test } from "./support/fixtures";
import { button, rowOf, solve, TEXTBOOK, total } from "./support/planner";

/** More cells than the pane previews, and more places than it sends to the worker at once. */
const [PLANTS, STORES] = [24, 11_000];
const { rows, optimum } = townsOnALine(PLANTS, STORES);
const TOTAL = optimum.toLocaleString("en-GB");
const RESULT = "Lanewise plan";

test.slow();

async function solveLarge(page) {
  await button(page, "Solve").click();
  await button(page, "Open the result sheet").waitFor();
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
  await expect(total(page)).toContainText(TOTAL);
}

function fillSheet(excel) {
  excel.generate(`Sheet1!A1:Z${rows.length}`, (row, column) => rows[row][column]);
}

/** Holds Excel's answers from the `nth` request that `matches`, presses Cancel, and resolves to how many more matched. */
async function cancelAt(page, excel, matches, nth) {
  let seen = 0;
  let release;
  const held = new Promise((resolve) => (release = resolve));
  excel.beforeSync = (request) => (matches(request) && ++seen >= nth ? held : undefined);
  await button(page, "Solve").click();
  await expect.poll(() => seen, { timeout: 60_000 }).toBeGreaterThanOrEqual(nth);
  await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", /^0\.\d/);
  await button(page, "Cancel").click();
  release();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  excel.beforeSync = undefined;
  return seen - nth;
}

test("a large grid goes in blocks, smaller after a refusal, and only its shipments are written", async ({
  page,
  excel,
  openPane,
}) => {
  fillSheet(excel);
  [excel.maxPayloadBytes, excel.unreliableAboveBytes] = [400_000, 80_000];
  await openPane();
  await solveLarge(page);
  expect(excel.syncs.some(({ response }) => response > excel.maxPayloadBytes)).toBe(true);
  expect(excel.syncs.some(({ request }) => request > excel.unreliableAboveBytes)).toBe(true);

  const sheet = excel.sheetValues(RESULT);
  const shipments = sheet.filter(([from, to]) => /^Plant \d+$/.test(from) && /^Store \d+$/.test(to));
  const costOf = (plant, store) => rows[Number(store.slice(6))][Number(plant.slice(6))];
  expect(shipments.length).toBeLessThan(PLANTS + STORES);
  expect(shipments.filter(([, , quantity]) => !(quantity > 0))).toEqual([]);
  expect(shipments.reduce((sum, [plant, store, quantity]) => sum + quantity * costOf(plant, store), 0)).toBe(optimum);
  expect(rowOf(sheet, "Total cost")[1]).toBe(optimum);
});

test("Cancel stops the reading, and nothing is written", async ({ page, excel, openPane }) => {
  excel.generate("Sheet1!A1:ALM1002", (row, column) => {
    if (row === 0) return column === 0 ? null : column === 1000 ? "Supply" : `Store ${column}`;
    return column > 0 ? 5 + ((row * column) % 7) : row === 1001 ? "Demand" : `Plant ${row}`;
  });
  await openPane();
  const readsBandOfCosts = (request) => /"Arguments":\[\d+,[01],\d{2,3},(?:999|100\d)\]/.test(request);
  expect(await cancelAt(page, excel, readsBandOfCosts, 3)).toBeLessThanOrEqual(1);
  await expect(total(page)).toHaveCount(0);
  expect(excel.sheetNames).toEqual(["Sheet1"]);
});

test("Cancel stops the writing, the sheet says so, and the next solve finishes it", async ({
  page,
  excel,
  openPane,
}) => {
  fillSheet(excel);
  await openPane();
  expect(await cancelAt(page, excel, (request) => request.length > 50_000, 3)).toBeLessThanOrEqual(1);
  expect(excel.value(`'${RESULT}'!A1`)).toContain("not finished");

  await solveLarge(page);
  expect(excel.value(`'${RESULT}'!A1`)).toBe(RESULT);
  expect(excel.sheetNames).toEqual(["Sheet1", RESULT]);
});

test("a stray cell in the sheet's last corner changes nothing", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", TEXTBOOK);
  excel.setCells("Sheet1!XFD1048576", [["oops"]]);
  await openPane();
  await solve(page, "3,076.75");
  expect(Math.max(...excel.syncs.map(({ response }) => response))).toBeLessThan(20_000);
});

test("a grid past the limit is refused without being read", async ({ page, excel, openPane }) => {
  const [lastRow, lastColumn] = [100_001, 1001];
  excel.generate(`Sheet1!A1:ALN${lastRow + 1}`, (row, column) => {
    if (row === 0) return column === 0 ? null : column === lastColumn ? "Demand" : `Plant ${column}`;
    return column > 0 ? 5 + ((row * column) % 7) : row === lastRow ? "Supply" : `Store ${row}`;
  });
  await openPane();
  await button(page, "Solve").click();
  await expect(page.getByText("100,000,000 lanes, and Lanewise takes up to 50,000,000")).toBeVisible();
  expect(excel.syncs.reduce((sum, { response }) => sum + response, 0)).toBeLessThan(1_000_000);
});
