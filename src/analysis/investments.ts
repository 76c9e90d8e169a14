/** The limits that are worth loosening: those that deliver more first, and then by what a unit in the cell saves. */
import {
  type Input,
  type InputsOf,
  cellSign,
  factorOf,
  isDirect,
  laneInput,
  mainInput,
  placeInput,
} from "../planning/inputs";
import type { Problem, Subject } from "../planning/problem";
import { tidy } from "../planning/tolerances";
import { type Message, money, say, series, signed } from "../text/message";
import type { Investment } from "./analysis";
import { type LimitRate, limitRate } from "./input-prices";
import { inputLabel } from "./input-words";
import { nudgeOf } from "./nudge";
import { type Way, limitDirection } from "./parametric/direction";
import type { Paths } from "./parametric/paths";
import { type Charge, type Residual, endsAround, isUp, moveOf, movedArc } from "./residual/residual";

/** An input, and the way in which it loosens a limit that the plan has reached. */
export interface Loosening {
  readonly subject: Subject;
  readonly input: Input;
  readonly way: Way;
}

const byCharge = (a: Charge, b: Charge): number => a.tier - b.tier || a.cost - b.cost;
const isGain = ({ tier, cost }: Charge): boolean => (tier || cost) < 0;

/** The best few among the limits that `admits` accepts. */
export function bestLoosenings(
  paths: Paths,
  inputsOf: InputsOf,
  most: number,
  admits: (arc: number) => boolean = () => true,
): (Loosening & LimitRate)[] {
  const { residual } = paths.routes;
  const hopeful = bindingInputs(residual, inputsOf, admits)
    .map((loosening) => ({ loosening, atBest: bestCase(residual, loosening) }))
    .filter(({ atBest }) => isGain(atBest))
    .sort((a, b) => byCharge(a.atBest, b.atBest));
  const best: (Loosening & LimitRate)[] = [];
  for (const { loosening, atBest } of hopeful) {
    const last = best.at(-1);
    if (best.length >= most && (!last || byCharge(last.charge, atBest) <= 0)) break;
    const rate = limitRate(paths, loosening.input, loosening.way);
    if (!rate || !isGain(rate.charge)) continue;
    const rank = best.findLastIndex((other) => byCharge(other.charge, rate.charge) <= 0) + 1;
    best.splice(rank, 0, { ...loosening, ...rate });
    best.length = Math.min(best.length, most);
  }
  return best;
}

/** The reduced costs of the bounds that move, which no change of plan can better. */
function bestCase(residual: Residual, { input, way }: Loosening): Charge {
  const { shifts, standing } = limitDirection(residual, input, way);
  let [tier, cost] = [0, standing];
  for (const [arc, { lower, upper }] of shifts) {
    const move = moveOf(arc, true);
    const [head, tail] = endsAround(residual, move);
    const reduced = residual.reduced(residual.chargeOf(move), tail, head);
    const sign = residual.signOf(reduced);
    const by = sign < 0 ? upper : sign * lower;
    if (by === 0) continue;
    tier += by * reduced.tier;
    cost += by * residual.model.costs.clean(reduced.cost);
  }
  return { tier, cost, keptOut: 0 };
}

