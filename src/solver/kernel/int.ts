/** A whole number of 32 bits. Compiled code holds it as an integer, and any other `number` as a double. */
export type Int = number;

/** Drops the fraction of a value that fits in an `Int`. NaN becomes 0. */
export function truncate(value: number): Int {
  return value | 0;
}
