/** What prices, ranges and chains cost beside the solve, on a million lanes; and how the sensitivity sheet grows. */
import { analyse } from "../dist/bench/index.mjs";
import { solveMatrix } from "../dist/library/index.mjs";
import { families } from "./families.mjs";
import { bestTime, figure, geometricMean, table, target, timeOnce, times } from "./harness.mjs";
import { sensitivityGrowth } from "./sensitivity-growth.mjs";

const FAMILIES = ["geo-1000x1000", "random-1000x1000", "assign-geo-1000", "geo-100x10000"];
const PLACES_ASKED = 50;

function problemOf({ supply, demand, cost }) {
  const places = (amounts, role, sign) =>
    Array.from(amounts, (amount, index) => ({ name: `${index}`, role, sign, amount }));
  return {
    kind: "transport",
    direction: "minimize",
    places: [...places(supply, "supply", "atMost"), ...places(demand, "demand", "exactly")],
    lanes: { shape: "grid", rows: supply.length, columns: demand.length, cost },
  };
}

function measure(matrix) {
  const problem = problemOf(matrix);
  const solution = solveMatrix(matrix);
  // Handed the solution, `analyse` does everything but the solve.
  const price = () => analyse(problem, {}, { solveMatrix: () => solution });
  if (price().proof().total !== solution.cost) throw new Error("The prices do not add up to the solver's cost.");

  const slowest = (ask) => {
    const analysis = price();
    const step = Math.floor(problem.places.length / PLACES_ASKED);
    return Math.max(...Array.from({ length: PLACES_ASKED }, (_, at) => timeOnce(() => ask(analysis, at * step))));
  };
  const { lane } = price().plan.shipments;
  const fresh = price();
  const [solve, prices] = [bestTime(() => solveMatrix(matrix)), bestTime(price)];
  return {
    solve,
    prices,
    share: prices / solve,
    chain: slowest((analysis, place) => analysis.explainPrice(place)),
    lane: slowest((analysis, place) => analysis.laneSensitivity(lane[place % lane.length])),
    allRanges: timeOnce(() => problem.places.forEach((_, place) => fresh.priceRange(place))),
  };
}

export async function prices(options) {
  const parts = [besideTheSolve(options), await sensitivityGrowth(options)].filter(Boolean);
  if (parts.length === 0) return undefined;
  return {
    markdown: parts.map(({ markdown }) => markdown).join("\n\n"),
    targets: parts.flatMap(({ targets }) => targets),
  };
}

function besideTheSolve({ seeds, wants }) {
  const results = FAMILIES.filter(wants).map((name) => {
    const runs = seeds.map((seed) => measure(families[name](seed)));
    const means = Object.keys(runs[0]).map((key) => [key, geometricMean(runs.map((run) => run[key]))]);
    return { name, ...Object.fromEntries(means) };
  });
  if (results.length === 0) return undefined;
  const worst = (...keys) => Math.max(...results.flatMap((result) => keys.map((key) => result[key])));
  const headings = [
    "Family",
    "Solve, ms",
    "Plan and all prices, ms",
    "Share of the solve",
    "Slowest chain and range, ms",
    "Slowest lane, ms",
    "All ranges, ms",
  ];
  const rows = results.map(({ name, solve, prices, share, chain, lane, allRanges }) => [
    name,
    figure(solve),
    figure(prices),
    times(share),
    ...[chain, lane, allRanges].map((time) => figure(time)),
  ]);
  return {
    markdown: table(headings, rows),
    targets: [
      target("Prices for every place add at most the solve's own time", worst("share"), (share) => share <= 1),
      target(
        "Each range or chain takes under 100 ms",
        worst("chain", "lane"),
        (time) => time < 100,
        (time) => figure(time, " ms"),
      ),
    ],
  };
}
