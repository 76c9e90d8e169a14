/** A design that `isCommodityProblem` takes, as commodities, and their plans as the design's. */
import { bucketBy } from "../../planning/buckets";
import type { Found } from "../engines/engine";
import { tidy } from "../plan";
import { ANY, type DesignProblem, type Terms } from "../problem";
import { numbering } from "../sites/from-design";
import type { Commodities, CommodityPlan, Legs, Orders, Trunk, Ways } from "./commodities";
import { Paths } from "./paths";
import { sharedMeasure } from "./recognise";

/** A limit and what a unit counts against it. */
type Use = readonly [limit: number, weight: number];
const [NO_LIMIT, NO_ROOM] = [-1, -2];

export function toCommodities(problem: DesignProblem): {
  commodities: Commodities;
  foundOf: (plan: CommodityPlan) => Found;
} {
  const translation = new Translation(problem);
  return { commodities: translation.commodities, foundOf: (plan) => translation.foundOf(plan) };
}

class WayList {
  /** The lane of each way, or -1. */
  readonly lane: number[] = [];
  private readonly columns = {
    cost: [] as number[],
    gain: [] as number[],
    firstUse: [0],
    limit: [] as number[],
    weight: [] as number[],
  };

  /** False, and nothing added, if one of its limits is 0. */
  add(lane: number, cost: number, gain: number, uses: readonly Use[]): boolean {
    if (uses.some(([limit, weight]) => limit === NO_ROOM && weight > 0)) return false;
    const { columns } = this;
    for (const [limit, weight] of uses) {
      if (limit < 0 || weight === 0) continue;
      columns.limit.push(limit);
      columns.weight.push(weight);
    }
    this.lane.push(lane);
    columns.cost.push(cost);
    columns.gain.push(gain);
    columns.firstUse.push(columns.limit.length);
    return true;
  }

  finish(): Ways {
    const { cost, gain, firstUse, limit, weight } = this.columns;
    return {
      cost: Float64Array.from(cost),
      gain: Float64Array.from(gain),
      firstUse: Int32Array.from(firstUse),
      limit: Int32Array.from(limit),
      weight: Float64Array.from(weight),
    };
  }
}

class Translation {
  readonly commodities: Commodities;
  private readonly terms: Terms & { readonly product: Int32Array };
  /** By product: one unit, in the shared measure. */
  private readonly size: Float64Array;
  private readonly limits: number[] = [];
  private readonly hubs: number[];
  private readonly hubOf: Int32Array;
  /** The limit of each place, and of each row of terms. */
  private readonly placeLimit: Int32Array;
  private readonly termLimit: Int32Array;
  private readonly laneUses: Map<number, Use[]> = new Map();
  /** By order, its row of terms. */
  private readonly orderRows: Int32Array;
  private readonly trunkWays = new WayList();
  private readonly legWays = new WayList();

  constructor(private readonly problem: DesignProblem) {
    const { places, lanes, products = [], measures, limits = [] } = problem;
    const terms = (this.terms = problem.terms as Translation["terms"]);
    this.size = measures?.[sharedMeasure(problem)].size ?? new Float64Array(products.length).fill(1);
    this.hubs = [...places.keys()].filter((place) => places[place].role !== "demand");
    this.hubOf = numbering(this.hubs, places.length);
    this.placeLimit = Int32Array.from(places, ({ role, amount }) =>
      role === "demand" ? NO_LIMIT : this.limitOf(amount),
    );
    this.termLimit = terms.place.map((place, row) =>
      this.hubOf[place] < 0 ? NO_LIMIT : this.limitOf(this.amountIn(row)),
    );
    lanes.capacity?.forEach((most, lane) => this.addUse(lane, [this.limitOf(most), 1]));
    for (const { lanes: counted, weights, most = Infinity } of limits) {
      const limit = this.limitOf(most);
      counted.forEach((lane, at) => this.addUse(lane, [limit, weights?.[at] ?? 1]));
    }
    this.orderRows = terms.place
      .map((_, row) => row)
      .filter((row) => this.hubOf[terms.place[row]] < 0 && this.amountIn(row) > 0);
    const orders: Orders = {
      product: this.orderRows.map((row) => terms.product[row]),
      store: this.orderRows.map((row) => terms.place[row]),
      quantity: new Float64Array(this.orderRows.length).map((_, order) => this.amountIn(this.orderRows[order])),
    };
    this.commodities = {
      hubs: this.hubs.length,
      products: products.length,
      trunk: this.trunk(),
      legs: this.legs(),
      orders,
      limits: Float64Array.from(this.limits),
    };
  }

