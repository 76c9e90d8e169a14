/**
 * The exact plan, from prices that are nearly right. Each order stays on its favourite leg, and HiGHS is given only the
 * moves to other legs, and the trunk arcs, that nearly tie. Its prices then show which others are missing, and those are
 * added until none is.
 */
import { type Highs, type Model, run } from "../../linear/highs";
import { addLoad, type Commodities, type CommodityPlan, costOf, type Deliveries, type Ways } from "./commodities";
import type { Paths } from "./paths";

/** What counts as nearly tied at first, and as a gain later, as shares of the cost of a unit. */
const NEARLY_TIED = { leg: 0.004, trunk: 0.02 };
const GAIN = 1e-9;
/** Going over a limit is allowed at this many times the cost of a unit, so that the first model has a plan. */
const FINE = 300;

type Entries = Map<number, number>;

const noColumns = (): Record<"cost" | "upper" | "starts" | "indices" | "values", number[]> => ({
  cost: [],
  upper: [],
  starts: [0],
  indices: [],
  values: [],
});

/** Nothing if the limits cannot all be kept, or time runs out. `scale` is the cost of a typical unit. */
export function sift(
  highs: Highs,
  paths: Paths,
  prices: Float64Array,
  scale: number,
  deadline: number,
): CommodityPlan | undefined {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    const sieve = new Sieve(model, paths, prices, FINE * scale);
    sieve.addMissing(paths.nodePrice.slice(), prices, NEARLY_TIED.leg * scale, NEARLY_TIED.trunk * scale);
    for (;;) {
      if (Number.isFinite(deadline))
        model.options.set({ time_limit: Math.max(0, deadline - performance.now()) / 1000 + model.getRunTime() });
      if (run(model) !== "optimal") return undefined;
      const { colValue, rowDual } = model.getSolution();
      const nodes = paths.nodePrice.length;
      const found = prices.map((_, limit) => Math.max(0, -rowDual[nodes + limit]));
      if (!sieve.addMissing(rowDual, found, -GAIN * scale, -GAIN * scale)) return sieve.planAt(colValue, found);
    }
  } finally {
    model.dispose();
  }
}

/** The rows are the nodes' balances, the limits, and then one for each order that has several moves. */
class Sieve {
  private readonly commodities: Commodities;
  /** By order: its favourite leg. */
  private readonly home: Int32Array;
  /** By order: the legs that it may move to, and their columns. */
  private readonly moves = new Map<number, { legs: number[]; columns: number[] }>();
  /** By trunk arc, or -1. */
  private readonly arcColumn: Int32Array;
  private columns = 0;
  private fresh = noColumns();

  constructor(
    private readonly model: Model,
    private readonly paths: Paths,
    prices: Float64Array,
    fine: number,
  ) {
    const { orders, legs, limits, trunk, hubs } = (this.commodities = paths.commodities);
    const [needed, load] = [paths.nodePrice.map(() => 0), limits.map(() => 0)];
    paths.update(prices);
    this.arcColumn = new Int32Array(trunk.cost.length).fill(-1);
    this.home = orders.product.map((product, order) => {
      const leg = paths.cheapestLeg(product, orders.store[order]);
      needed[product * hubs + legs.hub[leg]] += orders.quantity[order] / legs.gain[leg];
      addLoad(legs, leg, orders.quantity[order] / legs.gain[leg], load);
      return leg;
    });
    const rowLower = Float64Array.from([...needed, ...limits.map(() => -Infinity)]);
    const rowUpper = Float64Array.from([...needed, ...limits.map((most, limit) => most - load[limit])]);
    const size = { numCols: 0, numRows: rowLower.length };
    const matrix = { ...size, format: "csc", starts: [0], indices: [], values: [] } as const;
    model.passModel({ ...size, colCost: [], colLower: [], colUpper: [], rowLower, rowUpper, matrix });
    limits.forEach((_, limit) => this.addColumn(fine, Infinity, new Map([[needed.length + limit, -1]])));
  }

  /** Adds what comes within the margins of paying, at these prices for the nodes and the limits. False if nothing does. */
  addMissing(nodePrice: Float64Array, prices: Float64Array, legMargin: number, arcMargin: number): boolean {
    const { trunk } = this.commodities;
    const reachable = this.paths.nodePrice;
    for (let arc = 0; arc < trunk.cost.length; arc++) {
      const [tail, head] = [trunk.tail[arc], trunk.head[arc]];
      if (this.arcColumn[arc] >= 0 || (tail >= 0 && reachable[tail] === Infinity)) continue;
      let reduced = trunk.cost[arc] + (tail < 0 ? 0 : nodePrice[tail]) - trunk.gain[arc] * nodePrice[head];
      for (let use = trunk.firstUse[arc]; use < trunk.firstUse[arc + 1]; use++)
        reduced += prices[trunk.limit[use]] * trunk.weight[use];
      if (reduced >= arcMargin) continue;
      const entries = this.withUses(new Map([[head, trunk.gain[arc]]]), trunk, arc, 1);
      if (tail >= 0) entries.set(tail, -1);
      this.arcColumn[arc] = this.addColumn(trunk.cost[arc], Infinity, entries);
    }
    this.paths.updateLegs(prices);
    const crowded = this.addMoves(nodePrice, legMargin);
    return this.flush(crowded);
  }

