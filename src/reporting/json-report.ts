/** The command line's `--json` object, as far as every kind of model shares it. Its field names are public, and `Infinity` is written as `null`. */
import type { Status } from "../planning/plan";
import type { Role } from "../planning/problem";
import type { Message } from "../text/message";
import type { Wording } from "../text/wording";
import { type RangeAddress, formatRange } from "../workbook/address";
import type { JsonCure, JsonInput } from "./json-inputs";
import type { Verdict } from "./verdict";

export interface JsonReport {
  readonly status: Status;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly algorithm: string;
  readonly verdict: string;
  /** What bears on the plan and is not taken in. Each is in `warnings` too. */
  readonly ignored: readonly JsonRemark[];
  readonly flows: readonly JsonFlow[];
  readonly nodes: readonly JsonNode[];
  /** What reading the cells turned up, the plan's own warnings, and why it falls short or does not exist. */
  readonly warnings: readonly JsonRemark[];
  /** What would cure a shortage, or let a plan exist. */
  readonly cures: readonly (JsonRemark & Partial<JsonCure>)[];
  /** With `--sensitivity`: each amount, limit and cost cell, once. */
  readonly inputs?: readonly JsonInput[];
}

export interface JsonFlow {
  readonly from: string;
  readonly to: string;
  /** Present where the tables give a place a code as well as a name. */
  readonly fromCode?: string;
  readonly toCode?: string;
  readonly quantity: number;
  readonly unitCost: number;
  /** These three are present when the plan runs over periods. */
  readonly kind?: "shipment" | "holding" | "lateness";
  readonly fromPeriod?: string;
  readonly toPeriod?: string;
}

export interface JsonNode {
  readonly name: string;
  readonly code?: string;
  readonly role: Role;
  /** Present for what a place has in store before the first period. */
  readonly openingStock?: true;
  readonly period?: string;
  readonly amount: number | null;
  readonly used: number;
  readonly shadowPrice: number | null;
  /** These two and the ranges are absent where they are not known, as in a very large design. */
  readonly oneMore?: number | null;
  readonly oneLess?: number | null;
  readonly shortfall: number;
  readonly allowableIncrease?: number | null;
  readonly allowableDecrease?: number | null;
  /** Present when the plan is approximate, and so are the prices. */
  readonly estimated?: true;
}

export interface JsonRemark {
  readonly message: string;
  readonly cell: string | null;
}

export const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function jsonRemark(
  words: Wording,
  { message, cell }: { readonly message: Message; readonly cell?: RangeAddress },
): JsonRemark {
  return { message: words(message), cell: cell ? formatRange(cell) : null };
}

export function jsonVerdict(words: Wording, { text, ignored }: Verdict): Pick<JsonReport, "verdict" | "ignored"> {
  return { verdict: words(text), ignored: ignored.map((finding) => jsonRemark(words, finding)) };
}
