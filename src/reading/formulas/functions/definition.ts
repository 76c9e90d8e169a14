import type { RangeAddress } from "../../../workbook/address";
import { type Matrix, zip } from "../matrix";
import { type Content, finite, Value } from "../value";

/** What a function may ask about the formula that calls it. */
export interface Scope {
  readonly cell: RangeAddress;
  reference(range: RangeAddress): Matrix;
  /** The range that a text such as "Rates!B2" or a defined name stands for. */
  rangeNamed(text: string): RangeAddress | undefined;
  arrayAround(cell: RangeAddress): RangeAddress | undefined;
  formulaAt(cell: RangeAddress): string | null;
  /** A factor of a SUMPRODUCT that holds text. */
  textFactor(value: Value): Value;
  /** Counts steps towards the limit on a model's work. */
  spend(steps: number): void;
}

export interface Definition {
  readonly fewest: number;
  /** Which operands it takes one value of at a time: an array there gives an array of results. */
  readonly takesOne?: (operand: number) => boolean;
  readonly run: (operands: readonly Matrix[], scope: Scope) => Matrix;
}

export type Definitions = Readonly<Record<string, Definition>>;

export function cellwise(fewest: number, combine: (...values: Value[]) => Value): Definition {
  return { fewest, takesOne: () => true, run: (operands) => zip(operands, combine) };
}

/** A result that is no straight line in its operands. */
export const derived = (content: Content, from: readonly Value[]): Value =>
  new Value(typeof content === "number" ? finite(content) : content, "other", from);

/** An operand that was left out, or left empty. */
export const isOmitted = (value: Value | undefined): value is undefined =>
  value === undefined || (value.operation === "literal" && value.content === null);
