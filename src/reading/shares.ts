/** From a number of the model back to all the cells that it was summed, multiplied or converted from. */
import { cellSign, inputValue } from "../planning/inputs";
import { laneUse } from "../planning/names";
import { LaneUse, type Problem, type Subject } from "../planning/problem";
import { cellCount } from "../workbook/address";
import {
  addedTo,
  gathered,
  baseCostAt,
  chargeAt,
  costSharesAt,
  figureAt,
  type Figures,
  type Share,
  sharesAt,
  tidy,
} from "./figures";
import { laneAt, limitAt, locate, type Origins, placeSlot } from "./origins";

export type { Share };

/**
 * The cells that feed one of the problem's numbers, its main cell first. A cell that divides it, or only decides
 * whether a lane is open, is not among them. Nor is one that is empty or holds a mark for "closed" or "no limit".
 */
export function sharesOf(origins: Origins, problem: Problem, subject: Subject): Share[] {
  const traced = subject.kind === "place" ? placeShares(origins, subject) : laneShares(origins, subject);
  if (traced) return traced;
  const cell = locate(origins, subject);
  const number = inputValue(problem, subject);
  if (!cell || !Number.isFinite(number) || subject.field === "name") return [];
  if (subject.kind === "place" && problem.places[subject.index][subject.field] === undefined) return [];
  const factor = isNegated(problem, subject) ? -1 : 1;
  return [{ cell, value: factor * number + 0, factor }];
}

function isNegated(problem: Problem, { kind, index, field }: Subject): boolean {
  if (kind === "place") return field === "amount" && cellSign(problem.places[index]) < 0;
  return field === "cost" && problem.direction === "maximize" && laneUse(problem, index) !== LaneUse.shipment;
}

function placeShares({ sums }: Origins, subject: Subject & { kind: "place" }): Share[] | undefined {
  const slot = placeSlot(subject.index, subject.field);
  if (!sums?.sources[slot]) return undefined;
  const [figures, sign] = [sums.figures[Math.abs(sums.sources[slot]) - 1], Math.sign(sums.sources[slot])];
  const positions = [...sums.positions.subarray(sums.starts[slot], sums.starts[slot + 1])];
  const shares = positions.flatMap((position) => sharesAt(figures, position, sign));
  return figures.conversions?.some(({ cells }) => cells) ? gathered(shares) : shares;
}

function laneShares({ lanes }: Origins, { index, field }: Subject & { kind: "lane" }): Share[] | undefined {
  const found = laneAt(lanes, index);
  if (!found) return undefined;
  const { origin, position } = found;
  if (field === "cost") return origin.recipe && costSharesAt(origin.recipe, position);
  const limit = limitAt(origin, position, field);
  return limit && gathered(addedTo(...limit).flatMap((added) => sharesAt(limit[0], added)));
}

/** Whether each lane's cost, capacity and minimum is simply the number in a cell that sets nothing else. */
export function lanesHaveOwnCells({ lanes }: Origins, { periods }: Problem): boolean {
  const isOwn = ({ ranges, recipe, limits }: Origins["lanes"][number]): boolean =>
    !recipe && !limits && [ranges.cost, ranges.capacity, ranges.minimum].every((r) => !r || cellCount(r) > 1);
  return !periods && lanes.every(isOwn);
}

export interface CostPart {
  readonly kind: "base" | "percentage" | "charge";
  /** The heading of its column, or the label of its cell. */
  readonly heading?: string;
  /** For each unit shipped. A lane's parts add up to its cost. */
  readonly amount: number;
}

/** A lane's cost, as it was read, in its parts. `undefined` if the cost is one number. */
export function costPartsOf({ lanes }: Origins, lane: number): CostPart[] | undefined {
  const { origin, position = 0 } = laneAt(lanes, lane) ?? {};
  const recipe = origin?.recipe;
  if (!recipe || recipe.percentages.length + recipe.charges.length === 0) return undefined;
  const base = baseCostAt(recipe, position);
  const part = (kind: CostPart["kind"], { heading }: Figures, amount: number): CostPart => ({
    kind,
    heading,
    amount: tidy(amount),
  });
  return [
    part("base", recipe.base, base),
    ...recipe.percentages.map((figures) => part("percentage", figures, base * figureAt(figures, position))),
    ...recipe.charges.map((figures) => part("charge", figures, chargeAt(recipe, figures, position))),
  ];
}

export function carrierOf({ lanes }: Origins, lane: number): string | undefined {
  const { origin, position = 0 } = laneAt(lanes, lane) ?? {};
  const { names, ids } = origin?.carriers ?? {};
  return ids && names?.[ids[ids.length === 1 ? 0 : position]];
}

/** In the unit of its cell, or of the rate where it comes from coordinates. */
export function distanceOf({ lanes }: Origins, lane: number): number | undefined {
  const { origin, position = 0 } = laneAt(lanes, lane) ?? {};
  const distance = origin?.distances?.[origin.distances.length === 1 ? 0 : position];
  return Number.isFinite(distance) ? distance : undefined;
}