/** Each input once for each way. Demand that must be met is the job, not a limit on it, and is left out. */
function bindingInputs(residual: Residual, inputsOf: InputsOf, admits: (arc: number) => boolean): Loosening[] {
  const { model, plan } = residual;
  const found: Loosening[] = [];
  const seen = { rising: new Set<Input>(), falling: new Set<Input>() };
  const consider = (subject: Subject, rises: boolean): void => {
    const nudge = nudgeOf(residual, subject, rises);
    if (nudge?.slack !== 0 || !admits(movedArc(nudge.move))) return;
    const loosening = looseningOf(model.problem, inputsOf, subject, isUp(nudge.move));
    const inputs = loosening.way > 0 ? seen.rising : seen.falling;
    if (!inputs.has(loosening.input)) found.push(loosening);
    inputs.add(loosening.input);
  };
  model.problem.places.forEach(({ role, sign, signed, penalty }, place) => {
    const { bound, lower } = model.placeArcs[place];
    const isLimit = role === "demand" ? sign === "atMost" && penalty === undefined : !(signed && role === "transit");
    if (isLimit && bound !== "lower") consider(placeInput(place), cellSign(model.problem.places[place]) > 0);
    if (isLimit && (bound === "lower" || bound === "both")) consider(placeInput(place), false);
    else if (sign === "atMost" && lower > 0) consider(placeInput(place, "minimum"), false);
  });
  const { capacity, minimum } = model.problem.lanes;
  plan.shipments.lane.forEach((lane) => {
    if (capacity && capacity[lane] < Infinity) consider(laneInput(lane, "capacity"), true);
    if (minimum && minimum[lane] !== 0) consider(laneInput(lane, "minimum"), false);
  });
  return found;
}

/** The input to edit, and which way, for one of the problem's numbers to grow or shrink. */
export function looseningOf(problem: Problem, inputsOf: InputsOf, subject: Subject, grows: boolean): Loosening {
  const input = mainInput(problem, inputsOf, subject);
  return { subject, input, way: factorOf(input, subject) > 0 === grows ? 1 : -1 };
}

export function bestInvestments(paths: Paths, inputsOf: InputsOf, most: number): Investment[] {
  const { residual } = paths.routes;
  const { problem, sense } = residual.model;
  return bestLoosenings(paths, inputsOf, most).map(({ subject, input, way, charge, holdsFor }) => {
    const effect = charge.tier < 0 ? "delivers" : residual.leaks(charge) ? "relievesKeepOut" : "saves";
    const gainPerUnit = tidy(charge.keptOut - charge.cost);
    const raise = way > 0;
    const gain =
      effect === "saves"
        ? saving(raise, problem, gainPerUnit)
        : otherGain(
            raise,
            effect,
            isDirect(problem, input),
            residual.leaks(charge) ? undefined : tidy(sense * charge.cost),
          );
    const message = say`${series([gain, reach(holdsFor)], "sentences")}`;
    return { subject, input, label: inputLabel(problem, input), raise, effect, gainPerUnit, holdsFor, message };
  });
}

function saving(more: boolean, { direction, counts }: Problem, gain: number): Message {
  if (counts)
    return more ? say`Each unit more lets ${gain} more through.` : say`Each unit less lets ${gain} more through.`;
  if (direction === "maximize")
    return more ? say`Each unit more earns ${money(gain)}.` : say`Each unit less earns ${money(gain)}.`;
  return more ? say`Each unit more saves ${money(gain)}.` : say`Each unit less saves ${money(gain)}.`;
}

function otherGain(more: boolean, effect: Investment["effect"], isOne: boolean, rate: number | undefined): Message {
  if (!isOne) {
    const way = more ? say`Each unit more` : say`Each unit less`;
    if (effect === "relievesKeepOut") return say`${way} takes some off a lane that is priced to keep shipments out.`;
    return rate === undefined
      ? say`${way} delivers more.`
      : say`${way} delivers more, and changes the total by ${signed(money(rate))}.`;
  }
  if (effect === "relievesKeepOut") {
    return more
      ? say`Each unit more takes one off a lane that is priced to keep shipments out.`
      : say`Each unit less takes one off a lane that is priced to keep shipments out.`;
  }
  if (rate === undefined) return more ? say`Each unit more delivers one more.` : say`Each unit less delivers one more.`;
  return more
    ? say`Each unit more delivers one more, and changes the total by ${signed(money(rate))}.`
    : say`Each unit less delivers one more, and changes the total by ${signed(money(rate))}.`;
}

function reach(units: number): Message {
  if (units === Infinity) return say`That holds without limit.`;
  return units === 1 ? say`That holds for 1 unit.` : say`That holds for ${units} units.`;
}
