import { inputValue, withInput } from "../../src/design/changes/inputs";
import { InputPrices, inputsOf } from "../../src/design/prices/inputs";
import { DesignPrices } from "../../src/design/prices/prices";
import { solveDesign } from "../../src/design/solve";
import { amountOf, listedUses } from "../../src/design/uses";
import { loadHighs } from "../../src/linear/highs";
import { createWording } from "../../src/text/wording";
import { totalGiven } from "./brute-force";
import { demand, depot, design, randomDesign, site, supply } from "./designs";

let highs;
beforeAll(async () => (highs = await loadHighs()));

const SEEDS = Number(process.env.SEEDS ?? 14);

function priced(problem) {
  const solution = solveDesign(problem, { highs });
  return { checked: solution.checked, prices: solution.checked && new DesignPrices(highs, solution, solution.checked) };
}

/** What is wrong with some rates, when the number is typed in at a small step and at the end of each range. */
function faultsIn(problem, checked, subject, rates) {
  const ways = [
    [1, rates.oneMore, rates.allowableIncrease],
    [-1, rates.oneLess, rates.allowableDecrease],
  ];
  const value = inputValue(problem, subject);
  return ways.flatMap(([way, rate, range]) =>
    (rate === null ? [0.01] : [Math.min(0.01, range), Math.min(50, range)]).flatMap((step) => {
      if (rate === null && value === 0) return [];
      const after = totalGiven(withInput(problem, subject, value + way * step), checked.choices);
      const hasNoPlan = typeof after === "string" || after.shortage > checked.shortage + 1e-6;
      const holds = rate === null ? hasNoPlan : Math.abs(after.total - checked.total - rate * step) < 1e-4;
      return holds && (rate === null || range > 0) ? [] : [{ subject, way, rate, step, after, total: checked.total }];
    }),
  );
}

test("every input's rates hold, to the ends of their ranges, when it is typed in with the choices kept", () => {
  let count = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const problem = randomDesign(seed);
    const { checked, prices } = priced(problem);
    if (!checked) continue;
    const inputs = new InputPrices(prices.linear(), checked);
    for (const subject of inputsOf(problem)) {
      const rates = inputs.ratesOf([[subject, 1]]);
      if (rates && ++count) expect([seed, faultsIn(problem, checked, subject, rates)]).toEqual([seed, []]);
    }
  }
  expect(count).toBeGreaterThan(15 * SEEDS);
});

test("a place's rates hold when its amount is typed in, and its chains add up to them", () => {
  let count = 0;
  for (let seed = 101; seed <= 100 + SEEDS; seed++) {
    const problem = randomDesign(seed);
    const { checked, prices } = priced(problem);
    for (const row of checked ? listedUses(problem, checked) : []) {
      const explanation = prices.explain(row);
      if (!explanation) continue;
      const rates = prices.rates(row);
      count++;
      // Over periods, one number sets several rows.
      if (!problem.periods)
        expect([seed, faultsIn(problem, checked, amountOf(problem, checked, row).subject, rates)]).toEqual([seed, []]);
      for (const [{ rate, steps }, expected] of [
        [explanation.more, rates.oneMore],
        [explanation.less, rates.oneLess],
      ]) {
        const sum = steps.reduce((total, { cost }) => total + cost, 0);
        expect([seed, rate === null ? null : Math.abs(sum - expected) < 1e-6]).toEqual([
          seed,
          expected === null ? null : true,
        ]);
      }
    }
  }
  expect(count).toBeGreaterThan(3 * SEEDS);
});

function chainFor(problem, place, product = -1) {
  const { checked, prices } = priced(problem);
  const row = checked.uses.place.findIndex((one, at) => one === place && checked.uses.product[at] === product);
  const { steps, conclusion } = prices.explain(row).more;
  return [...steps.map(({ message }) => message), conclusion].map((message) => createWording()(message));
}

const FULL_DEPOT = design({
  products: ["Cola", "Soda"],
  places: [supply("Leeds"), depot("Corby", 30), depot("Ely"), demand("York"), demand("Bath")],
  terms: [
    { place: "York", product: 0, amount: 20 },
    { place: "Bath", product: 1, amount: 20 },
  ],
  lanes: [
    ["Leeds", "Corby", 0],
    ["Leeds", "Ely", 0],
    ["Corby", "York", 1],
    ["Corby", "Bath", 2],
    ["Ely", "York", 9],
    ["Ely", "Bath", 5],
  ],
});

test("a chain says how one product makes room for another in a full depot", () => {
  const chain = chainFor(FULL_DEPOT, 3, 0);
  expect(chain[0]).toBe("Corby (Cola) sends 1 more to York (+1.00).");
  expect(chain).toContain("Throughput at Corby is reached, so something else must give way.");
  expect(chain).toContain("Ely (Soda) sends 1 more to Bath (+5.00).");
  expect(chain.at(-1)).toBe("Net +4.00, for the next 10 units.");
});

test("a closed site is not opened for one more unit", () => {
  const problem = design({
    places: [supply("Leeds", 100, site(1000)), supply("Derby", 100, site(10)), demand("York", 50)],
    lanes: [
      ["Leeds", "York", 2],
      ["Derby", "York", 4],
    ],
  });
  expect(chainFor(problem, 2).at(-1)).toBe("Net +4.00, for the next 50 units.");
});

test("with no solve, a price is the rates on the route and the worth of the room that it takes", () => {
  const { checked, prices } = priced(FULL_DEPOT);
  const { rate, steps } = prices.route(checked.uses.place.indexOf(3));
  expect([rate, ...steps.map(({ message }) => createWording()(message))]).toEqual([
    4,
    "Corby (Cola) sends 1 more to York (+1.00).",
    "Throughput at Corby is reached, so other goods must go another way (+3.00).",
    "Leeds (Cola) sends 1 more to Corby (0.00).",
  ]);
});

test.each([394, 413, 681])("a band's rate is priced only until it crosses its neighbour's: %d", (seed) => {
  const problem = randomDesign(seed);
  const { checked, prices } = priced(problem);
  const rates = [...inputsOf(problem)]
    .filter(({ kind, field }) => kind === "band" && field === "rate")
    .map((subject) => [subject, new InputPrices(prices.linear(), checked).ratesOf([[subject, 1]])]);
  expect(rates.length).toBeGreaterThan(1);
  expect(rates.flatMap(([subject, own]) => (own ? faultsIn(problem, checked, subject, own) : []))).toEqual([]);
});
