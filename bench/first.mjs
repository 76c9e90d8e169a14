/** The first call in a fresh process, loading the library included, against LEMON. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { agreedTime, timeOurs } from "./check.mjs";
import { families } from "./families.mjs";
import { figure, geometricMean, median, ratio, table, target, times } from "./harness.mjs";
import { fastestLemon } from "./peers/native.mjs";

const FAMILIES = ["geo-1000x1000", "random-1000x1000", "geo-100x10000", "assign-geo-1000", "echelon-420k"];
const RUNS = 5;
const FRESH_PROCESS = fileURLToPath(new URL("first-call.mjs", import.meta.url));

function measure(name, seed) {
  const instance = families[name](seed);
  const warm = timeOurs(instance);
  const lemon = agreedTime(warm, fastestLemon(instance, `${name}/${seed}`));
  const input = serialize(instance);
  const runs = Array.from({ length: RUNS }, () =>
    agreedTime(warm, JSON.parse(execFileSync(process.execPath, [FRESH_PROCESS], { input }))),
  );
  return { name, runs, warm: warm.milliseconds, lemon, speed: ratio(lemon, median(runs)) };
}

const span = (values, format) => `${format(Math.min(...values))} to ${format(Math.max(...values))}`;

export function first({ seeds, wants }) {
  const results = FAMILIES.filter(wants).map((name) => measure(name, seeds[0]));
  if (results.length === 0) return undefined;
  const speeds = results.map(({ speed }) => speed);
  const mean = geometricMean(speeds);
  const meanByRun = Array.from({ length: RUNS }, (_, run) =>
    geometricMean(results.map(({ lemon, runs }) => ratio(lemon, runs[run]))),
  );
  const withSpread = (value) => (value === undefined ? times(value) : `${times(value)} (${span(meanByRun, times)})`);
  return {
    markdown: table(
      ["Family", "First call ms, median", `Over ${RUNS} processes`, "Warm ms", "LEMON ms", "Speed against LEMON"],
      results.map(({ name, runs, warm, lemon, speed }) => [
        name,
        figure(median(runs)),
        span(runs, figure),
        figure(warm),
        figure(lemon),
        times(speed),
      ]),
    ),
    targets: [
      target("The first call: geometric mean at least 2× LEMON's speed", mean, (value) => value >= 2, withSpread),
      target("The first call: no family behind LEMON", mean && Math.min(...speeds), (value) => value >= 1),
    ],
  };
}
