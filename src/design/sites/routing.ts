/** The best shipments for a choice of sites, from the flow solver. */
import { sumOf } from "../../planning/precision";
import { solve } from "../../solver/solve";
import type { Location, LocationPlan } from "./location";

export interface Routing extends LocationPlan {
  /** By site: what a unit costs as it leaves, with the price of its plant and, where it is full, of its room. */
  readonly sitePrice: Float64Array;
  /** The same without its room, for a closed site too. */
  readonly inboundPrice: Float64Array;
}

export interface RoutingLimits {
  /** In place of the sites' own. */
  readonly capacity?: Float64Array;
  /** By customer: its only site, or -1 for any. */
  readonly assigned?: Int32Array;
}

/** Nothing if those sites cannot meet the demand. */
export function route(
  location: Location,
  open: Uint8Array,
  { capacity = location.capacity, assigned }: RoutingLimits = {},
): Routing | undefined {
  const { demand, supply, feeds, lanes, fixedCost } = location;
  const sites = [...open.keys()].filter((site) => open[site]);
  // The nodes are the customers, each site's way out and way in, the plants, and one source of everything.
  const [exits, entries, plants] = [demand.length, demand.length + open.length, demand.length + 2 * open.length];
  const source = plants + supply.length;
  const most = sites.reduce(
    (sum, site) => sum + lanes.start[site + 1] - lanes.start[site] + 1 + (feeds[site]?.length ?? 0),
    supply.length,
  );
  const [from, to, origin] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const [cost, limit] = [new Float64Array(most), new Float64Array(most).fill(Infinity)];
  let count = 0;
  function add(start: number, end: number, rate: number, index: number): void {
    from[count] = start;
    to[count] = end;
    cost[count] = rate;
    origin[count++] = index;
  }

  for (const site of sites) {
    for (let lane = lanes.start[site]; lane < lanes.start[site + 1]; lane++) {
      const only = assigned?.[lanes.customer[lane]] ?? -1;
      if (only < 0 || only === site) add(exits + site, lanes.customer[lane], lanes.cost[lane], lane);
    }
  }
  const laneCount = count;
  for (const site of sites)
    for (const feed of feeds[site] ?? []) add(plants + feed.plant, entries + site, feed.cost, feed.index);
  const feedsEnd = count;
  for (const site of sites) {
    limit[count] = capacity[site];
    add(feeds[site] ? entries + site : source, exits + site, 0, site);
  }
  supply.forEach((amount, plant) => {
    limit[count] = amount;
    add(source, plants + plant, 0, plant);
  });

  const balance = new Float64Array(source + 1);
  demand.forEach((amount, customer) => (balance[customer] = -amount));
  balance[source] = sumOf(demand);
  const [arcsFrom, arcsTo] = [from, to].map((ends) => ends.subarray(0, count));
  const solution = solve({
    supply: balance,
    from: arcsFrom,
    to: arcsTo,
    cost: cost.subarray(0, count),
    capacity: limit.subarray(0, count),
  });
  if (solution.status !== "optimal") return undefined;

  const { flow, potential } = solution;
  const [sent, fed] = [new Map<number, number>(), new Map<number, number>()];
  for (let arc = 0; arc < feedsEnd; arc++)
    if (flow[arc] > 0) (arc < laneCount ? sent : fed).set(origin[arc], flow[arc]);
  const priceAt = (node: number): number => Math.max(0, potential[source] - potential[node]);
  const inboundPrice = Float64Array.from(feeds, (own) =>
    Math.min(...(own?.map(({ plant, cost }) => cost + priceAt(plants + plant)) ?? [0])),
  );
  return {
    cost: sites.reduce((sum, site) => sum + fixedCost[site], solution.cost),
    open,
    sent,
    fed,
    sitePrice: inboundPrice.map((least, site) => Math.max(least, priceAt(exits + site))),
    inboundPrice,
  };
}
