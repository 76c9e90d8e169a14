/** Why a place has its price: the chain of moves that absorbs one unit more, and one unit less. */
import { placeInput } from "../planning/inputs";
import { Tier } from "../planning/model";
import { placeLabel } from "../planning/names";
import { agree } from "../planning/tolerances";
import { type Message, firstFew, money, say, series, signed } from "../text/message";
import type { Chain, PriceExplanation, Step } from "./analysis";
import { arcLabel, deliveredBy, placeArcOf } from "./arcs";
import { whyNotCheaper } from "./cheaper-source";
import { type Nudge, type Response, inObjective, nudgeOf, respond } from "./nudge";
import { type Move, type Residual, endsAround, isUp, movedArc } from "./residual/residual";
import type { Routes } from "./residual/routes";
import { describeMove } from "./steps";

export function explainPrice(routes: Routes, place: number): PriceExplanation {
  const [more, less] = [chainOf(routes, place, true), chainOf(routes, place, false)];
  const note = noteOn(more.rate, less.rate);
  return note ? { more, less, note } : { more, less };
}

function noteOn(more: number | null, less: number | null): Message | undefined {
  if (more === null && less === null) return say`This amount has no price in either direction.`;
  if (more === null) return say`The price holds one way only: for one less, not for one more.`;
  if (less === null) return say`The price holds one way only: for one more, not for one less.`;
  if (agree(more, -less)) return undefined;
  return say`One more (${signed(money(more))}) and one less (${signed(money(less))}) do not mirror each other, because the plan sits exactly on a limit.`;
}

function chainOf(routes: Routes, place: number, rises: boolean): Chain {
  const { residual } = routes;
  const { model } = residual;
  const name = placeLabel(model.problem, place);
  const none = (conclusion: Message): Chain => ({ rate: null, holdsFor: 0, steps: [], conclusion });
  const nudge = nudgeOf(residual, placeInput(place), rises);
  if (!nudge)
    return { rate: 0, holdsFor: Infinity, steps: [], conclusion: say`${name} has no limit, so it has no price.` };
  const response = respond(routes, nudge);
  if (!response) return none(whyImpossible(residual, nudge, name));
  const moves = response.route?.moves() ?? [];
  if (residual.leaks(response.charge)) {
    const lanes = moves
      .filter((move) => residual.keptOutPart(move, 1) !== 0)
      .map((move) => arcLabel(model, movedArc(move)));
    return none(
      say`This would change what goes on ${firstFew(lanes)}. That rate is there to keep shipments out, so there is no real price.`,
    );
  }
  const rate = inObjective(model, response.charge.cost);
  const holdsFor = response.holdsFor();
  const steps = response.route ? routeSteps(residual, nudge, moves) : standingSteps(residual, nudge, place, name);
  const sentences = [...deliveryNote(residual, nudge, response, moves, name), net(rate, holdsFor)];
  const fetches = response.route && isUp(nudge.move) && placeArcOf(model, movedArc(nudge.move))?.to === model.hub;
  const cheaper = fetches ? whyNotCheaper(routes, place, moves) : undefined;
  return { rate, holdsFor, steps, conclusion: say`${series(sentences, "sentences")}`, ...(cheaper && { cheaper }) };
}

function whyImpossible({ model }: Residual, { move, most }: Nudge, name: Message): Message {
  const own = placeArcOf(model, movedArc(move));
  if (most <= model.amounts.tolerance) {
    return own && own.lower > 0 ? say`${name} cannot go below its minimum.` : say`${name} is at 0 already.`;
  }
  if (own?.from === model.hub) {
    return isUp(move)
      ? say`No plan can place one more unit from ${name}.`
      : say`No full plan exists with one unit less from ${name}: nothing can replace it.`;
  }
  if (own?.to === model.hub) {
    return isUp(move)
      ? say`No full plan exists with one more unit for ${name}: no spare supply can reach it.`
      : say`No plan exists with one unit less for ${name}: that unit has nowhere else to go.`;
  }
  return isUp(move)
    ? say`No plan can pass one more unit through ${name}.`
    : say`No full plan exists with one unit less through ${name}: there is no other way round.`;
}

/**
 * The story starts at the place, and works outwards to whoever takes up the change. The part of a route that leaves
 * the hub brings a unit in, and so is told backwards; a depot's route may have both parts.
 */
function routeSteps(residual: Residual, { move, standing }: Nudge, moves: readonly Move[]): Step[] {
  const { model } = residual;
  const isLane = (step: Move): boolean => !placeArcOf(model, movedArc(step));
  const tell = (told: readonly Move[], fetching: boolean): Step[] =>
    told.map((step, index) => {
      const answers = index > 0 && isLane(told[index - 1]) && isUp(told[index - 1]) !== isUp(step);
      return describeMove(residual, step, { fetching, answers, opens: index === 0 && fetching && isUp(move) });
    });
  const leavesHub = moves.findIndex((step) => endsAround(residual, step)[1] === model.hub);
  const split = leavesHub < 0 ? moves.length : leavesHub;
  const steps = [...tell(moves.slice(split).reverse(), true), ...tell(moves.slice(0, split), false)];
  const own = placeArcOf(model, movedArc(move));
  const cost = inObjective(model, residual.chargeOf(move).cost + standing);
  if (!own || cost === 0) return steps;
  const [name, figure] = [placeLabel(model.problem, own.place), signed(money(cost))];
  const message = isUp(move)
    ? say`${name} pays its own unit cost on one more unit (${figure}).`
    : say`${name} saves its own unit cost on one unit (${figure}).`;
  return [{ message, subject: placeInput(own.place, "unitCost"), change: isUp(move) ? 1 : -1, cost }, ...steps];
}

function standingSteps({ model }: Residual, { standing }: Nudge, place: number, name: Message): Step[] {
  if (standing === 0) return [];
  const cost = inObjective(model, standing);
  const message =
    standing > 0
      ? say`${name} goes without the extra unit, at its penalty (${signed(money(cost))}).`
      : say`${name} is one less short, which saves its penalty (${signed(money(cost))}).`;
  return [{ message, subject: placeInput(place, "penalty"), change: standing > 0 ? 1 : -1, cost }];
}

/** Says when the change alters what is delivered or who goes short, which the rate alone would hide. */
function deliveryNote(
  residual: Residual,
  { move }: Nudge,
  { route }: Response,
  moves: Move[],
  name: Message,
): Message[] {
  const { model } = residual;
  const own = placeArcOf(model, movedArc(move));
  if (!route) {
    if (own?.tier !== Tier.required) return [say`No shipment changes.`];
    return [
      isUp(move)
        ? say`No shipment changes: ${name} goes short by one more.`
        : say`No shipment changes: ${name} is one less short.`,
    ];
  }
  const delivered = deliveredBy(model, [move, ...moves]);
  if (deliveredBy(model, moves) === 0) return [];
  if (delivered > 0) return [say`One more unit is delivered in all.`];
  return [delivered < 0 ? say`One unit less is delivered in all.` : say`As much is delivered, but to other places.`];
}

function net(rate: number, holdsFor: number): Message {
  const figure = signed(money(rate));
  if (holdsFor === Infinity) return say`Net ${figure}, for any number of units.`;
  return holdsFor === 1 ? say`Net ${figure}, for the next unit.` : say`Net ${figure}, for the next ${holdsFor} units.`;
}
