/**
 * Spots a network that is really a grid, and solves it as one. Its lanes run from rows, which nothing else enters, to
 * columns, which nothing leaves. Rows either hold their own supply, or all draw it over one arc each from a hub.
 */
import type { IntegerNetwork, Optimal, ReportProgress } from "../contract";
import { priceIdleLines } from "./answer";
import type { Flows } from "./flows";
import { type Grid, toGrid, total, UNIT_LIMIT } from "./grid";
import { GridSolver } from "./grid-solver";
import { FEWEST_ARCS, type Lines, forArcsIn, listAsGrid } from "./list-as-grid";

export interface HiddenGrid extends Layout {
  readonly grid: Grid;
}

interface Layout extends Lines {
  /** By row, the cost of drawing a unit from the hub, which the grid's costs include. */
  readonly drawCost: Float64Array;
}

/** Arcs of capacity 0 do not count. */
export function findHiddenGrid(network: IntegerNetwork): HiddenGrid | undefined {
  const { supply, from } = network;
  if (from.length < FEWEST_ARCS) return undefined;
  const [arcsOut, arcsIn] = countOpenArcs(network);
  const sources = supply.reduce((count, amount) => count + Number(amount > 0), 0);
  const relays = arcsOut.some((count, node) => count > 0 && arcsIn[node] > 0);
  const hub = relays ? supply.findIndex((amount) => amount > 0) : -1;
  if (relays && (sources !== 1 || arcsIn[hub] > 0)) return undefined;

  const [row, column] = [new Int32Array(supply.length).fill(-1), new Int32Array(supply.length).fill(-1)];
  let [rows, columns] = [0, 0];
  for (let node = 0; node < supply.length; node++) {
    if (node === hub) continue;
    if (arcsOut[node] === 0 ? supply[node] > 0 : supply[node] < 0 || arcsIn[node] > 1) return undefined;
    if (arcsOut[node] > 0) row[node] = rows++;
    else column[node] = columns++;
  }
  return fillGrid(network, { row, column, rows, columns, hub, drawCost: new Float64Array(rows) });
}

/** By node: the arcs out, and the arcs in. */
function countOpenArcs({ supply, from, to, capacity }: IntegerNetwork): [Int32Array, Int32Array] {
  const counts: [Int32Array, Int32Array] = [new Int32Array(supply.length), new Int32Array(supply.length)];
  const [arcsOut, arcsIn] = counts;
  for (let arc = 0; arc < from.length; arc++) {
    if (capacity[arc] === 0) continue;
    arcsOut[from[arc]]++;
    arcsIn[to[arc]]++;
  }
  return counts;
}

function fillGrid(network: IntegerNetwork, layout: Layout): HiddenGrid | undefined {
  const { from, to, cost, capacity } = network;
  const { row, column, columns, hub, drawCost } = layout;
  const [supply, demand] = [new Float64Array(drawCost.length), new Float64Array(columns)];
  network.supply.forEach((amount, node) => {
    if (row[node] >= 0) supply[row[node]] = amount;
    else if (column[node] >= 0) demand[column[node]] = 0 - amount;
  });
  for (let arc = 0; hub >= 0 && arc < from.length; arc++) {
    if (from[arc] !== hub || capacity[arc] === 0) continue;
    if (row[to[arc]] < 0) return undefined;
    supply[row[to[arc]]] = capacity[arc];
    drawCost[row[to[arc]]] = cost[arc];
  }

  if (Math.max(1.001 * total(demand), total(supply.filter(Number.isFinite))) > UNIT_LIMIT) return undefined;
  const lanes = listAsGrid(network, layout, demand);
  if (!lanes) return undefined;
  drawCost.forEach((drawing, at) => {
    if (drawing !== 0) for (let lane = at * columns; lane < (at + 1) * columns; lane++) lanes.cost[lane] += drawing;
  });
  return { ...layout, grid: toGrid({ supply, demand, ...lanes }) };
}

/** `undefined` if there is no feasible flow, or if the prices are too large to be exact. */
export function solveHiddenGrid(
  network: IntegerNetwork,
  hidden: HiddenGrid,
  report: ReportProgress,
): (Optimal & { readonly algorithm: string }) | undefined {
  const { grid, row, column, hub, drawCost } = hidden;
  const { flows, prices, bottleneck, algorithm } = new GridSolver().solve(grid, report);
  priceIdleLines(grid, prices);
  const potential = network.supply.map((_, node) =>
    node === hub ? 0 : row[node] >= 0 ? prices.row[row[node]] - drawCost[row[node]] : 0 - prices.column[column[node]],
  );
  if (bottleneck.includes(1) || potential.some((value) => Math.abs(value) > 2 ** 50)) return undefined;

  return { status: "optimal", flow: arcFlows(network, hidden, flows), potential, algorithm };
}

function arcFlows(network: IntegerNetwork, hidden: HiddenGrid, flows: Flows): Float64Array {
  const { from, to, capacity } = network;
  const { row, rows, columns, hub } = hidden;
  const carried = new Map<number, number>();
  const drawn = new Float64Array(rows);
  flows.units.forEach((units, index) => {
    carried.set(flows.row[index] * columns + flows.column[index], units);
    drawn[flows.row[index]] += units;
  });
  const flow = new Float64Array(from.length);
  forArcsIn(carried.keys(), network, hidden, (arc, cell) => (flow[arc] = carried.get(cell) ?? 0));
  for (let arc = 0; hub >= 0 && arc < flow.length; arc++)
    if (from[arc] === hub && capacity[arc] > 0) flow[arc] = drawn[row[to[arc]]];
  return flow;
}
