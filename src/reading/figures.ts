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
  /** Without any, the numbers are taken as they are. */
  readonly conversions?: readonly Conversion[];
  /** By position, an index into `conversions`; 0 by default. */
  readonly convertedBy?: Int32Array;
  /** For a range of another table: by the lane's own position, the position here, or -1. */
  readonly matched?: Int32Array;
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

export function conversionAt({ conversions, convertedBy }: Figures, position: number): Conversion | undefined {
  return conversions?.[convertedBy?.[convertedBy.length === 1 ? 0 : position] ?? 0];
}

/** In the plan's units. An infinity stands for "closed", "unlimited" or "empty", and stays as it is. */
export function figureAt(figures: Figures, position: number): number {
  const held = heldAt(figures, position);
  return figures.conversions && Number.isFinite(held) ? held * (conversionAt(figures, position)?.factor ?? 1) : held;
}

/** Twelve digits keep 2.5 × 0.09 the decimal that the user would work out. */
export const tidy = (number: number): number => (Number.isInteger(number) ? number : Number(number.toPrecision(12)));

/** The cells behind one figure, which counts `weight` times in the model's number. */
export function sharesAt(figures: Figures, position: number, weight = 1): Share[] {
  const value = heldAt(figures, position);
  if (!Number.isFinite(value)) return [];
  const { factor = 1, cells = [] } = conversionAt(figures, position) ?? {};
  const own = figures.range ? [{ cell: cellAt(figures.range, position, figures.byColumns), value, factor }] : [];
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

export function costAt(recipe: CostRecipe, position: number): number {
  if (heldAt(recipe.base, position) === Infinity) return Infinity;
  const { percentages, charges } = recipe;
  return tidy(baseCostAt(recipe, position) * (1 + sumAt(percentages, position)) + sumAt(charges, position));
}

export function costSharesAt(recipe: CostRecipe, position: number): Share[] {
  const { base, times, percentages, charges } = recipe;
  if (heldAt(base, position) === Infinity) return [];
  const raised = 1 + sumAt(percentages, position);
  return [
    ...[base, ...times].flatMap((figures) =>
      sharesAt(figures, position, baseCostAt(recipe, position, figures) * raised),
    ),
    ...percentages.flatMap((figures) => sharesAt(figures, position, baseCostAt(recipe, position))),
    ...charges.flatMap((figures) => sharesAt(figures, position)),
  ];
}
