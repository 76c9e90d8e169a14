/**
 * A bound on the location problem from prices (Lagrangian relaxation).
 *
 * Pay a price for each unit that a customer gets, charge one for each unit that a plant gives and for each site that a
 * count takes in, and drop those limits. Each site is then on its own: it serves the customers that pay best until it
 * is full, and opens if that covers its fixed cost. Whatever the prices, no real plan costs less than this does.
 *
 * That bound has a corner wherever a choice flips, which makes it slow to climb. So each choice is also made softly,
 * in part when it is close. The softened bound is smooth, its slope says which limits are broken, and its top is near
 * the true bound's. Only the true bound is ever reported.
 */
import { type Decisions, type Location, OPEN, SHUT, UNDECIDED } from "./location";
import { NearLanes } from "./near-lanes";

/** A total that must lie between two ends: what a plant gives, or a count of sites times `typicalSize`. */
interface Span {
  readonly least: number;
  readonly most: number;
}

export class Relaxation {
  /** Prices are for the customers, then the plants, then the counts. By price: the amount that it is paid on. */
  readonly weight: Float64Array;
  /** These four are from the last `evaluate`. */
  bound = -Infinity;
  /** By price: the slope of the softened bound. */
  readonly slope: Float64Array;
  /** By site: how far it opens when softened, and its fixed cost less what it truly earns. */
  readonly openness: Float64Array;
  readonly worth: Float64Array;
  /** The size of a price difference that matters. */
  readonly scale: number;

  private readonly near: NearLanes;
  private readonly spans: readonly Span[];
  private readonly typicalSize: number;
  private readonly start: Float64Array;
  /** By site: its cheapest goods, truly and softened; and the price of its room, kept from one evaluation to the next. */
  private readonly inbound: Float64Array;
  private readonly softInbound: Float64Array;
  private readonly toll: Float64Array;
  /** One site's paying customers. */
  private readonly paying: { gain: Float64Array; amount: Float64Array; customer: Int32Array; count: number };

  constructor(readonly location: Location) {
    const { demand, supply, capacity, counts, lanes } = location;
    const perSite = (): Float64Array => new Float64Array(capacity.length);
    const totalDemand = demand.reduce((sum, amount) => sum + amount, 0);
    const typicalSize = (this.typicalSize = capacity.reduce((sum, size) => sum + size, 0) / capacity.length);
    this.spans = [
      ...Array.from(supply, (most) => ({ least: 0, most: Math.min(most, totalDemand) })),
      ...counts.map(({ sites, least, most }) => ({
        least: least * typicalSize,
        most: Math.min(most, sites.length) * typicalSize,
      })),
    ];
    this.weight = Float64Array.from([...demand, ...this.spans.map(({ most }) => most || typicalSize)]);
    this.slope = new Float64Array(this.weight.length);
    [this.openness, this.worth, this.inbound, this.softInbound, this.toll] = Array.from({ length: 5 }, perSite);
    const size = demand.length;
    this.paying = {
      gain: new Float64Array(size),
      amount: new Float64Array(size),
      customer: new Int32Array(size),
      count: 0,
    };
    this.start = new Float64Array(this.weight.length);
    this.priceInbound(this.start, 1);
    const [bare, full] = [this.cheapestDeliveries(false), this.cheapestDeliveries(true)];
    this.start.set(full);
    const nearest = Math.min(...this.inbound) + lanes.cost.reduce((least, cost) => Math.min(least, cost), Infinity);
    this.scale =
      demand.reduce(
        (sum, amount, at) => sum + amount * (Math.abs(full[at] - bare[at]) + 0.25 * (bare[at] - nearest)),
        0,
      ) / totalDemand || 1;
    this.near = new NearLanes(lanes, size, 0.5 * this.scale);
  }

  /** Each customer at its cheapest delivery from a full site. `Infinity` if no lane reaches it. */
  firstPrices(): Float64Array {
    return this.start.slice();
  }

  /** Returns the softened bound on every plan that keeps these decisions. Choices within `softness` of a price are close. */
  evaluate(prices: Float64Array, decisions: Decisions, softness: number): number {
    const { demand, supply, counts, fixedCost, capacity } = this.location;
    const { slope, worth, openness, typicalSize } = this;
    let paid = 0;
    for (let at = 0; at < demand.length; at++) paid += prices[at] * (slope[at] = demand[at]);
    let [bound, soft] = [paid, paid];
    this.spans.forEach(({ least, most }, index) => {
      const price = prices[demand.length + index];
      bound -= Math.max(price * least, price * most);
      soft -= price * least + (most - least) * softGain(price, softness);
      slope[demand.length + index] = -least - (most - least) * softShare(price, softness);
    });
    const firstCount = demand.length + supply.length;
    worth.set(fixedCost);
    counts.forEach(({ sites }, index) =>
      sites.forEach((site) => (worth[site] += typicalSize * prices[firstCount + index])),
    );

    this.priceInbound(prices, softness);
    const lanes = this.near.at(prices, this.softInbound, softness / 2);
    for (let site = 0; site < worth.length; site++) {
      openness[site] = 0;
      if (decisions[site] === SHUT) continue;
      this.findPaying(lanes, site, prices, softness);
      const softWorth = worth[site] - this.earnings(site, 0, softness);
      worth[site] -= this.earnings(site, this.inbound[site] - this.softInbound[site], 0);
      const doubt = softness * Math.min(capacity[site], typicalSize);
      const isOpen = decisions[site] === OPEN;
      bound += isOpen ? worth[site] : Math.min(0, worth[site]);
      soft += isOpen ? softWorth : -softGain(-softWorth, doubt);
      openness[site] = isOpen ? 1 : softShare(-softWorth, doubt);
      if (openness[site] > 0 && this.paying.count > 0) this.serve(site, prices, softness);
    }
    counts.forEach(({ sites }, index) =>
      sites.forEach((site) => (slope[firstCount + index] += typicalSize * openness[site])),
    );
    this.bound = bound;
    return soft;
  }

