import { analyse } from "../../../src/analysis/analyse";
import { type SweepRange, sweep } from "../../../src/analysis/scenarios/sweep";
import { tornado } from "../../../src/analysis/scenarios/tornado";
import { applyChanges } from "../../../src/planning/changes/apply";
import type { Problem } from "../../../src/planning/problem";
import { seeded } from "../../support/networks";
import { awkwardProblem, gridProblem, rescaled } from "../../support/problems";
import { trialsFor, words } from "../../workflow/what-if/support";

/** Leeds sends 60 to York and Derby 40 to Bath, for 120 + 120. */
const twoByTwo = () =>
  gridProblem({ Leeds: 70, Derby: 100 }, { York: 60, Bath: 40 }, [
    [2, 6],
    [5, 3],
  ]);

async function swept(problem: Problem, range: SweepRange, mostSolves = 200) {
  const { points, turns } = await sweep(trialsFor(problem).pool.tryAll, trialsFor(problem).labelOf, range, mostSolves);
  return {
    points: points.map(({ value, objective }) => [value, objective]),
    turns: turns.map(({ low, high, message }) => [low, high, words(message)]),
  };
}

describe("a sweep", () => {
  test("of a group of rates finds each change of plan exactly", async () => {
    // Leeds' 10 to spare go to Bath below 3 / 6 of its rates, and it loses York above 5 / 2 of them.
    expect(
      await swept(twoByTwo(), { target: { what: "cost", from: [0] }, how: "multiply", low: 0.1, high: 3.3 }),
    ).toEqual({
      points: [
        [0.1, 108],
        [0.5, 180],
        [2.5, 420],
        [3.3, 420],
      ],
      turns: [
        [0.5, 0.5, "The plan stops using Leeds → Bath."],
        [2.5, 2.5, "The plan starts to use Derby → York. The plan stops using Leeds → York."],
      ],
    });
  });

  test("of a demand finds where a source runs out, and where demand goes short", async () => {
    const { points, turns } = await swept(twoByTwo(), {
      target: { what: "demand", from: [2] },
      how: "set",
      low: 1,
      high: 161,
    });
    expect(points).toEqual([
      [1, 122],
      [70, 260],
      [130, 560],
      [161, 560],
    ]);
    expect(turns).toEqual([
      [70, 70, "The plan starts to use Derby → York."],
      [130, 130, "Above this, demand goes short."],
    ]);
  });

  test("brackets the value past which there is no plan", async () => {
    const { turns } = await swept(twoByTwo(), { target: { what: "minimum", lane: 1 }, how: "set", low: 15, high: 62 });
    expect(turns).toEqual([[expect.closeTo(40, 1), expect.closeTo(40, 1), "Above this there is no plan."]]);
    expect(turns[0][0]).toBeLessThanOrEqual(40);
    expect(turns[0][1]).toBeGreaterThan(40);
  });

  test("that runs out of solves gives a stretch, not a point", async () => {
    const { turns } = await swept(
      twoByTwo(),
      { target: { what: "cost", lane: 0 }, how: "set", low: 0.2, high: 8.2 + 2 },
      21,
    );
    expect(turns).toEqual([[4.7, 5.2, expect.stringContaining("stops using Leeds → York")]]);
  });

  test("refuses a range that makes an amount negative", async () => {
    const range = { target: { what: "supply" }, how: "add", low: -80, high: 0 } as const;
    await expect(swept(twoByTwo(), range)).rejects.toThrow("Supply at Leeds would be −10");
  });

  test.each([1, 7])(
    "draws the total that a solve gives at any value between its points, with costs over %d",
    async (unit) => {
      let bends = 0;
      for (let seed = 0; seed < 24; seed++) {
        const random = seeded(seed);
        const problem = rescaled(
          awkwardProblem(random),
          (cost) => cost / unit,
          (amount) => amount,
        );
        const target = { what: seed % 2 ? "cost" : "supply", from: [0] } as const;
        const { points, turns } = await sweep(
          trialsFor(problem).pool.tryAll,
          trialsFor(problem).labelOf,
          { target, how: "add", low: 0, high: 9.7 },
          200,
        );
        bends += turns.filter(({ low, high }) => low === high).length;
        for (let probe = 0; probe < 8; probe++) {
          const value = random.whole(1, 969) / 100;
          const next = points.findIndex((point) => point.value >= value);
          const [a, b] = [points[next - 1], points[next]];
          if (a.objective === null || b.objective === null) continue;
          const drawn = a.objective + ((b.objective - a.objective) * (value - a.value)) / (b.value - a.value);
          expect(drawn).toBeCloseTo(
            analyse(applyChanges(problem, [{ ...target, how: "add", value }])).plan.objective!,
            5,
          );
        }
      }
      expect(bends).toBeGreaterThan(3);
    },
  );
});

describe("a tornado", () => {
  async function ranked(share: number, most: number) {
    const pool = trialsFor(twoByTwo()).pool;
    const { bars, complete } = await tornado(pool.tryAll, await pool.baseTotals(), await pool.influences(most), share);
    return {
      complete,
      bars: Object.fromEntries(bars.map(({ label, lower, higher }) => [words(label), [lower, higher]])),
    };
  }
  const effects = (...changes: number[]) => changes.map((change) => ({ change, shortfall: 0 }));

  test("ranks inputs by solving again, so it sees a limit that has no price yet", async () => {
    const { bars, complete } = await ranked(0.2, 100);
    expect(complete).toBe(true);
    expect(bars).toEqual({
      "Demand at York": effects(-24, 30),
      "Demand at Bath": effects(-24, 24),
      "Cost of Leeds → York": effects(-24, 24),
      "Cost of Derby → Bath": effects(-24, 24),
      "Supply at Leeds": effects(12, 0),
    });
    expect([Object.keys(bars)[0], Object.keys(bars)[4]]).toEqual(["Demand at York", "Supply at Leeds"]);
  });

  test("gives no change where a total falls because demand goes short", async () => {
    expect((await ranked(1, 100)).bars["Supply at Derby"][0]).toEqual({ change: null, shortfall: 30 });
  });

  test("says when it tried only the likeliest inputs", async () => {
    const { bars, complete } = await ranked(0.2, 3);
    expect([complete, Object.keys(bars).length]).toEqual([false, 3]);
  });
});
