/** The rows of a checked plan's `uses`: a place in one period, for one product or for all together. */
import type { Message } from "../text/message";
import type { CheckedPlan } from "./check/check-plan";
import { withKeys } from "./names";
import { CLOSED } from "./plan";
import { ANY, type DesignProblem, type DesignSubject } from "./problem";

export interface Amount {
  /** `Infinity` where there is no limit. */
  readonly amount: number;
  readonly subject: DesignSubject;
}

/** For an open site, the capacity of its size takes the place of a larger amount. */
export function amountOf({ places }: DesignProblem, { uses, plan }: CheckedPlan, row: number): Amount {
  const [place, term, amount] = [uses.place[row], uses.term[row], uses.amount[row]];
  const size = Math.max(0, plan.open[place]);
  const capacity = uses.product[row] === ANY ? (places[place].site?.sizes[size].capacity ?? Infinity) : Infinity;
  if (capacity < amount) return { amount: capacity, subject: { kind: "size", index: place, size, field: "capacity" } };
  return {
    amount,
    subject:
      term < 0 ? { kind: "place", index: place, field: "amount" } : { kind: "term", index: term, field: "amount" },
  };
}

export const labelOfUse = (problem: DesignProblem, { uses }: CheckedPlan, row: number): Message =>
  withKeys(problem, problem.places[uses.place[row]].name, uses.product[row], uses.period[row]);

export const isClosed = ({ uses, plan }: CheckedPlan, row: number): boolean => plan.open[uses.place[row]] === CLOSED;

/** The rows worth listing: all but the totals, with no limit of their own, of places that have a row for each product. */
export function listedUses(problem: DesignProblem, checked: CheckedPlan): number[] {
  const { place, product, period } = checked.uses;
  const rows: number[] = [];
  for (let row = 0; row < place.length; row++) {
    const isTotal = product[row] === ANY && place[row - 1] === place[row] && period[row - 1] === period[row];
    const isPlain = isTotal && problem.places[place[row]].role !== "transit" && !problem.places[place[row]].site;
    if (!isPlain || amountOf(problem, checked, row).amount < Infinity) rows.push(row);
  }
  return rows;
}
