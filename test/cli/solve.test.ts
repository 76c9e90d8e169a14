/** Runs the built command as a user does. `npm test` builds it first. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as SheetJS from "@e965/xlsx";
import { bin, version } from "../../package.json";
import { fixture, partsOf, withMacros, zipOf } from "../hosts/file/support";
import { expectValidPackage } from "../hosts/file/valid-package";

const program = path.join(__dirname, "../..", bin.lanewise);

// Dantzig's cannery problem, Linear Programming and Extensions (1963), with distances as costs: the optimum is 1707.5.
const CANNERY =
  ",New York,Chicago,Topeka,Supply\nSeattle,2.5,1.7,1.8,350\nSan Diego,2.5,1.8,1.4,600\nDemand,325,300,275,\n";

let folder: string;
const inFolder = (name: string) => path.join(folder, name);
const put = (name: string, content: string | Uint8Array) => fs.writeFileSync(inFolder(name), content);
const get = (name: string) => new Uint8Array(fs.readFileSync(inFolder(name)));
const sheetsOf = (name: string) => SheetJS.read(get(name)).SheetNames;
const lanewise = (...words: string[]) =>
  spawnSync(process.execPath, [program, ...words], { cwd: folder, encoding: "utf8" });
const solved = (...words: string[]) => JSON.parse(lanewise("solve", ...words, "--json").stdout);

function expectRefusal(words: string[], reason: RegExp) {
  const { status, stdout, stderr } = lanewise("solve", ...words);
  expect(stderr).toMatch(reason);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect([status, stdout]).toEqual([1, ""]);
}

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(tmpdir(), "lanewise-cli-"));
  put("plan.csv", CANNERY);
  put("depot.xlsx", fixture("depot.xlsx"));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("tells its version", () => {
  expect(lanewise("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("prints the total, the shipments and the prices, and nothing else", () => {
  const { status, stdout, stderr } = lanewise("solve", "plan.csv");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/1,707\.50[^]*Seattle +Chicago +300 +1\.70 +510\.00[^]*Topeka +demand +275 +275 +\+1\.40/);
});

test("--json gives the promised fields", () => {
  const result = solved("plan.csv", "--algorithm", "network-simplex");
  expect(result).toMatchObject({ status: "optimal", objective: 1707.5, bound: 1707.5, algorithm: "network-simplex" });
  expect(result.flows).toContainEqual({ from: "San Diego", to: "Topeka", quantity: 275, unitCost: 1.4 });
  expect(result.nodes).toContainEqual(expect.objectContaining({ name: "Chicago", role: "demand", oneMore: 1.7 }));
});

// York takes 20 from Leeds; Bath takes Köln's 25 and 3 more from Leeds.
test.each(["depot.xlsx", "depot.xls", "depot.ods"])("solves %s", (name) => {
  put(name, fixture(name));
  expect(solved(name).objective).toBe(20 * 4.5 + 25 * 3.25 + 3 * 6);
});

test("takes ranges across several files, and a direction", () => {
  put("rates.csv", "4,6\n5,3");
  put("the amounts.csv", "30,25\n20,28");
  const ranges = ["--costs", "A1:B2", "--supply", "the amounts!A1:B1", "--demand", "'the amounts'!A2:B2"];
  expect(solved("rates.csv", "the amounts.csv", ...ranges, "--maximize").objective).toBe(20 * 5 + 28 * 6);
});

test("takes a defined name for a range", () => {
  expect(solved("depot.xlsx", "--costs", "costs", "--supply", "D2:D3", "--demand", "B4:C4").objective).toBe(189.25);
});

test("lists several problems, each with flags that choose it", () => {
  put("other plan.csv", CANNERY.replace("1.4", "0.4"));
  const files = ["plan.csv", "other plan.csv"];
  const { status, stderr } = lanewise("solve", ...files);
  const ranges = [...stderr.matchAll(/--costs ['"](.*)['"]/g)].map(([, range]) => range.replaceAll("\\''", ""));
  expect(status).toBe(1);
  expect(ranges.map((range) => solved(...files, "--costs", range).objective).sort()).toEqual([1707.5 - 275, 1707.5]);
  expect(solved(...files, "--sheet", "PLAN").objective).toBe(1707.5);
});

test("a shortage exits with 2, and still prints the plan and its cause", () => {
  put("short.csv", CANNERY.replace("600", "500"));
  const { status, stdout } = lanewise("solve", "short.csv");
  expect(status).toBe(2);
  expect(stdout).toMatch(/Why\n.*900.*850[^]*Short/);
});

test("a name cannot send commands to the terminal", () => {
  put("odd.csv", CANNERY.replace("Seattle", "Sea\x1b[2Jttle\u202e"));
  expect(lanewise("solve", "odd.csv").stdout).toContain("Sea\ufffd[2Jttle\ufffd");
});

test("solves a DIMACS file, and writes its plan to a new workbook", () => {
  put("net.min", "c two routes\np min 3 3\nn 1 5\nn 3 -5\na 1 2 0 3 1\na 2 3 0 9 -2\na 1 3 1 9 4\n");
  expect(solved("net.min", "--out", "net.xlsx").objective).toBe(3 * -1 + 2 * 4);
  expect(sheetsOf("net.xlsx")).toEqual(["Lanewise plan"]);
});

test("ends quietly when its reader stops listening", async () => {
  const child = spawn(process.execPath, [program, "solve", "plan.csv"], { cwd: folder });
  child.stdout.destroy();
  const complaints = child.stderr.toArray();
  expect([(await once(child, "close"))[0], await complaints]).toEqual([0, []]);
});

test.each([
  [["missing.xlsx"], /There is no file missing\.xlsx/],
  [["."], /is a folder/],
  [["plan.csv", "--sheet", "Costs"], /no sheet called “Costs”\. Choose “plan”/],
  [["plan.csv", "--costs", "B2-D3"], /--costs “B2-D3” is not a range/],
  [["plan.csv", "--epsilon", "5"], /0\.01 is 1%/],
  [["plan.csv", "--algorithm", "guess"], /network-simplex/],
  [["plan.csv", "--sensitivity"], /Give one of them too/],
  [["plan.csv", "--out", "plan.xls"], /ends in \.xlsx/],
  [["plan.csv", "--out", "nowhere/plan.xlsx"], /There is no folder nowhere/],
])("refuses %j", expectRefusal);

test("names every cell that it cannot read", () => {
  put("bad.csv", CANNERY.replace("1.7", "ask").replace("600", "-600"));
  expectRefusal(["bad.csv", "--costs", "B2:D3", "--supply", "E2:E3", "--demand", "B4:D4"], /C2[^]*E3|E3[^]*C2/);
});

describe("--out", () => {
  test("adds the sheets to a valid copy, and leaves the input and the folder as they were", () => {
    expect(lanewise("solve", "depot.xlsx", "--out", "copy.xlsx", "--sensitivity").status).toBe(0);
    expect(sheetsOf("copy.xlsx")).toEqual(["Rates 2026", "Notes", "Old", "Lanewise plan", "Lanewise sensitivity"]);
    expect(SheetJS.utils.sheet_to_csv(SheetJS.read(get("copy.xlsx")).Sheets["Lanewise plan"])).toContain("£189.25");
    expectValidPackage(partsOf(get("copy.xlsx")));
    expect(get("depot.xlsx")).toEqual(fixture("depot.xlsx"));
    expect(fs.readdirSync(folder).sort()).toEqual(["copy.xlsx", "depot.xlsx", "plan.csv"]);
  });

  test("solving the copy reuses its sheet, and an earlier result is replaced", () => {
    lanewise("solve", "plan.csv", "--out", "first.xlsx");
    lanewise("solve", "depot.xlsx", "--out", "second.xlsx");
    expect(solved("first.xlsx", "--out", "second.xlsx").objective).toBe(1707.5);
    expect(sheetsOf("second.xlsx")).toEqual(["plan", "Lanewise plan"]);
  });

  (process.platform === "win32" ? test.skip : test)(
    "Ctrl+C during the write ends the command, and leaves a whole file",
    () => {
      const interrupt = `const fs = require("node:fs"), write = fs.writeFileSync;
      fs.writeFileSync = (...values) => (process.kill(process.pid, "SIGINT"), write(...values));`;
      put("interrupt.cjs", interrupt);
      const words = ["--require", "./interrupt.cjs", program, "solve", "plan.csv", "--out", "out.xlsx"];
      const { signal, stdout } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
      expect([signal, stdout, sheetsOf("out.xlsx")]).toEqual(["SIGINT", "", ["plan", "Lanewise plan"]]);
      expect(fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
    },
  );

  test("never replaces an input, even through a link or with --force", () => {
    fs.linkSync(inFolder("depot.xlsx"), inFolder("hard.xlsx"));
    fs.symlinkSync(folder, inFolder("again"), "junction");
    for (const name of ["hard.xlsx", "again/depot.xlsx"]) {
      expectRefusal(["depot.xlsx", "--out", name, "--force"], /is one of the inputs/);
    }
    expect(get("depot.xlsx")).toEqual(fixture("depot.xlsx"));
  });

  test("replaces another file only with --force", () => {
    expectRefusal(["plan.csv", "--out", "depot.xlsx"], /already exists.*--force/);
    expect(get("depot.xlsx")).toEqual(fixture("depot.xlsx"));
    lanewise("solve", "plan.csv", "--out", "depot.xlsx", "--force");
    expect(sheetsOf("depot.xlsx")).toEqual(["plan", "Lanewise plan"]);
  });

  test("keeps macros, or refuses", () => {
    put("macros.xlsm", zipOf(withMacros(partsOf(fixture("depot.xlsx")))));
    expectRefusal(["macros.xlsm", "--out", "copy.xlsx"], /has macros.*\.xlsm/);
    lanewise("solve", "macros.xlsm", "--out", "copy.xlsm");
    expect(partsOf(get("copy.xlsm"))["xl/vbaProject.bin"]).toBe("stands for the macros");
  });

  test("says what a copy of an older format leaves behind", () => {
    put("depot.xls", fixture("depot.xls"));
    expect(lanewise("solve", "depot.xls", "--out", "copy.xlsx").stderr).toMatch(/not their styles, charts or macros/);
  });
});

describe("output that cannot be written whole", () => {
  const inShell = (command: string) =>
    spawnSync("sh", ["-c", command, process.execPath, program], { cwd: folder, encoding: "utf8" });
  const onLinux = process.platform === "linux" ? test : test.skip;

  onLinux.each([
    ["a full device", '"$0" "$1" solve plan.csv --json > /dev/full'],
    ["help on a full device", '"$0" "$1" --help > /dev/full'],
    ["a file that fills up part of the way", 'trap "" XFSZ; ulimit -f 1; "$0" "$1" solve plan.csv --json > out.json'],
  ])("is a plain failure: %s", (_, command) => {
    const stderr = "The output is incomplete, because there is no room for it. Free some space and try again.\n";
    expect(inShell(command)).toMatchObject({ status: 1, stderr });
  });
});
