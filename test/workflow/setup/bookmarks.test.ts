import { readdirSync } from "node:fs";
import path from "node:path";
import { parseRange } from "../../../src/workbook/address";
import { findSetup, takeUp } from "../../../src/workflow/find-setup";
import { setAside, setTableOptions } from "../../../src/workflow/setup-edits";
import { pointAt } from "../../../src/workflow/setup/fit-range";
import { saveSetup } from "../../../src/workflow/storage/saved-setup";
import { noteWritten } from "../../../src/workflow/storage/written";
import { desk, fixture } from "../desk";

/** With room to spare everywhere, each customer takes its cheapest lane: 40 × 4 + 30 × 3, or by the quotes 40 × 2 + 30 × 1. */
const LISTS = {
  Rates: [
    ["From", "To", "Cost", "Quote"],
    ["Leeds", "York", 4, 7],
    ["Leeds", "Bath", 6, 1],
    ["Derby", "York", 5, 2],
    ["Derby", "Bath", 3, 9],
  ],
  Plants: [
    ["Plant", "Supply"],
    ["Leeds", 100],
    ["Derby", 100],
  ],
  Customers: [
    ["Customer", "Demand"],
    ["York", 40],
    ["Bath", 30],
  ],
};

const GRID = [
  [null, "Hull", "Ely", "Supply"],
  ["Luton", 1, 5, 10],
  ["Wigan", 5, 2, 10],
  ["Demand", 4, 3, null],
];

async function listsWithCosts(address) {
  const planner = await desk(LISTS);
  const { found } = planner.state();
  if (found.kind === "choice") await planner.session.choose(found.candidates[0]);
  await planner.session.editSetup(pointAt(0, "costs", parseRange(address)));
  return planner;
}

describe("a corrected set-up", () => {
  test("grows with its lists", async () => {
    const { session, total, paste } = await desk("faults/pane/live-append-start.xlsx");
    await session.editSetup(setTableOptions(0, { zeroCloses: true }));
    expect(await total()).toBe(250);
    await paste("Rates!A6", [
      ["Leeds", "Hull", 7],
      ["Derby", "Hull", 0],
    ]);
    await paste("Customers!A4", [["Hull", 20]]);
    expect(await total()).toBe(390);
  });

  test("grows and shrinks with its grid, wherever that leaves the amounts", async () => {
    const { session, total, paste } = await desk({ Data: GRID });
    await session.editSetup(setTableOptions(0, { zeroCloses: true }));
    await paste("Data!A1", [
      [null, "Hull", "Ely", "Rye", "Supply"],
      ["Luton", 1, 5, 0, 10],
      ["Wigan", 5, 2, 9, 10],
      ["Crewe", 9, 9, 3, 10],
      ["Demand", 4, 3, 2, null],
    ]);
    expect(await total()).toBe(4 + 6 + 6);
    await paste("Data!A1", [...GRID.map((row) => [...row, null]), [null, null, null, null, null]]);
    expect(await total()).toBe(10);
  });

  test("keeps to its columns when an export comes with more rows, in another order", async () => {
    const { session, total, paste, state } = await listsWithCosts("Rates!D2:D5");
    await session.editSetup(setAside(parseRange("Rates!C2:C5")));
    expect(await total()).toBe(110);
    await paste("Rates!A1", [
      ["Quote", "To", "From", "Cost"],
      ...LISTS.Rates.slice(1).map(([from, to, cost, quote]) => [quote, to, from, cost]),
      [5, "Hull", "Derby", 1],
    ]);
    await paste("Customers!A1", [
      ["Demand", "Customer"],
      [10, "Hull"],
      [40, "York"],
      [30, "Bath"],
    ]);
    expect(await total()).toBe(160);
    expect(state().found.setup.setAside).toEqual([parseRange("Rates!D2:D6")]);
    expect(state().result.verdict.tone).toBe("good");
  });

  test("reads a renamed column as before and says so, but never guesses at one that has gone", async () => {
    const { total, paste, findings } = await listsWithCosts("Rates!D2:D5");
    await paste("Rates!D1", [["Offer"]]);
    expect(await total()).toBe(110);
    expect(findings()).toContainEqual(expect.stringContaining("is now headed “Offer”"));
    await paste(
      "Rates!A1",
      LISTS.Rates.map(([from, to, cost, quote]) => [to, from, quote, cost]),
    );
    await expect(total()).rejects.toThrow("The column “Offer” was in Rates!D2:D5, and cannot be found");
  });

  test("stays as short as the user cut it, and the plan is not called proven", async () => {
    const { session, total, paste, range, state } = await listsWithCosts("Rates!C2:C4");
    await session.editSetup(pointAt(0, "from", parseRange("Rates!A2:A4")));
    await session.editSetup(pointAt(0, "to", parseRange("Rates!B2:B4")));
    await session.editSetup(setAside(parseRange("Rates!D2:D4")));
    await paste("Rates!A6", [["Derby", "York", 1, 1]]);
    expect(await total()).toBe(40 * 4 + 30 * 6);
    expect(range(0, "costs")).toBe("Rates!C2:C4");
    expect(state().result.verdict.ignored.map(({ cell }) => cell.row)).toContain(4);
  });

  test("whose tables were left alone takes in a new column, and keeps the user's other choices", async () => {
    const { session, total, paste, state } = await desk("faults/pane/live-append-start.xlsx");
    await session.editSetup((setup) => ({ ...setup, decimalMark: "," }));
    await paste("Rates!D1", [["Capacity"], [10]]);
    expect(await total()).toBe(10 * 4 + 30 * 5 + 30 * 3);
    expect(state().found.setup.decimalMark).toBe(",");
  });

  test("keeps the assumptions that it was found with", async () => {
    const { session, findings } = await desk("faults/pane/cost-per-mile.xlsx");
    const before = findings();
    expect(before).toContainEqual(expect.stringContaining("Cost per mile"));
    await session.editSetup(setTableOptions(0, { zeroCloses: true }));
    expect(findings()).toEqual(before);
  });
});

