/**
 * Two plans differ by loops of moves. Where plans tie, some of those loops gain nothing, and a planner who is shown them
 * would move lorries for no reason. They are the loops whose moves all have a reduced cost of zero, so one small
 * circulation over such moves undoes as much of them as can be undone.
 */
import { arcOf } from "../planning/model";
import type { Routed } from "../planning/outcome";
import { type Shipments, quantityOn, toShipments } from "../planning/plan";
import { sumOf } from "../planning/precision";
import { readPlan } from "../planning/read-plan";
import { ROUNDING_NOISE } from "../planning/tolerances";
import { NumericRangeError } from "../solver/errors";
import { solve } from "../solver/solve";
import { type Move, type Residual, isUp, moveOf, movedArc } from "./residual/residual";
import { Routes } from "./residual/routes";

export interface LaneMove {
  readonly lane: number;
  readonly before: number;
  readonly after: number;
}

/** The lanes whose quantities differ by more than `tolerance`. */
export function laneMoves(earlier: Shipments, later: Shipments, tolerance = 0): LaneMove[] {
  return [...new Set([...earlier.lane, ...later.lane])]
    .map((lane) => ({ lane, before: quantityOn(earlier, lane), after: quantityOn(later, lane) }))
    .filter(({ before, after }) => Math.abs(after - before) > tolerance);
}

interface FreeMove {
  readonly move: Move;
  readonly from: number;
  readonly to: number;
  readonly room: number;
}

/** A plan as good as the outcome's, and as far along the way from it to `wanted` as any. */
export function closestTo(outcome: Routed, wanted: Shipments): Routed {
  // The wanted plan may be in finer units than this problem, whose whole amounts must give whole shipments.
  const quantity = wanted.quantity.map((fine) => {
    const rounded = outcome.model.amounts.clean(fine);
    return Math.abs(rounded - fine) <= ROUNDING_NOISE * Math.abs(fine) ? fine : rounded;
  });
  try {
    return moveTowards(outcome, { ...wanted, quantity });
  } catch (error) {
    // The plan is optimal as it stands, which matters more than its being close.
    if (error instanceof NumericRangeError) return outcome;
    throw error;
  }
}

function moveTowards(outcome: Routed, wanted: Shipments): Routed {
  const { model, shipments } = outcome;
  const { amounts, laneCost, placeArcs } = model;
  const differences = laneMoves(shipments, wanted, amounts.tolerance);
  if (differences.length === 0) return outcome;
  const { residual } = new Routes(outcome, readPlan(outcome));
  const onLanes = differences.flatMap(({ lane, before, after }) =>
    ifFree(residual, moveOf(lane, after > before), Math.abs(sumOf([after, -before]))),
  );
  const plenty = sumOf(onLanes.map(({ room }) => room));
  const atPlaces = placeArcs.flatMap((_, index) =>
    [true, false].flatMap((up) => ifFree(residual, moveOf(laneCost.length + index, up), plenty)),
  );
  const moves = [...onLanes, ...atPlaces];
  const { flow } = solve({
    supply: new Float64Array(model.nodeCount),
    from: moves.map(({ from }) => from),
    to: moves.map(({ to }) => to),
    capacity: moves.map(({ room }) => room),
    cost: moves.map((_, index) => (index < onLanes.length ? -1 : 0)),
  });

  const carried = new Map(Array.from(shipments.lane, (lane, at) => [lane, shipments.quantity[at]]));
  onLanes.forEach(({ move }, index) => {
    if (flow[index] === 0) return;
    const lane = movedArc(move);
    const moved = sumOf([carried.get(lane) ?? 0, isUp(move) ? flow[index] : -flow[index]]);
    const target = quantityOn(wanted, lane);
    carried.set(lane, Math.abs(moved - target) <= amounts.tolerance ? target : moved);
  });
  return { ...outcome, shipments: toShipments(carried) };
}

/** The move, if it has room and a reduced cost of zero. */
function ifFree(residual: Residual, move: Move, most: number): FreeMove[] {
  const { model, potential } = residual;
  const room = Math.min(most, model.amounts.clean(residual.roomFor(move)));
  if (room === 0) return [];
  const arc = arcOf(model, movedArc(move));
  const [from, to] = isUp(move) ? [arc.from, arc.to] : [arc.to, arc.from];
  const charge = residual.chargeOf(move);
  const reduced = (part: "tier" | "cost"): number => charge[part] + potential[part][from] - potential[part][to];
  const isFree = residual.signOf({ ...charge, tier: reduced("tier"), cost: reduced("cost") }) === 0;
  return isFree ? [{ move, from, to, room }] : [];
}
