/** What a planner reads, on problems worked by hand. */
import { analyse } from "../../src/analysis/analyse";
import type { Chain } from "../../src/analysis/analysis";
import { ownInput, placeInput } from "../../src/planning/inputs";
import { type Remark, toShipments } from "../../src/planning/plan";
import { createWording } from "../../src/text/wording";
import { CLOSED, listProblem, overTwoWeeks, remoteNorwich, rescaled, threePlants } from "../support/problems";
import { finish } from "../support/reference-plan";

const words = createWording();
const texts = (remarks: readonly Remark[]) => remarks.map(({ message }) => words(message));
const told = ({ steps, conclusion }: Chain) => [...texts(steps), words(conclusion)].join(" ");
const [SWANSEA, YORK, NORWICH] = [2, 3, 5];

test("a price is told as a chain of moves", () => {
  expect(told(analyse(threePlants()).explainPrice(YORK).more)).toBe(
    "One more unit for York comes from Derby (+4.00). Derby is full, so it sends one less to Bath (−3.25). " +
      "Leeds replaces it, with one more to Bath (+5.50). Leeds has it to spare. Net +6.25, for the next 37 units.",
  );
  expect(told(analyse(overTwoWeeks()).explainPrice(3).more)).toContain(
    "Leeds keeps one more in stock from W1 to W2 (+0.50).",
  );
});

test("a curve bends where the price changes, and says where plans end", () => {
  const { points, summary } = finish(analyse(threePlants()).costCurve(ownInput(threePlants(), placeInput(YORK))));
  expect(points).toContainEqual({ value: 100, total: 1118.75 + 37 * 6.25 });
  expect(words(summary)).toContain("Above 220, no full plan exists.");
});

test("a chain cites the cell of each cost, and says why the cheaper source is not used", () => {
  const analysis = analyse(
    listProblem({ Fresno: 10, Reno: { amount: 50, unitCost: 2 } }, { Hub: { unitCost: 1 } }, { Napa: 20 }, [
      ["Fresno", "Napa", 3],
      ["Reno", "Hub", 4],
      ["Hub", "Napa", 1],
    ]),
  );
  const { steps, cheaper } = analysis.explainPrice(3).more;
  expect(steps.map(({ subject, cost }) => [subject!.field, cost])).toEqual([
    ["cost", 1],
    ["unitCost", 1],
    ["cost", 4],
    ["unitCost", 2],
  ]);
  expect([words(cheaper!.message), cheaper!.subject]).toEqual(["Fresno would be cheaper, but is full.", placeInput(0)]);
  expect(analyse(threePlants()).explainPrice(YORK).more.cheaper).toBeUndefined();
});

test("a shortage names its cause, its cures, and what a change would deliver", () => {
  const analysis = analyse(remoteNorwich(40, CLOSED));
  const { causes, cures } = analysis.diagnose()!;
  expect(texts(causes)).toEqual(["Norwich needs 93, and only Swansea (40) can reach it."]);
  expect(texts(cures)).toEqual([
    "Supply at Swansea: raise it by 53, to 93, and 53 more can be delivered.",
    "Lower the demand at Norwich by 53, to 40.",
  ]);
  expect(told(analysis.explainPrice(SWANSEA).more)).toContain("One more unit is delivered in all.");
});

test("a minimum that cannot be met, and a loop that earns, are named", () => {
  const tooHigh = analyse(listProblem({ Leeds: 10 }, {}, { York: 30 }, [["Leeds", "York", 1, 50, 25]]));
  expect(texts(tooHigh.diagnose()!.causes)).toEqual([
    "At least 25 must be shipped: Minimum on Leeds → York (25). The limits allow only 10: Supply at Leeds (10).",
  ]);
  const loop = analyse(
    listProblem({}, { A: Infinity, B: Infinity }, {}, [
      ["A", "B", 1],
      ["B", "A", -3.5],
    ]),
  );
  expect(texts(loop.diagnose()!.causes)[0]).toMatch(/round the loop . → . and . → . gains 2\.50/);
});

describe.each([
  [999999, 1],
  [1e30, 1],
  [9999999999, 3],
])("a keep-out cost of %d, with the others divided by %d", (barred, unit) => {
  const analysed = (swansea: number) =>
    analyse(
      rescaled(
        remoteNorwich(swansea, barred),
        (cost) => (cost === barred ? cost : cost / unit),
        (amount) => amount,
      ),
    );

  test("is in no price or range", () => {
    const analysis = analysed(93);
    expect(analysis.plan.warnings).toEqual([]);
    expect(analysis.prices[NORWICH]).toMatchObject({ oneMore: null, oneLess: expect.closeTo(-6.5 / unit, 9) });
    expect(analysis.laneSensitivity(8).highestCost).toBe(Infinity);
    expect(analysis.laneSensitivity(2)).toMatchObject({ reducedCost: null, lowestCost: expect.closeTo(6.5 / unit, 9) });
  });

  if (barred > 1e15) return;
  test("is warned of when used, and leaves the other prices real", () => {
    const analysis = analysed(40);
    expect(texts(analysis.plan.warnings)).toEqual([expect.stringContaining("53 on Leeds → Norwich")]);
    expect(analysis.prices[NORWICH]).toEqual({ shadowPrice: null, oneMore: null, oneLess: null, keptOut: true });
    expect(analysis.prices[YORK].oneMore).toBeCloseTo(6.25 / unit, 9);
    expect(analysis.bestInvestments(1)[0]).toMatchObject({ subject: placeInput(SWANSEA), effect: "relievesKeepOut" });
    expect(analysis.proof()!.total).toBe(analysis.plan.objective);
  });
});

test.each([
  [{ 0: 63, 4: 90, 8: 70 }, ["This plan saves 195.75 (14.9%) on the old plan's 1,314.50."]],
  [{ 1: 53.00000001, 3: 63, 4: 37, 8: 70 }, ["The old plan is as good as this one: 1,118.75."]],
  [
    { 3: 63, 4: 90, 8: 60.5 },
    [
      "The old plan sends 153 from Derby, above its limit of 100.",
      "The old plan delivers 60.5 to Exeter, which needs 70.",
    ],
  ],
])("an old plan of %j is compared", (old, expected) => {
  const shipments = toShipments(new Map(Object.entries(old).map(([lane, quantity]) => [Number(lane), quantity])));
  expect(texts(analyse(threePlants()).compareWith(shipments))).toEqual(expected);
});

test("where the total is the amount sent, a bottleneck is told without rates or money", () => {
  const roads = listProblem({ Leeds: Infinity }, { Derby: Infinity }, { York: { sign: "atMost" } }, [
    ["Leeds", "Derby", 0, 9],
    ["Derby", "York", 1, 5],
  ]);
  const analysis = analyse({ ...roads, direction: "maximize", counts: "sent" });
  expect(texts(analysis.bestInvestments(5))).toEqual(["Each unit more lets 1 more through. That holds for 4 units."]);
  expect([0, 1].map((lane) => words(analysis.laneSensitivity(lane).summary))).toEqual([
    "More capacity on this lane alone would let no more through.",
    "It is a bottleneck: one more unit of capacity lets 1 more through.",
  ]);
});
