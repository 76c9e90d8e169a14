/** What typing in an input does to the total, with everything that it sets moving together. */
import { type Input, type Share, cellSign, inputValue, isAmount, isCost } from "../planning/inputs";
import { agree, tidy } from "../planning/tolerances";
import type { InputPrice, LaneSensitivity } from "./analysis";
import { laneSensitivity } from "./lane-sensitivity";
import { nudgeOf, respond } from "./nudge";
import { type Way, costDirection, limitDirection } from "./parametric/direction";
import type { Paths } from "./parametric/paths";
import { type Charge, NO_CHARGE, moveOf } from "./residual/residual";

/** The charge for each unit that a limit moves one way, and how far that holds. */
export interface LimitRate {
  readonly charge: Charge;
  readonly holdsFor: number;
}

/** `undefined` if no plan exists that way. */
export function limitRate(paths: Paths, input: Input, way: Way): LimitRate | undefined {
  const { residual } = paths.routes;
  const { shifts, standing, most } = limitDirection(residual, input, way);
  if (most <= 0) return undefined;
  // Limits that the plan does not reach can recede for nothing.
  const isClear = (move: number, widening: number): boolean =>
    widening === 0 ||
    (residual.roomFor(move) > 0 && residual.roomFor(move) + widening * Math.min(most, Number.MAX_VALUE) >= 0);
  if (
    [...shifts].every(
      ([arc, { lower, upper }]) => isClear(moveOf(arc, true), upper) && isClear(moveOf(arc, false), -lower),
    )
  )
    return { charge: { ...NO_CHARGE, cost: standing }, holdsFor: tidy(most) };

  const [{ subject, factor }] = input.sets;
  const place = input.sets.length === 1 && isAmount(subject) ? residual.model.problem.places[subject.index] : undefined;
  if (place && place.role !== "transit") {
    // The searches from and to the hub answer for every source and destination at once.
    const response = respond(paths.routes, nudgeOf(residual, subject, way * factor * cellSign(place) > 0));
    if (!response) return undefined;
    const size = Math.abs(factor);
    const { tier, cost, keptOut } = response.charge;
    const charge = { tier: size * tier, cost: size * residual.model.costs.clean(cost), keptOut: size * keptOut };
    return { charge, holdsFor: tidy(Math.min(most, response.holdsFor() / size)) };
  }

  let rate: LimitRate | undefined;
  for (const piece of paths.ofLimit(input, way)) {
    if (piece === "noPlan" || (rate && !sameCharge(rate.charge, piece.charge))) break;
    rate = { charge: piece.charge, holdsFor: tidy(piece.until) };
  }
  return rate;
}

const sameCharge = (a: Charge, b: Charge): boolean => agree(a.tier, b.tier) && agree(a.cost, b.cost);

/** One way of an `InputPrice`. */
interface Side {
  readonly rate: number | null;
  readonly holdsFor: number;
  /** How far the present plan stays best, where the input is a cost. */
  readonly planHoldsFor?: number;
  readonly keptOut?: true;
}

const NO_PRICE: Side = { rate: null, holdsFor: 0 };
const KEPT_OUT: Side = { ...NO_PRICE, keptOut: true };

/** `undefined` for an input that sets both a cost and a limit: the total is then no straight line in it. */
export function priceOfInput(paths: Paths, input: Input): InputPrice | undefined {
  const costs = input.sets.filter(({ subject }) => isCost(subject)).length;
  if (costs > 0 && costs < input.sets.length) return undefined;
  const [{ subject }] = input.sets;
  // A lane's range stops short of other keep-out costs, which one that is itself such a cost can reach.
  const { laneCost, keepOut } = paths.routes.residual.model;
  const isKeptOut = (lane: number): boolean => laneCost[lane] >= keepOut.threshold && laneCost[lane] < Infinity;
  const isOneLane = input.sets.length === 1 && subject.field === "cost" && !isKeptOut(subject.index);
  const lane = isOneLane ? laneSensitivity(paths, subject.index) : undefined;
  const [more, less] = ([1, -1] as const).map((way) =>
    costs === 0
      ? limitSide(paths, input, way)
      : ((lane && laneSide(paths, input, way, lane)) ?? costSide(paths, input, way)),
  );
  return {
    oneMore: more.rate,
    oneLess: less.rate,
    allowableIncrease: more.holdsFor,
    allowableDecrease: less.holdsFor,
    ...((more.keptOut ?? less.keptOut) && { keptOut: true }),
    ...(costs > 0 && {
      planHolds: { increase: more.planHoldsFor ?? 0, decrease: less.planHoldsFor ?? 0 },
    }),
  };
}

function limitSide(paths: Paths, input: Input, way: Way): Side {
  const { residual } = paths.routes;
  const found = limitRate(paths, input, way);
  if (!found) return NO_PRICE;
  if (residual.leaks(found.charge)) return KEPT_OUT;
  return { rate: tidy(residual.model.sense * found.charge.cost), holdsFor: found.holdsFor };
}

/** While the plan stays best, the total follows what the lane carries. `undefined` where another plan ties. */
function laneSide({ routes }: Paths, { sets }: Input, way: Way, lane: LaneSensitivity): Side | undefined {
  const { problem, costs } = routes.residual.model;
  const [{ subject, factor }] = sets;
  const cost = inputValue(problem, subject);
  const room = way * factor > 0 ? lane.highestCost - cost : cost - lane.lowestCost;
  const holdsFor = tidy(costs.clean(room) / Math.abs(factor));
  return holdsFor > 0 ? { rate: tidy(way * factor * lane.quantity), holdsFor, planHoldsFor: holdsFor } : undefined;
}

function costSide(paths: Paths, input: Input, way: Way): Side {
  const { residual } = paths.routes;
  const { drifts, slope, most } = costDirection(residual, input, way);
  const { laneCost, sense } = residual.model;
  // Keep-out lanes may have been closed to solve, and then nothing is known of making them cheaper.
  const opens = ({ subject, factor }: Share): boolean =>
    subject.field === "cost" && laneCost[subject.index] === Infinity && way * sense * factor < 0;
  if (input.sets.some(opens)) return KEPT_OUT;
  // A cost that rises where nothing is carried changes nothing.
  if ([...drifts].every(([arc, by]) => by === 0 || residual.roomFor(moveOf(arc, by < 0)) === 0) && most > 0) {
    return { rate: tidy(residual.model.sense * slope), holdsFor: tidy(most), planHoldsFor: tidy(most) };
  }
  let planHoldsFor: number | undefined;
  for (const piece of paths.ofCost(input, way)) {
    if (piece === "unbounded") break;
    planHoldsFor ??= tidy(piece.until);
    if (piece.until > 0)
      return { rate: tidy(residual.model.sense * piece.slope), holdsFor: tidy(piece.until), planHoldsFor };
  }
  return NO_PRICE;
}
