/** Which of a saved model's cells must be whole, or 0 or 1. */
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Findings } from "../findings";
import { at, cellsOf } from "../ranges";
import type { Evaluator } from "./evaluator";
import type { SavedModel } from "./saved-solver";
import type { Value } from "./value";

export const cellsThatAre = (saved: SavedModel | undefined, wanted: "integer" | "binary"): RangeAddress[] =>
  (saved?.constraints ?? []).flatMap(({ relation, totals }) => (relation === wanted ? cellsOf(totals) : []));

export function wholeNumbersOf(
  evaluator: Evaluator,
  findings: Findings,
  saved: SavedModel | undefined,
  solverAlone: boolean,
): { whole: Set<Value>; binary: Set<Value> } {
  const valuesOf = (cells: RangeAddress[]): Set<Value> =>
    new Set(cells.map((cell) => evaluator.valueOf(cell)).filter(({ varies }) => varies));
  const cells = [...cellsThatAre(saved, "integer"), ...cellsThatAre(saved, "binary")];
  const binary = valuesOf(cellsThatAre(saved, "binary"));
  if (!saved?.relaxed || cells.length === 0) return { whole: valuesOf(cells), binary };
  // Some versions of Excel turn the option on unasked, so it is believed where the saved plan shows that it was used.
  const isFraction = (value: unknown): boolean =>
    typeof value === "number" && Math.abs(value - Math.round(value)) > 1e-5;
  if (solverAlone || cells.some((cell) => isFraction(evaluator.saved(cell)))) {
    findings.warn(
      say`Solver is set to ignore integer constraints, so ${at(cells[0])} and the like may hold fractions.`,
      cells[0],
    );
    return { whole: new Set(), binary };
  }
  const message = say`Solver is set to ignore integer constraints, but the model asks for whole numbers in ${at(cells[0])}. The plan keeps to them.`;
  findings.add({ severity: "warning", message, cell: cells[0], departsFromSolver: true });
  return { whole: valuesOf(cells), binary };
}
