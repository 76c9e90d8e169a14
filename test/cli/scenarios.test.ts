/** Runs the built command as a user does. `npm test` builds it first. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as SheetJS from "@e965/xlsx";
import { bin } from "../../package.json";

/** Each store takes its cheaper plant: 4 × 1 + 3 × 2. */
const PLAN = ",Hull,Ely,Supply\nLuton,1,5,10\nWigan,5,2,10\nDemand,4,3,\n";

let folder: string;
beforeEach(() => (folder = fs.mkdtempSync(path.join(tmpdir(), "lanewise-scenarios-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

function run(rows: string, ...flags: string[]) {
  fs.writeFileSync(path.join(folder, "plan.csv"), PLAN);
  fs.writeFileSync(path.join(folder, "scenarios.csv"), `Scenario,What,From,To,How,Value\n${rows}`);
  const words = [path.join(__dirname, "../..", bin.lanewise), "solve", "plan.csv", "scenarios.csv", "--scenarios"];
  return spawnSync(process.execPath, [...words, ...flags], { cwd: folder, encoding: "utf8" });
}

const ROWS = "Fuel,cost,,,add,10%\nSlump,demand,,,add,-4\nStrike,supply,,,set to,3\n";

test("the JSON has every scenario, and the exit code is the base's", () => {
  const { status, stdout } = run(ROWS, "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    objective: 10,
    scenarios: [
      { name: "Fuel", status: "optimal", objective: 11, changePercent: 10 },
      { name: "Slump", status: "failed", objective: null, error: expect.stringContaining("!F3") },
      { name: "Strike", status: "shortage", objective: 9, shortfall: 1 },
    ],
  });
});

test("the terminal gets a table, and --out a sheet", () => {
  expect(run(ROWS, "--out", "out.xlsx").stdout).toMatch(/^Fuel +Best plan +11\.00 +\+1\.00 +\+10%/m);
  const sheet = SheetJS.read(fs.readFileSync(path.join(folder, "out.xlsx"))).Sheets["Lanewise comparison"];
  const rows = SheetJS.utils.sheet_to_json<unknown[]>(sheet, { header: 1 });
  expect(rows).toContainEqual(["Fuel", "Best plan", 11, 1, 0.1, 0, 1, 0]);
});

test.each([
  ["A,supply,Lutn,,add,1\n", /!C2: No place is called “Lutn”. The nearest name is “Luton”/],
  ["", /has no scenarios/],
])("%j is refused", (rows, reason) => {
  expect(run(rows)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(reason) });
});

test("a scenario with an unfinished row is not solved, and the others are", () => {
  const rows =
    "A,cost,,,add,10%\n,plant,Luton,,closure,\nB,cost,,,add,10%\n,,Wigan,,,10%\nC,cost,,,add,10%\n,,,,,\n,supply,Luton,,set to,0\nD,cost,,,add,10%\n";
  expect(JSON.parse(run(rows, "--json").stdout).scenarios).toMatchObject([
    { name: "A", status: "failed", error: expect.stringContaining("!B3") },
    { name: "B", status: "failed", error: expect.stringContaining("!B5") },
    { name: "C", status: "failed", error: expect.stringContaining("!A8") },
    { name: "D", status: "optimal", objective: 11 },
  ]);
  expect(run(rows).stdout).toMatch(/^B +Not solved/m);
});

test("a plan that goes short is credited with no saving", () => {
  const rows = "Strike,supply,,,set to,3\nPeak,demand,,,multiply by,4\n";
  expect(JSON.parse(run(rows, "--json").stdout).scenarios).toMatchObject([
    { shortfall: 1, samePlanChange: null, savedByReplanning: null },
    { shortfall: 8, samePlanChange: null, savedByReplanning: null },
  ]);
  expect(run(rows, "--out", "out.xlsx").stdout).toMatch(/^Strike +Goes short +9\.00 +1$/m);
  const sheet = SheetJS.read(fs.readFileSync(path.join(folder, "out.xlsx"))).Sheets["Lanewise comparison"];
  const cells = SheetJS.utils.sheet_to_json<unknown[]>(sheet, { header: 1 });
  expect(cells.filter(([name]) => name === "Strike").map((row) => Object.values(row))).toEqual([
    ["Strike", "Goes short", 9, 1],
  ]);
});
