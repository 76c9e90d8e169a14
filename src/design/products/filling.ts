import type { Deliveries, Ways } from "./commodities";
import type { Paths } from "./paths";

/** Less than this share of a limit is no room. */
const FULL = 1e-9;

/** Sends orders one by one, and never past a limit. */
export class Filling {
  readonly sent: Float64Array;
  readonly deliveries: Deliveries = { order: [], leg: [], quantity: [] };
  isStuck = false;

  private readonly room: Float64Array;
  private readonly prices: Float64Array;
  /** By limit: what a unit delivered by the path in hand counts against it. */
  private readonly use: Float64Array;
  private readonly used: number[] = [];
  private load: Float64Array;

  constructor(
    private readonly paths: Paths,
    private readonly live: Float64Array,
  ) {
    const { limits, trunk } = paths.commodities;
    this.sent = trunk.cost.map(() => 0);
    [this.room, this.prices, this.use, this.load] = [
      limits.slice(),
      limits.slice(),
      limits.map(() => 0),
      limits.slice(),
    ];
  }

  beginPhase(load: Float64Array): void {
    const { limits } = this.paths.commodities;
    this.load = load;
    this.live.forEach(
      (price, limit) => (this.prices[limit] = this.room[limit] > FULL * limits[limit] ? price : Infinity),
    );
    this.paths.update(this.prices);
  }

  send(order: number, product: number, store: number, quantity: number): void {
    const { paths, deliveries, room, use, used } = this;
    const { legs, trunk, hubs, limits } = paths.commodities;
    for (let left = quantity; left > 0;) {
      const leg = paths.cheapestLeg(product, store);
      if ((this.isStuck = leg < 0)) return;
      const start = product * hubs + legs.hub[leg];
      this.count(legs, leg, 1 / legs.gain[leg]);
      for (let node = start, sent = 1 / legs.gain[leg]; node >= 0; node = trunk.tail[paths.parent[node]])
        this.count(trunk, paths.parent[node], (sent /= trunk.gain[paths.parent[node]]));
      let amount = left;
      for (const limit of used)
        amount = Math.min(amount, room[limit] > FULL * limits[limit] ? room[limit] / use[limit] : 0);
      for (let node = start, sent = amount / legs.gain[leg]; node >= 0; node = trunk.tail[paths.parent[node]])
        this.sent[paths.parent[node]] += sent /= trunk.gain[paths.parent[node]];
      if (amount > 0) {
        deliveries.order.push(order);
        deliveries.leg.push(leg);
        deliveries.quantity.push(amount);
      }
      for (const limit of used) {
        room[limit] -= amount * use[limit];
        this.load[limit] += amount * use[limit];
        if (room[limit] <= FULL * limits[limit]) this.prices[limit] = Infinity;
        use[limit] = 0;
      }
      used.length = 0;
      left -= amount;
      if (left <= 0) return;
      paths.updateLegs(this.prices);
      paths.updateProduct(product, this.prices);
    }
  }

  private count({ firstUse, limit, weight }: Ways, way: number, sent: number): void {
    for (let at = firstUse[way]; at < firstUse[way + 1]; at++) {
      if (this.use[limit[at]] === 0) this.used.push(limit[at]);
      this.use[limit[at]] += sent * weight[at];
    }
  }
}
