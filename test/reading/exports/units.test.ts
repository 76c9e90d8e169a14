import type { DesignReading } from "../../../src/reading/build/design-reading";
import { unitOf } from "../../../src/reading/cells/units";
import { detect } from "../../../src/reading/detect";
import { readProblem } from "../../../src/reading/read";
import { answered, read, SMALL, small, widened } from "./small";

const headed = (cost: string, supply = "Supply", demand = "Demand") => ({
  Rates: SMALL.Rates.replace("Cost", cost),
  Plants: SMALL.Plants.replace("Supply", supply),
  Stores: SMALL.Stores.replace("Demand", demand),
});

test.each([
  ["Capacity (pallets/month)", { quantity: "pallet", perTime: { name: "month", times: 1 } }],
  ["Cost per pallet-km", { perQuantity: { name: "pallet", times: 1 }, perDistance: { name: "km", times: 1 } }],
  ["Fracht €/100 kg", { currency: "EUR", perQuantity: { name: "kg", times: 100 } }],
  [
    "Freight per case per thousand miles",
    { perQuantity: { name: "case", times: 1 }, perDistance: { name: "mile", times: 1000 } },
  ],
  ["Demand ('000 cases)", { scale: 1000, quantity: "case" }],
  ["Weight per pallet (kg)", { quantity: "kg", perQuantity: { name: "pallet", times: 1 } }],
  ["per truck (26 pallets)", { perQuantity: { name: "pallet", times: 26 }, isForLoad: true }],
  ["パレット当たり運賃（円）", { currency: "JPY", perQuantity: { name: "pallet", times: 1 } }],
  ["Base case demand", {}],
  ["Plant T supply 2025/2026", {}],
])("“%s” says its unit", (heading, unit) => expect(unitOf(heading)).toEqual(unit));

test.each([
  [headed("Cost per tonne", "Supply (t)", "Demand (kg)"), ["Leeds gives <=80000", "Leeds>York 0.004"]],
  [headed("Rate per cwt", "Supply (lb)", "Demand (lb)"), ["Leeds gives <=80", "Leeds>York 0.04"]],
  [headed("EUR per 100 kg", "Supply (kg)", "Demand (t)"), ["Leeds gives <=0.08", "Leeds>York 40"]],
  [headed("Cost per case", "Supply (thousand cases)", "Demand (cases)"), ["Leeds gives <=80000", "York takes =30"]],
  [headed("Cost", "Annual capacity", "Monthly demand"), ["Leeds gives <=6.66666666667"]],
  [
    { ...headed("Cost per pallet", "Supply (pallets)", "Demand (cases)"), Settings: "Cases per pallet|40" },
    ["Leeds gives <=3200", "Leeds>York 0.1"],
  ],
])("units are converted: %#", async (sheets, expected) => {
  expect((await read(sheets)).facts).toEqual(expect.arrayContaining(expected));
});

test("a unit in a table's title holds for its amounts", async () => {
  const sheets = headed("Cost per tonne", "Supply (t)");
  expect((await read({ ...sheets, Stores: `All quantities in kg\n${SMALL.Stores}` })).facts).toContain(
    "Leeds gives <=80000",
  );
});

test("a truck's size and a site's fixed cost are converted too", async () => {
  const sheets = headed("Cost per truck (USD)", "Supply (t)", "Demand (t)");
  const workbook = small({
    ...sheets,
    Rates: widened(sheets.Rates, "Truck capacity (kg)", "20000", "20000", "20000", "20000"),
    Plants: widened(sheets.Plants, "Fixed cost (EUR)", "100", "100"),
    Exchange: "Currency|Rate to USD\nEUR|1.25\nGBP|1.5",
  });
  const reading = await readProblem(workbook, (await detect(workbook)).candidates[0].setup);
  const { lanes, places } = (reading as DesignReading).model;
  expect([lanes.loadSize?.[0], places[0].site?.sizes[0].fixedCost]).toEqual([20, 125]);
});

test("each product's cases make pallets by its own factor", async () => {
  const { facts } = await read({
    ...headed("Cost per pallet", "Supply (pallets)"),
    Stores: "Store|SKU|Order qty|UoM\nYork|Cola|40|CS\nYork|Soda|50|CS\nBath|Cola|3|PAL\nBath|Soda|100|CS",
    Products: "SKU|Cases per pallet\nCola|4\nSoda|25",
  });
  expect(facts).toEqual(expect.arrayContaining(["York takes =12", "Bath takes =7", "Leeds>York 4"]));
});

