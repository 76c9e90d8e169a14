import { say } from "../../text/message";
import { nameKey } from "../cells/names";
import { at, cellAt } from "../ranges";
import { isBreakRow } from "../regions/totals";
import type { SetupTable } from "../setup";
import { stepOf } from "../steps";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import type { KeptRows } from "./kept-rows";

/** Leaves out a list's totals and repeated headings. A name that `isPlace` is neither, whatever it says. */
export function leaveOutTotals(
  build: Build,
  table: SetupTable,
  kept: KeptRows,
  columns: readonly NameColumn[],
  isPlace: (key: string) => boolean = () => false,
): void {
  const step = stepOf(table, "totals");
  if (step.off || kept.count === 1) return;
  const headings = columns.map(({ range }) => (range ? build.reader.headingOf(range) : ""));
  const [first, second] = columns as [NameColumn, NameColumn?];
  const isBreak = (ids: readonly number[]): boolean =>
    !isPlace(first.keys[ids[0]] ?? "") &&
    isBreakRow(
      columns.map(({ names }, at) => names[ids[at]] ?? ""),
      headings,
    );
  const repeated = first.keys.indexOf(nameKey(headings[0]));
  // Words are slow to weigh. A code with digits is no total, and hardly ever is a row that names two places.
  const alone = second ? [] : first.names.map((name, id) => !/^\S*\d\S*$/.test(name) && isBreak([id]));
  const out = kept.leaveOut((row) => {
    const id = first.ids[row];
    if (!second) return id >= 0 && alone[id];
    const other = second.ids[row];
    return (id < 0 || other < 0 || id === repeated || first.keys[id] === second.keys[other]) && isBreak([id, other]);
  }, "noData");
  if (out.count === 0) return;
  const message = say`Totals and repeated headings in ${at(kept.line)} are left out: ${out.count} in all.`;
  build.report(table, step, message, cellAt(kept.line, out.first));
}

/** A row with a first name and nothing else, such as "Northern routes", heads the lanes after it. */
export function leaveOutSubheadings(kept: KeptRows, [from, to]: readonly NameColumn[], costs: Float64Array): void {
  kept.leaveOut(
    (row) => to.ids[row] < 0 && from.ids[row] >= 0 && costs[row] === Infinity && from.ids[row + 1] >= 0,
    "noData",
  );
}
