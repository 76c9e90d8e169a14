/** Tables that hold more than the problem, as programs export them and forms collect them. */
import { detect } from "../../src/reading/detect";
import { readProblem } from "../../src/reading/read";
import { formatRange } from "../../src/workbook/address";
import { facts, readWith, textOf, unaided, workbookOf } from "./sheets";

const LANES = "Leeds>York 4, Leeds>Bath 6, Leeds>Hull 9, Derby>York 5, Derby>Bath 3, Derby>Hull 7";
const DEMAND = "York takes =30, Bath takes =45, Hull takes =60";
const AMOUNTS = `Leeds gives <=80, Derby gives <=70, ${DEMAND}`;
const LIST = "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nLeeds|Hull|9\nDerby|York|5\nDerby|Bath|3\nDerby|Hull|7";
const RIMMED = "|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60";
const SHOPS = "Shop|Demand\nYork|30\nBath|45\nHull|60";
const TABLES = `Plant|Supply\nLeeds|80\nDerby|70\n\n${SHOPS}`;
const CODES = { York: "NORTH_SHOP", Bath: "SOUTH_SHOP", Hull: "NORTH_YARD" };
const asPlant = (name) => (name === "Leeds" ? "Plant 1" : "Plant 2");
const PAIRINGS = "Ann>Mow 31, Ann>Dig 36, Bob>Mow 33, Bob>Dig 29, Cy>Mow 38, Cy>Dig 35";
const ONE_EACH = "Ann gives <=1, Bob gives <=1, Cy gives <=1, Mow takes =1, Dig takes =1";

