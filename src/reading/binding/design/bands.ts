/**
 * The ends of bands that their headings do not give away, known by how each lane's rows follow on from one another.
 *
 *     From    To     Rate   Low   High
 *     Leeds   York      6     0     99
 *     Leeds   York      5   100    499
 */
import { columnsFor } from "../../meaning/meaning";
import { sameRange, sequence } from "../../ranges";
import type { SetupTable } from "../../setup";
import type { Column, Table } from "../../tables/table";
import { beside, withoutRanges } from "../exports/bound";
import type { DesignDraft } from "./draft";

export function takeForBands(draft: DesignDraft, lanes: SetupTable, table: Table): void {
  const { costs, decisions, minimums, capacities, carriers, products, bandStarts, bandEnds } = lanes.ranges;
  if (!costs || (bandStarts && bandEnds) || (minimums && bandStarts) || (capacities && bandEnds)) return;
  if (!hasRepeatedLanes(table)) return;
  const keys = [...(table.ends ?? []), ...[carriers, products].flatMap((range) => draft.columnAt(range) ?? [])];
  const [least, most] = [minimums ?? bandStarts, capacities ?? bandEnds].map((range) => draft.columnAt(range));
  // "Min qty" and "Max qty" need only not overlap. Columns that say nothing must meet end to end.
  const areHeaded = least && (minimums ?? capacities) && gapsOf(keys, least, most).every((gap) => gap >= 0);
  const free = columnsFor(table, "unknown", "quantity").filter(
    ({ range }) => !draft.isUsed(range) || sameRange(range, decisions),
  );
  const pairs = (least ? [least] : free).flatMap((start) => (most ? [most] : free).map((end) => [start, end]));
  const meet = ([start, end]: Column[]): boolean =>
    start !== end && gapsOf(keys, start, end).every((gap) => gap >= 0 && gap <= 1);
  const [start, end] = areHeaded ? [least, most] : (pairs.find(meet) ?? []);
  if (!start) return;
  const wasPlan = [start, end].some((column) => sameRange(column?.range, decisions));
  const { ranges } = withoutRanges(lanes, "minimums", "capacities", ...(wasPlan ? (["decisions"] as const) : []));
  const line = { line: costs };
  draft.replace(lanes, {
    ...lanes,
    ranges: { ...ranges, bandStarts: beside(line, start), ...(end && { bandEnds: beside(line, end) }) },
  });
}

/** How far each of a lane's rows starts above the end of the one before. `NaN` unless enough lanes have several rows. */
function gapsOf(keys: readonly Column[], starts: Column, ends: Column | undefined): number[] {
  const startAt = (row: number): number => starts.numbers[row] || 0;
  const last = new Map<string, number>();
  const gaps = sequence(0, starts.numbers.length)
    .sort((a, b) => startAt(a) - startAt(b))
    .flatMap((row) => {
      const key = keys.map((column) => column.keyAt(row)).join("\n");
      const before = last.get(key);
      last.set(key, row);
      return before === undefined ? [] : starts.numbers[row] - (ends ? ends.numbers[before] : startAt(before) + 1);
    });
  return gaps.length * 2 < last.size ? [NaN] : gaps;
}

export function hasRepeatedLanes({ ends, size }: Table): boolean {
  const lanes = Array.from({ length: size }, (_, record) => ends?.map((end) => end.keyAt(record)).join("\n"));
  return new Set(lanes).size < size;
}
