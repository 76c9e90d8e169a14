/** What comes of reading a set-up's cells. It is plain data, which can be posted to a worker. */
import type { Shipments } from "../planning/plan";
import type { Problem } from "../planning/problem";
import type { Finding } from "../workbook/finding";
import type { DesignReading } from "./build/design-reading";
import type { LinearReading } from "./formulas/linear-reading";
import type { Origins } from "./origins";

export type Reading = ModelReading | { readonly ok: false; readonly findings: Finding[] };

export type ModelReading = FlowReading | LinearReading | DesignReading;

/** What every kind of model comes with. */
export interface Read {
  readonly ok: true;
  readonly findings: Finding[];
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
