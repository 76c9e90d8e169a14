/**
 * A cost in parts: a base, percentages on it, and charges for each unit.
 *
 *     From   To    Linehaul  Fuel %  Tolls
 *     Leeds  York  22.36     8%      4
 */
import { unitOf } from "../../cells/units";
import { says } from "../../cells/export-words";
import { isPercentage } from "../../meaning/export-rules";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import type { Step } from "../../steps";
import type { Column, Table } from "../../tables/table";
import type { BindingRule } from "../binding";
import { beside, columnOf, eachList, isUsed, LANE_KINDS, settingOf, withRanges, withSteps, withTables } from "./bound";

/** For each unit: a charge for each shipment is another kind of cost. */
function isCharge(column: Column): boolean {
  const { heading } = column;
  const isMoney =
    ["cost", "unknown", "quantity", "distance"].includes(quantityOf(column)) && column.holds === "numbers";
  const isEach = !/shipment|order|stop|drop|deliver|sendung|envoi|envio/i.test(heading);
  return isMoney && isEach && says(heading, "extraCharge", "fuel") && !says(heading, "allIn", "baseRate");
}

const partsOf = (list: Table): Column[] =>
  list.columns.filter((column) => isCharge(column) || quantityOf(column) === "percentage");
const wholeCostsOf = (list: Table): Column[] => columnsFor(list, "cost").filter((column) => !isCharge(column));

/** Whether a column holds a base with its parts already added, by its heading or by its numbers. */
function isAllIn(column: Column, list: Table): boolean {
  const others = wholeCostsOf(list).filter((other) => other !== column);
  const parts = partsOf(list);
  const addsUp = (base: Column): boolean =>
    column.numbers.every((total, row) => {
      const sum = parts.reduce((cost, part) => {
        const number = part.numbers[row] || 0;
        return cost + (isCharge(part) ? number : base.numbers[row] * (number < 1 ? number : number / 100));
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
        !isCharge(column) &&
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
    if (whole.length > 0 && partsOf(table).includes(cost)) return undefined;
    if (whole.some((other) => other !== cost && isAllIn(other, table) && !isAllIn(cost, table))) return undefined;
  }
  const parted = eachList(binding, tables, (bound) => {
    const { own, list } = bound;
    const cost = own.kind === "lanes" ? columnOf(own, "costs", tables) : undefined;
    if (!cost || isAllIn(cost, list) || (quantityOf(cost) !== "cost" && !own.ranges.rate)) return own;
    const steps = partsOf(list)
      .filter(
        ({ range, heading }) => !isUsed(binding.setup, range) && (own.ranges.rate ?? !unitOf(heading).perDistance),
      )
      .map((part): Step => ({ kind: isCharge(part) ? "charge" : "percentage", column: beside(bound, part) }));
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
