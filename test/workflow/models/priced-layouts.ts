/** Small random problems, written out in each of the ways in which a cell can differ from the number that it sets. */
import type { Random } from "../../support/networks";
import { solver, workbookOf } from "../../reading/sheets";

const SOURCES = ["Leeds", "Derby", "Swansea"];
const TOWNS = ["York", "Bath", "Exeter"];
const WEEKS = ["Week 1", "Week 2", "Week 3"];
const PAIRS = SOURCES.flatMap((source) => TOWNS.map((town) => [source, town]));

const table = (...rows: unknown[][]) => rows.map((row) => row.join(" | ")).join("\n");

export const LAYOUTS: Record<string, (random: Random) => ReturnType<typeof workbookOf>> = {};

function layout(name: string, write: (pick: ReturnType<typeof picker>) => Parameters<typeof workbookOf>) {
  LAYOUTS[name] = (random) => workbookOf(...write(picker(random)));
}

/** Few distinct values, so that costs tie and limits coincide. */
function picker(random: Random) {
  const tens = (least: number, most: number) => 10 * random.whole(least, most);
  const pick = {
    tens,
    cost: () => random.whole(2, 12) / 2,
    sometimes: (value: unknown) => (random() < 0.5 ? value : ""),
    supply: () => table(["Plant", "Supply"], ...SOURCES.map((name) => [name, tens(2, 7)])),
    demand: () => table(["Store", "Demand"], ...TOWNS.map((name) => [name, tens(1, 5)])),
    weekly: () => table(["Demand", ...WEEKS], ...TOWNS.map((name) => [name, ...WEEKS.map(() => tens(1, 6))])),
    lanes: (headings: string[], numbers: () => unknown[]) =>
      table(["From", "To", ...headings], ...PAIRS.map((pair) => [...pair, ...numbers()])),
    grid: (corner: string, number: () => unknown) => [
      [corner, ...TOWNS, "Supply"],
      ...SOURCES.map((name) => [name, ...TOWNS.map(number), tens(2, 7)]),
      ["Demand", ...TOWNS.map(() => tens(1, 5))],
    ],
  };
  return pick;
}

layout("a grid", ({ grid, cost }) => [table(...grid("Cost", cost))]);
layout("a grid of profits", ({ grid, cost }) => [table(...grid("Profit per unit", cost))]);

layout("a list with capacities and minimums", ({ lanes, supply, demand, cost, sometimes, tens }) => [
  {
    Lanes: lanes(["Cost", "Capacity", "Minimum"], () => [
      cost(),
      sometimes(tens(2, 3)),
      sometimes(sometimes(tens(1, 2))),
    ]),
    Supply: supply(),
    Demand: demand(),
  },
]);

layout("costs and penalties at places", ({ lanes, cost, tens }) => [
  {
    Lanes: lanes(["Cost"], () => [cost()]),
    Supply: table(["Plant", "Supply", "Production cost"], ...SOURCES.map((name) => [name, tens(1, 5), cost()])),
    Demand: table(["Store", "Demand", "Penalty"], ...TOWNS.map((name) => [name, tens(1, 5), 2 * cost()])),
  },
]);

layout("weeks that share supply and lanes", ({ lanes, supply, weekly, cost, sometimes, tens }) => [
  { Lanes: lanes(["Cost", "Capacity"], () => [cost(), sometimes(tens(1, 3))]), Supply: supply(), Demand: weekly() },
]);

layout("weeks with stock and lead times", ({ lanes, weekly, cost, sometimes, tens }) => [
  {
    Lanes: lanes(["Cost", "Lead time"], () => [cost(), sometimes(sometimes(1)) || 0]),
    Supply: table(
      ["Plant", "Supply", "Holding cost", "Storage limit", "Opening stock"],
      ...SOURCES.map((name) => [name, tens(2, 5), cost() / 4, tens(1, 3), tens(1, 2)]),
    ),
    Demand: weekly(),
  },
]);

for (const [name, sign] of [
  ["demand", 1],
  ["supply", -1],
] as const) {
  layout(`a signed table where ${name} is negative`, ({ cost, tens }) => [
    {
      Lanes: table(
        ["From", "To", "Cost", "Capacity"],
        ...SOURCES.map((source) => [source, "Hub", cost(), tens(2, 5)]),
        ...TOWNS.map((town) => ["Hub", town, cost(), tens(3, 6)]),
        ["Derby", "York", cost(), tens(1, 3)],
      ),
      Places: table(
        ["Node", sign > 0 ? "Net supply" : "Net demand"],
        ...SOURCES.map((source) => [source, sign * tens(2, 6)]),
        ["Hub", 0],
        ...TOWNS.map((town) => [town, -sign * tens(1, 5)]),
      ),
    },
  ]);
}

layout("miles and a rate for each", ({ grid, tens, cost }) => [
  table(...grid("Miles", () => tens(2, 9)), [], ["Cost per mile", cost() / 10]),
]);

layout("one capacity for every lane", ({ grid, tens, cost }) => [
  table(...grid("Cost", cost), [], ["Capacity per lane", tens(1, 3)]),
]);

layout("locked shipments on lanes with capacities", ({ lanes, supply, demand, cost, tens }) => [
  {
    Rates: lanes(["Cost", "Capacity"], () => [cost(), tens(2, 4)]),
    Plants: supply(),
    Stores: demand(),
    Locked: table(["From", "To", "Locked quantity"], ["Leeds", "York", 10], ["Derby", "Bath", 10]),
  },
]);

layout("order lines", ({ lanes, supply, cost, tens }) => [
  {
    Rates: lanes(["Cost"], () => [cost()]),
    Plants: supply(),
    Orders: table(
      ["Order", "Customer", "Quantity"],
      ...[...TOWNS, ...TOWNS, "York"].map((town, line) => [`SO-${100 + line}`, town, tens(1, 3)]),
    ),
  },
]);

layout("a cost in parts, and amounts in other units", ({ lanes, cost, tens }) => [
  {
    Rates: lanes(["Cost per tonne", "Fuel surcharge %", "Toll per tonne"], () => [cost(), tens(0, 2), cost()]),
    Plants: table(["Plant", "Supply (tonnes)"], ...SOURCES.map((name) => [name, tens(2, 7)])),
    Stores: table(["Store", "Demand (kg)"], ...TOWNS.map((name) => [name, 1000 * tens(1, 5)])),
  },
]);

layout("a saved Solver model", ({ cost, tens }) => [
  table(
    ["Cost", ...TOWNS],
    ...SOURCES.map((name) => [name, ...TOWNS.map(cost)]),
    [],
    ["Shipped", ...TOWNS, "Sent", "Supply"],
    ...SOURCES.map((name, at) => [name, 0, 0, 0, `=SUM(B${7 + at}:D${7 + at})`, tens(4, 8)]),
    ["Received", ...["B", "C", "D"].map((column) => `=SUM(${column}7:${column}9)`)],
    ["Demand", ...TOWNS.map(() => tens(1, 4))],
    ["Total cost", "=SUMPRODUCT(B2:D4,B7:D9)"],
  ),
  solver("min", "B12", "B7:D9", "E7:E9 <= F7:F9", "B10:D10 = B11:D11"),
]);
