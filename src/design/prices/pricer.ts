import type { Message } from "../../text/message";
import { tidy } from "../plan";
import type { DesignSubject } from "../problem";

/** Prices one amount in one period, with the plan's choices fixed. Each question gives nothing if it cannot be answered. */
export interface Pricer {
  /** Quick, and between the two directions' rates. */
  shadowPrice(amount: DesignSubject, period: number): number | undefined;
  rates(amount: DesignSubject, period: number): Rates | undefined;
  explain(amount: DesignSubject, period: number): Explanation | undefined;
}

/** The change in the total for each unit that a number rises and falls, and how far each holds. `null` is no plan. */
export interface Rates {
  readonly oneMore: number | null;
  readonly oneLess: number | null;
  readonly allowableIncrease: number;
  readonly allowableDecrease: number;
}

export const NO_EFFECT: Rates = { oneMore: 0, oneLess: 0, allowableIncrease: Infinity, allowableDecrease: Infinity };

/** A rate is a difference of far larger numbers, so it has fewer good digits than a quantity. */
export const roundedRate = (value: number): number => tidy(Number(value.toPrecision(10)));

export interface DesignRemark {
  readonly message: Message;
  readonly subject?: DesignSubject;
}

/** The moves that absorb one unit of change. Their costs add up to `rate`. */
export interface DesignChain {
  readonly rate: number | null;
  readonly steps: readonly (DesignRemark & { readonly cost: number })[];
  readonly conclusion: Message;
  /** Why the unit does not come the obvious, cheaper way. */
  readonly cheaper?: DesignRemark;
}

export interface Explanation {
  readonly more: DesignChain;
  readonly less: DesignChain;
}
