import { analyse } from "../../src/analysis/analyse";
import { costSplit } from "../../src/handover/cost-split";
import { costToServe } from "../../src/handover/cost-to-serve";
import { itemiseFlow } from "../../src/handover/itemise-flow";
import { seeded } from "../support/networks";
import { awkwardProblem, listProblem } from "../support/problems";

test("costs follow the goods through a depot, and split by kind and leg", () => {
  const problem = listProblem(
    { Cheap: { amount: 10, unitCost: 1 }, Dear: { amount: 99, unitCost: 4 } },
    { Hub: { amount: Infinity, unitCost: 0.5 } },
    { York: 15, Bath: 5 },
    [
      ["Cheap", "Hub", 2],
      ["Dear", "Hub", 2],
      ["Hub", "York", 1],
      ["Hub", "Bath", 3],
    ],
  );
  const plan = itemiseFlow(analyse(problem));
  expect(costSplit(plan).map(({ label, amount }) => [label.template, amount])).toEqual([
    ["Production", 50],
    ["Freight, sources to depots", 40],
    ["Freight, depots to destinations", 30],
    ["Handling", 10],
  ]);
  // A unit leaves the hub at (50 + 40 + 10) / 20 = 5 on average, and one more at 4 + 2 + 0.5.
  expect(costToServe(plan).map(({ place, average, marginal }) => [plan.places[place].name, average, marginal])).toEqual(
    [
      ["York", 6, 7.5],
      ["Bath", 8, 9.5],
    ],
  );
});

test("in any plan, the parts and the customers each add up to the total, with nothing unexplained", () => {
  let plans = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const analysis = analyse(awkwardProblem(seeded(seed)));
    const { objective } = analysis.plan;
    if (objective === null) continue;
    const plan = itemiseFlow(analysis);
    const explained = costSplit(plan).filter(({ label }) => label.template !== "Other");
    expect(explained.reduce((sum, { amount }) => sum + amount, analysis.problem.constant ?? 0)).toBeCloseTo(
      objective,
      6,
    );
    const customers = costToServe(plan);
    if (customers.length === 0) continue;
    expect(customers.reduce((sum, { total }) => sum + total, 0)).toBeCloseTo(objective, 6);
    plans++;
  }
  expect(plans).toBeGreaterThan(40);
});
