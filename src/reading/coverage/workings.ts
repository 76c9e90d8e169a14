/** Typed numbers that are the user's own working: they follow from what is read, or are an earlier answer. */
import { ideasOf } from "../cells/design-words";
import { unitOf } from "../cells/units";
import { about, sumOf } from "../cells/view";
import type { Column } from "../tables/table";
import type { Subject } from "./subject";

/** The same numbers as some that the plan reads, in any order. */
export function isCopy({ numbers, taken }: Subject): boolean {
  const sorted = (some: readonly number[]): string => Float64Array.from(some.filter(Boolean), Math.abs).sort().join();
  const own = sorted(numbers);
  const read = [taken.amounts("supply"), taken.amounts("demand"), ...taken.columns.map((column) => column.numbers)];
  return read.some((other) => other.length <= 4 * numbers.length && sorted(other) === own);
}

/** One of two columns whose difference is read: on hand less reserved, or ordered less delivered. */
export function isPartOfRead({ column, table, taken }: Subject): boolean {
  const isDifference = (read: Column, other: Column): boolean =>
    read.numbers.every((number, record) =>
      about(number || 0, Math.abs((column.numbers[record] || 0) - (other.numbers[record] || 0))),
    );
  const [read, others] = [true, false].map((isRead) =>
    table.values.filter((other) => taken.columns.includes(other) === isRead),
  );
  return read.some((one) =>
    others.some((other) => other !== column && other.numbers.some(Boolean) && isDifference(one, other)),
  );
}

/** The amounts that are read, over again in another unit: "Weight (kg)" at 650 for each pallet. */
export function isReadInOtherUnit({ column, quantity, table, taken }: Subject): boolean {
  const isMultiple = ({ numbers }: Column): boolean => {
    const ratio = sumOf(column.numbers) / sumOf(numbers);
    return (
      new Set(numbers).size > 2 && numbers.every((one, row) => about(column.numbers[row] || 0, ratio * (one || 0)))
    );
  };
  const isMeasure = quantity === "unknown" && unitOf(column.heading).quantity !== undefined;
  return isMeasure && table.values.some((other) => taken.columns.includes(other) && isMultiple(other));
}

/** A typed total of the columns that are read beside it, or of the rows of a grid that is. */
export function isSumOfRead({ column, table, others, taken }: Subject): boolean {
  const body = others.find(({ margins }) => margins[0] === table)?.values[0];
  if (body && taken.columns.includes(body)) {
    const width = body.range.columns;
    const sumAt = (row: number): number => sumOf(body.numbers.slice(row * width, (row + 1) * width));
    if (column.numbers.every((number, row) => about(number || 0, sumAt(row)))) return true;
  }
  const parts = table.values.filter((other) => taken.columns.includes(other));
  const sumAt = (record: number): number => sumOf(parts.map(({ numbers }) => numbers[record]));
  return parts.length > 1 && column.numbers.every((number, record) => about(number || 0, sumAt(record)));
}

/** Noughts and ones under "Open?", beside sites that the plan opens or closes itself. */
export function isOldChoice({ column, numbers, taken }: Subject): boolean {
  const isChoice = ideasOf(column.heading).has("toOpen") && numbers.every((number) => number === 0 || number === 1);
  return isChoice && taken.setup.tables.some(({ ranges }) => ranges.fixedCosts);
}

/** Shipments that add up to all the demand or all the supply. Typed totals of a plan do too. */
export function isOldPlan({ numbers, table, quantity, taken }: Subject): boolean {
  const mayBePlan = table.ends
    ? ["quantity", "total", "unknown"].includes(quantity) || table.grid
    : quantity === "total";
  if (!mayBePlan || numbers.some((number) => number < 0)) return false;
  return (["demand", "supply"] as const).some((role) => about(sumOf(taken.amounts(role)), sumOf(numbers)));
}
