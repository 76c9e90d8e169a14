/** Every answer on small, degenerate problems, checked by re-solving with HiGHS. */
import { analyse } from "../../src/analysis/analyse";
import type { Analysis } from "../../src/analysis/analysis";
import {
  cellAmount,
  changesOf,
  inputValue,
  laneInput,
  ownInput,
  placeInput,
  withChanges,
} from "../../src/planning/inputs";
import { toShipments } from "../../src/planning/plan";
import type { Place, Problem, Subject } from "../../src/planning/problem";
import { ALGORITHMS } from "../../src/solver/types";
import { createWording } from "../../src/text/wording";
import { type Reference, loadReference } from "../support/highs";
import { seeded } from "../support/networks";
import { awkwardProblem, rescaled } from "../support/problems";
import { type ReferencePlan, finish, referencePlan, retyped } from "../support/reference-plan";

/** Set LANEWISE_EFFORT to try more problems. */
const EFFORT = Number(process.env.LANEWISE_EFFORT ?? 1);
/** With whole numbers, rates change only at whole numbers, so half a unit stays within one. */
const STEP = 0.5;
const FAR = 60;

const words = createWording();
let highs: Reference;
beforeAll(async () => {
  highs = await loadReference();
});

const near = (a: number, b: number) => Math.abs(a - b) < 1e-5;
const hasPlan = ({ status }: { status: string }) => status === "optimal" || status === "shortage";

function forProblems(
  count: number,
  admits: (analysis: Analysis) => boolean,
  check: (analysis: Analysis) => void,
  size = 1,
) {
  const first = expect.getState().currentTestName!.length * 1_000_000;
  for (let seed = first, left = count * EFFORT; left > 0; seed++) {
    const problem = awkwardProblem(seeded(seed), size);
    try {
      const analysis = analyse(problem);
      if (!admits(analysis)) continue;
      check(analysis);
      left--;
    } catch (error) {
      const shown = JSON.stringify(problem, (_, value) =>
        ArrayBuffer.isView(value) || value === Infinity ? `${value}` : value,
      );
      (error as Error).message += `\nSeed ${seed}: ${shown}`;
      throw error;
    }
  }
}

const planned = ({ plan }: Analysis) => hasPlan(plan);

/** `undefined` where there is no plan, or where a full plan would turn into a shortage. */
function resolve({ problem, plan }: Analysis, subject: Subject, value: number): ReferencePlan | undefined {
  const changed = retyped(problem, subject, value);
  const answer = changed && referencePlan(highs, changed);
  return answer && (answer.status === "optimal" || answer.status === plan.status) ? answer : undefined;
}

const limitedPlaces = ({ places }: Problem) =>
  [...places.keys()].filter((place) => Number.isFinite(cellAmount(places[place])));

test("the status and total are those of HiGHS, and the shipments achieve them", () => {
  const seen = new Set<string>();
  forProblems(
    250,
    () => true,
    ({ problem, plan }) => {
      const expected = referencePlan(highs, problem);
      expect(plan.status).toBe(expected.status);
      seen.add(plan.status);
      if (!hasPlan(plan)) return;
      expect(plan.objective).toBeCloseTo(expected.objective, 5);
      const achieved = referencePlan(highs, problem, plan.shipments);
      for (const part of ["objective", "short", "wanted"] as const)
        expect(achieved[part]).toBeCloseTo(expected[part], 5);
    },
  );
  expect(seen.size).toBe(4);
});