test.each([
  [
    "numbered places after a count of the rows, with coordinates",
    {
      nodes: "|node|b|x|y\n0|1|25|0.5|3\n1|2|0|2|1\n2|3|-25|5|3.5",
      arcs: "|tail|head|cost\n0|1|2|2\n1|2|3|4\n2|1|3|7",
    },
    "1>2 2, 2>3 4, 1>3 7, 1 gives <=25, 3 takes =25",
  ],
  [
    "places known by a code",
    {
      docks: "dock_id|Street|Surplus/deficit\n310|High|7\n342|Low|-4\n327|Mill|-3",
      cost: "from \\ to|310|342|327\n310|0|2|5\n342|2|0|1\n327|5|1|0",
    },
    "310>342 2, 310>327 5, 342>310 2, 342>327 1, 327>310 5, 327>342 1, 310 gives <=7, 342 takes =4, 327 takes =3",
  ],
  [
    "amounts far beyond the words that describe each place",
    {
      Lanes: LIST,
      Places: `Name|Kind|Street|County|Capacity|Demand
        Leeds|Plant|High|West|80\nDerby|Plant|Low|East|70\nYork|Shop|Mill|North||30\nBath|Shop|Spa|South||45\nHull|Shop|Quay|East||60`,
    },
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "every place in both tables, with demand below zero",
    {
      Lanes: "From|To|Cost\nLeeds|Hub|2\nHub|York|3\nLeeds|York|9",
      Out: "Node|Supply\nLeeds|30\nHub|0\nYork|0",
      In: "Node|Demand\nLeeds|0\nHub|0\nYork|-30",
    },
    "Leeds>Hub 2, Hub>York 3, Leeds>York 9, Leeds gives <=30, York takes =30",
  ],
  [
    "money for each unit, under a heading that does not say cost",
    {
      Lanes: LIST,
      Plants: "Plant|Supply|EUR per case\nLeeds|80|2\nDerby|70|1",
      Shops: SHOPS,
    },
    `${LANES}, Leeds gives <=80 at 2, Derby gives <=70 at 1, ${DEMAND}`,
  ],
  [
    "a place whose name is a heading",
    {
      Cost: "|York|Bath|Hull\nMIN|4|6|9\nDerby|5|3|7\nELY|8|2|1",
      Amounts: "Shop|Demand||Plant|Supply\nYork|30||MIN|80\nBath|45||Derby|70\nHull|60||ELY|5",
    },
    `${LANES}, ELY>York 8, ELY>Bath 2, ELY>Hull 1, ELY gives <=5, ${AMOUNTS}`.replaceAll("Leeds", "MIN"),
  ],
  [
    "a column of volumes among the plants",
    "Shop|Pallets|Leeds|Derby\nYork|30|4|5\nBath|45|6|3\nHull|60|9|7\n\nPlant|Capacity\nLeeds|80\nDerby|70",
    `${LANES}, ${AMOUNTS}`,
  ],
  ["ages among the times", "Time|Age|Mow|Dig\nAnn|30|31|36\nBob|34|33|29\nCy|29|38|35", `${PAIRINGS}, ${ONE_EACH}`],
  [
    "dates before the names",
    "Minutes\nFiled|Name|Mow|Dig\n45161.4|Ann|31|36\n45163.2|Bob|33|29\n45163.9|Cy|38|35",
    `${PAIRINGS}, ${ONE_EACH}`,
  ],
  [
    "a table whose question speaks of a solution, before the steps",
    `Find a first solution\n${RIMMED}\n\nStep 1|York|Bath|Supply\nLeeds|4|6|80\nDerby|5|3|10\nDemand|30|45`,
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "a plan with potentials and a total under it",
    `${RIMMED}\n\n|York|Bath|Hull|Supply|u\nLeeds|30|-|35|80|0\nDerby|-|45|25|70|-2\nDemand|30|45|60\nv|4|5|9\nZ =|745`,
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "bare numbers padded with a 0 in the corner",
    "4|6|9|80\n5|3|7|55\n30|45|60|0",
    "1>A 4, 1>B 6, 1>C 9, 2>A 5, 2>B 3, 2>C 7, 1 gives <=80, 2 gives <=55, A takes =30, B takes =45, C takes =60",
  ],
  [
    "a unit after every number",
    "|York|Bath|Hull|Supply\nLeeds|$4/t|$6/t|$9/t|80 t\nDerby|5$/T|3$/T|$7 per t|70T\nDemand|30 t|45 t|60 t",
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "a number and a name for each end",
    {
      Rates:
        "from_id|from_name|to_id|to_name|cost\n1|Leeds|1|York|4\n1|Leeds|2|Bath|6\n1|Leeds|3|Hull|9\n2|Derby|1|York|5\n2|Derby|2|Bath|3\n2|Derby|3|Hull|7",
      Plants: "id|name|capacity\n1|Leeds|80\n2|Derby|70",
      Shops: "id|name|demand\n1|York|30\n2|Bath|45\n3|Hull|60",
    },
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "codes with an underscore, which are no lanes",
    `Plant|Site|Cost\n${LIST.slice(13)}\n\n${TABLES}`.replace(/York|Bath|Hull/g, (name) => CODES[name]),
    `${LANES}, ${AMOUNTS}`.replace(/York|Bath|Hull/g, (name) => CODES[name]),
  ],
  [
    "a quantity that only its line costs show to be the plan",
    `Pickup|Dropoff|Cost per pallet|Pallets|Line cost|Fuel price
     Leeds|York|4|30|120|1.5\nLeeds|Bath|6|0|0|1.6\nLeeds|Hull|9|35|315|1.5\nDerby|York|5|0|0|1.4\nDerby|Bath|3|45|135|1.6\nDerby|Hull|7|25|175|1.4\n\n\n${TABLES}`,
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "rows whose words would head a list that runs across",
    {
      Nodes:
        "Node|Type|Supply|Demand\nLeeds|source|80|0\nDerby|source|70|0\nYork|sink|0|30\nBath|sink|0|45\nHull|sink|0|60",
      Arcs: LIST,
    },
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "sources written once, before a depot",
    "From|To|Cost||Plant|Supply\nLeeds|Hub|1||Leeds|80\n|Port|2||Derby|70\nDerby|Hub|3\n|Port|4||Shop|Demand\nHub|York|5||York|30\n|Bath|6||Bath|45\nPort|York|7",
    "Leeds>Hub 1, Leeds>Port 2, Derby>Hub 3, Derby>Port 4, Hub>York 5, Hub>Bath 6, Port>York 7, Leeds gives <=80, Derby gives <=70, York takes =30, Bath takes =45",
  ],
  [
    "plants that are fed by suppliers, and a charge for storing",
    {
      Lanes: "From|To|Cost\nMine|Mill|1\nPit|Mill|2\nMill|Shed|3\nShed|York|4\nShed|Bath|5",
      Suppliers: "Supplier|Supply\nMine|80\nPit|70",
      Plants: "Plant|Capacity\nMill|90",
      Depots: "Depot|Storage cost per unit\nShed|0.5",
      Shops: "Shop|Demand\nYork|30\nBath|45",
    },
    "Mine>Mill 1, Pit>Mill 2, Mill>Shed 3, Shed>York 4, Shed>Bath 5, Mine gives <=80, Pit gives <=70, Mill passes <=90, Shed passes <=Infinity at 0.5, York takes =30, Bath takes =45",
  ],
  [
    "a cost for each day, which is none for each unit",
    `${LIST}\n\n\nPlant|Supply|Running cost/day\nLeeds|80|90\nDerby|70|60\n\n${SHOPS}`,
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "names with and without their accents, and a lane that is not on offer",
    `|York|Bath|Hull\nLéeds|4|6|N/D\nDerby|5|3|7\n\n${TABLES}`,
    `${LANES.replace(" Leeds>Hull 9,", "")}, ${AMOUNTS}`.replaceAll("Leeds", "Léeds"),
  ],
  [
    "subheadings among the names",
    "|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nMidlands\nDerby|5|3|7|70\nDemand|30|45|60",
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "volumes in the first column, where the row of demand has a gap",
    "Cost|Volume|York|Bath|Hull\nDemand||30|45|60\nLeeds|80|4|6|9\nDerby|70|5|3|7\nEly|50|8|2|1",
    `${LANES}, ${AMOUNTS}, Ely>York 8, Ely>Bath 2, Ely>Hull 1, Ely gives <=50`,
  ],
  [
    "a column of spare goods beside one of needs",
    "Shop|Overstock|Units needed\nA|7\nB||4\nC||3\n\nCost|A|B|C\nA|0|2|5\nB|2|0|1\nC|5|1|0",
    "A>B 2, A>C 5, B>A 2, B>C 1, C>A 5, C>B 1, A gives <=7, B takes =4, C takes =3",
  ],
  [
    "three rounds of Vogel's penalties beyond the amounts",
    "|York|Bath|Hull|Supply|P1|P2|P3\nLeeds|4|6|9|80|2|2|2\nDerby|5|3|7|70|2|2|-\nDemand|30|45|60\nP1|1|3|2\nP2|1|-|2\nP3|-|-|2",
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "a plan that is titled after the least cost method",
    {
      Problem: RIMMED.replace("70", "55"),
      Start: "Least cost method\n|York|Bath|Hull|Supply\nLeeds|30||50|80\nDerby||45|10|55\nDemand|30|45|60",
    },
    `${LANES}, ${AMOUNTS.replace("70", "55")}`,
  ],
  [
    "miles and a plan under one row of names, with a driver for each job",
    `Haul rate|2|per ton per mile\n\nJob|Driver|Ordered|Miles from||Tons from\n|||Leeds|Derby|Leeds|Derby
     York|Sam|30|2|2.5|30\nBath|Lou|45|3|1.5||45\nHull|Sam|60|4.5|3.5|35|25\nSupply|||||80|70`,
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "a column of costs from each source",
    "Barn|Bales||Customer|Phone|Wants|Cost from Leeds|Cost from Derby\nLeeds|80||York|55-a|30|4|5\nDerby|70||Bath|55-b|45|6|3\n|||Hull|55-c|60|9|7",
    `${LANES}, ${AMOUNTS}`.replace(/Leeds|Derby/g, "Cost from $&"),
  ],
  [
    "a column that the user's own plan leaves out",
    "Time|Year|Mow|Dig\nAnn|32|31|36\nBob|34|33|29\nCy|31|38|35\n\n|Mow|Dig\nAnn|1|0\nBob|0|1\nCy|0|0",
    `${PAIRINGS}, ${ONE_EACH}`,
  ],
  [
    "ranks that are to be maximised only in words",
    "Maximise everyone's preference\n\nPreferences (1 = first choice)|Mow|Dig\nAnn|31|36\nBob|33|29\nCy|38|35",
    `${PAIRINGS}, ${ONE_EACH}`,
  ],
  [
    "two legs whose plants have their capacities beside sentences",
    `|Hub|Port\nLeeds|1|2\nDerby|3|4\n\n|York|Bath|Capacity\nHub|5|6|50\nPort|7|8|60\nDemand|30|45\n\n\nMost out of Leeds|80\nMost out of Derby|70`.replace(
      /Leeds|Derby/g,
      asPlant,
    ),
    "Leeds>Hub 1, Leeds>Port 2, Derby>Hub 3, Derby>Port 4, Hub>York 5, Hub>Bath 6, Port>York 7, Port>Bath 8, Hub passes <=50, Port passes <=60, Leeds gives <=80, Derby gives <=70, York takes =30, Bath takes =45".replace(
      /Leeds|Derby/g,
      asPlant,
    ),
  ],
  [
    "tables whose rows are all counted from 0",
    {
      Cost: "|plant_id|shop_id|cost\n0|101|201|4\n1|102|201|5\n2|102|202|6\n3|103|202|3",
      Plants: "|plant_id|capacity\n0|101|80\n1|102|70\n2|103|60",
      Shops: "|shop_id|demand\n0|201|30\n1|202|45",
    },
    "101>201 4, 102>201 5, 102>202 6, 103>202 3, 101 gives <=80, 102 gives <=70, 103 gives <=60, 201 takes =30, 202 takes =45",
  ],
  [
    "scores with their best total under them, which is no capacity",
    "Scores|Mow|Dig\nAnn|31|36\nBob|33|29\nCy|38|35\n\n\nMax score|74",
    `maximize, ${PAIRINGS}, ${ONE_EACH}`,
  ],
  [
    "places that touch the left side of the lanes",
    `Port|Net supply|From|To|Cost
Leeds|30|Leeds|Hub|2
Hub|0|Hub|York|3
York|-30|Leeds|York|9
||Hub|Leeds|4`,
    "Leeds>Hub 2, Hub>York 3, Leeds>York 9, Hub>Leeds 4, Leeds gives <=30, York takes =30",
  ],
  [
    "a square grid whose last place has only a demand, far to the right",
    "|Leeds|Hub|York||Supply|Demand\nLeeds||2|9||30\nHub|||3\nYork||||||30",
    "Leeds>Hub 2, Leeds>York 9, Hub>York 3, Leeds gives <=30, York takes =30",
  ],
  [
    "a last column with its own total, under an unknown heading",
    "|York|Bath|Hull|Loads cut\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60|150",
    `${LANES}, ${AMOUNTS}`,
  ],
])("reads %s", async (_, sheets, expected) => {
  const { facts: found, errors } = await unaided(workbookOf(sheets));
  expect([errors, found]).toEqual(["", facts(expected)]);
});

