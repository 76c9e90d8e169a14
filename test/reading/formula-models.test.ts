import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { decisionBlocks, locate } from "../../src/reading/origins";
import { solved } from "../workflow/models/linear/solving";
import { facts, range, readWith, rowsOf, solver, unaided, workbookOf } from "./sheets";

const MODEL = `
Cost|York|Bath
Leeds|4|6
Derby|5|3

Ship|York|Bath|Sent||Supply
Leeds|30|0|=SUM(B6:C6)|<=|80
Derby|0|45|=SUM(B7:C7)|<=|70
Received|=SUM(B6:B7)|=SUM(C6:C7)
|>=|>=
Demand|30|45

Total cost|=SUMPRODUCT(B2:C3,B6:C7)`;
const LIMITS = ["D6:D7 <= F6:F7", "B8:C8 >= B10:C10"];
const AMOUNTS = "Leeds gives <=80, Derby gives <=70, York takes >=30, Bath takes >=45";
const LANES = "Leeds>York 4, Leeds>Bath 6, Derby>York 5, Derby>Bath 3";
const saved = (...more: string[]) => solver("min", "B12", "B6:C7", ...LIMITS, ...more);

test("keeps the plain tables when Solver agrees with them, and gives the plan back in the user's grid", async () => {
  const { reading, setup, said, facts: found } = await unaided(workbookOf(MODEL, saved("B6:C7 int", "B6:C7 >= 0")));
  expect(setup.tables.map(({ kind }) => kind)).toEqual(["grid", "supply", "demand"]);
  expect(found).toEqual(facts(`${LANES}, ${AMOUNTS}`));
  expect(said).toBe("");
  if (!reading.ok) throw new Error(said);
  expect(decisionBlocks(reading.origins, reading.oldPlan!)).toEqual([
    {
      range: range("B6:C7"),
      values: [
        [30, 0],
        [0, 45],
      ],
    },
  ]);
  expect(locate(reading.origins, { kind: "lane", index: 2, field: "cost" })).toEqual(range("B3"));
  expect(locate(reading.origins, { kind: "place", index: 3, field: "amount" })).toEqual(range("C10"));
});

const NETWORK = "Leeds>Hub 1, Leeds>York 9, Hub>York 3, Hub>Bath 4";
const BY_SUMIF = (balance: string, sign: string, [leeds, york, bath]: number[]) => `
From|To|Ship|Cost||Node|Net||Amount
Leeds|Hub|0|1||Leeds|${balance.replaceAll("#", "2")}|${sign}|${leeds}
Leeds|York|0|9||Hub|${balance.replaceAll("#", "3")}|${sign}|0
Hub|York|0|3||York|${balance.replaceAll("#", "4")}|${sign}|${york}
Hub|Bath|0|4||Bath|${balance.replaceAll("#", "5")}|${sign}|${bath}

Total|=SUMPRODUCT(C2:C5,D2:D5)`;

