/** What a set-up does to an export on the way to a plan: filters, joins, sums and conversions. Each can be turned off. */
import type { Message } from "../text/message";
import type { RangeAddress } from "../workbook/address";
import { sameRange } from "./ranges";
import type { RangeRole, Setup, SetupTable } from "./setup";

/** A `column` lines up with its table's rows. One cell in its place holds for them all. */
export type Step = { readonly off?: boolean } & (
  | { readonly kind: PlainStep }
  /** Keeps the rows whose cell is among `keep`, not among `drop`, and from `least` to `most`. Dates are serial numbers. */
  | {
      readonly kind: "filter";
      readonly column: RangeAddress;
      readonly keep?: readonly string[];
      readonly drop?: readonly string[];
      readonly least?: number;
      readonly most?: number;
    }
  /**
   * Leaves out the rows that are out of use. `yesIsOut` is for a heading such as "Blocked". The statuses may stand
   * in another table beside `names`, such as carriers, which this table's column `by` refers to.
   */
  | {
      readonly kind: "status";
      readonly column: RangeAddress;
      readonly yesIsOut?: boolean;
      readonly names?: RangeAddress;
      readonly by?: RangeAddress;
    }
  /** Keeps the rows that are valid on the plan's date: a cell, a serial number, or else today. */
  | {
      readonly kind: "validity";
      readonly from?: RangeAddress;
      readonly to?: RangeAddress;
      readonly date?: RangeAddress | number;
    }
  /** Added to the base cost, or `deducted` from it. With `outOf: 100`, 8 is 8%. By default the numbers decide, or the user is asked. */
  | {
      readonly kind: "percentage";
      readonly column: RangeAddress;
      readonly outOf?: 1 | 100;
      readonly deducted?: boolean;
    }
  /** Added to the cost of each unit, after the percentages. Beside a rate for distance, it may be for distance too. */
  | { readonly kind: "charge"; readonly column: RangeAddress; readonly unit?: string }
  /**
   * `column` is one of the table's ranges or cost parts that stands in another list, such as fuel by carrier. Each row
   * takes the number whose `names` are its own `by`. A list by lane needs the second pair to match too.
   */
  | {
      readonly kind: "lookup";
      readonly column: RangeAddress;
      readonly names: RangeAddress;
      readonly by: RangeAddress;
      readonly secondNames?: RangeAddress;
      readonly secondBy?: RangeAddress;
    }
  /** What a range's numbers are in: a text such as "kg" or "EUR per 100 kg", or the cells that say so row by row. */
  | { readonly kind: "unit"; readonly role: RangeRole; readonly unit: string | RangeAddress }
  /** Closes the lanes beyond the most distance or transit days. */
  | { readonly kind: "reach"; readonly deliveriesOnly?: boolean }
  /** Gathers the dates in `periods` into longer periods. */
  | { readonly kind: "periods"; readonly by: "day" | "week" | "month" }
);

/**
 * `sum` adds up a place's rows. `join` lets lanes know more or fewer places than the amounts do. The others leave out
 * subtotals and repeated headings, rows hidden by a filter, and rows that are struck through.
 */
type PlainStep = "sum" | "join" | "totals" | "filtered" | "struck";

/** Steps that every table takes, unless it lists them as off. */
const STANDING: readonly Step["kind"][] = ["join", "totals", "reach"];

/** One `one` is `is` of `of`: one load is 26 pallets. With ranges it is a table of them, such as exchange rates. */
export interface Factor {
  readonly one: string | RangeAddress;
  readonly is: number | RangeAddress;
  readonly of: string | RangeAddress;
  /** The product that each row holds for. */
  readonly products?: RangeAddress;
  /** Nothing says which way round it is, as for an exchange rate under a bare "Rate", so the user is asked. */
  readonly eitherWay?: boolean;
  readonly off?: boolean;
}

export type StepOf<Kind extends Step["kind"]> = Step & { readonly kind: Kind };

/** A table's steps of one kind, on or off. */
export function stepsOf<Kind extends Step["kind"]>({ steps = [] }: SetupTable, kind: Kind): StepOf<Kind>[] {
  return steps.filter((step): step is StepOf<Kind> => step.kind === kind);
}

/** The step by which a table takes a range from another list, if it does. */
export const lookupOf = (table: SetupTable, range: RangeAddress): StepOf<"lookup"> | undefined =>
  stepsOf(table, "lookup").find(({ column }) => sameRange(column, range));

/** A step of which a table has at most one. If it is not listed, it is on or off as it usually is. */
export function stepOf<Kind extends PlainStep | "reach">(table: SetupTable, kind: Kind): StepOf<Kind> {
  return stepsOf(table, kind).at(0) ?? ({ kind, off: !STANDING.includes(kind) } as StepOf<Kind>);
}

/** Where a choice stands in a set-up. A step without an index is one that its table does not list. */
export type Choice =
  | { readonly table: number; readonly index?: number; readonly step: Step }
  | { readonly factor: number }
  | { readonly answer: string };

/** What one step did: "689 order lines summed into 192 customers". */
export interface StepLine {
  readonly message: Message;
  readonly cell?: RangeAddress;
  readonly off: boolean;
  readonly choice: Choice;
}

/** Puts a step in place of a table's step at an index, or after its others. Without a step, removes that one. */
export function withStep(setup: Setup, table: number, step: Step | undefined, index?: number): Setup {
  const { steps = [] } = setup.tables[table];
  const changed = steps.toSpliced(index ?? steps.length, 1, ...(step ? [step] : []));
  return { ...setup, tables: setup.tables.with(table, { ...setup.tables[table], steps: changed }) };
}

/** Turns a step on or off. An answer that is turned off is forgotten, so its question is asked again. */
export function switched(setup: Setup, choice: Choice, on: boolean): Setup {
  if ("step" in choice) return withStep(setup, choice.table, { ...choice.step, off: !on }, choice.index);
  if ("answer" in choice) {
    const kept = Object.entries(setup.answers ?? {}).filter(([key]) => on || key !== choice.answer);
    return { ...setup, answers: Object.fromEntries(kept) };
  }
  const factors = setup.factors?.map((factor, index) => (index === choice.factor ? { ...factor, off: !on } : factor));
  return { ...setup, factors };
}

export function withAnswer(setup: Setup, key: string, value: string | number): Setup {
  return { ...setup, answers: { ...setup.answers, [key]: value } };
}
