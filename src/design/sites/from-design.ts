/** Recognises a design that is a location problem, and turns that problem's plans back into the design's. */
import { bucketBy } from "../../planning/buckets";
import { CLOSED, type DesignPlan } from "../plan";
import type { DesignPlace, DesignProblem } from "../problem";
import { DESCRIPTIVE, usesOnly } from "../uses-only";
import { type Feed, type Location, type LocationPlan, OPEN, SHUT, type SiteLanes, UNDECIDED } from "./location";

export interface Located {
  readonly location: Location;
  readonly planOf: (plan: LocationPlan) => DesignPlan;
}

/**
 * One product in one period, at so much a unit. Sources or depots, each of one size, serve customers who get exactly
 * their demand; a depot is fed by sources that are always open.
 */
export function isLocationProblem(problem: DesignProblem): boolean {
  const { places, lanes, direction } = problem;
  if (
    direction !== "minimize" ||
    !usesOnly(problem, ["direction", "places", "lanes", "siteCounts", "carriers", "proRata"])
  )
    return false;
  if (!usesOnly(lanes, ["shape", "from", "to", "cost", "carrier"]) || !places.every(isPlain)) return false;
  for (let lane = 0; lane < lanes.cost.length; lane++) {
    const [from, to] = [places[lanes.from[lane]], places[lanes.to[lane]]];
    const fits =
      to.role === "demand" ? from.role !== "demand" : to.role === "transit" && from.role === "supply" && !from.site;
    if (!fits && lanes.cost[lane] !== Infinity) return false;
  }
  return places.some(({ site, singleSource }) => site ?? singleSource) && places.some(isCustomer);
}

function isPlain(place: DesignPlace): boolean {
  if (place.role === "demand")
    return (
      place.sign === "exactly" &&
      place.amount < Infinity &&
      usesOnly(place, [...DESCRIPTIVE, "unitCost", "singleSource"])
    );
  return (
    place.sign === "atMost" &&
    (place.site?.sizes.length ?? 1) === 1 &&
    usesOnly(place, [...DESCRIPTIVE, "unitCost", "site"])
  );
}

const isCustomer = ({ role, amount }: DesignPlace): boolean => role === "demand" && amount > 0;

const unitCostAt = ({ unitCost, site }: DesignPlace): number => (unitCost ?? 0) + (site?.sizes[0].unitCost ?? 0);

