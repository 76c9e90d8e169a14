/**
 * Planning over periods, as an ordinary problem on a time-expanded network (Ford and Fulkerson, 1958).
 *
 * Each place appears once a period. A shipment leaves in one period and arrives its lead time later. Stock is a lane
 * from a place to itself in the next period, and late delivery is a lane from a customer back to the period before.
 */
import { type Direction, type LaneList, LaneUse, type Place, type Problem } from "./problem";

export interface TimedPlace extends Place {
  /** Per unit kept until the next period. Without one, nothing can be kept. */
  readonly holdingCost?: number;
  readonly storageLimit?: number;
  /** Per unit of this period's demand, or of earlier demand, that waits for the next. Without one, nothing may be late. */
  readonly latenessCost?: number;
}

export interface Timetable {
  readonly direction: Direction;
  readonly periods: readonly string[];
  /** For each place, its terms in each period. */
  readonly places: readonly (readonly TimedPlace[])[];
  /** Open in every period, with their limits applying to each. */
  readonly lanes: LaneList;
  /** In whole periods, by lane. */
  readonly leadTime?: Float64Array;
  /** What is in store before the first period. It need not be used. */
  readonly openingStock?: readonly { readonly place: number; readonly amount: number }[];
}

export interface Expansion {
  /** Place `period * places.length + place` is that place in that period. The opening stocks follow, in order. */
  readonly problem: Problem;
  /** The timetable's lane behind each shipping lane. These come first; stock and lateness follow. */
  readonly shippingLanes: Int32Array;
}

const LANES_IN_A_STEP = 100_000;
const PLACES_IN_A_STEP = 5000;

type Steps<Result> = Generator<void, Result, void>;

/** It yields now and then, so that its caller can let other work run. */
export function* expandPeriods(timetable: Timetable): Steps<Expansion> {
  const { direction, periods, places: timed, openingStock = [] } = timetable;
  const most = periods.length * (timetable.lanes.cost.length + 2 * timed.length);
  const lanes = new GrowingLanes(most, timetable.lanes.minimum !== undefined);
  const shippingLanes = yield* addShipping(lanes, timetable);
  const places: Place[] = [];
  for (let period = 0; period < periods.length; period++) {
    for (const terms of timed) {
      if (period + 1 < periods.length) addCarrying(lanes, timetable, terms[period], places.length);
      if (places.push(untimed(terms[period], period)) % PLACES_IN_A_STEP === 0) yield;
    }
  }
  for (const { place, amount } of openingStock) {
    lanes.add(places.length, place, 0, Infinity, LaneUse.holding);
    places.push({ name: timed[place][0].name, role: "supply", amount, sign: "atMost", period: 0, opening: true });
  }
  return { problem: { kind: "network", direction, periods, places, lanes: lanes.list() }, shippingLanes };
}

function untimed(terms: TimedPlace, period: number): Place {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- They are named to be left out.
  const { holdingCost, storageLimit, latenessCost, ...place } = terms;
  return Object.assign(place, { period });
}

/** Returns the timetable's lane behind each. A shipment that would arrive after the last period has no lane. */
function* addShipping(all: GrowingLanes, { periods, places, lanes, leadTime }: Timetable): Steps<Int32Array> {
  const { from, to, cost, capacity, minimum, use } = lanes;
  const behind = new Int32Array(periods.length * cost.length);
  const addStretch = (period: number, start: number, end: number): void => {
    for (let lane = start; lane < end; lane++) {
      const arrival = period + (leadTime?.[lane] ?? 0);
      if (arrival >= periods.length) continue;
      behind[all.count] = lane;
      if (all.minimum && minimum) all.minimum[all.count] = minimum[lane];
      const [leaves, arrives] = [period * places.length + from[lane], arrival * places.length + to[lane]];
      all.add(leaves, arrives, cost[lane], capacity?.[lane] ?? Infinity, use?.[lane] ?? LaneUse.shipment);
    }
  };
  for (let period = 0; period < periods.length; period++) {
    for (let start = 0; start < cost.length; start += LANES_IN_A_STEP) {
      addStretch(period, start, Math.min(cost.length, start + LANES_IN_A_STEP));
      yield;
    }
  }
  return behind.subarray(0, all.count);
}

/** The lanes between the place `now` and itself in the next period. */
function addCarrying(lanes: GrowingLanes, { direction, places }: Timetable, terms: TimedPlace, now: number): void {
  const { holdingCost, storageLimit = Infinity, latenessCost } = terms;
  const next = now + places.length;
  // When lanes hold profits, keeping and lateness are losses.
  const charge = direction === "maximize" ? -1 : 1;
  if (holdingCost !== undefined) lanes.add(now, next, charge * holdingCost + 0, storageLimit, LaneUse.holding);
  if (latenessCost !== undefined) lanes.add(next, now, charge * latenessCost + 0, Infinity, LaneUse.lateness);
}

class GrowingLanes {
  count = 0;
  readonly minimum?: Float64Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly cost: Float64Array;
  private readonly capacity: Float64Array;
  private readonly use: Uint8Array;

  constructor(most: number, withMinimums: boolean) {
    [this.from, this.to, this.use] = [new Int32Array(most), new Int32Array(most), new Uint8Array(most)];
    [this.cost, this.capacity] = [new Float64Array(most), new Float64Array(most)];
    if (withMinimums) this.minimum = new Float64Array(most);
  }

  add(from: number, to: number, cost: number, capacity: number, use: number): void {
    const lane = this.count++;
    this.from[lane] = from;
    this.to[lane] = to;
    this.cost[lane] = cost;
    this.capacity[lane] = capacity;
    this.use[lane] = use;
  }

  list(): LaneList {
    const { count } = this;
    return {
      shape: "list",
      from: this.from.subarray(0, count),
      to: this.to.subarray(0, count),
      cost: this.cost.subarray(0, count),
      capacity: this.capacity.subarray(0, count),
      minimum: this.minimum?.subarray(0, count),
      use: this.use.subarray(0, count),
    };
  }
}
