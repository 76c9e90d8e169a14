/** A solved design, with all that its reports need to know about the reader and the cells. */
import type { CheckedPlan } from "../../design/check/check-plan";
import type { Part } from "../../design/check/ledger";
import type { DesignCure } from "../../design/diagnosis/cures";
import type { DesignDiagnosis } from "../../design/diagnosis/diagnose";
import { withKeys } from "../../design/names";
import { tidy } from "../../design/plan";
import type { Direction } from "../../design/prices/linear-pricer";
import type { DesignRemark } from "../../design/prices/pricer";
import type { DesignPrices } from "../../design/prices/prices";
import type { DesignSubject } from "../../design/problem";
import { hasChoices } from "../../design/shape";
import { type DesignSolution, isProven } from "../../design/solve";
import { labelOfUse } from "../../design/uses";
import { largestFew } from "../../planning/largest";
import { firstFew, type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { withAddress } from "../brief";
import type { ReportContext } from "../context";
import { type Verdict, verdictOf } from "../verdict";

export interface DesignReport extends Pick<ReportContext, "words" | "findings" | "costFormat"> {
  readonly solution: DesignSolution;
  readonly summary: Message;
  /** Absent when there is no plan. */
  readonly prices?: DesignPrices;
  readonly locate: (subject: DesignSubject) => RangeAddress | undefined;
  /** Each cell that holds an amount, a limit or a cost, once. */
  readonly inputCells: () => readonly InputCell[];
  readonly inputCellOf: (subject: DesignSubject) => InputCell | undefined;
  readonly diagnosis: () => DesignDiagnosis | undefined;
}

export interface InputCell {
  readonly cell: RangeAddress;
  readonly value: number;
  readonly direction: Direction;
}

export type PlannedReport = DesignReport & { readonly checked: CheckedPlan; readonly prices: DesignPrices };

export function planned(report: DesignReport): PlannedReport | undefined {
  const { prices, solution } = report;
  return prices && solution.checked && { ...report, prices, checked: solution.checked };
}

/** All the demand left unmet, with or without a penalty. */
export function unmetIn({ uses, limitUses }: CheckedPlan): number {
  return tidy(
    uses.shortfall.reduce((sum, one) => sum + one, 0) + limitUses.reduce((sum, { shortfall }) => sum + shortfall, 0),
  );
}

export function designVerdict({ solution, findings }: DesignReport): Verdict {
  const { problem, status, checked, bound, boundBy } = solution;
  const { direction } = problem;
  const objective = checked?.total ?? null;
  return verdictOf(
    {
      status,
      objective,
      bound,
      direction,
      boundBy,
      mostSent: checked?.mostSent,
      shortfall: checked?.shortage,
      hasRules: true,
    },
    findings,
  );
}

/** What every list of prices says of them. */
export function priceCaveats({ solution }: DesignReport): Message[] {
  return [
    ...(hasChoices(solution.problem)
      ? [
          say`These prices hold with the plan's choices fixed: the sites, sources, trucks, bands and lanes in use. A large change may make other choices better.`,
        ]
      : []),
    ...(isProven(solution)
      ? []
      : [say`These prices are estimates, because the plan is not proven to be the very best.`]),
  ];
}

export const located = ({ locate }: DesignReport, remarks: readonly DesignRemark[] = []): Message[] =>
  remarks.map(({ message, subject }) => withAddress(message, subject && locate(subject)));

/** What to type for a cure, where one cell holds its number. */
export const typedValue = ({ inputCellOf }: DesignReport, { subject, value }: DesignCure): number | undefined =>
  subject && inputCellOf(subject) ? value : undefined;

const MOST_NAMED = 4;

/** Who goes short, and which trucks run empty. */
export function planWarnings({ solution: { problem, checked } }: DesignReport): DesignRemark[] {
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
  ];
}

const PART_NAMES: Readonly<Record<Part, Message>> = {
  production: say`Production`,
  freight: say`Freight`,
  handling: say`Handling`,
  receiving: say`At the customers`,
  stock: say`Stock`,
  fixed: say`Fixed costs`,
  penalties: say`Penalties`,
};

/** The parts of the total that are not 0. */
export function partsOf({ solution, checked }: PlannedReport): { readonly label: Message; readonly amount: number }[] {
  const parts = Object.entries(checked.parts) as [Part, number][];
  const isProfit = solution.problem.direction === "maximize";
  return parts.flatMap(([part, amount]) =>
    amount === 0 ? [] : [{ label: isProfit && part === "freight" ? say`On the lanes` : PART_NAMES[part], amount }],
  );
}
