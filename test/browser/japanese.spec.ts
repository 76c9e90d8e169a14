import { expect, test } from "./support/fixtures";
import { button, expectAccessible, openTab, rowOf, TEXTBOOK } from "./support/planner";

const JAPANESE = { displayLanguage: "ja-JP", contentLanguage: "ja-JP", excelApi: "1.14" };

/** The textbook's figures under Japanese names, so that any English must be ours. */
const NAMES = {
  York: "札幌",
  Bath: "仙台",
  Exeter: "金沢",
  Norwich: "福岡",
  Leeds: "川崎",
  Derby: "堺",
  Swansea: "四日市",
};
const TABLE = TEXTBOOK.map((row) => row.map((cell) => ({ ...NAMES, Supply: "供給", Demand: "需要" })[cell] ?? cell));

/** Names, cell addresses, and Excel's own Japanese for what-if. The Scenarios sheet is the same in every language. */
const englishIn = (text: string) =>
  text.replace(/Lanewise|Excel|Sheet1|Scenarios|What-If/g, "").match(/[A-Za-z]{2,}/g) ?? [];

async function expectAllJapanese(page) {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  const pane = page.locator("#pane");
  // The snapshot has what a screen reader says too. Only its quoted names are ours.
  const spoken = (await pane.ariaSnapshot()).match(/"[^"]*"/g).join();
  expect(englishIn((await pane.innerText()) + spoken)).toEqual([]);
  await expectAccessible(page);
}

async function solve(page, expectedTotal) {
  await button(page, "計算").click();
  await expect(page.getByRole("heading", { name: /^総コスト/ })).toContainText(expectedTotal);
  await expect(button(page, "結果シートを開く")).toBeVisible();
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("the pane, its explanations and its sheets follow Office into Japanese", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", TABLE);
  await openPane(JAPANESE);
  await page.setViewportSize({ width: 320, height: 700 });
  for (const name of [/^コスト表/, /^供給/, "結果の出力先", "詳細設定"]) await button(page, name).click();
  await expectAllJapanese(page);

  await solve(page, "3,076.75");
  await expect(page.getByRole("img", { name: "輸送量の図" })).toBeVisible();
  await button(page, "計算過程を表示").click();
  await expectAllJapanese(page);

  await openTab(page, "潜在価格");
  await button(page, "感度レポートを作成").click();
  await expect.poll(() => excel.selection).toBe("'Lanewise 感度レポート'!A1");
  await expectAllJapanese(page);
  await button(page, /^仙台/).click();
  await expect(page.getByRole("group", { name: "1 単位増: +10.25" })).toContainText(
    /堺から届きます \(\+4\.00\).*金沢への輸送を 1 単位減らします \(−10\.00\).*四日市から金沢への輸送を 1 単位増やします \(\+16\.25\).*24 単位/,
  );
  await expectAllJapanese(page);

  for (const sheet of ["Lanewise 計画", "Lanewise 感度レポート"]) {
    const rows = excel.sheetValues(sheet);
    expect([rows[0][0], rowOf(rows, "総コスト")]).toEqual([sheet, ["総コスト", 3076.75]]);
    expect(englishIn(rows.flat().join("|"))).toEqual([]);
  }
});

test("a colleague in English reads the same set-up and scenarios", async ({ page, excel, openPane }) => {
  excel.setCells("Sheet1!A1", TABLE);
  await openPane(JAPANESE);
  await solve(page, "3,076.75");
  await openTab(page, "What-If");
  await expectAllJapanese(page);
  await button(page, "新しいシナリオ").click();
  await page.getByRole("textbox", { name: "名前" }).fill("値上げ");
  await page.getByRole("spinbutton", { name: "割合" }).fill("20");
  await button(page, "保存").click();
  await expect(page.getByRole("list", { name: "変更内容" })).toContainText("+20%");
  await expectAllJapanese(page);
  await button(page, "すべて実行").click();
  await expect(page.getByRole("list", { name: "結果" })).toContainText("+615.35");
  await expectAllJapanese(page);
  expect(englishIn(excel.sheetValues("Lanewise 比較").flat().join("|"))).toEqual([]);

  await openPane({ excelApi: "1.14" });
  await openTab(page, "What if");
  await expect(page.getByRole("list", { name: "Scenarios" })).toContainText("Cost of every lane: +20%");
  await openTab(page, "Set-up");
  await button(page, "Solve").click();
  await expect.poll(() => excel.value("'Lanewise 計画'!A1")).toBe("Lanewise plan");
  expect(excel.sheetNames).toEqual(["Sheet1", "Lanewise 計画", "Scenarios", "Lanewise 比較"]);
});

test("an example is inserted in Japanese, ready to solve", async ({ page, excel, openPane }) => {
  await openPane(JAPANESE);
  await button(page, "サンプルを挿入").click();
  await expect(page.getByRole("list", { name: "サンプル" })).toBeVisible();
  await expectAllJapanese(page);
  await button(page, /^作業スケジュール/).click();
  await solve(page, "1,798.00");
  await expectAllJapanese(page);
  expect(englishIn(["スケジュール", "Lanewise 計画"].flatMap((name) => excel.sheetValues(name)).join())).toEqual([]);
});

test("a worksheet function gives its reason in Japanese, and its headings in English", async ({ excel, openPane }) => {
  await openPane({ ...JAPANESE, customFunctions: true });
  expect(await excel.functions.call("COST", [[2]], [[5]], [[8]], null, null)).toEqual({
    error: "#N/A",
    message: expect.stringContaining("3 不足します"),
  });
  expect((await excel.functions.call("PRICES", [[2]], [[8]], [[5]], null, null))[0]).toContain("Shadow price");
});

test.describe("in a Japanese browser", () => {
  test.use({ locale: "ja-JP" });

  test("the playground's page, spreadsheet and example are Japanese", async ({ page }) => {
    await page.setViewportSize({ width: 1366, height: 720 });
    await page.goto("playground/");
    await expect(page.getByRole("banner").first()).toContainText("サンプル.xlsx");
    await solve(page, "5,797.50");
    await expect(page).toHaveTitle("Lanewise プレイグラウンド");
    await expect(page.locator("html")).toHaveAttribute("lang", "ja");
    await expect(page.getByRole("region", { name: "スプレッドシート" })).toContainText("標準");
  });
});
