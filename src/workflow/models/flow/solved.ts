import type { Analysis } from "../../../analysis/analysis";
import { isCost } from "../../../planning/inputs";
import type { Subject } from "../../../planning/problem";
import { type Origins, locate } from "../../../reading/origins";
import type { FlowReading } from "../../../reading/reading";
import type { Setup } from "../../../reading/setup";
import type { ReportContext } from "../../../reporting/context";
import { type RangeAddress, isRangeAddress } from "../../../workbook/address";
import { InputCells } from "./input-cells";

/** A solved problem, with what it takes to trace it to cells and to put it into words. */
export interface Solved extends ReportContext {
  readonly analysis: Analysis;
  readonly setup: Setup;
  readonly origins: Origins;
}

/** The analysis in terms of the cells that were read, and the cell that a user would edit for each number. */
export function traced(
  analysis: Analysis,
  { origins, problem }: FlowReading,
  setup: Setup,
): Pick<Solved, "analysis" | "locate"> {
  const { places, lanes } = analysis.problem;
  const isAsRead =
    places === problem.places && lanes.cost === problem.lanes.cost && lanes.capacity === problem.lanes.capacity;
  // No cell holds a scenario's numbers, so each is priced by itself.
  if (!isAsRead) return { analysis, locate: (subject) => locate(origins, subject) };
  const conversions = (setup.factors ?? []).map(({ is }) => is).filter(isRangeAddress);
  const cells = new InputCells(origins, problem, conversions);
  const mainCell = (subject: Subject): RangeAddress | undefined => {
    if (!cells.traces(subject) && !isCost(subject)) return undefined;
    const isSummed = subject.kind === "place" && subject.field !== "name" && origins.sums;
    return (isSummed ? cells.inputsOf(subject).at(0)?.cell : undefined) ?? locate(origins, subject);
  };
  return { analysis: analysis.withInputs(cells.inputsOf), locate: mainCell };
}
