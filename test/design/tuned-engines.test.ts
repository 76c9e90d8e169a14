import { general } from "../../src/design/engines/general";
import { sharedLimits } from "../../src/design/engines/shared-limits";
import { siteSearch } from "../../src/design/engines/site-search";
import { Congestion, EFFORT } from "../../src/design/products/congestion";
import { toCommodities } from "../../src/design/products/from-design";
import { solveDesign } from "../../src/design/solve";
import { loadHighs } from "../../src/linear/highs";
import { seeded } from "../support/networks";

let highs;
beforeAll(async () => (highs = await loadHighs()));

const list = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function dice(seed) {
  const random = seeded(seed);
  return { chance: (share) => random() < share, between: random.whole };
}

const WHOLE = ["from", "to", "place", "product"];
const columnsOf = (rows) =>
  Object.fromEntries(
    Object.keys(rows[0]).map((field) => [
      field,
      (WHOLE.includes(field) ? Int32Array : Float64Array).from(rows, (row) => row[field]),
    ]),
  );

function lanesOf(rows) {
  return { shape: "list", ...columnsOf(rows) };
}

/** Sites with ties and missing lanes; by turns with plants, counts, sites that must open, and single sourcing. */
function someSites(seed, { single = false, siteCount = 7, customerCount = 14 } = {}) {
  const { chance, between } = dice(seed);
  const plants =
    seed % 2
      ? list(2, (at) => ({
          name: `P${at}`,
          role: "supply",
          sign: "atMost",
          amount: between(6, 14) * customerCount,
          unitCost: between(0, 3),
        }))
      : [];
  const sites = list(siteCount, (at) => ({
    name: `S${at}`,
    role: plants.length && at > 0 ? "transit" : "supply",
    sign: "atMost",
    amount: chance(0.15) ? Infinity : between(2, 6) * customerCount,
    unitCost: between(0, 2) / 2,
    site: chance(0.1)
      ? undefined
      : { sizes: [{ fixedCost: between(0, 150) }], must: chance(0.1) ? (chance(0.5) ? "open" : "closed") : undefined },
  }));
  const customers = list(customerCount, (at) => ({
    name: `C${at}`,
    role: "demand",
    sign: "exactly",
    amount: between(0, 40) / 2,
    singleSource: (single && chance(0.8)) || undefined,
  }));
  const places = [...plants, ...sites, ...customers];
  const rows = places.flatMap((start, from) =>
    places.flatMap((end, to) => {
      const isPlant = from < plants.length;
      const share =
        end.role === "demand"
          ? start.role === "demand"
            ? 0
            : isPlant
              ? 0.1
              : 0.8
          : end.role === "transit" && isPlant
            ? 0.8
            : 0;
      return chance(share) ? list(chance(0.1) ? 2 : 1, () => ({ from, to, cost: between(1, 12) })) : [];
    }),
  );
  const lanes = lanesOf(rows);
  const siteCounts = seed % 3 === 0 ? [chance(0.5) ? { most: between(2, 4) } : { least: between(3, 5) }] : undefined;
  return { direction: "minimize", places, lanes, siteCounts };
}

/** Products of different sizes through shared depots; by turns with losses, lane limits and a carrier's ceiling. */
function someProducts(seed) {
  const { chance, between } = dice(seed);
  const open = { sign: "atMost", amount: Infinity };
  const places = [
    ...list(3, (at) => ({
      name: `P${at}`,
      role: "supply",
      ...open,
      amount: chance(0.5) ? Infinity : between(1500, 3000),
      unitCost: between(0, 4),
    })),
    ...list(4, (at) => ({
      name: `D${at}`,
      role: "transit",
      ...open,
      amount: between(900, 1700),
      unitCost: between(0, 2),
    })),
    ...list(60, (at) => ({ name: `C${at}`, role: "demand", ...open })),
  ];
  const rows = places.flatMap((start, from) =>
    places.flatMap((end, to) => {
      const share =
        { supplytransit: 1, transittransit: from === to ? 0 : 0.2, transitdemand: 0.9, supplydemand: 0.05 }[
          start.role + end.role
        ] ?? 0;
      const capacity = seed % 3 === 0 && chance(0.2) ? between(0, end.role === "demand" ? 40 : 600) : Infinity;
      return chance(share)
        ? {
            from,
            to,
            cost: between(4, 60) / 4,
            capacity,
            loss: seed % 2 ? between(0, 5) / 100 : 0,
            product: chance(0.05) ? between(0, 3) : -1,
          }
        : [];
    }),
  );
  const amounts = places.flatMap(({ role }, place) =>
    list(4, (product) => ({
      place,
      product,
      amount: role === "supply" ? between(400, 1000) : role === "demand" ? between(0, 30) : between(300, 900),
      unitCost: chance(0.3) ? between(0, 3) : NaN,
    })).filter(() => chance(role === "transit" ? 0.2 : 0.95)),
  );
  const carried = Int32Array.from(rows.keys()).filter((lane) => lane % 3 === 0);
  return {
    direction: "minimize",
    places,
    products: ["A", "B", "C", "D"],
    measures: [{ name: "pallets", size: Float64Array.of(1, 0.5, 1.25, 0.8) }],
    lanes: lanesOf(rows),
    terms: columnsOf(amounts),
    limits: seed % 4 === 0 ? [{ kind: "carrier", name: "Kite", lanes: carried, most: 1200 }] : [],
  };
}

