/**
 * Several products that share limits, as the products engine sees them: a small trunk network for each product, last
 * legs that all products have in common, and very many orders. Every quantity is in the one measure that they share.
 */
export interface Commodities {
  /** Node `product * hubs + hub` is a product at a plant or a depot. */
  readonly hubs: number;
  readonly products: number;
  readonly trunk: Trunk;
  readonly legs: Legs;
  readonly orders: Orders;
  /** By limit: the most that may count against it. Above 0. */
  readonly limits: Float64Array;
}

/** Ways to send goods. Costs are never negative. `gain` is the share of what is sent that arrives. */
export interface Ways {
  readonly cost: Float64Array;
  readonly gain: Float64Array;
  /** A unit sent on way `w` counts `weight[k]` against `limit[k]`, for `k` from `firstUse[w]` up to `firstUse[w + 1]`. */
  readonly firstUse: Int32Array;
  readonly limit: Int32Array;
  readonly weight: Float64Array;
}

/** Between nodes. A tail of -1 is production. Product `p` has the arcs from `first[p]` up to `first[p + 1]`. */
export interface Trunk extends Ways {
  readonly first: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
}

/** From hubs to stores. Store `s` has the legs from `first[s]` up to `first[s + 1]`. */
export interface Legs extends Ways {
  readonly first: Int32Array;
  readonly hub: Int32Array;
  /** The only product that it carries, or -1. */
  readonly product: Int32Array;
}

/** Each is met exactly. */
export interface Orders {
  readonly product: Int32Array;
  readonly store: Int32Array;
  readonly quantity: Float64Array;
}

export interface CommodityPlan {
  /** By trunk arc: what is sent. */
  readonly trunk: Float64Array;
  readonly deliveries: Deliveries;
  readonly cost: number;
  /** No plan costs less: see `Paths.bound`. */
  readonly bound: number;
  /** By limit: the prices that prove the bound. */
  readonly prices: Float64Array;
}

/** What arrives for an order by a leg. */
export interface Deliveries {
  readonly order: number[];
  readonly leg: number[];
  readonly quantity: number[];
}

export function costOf({ trunk, legs }: Commodities, sent: Float64Array, { leg, quantity }: Deliveries): number {
  const onTrunk = sent.reduce((sum, amount, arc) => sum + amount * trunk.cost[arc], 0);
  return leg.reduce((sum, each, at) => sum + (quantity[at] * legs.cost[each]) / legs.gain[each], onTrunk);
}

/** Adds what is sent on a way to the load of each limit that it counts against. */
export function addLoad({ firstUse, limit, weight }: Ways, way: number, sent: number, load: Float64Array): void {
  for (let use = firstUse[way]; use < firstUse[way + 1]; use++) load[limit[use]] += sent * weight[use];
}
