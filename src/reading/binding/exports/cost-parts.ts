/**
 * A cost in parts: a base, percentages on it, and charges for each unit.
 *
 *     From   To    Linehaul  Fuel %  Tolls
 *     Leeds  York  22.36     8%      4
 */
import { unitOf } from "../../cells/units";
import { says } from "../../cells/export-words";
import { isCharge, isPart, partsOf, wholeCostsOf } from "../../meaning/cost-columns";
import { isPercentage } from "../../meaning/export-rules";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import type { Step } from "../../steps";
import type { Column, Table } from "../../tables/table";
import type { BindingRule } from "../binding";
import {
  beside,
  columnOf,
  eachList,
  isUsed,
  LANE_KINDS,
  overlapOf,
  settingOf,
  withRanges,
  withSteps,
  withTables,
} from "./bound";
import { lookupsFor } from "./lookups";

const areAlike = (a: Column, b: Column): boolean =>
  a.heading === b.heading || (says(a.heading, "fuel") && says(b.heading, "fuel"));

/** Whether a column holds a base with its parts already added, by its heading or by its numbers. */
function isAllIn(column: Column, list: Table): boolean {
  const others = wholeCostsOf(list).filter((other) => other !== column);
  const parts = partsOf(list);
  const addsUp = (base: Column): boolean =>
    column.numbers.every((total, row) => {
      const sum = parts.reduce((cost, part) => {
        const number = part.numbers[row] || 0;
        return cost + (isCharge(part, list) ? number : base.numbers[row] * (number < 1 ? number : number / 100));
      }, base.numbers[row]);
      return Number.isNaN(total) || Math.abs(total - sum) <= 0.011 + 1e-6 * total;
    });
  return others.some(addsUp) || (others.length === 0 && says(column.heading, "allIn"));
}

/**
 * A rate for each mile goes with the miles beside it. The reading that takes the rate alone for the cost is dropped.
 *
 *     From   To    Miles  Rate per mile
 *     Leeds  York  40     0.10
 */
export const ratesForDistance: BindingRule = (binding, tables) => {
  const pairIn = (list: Table): Column[] => {
    const rates = list.values.filter(
      (column) =>
        unitOf(column.heading).perDistance &&
        !isCharge(column, list) &&
        says(column.heading, "cost", "baseRate") &&
        column.holds === "numbers",
    );
    const lengths = columnsFor(list, "distance").filter(
      ({ heading }) => says(heading, "length") && !unitOf(heading).perDistance,
    );
    const isWorkedOut = wholeCostsOf(list).some((column) => !rates.includes(column));
    return list.shape === "list" && rates.length === 1 && lengths.length === 1 && !isWorkedOut
      ? [lengths[0], rates[0]]
      : [];
  };
  if (binding.legs.some(({ table, cost }) => pairIn(table).length > 0 && cost !== pairIn(table)[0])) return undefined;
  return eachList(binding, tables, (bound) => {
    const rate = bound.own.kind === "lanes" ? pairIn(bound.list).at(1) : undefined;
    return withRanges(bound.own, { rate: rate && beside(bound, rate) });
  });
};

/** Drops a reading that takes one part for the whole cost, or adds up parts beside their own total. */
export const costParts: BindingRule = (binding, tables) => {
  for (const { table, cost } of binding.legs) {
    if (!cost || table.shape !== "list" || partsOf(table).length === 0) continue;
    const whole = wholeCostsOf(table);
    // The base may stand in another list of the same lanes.
    const hasBase = ({ ends, shape }: Table): boolean =>
      shape === "list" && (ends?.every((end, side) => overlapOf(end, table.ends[side].distinct) > 0) ?? false);
    if (partsOf(table).includes(cost) && tables.all.some((list) => hasBase(list) && wholeCostsOf(list).length > 0))
      return undefined;
    if (whole.some((other) => other !== cost && isAllIn(other, table) && !isAllIn(cost, table))) return undefined;
  }
  const parted = eachList(binding, tables, (bound) => {
    const { own, list } = bound;
    const cost = own.kind === "lanes" ? columnOf(own, "costs", tables) : undefined;
    if (!cost || isAllIn(cost, list) || (quantityOf(cost) !== "cost" && !own.ranges.rate)) return own;
    const applies = ({ range, heading }: Column): boolean =>
      !isUsed(binding.setup, range) && Boolean(own.ranges.rate ?? !unitOf(heading).perDistance);
    const kindOf = (part: Column): "charge" | "percentage" => (isCharge(part, list) ? "charge" : "percentage");
    // Costs that are formulas, or a part of the same kind beside them, may have the other list's number in them already.
    const apart = (cost.isFormula || own.ranges.decisions ? [] : lookupsFor(bound, tables)).filter(
      ({ column }) => isPart(column) && applies(column) && !partsOf(list).some((part) => areAlike(part, column)),
    );
    const steps = [
      ...partsOf(list)
        .filter(applies)
        .map((part): Step => ({ kind: kindOf(part), column: beside(bound, part) })),
      ...apart.flatMap(({ column, step }): Step[] => [{ kind: kindOf(column), column: column.range }, step]),
    ];
    // With other percentages, nothing says which is taken first.
    const discount = steps.some(({ kind }) => kind === "percentage")
      ? undefined
      : list.values.find(({ heading }) => says(heading, "discount") && /[%％率]/.test(heading));
    return withSteps(
      own,
      ...steps,
      ...(discount ? [{ kind: "percentage", column: beside(bound, discount), deducted: true } as const] : []),
    );
  });
  const fuel = settingOf(
    tables,
    ({ label, text, number }) => isPercentage({ heading: label, texts: [text], numbers: [number] }) && /\d/.test(text),
  );
  const isBare = parted.setup.tables.every(
    ({ steps, ranges }) => !steps?.some(({ kind }) => kind === "percentage") && !ranges.decisions,
  );
  // Costs that are formulas may have it in them already.
  if (!fuel || !isBare || binding.legs.some(({ cost }) => !cost || cost.isFormula || says(cost.heading, "allIn")))
    return parted;
  return withTables(
    parted,
    parted.setup.tables.map((own) =>
      LANE_KINDS.includes(own.kind) ? withSteps(own, { kind: "percentage", column: fuel.cell }) : own,
    ),
  );
};
