/** A solved design, with all that its reports need to know about the reader and the cells. */
import type { CheckedPlan } from "../../design/check/check-plan";
import type { Part } from "../../design/check/ledger";
import type { DesignCure } from "../../design/diagnosis/cures";
import type { DesignDiagnosis } from "../../design/diagnosis/diagnose";
import type { Direction } from "../../design/prices/linear-pricer";
import type { DesignRemark } from "../../design/prices/pricer";
import type { DesignPrices } from "../../design/prices/prices";
import type { DesignSubject } from "../../design/problem";
import { hasChoices } from "../../design/shape";
import { type DesignSolution, isProven } from "../../design/solve";
import { type Message, say } from "../../text/message";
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
          say`These prices hold with the plan's choices fixed: the sites, sources, trucks, bands and lanes in use. A change may make other choices better.`,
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
