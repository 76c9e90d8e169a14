/**
 * The whole command line on Solver models of growing size, in CPU time, and on one small model in a workbook of 76.
 * Each model is made so that its best total is known without solving.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as SheetJS from "@e965/xlsx";
import { figure, table, target, times } from "./harness.mjs";

const RUNS = 3;
const COMMAND = fileURLToPath(new URL("../dist/cli/lanewise.js", import.meta.url));
const REPORT_CPU = `process.on("exit", () => console.error((process.cpuUsage().user + process.cpuUsage().system) / 1000))`;

const formula = (text) => ({ t: "n", f: text, v: 0 });
const count = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Making costs 1 in odd weeks and 5 in even ones, and holding costs 1, so each odd week makes for two. */
function runningStock(weeks, kept = 1) {
  const last = weeks + 1;
  const stock = (row) => formula(`${row > 2 ? `${kept === 1 ? "" : `${kept}*`}F${row - 1}+` : ""}E${row}-D${row}`);
  const rows = count(weeks, (week) => [`Week ${week + 1}`, week % 2 ? 5 : 1, 1, 9, 0, stock(week + 2)]);
  rows[0].push(null, formula(`SUMPRODUCT(B2:B${last},E2:E${last})+SUMPRODUCT(C2:C${last},F2:F${last})`));
  return {
    rows: [["Week", "Cost", "Holding", "Demand", "Make", "Stock", null, "Total cost"], ...rows],
    solver: { opt: "H2", adj: `E2:E${last}`, limits: [[`F2:F${last}`, 3, 0]] },
    optimum: (weeks / 2) * (9 + 18 / kept),
  };
}

/** Each plant has ten lanes, of which the one to its own store is the cheapest. */
function sumIfBalances(lanes) {
  const [plants, last] = [lanes / 10, lanes + 1];
  const rows = count(lanes, (lane) => {
    const [plant, step] = [Math.floor(lane / 10), lane % 10];
    return [`Plant ${plant}`, `Store ${(plant + step) % plants}`, 1 + step, 0];
  });
  for (let place = 0; place < 2 * plants; place++) {
    const sum = (column) => `SUMIF(${column}$2:${column}$${last},F${place + 2},D$2:D$${last})`;
    const [name, net] = place < plants ? [`Plant ${place}`, 7] : [`Store ${place - plants}`, -7];
    rows[place].push(null, name, formula(`${sum("A")}-${sum("B")}`), net);
  }
  rows[0].push(null, formula(`SUMPRODUCT(C2:C${last},D2:D${last})`));
  return {
    rows: [["From", "To", "Cost", "Ship", null, "Place", "Net", "Supply", null, "Total cost"], ...rows],
    solver: { opt: "J2", adj: `D2:D${last}`, limits: [[`G2:G${2 * plants + 1}`, 2, `H2:H${2 * plants + 1}`]] },
    optimum: 7 * plants,
  };
}

const small = () => runningStock(4, 0.9);

/** OpenSolver's test workbook has 76 sheets, of which one holds 1,814 rows of 71 columns. */
function amongMany() {
  const listing = { rows: count(1814, (row) => count(71, (column) => (column < 5 || row < 3 ? row + column : null))) };
  return [...count(75, small), listing];
}

function fileOf(models) {
  const book = SheetJS.utils.book_new();
  const names = models.flatMap(({ rows, solver }, index) => {
    SheetJS.utils.book_append_sheet(book, SheetJS.utils.aoa_to_sheet(rows, { dense: true }), `Model${index}`);
    if (!solver) return [];
    const { limits, ...cells } = solver;
    const sides = limits.map(([lhs, rel, rhs], at) => ({
      [`lhs${at + 1}`]: lhs,
      [`rel${at + 1}`]: rel,
      [`rhs${at + 1}`]: rhs,
    }));
    return Object.entries(Object.assign({ typ: 2, neg: 1, num: limits.length, ...cells }, ...sides)).map(
      ([name, value]) => ({
        Name: `solver_${name}`,
        Sheet: index,
        Hidden: true,
        Ref: typeof value === "number" ? String(value) : `Model${index}!${value.replace(/([A-Z])(\d+)/g, "$$$1$$$2")}`,
      }),
    );
  });
  book.Workbook = { Names: names };
  return SheetJS.write(book, { type: "buffer", bookType: "xlsx", bookSST: true, compression: true });
}

/** The least CPU time of solving the first model, in milliseconds. */
function timeOf(folder, models) {
  const [file, meter] = [path.join(folder, "model.xlsx"), path.join(folder, "meter.cjs")];
  writeFileSync(file, fileOf(models));
  writeFileSync(meter, REPORT_CPU);
  const runs = count(RUNS, () => {
    const words = ["--require", meter, COMMAND, "solve", file, "--sheet", "Model0", "--json"];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: "utf8", maxBuffer: Infinity });
    if (status !== 0) throw new Error(stderr);
    const { objective } = JSON.parse(stdout);
    if (Math.abs(objective / models[0].optimum - 1) > 1e-9)
      throw new Error(`${objective} is not ${models[0].optimum}.`);
    return Number(stderr);
  });
  return Math.min(...runs);
}

const GROWING = [
  ["stock", "A running stock balance, by weeks", runningStock, [100, 1000, 10_000]],
  ["spoiling", "The same with a tenth lost each week", (weeks) => runningStock(weeks, 0.9), [100, 1000, 10_000]],
  ["sumif", "SUMIF balances, by lanes", sumIfBalances, [200, 2000, 20_000]],
];

export function formulas({ wants }) {
  const folder = mkdtempSync(path.join(tmpdir(), "lanewise-bench-"));
  try {
    const rows = [];
    const targets = [];
    for (const [, title, make, sizes] of GROWING.filter(([family]) => wants(family))) {
      const taken = sizes.map((size) => timeOf(folder, [make(size)]));
      const growth = taken.slice(1).map((time, at) => time / taken[at]);
      rows.push(...sizes.map((size, at) => [title, figure(size), figure(taken[at]), times(growth[at - 1])]));
      targets.push(
        target(`${title}: ten times the size in at most 10× the time`, Math.max(...growth), (most) => most <= 10),
      );
    }
    if (wants("sheets")) {
      const [alone, among] = [[small()], amongMany()].map((models) => timeOf(folder, models));
      const title = "One small model, by sheets in its workbook";
      rows.push([title, "1", figure(alone), times(undefined)], [title, "76", figure(among), times(among / alone)]);
      targets.push(target("One sheet of 76 within 10× a tiny workbook's time", among / alone, (ratio) => ratio <= 10));
    }
    return rows.length > 0
      ? { markdown: table(["Model", "Size", "CPU ms", "Against the last"], rows), targets }
      : undefined;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
