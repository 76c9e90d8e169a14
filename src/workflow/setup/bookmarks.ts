/**
 * Keeps a set-up's ranges on their columns. A defined name follows inserted rows, but not rows added at the end, nor
 * an export pasted with its columns in another order; so each range also remembers its headings and where it stopped.
 */
import { nameKey } from "../../reading/cells/names";
import { sameRange } from "../../reading/ranges";
import type { Setup } from "../../reading/setup";
import type { Column, Table, Tables } from "../../reading/tables/table";
import { around, cellCount, cellOf, intersect, type RangeAddress } from "../../workbook/address";
import { EDGES, type Bookmark, type Edge } from "../storage/saved-setup";
import { everyRange, mapRanges } from "./every-range";
import { columnsWithMargins, headingText, tableAt } from "./table-at";

export function bookmarksOf(setup: Setup, tables: Tables): Bookmark[] {
  return everyRange(setup).flatMap((range) => {
    const table = tableAt(tables, range);
    const all = table ? columnsWithMargins(table) : [];
    const filled = all.filter((column) => intersect(column.range, range));
    const onHeadings = filled.length === 0 || undefined;
    const columns = onHeadings ? all.filter(({ headingCell }) => headingCell && intersect(headingCell, range)) : filled;
    if (columns.length === 0) return [];
    const [ours, whole] = [edgesOf(range), edgesOf(spanOf(columns, onHeadings))];
    // One cell of a longer column stands for all its rows, even if it is the last.
    const isOneOfMany = (edge: Edge): boolean =>
      cellCount(range) === 1 && ours[OPPOSITE[edge]] !== whole[OPPOSITE[edge]];
    const fixed = EDGES.filter((edge) => ours[edge] !== whole[edge] || isOneOfMany(edge));
    return [{ range, headings: columns.map(headingText), fixed, onHeadings }];
  });
}

export interface Followed {
  readonly setup: Setup;
  /** The ranges whose columns are gone. `setup` lacks them. */
  readonly lost: readonly Bookmark[];
  /** The ranges that stayed in their place under a new heading. */
  readonly renamed: readonly (Bookmark & { readonly now: string })[];
}

/** The set-up with each range where its column now stands, and as long as its table now is. */
export function follow(setup: Setup, bookmarks: readonly Bookmark[], tables: Tables): Followed {
  const searches = bookmarks.flatMap((bookmark) => {
    const table = tableAt(tables, bookmark.range, REACH);
    return table ? [{ bookmark, table, columns: columnsHeaded(table, bookmark) }] : [];
  });
  const isReordered = (table: Table): boolean =>
    searches.some(
      ({ bookmark: { range, onHeadings }, columns, table: other }) =>
        other === table && table.shape === "list" && columns && !intersect(spanOf(columns, onHeadings), range),
    );

  const lost: Bookmark[] = [];
  const renamed: Followed["renamed"][number][] = [];
  const moves = searches.map(({ bookmark, table, columns }) => {
    // "Jan qty" may become "Feb qty". Its place says which column that is only while the others keep theirs.
    const found = columns ?? (isReordered(table) ? undefined : columnsInPlace(table, bookmark));
    const isTorn = found && !areNeighbours(found, table);
    if (!found || isTorn) lost.push(bookmark);
    else if (!columns && found.length === 1 && bookmark.headings[0])
      renamed.push({ ...bookmark, now: headingText(found[0]) });
    return { from: bookmark.range, to: found && !isTorn ? moved(bookmark, found) : undefined };
  });
  const movedSetup = mapRanges(
    setup,
    (range) => (moves.find(({ from }) => sameRange(from, range)) ?? { to: range }).to,
  );
  return { setup: movedSetup, lost, renamed };
}

/** A table that has shrunk may have left a range this many cells behind. */
const REACH = 3;

const OPPOSITE = { top: "bottom", bottom: "top", left: "right", right: "left" } as const;

function edgesOf({ row, column, rows, columns }: RangeAddress): Record<Edge, number> {
  return { top: row, bottom: row + rows, left: column, right: column + columns };
}

function cellsOf({ range, headingCell }: Column, onHeadings?: boolean): RangeAddress {
  return (onHeadings && headingCell) || range;
}

function spanOf(columns: readonly Column[], onHeadings?: boolean): RangeAddress {
  return columns.map((column) => cellsOf(column, onHeadings)).reduce((span, range) => around(span, range));
}

function moved({ range, fixed, onHeadings }: Bookmark, columns: readonly Column[]): RangeAddress {
  const [before, whole] = [edgesOf(range), edgesOf(spanOf(columns, onHeadings))];
  const [top, bottom, left, right] = EDGES.map((edge) => (fixed.includes(edge) ? before : whole)[edge]);
  return bottom > top && right > left
    ? { sheet: range.sheet, row: top, column: left, rows: bottom - top, columns: right - left }
    : range;
}

/** Of columns with the same heading, or with none, the one in the range's own place is meant. */
function columnsHeaded(table: Table, bookmark: Bookmark): Column[] | undefined {
  const inPlace = columnsInPlace(table, bookmark) ?? [];
  const found = new Set<Column>();
  for (const heading of bookmark.headings) {
    const among = heading ? [...inPlace, ...columnsWithMargins(table)] : inPlace;
    const column = among.find((other) => !found.has(other) && nameKey(headingText(other)) === nameKey(heading));
    if (!column) return undefined;
    found.add(column);
  }
  return [...found];
}

function columnsInPlace(table: Table, { range, headings, onHeadings }: Bookmark): Column[] | undefined {
  // A grid that has shrunk has its margins inside the range of its costs.
  const place = headings.length === 1 && table.shape === "grid" ? cellOf(range, 0, 0) : range;
  const columns = columnsWithMargins(table).filter((column) => intersect(cellsOf(column, onHeadings), place));
  return columns.length > 0 ? columns : undefined;
}

/** One range can hold several columns only while no other stands among them. */
function areNeighbours(columns: readonly Column[], table: Table): boolean {
  const span = spanOf(columns);
  return (
    columns.length === 1 || table.columns.every((other) => columns.includes(other) || !intersect(other.range, span))
  );
}
