import { rangesOf, type Setup } from "../reading/setup";
import { intersect, type RangeAddress } from "../workbook/address";

/** The cells that a set-up takes its problem from. Decision cells are not among them: a plan may be written there. */
export function inputRanges(setup: Setup): RangeAddress[] {
  const decisions = setup.tables.flatMap(({ ranges }) => ranges.decisions ?? []);
  // A Solver constraint may stand on the decision cells themselves.
  const onDecisions = setup.tables.flatMap(({ ranges: { totals } }) =>
    totals && decisions.some((range) => intersect(range, totals)) ? [totals] : [],
  );
  const notInputs = new Set([...decisions, ...onDecisions]);
  return rangesOf(setup).filter((range) => !notInputs.has(range));
}

export const sheetsOf = (setup: Setup): string[] => [...new Set(rangesOf(setup).map(({ sheet }) => sheet))];