test.each([
  [
    "pinned and bounded cells",
    MODEL,
    saved("C6 = 0", "B7 >= 5", "B6:B7 <= 20"),
    `Leeds>York 4 max 20, Derby>York 5 max 20 min 5, Derby>Bath 3, ${AMOUNTS}`,
  ],
  ["Solver's direction", MODEL, solver("max", "B12", "B6:C7", ...LIMITS), `maximize, ${LANES}, ${AMOUNTS}`],
  [
    "a rate in the total",
    MODEL.replace("=SUMPRODUCT(B2:C3,B6:C7)", "=SUMPRODUCT(B2:C3,B6:C7)*D12|Rate|0.1"),
    saved(),
    `Leeds>York 0.4, Leeds>Bath 0.6, Derby>York 0.5, Derby>Bath 0.3, ${AMOUNTS}`,
  ],
  [
    "profit from prices less costs, with no Solver model",
    `${MODEL}\nPrice|10|20\nRevenue|=SUMPRODUCT(B13:C13,B8:C8)\nProfit|=B14-B12`.replace(">=|>=", "<=|<="),
    {},
    `maximize, Leeds>York 6, Leeds>Bath 14, Derby>York 5, Derby>Bath 17, ${AMOUNTS.replaceAll(">=", "<=")}`,
  ],
  [
    "named ranges",
    MODEL.replace("B2:C3,B6:C7", "UnitCost,Shipped"),
    { ...saved("C6 = 0"), UnitCost: "Plan!$B$2:$C$3", Shipped: "Plan!$B$6:$C$7" },
    `Leeds>York 4, Derby>York 5, Derby>Bath 3, ${AMOUNTS}`,
  ],
  [
    "outflow less inflow",
    BY_SUMIF("=SUMIF(A:A,F#,C:C)-SUMIF(B:B,F#,C:C)", "=", [75, -30, -45]),
    solver("min", "B7", "C2:C5", "G2:G5 = I2:I5", "C2 <= 60"),
    `${NETWORK.replace("Hub 1", "Hub 1 max 60")}, Leeds gives =75, York takes =30, Bath takes =45`,
  ],
  [
    "inflow less outflow",
    BY_SUMIF("=SUMIF($B$2:$B$5,F#,$C$2:$C$5)-SUMIF($A$2:$A$5,F#,$C$2:$C$5)", ">=", [-80, 30, 45]),
    solver("min", "B7", "C2:C5", "G2:G5 >= I2:I5"),
    `${NETWORK}, Leeds gives <=80, York takes >=30, Bath takes >=45`,
  ],
  [
    "the most that can flow",
    "From|To|Ship||Capacity||Node|Net\nA|B|0|<=|5||A|=C2+C3\nA|C|0|<=|7||B|=C4-C2|=|0\nB|D|0|<=|6||C|=C5-C3|=|0\nC|D|0|<=|2",
    solver("max", "H2", "C2:C5", "C2:C5 <= E2:E5", "H3:H4 = J3:J4"),
    "maximize, A>B 1 max 5, A>C 1 max 7, B>D 0 max 6, C>D 0 max 2, A gives <=Infinity, D takes <=Infinity",
  ],
  [
    "a table of coefficients",
    "|X11|X12|X21|X22\nValue|0|0|0|0\nCost|4|6|5|3|=SUMPRODUCT(B2:E2,B3:E3)\nLeeds|1|1|||=SUMPRODUCT(B2:E2,B4:E4)|<=|80\nDerby|||1|1|=SUMPRODUCT(B2:E2,B5:E5)|<=|70\nYork|1||1||=SUMPRODUCT(B2:E2,B6:E6)|>=|30\nBath||1||1|=SUMPRODUCT(B2:E2,B7:E7)|>=|45",
    {},
    `${LANES}, ${AMOUNTS}`,
  ],
  [
    "two legs with a limit on each depot",
    "|Hub|Port||||York|Bath\nLeeds|1|2|||Hub|5|6\nDerby|3|4|||Port|7|8\n\n|Hub|Port||||York|Bath\nLeeds|0|0|=B6+C6|80|Hub|0|0|=G6+H6\nDerby|0|0|=B7+C7|70|Port|0|0|=G7+H7\n|=B6+B7|=C6+C7||||=G6+G7|=H6+H7\n|50|60||||30|45\n=SUMPRODUCT(B2:C3,B6:C7)+SUMPRODUCT(G2:H3,G6:H7)",
    solver(
      "min",
      "A10",
      "B6:C7,G6:H7",
      "D6:D7 <= E6:E7",
      "B8:C8 = I6:I7",
      "B8:C8 <= B9:C9",
      "G8:H8 = G9:H9",
      "B6 <= 40",
    ),
    "Leeds>Hub 1 max 40, Leeds>Port 2, Derby>Hub 3, Derby>Port 4, Hub>York 5, Hub>Bath 6, Port>York 7, Port>Bath 8, Leeds gives <=80, Derby gives <=70, Hub passes <=50, Port passes <=60, York takes =30, Bath takes =45",
  ],
])("follows %s", async (_, sheet, names, expected) => {
  const result = await unaided(workbookOf(sheet, names));
  expect(result.errors).toBe("");
  expect(result.facts).toEqual(facts(expected));
});

test.each([
  [
    "a constraint that Solver was never given",
    MODEL,
    solver("min", "B12", "B6:C7", LIMITS[1]),
    /E6:E7 that the saved Solver model lacks/,
  ],
  ["dead references", MODEL, { ...saved("#REF! <= F6:F7"), solver_adj: "Plan!#REF!" }, /cells that have been deleted/],
  [
    "a sign that differs from the sheet's",
    MODEL.replace(">=|>=", "=|="),
    saved(),
    /B9 shows “=”, but the saved Solver model has “>=”/,
  ],
  [
    "a total that misses a row",
    MODEL.replace("B2:C3,B6:C7", "B2:C2,B6:C6"),
    saved(),
    /B12 leaves out some of the costs/,
  ],
])("survives %s, and says so", async (_, sheet, names, warning) => {
  const result = await unaided(workbookOf(sheet, names));
  expect(result.facts).toEqual(facts(`${LANES}, ${AMOUNTS}`));
  expect(result.warnings).toMatch(warning);
});