test("cases and pallets with no factor are asked about", async () => {
  const { asked, facts } = await answered(headed("Cost per pallet", "Supply (pallets)", "Demand (cases)"), 40);
  expect(asked).toMatch(/Rates!C2 has to be converted between “pallet” and “case”/);
  expect(facts).toEqual(expect.arrayContaining(["Leeds gives <=3200", "Leeds>York 0.1"]));
});

test.each([
  ["short ton", 160_000],
  ["long ton", 179_200],
])("a ton is asked about: %s", async (ton, pounds) => {
  expect((await answered(headed("Cost per lb", "Supply (tons)", "Demand (lb)"), ton)).facts).toContain(
    `Leeds gives <=${pounds}`,
  );
});

test("an amount with no unit, among two, is asked about", async () => {
  const { asked, facts } = await answered(headed("Cost per tonne", "Supply", "Demand (kg)"), "tonne");
  expect(asked).toMatch(/Plants!B2 could be in kg or tonne/);
  expect(facts).toContain("Leeds gives <=80000");
});

describe("currencies", () => {
  const inTwo = (other: string) => widened(SMALL.Rates, "Currency", "USD", "USD", other, other);

  test.each([
    ["EUR", "Currency|USD per unit\nEUR|1.25\nGBP|1.5", 6.25],
    ["EUR", "Currency|Rate to USD\nUSD|1\nEUR|1.25", 6.25],
    ["EUR", "Currency|Units per USD\nEUR|0.8\nGBP|0.7", 6.25],
    ["EUR", "From|To|Exchange rate\nEUR|USD|1.25\nGBP|USD|1.5", 6.25],
    ["EUR", "EUR to USD|1.25", 6.25],
    ["MXN", "Currency|Rate\nUSD|1\nMXN|20", 0.25],
    ["MXN", "Currency|Rate\nUSD|1\nMXN|0.05", 0.25],
  ])("%s is converted by %j", async (other, Exchange, cost) => {
    const { facts, warnings } = await read({ Rates: inTwo(other), Exchange });
    expect(facts).toEqual(expect.arrayContaining(["Leeds>York 4", `Derby>York ${cost}`]));
    expect(warnings).toBe("");
  });

  test.each([
    ["straight", 6.25],
    ["turned", 4],
  ])("a rate that could run either way is asked about: %s", async (way, cost) => {
    expect((await answered({ Rates: inTwo("EUR"), Exchange: "Currency|Rate\nUSD|1\nEUR|1.25" }, way)).facts).toContain(
      `Derby>York ${cost}`,
    );
  });

  test("with no rate they are refused, naming the cell", async () => {
    const { asked, facts } = await answered({ Rates: inTwo("EUR") }, 1.25);
    expect(asked).toMatch(/Rates!C4 is in EUR, but other costs are in USD/);
    expect(facts).toContain("Derby>York 6.25");
  });
});

describe("cost parts", () => {
  const withParts = (...cells: string[]) => ({ Rates: widened(SMALL.Rates, ...cells) });

  test.each([
    ["Fuel %", "10"],
    ["Fuel %", "0.1"],
    ["Fuel surcharge", "10%"],
  ])("under “%s”, %s is a tenth more", async (heading, cell) => {
    expect((await read(withParts(heading, cell, cell, cell, cell))).facts).toContain("Leeds>York 4.4");
  });

  test.each([
    ["percent", 4.12],
    ["money", 7],
  ])("a surcharge of 3 is asked about: %s", async (answer, cost) => {
    expect((await answered(withParts("Fuel surcharge", "3", "2", "3", "4"), answer)).facts).toContain(
      `Leeds>York ${cost}`,
    );
  });

  test("one percentage in a labelled cell holds for every lane", async () => {
    expect((await read({ Settings: "Fuel surcharge %|25" })).facts).toEqual(
      expect.arrayContaining(["Leeds>York 5", "Leeds>Bath 7.5"]),
    );
  });

  test("parts are not added to their own total", async () => {
    const sheets = withParts("Tolls|Total cost", "1|5", "2|8", "0|5", "1|4");
    expect((await read(sheets)).facts).toEqual(expect.arrayContaining(["Leeds>York 5", "Leeds>Bath 8"]));
  });
});