test.each([
  [30, 1],
  [4, 3],
])("each price holds to the end of its range, and changes just beyond (%i problems of size %i)", (count, size) => {
  forProblems(
    count,
    planned,
    (analysis) => {
      const base = referencePlan(highs, analysis.problem);
      for (const place of limitedPlaces(analysis.problem)) {
        const { oneMore, oneLess } = analysis.prices[place];
        const { allowableIncrease, allowableDecrease } = analysis.priceRange(place);
        for (const [way, rate, range] of [
          [1, oneMore, allowableIncrease],
          [-1, oneLess, allowableDecrease],
        ] as const) {
          const at = (distance: number) =>
            resolve(analysis, placeInput(place), cellAmount(analysis.problem.places[place]) + way * distance);
          const first = at(STEP);
          expect([place, way, rate === null, range === 0]).toEqual([place, way, !first, !first]);
          if (!first) continue;
          expect(rate).toBeCloseTo((first.objective - base.objective) / STEP, 5);
          const holdsAt = (distance: number) => {
            const answer = at(distance);
            const parts = ["objective", "short", "wanted"] as const;
            return (
              !!answer &&
              parts.every((part) => near(answer[part] - base[part], ((first[part] - base[part]) / STEP) * distance))
            );
          };
          expect([place, way, range, holdsAt(Math.min(range, FAR))]).toEqual([place, way, range, true]);
          if (range < Infinity) expect([place, way, range, holdsAt(range + STEP)]).toEqual([place, way, range, false]);
        }
      }
    },
    size,
  );
});

