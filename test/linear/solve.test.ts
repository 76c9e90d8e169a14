import fc from "fast-check";
import { ModelBuilder } from "../../src/linear/builder";
import { findFault } from "../../src/linear/check";
import { findConflict, findRunaway } from "../../src/linear/diagnosis";
import { loadHighs } from "../../src/linear/highs";
import { findRanging } from "../../src/linear/ranging";
import { keepPlan, solveLinear } from "../../src/linear/solve";
import { modelOf, wyndor } from "./models";

const of = (...values) => Float64Array.from(values);
const near = (values) => Array.from(values, (value) => Math.round(value * 1e6) / 1e6 + 0);

function knapsack(count) {
  const weights = Array.from({ length: count }, (_, item) => 20 + ((item * 37) % 61));
  const items = weights.map((weight, item) => ({ cost: weight + (item % 7), upper: 1, whole: true }));
  return modelOf("maximize", items, [[weights, -Infinity, 11 * count]]);
}

describe("solving", () => {
  test("gives the textbook's plan, prices and ranges", async () => {
    const result = await solveLinear(wyndor());
    expect(result).toMatchObject({ status: "optimal", objective: 36, bound: 36, values: of(2, 6) });
    const { duals, bounds, costs } = findRanging(await loadHighs(), wyndor(), result.values);
    expect(near(duals)).toEqual([0, 1.5, 1]);
    expect([bounds.increase, bounds.decrease].map(near)).toEqual([
      [Infinity, 6, 6],
      [2, 6, 6],
    ]);
    expect([costs.increase, costs.decrease].map(near)).toEqual([
      [4.5, Infinity],
      [3, 3],
    ]);
  });

  test("agrees with trying every plan of a small whole-number model", async () => {
    const small = fc.integer({ min: -4, max: 6 });
    const three = fc.tuple(small, small, small);
    const rows = fc.array(fc.tuple(three, fc.integer({ min: -3, max: 12 })), { maxLength: 3 });
    const plans = Array.from({ length: 64 }, (_, n) => [n & 3, (n >> 2) & 3, n >> 4]);
    const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
    const property = fc.asyncProperty(three, rows, async (costs, limits) => {
      const allowed = plans.filter((plan) => limits.every(([row, most]) => dot(row, plan) <= most));
      const variables = costs.map((cost) => ({ cost, upper: 3, whole: true }));
      const dense = limits.map(([row, most]) => [row, -Infinity, most]);
      const result = await solveLinear(modelOf("maximize", variables, dense));
      const objective = Math.max(...allowed.map((plan) => dot(costs, plan)));
      expect(result).toMatchObject(allowed.length > 0 ? { status: "optimal", objective } : { status: "infeasible" });
    });
    await fc.assert(property, { seed: 15, numRuns: 40 });
  });

  test("lets nothing through a switch that is all but off", async () => {
    const variables = [{ cost: 1 }, { cost: 1000, upper: 1, whole: true }, { cost: 500 }];
    const rows = [
      [[1, -1e9, 0], -Infinity, 0],
      [[1, 0, 1], 5, Infinity],
    ];
    expect(await solveLinear(modelOf("minimize", variables, rows))).toMatchObject({ objective: 1005 });
  });

  test("finds the best plan however small the costs are", async () => {
    const result = await solveLinear({ ...wyndor(), cost: of(3e-10, 5e-10) });
    expect([result.values, near(result.duals.map((dual) => dual * 1e10))]).toEqual([of(2, 6), [0, 1.5, 1]]);
  });

  test("refuses a coefficient that is beyond HiGHS", async () => {
    await expect(solveLinear(modelOf("maximize", [{ cost: 1 }], [[[1e30], -Infinity, 1]]))).rejects.toThrow(
      /too large/,
    );
  });

  test("tells of better plans, and one of them can be kept", async () => {
    const plans = [];
    const best = await solveLinear(knapsack(30), { onPlan: (plan) => plans.push(plan) });
    expect(plans.at(-1).objective).toBeCloseTo(best.objective);
    for (const plan of plans) expect(plan.bound).toBeGreaterThanOrEqual(best.objective - 1e-6);
    const empty = { values: new Float64Array(30), objective: 0, bound: best.objective };
    expect(keepPlan(await loadHighs(), knapsack(30), empty)).toMatchObject({ status: "approximate", objective: 0 });
    expect(keepPlan(await loadHighs(), knapsack(30), { ...empty, values: empty.values.map(() => 1) })).toBeUndefined();
  });

  test("says so when there is no time to find a plan", async () => {
    expect(await solveLinear(knapsack(30), { timeLimit: 0 })).toEqual({ status: "outOfTime" });
  });

  test("adds up the terms of one variable in a row", () => {
    const builder = new ModelBuilder();
    const x = builder.addVariable();
    builder.addTerm(x, 1);
    builder.addTerm(x, 2);
    builder.endRow({ upper: 6 });
    builder.addRow([[x, 5]], { lower: 1 });
    expect(builder.build().rows.coefficient).toEqual(of(3, 5));
  });
});

