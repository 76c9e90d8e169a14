/** The automatic mode against the peers: grids, assignments and networks. */
import { agreedTime, timeOurs } from "./check.mjs";
import { asNetwork, chain, families, generator, seedsFor } from "./families.mjs";
import { bestTime, figure, geometricMean, ratio, table, target, times } from "./harness.mjs";
import { fastestLemon, pot, scipy } from "./peers/native.mjs";
import { highs, munkres } from "./peers/npm.mjs";

const SMALL_GRID = "geo-100x1000";
const GRIDS = Object.keys(families).filter((name) => /\dx\d/.test(name));
/** No target rests on these peers, and they are slow to start or to finish, so they get only the first seed. */
const SIDE_PEERS = ["pot", "highs", "munkres"];

/** For each family, the geometric mean over its seeds of our time and of each peer's. */
async function compare(names, { seeds, wants }, peers, build = (name, seed) => families[name](seed)) {
  const results = [];
  for (const name of names.filter(wants)) {
    const runs = [];
    for (const seed of seedsFor(name, seeds)) {
      const instance = build(name, seed);
      const ours = timeOurs(instance);
      const run = {
        ...ours,
        ours: ours.milliseconds,
        lemon: agreedTime(ours, fastestLemon(instance, `${name}/${seed}`)),
      };
      for (const [peer, time] of Object.entries(peers)) {
        run[peer] = runs.length > 0 && SIDE_PEERS.includes(peer) ? runs[0][peer] : await time(instance, ours, name);
      }
      runs.push(run);
    }
    const means = ["ours", "lemon", ...Object.keys(peers)].map((key) => [
      key,
      geometricMean(runs.map((run) => run[key])),
    ]);
    const method = [...new Set(runs.map((run) => run.algorithm.split("/")[1] ?? "plain"))].join(", ");
    results.push({ name, method, ...Object.fromEntries(means) });
  }
  return results;
}

const agreeing = (peer) => async (instance, ours) => agreedTime(ours, await peer(instance));
const least = (values) => (values.length === 0 || values.includes(undefined) ? undefined : Math.min(...values));

/** The floor for any exact method in JavaScript: look at each cost once. */
function onePass({ cost }) {
  let cheapest = Infinity;
  for (let lane = 0; lane < cost.length; lane++) if (cost[lane] < cheapest) cheapest = cost[lane];
  return cheapest;
}

export async function grids(settings) {
  const results = await compare(GRIDS, settings, {
    pot: agreeing(pot),
    highs: (instance, ours, name) => (name === SMALL_GRID ? agreeing(highs)(instance, ours) : undefined),
    pass: (instance) => bestTime(() => onePass(instance)),
  });
  const speedUps = results.filter(({ name }) => name !== SMALL_GRID).map(({ lemon, ours }) => ratio(lemon, ours));
  return {
    markdown: table(
      ["Family", "Method", "Lanewise ms", "LEMON ms", "POT ms", "HiGHS ms", "Speed against LEMON", "Time in passes"],
      results.map((row) => [
        row.name,
        row.method,
        ...[row.ours, row.lemon, row.pot, row.highs].map((value) => figure(value)),
        times(ratio(row.lemon, row.ours)),
        figure(row.ours / row.pass),
      ]),
      2,
    ),
    targets: [
      target(
        "Grids of a million lanes or more: geometric mean at least 4× LEMON's speed",
        geometricMean(speedUps),
        (value) => value >= 4,
      ),
      target(
        "Grids of a million lanes or more: no family under 2× LEMON's speed",
        least(speedUps),
        (value) => value >= 2,
      ),
    ],
  };
}

export async function assignment(settings) {
  const names = ["assign-geo-1000", "assign-random-2000"];
  const results = await compare(names, settings, {
    scipy: agreeing(scipy),
    munkres: agreeing(munkres),
    pot: agreeing(pot),
  });
  return {
    markdown: table(
      ["Family", "Method", "Lanewise ms", "SciPy ms", "munkres ms", "POT ms", "LEMON ms", "Speed against SciPy"],
      results.map((row) => [
        row.name,
        row.method,
        ...[row.ours, row.scipy, row.munkres, row.pot, row.lemon].map((value) => figure(value)),
        times(ratio(row.scipy, row.ours)),
      ]),
      2,
    ),
    targets: results.map((row) =>
      target(`${row.name}: faster than SciPy`, ratio(row.scipy, row.ours), (value) => value > 1),
    ),
  };
}

export async function networks(settings) {
  const withTargets = ["echelon-420k", "sparse-262k", "streets-129k"];
  const spelledOut = (name, seed) => (GRIDS.includes(name) ? asNetwork(families[name](seed)) : families[name](seed));
  const results = await compare([...withTargets, "geo-1000x1000", "geo-100x10000"], settings, {}, spelledOut);
  return {
    markdown: table(
      ["Family, as a list of arcs", "Method", "Lanewise ms", "LEMON ms", "Speed against LEMON"],
      results.map((row) => [
        row.name,
        row.method,
        figure(row.ours),
        figure(row.lemon),
        times(ratio(row.lemon, row.ours)),
      ]),
      2,
    ),
    targets: results
      .filter(({ name }) => withTargets.includes(name))
      .map((row) => target(`${row.name}: at least LEMON's speed`, ratio(row.lemon, row.ours), (value) => value >= 1)),
  };
}

/** The spare supply of each kind of chain. */
const CHAINS = { chain: undefined, "chain-with-hub": 0, "chain-10%-spare": 0.1, "chain-1%-spare": 0.01 };

export function chains({ seeds, wants }) {
  const results = Object.entries(CHAINS)
    .filter(([name]) => wants(name))
    .map(([name, spare]) => {
      const time = (places) => timeOurs(chain(generator(seeds[0]), places, spare)).milliseconds;
      // The long one goes first, so that the short one is not charged for warming up.
      return { name, long: time(40000), short: time(4000) };
    });
  if (results.length === 0) return undefined;
  return {
    markdown: table(
      ["Family", "4,000 places, ms", "40,000 places, ms"],
      results.map(({ name, short, long }) => [name, figure(short), figure(long)]),
    ),
    targets: results.map(({ name, short, long }) =>
      target(`${name}: ten times the places in at most 15× the time`, long / short, (value) => value <= 15),
    ),
  };
}
