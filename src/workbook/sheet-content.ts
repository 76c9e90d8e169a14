import { type Area, formatArea } from "./address";
import type { WritableValue } from "./cell";

/** A whole sheet as plain data, for any host to write. */
export interface SheetContent extends Decoration {
  /** Rectangular, and not overlapping. */
  readonly blocks: readonly Block[];
}

export interface Block {
  readonly row: number;
  readonly column: number;
  readonly values: readonly (readonly WritableValue[])[];
}

export function areaOfBlock({ row, column, values }: Block): Area {
  return { row, column, rows: values.length, columns: values[0].length };
}

/**
 * The blocks that have any cells. Throws if one could not be written as it is: office.js would send NaN and Infinity
 * as "leave this cell as it was", and an old result would survive.
 */
export function blocksToWrite(blocks: readonly Block[]): Block[] {
  const filled = blocks.filter(({ values }) => values.length > 0 && values[0].length > 0);
  const faulty = filled.find(({ values }) =>
    values.some((cells) => cells.length !== values[0].length || !cells.every(isWritable)),
  );
  if (!faulty) return filled;
  throw new RangeError(
    `The block for ${formatArea(areaOfBlock(faulty))} is ragged or holds a number that is not finite.`,
  );
}

const isWritable = (value: WritableValue): boolean =>
  value === null || typeof value === "string" || Number.isFinite(value);

export interface Decoration {
  /** Applied in order; a later style changes only the properties it names. */
  readonly formats: readonly { readonly area: Area; readonly style: CellStyle }[];
  /** From column A on, in characters. */
  readonly columnWidths: readonly number[];
  readonly charts: readonly Chart[];
  /**
   * Makes these cells, once written, a table of our own with filter buttons. Its first row holds the headings, which
   * must be text and all different. Clearing the sheet removes it. Headings alone make no table.
   */
  readonly table?: Area;
  /** Each becomes one cell, whose value is top left. Excel does not fit a row to merged text: give it a height. */
  readonly merges?: readonly Area[];
  /** How many rows at the top stay in view. */
  readonly frozenRows?: number;
  /** For rows that should not be left to fit their text. */
  readonly rowHeights?: readonly { readonly row: number; readonly points: number }[];
}

const [USUAL_SIZE, USUAL_WIDTH, TALLEST, FILLED_SHARE] = [11, 8.43, 409, 0.9];
export const USUAL_HEIGHT = 15;

/** About how many points of height a cell needs, for hosts that do not fit rows to their text. */
export function heightFor(
  value: unknown,
  { size = USUAL_SIZE, wrap }: CellStyle,
  { row, column }: Pick<Area, "row" | "column">,
  { columnWidths, merges = [] }: Decoration,
): number {
  const scale = size / USUAL_SIZE;
  if (!wrap || typeof value !== "string") return Math.ceil(scale * USUAL_HEIGHT);
  const span = merges.find((area) => area.row === row && area.column === column)?.columns ?? 1;
  let width = 0;
  for (let across = 0; across < span; across++) width += columnWidths[column + across] ?? USUAL_WIDTH;
  const lines = Math.ceil((value.length * scale) / (FILLED_SHARE * width));
  return Math.min(Math.ceil(lines * scale * USUAL_HEIGHT), TALLEST);
}

export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
  /** Colours are `#RRGGBB`. */
  readonly color?: string;
  readonly fill?: string;
  /** The colour of a thin line under the area's last row. */
  readonly underline?: string;
  readonly numberFormat?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
}

/** A native chart over cells of its own sheet. A host without charts leaves it out, so its figures must stand in cells too. */
export interface Chart {
  /** `bar` runs across, first category on top; `line` joins (x, y) points with straight lines. */
  readonly kind: "bar" | "column" | "line";
  readonly title: string;
  /** One column of labels, or of x values for a line. */
  readonly categories: Area;
  readonly series: readonly { readonly name: string; readonly values: Area; readonly color: string }[];
  /** The cells it covers. */
  readonly position: Area;
}

/** Our charts are known by their names, so that clearing a sheet can spare those that its user added. */
export const ownChartName = (number: number): string => `Lanewise ${number}`;
export const isOwnChartName = (name: string): boolean => /^Lanewise \d+$/.test(name);

/** So are our tables. One that is written again gets the same name, by which a pivot table finds it. */
export function freeTableName(taken: readonly { readonly name: string }[]): string {
  for (let number = 1; ; number++) {
    const name = `Lanewise_list_${number}`;
    if (!taken.some((table) => table.name.toLowerCase() === name.toLowerCase())) return name;
  }
}
export const isOwnTableName = (name: string): boolean => /^Lanewise_list_\d+$/.test(name);
