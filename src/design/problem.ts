/**
 * A network with products, sites to choose or freight terms, in the planner's own names. Plain data, with no cells in it.
 *
 * Each place and each lane stands once: product, period and carrier are keys. Every product balances on its own at
 * every place, and a number that names no product is shared by all. A number that names no period holds in each.
 * In an optional array, `NaN` is a blank cell, and means the same as if the array were absent.
 */
import type { Direction, LaneList, Place, Sign } from "../planning/problem";

/** In place of an index: all products together, every period, or no carrier. */
export const ANY = -1;

export interface DesignProblem {
  /** When maximising, a lane's `cost` is a profit. Every other cost and charge always counts against the total. */
  readonly direction: Direction;
  readonly places: readonly DesignPlace[];
  readonly lanes: DesignLanes;
  /** Without any, there is one product, with no name. */
  readonly products?: readonly string[];
  /** In order. Without any, there is one period, with no name. */
  readonly periods?: readonly string[];
  readonly carriers?: readonly string[];
  /** The units of the numbers that products share. Without any, a unit of each product counts 1. */
  readonly measures?: readonly Measure[];
  readonly terms?: Terms;
  readonly bands?: Bands;
  readonly limits?: readonly LaneLimit[];
  readonly siteCounts?: readonly SiteCount[];
  /** Part of a truck costs that part of its rate. */
  readonly proRata?: boolean;
}

/** Pallets, or kg. Whatever names no measure is in the first. */
export interface Measure {
  readonly name: string;
  /** By product: how many of these one unit of it is. Above 0. */
  readonly size: Float64Array;
}

/** What may be kept or be late, as in `planning/periods.ts`. Stock does not count towards a depot's throughput again. */
export interface StockTerms {
  /** Per unit kept until the next period. Without one, nothing can be kept. */
  readonly holdingCost?: number;
  readonly storageLimit?: number;
  /** Per unit of demand that waits for the next period. Without one, nothing may be late. */
  readonly latenessCost?: number;
  /** In store before the first period. It need not be used. */
  readonly openingStock?: number;
}

/**
 * Its numbers are for all products together, in `measure`, and for each period. Where only `Terms` give its amounts,
 * its own is `Infinity`, `atMost`.
 */
export interface DesignPlace extends Omit<Place, "period" | "signed">, StockTerms {
  readonly measure?: number;
  /** It may be opened or closed, for the whole plan. Closed, it carries and keeps nothing, and its minimums lapse. */
  readonly site?: Site;
  /** All that reaches it, of every product and in every period, comes from one place. */
  readonly singleSource?: boolean;
}

export interface Site {
  /** At least one. An open site has exactly one of them. */
  readonly sizes: readonly SiteSize[];
  readonly must?: "open" | "closed";
}

export interface SiteSize {
  readonly name?: string;
  /** Paid once for the whole plan. */
  readonly fixedCost: number;
  /** In each period, in the place's measure. The place's own `amount` holds as well. */
  readonly capacity?: number;
  /** On top of the place's own. */
  readonly unitCost?: number;
}

/** How many of these sites may be open. */
export interface SiteCount {
  /** All sites by default. */
  readonly places?: readonly number[];
  readonly least?: number;
  readonly most?: number;
}

export type TermField = "amount" | "minimum" | "unitCost" | "penalty" | keyof StockTerms;

/**
 * A row for each place's numbers that name a product, a period or both; no two rows have the same three keys.
 *
 * A row with a product is in that product's own units, and holds beside the place's shared numbers: both limits apply,
 * and both costs are paid. A supply or demand with any such rows gives or takes only those products, in those
 * periods; a depot passes any. A row with a period overrides, number by number, the row or the place without one.
 */
export interface Terms extends Partial<Readonly<Record<TermField, Float64Array>>> {
  readonly place: Int32Array;
  /** `ANY` by default. */
  readonly product?: Int32Array;
  readonly period?: Int32Array;
  /** An index into `SIGNS`. By default a demand's finite amount is met exactly, unless it has a minimum, and any other is a ceiling. */
  readonly sign?: Uint8Array;
}

export const SIGNS: readonly Sign[] = ["atMost", "exactly", "atLeast", "asMuchAsPossible"];