describe("the check", () => {
  const right = { values: of(2, 6), objective: 36, duals: of(0, 1.5, 1) };
  test.each([
    ["nothing in the right answer", {}, undefined],
    ["a broken limit", { values: of(2.01, 6), objective: 36.03 }, { kind: "row", row: 2 }],
    ["a negative amount", { values: of(-1, 6), objective: 27 }, { kind: "bound", variable: 0 }],
    ["a missing amount", { values: of(NaN, 6) }, { kind: "bound", variable: 0 }],
    ["a wrong total", { objective: 36.01 }, { kind: "objective" }],
    ["a plan that is not the best", { values: of(4, 3), objective: 27 }, { kind: "gap" }],
    ["a price of the wrong sign", { duals: of(-1, 1.5, 1) }, { kind: "price", row: 0 }],
    ["prices that prove nothing", { duals: of(0, 3, 0) }, { kind: "reducedCost", variable: 0 }],
  ])("finds %s", (_, change, fault) => {
    expect(findFault(wyndor(), { ...right, ...change })).toEqual(fault);
  });

  test("finds a fraction", () => {
    const model = { ...wyndor(), whole: Uint8Array.of(1, 0) };
    expect(findFault(model, { values: of(1.5, 6), objective: 34.5 })).toEqual({ kind: "fraction", variable: 0 });
  });
});

describe("a model with no best plan", () => {
  test("names only the rows that conflict", async () => {
    const rows = [
      [[1, 0, 0], -Infinity, 4],
      [[0, 0, 1], -Infinity, 9],
      [[0, 1, 0], -Infinity, 5],
      [[1, 1, 1], -Infinity, 100],
      [[1, 1, 0], 10, Infinity],
    ];
    const model = modelOf("minimize", [{}, {}, {}], rows);
    expect(await solveLinear(model)).toEqual({ status: "infeasible" });
    expect(findConflict(await loadHighs(), model)).toEqual({
      rows: [0, 2, 4],
      needsWholeNumbers: false,
      smallest: true,
    });
  });

  test("says when whole numbers are the cause", async () => {
    const rows = [
      [[1], -Infinity, 7],
      [[2], 3, 3],
    ];
    const conflict = findConflict(await loadHighs(), modelOf("minimize", [{ whole: true }], rows));
    expect(conflict).toEqual({ rows: [1], needsWholeNumbers: true, smallest: true });
  });

  test.each([false, true])("names only the variables that run away (whole: %s)", async (whole) => {
    const model = modelOf("maximize", [{ cost: 2, whole }, { cost: -1 }, {}], [[[1, -1, 0], -Infinity, 3]]);
    expect(await solveLinear(model)).toEqual({ status: "unbounded" });
    expect(findRunaway(await loadHighs(), model).map(({ variable }) => variable)).toEqual([0, 1]);
  });
});
