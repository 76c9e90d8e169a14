/** One move of a chain as a sentence. */
import { laneInput, placeInput } from "../planning/inputs";
import { type Model, type PlaceArc, Tier, penaltyOf } from "../planning/model";
import { laneUse, periodOf, placeLabel, placeName } from "../planning/names";
import { LaneUse, laneFrom, laneTo } from "../planning/problem";
import { type Figure, type Message, money, say, signed } from "../text/message";
import type { Step } from "./analysis";
import { placeArcOf } from "./arcs";
import { inObjective } from "./nudge";
import { type Move, type Residual, isUp, movedArc } from "./residual/residual";

/** Where a lane's move stands in the story. */
export interface Setting {
  /** The chain is looking for a unit to bring in, not for somewhere to put one. */
  readonly fetching: boolean;
  /** It follows a lane's move the other way, which it makes up for. */
  readonly answers: boolean;
  /** It opens the chain of a place that asked for one more. */
  readonly opens: boolean;
}

export function describeMove(residual: Residual, move: Move, setting: Setting): Step {
  const { model } = residual;
  const arc = movedArc(move);
  const cost = inObjective(model, residual.chargeOf(move).cost);
  const change = isUp(move) ? 1 : -1;
  const own = placeArcOf(model, arc);
  if (!own)
    return {
      message: laneSentence(residual, move, signed(money(cost)), setting),
      subject: laneInput(arc),
      change,
      cost,
    };
  const sentence = placeSentence(model, own, isUp(move));
  const message = cost === 0 ? say`${sentence}.` : say`${sentence} (${signed(money(cost))}).`;
  return { message, subject: placeInput(own.place, citedField(model, own, cost)), change, cost };
}

/** A step with a cost cites the cell that holds it, and one without cites the amount that has room. */
function citedField({ problem }: Model, own: PlaceArc, cost: number): "amount" | "unitCost" | "penalty" {
  if (cost === 0) return "amount";
  return own.bound === "upper" && penaltyOf(problem.places[own.place]) ? "penalty" : "unitCost";
}

function laneSentence(residual: Residual, move: Move, cost: Figure, { fetching, answers, opens }: Setting): Message {
  const { problem } = residual.model;
  const [lane, up] = [movedArc(move), isUp(move)];
  const [start, end] = [laneFrom(problem.lanes, lane), laneTo(problem.lanes, lane)];
  const [from, to] = [placeLabel(problem, start), placeLabel(problem, end)];
  const use = laneUse(problem, lane);
  if (problem.places[start].opening) {
    const name = placeName(problem, start);
    return up
      ? say`${name} draws one more from its opening stock.`
      : say`${name} draws one less from its opening stock.`;
  }
  if (use !== LaneUse.shipment) {
    const [name, first, second] = [
      placeName(problem, start),
      periodOf(problem, start) ?? "",
      periodOf(problem, end) ?? "",
    ];
    if (use === LaneUse.holding) {
      return up
        ? say`${name} keeps one more in stock from ${first} to ${second} (${cost}).`
        : say`${name} keeps one less in stock from ${first} to ${second} (${cost}).`;
    }
    return up
      ? say`One more unit due to ${name} in ${second} waits until ${first} (${cost}).`
      : say`One less unit due to ${name} in ${second} waits until ${first} (${cost}).`;
  }
  if (problem.kind === "assignment")
    return up ? say`${from} takes ${to} (${cost}).` : say`${from} gives up ${to} (${cost}).`;
  if (up) {
    if (opens) return say`One more unit for ${to} comes from ${from} (${cost}).`;
    if (!answers) return say`${from} sends one more to ${to} (${cost}).`;
    return fetching
      ? say`${from} replaces it, with one more to ${to} (${cost}).`
      : say`${from} sends that unit to ${to} instead (${cost}).`;
  }
  if (!answers) return say`${from} sends one less to ${to} (${cost}).`;
  if (!fetching) return say`${to} then takes one less from ${from} (${cost}).`;
  const { role, amount } = problem.places[start];
  return role !== "demand" && residual.plan.used[start] === amount
    ? say`${from} is full, so it sends one less to ${to} (${cost}).`
    : say`${from} then sends one less to ${to} (${cost}).`;
}

function placeSentence({ problem, hub }: Model, own: PlaceArc, up: boolean): Message {
  const place = placeLabel(problem, own.place);
  if (own.from === hub) {
    if (problem.kind === "assignment") return up ? say`${place} was free` : say`${place} is left free`;
    if (own.cost !== 0) return up ? say`${place} supplies one more` : say`${place} supplies one less`;
    return up ? say`${place} has it to spare` : say`${place} is left with one more to spare`;
  }
  if (own.to !== hub) return up ? say`One more passes through ${place}` : say`One less passes through ${place}`;
  if (own.tier === Tier.required) return up ? say`${place} is one less short` : say`${place} goes short by one more`;
  if (own.bound === "upper" && penaltyOf(problem.places[own.place]) !== undefined) {
    return up
      ? say`${place} receives one more, which saves its penalty`
      : say`${place} goes without one, at its penalty`;
  }
  return up ? say`${place} receives one more` : say`${place} receives one less`;
}