/**
 * `cost` is per unit sent, in `measure`; `Infinity` closes the lane. `capacity`, `minimum` and the terms below are for
 * all that the lane carries in one period. A locked shipment is a `minimum` equal to the `capacity`.
 */
export interface DesignLanes extends Omit<LaneList, "use"> {
  /** The only product that it carries, or `ANY`. */
  readonly product?: Int32Array;
  /** The only period in which it may leave, or `ANY`. */
  readonly period?: Int32Array;
  readonly carrier?: Int32Array;
  readonly measure?: Uint8Array;
  /** The measure of `capacity`, `minimum`, `loadSize`, `smallest` and the ends of bands. `measure` by default. */
  readonly limitMeasure?: Uint8Array;
  /** In whole periods. What would arrive after the last period cannot leave. */
  readonly leadTime?: Float64Array;
  /** The share of what is sent that does not arrive, below 1. */
  readonly loss?: Float64Array;
  /** What a truck holds, where it is above 0. Each truck costs `loadCost`, on top of `cost`. */
  readonly loadSize?: Float64Array;
  readonly loadCost?: Float64Array;
  /** Paid if it carries anything. */
  readonly fixedCharge?: Float64Array;
  /** It carries nothing, or at least this. */
  readonly smallest?: Float64Array;
  /** If it carries anything, its rate, trucks and fixed charge together come to at least this. */
  readonly minimumCharge?: Float64Array;
  /**
   * For products with rates of their own that travel together: the lane, between the same two places, whose
   * `capacity`, `minimum`, trucks, charges and bands count this one's goods too. This one's own are then not read.
   * `ANY` for the lane that leads, and for one on its own.
   */
  readonly travelsWith?: Int32Array;
}

/**
 * The band that a lane's total falls in prices all of it, on top of the lane's `cost`. Rows are in order of lane, then
 * of `from`. The ends are no limits: the first band reaches down to 0, the last has no top, and a total between one
 * band's `to` and the next one's `from` pays the dearer of the two.
 */
export interface Bands {
  readonly lane: Int32Array;
  readonly from: Float64Array;
  readonly to?: Float64Array;
  /** Per unit, in the lane's `measure`. */
  readonly rate: Float64Array;
  readonly minimumCharge?: Float64Array;
}

/** A limit on the sum of what some lanes send. */
export interface LaneLimit {
  /** An `award` is a tendered lane's volume: like demand, it can go short. A `lane` limit is one that names a product or a period. */
  readonly kind: "carrier" | "emissions" | "award" | "lane";
  /** "Merlin Lines", "CO2 (kg)", "Corby → York". */
  readonly name: string;
  /** In rising order. */
  readonly lanes: Int32Array;
  /** What a unit counts on each of `lanes`, such as its emissions. 1 by default; never negative. */
  readonly weights?: Float64Array;
  /** `loads` counts trucks. A limit that names a product and no measure is in that product's own units. */
  readonly measure?: number | "loads";
  readonly product?: number;
  /** By default the sum is over the whole plan. */
  readonly period?: number | "each";
  readonly least?: number;
  readonly most?: number;
  /** From 0 to 1, of what the lanes in `shareOf` send, which are all lanes by default. */
  readonly leastShare?: number;
  readonly mostShare?: number;
  readonly shareOf?: Int32Array;
}

export type LaneField =
  "cost" | "capacity" | "minimum" | "loss" | "loadSize" | "loadCost" | "fixedCharge" | "smallest" | "minimumCharge";

/** One of the problem's inputs. Whoever read the problem can turn it into a cell. */
export type DesignSubject =
  | { readonly kind: "place"; readonly index: number; readonly field: TermField | "name" | "singleSource" | "must" }
  | { readonly kind: "term"; readonly index: number; readonly field: TermField }
  | {
      readonly kind: "size";
      readonly index: number;
      readonly size: number;
      readonly field: Exclude<keyof SiteSize, "name">;
    }
  | { readonly kind: "lane"; readonly index: number; readonly field: LaneField }
  | { readonly kind: "band"; readonly index: number; readonly field: "from" | "rate" | "minimumCharge" }
  | { readonly kind: "limit"; readonly index: number; readonly field: "least" | "most" | "leastShare" | "mostShare" }
  | { readonly kind: "siteCount"; readonly index: number; readonly field: "least" | "most" };
