import { withInput } from "../../src/design/changes/inputs";
import { diagnose } from "../../src/design/diagnosis/diagnose";
import { solveDesign } from "../../src/design/solve";
import { loadHighs } from "../../src/linear/highs";
import { createWording } from "../../src/text/wording";
import { bruteForce } from "./brute-force";
import { demand, depot, design, randomDesign, site, supply } from "./designs";

let highs;
beforeAll(async () => (highs = await loadHighs()));

function told(problem) {
  const { causes, cures } = diagnose(highs, solveDesign(design(problem), { highs }));
  const words = (remarks) => remarks.map(({ message }) => createWording()(message));
  return { causes: words(causes), cures: words(cures) };
}

const both = [
  ["Leeds", "York", 1],
  ["Derby", "York", 1],
];

test("a shared depot that is too small is named, with the size that would do", () => {
  const { causes, cures } = told({
    products: ["Cola", "Soda"],
    places: [supply("Leeds"), depot("Corby", 25), demand("York")],
    terms: [
      { place: "York", product: 0, amount: 20 },
      { place: "York", product: 1, amount: 20 },
    ],
    lanes: [
      ["Leeds", "Corby", 1],
      ["Corby", "York", 1],
    ],
  });
  expect(causes).toEqual(["These limits are reached, and hold the rest back:", "Throughput at Corby: 25"]);
  expect(cures[0]).toBe("Throughput at Corby: raise it from 25 to 40. Then all demand is met.");
});

test("a product that nobody makes, and a customer that no lane reaches, are named", () => {
  const { causes } = told({
    products: ["Cola", "Soda"],
    places: [supply("Leeds"), demand("York"), demand("Bath")],
    terms: [
      { place: "Leeds", product: 0, amount: 99 },
      { place: "York", product: 1, amount: 5 },
      { place: "Bath", product: 0, amount: 5 },
    ],
    lanes: [["Leeds", "York", 1]],
  });
  expect(causes).toEqual([
    "Nothing supplies what York (Soda) needs.",
    "No open lane leads to Bath (Cola) from a place that supplies it.",
  ]);
});

test("single sourcing is blamed where two sources together would do", () => {
  const { causes, cures } = told({
    places: [supply("Leeds", 30), supply("Derby", 20), demand("York", 45, { singleSource: true })],
    lanes: both,
  });
  expect(causes).toEqual(["Single sourcing: more could be delivered without this rule."]);
  expect(cures).toEqual([
    "Supply at Leeds: raise it from 30 to 45. Then all demand is met.",
    "Supply at Derby: raise it from 20 to 45. Then all demand is met.",
    "Single sourcing: do without this rule. Then all demand is met.",
    "Demand at York: lower it from 45 to 30. Then all demand is met.",
  ]);
});

test("rules that contradict each other are listed", () => {
  const { causes, cures } = told({
    places: [supply("Leeds", 50, site(5, "open")), supply("Derby", 50, site(5, "open")), demand("York", 45)],
    lanes: both,
    siteCounts: [{ most: 1 }],
  });
  expect(causes).toEqual([
    "These cannot all hold at once:",
    "Keeping Leeds open",
    "Keeping Derby open",
    "Most number of sites: 1",
  ]);
  expect(cures[0]).toBe("Most number of sites: raise it from 1 to 2. Then all demand is met.");
});

test("a share that is too small gets the least whole percentage that would do", () => {
  const { cures } = told({
    places: [supply("Leeds", 99), supply("Derby", 30), demand("York", 80)],
    lanes: both,
    limits: [{ kind: "carrier", name: "Kite", lanes: [0], mostShare: 0.5 }],
  });
  // Derby can send 30, which leaves 50 of the 80 to Kite: 62.5%.
  expect(cures).toContain("Most share for Kite: raise it from 50% to 63%. Then all demand is met.");
});

test("a total that can be improved for ever names the lane", () => {
  const { causes } = told({
    direction: "maximize",
    places: [supply("Leeds"), demand("York")],
    lanes: [["Leeds", "York", 3, { loss: 0.1 }]],
  });
  expect(causes).toEqual([expect.stringContaining("Every unit on Leeds → York improves the total")]);
});

test("each cure leaves the shortage that it says, when it is typed in", () => {
  let [short, cured] = [0, 0];
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 30); seed++) {
    const problem = randomDesign(seed);
    const best = bruteForce(problem, 60);
    const diagnosis = best && diagnose(highs, solveDesign(problem, { highs }));
    if (!diagnosis) continue;
    short++;
    // Rules may conflict in several ways at once, and then no one change cures them.
    expect([seed, diagnosis.causes.length > 0, best === "infeasible" || diagnosis.cures.length > 0]).toEqual([
      seed,
      true,
      true,
    ]);
    for (const { subject, value, shortfall } of diagnosis.cures.filter((cure) => cure.value !== undefined)) {
      expect(bruteForce(withInput(problem, subject, value), Infinity).shortage).toBeCloseTo(shortfall, 4);
      cured++;
    }
  }
  expect(Math.min(short, cured)).toBeGreaterThan(3);
});
