/**
 * The capacitated location problem, as the site search sees it: sites that serve customers, and may be fed by plants.
 * A source that is no site is here one that must be open, and costs nothing.
 */
export interface Location {
  /** By customer. Each is above 0, and is met exactly. */
  readonly demand: Float64Array;
  /** By customer: 1 where all of it must come from one site. */
  readonly single: Uint8Array;
  /** By site. Never more than the demand that its lanes reach. */
  readonly capacity: Float64Array;
  readonly fixedCost: Float64Array;
  readonly decisions: Decisions;
  readonly lanes: SiteLanes;
  /** By plant. */
  readonly supply: Float64Array;
  /** By site: where its goods come from. Absent for a site that has its own. */
  readonly feeds: readonly (readonly Feed[] | undefined)[];
  readonly counts: readonly Count[];
}

/** Site `s` has the lanes from `start[s]` up to `start[s + 1]`, at most one to each customer. */
export interface SiteLanes {
  readonly start: Int32Array;
  readonly customer: Int32Array;
  /** Per unit, with what the site and the customer add to it. */
  readonly cost: Float64Array;
}

export interface Feed {
  readonly plant: number;
  readonly cost: number;
  /** Its number among all the feeds. */
  readonly index: number;
}

/** How many of some sites may be open. */
export interface Count {
  readonly sites: readonly number[];
  readonly least: number;
  readonly most: number;
}

/** By site: `UNDECIDED`, `OPEN` or `SHUT`. */
export type Decisions = Int8Array;
export const [SHUT, OPEN, UNDECIDED] = [0, 1, -1];

export interface LocationPlan {
  readonly cost: number;
  /** By site. */
  readonly open: Uint8Array;
  /** The quantity on each of `Location.lanes` that carries any, and on each feed. */
  readonly sent: ReadonlyMap<number, number>;
  readonly fed: ReadonlyMap<number, number>;
}
