import { detect } from "../../src/reading/detect";
import { facts, solver, textOf, unaided, workbookOf } from "./sheets";

const LANES = "Leeds>York 4, Leeds>Bath 6, Leeds>Hull 9, Derby>York 5, Derby>Bath 3, Derby>Hull 7";
const SUPPLY = "Leeds gives <=80, Derby gives <=70";
const DEMAND = "York takes =30, Bath takes =45, Hull takes =60";
const TRANSPORT = `${LANES}, ${SUPPLY}, ${DEMAND}`;
const RIMMED = "|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60";
const BOXES = `|York||Bath||Hull||Supply
Leeds||4||6||9|80
|30||+||35
Derby||5||3||7|70
|||45||25
Demand|30||45||60`;

test.each([
  ["a box of cells for each lane", BOXES, TRANSPORT],
  [
    "the same boxes drawn twice, beside a plain table",
    `${RIMMED}\n\n\n${BOXES}\n\n\n${BOXES.replace("35", "20")}`,
    TRANSPORT,
  ],
  [
    "a cost and a quantity under each name",
    "|York||Bath||Hull||Supply\n|Cost|Qty|Cost|Qty|Cost|Qty\nLeeds|4|30|6|0|9|35|80\nDerby|5|0|3|45|7|25|70\nDemand||30||45||60",
    TRANSPORT,
  ],
  [
    "amounts before the names, with no headings",
    "||30|45|60\n||York|Bath|Hull\n80|Leeds|4|6|9\n70|Derby|5|3|7",
    TRANSPORT,
  ],
  [
    "a sign and an amount in one cell",
    "|York|Bath|Hull|Supply\nLeeds|4|6|9|<= 80\nDerby|5|3|7|≥70\nDemand|>= 30|45|<=60",
    `${LANES}, Leeds gives <=80, Derby gives >=70, York takes >=30, Bath takes =45, Hull takes <=60`,
  ],
  [
    "the letters of textbook formulas",
    "i|j|c_ij|u_ij||Node|b_i\nLeeds|Hub|2|Inf||Leeds|30\nHub|York|3|20||Hub|0\nLeeds|York|9|15||York|-30",
    "Leeds>Hub 2, Hub>York 3 max 20, Leeds>York 9 max 15, Leeds gives <=30, York takes =30",
  ],
  [
    "destinations called A, B and C beside From",
    "From|A|B|C\n1|4|6|9\n2|5|3|7\n\nOutlet|Spare||Outlet|Shortage\n1|80||A|30\n2|70||B|45\n|||C|60",
    TRANSPORT.replace(
      /Leeds|Derby|York|Bath|Hull/g,
      (name) => ({ Leeds: "1", Derby: "2", York: "A", Bath: "B", Hull: "C" })[name]!,
    ),
  ],
  [
    "Vogel's penalties on a later copy",
    `${RIMMED}\n\nIteration 1\n|York|Bath|Hull|Supply|Penalty\nLeeds|4|6|9|80|2\nDerby|5|3|7|70|2\nDemand|30|45|60\nPenalty|1|3|2`,
    TRANSPORT,
  ],
  [
    "a rate a ton and mile under a pasted total",
    `Total cost|1234\n$/ton-mile|0.5\n\nDistance${RIMMED}`,
    `Leeds>York 2, Leeds>Bath 3, Leeds>Hull 4.5, Derby>York 2.5, Derby>Bath 1.5, Derby>Hull 3.5, ${SUPPLY}, ${DEMAND}`,
  ],
  [
    "one product by month",
    "Month|Demand|Capacity|Unit cost\nJan|10|30|12\nFeb|40|20|15\n\nHolding cost|0.5\n\nOpening stock|5",
    `Capacity@Jan gives <=30 at 12, Capacity@Feb gives <=20 at 15, Demand@Jan takes =10, Demand@Feb takes =40
     Capacity@Jan>Demand@Jan 0, Capacity@Feb>Demand@Feb 0, Demand@Jan>Demand@Feb 0.5
     Demand@Jan gives <=5, Demand@Jan>Demand@Jan 0`,
  ],
])("reads %s", async (_, sheet, expected) => {
  const { facts: found, errors } = await unaided(workbookOf(sheet));
  expect([errors, found]).toEqual(["", facts(expected)]);
});

