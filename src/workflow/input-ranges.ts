import { rangesOf, type Setup } from "../reading/setup";
import { intersect, type RangeAddress } from "../workbook/address";

/** The cells that a set-up takes its problem from. Decision cells are not among them: a plan may be written there. */
export function inputRanges(setup: Setup): RangeAddress[] {
  const decisions = setup.tables.flatMap(({ ranges }) => ranges.decisions ?? []);
  const tables = setup.tables.map((table) => {
    const { totals } = table.ranges;
    // A Solver constraint may stand on the decision cells themselves.
    const onDecisions = totals && decisions.some((range) => intersect(range, totals));
    return { ...table, ranges: { ...table.ranges, decisions: undefined, totals: onDecisions ? undefined : totals } };
  });
  return rangesOf({ ...setup, tables });
}

export const sheetsOf = (setup: Setup): string[] => [...new Set(rangesOf(setup).map(({ sheet }) => sheet))];
