import { ownInput, placeInput } from "../planning/inputs";
import type { Price, PriceRange } from "./analysis";
import { type Dual, shadowCharge } from "./dual";
import { limitRate } from "./input-prices";
import { type Response, inObjective, nudgeOf, rateOf, respond } from "./nudge";
import type { Paths } from "./parametric/paths";
import type { Routes } from "./residual/routes";

function responseTo(routes: Routes, place: number, rises: boolean): Response | undefined {
  return respond(routes, nudgeOf(routes.residual, placeInput(place), rises));
}

export function priceOf(routes: Routes, dual: Dual, place: number): Price {
  const { residual } = routes;
  const more = responseTo(routes, place, true);
  const less = responseTo(routes, place, false);
  const shadow = shadowCharge(residual.model, dual, place);
  const price = {
    shadowPrice: residual.leaks(shadow) ? null : inObjective(residual.model, shadow.cost),
    oneMore: rateOf(residual, more),
    oneLess: rateOf(residual, less),
  };
  const keptOut =
    residual.leaks(shadow) || (more && residual.leaks(more.charge)) || (less && residual.leaks(less.charge));
  return keptOut ? { ...price, keptOut } : price;
}

export function rangeOf(paths: Paths, place: number): PriceRange {
  const { residual } = paths.routes;
  const input = ownInput(residual.model.problem, placeInput(place));
  const [allowableIncrease, allowableDecrease] = ([1, -1] as const).map((way) => {
    if (!Number.isFinite(input.value)) return Infinity;
    const rate = limitRate(paths, input, way);
    return !rate || residual.leaks(rate.charge) ? 0 : rate.holdsFor;
  });
  return { allowableIncrease, allowableDecrease };
}
