/**
 * Explains a delivery's price from the prices of the limits, with no solve: follow the product back to where it is made,
 * and add up each rate on the way and what the room in each full place is worth. It serves where a model is too large
 * to solve again.
 */
import { money, say, signed } from "../../text/message";
import type { CheckedPlan } from "../check/check-plan";
import { inputLabel, withKeys } from "../names";
import { ratesAt } from "../network/charges";
import { sizeIn } from "../network/network";
import type { TermBook } from "../network/terms";
import { ANY, type DesignProblem } from "../problem";
import { amountOf } from "../uses";
import { type DesignChain, roundedRate } from "./pricer";

type Step = DesignChain["steps"][number];

interface Priced {
  readonly problem: DesignProblem;
  readonly terms: TermBook;
  readonly checked: CheckedPlan;
  /** By row of the plan's uses. */
  readonly shadows: Float64Array;
}

/** Nothing unless the steps add up to the price, as they do not where a lane is full, or goods are kept or lost. */
export function routeTo(priced: Priced, row: number): DesignChain | undefined {
  const { problem, checked, shadows } = priced;
  const { places, lanes } = problem;
  const { lane, product: products, quantity } = checked.plan.shipments;
  const product = checked.uses.product[row];
  let place = checked.uses.place[row];
  if (product === ANY || places[place].role !== "demand") return undefined;
  const steps = stepsAt(priced, place, product, row);
  for (const seen = new Set<number>(); places[place].role !== "supply" && !seen.has(place);) {
    seen.add(place);
    let largest = -1;
    for (let at = 0; at < lane.length; at++)
      if (lanes.to[lane[at]] === place && products[at] === product && !(quantity[at] <= quantity[largest]))
        largest = at;
    if (largest < 0) return undefined;
    const [index, to] = [lane[largest], places[place].name];
    const cost = roundedRate(checked.freight[largest] / quantity[largest]);
    place = lanes.from[index];
    const message = say`${withKeys(problem, places[place].name, product, ANY)} sends ${1} more to ${to} (${signed(money(cost))}).`;
    steps.push(
      { message, cost, subject: { kind: "lane", index, field: "cost" } },
      ...stepsAt(priced, place, product, row),
    );
  }
  const rate = roundedRate(steps.reduce((sum, { cost }) => sum + cost, 0));
  if (!(Math.abs(rate - shadows[row]) <= 1e-6 * (1 + Math.abs(rate)))) return undefined;
  return {
    rate,
    steps,
    conclusion: say`Net ${signed(money(rate))}. The problem is too large to say how far that holds.`,
  };
}

/** A place's own rates, and what a unit of each of its limits is worth elsewhere. */
function stepsAt(priced: Priced, place: number, product: number, explained: number): Step[] {
  const { problem, checked, shadows } = priced;
  const { uses } = checked;
  const sense = problem.direction === "maximize" ? -1 : 1;
  const steps = ratesAt(priced, place, product, 0, "unitCost").map(({ value, factor, subject }): Step => {
    const cost = roundedRate(sense * value * factor);
    return { message: say`${inputLabel(problem, subject)} is paid on it (${signed(money(cost))}).`, cost, subject };
  });
  for (let row = uses.place.indexOf(place); uses.place[row] === place; row++) {
    if (row === explained || (uses.product[row] !== ANY && uses.product[row] !== product)) continue;
    const size = uses.product[row] === ANY ? sizeIn(problem, problem.places[place].measure, product) : 1;
    const [cost, { subject }] = [roundedRate(-shadows[row] * size), amountOf(problem, checked, row)];
    steps.push({
      message: say`${inputLabel(problem, subject)} is reached, so other goods must go another way (${signed(money(cost))}).`,
      cost,
      subject,
    });
  }
  return steps.filter(({ cost }) => cost !== 0);
}
