import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { detect } from "../../../src/reading/detect";
import { setupFromRanges } from "../../../src/reading/from-ranges";
import { readProblem } from "../../../src/reading/read";
import type { Setup } from "../../../src/reading/setup";
import { formatRange } from "../../../src/workbook/address";
import { range, workbookOf } from "../sheets";

const TABLES = {
  Rates: "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nDerby|York|5\nDerby|Bath|3",
  Plants: "Plant|Supply\nLeeds|80\nDerby|70",
  Stores: "Store|Demand\nYork|30\nBath|45",
};

/** Given outright, so that whatever is added to the tables stays out of the set-up. */
const SETUP: Setup = {
  direction: "minimize",
  tables: [
    { kind: "lanes", ranges: { from: range("Rates!A2:A5"), to: range("Rates!B2:B5"), costs: range("Rates!C2:C5") } },
    { kind: "supply", ranges: { names: range("Plants!A2:A3"), amounts: range("Plants!B2:B3") } },
    { kind: "demand", ranges: { names: range("Stores!A2:A3"), amounts: range("Stores!B2:B3") } },
  ],
};

const withColumn = (sheet: keyof typeof TABLES, cells: string) => ({
  [sheet]: TABLES[sheet]
    .split("\n")
    .map((row, index) => `${row}|${cells.split(",")[index]}`)
    .join("\n"),
});

async function ignoredIn(sheets: Record<string, string>, setup = SETUP) {
  const reading = await readProblem(workbookOf({ ...TABLES, ...sheets }), setup);
  expect(reading.ok).toBe(true);
  return reading.findings.filter(({ ignored }) => ignored);
}

const cellsIgnoredIn = async (sheets: Record<string, string>, setup = SETUP) =>
  (await ignoredIn(sheets, setup)).map(({ cell }) => formatRange(cell!));

test.each([
  ["numbers of unknown meaning", withColumn("Plants", "Zq4,4,5"), "Plants!C2:C3"],
  ["a known rule that is not applied", withColumn("Plants", "Fixed cost,900,800"), "Plants!C2:C3"],
  ["a known rule worked out by a formula", withColumn("Plants", "Fixed cost,=9*100→900,=8*100→800"), "Plants!C2:C3"],
  ["a yes and a no", withColumn("Stores", "Hazmat,Y,N"), "Stores!C2:C3"],
  ["statuses", withColumn("Rates", "Status,Active,On hold,Active,Active"), "Rates!D2:D5"],
  ["statuses under an unknown heading", withColumn("Rates", "Zq4,Open,Closed,Open,Open"), "Rates!D2:D5"],
  ["dates that may end a rate", withColumn("Rates", "Valid to,46020,46385,46385,46385"), "Rates!D2:D5"],
  ["units that differ by row", withColumn("Stores", "UoM,kg,t"), "Stores!C2:C3"],
  ["products that tell lanes apart", withColumn("Rates", "Product,Ink,Ink,Pens,Pens"), "Rates!D2:D5"],
  ["a source named beside a customer", withColumn("Stores", "Served from,Derby,Derby"), "Stores!C2:C3"],
  ["a remark that closes a lane", withColumn("Rates", "Remark,,Closed for repairs,,"), "Rates!D3"],
  ["a row past a gap", { Rates: `${TABLES.Rates}\n\nLeeds|York|1` }, "Rates!A7:C7"],
  ["a row past a total", { Stores: `${TABLES.Stores}\nTotal|75\nHull|20` }, "Stores!A5:B5"],
  ["a table keyed by places", { Other: "Site|Docks\nLeeds|2\nDerby|3" }, "Other!B2:B3"],
  ["a table keyed by lanes", { Other: "From|To|Toll\nLeeds|York|2\nDerby|Bath|1" }, "Other!C2:C3"],
  [
    "a table keyed by a column of a table that is read",
    { ...withColumn("Stores", "Region,North,South"), Other: "Region|Levy\nNorth|2\nSouth|3" },
    "Other!B2:B3",
  ],
  ["a labelled value", { Settings: "Handling levy|0.5" }, "Settings!B1"],
  ["a labelled number of days", { Settings: "Days of cover|3" }, "Settings!B1"],
  ["a limit with a word of results in its heading", withColumn("Plants", "Max output,60,50"), "Plants!C2:C3"],
  ["a labelled yes", { Settings: "Round to full layers|Yes" }, "Settings!B1"],
  ["a note that limits a place", { Plants: `${TABLES.Plants}\n\nLeeds can ship at most 25 this month.` }, "Plants!A5"],
  ["a note that limits every lane", { Notes: "No lane may carry more than 20 pallets." }, "Notes!A1"],
  [
    "a unit that is not converted",
    { Plants: TABLES.Plants.replace("Supply", "Supply (t)"), Stores: TABLES.Stores.replace("Demand", "Demand (kg)") },
    "Stores!B1",
  ],
])("ignored: %s", async (_, sheets, cells) => {
  expect(await cellsIgnoredIn(sheets)).toEqual([cells]);
});

