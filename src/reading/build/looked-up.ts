/** Numbers that a list of lanes takes from another list: fuel by carrier, a truck's size by its type, terms by lane. */
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { at, cellAt, sameShape } from "../ranges";
import type { StepOf } from "../steps";
import type { Build } from "./build";
import type { Wanted } from "./measured";

export interface LookedUp {
  readonly values: Float64Array;
  /** For each lane, the row of the other list, or -1. */
  readonly rows: Int32Array;
}

/** `listed` are the other list's numbers. A lane that it lacks counts as an empty cell would. */
export async function lookUp(
  build: Build,
  { table, role, rules, isKept }: Wanted,
  step: StepOf<"lookup">,
  listed: Float64Array,
): Promise<LookedUp> {
  const { findings } = build;
  const { column, names, by, secondNames, secondBy } = step;
  const misfit = [names, secondNames].find((range) => range && !sameShape(range, column));
  if (misfit)
    findings.error(say`${at(misfit)} does not line up with ${at(column)}. Choose a range of the same size.`, misfit);
  const [listedKey, ownKey] = await Promise.all([keysOf(build, names, secondNames), keysOf(build, by, secondBy)]);

  const rowOf = new Map<string, number>();
  listed.forEach((number, row) => {
    const key = listedKey(row);
    if (key === "" || step.off) return;
    const first = rowOf.get(key) ?? row;
    rowOf.set(key, first);
    if (Object.is(listed[first], number)) return;
    const [cell, other] = [row, first].map((one) => cellAt(column, one));
    findings.error(say`${at(cell)} and ${at(other)} are for the same lanes, and differ. Keep one of them.`, cell);
  });

  const rows = new Int32Array(cellCount(by));
  const values = new Float64Array(rows.length);
  const counts = { lanes: 0, found: 0 };
  let unsized: number | undefined;
  await build.pace.each(rows, (_, lane) => {
    const key = ownKey(lane);
    rows[lane] = rowOf.get(key) ?? -1;
    values[lane] = listed[rows[lane]] ?? rules.blank ?? 0;
    if (isKept?.(lane) === false || (key === "" && secondBy)) return;
    counts.lanes++;
    if (rows[lane] >= 0) counts.found++;
    else unsized ??= lane;
  });
  // Without its size, a rate for a truck would be taken for each unit.
  if (role === "loadSizes" && unsized !== undefined) {
    const cell = cellAt(by, unsized);
    findings.error(say`${at(column)} gives no truck size for the lane in ${at(cell)}. Add a row for it there.`, cell);
  }
  const message = say`${counts.found} of ${counts.lanes} lanes take a number from ${at(column)}, matched by ${at(by)}.`;
  // A list by lane may well leave lanes out, but one by carrier is meant to have them all.
  const isShort = counts.found < counts.lanes && !secondBy;
  if (!step.off) build.report(table, step, message, column, isShort ? "warning" : undefined);
  return { values, rows };
}

async function keysOf({ reader }: Build, ...ranges: (RangeAddress | undefined)[]): Promise<(row: number) => string> {
  const columns = await Promise.all(ranges.flatMap((range) => (range ? reader.names(range) : [])));
  return (row) => (columns[0].ids[row] >= 0 ? columns.map(({ keys, ids }) => keys[ids[row]]).join("\n") : "");
}
