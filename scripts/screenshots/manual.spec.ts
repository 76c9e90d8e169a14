/** Draws the manual's pictures from the production bundles, into docs/images. */
import path from "node:path";
import { expect, test } from "../../test/browser/support/fixtures";
import { button, openTab, solve } from "../../test/browser/support/planner";

const image = (name) => path.join(__dirname, "../../docs/images", name);

test("the playground", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 1040 });
  await page.goto("playground/");
  await expect(page.getByText("Ready to solve", { exact: true })).toBeVisible();
  await page
    .locator("input[type=file]")
    .setInputFiles(path.join(__dirname, "../../test/fixtures/company/month-with-history.xlsx"));
  await expect(page.getByText(/order lines summed/).first()).toBeVisible();
  await solve(page, "5,534,371.95");
  await button(page, "Map").click();
  await expect(page.getByRole("application", { name: /^Map of the plan/ })).toBeVisible();
  await page.mouse.move(0, 0);
  // The grid paints on a canvas, with nothing to wait for.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: image("playground.png") });
});

test("the pane's tabs, side by side", async ({ page, context, openPane }) => {
  const size = { width: 320, height: 640 };
  const pictures = [];
  async function capture(shown) {
    await expect(shown).toBeVisible();
    await page.mouse.move(0, 0);
    pictures.push((await page.screenshot({ animations: "disabled" })).toString("base64"));
  }

  await openPane({ theme: "light" });
  await page.setViewportSize(size);
  await button(page, "Insert an example").click();
  await button(page, /^Transport/).click();
  await capture(page.getByText("Ready to solve", { exact: true }));
  await solve(page, "Total cost");
  await capture(page.getByText("a unit").first());
  await openTab(page, "Prices");
  await button(page, /^Carlisle/).click();
  await capture(page.getByText(/^One more:/));

  const sheet = await context.newPage();
  await sheet.setContent(
    `<div style="display: inline-flex; gap: 16px">${pictures
      .map((data) => `<img style="border: 1px solid #d1d1d1" src="data:image/png;base64,${data}">`)
      .join("")}</div>`,
  );
  await sheet.locator("div").screenshot({ path: image("tabs.png"), omitBackground: true });
});
