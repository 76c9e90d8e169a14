/** The searchable lists of the pane: shipments, shortfalls, and the lanes of one place. */
import { laneMoves, type LaneMove } from "../../../analysis/closest-plan";
import { largestFew } from "../../../planning/largest";
import { laneLabel, placeLabel } from "../../../planning/names";
import type { Shipments } from "../../../planning/plan";
import { laneFrom, laneTo, type Problem } from "../../../planning/problem";
import type { Solved } from "./solved";
import type { Difference, LaneRow, Page, Search, ShortfallRow } from "../../engine/views";

export function laneRow({ analysis: { problem }, locate }: Solved, lane: number, quantity: number): LaneRow {
  const cell = locate({ kind: "lane", index: lane, field: "cost" });
  return { lane, label: laneLabel(problem, lane), quantity, unitCost: problem.lanes.cost[lane], cell };
}

/** Largest first; over periods, in the order in which they leave. */
export function listShipments(solved: Solved, { text, count, period }: Search): Page<LaneRow> {
  const { problem, plan } = solved.analysis;
  const { lane, quantity } = plan.shipments;
  const matches = placeMatcher(problem, text);
  const ends = (index: number): number[] => [laneFrom(problem.lanes, lane[index]), laneTo(problem.lanes, lane[index])];
  const leaves = (index: number): number => problem.places[ends(index)[0]].period ?? 0;
  const found = [...lane.keys()].filter(
    (index) => (period === undefined || leaves(index) === period) && ends(index).some(matches),
  );
  const shown = problem.periods
    ? found.sort((a, b) => leaves(a) - leaves(b) || quantity[b] - quantity[a]).slice(0, count)
    : largestFew(found, count, (index) => quantity[index]);
  return { rows: shown.map((index) => laneRow(solved, lane[index], quantity[index])), total: found.length };
}

/** The places that go without, the shortest first. */
export function listShortfalls({ analysis, locate }: Solved, { text, count }: Search): Page<ShortfallRow> {
  const { problem, plan } = analysis;
  const matches = placeMatcher(problem, text);
  const found = [...problem.places.keys()].filter((place) => plan.shortfall[place] > 0 && matches(place));
  const rows = largestFew(found, count, (place) => plan.shortfall[place]).map((place) => ({
    place,
    label: placeLabel(problem, place),
    amount: problem.places[place].amount,
    used: plan.used[place],
    shortfall: plan.shortfall[place],
    cell: locate({ kind: "place", index: place, field: "amount" }),
  }));
  return { rows, total: found.length };
}

export function listLanesAt(solved: Solved, place: number, count: number): Page<LaneRow> {
  const { problem, plan } = solved.analysis;
  const { cost } = problem.lanes;
  const carried = quantities(plan.shipments);
  const sign = problem.direction === "minimize" ? 1 : -1;
  const found = lanesAt(problem, place)
    .filter((lane) => cost[lane] !== Infinity)
    .sort((a, b) => (carried.get(b) ?? 0) - (carried.get(a) ?? 0) || sign * (cost[a] - cost[b]));
  return page(found, count, (lane) => laneRow(solved, lane, carried.get(lane) ?? 0));
}

/** The lanes whose quantity differs between two plans over the same lanes, largest change first. */
export function listChanges(solved: Solved, earlier: Shipments, count: number): Difference["lanes"] {
  const size = ({ before, after }: LaneMove): number => Math.abs(after - before);
  const moves = laneMoves(earlier, solved.analysis.plan.shipments).sort((a, b) => size(b) - size(a));
  return page(moves, count, ({ lane, before, after }) => {
    const { label, cell } = laneRow(solved, lane, after);
    return { label, cell, before, after };
  });
}

export function page<Item, Row>(items: readonly Item[], count: number, toRow: (item: Item) => Row): Page<Row> {
  return { rows: items.slice(0, count).map((item) => toRow(item)), total: items.length };
}

function quantities({ lane, quantity }: Shipments): Map<number, number> {
  return new Map(Array.from(lane, (key, index) => [key, quantity[index]]));
}

function lanesAt({ lanes }: Problem, place: number): number[] {
  if (lanes.shape === "grid") {
    const { rows, columns } = lanes;
    return place < rows
      ? Array.from({ length: columns }, (_, column) => place * columns + column)
      : Array.from({ length: rows }, (_, row) => row * columns + place - rows);
  }
  const found: number[] = [];
  for (let lane = 0; lane < lanes.from.length; lane++) {
    if (lanes.from[lane] === place || lanes.to[lane] === place) found.push(lane);
  }
  return found;
}

/** By name or by code. */
export function placeMatcher({ places }: Problem, text: string): (place: number) => boolean {
  const fold = (name: string): string => name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = fold(text.trim());
  return wanted === ""
    ? () => true
    : (place) => [places[place].name, places[place].code ?? ""].some((text) => fold(text).includes(wanted));
}
