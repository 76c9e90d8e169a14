import { loadHighs } from "../../src/linear/highs";
import { solveDesign } from "../../src/design/solve";
import { bruteForce } from "./brute-force";
import { demand, design, randomDesign, site, supply } from "./designs";

let highs;
beforeAll(async () => (highs = await loadHighs()));

const SEEDS = 100;

test("random mixes of rules give the total that trying every combination does", () => {
  const seen = { optimal: 0, shortage: 0, infeasible: 0 };
  const wrong = [];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const problem = randomDesign(seed);
    const best = bruteForce(problem, 200);
    if (!best) continue;
    let got;
    try {
      const { status, checked } = solveDesign(problem, { highs });
      got = checked ? { shortage: checked.shortage, total: checked.total } : status;
      seen[status]++;
    } catch (error) {
      got = error.message;
    }
    const isSame =
      typeof best === "string"
        ? got === best
        : Math.abs(got.total - best.total) + Math.abs(got.shortage - best.shortage) < 1e-4;
    if (!isSame) wrong.push({ seed, got, best });
  }
  expect(wrong).toEqual([]);
  expect(Math.min(seen.optimal, seen.shortage, seen.infeasible)).toBeGreaterThan(2);
});

test("one band's minimum charge does not touch the profit in another", () => {
  const problem = design({
    direction: "maximize",
    places: [supply("Leeds", 50), demand("York", 5)],
    lanes: [["Leeds", "York", 9]],
    bands: [
      { lane: 0, from: 0, rate: 3 },
      { lane: 0, from: 20, rate: 2, minimumCharge: 34 },
    ],
  });
  expect(solveDesign(problem, { highs }).checked.total).toBe(5 * (9 - 3));
});

test("a customer that no lane reaches goes short, and the tuned engine still plans the rest", () => {
  const problem = design({
    places: [supply("Leeds", 50, site(30)), supply("Derby", 50, site(10)), demand("York", 5), demand("Bath", 7)],
    lanes: [
      ["Leeds", "York", 1],
      ["Derby", "York", 2],
    ],
  });
  expect(solveDesign(problem, { highs })).toMatchObject({
    status: "shortage",
    algorithm: "site search",
    bound: 20,
    checked: { total: 20, shortage: 7 },
  });
});
