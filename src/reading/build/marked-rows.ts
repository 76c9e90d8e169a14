/** What the sheet's own marks do to a table: rows that are filtered, hidden or struck through, and merged cells. */
import { say } from "../../text/message";
import { type Area, cellCount, intersect, type RangeAddress } from "../../workbook/address";
import type { Span } from "../../workbook/marks";
import { at, cellAt, cellsOf } from "../ranges";
import type { SetupTable } from "../setup";
import { stepOf } from "../steps";
import type { Build } from "./build";
import type { KeptRows } from "./kept-rows";

/** A row is struck through when its cell in any of the `telling` ranges is. Rows that `isEmpty` are not counted. */
export async function applyMarks(
  build: Build,
  table: SetupTable,
  kept: KeptRows,
  telling: readonly (RangeAddress | undefined)[],
  isEmpty: (row: number) => boolean,
): Promise<void> {
  const { line } = kept;
  const { filteredRows, struck } = await build.reader.marks(line.sheet);
  const lines = telling.filter(
    (range): range is RangeAddress => range?.sheet === line.sheet && cellCount(range) === kept.count,
  );
  const marked = {
    filtered: line.columns === 1 ? positionsIn([line], areasOf(filteredRows, line)) : new Set<number>(),
    struck: positionsIn(lines, struck),
  };
  for (const kind of ["filtered", "struck"] as const) {
    const step = stepOf(table, kind);
    const rows = [...marked[kind]].filter((row) => kept.has(row) && !isEmpty(row));
    if (rows.length === 0) continue;
    if (!step.off) kept.leaveOut((row) => marked[kind].has(row), kind === "struck" ? "closed" : "unwanted");
    const messages = {
      filtered: step.off
        ? say`Rows of ${at(line)} that a filter hides are counted all the same: ${rows.length} in all.`
        : say`Rows of ${at(line)} that a filter hides are left out: ${rows.length} in all.`,
      struck: step.off
        ? say`Rows of ${at(line)} that are struck through are counted all the same: ${rows.length} in all.`
        : say`Rows of ${at(line)} that are struck through are left out: ${rows.length} in all.`,
    };
    build.report(
      table,
      step,
      messages[kind],
      cellAt(line, rows[0]),
      step.off || kind === "filtered" ? "warning" : undefined,
    );
  }
}

/** Closes the lanes of a grid whose costs are struck through. */
export async function closeStruck(
  build: Build,
  table: SetupTable,
  range: RangeAddress,
  costs: Float64Array,
  byColumns: boolean,
): Promise<void> {
  const { struck } = await build.reader.marks(range.sheet);
  const lanes = [...positionsIn([range], struck, byColumns)].filter((lane) => costs[lane] < Infinity);
  if (lanes.length === 0) return;
  const step = stepOf(table, "struck");
  if (!step.off) for (const lane of lanes) costs[lane] = Infinity;
  const message = step.off
    ? say`Costs in ${at(range)} that are struck through are counted all the same: ${lanes.length} in all.`
    : say`Costs in ${at(range)} that are struck through close their lanes: ${lanes.length} in all.`;
  build.report(table, step, message, cellAt(range, lanes[0], byColumns), step.off ? "warning" : undefined);
}

/** What is hidden by hand is counted, but the user may have forgotten that it is there. */
export async function warnOfHidden(
  { reader, findings }: Build,
  names: RangeAddress | undefined,
  kept?: KeptRows,
): Promise<void> {
  if (!names || cellCount(names) === 1) return;
  const { hiddenRows, hiddenColumns } = await reader.marks(names.sheet);
  const areas =
    names.columns === 1
      ? areasOf(hiddenRows, names)
      : hiddenColumns.map(({ first, count }) => ({ ...names, column: first, columns: count }));
  const hidden = [...positionsIn([names], areas)].filter((row) => kept?.has(row) ?? true);
  // A table that is hidden whole has been put out of sight, not out of use.
  if (hidden.length === 0 || hidden.length === cellCount(names)) return;
  const cell = cellAt(names, hidden[0]);
  findings.warn(
    say`What is hidden by hand is counted, as in ${at(cell)}: ${hidden.length} in all. To leave it out, filter it or delete it.`,
    cell,
  );
}

/** A merged cell's value stands in its first cell, and holds for all the others. */
export async function spreadMerged(
  { reader }: Build,
  range: RangeAddress,
  values: Float64Array | Int32Array,
  byColumns = false,
): Promise<void> {
  for (const area of (await reader.marks(range.sheet)).merged) {
    const part = intersect(range, { ...area, sheet: range.sheet });
    if (part?.row !== area.row || part.column !== area.column) continue;
    const [first, ...others] = positionsIn([range], [area], byColumns);
    for (const position of others) values[position] = values[first];
  }
}

const areasOf = (rows: readonly Span[], line: RangeAddress): Area[] =>
  rows.map(({ first, count }) => ({ ...line, row: first, rows: count }));

function positionsIn(ranges: readonly RangeAddress[], areas: readonly Area[], byColumns = false): Set<number> {
  const positions = new Set<number>();
  for (const range of ranges) {
    for (const area of areas) {
      const part = intersect(range, { ...area, sheet: range.sheet });
      for (const { row, column } of part ? cellsOf(part) : []) {
        const [down, across] = [row - range.row, column - range.column];
        positions.add(byColumns ? across * range.rows + down : down * range.columns + across);
      }
    }
  }
  return positions;
}
