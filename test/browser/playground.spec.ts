import { readFileSync } from "node:fs";
import path from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { read, utils } from "@e965/xlsx";
import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { loadReference } from "../support/highs";
import { expect, test } from "./support/fixtures";

const DEPOT = path.join(__dirname, "../hosts/file/fixtures/depot.xlsx");
const RATES = ",York,Bath,Supply\n007,4,1,12\n=1+1,,3,20\nDemand,10,5,\n";

test.use({ viewport: { width: 1366, height: 720 }, permissions: ["clipboard-read", "clipboard-write"] });

const header = (page: Page) => page.getByRole("banner").first();
const pane = (page: Page) => page.getByRole("complementary", { name: "Lanewise pane" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const opened = (page: Page, name: string) => expect(header(page).getByText(name, { exact: true })).toBeVisible();

test.beforeEach(async ({ page }) => {
  await page.goto("playground/");
  await opened(page, "Example.xlsx");
});

async function choose(page: Page, file: string | { name: string; text: string | Buffer }) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a file").click();
  await (
    await chooser
  ).setFiles(typeof file === "string" ? file : { name: file.name, mimeType: "", buffer: Buffer.from(file.text) });
}

const nameBox = (page: Page) => page.locator("[data-u-comp=defined-name] input");

async function goTo(page: Page, address: string) {
  await nameBox(page).fill(address);
  await nameBox(page).press("Enter");
}

async function type(page: Page, address: string, text: string) {
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 10 });
  await page.keyboard.press("Enter");
}

/** The grid is a canvas, so cells are read by copying them. */
async function expectCells(page: Page, address: string, text: string) {
  const copied = async () => {
    await goTo(page, address);
    await page.keyboard.press("ControlOrMeta+c");
    return (await page.evaluate(() => navigator.clipboard.readText())).trim();
  };
  await expect.poll(copied).toBe(text);
}

/** Reads the download with SheetJS, which has no part in writing it. */
async function download(page: Page, name = "Download") {
  const started = page.waitForEvent("download");
  await button(page, name).click();
  const file = await started;
  const bytes = readFileSync(await file.path());
  const book = read(bytes);
  return {
    name: file.suggestedFilename(),
    path: await file.path(),
    book,
    first: book.Sheets[book.SheetNames[0]],
    parts: unzipSync(bytes),
  };
}

/** The cheapest total for the example's figures in a downloaded sheet, from HiGHS. */
async function cheapestTotal(sheet) {
  const rows = utils.sheet_to_json<(number | string)[]>(sheet, { header: 1, range: "B6:H10" });
  const demand = rows.pop();
  const supply = rows.map((row) => row.pop());
  const cost = rows.flat().map((cell) => (cell === "x" ? Infinity : cell));
  const { cost: total } = (await loadReference()).solveMatrix({ supply, demand, cost });
  return `£${total.toLocaleString("en-GB", { minimumFractionDigits: 2 })}`;
}

test("the example solves, and solves again on the same result sheet once downloaded and reopened", async ({ page }) => {
  await button(page, "Solve").click();
  await expect(pane(page)).toContainText("Total cost");
  const solved = await download(page);
  expect(solved.book.SheetNames).toEqual(["Transport", "Lanewise plan"]);
  await expect(pane(page)).toContainText(await cheapestTotal(solved.first));

  await choose(page, { name: "solved.xlsx", text: readFileSync(solved.path) });
  await opened(page, "solved.xlsx");
  await page.getByRole("tab", { name: "Transport" }).click();
  await type(page, "B6", "=B7-8");
  const total = await cheapestTotal({ ...solved.first, B6: { t: "n", v: solved.first.B7.v - 8 } });
  await button(page, "Solve").click();
  await expect(pane(page)).toContainText(total);
  const { book } = await download(page);
  expect(book.SheetNames).toEqual(solved.book.SheetNames);
  expect(utils.sheet_to_csv(book.Sheets["Lanewise plan"])).toContain(total);
});

