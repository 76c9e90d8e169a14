/** A range's numbers as the cells hold them, with what turns each into the plan's units. Plain data. */
import type { RangeAddress } from "../workbook/address";
import { cellAt } from "./ranges";

export interface Figures {
  /** Absent where the numbers were worked out, as distances are from coordinates. */
  readonly range?: RangeAddress;
  readonly byColumns?: boolean;
  readonly heading?: string;
  /** By position in the range. A single value holds for every position. */
  readonly values: Float64Array;
  /** Of numbers that were looked up in another list: by position, where each stands in the range, or -1. */
  readonly rows?: Int32Array;
  /** Without any, the numbers are taken as they are. */
  readonly conversions?: readonly Conversion[];
  /** By position, an index into `conversions`; 0 by default. */
  readonly convertedBy?: Int32Array;
  /** For a range of another table: by the lane's own position, the position here, or -1. */
  readonly matched?: Int32Array;
  /** Of a charge: it is for each unit of the distance that is the base. */
  readonly forDistance?: boolean;
  /** By position, the next position that is added to it, or -1. */
  readonly next?: Int32Array;
}

export interface Conversion {
  readonly factor: number;
  /** The cells whose numbers multiply into the factor, such as an exchange rate. Those that divide are not listed. */
  readonly cells?: readonly { readonly cell: RangeAddress; readonly value: number }[];
}

/** One cell's part in one of the model's numbers. */
export interface Share {
  readonly cell: RangeAddress;
  /** What the cell holds. */
  readonly value: number;
  /** How much the model's number changes for 1 more in the cell, all else being equal. */
  readonly factor: number;
}

/** The cells of one range that add up to a number, or with a `weight` of -1 to minus that number. */
export interface Source {
  readonly figures: Figures;
  readonly positions: ArrayLike<number>;
  readonly weight?: number;
}

/** A lane's cost is `base` × `times` ÷ `per` × (1 + the percentages) + the charges. */
export interface CostRecipe {
  readonly base: Figures;
  readonly times: readonly Figures[];
  /** The size of a load, where the base is for a load. */
  readonly per?: Figures;
  readonly percentages: readonly Figures[];
  readonly charges: readonly Figures[];
}

export const heldAt = ({ values }: Figures, position: number): number => values[values.length === 1 ? 0 : position];

/** The cell that holds a figure, if any does. */
export function cellOfFigure({ range, rows, byColumns }: Figures, position: number): RangeAddress | undefined {
  const own = rows?.[position] ?? position;
  return range && own >= 0 ? cellAt(range, own, byColumns) : undefined;
}

export function conversionAt({ conversions, convertedBy }: Figures, position: number): Conversion | undefined {
  return conversions?.[convertedBy?.[convertedBy.length === 1 ? 0 : position] ?? 0];
}

/** In the plan's units. An infinity stands for "closed", "unlimited" or "empty", and stays as it is. */
export function figureAt(figures: Figures, position: number): number {
  const held = heldAt(figures, position);
  return figures.conversions && Number.isFinite(held) ? held * (conversionAt(figures, position)?.factor ?? 1) : held;
}

/** One of the figures, as if its cell were the whole range. */
export function figureAlone(figures: Figures, position: number): Figures {
  const conversion = conversionAt(figures, position);
  return {
    range: cellOfFigure(figures, position),
    values: Float64Array.of(heldAt(figures, position)),
    conversions: conversion && [conversion],
  };
}

/** A position, and those that are added to it. */
export function addedTo({ next }: Figures, position: number): number[] {
  const positions = [position];
  for (let other = next?.[position] ?? -1; next && other >= 0; other = next[other]) positions.push(other);
  return positions;
}

export function totalAt(figures: Figures, position: number): number {
  if (!figures.next && !figures.conversions) return heldAt(figures, position);
  return tidy(addedTo(figures, position).reduce((sum, added) => sum + figureAt(figures, added), 0));
}

/** Twelve digits keep 2.5 × 0.09 the decimal that the user would work out. */
export const tidy = (number: number): number => (Number.isInteger(number) ? number : Number(number.toPrecision(12)));

/** The cells behind one figure, which counts `weight` times in the model's number. */
export function sharesAt(figures: Figures, position: number, weight = 1): Share[] {
  const value = heldAt(figures, position);
  if (!Number.isFinite(value)) return [];
  const { factor = 1, cells = [] } = conversionAt(figures, position) ?? {};
  const cell = cellOfFigure(figures, position);
  const own = cell ? [{ cell, value, factor }] : [];
  const multipliers = cells.map((multiplier) => ({ ...multiplier, factor: (value * factor) / multiplier.value }));
  return [...own, ...multipliers].map((share) => ({ ...share, factor: tidy(share.factor * weight) }));
}

/** The cost before percentages and charges. `without` leaves one of its factors out. */
export function baseCostAt({ base, times, per }: CostRecipe, position: number, without?: Figures): number {
  let cost = base === without ? 1 : figureAt(base, position);
  for (const figures of times) if (figures !== without) cost *= figureAt(figures, position);
  return per ? cost / figureAt(per, position) : cost;
}

function sumAt(all: readonly Figures[], position: number): number {
  let sum = 0;
  for (const figures of all) sum += figureAt(figures, position);
  return sum;
}

export function chargeAt({ base }: CostRecipe, charge: Figures, position: number): number {
  return figureAt(charge, position) * (charge.forDistance ? figureAt(base, position) : 1);
}

export function chargesAt(recipe: CostRecipe, position: number): number {
  let sum = 0;
  for (const charge of recipe.charges) sum += chargeAt(recipe, charge, position);
  return sum;
}

export function costAt(recipe: CostRecipe, position: number): number {
  if (heldAt(recipe.base, position) === Infinity) return Infinity;
  return tidy(baseCostAt(recipe, position) * (1 + sumAt(recipe.percentages, position)) + chargesAt(recipe, position));
}

export function costSharesAt(recipe: CostRecipe, position: number): Share[] {
  const { base, times, percentages, charges } = recipe;
  if (heldAt(base, position) === Infinity) return [];
  const raised = 1 + sumAt(percentages, position);
  return gathered([
    ...[base, ...times].flatMap((figures) =>
      sharesAt(figures, position, baseCostAt(recipe, position, figures) * raised),
    ),
    ...percentages.flatMap((figures) => sharesAt(figures, position, baseCostAt(recipe, position))),
    ...charges.flatMap((figures) =>
      figures.forDistance
        ? [
            ...sharesAt(figures, position, figureAt(base, position)),
            ...sharesAt(base, position, figureAt(figures, position)),
          ]
        : sharesAt(figures, position),
    ),
  ]);
}

/** The same cell's shares, as one. */
export function gathered(shares: readonly Share[]): Share[] {
  const byCell = new Map<string, Share>();
  for (const share of shares) {
    const key = `${share.cell.row},${share.cell.column},${share.cell.sheet}`;
    byCell.set(key, { ...share, factor: tidy(share.factor + (byCell.get(key)?.factor ?? 0)) });
  }
  return [...byCell.values()];
}
