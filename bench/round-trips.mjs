/** How often the built pane calls on Excel for a small problem. Each call is felt on the web. */
import { existsSync } from "node:fs";
import { findBrowser } from "../scripts/find-browser.js";
import { table, target } from "./harness.mjs";
import { withPane } from "./trip/pane.mjs";

const ROWS = [
  [null, "York", "Bath", "Exeter", "Norwich", "Supply"],
  ["Leeds", 6.25, 20, 29, 27.5, 210],
  ["Derby", 26.25, 4, 10, 5.75, 190],
  ["Swansea", 17.75, 26.25, 16.25, 17, 220],
  ["Demand", 93, 83, 113, 83, null],
];
const TABLES = [
  { sheet: "Plan", rows: ROWS.length, columns: ROWS[0].length, valueAt: (row, column) => ROWS[row][column] },
];

export async function roundTrips() {
  const browser = findBrowser();
  if (!browser || !existsSync(new URL("../dist/addin/taskpane.html", import.meta.url))) return undefined;
  const [opening, first, again] = await withPane(browser, TABLES, async ({ excel, solve, settle }) => {
    async function count(work) {
      const before = excel.syncs.length;
      await work();
      return excel.syncs.length - before;
    }
    const counts = [[excel.syncs.length, await count(settle)]];
    for (const demand of [93, 94]) {
      excel.setCells("Plan!B5", [[demand]]);
      counts.push([await count(solve), await count(settle)]);
    }
    return counts;
  });
  const rows = Object.entries({ "Opening the pane": opening, "The first solve": first, "Solving again": again });
  return {
    markdown: table(
      ["A grid of 3 × 4", "Round trips while the user waits", "Afterwards, in the background"],
      rows.map(([name, counts]) => [name, ...counts]),
    ),
    targets: [
      target(
        "A small solve takes at most 12 round trips",
        Math.max(first[0], again[0]),
        (count) => count <= 12,
        String,
      ),
    ],
  };
}
