import type { CommodityPlan } from "../products/commodities";
import { Congestion, EFFORT } from "../products/congestion";
import { toCommodities } from "../products/from-design";
import { isCommodityProblem } from "../products/recognise";
import { sift } from "../products/sifting";
import { sharesLimits } from "../shape";
import type { DesignEngine } from "./engine";

/** Rough prices seldom prove a narrower gap than this. */
const ROUGH_GAP = 0.004;
/** How much of each limit a plan aims to fill. Aiming lower costs more, and leaves no order without a way. */
const FILLS = [0.995, 0.985, 0.96];

/** Congestion prices give a plan and a bound. Where that is not near enough, they leave HiGHS only the doubtful orders. */
export const sharedLimits: DesignEngine = {
  name: "congestion prices",
  supports: (problem) => isCommodityProblem(problem) && (sharesLimits(problem) || problem.lanes.loss !== undefined),

  solve(problem, { highs, epsilon, deadline, onPlan }) {
    const { commodities, foundOf } = toCommodities(problem);
    const congestion = new Congestion(commodities);
    if (!Number.isFinite(congestion.scale)) return undefined;
    const isNear = ({ cost, bound }: CommodityPlan): boolean => cost - bound <= epsilon * Math.abs(bound);
    let plan: CommodityPlan | undefined;
    function makePlan(): void {
      for (const fill of FILLS) if ((plan = congestion.plan(fill))) return;
    }

    if (epsilon >= ROUGH_GAP) {
      congestion.settlePrices(EFFORT.rough);
      makePlan();
      if (plan && isNear(plan)) return foundOf(plan);
    }
    congestion.settlePrices(EFFORT.fine);
    // A plan that the exact one will replace is made only for someone who may stop and keep it.
    if (epsilon > 0 || onPlan !== undefined || deadline < Infinity) makePlan();
    if (plan && isNear(plan)) return foundOf(plan);
    if (plan) onPlan?.(foundOf(plan));
    const best = sift(highs, congestion.paths, congestion.prices, congestion.scale, deadline) ?? plan;
    return best && foundOf(best);
  },
};
