/** Which of a list's columns of money are whole costs, and which are parts that are added to one. */
import { says } from "../cells/export-words";
import type { Column, Table } from "../tables/table";
import { columnsFor, quantityOf } from "./meaning";

/** For each unit: a charge for each shipment is another kind of cost. Beside "Linehaul", any fee is one. */
export function isCharge(column: Column, list?: Table): boolean {
  const { heading } = column;
  const isMoney =
    ["cost", "unknown", "quantity", "distance"].includes(quantityOf(column)) && column.holds === "numbers";
  const isEach = !/shipment|order|stop|drop|deliver|lane|sendung|envoi|envio/i.test(heading);
  const isFee =
    /\b(?:fees?|charges?|tax)\b/i.test(heading) &&
    (list?.values.some((other) => says(other.heading, "baseRate")) ?? false);
  return isMoney && isEach && (isFee || says(heading, "extraCharge", "fuel")) && !says(heading, "allIn", "baseRate");
}

export const isPart = (column: Column, list?: Table): boolean =>
  isCharge(column, list) || quantityOf(column) === "percentage";

export const partsOf = (list: Table): Column[] => list.columns.filter((column) => isPart(column, list));

export const wholeCostsOf = (list: Table): Column[] =>
  columnsFor(list, "cost").filter((column) => !isCharge(column, list));