test.each([
  ["a side constraint", `${MODEL}\nMix|=2*B6+3*C7|<=|150`, saved("B13 <= D13"), 277.5],
  [
    "fixed charges",
    `${MODEL.replace("|80", "|=D13*B13").replace("|70", "|=D14*B14").replace("B6:C7)", "B6:C7)+SUMPRODUCT(B13:B14,C13:C14)")}\nLeeds|0|500|80\nDerby|0|600|70`,
    solver("min", "B12", "B6:C7,B13:B14", ...LIMITS, "B13:B14 bin"),
    890,
  ],
  ["shipments that count unequally", MODEL.replace("SUM(B7:C7)", "4*B7+2*C7"), saved(), 285],
  ["whole shipments of amounts that are not whole", MODEL.replace("Demand|30", "Demand|30.5"), saved("B6:C7 int"), 259],
])("does not take a grid with %s for a flow", async (_, sheet, names, objective) => {
  expect(await solved(workbookOf(sheet, names))).toMatchObject({ kind: "linear", objective, said: "" });
});

test("names each saved constraint that a set-up of tables does not ensure", async () => {
  const { setup } = await unaided(workbookOf(MODEL, saved()));
  const { warnings } = await readWith(workbookOf(MODEL, saved("D7 <= 45", "D6 <= 90", "B6 <= 80")), setup);
  expect(warnings.match(/constraint on \S+/g)).toEqual(["constraint on Plan!D7,"]);
});

test("takes the answer typed beside a largest flow for no limit on it", async () => {
  const sheet =
    "From|To|Ship||Capacity||Node|Net\nA|B|0|<=|5||A|=C2+C3|=|3\nA|C|0|<=|7||B|=C4-C2|=|0\nB|D|0|<=|6||C|=C5-C3|=|0\nC|D|0|<=|2||D|=-C4-C5|=|-3";
  const names = solver("max", "H2", "C2:C5", "C2:C5 <= E2:E5", "H3:H4 = J3:J4");
  for (const one of [sheet, sheet.replace("|=|3", "|=|=H2").replace("|=|-3", "|=|=H5")])
    expect(await solved(workbookOf(one, names))).toMatchObject({
      objective: 7,
      said: expect.not.stringMatching(/lacks/),
    });
});

test("takes the saved model, where its sheet holds another problem too", async () => {
  const sheet = `${MODEL}\n\n\nCost|Hull|Ely|Supply\nRipon|1|2|9\nTruro|3|1|9\nDemand|5|6`;
  expect((await unaided(workbookOf(sheet, saved()))).facts).toEqual(facts(`${LANES}, ${AMOUNTS}`));
});

test("counts the part of the total that no plan changes", async () => {
  const { reading } = await unaided(
    workbookOf(MODEL.replace("=SUMPRODUCT", "=900-SUMPRODUCT"), solver("max", "B12", "B6:C7", ...LIMITS)),
  );
  expect(reading.ok && [reading.problem.constant, ...reading.problem.lanes.cost]).toEqual([900, -4, -6, -5, -3]);
});

test("says when the user's total counts other costs than the plan does", async () => {
  const sheet = MODEL.replace(/[<>]=|=SUM\(.*?\)/g, "").replace("B6:C7)", "B6:C7)*2");
  expect((await unaided(workbookOf(sheet))).warnings).toMatch(
    /B12 counts 8.00 for each unit in Plan!B6, but the plan counts 4.00/,
  );
});

test("follows the columns of an Excel table", async () => {
  const sheet = BY_SUMIF(
    "=SUMIFS(Lanes[Ship],Lanes[From],F#)-SUMIFS(Lanes[Ship],Lanes[To],F#)",
    "=",
    [75, -30, -45],
  ).replace("C2:C5,D2:D5", "Lanes[Ship],Lanes[Cost]*2");
  const result = await unaided(
    workbookOf(sheet, {}, [{ name: "Lanes", range: range("A1:D5"), hasHeaderRow: true, hasTotalRow: false }]),
  );
  expect(result.facts).toEqual(
    facts("Leeds>Hub 2, Leeds>York 18, Hub>York 6, Hub>Bath 8, Leeds gives =75, York takes =30, Bath takes =45"),
  );
});

test("closes an empty cost in a grid, unless the saved plan relies on its being 0", async () => {
  const pinned = saved("B7 <= 9");
  expect((await unaided(workbookOf(MODEL.replace("4|6", "4|"), pinned))).facts).not.toContain("Leeds>Bath 0");
  const relied = await unaided(workbookOf(MODEL.replace("4|6", "|6"), pinned));
  expect(relied.facts).toContain("Leeds>York 0");
  expect(relied.warnings).toMatch(/a missing cost counts as 0: Plan!B2/);
});

