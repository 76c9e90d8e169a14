/**
 * A month of exports through the command line, against the time to merely parse its files plus the solve.
 * Each runs in a process of its own and is measured in CPU time, which other work on the machine disturbs least.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { solve } from "../dist/library/index.mjs";
import { figure, table, target, times } from "./harness.mjs";

const SIZES = [50_000, 500_000];
const [LINES_FOR_A_CUSTOMER, RATES_FOR_A_CUSTOMER, DEPOTS] = [25, 5, 40];
const RUNS = 3;
const root = fileURLToPath(new URL("..", import.meta.url));

const METER = `process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  console.error(JSON.stringify({ time: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024 }));
})`;
const PARSE = `
  const { read } = require("@e965/xlsx");
  for (const file of process.argv.slice(1)) read(require("node:fs").readFileSync(file), { dense: true, raw: true });`;

/** The files' rows, and the network that they stand for. One rate in ten has expired. */
export function monthOf(lines) {
  let state = lines;
  const whole = (below) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
  const customers = lines / LINES_FOR_A_CUSTOMER;
  const demand = new Array(customers).fill(0);
  const orders = Array.from({ length: lines }, (_, line) => {
    const [customer, pallets] = [line < customers ? line : whole(customers), 1 + whole(40)];
    demand[customer] += pallets;
    return [
      4_500_000 + line,
      `C${100_000 + customer}`,
      `FG-${whole(300)}`,
      `2026-03-${10 + whole(20)}`,
      pallets,
      "PAL",
    ];
  });
  const capacity = Math.ceil((1.15 * demand.reduce((sum, pallets) => sum + pallets)) / DEPOTS);
  const arcs = [];
  const rates = Array.from({ length: customers * RATES_FOR_A_CUSTOMER }, (_, row) => {
    const customer = Math.floor(row / RATES_FOR_A_CUSTOMER);
    const depot = (customer + 7 * (row % RATES_FOR_A_CUSTOMER)) % DEPOTS;
    const [cents, fuel, isActive] = [1000 + whole(9000), 8 + whole(8), row % 10 !== 9];
    if (isActive) arcs.push([depot, DEPOTS + customer, cents * (100 + fuel)]);
    return [
      `Carrier ${whole(6)}`,
      `DC${depot}`,
      `C${100_000 + customer}`,
      cents / 100,
      fuel,
      isActive ? "Active" : "Expired",
    ];
  });
  const files = {
    depots: [
      ["DC", "Name", "Capacity (pallets)"],
      ...Array.from({ length: DEPOTS }, (_, depot) => [`DC${depot}`, `Depot ${depot}`, capacity]),
    ],
    customers: [
      ["Customer", "Name"],
      ...demand.map((_, customer) => [`C${100_000 + customer}`, `Customer ${customer}`]),
    ],
    orders: [["Sales order", "Ship-to", "Material", "Delivery date", "Order qty", "UoM"], ...orders],
    rates: [["Carrier", "Origin", "Destination", "Rate per pallet", "Fuel surcharge %", "Status"], ...rates],
  };
  return { files, network: networkOf(arcs, capacity, demand) };
}

/** In ten-thousandths, so that its costs are whole. A last node takes up the spare capacity. */
function networkOf(arcs, capacity, demand) {
  const spare = DEPOTS * capacity - demand.reduce((sum, pallets) => sum + pallets);
  const all = [...arcs, ...Array.from({ length: DEPOTS }, (_, depot) => [depot, DEPOTS + demand.length, 0])];
  return {
    supply: Float64Array.from([...new Array(DEPOTS).fill(capacity), ...demand.map((pallets) => -pallets), -spare]),
    from: Int32Array.from(all, ([from]) => from),
    to: Int32Array.from(all, ([, to]) => to),
    cost: Float64Array.from(all, ([, , cost]) => cost),
  };
}

function metered(meter, ...words) {
  const options = { cwd: root, encoding: "utf8", maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--require", meter, ...words], options);
  if (status !== 0) throw new Error(stderr);
  return { stdout, ...JSON.parse(stderr.trim().split("\n").at(-1)) };
}

function measure(lines, runs) {
  const { files, network } = monthOf(lines);
  const before = process.cpuUsage();
  const optimum = solve(network).cost / 10_000;
  const { user, system } = process.cpuUsage(before);
  const folder = mkdtempSync(path.join(tmpdir(), "lanewise-bench-"));
  try {
    const meter = path.join(folder, "meter.cjs");
    writeFileSync(meter, METER);
    const paths = Object.keys(files).map((name) => path.join(folder, `${name}.csv`));
    Object.values(files).forEach((rows, at) => writeFileSync(paths[at], rows.map((row) => row.join(",")).join("\n")));
    const [ours, parsing] = [[], []];
    for (let run = 0; run < runs; run++) {
      ours.push(metered(meter, "dist/cli/lanewise.js", "solve", ...paths, "--json"));
      parsing.push(metered(meter, "--eval", PARSE, ...paths));
      const { objective, ignored } = JSON.parse(ours[run].stdout);
      if (Math.abs(objective - optimum) > 1e-9 * optimum || ignored.length > 0)
        throw new Error(`The command line gave ${objective}, ignoring ${ignored.length}, and the library ${optimum}.`);
    }
    const least = (results, key) => Math.min(...results.map((result) => result[key]));
    const [time, memory, parse] = [least(ours, "time"), least(ours, "memory"), least(parsing, "time")];
    return { lines, rates: files.rates.length - 1, time, memory, parse, solve: (user + system) / 1000 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function exportsMonth({ wants, runs = RUNS }) {
  if (!wants("exports")) return undefined;
  const [small, large] = SIZES.map((lines) => measure(lines, runs));
  const share = ({ time, parse, solve: solving }) => time / (parse + solving);
  const headings = ["Order lines", "Rates", "Lanewise, ms", "SheetJS parsing, ms", "Solve, ms", "Ratio", "Memory, MB"];
  const rows = [small, large].map((one) => [
    ...[one.lines, one.rates, one.time, one.parse, one.solve].map((value) => figure(value)),
    times(share(one)),
    figure(one.memory),
  ]);
  const growth = Math.max(large.time / small.time, large.memory / small.memory);
  return {
    markdown: table(headings, rows, 0),
    targets: [
      target(
        "500,000 order lines against 100,000 rates take at most 1.5× parsing plus the solve",
        share(large),
        (ratio) => ratio <= 1.5,
      ),
      target("Ten times the rows take at most 12× the time and the memory", growth, (ratio) => ratio <= 12),
    ],
  };
}