test("names a number under a pasted total that the plan does not use", async () => {
  const { said } = await unaided(workbookOf(`Total cost|1234\nSurcharge rate|0.5\n\n${RIMMED}`));
  expect(said).toMatch(/“Surcharge rate”, which is 0.5 in Plan!B2/);
});

test("counts what gets through where lanes have only capacities", async () => {
  const { reading, facts: found } = await unaided(
    workbookOf("From|To|Capacity||Node|Supply/Demand\nA|B|5||A\nA|C|7||B|0\nB|D|6||C|0\nC|D|2||D"),
  );
  expect(found).toEqual(
    facts("maximize, A>B 0 max 5, A>C 0 max 7, B>D 1 max 6, C>D 1 max 2, A gives <=Infinity, D takes <=Infinity"),
  );
  expect(reading.ok && reading.problem.counts).toBe("sent");
});

test.each([
  [
    "columns that measure different things",
    "Site|Visits|Orders|Rate\nNorth|9000|40|0.4\nSouth|7000|31|0.5\nEast|8200|22|0.2",
  ],
  ["two columns of numbers", "1|7\n5|2\n9|4\n3|8\n6|6"],
  ["a list whose numbers have no telling heading", "Owner|Team|Code\nAnn|Red|4\nAnn|Blue|9\nBob|Red|2\nBob|Blue|6"],
])("asks before taking %s for an assignment", async (_, sheet) => {
  const { certain, findings } = await detect(workbookOf(sheet));
  expect([certain, textOf(findings)]).toEqual([
    false,
    expect.stringMatching(/No (supply or demand|table of costs) was found/),
  ]);
});

test("does not offer the coordinates that the costs are worked out from", async () => {
  const distance = (row: number, column: number) =>
    `=SQRT((Places!B${row}-Places!F${column})^2+(Places!C${row}-Places!G${column})^2)→${row + column}`;
  const workbook = workbookOf({
    Places: "Plant|X|Y|Supply|Store|X|Y|Demand\nLeeds|1|2|80|York|4|6|30\nDerby|3|9|70|Bath|8|1|45",
    Plan: `Distance|York|Bath\nLeeds|${distance(2, 2)}|${distance(2, 3)}\nDerby|${distance(3, 2)}|${distance(3, 3)}`,
  });
  expect((await unaided(workbook)).facts).toEqual(
    facts(`Leeds>York 4, Leeds>Bath 5, Derby>York 5, Derby>Bath 6, ${SUPPLY}, York takes =30, Bath takes =45`),
  );
});

describe("totals with neither signs nor a Solver model", () => {
  const PLAN = `|York|Bath|Supply|Shipped
Leeds|30|0|80|=B2+C2→30
Derby|0|45|70|=B3+C3→45
Demand|30|45
Shipped|=B2+B3→30|=C2+C3→45
Cost|=4*B2+6*C2+5*B3+3*C3`;
  const EXPECTED = `Leeds>York 4, Leeds>Bath 6, Derby>York 5, Derby>Bath 3, ${SUPPLY}, York takes =30, Bath takes =45`;

  test("are compared with the amounts beside them, at the costs in the total's formula", async () => {
    const { facts: found, said } = await unaided(workbookOf(PLAN));
    expect(found).toEqual(facts(EXPECTED));
    expect(said).toMatch(/Plan!E2:E3 is taken to be at most Plan!D2:D3/);
  });

  test("join the legs where the same depots receive and send", async () => {
    const sheet = `|Hub|Port|Sent|Supply
Leeds|0|0|=B2+C2|80
Derby|0|0|=B3+C3|70
In|=B2+B3|=C2+C3

|York|Bath|Out
Hub|0|0|=B7+C7
Port|0|0|=B8+C8
Got|=B7+B8|=C7+C8
Demand|30|45
Total|=B2*1+2*C2+3*B3+4*C3+5*B7+6*C7+7*B8+8*C8`;
    expect((await unaided(workbookOf(sheet))).facts).toEqual(
      facts(`Leeds>Hub 1, Leeds>Port 2, Derby>Hub 3, Derby>Port 4, Hub>York 5, Hub>Bath 6, Port>York 7, Port>Bath 8
        ${SUPPLY}, York takes =30, Bath takes =45`),
    );
  });

  test("are not guessed at when they are what is left of an amount", async () => {
    const sheet = PLAN.replace("=B2+C2", "=D2-B2-C2")
      .replace("=B3+C3", "=D3-B3-C3")
      .replace(/\|(80|70)\|(.*?)→/g, "|$1|$2+1→");
    await expect(unaided(workbookOf(sheet))).rejects.toThrow(/Not certain/);
  });
});

