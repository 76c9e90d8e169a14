/**
 * Lists of lanes that are no rates: shipments that are locked, and shipments of the past.
 *
 *     Origin  Destination  Locked qty        Ship date   Origin  Destination  Pallets  Freight paid
 *     Leeds   York         25                2026-02-02  Leeds   York         65       358.28
 */
import { intersect } from "../../../workbook/address";
import { statusOf } from "../../cells/status-words";
import { unitOf, wholeUnitOf } from "../../cells/units";
import { says } from "../../cells/export-words";
import { wordsOf } from "../../cells/vocabulary";
import { holdsDates } from "../../meaning/export-rules";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import type { SetupTable } from "../../setup";
import { isAdjustable } from "../../tables/likeness";
import { type Column, hasEnds, type LaneTable, sheetOf, type Table, type Tables } from "../../tables/table";
import type { Binding, BindingRule } from "../binding";
import {
  beside,
  columnOf,
  eachList,
  isTableUsed,
  overlapOf,
  titlesOf,
  withoutRanges,
  withRanges,
  withTables,
} from "./bound";

const isTitled = (table: Table, word: "locked" | "past" | "sent"): boolean =>
  titlesOf(table).some((title) => says(title, word));

/** A heading that is only a unit, such as "Pallets", heads a quantity too. */
export function quantitiesOf({ values }: Table): Column[] {
  const fitting = values.filter((column) => {
    const { quantity, perQuantity, currency } = unitOf(column.heading);
    const isPlain =
      ["unknown", "quantity", "total", "demand", "supply"].includes(quantityOf(column)) && column.holds === "numbers";
    return (
      isPlain &&
      (!says(column.heading, "code") || /^(?:no|number)\.? of /i.test(column.heading)) &&
      !perQuantity &&
      !currency &&
      (quantity !== undefined || says(column.heading, "decision", "sent", "fulfilled"))
    );
  });
  // A weight, or an "Amount" that may be money, is taken last.
  const isWeak = ({ heading }: Column): number => Number(/weight|gewicht|poids|peso|重量|amount/i.test(heading));
  return fitting.sort((a, b) => isWeak(a) - isWeak(b));
}

export function lockedIn(table: Table): Column | undefined {
  const quantities = quantitiesOf(table);
  const isOwn = isTitled(table, "locked") && quantities.length === 1 && columnsFor(table, "cost").length === 0;
  return columnsFor(table, "locked").at(0) ?? (isOwn ? quantities[0] : undefined);
}

/** A quantity on each row, and a yes where it is locked. */
function flaggedLocks(table: Table, ends: SetupTable["ranges"]): SetupTable[] {
  const isYesOrNo = (text: string): boolean => text === "" || ["yes", "no"].includes(statusOf(text) ?? "");
  const flags = table.columns.find(
    ({ heading, texts }) => says(heading, "locked") && !says(heading, "decision") && texts.every(isYesOrNo),
  );
  const keep = [...new Set(flags?.texts)].filter((text) => statusOf(text) === "yes");
  const [quantities, ...others] = quantitiesOf(table).filter((column) => column !== flags);
  if (!flags || keep.length === 0 || others.length > 0 || quantitiesOf(table).length === 0) return [];
  const ranges = { locked: quantities.range, ...ends };
  return [
    withRanges(
      { kind: "laneLimits", ranges, steps: [{ kind: "filter", column: flags.range, keep }] },
      { carriers: columnsFor(table, "carrier").at(0)?.range },
    ),
  ];
}

const isRate = ({ heading }: Column): boolean =>
  unitOf(heading).perQuantity !== undefined || /rate|unit|tarif|単価/i.test(heading);

/** "Amount", or "Invoice" over numbers that are too broken to be invoices' own. */
const isSum = ({ heading, numbers }: Column): boolean =>
  /^(?:net )?(?:amount|total)\b/i.test(heading) || (/invoice/i.test(heading) && numbers.some((one) => one % 1 > 0));

/** What was paid: a column that says so, or in a table of the past, a cost that is not for each unit. */
const paidIn = (table: Table): Column | undefined =>
  columnsFor(table, "paid").at(0) ??
  columnsFor(table, "cost").find((column) => !isRate(column)) ??
  table.values.find((column) => column !== quantitiesOf(table)[0] && isSum(column));

export function isHistory(table: Table): boolean {
  if (table.shape !== "list" || !table.ends || quantitiesOf(table).length === 0 || lockedIn(table)) return false;
  const hasRates = columnsFor(table, "cost").some(isRate);
  const isDated = table.columns.some(
    (column) =>
      says(column.heading, "date") &&
      column.distinct.size > 0 &&
      holdsDates(column) &&
      !["validFrom", "validTo"].includes(quantityOf(column)),
  );
  const isShipped =
    isTitled(table, "sent") ||
    table.columns.some(
      ({ heading }) => /ship|versand|exp[eé]di|env[ií]o|出荷/i.test(heading) && says(heading, "date", "code"),
    );
  return isTitled(table, "past") || (!hasRates && (columnsFor(table, "paid").length > 0 || (isDated && isShipped)));
}

