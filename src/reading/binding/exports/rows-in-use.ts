/**
 * Finds what takes rows out of use: a status, and dates of validity.
 *
 *     From   To    Rate  Status   Valid to
 *     Leeds  York  4     Expired  2025-12-31
 */
import { dateOf } from "../../cells/dates";
import { says } from "../../cells/export-words";
import { holdsOnlyDates, mayBoundRates } from "../../meaning/export-rules";
import { columnsFor } from "../../meaning/meaning";
import type { Step } from "../../steps";
import type { Column, Table } from "../../tables/table";
import type { BindingRule } from "../binding";
import { beside, eachList, overlapOf, settingOf, withSteps } from "./bound";

const isBlock = ({ heading }: Column): boolean => says(heading, "blocked") && !/status/i.test(heading);

/** Two columns of dates beside the rates, of which one is never after the other, are a span under any headings. */
function spanIn(list: Table, [from, to]: readonly (Column | undefined)[]): Column[] | undefined {
  const isDates = (column: Column): boolean =>
    column === from || column === to || (holdsOnlyDates(column) && mayBoundRates(column.heading));
  const dates = from && to ? [] : list.columns.filter(isDates);
  const isSpan = ([start, end]: readonly Column[]): boolean =>
    start !== to && end !== from && !start.texts.some((text, row) => dateOf(text) > dateOf(end.texts[row]));
  return dates.length === 2 ? [dates, dates.toReversed()].find(isSpan) : undefined;
}

export const rowsInUse: BindingRule = (binding, tables) => {
  const date = settingOf(
    tables,
    ({ label, text }) =>
      (says(label, "planDate") || /^(?:date|datum|fecha|日付):?$/i.test(label)) &&
      [dateOf(text), dateOf(text, "monthFirst")].some((day) => day > 20_000),
  );
  return eachList(binding, tables, (bound) => {
    const { own, list, isFlat } = bound;
    // Past shipments are all closed or delivered, and in a flat table the status is the lane's.
    if (isFlat || own.kind === "history") return own;
    const statuses = columnsFor(list, "status").map((column): Step => ({
      kind: "status",
      column: beside(bound, column),
      ...(isBlock(column) && { yesIsOut: true }),
    }));
    // An order's start and end dates say when to deliver it, not whether it counts.
    const headed = (["validFrom", "validTo"] as const).map((quantity) =>
      columnsFor(list, quantity).find(
        ({ heading }) => own.kind === "lanes" || (own.kind !== "demand" && says(heading, "validity")),
      ),
    );
    const [from, to] = (own.kind === "lanes" && spanIn(list, headed)) || headed;
    const validity: Step[] =
      (from ?? to)
        ? [
            {
              kind: "validity",
              ...(from && { from: beside(bound, from) }),
              ...(to && { to: beside(bound, to) }),
              ...(date && { date: date.cell }),
            },
          ]
        : [];
    return withSteps(own, ...statuses, ...validity);
  });
};

/**
 * The rates of a carrier that is out of use are left out.
 *
 *     Carrier  Status
 *     Lark     Suspended
 */
export const carriersInUse: BindingRule = (binding, tables) =>
  eachList(binding, tables, (bound) => {
    const carriers = bound.own.kind === "lanes" ? columnsFor(bound.list, "carrier").at(0) : undefined;
    const steps = tables.all.flatMap((table): Step[] => {
      const [names, statuses] = [columnsFor(table, "carrier").at(0), columnsFor(table, "status").at(0)];
      if (!carriers || table.ends || !names || !statuses || overlapOf(names, carriers.distinct) === 0) return [];
      const by = beside(bound, carriers);
      return [
        {
          kind: "status",
          column: statuses.range,
          names: names.range,
          by,
          ...(isBlock(statuses) && { yesIsOut: true }),
        },
      ];
    });
    return withSteps(bound.own, ...steps);
  });
