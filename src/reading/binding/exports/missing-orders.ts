/**
 * Finds the orders where no column of their own joins them to the lanes: they name each customer, and the rates give its
 * code. Or they also say which site is to deliver, and so look like lanes themselves.
 *
 *     From  To   Rate        Code  Name        Customer  Qty
 *     P1    C17  4           C17   York        York      30
 */
import { say } from "../../../text/message";
import { says } from "../../cells/export-words";
import { columnsFor } from "../../meaning/meaning";
import { at } from "../../ranges";
import { tablesOf } from "../../setup";
import type { Column, Table } from "../../tables/table";
import type { BindingRule } from "../binding";
import { isTableUsed, overlapOf, titlesOf, withTables } from "./bound";
import { labelsFor, masterKeyOf } from "./masters";
import { isHistory, lockedIn, quantitiesOf } from "./other-lanes";

export const missingOrders: BindingRule = (binding, tables) => {
  const { setup, legs } = binding;
  const isComplete = tablesOf(setup, "demand", "balances", "route").length > 0;
  if (isComplete || tablesOf(setup, "supply").every(({ ranges }) => !ranges.amounts) || legs.length === 0)
    return binding;
  const sources = new Set(legs.flatMap(({ from }) => [...from.distinct]));
  const customers = new Set(legs.flatMap(({ to }) => [...to.distinct]).filter((key) => !sources.has(key)));
  const free = tables.all.filter((table) => table.shape === "list" && !table.grid && !isTableUsed(setup, table));
  const named = free.flatMap((table) => {
    const key = table.ends ? undefined : masterKeyOf(table, customers);
    return [...((key && labelsFor(table, key))?.distinct ?? [])];
  });
  const known = new Set([...customers, ...named]);

  const amountsIn = (table: Table): Column | undefined =>
    columnsFor(table, "demand").at(0) ??
    ([...titlesOf(table), ...table.columns.map(({ heading }) => heading)].some((text) => says(text, "demand"))
      ? quantitiesOf(table).at(0)
      : undefined);
  const found = free.flatMap((table) => {
    const key = table.keys.toSorted((a, b) => overlapOf(b, known) - overlapOf(a, known)).at(0);
    const column = isHistory(table) || lockedIn(table) ? undefined : amountsIn(table);
    return key && column && 2 * overlapOf(key, known) > key.distinct.size ? [{ table, key, column }] : [];
  });
  if (found.length !== 1) return binding;
  const [{ table, key, column }] = found;
  const site = table.ends?.find((end) => end !== key);
  const findings = site
    ? [
        {
          severity: "warning",
          message: say`The orders name a site in ${at(site.range)}. The plan chooses the sites afresh.`,
          cell: site.range,
        } as const,
      ]
    : [];
  return {
    ...withTables(binding, [...setup.tables, { kind: "demand", ranges: { names: key.range, amounts: column.range } }]),
    terms: [...binding.terms, { kind: "demand", role: "amounts", table, key, column }],
    findings: [...binding.findings, ...findings],
    grade: 3,
    doubts: binding.grade === 0 ? binding.doubts.slice(0, -1) : binding.doubts,
  };
};