  foundOf({ trunk: sent, deliveries, cost, bound, prices }: CommodityPlan): Found {
    const { commodities, size, terms, orderRows } = this;
    const { trunk, legs, orders, hubs } = commodities;
    const arcs = [...sent.keys()].filter((arc) => this.trunkWays.lane[arc] >= 0 && tidy(sent[arc]) > 0);
    const count = arcs.length + deliveries.order.length;
    const [lane, product, quantity] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
    function put(at: number, itsLane: number, itsProduct: number, measured: number): void {
      lane[at] = itsLane;
      product[at] = itsProduct;
      quantity[at] = withoutDust(measured / size[itsProduct]);
    }
    arcs.forEach((arc, at) => put(at, this.trunkWays.lane[arc], Math.floor(trunk.head[arc] / hubs), sent[arc]));
    deliveries.leg.forEach((leg, at) =>
      put(
        arcs.length + at,
        this.legWays.lane[leg],
        orders.product[deliveries.order[at]],
        deliveries.quantity[at] / legs.gain[leg],
      ),
    );
    // What is left of an order when a limit fills may be too little to count.
    const order = bucketBy(lane, this.problem.lanes.cost.length).item.filter((at) => quantity[at] > 0);
    const shipments = {
      lane: order.map((at) => lane[at]),
      product: order.map((at) => product[at]),
      quantity: new Float64Array(order.length).map((_, at) => quantity[order[at]]),
      period: new Int32Array(order.length),
    };

    const priceOf = (limit: number): number => (limit === NO_ROOM ? NaN : limit < 0 ? 0 : 0 - prices[limit]);
    const termPrices = Float64Array.from(this.termLimit, (limit, row) =>
      this.hubOf[terms.place[row]] < 0 ? NaN : priceOf(limit) * size[terms.product[row]],
    );
    const paths = new Paths(commodities);
    paths.update(prices);
    // What a store adds to the cost of its own orders is the same in every plan.
    let constant = 0;
    orderRows.forEach((row, at) => {
      const own = terms.unitCost?.[row] || 0;
      paths.cheapestLeg(orders.product[at], orders.store[at]);
      termPrices[row] = paths.deliveredPrice * size[terms.product[row]] + own;
      constant += own * Number(terms.amount?.[row]);
    });
    const shadowPrices = { places: Float64Array.from(this.placeLimit, priceOf), terms: termPrices };
    return {
      plan: { shipments, open: new Int32Array(this.problem.places.length) },
      total: cost + constant,
      bound: bound + constant,
      shadowPrices,
    };
  }

  private amountIn(row: number): number {
    return Number(this.terms.amount?.[row]) * this.size[this.terms.product[row]];
  }

  private limitOf(most: number): number {
    return most <= 0 ? NO_ROOM : most < Infinity ? this.limits.push(most) - 1 : NO_LIMIT;
  }

  private addUse(lane: number, use: Use): void {
    if (use[0] !== NO_LIMIT) this.laneUses.set(lane, [...(this.laneUses.get(lane) ?? []), use]);
  }

  private gainOn(lane: number): number {
    return 1 - (this.problem.lanes.loss?.[lane] || 0);
  }

  /** A source's costs and limits are on its production, and a depot's on what arrives. */
  private trunk(): Trunk {
    const { problem, terms, hubs, hubOf, size, trunkWays } = this;
    const { places, lanes } = problem;
    const rowAt = new Int32Array(hubs.length * size.length).fill(-1);
    const namesProducts = new Uint8Array(places.length);
    terms.place.forEach((place, row) => {
      if (hubOf[place] >= 0) [rowAt[terms.product[row] * hubs.length + hubOf[place]], namesProducts[place]] = [row, 1];
    });
    const inland = [...lanes.cost.keys()].filter((lane) => lanes.cost[lane] < Infinity && hubOf[lanes.to[lane]] >= 0);
    inland.sort(
      (a, b) => Number(places[lanes.from[a]].role === "transit") - Number(places[lanes.from[b]].role === "transit"),
    );
    const [first, tail, head] = [[0], [] as number[], [] as number[]];

    size.forEach((unit, product) => {
      const nodeAt = (place: number): number => product * hubs.length + hubOf[place];
      const deals = (place: number): boolean =>
        places[place].role === "transit" || !namesProducts[place] || rowAt[nodeAt(place)] >= 0;
      const reach = (place: number, lane: number): void => {
        const [row, gain] = [rowAt[nodeAt(place)], lane < 0 ? 1 : this.gainOn(lane)];
        const there = (places[place].unitCost ?? 0) + (terms.unitCost?.[row] || 0) / unit;
        const uses: Use[] = [
          [this.placeLimit[place], gain],
          [row < 0 ? NO_LIMIT : this.termLimit[row], gain],
          ...(this.laneUses.get(lane) ?? []),
        ];
        if (!trunkWays.add(lane, (lane < 0 ? 0 : lanes.cost[lane]) + gain * there, gain, uses)) return;
        tail.push(lane < 0 ? -1 : nodeAt(lanes.from[lane]));
        head.push(nodeAt(place));
      };
      for (const place of hubs) if (places[place].role === "supply" && deals(place)) reach(place, -1);
      for (const lane of inland)
        if (deals(lanes.from[lane]) && [ANY, product].includes(lanes.product?.[lane] ?? ANY))
          reach(lanes.to[lane], lane);
      first.push(tail.length);
    });
    return {
      ...trunkWays.finish(),
      first: Int32Array.from(first),
      tail: Int32Array.from(tail),
      head: Int32Array.from(head),
    };
  }

  /** A store's number is its place's. */
  private legs(): Legs {
    const { places, lanes } = this.problem;
    const { legWays, hubOf } = this;
    const arriving = bucketBy(lanes.to, places.length);
    const first = new Int32Array(places.length + 1);
    places.forEach(({ role, unitCost = 0 }, place) => {
      for (const lane of role === "demand"
        ? arriving.item.subarray(arriving.first[place], arriving.first[place + 1])
        : []) {
        const gain = this.gainOn(lane);
        if (lanes.cost[lane] < Infinity)
          legWays.add(lane, lanes.cost[lane] + gain * unitCost, gain, this.laneUses.get(lane) ?? []);
      }
      first[place + 1] = legWays.lane.length;
    });
    return {
      ...legWays.finish(),
      first,
      hub: Int32Array.from(legWays.lane, (lane) => hubOf[lanes.from[lane]]),
      product: Int32Array.from(legWays.lane, (lane) => lanes.product?.[lane] ?? ANY),
    };
  }
}

/** Most deliveries are whole orders, which changing the measure and back has only blurred. */
function withoutDust(quantity: number): number {
  const whole = Math.round(quantity);
  return Math.abs(quantity - whole) <= 1e-13 * whole ? whole : tidy(quantity);
}
