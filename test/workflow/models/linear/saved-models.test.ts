import { MemoryWorkbook } from "../../../../src/hosts/file/memory-workbook";
import { solverAlone } from "../../../../src/reading/formulas/solver-setup";
import { createWording } from "../../../../src/text/wording";
import { finish } from "../../../../src/workbook/pace";
import { solveModel } from "../../../../src/workflow/models/engines";
import { DEFAULT_OPTIONS } from "../../../../src/workflow/storage/options";
import { range, solver, workbookOf } from "../../../reading/sheets";
import { services, solved, WYNDOR } from "./solving";

const saved = (...more) => solver("max", "B8", "B2:C2", "D4:D6 <= F4:F6", ...more);
const wyndor = (names = saved(), sheet = WYNDOR) => solved(workbookOf(sheet, names));
const HALVES = WYNDOR.replace("|12", "|11");

test("answers in the sheet's own labels, with the textbook's prices and ranges", async () => {
  const { objective, decisions, limits, verdict, warnings, ignored } = await wyndor();
  expect([objective, verdict, warnings, ignored]).toEqual([36, "Proven: no plan gives a higher total.", [], []]);
  expect(decisions).toMatchObject([
    { cell: "Plan!B2", name: "Make, Doors", value: 2, reducedCost: 0, allowableIncrease: 4.5, allowableDecrease: 3 },
    { cell: "Plan!C2", name: "Make, Windows", value: 6, reducedCost: 0, allowableIncrease: null, allowableDecrease: 3 },
  ]);
  expect(limits).toMatchObject([
    {
      cell: "Plan!D4",
      name: "Plant 1, Used",
      value: 2,
      limit: 4,
      shadowPrice: 0,
      allowableIncrease: null,
      allowableDecrease: 2,
    },
    {
      cell: "Plan!D5",
      binding: true,
      shadowPrice: 1.5,
      oneMore: 1.5,
      oneLess: -1.5,
      allowableIncrease: 6,
      allowableDecrease: 6,
    },
    { cell: "Plan!D6", binding: true, shadowPrice: 1, allowableIncrease: 6, allowableDecrease: 6 },
  ]);
});