export function toLocation(problem: DesignProblem): Located {
  const { places, lanes, siteCounts = [] } = problem;
  const all = [...places.keys()];
  const [feedsDepots, servesCustomers] = [new Uint8Array(places.length), new Uint8Array(places.length)];
  const feedLanes: number[] = [];
  for (let lane = 0; lane < lanes.cost.length; lane++) {
    if (lanes.cost[lane] === Infinity) continue;
    if (places[lanes.to[lane]].role === "demand") servesCustomers[lanes.from[lane]] = 1;
    else feedLanes.push(lane);
  }
  for (const lane of feedLanes) feedsDepots[lanes.from[lane]] = 1;
  const customers = all.filter((place) => isCustomer(places[place]));
  const plants = all.filter((place) => feedsDepots[place] && places[place].amount > 0);
  const sites = all.filter((place) => servesCustomers[place] === 1 || places[place].site);
  const [customerOf, plantOf, siteOf] = [customers, plants, sites].map((chosen) => numbering(chosen, places.length));

  // A plant that also serves customers is a site as well, fed by itself on no lane.
  const feeds = sites.map((place): Feed[] | undefined =>
    places[place].role === "transit" || feedsDepots[place] ? [] : undefined,
  );
  const laneOfFeed: number[] = [];
  function feed(site: number, plant: number, cost: number, lane: number): void {
    if (site >= 0 && plantOf[plant] >= 0)
      feeds[site]?.push({
        plant: plantOf[plant],
        cost: cost + unitCostAt(places[plant]),
        index: laneOfFeed.push(lane) - 1,
      });
  }
  for (const lane of feedLanes) feed(siteOf[lanes.to[lane]], lanes.from[lane], lanes.cost[lane], lane);
  for (const plant of plants) feed(siteOf[plant], plant, 0, -1);

  const ownCost = places.map((place, index) => (feedsDepots[index] ? 0 : unitCostAt(place)));
  const { siteLanes, laneOf } = bySite(problem, siteOf, sites.length, customerOf, ownCost);
  const demand = Float64Array.from(customers, (place) => places[place].amount);
  const capacity = Float64Array.from(sites, (place, site) => {
    let reach = 0;
    for (let lane = siteLanes.start[site]; lane < siteLanes.start[site + 1]; lane++)
      reach += demand[siteLanes.customer[lane]];
    // Adding up decimals may fall a hair short, and reach is no real limit.
    return feeds[site]?.length === 0
      ? 0
      : Math.min(
          Math.ceil(reach + 1e-9 * reach),
          places[place].amount,
          places[place].site?.sizes[0].capacity ?? Infinity,
        );
  });
  const location: Location = {
    demand,
    single: Uint8Array.from(customers, (place) => Number(places[place].singleSource === true)),
    capacity,
    fixedCost: Float64Array.from(sites, (place) => places[place].site?.sizes[0].fixedCost ?? 0),
    decisions: Int8Array.from(sites, (place) => {
      const { site } = places[place];
      return !site || site.must === "open" ? OPEN : site.must === "closed" ? SHUT : UNDECIDED;
    }),
    lanes: siteLanes,
    supply: Float64Array.from(plants, (place) => places[place].amount),
    feeds,
    counts: siteCounts.map(({ places: counted = all, least = 0, most = Infinity }) => ({
      sites: counted.filter((place) => places[place].site).map((place) => siteOf[place]),
      least,
      most,
    })),
  };

  function planOf({ open, sent, fed }: LocationPlan): DesignPlan {
    const moves = [
      ...Array.from(sent, ([lane, quantity]) => [laneOf[lane], quantity]),
      ...Array.from(fed, ([index, quantity]) => [laneOfFeed[index], quantity]),
    ]
      .filter(([lane]) => lane >= 0)
      .sort(([a], [b]) => a - b);
    const [product, period] = [new Int32Array(moves.length), new Int32Array(moves.length)];
    return {
      shipments: {
        lane: Int32Array.from(moves, ([lane]) => lane),
        quantity: Float64Array.from(moves, ([, quantity]) => quantity),
        product,
        period,
      },
      open: siteOf.map((site) => (site < 0 || open[site] ? 0 : CLOSED)),
    };
  }
  return { location, planOf };
}

/** Each place's position among those chosen, or -1. */
export function numbering(chosen: readonly number[], places: number): Int32Array {
  const numbers = new Int32Array(places).fill(-1);
  chosen.forEach((place, position) => (numbers[place] = position));
  return numbers;
}

/** Of several lanes from a site to a customer, only the cheapest is kept. */
function bySite(
  { lanes }: DesignProblem,
  siteOf: Int32Array,
  sites: number,
  customerOf: Int32Array,
  ownCost: readonly number[],
): { siteLanes: SiteLanes; laneOf: Int32Array } {
  const keys = lanes.from.map((from, lane) =>
    lanes.cost[lane] < Infinity && customerOf[lanes.to[lane]] >= 0 ? siteOf[from] : sites,
  );
  const { first, item: laneOf } = bucketBy(keys, sites + 1);
  const [start, customer, cost] = [new Int32Array(sites + 1), keys, new Float64Array(first[sites])];
  const lastAt = new Int32Array(customerOf.length).fill(-1);
  let count = 0;
  for (let site = 0; site < sites; site++) {
    for (let at = first[site]; at < first[site + 1]; at++) {
      const lane = laneOf[at];
      const to = lanes.to[lane];
      const rate = lanes.cost[lane] + ownCost[lanes.from[lane]] + ownCost[to];
      if (lastAt[to] < start[site]) lastAt[to] = count++;
      else if (cost[lastAt[to]] <= rate) continue;
      customer[lastAt[to]] = customerOf[to];
      cost[lastAt[to]] = rate;
      laneOf[lastAt[to]] = lane;
    }
    start[site + 1] = count;
  }
  return { siteLanes: { start, customer: customer.subarray(0, count), cost: cost.subarray(0, count) }, laneOf };
}
