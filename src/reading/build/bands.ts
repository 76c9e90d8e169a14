/** Fetches ranges a band of rows at a time. Columns that stand side by side, and are asked for together, share their bands. */
import { around, cellCount, type RangeAddress, rowBands } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { gathering } from "../../workbook/gather";
import { oneAhead, type Pace } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import { BAND_CELLS } from "../../workbook/workbook";
import type { Book } from "../sheets/book";

/** Is given each row of a range. The range's own cells begin at `left`. */
export type RowVisitor = (cells: readonly CellValue[], left: number, row: number) => void;

interface Wanted {
  readonly range: RangeAddress;
  readonly visit: RowVisitor;
}

/** A host makes an array for each row, and narrow tables are mostly text, so they cost more than their cells suggest. */
const BAND_ROWS = 33_000;
/** Few enough for a slice even when every cell is text that must be parsed. */
const STRETCH_CELLS = 5000;
/** Fetching one column that nobody wants costs less than fetching every row twice. */
const WIDEST_GAP = 1;

export class Bands {
  private done = 0;

  constructor(
    private readonly book: Book,
    private readonly pace: Pace,
    private readonly task: Task & { readonly totalCells: number },
  ) {}

  eachRow(range: RangeAddress, visit: RowVisitor): Promise<void> {
    const kept = this.book.loaded(range.sheet)?.slice(range);
    return kept ? this.pass(kept, range, [{ range, visit }]) : this.fetch({ range, visit });
  }

  private readonly fetch = gathering((all: readonly Wanted[]) => {
    const finished = (async () => {
      for (const group of neighbours(all)) await this.fetchTogether(group);
    })();
    return all.map(() => finished);
  });

  private async fetchTogether(group: readonly Wanted[]): Promise<void> {
    const span = group.map(({ range }) => range).reduce(around);
    const bands = rowBands(span, Math.min(BAND_CELLS, BAND_ROWS * span.columns));
    const read = async (band: RangeAddress): Promise<[RangeAddress, CellValue[][]]> => [
      band,
      await this.book.workbook.readValues(band),
    ];
    for await (const [band, rows] of oneAhead(bands, read)) await this.pass(rows, band, group);
  }

  private async pass(rows: readonly CellValue[][], band: RangeAddress, group: readonly Wanted[]): Promise<void> {
    const { signal, onProgress, totalCells } = this.task;
    signal?.throwIfAborted();
    const visitRows = (start: number, end: number): void => {
      for (const { range, visit } of group) {
        const [left, top] = [range.column - band.column, band.row - range.row];
        for (let row = start; row < end; row++) visit(rows[row], left, top + row);
      }
    };
    await this.pace.stretches(rows.length, visitRows, Math.ceil(STRETCH_CELLS / band.columns));
    for (const { range } of group) this.done += cellCount({ ...range, rows: band.rows });
    onProgress?.(Math.min(1, this.done / totalCells));
  }
}

function neighbours(all: readonly Wanted[]): Wanted[][] {
  const groups: { span: RangeAddress; members: Wanted[] }[] = [];
  for (const wanted of all.toSorted((a, b) => a.range.column - b.range.column)) {
    const { sheet, row, rows, column } = wanted.range;
    const group = groups.find(
      ({ span }) =>
        span.sheet === sheet &&
        span.row === row &&
        span.rows === rows &&
        column <= span.column + span.columns + WIDEST_GAP,
    );
    if (group) [group.span, group.members] = [around(group.span, wanted.range), [...group.members, wanted]];
    else groups.push({ span: wanted.range, members: [wanted] });
  }
  return groups.map(({ members }) => members);
}
