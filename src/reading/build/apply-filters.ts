import type { filterRows } from "./row-filters";

const FILTERS: readonly string[] = ["filter", "status", "validity"];

/** Leaves out the rows that a table's steps say are not in use. Most tables have no such step, and never load that code. */
export async function applyFilters(...given: Parameters<typeof filterRows>): Promise<void> {
  const [, { steps = [] }] = given;
  if (steps.some(({ kind }) => FILTERS.includes(kind))) await (await import("./row-filters")).filterRows(...given);
}
