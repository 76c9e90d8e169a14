/**
 * A long list of lanes from sources straight to destinations is a grid with most of its cells closed. Solved as one, it
 * needs no network built, and the approximate mode has its best method.
 */
import { type ArcList, type Lines, forArcsIn, listAsGrid } from "../solver/grid/list-as-grid";
import type { SolveOptions } from "../solver/types";
import { type Model, allowShortage } from "./model";
import { type Outcome, type Solvers, isRouted } from "./outcome";
import { type Shipments, quantityOn } from "./plan";
import type { LaneGrid, LaneList, Place } from "./problem";
import { solveAsGrid } from "./solve-grid";

/** `undefined` if the list is no such grid, or is better left a list. */
export function solveListAsGrid(
  model: Model,
  list: LaneList,
  options: SolveOptions,
  solvers: Solvers,
): Outcome | undefined {
  const { algorithm = "auto" } = options;
  if (solvers.keepBasis || (algorithm !== "auto" && algorithm !== "fleischer-wayne")) return undefined;
  // The model's costs are to be minimised.
  const arcs = { ...list, cost: model.laneCost };
  const lines = list.minimum ? undefined : linesOf(model.problem.places);
  const cells = lines && listAsGrid(arcs, lines);
  if (!lines || !cells) return undefined;
  const lanes: LaneGrid = { shape: "grid", rows: lines.rows, columns: lines.columns, ...cells };
  const asGrid = { ...model, problem: { ...model.problem, lanes }, laneCost: lanes.cost };
  const outcome = solveAsGrid(asGrid, lanes, options, solvers);
  if (!outcome || !isRouted(outcome)) return undefined;
  return {
    ...outcome,
    model: outcome.model.allowsShortage ? allowShortage(model) : model,
    shipments: inListOrder(outcome.shipments, arcs, lines),
  };
}

/** `undefined` unless the sources come first, and all the rest are destinations. */
function linesOf(places: readonly Place[]): Lines | undefined {
  const rows = places.findIndex(({ role }) => role !== "supply");
  if (rows < 1 || places.some(({ role }, place) => place >= rows && role !== "demand")) return undefined;
  const nodes = new Int32Array(places.length);
  return {
    row: nodes.map((_, place) => (place < rows ? place : -1)),
    column: nodes.map((_, place) => Math.max(-1, place - rows)),
    rows,
    columns: places.length - rows,
    hub: -1,
  };
}

function inListOrder(byCell: Shipments, arcs: ArcList, lines: Lines): Shipments {
  const shipments = { lane: new Int32Array(byCell.lane.length), quantity: new Float64Array(byCell.lane.length) };
  let count = 0;
  forArcsIn(byCell.lane, arcs, lines, (lane, cell) => {
    shipments.lane[count] = lane;
    shipments.quantity[count++] = quantityOn(byCell, cell);
  });
  return shipments;
}