const UNSIGNED = MODEL.replace(/[<>]=/g, "");

test.each([
  [
    "limits written as what is left over",
    `${UNSIGNED}\nSpare|=F6-D6|=F7-D7\nUnmet|=B10-B8|=C10-C8`,
    solver("min", "B12", "B6:C7", "B13:C13 >= 0", "B14:C14 = 0"),
  ],
  ["a pin on a lane that is closed anyway", MODEL.replace("4|6", "4|-"), saved("C6 = 0")],
  ["a limit on the grand total that the demands ensure", `${MODEL}\nAll|=SUM(B6:C7)`, saved("B13 >= 75")],
  ["a total that is rounded to pence", MODEL.replace(/=(SUMPRODUCT.*)/, "=ROUND($1,2)"), saved("B6 <= 20")],
])("has nothing to say about %s", async (_, sheet, names) => {
  expect((await unaided(workbookOf(sheet, names))).warnings).toBe("");
});

test("keeps a limit on the grand total that asks for more than the demands", async () => {
  const { facts: found, warnings } = await unaided(workbookOf(`${MODEL}\nAll|=SUM(B6:C7)`, saved("B13 >= 76")));
  expect(`${found.join()} ${warnings}`).toMatch(/76|constraint on Plan!B13/);
});

test("passes over a Solver model left behind by an earlier use of the sheet", async () => {
  const { facts: found, said } = await unaided(workbookOf(UNSIGNED, solver("max", "H9", "B2:C2", "H2:H3 <= J2:J3")));
  expect(found).toEqual(facts(`${LANES}, ${AMOUNTS.replaceAll(">=", "=")}`));
  expect(said).toMatch(/is not used, as its objective cell holds no formula/);
});

test("reads a charge on demand less deliveries as a penalty", async () => {
  const sheet = `${UNSIGNED.replace("B6:C7)", "B6:C7)+SUMPRODUCT(B13:C13,B14:C14)")}\nCharge|90.1|80\nShort|=B10-B8|=C10-C8`;
  const { facts: found, reading } = await unaided(
    workbookOf(sheet, solver("min", "B12", "B6:C7", LIMITS[0], "B8:C8 <= B10:C10", "B6 <= 20")),
  );
  expect(found).toEqual(
    facts(`${LANES.replace("4", "4 max 20")}, Leeds gives <=80, Derby gives <=70
      York takes =30 penalty 90.1, Bath takes =45 penalty 80`),
  );
  expect(reading.ok && reading.problem.constant).toBeUndefined();
});

test("says when a price cannot count all that an amount does to the total", async () => {
  const { warnings } = await unaided(workbookOf(MODEL.replace("B6:C7)", "B6:C7)+2*F6"), saved("B6 <= 20")));
  expect(warnings).toMatch(/also depends directly on Plan!F6/);
});

test("warns when Solver was left maximising a cost", async () => {
  const { warnings } = await unaided(workbookOf(MODEL, solver("max", "B12", "B6:C7", ...LIMITS)));
  expect(warnings).toMatch(/makes “Total cost” in Plan!B12 as large as possible/);
});

test("names the places of a grid that Solver was given in pieces", async () => {
  const names = solver("min", "B12", "B6,B7:C7", ...LIMITS, "B6 <= 20");
  expect((await unaided(workbookOf(MODEL, names))).facts).toEqual(
    facts(`Leeds>York 4 max 20, Derby>York 5, Derby>Bath 3, ${AMOUNTS}`),
  );
});

test("takes a cost for each row and their sum as one total", async () => {
  const sheet = MODEL.replace("|80", "|80|=SUMPRODUCT(B2:C2,B6:C6)")
    .replace("|70", "|70|=SUMPRODUCT(B3:C3,B7:C7)")
    .replace(/Total cost.*/, "||||||=SUM(G6:G7)");
  const { facts: found, warnings } = await unaided(workbookOf(sheet));
  expect([found, warnings]).toEqual([facts(`${LANES}, ${AMOUNTS}`), ""]);
});

test("asks when the sheet's limits are in hours and not in units", async () => {
  const sheet = `${MODEL.replace("SUM(B6:C6)", "SUMPRODUCT(B6:C6,B14:C14)").replace("SUM(B7:C7)", "SUMPRODUCT(B7:C7,B15:C15)")}\n\n|2|3\n|7|5`;
  await expect(unaided(workbookOf(sheet))).rejects.toThrow(/make a model that is more than a flow/);
});

