/**
 * Each client's few shortest lanes under the current prices. A pass over the grid is dear and prices move slowly, so
 * many phases share one shortlist.
 */
import { capacityUnits } from "../grid/grid";
import type { WorkingSet } from "../grid/working-set";
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { LaneSearch, shortestLengths } from "./lane-search";
import type { Sides } from "./sides";

/** How far beyond a client's shortest lane a quick draw looks is judged from this many clients. */
const PROBES = 32;
/** It looks far enough to fill this share of their lists. With capacities, a short list may strand a client. */
const FILLED_SHARE = { unlimited: 0.6, limited: 0.95 };

export class Shortlist {
  /** A client's slots are `client * width` onwards. */
  readonly hub: Int32Array;
  /** `Infinity` in a slot that holds no lane. */
  readonly cost: Float64Array;
  readonly hasCapacities: boolean;
  /** In units; empty if the grid has no capacities. */
  readonly room: Float64Array;
  /** After `route`, by client: the length of the last lane used. */
  readonly length: Float64Array;
  /** After `route`, by hub. */
  readonly load: Float64Array;
  /** After `fill`, by slot of that client: the units placed. */
  readonly placed: Float64Array;
  /** After `margin`: a number for that client's pair of hubs. */
  rivals: Int = 0;

  constructor(
    readonly sides: Readonly<Sides>,
    readonly width: Int,
  ) {
    const slots = sides.amount.length * width;
    this.hub = new Int32Array(slots);
    this.cost = new Float64Array(slots);
    this.hasCapacities = sides.grid.capacity !== undefined;
    this.room = new Float64Array(this.hasCapacities ? slots : 0);
    this.length = new Float64Array(sides.amount.length);
    this.load = new Float64Array(sides.limit.length);
    this.placed = new Float64Array(width);
  }

  /** Lists each client's shortest lanes. Leaving out those more than `reach` beyond the shortest saves most of the sorting. */
  draw(price: Float64Array, reach: number, horizon: number): void {
    const { sides, length: bar } = this;
    bar.fill(Infinity);
    if (reach < Infinity) bar.set(shortestLengths(sides, price, horizon).map((shortest) => shortest + reach));
    this.cost.fill(Infinity);
    kernel.listShorterLanes(this, new LaneSearch(sides, price, bar));
    this.endDraw(price);
  }

  /** Lists each client's shortest lanes among those of a working set, with no pass over the grid. */
  drawFrom({ arcs, firstLane, grid }: WorkingSet, price: Float64Array): void {
    const { from, to, cost, count } = arcs;
    const tall = this.sides.clientsAreColumns;
    this.cost.fill(Infinity);
    for (let arc = firstLane; arc < count; arc++) {
      const column = to[arc] - grid.rows;
      const hub = tall ? from[arc] : column;
      this.insert(tall ? column : from[arc], hub, cost[arc] + price[hub]);
    }
    this.endDraw(price);
  }

  private endDraw(price: Float64Array): void {
    const { sides, width, hub, cost, room } = this;
    kernel.lengthsToCosts(this, price);
    for (let slot = 0; slot < room.length; slot++) {
      const isLane = hub[slot] !== sides.freeHub && cost[slot] < Infinity;
      room[slot] = isLane ? capacityUnits(sides.grid, sides.lane(Math.floor(slot / width), hub[slot])) : Infinity;
    }
  }

  /** How far beyond the shortest lane most clients' lists would end. Call it only before a draw. */
  usualReach(price: Float64Array): number {
    const { sides, width, cost } = this;
    const { grid, amount, freeHub } = sides;
    // The first client's slots serve as scratch space.
    const reaches = new Float64Array(PROBES).map((_, probe) => {
      const client = Math.floor((probe * amount.length) / PROBES);
      cost.fill(Infinity, 0, width);
      for (let hub = 0; hub < freeHub; hub++) this.insert(0, hub, grid.cost[sides.lane(client, hub)] + price[hub]);
      return cost[width - 1] < Infinity ? cost[width - 1] - cost[0] : Infinity;
    });
    return reaches.sort()[Math.floor(PROBES * (this.hasCapacities ? FILLED_SHARE.limited : FILLED_SHARE.unlimited))];
  }

  /** During a draw, offers a lane to a client. */
  insert(client: Int, newHub: Int, length: number): void {
    const { hub, cost, width } = this;
    const first = client * width;
    let slot = first + width - 1;
    if (length >= cost[slot]) return;
    for (; slot > first && cost[slot - 1] > length; slot--) {
      cost[slot] = cost[slot - 1];
      hub[slot] = hub[slot - 1];
    }
    cost[slot] = length;
    hub[slot] = newHub;
  }

