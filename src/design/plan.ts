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

/** The yes-or-no and whole-number choices in a plan. Prices hold with these fixed. */
export interface Choices {
  readonly open: Int32Array;
  /** By place that has a single source: that source, or -1 if nothing reaches it. */
  readonly source: Int32Array;
  /** By `lane * periods + period`, for the lanes in use that have trucks, charges, bands or a smallest shipment. */
  readonly hauls: ReadonlyMap<number, HaulChoice>;
}

export interface HaulChoice {
  /** It may only have empty trucks. */
  readonly carries: boolean;
  readonly loads: number;
  /** A row of the problem's `bands`, or -1. */
  readonly band: number;
}

/** Less than this is what rounding left of nothing. */
const DUST = 1e-9;

/** 29.999999999999996 is 30. */
export function tidy(value: number): number {
  if (Number.isInteger(value)) return value + 0;
  return Math.abs(value) < DUST ? 0 : Number(value.toPrecision(13));
}