test("asks whether a column unlike the others is a task, and offers the reading without it first", async () => {
  const workbook = workbookOf("Time|Seniority|Mow|Dig\nAnn|9|31|36\nBob|14|33|29\nCy|6|38|35");
  const { certain, candidates, findings } = await detect(workbook);
  expect([certain, candidates.map(({ costs }) => formatRange(costs))]).toEqual([false, ["Plan!C2:D4", "Plan!B2:D4"]]);
  expect(textOf(findings)).toMatch(/“Seniority” are unlike the rest/);
  expect((await readWith(workbook, candidates[0].setup)).facts).toEqual(facts(`${PAIRINGS}, ${ONE_EACH}`));
});

test("a place that the table of amounts forgot is an error, not a column of volumes", async () => {
  const sheet =
    "Plant|York|Bath|Hull|Supply\nLeeds|40|6|9|80\nDerby|50|3|7|70\nEly|45|2|8|9\n\nShop|Demand\nBath|45\nHull|60";
  expect((await unaided(workbookOf(sheet))).errors).toMatch(/“York”, which is in no table/);
});

test("the name of a lone sheet says which way its numbers count", async () => {
  const grid = "|Mow|Dig\nAnn|31|36\nBob|33|29\nCy|38|35";
  expect((await unaided(workbookOf({ scores: grid }))).facts).toContain("maximize");
  expect(textOf((await detect(workbookOf({ preferences: grid }))).findings)).toMatch(/high or low numbers/);
});

