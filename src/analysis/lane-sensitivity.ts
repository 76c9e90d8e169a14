import { laneInput, ownInput } from "../planning/inputs";
import { arcOf } from "../planning/model";
import { quantityOn } from "../planning/plan";
import { type Message, money, say, series, signed } from "../text/message";
import type { LaneSensitivity } from "./analysis";
import { inObjective, nudgeOf, rateOf, respond } from "./nudge";
import type { Paths } from "./parametric/paths";
import { detourFor } from "./residual/detour";
import { type Charge, type Move, type Residual, endsAround, isUp, moveOf, movedArc } from "./residual/residual";

type Figures = Omit<LaneSensitivity, "summary">;

/** Crossovers: with this many lanes to a node and as few nodes to an island, one search beats a pivot for each island. */
const DENSE_LANES = 30;
const SMALL_ISLAND = 8;

export function laneSensitivity(paths: Paths, lane: number): LaneSensitivity {
  const { routes } = paths;
  const { residual } = routes;
  const { model, plan } = residual;
  const { cost } = arcOf(model, lane);
  const closed = cost === Infinity;
  const [up, down] = [moveOf(lane, true), moveOf(lane, false)];
  const canRise = closed ? model.problem.lanes.capacity?.[lane] !== 0 : residual.roomFor(up) > 0;
  const canFall = residual.roomFor(down) > 0;

  const wayBack = (): number =>
    canFall ? wayRound(paths, up) : realCost(residual, routes.between(...endsAround(residual, up))?.charge);
  const least = canRise ? -wayBack() : -Infinity;
  const most = canFall ? wayRound(paths, down) : Infinity;

  const isFull = !closed && !canRise;
  const capacityPrice = isFull
    ? rateOf(residual, respond(routes, nudgeOf(residual, laneInput(lane, "capacity"), true)))
    : null;
  const margin = canRise && canFall ? 0 : cost - (canFall ? most : least);
  const keptOut = !closed && cost >= model.keepOut.threshold;
  const isMoney = Number.isFinite(margin) && (margin === 0 || !keptOut);
  const limits = [inObjective(model, least), inObjective(model, most)];
  const figures = {
    quantity: quantityOn(plan.shipments, lane),
    reducedCost: isMoney ? inObjective(model, margin) : canFall ? capacityPrice : null,
    lowestCost: Math.min(...limits),
    highestCost: Math.max(...limits),
    capacityPrice,
  };
  // Where only the amount sent counts, a lane has no rate to speak of.
  const sentences = model.problem.counts
    ? [bottleneckSentence(capacityPrice)]
    : [costSentence(residual, lane, figures), ...capacitySentence(capacityPrice)];
  return { ...figures, ...(keptOut && { keptOut }), summary: say`${series(sentences, "sentences")}` };
}

function realCost(residual: Residual, charge: Charge | undefined): number {
  return charge?.tier === 0 && !residual.leaks(charge) ? charge.cost : Infinity;
}

/** The cost of the best way to make up for a move on a lane in use, which must not be its own way round. */
function wayRound(paths: Paths, move: Move): number {
  const { residual, islands } = paths.routes;
  const { problem, laneCost, nodeCount, sense, keepOut } = residual.model;
  const lane = movedArc(move);
  const isScattered = laneCost.length > DENSE_LANES * nodeCount && islands().count * SMALL_ISLAND > nodeCount;
  if (isScattered || laneCost[lane] >= keepOut.threshold) return realCost(residual, detourFor(residual, move)?.charge);
  const [first] = paths.ofCost(ownInput(problem, laneInput(lane)), isUp(move) === sense > 0 ? -1 : 1);
  return (first === "unbounded" ? 0 : first.until) - residual.chargeOf(move).cost;
}

function costSentence({ model }: Residual, lane: number, { quantity, lowestCost, highestCost }: Figures): Message {
  const [low, high] = [money(lowestCost), money(highestCost)];
  const [hasLow, hasHigh] = [lowestCost > -Infinity, highestCost < Infinity];
  if (quantity === 0 && !(hasLow && hasHigh)) {
    const shut = model.laneCost[lane] >= model.keepOut.threshold;
    if (hasLow)
      return shut
        ? say`Closed. It would be worth using at a rate below ${low}.`
        : say`Unused. It becomes worth using at a rate below ${low}.`;
    if (hasHigh)
      return shut
        ? say`Closed. It would be worth using at a rate above ${high}.`
        : say`Unused. It becomes worth using at a rate above ${high}.`;
    return shut
      ? say`Closed. No realistic rate would bring it into the plan.`
      : say`Unused. No realistic rate would bring it into the plan.`;
  }
  if (hasLow && hasHigh) {
    return lowestCost === highestCost
      ? say`Any change to its rate of ${low} makes another plan better.`
      : say`This plan stays best at any rate from ${low} to ${high}.`;
  }
  if (hasLow) return say`This plan stays best at any rate from ${low} up.`;
  return hasHigh
    ? say`This plan stays best at any rate up to ${high}.`
    : say`This plan stays best at any realistic rate.`;
}

function bottleneckSentence(price: number | null): Message {
  return price
    ? say`It is a bottleneck: one more unit of capacity lets ${price} more through.`
    : say`More capacity on this lane alone would let no more through.`;
}

function capacitySentence(price: number | null): Message[] {
  if (price === null) return [];
  return [
    price === 0
      ? say`It is full, but more capacity would not change the total.`
      : say`It is full, and one more unit of capacity changes the total by ${signed(money(price))}.`,
  ];
}