test("takes changing cells from each of Frontline's blocks", async () => {
  const names = { ...saved("C7 <= 40"), solver_adj: "Plan!B6:C6", solver_adj1: "Plan!B7:C7" };
  expect((await unaided(workbookOf(MODEL, names))).facts).toEqual(facts(`${LANES} max 40, ${AMOUNTS}`));
});

test("follows whole columns on a sheet where Solver for the web left cells in the far corner", async () => {
  const workbook = workbookOf(
    BY_SUMIF("=SUMIF(A:A,F#,C:C)-SUMIF(B:B,F#,C:C)", "=", [75, -30, -45]),
    solver("min", "B7", "C2:C5", "G2:G5 = I2:I5", "C2 <= 60"),
  );
  await workbook.writeValues("Plan", [{ row: 1_048_549, column: 16_383, values: [[0.000001], [1], [2]] }]);
  const { facts: found, warnings } = await unaided(workbook);
  expect(found).toContain("Leeds>Hub 1 max 60");
  expect(warnings).toBe("");
});

describe("the same numbers on two sheets", () => {
  const scoped = (sheet: string, ...more: string[]) =>
    Object.entries(saved(...more)).map(([name, formula]) => ({
      name,
      sheet,
      hidden: true,
      formula: `=${formula.replaceAll("Plan", sheet)}`,
    }));
  const twice = (first: string, names: ReturnType<typeof scoped>) =>
    new MemoryWorkbook({
      sheets: [first, MODEL].map((text, at) => ({ name: `Part${at}`, rows: rowsOf(text) })),
      names,
    });

  test("are one problem if the first is only the data", async () => {
    const data = "|York|Bath|Supply\nLeeds|4|6|80\nDerby|5|3|70\nDemand|30|45";
    expect((await unaided(twice(data, scoped("Part1")))).facts).toEqual(facts(`${LANES}, ${AMOUNTS}`));
  });

  test("are one problem if their Solver models are the same", async () => {
    const names = ["Part0", "Part1"].flatMap((sheet) => scoped(sheet, "B6 <= 20"));
    expect((await unaided(twice(MODEL, names))).facts).toContain("Leeds>York 4 max 20");
  });

  test("are two if one model has a further limit", async () => {
    const names = [...scoped("Part0", "B6 <= 20"), ...scoped("Part1")];
    await expect(unaided(twice(MODEL, names))).rejects.toThrow(/more than one problem/);
  });
});

test("sends from the rows of a grid headed From/To, whichever side has the capacities", async () => {
  const sheet = `${UNSIGNED.replace("Ship|", "From/To|").replace("Supply", "Must go").replace("Received", "").replace("Demand", "Least")}\nCapacity|90|95`;
  const names = solver("min", "B12", "B6:C7", "D6:D7 = F6:F7", LIMITS[1], "B8:C8 <= B13:C13");
  expect((await unaided(workbookOf(sheet, names))).facts).toEqual(
    facts(`${LANES}, Leeds gives =80, Derby gives =70, York takes <=90 min 30, Bath takes <=95 min 45`),
  );
});

test("takes negative numbers under Supply as demands, however many they are", async () => {
  const stores = ["York|-1||||=-B2|-30", "Bath||-1|||=-C2|-45", "Hull|||-1||=-D2|-5", "Ely||||-1|=-E2|-10"];
  const sheet = `|X1|X2|X3|X4\nValue|0|0|0|0\nCost|4|6|7|8|=SUMPRODUCT(B2:E2,B3:E3)\n\n||||||Supply\nLeeds|1|1|1|1|=SUM(B2:E2)|90\n${stores.join("\n")}`;
  expect((await unaided(workbookOf(sheet, solver("min", "F3", "B2:E2", "F6:F10 = G6:G10")))).facts).toEqual(
    facts(`Leeds>York 4, Leeds>Bath 6, Leeds>Hull 7, Leeds>Ely 8
      Leeds gives =90, York takes =30, Bath takes =45, Hull takes =5, Ely takes =10`),
  );
});

test("keeps to capacities that the sheet lists without a sign", async () => {
  const capacities = ["Capacity", 60, 70, 80, 90];
  const sheet = BY_SUMIF("=SUMIF(A:A,G#,C:C)-SUMIF(B:B,G#,C:C)", "=", [75, -30, -45])
    .trim()
    .split("\n")
    .map((line, row) => line.replace("||", `|${capacities[row]}||`))
    .join("\n");
  expect((await unaided(workbookOf(sheet))).facts).toEqual(
    expect.arrayContaining(["Leeds>Hub 1 max 60", "Hub>Bath 4 max 90"]),
  );
});
