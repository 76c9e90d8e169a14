import { checkPlan } from "../../src/design/check/check-plan";
import { keepFound } from "../../src/design/solve";
import { demand, depot, design, site, supply } from "./designs";

/** Leeds sends 6 through Corby to York, and Derby 4 straight there. */
const PLAN = {
  open: new Int32Array(4),
  shipments: {
    lane: Int32Array.of(0, 1, 2),
    product: new Int32Array(3),
    period: new Int32Array(3),
    quantity: Float64Array.of(6, 6, 4),
  },
};

function network({ leeds = {}, corby = {}, york = {}, direct = {}, ...rest } = {}) {
  return design({
    places: [supply("Leeds", 20, leeds), supply("Derby", 20), depot("Corby", 20, corby), demand("York", 10, york)],
    lanes: [
      ["Leeds", "Corby", 1],
      ["Corby", "York", 2],
      ["Derby", "York", 5, direct],
    ],
    ...rest,
  });
}

test("the total is split into its parts", () => {
  const problem = network({
    leeds: { unitCost: 3 },
    corby: { unitCost: 0.5, ...site(100) },
    direct: { loadSize: 3, loadCost: 7 },
  });
  const { broken, total, parts } = checkPlan(problem, PLAN);
  expect([broken, total]).toEqual([undefined, 173]);
  expect(parts).toMatchObject({ production: 18, handling: 3, fixed: 100, freight: 6 + 12 + 20 + 2 * 7 });
});

test.each([
  ["amount", { leeds: { amount: 5 } }],
  ["amount", { corby: { amount: 5 } }],
  ["amount", { york: { amount: 9 } }],
  ["minimum", { leeds: { minimum: 7 } }],
  ["must", { corby: site(1, "closed") }],
  ["capacity", { corby: { site: { sizes: [{ fixedCost: 1, capacity: 5 }] } } }],
  ["least", { corby: site(1), siteCounts: [{ least: 2 }] }],
  ["singleSource", { york: { singleSource: true } }],
  ["capacity", { direct: { capacity: 3 } }],
  ["minimum", { direct: { minimum: 5 } }],
  ["smallest", { direct: { smallest: 5 } }],
  ["cost", { direct: { cost: Infinity } }],
  ["cost", { products: ["Cola", "Soda"], direct: { product: 1 } }],
  ["most", { limits: [{ kind: "emissions", name: "CO2", lanes: [2], weights: Float64Array.of(3), most: 11 }] }],
  ["mostShare", { limits: [{ kind: "carrier", name: "Kite", lanes: [2], mostShare: 0.2 }] }],
])("a plan that breaks a rule's %s is caught: %j", (field, rules) => {
  expect(checkPlan(network(rules), PLAN).broken).toMatchObject({ field });
});

test("goods may not vanish in a depot, nor pass through a closed one", () => {
  const leaking = { ...PLAN, shipments: { ...PLAN.shipments, quantity: Float64Array.of(7, 6, 4) } };
  expect(checkPlan(network(), leaking).broken).toMatchObject({ kind: "place", index: 2 });
  expect(checkPlan(network({ corby: site(1) }), { ...PLAN, open: Int32Array.of(0, 0, -1, 0) }).broken).toMatchObject({
    kind: "place",
    index: 2,
  });
});

test("an engine's plan is not shown if it breaks a rule, or costs more than the engine says", () => {
  const kept = (problem, total) => () => keepFound(problem, { plan: PLAN, total, bound: total }, { name: "test" });
  expect(kept(network(), 38)().status).toBe("optimal");
  expect(kept(network(), 37)).toThrow(/total .* fails the check/);
  expect(kept(network({ leeds: { amount: 5 } }), 38)).toThrow(/fails the check on Supply at Leeds/);
});
