/** A planner's problem in their own names. Plain data, with no cells in it. */
export interface Problem {
  /** Chooses the words used for it; the places and lanes alone decide the answer. */
  readonly kind: "transport" | "assignment" | "network";
  /** When maximising, lane costs are profits. A place's `unitCost` and `penalty` always count against the objective. */
  readonly direction: Direction;
  readonly places: readonly Place[];
  readonly lanes: LaneGrid | LaneList;
  /** A part of the objective that no shipment changes. */
  readonly constant?: number;
  /** The objective is no money, but the amount sent: each unit that gets through counts 1. */
  readonly counts?: "sent";
  /** The names of the periods, in order, when the plan runs over time. */
  readonly periods?: readonly string[];
}

export type Direction = "minimize" | "maximize";
export type Role = "supply" | "demand" | "transit";

/** `asMuchAsPossible` is for demand: deliver the most up to the amount, before cost counts, and call it no shortage. */
export type Sign = "atMost" | "exactly" | "atLeast" | "asMuchAsPossible";

export interface Place {
  /** As written. A supply and a demand may share a name, and so do a place's periods. */
  readonly name: string;
  /** What the tables call it, where they give a code as well as a name. */
  readonly code?: string;
  /** In degrees north and east. */
  readonly latitude?: number;
  readonly longitude?: number;
  readonly role: Role;
  /** What it supplies or needs, or for transit what may pass through. Never negative; `Infinity` is no limit. */
  readonly amount: number;
  readonly sign: Sign;
  /** With `atMost`, the least it must supply, receive or pass on. */
  readonly minimum?: number;
  /** Per unit produced, handled or received here. */
  readonly unitCost?: number;
  /** Per unit of demand left unmet. With one, going short is a choice that is priced into the objective. */
  readonly penalty?: number;
  /** An index into `Problem.periods`. */
  readonly period?: number;
  /** It is what its place has in store before the first period. */
  readonly opening?: boolean;
  /** Its cell is in a signed table, so it holds minus the amount for demand and 0 for transit. Prices follow the cell. */
  readonly signed?: boolean;
}

interface LaneNumbers {
  /** `Infinity` closes the lane, in either direction of optimising. */
  readonly cost: Float64Array;
  /** `Infinity`, the default, is unlimited. */
  readonly capacity?: Float64Array;
  readonly minimum?: Float64Array;
}

/** Lane `row * columns + column` runs from supply place `row` to demand place `rows + column`. */
export interface LaneGrid extends LaneNumbers {
  readonly shape: "grid";
  readonly rows: number;
  readonly columns: number;
}

/** Lanes between any places; several may join the same two. */
export interface LaneList extends LaneNumbers {
  readonly shape: "list";
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** A `LaneUse` for each lane; all shipments by default. */
  readonly use?: Uint8Array;
}

/** Over periods, stock kept for the next period and demand served late are lanes too. */
export const LaneUse = { shipment: 0, holding: 1, lateness: 2 } as const;

export function laneFrom(lanes: LaneGrid | LaneList, lane: number): number {
  return lanes.shape === "grid" ? Math.floor(lane / lanes.columns) : lanes.from[lane];
}

export function laneTo(lanes: LaneGrid | LaneList, lane: number): number {
  return lanes.shape === "grid" ? lanes.rows + (lane % lanes.columns) : lanes.to[lane];
}

/** One of the problem's inputs. Whoever read the problem can turn it into a cell. */
export type Subject =
  | {
      readonly kind: "place";
      readonly index: number;
      readonly field: "name" | "amount" | "minimum" | "unitCost" | "penalty";
    }
  | { readonly kind: "lane"; readonly index: number; readonly field: "cost" | "capacity" | "minimum" };
