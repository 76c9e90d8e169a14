import type { LinearModel } from "../../linear/model";
import type { Tape } from "../../linear/tape";
import type { Sign } from "../../planning/problem";
import type { Message } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Read } from "../reading";

/** A cell, with the words beside and above it. It is called by its address where there are none. */
export interface NamedCell {
  readonly cell: RangeAddress;
  readonly name: string;
}

export interface Decision extends NamedCell {
  /** What the cell holds now. */
  readonly saved: number;
}

/** One cell of a constraint. `cell` is its left side. */
export interface Limit extends NamedCell {
  readonly sign: Sign;
  readonly limitCell?: RangeAddress;
  /** The steps of its two sides. */
  readonly left: number;
  readonly right: number;
}

/** A typed number that the formulas use. */
export interface Input extends NamedCell {
  readonly value: number;
  readonly step: number;
}

/** A sheet's own model, where it is more than a flow. */
export interface LinearReading extends Read {
  readonly kind: "linear";
  /** Its first variables are the `decisions`, and its first rows the `limits`. Any others stand for long formulas. */
  readonly model: LinearModel;
  /** The model in one line. */
  readonly summary: Message;
  /** Absent where any plan that keeps to the limits will do. */
  readonly total?: NamedCell & { readonly step: number; readonly target?: number; readonly roundedTo?: number };
  readonly changing: readonly RangeAddress[];
  readonly decisions: readonly Decision[];
  readonly limits: readonly Limit[];
  readonly inputs: readonly Input[];
  readonly tape: Tape;
  /** The ranges that the formulas draw on. */
  readonly uses: readonly RangeAddress[];
}
