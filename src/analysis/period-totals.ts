/**
 * A plan over time, added up by period. What there is at the start and what is supplied make what is delivered, kept and
 * on its way at the end, less what is overdue.
 */
import { laneUse } from "../planning/names";
import { sumOf } from "../planning/precision";
import { LaneUse, laneFrom, laneTo } from "../planning/problem";
import { type Message, say } from "../text/message";
import type { Analysis } from "./analysis";

const HEADINGS = {
  opening: say`Opening stock`,
  supplied: say`Supplied`,
  delivered: say`Demand met`,
  stock: say`Stock at the end`,
  moving: say`In transit at the end`,
  late: say`Overdue at the end`,
  short: say`Short by`,
};

type Measure = keyof typeof HEADINGS;

const CARRIED: readonly Measure[] = ["moving", "stock", "late"];

export interface PeriodColumn {
  readonly measure: Measure;
  readonly heading: Message;
  /** By period. */
  readonly totals: readonly number[];
}

/** Supplied and delivered, and whichever of the others occur. None for a plan without periods. */
export function periodTotals({ problem, plan }: Analysis): PeriodColumn[] {
  const { places, lanes, periods = [] } = problem;
  const parts = new Map<Measure, number[][]>();
  const add = (measure: Measure, period: number, quantity: number): void => {
    if (quantity === 0 && measure !== "supplied" && measure !== "delivered") return;
    const lists = parts.get(measure) ?? periods.map(() => []);
    parts.set(measure, lists);
    lists[period].push(quantity);
  };
  places.forEach(({ role, period, opening }, place) => {
    if (period === undefined || role === "transit") return;
    add(opening ? "opening" : role === "supply" ? "supplied" : "delivered", period, plan.used[place]);
    add("short", period, plan.shortfall[place]);
  });
  const hasOpening = parts.has("opening");
  plan.shipments.lane.forEach((lane, at) => {
    const use = laneUse(problem, lane);
    const ends = [laneFrom(lanes, lane), laneTo(lanes, lane)].map((place) => places[place].period ?? 0);
    for (let period = Math.min(...ends); period < Math.max(...ends); period++) {
      add(CARRIED[use], period, plan.shipments.quantity[at]);
      if (hasOpening && use === LaneUse.holding) add("opening", period + 1, plan.shipments.quantity[at]);
    }
  });
  return (Object.keys(HEADINGS) as Measure[]).flatMap((measure) => {
    const totals = parts.get(measure)?.map(sumOf);
    return totals ? { measure, heading: HEADINGS[measure], totals } : [];
  });
}
