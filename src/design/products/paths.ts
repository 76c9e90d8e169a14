/** The cheapest way to fill each order when every limit charges a price for its use. */
import type { Commodities, Ways } from "./commodities";

export class Paths {
  /** By node: what a unit costs there, and the arc that it comes by. */
  readonly nodePrice: Float64Array;
  readonly parent: Int32Array;
  /** By leg: its cost with the prices of its limits, for each unit sent. */
  readonly legPrice: Float64Array;
  /** Of the leg that `cheapestLeg` last found, for each unit that arrives. */
  deliveredPrice = Infinity;

  private readonly arcPrice: Float64Array;
  private readonly legsHaveLimits: boolean;

  constructor(readonly commodities: Commodities) {
    const { hubs, products, trunk, legs } = commodities;
    this.nodePrice = new Float64Array(hubs * products);
    this.parent = new Int32Array(hubs * products);
    this.arcPrice = new Float64Array(trunk.cost.length);
    this.legPrice = legs.cost.slice();
    this.legsHaveLimits = legs.limit.length > 0;
  }

  /** `prices` is by limit, and never negative. `Infinity` bars a limit's ways. */
  update(prices: Float64Array): void {
    this.updateLegs(prices);
    for (let product = 0; product < this.commodities.products; product++) this.updateProduct(product, prices);
  }

  updateLegs(prices: Float64Array): void {
    if (this.legsHaveLimits) priceWays(this.commodities.legs, 0, this.legPrice.length, prices, this.legPrice);
  }

  /** Bellman and Ford's method, with losses. Arcs come in the order that goods travel, so the second pass seldom changes anything. */
  updateProduct(product: number, prices: Float64Array): void {
    const { trunk, hubs } = this.commodities;
    const { tail, head, gain } = trunk;
    const { nodePrice, parent, arcPrice } = this;
    const [first, end] = [trunk.first[product], trunk.first[product + 1]];
    priceWays(trunk, first, end, prices, arcPrice);
    nodePrice.fill(Infinity, product * hubs, (product + 1) * hubs);
    for (let changed = true; changed;) {
      changed = false;
      for (let arc = first; arc < end; arc++) {
        const price = (arcPrice[arc] + (tail[arc] < 0 ? 0 : nodePrice[tail[arc]])) / gain[arc];
        if (!(price < nodePrice[head[arc]])) continue;
        nodePrice[head[arc]] = price;
        parent[head[arc]] = arc;
        changed = true;
      }
    }
  }

  /** -1 if the product cannot reach the store. */
  cheapestLeg(product: number, store: number): number {
    const { first, hub, gain, product: only } = this.commodities.legs;
    const { nodePrice, legPrice } = this;
    const base = product * this.commodities.hubs;
    let best = -1;
    let least = Infinity;
    for (let leg = first[store], end = first[store + 1]; leg < end; leg++) {
      const price = nodePrice[base + hub[leg]] + legPrice[leg];
      if (price < least * gain[leg] && (only[leg] < 0 || only[leg] === product)) {
        least = price / gain[leg];
        best = leg;
      }
    }
    this.deliveredPrice = least;
    return best;
  }

  /** Every order at its cheapest, less what the limits would earn if full. No plan that keeps the limits costs less. */
  bound(prices: Float64Array): number {
    const { orders, limits } = this.commodities;
    this.update(prices);
    let total = limits.reduce((sum, most, limit) => sum - most * prices[limit], 0);
    for (let order = 0; order < orders.quantity.length; order++) {
      this.cheapestLeg(orders.product[order], orders.store[order]);
      total += this.deliveredPrice * orders.quantity[order];
    }
    return total;
  }
}

function priceWays(
  { cost, firstUse, limit, weight }: Ways,
  first: number,
  end: number,
  prices: Float64Array,
  into: Float64Array,
): void {
  for (let way = first; way < end; way++) {
    let price = cost[way];
    for (let use = firstUse[way]; use < firstUse[way + 1]; use++) price += prices[limit[use]] * weight[use];
    into[way] = price;
  }
}
