/**
 * How small is zero, for everything above the solver. Each is a share of the size of the numbers that are compared.
 * Sums of a problem's own costs or amounts need none of them: its `Model` has a `Precision` for each.
 */

/** What a few roundings leave in one number. */
export const ROUNDING_NOISE = 1e-12;

/** How finely numbers that are not decimals are told apart, against the largest of their kind. */
export const RESOLUTION = 1e-11;

/** Two totals, rates or ranges that were worked out in different ways are the same within this. */
export const AGREEMENT = 1e-9;

/** How far a plan from another solver may miss a limit and still keep it. */
export const FOREIGN_SLACK = 1e-6;

export function agree(a: number, b: number): boolean {
  const gap = Math.abs(a - b);
  return a === b || (gap < Infinity && gap <= AGREEMENT * Math.max(Math.abs(a), Math.abs(b)));
}

/** Rounds away the noise of a product or a quotient: 32, not 32.00000000000001. Never gives −0. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(13));
}

/** The sum of two numbers, which is 0 where they cancel but for noise. */
export function net(a: number, b: number): number {
  return agree(a, -b) ? 0 : a + b;
}
