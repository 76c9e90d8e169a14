/** Sweeps and tornado charts, from what the user asked to what is drawn. */
import { type SweepRange, sweep } from "../../analysis/scenarios/sweep";
import { type Tornado, tornado } from "../../analysis/scenarios/tornado";
import type { TryAll } from "../../analysis/scenarios/workbench";
import { sumOf } from "../../planning/precision";
import { describeTarget } from "../../reading/scenarios/describe";
import type { Resolver, ScenarioChange, ScenarioTarget } from "../../reading/scenarios/scenario-change";
import { Objections } from "../../reading/scenarios/wish";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { type SweepForm, namedTarget, wishOf } from "./forms";
import type { Trials } from "./trials";
import type { SweepView } from "./views";

export function rangeOf(
  form: SweepForm,
  resolver: Resolver,
  objections: Objections,
): SweepRange<ScenarioTarget> | undefined {
  const [low, high] = [form.low, form.high].map((value) => wishOf({ ...form, value }, objections));
  if (!low || !high) return undefined;
  if (high.value - low.value <= 1e-9 * Math.abs(high.value)) {
    return objections.refuse("value", say`The highest value must be above the lowest.`);
  }
  const target = resolver.target(low, objections);
  return target && { target, how: low.how, low: low.value, high: high.value };
}

/** `onRound` is told before each batch of solves whether it is the first. */
export async function runSweep(
  { study, pool, labelOf }: Trials,
  form: SweepForm,
  onRound: (first: boolean) => void,
): Promise<SweepView> {
  const objections = new Objections();
  const range = rangeOf(form, study.resolver, objections);
  if (!range) throw new UserError(objections.list[0].message);
  let rounds = 0;
  const tryAll: TryAll<ScenarioChange> = (kind, trials) => {
    onRound(rounds++ === 0);
    return pool.tryAll(kind, trials);
  };
  const { points, turns } = await sweep(tryAll, labelOf, range, study.budget.sweepSolves);
  const shown = (value: number): number =>
    form.action === "percent" ? Number((100 * sumOf([value, -1])).toPrecision(12)) : value;
  return {
    form,
    isPercent: form.action === "percent",
    title: describeTarget(namedTarget(form), study.direction),
    axis: { percent: say`Change in %`, add: say`Amount added`, set: say`Value` }[form.action],
    current: form.action === "set" ? await study.commonValue(range.target) : 0,
    points: points.map((point) => ({ ...point, value: shown(point.value) })),
    turns: turns.map((turn) => ({ ...turn, low: shown(turn.low), high: shown(turn.high) })),
  };
}

export async function runTornado({ study, pool }: Trials, share: number): Promise<Tornado> {
  const base = await pool.baseTotals();
  if (base.objective === null) {
    throw new UserError(say`The inputs as they stand have no plan to compare with. Press Solve to see why.`);
  }
  return tornado(pool.tryAll, base, await pool.influences(study.budget.tornadoInputs), share);
}
