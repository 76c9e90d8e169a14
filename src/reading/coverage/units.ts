/** Headings that name different units or currencies, where the set-up has no step to convert them. */
import { intersect, type RangeAddress } from "../../workbook/address";
import { type Unit, unitOf } from "../cells/units";
import { type RangeRole, tablesOf } from "../setup";
import { stepsOf } from "../steps";
import type { Taken } from "./taken";

const ROLES: readonly RangeRole[] = ["amounts", "costs", "capacities", "minimums", "unitCosts", "penalties"];

export interface Mismatch {
  readonly cell: RangeAddress;
  readonly unit: string;
  readonly usual: string;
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
        unit: unitOf(`${column.heading} (${column.unit ?? ""})`),
        isConverted,
      };
    }),
  );
  const quantity = ({ quantity: name, perQuantity }: Unit): string | undefined =>
    perQuantity ? `${perQuantity.times > 1 ? perQuantity.times : ""} ${perQuantity.name}`.trim() : name;
  const currency = (unit: Unit): string | undefined => unit.currency;
  // A table of products converts their units.
  const aspects = tablesOf(setup, "products").length > 0 ? [currency] : [quantity, currency];
  return aspects.flatMap((nameOf) => {
    const named = headed.flatMap(({ unit, ...rest }) => (nameOf(unit) ? { ...rest, unit: nameOf(unit) ?? "" } : []));
    const usual = (named.find(({ isConverted }) => isConverted) ?? named.at(0))?.unit ?? "";
    return named.flatMap(({ cell, unit, isConverted }) => (isConverted || unit === usual ? [] : { cell, unit, usual }));
  });
}