test("a set-up that was only detected is found again after its columns change places", async () => {
  const { total, paste } = await desk("faults/pane/live-append-start.xlsx");
  expect(await total()).toBe(250);
  await paste(
    "Rates!A1",
    LISTS.Rates.map(([from, to, cost]) => [cost, from, to]),
  );
  expect(await total()).toBe(250);
});

test.each([
  ["Rates!D1:D5", "Rates!D2:D5"],
  ["Rates!D:D", "Rates!D2:D5"],
  ["Rates!D1:D3", "Rates!D2:D3"],
])("%s, given as the costs, means %s", async (given, meant) => {
  expect((await listsWithCosts(given)).range(0, "costs")).toBe(meant);
});

describe("a corrected set-up of version 1", () => {
  test("takes in the rows that were added after its last solve", async () => {
    const { total } = await desk("faults/pane/next-week-appended.xlsx");
    expect(await total()).toBeCloseTo(15_321.82, 6);
  });

  test.each([
    ["its result sheet warned of them", (book) => book.enter(parseRange("'Lanewise plan'!A12"), "… Rates!C42:C45.")],
    ["it has no result sheet", (book) => noteWritten(book, "plan", undefined)],
  ])("leaves them out if %s", async (_, change) => {
    const book = await fixture("faults/pane/next-week-appended.xlsx");
    await change(book);
    expect((await findSetup(book)).setup.tables[0].ranges.costs).toEqual(parseRange("Rates!C2:C41"));
  });
});

test("on cells that have not changed, a corrected set-up is found just as it was saved", async () => {
  const files = ["textbook", "company"].flatMap((folder) =>
    readdirSync(path.join(__dirname, "../../fixtures", folder))
      .filter((name) => name.endsWith(".xlsx") && !/^(large|month-)/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  let compared = 0;
  for (const file of files) {
    const book = await fixture(file);
    const found = await findSetup(book);
    if (found.kind !== "setup") continue;
    await saveSetup(book, await takeUp(book, { setup: found.setup, edited: true }, {}));
    expect([file, (await findSetup(book)).setup]).toEqual([file, found.setup]);
    compared++;
  }
  expect(compared).toBeGreaterThan(50);
}, 60_000);
