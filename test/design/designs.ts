/** Designs written as plain rows, and seeded small ones with random mixes of rules. */
import { ANY } from "../../src/design/problem";

const WHOLE = { from: 0, to: 0, place: 0, lane: 0, product: ANY, period: ANY, carrier: ANY, travelsWith: ANY };
const SMALL = ["measure", "limitMeasure", "sign"];

/** Rows as the typed columns of a design. A blank is `NaN`, or `ANY` for a key. */
function columns(rows, floats = []) {
  const column = (key) => {
    if (SMALL.includes(key)) return Uint8Array.from(rows, (row) => row[key] ?? 0);
    if (key in WHOLE && !floats.includes(key)) return Int32Array.from(rows, (row) => row[key] ?? WHOLE[key]);
    return Float64Array.from(rows, (row) => row[key] ?? NaN);
  };
  return Object.fromEntries([...new Set(rows.flatMap(Object.keys))].map((key) => [key, column(key)]));
}

export const supply = (name, amount = Infinity, rest = {}) => ({
  name,
  role: "supply",
  amount,
  sign: "atMost",
  ...rest,
});
export const depot = (name, amount = Infinity, rest = {}) => ({
  name,
  role: "transit",
  amount,
  sign: "atMost",
  ...rest,
});
export function demand(name, amount = Infinity, rest = {}) {
  return { name, role: "demand", amount, sign: amount < Infinity ? "exactly" : "atMost", ...rest };
}
export const site = (fixedCost, must?) => ({ site: { sizes: [{ fixedCost }], must } });

/** Lanes are `[from, to, cost, terms]`, and name their places. */
export function design({ places, lanes, terms = [], bands = [], limits = [], ...rest }) {
  const index = (name) => places.findIndex((place) => place.name === name);
  const rows = lanes.map(([from, to, cost, more]) => ({ from: index(from), to: index(to), cost, ...more }));
  return {
    direction: "minimize",
    places,
    lanes: { shape: "list", ...columns(rows) },
    ...(terms.length > 0 && { terms: columns(terms.map((row) => ({ ...row, place: index(row.place) }))) }),
    ...(bands.length > 0 && { bands: columns(bands, ["from", "to"]) }),
    ...(limits.length > 0 && { limits: limits.map((limit) => ({ ...limit, lanes: Int32Array.from(limit.lanes) })) }),
    ...rest,
  };
}

function seeded(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  state %= 2147483647;
  return { int, chance: (share) => next() < share, pick: (items) => items[int(0, items.length - 1)] };
}

export function randomDesign(seed) {
  const random = seeded(seed);
  const { int, chance, pick } = random;
  const products = chance(0.5) ? ["Cola", "Soda"] : undefined;
  const periods = chance(0.3) ? ["May", "June"] : undefined;
  const sized = products && chance(0.5);
  const measures = sized
    ? [
        [1, 0.5],
        [2, 3],
      ].map((size, at) => ({ name: `m${at}`, size: Float64Array.from(size) }))
    : undefined;
  const isProfit = chance(0.15);
  const { places, terms } = randomPlaces(random, products, periods, sized, isProfit);

  const [lanes, bands] = [[], []];
  const named = (role) => places.filter((place) => place.role === role).map(({ name }) => name);
  const [plants, depots, stores] = ["supply", "transit", "demand"].map(named);
  const pairs = (starts, ends) => starts.flatMap((from) => ends.filter((to) => to !== from).map((to) => [from, to]));
  const routes = [...pairs(plants, depots), ...pairs(depots, stores)].filter(() => chance(0.85));
  routes.push(
    ...[...pairs(plants, stores), ...pairs(depots, depots)].filter(() => chance(depots.length > 0 ? 0.35 : 0.9)),
  );
  if (routes.length === 0) routes.push([plants[0], stores[0]]);
  const freight = pick([0, 0.25, 0.4]) / (periods ? 2 : 1);
  const kinds = ["trucks", "fixedCharge", "smallest", "minimumCharge", "bands"].filter(() => chance(0.4));
  for (const [from, to] of routes) {
    const own = {};
    const rate = () => (isProfit ? (stores.includes(to) ? int(-2, 12) : -int(0, 4)) : int(1, 9));
    if (chance(0.15)) own.capacity = int(4, 15);
    if (chance(0.03)) own.minimum = int(1, 3);
    if (chance(0.08)) own.loss = pick([0.2, 0.5]);
    if (periods && chance(0.15)) own.leadTime = 1;
    if (periods && chance(0.08)) own.period = int(0, 1);
    if (sized && chance(0.3)) Object.assign(own, { measure: int(0, 1), limitMeasure: int(0, 1) });
    for (const kind of chance(freight) ? kinds.filter(() => chance(0.8)) : []) {
      if (kind === "trucks") Object.assign(own, { loadSize: int(9, 16), loadCost: int(5, 25) });
      else if (kind !== "bands") own[kind] = kind === "smallest" ? int(3, 9) : int(5, 35);
      else {
        const from = int(4, 10);
        bands.push({ lane: lanes.length, from: int(0, 1), to: from - 1, rate: int(2, 6) });
        bands.push({ lane: lanes.length, from, rate: int(0, 5), ...(chance(0.3) && { minimumCharge: int(20, 50) }) });
      }
    }
    if (!products || chance(0.75)) lanes.push([from, to, rate(), own]);
    else {
      const leader = lanes.push([from, to, rate(), { ...own, product: 0 }]) - 1;
      if (chance(0.8)) lanes.push([from, to, rate(), { product: 1, ...(chance(0.6) && { travelsWith: leader }) }]);
    }
  }

  const some = () => [...lanes.keys()].filter(() => chance(0.5));
  const when = () => (periods && chance(0.5) ? { period: pick(["each", 0, 1]) } : {});
  const limits = [
    chance(0.12) && {
      kind: "carrier",
      lanes: some(),
      ...pick([{ least: int(3, 12) }, { most: int(8, 25) }]),
      ...when(),
    },
    chance(0.08) && { kind: "carrier", lanes: some(), measure: "loads", ...pick([{ least: 2 }, { most: 3 }]) },
    chance(0.1) && { kind: "carrier", lanes: some(), ...pick([{ leastShare: 0.4 }, { mostShare: 0.5 }]) },
    chance(0.12) && {
      kind: "emissions",
      lanes: [...lanes.keys()],
      weights: Float64Array.from(lanes, () => int(0, 5)),
      most: int(30, 120),
    },
    chance(0.06) && { kind: "award", lanes: some(), least: 7, most: 7 },
    products &&
      chance(0.1) && { kind: "lane", lanes: [int(0, lanes.length - 1)], product: 1, most: int(1, 4), ...when() },
  ].filter(Boolean);
  const hasSites = places.some((place) => place.site);
  return design({
    direction: isProfit ? "maximize" : "minimize",
    places,
    lanes,
    terms,
    bands,
    limits: limits.map((limit, at) => ({ name: `Limit ${at + 1}`, ...limit })),
    products,
    periods,
    measures,
    proRata: chance(0.15),
    siteCounts: hasSites && chance(0.3) ? [pick([{ most: int(1, 2) }, { least: 2 }])] : undefined,
  });
}