test("keeps the tables when their amounts were typed into Solver one by one", async () => {
  const sheet = `${RIMMED}\n\n|York|Bath|Hull\nLeeds|0|0|0|=SUM(B7:D7)\nDerby|0|0|0|=SUM(B8:D8)\n|=B7+B8|=C7+C8|=D7+D8\nTotal|=SUMPRODUCT(B2:D3,B7:D8)`;
  const names = solver("min", "B10", "B7:D8", "E7 <= 80", "E8 <= 70", "B9 >= 30", "C9 >= 45", "D9 >= 60");
  const { setup, facts: found, warnings } = await unaided(workbookOf(sheet, names));
  expect(setup.tables.map(({ kind }) => kind)).toEqual(["grid", "supply", "demand"]);
  expect([found, warnings]).toEqual([facts(`${LANES}, ${SUPPLY}, ${DEMAND.replaceAll("=", ">=")}`), ""]);
});

test("follows a saved model of single sourcing, and not its tables", async () => {
  const sheet = `Cost to serve|York|Bath
Leeds|120|270
Derby|150|135
Volume|30|45

|York|Bath|Load||Capacity
Leeds|1|0|=SUMPRODUCT(B7:C7,B4:C4)|<=|80
Derby|0|1|=SUMPRODUCT(B8:C8,B4:C4)|<=|70
|=B7+B8|=C7+C8
Total|=SUMPRODUCT(B2:C3,B7:C8)`;
  const names = solver("min", "B10", "B7:C8", "D7:D8 <= F7:F8", "B9:C9 = 1", "B7:C8 bin");
  expect((await unaided(workbookOf(sheet, names))).reading).toMatchObject({ ok: true, kind: "linear" });
});

const LIST = "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nLeeds|Hull|9\nDerby|York|5\nDerby|Bath|3\nDerby|Hull|7";

test("takes no amounts from a list of who does what", async () => {
  const sheet = "Time|Mow|Paint\nAnn|9|7\nBen|4|8\n\nAnswer\nAnn|Paint|7\nBen|Mow|4";
  expect((await unaided(workbookOf(sheet))).facts).toContain("Mow takes =1");
});

test("looks past labels that repeat for the names of a model's places", async () => {
  const sheet = `||York|Bath|Sent|Supply
Leeds|Cost|4|6
|Qty|0|0|=C3+D3|80
Derby|Cost|5|3
|Qty|0|0|=C5+D5|70
||=C3+C5|=D3+D5
|Demand|30|45
Total|=SUMPRODUCT(C2:D2,C3:D3)+SUMPRODUCT(C4:D4,C5:D5)`;
  const names = solver("min", "B8", "C3:D3,C5:D5", "E3 <= F3", "E5 <= F5", "C6:D6 = C7:D7");
  expect((await unaided(workbookOf(sheet, names))).facts).toEqual(expect.arrayContaining(facts(SUPPLY)));
});

test.each([
  ["an empty column", "|York|Bath||Hull|Supply\nLeeds|4|6||9|80\nDerby|5|3||7|70\nDemand|30|45||60", TRANSPORT],
  [
    "the name Min",
    "|York|Bath|Min|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60",
    TRANSPORT.replaceAll("Hull", "Min"),
  ],
])("loses no place to %s", async (_, sheet, expected) => {
  expect((await unaided(workbookOf(sheet))).facts).toEqual(facts(expected));
});

test.each(["Max|4|6|9\nBob|5|3|7\nCat|8|2|1", "Bob|5|3|7\nCat|8|2|1\nMax|4|6|9"])(
  "assigns work to Max",
  async (rows) => {
    expect((await unaided(workbookOf(`|Paint|Wire|Tile\n${rows}`))).facts).toContain("Max>Tile 9");
  },
);

test.each([
  ["B1", RIMMED.replace("York", "")],
  ["D1", RIMMED.replace("Hull", "")],
  ["A2", RIMMED.replace("Leeds", "").replace("Demand", "Ripon|8|3|2|70\nDemand")],
  ["A4", RIMMED.replace("Demand", "|8|3|2|70\nDemand")],
])("asks for the name that is missing from %s, and does not drop its place", async (cell, sheet) => {
  expect((await unaided(workbookOf(sheet))).errors).toContain(`${cell} is empty, but a name is needed`);
});

