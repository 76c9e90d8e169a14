/**
 * Finds the amounts that no column of their own joins to the lanes: they name each place, and the rates give its code.
 *
 *     From  To   Rate        Code  Name        Customer  Qty
 *     P1    C17  4           C17   York        York      30
 */
import { says } from "../../cells/export-words";
import { columnsFor } from "../../meaning/meaning";
import { type SetupTable, tablesOf } from "../../setup";
import type { Column, Table } from "../../tables/table";
import type { BindingRule } from "../binding";
import { isTableUsed, overlapOf, titlesOf, withRanges, withTables } from "./bound";
import { labelsFor, masterKeyOf } from "./masters";
import { isHistory, lockedIn, quantitiesOf } from "./other-lanes";

function amountsIn(table: Table, kind: "supply" | "depots" | "demand"): Column | undefined {
  if (isHistory(table) || lockedIn(table)) return undefined;
  if (kind !== "demand") return columnsFor(table, "supply", "capacity").at(0);
  const isOfOrders = [...titlesOf(table), ...table.columns.map(({ heading }) => heading)].some((text) =>
    says(text, "demand"),
  );
  return columnsFor(table, "demand").at(0) ?? (isOfOrders ? quantitiesOf(table).at(0) : undefined);
}

export const namedAmounts: BindingRule = (binding, tables) => {
  const { setup, legs } = binding;
  if (legs.length === 0 || tablesOf(setup, "balances", "route").length > 0) return binding;
  const [from, to] = (["from", "to"] as const).map((end) => new Set(legs.flatMap((leg) => [...leg[end].distinct])));
  const places = {
    supply: [...from].filter((key) => !to.has(key)),
    depots: [...from].filter((key) => to.has(key)),
    demand: [...to].filter((key) => !from.has(key)),
  };
  const free = tables.all.filter((table) => table.shape === "list" && !table.grid && !isTableUsed(setup, table));
  const added = (["supply", "depots", "demand"] as const).flatMap((kind): SetupTable[] => {
    if (tablesOf(setup, kind).length > 0 || places[kind].length === 0) return [];
    const codes = new Set(places[kind]);
    const named = free.flatMap((table) => {
      const key = table.ends ? undefined : masterKeyOf(table, codes);
      const labels = key && labelsFor(table, key);
      return labels?.keys.filter((_, row) => codes.has(key?.keys[row] ?? "")) ?? [];
    });
    const known = new Set(named);
    const found = free.flatMap((table): SetupTable[] => {
      const key = table.keys.toSorted((a, b) => overlapOf(b, known) - overlapOf(a, known)).at(0);
      const [column, cost] = [amountsIn(table, kind), kind === "demand" ? undefined : columnsFor(table, "cost").at(0)];
      const fits = key && column && 2 * overlapOf(key, known) > key.distinct.size;
      return fits
        ? [withRanges({ kind, ranges: { names: key.range, amounts: column.range } }, { unitCosts: cost?.range })]
        : [];
    });
    return found.length === 1 ? found : [];
  });
  const joined = withTables(binding, [...setup.tables, ...added]);
  const isWhole = (["supply", "demand"] as const).every((kind) =>
    tablesOf(joined.setup, kind).some(({ ranges }) => ranges.amounts),
  );
  // The last doubt of a reading without amounts says that they are missing.
  return added.length > 0 && isWhole && binding.grade === 0
    ? { ...joined, grade: 3, doubts: binding.doubts.slice(0, -1) }
    : joined;
};
