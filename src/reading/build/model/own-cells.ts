/**
 * A cell gets the price of the flow's number that it is cited for. So it is cited only where it is that number, or one of
 * the factors of a cost.
 */
import type { RangeAddress } from "../../../workbook/address";
import type { Figures } from "../../figures";
import type { Evaluator } from "../../formulas/evaluator";
import { type Term, tidy } from "../../formulas/linear";
import type { LaneOrigin, PlaceCells } from "../../origins";
import { sameRange } from "../../ranges";
import type { Lane, Site } from "./assemble";

/** A demand may be written as a negative number, and a mark or an empty cell stands for whatever was made of it. */
function ifHolds(evaluator: Evaluator, cell: RangeAddress | undefined, number: number): RangeAddress | undefined {
  const saved = cell && evaluator.saved(cell);
  return typeof saved !== "number" || tidy(Math.abs(saved)) === Math.abs(number) ? cell : undefined;
}

export function ownPlaceCells(evaluator: Evaluator, { place, cells }: Site): PlaceCells {
  return { ...cells, amount: ifHolds(evaluator, cells.amount, place.amount) };
}

/** `term` is the lane's part in the total. */
export function ownLaneCells(
  evaluator: Evaluator,
  lane: Lane,
  term: Term | undefined,
): Pick<LaneOrigin, "ranges" | "recipe"> {
  const { cost, decision } = lane.cells;
  const capacity = ifHolds(evaluator, lane.cells.capacity, lane.capacity);
  const limits = { decision, capacity, minimum: ifHolds(evaluator, lane.cells.minimum, lane.minimum) };
  const held = (cell: RangeAddress): number => Number(evaluator.saved(cell));
  const others = term?.cells.filter((cell) => !sameRange(cell, cost)) ?? [];
  if (!cost || lane.cost === Infinity || typeof evaluator.saved(cost) !== "number")
    return { ranges: { ...limits, cost } };
  if (others.length === 0 && tidy(held(cost)) === lane.cost) return { ranges: { ...limits, cost } };
  const product = others.reduce((so, cell) => so * held(cell), held(cost));
  if (product === 0 || Math.abs(product / lane.cost - 1) > 1e-12) return { ranges: limits };
  const figures = (range: RangeAddress): Figures => ({ range, values: Float64Array.of(held(range)) });
  const recipe = { base: figures(cost), times: others.map(figures), percentages: [], charges: [] };
  return { ranges: { ...limits, cost }, recipe };
}
