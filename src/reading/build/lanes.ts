/** Joins the lane tables into the problem's lanes. */
import type { Shipments } from "../../planning/plan";
import type { LaneGrid, LaneList } from "../../planning/problem";
import { say } from "../../text/message";
import type { Pace } from "../../workbook/pace";
import type { LaneOrigin } from "../origins";
import { at, cellAt, sequence } from "../ranges";
import type { Setup } from "../setup";
import type { Build } from "./build";
import type { CellReader } from "./cell-reader";
import { eachLane, type LaneTable } from "./lane-table";
import type { Places } from "./places";

export interface JoinedLanes<Shape = LaneGrid | LaneList> {
  readonly lanes: Shape;
  readonly origins: readonly LaneOrigin[];
  readonly leadTime?: Float64Array;
  readonly decision?: Float64Array;
}

function originOf({ tables }: Setup, lanes: LaneTable, first: number, positions?: Int32Array): LaneOrigin {
  const { table, byColumns, recipe, limits, carriers, figures } = lanes;
  const { costs, rate, choices, capacities, minimums, decisions } = table.ranges;
  const cost = table.kind === "coordinates" ? rate : (costs ?? choices);
  return {
    ...{ first, byColumns, positions, recipe, limits },
    table: tables.indexOf(table),
    ranges: { cost, capacity: capacities, minimum: minimums, decision: decisions },
    carriers: carriers && { names: carriers.names, ids: carriers.ids },
    distances: figures.distances?.values,
  };
}

export function asGrid(setup: Setup, table: LaneTable): JoinedLanes {
  const { cost, capacity, minimum, decision, from, to } = table;
  const lanes: LaneGrid = { shape: "grid", rows: from.ids.length, columns: to.ids.length, cost, capacity, minimum };
  return { lanes, origins: [originOf(setup, table, 0)], decision };
}

/** A closed cell of a grid is no lane at all, unless it has a minimum that must then be reported as unmet. */
export async function asList(
  { pace, setup }: Build,
  tables: readonly LaneTable[],
  { ends, links }: Places,
): Promise<JoinedLanes<LaneList>> {
  const most = tables.reduce((sum, { cost }) => sum + cost.length, links.length);
  const [from, to, positions] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const origins: LaneOrigin[] = [];
  let count = 0;
  for (const [index, table] of tables.entries()) {
    const [first, { grid, cost, minimum, removed }] = [count, table];
    const { from: sourceOf, to: destinationOf } = ends[index];
    await eachLane(pace, table, (position, source, destination) => {
      from[count] = sourceOf[source];
      to[count] = destinationOf[destination];
      const isShut = (grid || removed?.[position]) && cost[position] === Infinity && !minimum?.[position];
      const absent = isShut || from[count] < 0 || to[count] < 0 || (grid && from[count] === to[count]);
      if (!absent) positions[count++] = position;
    });
    origins.push(originOf(setup, table, first, positions.slice(first, count)));
  }
  origins.push({ first: count, ranges: {} });
  for (const link of links) [from[count], to[count++]] = link;

  const gather = async (
    field: "cost" | "capacity" | "minimum" | "leadTime" | "decision",
    otherwise: number,
  ): Promise<Float64Array | undefined> => {
    if (!tables.some((table) => table[field])) return undefined;
    // A single list with no empty row already has its numbers in lane order.
    if (tables.length === 1 && links.length === 0 && count === most) return tables[0][field];
    const numbers = new Float64Array(count).fill(otherwise);
    for (const [index, { [field]: source }] of tables.entries()) {
      if (!source) continue;
      const { first } = origins[index];
      await pace.stretches(origins[index + 1].first - first, (start, end) => {
        for (let lane = first + start; lane < first + end; lane++) numbers[lane] = source[positions[lane]];
      });
    }
    return numbers;
  };
  const lanes: LaneList = {
    shape: "list",
    from: count < most ? from.slice(0, count) : from,
    to: count < most ? to.slice(0, count) : to,
    cost: (await gather("cost", 0)) ?? new Float64Array(count),
    capacity: await gather("capacity", Infinity),
    minimum: await gather("minimum", 0),
  };
  return { lanes, origins, leadTime: await gather("leadTime", 0), decision: await gather("decision", 0) };
}

/** Says how closed lanes and zeros were taken, since people use a zero for "free", "closed" and "unlimited" alike. */
export async function noteLanes({ findings, pace }: CellReader, table: LaneTable): Promise<void> {
  const { costs, capacities } = table.table.ranges;
  const tally = async (numbers: Float64Array | undefined, value: number): Promise<[count: number, first: number]> => {
    let [count, first] = [0, -1];
    if (!numbers || !(await includes(pace, numbers, value))) return [count, first];
    const [from, to] = [table.from.keys, table.to.keys];
    await eachLane(pace, table, (position, source, destination) => {
      if (numbers[position] !== value || from[source] === to[destination]) return;
      if (count++ === 0) first = position;
    });
    return [count, first];
  };
  const [closed, firstClosed] = await tally(table.cost, Infinity);
  if (costs && closed > 0) {
    const cell = cellAt(costs, firstClosed, table.byColumns);
    findings.note(
      closed === 1
        ? say`One lane is closed, as it has no cost in ${at(cell)}.`
        : say`${closed} lanes are closed, as they have no cost. The first is in ${at(cell)}.`,
      cell,
    );
  }
  const [free, firstFree] = await tally(table.cost, 0);
  if (costs && free > 0 && !isDummy(table, free, firstFree)) {
    const cell = cellAt(costs, firstFree, table.byColumns);
    findings.warn(
      say`A cost of 0, as in ${at(cell)}, is read as a lane that costs nothing. To close a lane, empty its cell or type x.`,
      cell,
    );
  }
  const [shut, firstShut] = await tally(table.capacity, 0);
  if (capacities && shut > 0) {
    const cell = cellAt(capacities, firstShut, table.byColumns);
    findings.warn(say`A capacity of 0, as in ${at(cell)}, closes its lane. For no limit, empty the cell.`, cell);
  }
}

async function includes(pace: Pace, numbers: Float64Array, value: number): Promise<boolean> {
  let found = false;
  await pace.stretches(numbers.length, (start, end) => (found ||= numbers.subarray(start, end).includes(value)));
  return found;
}

/** Whether the zeros fill exactly one row or column of a grid, as those of a dummy place do. */
function isDummy({ grid, cost, from, to }: LaneTable, zeros: number, first: number): boolean {
  const fills = (count: number, step: number): boolean =>
    zeros === count && sequence(0, count).every((index) => cost[first + index * step] === 0);
  return grid && ((first % to.ids.length === 0 && fills(to.ids.length, 1)) || fills(from.ids.length, to.ids.length));
}

/** The plan that the decision cells hold, unless they are all zero. */
export async function shipmentsOf(pace: Pace, decision: Float64Array | undefined): Promise<Shipments | undefined> {
  if (!decision) return undefined;
  const [lanes, quantities]: number[][] = [[], []];
  await pace.stretches(decision.length, (start, end) => {
    for (let lane = start; lane < end; lane++) {
      if (!(decision[lane] > 0)) continue;
      lanes.push(lane);
      quantities.push(decision[lane]);
    }
  });
  return lanes.length > 0 ? { lane: new Int32Array(lanes), quantity: new Float64Array(quantities) } : undefined;
}
