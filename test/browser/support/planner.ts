import AxeBuilder from "@axe-core/playwright";
import { expect } from "./fixtures";

/** The textbook layout. By HiGHS, its cheapest plan costs 3,076.75. */
export const TEXTBOOK = [
  [null, "York", "Bath", "Exeter", "Norwich", "Supply"],
  ["Leeds", 6.25, 20, 29, 27.5, 210],
  ["Derby", 26.25, 4, 10, 5.75, 190],
  ["Swansea", 17.75, 26.25, 16.25, 17, 220],
  ["Demand", 93, 83, 113, 83, null],
];

/** Capacities and no costs. The two roads into York carry 5 and 7, and both can be filled. */
export const ROADS = [
  ["From", "To", "Capacity", null, "Start", "Leeds"],
  ["Leeds", "Derby", 9, null, "End", "York"],
  ["Leeds", "Crewe", 8],
  ["Derby", "York", 5],
  ["Crewe", "York", 7],
];

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const total = (page) => page.getByRole("heading", { name: /^(Total cost|Total profit|Amount sent|No plan)/ });

export async function openTab(page, name) {
  await page.getByRole("tab", { name }).click();
}

/** Presses Solve, and waits until the result is on its sheet. */
export async function solve(page, expectedTotal) {
  await button(page, "Solve").click();
  await expect(total(page)).toContainText(expectedTotal);
  await expect(button(page, "Open the result sheet")).toBeVisible();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
}

/** The cells of the first row that starts with `first`, without the empty ones. */
export function rowOf(rows, ...first) {
  return rows
    .map((row) => row.filter((cell) => cell !== null && cell !== ""))
    .find((row) => first.every((cell, index) => row[index] === cell));
}

export async function expectAccessible(page) {
  // A button that has just been enabled is still fading to its colours. A spinner never ends.
  await page.waitForFunction(() => document.getAnimations().every((one) => !(one instanceof CSSTransition)));
  // Fluent's focus sentinels are hidden from everyone, which axe takes for a fault.
  const { violations } = await new AxeBuilder({ page }).exclude("[data-tabster-dummy]").analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`)).toEqual([]);
  const overflow = await page.evaluate(() =>
    [...document.querySelectorAll("#pane *")]
      .filter(
        (element) => element.scrollWidth > element.clientWidth + 1 && getComputedStyle(element).overflowX === "auto",
      )
      .map((element) => element.outerHTML.slice(0, 120)),
  );
  expect(overflow, "parts that scroll sideways").toEqual([]);
}
