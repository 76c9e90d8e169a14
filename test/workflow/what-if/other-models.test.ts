import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { detect } from "../../../src/reading/detect";
import { readProblem } from "../../../src/reading/read";
import { readScenarios } from "../../../src/reading/scenarios/scenarios";
import { findScenarioTable } from "../../../src/reading/scenarios/table";
import { parseRange } from "../../../src/workbook/address";
import { compareScenarios } from "../../../src/workflow/what-if/compare";
import { runSweep, runTornado } from "../../../src/workflow/what-if/explore";
import { Study } from "../../../src/workflow/what-if/study";
import { startTrials } from "../../../src/workflow/what-if/trials";
import { HEADINGS, startLocally, words } from "./support";

async function trialsOn(workbook, givenSetup?) {
  const setup = givenSetup ?? (await detect(workbook)).candidates[0].setup;
  const study = await Study.of(workbook, setup, await readProblem(workbook, setup), true);
  return startTrials(study, { start: startLocally, cores: 1 });
}

async function compared(trials, rows) {
  const { table } = await findScenarioTable(MemoryWorkbook.of({ Scenarios: [[...HEADINGS, "Where"], ...rows] }));
  const { base, scenarios } = await compareScenarios(trials, readScenarios(table, trials.study).list);
  return [base, ...scenarios.map(({ result }) => result)];
}

/** North alone costs 50 + 10 × 1 + 10 × 5 = 110, South alone 70 + 10 × 4 + 10 × 2 = 130, and both 150. */
const SITES = {
  Sites: [
    ["Site", "Capacity", "Fixed cost"],
    ["North", 99, 50],
    ["South", 99, 70],
  ],
  Customers: [
    ["Customer", "Region", "Demand"],
    ["York", "East", 10],
    ["Bath", "West", 10],
  ],
  Rates: [
    ["Origin", "Destination", "Miles", "Cost per unit"],
    ["North", "York", 10, 1],
    ["North", "Bath", 100, 5],
    ["South", "York", 20, 4],
    ["South", "Bath", 10, 2],
  ],
};

test("a design's scenarios open and close sites, with their fixed costs, and choose by column", async () => {
  const results = await compared(await trialsOn(MemoryWorkbook.of(SITES)), [
    ["Shut", "site", "North", null, "close"],
    ["Both", "site", null, null, "open"],
    ["Rent", "fixed cost", "North", null, "add", 15],
    ["West", "demand", null, null, "multiply by", 3, "Region = West"],
    ["Tolls", "cost", null, null, "add per mile", 0.01],
    ["Customer", "site", "York", null, "close"],
  ]);
  expect(results.map(({ objective }) => objective)).toEqual([
    110,
    130,
    150,
    125,
    70 + 40 + 60,
    110 + 1 + 10,
    undefined,
  ]);
  expect(results[1].remarks.map(words)).toEqual(["It opens South.", "It closes North."]);
  expect(words(results[6].reason)).toContain("York is not a site");
});

test("a design's scenarios change one product", async () => {
  const tables = {
    Supply: [
      ["Plant", "Product", "Supply"],
      ["Corby", "Paint", 50],
      ["Corby", "Primer", 50],
    ],
    Demand: [
      ["Store", "Product", "Demand"],
      ["York", "Paint", 4],
      ["York", "Primer", 6],
      ["Bath", "Paint", 1],
    ],
    Rates: [
      ["Origin", "Destination", "Cost per unit"],
      ["Corby", "York", 2],
      ["Corby", "Bath", 10],
    ],
  };
  const results = await compared(await trialsOn(MemoryWorkbook.of(tables)), [
    ["More", "demand", null, null, "multiply by", 2, "Product = Paint"],
    ["Dearer", "cost", null, null, "add", 1, "Product = Primer"],
  ]);
  expect(results.map(({ objective }) => objective)).toEqual([30, 48, 36]);
});

describe("a Solver model", () => {
  /** A table earns 30 for 2 hours and 5 planks, and a chair 20 for 2 hours and 1 plank. The hours are a formula. */
  function workshop() {
    const workbook = MemoryWorkbook.of({
      Model: [
        [null, "Tables", "Chairs", "Used", "Limit"],
        ["Make", 0, 0],
        ["Profit", 30, 20, { formula: "=SUMPRODUCT(B2:C2,B3:C3)", value: 0 }],
        ["Hours", 2, 2, { formula: "=SUMPRODUCT(B2:C2,B4:C4)", value: 0 }, { formula: "=B7*8", value: 40 }],
        ["Planks", 5, 1, { formula: "=SUMPRODUCT(B2:C2,B5:C5)", value: 0 }, 60],
        [],
        ["Staff", 5],
      ],
    });
    const at = (address) => parseRange(address, "Model");
    const tables = [
      { kind: "objective", ranges: { total: at("D3") } },
      { kind: "changing", ranges: { decisions: at("B2:C2") } },
      { kind: "constraint", ranges: { totals: at("D4:D5"), amounts: at("E4:E5") }, sign: "atMost" },
    ];
    return trialsOn(workbook, { direction: "maximize", tables });
  }

  test("takes a change to any input, through the formulas that use it", async () => {
    const results = await compared(await workshop(), [
      ["Hire", "cell", "Staff", null, "add", 1],
      ["Wood", "cell", "E5", null, "set to", 100],
      ["Lanes", "cost", null, null, "add", 1],
    ]);
    // 10 tables and 10 chairs; 9 and 15; 20 tables.
    expect(results.map(({ objective }) => objective)).toEqual([500, 570, 600, undefined]);
    expect(results[1].lanes.largest.map(({ change }) => change)).toEqual([5, -1]);
  });

  test("has its bends found by a sweep, and its inputs ranked", async () => {
    const trials = await workshop();
    const form = { what: "cell", from: "E5", to: "", period: "", action: "set", low: 30, high: 130 };
    const { turns, current } = await runSweep(trials, form, () => undefined);
    expect([current, turns.map(({ low }) => low)]).toEqual([60, [100]]);
    const { bars } = await runTornado(trials, 0.1);
    expect(bars.map(({ label, higher }) => [words(label), higher.change])).toContainEqual(["Staff (Model!B7)", 35]);
  });
});