const AMOUNTS = "Plant|Supply\nLeeds|80\nDerby|70\n\nStore|Demand\nYork|30\nBath|45\nHull|60";
const lanesWith = (heading: string, more: (row: number) => string) =>
  LIST.split("\n")
    .map((line, row) => `${line}|${row === 0 ? heading : more(row - 1)}`)
    .join("\n");
const renamed = (text: string, names: Record<string, string>) =>
  text.replace(/[A-Z][a-z]+/g, (name) => names[name] ?? name);
const NUMBERS = { Leeds: "1", Derby: "2", York: "1", Bath: "2", Hull: "3", From: "P", To: "W" };
const REPEATED = lanesWith("Capacity|Demand", (row) => `${row < 3 ? 80 : 70}|${[30, 45, 60][row % 3]}`);
const CODED = lanesWith("Code", (row) => `R${row}`).replace("Cost", "Distance");
const CODES = [0, 1, 2, 3, 4, 5].map((row) => `R${row}|${[8, 12, 18, 10, 6, 14][row]}`);
const UNDERSCORED = { York: "DORM_A", Bath: "DORM_B", Hull: "MED_CENTER" };

test.each([
  ["a capacity that is repeated for each source", REPEATED, TRANSPORT],
  ["numbered places under unknown headings", renamed(REPEATED, NUMBERS), renamed(TRANSPORT, NUMBERS)],
  [
    "single letters as headings",
    "i|j|c|u||Node|Supply/Demand\nLeeds|Hub|2|50||Leeds|30\nHub|York|3|20||Hub|0\nLeeds|York|9|15||York|-30",
    "Leeds>Hub 2 max 50, Hub>York 3 max 20, Leeds>York 9 max 15, Leeds gives <=30, York takes =30",
  ],
  [
    "costs on another sheet, under the lanes' codes",
    { Lanes: CODED, Rates: `Code|Cost\n${CODES.join("\n")}`, Amounts: AMOUNTS },
    `Leeds>York 8, Leeds>Bath 12, Leeds>Hull 18, Derby>York 10, Derby>Bath 6, Derby>Hull 14, ${SUPPLY}, ${DEMAND}`,
  ],
  [
    "names with underscores",
    { Lanes: renamed(LIST, UNDERSCORED) + "\nDerby|LIBRARY|2", Amounts: renamed(AMOUNTS, UNDERSCORED) + "\nLIBRARY|5" },
    `${renamed(TRANSPORT, UNDERSCORED)}, Derby>LIBRARY 2, LIBRARY takes =5`,
  ],
  [
    "capacities beside costs whose demand has an unknown heading",
    `Cost${RIMMED.replace("Demand|30|45|60", "Offtake|300|450|600")}\n\nCapacity|York|Bath|Hull\nLeeds|1|2|3\nDerby|4|5|6`,
    `Leeds>York 4 max 1, Leeds>Bath 6 max 2, Leeds>Hull 9 max 3, Derby>York 5 max 4, Derby>Bath 3 max 5, Derby>Hull 7 max 6
     ${SUPPLY}, York takes =300, Bath takes =450, Hull takes =600`,
  ],
  [
    "two legs whose stores have only a minimum",
    "|Hub|Port|Capacity\nLeeds|1|2|80\nDerby|3|4|70\n\n\n|York|Bath\nHub|5|6\nPort|7|8\nMin. required|30|45",
    `Leeds>Hub 1, Leeds>Port 2, Derby>Hub 3, Derby>Port 4, Hub>York 5, Hub>Bath 6, Port>York 7, Port>Bath 8
     ${SUPPLY}, York takes >=30, Bath takes >=45`,
  ],
])("finds the problem in %s", async (_, sheets, expected) => {
  const { facts: found, errors } = await unaided(workbookOf(sheets));
  expect([errors, found]).toEqual(["", facts(expected)]);
});

