/** Reads one grid or list of lanes, with its ends still as names. */
import { say } from "../../text/message";
import { cellCount, columnLetters, type RangeAddress } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { nameKey, splitLane } from "../cells/names";
import { means } from "../cells/vocabulary";
import { at, cellAt, sequence } from "../ranges";
import type { SetupTable } from "../setup";
import type { CellReader, NameColumn, NumberRules } from "./cell-reader";

export interface LaneTable {
  readonly table: SetupTable;
  /** The range that gives the table its shape. */
  readonly body: RangeAddress;
  /** In a grid `from` and `to` are its two edges, and positions run through each source's lanes in turn. */
  readonly grid: boolean;
  readonly byColumns: boolean;
  readonly from: NameColumn;
  readonly to: NameColumn;
  readonly cost: Float64Array;
  readonly capacity?: Float64Array;
  readonly minimum?: Float64Array;
  readonly leadTime?: Float64Array;
  readonly decision?: Float64Array;
}

const COSTS: NumberRules = { negative: true, blank: Infinity, dash: Infinity, closed: Infinity, unlimited: Infinity };
export const CEILINGS: NumberRules = { blank: Infinity, dash: Infinity, unlimited: Infinity, closed: 0 };
export const ZERO_IF_BLANK: NumberRules = { blank: 0, dash: 0 };

/** A single lane needs no numbers of its own: it may only join a source, which has the costs, to a destination. */
export function bodyOf({ kind, ranges }: SetupTable): RangeAddress | undefined {
  const single = kind === "lanes" && ranges.from && cellCount(ranges.from) === 1 ? ranges.from : undefined;
  return ranges.costs ?? ranges.capacities ?? ranges.minimums ?? single;
}

export function isGrid({ kind, ranges }: SetupTable): boolean {
  return kind === "grid" || (kind === "laneLimits" && !ranges.from && !ranges.lane);
}

export async function readLaneTable(reader: CellReader, table: SetupTable, body: RangeAddress): Promise<LaneTable> {
  const { ranges } = table;
  const grid = isGrid(table);
  const byColumns = grid && table.sourcesIn === "columns";
  const read = async (range: RangeAddress | undefined, rules: NumberRules): Promise<Float64Array | undefined> => {
    const numbers = range && (await reader.numbers(range, rules, byColumns));
    return numbers?.length === 1 ? new Float64Array(cellCount(body)).fill(numbers[0]) : numbers;
  };
  // Where no costs say which lanes there are, a grid has a lane only where it has a capacity.
  const onlyCapacities = table.kind === "grid" && !ranges.costs;
  const ends = grid ? gridEnds(reader, table, body) : listEnds(reader, table);
  const [[from, to], costs, rate, capacity, minimum, leadTime, decision] = await Promise.all([
    ends,
    read(ranges.costs, grid && table.boxes ? boxedCosts(await ends) : COSTS),
    read(ranges.rate, {}),
    read(ranges.capacities, onlyCapacities ? { ...CEILINGS, ...ZERO_IF_BLANK } : CEILINGS),
    read(ranges.minimums, { ...ZERO_IF_BLANK, closed: 0 }),
    read(ranges.leadTimes, { ...ZERO_IF_BLANK, closed: 0 }),
    read(ranges.decisions, { ...ZERO_IF_BLANK, otherwise: 0 }),
  ]);
  const cost = costs ?? new Float64Array(cellCount(body));
  if (onlyCapacities && capacity) {
    await reader.pace.each(capacity, (most, lane) => {
      if (most === 0) cost[lane] = capacity[lane] = Infinity;
    });
  }
  // Twelve digits keep 2.5 × 0.09 the decimal that the user would work out.
  await reader.pace.each(rate ?? [], (factor, lane) => {
    if (cost[lane] < Infinity) cost[lane] = Number((cost[lane] * factor).toPrecision(12));
  });
  const lanes: LaneTable = { table, body, grid, byColumns, from, to, cost, capacity, minimum, leadTime, decision };
  if (table.zeroCloses && costs) await closeZeros(reader.pace, lanes);
  if (grid) openDummies(lanes);
  if (!grid) checkEnds(reader, lanes);
  else if (!table.boxes) checkEdges(reader, lanes);
  return lanes;
}

/** In a grid of boxes, the rows and columns without a name may hold anything. */
function boxedCosts([from, to]: readonly NameColumn[]): NumberRules {
  const columns = to.ids.length;
  const isIgnored = (position: number): boolean =>
    from.ids[Math.floor(position / columns)] < 0 || to.ids[position % columns] < 0;
  return { ...COSTS, isIgnored };
}

async function gridEnds(reader: CellReader, table: SetupTable, body: RangeAddress): Promise<NameColumn[]> {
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

async function listEnds(reader: CellReader, { ranges }: SetupTable): Promise<NameColumn[]> {
  if (ranges.from && ranges.to) {
    const [from, to] = await Promise.all([reader.names(ranges.from), reader.names(ranges.to)]);
    fillDown(reader, from, to);
    return [from, to];
  }
  const range = ranges.lane as RangeAddress;
  const lanes = await reader.names(range);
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

/** Staying at a place is free even so. */
function closeZeros(pace: Pace, lanes: LaneTable): Promise<void> {
  const { cost, from, to } = lanes;
  return eachLane(pace, lanes, (position, source, destination) => {
    if (cost[position] === 0 && from.keys[source] !== to.keys[destination]) cost[position] = Infinity;
  });
}

/** A dummy place takes up the slack at no cost, so people often leave its whole row or column empty. */
function openDummies({ from, to, cost }: LaneTable): void {
  const columns = to.ids.length;
  for (const [{ ids, names }, step, across, count] of [
    [from, columns, 1, columns],
    [to, 1, columns, from.ids.length],
  ] as const) {
    const last = ids.length - 1;
    if (ids[last] < 0 || !means(names[ids[last]], "dummy")) continue;
    const lanes = sequence(0, count).map((other) => last * step + other * across);
    if (lanes.every((lane) => cost[lane] === Infinity)) for (const lane of lanes) cost[lane] = 0;
  }
}

/** A row or column of a grid may be left empty, but not one with costs and no name. */
function checkEdges(reader: CellReader, { from, to, cost }: LaneTable): void {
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

function checkEnds(reader: CellReader, { from, to, cost, table }: LaneTable): void {
  for (let position = 0; position < cost.length; position++) {
    if (from.ids[position] >= 0 && to.ids[position] >= 0) continue;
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

/** Calls back with each lane's position and the indices of its two names. Empty rows of a list are passed over. */
export function eachLane(
  pace: Pace,
  lanes: LaneTable,
  visit: (position: number, from: number, to: number) => void,
): Promise<void> {
  const [from, to] = [lanes.from.ids, lanes.to.ids];
  return pace.stretches(lanes.cost.length, (start, end) => {
    for (let position = start; position < end; position++) {
      const source = from[lanes.grid ? Math.floor(position / to.length) : position];
      const destination = to[lanes.grid ? position % to.length : position];
      if (source >= 0 && destination >= 0) visit(position, source, destination);
    }
  });
}