test.each([
  ["names and free text", withColumn("Plants", "Updated by,night shift,day shift")],
  ["coordinates", withColumn("Stores", "Latitude,53.96,51.38")],
  ["the plan's year", { Settings: "Plan year|2026" }],
  ["postcodes", withColumn("Stores", "Zip,10115,80331")],
  ["order numbers", withColumn("Stores", "Order no,4500017,4500018")],
  ["order dates", withColumn("Stores", "Delivery date,46021,46033")],
  ["miles", withColumn("Rates", "Miles,25,210,90,150")],
  ["transit days", withColumn("Rates", "Transit days,1,2,1,2")],
  ["carriers", withColumn("Rates", "Carrier,Kite,Lark,Kite,Kite")],
  ["a product that only demand names", withColumn("Stores", "Product,Ink,Pens")],
  ["statuses that are all in use", withColumn("Plants", "Status,Active,Active")],
  ["the user's own formulas", withColumn("Rates", "With tax,=C2*1.2→4.8,=C3*1.2→7.2,=C4*1.2→6,=C5*1.2→3.6")],
  ["an old plan", withColumn("Rates", "Units,30,0,0,45")],
  ["a copy of the same numbers", { Other: "Store|Needs\nBath|45\nYork|30" }],
  ["a total row", { Stores: `${TABLES.Stores}\nTotal|75` }],
  ["past shipments", { Actuals: "From|To|Pallets|Freight paid\nLeeds|York|12|50\nDerby|Bath|7|22" }],
  ["a table of something else", { Staff: "Name|Hours\nAda|38\nBen|40" }],
  ["another problem with the same places", { Old: "|York|Bath|Supply\nLeeds|9|8|50\nDerby|7|6|60\nDemand|20|25" }],
  ["a note that repeats the table", { Plants: `${TABLES.Plants}\n\nLeeds can ship at most 80.` }],
])("no alarm: %s", async (_, sheets) => {
  expect(await cellsIgnoredIn(sheets)).toEqual([]);
});

test("a column that lines up with a table of the set-up says which, so that it can be given a meaning", async () => {
  const findings = await ignoredIn({ ...withColumn("Plants", "Zq4,4,5"), Other: "Site|Docks\nLeeds|2\nDerby|3" });
  expect(findings.map(({ column }) => column)).toEqual([{ table: 1, heading: "Zq4" }, undefined]);
});

test("what the user has set aside is no longer ignored, and the rest still is", async () => {
  const sheets = { ...withColumn("Plants", "Zq4,4,5"), ...withColumn("Stores", "Hazmat,Y,N") };
  expect(await cellsIgnoredIn(sheets, { ...SETUP, setAside: [range("Plants!C2:C3")] })).toEqual(["Stores!C2:C3"]);
});

test("the columns of a grid that the given costs stop short of are ignored", async () => {
  const workbook = workbookOf("|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60");
  const ranges = { costs: range("B2:C3"), supply: range("E2:E3"), demand: range("B4:C4") };
  const { findings } = await readProblem(workbook, (await setupFromRanges(workbook, ranges)).setup);
  expect(findings.flatMap(({ ignored, cell }) => (ignored ? formatRange(cell!) : []))).toContain("Plan!D1:D4");
  const [{ setup }] = (await detect(workbook)).candidates;
  expect((await readProblem(workbook, setup)).findings.filter(({ ignored }) => ignored)).toEqual([]);
});

test("one number in the middle of a huge list's empty column is ignored", async () => {
  const names = (noun: string, count: number) => Array.from({ length: count }, (_, index) => `${noun} ${index + 1}`);
  const [plants, stores] = [names("Plant", 70), names("Store", 1000)];
  const lanes = plants.flatMap((from, row) => stores.map((to, column) => [from, to, 1 + ((row * 7 + column) % 50)]));
  lanes[41_234].push(9);
  const workbook = MemoryWorkbook.of({
    Rates: [["From", "To", "Cost", "Zq4"], ...lanes],
    Plants: [["Plant", "Supply"], ...plants.map((name) => [name, 100])],
    Stores: [["Store", "Demand"], ...stores.map((name) => [name, 2])],
  });
  const ranges = [
    { from: range("Rates!A2:A70001"), to: range("Rates!B2:B70001"), costs: range("Rates!C2:C70001") },
    { names: range("Plants!A2:A71"), amounts: range("Plants!B2:B71") },
    { names: range("Stores!A2:A1001"), amounts: range("Stores!B2:B1001") },
  ];
  const tables = SETUP.tables.map((table, index) => ({ ...table, ranges: ranges[index] }));
  const { findings } = await readProblem(workbook, { ...SETUP, tables });
  expect(findings.flatMap(({ ignored, cell }) => (ignored ? formatRange(cell!) : []))).toEqual(["Rates!D2:D70001"]);
});
