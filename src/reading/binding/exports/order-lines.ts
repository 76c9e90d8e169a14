/**
 * Adds up a place's rows. Their dates make periods only when the supply has periods too.
 *
 *     Order    Customer  Date        Qty
 *     4500001  York      2026-03-02  14
 *     4500002  York      2026-03-09  47
 */
import { say } from "../../../text/message";
import { dateOf } from "../../cells/dates";
import { monthOf } from "../../cells/period-names";
import { says } from "../../cells/export-words";
import { holdsDates } from "../../meaning/export-rules";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import { at } from "../../ranges";
import { type SetupTable, tablesOf } from "../../setup";
import { stepsOf } from "../../steps";
import type { Column, Tables } from "../../tables/table";
import type { Binding, BindingRule } from "../binding";
import {
  beside,
  type Bound,
  boundOf,
  columnOf,
  eachList,
  withoutRanges,
  withRanges,
  withSteps,
  withTables,
} from "./bound";

const isDates = (column: Column): boolean =>
  column.distinct.size > 0 &&
  holdsDates(column) &&
  (quantityOf(column) === "date" || column.holds === "names" || says(column.heading, "date", "due"));

export const orderDates: BindingRule = (binding, tables) => {
  const { setup } = binding;
  const timed = tablesOf(setup, "supply").filter(({ ranges }) => ranges.periods);
  if (timed.length > 0) return inSupplyPeriods(binding, timed, tables);
  // With a cost of keeping goods or of being late, the user has asked for periods.
  if (setup.tables.some(({ ranges }) => ranges.holdingCosts ?? ranges.latenessCosts)) return binding;
  return eachList(binding, tables, ({ own }) => {
    const dates =
      own.kind === "demand" ? (columnOf(own, "periods", tables) ?? columnOf(own, "duePeriods", tables)) : undefined;
    return dates && isDates(dates) && own.ranges.amounts?.columns === 1
      ? withoutRanges(own, "periods", "duePeriods")
      : own;
  });
};

function inSupplyPeriods(binding: Binding, timed: readonly SetupTable[], tables: Tables): Binding {
  const [{ sheet }] = timed.flatMap(({ ranges }) => ranges.periods ?? []);
  const names = timed
    .flatMap(({ ranges }) => (ranges.periods && tables.book.loaded(sheet)?.slice(ranges.periods)?.flat()) ?? [])
    .map(String);
  const starts = [...new Set(names.map((name) => dateOf(name) || monthOf(name)))].sort((a, b) => a - b);
  const gap = starts[1] - starts[0];
  const by = starts.some(Number.isNaN)
    ? undefined
    : gap >= 28 && gap <= 31
      ? "month"
      : gap === 7
        ? "week"
        : gap === 1
          ? "day"
          : undefined;
  const doubts = [...binding.doubts];
  let isGathered = false;
  const changed = binding.setup.tables.map((own) => {
    const bound = own.kind === "demand" ? boundOf(own, tables) : undefined;
    const dated = bound?.list.columns.filter(isDates) ?? [];
    const dates =
      dated.find(({ heading }) => says(heading, "due", "delivery", "demand") && !/order|creat/i.test(heading)) ??
      dated.at(-1);
    const given = columnOf(own, "periods", tables) ?? columnOf(own, "duePeriods", tables);
    if (!bound || !dates || (given && !isDates(given)) || (given && given.texts.every((text) => names.includes(text))))
      return own;
    if (!by) {
      const message = say`The orders have dates in ${at(dates.range)}, but the supply's periods are not weeks or months with a date. Name them so, as in 2026-04, or give each order its period.`;
      doubts.push({ severity: "warning", message, cell: dates.range });
      return own;
    }
    isGathered = true;
    return withSteps(withRanges(withoutRanges(own, "duePeriods"), { periods: beside(bound, dates) }), {
      kind: "periods",
      by,
    });
  });
  const all = changed.map((own) =>
    by && isGathered && timed.includes(own) ? withSteps(own, { kind: "periods", by }) : own,
  );
  return { ...withTables(binding, all), doubts };
}

export const orderLines: BindingRule = (binding, tables) => {
  const summed = eachList(binding, tables, (bound) =>
    isSummed(bound, tables) ? withSteps(bound.own, { kind: "sum" }) : bound.own,
  );
  if (summed.setup.tables.every((own, index) => own === binding.setup.tables[index])) return binding;
  // Beside order lines, a grid is a rate card, which knows customers who have not ordered.
  return withTables(
    summed,
    summed.setup.tables.map((own) => (own.kind === "grid" ? withSteps(own, { kind: "join" }) : own)),
  );
};

function isSummed({ own, list, isFlat }: Bound, tables: Tables): boolean {
  const [key, amounts, periods] = (["names", "amounts", "periods"] as const).map((role) => columnOf(own, role, tables));
  if (!key || !amounts || isFlat || list.grid || (own.kind !== "demand" && own.kind !== "supply")) return false;
  const rows = key.keys.flatMap((name, row) => (name ? `${name}\n${periods?.keys[row] ?? ""}` : []));
  const repeats = new Set(rows).size < rows.length;
  const telling = list.columns.filter((column) => column !== key && (isDates(column) || quantityOf(column) === "code"));
  // Next month's orders will repeat a customer, even if this month's do not.
  if (own.kind === "demand")
    return (
      repeats ||
      list.sampled ||
      stepsOf(own, "periods").length > 0 ||
      telling.some(({ heading }) => says(heading, "demand"))
    );
  // Rows of stock differ by batch or bin. Rows of capacity or of prices are sizes or tiers, or a slip.
  const isStock =
    quantityOf(amounts) === "supply" && !own.ranges.unitCosts && columnsFor(list, "fixedCost", "sizeName").length === 0;
  return repeats && isStock && list.columns.length > 2;
}
