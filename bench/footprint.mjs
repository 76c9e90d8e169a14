/** What a solve costs in a fresh process: memory beyond the input, and the time with and without WebAssembly. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { solveMatrix } from "../dist/library/index.mjs";
import { checkMatrixAnswer } from "./check.mjs";
import { families } from "./families.mjs";
import { bestTime, figure, table, target, withNumbersFile } from "./harness.mjs";

const FAMILIES = ["geo-1000x1000", "geo-100x10000", "capacitated-1000x1000", "geo-3000x3000", "geo-200x50000"];
const thisFile = fileURLToPath(import.meta.url);

export function footprint({ seeds, wants }) {
  const results = FAMILIES.filter(wants).map((name) => {
    const { supply, demand, cost, capacity = [] } = families[name](seeds[0]);
    return withNumbersFile([[supply.length, demand.length], supply, demand, cost, capacity], (file) => {
      const measure = (...words) =>
        JSON.parse(execFileSync(process.execPath, ["--expose-gc", thisFile, file, ...words]));
      return { name, ...measure(), plain: measure("plain").later };
    });
  });
  const most = results.length > 0 ? Math.max(...results.map(({ held }) => held)) : undefined;
  return {
    markdown: table(
      ["Family", "Bytes a lane held", "Process growth MB", "Warm ms", "Without WebAssembly ms"],
      results.map(({ name, held, growth, later, plain }) => [
        name,
        ...[held, growth, later, plain].map((value) => figure(value)),
      ]),
    ),
    targets: [target("Memory beyond the input: at most 12 bytes a lane", most, (value) => value <= 12, figure)],
  };
}

function readMatrix(file) {
  const numbers = new Float64Array(readFileSync(file).buffer);
  const [rows, columns] = numbers;
  let start = 2;
  const [supply, demand, cost, capacity] = [rows, columns, rows * columns, rows * columns].map((length) =>
    numbers.subarray(start, (start += length)),
  );
  return { supply, demand, cost, capacity: capacity.length > 0 ? capacity : undefined };
}

/** The heap and every buffer, after collecting garbage. Buffers are freed a collection late. */
function bytesHeld() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function measureHere(file, mode) {
  if (mode === "plain") delete globalThis.WebAssembly;
  const matrix = readMatrix(file);
  const [heldBefore, residentBefore] = [bytesHeld(), process.memoryUsage.rss()];
  let solution = solveMatrix(matrix);
  const growth = (process.memoryUsage.rss() - residentBefore) / 1e6;
  checkMatrixAnswer(matrix, solution);
  solution = undefined;
  bestTime(() => solveMatrix(matrix));
  const later = bestTime(() => solveMatrix(matrix));
  let peak = 0;
  if (mode === undefined) solveMatrix(matrix, { onProgress: () => (peak = Math.max(peak, bytesHeld())) });
  return { later, growth, held: (peak - heldBefore) / matrix.cost.length };
}

if (process.argv[1] === thisFile) console.log(JSON.stringify(measureHere(...process.argv.slice(2))));