  /** One phase: every client sends its amount along its shortest lanes. Returns the bound that these lanes suggest. */
  route(price: Float64Array): number {
    return kernel.routeEveryClient(this, price);
  }

  /** `route` where no lane has a limit. */
  routeFreely(price: Float64Array): number {
    const { width, hub, cost, length, load } = this;
    const { amount } = this.sides;
    let total: number = 0;
    load.fill(0);
    for (let client = 0, first = 0; client < amount.length; client++, first += width) {
      let best = first;
      let shortest = cost[first] + price[hub[first]];
      for (let slot = first + 1; slot < first + width; slot++) {
        const other = cost[slot] + price[hub[slot]];
        if (other < shortest) {
          shortest = other;
          best = slot;
        }
      }
      length[client] = shortest;
      load[hub[best]] += amount[client];
      if (amount[client] > 0) total += amount[client] * shortest;
    }
    return total;
  }

  routeWithinCapacities(price: Float64Array): number {
    const { width, hub, cost, load, placed } = this;
    const { amount } = this.sides;
    let total: number = 0;
    load.fill(0);
    for (let client = 0, first = 0; client < amount.length; client++, first += width) {
      this.fill(client, price);
      for (let offset = 0; offset < width; offset++) {
        if (placed[offset] === 0) continue;
        load[hub[first + offset]] += placed[offset];
        total += placed[offset] * (cost[first + offset] + price[hub[first + offset]]);
      }
    }
    return total;
  }

  /** Fills one client's lanes, shortest first, into `placed`. Returns whether they take it all. */
  fill(client: Int, price: Float64Array): boolean {
    const { width, hub, cost, room, placed } = this;
    const first = client * width;
    for (let offset = 0; offset < width; offset++) placed[offset] = 0;
    for (let left = this.sides.amount[client]; left > 0;) {
      let best = -1;
      let shortest = Infinity;
      for (let offset = 0; offset < width; offset++) {
        const length = cost[first + offset] + price[hub[first + offset]];
        if (length < shortest && placed[offset] === 0) {
          shortest = length;
          best = offset;
        }
      }
      if (best < 0) return false;
      placed[best] = this.hasCapacities ? Math.min(left, room[first + best]) : left;
      left -= placed[best];
      this.length[client] = shortest;
    }
    return true;
  }

  /** After `route`: how far prices must move before the client chooses otherwise. Sets `rivals` to the hubs at stake. */
  margin(client: Int, price: Float64Array): number {
    const { width, hub, cost } = this;
    let nearest = Infinity;
    let second = Infinity;
    let nearestHub = 0;
    let secondHub = 0;
    for (let slot = client * width; slot < (client + 1) * width; slot++) {
      const gap = Math.abs(cost[slot] + price[hub[slot]] - this.length[client]);
      if (gap < nearest) {
        second = nearest;
        secondHub = nearestHub;
        nearest = gap;
        nearestHub = hub[slot];
      } else if (gap < second) {
        second = gap;
        secondHub = hub[slot];
      }
    }
    this.rivals = nearestHub * price.length + secondHub;
    return second;
  }
}

function listShorterLanes(list: Shortlist, lanes: Readonly<LaneSearch>): void {
  for (let row = 0; row < lanes.rows; row++) {
    for (let found = 0, count = lanes.search(row); found < count; found++) {
      if (lanes.capacity[found] > 0) list.insert(lanes.client[found], lanes.hub[found], lanes.length[found]);
    }
  }
}

/** During a draw, `cost` holds lengths in rising order. This adds the free hub and turns them back into costs. */
function lengthsToCosts(list: Shortlist, price: Readonly<Float64Array>): void {
  const { width, hub, cost } = list;
  const { freeHub, limit, amount } = list.sides;
  for (let client = 0; client < amount.length; client++) {
    if (limit[freeHub] > 0) list.insert(client, freeHub, price[freeHub]);
    for (let slot = client * width; slot < (client + 1) * width && cost[slot] < Infinity; slot++) {
      cost[slot] = hub[slot] === freeHub ? 0 : cost[slot] - price[hub[slot]];
    }
  }
}

function routeEveryClient(list: Shortlist, price: Readonly<Float64Array>): number {
  return list.hasCapacities ? list.routeWithinCapacities(price) : list.routeFreely(price);
}

const kernel = compiled({ listShorterLanes, lengthsToCosts, routeEveryClient });

/** The value that about this share of `count` values lie at or below, judged from a few hundred of them. */
export function quantile(count: number, valueAt: (index: number) => number, share: number): number {
  const stride = Math.ceil(count / 500);
  const some = new Float64Array(Math.ceil(count / stride)).map((_, index) => valueAt(index * stride));
  return some.sort()[Math.floor(share * (some.length - 1))];
}
