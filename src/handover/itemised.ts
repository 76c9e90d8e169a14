/** A plan as a bill: everything that moves and everything that is paid. Any kind of network gives one, as plain data. */
import type { Direction, Role } from "../planning/problem";

export interface ItemisedPlan {
  readonly direction: Direction;
  readonly total: number;
  /** Each once, however many periods there are. */
  readonly places: readonly ItemisedPlace[];
  readonly products?: readonly string[];
  readonly periods?: readonly string[];
  readonly shipments: readonly Shipment[];
  readonly stock: readonly Carried[];
  readonly charges: readonly Charge[];
  readonly deliveries: readonly Delivery[];
}

export interface ItemisedPlace {
  readonly name: string;
  readonly code?: string;
  readonly role: Role;
  /** Its number in the model, by which its cells and its explanation are found. */
  readonly index: number;
  readonly latitude?: number;
  readonly longitude?: number;
  /** Only for a site that may be opened or closed. */
  readonly open?: boolean;
}

/** One product at one place in one period. Product and period are 0 where the plan has none. */
export interface Stop {
  readonly place: number;
  readonly product: number;
  readonly period: number;
}

/** Every amount of money here is what it adds to the total, so when maximising a cost is below 0. */
export interface Shipment {
  /** Its number in the model. */
  readonly lane: number;
  readonly from: Stop;
  readonly to: Stop;
  readonly quantity: number;
  readonly amount: number;
  readonly carrier?: string;
  readonly loads?: number;
  /** They add up to `amount`. A part without a name is the rate itself. */
  readonly parts?: readonly { readonly name?: string; readonly amount: number }[];
}

/** Stock kept for the next period, or goods that go back in time to serve demand late. */
export interface Carried {
  readonly from: Stop;
  readonly to: Stop;
  readonly quantity: number;
}

export const CHARGES = ["production", "handling", "stock", "fixed", "receiving", "penalties"] as const;
export const EVERY = -1;

/** What is paid at a place. Its product or period may be `EVERY`. */
export interface Charge extends Stop {
  readonly kind: (typeof CHARGES)[number];
  readonly amount: number;
}

export interface Delivery extends Stop {
  readonly quantity: number;
  /** The change in the total for one more, where there is a plan for it. */
  readonly marginal: number | null;
}
