/** Walks over all the ranges of a set-up, wherever in it they stand. */
import type { Setup } from "../../reading/setup";
import { formatRange, isRangeAddress, type RangeAddress } from "../../workbook/address";

/** Each once. */
export function everyRange(setup: Setup): RangeAddress[] {
  const ranges = new Map<string, RangeAddress>();
  mapRanges(setup, (range) => (ranges.set(formatRange(range), range), range));
  return [...ranges.values()];
}

/** Where `change` gives nothing, a table loses that role, and a step or a factor goes with its range. */
export function mapRanges(setup: Setup, change: (range: RangeAddress) => RangeAddress | undefined): Setup {
  function walk(value: unknown, key?: string): unknown {
    if (isRangeAddress(value)) return change(value);
    if (Array.isArray(value)) return value.map((item) => walk(item)).filter((item) => item !== undefined);
    if (typeof value !== "object" || value === null) return value;
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    const kept = given.map(([name, item]) => [name, walk(item, name)]).filter(([, item]) => item !== undefined);
    return key === "ranges" || kept.length === given.length ? Object.fromEntries(kept) : undefined;
  }
  return walk(setup) as Setup;
}
