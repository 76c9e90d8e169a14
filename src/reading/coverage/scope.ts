/** Which sheets and tables bear on a plan: those that it reads, and any other that is keyed by its names. */
import { intersect, sameSheet } from "../../workbook/address";
import { quantityOf } from "../meaning/meaning";
import { sameRange } from "../ranges";
import { isNamed } from "../regions/grids";
import { saysTotal } from "../regions/totals";
import { rangesOf } from "../setup";
import type { Column, SheetTables, Table } from "../tables/table";
import type { Taken } from "./taken";

/** "A" and "2" are the names of too many things to tie one sheet to another. */
const SHORTEST_TELLING_KEY = 2;

export const isRead = ({ setup }: Taken, { name }: SheetTables): boolean =>
  rangesOf(setup).some(({ sheet }) => sameSheet(sheet, name));

/** Other versions of a problem often stand on other sheets, with the same places. They are no part of this one. */
export function sheetsInScope(taken: Taken): SheetTables[] {
  const { book, sheets } = taken.tables;
  return sheets.filter((sheet) => isRead(taken, sheet) || !(book.info(sheet.name).hidden || holdsProblem(sheet)));
}

function holdsProblem({ tables, adjustable }: SheetTables): boolean {
  const givesAmounts = ({ ends, values }: Table): boolean =>
    !ends && values.some((column) => ["supply", "demand", "balance"].includes(quantityOf(column)));
  const hasLanes = tables.some(({ ends, values }) => ends && values.length > 0);
  return adjustable.length > 0 || tables.some(isWholeProblem) || (hasLanes && tables.some(givesAmounts));
}

/** A grid with typed amounts along both edges. */
function isWholeProblem({ margins }: Table): boolean {
  const hasAmounts = ({ values }: Table): boolean =>
    values.some(({ holds, isTotal }) => holds === "numbers" && !isTotal);
  return margins.length === 2 && margins.every(hasAmounts);
}

export function tablesInScope(taken: Taken, sheets: readonly SheetTables[]): Table[] {
  const all = sheets.flatMap(({ tables }) => tables);
  const isTouched = (grid: Table): boolean => [grid, ...grid.margins].some((table) => taken.reads(table));
  const others = all.filter((table) => isWholeProblem(table) && !isTouched(table));
  const apart = new Set(others.flatMap((grid) => [grid, ...grid.margins]));
  // Besides places, these are products, carriers and regions: whatever a further table could be joined on.
  const joinable = all
    .filter((table) => taken.reads(table))
    .flatMap(({ keys, grid }) => (grid && !isNamed(grid) ? [] : keys));
  const isKnown = (key: string): boolean => joinable.some(({ distinct }) => distinct.has(key)) || taken.places.has(key);

  return sheets.flatMap((sheet) => {
    const shortest = isRead(taken, sheet) ? 1 : SHORTEST_TELLING_KEY;
    const isJoin = ({ distinct }: Column): boolean => {
      const known = [...distinct].filter((key) => key.length >= shortest && isKnown(key) && !saysTotal(key));
      return known.length > 0 && known.length * 2 >= distinct.size;
    };
    const isKeyed = ({ ends, keys, columns, shape }: Table): boolean =>
      // On another sheet, a grid between these places and others is a leg of some other version.
      ends && shape === "grid" && !isRead(taken, sheet)
        ? ends.every(isJoin) || (ends.some(isJoin) && !columns.some((column) => quantityOf(column) === "cost"))
        : (ends ?? [...keys, ...columns.filter((column) => quantityOf(column) === "code")]).some(isJoin);
    return withoutOverlaps(taken, sheet.tables).filter(
      (table) => !apart.has(table) && (taken.reads(table) || isKeyed(table)),
    );
  });
}

/** The same cells can be found as a grid and as a list. The way that the plan reads them counts, or else the grid. */
function withoutOverlaps({ setup }: Taken, tables: readonly Table[]): Table[] {
  const read = rangesOf(setup);
  const rankOf = ({ values, shape }: Table): number =>
    (values.some(({ range }) => read.some((other) => sameRange(range, other))) ? 2 : 0) + (shape === "grid" ? 1 : 0);
  const margins = new Set(tables.flatMap((table) => table.margins));
  const ranked = tables.filter((table) => !margins.has(table)).map((table) => ({ table, rank: rankOf(table) }));
  const isRival = (table: Table, other: Table): boolean =>
    [other, ...other.margins].some(({ columns }) =>
      columns.some(({ range }) => table.values.some((column) => intersect(column.range, range))),
    );
  return ranked
    .filter(({ table, rank }) => !ranked.some((other) => other.rank > rank && isRival(table, other.table)))
    .flatMap(({ table }) => [table, ...table.margins]);
}