function randomPlaces({ int, chance, pick }, products, periods, sized, isProfit) {
  const [places, terms] = [[], []];
  const [withSites, withSources] = [chance(0.5), chance(0.3)];
  const maybe = (share, extra) => (chance(share) ? extra : {});
  const size = () => ({
    fixedCost: int(5, 40),
    ...maybe(0.7, { capacity: int(8, 35) }),
    ...maybe(0.3, { unitCost: int(1, 3) }),
  });
  const common = () => ({
    ...maybe(0.3, { unitCost: int(1, 3) }),
    ...maybe(sized ? 0.3 : 0, { measure: 1 }),
    ...maybe(periods ? 0.5 : 0, { holdingCost: int(0, 2), ...maybe(0.4, { storageLimit: int(2, 6) }) }),
    ...maybe(periods ? 0.15 : 0, { openingStock: int(1, 6) }),
  });
  const asSite = () => ({
    ...maybe(withSites ? 0.6 : 0, {
      site: { sizes: chance(0.25) ? [size(), size()] : [size()], ...maybe(0.15, { must: pick(["open", "closed"]) }) },
    }),
    ...maybe(0.08, { minimum: int(1, 5) }),
  });
  function addRows(name, low, high, extra) {
    for (const product of products && chance(0.85) ? [0, 1].filter(() => chance(0.9)) : [ANY]) {
      if (product !== ANY) terms.push({ place: name, product, amount: int(low, high), ...extra() });
      if (periods && chance(0.5)) terms.push({ place: name, product, period: int(0, 1), amount: int(low, high) });
    }
    return terms.some((row) => row.place === name && row.product !== ANY);
  }
  for (const name of ["Leeds", "Derby"]) {
    const byProduct = addRows(name, 9, 26, () => ({
      ...maybe(0.3, { unitCost: int(1, 4) }),
      ...maybe(periods ? 0.3 : 0, { holdingCost: 1, openingStock: 3 }),
    }));
    const isExact = !byProduct && chance(0.05);
    places.push(
      supply(name, isExact ? 5 : byProduct && chance(0.7) ? Infinity : int(18, 50), {
        ...common(),
        ...asSite(),
        ...(isExact && { sign: "exactly" }),
      }),
    );
  }
  for (const name of ["Corby", "Ely"].slice(0, int(0, 2))) {
    if (products && chance(0.2)) terms.push({ place: name, product: 0, amount: int(3, 9) });
    places.push(depot(name, chance(0.5) ? Infinity : int(10, 30), { ...common(), ...asSite() }));
  }
  for (const name of ["York", "Bath", "Hull"].slice(0, int(2, 3))) {
    const byProduct = addRows(name, 1, 8, () => maybe(0.1, { penalty: int(5, 25) }));
    const sign = pick([
      "exactly",
      "exactly",
      "exactly",
      "atLeast",
      "asMuchAsPossible",
      isProfit ? "atMost" : "exactly",
    ]);
    const own = byProduct ? {} : { sign, ...maybe(0.12, { penalty: int(5, 25) }) };
    const late = maybe(periods ? 0.3 : 0, { latenessCost: int(1, 4) });
    places.push(
      demand(name, byProduct ? Infinity : int(3, 12), {
        ...common(),
        ...own,
        ...late,
        singleSource: withSources && chance(0.7),
      }),
    );
  }
  return { places, terms };
}
