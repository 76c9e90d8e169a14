/** Duality: what the limits are worth at their shadow prices adds up to the plan's total. */
import { cellSign, laneInput, placeInput } from "../planning/inputs";
import { arcOf } from "../planning/model";
import { subjectLabel } from "../planning/names";
import { sumOf } from "../planning/precision";
import type { Subject } from "../planning/problem";
import { AGREEMENT } from "../planning/tolerances";
import { totalCost } from "../solver/arithmetic";
import { money, say, series } from "../text/message";
import type { Proof } from "./analysis";
import { type Dual, reducedCharge, shadowCharge } from "./dual";
import { inObjective } from "./nudge";
import { once } from "./once";
import type { Residual } from "./residual/residual";

export function proofOf(residual: Residual, dual: Dual): Proof {
  const { model, plan } = residual;
  const terms: Omit<Proof["terms"][number], "label">[] = [];
  const add = (subject: Subject, amount: number, cost: number): void => {
    const price = inObjective(model, cost);
    if (amount !== 0 && price !== 0) terms.push({ subject, amount, price });
  };
  model.problem.places.forEach(({ amount, signed, role, sign }, place) => {
    const own = model.placeArcs[place];
    const reduced = reducedCharge(dual, own);
    if (sign === "atMost" && residual.signOf(reduced) > 0) add(placeInput(place, "minimum"), own.lower, reduced.cost);
    if (amount === Infinity || (signed && role === "transit")) return;
    add(placeInput(place), cellSign(model.problem.places[place]) * amount, shadowCharge(model, dual, place).cost);
  });
  const { minimum, capacity } = model.problem.lanes;
  plan.shipments.lane.forEach((lane, at) => {
    // A lane with no limits of its own has no price.
    if (!minimum?.[lane] && (capacity?.[lane] ?? Infinity) === Infinity) return;
    const reduced = reducedCharge(dual, arcOf(model, lane));
    add(
      laneInput(lane, residual.signOf(reduced) < 0 ? "capacity" : "minimum"),
      plan.shipments.quantity[at],
      reduced.cost,
    );
  });
  const sum = totalCost(
    terms.map(({ price }) => price),
    terms.map(({ amount }) => amount),
  );
  const { constant = 0 } = model.problem;
  const objective = plan.objective ?? 0;
  const total = constant === 0 ? objective : sumOf([objective, -constant]);
  const size = terms.reduce(
    (all, { amount, price }) => all + Math.abs(amount * price),
    Math.abs(total) + Math.abs(constant),
  );
  const moved = plan.shipments.quantity.reduce((all, quantity) => all + Math.abs(quantity), 0);
  if (Math.abs(sum - total) > AGREEMENT * size + (model.exactCosts ? 0 : model.costs.tolerance * moved)) {
    throw new Error(`The prices add up to ${sum}, not to the plan's total of ${total}.`);
  }
  const addsUp =
    constant === 0
      ? say`Prices times amounts add up to the plan's total of ${money(total)}.`
      : say`Prices times amounts add up to ${money(total)}, the plan's total without its fixed part of ${money(constant)}.`;
  const deliversMost =
    plan.status === "shortage" || model.problem.places.some(({ sign }) => sign === "asMuchAsPossible");
  const follows = deliversMost ? say`So no plan that delivers as much does better.` : say`So no plan does better.`;
  const summary = say`${series([addsUp, follows], "sentences")}`;
  // A report shows only the summary.
  const labelled = once(() =>
    terms
      .sort((a, b) => Math.abs(b.amount * b.price) - Math.abs(a.amount * a.price))
      .map((term) => ({ label: subjectLabel(model.problem, term.subject), ...term })),
  );
  return {
    summary,
    total,
    get terms() {
      return labelled();
    },
  };
}
