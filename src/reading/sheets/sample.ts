/**
 * Takes a snapshot of a sheet. A huge sheet is sampled: tables begin and end at the edges of its islands of cells,
 * and wherever a probing row or column changes between text, numbers and nothing. Those parts are kept.
 */
import { cellCount, intersect, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { oneAhead, Pace } from "../../workbook/pace";
import type { SheetInfo, Workbook } from "../../workbook/workbook";
import { numberIn } from "../cells/numbers";
import { sequence } from "../ranges";
import { isOutput } from "./outputs";
import { Snapshot } from "./snapshot";

const WHOLE_CELLS = 40_000;
const SAMPLE_CELLS = 6000;
/** Each kept line is searched for tables, in steps that cannot be cut short. */
const LONGEST_HEAD = 800;
const EDGE = 40;
const MARGIN = 6;
const LONGEST_PROBE = 60_000;
const MOST_CHANGES = 16;
const MOST_SPLITS = 6;

/** Picks an area's rows or its columns, so that one routine serves both. */
type Dimension = readonly [start: "row" | "column", size: "rows" | "columns"];
const ROWS: Dimension = ["row", "rows"];
const COLUMNS: Dimension = ["column", "columns"];
const across = (dimension: Dimension): Dimension => (dimension === ROWS ? COLUMNS : ROWS);

/** `known` ranges that fill a huge sheet already say where its tables are, which spares the search. */
export async function takeSnapshot(
  workbook: Workbook,
  { name, used }: SheetInfo,
  known: readonly RangeAddress[] = [],
): Promise<Snapshot> {
  if (!used) return new Snapshot(name, [], [], [], [], true);
  if (cellCount(used) <= WHOLE_CELLS) {
    const [values, formulas] = await Promise.all([workbook.readValues(used), workbook.readFormulas(used)]);
    return new Snapshot(
      name,
      sequence(used.row, used.rows),
      sequence(used.column, used.columns),
      values,
      formulas,
      true,
    );
  }
  const tables = known.some((range) => cellCount(range) > WHOLE_CELLS) ? known : undefined;
  if (!tables) {
    // A result sheet can be as large as the problem, and its title says all that need be known of it.
    const title = await workbook.readValues({ sheet: name, row: 0, column: 0, rows: 1, columns: 1 });
    const corner = new Snapshot(name, [0], [0], title, [[null]], false);
    if (isOutput(corner)) return corner;
  }
  const islands = tables ? [used] : await islandsOf(workbook, used, MOST_SPLITS);
  const [rowAt, columnAt] = await Promise.all([
    keptLines(workbook, islands, ROWS, tables),
    keptLines(workbook, islands, COLUMNS, tables),
  ]);
  const values = rowAt.map(() => new Array<CellValue>(columnAt.length).fill(null));
  const formulas = rowAt.map(() => new Array<string | null>(columnAt.length).fill(null));
  const windows = spansOf(rowAt)
    .flatMap(([row, rows]) =>
      spansOf(columnAt).map(([column, columns]) => ({ sheet: name, row, column, rows, columns })),
    )
    .flatMap((window) => islands.flatMap((island) => intersect(window, island) ?? []));
  await Promise.all(
    windows.map(async (window) => {
      const [top, left] = [rowAt.indexOf(window.row), columnAt.indexOf(window.column)];
      const paste = <T>(target: T[][], rows: T[][]): void =>
        rows.forEach((row, down) => row.forEach((cell, offset) => (target[top + down][left + offset] = cell)));
      const [windowValues, windowFormulas] = await Promise.all([
        workbook.readValues(window),
        workbook.readFormulas(window),
      ]);
      paste(values, windowValues);
      paste(formulas, windowFormulas);
    }),
  );
  const total = (ranges: RangeAddress[]): number => ranges.reduce((sum, range) => sum + cellCount(range), 0);
  return new Snapshot(name, rowAt, columnAt, values, formulas, total(windows) === total(islands));
}

/** Halves a range for as long as that sheds empty space, as it does around a stray cell. */
async function islandsOf(workbook: Workbook, range: RangeAddress, splits: number): Promise<RangeAddress[]> {
  if (cellCount(range) <= SAMPLE_CELLS || splits === 0) return [range];
  for (const [start, size] of [ROWS, COLUMNS]) {
    if (range[size] <= EDGE) continue;
    const half = range[size] >> 1;
    const halves = [
      { ...range, [size]: half },
      { ...range, [start]: range[start] + half, [size]: range[size] - half },
    ];
    const parts = (await Promise.all(halves.map((part) => workbook.usedRangeWithin(part)))).flatMap(
      (part) => part ?? [],
    );
    if (parts.reduce((sum, part) => sum + cellCount(part), 0) > 0.7 * cellCount(range)) continue;
    return (await Promise.all(parts.map((part) => islandsOf(workbook, part, splits - 1)))).flat();
  }
  return [range];
}

async function keptLines(
  workbook: Workbook,
  islands: RangeAddress[],
  dimension: Dimension,
  tables?: readonly RangeAddress[],
): Promise<number[]> {
  const [start, size] = dimension;
  const limit = dimension === ROWS ? MAX_ROWS : MAX_COLUMNS;
  const edges = tables?.flatMap((table) => [table[start], table[start] + table[size]]);
  const kept = new Set<number>();
  for (const island of islands) {
    const head = Math.min(LONGEST_HEAD, Math.max(EDGE, Math.floor(SAMPLE_CELLS / island[across(dimension)[1]])));
    const small = cellCount(island) <= SAMPLE_CELLS || island[size] <= head + 2 * MARGIN;
    const changes = small ? [] : (edges ?? (await changesIn(workbook, island, dimension)));
    for (const line of sequence(island[start], Math.min(head, island[size]))) kept.add(line);
    for (const change of [...changes, island[start] + island[size]]) {
      for (const line of sequence(change - 2 * MARGIN, 3 * MARGIN))
        if (line >= island[start] && line < limit) kept.add(line);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

/** The rows (or columns) at which a table may begin or end inside an island. */
async function changesIn(workbook: Workbook, island: RangeAddress, dimension: Dimension): Promise<number[]> {
  const [start, size] = dimension;
  const [side, width] = across(dimension);
  const strip = (offset: number): RangeAddress => ({ ...island, [side]: island[side] + offset, [width]: 1 });
  const narrow = island[width] <= EDGE;
  const strips = narrow ? sequence(0, island[width]).map(strip) : [];
  const extents = await Promise.all(strips.map((range) => workbook.usedRangeWithin(range)));
  const ends = extents.flatMap((extent) => (extent ? [extent[start], extent[start] + extent[size]] : []));
  if (island[size] > LONGEST_PROBE) return ends;
  const offsets = new Set(
    [0, 1, 2, 4, island[width] >> 1, island[width] - 1].filter((offset) => offset < island[width]),
  );
  const pace = new Pace();
  const probes = oneAhead(offsets, (offset) => workbook.readValues(strip(offset)));
  for await (const probe of probes) ends.push(...(await changesAlong(probe, island[start], pace)));
  return ends;
}

/**
 * Where one row or column, which begins at `first`, changes between text, numbers and nothing.
 * One that keeps changing runs through scattered blanks, and tells nothing.
 */
async function changesAlong(probe: readonly CellValue[][], first: number, pace: Pace): Promise<number[]> {
  await pace.giveWay();
  const cells = probe.length === 1 ? probe[0] : probe.map((line) => line[0]);
  const changes: number[] = [];
  let last = "";
  await pace.each(cells, (value, offset) => {
    const kind = Number.isNaN(numberIn(value)) ? typeof value : "number";
    if (offset > 0 && kind !== last) changes.push(first + offset);
    last = kind;
  });
  return changes.length <= MOST_CHANGES ? changes : [];
}

function spansOf(ascending: readonly number[]): [start: number, size: number][] {
  const spans: [number, number][] = [];
  for (const line of ascending) {
    const last = spans.at(-1);
    if (last && last[0] + last[1] === line) last[1]++;
    else spans.push([line, 1]);
  }
  return spans;
}