/** Both results, where HiGHS finds that all demand can be met. */
function beside(problem, engine, epsilon = 0) {
  const best = solveDesign(problem, { highs, engines: [general] });
  if (best.status !== "optimal") return undefined;
  return { best: best.checked.total, ours: solveDesign(problem, { highs, epsilon, engines: [engine, general] }) };
}

test.each([
  ["the site search", siteSearch, someSites, 60, 40],
  ["congestion prices", sharedLimits, someProducts, 16, 10],
])("%s, unaided, reaches the total that HiGHS does", (_, engine, make, seeds, least) => {
  let unaided = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const both = beside(make(seed), engine);
    if (!both) continue;
    expect([seed, both.ours.status, both.ours.checked.total]).toEqual([seed, "optimal", expect.closeTo(both.best, 4)]);
    unaided += Number(both.ours.algorithm === engine.name && both.ours.boundBy !== "HiGHS");
  }
  expect(unaided).toBeGreaterThanOrEqual(least);
});

test.each([
  ["sites", siteSearch, (seed) => someSites(seed, { siteCount: 12, customerCount: 30 })],
  ["single sourcing", siteSearch, (seed) => someSites(seed, { single: true, customerCount: 30 })],
  ["products", sharedLimits, someProducts],
])("with %s and a gap allowed, the best total lies between the bound and the plan", (_, engine, make) => {
  let unaided = 0;
  for (let seed = 101; seed <= 112; seed++) {
    const both = beside(make(seed), engine, 0.03);
    if (!both) continue;
    const { bound, checked, algorithm } = both.ours;
    expect(bound).toBeLessThanOrEqual(both.best + 1e-6);
    expect(checked.total).toBeGreaterThanOrEqual(both.best - 1e-6);
    expect(checked.total).toBeLessThanOrEqual(1.03 * bound);
    unaided += Number(algorithm === engine.name && bound < checked.total);
  }
  expect(unaided).toBeGreaterThan(2);
});

/** One depot is 4% too small for its stores, whose other depot costs several times as much. */
function dearOverflow() {
  const { between } = dice(7);
  const open = { sign: "atMost", amount: Infinity };
  const stores = list(3000, (at) => ({ name: `C${at}`, role: "demand", ...open }));
  const orders = stores.flatMap((_, at) => list(2, (product) => ({ place: 2 + at, product, amount: between(1, 30) })));
  const total = orders.reduce((sum, { amount }) => sum + amount, 0);
  const near = { name: "Near", role: "supply", ...open, amount: 0.96 * total };
  return {
    direction: "minimize",
    places: [near, { name: "Far", role: "supply", ...open }, ...stores],
    products: ["A", "B"],
    lanes: lanesOf(
      stores.flatMap((_, at) => [
        { from: 0, to: 2 + at, cost: 10 },
        // Most stores have no other depot.
        ...(at % 4 ? [] : [{ from: 1, to: 2 + at, cost: between(2000, 6000) / 100 }]),
      ]),
    ),
    terms: columnsOf(orders),
  };
}

test("rough prices rise far enough to leave room for the stores that have no choice", () => {
  const problem = dearOverflow();
  const congestion = new Congestion(toCommodities(problem).commodities);
  congestion.settlePrices(EFFORT.rough);
  const plan = congestion.plan(0.995) ?? congestion.plan(0.985);
  const best = solveDesign(problem, { highs, engines: [general] }).checked.total;
  expect(plan?.bound).toBeLessThanOrEqual(best + 1e-6);
  expect(plan.cost).toBeLessThan(1.03 * best);
});

test.each([55, 75, 77])("a shortage with losses, on which HiGHS's first method gives up, is planned: %d", (seed) => {
  const { status, checked } = solveDesign(someProducts(seed), { highs });
  expect([status, checked.broken]).toEqual(["shortage", undefined]);
});

test("a speck of an order, left when a limit fills, is no shipment", () => {
  const { commodities, foundOf } = toCommodities(dearOverflow());
  const deliveries = { order: [0, 0], leg: [0, 1], quantity: [5, 1e-12] };
  const [trunk, prices] = [commodities.trunk.cost, commodities.limits].map((numbers) => numbers.map(() => 0));
  const { shipments } = foundOf({ trunk, deliveries, cost: 50, bound: 0, prices }).plan;
  expect([...shipments.quantity]).toEqual([5]);
});

test("a rule that an engine does not know sends the problem past it", () => {
  const [sites, products] = [someSites(2), someProducts(2)];
  const withLanes = (problem, field, value) => ({
    ...problem,
    lanes: { ...problem.lanes, [field]: problem.lanes.cost.map(() => value) },
  });
  expect([siteSearch.supports(withLanes(sites, "fixedCharge", NaN)), sharedLimits.supports(products)]).toEqual([
    true,
    true,
  ]);
  for (const field of ["fixedCharge", "minimum", "loadSize", "leadTime", "aRuleYetToCome"]) {
    expect([
      field,
      siteSearch.supports(withLanes(sites, field, 1)),
      sharedLimits.supports(withLanes(products, field, 1)),
    ]).toEqual([field, false, false]);
  }
  expect(siteSearch.supports(withLanes(sites, "capacity", 0))).toBe(false);
});
