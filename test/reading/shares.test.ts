import { inputValue, laneInput, placeInput } from "../../src/planning/inputs";
import { laneAttributes, placeAttributes } from "../../src/reading/attributes";
import { readProblem } from "../../src/reading/read";
import type { FlowReading } from "../../src/reading/reading";
import { costPartsOf, lanesHaveOwnCells, sharesOf } from "../../src/reading/shares";
import { formatRange } from "../../src/workbook/address";
import { read, SMALL, small, widened } from "./exports/small";
import { unaided } from "./sheets";

const PARTS = widened(
  SMALL.Rates,
  "Fuel %|Tolls|Currency|Haulier",
  "10|1|USD|Kite",
  "20|2|USD|Kite",
  "10|0|EUR|Lark",
  "25|1|EUR|Lark",
);
const EXCHANGE = "Currency|USD per unit\nEUR|1.25\nGBP|1.5";

const WORKBOOKS: Record<string, Record<string, string>> = {
  "cost parts in two currencies": { Rates: PARTS, Exchange: EXCHANGE },
  "order lines in two units": {
    Rates: SMALL.Rates.replace("Cost", "Cost per case"),
    Plants: SMALL.Plants.replace("Supply", "Supply (cases)"),
    Stores: "Store|Order qty|UoM\nYork|2|PAL\nBath|5|CS\nYork|1|PAL\nYork|7|CS",
    Settings: "Cases per pallet|8",
  },
  "a rate per thousand miles": {
    Rates: SMALL.Rates.replace("Cost", "Distance (km)"),
    Settings: "Cost per thousand miles|90",
  },
  "a rate and fuel for each mile": {
    Rates: widened(SMALL.Rates.replace("Cost", "Miles"), "Rate per mile|Fuel per mile", "2|1", "3|1", "2|0.5", "4|2"),
  },
  "locks and limits of their own": { Locked: "From|To|Locked qty\nLeeds|Bath|10\nLeeds|Bath|5\nDerby|York|3" },
  "weeks in two units": {
    Rates: SMALL.Rates.replace("Cost", "Profit per tonne"),
    Plants: "Plant|Supply (t)|Holding cost per tonne\nLeeds|80|2\nDerby|70|3",
    Stores: "Store|Week|Demand (kg)\nYork|1|30\nYork|2|20\nBath|1|45\nBath|2|15",
  },
  "signed amounts": { Plants: "", Stores: "Place|Net demand\nLeeds|-80\nDerby|-70\nYork|30\nBath|45" },
  coordinates: {
    Rates: "",
    Plants: "Plant|Lat|Lon|Supply\nLeeds|53.8|-1.5|80\nDerby|52.9|-1.4|70",
    Stores: "Store|Lat|Lon|Demand\nYork|53.9|-1.1|30\nBath|51.4|-2.4|45",
    Settings: "Cost per km|2\nRoad factor|1.25",
  },
};

test.each(Object.keys(WORKBOOKS))("with %s, typing more into a cell moves each number by its share", async (name) => {
  const workbook = small(WORKBOOKS[name]);
  const { setup, reading, errors } = await unaided(workbook);
  expect(errors).toBe("");
  const { problem, origins } = reading as FlowReading;
  const subjects = [
    ...problem.places.map((_, place) => placeInput(place)),
    ...(["cost", "capacity", "minimum"] as const).flatMap((field) =>
      [...problem.lanes.cost.keys()].map((lane) => laneInput(lane, field)),
    ),
  ].filter((subject) => Number.isFinite(inputValue(problem, subject)));
  const shares = subjects.map((subject) => sharesOf(origins, problem, subject));
  const cells = new Map(shares.flat().map((share) => [formatRange(share.cell), share]));
  expect(cells.size).toBeGreaterThan(5);
  for (const [address, { cell, value }] of cells) {
    expect(await workbook.readValues(cell)).toEqual([[value]]);
    const type = (number: number) => workbook.writeValues(cell.sheet, [{ ...cell, values: [[number]] }]);
    await type(value + 1);
    const changed = ((await readProblem(workbook, setup)) as FlowReading).problem;
    await type(value);
    subjects.forEach((subject, at) => {
      const factor = shares[at].find((share) => formatRange(share.cell) === address)?.factor ?? 0;
      expect(inputValue(changed, subject) - inputValue(problem, subject)).toBeCloseTo(factor, 6);
    });
  }
});

test("a cost's parts stay apart, in the plan's currency", async () => {
  const { origins, problem } = (await read({ Rates: PARTS, Exchange: EXCHANGE })).reading as FlowReading;
  expect(costPartsOf(origins, 3)).toEqual([
    { kind: "base", heading: "Cost", amount: 3.75 },
    { kind: "percentage", heading: "Fuel %", amount: 0.9375 },
    { kind: "charge", heading: "Tolls", amount: 1.25 },
  ]);
  expect(lanesHaveOwnCells(origins, problem)).toBe(false);
});

test("a lane's and a place's other columns can be fetched afterwards", async () => {
  const workbook = small({
    Rates: widened(SMALL.Rates, "Updated by", "Ann", "Bob", "Cy", "Di"),
    Master: "Store|Region|Latitude|Longitude\nBath|South|51.4|-2.4\nYork|North|53.9|-1.1",
  });
  const { origins, problem } = (await unaided(workbook)).reading as FlowReading;
  const under = (attributes: { heading: string; values: unknown[] }[], heading: string) =>
    attributes.find((one) => one.heading === heading)?.values;
  expect(under(await laneAttributes(workbook, origins, [3, 0]), "Updated by")).toEqual(["Di", "Ann"]);
  expect(under(await placeAttributes(workbook, origins, [0, 2, 3]), "Region")).toEqual([null, "North", "South"]);
  expect(lanesHaveOwnCells(origins, problem)).toBe(true);
});