test("each chain is a feasible change whose costs add up to its price", () => {
  forProblems(40, planned, (analysis) => {
    const { problem, plan, prices } = analysis;
    for (const place of limitedPlaces(problem)) {
      const { more, less } = analysis.explainPrice(place);
      expect([more.rate, less.rate]).toEqual([prices[place].oneMore, prices[place].oneLess]);
      for (const [way, { rate, steps, conclusion }] of [
        [1, more],
        [-1, less],
      ] as const) {
        expect(words(conclusion)).not.toMatch(/NaN|undefined|∞/);
        if (rate === null) continue;
        expect(steps.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(rate, 9);
        const carried = new Map(Array.from(plan.shipments.lane, (lane, at) => [lane, plan.shipments.quantity[at]]));
        for (const { subject, change } of steps) {
          if (subject?.kind === "lane") carried.set(subject.index, (carried.get(subject.index) ?? 0) + change);
        }
        const changed = retyped(problem, placeInput(place), cellAmount(problem.places[place]) + way)!;
        expect(referencePlan(highs, changed, toShipments(carried)).objective).toBeCloseTo(plan.objective! + rate, 5);
      }
    }
  });
});

test("a plan stays best between a lane's lowest and highest cost, and no further", () => {
  forProblems(20, planned, (analysis) => {
    const { problem, plan } = analysis;
    problem.lanes.cost.forEach((cost, lane) => {
      const { quantity, lowestCost, highestCost, capacityPrice, reducedCost } = analysis.laneSensitivity(lane);
      const staysBest = (value: number) => {
        const expected = plan.objective! + (quantity && quantity * (value - cost));
        const answer = resolve(analysis, laneInput(lane), value);
        const [before, after] = [
          plan.shortfall,
          answer && analyse(retyped(problem, laneInput(lane), value)!).plan.shortfall,
        ];
        return cost === Infinity && `${before}` !== `${after}`
          ? undefined
          : !!answer && near(answer.objective, expected);
      };
      for (const [way, end] of [
        [-1, lowestCost],
        [1, highestCost],
      ]) {
        expect([lane, way, staysBest(Number.isFinite(end) ? end : way * FAR)]).not.toEqual([lane, way, false]);
        if (Number.isFinite(end)) expect([lane, way, staysBest(end + way * STEP)]).not.toEqual([lane, way, true]);
      }
      if (cost === Infinity) return;
      const capacity = inputValue(problem, laneInput(lane, "capacity"));
      const rateOf = (field: "capacity" | "minimum", value: number) =>
        (resolve(analysis, laneInput(lane, field), value)!.objective - plan.objective!) / STEP;
      expect(capacityPrice === null).toBe(quantity < capacity);
      if (capacityPrice !== null) expect(capacityPrice).toBeCloseTo(rateOf("capacity", capacity + STEP), 5);
      if (!reducedCost) return;
      if (quantity < capacity) expect(reducedCost).toBeCloseTo(rateOf("minimum", quantity + STEP), 5);
      else if (reducedCost !== capacityPrice) expect(reducedCost).toBeCloseTo(-rateOf("capacity", quantity - STEP), 5);
    });
  });
});

test("a curve is exact at its corners and between them", () => {
  const random = seeded(1);
  let corners = 0;
  forProblems(35, planned, (analysis) => {
    const { places, lanes } = analysis.problem;
    const [place, lane] = [random.whole(0, places.length - 1), random.whole(0, lanes.cost.length - 1)];
    const subjects = [placeInput(place), placeInput(place, "penalty"), laneInput(lane), laneInput(lane, "capacity")];
    for (const subject of places[place].signed ? subjects : [...subjects, placeInput(place, "unitCost")]) {
      const { points } = finish(analysis.costCurve(ownInput(analysis.problem, subject)));
      corners += Math.max(0, points.length - 2);
      points.forEach(({ value, total }, index) => {
        expect([subject, value, resolve(analysis, subject, value)?.objective]).toEqual([
          subject,
          value,
          expect.closeTo(total, 5),
        ]);
        const next = points[index + 1];
        if (!next) return;
        expect(next.value).toBeGreaterThan(value);
        expect(resolve(analysis, subject, (value + next.value) / 2)?.objective).toBeCloseTo(
          (total + next.total) / 2,
          5,
        );
      });
    }
  });
  expect(corners).toBeGreaterThan(30);
});

test("each investment gains what it says, for as long as it says", () => {
  forProblems(
    30,
    (analysis) => analysis.bestInvestments(1).length > 0,
    (analysis) => {
      const { problem, plan } = analysis;
      const base = referencePlan(highs, problem);
      const all = analysis.bestInvestments(99);
      expect(analysis.bestInvestments(2).map(({ gainPerUnit }) => gainPerUnit)).toEqual(
        all.slice(0, 2).map(({ gainPerUnit }) => gainPerUnit),
      );
      for (const { input, gainPerUnit, holdsFor, effect, raise } of all) {
        const units = Math.min(holdsFor, FAR);
        const after = referencePlan(highs, withChanges(problem, changesOf(input, raise ? units : -units)));
        const gain = (plan.objective! - after.objective) * (problem.direction === "maximize" ? -1 : 1);
        expect(gain).toBeCloseTo(gainPerUnit * units, 5);
        expect(after.short < base.short - 1e-6 || after.wanted > base.wanted + 1e-6).toBe(effect === "delivers");
      }
    },
  );
});

test("a tie is shown exactly when another plan is as good", () => {
  const ties = new Set<boolean>();
  forProblems(80, planned, (analysis) => {
    const { problem, plan } = analysis;
    const best = referencePlan(highs, problem);
    const [least, most] = best.spread(Array.from(problem.lanes.cost, (_, lane) => Math.sqrt(2 + 7.3 * lane)));
    const tied = analysis.tiedPlan();
    expect(tied === undefined).toBe(near(least, most));
    ties.add(tied === undefined);
    if (!tied) return;
    expect(tied.shipments).not.toEqual(plan.shipments);
    const other = referencePlan(highs, problem, tied.shipments);
    for (const part of ["objective", "short", "wanted"] as const) expect(other[part]).toBeCloseTo(best[part], 5);
  });
  expect(ties.size).toBe(2);
});

test("each cure for a shortage relieves what it says", () => {
  forProblems(
    50,
    ({ plan }) => plan.status === "shortage",
    ({ problem, diagnose }) => {
      const { short } = referencePlan(highs, problem);
      const { causes, cures } = diagnose()!;
      expect(causes.length).toBeGreaterThan(0);
      for (const { changes, shortfall = short } of cures) {
        const after = referencePlan(highs, withChanges(problem, changes));
        if (after.status !== "unbounded") expect(after.short).toBeCloseTo(shortfall, 5);
      }
    },
  );
});

test("each cure for an impossible problem lets a plan exist", () => {
  forProblems(
    60,
    ({ plan }) => plan.status === "infeasible",
    ({ problem, diagnose }) => {
      const { causes, cures } = diagnose()!;
      expect(words(causes[0].message)).toMatch(/^At least [1-9]/);
      expect(cures.length).toBeGreaterThan(0);
      for (const { changes } of cures)
        expect(referencePlan(highs, withChanges(problem, changes)).status).not.toBe("infeasible");
    },
  );
});

test("an unbounded problem names what nothing limits", () => {
  forProblems(
    30,
    ({ plan }) => plan.status === "unbounded",
    ({ problem, diagnose }) => {
      const [{ message, subject }] = diagnose()!.causes;
      expect(words(message)).toMatch(/othing limits/);
      expect(inputValue(problem, laneInput(subject!.index, "capacity"))).toBe(Infinity);
    },
  );
});

test("the proof's prices times amounts make the total", () => {
  forProblems(300, planned, ({ problem, plan, proof }) => {
    const { terms } = proof()!;
    expect(terms.reduce((sum, { amount, price }) => sum + amount * price, 0)).toBeCloseTo(plan.objective!, 9);
    for (const { subject, amount } of terms) expect(Math.abs(amount)).toBe(Math.abs(inputValue(problem, subject)));
  });
});

test("with the usual signs, the shadow price is the rate in the direction that loosens the limit", () => {
  const usual = ({ role, sign }: Place) => sign === (role === "demand" ? "exactly" : "atMost");
  forProblems(
    200,
    (analysis) =>
      planned(analysis) && analysis.problem.places.every(usual) && analysis.problem.places[0].role === "supply",
    ({ problem, prices }) => {
      problem.places.forEach(({ role, signed, penalty }, place) => {
        const { shadowPrice, oneMore, oneLess } = prices[place];
        if (role === "supply") expect(shadowPrice).toBe(oneMore);
        if (role !== "demand" || penalty !== undefined || oneLess === null || oneMore === null) return;
        expect(shadowPrice).toBe(signed ? oneMore : 0 - oneLess);
      });
    },
  );
});

const figuresOf = (analysis: Analysis) =>
  analysis.prices.map((price, place) => ({ ...price, ...analysis.priceRange(place) }));

test("every exact algorithm gives the same prices and ranges", () => {
  forProblems(100, planned, (analysis) => {
    for (const algorithm of ALGORITHMS.filter((name) => name !== "fleischer-wayne")) {
      expect(figuresOf(analyse(analysis.problem, { algorithm }))).toEqual(figuresOf(analysis));
    }
  });
});

test.each([
  ["decimals, to the last digit", 100, 10, 0],
  ["thirds and sevenths", 3, 7, 1e-9],
])("prices and ranges follow a change of units to %s", (_, costUnit, amountUnit, error) => {
  forProblems(200, planned, (analysis) => {
    const other = analyse(
      rescaled(
        analysis.problem,
        (cost) => cost / costUnit,
        (amount) => amount / amountUnit,
      ),
    );
    const about = (value: number | null, unit: number) =>
      value === null ? null : error ? expect.closeTo(value / unit, -Math.log10(error)) : value / unit;
    expect(other.plan).toMatchObject({
      status: analysis.plan.status,
      objective: about(analysis.plan.objective, costUnit * amountUnit),
    });
    expect(figuresOf(other)).toEqual(
      figuresOf(analysis).map((figures) =>
        Object.fromEntries(
          Object.entries(figures).map(([name, value]) => [
            name,
            about(value as number, name.startsWith("allowable") ? amountUnit : costUnit),
          ]),
        ),
      ),
    );
    expect(other.proof()!.total).toBe(other.plan.objective);
  });
});
