/** Runs the built command as a user does. `npm test` builds it first. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as SheetJS from "@e965/xlsx";
import { bin } from "../../package.json";

let folder: string;
beforeEach(() => (folder = fs.mkdtempSync(path.join(tmpdir(), "lanewise-hand-on-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const get = (name: string) => fs.readFileSync(path.join(folder, name));

function solve(tables: Record<string, string>, ...flags: string[]) {
  for (const [name, text] of Object.entries(tables)) fs.writeFileSync(path.join(folder, name), text);
  const words = [path.join(__dirname, "../..", bin.lanewise), "solve", ...Object.keys(tables), ...flags];
  return spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
}

/** Each store takes its cheaper plant: 4 × 10 × 1.1 + 3 × 20 × 1.2. */
const TABLES = {
  "rates.csv":
    "Carrier,From,To,Miles,Rate,Fuel surcharge\nKite,=Luton(),<i>Hull</i>,100,10,10%\nKite,=Luton(),Ely,300,50,10%\nLark,Wigan,<i>Hull</i>,250,50,20%\nLark,Wigan,Ely,50,20,20%\n",
  "plants.csv": "Plant,Supply\n=Luton(),10\nWigan,10\n",
  "stores.csv": "Store,City,State,Demand\n<i>Hull</i>,Denver,CO,4\nEly,Austin,TX,3\n",
};

test("the dispatch list has the cost's parts and the user's columns, and a name never becomes a formula", () => {
  expect(solve(TABLES, "--out", "plan.csv")).toMatchObject({
    status: 0,
    stderr: "Wrote the dispatch list plan.csv.\n",
  });
  expect(get("plan.csv").toString().split("\r\n")).toEqual([
    "\ufeffFrom,To,Carrier,Quantity,Base amount,Fuel surcharge amount,Cost,Miles,Rate,Fuel surcharge",
    `"'=Luton()",<i>Hull</i>,Kite,4,40,4,44,100,10,10%`,
    "Wigan,Ely,Lark,3,60,12,72,50,20,20%",
    "",
  ]);
  expect(solve(TABLES, "--out", "plan.csv").stderr).toMatch(/already exists/);
});

test("the report has the verdict and a map of cities that were looked up, and keeps names as text", () => {
  expect(solve(TABLES, "--report", "plan.html").status).toBe(0);
  const html = get("plan.html").toString();
  for (const part of ["116.00", "Proven: no plan costs less.", "&lt;i&gt;Hull&lt;/i&gt;", "for the picture only: 2."])
    expect(html).toContain(part);
  expect(html).not.toMatch(/<i>|<script|https?:/);
});

test("past shipments give a baseline, in the JSON and on a sheet", () => {
  const past =
    "Ship date,Shipment no,Origin,Destination,Pallets,Freight paid\n2026-02-02,801,Wigan,<i>Hull</i>,2,130\n2026-02-03,802,Wigan,Ely,5,110\n";
  const { stdout } = solve(
    { ...TABLES, "actuals.csv": past },
    "--json",
    "--out",
    "out.xlsx",
    "--dispatch",
    "--cost-to-serve",
  );
  expect(JSON.parse(stdout).baseline).toMatchObject({
    paid: 240,
    cost: 240,
    compared: { best: 142, savedByRates: 0, savedByRouting: 98 },
  });
  expect(SheetJS.read(get("out.xlsx")).SheetNames.slice(4)).toEqual([
    "Lanewise plan",
    "Lanewise dispatch",
    "Lanewise costs",
    "Lanewise saving",
  ]);
});

test("a scenario chooses by any column, changes one part of a rate, or adds so much a mile", () => {
  const rows = [
    "Scenario,What,From,To,How,Value,Where",
    "Lark dearer,cost,,,add,10%,Carrier = Lark",
    "Fuel,fuel,,,add,5%,",
    "Fuel and base,fuel,,,set to,50%,Carrier <> Lark",
    ",Rate per unit,,,multiply by,2,",
    "Tolls,cost,,,add per mile,0.02,",
    "Texas,demand,,,add,2,State = TX",
  ];
  const tables = { ...TABLES, "rates.csv": TABLES["rates.csv"].replace("Rate,", "Rate per unit,") };
  const { stdout, stderr } = solve({ ...tables, "scenarios.csv": rows.join("\n") }, "--scenarios", "--json");
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).scenarios.map(({ objective }) => objective)).toEqual([
    44 + 79.2,
    4 * 11.5 + 3 * 25,
    4 * 30 + 3 * 48,
    116 + 4 * 2 + 3 * 1,
    116 + 2 * 24,
  ]);
  const slip = solve({ ...TABLES, "scenarios.csv": `${rows[0]}\nA,cost,,,add,1,Carrier = Larc` }, "--scenarios");
  expect(slip.stderr).toContain("scenarios!G2: “Larc” is not a value of Carrier, which has Kite and Lark.");
});
