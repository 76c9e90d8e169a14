/** Digits beyond the twelfth are the solver's rounding, and would show 30 as 29.999999999999996. */
export function clean(value: number): number {
  if (Math.abs(value) < 1e-11) return 0;
  return Number.isInteger(value) || !Number.isFinite(value)
    ? value
    : Number(value.toPrecision(Math.abs(value) < 1e7 ? 12 : 15));
}
