/** The names at the two ends of a table's lanes. */
import { say } from "../../text/message";
import { columnLetters, type RangeAddress } from "../../workbook/address";
import { nameKey, splitLane } from "../cells/names";
import { at, cellAt, sequence } from "../ranges";
import type { SetupTable } from "../setup";
import type { Build } from "./build";
import type { CellReader, NameColumn } from "./cell-reader";
import type { KeptRows } from "./kept-rows";
import type { LaneTable } from "./lane-table";
import { spreadMerged } from "./marked-rows";
import { leaveOutTotals } from "./total-rows";

export async function gridEnds(reader: CellReader, table: SetupTable, body: RangeAddress): Promise<NameColumn[]> {
  const { rowNames, columnNames } = table.ranges;
  const [rows, columns] = await Promise.all([
    rowNames ? edge(reader, rowNames) : unnamed(sequence(body.row + 1, body.rows).map(String)),
    columnNames ? edge(reader, columnNames) : unnamed(sequence(body.column, body.columns).map(columnLetters)),
  ]);
  return table.sourcesIn === "columns" ? [columns, rows] : [rows, columns];
}

/** Places without names go by their row numbers and column letters. */
function unnamed(names: string[]): NameColumn {
  const positions = sequence(0, names.length);
  return { names, keys: names.map(nameKey), firstAt: positions, ids: Int32Array.from(positions) };
}

async function edge(reader: CellReader, range: RangeAddress): Promise<NameColumn> {
  const column = await reader.names(range);
  const seen = new Map<string, number>();
  await reader.pace.each(column.ids, (id, position) => {
    if (id < 0) return;
    const key = column.keys[id];
    const earlier = seen.get(key);
    if (earlier === undefined) seen.set(key, position);
    else reportDuplicate(reader, column.names[id], cellAt(range, position), cellAt(range, earlier));
  });
  return column;
}

export function reportDuplicate(reader: CellReader, name: string, cell: RangeAddress, earlier: RangeAddress): void {
  reader.findings.error(
    say`${at(cell)} repeats the name “${name}” from ${at(earlier)}. Give each place a name of its own, or merge the two.`,
    cell,
  );
}

/** Totals and repeated headings are left out of `kept`, and have no names. */
export async function listEnds(build: Build, table: SetupTable, kept: KeptRows): Promise<NameColumn[]> {
  const [{ reader }, { ranges }] = [build, table];
  if (ranges.from && ranges.to) {
    const written = await Promise.all([reader.names(ranges.from), reader.names(ranges.to)]);
    await spreadMerged(build, ranges.to, written[1].ids);
    leaveOutTotals(build, table, kept, written);
    const [from, to] = written.map((column) => kept.only(column));
    fillDown(reader, from, to);
    return [from, to];
  }
  const range = ranges.lane as RangeAddress;
  const written = await reader.names(range);
  leaveOutTotals(build, table, kept, [written], (key) => splitLane(key) !== undefined);
  const lanes = kept.only(written);
  const ends = await reader.pace.map(lanes.names, (text, id) => {
    const pair = splitLane(text);
    const cell = cellAt(range, lanes.firstAt[id]);
    if (!pair) {
      reader.findings.error(
        say`${at(cell)} holds “${text}”, which does not name two places. Write it as “A - B”.`,
        cell,
      );
    }
    return pair ?? [text, text];
  });
  const side = async (end: number): Promise<NameColumn> => {
    const names = ends.map((pair) => pair[end]);
    return { ...lanes, names, keys: await reader.pace.map(names, nameKey) };
  };
  return [await side(0), await side(1)];
}

/** A source written once for several rows, as merged cells and pivot tables have it, holds for them all. */
function fillDown(reader: CellReader, { ids, range }: NameColumn, to: NameColumn): void {
  let first: number | undefined;
  for (let position = 1; position < ids.length; position++) {
    if (ids[position] >= 0 || to.ids[position] < 0 || ids[position - 1] < 0) continue;
    ids[position] = ids[position - 1];
    first ??= position;
  }
  if (first === undefined || !range) return;
  const cell = cellAt(range, first);
  reader.findings.warn(say`Where the source is left empty, as in ${at(cell)}, the one before it is used.`, cell);
}

/** A row or column of a grid may be left empty, but not one with costs and no name. */
export function checkEdges(reader: CellReader, { from, to, cost }: LaneTable): void {
  const columns = to.ids.length;
  for (const [{ ids, range }, step, across, count] of [
    [from, columns, 1, columns],
    [to, 1, columns, from.ids.length],
  ] as const) {
    for (let position = ids.indexOf(-1); range && position >= 0; position = ids.indexOf(-1, position + 1)) {
      if (sequence(0, count).every((other) => cost[position * step + other * across] === Infinity)) continue;
      const cell = cellAt(range, position);
      reader.findings.error(say`${at(cell)} is empty, but a name is needed there. Enter one.`, cell);
    }
  }
}

export function checkEnds(reader: CellReader, { from, to, cost, table, kept }: LaneTable): void {
  for (let position = 0; position < cost.length; position++) {
    if ((from.ids[position] >= 0 && to.ids[position] >= 0) || kept?.has(position) === false) continue;
    const [hasFrom, hasTo] = [from.ids[position] >= 0, to.ids[position] >= 0];
    const range = hasFrom ? to.range : from.range;
    if (!range || (!hasFrom && !hasTo && (cost[position] === Infinity || !table.ranges.costs))) continue;
    const cell = cellAt(range, position);
    reader.findings.error(
      say`${at(cell)} is empty, so its lane has only one end or none. Enter the place's name.`,
      cell,
    );
  }
}
