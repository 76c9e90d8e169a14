/** What comes of reading a set-up's cells. It is plain data, which can be posted to a worker. */
import type { Shipments } from "../planning/plan";
import type { Problem } from "../planning/problem";
import type { Finding } from "../workbook/finding";
import type { DesignReading } from "./build/design-reading";
import type { LinearReading } from "./formulas/linear-reading";
import type { History } from "./history";
import type { Origins } from "./origins";
import type { StepLine } from "./steps";

export type Reading =
  ModelReading | { readonly ok: false; readonly findings: Finding[]; readonly steps?: readonly StepLine[] };

export type ModelReading = FlowReading | LinearReading | DesignReading;

/** What every kind of model comes with. */
export interface Read {
  readonly ok: true;
  readonly findings: Finding[];
  /** What was done to the data, one line for each step of the set-up. */
  readonly steps?: readonly StepLine[];
  readonly history?: History;
  /** What the quantities are in, where the tables say. */
  readonly unit?: string;
  /** The number format of the costs. */
  readonly costFormat?: string;
}

export interface FlowReading extends Read {
  readonly kind: "flow";
  readonly problem: Problem;
  readonly origins: Origins;
  /** The plan that the user's decision cells hold now, unless they are empty or all zero. */
  readonly oldPlan?: Shipments;
}
