/** Which cell each of a design's numbers came from. Plain data that can be posted to a worker. */
import type { DesignSubject, LaneField } from "../design/problem";
import { MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../workbook/address";
import { baseCostAt, costSharesAt, figureAt, type Figures, type Share, sharesAt } from "./figures";
import { laneAt, laneCell, limitAt, type Origins, unpackCell } from "./origins";

export interface DesignOrigins {
  /** Where its places are named, and its rates. These `lanes` count the rows of the rates. */
  readonly tables: Origins;
  /** The row of each lane, and of each band, where bands have made one lane of several rows. */
  readonly laneRows?: Int32Array;
  readonly bandRows?: Int32Array;
  /** By table of the set-up: its freight terms, and the costs that are no more than their cells. */
  readonly terms: readonly Partial<Record<LaneField | "from", Figures>>[];
  readonly sheets: readonly string[];
  /** For every other kind and field of subject, three numbers at each index: a packed cell, its value and its factor. */
  readonly cells: Readonly<Partial<Record<string, Float64Array>>>;
}

const keyOf = (subject: DesignSubject): string =>
  `${subject.kind} ${subject.field} ${"size" in subject ? subject.size : ""}`;

/** Notes where numbers come from, as they are read. */
export class Tracer {
  private readonly sheets: string[] = [];
  private readonly lists = new Map<string, number[]>();

  /** Of several cells for one number, the first is kept. */
  add(subject: DesignSubject, share: Share | undefined): void {
    if (!share) return;
    const { sheet, row, column } = share.cell;
    const list = this.lists.get(keyOf(subject)) ?? [];
    this.lists.set(keyOf(subject), list);
    if (!this.sheets.includes(sheet)) this.sheets.push(sheet);
    const start = 3 * subject.index;
    while (list.length < start + 3) list.push(NaN);
    if (!Number.isNaN(list[start])) return;
    list[start] = (this.sheets.indexOf(sheet) * MAX_ROWS + row) * MAX_COLUMNS + column;
    [list[start + 1], list[start + 2]] = [share.value, share.factor];
  }

  /** For a cell that holds a name or a yes. */
  addCell(subject: DesignSubject, cell: RangeAddress | undefined): void {
    this.add(subject, cell && { cell, value: NaN, factor: 1 });
  }

  finish(): Pick<DesignOrigins, "sheets" | "cells"> {
    const cells = Object.fromEntries([...this.lists].map(([key, list]) => [key, Float64Array.from(list)]));
    return { sheets: this.sheets, cells };
  }
}

/** The main cell behind one of a design's numbers. Of order lines that were summed, it is the first. */
export function designSource(origins: DesignOrigins, subject: DesignSubject): Share | undefined {
  const { kind, index, field } = subject;
  if (kind === "lane") return rowSource(origins, origins.laneRows?.[index] ?? index, field);
  if (kind === "band") return rowSource(origins, origins.bandRows?.[index] ?? -1, field === "rate" ? "cost" : field);
  const [packed, value, factor] = origins.cells[keyOf(subject)]?.subarray(3 * index, 3 * index + 3) ?? [];
  return packed >= 0 ? { cell: unpackCell(origins.sheets, packed), value, factor } : undefined;
}

function rowSource(
  { tables: { lanes: rates }, terms }: DesignOrigins,
  row: number,
  field: LaneField | "from",
): Share | undefined {
  const { origin, position = 0 } = laneAt(rates, row) ?? {};
  if (origin?.table === undefined || row < 0) return undefined;
  const { recipe } = origin;
  if (recipe && (field === "cost" || field === "loadCost")) {
    const size = field === "loadCost" && recipe.per ? figureAt(recipe.per, position) : 1;
    const share = Number.isFinite(baseCostAt(recipe, position)) ? costSharesAt(recipe, position).at(0) : undefined;
    return share && { ...share, factor: share.factor * size };
  }
  const limit = field === "capacity" || field === "minimum" ? limitAt(origin, position, field) : undefined;
  const figures = terms[origin.table][field];
  const share = limit ? sharesAt(...limit).at(0) : figures && sharesAt(figures, position).at(0);
  const cell = field === "cost" || field === "capacity" ? laneCell(rates, row, field) : undefined;
  return share ?? (cell && { cell, value: NaN, factor: 1 });
}
