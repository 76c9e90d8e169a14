/**
 * Finds what takes rows out of use: a status, and dates of validity.
 *
 *     From   To    Rate  Status   Valid to
 *     Leeds  York  4     Expired  2025-12-31
 */
import { dateOf } from "../../cells/dates";
import { says } from "../../cells/export-words";
import { columnsFor } from "../../meaning/meaning";
import type { Step } from "../../steps";
import type { BindingRule } from "../binding";
import { beside, eachList, settingOf, withSteps } from "./bound";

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
      ...(says(column.heading, "blocked") && !/status/i.test(column.heading) && { yesIsOut: true }),
    }));
    // An order's start and end dates say when to deliver it, not whether it counts.
    const [from, to] = (["validFrom", "validTo"] as const).map((quantity) =>
      columnsFor(list, quantity).find(
        ({ heading }) => own.kind === "lanes" || (own.kind !== "demand" && says(heading, "validity")),
      ),
    );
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
