/** Which parts of the Set-up tab a set-up has a use for. */
import {
  DESIGN_DEMAND_ROLES,
  DESIGN_LANE_ROLES,
  DESIGN_SITE_ROLES,
  DESIGN_TABLE_ROLES,
} from "../../reading/design-roles";
import { followsFormulas } from "../../reading/formulas/solver-setup";
import { TABLE_ROLES, type Setup, type TableKind } from "../../reading/setup";
import type { Verdict } from "../../reporting/verdict";
import { say, type Message } from "../../text/message";
import { isIgnored, type Finding } from "../../workbook/finding";
import type { Preview } from "../session/state";

export { followsFormulas };

const SOLVER_KINDS: readonly TableKind[] = ["objective", "changing", "constraint"];

/** A set-up follows the sheet's formulas or names its tables, and never both. */
export function kindsToAdd(setup: Setup): TableKind[] {
  const kinds = Object.keys(TABLE_ROLES) as TableKind[];
  if (setup.tables.length === 0) return kinds;
  return kinds.filter((kind) => SOLVER_KINDS.includes(kind) === followsFormulas(setup));
}

/** The names of the lowest and the highest goal, unless there is no goal to choose. */
export function goalsOf(
  setup: Setup,
  preview: Preview | undefined,
): readonly [lowest: Message, highest: Message] | undefined {
  const { tables } = setup;
  if (followsFormulas(setup)) {
    const hasObjective = tables.some(({ kind }) => kind === "objective");
    return hasObjective && !preview?.aimsAtValue ? [say`Lowest total`, say`Highest total`] : undefined;
  }
  // A route over lanes without costs can only send as much as possible.
  const onlySends = tables.some(({ kind }) => kind === "route") && tables.every(({ ranges }) => !ranges.costs);
  return onlySends ? undefined : [say`Lowest cost`, say`Highest profit`];
}

const RULE_ROLES: readonly string[] = [...DESIGN_LANE_ROLES, ...DESIGN_SITE_ROLES, ...DESIGN_DEMAND_ROLES];

/** Whether it may have a rule of a design to list. */
export function hasRules({ tables }: Setup): boolean {
  return tables.some(
    ({ kind, ranges }) => kind in DESIGN_TABLE_ROLES || Object.keys(ranges).some((role) => RULE_ROLES.includes(role)),
  );
}

/** Those that the pane offers a choice beside, and the rest. What a step's own line says is not said twice. */
export function sortFindings({ findings, steps = [] }: Preview): { toSettle: Finding[]; others: Finding[] } {
  const lines = new Set(steps.map(({ message }) => JSON.stringify(message)));
  const canBeSettled = (finding: Finding): boolean =>
    isIgnored(finding) || finding.question !== undefined || finding.departsFromSolver === true;
  const isStep = ({ severity, message }: Finding): boolean =>
    severity === "notice" && lines.has(JSON.stringify(message));
  return {
    toSettle: findings.filter(canBeSettled),
    others: findings.filter((finding) => !canBeSettled(finding) && !isStep(finding)),
  };
}

export function readiness({ summary, findings }: Preview): Pick<Verdict, "tone" | "text"> {
  if (!summary) return { tone: "bad", text: say`Not ready to solve` };
  return findings.some(isIgnored)
    ? { tone: "caution", text: say`Ready to solve, but not everything is taken in` }
    : { tone: "good", text: say`Ready to solve` };
}
