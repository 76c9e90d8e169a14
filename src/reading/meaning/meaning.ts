/** What a column holds: a quantity, its unit, what it is per, and why. */
import { means } from "../cells/vocabulary";
import { remembering } from "../remember";
import type { Column, Table } from "../tables/table";
import { type MeaningRule, type Quantity, RULES } from "./rules";

export type { Quantity };

export interface ColumnMeaning {
  readonly quantity: Quantity;
  /** As it is written: "kg" in "Capacity (kg)", or in a row of units. */
  readonly unit?: string;
  /** As it is written: "pallet" in "Cost per pallet". */
  readonly per?: string;
  /** What showed it: the words of its heading, or a closer look at the heading and its values. */
  readonly reasons: readonly ("heading" | "values")[];
  /** What else it could be, the likeliest first. */
  readonly alternatives: readonly Quantity[];
}

const PER = /(?:\b(?:per|por|pro|par|je) |\/ ?)([^()[\]]+)|([^\s(（]+?)(?:あたり|当たり)/i;
const BRACKETED = /[([（]([^)\]）]+)[)\]）]/;

const meanings = remembering<Column, ColumnMeaning>();

export function meaningOf(column: Column): ColumnMeaning {
  return meanings(column, () => {
    const [rule, ...others] = RULES.filter((one) => applies(one, column)) as (MeaningRule<Quantity> | undefined)[];
    const quantity = rule?.quantity ?? (column.holds === "names" ? "text" : "unknown");
    const written = `${column.heading} ${column.unit === undefined ? "" : `(${column.unit})`}`;
    const per = quantity === "balance" ? undefined : PER.exec(written)?.slice(1).find(Boolean)?.trim();
    const unit = BRACKETED.exec(written)?.[1].split(PER)[0].trim();
    return {
      quantity,
      ...(unit && { unit }),
      ...(per && { per }),
      reasons: [...(rule?.words ? (["heading"] as const) : []), ...(rule?.fits ? (["values"] as const) : [])],
      alternatives: [
        ...new Set(others.flatMap((other) => (other && other.quantity !== quantity ? other.quantity : []))),
      ],
    };
  });
}

export const quantityOf = (column: Column): Quantity => meaningOf(column).quantity;

/** The columns of a table that hold any of these. */
export function columnsFor({ columns }: Table, ...quantities: readonly Quantity[]): Column[] {
  return columns.filter((column) => quantities.includes(quantityOf(column)));
}

/** A column that is still empty may be meant for numbers. */
function applies({ holds, words, fits }: MeaningRule, column: Column): boolean {
  const held = column.holds === "nothing" ? "numbers" : column.holds;
  return (
    held !== "signs" &&
    (holds ?? held) === held &&
    (!words || means(column.heading, ...words)) &&
    (fits?.(column) ?? true)
  );
}
