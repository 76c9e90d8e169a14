/** Checks the limits on sums of lanes: carriers' volumes and shares, emissions, and tendered volumes. */
import { type HaulChoice, tidy } from "../plan";
import { ANY, type LaneLimit } from "../problem";
import { type Ledger, slackOf } from "./ledger";

export interface LimitUse {
  /** An index into the problem's `limits`. */
  readonly limit: number;
  /** `ANY` for the whole plan. */
  readonly period: number;
  readonly used: number;
  /** Present where a share is limited. */
  readonly share?: number;
  /** Of a tendered volume. */
  readonly shortfall: number;
}

export function checkLaneLimits(ledger: Ledger, hauls: ReadonlyMap<number, HaulChoice>): LimitUse[] {
  const { limits = [], lanes } = ledger.problem;
  if (limits.length === 0) return [];
  const onLane = new Map<number, number[]>();
  ledger.plan.shipments.lane.forEach((lane, at) => onLane.set(lane, [...(onLane.get(lane) ?? []), at]));

  function sent({ measure, product: only = ANY }: LaneLimit, lane: number, when: number): number {
    const { product, period, quantity } = ledger.plan.shipments;
    const leader = (lanes.travelsWith?.[lane] ?? ANY) === ANY ? lane : Number(lanes.travelsWith?.[lane]);
    const loadSize = lanes.loadSize?.[leader] || 0;
    let sum = 0;
    if (measure === "loads" && loadSize > 0 && !ledger.problem.proRata) {
      for (let one = 0; one < ledger.periodCount; one++)
        if (when === ANY || when === one) sum += hauls.get(lane * ledger.periodCount + one)?.loads ?? 0;
      return sum;
    }
    for (const at of onLane.get(lane) ?? []) {
      if ((only !== ANY && product[at] !== only) || (when !== ANY && period[at] !== when)) continue;
      if (measure === "loads")
        sum +=
          ledger.measured(quantity[at], product[at], lanes.limitMeasure?.[leader] ?? lanes.measure?.[leader]) /
          (loadSize || 1);
      else
        sum +=
          measure === undefined && only !== ANY ? quantity[at] : ledger.measured(quantity[at], product[at], measure);
    }
    return sum;
  }

  return limits.flatMap((limit, index) => {
    const periods = limit.period === "each" ? [...new Array(ledger.periodCount).keys()] : [limit.period ?? ANY];
    return periods.map((period): LimitUse => {
      const input = (field: "least" | "most" | "leastShare" | "mostShare") =>
        ({ kind: "limit", index, field }) as const;
      const { least = 0, most = Infinity, leastShare, mostShare } = limit;
      const used = tidy(
        limit.lanes.reduce((sum, lane, at) => sum + (limit.weights?.[at] ?? 1) * sent(limit, lane, period), 0),
      );
      ledger.atMost(used, most, input("most"));
      if (limit.kind !== "award") ledger.atLeast(used, least, input("least"));
      const shortfall = least - used > slackOf(used) ? tidy(least - used) : 0;
      if (leastShare === undefined && mostShare === undefined) return { limit: index, period, used, shortfall };
      let whole = 0;
      for (const lane of limit.shareOf ?? lanes.cost.keys()) whole += sent(limit, lane, period);
      if (leastShare !== undefined) ledger.atLeast(used, leastShare * whole, input("leastShare"));
      if (mostShare !== undefined) ledger.atMost(used, mostShare * whole, input("mostShare"));
      return { limit: index, period, used, share: whole > 0 ? tidy(used / whole) : 0, shortfall };
    });
  });
}
