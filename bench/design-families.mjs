/** Seeded network designs. Each gives the planner's tables, and the model that a textbook would hand to a general solver. */
import { between, generator, sum } from "./families.mjs";

const list = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
const cents = (amount) => Math.round(100 * amount) / 100;

function placer(random, towns) {
  const point = () => [random(), random()];
  const centres = list(towns, point);
  const inTown = () =>
    centres[Math.floor(random() ** 2 * towns)].map((middle) => middle + 0.08 * (random() - random()));
  return towns > 0 ? inTown : point;
}

/** Together the sites could supply `spare` times the demand. With `tied`, rates go in a few zones. */
function sites(seed, siteCount, customerCount, { spare, towns = 0, tied = false, single = false }) {
  const random = generator(seed);
  const place = placer(random, towns);
  const [at, to] = [list(siteCount, place), list(customerCount, place)];
  const demand = list(customerCount, () => between(random, 5, 35));
  const sizes = list(siteCount, () => between(random, 10, 160));
  const scale = (spare * sum(demand)) / sum(sizes);
  const capacity = sizes.map((size) => Math.ceil(size * scale));
  const fixed = capacity.map((size) =>
    Math.round(between(random, 0, 90) + between(random, 100, 110) * Math.sqrt(size) * 0.3),
  );
  const cost = at.flatMap((p) => to.map((q) => (tied ? Math.ceil : cents)(10 * apart(p, q))));
  const lanes = cost.length;
  const ends = (lane) => [Math.floor(lane / customerCount), lane % customerCount];
  return {
    tables: () => ({
      Sites: [
        ["Site", "Capacity", "Fixed cost"],
        ...capacity.map((most, site) => [`Site ${site + 1}`, most, fixed[site]]),
      ],
      Customers: [
        ["Customer", "Demand", ...(single ? ["Single source"] : [])],
        ...demand.map((amount, at) => [`Customer ${at + 1}`, amount, ...(single ? ["Yes"] : [])]),
      ],
      Rates: [
        ["Origin", "Destination", "Cost per unit"],
        ...cost.map((rate, lane) => [`Site ${ends(lane)[0] + 1}`, `Customer ${ends(lane)[1] + 1}`, rate]),
      ],
    }),
    // The strong formulation: a share for each lane, tied to its site's switch.
    model: () => ({
      cost: [...cost.map((rate, lane) => rate * demand[ends(lane)[1]]), ...fixed],
      upper: list(lanes + siteCount, () => 1),
      whole: list(lanes + siteCount, (column) => Number(single || column >= lanes)),
      rows: [
        ...list(customerCount, (customer) => ({
          entries: list(siteCount, (site) => [site * customerCount + customer, 1]),
          low: 1,
          high: 1,
        })),
        ...list(siteCount, (site) => ({
          entries: [
            ...demand.map((amount, customer) => [site * customerCount + customer, amount]),
            [lanes + site, -capacity[site]],
          ],
          low: -Infinity,
          high: 0,
        })),
        ...list(lanes, (lane) => ({
          entries: [
            [lane, 1],
            [lanes + ends(lane)[0], -1],
          ],
          low: -Infinity,
          high: 0,
        })),
      ],
    }),
  };
}

const REACH = 6;

