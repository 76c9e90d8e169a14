import type { Analysis } from "../../../analysis/analysis";
import type { Origins } from "../../../reading/origins";
import type { Setup } from "../../../reading/setup";
import type { ReportContext } from "../../../reporting/context";

/** A solved problem, with what it takes to trace it to cells and to put it into words. */
export interface Solved extends ReportContext {
  readonly analysis: Analysis;
  readonly setup: Setup;
  readonly origins: Origins;
}
