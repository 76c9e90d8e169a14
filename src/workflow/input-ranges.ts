import { rangesOf, type Setup } from "../reading/setup";
import { intersect, type RangeAddress } from "../workbook/address";

/** The cells that a set-up takes its problem from. Decision cells are not among them: a plan may be written there. */
export function inputRanges(setup: Setup): RangeAddress[] {
  const decisions = setup.tables.flatMap(({ ranges }) => ranges.decisions ?? []);
  const tables = setup.tables.map((table) => {
    // Either side of a Solver constraint may stand on the decision cells themselves.
    const isDecided = (range: RangeAddress): boolean =>
      table.kind === "constraint" && decisions.some((cells) => intersect(cells, range));
    const inputs = Object.entries(table.ranges).filter(([role, range]) => role !== "decisions" && !isDecided(range));
    return { ...table, ranges: Object.fromEntries(inputs) };
  });
  return rangesOf({ ...setup, tables });
}

export const sheetsOf = (setup: Setup): string[] => [...new Set(rangesOf(setup).map(({ sheet }) => sheet))];
