/** Finds new totals for Solver's constraints whose own were deleted, as when a row of sums is made again. */
import { cellCount, type RangeAddress } from "../../../workbook/address";
import type { SheetTables } from "../../tables/table";
import { rangeOfLine } from "../../cells/view";
import { cellAt, sameShape } from "../../ranges";
import type { SetupTable } from "../../setup";
import { Evaluator } from "../../formulas/evaluator";
import { freeTotals } from "./free-totals";
import type { LostConstraint } from "../../formulas/saved-solver";
import type { Implied } from "./totals";

/** Only where just one range that is still free fits what remains of the constraint. */
export function mendedConstraints(
  sheet: SheetTables,
  { changing }: Implied,
  known: readonly SetupTable[],
  lost: readonly LostConstraint[],
): SetupTable[] {
  const evaluator = new Evaluator(sheet.book, changing);
  const mended: SetupTable[] = [];
  for (const { sign, amounts, amount } of lost) {
    // Written the other way round, it has lost its amounts and kept its totals, which are then free.
    if (amounts && evaluator.tryCell(cellAt(amounts, 0))?.terms.size) continue;
    const all = [...known, ...mended];
    const free = freeTotals(sheet, evaluator, all).map(({ line }) => rangeOfLine(line));
    const fits = (range: RangeAddress): boolean => (amounts ? sameShape(range, amounts) : amount === 1);
    const fitting = [...free, ...(amounts && cellCount(amounts) > 1 ? changing : [])].filter(fits);
    if (fitting.length !== 1) continue;
    const [totals] = fitting;
    mended.push(
      amounts
        ? { kind: "constraint", ranges: { totals, amounts }, sign }
        : { kind: "constraint", ranges: { totals }, sign, amount },
    );
  }
  return mended;
}
