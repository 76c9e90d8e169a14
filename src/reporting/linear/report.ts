/** A solved Solver model, in the sheet's own labels. */
import type { Rates } from "../../linear/rates";
import type { Status } from "../../planning/plan";
import type { Sign } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import type { Wording } from "../../text/wording";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { Verdict } from "../verdict";

export interface Named {
  readonly cell: RangeAddress;
  readonly name: string;
  readonly value: number;
}

export interface Allowance {
  readonly increase: number;
  readonly decrease: number;
}

export interface DecisionResult extends Named {
  /** What each unit of it adds to the total. */
  readonly cost: number;
}

export interface LimitResult extends Named {
  readonly sign: Sign;
  readonly limit: number;
  readonly limitCell?: RangeAddress;
  readonly binds: boolean;
}

/** The prices of one best basis, as in Solver's sensitivity report. They are by decision and by limit. */
export interface BasisPrices {
  readonly decisions: readonly (Allowance & { readonly reducedCost: number })[];
  readonly limits: readonly (Allowance & { readonly shadowPrice: number })[];
}

/** A typed number, with all that it sets moving together. */
export interface InputPrice extends Named, Rates {
  readonly sets: "limits" | "costs";
}

export interface Remark {
  readonly message: Message;
  readonly cell?: RangeAddress;
}

export interface Cure extends Remark {
  readonly cell: RangeAddress;
  /** What to type in the cell. */
  readonly value: number;
}

export interface LinearReport {
  readonly words: Wording;
  readonly costFormat?: string;
  readonly summary: Message;
  readonly status: Status;
  readonly verdict: Verdict;
  readonly totalName: Message;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly findings: readonly Finding[];
  /** These two are empty when there is no plan. */
  readonly decisions: readonly DecisionResult[];
  readonly limits: readonly LimitResult[];
  readonly causes: readonly Remark[];
  readonly cures: readonly Cure[];
  /** Prices hold only while the whole numbers stay as they are. */
  readonly wholeNumbersFixed: boolean;
}

export const SIGNS: Readonly<Record<Sign, string>> = { atMost: "≤", exactly: "=", atLeast: "≥", asMuchAsPossible: "≤" };

export const WHOLE_NUMBERS_FIXED = say`These prices hold with every whole number kept as it is in this plan. Solving again with another number may change those choices, and do better.`;
