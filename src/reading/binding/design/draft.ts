/** A reading that the rules of a design add to, with the look-ups that they share. */
import { intersect, type RangeAddress } from "../../../workbook/address";
import { type DesignMeaning, designMeaningOf } from "../../cells/design-words";
import { sameRange } from "../../ranges";
import { type RangeRole, rangesOf, type SetupTable, type TableKind } from "../../setup";
import type { Column, LabelledValue, Table, Tables } from "../../tables/table";
import { tableAround } from "../../tables/table-around";
import type { Binding } from "../binding";
import { settingOf } from "../exports/bound";

export type Ranges = SetupTable["ranges"];

export class DesignDraft {
  tables: SetupTable[];
  /** Its amounts were found by these rules. */
  gaveAmounts = false;
  /** Another reading comes to the same set-up. */
  isRepeat = false;
  /** Columns that seemed to be rivals for the same amounts, and that these rules have both bound. */
  readonly settled: RangeAddress[] = [];
  readonly sources = new Set<string>();
  readonly destinations = new Set<string>();

  constructor(
    readonly binding: Binding,
    readonly found: Tables,
  ) {
    this.tables = [...binding.setup.tables];
    for (const { from, to } of binding.legs) {
      for (const key of from.distinct) this.sources.add(key);
      for (const key of to.distinct) this.destinations.add(key);
    }
    // Lanes that are made from coordinates have no table to name their ends.
    for (const { kind, key } of binding.legs.length === 0 ? binding.terms : []) {
      if (kind !== "demand") for (const name of key.distinct) this.sources.add(name);
      if (kind !== "supply") for (const name of key.distinct) this.destinations.add(name);
    }
  }

  ofKind(...kinds: TableKind[]): SetupTable[] {
    return this.tables.filter(({ kind }) => kinds.includes(kind));
  }

  /** The table on the sheet that a table of the set-up stands in. */
  tableOf({ ranges }: SetupTable): Table | undefined {
    const numbers = ranges.costs ?? ranges.amounts ?? ranges.capacities;
    const has = ({ columns }: Table, range?: RangeAddress): boolean =>
      columns.some((column) => sameRange(column.range, range));
    const meets = ({ values }: Table): boolean => values.some(({ range }) => numbers && intersect(range, numbers));
    const { legs, terms } = this.binding;
    const all = [...legs.map(({ table }) => table), ...terms.map(({ table }) => table), ...this.found.all];
    return all.find(meets) ?? all.find((table) => has(table, ranges.names ?? ranges.from));
  }

  columnAt(range: RangeAddress | undefined): Column | undefined {
    return range && tableAround(this.found, range)?.column;
  }

  isUsed(range: RangeAddress): boolean {
    return rangesOf({ direction: "minimize", tables: this.tables }).some((other) => intersect(range, other));
  }

  has(role: RangeRole, ...kinds: TableKind[]): boolean {
    return (kinds.length > 0 ? this.ofKind(...kinds) : this.tables).some(({ ranges }) => ranges[role]);
  }

  replace(table: SetupTable, changed: SetupTable): SetupTable {
    this.tables = this.tables.map((one) => (one === table ? changed : one));
    return changed;
  }

  /** Gives a table further ranges, and returns it as it then is. */
  extend(table: SetupTable, ranges: Ranges): SetupTable {
    return Object.keys(ranges).length > 0
      ? this.replace(table, { ...table, ranges: { ...ranges, ...table.ranges } })
      : table;
  }

  /** The value with a label that means this, on a sheet of the reading or on one without lanes of its own. */
  labelled(
    meaning: DesignMeaning,
    fits: (value: LabelledValue) => boolean = ({ number }) => number >= 0,
  ): LabelledValue | undefined {
    const labelled = this.nearby().flatMap((sheet) => sheet.labelled);
    return settingOf(
      { ...this.found, labelled },
      (value) => designMeaningOf(value.label) === meaning && !this.isRead(value.cell) && fits(value),
    );
  }

  /** The lists that are not of lanes, each with the column whose values are mostly among some keys. */
  listsKeyedBy(isKey: (key: string) => boolean): { table: Table; key: Column }[] {
    const fits = ({ distinct }: Column): boolean =>
      distinct.size > 0 && [...distinct].filter(isKey).length * 2 > distinct.size;
    return this.nearby()
      .flatMap(({ tables }) => tables)
      .flatMap((table) => {
        const key = table.ends ? undefined : [...table.keys, ...table.columns.slice(0, 1)].find(fits);
        return key ? { table, key } : [];
      });
  }

  /** Whether the reading took it in before these rules ran. A truck's size may have been taken as a factor too. */
  isRead(cell: RangeAddress): boolean {
    return rangesOf({ ...this.binding.setup, factors: [] }).some((range) => intersect(range, cell));
  }

  private nearby(): Tables["sheets"] {
    const read = new Set(rangesOf(this.binding.setup).map(({ sheet }) => sheet));
    const { book, sheets } = this.found;
    return sheets.filter(
      ({ name, tables }) => read.has(name) || !(book.info(name).hidden || tables.some(({ ends }) => ends)),
    );
  }
}
