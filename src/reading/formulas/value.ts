/**
 * The value of a formula, with how it was made. Values form a graph that leads back to the typed and the changing cells,
 * so `=B4+C3-C2` costs three steps however long the running balance behind B4 is.
 */
import type { RangeAddress } from "../../workbook/address";

/** Why a formula has no value. Only an `error` is one of Excel's own, which `IFERROR` catches. */
export interface Trouble {
  readonly reason: "error" | "nonlinear" | "unknown" | "circular" | "tooLarge";
  /** Excel's code for an error. */
  readonly code?: string;
  /** Where it arose. The part is absent if the cell itself shows the error. */
  source?: { readonly cell: RangeAddress; readonly part?: string };
}

export type Content = number | string | boolean | null | Trouble;

/** A `cell` or a `choice` equals its first part; the other parts of a choice picked it. `other` is any other function of its parts. */
export type Operation = "literal" | "typed" | "changing" | "cell" | "choice" | "sum" | "product" | "quotient" | "other";

let made = 0;

/** How many values have been made. Each has a higher `id` than its parts. */
export const valuesMade = (): number => made;

export class Value {
  readonly id = made++;
  /** It depends on a changing cell. */
  varies = false;
  /** It depends on a cell whose number was replaced, so what the workbook shows for it is out of date. */
  stale = false;
  cell: RangeAddress | undefined = undefined;
  /** The cell of the name that a SUMIF picked its terms by. */
  criterion: RangeAddress | undefined = undefined;
  /** Its place among the changing cells. */
  variable = -1;
  /** It is a changing cell that is 0 or 1. */
  yesOrNo = false;

  constructor(
    /** With every changing cell at 0. */
    readonly content: Content,
    readonly operation: Operation = "literal",
    readonly parts: readonly Value[] = [],
  ) {
    for (const part of parts) {
      this.varies ||= part.varies;
      this.stale ||= part.stale;
      this.criterion ??= part.criterion;
    }
  }

  /** Text and blanks count as 0. */
  get constant(): number {
    return typeof this.content === "number" ? this.content : Number(this.content === true);
  }

  get trouble(): Trouble | undefined {
    return typeof this.content === "object" ? (this.content ?? undefined) : undefined;
  }
}

export const ZERO = new Value(0);
export const BLANK = new Value(null);
export const FALSE = new Value(false);
const MINUS_ONE = new Value(-1);

export const excelError = (code: string): Trouble => ({ reason: "error", code });

/** The value of something that may depend on the changing cells, for all that can be told. */
export const unfollowed = (trouble: Trouble): Value => Object.assign(new Value(trouble, "other"), { varies: true });

/** Ends the work on one function, whose result is then the trouble. */
export class Failure extends Error {
  constructor(readonly trouble: Trouble) {
    super(trouble.reason);
  }
}

export function fail(code: string): never {
  throw new Failure(excelError(code));
}

/** What comes of `work`, or the trouble that it met. */
export function attempt(parts: readonly Value[], work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return new Value(error.trouble, "other", parts);
    throw error;
  }
}

/** The content of a value that must not depend on the changing cells. */
export function plain(value: Value): Exclude<Content, Trouble> {
  const { content } = value;
  if (content !== null && typeof content === "object") throw new Failure(content);
  if (value.varies) throw new Failure({ reason: "nonlinear" });
  return content;
}

const DECIMAL = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;

export const numberInText = (text: string): number | undefined => (DECIMAL.test(text) ? Number(text) : undefined);

/** As an operand of arithmetic, where "12" is 12 and other text is an error. */
export function numeric(value: Value): Value {
  if (typeof value.content !== "string") return value;
  return new Value(numberInText(value.content) ?? excelError("#VALUE!"), "choice", [value]);
}

export const numberOf = (value: Value): number => Number(plain(numeric(value)));

export function textOf(value: Value): string {
  const content = plain(value);
  if (typeof content === "number") return String(tidy(content));
  return typeof content === "boolean" ? String(content).toUpperCase() : (content ?? "");
}

/** Fifteen digits, as Excel keeps, so that 0.1 + 0.2 is the decimal that the user sees. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15)));

/** Away from 0 or towards it, as Excel rounds, after dropping the noise of binary fractions. */
export function roundTo(value: number, digits = 0, round: (size: number) => number = Math.round): number {
  const scale = 10 ** Math.trunc(digits);
  return tidy((Math.sign(value) * round(tidy(Math.abs(value) * scale))) / scale);
}

/** Trouble that is not Excel's own comes first, so that no `IFERROR` can hide it. */
export function troubleIn(values: readonly Value[]): Trouble | undefined {
  let first: Trouble | undefined;
  for (const { trouble } of values) {
    if (trouble && trouble.reason !== "error") return trouble;
    first ??= trouble;
  }
  return first;
}

export const finite = (number: number): Content => (Number.isFinite(number) ? number : excelError("#NUM!"));

const isNothing = (value: Value): boolean => value === ZERO || value === FALSE || value === BLANK;

export function sum(all: readonly Value[]): Value {
  const parts = all.filter((part) => !isNothing(part));
  if (parts.length === 0) return ZERO;
  return new Value(troubleIn(parts) ?? finite(parts.reduce((total, part) => total + part.constant, 0)), "sum", parts);
}

export function times(a: Value, b: Value): Value {
  const parts = [a, b];
  const trouble = troubleIn(parts);
  if (!trouble && (isNothing(a) || isNothing(b))) return ZERO;
  if (!trouble && a.varies && b.varies) return new Value({ reason: "nonlinear" }, "other", parts);
  return new Value(trouble ?? finite(a.constant * b.constant), "product", parts);
}

export const minus = (a: Value, b: Value): Value => sum([a, times(MINUS_ONE, b)]);

export function over(a: Value, b: Value): Value {
  const parts = [a, b];
  const trouble = troubleIn(parts) ?? (b.varies ? { reason: "nonlinear" as const } : undefined);
  return new Value(
    trouble ?? (b.constant ? finite(a.constant / b.constant) : excelError("#DIV/0!")),
    "quotient",
    parts,
  );
}

/** A value that others picked, as the key and the table's first column do in a lookup. */
export function chosen(value: Value, by: readonly Value[]): Value {
  const deciders = by.filter(({ operation }) => operation !== "literal");
  if (deciders.length === 0) return value;
  const choice = new Value(value.content, "choice", [value, ...deciders]);
  choice.varies = value.varies;
  return choice;
}
