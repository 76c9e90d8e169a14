/** How a plan from elsewhere, such as the one already on the sheet, stands against ours. */
import { type Evaluation, evaluate } from "../planning/evaluate";
import { inputValue, laneInput, placeInput } from "../planning/inputs";
import { type Model, isRequired } from "../planning/model";
import { laneLabel, placeLabel } from "../planning/names";
import { type Plan, type Remark, type Shipments, quantityOn } from "../planning/plan";
import { roundedPrecision, sumOf } from "../planning/precision";
import { AGREEMENT, FOREIGN_SLACK } from "../planning/tolerances";
import { type Message, money, percent, say } from "../text/message";

const MOST_BREACHES_NAMED = 5;

export function compareWith(model: Model, plan: Plan, other: Shipments): Remark[] {
  if (other.lane.length === 0) return [];
  const tolerance = FOREIGN_SLACK * other.quantity.reduce((most, quantity) => Math.max(most, Math.abs(quantity)), 0);
  const loose = { ...model, amounts: roundedPrecision(tolerance) };
  const old = evaluate(loose, other);
  const breaches = [...laneBreaches(loose, other), ...placeBreaches(loose, old, plan.status === "shortage")];
  if (breaches.length > MOST_BREACHES_NAMED) {
    const count = { message: say`In all, the old plan breaks ${breaches.length} limits.` };
    return [...breaches.slice(0, MOST_BREACHES_NAMED), count];
  }
  if (breaches.length > 0 || plan.objective === null) return breaches;
  const delivered = (used: Float64Array): number =>
    sumOf(
      model.placeArcs.slice(0, used.length).map(({ tier, upper }, place) => (tier ? Math.min(upper, used[place]) : 0)),
    );
  const extra = loose.amounts.clean(delivered(plan.used) - delivered(old.used));
  if (extra > 0) return [{ message: say`This plan delivers ${extra} more than the old plan.` }];
  return [{ message: gainOver(old.objective, plan.objective, model) }];
}

function gainOver(old: number, ours: number, { sense, problem }: Model): Message {
  const gain = sense * sumOf([old, -ours]);
  if (Math.abs(gain) <= AGREEMENT * Math.abs(ours)) return say`The old plan is as good as this one: ${money(ours)}.`;
  if (gain < 0) return say`The old plan's total of ${money(old)} is better by ${money(-gain)}.`;
  if (old === 0 || problem.counts) return say`This plan is better than the old plan by ${money(gain)}.`;
  const share = percent(gain / Math.abs(old));
  return sense > 0
    ? say`This plan saves ${money(gain)} (${share}) on the old plan's ${money(old)}.`
    : say`This plan earns ${money(gain)} (${share}) more than the old plan's ${money(old)}.`;
}

function laneBreaches(model: Model, other: Shipments): Remark[] {
  const { problem, amounts } = model;
  const lanes = new Set(other.lane);
  problem.lanes.minimum?.forEach((minimum, lane) => minimum > 0 && lanes.add(lane));
  return [...lanes].flatMap((lane): Remark[] => {
    const closed = problem.lanes.cost[lane] === Infinity;
    const lower = inputValue(problem, laneInput(lane, "minimum"));
    const upper = closed ? 0 : inputValue(problem, laneInput(lane, "capacity"));
    const quantity = quantityOn(other, lane);
    const name = (): Message => laneLabel(problem, lane);
    if (quantity < lower - amounts.tolerance) {
      const message = say`The old plan sends ${quantity} on ${name()}, below its minimum of ${lower}.`;
      return [{ message, subject: laneInput(lane, "minimum") }];
    }
    if (quantity <= upper + amounts.tolerance) return [];
    if (closed) {
      return [
        { message: say`The old plan sends ${quantity} on ${name()}, which is closed.`, subject: laneInput(lane) },
      ];
    }
    const message = say`The old plan sends ${quantity} on ${name()}, above its capacity of ${upper}.`;
    return [{ message, subject: laneInput(lane, "capacity") }];
  });
}

function placeBreaches(model: Model, { used, sent }: Evaluation, mayGoShort: boolean): Remark[] {
  const { problem, amounts } = model;
  return problem.places.flatMap((place, index): Remark[] => {
    const own = model.placeArcs[index];
    const [name, use] = [placeLabel(problem, index), used[index]];
    const breach = (message: Message): Remark[] => [{ message, subject: placeInput(index) }];
    if (place.role === "transit" && Math.abs(sent[index] - use) > amounts.tolerance) {
      return breach(say`The old plan brings ${use} into ${name}, but takes ${amounts.clean(sent[index])} out.`);
    }
    const least = isRequired(place) && !mayGoShort ? place.amount : own.lower;
    const most = place.sign === "atLeast" ? Infinity : place.amount;
    if (use < least - amounts.tolerance) {
      return breach(
        place.role === "demand"
          ? say`The old plan delivers ${use} to ${name}, which needs ${least}.`
          : say`The old plan sends ${use} from ${name}, which must send ${least}.`,
      );
    }
    if (use <= most + amounts.tolerance) return [];
    return breach(
      place.role === "demand"
        ? say`The old plan delivers ${use} to ${name}, which takes only ${most}.`
        : say`The old plan sends ${use} from ${name}, above its limit of ${most}.`,
    );
  });
}
