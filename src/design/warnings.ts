/** What a planner should know about a plan before acting on it. */
import { findKeepOut } from "../planning/keep-out";
import { largestFew } from "../planning/largest";
import { survey } from "../solver/arithmetic";
import { firstFew, money, say } from "../text/message";
import type { CheckedPlan } from "./check/check-plan";
import { laneName, withKeys } from "./names";
import { tidy } from "./plan";
import type { DesignRemark } from "./prices/pricer";
import type { DesignProblem } from "./problem";
import type { DesignSolution } from "./solve";
import { labelOfUse } from "./uses";

/** All the demand left unmet, with or without a penalty. */
export function unmetIn({ uses, limitUses }: CheckedPlan): number {
  return tidy(
    uses.shortfall.reduce((sum, one) => sum + one, 0) + limitUses.reduce((sum, { shortfall }) => sum + shortfall, 0),
  );
}

const MOST_NAMED = 4;

/** The shipments on lanes whose rate, such as 9999, looks meant to close them. */
function keptOutWarnings(problem: DesignProblem, { plan: { shipments } }: CheckedPlan): DesignRemark[] {
  const { cost } = problem.lanes;
  const rates =
    problem.direction === "maximize" ? cost.map((profit) => (profit === Infinity ? profit : -profit)) : cost;
  const { threshold } = findKeepOut(rates, survey(rates).largest, 0);
  const used =
    threshold === Infinity ? [] : [...shipments.lane.keys()].filter((at) => rates[shipments.lane[at]] >= threshold);
  return used.slice(0, MOST_NAMED).map((at) => {
    const index = shipments.lane[at];
    return {
      message: say`The plan sends ${shipments.quantity[at]} on ${laneName(problem, index)}, although its rate of ${money(cost[index])} looks meant to keep shipments out. The total includes that rate. Leave the cell blank to close the lane.`,
      subject: { kind: "lane", index, field: "cost" },
    };
  });
}

/** Who goes short, which trucks run empty, and which lanes should not have been used. */
export function planWarnings({ problem, checked }: DesignSolution): DesignRemark[] {
  if (!checked) return [];
  const { uses, limitUses, plan } = checked;
  const rows = [...uses.shortfall.keys()].filter((row) => uses.shortfall[row] > 0);
  const short = [
    ...rows.map((row) => ({ label: () => labelOfUse(problem, checked, row), by: uses.shortfall[row] })),
    ...limitUses
      .filter(({ shortfall }) => shortfall > 0)
      .map(({ limit, period, shortfall }) => ({
        label: () => withKeys(problem, problem.limits?.[limit].name ?? "", -1, period),
        by: shortfall,
      })),
  ];
  const named = largestFew(short, MOST_NAMED, ({ by }) => by).map(({ label, by }) => say`${label()} (${by})`);
  const who = firstFew(short.map((_, at) => named[at] ?? ""));
  const empty = (plan.emptyLoads ?? []).reduce((sum, { count }) => sum + count, 0);
  const unmet =
    checked.shortage > 0
      ? say`Demand is not met in full for ${who}.`
      : say`This plan pays the penalty on unmet demand of ${unmetIn(checked)}: ${who}.`;
  return [
    ...(short.length > 0 ? [{ message: unmet }] : []),
    ...(empty > 0
      ? [{ message: say`To keep a promise of loads, this plan pays for trucks that run empty: ${empty}.` }]
      : []),
    ...keptOutWarnings(problem, checked),
  ];
}
