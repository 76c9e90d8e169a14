/** One way of solving a design. Whatever it finds is checked by `check/` before anyone sees it. */
import type { Highs } from "../../linear/highs";
import type { CheckedPlan } from "../check/check-plan";
import type { DesignPlan } from "../plan";
import type { DesignProblem } from "../problem";

export interface DesignEngine {
  /** The result's `algorithm`. */
  readonly name: string;
  /** Whose word its bound is. Left out where the bound is proven by prices that our own code checks. */
  readonly boundBy?: "HiGHS" | "search";
  /** A quick look at the problem's rules and size. */
  supports(problem: DesignProblem): boolean;
  /**
   * Nothing, or a plan that is not yet within `epsilon`, passes the problem to the next engine. When demand cannot all
   * be met, the answer is the best plan among those that deliver the most.
   */
  solve(problem: DesignProblem, options: EngineOptions): DesignResult | undefined;
}

export interface EngineOptions {
  readonly highs: Highs;
  /** A plan within this share of its bound will do. */
  readonly epsilon: number;
  /** By `performance.now()`. It may be `Infinity`. */
  readonly deadline: number;
  /** The best plan so far, or a plan for a problem much like this one, which may break its rules. */
  readonly start?: CheckedPlan;
  /** Hears of each better plan or bound. Absent when nobody is watching. */
  readonly onPlan?: (found: Found) => void;
}

export interface Found {
  readonly plan: DesignPlan;
  /** What the engine makes its total. The check must come to the same, or to better. */
  readonly total: number;
  /** No plan that delivers as much is better. It is infinite while nothing is known. */
  readonly bound: number;
  /** Time ran out before it was shown that no plan delivers more. */
  readonly mayDeliverMore?: boolean;
  /**
   * The change in the total as an `amount` rises, by place and by row of `terms`. They are shown for a problem that is
   * too large to be priced in any other way.
   */
  readonly shadowPrices?: { readonly places: Float64Array; readonly terms: Float64Array };
}

export type DesignResult = Found | "infeasible" | "unbounded" | "outOfTime";
