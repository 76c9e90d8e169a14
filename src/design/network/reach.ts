/**
 * The most that each arc needs to carry, worked out from the user's own numbers. A switch that shuts an arc multiplies
 * this, so the smaller it is, the sooner the search ends.
 */
import { ArcKind, gainOf, type Limit, type Network, OUTSIDE } from "./network";

/** Each pass carries the bounds one lane further, and any number of passes gives true ones. */
const MOST_PASSES = 12;

/** `heeds` picks the limits to lean on, so that the others can be lifted without working this out again. */
export function reachOf(network: Network, heeds: (limit: Limit) => boolean = () => true): Float64Array {
  const { arcs, limits, problem } = network;
  const reach = new Float64Array(arcs.kind.length).fill(Infinity);
  for (const limit of limits) {
    if (limit.side === "least" || limit.indirect || !heeds(limit)) continue;
    limit.arcs.forEach((arc, at) => {
      if (limit.weights[at] > 0) reach[arc] = Math.min(reach[arc], limit.value / limit.weights[at]);
    });
  }
  tighten(network, reach);
  const enough = enoughOfEach(network, reach);
  reach.forEach((most, arc) => (reach[arc] = Math.min(most, enough[arcs.product[arc]])));
  tighten(network, reach);
  // Dividing by a size or a loss may round down.
  const isRounded = problem.measures !== undefined || problem.lanes.loss !== undefined;
  return isRounded ? reach.map((most) => (Number.isInteger(most) ? most : most * (1 + 1e-12))) : reach;
}

/** An arc takes no more than can reach its tail, and brings no more than can leave its head. */
function tighten(network: Network, reach: Float64Array): void {
  const { tail, head } = network.arcs;
  const nodeCount = network.nodes.place.length;
  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    const [into, outOf] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    reach.forEach((most, arc) => {
      if (tail[arc] !== OUTSIDE) outOf[tail[arc]] += most;
      if (head[arc] !== OUTSIDE) into[head[arc]] += most * gainOf(network, arc);
    });
    changed = false;
    reach.forEach((most, arc) => {
      const available = tail[arc] === OUTSIDE ? Infinity : into[tail[arc]];
      const wanted = head[arc] === OUTSIDE ? Infinity : outOf[head[arc]] / gainOf(network, arc);
      reach[arc] = Math.min(most, available, wanted);
      changed ||= reach[arc] < most;
    });
  }
}

/**
 * By product, all that is worth moving. Goods go from a supply to a demand, or round in a circle. Beyond what is
 * supplied and taken, more moves only to reach some floor, or to earn a profit.
 */
function enoughOfEach(network: Network, reach: Float64Array): number[] {
  const { arcs, problem } = network;
  const { products = [""] } = problem;
  const [supplied, taken, circling] = [products.map(() => 0), products.map(() => 0), products.map(() => 0)];
  const mayCircle = placesOnCircles(network);
  reach.forEach((most, arc) => {
    const product = arcs.product[arc];
    if (arcs.tail[arc] === OUTSIDE) supplied[product] += most;
    else if (arcs.head[arc] === OUTSIDE) taken[product] += most;
    else if (arcs.cost[arc] < 0 && mayCircle[network.nodes.place[arcs.head[arc]]]) circling[product] += most;
  });
  const floors = floorsOf(network);
  const survives = leastSurvival(network);
  const hasShares = network.limits.some(({ indirect }) => indirect);
  const mayPay =
    hasShares || arcs.cost.some((cost) => cost < 0) || network.limits.some(({ unmet }) => unmet === "wanted");
  return products.map((_, product) => {
    const through = Math.min(supplied[product], taken[product] / survives, mayPay ? Infinity : floors / survives);
    return through + (mayCircle.includes(1) ? floors / survives + circling[product] : 0);
  });
}

/** The sum of everything that a plan may have to reach, or gain by reaching, in units of the smallest product. */
function floorsOf({ problem, limits, hauls }: Network): number {
  const { lanes, bands } = problem;
  const unitsOf = (value: number, weights: readonly number[]): number =>
    value > 0 ? value / weights.reduce((least, weight) => (weight > 0 ? Math.min(least, weight) : least), Infinity) : 0;
  const lastBand = new Map(Array.from(bands?.lane ?? [], (lane, band) => [lane, bands?.from[band] ?? 0]));
  let total = 0;
  for (const { side, value, weights } of limits) if (side !== "most") total += unitsOf(value, weights);
  for (const { lane, weights } of hauls)
    total += unitsOf(Math.max(lanes.smallest?.[lane] || 0, lastBand.get(lane) ?? 0), weights);
  return total;
}

/** The share of a unit that is left after the worst lane out of every place. */
function leastSurvival({ problem: { places, lanes } }: Network): number {
  const worst = new Float64Array(places.length);
  lanes.loss?.forEach((loss, lane) => (worst[lanes.from[lane]] = Math.max(worst[lanes.from[lane]], loss || 0)));
  return worst.reduce((left, loss) => left * (1 - loss), 1);
}

/** By place, 1 if it lies on a circle of lanes, or between two. */
function placesOnCircles({ problem: { places, lanes }, arcs }: Network): Uint8Array {
  let left = new Uint8Array(places.length).fill(1);
  for (let count = places.length, before = Infinity; count > 0 && count < before;) {
    const [sends, receives] = [new Uint8Array(places.length), new Uint8Array(places.length)];
    for (let arc = 0; arcs.kind[arc] === ArcKind.shipment; arc++) {
      const [from, to] = [lanes.from[arcs.owner[arc]], lanes.to[arcs.owner[arc]]];
      if (left[from] && left[to]) sends[from] = receives[to] = 1;
    }
    left = sends.map((isSender, place) => isSender & receives[place]);
    [before, count] = [count, left.reduce((sum, one) => sum + one, 0)];
  }
  return left;
}
