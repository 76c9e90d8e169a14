import { analyse } from "../../../src/analysis/analyse";
import { type Compared, Workbench } from "../../../src/analysis/scenarios/workbench";
import { applyChanges } from "../../../src/planning/changes/apply";
import type { Change } from "../../../src/planning/changes/change";
import { comparisonSheet } from "../../../src/reporting/what-if/comparison-sheet";
import { scenariosJson } from "../../../src/reporting/what-if/scenarios-json";
import { loadReference } from "../../support/highs";
import { seeded } from "../../support/networks";
import { awkwardProblem, gridProblem } from "../../support/problems";
import { referencePlan } from "../../support/reference-plan";
import { compare, words } from "../../workflow/what-if/support";

const EFFORT = Number(process.env.LANEWISE_EFFORT ?? 1);

/** Leeds sends 60 to York and Derby 40 to Bath, for 120 + 120. */
const twoByTwo = (direction: "minimize" | "maximize" = "minimize") =>
  gridProblem(
    { Leeds: 70, Derby: 100 },
    { York: 60, Bath: 40 },
    [
      [2, 6],
      [5, 3],
    ],
    { direction },
  );

const ROWS = [
  ["Dear Leeds", "cost", "Leeds", null, "add", 4],
  ["Fuel", "cost", null, null, "multiply by", 1.1],
  ["Peak", "demand", null, "York", "add", 20],
  ["Too low", "demand", null, null, "add", -50],
  ["Strike", "supply", "Derby", null, "set to", 0],
  ["Typo", "supply", "Darby", null, "set to", 0],
  ["Forced", "minimum", "Leeds", "Bath", "set to", 45],
];

test("each scenario has its total, change, shortfall and split, and a failure stops no other", async () => {
  const json = scenariosJson(await compare(twoByTwo(), ROWS), words);
  const failed = [null, null, null, null, null, null];
  expect(json.map((scenario) => Object.values(scenario))).toEqual([
    ["Dear Leeds", "optimal", 420, 180, 75, 0, 240, 60],
    ["Fuel", "optimal", 264, 24, 10, 0, 24, 0],
    ["Peak", "optimal", 310, 70, 29.1666666667, 0, null, null],
    ["Too low", "failed", ...failed, expect.stringMatching(/^Scenarios!F5: Demand at Bath would be −10/)],
    ["Strike", "shortage", 180, -60, -25, 30, null, null],
    ["Typo", "failed", ...failed, expect.stringContaining("Scenarios!C7")],
    ["Forced", "infeasible", ...failed],
  ]);
});

test("when maximising, replanning earns", async () => {
  // Derby sends 60 to York and Leeds 40 to Bath, for 300 + 240. At 1 from Derby, Leeds takes 30 of York's.
  const comparison = await compare(twoByTwo("maximize"), [["A", "profit", "Derby", "York", "set to", 1]]);
  expect(comparison.scenarios[0].result).toMatchObject({ change: -210, split: { samePlan: -240, replanning: 30 } });
});

test("the sheet holds the overview, what moved, and a chart that leaves a shortage out", async () => {
  const { blocks, charts } = comparisonSheet(await compare(twoByTwo(), ROWS), { words });
  const cells: unknown[][] = [];
  for (const { row, values } of blocks) values.forEach((line, down) => (cells[row + down] = [...line]));
  expect(cells).toEqual(
    expect.arrayContaining([
      ["Base", "Best plan", 240, null, null, 0, null, null],
      ["Dear Leeds", "Best plan", 420, 180, 0.75, 0, 240, 60],
      ["Leeds → York", 60, 0, -60],
      ["York", 2, 5, 3],
      ["The shipments are those of the base plan."],
    ]),
  );
  const { row, rows } = charts[0].categories;
  expect(cells.slice(row, row + rows)).toEqual([
    ["Dear Leeds", 180],
    ["Peak", 70],
    ["Fuel", 24],
  ]);
});

test("totals and splits agree with HiGHS, and a plan that gains nothing by moving stays put", async () => {
  const highs = await loadReference();
  const seen = { kept: 0, replanned: 0, broken: 0 };
  for (let seed = 0; seed < 100 * EFFORT; seed++) {
    const random = seeded(seed);
    const problem = awkwardProblem(random);
    const base = analyse(problem).plan;
    if (base.objective === null) continue;
    const workbench = new Workbench(problem);
    for (let trial = 0; trial < 5; trial++) {
      const change: Change = {
        what: (["cost", "cost", "supply", "demand", "capacity", "throughput"] as const)[random.whole(0, 5)],
        from: random() < 0.3 ? undefined : [random.whole(0, problem.places.length - 1)],
        how: (["set", "add", "multiply"] as const)[random.whole(0, 2)],
        value: random.whole(0, 8) / 2,
      };
      const result = workbench.try("comparison", [change]) as Compared;
      const changed = applyChanges(problem, [change]);
      const [best, kept] = [referencePlan(highs, changed), referencePlan(highs, changed, base.shipments)];
      expect([seed, result.status]).toEqual([seed, best.status]);
      if (result.objective === null) continue;
      expect(result.change).toBeCloseTo(best.objective - base.objective, 5);
      expect(result.shortfall).toBeCloseTo(best.short, 5);
      const stillDoes = Math.abs(kept.short - best.short) + Math.abs(kept.wanted - best.wanted) < 1e-5;
      expect([seed, result.split !== null]).toEqual([seed, stillDoes && best.short < 1e-5]);
      seen[!result.split ? "broken" : result.split.replanning ? "replanned" : "kept"]++;
      if (!result.split) continue;
      expect(result.split.samePlan).toBeCloseTo(kept.objective - base.objective, 5);
      expect(result.split.replanning).toBeCloseTo(Math.abs(kept.objective - best.objective), 5);
      expect([seed, result.lanes.count === 0]).toEqual([seed, result.split.replanning === 0]);
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});