  planAt(values: Float64Array, prices: Float64Array): CommodityPlan | undefined {
    const { commodities } = this;
    const { orders, limits } = commodities;
    if (limits.some((most, limit) => values[limit] > 1e-9 * most)) return undefined;
    const trunk = Float64Array.from(this.arcColumn, (column) => (column < 0 ? 0 : Math.max(0, values[column])));
    const deliveries: Deliveries = { order: [], leg: [], quantity: [] };
    this.home.forEach((home, order) => {
      const deliver = (leg: number, quantity: number): void => {
        if (quantity <= 1e-12 * orders.quantity[order]) return;
        deliveries.order.push(order);
        deliveries.leg.push(leg);
        deliveries.quantity.push(quantity);
      };
      const { legs = [], columns = [] } = this.moves.get(order) ?? {};
      legs.forEach((leg, at) => deliver(leg, values[columns[at]]));
      deliver(
        home,
        columns.reduce((left, column) => left - values[column], orders.quantity[order]),
      );
    });
    return { trunk, deliveries, cost: costOf(commodities, trunk, deliveries), bound: this.paths.bound(prices), prices };
  }

  /** Returns the orders that now have several moves, which together must not exceed the order. */
  private addMoves(nodePrice: Float64Array, margin: number): number[] {
    const { orders, legs, hubs } = this.commodities;
    const { first, hub, gain } = legs;
    const { legPrice } = this.paths;
    const crowded = new Set<number>();
    // By leg, for the order in hand: the price of a unit that arrives.
    const price = new Float64Array(hub.length);
    for (let order = 0; order < this.home.length; order++) {
      const base = orders.product[order] * hubs;
      const [start, end] = [first[orders.store[order]], first[orders.store[order] + 1]];
      for (let leg = start; leg < end; leg++) price[leg] = (nodePrice[base + hub[leg]] + legPrice[leg]) / gain[leg];
      const home = this.home[order];
      for (let leg = start; leg < end; leg++) {
        if (leg !== home && price[leg] - price[home] < margin && this.addMove(order, leg, price, margin) > 1)
          crowded.add(order);
      }
    }
    return [...crowded];
  }

  /** Returns how many moves the order then has, or 0 if this one is barred, is there already, or is beaten by another. */
  private addMove(order: number, leg: number, price: Float64Array, margin: number): number {
    const { orders, legs, hubs } = this.commodities;
    const [home, product] = [this.home[order], orders.product[order]];
    const [from, to] = [home, leg].map((each) => product * hubs + legs.hub[each]);
    const own = this.moves.get(order) ?? { legs: [], columns: [] };
    const isBarred = this.paths.nodePrice[to] === Infinity || (legs.product[leg] >= 0 && legs.product[leg] !== product);
    if (isBarred || own.legs.some((other) => other === leg || price[leg] - price[other] >= margin)) return 0;
    const entries: Entries = new Map([[from, 1 / legs.gain[home]]]);
    entries.set(to, (entries.get(to) ?? 0) - 1 / legs.gain[leg]);
    this.withUses(this.withUses(entries, legs, home, -1 / legs.gain[home]), legs, leg, 1 / legs.gain[leg]);
    own.columns.push(
      this.addColumn(
        legs.cost[leg] / legs.gain[leg] - legs.cost[home] / legs.gain[home],
        orders.quantity[order],
        entries,
      ),
    );
    this.moves.set(order, own);
    return own.legs.push(leg);
  }

  private withUses(entries: Entries, { firstUse, limit, weight }: Ways, way: number, sent: number): Entries {
    for (let use = firstUse[way]; use < firstUse[way + 1]; use++) {
      const row = this.paths.nodePrice.length + limit[use];
      entries.set(row, (entries.get(row) ?? 0) + sent * weight[use]);
    }
    return entries;
  }

  private addColumn(cost: number, upper: number, entries: Entries): number {
    const { fresh } = this;
    for (const [row, value] of entries) {
      if (value === 0) continue;
      fresh.indices.push(row);
      fresh.values.push(value);
    }
    fresh.cost.push(cost);
    fresh.upper.push(upper);
    fresh.starts.push(fresh.indices.length);
    return this.columns++;
  }

  private flush(crowded: readonly number[]): boolean {
    const { cost, upper, starts, indices, values } = this.fresh;
    if (cost.length === 0) return false;
    this.fresh = noColumns();
    const size = { numCols: cost.length, numRows: this.model.getDimensions().numRows };
    const matrix = {
      ...size,
      format: "csc",
      starts: Int32Array.from(starts),
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    } as const;
    this.model.addCols({
      cost: Float64Array.from(cost),
      upper: Float64Array.from(upper),
      lower: new Float64Array(cost.length),
      matrix,
    });
    if (crowded.length > 0) this.keepWithinOrders(crowded);
    return true;
  }

  private keepWithinOrders(crowded: readonly number[]): void {
    const rows = crowded.map((order) => this.moves.get(order)?.columns ?? []);
    const [indices, starts] = [Int32Array.from(rows.flat()), new Int32Array(rows.length + 1)];
    rows.forEach((row, at) => (starts[at + 1] = starts[at] + row.length));
    this.model.addRows({
      lower: new Float64Array(rows.length).fill(-Infinity),
      upper: Float64Array.from(crowded, (order) => this.commodities.orders.quantity[order]),
      matrix: {
        numCols: this.columns,
        numRows: rows.length,
        format: "csr",
        starts,
        indices,
        values: new Float64Array(indices.length).fill(1),
      },
    });
  }
}