test("asks before using distances, when the costs stand under the lanes' codes in another order", async () => {
  const sheets = { Lanes: CODED, Rates: `Code|Cost\n${CODES.toReversed().join("\n")}`, Amounts: AMOUNTS };
  await expect(unaided(workbookOf(sheets))).rejects.toThrow(/“Cost” in Rates!B2:B7 is given by the lanes' codes/);
});

test("names the total of a saved model that is not linear, and does not read its tables instead", async () => {
  const sheet = `|York|Bath\nLeeds|4|6\nDerby|5|3\n\n|York|Bath|Open\nLeeds|1|1|1\nDerby|0|0|0\n|=B6+B7|=C6+C7|=D6+D7
|=B6-D6|=C6-D6\n|=B7-D7|=C7-D7\nTotal|=SUMPRODUCT(B2:C3,B6:C7)+MAX(D6:D7)`.replace("|York|Bath|Open", "|Y|B|Open");
  const names = solver("min", "B11", "B6:D7", "B8:C8 = 1", "B9:C10 <= 0", "D8 <= 1", "D6:D7 bin");
  expect((await unaided(workbookOf(sheet, names))).errors).toMatch(/Plan!B11/);
});

test.each([
  [
    "a list whose first column is the end that receives",
    {
      Lanes: LIST.replace(/(\w+)\|(\w+)\|/g, "$2|$1|").replace("To|From", "FCID|WHID"),
      Amounts: AMOUNTS.replace("Supply", "WHSupply").replace("Demand", "FCDemand"),
    },
    TRANSPORT,
  ],
  [
    "pounds in the headings",
    `|York|Bath|Hull\nLeeds|4|6|9\nDerby|5|3|7\n\n${AMOUNTS.replace(/Supply|Demand/g, "$& (lb)")}`,
    TRANSPORT,
  ],
  [
    "a title that names the start and the end",
    "Shortest route from A to C\n\nkm|A|B|C\nA|0|2|9\nB|∞|0|3\nC|∞|∞|0",
    "A>B 2, A>C 9, B>C 3, A gives <=Infinity, C takes =1",
  ],
  [
    "a grid of capacities alone, where an empty cell is no lane",
    "Maximum flow from S to T\n\n|S|A|T\nS||5|\nA|||3\nT",
    "maximize, S>A 0 max 5, A>T 1 max 3, S gives <=Infinity, T takes <=Infinity",
  ],
  [
    "stores with a surplus or a deficit",
    "Store|Surplus|Deficit||Cost|York|Bath|Hull\nYork|40|||York|-|4|5\nBath||30||Bath|4|-|2\nHull||10||Hull|5|2|-",
    "York>Bath 4, York>Hull 5, Bath>York 4, Bath>Hull 2, Hull>York 5, Hull>Bath 2, York gives <=40, Bath takes =30, Hull takes =10",
  ],
  [
    "numbered jobs whose times differ widely",
    "|Job 1|Job 2\nAnn|1|900\nBob|2|700",
    "Ann>Job 1 1, Ann>Job 2 900, Bob>Job 1 2, Bob>Job 2 700, Ann gives <=1, Bob gives <=1, Job 1 takes =1, Job 2 takes =1",
  ],
])("makes sense of %s", async (_, sheets, expected) => {
  const { facts: found, errors } = await unaided(workbookOf(sheets));
  expect([errors, found]).toEqual(["", facts(expected)]);
});

test("names each block of lanes by its title", async () => {
  const block = (name: string, top: number, york: number, bath: number, supply: number) =>
    `${name}|Cost|Units\nYork|${york}|0\nBath|${bath}|0\n|Shipped|=C${top}+C${top + 1}|${supply}`;
  const sheet = `${block("Leeds", 2, 4, 6, 80)}\n\n${block("Derby", 7, 5, 3, 70)}\n\nStore|Received|Demand\nYork|=C2+C7|30\nBath|=C3+C8|45
Total|=SUMPRODUCT(B2:B3,C2:C3)+SUMPRODUCT(B7:B8,C7:C8)`;
  const names = solver("min", "B14", "C2:C3,C7:C8", "C4 <= D4", "C9 <= D9", "B12:B13 = C12:C13");
  expect((await unaided(workbookOf(sheet, names))).facts).toEqual(expect.arrayContaining(facts(SUPPLY)));
});

test("takes a sales region for a place, and not for sales to maximise", async () => {
  expect((await unaided(workbookOf(`Sales region${RIMMED}`))).facts).toEqual(facts(TRANSPORT));
});

test("says which way goods are taken to run from the top of a grid, unless a heading does", async () => {
  const sheet = "Miles|North|South|Pupils\nTract 1|4|6|30\nTract 2|5|3|45\nCapacity|80|70";
  expect((await unaided(workbookOf(sheet))).said).toMatch(/taken to go from North and South to Tract 1 and Tract 2/);
  expect((await unaided(workbookOf(sheet.replace("Pupils", "Demand")))).said).not.toMatch(/which way/);
});
