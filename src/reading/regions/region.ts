/** The parts that a sheet's filled cells are divided among. */
import type { Area, RangeAddress } from "../../workbook/address";
import type { Line, View } from "../cells/view";

/** How many rows or columns may lie between numbers and the names or heading that go with them. */
export const REACH = 4;

/** One edge of a grid. Without names, its line is the grid's own first row or column. */
export interface Edge {
  readonly line: Line;
  readonly keys?: readonly string[];
}

/** Numbers with names along the top and down the side. Either edge may lack its names. */
export interface Grid {
  /** Upright. */
  readonly view: View;
  readonly body: Area;
  readonly range: RangeAddress;
  /** Its rows, then its columns. */
  readonly edges: readonly [Edge, Edge];
  readonly titles: readonly string[];
  /** The user said that exactly these cells are the costs. */
  readonly chosen?: boolean;
  /** Each lane has a box of several cells. These are the amounts of its rows and of its columns. */
  readonly boxed?: readonly [Field, Field];
}

/** One column of a list. */
export interface Field {
  readonly line: Line;
  readonly heading: string;
  readonly holds: "names" | "numbers" | "signs" | "nothing";
  /** What a row of units says of it. */
  readonly unit?: string;
  /** The signs that go with its numbers. */
  readonly signs?: Line;
  /** It adds up the grid that it stands beside, or is worked out from some lanes' numbers. */
  readonly isTotal?: boolean;
}

/** Records that run down a view, and so down or across the sheet. */
export interface List {
  readonly names: Line;
  /** In the order in which they stand, the names among them. */
  readonly fields: readonly Field[];
  /** For a list of lanes: its sources and destinations. They are one line when both stand in one cell. */
  readonly ends?: readonly [Line, Line];
  /** The rows in and around it that are no records: totals, repeated headings and a row of units. */
  readonly skipped: readonly number[];
}

/** A cell that stands alone after its label, such as "Holding cost | 0.5" or "From | Leeds". */
export interface LabelledValue {
  readonly label: string;
  readonly labelCell: RangeAddress;
  readonly cell: RangeAddress;
  readonly text: string;
  /** `NaN` if it holds words. */
  readonly number: number;
  readonly isFormula: boolean;
}

/** What belongs to no table: words over one, other words, and numbers that nothing explains. */
export interface TextRegion {
  readonly kind: "title" | "note" | "loose";
  readonly range: RangeAddress;
  readonly text: string;
}

export interface NamedRange {
  readonly name: string;
  readonly range: RangeAddress;
}