test("a task that nobody can do is no subheading", async () => {
  const { facts: found } = await unaided(workbookOf("Time|Mow|Dig|Saw\nAnn|31|36|x\nBob|33|29|x\nCy|38|35|x"));
  expect(found).toContain("Saw takes =1");
});

test("does not take supply in another order for columns that carry the sources' names", async () => {
  const sheet =
    "Barn|Supply||Customer|Demand|Cost from Leeds|Cost from Derby\nDerby|70||York|30|4|5\nLeeds|80||Bath|45|6|3";
  expect((await detect(workbookOf(sheet))).certain).toBe(false);
});

test("asks before taking hours that are added up both ways for costs", async () => {
  const sheet = `Hours|Mon|Tue|Wed|Total||Least\nAnn|3|0|2|=SUM(B2:D2)→5|>=|4\nBob|0|3|1|=SUM(B3:D3)→4|>=|4\nNeeded|3|3|3`;
  expect(textOf((await detect(workbookOf(sheet))).findings)).toMatch(/more like a plan/);
});

test("asks before leaving out a first leg whose plants have no supply", async () => {
  const sheet = "Cost|Hub|Port\nLeeds|1|2\nDerby|3|4\n\nCost|York|Bath|Capacity\nHub|5|6|50\nPort|7|8|60\nDemand|30|45";
  const { certain, findings } = await detect(workbookOf(sheet));
  expect([certain, textOf(findings)]).toEqual([false, expect.stringMatching(/Plan!B2:C3 looks like a further leg/)]);
});

