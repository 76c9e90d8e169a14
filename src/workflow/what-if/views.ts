/** What the What if tab shows. */
import type { Tornado } from "../../analysis/scenarios/tornado";
import type { Compared, Failed, Totals } from "../../analysis/scenarios/workbench";
import type { Direction, Problem } from "../../planning/problem";
import type { Scenario } from "../../reading/scenarios/scenarios";
import type { LabelledSweep } from "../../reporting/what-if/exploration-sheets";
import type { Currency } from "../../text/wording";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { ResultView } from "../engine/views";
import type { Choices } from "./choices";
import type { SweepForm } from "./forms";

export {
  SHORTAGE_CAUTION,
  forWhatWasRead,
  movesWords,
  fullestPoints,
  statusInBrief,
  tornadoScope,
  whereItTurns,
} from "../../reporting/what-if/phrases";

export interface WhatIfView {
  readonly direction: Direction;
  readonly counts?: Problem["counts"];
  readonly currency?: Currency;
  /** The first heading of the Scenarios sheet, if there is one. */
  readonly sheet?: RangeAddress;
  readonly scenarios: readonly ScenarioView[];
  /** About that sheet, but no one scenario. */
  readonly findings: readonly Finding[];
  /** What the base, and so every result here, does not take in. */
  readonly ignored: readonly Finding[];
  /** It has decisions and limits, where a network has lanes and places. */
  readonly isSolverModel: boolean;
  /** Absent while the problem has not been read, or cannot be. */
  readonly choices?: Choices;
  /** The base that the scenarios were last compared with. */
  readonly base?: Dated<Totals>;
  readonly sweep?: Dated<SweepView>;
  readonly tornado?: Dated<Tornado>;
}

/** `outOfDate`: the inputs have changed since. */
export type Dated<Result> = Result & { readonly outOfDate: boolean };

export interface ScenarioView extends Pick<Scenario, "name" | "rows"> {
  /** Absent unless it has been run as it now stands, on the inputs as they now stand. */
  readonly result?: Compared | Failed;
}

/** Its values are in the terms of its form: percentages, additions or the inputs' own values. */
export interface SweepView extends LabelledSweep {
  readonly form: SweepForm;
  /** Where the inputs stand now, if that is one value. */
  readonly current?: number;
}

export interface OpenScenario {
  readonly name: string;
  readonly result: ResultView;
  /** The scenario, or the inputs, have changed since it was opened. */
  readonly outOfDate: boolean;
}
