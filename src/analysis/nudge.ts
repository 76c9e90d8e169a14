/** A small change to one limit, and how the best plan answers it. Every price, range and chain comes from here. */
import { cellSign } from "../planning/inputs";
import { type Model, arcOf, penaltyOf } from "../planning/model";
import type { Subject } from "../planning/problem";
import { type Charge, type Move, type Residual, NO_CHARGE, addCharges, endsAround, moveOf } from "./residual/residual";
import type { Route, Routes } from "./residual/routes";

export interface Nudge {
  /** The way the bound moves, as a move of its arc. */
  readonly move: Move;
  /** Whether the bound presses on the flow, or makes way for it. */
  readonly presses: boolean;
  /** How far the bound is from the flow. */
  readonly slack: number;
  /** How far the number can go before it is below zero or past the opposite bound. */
  readonly most: number;
  /** What each unit adds even if no flow moves: the penalty on one more unit of demand. */
  readonly standing: number;
}

/** The nudge as the number in a limit's cell rises or falls; `undefined` if that number limits nothing. */
export function nudgeOf(residual: Residual, subject: Subject, rises: boolean): Nudge | undefined {
  const { model } = residual;
  const { kind, index, field } = subject;
  if (kind === "lane") return nudgeArc(residual, index, field === "minimum" ? "lower" : "upper", rises);
  const place = model.problem.places[index];
  const laneCount = model.laneCost.length;
  const own = model.placeArcs[index];
  if (field === "minimum")
    return own.from === own.to ? undefined : nudgeArc(residual, laneCount + index, "lower", rises);
  if (place.signed && place.role === "transit") {
    const extra = (model.extraArc.get(index) ?? 0) + (rises ? 0 : 1);
    return nudgeArc(residual, laneCount + extra, model.placeArcs[extra].bound === "both" ? "both" : "upper", true);
  }
  if (own.bound === "neither") return undefined;
  const grows = rises !== cellSign(place) < 0;
  return nudgeArc(residual, laneCount + index, own.bound, grows, (grows ? 1 : -1) * (penaltyOf(place) ?? 0));
}

function nudgeArc(
  residual: Residual,
  arc: number,
  bound: "lower" | "upper" | "both",
  grows: boolean,
  standing = 0,
): Nudge {
  const { lower, upper } = arcOf(residual.model, arc);
  const span = upper - lower;
  const most = bound === "upper" ? (grows ? Infinity : span) : grows ? (bound === "both" ? Infinity : span) : lower;
  return {
    move: moveOf(arc, grows),
    presses: bound === "both" || grows === (bound === "lower"),
    slack: bound === "both" ? 0 : residual.roomFor(moveOf(arc, bound === "upper")),
    most: Math.max(0, most),
    standing,
  };
}

export interface Response {
  /** Per unit, with the standing charge. */
  readonly charge: Charge;
  /** How the rest of the plan makes up for the nudge's move; absent if nothing moves. */
  readonly route?: Route;
  /** For how many units the charge holds. */
  holdsFor(): number;
}

/** `undefined` if no plan exists that way. */
export function respond(routes: Routes, nudge: Nudge | undefined): Response | undefined {
  if (!nudge) return { charge: NO_CHARGE, holdsFor: () => Infinity };
  const { residual } = routes;
  const { move, presses, slack, most, standing } = nudge;
  const { amounts } = residual.model;
  if (most <= amounts.tolerance) return undefined;
  const still = { charge: { tier: 0, cost: standing, keptOut: 0 }, holdsFor: () => amounts.clean(most) };
  const findRoute = (): Route | undefined => routes.between(...endsAround(residual, move));
  if (slack > 0) {
    if (!presses || slack >= most - amounts.tolerance) return still;
    // Taking up the slack is one of the free routes; equally cheap plans may offer others.
    return { charge: still.charge, holdsFor: () => amounts.clean(findRoute()?.capacity(most) ?? slack) };
  }
  const route = findRoute();
  if (!route) return presses ? undefined : still;
  const loop = addCharges(route.charge, residual.chargeOf(move));
  if (!presses && residual.signOf(loop) >= 0) return still;
  return { charge: addCharges(loop, still.charge), route, holdsFor: () => amounts.clean(route.capacity(most)) };
}

/** A cost of the model as a change in the user's objective. */
export function inObjective({ sense, costs }: Model, cost: number): number {
  return costs.clean(sense * cost);
}

/** The rate as the user sees it: `null` if there is none, or it is not money. */
export function rateOf(residual: Residual, response: Response | undefined): number | null {
  return !response || residual.leaks(response.charge) ? null : inObjective(residual.model, response.charge.cost);
}
