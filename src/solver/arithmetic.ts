/**
 * The algorithms work on whole numbers, which doubles add without error. This file finds the factor that turns a
 * caller's numbers into whole ones: a power of ten for decimals, which loses nothing, or else a power of two.
 * With either, `Math.round(value * factor)` goes in, and `units / factor` is the nearest double on the way out.
 */
import { NumericRangeError } from "./errors";
import type { NumberList } from "./types";

/** A few roundings' worth of relative error: 0.1 + 0.2 is this close to 0.3. */
export const NOISE = 2 ** -50;

/** Whole amounts and decimals of up to four places are solved exactly or not at all. */
export const ALWAYS_EXACT_FACTOR = 1e4;

const LARGEST_DECIMAL_FACTOR = 1e15;

/** Sums of costs up to this size cannot overflow. */
export const LARGEST_COST = 1e280;

/** An amount this small may be what a formula left of 0, and may vanish in rounding. Others keep `LEAST_UNITS`. */
const NEGLIGIBLE = 1e-9;
const LEAST_UNITS = 2 ** 10;

/** Refuses a full-precision amount that would lose most of its digits as whole units. */
export function checkCountable(size: number, factor: number): void {
  if (size > NEGLIGIBLE && size * factor < LEAST_UNITS) {
    throw new NumericRangeError("amounts", `An amount of ${size} is too small to count beside the largest ones.`);
  }
}

export function refuseVolume(size: number): never {
  throw new NumericRangeError("amounts", `The amounts add up to ${size}, too much to count to their last digit.`);
}

/** Whether one value is above another by more than noise. */
export function exceeds(value: number, limit: number): boolean {
  return value > limit && value - limit > Math.min(2 * NOISE * Math.abs(value), 0.5);
}

/** Whether `value * factor` is a whole number, but for noise far below one unit. */
function isWholeAt(value: number, factor: number): boolean {
  const scaled = value * factor;
  const units = Math.round(scaled);
  const error = Math.abs(scaled - units);
  return error === 0 || (error <= NOISE * Math.abs(scaled) && error < 1e-3) || units / factor === value;
}

/**
 * The power of ten that makes one value whole, or `undefined` for a full-precision value.
 * Any double passes for a decimal of 17 digits, and 33.3333333333333 means a third of 100. So a decimal has at most
 * 13 significant digits, or 15 if it has no more than four places, as large sums of money do.
 */
function ownFactor(value: number): number | undefined {
  if (Number.isInteger(value)) return 1;
  for (let factor = 1; factor <= LARGEST_DECIMAL_FACTOR; factor *= 10) {
    if (Math.abs(value) * factor >= (factor <= ALWAYS_EXACT_FACTOR ? 1e15 : 1e13)) break;
    if (isWholeAt(value, factor)) return factor;
  }
  return undefined;
}

export interface Survey {
  /** The least power of ten that makes every finite value whole; `undefined` if some value is not a decimal. */
  readonly factor: number | undefined;
  /** The largest finite size; 0 if there is none. */
  readonly largest: number;
  /** Whether every finite value is a whole number as it stands, without even noise to round away. */
  readonly whole: boolean;
}

/** One pass, no copy. Infinities and NaN are skipped. */
export function survey(values: NumberList): Survey {
  const found: Surveyed = { factor: 1, largest: 0, whole: true };
  if (values instanceof Float64Array) {
    for (let start = 0; start < values.length; start += STRETCH)
      surveyStretch(values, start, Math.min(values.length, start + STRETCH), found);
  } else {
    for (let index = 0; index < values.length; index++) surveyOne(Math.abs(values[index]), found);
  }
  return found;
}

type Surveyed = { -readonly [Field in keyof Survey]: Survey[Field] };

/** A loop that is called many times, and always with one kind of array, is compiled far better than one long loop. */
const STRETCH = 4096;

function surveyStretch(values: Float64Array, start: number, end: number, found: Surveyed): void {
  let { largest } = found;
  for (let index = start; index < end; index++) {
    const size = Math.abs(values[index]);
    if (size === Infinity || (size <= largest && Math.floor(size) === size)) continue;
    surveyOne(size, found);
    largest = found.largest;
  }
}

