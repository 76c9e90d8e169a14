import { loadHighs } from "../../src/linear/highs";
import { solveDesign } from "../../src/design/solve";
import { bruteForce } from "./brute-force";
import { randomDesign } from "./designs";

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
