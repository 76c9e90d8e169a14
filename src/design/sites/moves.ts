/**
 * The openings, closings and swaps that could improve a plan, the most promising first. Each is judged at the plan's own
 * prices, which can only flatter it: a move that shows no gain here has none.
 */
import { type Location, UNDECIDED } from "./location";
import type { Routing } from "./routing";

export interface Move {
  /** Sites, or -1. */
  readonly shut: number;
  readonly opened: number;
  /** The least that the total can change by. */
  readonly change: number;
}

export function promisingMoves(location: Location, { open, sitePrice, inboundPrice }: Routing): Move[] {
  const { demand, lanes, capacity, fixedCost, decisions } = location;
  // By customer: its cheapest site, and the price from there and from the next cheapest.
  const home = new Int32Array(demand.length);
  const [price, fallback] = [demand.map(() => Infinity), demand.map(() => Infinity)];
  const sites = [...open.keys()];
  for (const site of sites.filter((each) => open[each])) {
    for (let lane = lanes.start[site]; lane < lanes.start[site + 1]; lane++) {
      const [customer, offer] = [lanes.customer[lane], lanes.cost[lane] + sitePrice[site]];
      fallback[customer] = Math.min(fallback[customer], Math.max(offer, price[customer]));
      if (offer < price[customer]) [price[customer], home[customer]] = [offer, site];
    }
  }
  const shutting = fixedCost.map((cost, site) => (sitePrice[site] - inboundPrice[site]) * capacity[site] - cost);
  const dearest = 2 * price.reduce((most, each) => Math.max(most, Math.abs(each)), 1);
  demand.forEach((amount, customer) => {
    if (fallback[customer] === Infinity) fallback[customer] = price[customer] + dearest;
    shutting[home[customer]] += amount * (fallback[customer] - price[customer]);
  });

  const spare =
    sites.reduce((sum, site) => sum + open[site] * capacity[site], 0) - demand.reduce((sum, amount) => sum + amount, 0);
  const [closable, openable] = [1, 0].map((state) =>
    sites.filter((site) => decisions[site] === UNDECIDED && open[site] === state),
  );
  const moves = closable
    .filter((shut) => capacity[shut] <= spare)
    .map((shut) => ({ shut, opened: -1, change: shutting[shut] }));
  for (const opened of openable) {
    const near: number[] = [];
    for (let lane = lanes.start[opened]; lane < lanes.start[opened + 1]; lane++)
      if (lanes.cost[lane] + inboundPrice[opened] < fallback[lanes.customer[lane]]) near.push(lane);
    const earnings = (shut: number): number => {
      const gains = near.map((lane) => {
        const customer = lanes.customer[lane];
        return (home[customer] === shut ? fallback : price)[customer] - lanes.cost[lane] - inboundPrice[opened];
      });
      return fill(gains, (at) => demand[lanes.customer[near[at]]], capacity[opened]);
    };
    const alone = fixedCost[opened] - earnings(-1);
    const neighbours = new Set(near.map((lane) => home[lanes.customer[lane]]));
    moves.push({ shut: -1, opened, change: alone });
    for (const shut of closable.filter((site) => capacity[site] <= spare + capacity[opened]))
      moves.push({
        shut,
        opened,
        change: shutting[shut] + (neighbours.has(shut) ? fixedCost[opened] - earnings(shut) : alone),
      });
  }
  return moves.filter(({ change }) => change < 0).sort((a, b) => a.change - b.change);
}

/** What `room` earns when it is filled with the best gains. */
function fill(gains: readonly number[], amountAt: (at: number) => number, room: number): number {
  let [earned, left] = [0, room];
  for (const at of [...gains.keys()].filter((each) => gains[each] > 0).sort((a, b) => gains[b] - gains[a])) {
    const taken = Math.min(left, amountAt(at));
    earned += taken * gains[at];
    left -= taken;
    if (left <= 0) break;
  }
  return earned;
}
