/** Multiplies a value out into a constant and a coefficient for each changing cell. */
import type { RangeAddress } from "../../workbook/address";
import { tidy, type Value } from "./value";

export { tidy };

export interface Term {
  readonly coefficient: number;
  /** The cells that were multiplied into the coefficient. */
  readonly cells: readonly RangeAddress[];
}

export interface Linear {
  readonly constant: number;
  /** By changing cell. A cost of 0 keeps its term. */
  readonly terms: ReadonlyMap<number, Term>;
}

/** By value, a variable that stands for all of it but its constant. Its own parts are then not followed. */
export type StandIns = ReadonlyMap<Value, number>;

interface Weight {
  coefficient: number;
  /** The largest of the numbers that were added to make it. */
  size: number;
  cells: readonly RangeAddress[];
}

const MOST_CELLS = 6;
const NO_CELLS: readonly RangeAddress[] = [];

const joined = (a: readonly RangeAddress[], b: readonly RangeAddress[]): readonly RangeAddress[] =>
  b.length === 0 || a.length >= MOST_CELLS ? a : a.length === 0 ? b : [...a, ...b];

function cellsIn(factor: Value, depth = 0): readonly RangeAddress[] {
  if (factor.cell) return [factor.cell];
  if (depth === MOST_CELLS) return NO_CELLS;
  const parts = factor.parts.slice(0, factor.operation === "choice" || factor.operation === "other" ? 1 : MOST_CELLS);
  return parts.reduce((cells, part) => joined(cells, cellsIn(part, depth + 1)), NO_CELLS);
}

function add<Key>(weights: Map<Key, Weight>, key: Key, coefficient: number, cells: readonly RangeAddress[]): boolean {
  const known = weights.get(key);
  if (!known) return Boolean(weights.set(key, { coefficient, size: Math.abs(coefficient), cells }));
  known.size = Math.max(known.size, Math.abs(coefficient));
  known.coefficient += coefficient;
  if (Math.abs(known.coefficient) <= 1e-14 * known.size) known.coefficient = 0;
  known.cells = joined(known.cells, cells);
  return false;
}

/**
 * The sum of some values, each with a weight. A value is opened only after all that were made from it, so it is opened
 * once, and not at all if it cancels out: this week's stock less last week's costs a few steps.
 */
export function expand(values: readonly (readonly [Value, weight: number])[], standIns?: StandIns): Linear {
  const terms = new Map<number, Weight>();
  const weights = new Map<Value, Weight>();
  const waiting = new NewestFirst();
  function reach(value: Value, coefficient: number, cells: readonly RangeAddress[]): void {
    if (!value.varies) return;
    const variable = value.variable >= 0 ? value.variable : standIns?.get(value);
    if (variable !== undefined) add(terms, variable, coefficient, cells);
    else if (add(weights, value, coefficient, cells)) waiting.push(value);
  }
  for (const [value, weight] of values) reach(value, weight, NO_CELLS);
  for (let value = waiting.pop(); value; value = waiting.pop()) {
    const { coefficient, size, cells } = weights.get(value) as Weight;
    if (coefficient === 0 && size > 0) continue;
    const [first, second] = value.parts;
    if (value.operation === "sum") for (const part of value.parts) reach(part, coefficient, cells);
    else if (value.operation === "quotient")
      reach(first, coefficient / second.constant, joined(cells, cellsIn(second)));
    else if (value.operation !== "product") reach(first, coefficient, cells);
    else if (first.varies) reach(first, coefficient * second.constant, joined(cells, cellsIn(second)));
    else reach(second, coefficient * first.constant, joined(cells, cellsIn(first)));
  }
  const constant = values.reduce((total, [value, weight]) => total + weight * value.constant, 0);
  return { constant, terms };
}

/** The terms that are not 0, in the order of their changing cells. */
export function nonZeroTerms({ terms }: Linear): [variable: number, coefficient: number][] {
  const all = Array.from(terms, ([variable, { coefficient }]): [number, number] => [variable, tidy(coefficient)]);
  return all.filter(([, coefficient]) => coefficient !== 0).sort(([a], [b]) => a - b);
}

/** A binary heap. */
class NewestFirst {
  private readonly heap: Value[] = [];

  push(value: Value): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].id < value.id; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = value;
  }

  pop(): Value | undefined {
    const { heap } = this;
    const [top, last] = [heap.at(0), heap.pop()];
    if (!last || heap.length === 0) return top;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].id > heap[child].id) child++;
      if (heap[child].id < last.id) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
  }
}