  /** After `evaluate`: the true bound on one choice of the sites that were undecided. */
  boundFor(open: Uint8Array, decisions: Decisions): number {
    return this.worth.reduce(
      (sum, worth, site) => (decisions[site] === UNDECIDED ? sum + worth * open[site] - Math.min(0, worth) : sum),
      this.bound,
    );
  }

  private cheapestDeliveries(withFixedCost: boolean): Float64Array {
    const { demand, lanes, capacity, fixedCost, decisions } = this.location;
    const cheapest = demand.map(() => Infinity);
    this.inbound.forEach((inbound, site) => {
      if (decisions[site] === SHUT || capacity[site] === 0) return;
      const overhead =
        inbound + (withFixedCost && decisions[site] === UNDECIDED ? fixedCost[site] / capacity[site] : 0);
      for (let lane = lanes.start[site]; lane < lanes.start[site + 1]; lane++)
        cheapest[lanes.customer[lane]] = Math.min(cheapest[lanes.customer[lane]], lanes.cost[lane] + overhead);
    });
    return cheapest;
  }

  private priceInbound(prices: Float64Array, softness: number): void {
    const { feeds, demand } = this.location;
    feeds.forEach((own, site) => {
      const costs = own?.map(({ plant, cost }) => cost + prices[demand.length + plant]) ?? [0];
      const least = (this.inbound[site] = Math.min(...costs));
      const spread = costs.reduce((sum, cost) => sum + Math.exp((least - cost) / softness), 0);
      this.softInbound[site] = costs.length > 1 ? least - softness * Math.log(spread) : least;
    });
  }

  /** Also finds the toll at which they just fill the site: Newton's method, kept inside a shrinking bracket. */
  private findPaying(
    { start, customer, cost }: Location["lanes"],
    site: number,
    prices: Float64Array,
    softness: number,
  ): void {
    const { demand, capacity } = this.location;
    const { gain, amount, customer: payer } = this.paying;
    const [inbound, half, room] = [this.softInbound[site], softness / 2, capacity[site]];
    let [count, wanted, low, high] = [0, 0, 0, 0];
    for (let lane = start[site], end = room > 0 ? start[site + 1] : 0; lane < end; lane++) {
      const pays = prices[customer[lane]] - cost[lane] - inbound;
      if (pays <= -half) continue;
      if (pays + half > high) high = pays + half;
      gain[count] = pays;
      payer[count] = customer[lane];
      wanted += amount[count++] = demand[customer[lane]];
    }
    this.paying.count = count;
    let toll = wanted > room ? Math.min(this.toll[site], high) : 0;
    for (let step = 0; wanted > room && step < 60; step++) {
      let [served, close] = [0, 0];
      for (let at = 0; at < count; at++) {
        const margin = gain[at] - toll;
        if (margin >= half) served += amount[at];
        else if (margin > -half) {
          served += amount[at] * (margin / softness + 0.5);
          close += amount[at];
        }
      }
      if (Math.abs(served - room) <= 1e-9 * room || (toll === 0 && served < room)) break;
      if (served > room) low = toll;
      else high = toll;
      const next = Math.max(0, toll + ((served - room) * softness) / close);
      toll = (next > low || (next === 0 && low === 0 && toll > 0)) && next < high ? next : (low + high) / 2;
    }
    this.toll[site] = toll;
  }

  /** The site's room at its toll, and what each customer gains beyond that. At any toll, it can earn no more. */
  private earnings(site: number, dearer: number, softness: number): number {
    const { gain, amount, count } = this.paying;
    if (count === 0) return 0;
    const toll = softness > 0 ? this.toll[site] : Math.max(0, this.toll[site] - dearer);
    const charge = toll + (softness > 0 ? 0 : dearer);
    let earned = toll * this.location.capacity[site];
    for (let at = 0; at < count; at++) earned += amount[at] * softGain(gain[at] - charge, softness);
    return earned;
  }

  private serve(site: number, prices: Float64Array, softness: number): void {
    const { gain, amount, customer, count } = this.paying;
    const { feeds, demand } = this.location;
    const [open, toll] = [this.openness[site], this.toll[site]];
    let total = 0;
    for (let at = 0; at < count; at++) {
      const served = open * amount[at] * softShare(gain[at] - toll, softness);
      this.slope[customer[at]] -= served;
      total += served;
    }
    for (const { plant, cost } of feeds[site] ?? []) {
      const at = demand.length + plant;
      this.slope[at] += total * Math.exp((this.softInbound[site] - cost - prices[at]) / softness);
    }
  }
}

/** `max(0, gain)`, with its corner rounded off over `width`. */
function softGain(gain: number, width: number): number {
  if (gain >= width / 2) return gain;
  return gain <= -width / 2 ? 0 : ((gain + width / 2) * (gain + width / 2)) / (2 * width);
}

/** The slope of `softGain`. */
function softShare(gain: number, width: number): number {
  if (gain >= width / 2) return 1;
  return gain <= -width / 2 ? 0 : gain / width + 0.5;
}
