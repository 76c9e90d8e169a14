/** What the check of a plan writes down as it goes: the charges, and the first rule that is broken. */
import { Sum } from "../../solver/arithmetic";
import type { DesignPlan } from "../plan";
import type { DesignProblem, DesignSubject } from "../problem";

/** `receiving` is a demand's own unit cost, such as a selling price. */
export const PARTS = ["production", "freight", "handling", "receiving", "stock", "fixed", "penalties"] as const;
export type Part = (typeof PARTS)[number];

/** How far a quantity may be out: a solver's tolerance, and rounding in the sum. */
export const slackOf = (size: number): number => 2e-6 + 1e-9 * Math.abs(size);

export class Ledger {
  readonly productCount: number;
  readonly periodCount: number;
  broken?: DesignSubject;
  private readonly sums = new Map(PARTS.map((part) => [part, new Sum()]));

  constructor(
    readonly problem: DesignProblem,
    readonly plan: DesignPlan,
  ) {
    this.productCount = problem.products?.length ?? 1;
    this.periodCount = problem.periods?.length ?? 1;
  }

  charge(part: Part, cost: number): void {
    if (cost !== 0) this.sums.get(part)?.add(cost);
  }

  costOf(part: Part): number {
    return this.sums.get(part)?.value ?? 0;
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
