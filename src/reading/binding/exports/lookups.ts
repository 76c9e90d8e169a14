/**
 * Numbers about lanes that stand in another list: one of the same lanes, or one of their carriers, modes or trucks.
 *
 *     From    To     Carrier   Rate          Carrier   Fuel %
 *     Leeds   York   Kite         4          Kite          8%
 */
import { columnsFor } from "../../meaning/meaning";
import type { StepOf } from "../../steps";
import type { Column, Table, Tables } from "../../tables/table";
import { wholeCostsOf } from "../../meaning/cost-columns";
import { beside, type Bound, overlapOf } from "./bound";

export interface Lookup {
  readonly column: Column;
  readonly step: StepOf<"lookup">;
}

type Keys = Omit<StepOf<"lookup">, "kind" | "column">;

const isMostlyIn = (column: Column, other: Column): boolean =>
  2 * overlapOf(column, other.distinct) > column.distinct.size;

/** The columns of other lists that each of these lanes could take a number from. */
export function lookupsFor(bound: Bound, tables: Tables): Lookup[] {
  return tables.all.flatMap((table) => {
    if (table === bound.list || table.shape !== "list" || table.grid) return [];
    const keys = tables.book.info(table.range.sheet).hidden
      ? undefined
      : (byLane(bound, table) ?? byKind(bound, table));
    const filled = table.values.filter(({ holds }) => holds === "numbers");
    return keys
      ? filled.map((column): Lookup => ({ column, step: { kind: "lookup", column: column.range, ...keys } }))
      : [];
  });
}

/** The column of a list of lanes, other than their places, that has a row each in another list. */
export function kindsIn({ keys, ends }: Table, other: Table): { own: Column; listed: Column } | undefined {
  const isPlaces = (column: Column): boolean => ends?.some((end) => overlapOf(column, end.distinct) > 0) ?? false;
  const pairs = (other.ends || other.keys.some(isPlaces) ? [] : other.keys)
    .filter((listed) => listed.distinct.size === listed.keys.filter(Boolean).length)
    .flatMap((listed) =>
      keys.flatMap((own) => (isMostlyIn(own, listed) || isMostlyIn(listed, own) ? { own, listed } : [])),
    );
  return pairs.at(0);
}

function byKind(bound: Bound, table: Table): Keys | undefined {
  const pair = kindsIn(bound.list, table);
  return pair && { names: pair.listed.range, by: beside(bound, pair.own) };
}

/** A list with rates or shipments of its own is about itself, and one with carriers or products is about only some rows. */
function byLane(bound: Bound, table: Table): Keys | undefined {
  const [own, listed] = [bound.list.ends, table.ends];
  const isOwnMatter =
    columnsFor(table, "paid", "date", "carrier", "product").length > 0 || wholeCostsOf(table).length > 0;
  if (!own || !listed || isOwnMatter || !listed.every((end, side) => isMostlyIn(end, own[side]))) return undefined;
  const isJoined = ([from, to]: readonly Column[]): boolean => from.line === to.line;
  if (isJoined(own) !== isJoined(listed)) return undefined;
  const [by, secondBy] = own.map((end) => beside(bound, end));
  return { names: listed[0].range, by, secondNames: listed[1].range, secondBy };
}
