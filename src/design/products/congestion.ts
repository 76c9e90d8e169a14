/**
 * Congestion prices, in the style of Fleischer and Wayne's scheme for flows with losses (2002).
 *
 * The orders are dealt into phases, each a fair sample. A phase sends its orders by their cheapest paths. Each limit's
 * price then grows exponentially with how far the phase overran its share of the limit, or shrinks if it fell short.
 * With a shrinking step the prices settle, and prove a bound. One last sweep, which also bars a limit once it is full,
 * gives a plan.
 */
import { scramble } from "../../solver/scramble";
import { addLoad, type Commodities, type CommodityPlan, costOf, type Orders } from "./commodities";
import { Filling } from "./filling";
import { Paths } from "./paths";

/** How many phases there are in all, and how fast prices move in a sweep, at first and at last. */
export const EFFORT = {
  rough: { phases: 270, first: 1.5, last: 0.05 },
  fine: { phases: 720, first: 2, last: 0.015 },
};
const STEP_WHILE_FILLING = 0.6;
/**
 * A limit that many of a phase's orders count against is measured surely, so its price may move faster: once more
 * for each so many `orders`, up to `most` times. Without that, a tight group of depots never gets dear enough.
 */
const SPEED_UP = { settling: { orders: 4, most: 16 }, filling: { orders: 10, most: 2 } };
/** Beyond this step in one phase, prices swing. */
const STEEPEST = 0.45;
const ORDERS_IN_A_PHASE = { least: 50, perProduct: 40 };
const MOST_PHASES_IN_A_SWEEP = 90;
/** An overrun counts for no more than this many times a phase's share. */
const MOST_OVERRUN = 8;

export class Congestion {
  readonly paths: Paths;
  /** By limit: the average over the last sweep. */
  prices: Float64Array;
  /** What a unit costs to deliver, with no limits. Prices move in proportion to it. */
  readonly scale: number;

  /** The orders, shuffled, and where each came from. */
  private readonly dealt: Orders & { readonly order: Int32Array };
  private readonly phases: number;
  private readonly live: Float64Array;
  /** By limit: how many typical orders fit into a phase's share of it. */
  private readonly orderCounts: Float64Array;

  constructor(private readonly commodities: Commodities) {
    const { orders, limits, products } = commodities;
    const order = Int32Array.from(orders.quantity.keys());
    for (let at = order.length - 1; at > 0; at--) {
      const other = Math.floor(scramble(at) * (at + 1));
      [order[at], order[other]] = [order[other], order[at]];
    }
    const quantity = new Float64Array(order.length).map((_, at) => orders.quantity[order[at]]);
    this.dealt = {
      order,
      quantity,
      product: order.map((at) => orders.product[at]),
      store: order.map((at) => orders.store[at]),
    };
    const size = Math.max(ORDERS_IN_A_PHASE.least, ORDERS_IN_A_PHASE.perProduct * products);
    this.phases = Math.max(4, Math.min(MOST_PHASES_IN_A_SWEEP, Math.round(order.length / size)));
    [this.prices, this.live] = [limits.map(() => 0), limits.map(() => 0)];
    this.paths = new Paths(commodities);
    const total = quantity.reduce((sum, amount) => sum + amount, 0);
    this.scale = this.paths.bound(this.prices) / total || 1;
    this.orderCounts = limits.map((most) => (most * order.length) / (total * this.phases));
  }

  settlePrices({ phases, first, last }: typeof EFFORT.fine): void {
    const sweeps = Math.ceil(phases / this.phases);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      // Many short sweeps each take smaller steps than a few long ones.
      const step = first * (last / first) ** (sweep / (sweeps - 1)) * Math.sqrt(8 / sweeps);
      this.sweep(step, undefined, (start, end, load) => this.sendFreely(start, end, load));
    }
  }

  /** A plan that aims to fill only `share` of each limit, so that the last orders find room. Nothing if one does not. */
  plan(share: number): CommodityPlan | undefined {
    const { commodities, prices, paths } = this;
    const filling = new Filling(paths, this.live);
    this.sweep(STEP_WHILE_FILLING, share, (first, end, load) => {
      const { product, store, quantity, order } = this.dealt;
      filling.beginPhase(load);
      for (let at = first; at < end && !filling.isStuck; at++)
        filling.send(order[at], product[at], store[at], quantity[at]);
    });
    this.prices = prices;
    this.live.set(prices);
    if (filling.isStuck) return undefined;
    const { sent, deliveries } = filling;
    return { trunk: sent, deliveries, cost: costOf(commodities, sent, deliveries), bound: paths.bound(prices), prices };
  }

  /** With a `share`, each phase aims at an equal part of what is left of that share. Without, at its part of the whole. */
  private sweep(
    step: number,
    share: number | undefined,
    send: (first: number, end: number, load: Float64Array) => void,
  ): void {
    const { live, phases, scale, dealt } = this;
    const { limits } = this.commodities;
    const [load, filled, average] = [0, 0, 0].map(() => new Float64Array(limits.length));
    const { orders, most } = share === undefined ? SPEED_UP.settling : SPEED_UP.filling;
    const least = step / phases;
    const steps = this.orderCounts.map((count) =>
      Math.max(least, Math.min(STEEPEST, least * Math.min(most, count / orders))),
    );
    const edge = (phase: number): number => Math.round((phase * dealt.order.length) / phases);
    for (let phase = 0; phase < phases; phase++) {
      send(edge(phase), edge(phase + 1), load.fill(0));
      for (let limit = 0; limit < limits.length; limit++) {
        const left = share === undefined ? 1 : ((share - filled[limit]) * phases) / (phases - phase);
        const used = load[limit] / limits[limit];
        const overrun = Math.min(MOST_OVERRUN, used * phases - Math.max(0, Math.min(2, left)));
        filled[limit] += used;
        live[limit] = Math.max(0, (live[limit] + scale) * Math.exp(steps[limit] * overrun) - scale);
        average[limit] += live[limit] / phases;
      }
    }
    this.prices = average;
  }

  private sendFreely(first: number, end: number, load: Float64Array): void {
    const { paths } = this;
    const { legs, trunk, hubs } = this.commodities;
    const { product, store, quantity } = this.dealt;
    const wanted = new Float64Array(paths.nodePrice.length);
    paths.update(this.live);
    for (let at = first; at < end; at++) {
      const leg = paths.cheapestLeg(product[at], store[at]);
      const sent = quantity[at] / legs.gain[leg];
      wanted[product[at] * hubs + legs.hub[leg]] += sent;
      addLoad(legs, leg, sent, load);
    }
    wanted.forEach((amount, end) => {
      for (let node = end, sent = amount; amount > 0 && node >= 0; node = trunk.tail[paths.parent[node]]) {
        sent /= trunk.gain[paths.parent[node]];
        addLoad(trunk, paths.parent[node], sent, load);
      }
    });
  }
}
