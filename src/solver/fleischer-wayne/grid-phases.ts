/** The phases of the scheme on a grid: route every client along its shortest lanes, then lengthen the crowded hubs. */
import type { Prices } from "../grid/grid";
import type { WorkingSet } from "../grid/working-set";
import { compiled } from "../kernel/compiled";
import { LaneSearch } from "./lane-search";
import { quantile, type Shortlist } from "./shortlist";
import { Weights } from "./weights";

/** A run's first and last steps, as shares of the typical margin between a client's two shortest lanes. */
const STEP = { first: 0.4, last: 0.1 };

const TRUSTED_MARGINS = 2;

export class GridPhases {
  /** By hub: the prices with the best bound so far. */
  readonly price: Float64Array;
  /** That bound, in units of amount. It counts only listed lanes, so it is an estimate. */
  bound = -Infinity;
  /** Whether most clients have two equally short lanes, which no price can split between. */
  isTied = false;
  private readonly weights: Weights;
  private readonly leastMargin: number;
  private margin = 0;

  constructor(
    private readonly list: Shortlist,
    private readonly ordinaryCost: number,
    firstPrices: Float64Array,
  ) {
    this.weights = new Weights(firstPrices.length, 4 * ordinaryCost);
    this.price = firstPrices;
    this.leastMargin = ordinaryCost / 1000;
  }

  /** No ordinary lane is longer than this. */
  horizon(): number {
    return 2 * this.ordinaryCost + this.price.reduce((most, value) => Math.max(most, value));
  }

  /** Lists the lanes that are shortest now. Only a thorough draw gives every client a full list. */
  redraw(isThorough: boolean): void {
    const { list, price, leastMargin } = this;
    list.draw(price, isThorough ? Infinity : list.usualReach(price) + leastMargin, this.horizon());
    this.judgeList();
  }

  /** Lists the shortest lanes of a working set. */
  drawFrom(set: WorkingSet): void {
    this.list.drawFrom(set, this.price);
    this.judgeList();
  }

  private judgeList(): void {
    const { list, price, ordinaryCost, leastMargin } = this;
    this.bound = -Infinity;
    this.consider(price);
    const margin = quantile(list.length.length, (client) => list.margin(client, price), 0.5);
    this.isTied = margin < leastMargin / 1000;
    this.margin = Math.min(Math.max(margin || 0, leastMargin), ordinaryCost / 4);
  }

  /** `caution`, from 0 to 1, scales the steps down. */
  run(phases: number, caution: number): void {
    const { weights, list } = this;
    weights.restart(this.price);
    list.route(this.price);
    for (let phase = 0; phase < phases; phase++) {
      const step = caution * this.margin * STEP.first * (STEP.last / STEP.first) ** (phase / phases);
      weights.pressRivals(list.load, list.sides.limit, step);
      this.consider(weights.price);
    }
  }

  /** Tries prices found elsewhere, unless they are so far from ours that the shortlist could not judge them. */
  suggest(price: Float64Array): void {
    const isComplete = this.list.width === price.length;
    const moves = price.map((value, hub) => (this.list.sides.limit[hub] > 0 ? value - this.price[hub] : 0)).sort();
    if (isComplete || moves[moves.length - 1] - moves[0] <= TRUSTED_MARGINS * this.margin) this.consider(price);
  }

  /** Routes every client at these prices, and keeps them if their bound is the best so far. */
  private consider(price: Float64Array): void {
    const { limit } = this.list.sides;
    let bound = this.list.route(price);
    for (let hub = 0; hub < limit.length; hub++) bound -= limit[hub] * price[hub];
    if (!(bound > this.bound)) return;
    this.bound = bound;
    this.price.set(price);
  }

  /** The best prices as the grid's. With `everyLane`, a pass makes sure that they price no unlimited lane below 0. */
  gridPrices(everyLane: boolean): Prices {
    const { list, price } = this;
    const { sides } = list;
    list.route(price);
    const known = list.length.find(Number.isFinite) ?? 0;
    const free = sides.limit[sides.freeHub] > 0 ? price[sides.freeHub] : Infinity;
    const length = list.length.map((value) => Math.min(value < Infinity ? value : known, free));
    if (everyLane) kernel.shortenLengths(new LaneSearch(sides, price, length), sides.amount, sides.grid.factor, length);
    return sides.gridPrices(price, length);
  }
}

/** Lowers each client's length to that of any lane that could take its whole amount, which is in units. */
function shortenLengths(
  lanes: Readonly<LaneSearch>,
  amount: Readonly<Float64Array>,
  factor: number,
  length: Float64Array,
): void {
  for (let row = 0; row < lanes.rows; row++) {
    for (let found = 0, count = lanes.search(row); found < count; found++) {
      const client = lanes.client[found];
      const takesAll = lanes.capacity[found] * factor + 0.5 >= amount[client];
      if (takesAll) length[client] = Math.min(length[client], lanes.length[found]);
    }
  }
}

const kernel = compiled({ shortenLengths });
