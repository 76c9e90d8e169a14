/** Tells which detected reading is the problem that a saved set-up stands for. */
import type { Candidate } from "../../reading/candidate";
import { rangesOf, type Setup } from "../../reading/setup";
import { formatRange, intersect, type RangeAddress } from "../../workbook/address";
import { mainRange } from "./outline";

/** The reading that continues a saved one: the same, or the same grown, or the only one over its costs. */
export function sameProblem(candidates: readonly Candidate[], saved: Setup): Candidate | undefined {
  const overlapping = candidates.filter(({ setup }) => shareAnchors(setup, saved));
  const savedRanges = describeRanges(saved);
  return (
    overlapping.find(({ setup }) => outline(setup) === outline(saved) && describeRanges(setup) === savedRanges) ??
    overlapping.find(({ setup }) => outline(setup) === outline(saved) && keepsEveryRange(setup, saved)) ??
    (overlapping.length === 1 &&
    keepsEveryRange(overlapping[0].setup, saved) &&
    keepsEveryTable(overlapping[0].setup, saved)
      ? overlapping[0]
      : undefined)
  );
}

/** The ranges that tell one problem from another: its costs, or the cell that totals them, or else what its first table is about. */
export function anchors({ tables }: Setup): RangeAddress[] {
  const totalled = tables.flatMap(({ ranges }) => ranges.costs ?? ranges.total ?? []);
  return totalled.length > 0 ? totalled : tables.slice(0, 1).flatMap((table) => mainRange(table) ?? []);
}

export function shareAnchors(one: Setup, other: Setup): boolean {
  return anchors(one).some((range) => anchors(other).some((anchor) => intersect(range, anchor)));
}

function describeRanges(setup: Setup): string {
  return rangesOf(setup)
    .map((range) => formatRange(range))
    .sort()
    .join();
}

/** What the tables are, without where they are. */
function outline({ tables }: Setup): string {
  return JSON.stringify(
    tables.map(({ kind, ranges, sign, sourcesIn }) => [kind, Object.keys(ranges).sort(), sign, sourcesIn]),
  );
}

function keepsEveryRange(now: Setup, saved: Setup): boolean {
  const ranges = rangesOf(now);
  return rangesOf(saved).every((range) => ranges.some((other) => intersect(range, other)));
}

function keepsEveryTable(now: Setup, saved: Setup): boolean {
  return saved.tables.every((table) =>
    now.tables.some(({ kind, sourcesIn }) => kind === table.kind && sourcesIn === table.sourcesIn),
  );
}