test("asks about bare numbers whose lines differ in length", async () => {
  expect((await detect(workbookOf("2|3\n4|6|9\n5|3|7"))).certain).toBe(false);
});

describe("a cost of 0", () => {
  const WITH_ZERO = RIMMED.replace("|9|", "|0|");
  const WITHOUT = facts(`${LANES.replace(" Leeds>Hull 9,", "")}, ${AMOUNTS}`);

  test.each(["0 = no route", "Zero means the lane is not available", "(0: no existe ruta)"])(
    "closes its lane under the note %s",
    async (note) => {
      const { facts: found, said } = await unaided(workbookOf(`${WITH_ZERO}\n\n${note}`));
      expect([found, said]).toEqual([WITHOUT, expect.stringMatching(/As Plan!A6 says/)]);
    },
  );

  test.each(["Blank = no route", "1000 = no route", "0 is free, x is no route", "0 = own lorry"])(
    "stays free under the note %s",
    async (note) => {
      expect((await unaided(workbookOf(`${WITH_ZERO}\n\n${note}`))).facts).toContain("Leeds>Hull 0");
    },
  );

  test("closes its lane when the user says so", async () => {
    const workbook = workbookOf(WITH_ZERO);
    const { setup } = await unaided(workbook);
    const tables = setup.tables.with(0, { ...setup.tables[0], zeroCloses: true });
    expect((await readWith(workbook, { ...setup, tables })).facts).toEqual(WITHOUT);
  });

  test("stays free from a place to itself", async () => {
    const workbook = workbookOf("|A|B|Supply\nA|0|6|80\nB|0|0|70\nDemand|30|45\n\n0 = no route");
    const reading = await readProblem(workbook, (await detect(workbook)).candidates[0].setup);
    expect(reading.ok && [...reading.problem.lanes.cost]).toEqual([0, 6, Infinity, 0]);
  });

  test("is no lane where most pairs of a network's places have it", async () => {
    const { facts: found, warnings } = await unaided(
      workbookOf("|A|B|C|D|Balance\nA|0|2|5|0|9\nB|0|0|0|4|0\nC|0|0|0|3|0\nD|0|0|0|0|-9"),
    );
    expect(found).toEqual(facts("A>B 2, A>C 5, B>D 4, C>D 3, A gives <=9, D takes =9"));
    expect(warnings).toMatch(/no lane joins them/);
  });
});