test("a workbook is edited, recalculated and downloaded with its chart, or with a warning", async ({ page }) => {
  await choose(page, DEPOT);
  await opened(page, "depot.xlsx");
  await expect(page.getByText("does not show this workbook’s charts")).toBeVisible();
  await type(page, "D2", "70");
  await expectCells(page, "D4", "95");

  // Still being typed when Download is pressed.
  await goTo(page, "F1");
  await page.keyboard.type("=D4*2", { delay: 10 });
  const copy = await download(page);
  expect(copy.name).toBe("depot (Lanewise).xlsx");
  expect(copy.first).toMatchObject({ D2: { v: 70 }, D4: { f: "SUM(D2:D3)", v: 95 }, F1: { f: "D4*2", v: 190 } });
  expect(copy.parts["xl/charts/chart1.xml"]).toEqual(unzipSync(readFileSync(DEPOT))["xl/charts/chart1.xml"]);

  await page.getByRole("tab", { name: "Rates 2026" }).dblclick();
  await page.keyboard.type("Rates\n");
  await button(page, "Download").click();
  await expect(page.getByRole("alertdialog")).toContainText(/renamed the sheet “Rates 2026”.*lack:.*charts/);
  const fresh = await download(page, "Download anyway");
  expect(fresh.book.Sheets.Rates.D4).toMatchObject({ f: "SUM(D2:D3)", v: 95 });
});

test("a dropped CSV file keeps its text, and the worksheet functions spill from it", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "rates.csv"));
    return transfer;
  }, RATES);
  await header(page).dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop a workbook or CSV file")).toBeVisible();
  await header(page).dispatchEvent("drop", { dataTransfer });
  await opened(page, "rates.csv");

  await goTo(page, "B6");
  await page.keyboard.type("=LANEWISE.PL", { delay: 10 });
  const help = page.getByText("Gives the amount to ship on each lane").filter({ visible: true });
  await expect(help.first()).toBeVisible();
  await page.keyboard.type("AN(B2:C3,D2:D3,B4:C4)", { delay: 10 });
  // While the list of functions shows, Enter picks from it.
  await expect(help).toHaveCount(0);
  await page.keyboard.press("Enter");
  // Only the first plant reaches York, which leaves it 2 for Bath.
  await expectCells(page, "B6", "10");
  expect((await download(page)).first).toMatchObject({
    A2: { t: "s", v: "007" },
    A3: { t: "s", v: "=1+1" },
    B2: { t: "n", v: 4 },
    B6: { v: 10, F: "B6:C7" },
    C6: { v: 2 },
    B7: { v: 0 },
    C7: { v: 3 },
  });

  await type(page, "C3", "soon");
  await expect(page.getByText(/formula gives #VALUE!.*C3/)).toBeVisible();
});

test("edits survive a file that cannot be opened, and are discarded only when the user agrees", async ({ page }) => {
  await type(page, "L2", "mine");
  await choose(page, { name: "broken.xlsx", text: "PK\u0003\u0004 cut short" });
  await expect(page.getByRole("alert").filter({ hasText: "broken.xlsx" })).toContainText("damaged");

  await choose(page, { name: "rates.csv", text: RATES });
  await button(page, "Cancel").click();
  await expect(button(page, "Open a file")).toBeFocused();
  await expectCells(page, "L2", "mine");

  await choose(page, { name: "rates.csv", text: RATES });
  await button(page, "Discard and open").click();
  await opened(page, "rates.csv");
  await expectCells(page, "B1:C1", "York\tBath");
});

test("F6 moves between the grid, the pane and the header, in the dark too", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await goTo(page, "L2");
  await page.keyboard.press("F6");
  await expect(pane(page)).toBeFocused();
  await page.keyboard.press("F6");
  await expect(button(page, "Open a file")).toBeFocused();
  await page.keyboard.press("F6");
  await page.keyboard.type("back\n", { delay: 10 });
  await expectCells(page, "L2", "back");
  const { violations } = await new AxeBuilder({ page }).include("header:has(h1)").analyze();
  expect(violations).toEqual([]);
});

test("German text files opened together are read as the command line reads them", async ({ page }) => {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a file").click();
  const files = ["lanes", "supply", "demand"].map((name) =>
    path.join(__dirname, `../fixtures/faults/pane/german-${name}.csv`),
  );
  await (await chooser).setFiles(files);
  await expect(pane(page).getByText(/supply 5,500, demand 4,800/)).toBeVisible();
  await pane(page).getByRole("button", { name: "Solve", exact: true }).click();
  await expect(pane(page).getByRole("heading", { name: /^Total cost/ })).toContainText("18,925");
});
