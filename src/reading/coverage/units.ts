/** Headings that name different units or currencies, where the set-up has no step to convert them. */
import { intersect, type RangeAddress } from "../../workbook/address";
import { type Unit, unitInCell, unitOf, wholeUnitOf } from "../cells/units";
import { meaningsOf } from "../cells/vocabulary";
import { meaningOf } from "../meaning/meaning";
import { type RangeRole, tablesOf } from "../setup";
import { stepsOf } from "../steps";
import type { Column } from "../tables/table";
import type { Taken } from "./taken";

const ROLES: readonly RangeRole[] = ["amounts", "costs", "capacities", "minimums", "unitCosts", "penalties"];

export interface Mismatch {
  readonly cell: RangeAddress;
  readonly unit: string;
  readonly usual: string;
}

/** "Cost per quintal" is for a unit of that name, though we do not know its size. */
function unknownPer(column: Column): Unit {
  const { per = "", quantity } = meaningOf(column);
  const isUnknown = quantity === "cost" && /^\p{L}{4,}$/u.test(per) && !wholeUnitOf(per) && meaningsOf(per).size === 0;
  const name = isUnknown ? unitInCell(per).quantity : undefined;
  return name && name !== "piece" ? { perQuantity: { name, times: 1 } } : {};
}

export function unconverted({ setup, columns }: Taken): Mismatch[] {
  const headed = setup.tables.flatMap((table) =>
    ROLES.flatMap((role) => {
      const range = table.ranges[role];
      const column = range && columns.find((one) => one.holds === "numbers" && intersect(one.range, range));
      if (!column || (role === "costs" && table.ranges.loadSizes)) return [];
      const isConverted = stepsOf(table, "unit").some((step) => step.role === role);
      return {
        cell: column.headingCell ?? range,
        unit: { ...unknownPer(column), ...unitOf(`${column.heading} (${column.unit ?? ""})`) },
        isConverted,
      };
    }),
  );
  const quantity = ({ quantity: name, perQuantity: per }: Unit, isConverted: boolean): string | undefined =>
    per ? `${per.times > 1 && !isConverted ? per.times : ""} ${per.name}`.trim() : name;
  const currency = (unit: Unit): string | undefined => unit.currency;
  // A table of products converts their units.
  const aspects = tablesOf(setup, "products").length > 0 ? [currency] : [quantity, currency];
  return aspects.flatMap((nameOf) => {
    const named = headed.flatMap((one) => {
      const unit = nameOf(one.unit, one.isConverted);
      return unit ? { ...one, unit } : [];
    });
    const usual = (named.find(({ isConverted }) => isConverted) ?? named.at(0))?.unit ?? "";
    return named.flatMap(({ cell, unit, isConverted }) => (isConverted || unit === usual ? [] : { cell, unit, usual }));
  });
}
