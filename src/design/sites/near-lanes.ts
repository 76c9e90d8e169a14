/** The few lanes that can pay at the present prices. Scanning only these is what makes a round of pricing cheap. */
import type { SiteLanes } from "./location";

export class NearLanes {
  private kept?: SiteLanes;
  /** Every lane left out costs at least its customer's ceiling less its site's floor. */
  private readonly ceiling: Float64Array;
  private readonly floor: Float64Array;
  private readonly customer: Int32Array;
  private readonly cost: Float64Array;

  /** `headroom` is how far a price may rise before the lanes are chosen again. */
  constructor(
    private readonly all: SiteLanes,
    customers: number,
    private readonly headroom: number,
  ) {
    this.ceiling = new Float64Array(customers);
    this.floor = new Float64Array(all.start.length - 1);
    this.customer = new Int32Array(all.cost.length);
    this.cost = new Float64Array(all.cost.length);
  }

  /** Holds every lane whose cost, with its site's `inbound` cost, is below its customer's price plus `reach`. */
  at(price: Float64Array, inbound: Float64Array, reach: number): SiteLanes {
    const { ceiling, floor, kept } = this;
    let [rise, fall, drift] = [-Infinity, -Infinity, 0];
    for (let customer = 0; customer < ceiling.length; customer++) {
      const over = price[customer] + reach - ceiling[customer];
      if (over > rise) rise = over;
      drift -= over;
    }
    for (let site = 0; site < floor.length; site++)
      if (inbound[site] < Infinity) fall = Math.max(fall, floor[site] - inbound[site]);
    const isTight = drift < 2 * this.headroom * ceiling.length;
    return kept && rise + fall <= 0 && isTight ? kept : (this.kept = this.choose(price, inbound, reach));
  }

  private choose(price: Float64Array, inbound: Float64Array, reach: number): SiteLanes {
    const { all, ceiling, floor, customer, cost } = this;
    floor.set(inbound);
    for (let at = 0; at < ceiling.length; at++) ceiling[at] = price[at] + reach + this.headroom;
    const start = new Int32Array(floor.length + 1);
    let count = 0;
    for (let site = 0; site < floor.length; site++) {
      const least = floor[site];
      for (let lane = all.start[site], end = all.start[site + 1]; lane < end; lane++) {
        if (all.cost[lane] + least >= ceiling[all.customer[lane]]) continue;
        customer[count] = all.customer[lane];
        cost[count++] = all.cost[lane];
      }
      start[site + 1] = count;
    }
    return { start, customer, cost };
  }
}
