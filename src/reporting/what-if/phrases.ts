import type { SweepPoint, Turn } from "../../analysis/scenarios/sweep";
import type { Tornado } from "../../analysis/scenarios/tornado";
import type { Compared, Failed, Totals } from "../../analysis/scenarios/workbench";
import { type Message, say, signed } from "../../text/message";
import type { Finding } from "../../workbook/finding";
import { leftOut, type Verdict } from "../verdict";

export function statusInBrief(status: (Totals | Failed)["status"]): Message {
  return {
    optimal: say`Best plan`,
    approximate: say`Approximate`,
    shortage: say`Goes short`,
    infeasible: say`No plan`,
    unbounded: say`No best plan`,
    failed: say`Not solved`,
  }[status];
}

export const SHORTAGE_CAUTION = say`A plan that goes short delivers less, so its total cannot be compared as a saving.`;

/** The verdict on a set of results, where their base leaves something out. */
export const forWhatWasRead = (ignored: readonly Finding[]): Verdict => ({
  tone: "caution",
  text: say`${say`These are the best plans for what was read.`} ${leftOut(ignored.length)}`,
  ignored,
});

/** The heading over what moved in a plan, and what to say when nothing did. */
export function movesWords(isSolverModel: boolean): { readonly title: Message; readonly none: Message } {
  return isSolverModel
    ? { title: say`Decisions that moved most`, none: say`The decisions are those of the base plan.` }
    : { title: say`Lanes that moved most`, none: say`The shipments are those of the base plan.` };
}

/** A scenario's change from the base, unless it comes of leaving more demand unmet, when it would pass for a saving. */
export function fairChange(result: Compared | Failed, base: Totals): Pick<Compared, "change" | "share"> {
  if (result.status === "failed" || result.shortfall > base.shortfall) return { change: null, share: null };
  return { change: result.change, share: result.share };
}

/** The points of a sweep whose totals can be compared: those that leave the least demand unmet. */
export function fullestPoints(points: readonly SweepPoint[]): (SweepPoint & { readonly objective: number })[] {
  const planned = points.flatMap(({ objective, ...point }) => (objective === null ? [] : [{ ...point, objective }]));
  const least = Math.min(...planned.map(({ shortfall }) => shortfall));
  return planned.filter(({ shortfall }) => shortfall <= least);
}

/** Where a plan changes. The ends of a stretch are rounded outwards, so that it is sure to lie between them. */
export function whereItTurns({ low, high }: Turn, isPercent: boolean): Message {
  const shown = (value: number): Message => (isPercent ? say`${signed(value)}%` : say`${value}`);
  if (low === high) return say`At ${shown(isPercent ? Number(low.toPrecision(4)) : low)}`;
  const scale = 10 ** Math.min(12, Math.max(0, -Math.floor(Math.log10(high - low))));
  return say`Between ${shown(Math.floor(low * scale + 1e-6) / scale)} and ${shown(Math.ceil(high * scale - 1e-6) / scale)}`;
}

export function tornadoScope({ complete, unranked, tried, bars }: Tornado): Message {
  if (!complete && unranked)
    return say`There are too many inputs to try them all. The first ${tried} were tried, each by itself.`;
  if (!complete) {
    return say`There are too many inputs to try them all. The ${tried} whose prices promised the most were tried, each by itself.`;
  }
  return bars.length < tried
    ? say`Each input was changed by itself, and the plan made afresh. Those that make no difference are left out.`
    : say`Each input was changed by itself, and the plan made afresh.`;
}