function surveyOne(size: number, found: Surveyed): void {
  if (!(size < Infinity)) return;
  if (size > found.largest) found.largest = size;
  if (Math.floor(size) === size) return;
  found.whole = false;
  const { factor } = found;
  if (factor === undefined || (size * factor < 1e13 && isWholeAt(size, factor))) return;
  const needed = ownFactor(size);
  found.factor = needed === undefined ? undefined : Math.max(factor, needed);
}

/** The least power of ten that makes every finite value of every list whole, if they are all decimals. */
export function decimalFactor(...lists: NumberList[]): number | undefined {
  let common = 1;
  for (const list of lists) {
    const { factor } = survey(list);
    if (factor === undefined) return undefined;
    common = Math.max(common, factor);
  }
  return common;
}

/** The least size that is not 0, or Infinity. */
export function smallestSize(values: Float64Array): number {
  let smallest = Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index] !== 0) smallest = Math.min(smallest, Math.abs(values[index]));
  }
  return smallest;
}

/** The greatest power of two with `size * factor <= limit`. Multiplying by it is exact. */
export function binaryFactor(size: number, limit: number): number {
  if (size === 0) return 1;
  const factor = 2 ** Math.min(1000, Math.floor(Math.log2(limit) - Math.log2(size)));
  return size * factor > limit ? factor / 2 : factor;
}

/** `Math.round(value * factor)` for each value. Infinities stay as they are. */
export function toUnits(values: NumberList, factor: number): Float64Array {
  const units = new Float64Array(values.length);
  for (let index = 0; index < units.length; index++) units[index] = Math.round(values[index] * factor);
  return units;
}

/** A running total that keeps what each addition rounds away (Neumaier's summation). */
export class Sum {
  private rounded: number = 0;
  private lost: number = 0;

  add(term: number): void {
    const next = this.rounded + term;
    this.lost += Math.abs(this.rounded) >= Math.abs(term) ? this.rounded - next + term : term - next + this.rounded;
    this.rounded = next;
  }

  get value(): number {
    return Number.isFinite(this.rounded) ? this.rounded + this.lost : this.rounded;
  }
}

/** Σ cost × quantity. For decimals it is the double nearest the true total. A quantity of 0 costs nothing. */
export function totalCost(cost: NumberList, quantity: NumberList): number {
  const [costs, quantities]: number[][] = [[], []];
  for (let index = 0; index < quantity.length; index++) {
    if (quantity[index] === 0) continue;
    costs.push(cost[index]);
    quantities.push(quantity[index]);
  }
  const [usedCost, usedQuantity] = [new Float64Array(costs), new Float64Array(quantities)];
  const total = decimalTotal(usedCost, usedQuantity) ?? roundedTotal(usedCost, usedQuantity);
  if (!Number.isFinite(total)) throw new NumericRangeError("costs", "The total cost is too large for a double.");
  return total;
}

function decimalTotal(cost: Float64Array, quantity: Float64Array): number | undefined {
  const costs = survey(cost);
  const quantities = survey(quantity);
  if (costs.factor === undefined || quantities.factor === undefined) return undefined;
  if (Math.max(costs.largest * costs.factor, quantities.largest * quantities.factor) > 2 ** 53) return undefined;
  // Doubles carry the total while it is exact, and BigInt takes whatever would not be.
  let small = 0;
  let large = 0n;
  for (let index = 0; index < cost.length; index++) {
    const costUnits = Math.round(cost[index] * costs.factor);
    const quantityUnits = Math.round(quantity[index] * quantities.factor);
    const term = costUnits * quantityUnits;
    if (Math.abs(small) + Math.abs(term) < 2 ** 53) small += term;
    else large += BigInt(costUnits) * BigInt(quantityUnits);
  }
  // Powers of ten up to here are exact, so the quotient is the nearest double too.
  if (large === 0n && costs.factor * quantities.factor <= 1e22) return small / (costs.factor * quantities.factor);
  const places = Math.round(Math.log10(costs.factor * quantities.factor));
  return Number(`${large + BigInt(small)}e-${places}`);
}

function roundedTotal(cost: Float64Array, quantity: Float64Array): number {
  const total = new Sum();
  for (let index = 0; index < cost.length; index++) total.add(cost[index] * quantity[index]);
  return total.value;
}
