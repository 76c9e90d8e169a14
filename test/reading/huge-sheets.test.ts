import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { detect } from "../../src/reading/detect";
import { readProblem } from "../../src/reading/read";
import { cellCount } from "../../src/workbook/address";
import { BAND_CELLS } from "../../src/workbook/workbook";
import { range, textOf } from "./sheets";

const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
const cost = (row: number, column: number) => ((row * 31 + column * 17) % 97) + 1;

function gridRows(rows: number, columns: number) {
  return [
    ["Unit cost", ...times(columns, (column) => `Store ${column}`), "Supply"],
    ...times(rows, (row) => [`Plant ${row}`, ...times(columns, (column) => cost(row, column)), 500 + row]),
    ["Demand", ...times(columns, (column) => 1 + column)],
  ];
}

function watchReads(workbook: MemoryWorkbook) {
  const sizes: number[] = [];
  const read = workbook.readValues.bind(workbook);
  workbook.readValues = (cells) => (sizes.push(cellCount(cells)), read(cells));
  return sizes;
}

async function only(workbook: MemoryWorkbook) {
  const { certain, candidates, findings } = await detect(workbook);
  expect([certain, textOf(findings)]).toEqual([true, ""]);
  return candidates[0].setup;
}

test.each([
  [500, 600],
  [20, 8000],
  [9000, 12],
])("finds a grid of %d by %d from a sample, despite a stray cell, and reads it in bands", async (rows, columns) => {
  const workbook = new MemoryWorkbook({
    sheets: [{ name: "Plan", rows: gridRows(rows, columns), cells: { XFD1048576: "oops" } }],
  });
  const sizes = watchReads(workbook);
  const setup = await only(workbook);
  expect(setup.tables[0].ranges.costs).toEqual({ sheet: "Plan", row: 1, column: 1, rows, columns });
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(rows * columns * 0.7);
  const reading = await readProblem(workbook, setup);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(BAND_CELLS);
  expect(textOf(reading.findings)).toBe("");
  expect(reading.ok && reading.problem.lanes.cost[(rows - 2) * columns + 7]).toBe(cost(rows - 2, 7));
  expect(reading.ok && reading.problem.places.at(-1)?.amount).toBe(columns);
});

test("finds the plan under a huge grid", async () => {
  const costs = gridRows(200, 300);
  const plan = costs
    .slice(0, -1)
    .map((row, index) => (index === 0 ? ["Shipments", ...row.slice(1, -1)] : [row[0], ...times(300, () => 0)]));
  const setup = await only(MemoryWorkbook.of({ Plan: [...costs, [], [], ...plan] }));
  expect(setup.tables[0].ranges).toMatchObject({ costs: range("B2:KO201"), decisions: range("B206:KO405") });
});

test("finds a long list with its places beside it in another order", async () => {
  const [plants, stores] = [30, 2500];
  const places = [
    ...times(stores, (store) => [`S${store}`, -1 - (store % 7)]).reverse(),
    ...times(plants, (plant) => [`P${plant}`, 900]),
  ];
  const lanes = times(plants * stores, (lane) => [
    `P${Math.floor(lane / stores)}`,
    `S${lane % stores}`,
    cost(lane, 0),
    null,
    ...(places[lane] ?? []),
  ]);
  const workbook = MemoryWorkbook.of({ Plan: [["From", "To", "Cost", null, "Place", "Supply/Demand"], ...lanes] });
  const reading = await readProblem(workbook, await only(workbook));
  expect(textOf(reading.findings)).toBe("");
  expect(reading.ok && [reading.problem.places.length, reading.problem.lanes.cost.length]).toEqual([
    plants + stores,
    plants * stores,
  ]);
});

test("stops between bands when cancelled", async () => {
  const workbook = MemoryWorkbook.of({ Plan: gridRows(400, 600) });
  const setup = await only(workbook);
  const controller = new AbortController();
  const onProgress = (done: number) => done > 0.3 && controller.abort(new Error("Stopped"));
  await expect(readProblem(workbook, setup, { signal: controller.signal, onProgress })).rejects.toThrow("Stopped");
});

test("refuses more lanes than the limit without reading them", async () => {
  const workbook = MemoryWorkbook.of({ Plan: gridRows(2, 2) });
  const sizes = watchReads(workbook);
  const reading = await readProblem(workbook, {
    direction: "minimize",
    tables: [{ kind: "grid", ranges: { costs: range("A1:XFD1048576") } }],
  });
  expect(textOf(reading.findings)).toMatch(/17,179,869,184 lanes, and Lanewise takes up to 50,000,000/);
  expect(Math.max(...sizes)).toBe(16);
});

test("joins a long list by all its names, and sees a rare row in its middle", async () => {
  const rates = times(3000, (lane) => [`P${Math.floor(lane / 100)}`, `S${lane % 100}`, cost(lane, 0) + 0.5, "Open"]);
  const workbook = MemoryWorkbook.of({
    Rates: [["From", "To", "Cost", "Status"], ...rates.with(1750, ["P17", "S50", 0.5, "Closed"])],
    Plants: [["Plant", "Supply"], ...times(30, (plant) => [`P${plant}`, 900])],
    Stores: [["Store", "Demand"], ...times(100, (store) => [`S${store}`, 5])],
    Rooms: [["Room", "Capacity"], ...times(3, (room) => [`R${room}`, 12])],
  });
  const setup = await only(workbook);
  const reading = await readProblem(workbook, setup);
  expect(setup.tables.map(({ kind }) => kind)).toEqual(["lanes", "supply", "demand"]);
  expect(reading.ok && reading.problem.lanes.cost.filter(Number.isFinite).length).toBe(2999);
});
