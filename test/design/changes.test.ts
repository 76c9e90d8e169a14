import { applyDesignChanges } from "../../src/design/changes/apply";
import { solveDesign } from "../../src/design/solve";
import { loadHighs } from "../../src/linear/highs";
import { demand, design, site, supply } from "./designs";

let highs;
beforeAll(async () => (highs = await loadHighs()));

const totalAfter = (problem, ...changes) => solveDesign(applyDesignChanges(problem, changes), { highs }).checked.total;

describe("sites", () => {
  const problem = design({
    places: [supply("Leeds", 100, site(1000)), supply("Derby", 100, site(200)), demand("York", 50)],
    lanes: [
      ["Leeds", "York", 2],
      ["Derby", "York", 4],
    ],
  });

  test.each([
    ["no change", [], 200 + 200],
    ["opening one pays its fixed cost, and lets the other close", [{ what: "open", from: [0] }], 1000 + 100],
    ["closing one saves its fixed cost", [{ what: "close", from: [1] }], 1000 + 100],
    ["a fixed cost can change", [{ what: "fixedCost", from: [0], how: "multiply", value: 0.1 }], 100 + 100],
    ["a capacity can change", [{ what: "supply", from: [1], how: "set", value: 10 }], 1000 + 100],
  ])("%s", (_, changes, total) => expect(totalAfter(problem, ...changes)).toBe(total));
});

describe("products and carriers", () => {
  const problem = design({
    products: ["Cola", "Soda"],
    carriers: ["Kite", "Lark"],
    places: [supply("Leeds"), demand("York")],
    terms: [
      { place: "York", product: 0, amount: 10 },
      { place: "York", product: 1, amount: 20 },
    ],
    lanes: [
      ["Leeds", "York", 2, { carrier: 0, fixedCharge: 5 }],
      ["Leeds", "York", 0, { carrier: 1, loadSize: 20, loadCost: 100 }],
    ],
    limits: [{ kind: "carrier", name: "Kite", lanes: [0], most: 30 }],
  });

  test.each([
    ["one product's demand", { what: "demand", products: [1], how: "add", value: -5 }, 5 + 2 * 25],
    ["all demand by a percentage", { what: "demand", how: "multiply", value: 0.5 }, 5 + 2 * 15],
    [
      "one product's rate on a shared lane",
      { what: "cost", products: [1], carriers: [0], how: "add", value: 1 },
      5 + 20 + 60,
    ],
    [
      "a percentage on all of a carrier's charges",
      { what: "cost", carriers: [0], how: "multiply", value: 2 },
      10 + 120,
    ],
    ["a new rate for a truck", { what: "cost", carriers: [1], how: "set", value: 30 }, 2 * 10 + 5 + 30],
    ["a carrier dropped", { what: "cost", carriers: [0], how: "set", value: Infinity }, 200],
    [
      "a carrier barred from one product",
      { what: "cost", carriers: [0], products: [1], how: "set", value: Infinity },
      125,
    ],
    ["a carrier's most", { what: "most", carriers: [0], how: "set", value: 5 }, 200],
  ])("%s", (_, change, total) => expect(totalAfter(problem, change)).toBe(total));

  test("a carrier's limit still counts every product once its lane is split", () => {
    const changes = [
      { what: "cost", products: [1], carriers: [0], how: "add", value: 0 },
      { what: "most", how: "set", value: 15 },
    ];
    expect(totalAfter(problem, ...changes)).toBe(125);
  });

  test.each([
    [{ what: "demand", how: "set", value: 40 }, /York has an amount for each product/],
    [{ what: "demand", products: [0], how: "add", value: -11 }, /Demand at York \(Cola\) would be [−-]1/],
    [{ what: "cost", products: [0], carriers: [1], how: "add", value: 1 }, /cannot be changed for one product/],
    [{ what: "fixedCost", how: "add", value: 1 }, /matches no number/],
  ])("refuses %j", (change, message) => expect(() => applyDesignChanges(problem, [change])).toThrow(message));
});
