/** What the check of a plan writes down as it goes: the charges, and the first rule that is broken. */
import { Sum } from "../../solver/arithmetic";
import type { DesignPlan } from "../plan";
import type { DesignProblem, DesignSubject } from "../problem";

/** `receiving` is a demand's own unit cost, such as a selling price. */
export const PARTS = ["production", "freight", "handling", "receiving", "stock", "fixed", "penalties"] as const;
export type Part = (typeof PARTS)[number];

/** How far a quantity may be out: a solver's tolerance, and rounding in the sum. */
export const slackOf = (size: number): number => 2e-6 + 1e-9 * Math.abs(size);

/** Every charge that is not freight, with where it falls. `ANY` is all products together, or the whole plan. */
export interface Charges {
  readonly part: Part[];
  readonly place: number[];
  readonly product: number[];
  readonly period: number[];
  /** A cost is above 0, even when maximising. */
  readonly cost: number[];
}

export class Ledger {
  readonly charges: Charges = { part: [], place: [], product: [], period: [], cost: [] };
  readonly productCount: number;
  readonly periodCount: number;
  broken?: DesignSubject;
  private readonly freight = new Sum();

  constructor(
    readonly problem: DesignProblem,
    readonly plan: DesignPlan,
  ) {
    this.productCount = problem.products?.length ?? 1;
    this.periodCount = problem.periods?.length ?? 1;
  }

  chargeFreight(cost: number): void {
    this.freight.add(cost);
  }

  charge(part: Part, cost: number, place: number, product: number, period: number): void {
    if (cost === 0) return;
    const { charges } = this;
    charges.part.push(part);
    charges.place.push(place);
    charges.product.push(product);
    charges.period.push(period);
    charges.cost.push(cost);
  }

  costOf(part: Part): number {
    if (part === "freight") return this.freight.value;
    const sum = new Sum();
    this.charges.part.forEach((one, at) => one === part && sum.add(this.charges.cost[at]));
    return sum.value;
  }

  breaks(subject: DesignSubject): void {
    this.broken ??= subject;
  }

  atMost(value: number, limit: number, subject: DesignSubject): void {
    if (!(value <= limit + slackOf(value))) this.breaks(subject);
  }

  atLeast(value: number, limit: number, subject: DesignSubject): void {
    if (!(value >= limit - slackOf(value))) this.breaks(subject);
  }

  /** A quantity of a product, in a measure. */
  measured(quantity: number, product: number, measure = 0): number {
    const { measures } = this.problem;
    return measures ? quantity * measures[measure].size[product] : quantity;
  }
}
