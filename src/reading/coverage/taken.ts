/** What a reading has taken in: its cells, its names and its numbers. Coverage is whatever else is filled. */
import type { Problem } from "../../planning/problem";
import { intersect, type RangeAddress } from "../../workbook/address";
import { nameKey } from "../cells/names";
import { tracedFrom } from "../formulas/references";
import { sameRange } from "../ranges";
import { rangesOf, type Setup } from "../setup";
import type { Column, Table, Tables } from "../tables/table";

/** The part that flows and designs have in common. */
export type Network = Pick<Problem, "places" | "lanes" | "periods">;

export class Taken {
  /** The columns that the plan reads, wholly or in part. */
  readonly columns: readonly Column[];
  private readonly ranges: RangeAddress[];
  private placeKeys?: Set<string>;

  /** `uses` are the cells that the model's formulas draw on, beyond those in the set-up. */
  constructor(
    readonly tables: Tables,
    readonly setup: Setup,
    readonly network: Network,
    uses: readonly RangeAddress[] = [],
  ) {
    const named = [...rangesOf(setup), ...uses];
    this.ranges = [...named, ...tracedFrom(tables.book, named)];
    this.columns = tables.all.flatMap(({ columns }) => columns.filter(({ range }) => this.has(range)));
  }

  has(range: RangeAddress): boolean {
    return this.ranges.some((other) => intersect(range, other));
  }

  hasAll(range: RangeAddress): boolean {
    return this.ranges.some((other) => sameRange(intersect(range, other), range));
  }

  /** For cells that have been reported, so that they are not reported again. */
  add(range: RangeAddress): void {
    this.ranges.push(range);
  }

  reads({ columns, values }: Table): boolean {
    return (values.length > 0 ? values : columns).some((column) => this.columns.includes(column));
  }

  /** The `nameKey` of each place's name and code. */
  get places(): ReadonlySet<string> {
    if (!this.placeKeys) {
      this.placeKeys = new Set();
      for (const { name, code } of this.network.places) {
        this.placeKeys.add(nameKey(name));
        if (code) this.placeKeys.add(nameKey(code));
      }
    }
    return this.placeKeys;
  }

  /** The finite amounts of its supplies, or of its demands. */
  amounts(role: "supply" | "demand"): number[] {
    return this.network.places.flatMap((place) => (place.role === role && place.amount < Infinity ? place.amount : []));
  }
}
