/** What each customer costs on average. Costs travel with the goods: see `COST_TO_SERVE_METHOD`. */
import { say } from "../text/message";
import { EVERY, type ItemisedPlan, type Stop } from "./itemised";

export const COST_TO_SERVE_METHOD = say`Average: each cost follows the goods that caused it. Goods that meet at a place share their costs, and the place's own, in proportion to quantity. Marginal: what one more unit would add, once the plan is made again. The customers' totals add up to the plan's; marginal costs do not.`;

export interface CustomerCost {
  readonly place: number;
  readonly quantity: number;
  readonly total: number;
  /** `null` where nothing is delivered. */
  readonly average: number | null;
  /** Of its deliveries, weighted by quantity; `null` unless each has one. */
  readonly marginal: number | null;
}

/** The goods at one stop, and the costs that they carry. */
interface Pool {
  readonly stop: Stop;
  cost: number;
  delivered: number;
  /** All that leaves it, deliveries included. */
  volume: number;
  /** How many of the pools that feed it are not yet shared out. */
  waiting: number;
  readonly outlets: { readonly to: Pool; readonly quantity: number }[];
}

/** Largest total first. */
export function costToServe(plan: ItemisedPlan): CustomerCost[] {
  const totals = new Map<number, number>();
  const add = (place: number, amount: number): unknown => totals.set(place, (totals.get(place) ?? 0) + amount);
  const pools = poolsOf(plan, add);
  const ready = pools.filter(({ waiting }) => waiting === 0);
  for (const { stop, cost, delivered, volume, outlets } of ready) {
    if (delivered > 0) add(stop.place, (cost * delivered) / volume);
    for (const { to, quantity } of outlets) {
      to.cost += (cost * quantity) / volume;
      if (--to.waiting === 0) ready.push(to);
    }
  }

  const customers = new Map<number, { quantity: number; margins: number | null; weights: number }>();
  for (const { place, quantity, marginal } of plan.deliveries) {
    const { quantity: before = 0, margins = 0, weights = 0 } = customers.get(place) ?? {};
    // An order of nothing counts only for a customer who has no other.
    const weight = quantity || Number.EPSILON;
    const isKnown = margins !== null && (marginal !== null || (quantity === 0 && before > 0));
    customers.set(place, {
      quantity: before + quantity,
      weights: weights + weight,
      margins: isKnown ? margins + (marginal ?? 0) * weight : null,
    });
  }
  // What no delivery caused, such as an idle site's fixed cost or goods sent round a loop, is spread over them all.
  const rest = [...totals.values()].reduce((left, amount) => left - amount, plan.total);
  const delivered = plan.deliveries.reduce((sum, { quantity }) => sum + quantity, 0);
  return Array.from(customers, ([place, { quantity, margins, weights }]) => {
    const total = (totals.get(place) ?? 0) + rest * (delivered > 0 ? quantity / delivered : 1 / customers.size);
    return {
      place,
      quantity,
      total,
      average: quantity > 0 ? total / quantity : null,
      marginal: margins === null ? null : margins / weights,
    };
  }).sort((a, b) => Math.abs(b.total) - Math.abs(a.total));
}

/** `charge` is given what falls on a customer directly. */
function poolsOf(plan: ItemisedPlan, charge: (place: number, amount: number) => void): Pool[] {
  const [products, periods] = [plan.products?.length ?? 1, plan.periods?.length ?? 1];
  const pools = new Map<number, Pool>();
  const byPlace = plan.places.map((): Pool[] => []);
  function poolAt(stop: Stop): Pool {
    const key = (stop.place * products + stop.product) * periods + stop.period;
    let pool = pools.get(key);
    if (!pool) {
      pools.set(key, (pool = { stop, cost: 0, delivered: 0, volume: 0, waiting: 0, outlets: [] }));
      byPlace[stop.place].push(pool);
    }
    return pool;
  }
  for (const move of [...plan.shipments, ...plan.stock.map((kept) => ({ ...kept, amount: 0 }))]) {
    const [from, to] = [poolAt(move.from), poolAt(move.to)];
    to.cost += move.amount;
    if (from === to) continue;
    from.outlets.push({ to, quantity: move.quantity });
    from.volume += move.quantity;
    to.waiting++;
  }
  for (const delivery of plan.deliveries) {
    const pool = poolAt(delivery);
    pool.delivered += delivery.quantity;
    pool.volume += delivery.quantity;
  }
  for (const { kind, place, product, period, amount } of plan.charges) {
    if ((kind === "receiving" || kind === "penalties") && plan.places[place].role === "demand") {
      charge(place, amount);
      continue;
    }
    const bearers = byPlace[place].filter(
      ({ stop }) => [EVERY, stop.product].includes(product) && [EVERY, stop.period].includes(period),
    );
    const volume = bearers.reduce((sum, pool) => sum + pool.volume, 0);
    if (volume > 0) for (const pool of bearers) pool.cost += (amount * pool.volume) / volume;
  }
  return [...pools.values()];
}
