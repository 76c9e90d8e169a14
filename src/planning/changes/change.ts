/** A change to a group of a problem's numbers, such as "all lanes from Derby, plus 10%". */

export const LANE_INPUTS = ["cost", "capacity", "minimum"] as const;
/** The last three are costs for each unit that a source makes, a depot handles, or a place keeps for a period. */
export const PLACE_INPUTS = ["supply", "demand", "throughput", "production", "handling", "holding"] as const;

export type What = (typeof LANE_INPUTS)[number] | (typeof PLACE_INPUTS)[number];
export type How = "set" | "add" | "multiply";

export const isOnLanes = (what: What): what is (typeof LANE_INPUTS)[number] =>
  (LANE_INPUTS as readonly What[]).includes(what);

export interface Target {
  readonly what: What;
  /** The places that the lanes leave, or the places whose own number it is. All of them by default. */
  readonly from?: readonly number[];
  /** The places that the lanes reach. */
  readonly to?: readonly number[];
  /** One lane, in place of `from` and `to`. */
  readonly lane?: number;
  /** Narrows the choice to these lanes. */
  readonly lanes?: Int32Array;
}

export interface Change extends Target {
  readonly how: How;
  /** Set to `Infinity`, a cost closes its lane and a limit is lifted. */
  readonly value: number;
  /** By lane: what `value` is multiplied by there, such as its miles. */
  readonly weights?: Float64Array;
}
