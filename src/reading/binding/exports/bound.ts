/** What the rules for exports share: from a set-up's table to the sheet's, and back. */
import { cellCount, intersect, type RangeAddress } from "../../../workbook/address";
import { columnsFor } from "../../meaning/meaning";
import { sameRange, sameShape } from "../../ranges";
import { labelledValues } from "../../regions/labelled";
import { remembering } from "../../remember";
import { type RangeRole, rangesOf, type Setup, type SetupTable, TABLE_ROLES } from "../../setup";
import type { Step } from "../../steps";
import type { Column, LabelledValue, Table, Tables } from "../../tables/table";
import { tableAround } from "../../tables/table-around";
import type { Binding } from "../binding";

export const LANE_KINDS: readonly string[] = ["grid", "lanes", "coordinates"];
export const PLACE_KINDS: readonly string[] = ["supply", "demand", "depots"];

/** A table of a set-up, with the list that it reads. */
export interface Bound {
  readonly own: SetupTable;
  readonly list: Table;
  /** The column that gives its rows. */
  readonly line: RangeAddress;
  /** Its names are those of a list of lanes. */
  readonly isFlat: boolean;
}

const hasRates = (list: Table): boolean =>
  list.ends !== undefined && columnsFor(list, "cost", "profit", "distance").length > 0;

export function boundOf(own: SetupTable, tables: Tables): Bound | undefined {
  const line = own.ranges.names ?? own.ranges.from ?? own.ranges.lane;
  const list = line && own.kind !== "route" ? tableAround(tables, line)?.table : undefined;
  return line && list?.shape === "list"
    ? { own, list, line, isFlat: own.ranges.names !== undefined && hasRates(list) }
    : undefined;
}

/** A column's cells beside a table's rows, which may be only some of the list's. */
export function beside({ line }: Pick<Bound, "line">, { range }: Column): RangeAddress {
  if (sameShape(range, line)) return range;
  return range.columns === 1
    ? { ...range, row: line.row, rows: line.rows }
    : { ...range, column: line.column, columns: line.columns };
}

export function columnOf(own: SetupTable, role: RangeRole, tables: Tables): Column | undefined {
  const range = own.ranges[role];
  return range && tableAround(tables, range)?.column;
}

export const isUsed = (setup: Setup, range: RangeAddress): boolean =>
  rangesOf(setup).some((used) => intersect(used, range));

export const isTableUsed = (setup: Setup, { columns }: Table): boolean =>
  columns.some(({ range }) => isUsed(setup, range));

export function withSteps(own: SetupTable, ...steps: readonly Step[]): SetupTable {
  return steps.length > 0 ? { ...own, steps: [...(own.steps ?? []), ...steps] } : own;
}

/** Adds the ranges that are given, and that its kind has a use for. */
export function withRanges(own: SetupTable, ranges: SetupTable["ranges"]): SetupTable {
  const roles: readonly string[] = TABLE_ROLES[own.kind];
  const added = Object.entries(ranges).filter(([role, range]) => range && roles.includes(role));
  return { ...own, ranges: { ...own.ranges, ...Object.fromEntries(added) } };
}

export function withoutRanges(own: SetupTable, ...roles: readonly RangeRole[]): SetupTable {
  return {
    ...own,
    ranges: Object.fromEntries(Object.entries(own.ranges).filter(([role]) => !roles.includes(role as RangeRole))),
  };
}

export const withTables = (binding: Binding, tables: readonly SetupTable[]): Binding => ({
  ...binding,
  setup: { ...binding.setup, tables },
});

/** Changes each of a reading's tables that is a list. */
export function eachList(binding: Binding, tables: Tables, change: (bound: Bound) => SetupTable): Binding {
  const changed = binding.setup.tables.map((own) => {
    const bound = boundOf(own, tables);
    return bound ? change(bound) : own;
  });
  return withTables(binding, changed);
}

const settingsByTables = remembering<Tables, LabelledValue[]>();

/** The labelled cells, and the rows of narrow lists: "Plan date" over "Max km" passes for a table. */
export function settingsOf(tables: Tables): LabelledValue[] {
  return settingsByTables(tables, () => {
    const listed = tables.sheets.flatMap(({ view, tables: own }) => {
      const narrow = own.filter(({ columns, ends, grid, size }) => !ends && !grid && columns.length <= 3 && size <= 30);
      const isListed = ({ cell, labelCell }: LabelledValue): boolean =>
        cell.row === labelCell.row && narrow.some(({ range }) => intersect(range, cell));
      return narrow.length > 0 ? labelledValues(view, []).filter(isListed) : [];
    });
    return [
      ...tables.labelled,
      ...listed.filter(({ cell }) => !tables.labelled.some((other) => sameRange(other.cell, cell))),
    ];
  });
}

/** The labelled cells that fit. Of two that differ, neither is taken, as nothing says which is meant. */
export function settingOf(tables: Tables, fits: (value: LabelledValue) => boolean): LabelledValue | undefined {
  const found = settingsOf(tables).filter(fits);
  return found.every(({ text }) => text === found[0].text) ? found.at(0) : undefined;
}

/** What heads a range of a set-up: a column's heading with its row of units, or a single cell's label. */
export function headingOf(range: RangeAddress, tables: Tables): string {
  const label =
    cellCount(range) === 1 ? settingsOf(tables).find(({ cell }) => intersect(cell, range))?.label : undefined;
  const { table, column } = tableAround(tables, range) ?? {};
  const heading = column?.heading || (table?.shape === "grid" ? table.titles.at(0) : undefined) || "";
  return label ?? (column?.unit ? `${heading} (${column.unit})` : heading);
}

/** How many of a column's names are among these keys. */
export function overlapOf({ distinct }: Column, keys: ReadonlySet<string>): number {
  let shared = 0;
  for (const key of distinct) if (keys.has(key)) shared++;
  return shared;
}

/** The words over a table, and its sheet's name. */
export const titlesOf = ({ titles, range }: Table): string[] => [...titles, range.sheet];
