/**
 * Runs the benchmark on the built code, and prints Markdown.
 *
 *   npm run bench -- [--only grids,warm] [--family PATTERN] [--seeds 3] [--write]
 *
 * A section is a function of `{ seeds, wants(familyName) }`. It returns `{ markdown, targets }`, with targets made by
 * `target` of harness.mjs, or `undefined` if the filter leaves it nothing. `--write` puts the targets of each section that ran
 * between its markers in docs/benchmarks.md, if it has any. The exit status is 1 if a target is missed, and 2 if a section fails.
 */
import { readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { solveMatrix } from "../dist/library/index.mjs";
import { families } from "./families.mjs";
import { table } from "./harness.mjs";

/** Each section is the function of its own name in the file named here. */
const SECTIONS = {
  first: "./first.mjs",
  grids: "./speed.mjs",
  assignment: "./speed.mjs",
  networks: "./speed.mjs",
  chains: "./speed.mjs",
  algorithms: "./algorithms.mjs",
  approximate: "./approximate.mjs",
  warm: "./warm.mjs",
  prices: "./prices.mjs",
  footprint: "./footprint.mjs",
  crossovers: "./crossovers.mjs",
  design: "./design.mjs",
  formulas: "./formulas.mjs",
  exportsMonth: "./exports.mjs",
  files: "./files.mjs",
  roundTrips: "./round-trips.mjs",
  trip: "./trip.mjs",
};
const PAGE = new URL("../docs/benchmarks.md", import.meta.url);

function readSettings() {
  const text = { type: "string" };
  const { values } = parseArgs({ options: { only: text, family: text, seeds: text, write: { type: "boolean" } } });
  const names = values.only?.split(",") ?? Object.keys(SECTIONS);
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown !== undefined)
    throw new Error(`No section is called "${unknown}". Choose from ${Object.keys(SECTIONS).join(", ")}.`);
  const seedCount = Number(values.seeds ?? 3);
  if (!(Number.isInteger(seedCount) && seedCount > 0)) throw new Error("--seeds takes a whole number above 0.");
  if (values.write && values.family) throw new Error("--write needs whole tables, so it cannot go with --family.");
  const pattern = new RegExp(values.family ?? "");
  const seeds = Array.from({ length: seedCount }, (_, index) => index + 1);
  return { names, write: values.write, seeds, wants: (family) => pattern.test(family) };
}

/** The page shows these sections' own tables too. */
const SHOWN_WHOLE = ["machine", "first", "design"];

function targetsTable(targets) {
  const verdict = (met) => (met === undefined ? "not measured" : met ? "met" : "**missed**");
  const rows = targets.map(({ wanted, measured, met }) => [wanted, measured, verdict(met)]);
  return rows.length > 0 ? [table(["Target", "Measured", "Result"], rows)] : [];
}

function writeToPage(name, text) {
  const page = readFileSync(PAGE, "utf8");
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start >= 0 && end > start)
    writeFileSync(PAGE, `${page.slice(0, start)}${opening}\n\n${text}\n\n${page.slice(end)}`);
}

function show(name, { markdown, targets = [] }, write) {
  const whole = [markdown, ...targetsTable(targets)].join("\n\n");
  console.log(`## ${name}\n\n${whole}\n`);
  if (write) writeToPage(name, SHOWN_WHOLE.includes(name) ? whole : targetsTable(targets).join(""));
}

/** Lets the engine compile the solver, on a seed that is never timed. A first call is timed in a process of its own. */
function warmUp() {
  for (const name of ["geo-100x1000", "geo-1000x1000", "capacitated-1000x1000"]) {
    const matrix = families[name](0);
    for (let count = 0; count < 3; count++) solveMatrix(matrix);
  }
}

/** Shows the section as soon as it ends, and returns its targets. */
async function runSection(name, settings, write) {
  const start = process.uptime();
  const result = await (await import(SECTIONS[name]))[name](settings);
  if (!result) return [];
  show(name, result, write);
  console.log(`This section took ${Math.round(process.uptime() - start)} seconds.\n`);
  return result.targets;
}

async function main() {
  const { names, write, ...settings } = readSettings();
  const machine = `${os.cpus()[0]?.model}, ${os.cpus().length} cores, ${os.type()}, Node ${process.versions.node}`;
  show("machine", { markdown: `Measured on ${machine}, with seeds ${settings.seeds.join(", ")}.` }, write);
  warmUp();
  const targets = [];
  const failed = [];
  for (const name of names) {
    try {
      targets.push(...(await runSection(name, settings, write)));
    } catch (error) {
      console.error(`The section "${name}" failed.\n${error.stack}\n`);
      failed.push(name);
    }
  }
  const count = (met) => targets.filter((entry) => entry.met === met).length;
  console.log(`Targets: ${count(true)} met, ${count(false)} missed, ${count(undefined)} not measured.`);
  console.log(`The run took ${Math.round(process.uptime())} seconds.`);
  if (failed.length > 0) throw new Error(`These sections failed: ${failed.join(", ")}.`);
  if (count(false) > 0) process.exitCode = 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
