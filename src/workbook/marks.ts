/** What a sheet says about its cells besides their values: that they are merged, hidden or struck through. */
import { type Area, overlap } from "./address";

/** Neighbouring rows, or columns, counted from the sheet's edge. */
export interface Span {
  readonly first: number;
  readonly count: number;
}

/** The marks that touch a range. Spans are in order, as long as they can be, and cut to the range. */
export interface Marks {
  /** Each whole, even where it reaches outside the range. */
  readonly merged: readonly Area[];
  /** Hidden by hand, or in a collapsed group. */
  readonly hiddenRows: readonly Span[];
  /** Hidden, and among the rows of a filter that is in use. */
  readonly filteredRows: readonly Span[];
  readonly hiddenColumns: readonly Span[];
  /** Cells whose whole text is struck through, in no set grouping. Empty cells may be among them. */
  readonly struck: readonly Area[];
}

export const NO_MARKS: Marks = { merged: [], hiddenRows: [], filteredRows: [], hiddenColumns: [], struck: [] };

/** What a host records. None records why a row is hidden: that follows from where the filters are. */
export interface SheetMarks {
  readonly merged: Area[];
  readonly hiddenRows: Span[];
  readonly hiddenColumns: Span[];
  /** The ranges of the filters that are in use, each with its heading row. */
  readonly filters: Area[];
  readonly struck: Area[];
}

export const unmarked = (): SheetMarks => ({ merged: [], hiddenRows: [], hiddenColumns: [], filters: [], struck: [] });

export function marksWithin(range: Area, { merged, hiddenRows, hiddenColumns, filters, struck }: SheetMarks): Marks {
  const [byHand, byFilter]: Span[][] = [[], []];
  for (const { first, count } of spansWithin(hiddenRows, range.row, range.rows)) {
    for (let row = first; row < first + count; row++) {
      addSpan(filters.some((filter) => row > filter.row && row < filter.row + filter.rows) ? byFilter : byHand, row);
    }
  }
  return {
    merged: merged.filter((area) => overlap(area, range)),
    hiddenRows: byHand,
    filteredRows: byFilter,
    hiddenColumns: spansWithin(hiddenColumns, range.column, range.columns),
    struck: struck.flatMap((area) => overlap(area, range) ?? []),
  };
}

function spansWithin(spans: readonly Span[], from: number, length: number): Span[] {
  const within: Span[] = [];
  for (const { first, count } of spans.toSorted((a, b) => a.first - b.first)) {
    const [start, end] = [Math.max(first, from), Math.min(first + count, from + length)];
    if (start < end) addSpan(within, start, end - start);
  }
  return within;
}

/** Lengthens the last span, if the new one follows on from it. */
export function addSpan(spans: Span[], first: number, count = 1): void {
  const last = spans.at(-1);
  if (last && last.first + last.count === first) spans[spans.length - 1] = { ...last, count: last.count + count };
  else spans.push({ first, count });
}

/** Widens the last area, if the cell is next along its row. */
export function addCell(areas: Area[], row: number, column: number): void {
  const last = areas.at(-1);
  const follows = last?.row === row && last.rows === 1 && last.column + last.columns === column;
  if (follows) areas[areas.length - 1] = { ...last, columns: last.columns + 1 };
  else areas.push({ row, column, rows: 1, columns: 1 });
}
