import { analyse } from "../../src/analysis/analyse";
import { createWording } from "../../src/text/wording";
import { flowDiagram } from "../../src/workflow/models/flow/diagram";
import { gridProblem, listProblem } from "../support/problems";

function drawn(problem) {
  const { groups, flows, undrawn } = flowDiagram(problem, analyse(problem).plan.shipments);
  const name = (group) => createWording()(groups[group].label);
  return { undrawn, bands: flows.map(({ from, to, quantity }) => `${name(from)} > ${name(to)}: ${quantity}`) };
}

test("a depot that is fed by another is drawn after it", () => {
  const lanes = [
    ["Works", "Hub", 2],
    ["Hub", "Dock", 1],
    ["Dock", "Shop", 1],
  ];
  expect(drawn(listProblem({ Works: 100 }, { Hub: Infinity, Dock: Infinity }, { Shop: 70 }, lanes))).toEqual({
    undrawn: 0,
    bands: ["Works > Hub: 70", "Hub > Dock: 70", "Dock > Shop: 70"],
  });
});

test("a large plan shows its busiest senders, each with its own customers, and says what is left out", () => {
  const named = (noun, count, amountOf) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${noun} ${at}`, amountOf(at)]));
  // Plant n is the cheapest for shops 2n and 2n + 1, which each want n + 1.
  const costs = Array.from({ length: 12 }, (_, plant) =>
    Array.from({ length: 24 }, (_, shop) => (shop >> 1 === plant ? 1 : 9)),
  );
  const { bands, undrawn } = drawn(
    gridProblem(
      named("Plant", 12, () => 99),
      named("Shop", 24, (shop) => 1 + (shop >> 1)),
      costs,
    ),
  );
  expect([bands.length, bands[0], bands[9], undrawn]).toEqual([
    10,
    "Plant 11 > 2 places: 24",
    "Plant 2 > 2 places: 6",
    6,
  ]);
});
