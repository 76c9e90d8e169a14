/**
 * Picks the quantity among an order's numbers: what is still open, in the unit that the rates are for.
 *
 *     Order  Customer  Order value  Ordered  Open qty
 *     1001   York      2000         20       10
 */
import { says } from "../../cells/export-words";
import { unitOf } from "../../cells/units";
import { quantityOf } from "../../meaning/meaning";
import { sameRange } from "../../ranges";
import type { Column } from "../../tables/table";
import type { BindingRule } from "../binding";
import { beside, columnOf, eachList, withRanges } from "./bound";

function isQuantity(column: Column): boolean {
  const { heading, holds } = column;
  const { quantity, currency, perQuantity } = unitOf(heading);
  const isOther =
    says(heading, "cost", "profit", "worth", "code", "fulfilled", "minimum", "past") ||
    (currency ?? perQuantity) !== undefined;
  const isNamed =
    quantity !== undefined ||
    says(heading, "decision", "outstanding") ||
    (says(heading, "demand") && !says(heading, "document"));
  return (
    holds === "numbers" &&
    isNamed &&
    !isOther &&
    ["unknown", "quantity", "demand", "total", "working", "balance"].includes(quantityOf(column))
  );
}

export const orderQuantity: BindingRule = (binding, tables) => {
  const priced = binding.legs.map(({ cost }) => unitOf(cost?.heading ?? "").perQuantity?.name).filter(Boolean);
  const merit = ({ heading }: Column): number => {
    const { quantity } = unitOf(heading);
    const isWeight = /weight|gewicht|poids|peso|重量/i.test(heading);
    return 4 * Number(says(heading, "outstanding")) + (priced.includes(quantity) ? 2 : -Number(isWeight));
  };
  let { findings } = binding;
  const changed = eachList(binding, tables, (bound) => {
    const { own, list, isFlat } = bound;
    const taken = own.kind === "demand" && !isFlat && !list.grid ? columnOf(own, "amounts", tables) : undefined;
    if (!taken || own.ranges.signs || !list.columns.includes(taken) || own.ranges.amounts?.columns !== 1) return own;
    const isOrders =
      list.columns.some(
        ({ heading }) => says(heading, "document") || (says(heading, "demand") && says(heading, "code", "date")),
      ) || own.steps?.some(({ kind }) => kind === "sum");
    const [best] = [taken, ...list.values].filter(isQuantity).sort((a, b) => merit(b) - merit(a)) as (
      Column | undefined
    )[];
    if (!isOrders || !best) return own;
    // It is no longer known only by where it stands.
    findings = findings.filter(({ cell }) => !sameRange(cell, own.ranges.amounts));
    return withRanges(own, { amounts: beside(bound, best) });
  });
  return { ...changed, findings };
};