/** Drops a reading that takes past shipments or locked ones for rates, where there are other lanes. */
export const onlyRates: BindingRule = (binding, { all }) => {
  const isOther = (table: Table): boolean =>
    isHistory(table) || (lockedIn(table) !== undefined && table.values.length === 1);
  const hasRates = all.some((table) => (table.ends && !isOther(table)) || columnsFor(table, "latitude").length > 0);
  return hasRates && binding.legs.some(({ table }) => isOther(table)) ? undefined : binding;
};

/** Its two columns of places, the sources first. */
export function endsOf({ ends }: LaneTable, binding: Binding): SetupTable["ranges"] | undefined {
  const sides = (["from", "to"] as const).map(
    (end) =>
      new Set(
        [
          ...binding.legs.map((leg) => leg[end]),
          ...binding.terms.filter(({ kind }) => kind !== (end === "from" ? "demand" : "supply")).map(({ key }) => key),
        ].flatMap(({ distinct }) => [...distinct]),
      ),
  );
  const fit = ([from, to]: readonly Column[]): number =>
    overlapOf(from, sides[0]) > 0 ? 1 + overlapOf(to, sides[1]) : 0;
  const [from, to] = fit(ends) >= fit(ends.toReversed()) ? ends : ends.toReversed();
  if (fit([from, to]) === 0) return undefined;
  return intersect(from.range, to.range) ? { lane: from.range } : { from: from.range, to: to.range };
}

/**
 * A few typed numbers under "Override qty" are more likely a rule than the user's own plan. They are left unread,
 * and so are reported unless they add up to a plan.
 */
function mayBeRule(column: Column | undefined, tables: Tables): boolean {
  if (!column || column.isFormula || isAdjustable(tables, column)) return false;
  const isPlain = (word: string): boolean =>
    /^(?:.{1,2}|per|the|for)$/.test(word) || says(word, "decision", "lane", "total") || wholeUnitOf(word) !== undefined;
  return (
    column.numbers.some((number) => number > 0) &&
    !wordsOf(column.heading).split(" ").every(isPlain) &&
    !/\b(?:current|optim|own|propos|manual plan)/i.test(column.heading) &&
    column.numbers.filter((number) => number > 0).length * 4 < column.numbers.length &&
    sheetOf(tables, column.range).products.length === 0
  );
}

export const otherLanes: BindingRule = (binding, tables) => {
  const added: SetupTable[] = [];
  const beyond = eachList(binding, tables, (bound) => {
    const { own, list } = bound;
    const locked = own.kind === "lanes" || own.kind === "laneLimits" ? columnsFor(list, "locked").at(0) : undefined;
    const past = own.kind === "lanes" ? quantitiesOf(list).find(({ heading }) => says(heading, "past")) : undefined;
    const { from, to, decisions } = own.ranges;
    if (past && from && to) {
      const paid = columnsFor(list, "paid").at(0);
      added.push(
        withRanges(
          { kind: "history", ranges: { amounts: beside(bound, past), from, to } },
          { paid: paid && beside(bound, paid) },
        ),
      );
    }
    added.push(...(own.kind === "lanes" && !locked && from && to ? flaggedLocks(list, { from, to }) : []));
    const isTaken = past && decisions && intersect(decisions, past.range);
    const isNoPlan = own.kind === "lanes" && mayBeRule(columnOf(own, "decisions", tables), tables);
    return withRanges(isTaken || isNoPlan ? withoutRanges(own, "decisions") : own, {
      locked: locked && beside(bound, locked),
    });
  });
  for (const table of tables.all.filter(hasEnds)) {
    if (table.shape !== "list" || isTableUsed(binding.setup, table)) continue;
    const [locked, ends] = [lockedIn(table), endsOf(table, binding)];
    const carriers = columnsFor(table, "carrier").at(0)?.range;
    if (ends && locked)
      added.push(withRanges({ kind: "laneLimits", ranges: { locked: locked.range, ...ends } }, { carriers }));
    else if (ends && flaggedLocks(table, ends).length > 0) added.push(...flaggedLocks(table, ends));
    else if (ends?.from && isHistory(table))
      added.push(
        withRanges(
          { kind: "history", ranges: { amounts: quantitiesOf(table)[0].range, ...ends } },
          { paid: paidIn(table)?.range },
        ),
      );
  }
  return withTables(beyond, [...beyond.setup.tables, ...added]);
};
