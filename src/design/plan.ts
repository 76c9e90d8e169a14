/** What is decided for a `DesignProblem`. All else about a plan, and its total, follows from this: see `check/`. */
export interface DesignPlan {
  readonly shipments: Moves & { readonly lane: Int32Array };
  /** By place: which of its site's sizes is open, or `CLOSED`. 0 for a place that is no site. */
  readonly open: Int32Array;
  /** What is kept from the end of `period` to the next. Period -1 is the opening stock that is used. */
  readonly stock?: Moves & { readonly place: Int32Array };
  /** Demand that is still waiting at the end of `period`. */
  readonly late?: Moves & { readonly place: Int32Array };
  /** Trucks that are paid for beyond those that the goods need, to keep a promise of so many loads. */
  readonly emptyLoads?: readonly { readonly lane: number; readonly period: number; readonly count: number }[];
}

export const CLOSED = -1;

/** Quantities above 0, each in its product's own units. Product and period are 0 where the problem has none. */
export interface Moves {
  readonly product: Int32Array;
  /** When it leaves. */
  readonly period: Int32Array;
  readonly quantity: Float64Array;
}
