/** How the time to work out the sensitivity sheet grows when a workbook has ten times the weeks, or the lanes. */
import { FlowAnswer, MemoryWorkbook, analyse, detect, readProblem } from "../dist/bench/index.mjs";
import { figure, table, target, times } from "./harness.mjs";

/** By name: the sources, destinations and weeks of the smaller workbook and of the larger. */
const GROWTHS = {
  "weeks, 200 lanes": [
    [5, 40, 20],
    [5, 40, 200],
  ],
  "lanes, more destinations": [
    [20, 500, 0],
    [20, 5000, 0],
  ],
  "lanes, more of both": [
    [30, 330, 0],
    [95, 1042, 0],
  ],
  "lanes, 12 weeks": [
    [8, 100, 12],
    [25, 320, 12],
  ],
};

function workbookOf([sources, destinations, weeks], seed) {
  let state = seed + 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const sites = (word, count) => Array.from({ length: count }, (_, at) => [`${word} ${at + 1}`, random(), random()]);
  const [plants, stores] = [sites("Plant", sources), sites("Store", destinations)];
  const lanes = plants.flatMap(([from, x, y]) =>
    stores.map(([to, u, v]) => [from, to, Math.round(100 + 5000 * Math.hypot(x - u, y - v)) / 100]),
  );
  const headings = weeks ? Array.from({ length: weeks }, (_, week) => `Week ${week + 1}`) : ["Demand"];
  const supply = () => Math.round(((60 + 20 * random()) * destinations) / sources);
  const sheets = {
    Lanes: [["From", "To", "Cost"], ...lanes],
    Supply: [
      ["Plant", "Supply", ...(weeks ? ["Holding cost"] : [])],
      ...plants.map(([name]) => [name, supply(), ...(weeks ? [0.5] : [])]),
    ],
    Demand: [
      [weeks ? "Demand" : "Store", ...headings],
      ...stores.map(([name]) => [name, ...headings.map(() => 10 + Math.floor(80 * random()))]),
    ],
  };
  return new MemoryWorkbook({ sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })) });
}

/** In processor time, the least of three. Reading and solving are left out. */
async function sheetTime(size, seed) {
  const workbook = workbookOf(size, seed);
  const { setup } = (await detect(workbook)).candidates[0];
  const reading = await readProblem(workbook, setup);
  const runs = [1, 2, 3].map(() => {
    const answer = new FlowAnswer(analyse(reading.problem), { reading, setup, options: {}, wording: {} }, {});
    if (answer.status !== "optimal") throw new Error(`The plan for ${size} is ${answer.status}.`);
    const start = process.cpuUsage();
    for (const job = answer.sensitivitySheet(); !job.next().done;);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...runs);
}

export async function sensitivityGrowth({ seeds: [seed], wants }) {
  const results = [];
  for (const [name, [small, large]] of Object.entries(GROWTHS).filter(([name]) => wants(name)))
    results.push([name, await sheetTime(small, seed), await sheetTime(large, seed)]);
  if (results.length === 0) return undefined;
  const rows = results.map(([name, small, large]) => [name, figure(small), figure(large), times(large / small)]);
  const worst = Math.max(...results.map(([, small, large]) => large / small));
  return {
    markdown: table(["Ten times the", "Sensitivity sheet, ms", "Ten times over, ms", "Growth"], rows),
    targets: [target("Ten times the weeks or lanes take at most 12 times as long", worst, (growth) => growth <= 12)],
  };
}
