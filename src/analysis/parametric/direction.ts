/** What moving an input by one unit does to the model's arcs. */
import { type Input, inputValue } from "../../planning/inputs";
import { type Model, arcOf, penaltyOf } from "../../planning/model";
import { quantityOn } from "../../planning/plan";
import { net } from "../../planning/tolerances";
import { type Residual, moveOf } from "../residual/residual";

/** Whether the number in the input rises or falls. */
export type Way = 1 | -1;

export interface BoundShift {
  lower: number;
  upper: number;
}

export interface LimitDirection {
  /** By arc. */
  readonly shifts: ReadonlyMap<number, BoundShift>;
  /** What each unit adds even if no flow moves: the penalty on more demand. */
  readonly standing: number;
  /** How far the input can go before a number changes sign, or passes the opposite bound. */
  readonly most: number;
}

export function limitDirection(residual: Residual, { value, sets }: Input, way: Way): LimitDirection {
  const { model } = residual;
  const { problem, laneCost, placeArcs } = model;
  const shifts = new Map<number, BoundShift>();
  const shift = (arc: number, bound: "lower" | "upper" | "both" | "neither", by: number): void => {
    const both = shifts.get(arc) ?? { lower: 0, upper: 0 };
    if (bound === "lower" || bound === "both") both.lower = net(both.lower, by);
    if (bound === "upper" || bound === "both") both.upper = net(both.upper, by);
    shifts.set(arc, both);
  };
  let standing = 0;
  let most = way * value < 0 ? Math.abs(value) : Infinity;
  for (const { subject, factor, headroom = Infinity } of sets) {
    const { kind, index, field } = subject;
    const by = way * factor;
    if (by > 0 !== (field === "minimum")) {
      if (headroom === 0) continue;
      most = Math.min(most, headroom / Math.abs(by));
    }
    const place = kind === "place" ? problem.places[index] : undefined;
    if (place?.signed && place.role === "transit" && field === "amount") {
      const extra = (model.extraArc.get(index) ?? 0) + (by > 0 ? 0 : 1);
      shift(laneCost.length + extra, placeArcs[extra].bound, Math.abs(by));
      continue;
    }
    // A lane that runs both ways has minus its capacity for a minimum.
    const number = inputValue(problem, subject);
    if (by < 0 && number >= 0 && !(field === "minimum" && factor < 0)) most = Math.min(most, number / -by);
    if (!place) {
      if (field === "minimum" || laneCost[index] < Infinity) shift(index, field === "minimum" ? "lower" : "upper", by);
    } else if (field === "minimum") {
      if (place.sign === "atMost") shift(laneCost.length + index, "lower", by);
    } else {
      shift(laneCost.length + index, place.sign === "atMost" ? "upper" : placeArcs[index].bound, by);
      standing += by * (penaltyOf(place) ?? 0);
    }
  }
  for (const [arc, shifted] of shifts) {
    const { lower, upper } = arcOf(model, arc);
    // A limit that is not set starts at what the plan uses.
    const span = upper === Infinity && shifted.upper !== 0 ? residual.roomFor(moveOf(arc, false)) : upper - lower;
    if (shifted.lower > shifted.upper)
      most = Math.min(most, model.amounts.clean(span) / (shifted.lower - shifted.upper));
  }
  return { shifts, standing, most };
}

export interface CostDirection {
  /** By arc: the change in its cost in the model. */
  readonly drifts: ReadonlyMap<number, number>;
  /** The change in what the present plan costs. */
  readonly slope: number;
  /** How far the input can go before a penalty is below zero. */
  readonly most: number;
}

export function costDirection({ model, plan }: Residual, { sets }: Input, way: Way): CostDirection {
  const { problem, laneCost, sense } = model;
  const drifts = new Map<number, number>();
  const drift = (arc: number, by: number): void => void drifts.set(arc, net(drifts.get(arc) ?? 0, by));
  let slope = 0;
  let most = Infinity;
  for (const { subject, factor } of sets) {
    const { index, field } = subject;
    const by = way * factor;
    if (field === "cost") {
      if (laneCost[index] < Infinity) drift(index, sense * by);
      slope = net(slope, sense * by * quantityOn(plan.shipments, index));
    } else if (field === "unitCost") {
      for (const arc of chargedArcs(model, index)) drift(arc, by);
      slope = net(slope, by * plan.used[index]);
    } else if (penaltyOf(problem.places[index]) !== undefined) {
      drift(laneCost.length + index, -by);
      slope = net(slope, by * plan.shortfall[index]);
      if (by < 0) most = Math.min(most, inputValue(problem, subject) / -by);
    }
  }
  return { drifts, slope, most };
}

/** The arcs that bear a place's unit cost: its own, and the one for what a demand takes beyond its amount. */
function chargedArcs({ problem, laneCost, extraArc }: Model, place: number): number[] {
  const surplus = problem.places[place].role === "demand" ? extraArc.get(place) : undefined;
  return (surplus === undefined ? [place] : [place, surplus]).map((index) => laneCost.length + index);
}
