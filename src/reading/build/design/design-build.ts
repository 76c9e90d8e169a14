/** One building of a design: the rows that it is made of, and what its parts share. */
import { ANY } from "../../../design/problem";
import type { Tracer } from "../../design-origins";
import type { RuleKind } from "../../design-roles";
import type { Setup } from "../../setup";
import type { NameColumn } from "../cell-reader";
import type { Entry } from "../entries";
import type { Joined } from "../read-tables";
import type { DesignColumns } from "./columns";
import type { Measures } from "./measures";

export interface DesignBuild extends Joined {
  readonly columns: DesignColumns;
  readonly measures: Measures;
  readonly tracer: Tracer;
  /** The entries that only stand for a place's rows by product or by size, so that its name is matched. */
  readonly pooled: ReadonlySet<Entry>;
  /** Empty where they pool. */
  readonly products: Names;
  readonly periods: Names;
  readonly carriers: Names;
}

export const isOn = ({ rulesOff }: Setup, rule: RuleKind): boolean => !rulesOff?.includes(rule);

/** Products, periods or carriers, each once however many tables name it. */
export class Names {
  readonly names: string[] = [];
  private readonly indices = new Map<string, number>();

  add(name: string, key: string): void {
    if (!this.indices.has(key)) this.indices.set(key, this.names.push(name) - 1);
  }

  indexOf(key: string | undefined): number {
    return this.indices.get(key ?? "") ?? ANY;
  }

  /** From a position in a column to the index of its name. One cell holds for every position. */
  reading(column: NameColumn | undefined): (position: number) => number {
    if (!column || this.names.length === 0) return () => ANY;
    const { ids } = column;
    const indices = column.keys.map((key) => this.indexOf(key));
    return (position) => indices[ids[ids.length === 1 ? 0 : position]] ?? ANY;
  }
}
