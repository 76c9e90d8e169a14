/**
 * A design spread out over products and periods: arcs that carry one product each, and limits on weighted sums of them.
 * It holds all that is linear. The yes-or-no choices are added to it by `rules/`, or fixed in it by `fix-choices.ts`.
 */
import type { DesignProblem, DesignSubject } from "../problem";
import type { Given, TermBook } from "./terms";

/** A place's `own` arc carries what it supplies, receives or passes on. */
export const ArcKind = { shipment: 0, holding: 1, lateness: 2, opening: 3, own: 4 } as const;

/** In place of a node: where supplies come from, and where deliveries go. */
export const OUTSIDE = -1;

export interface Network {
  readonly problem: DesignProblem;
  readonly terms: TermBook;
  readonly arcs: Arcs;
  /** By node, its place, product and period. A depot has two nodes, with its own arc between them. */
  readonly nodes: { readonly place: number[]; readonly product: number[]; readonly period: number[] };
  /** Shipments come first, by lane: those of a lane run from `firstArc[lane]` up to `firstArc[lane + 1]`. */
  readonly firstArc: Int32Array;
  /** By place, its arcs that are not shipments. */
  readonly placeArcs: readonly (readonly number[])[];
  /** Only for lanes with limits or freight terms. */
  readonly hauls: readonly Haul[];
  readonly limits: readonly Limit[];
  /** By arc, the rates that a fixed choice adds to those of `chargesOn`. */
  readonly chosenRates?: ReadonlyMap<number, Charge>;
}

export interface Arcs {
  readonly kind: number[];
  /** The lane of a shipment, and the place of any other. */
  readonly owner: number[];
  readonly product: number[];
  /** When it leaves. For lateness, the period that is waited out. */
  readonly period: number[];
  readonly tail: number[];
  readonly head: number[];
  /** To be minimised. */
  readonly cost: number[];
}

/** A weighted sum of arcs. */
export interface Sum {
  readonly arcs: readonly number[];
  readonly weights: readonly number[];
}

/** All that travels together on a lane in one period, weighted into the measure of the lane's limits. */
export interface Haul extends Sum {
  readonly lane: number;
  readonly period: number;
}

export interface Limit extends Sum, Given {
  readonly side: "most" | "least" | "exactly";
  /** `ANY` where it spans them. */
  readonly product: number;
  readonly period: number;
  /** The place whose limit it is. If that is a site, it holds only while the site is open. */
  readonly place?: number;
  /** Whole trucks that count in the sum too. */
  readonly trucks?: readonly { readonly haul: number; readonly weight: number }[];
  /** What going under `value` is: a shortage, a loss that comes before cost, or a choice at a price. Otherwise it is barred. */
  readonly unmet?: "required" | "wanted" | Given;
  /** The subject bears on the weights, or is one of several that make `value`: it has no price of its own here. */
  readonly indirect?: true;
}

/** A number, and what the total to be minimised gains when it rises by 1, for each unit on an arc. */
export interface Charge extends Given {
  readonly factor: number;
}

/** How many of a measure one unit of a product is. */
export function sizeIn({ measures }: DesignProblem, measure: number | undefined, product: number): number {
  return measures?.[measure ?? 0].size[product] ?? 1;
}

/** The share of what an arc takes in that comes out. */
export function gainOf({ problem, arcs }: Pick<Network, "problem" | "arcs">, arc: number): number {
  return arcs.kind[arc] === ArcKind.shipment ? 1 - (problem.lanes.loss?.[arcs.owner[arc]] || 0) : 1;
}

export const hasWholeTrucks = ({ lanes, proRata }: DesignProblem, lane: number): boolean =>
  !proRata && (lanes.loadSize?.[lane] ?? 0) > 0;

export function leaderOf({ lanes }: DesignProblem, lane: number): number {
  const leader = lanes.travelsWith?.[lane] ?? -1;
  return leader < 0 ? lane : leader;
}

export const subjectKey = (subject: DesignSubject): string =>
  `${subject.kind} ${subject.index} ${subject.field}${subject.kind === "size" ? subject.size : ""}`;