test.each([
  ["fractions", saved(), HALVES, 34.5],
  ["whole numbers", saved("B2:C2 int"), HALVES, 31],
  ["a whole formula", saved("D5 int"), WYNDOR.replace("|12", "|11.5"), 34.5],
  ["yes-or-no cells", saved("B2:C2 int", "C2 bin"), WYNDOR, 17],
  [
    "a SUMIF over yes-or-no cells",
    saved("B2:C2 bin"),
    WYNDOR.replace(/=SUMPRODUCT\(B3.*/, "=SUMIF(B2:C2,1,B3:C3)+4*COUNTIF(B2:C2,0)"),
    9,
  ],
  ["a value to reach", { ...saved(), solver_typ: "3", solver_val: "20" }, WYNDOR, 20],
  ["negatives", { ...saved(), solver_neg: "2" }, WYNDOR.replace("|18", "|6"), 24],
  ["no negatives", saved(), WYNDOR.replace("|18", "|6"), 15],
  ["a negative floor of its own", saved("B2 >= -1"), WYNDOR.replace("|18", "|6"), 19.5],
  ["blocks that overlap", { ...saved(), solver_adj: "Plan!B2:C2,Plan!C2" }, WYNDOR, 36],
  ["a formula as a limit", saved("C2 <= F4/2+1"), WYNDOR, 27],
  ["a changing cell as a limit", saved("C2 <= B2"), WYNDOR, 28.8],
  ["an empty limit, which is 0", saved("B2 <= H1"), WYNDOR, 30],
  ["“unlimited” as a limit", saved(), WYNDOR.replace("|12", "|unlimited"), 45],
  ["a total that is rounded", saved(), HALVES.replace(/=(SUMPRODUCT\(B3.*)/, "=ROUND($1,0)"), 35],
  ["no total", { ...saved(), solver_opt: "" }, WYNDOR, 0],
  [
    "integers that Solver ignored",
    { ...saved("B2:C2 int"), solver_rlx: "1" },
    HALVES.replace("Make|0", "Make|2.3"),
    34.5,
  ],
])("solves a model with %s", async (_, names, sheet, objective) => {
  expect(await wyndor(names, sheet)).toMatchObject({ kind: "linear", status: "optimal", objective, ignored: [] });
});

test("follows names, and formulas on other sheets", async () => {
  const sheets = { Plan: WYNDOR, Money: "Tax|0.5\nNet|=Gross*(1-B1)" };
  const names = {
    ...saved(),
    solver_opt: "Money!B2",
    Gross: "Plan!$B$8",
    Hours: "Plan!$F$4:$F$6",
    solver_rhs1: "Hours",
  };
  expect((await solved(workbookOf(sheets, names))).objective).toBe(18);
});

test("finds the model of OpenSolver for Google Sheets", async () => {
  const kept = ["=ModelSheet=Plan!A:Z", ...Object.entries(saved()).map(([name, formula]) => `=${name}=${formula}`)];
  expect((await solved(workbookOf({ Plan: WYNDOR, __OpenSolver__: kept.join("\n") }))).objective).toBe(36);
});

test("keeps to every one of 2,500 constraints, on a sheet of 50,000 cells", async () => {
  const count = 2500;
  const rows = Array.from({ length: count }, (_, row) => [
    0,
    { formula: `=2*A${row + 1}`, value: 0 },
    ...Array(18).fill(row),
  ]);
  rows[0].push({ formula: `=SUM(A1:A${count})`, value: 0 });
  const names = solver("max", "U1", `A1:A${count}`, ...rows.map((_, row) => `B${row + 1} <= C${row + 1}`));
  const workbook = new MemoryWorkbook({
    sheets: [{ name: "Plan", rows }],
    names: Object.entries(names).map(([name, formula]) => ({
      name,
      formula: `=${formula}`,
      sheet: "Plan",
      hidden: true,
    })),
  });
  const { objective, limits } = await solved(workbook);
  expect([objective, limits.length]).toEqual([(count * (count - 1)) / 4, count]);
});

test("carries a long balance that loses a tenth each week", async () => {
  const weeks = 300;
  const rows = Array.from(
    { length: weeks },
    (_, week) => `0|9|=${week ? `0.9*C${week}+` : ""}A${week + 1}-B${week + 1}`,
  );
  const names = solver("min", `A${weeks + 1}`, `A1:A${weeks}`, `C1:C${weeks} >= 10`);
  const { objective, reading } = await solved(workbookOf(`${rows.join("\n")}\n=SUM(A1:A${weeks})`, names));
  expect(objective).toBeCloseTo(19 + 10 * (weeks - 1), 6);
  expect(reading.model.rows.variable.length).toBeLessThan(10 * weeks);
});

test.each([
  [
    "a product of changing cells",
    saved(),
    WYNDOR.replace("=SUMPRODUCT(B6:C6,B2:C2)", "=3+B2*C2"),
    /In Plan!D6, B2\*C2 is not linear/,
  ],
  [
    "rounding in a limit",
    saved(),
    WYNDOR.replace("=SUMPRODUCT(B6:C6,B2:C2)", "=ROUND(B2+C2,2)"),
    /ROUND\(B2\+C2,2\) is not linear/,
  ],
  [
    "a spill that only its first cell shows",
    saved("H4:H5 <= 9"),
    WYNDOR.replace("|4", "|4||=FILTER(D4:D6,F4:F6<13)").replace("|12", "|12||0"),
    /cannot follow FILTER/,
  ],
  ["all different", { ...saved("B2:C2 int"), solver_rel2: "6" }, WYNDOR, /Plan!B2:C2 be all different/],
  ["a word for a limit", saved(), WYNDOR.replace("|12", "|soon"), /Plan!F5 holds “soon”/],
  ["a mark for a minimum", saved("B2 >= B9"), `${WYNDOR}\nLeast|xx`, /Plan!B9 holds “xx”/],
  ["too many changing cells", { ...saved(), solver_adj: "Plan!B2:C2,Plan!K:L" }, WYNDOR, /follows up to 250,000/],
])("refuses %s", async (_, names, sheet, message) => {
  expect(await wyndor(names, sheet)).toMatchObject({ status: "refused", said: expect.stringMatching(message) });
});

test("keeps to a limit that only the sheet shows, until asked to follow Solver alone", async () => {
  const workbook = workbookOf(WYNDOR, solver("max", "B8", "B2:C2", "D6 <= F6", "D4 <= F4"));
  const { objective, findings, setup, limits } = await solved(workbook);
  expect([objective, findings, limits.length]).toMatchObject([36, [{ departsFromSolver: true }], 3]);
  expect(await solved(workbook, { setup: await solverAlone(workbook, setup) })).toMatchObject({
    objective: 45,
    said: "",
  });
});

test("lists as ignored a constraint that was deleted, or left out of the set-up", async () => {
  expect((await wyndor(saved("#REF! <= 3"))).ignored).toMatchObject([{ message: expect.stringMatching(/deleted/) }]);
  const workbook = workbookOf(WYNDOR, saved("C2 <= 3"));
  const { setup } = await solved(workbook);
  const fewer = await solved(workbook, { setup: { ...setup, tables: setup.tables.slice(0, -1) } });
  expect([fewer.objective, fewer.ignored]).toMatchObject([36, [{ cell: "Plan!C2" }]]);
});

test("names the limits that conflict, and numbers to type that each let a plan exist", async () => {
  const sheet = `${WYNDOR}\nOrdered|5`;
  const { status, warnings, cures } = await wyndor(saved("B2 >= B9"), sheet);
  expect([status, ...warnings.map(({ message }) => message)]).toEqual([
    "infeasible",
    expect.stringMatching(/These 2 limits cannot all be met/),
    "Plant 1, Used (Plan!D4) must be at most 4.",
    "Make, Doors (Plan!B2) must be at least 5.",
  ]);
  expect(cures).toMatchObject([
    { cell: "Plan!F4", value: 5, shortfall: 0 },
    { cell: "Plan!B9", value: 4, shortfall: 0 },
  ]);
});

test("names the cell that runs away", async () => {
  const { status, warnings } = await wyndor(saved(), WYNDOR.replace("0|2|", "0|0|").replace("3|2|", "3|0|"));
  expect([status, warnings[0]]).toEqual([
    "unbounded",
    { message: "Make, Windows (Plan!C2) can rise without limit.", cell: "Plan!C2" },
  ]);
});

test("keeps a plan that was stopped early, with its gap", async () => {
  const { request } = await wyndor(saved("B2:C2 int"));
  const plan = { values: Float64Array.of(4, 3), objective: 27, bound: 36 };
  const kept = await solveModel({ ...request, resume: { cost: 27, bound: 36, plan } }, services);
  expect(kept.view()).toMatchObject({ status: "approximate", objective: 27, bound: 36 });
  expect(createWording()(kept.view().verdict.text)).toMatch(/within 25% of the best/);
});

test("offers each better plan while it searches", async () => {
  const weights = Array.from({ length: 40 }, (_, item) => 20 + ((item * 37) % 61));
  const sheet = `${weights.map((weight, item) => `0|${weight}|${weight + (item % 7)}`).join("\n")}\n|=SUMPRODUCT(A1:A40,B1:B40)|=SUMPRODUCT(A1:A40,C1:C40)`;
  const { request, objective } = await solved(
    workbookOf(sheet, solver("max", "C41", "A1:A40", "A1:A40 bin", "B41 <= 441")),
  );
  const snapshots = [];
  await solveModel(request, { ...services, report: ({ snapshot }) => snapshots.push(snapshot) });
  const kept = await solveModel({ ...request, resume: snapshots.at(-1) }, services);
  expect(kept.view().objective).toBe(objective);
});

test("shows no plan that the sheet's own formulas would not bear out", async () => {
  const { request } = await wyndor();
  request.reading.model.rows.upper[1] = 14;
  await expect(solveModel(request, services)).rejects.toThrow(/does not agree with the formula in Plan!D5/);
});

test("lays the plan out for the changing cells, each once, and for our sheets", async () => {
  const { answer } = await wyndor({ ...saved(), solver_adj: "Plan!C2,Plan!B2:C2" });
  expect(answer.outputs({ ...DEFAULT_OPTIONS, fillDecisions: true })).toMatchObject([
    { range: range("C2"), values: [[6]] },
    { range: range("B2"), values: [[2]] },
  ]);
  const rowsOn = ({ blocks }) => blocks.flatMap(({ values }) => values);
  expect(rowsOn(answer.planSheet())).toContainEqual(["Plant 2, Used", "Plan!D5", 12, "≤", 12, "Yes", 1.5]);
  expect(rowsOn(finish(answer.sensitivitySheet()))).toContainEqual(["Plant 2, Hours", "Plan!F5", 12, 1.5, 6, -1.5, 6]);
});