/** From plants through depots to stores, each of which has lanes from its nearest depots. Rates and throughput are in pallets. */
function products(
  seed,
  productCount,
  [plantCount, depotCount, storeCount],
  { spare = 1.05, towns = 0, tied = false } = {},
) {
  const random = generator(seed);
  const place = placer(random, towns);
  const [plants, depots, stores] = [plantCount, depotCount, storeCount].map((count) => list(count, place));
  const pallets = list(productCount, () => between(random, 2, 40) / 100);
  const demand = list(productCount, () => list(storeCount, () => (random() < 0.25 ? 0 : between(random, 1, 200))));
  const supply = demand.map((wanted, product) => {
    const weights = list(plantCount, (plant) =>
      plant === product % plantCount || random() < 0.5 ? 0.3 + random() : 0,
    );
    return weights.map((weight) => Math.ceil((1.15 * sum(wanted) * weight) / sum(weights)));
  });
  const rateOf = tied ? (rate) => 5 * Math.ceil(rate / 5) : cents;
  const inbound = plants.flatMap((p, from) =>
    depots.map((d, to) => ({ from, to, rate: rateOf(5 + 60 * apart(p, d)) })),
  );
  const outbound = stores.map((store) =>
    depots
      .map((depot, from) => ({ from, rate: rateOf(8 + 150 * apart(depot, store)) }))
      .sort((a, b) => a.rate - b.rate)
      .slice(0, REACH),
  );
  // Throughput follows a random plan, with a little to spare: every instance can be met, and most depots are full.
  const load = list(depotCount, () => 0);
  outbound.forEach(
    (lanes, store) =>
      (load[lanes[between(random, 0, 2)].from] += sum(
        demand.map((wanted, product) => wanted[store] * pallets[product]),
      )),
  );
  const throughput = load.map((amount) => Math.ceil(spare * amount));
  const long = (amounts, noun) =>
    amounts.flatMap((row, product) =>
      row.flatMap((amount, at) => (amount ? [[`${noun} ${at + 1}`, `SKU ${product + 1}`, amount]] : [])),
    );

  function model() {
    const [cost, rows] = [[], []];
    const row = (low, high) => rows[rows.push({ entries: [], low, high }) - 1];
    const column = (price, ...uses) => {
      for (const [{ entries }, value] of uses) entries.push([cost.length, value]);
      cost.push(price);
    };
    const shared = throughput.map((most) => row(-Infinity, most));
    pallets.forEach((size, product) => {
      const [made, passed] = [supply[product].map((most) => row(-Infinity, most)), throughput.map(() => row(0, 0))];
      for (const { from, to, rate } of inbound)
        if (supply[product][from]) column(rate * size, [made[from], 1], [passed[to], 1], [shared[to], size]);
      outbound.forEach((lanes, store) => {
        const met = demand[product][store] && row(demand[product][store], demand[product][store]);
        if (met) for (const { from, rate } of lanes) column(rate * size, [passed[from], -1], [met, 1]);
      });
    });
    return { cost, upper: cost.map(() => Infinity), rows };
  }
  return {
    model,
    tables: () => ({
      Products: [["SKU", "Pallets per unit"], ...pallets.map((size, product) => [`SKU ${product + 1}`, size])],
      Supply: [["Plant", "SKU", "Supply (units)"], ...long(supply, "Plant")],
      Demand: [["Store", "SKU", "Demand (units)"], ...long(demand, "Store")],
      Depots: [["Depot", "Capacity (pallets)"], ...throughput.map((most, depot) => [`Depot ${depot + 1}`, most])],
      Rates: [
        ["Origin", "Destination", "Cost per pallet"],
        ...inbound.map(({ from, to, rate }) => [`Plant ${from + 1}`, `Depot ${to + 1}`, rate]),
        ...outbound.flatMap((lanes, store) =>
          lanes.map(({ from, rate }) => [`Depot ${from + 1}`, `Store ${store + 1}`, rate]),
        ),
      ],
    }),
  };
}

export const designFamilies = {
  "sites-30x300": (seed) => sites(seed, 30, 300, { spare: 3 }),
  "sites-100x1000": (seed) => sites(seed, 100, 1000, { spare: 5 }),
  "sites-200x10000": (seed) => sites(seed, 200, 10000, { spare: 5 }),
  "sites-towns-100x1000": (seed) => sites(seed, 100, 1000, { spare: 5, towns: 12 }),
  "sites-tight-100x1000": (seed) => sites(seed, 100, 1000, { spare: 1.3 }),
  "sites-tied-100x1000": (seed) => sites(seed, 100, 1000, { spare: 5, tied: true }),
  "sites-single-100x1000": (seed) => sites(seed, 100, 1000, { spare: 5, single: true }),
  "products-20x1000": (seed) => products(seed, 20, [5, 20, 1000]),
  "products-50x2000": (seed) => products(seed, 50, [8, 30, 2000]),
  "products-200x5000": (seed) => products(seed, 200, [10, 40, 5000]),
  "products-towns-50x2000": (seed) => products(seed, 50, [8, 30, 2000], { towns: 12 }),
  "products-tight-50x2000": (seed) => products(seed, 50, [8, 30, 2000], { spare: 1.002 }),
  "products-tied-50x2000": (seed) => products(seed, 50, [8, 30, 2000], { tied: true }),
};
