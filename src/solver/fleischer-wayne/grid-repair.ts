/**
 * From prices to a fully feasible plan. Clients whose choice is clear keep it, as far as the hubs have room. The
 * doubtful remainder, a small network, is solved exactly, which takes up the hubs' last overloads at least cost.
 */
import { FlowList, type Flows } from "../grid/flows";
import { compiled } from "../kernel/compiled";
import { positiveIndices } from "../indices";
import { RemainderSolver, type Placement } from "./remainder";
import { quantile, type Shortlist } from "./shortlist";

export interface Repaired {
  readonly flows: Flows;
  /** In units of amount. */
  readonly cost: number;
}

export interface Repair {
  /** Absent if some amount found no place. */
  readonly plan: Repaired | undefined;
  /** By hub: the prices that the remainder settled on. They often beat the scheme's own. */
  readonly price: Float64Array;
}

/** `doubtful` is about the share of clients to reconsider. No ordinary lane is longer than `horizon`. */
export function repair(list: Shortlist, price: Float64Array, doubtful: number, horizon: number): Repair {
  list.route(price);
  const [kept, room] = [new Float64Array(list.hub.length), list.sides.limit.slice()];
  const unplaced = kernel.keepClearChoices(list, price, markDoubtful(list, price, doubtful), kept, room);
  const left = Array.from(positiveIndices(unplaced));
  const solver = new RemainderSolver({ list, clients: left, room, price, horizon });
  const placements = solver.solve();
  return { plan: placements && assemble(list, kept, placements), price: solver.settledPrices() };
}

function assemble({ sides, width, hub, cost }: Shortlist, kept: Float64Array, placements: Placement[]): Repaired {
  const used = positiveIndices(kept);
  const flows = new FlowList(sides.grid, used.length + placements.length);
  let total = 0;
  const add = (client: number, to: number, units: number, unitCost: number): void => {
    if (to === sides.freeHub) return;
    if (sides.clientsAreColumns) flows.add(to, client, units);
    else flows.add(client, to, units);
    total += units * unitCost;
  };
  for (let index = 0; index < used.length; index++) {
    const slot = used[index];
    add(Math.floor(slot / width), hub[slot], kept[slot], cost[slot]);
  }
  for (const flow of placements)
    add(flow.client, flow.hub, flow.units, sides.grid.cost[sides.lane(flow.client, flow.hub)]);
  return { flows: flows.sorted(), cost: total };
}

/**
 * The clients with the narrowest margins overall, and those with the narrowest between each pair of hubs. Without the
 * second kind, a hub whose clients all have wide margins could neither shed a last overload nor take one.
 */
function markDoubtful(list: Shortlist, price: Float64Array, doubtful: number): Uint8Array {
  const count = list.length.length;
  const border = new Int32Array(count);
  const margin = kernel.findMargins(list, price, border);
  const narrow = quantile(count, (client) => margin[client], doubtful / 2);
  return kernel.markNarrow(margin, border, narrow, 2 * doubtful);
}

/** By client. Sets `border` to a number for its pair of hubs; pairs that share one only blur each other's mean. */
function findMargins(list: Readonly<Shortlist>, price: Readonly<Float64Array>, border: Int32Array): Float64Array {
  const margin = new Float64Array(border.length);
  for (let client = 0; client < border.length; client++) {
    margin[client] = list.margin(client, price);
    border[client] = Math.abs(list.rivals % border.length);
  }
  return margin;
}

function markNarrow(
  margin: Readonly<Float64Array>,
  border: Readonly<Int32Array>,
  narrow: number,
  shareOfMean: number,
): Uint8Array {
  const borderTotal = new Float64Array(margin.length);
  const borderCount = new Int32Array(margin.length);
  for (let client = 0; client < margin.length; client++) {
    if (!(margin[client] < Infinity)) continue;
    borderTotal[border[client]] += margin[client];
    borderCount[border[client]]++;
  }
  const isDoubtful = new Uint8Array(margin.length);
  for (let client = 0; client < margin.length; client++) {
    const borderMean = borderTotal[border[client]] / borderCount[border[client]];
    if (margin[client] <= narrow || margin[client] <= shareOfMean * borderMean) isDoubtful[client] = 1;
  }
  return isDoubtful;
}

/** Puts the clear clients' units in `kept`, by slot, and takes them off the hubs' `room`. Returns, by client, the units left. */
function keepClearChoices(
  list: Shortlist,
  price: Readonly<Float64Array>,
  isDoubtful: Uint8Array,
  kept: Float64Array,
  room: Float64Array,
): Float64Array {
  const { width, hub, placed } = list;
  const unplaced = new Float64Array(isDoubtful.length);
  for (let client = 0, first = 0; client < isDoubtful.length; client++, first += width) {
    let fits = !isDoubtful[client] && list.fill(client, price);
    for (let offset = 0; fits && offset < width; offset++) fits = placed[offset] <= room[hub[first + offset]];
    if (!fits) unplaced[client] = list.sides.amount[client];
    for (let offset = 0; fits && offset < width; offset++) {
      kept[first + offset] = placed[offset];
      room[hub[first + offset]] -= placed[offset];
    }
  }
  return unplaced;
}

const kernel = compiled({ findMargins, markNarrow, keepClearChoices });
