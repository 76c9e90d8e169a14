import type { Input, InputChange, InputsOf } from "../planning/inputs";
import type { Plan, Remark, Shipments } from "../planning/plan";
import type { Problem, Subject } from "../planning/problem";
import type { Message } from "../text/message";

/** A solved problem, open to questions. Each answer is plain data, worked out when asked for. */
export interface Analysis {
  readonly problem: Problem;
  readonly plan: Plan;
  /** The typed numbers behind each of the problem's. Investments and cures are in their terms. */
  readonly inputsOf: InputsOf;
  /** By place, each amount on its own; empty when there is no plan. */
  readonly prices: readonly Price[];

  /** The same analysis, of a problem whose numbers were typed as these inputs. */
  withInputs(inputsOf: InputsOf): Analysis;
  priceRange(place: number): PriceRange;
  /** `undefined` without an exact plan, or where the total is no straight line in the input. */
  priceInput(input: Input): InputPrice | undefined;
  explainPrice(place: number): PriceExplanation;
  laneSensitivity(lane: number): LaneSensitivity;
  /** The limits that are worth loosening, best first. */
  bestInvestments(most: number): Investment[];
  /** The total as an input varies. */
  costCurve(input: Input): Job<CostCurve>;
  /** Another plan with the same total, if there is one. */
  tiedPlan(): TiedPlan | undefined;
  /** Why the plan falls short, or why there is none. */
  diagnose(): Diagnosis | undefined;
  proof(): Proof | undefined;
  /** What this plan saves over another, or which limits the other breaks. */
  compareWith(other: Shipments): Remark[];
}

/** Long work that yields its share done, from 0 to 1, so that its driver can show progress or drop it. */
export type Job<Result> = Generator<number, Result, void>;

/** Rates of change of the objective as the number in a place's cell moves; `null` where no plan exists that way. */
export interface Price {
  readonly shadowPrice: number | null;
  readonly oneMore: number | null;
  readonly oneLess: number | null;
  /** The plan is approximate, so these are estimates, and their ranges are 0. */
  readonly estimated?: true;
  /** One of them is `null` because it turns on a lane that is priced to keep it out, and so is not money. */
  readonly keptOut?: true;
}

/** How far `oneMore` and `oneLess` hold. `Infinity` is no limit, and 0 goes with a `null` price. */
export interface PriceRange {
  readonly allowableIncrease: number;
  readonly allowableDecrease: number;
}

/** In the input's own unit and sign, with all that it sets moving together. */
export interface InputPrice extends PriceRange, Omit<Price, "shadowPrice"> {
  /** For a cost: how far it can move before another plan is better. Where plans tie, this is 0 and the range is not. */
  readonly planHolds?: { readonly increase: number; readonly decrease: number };
}

export interface PriceExplanation {
  readonly more: Chain;
  readonly less: Chain;
  /** Present when the two directions differ, or one is impossible. */
  readonly note?: Message;
}

/** The moves that absorb one unit of change. Their costs add up to `rate`. */
export interface Chain {
  readonly rate: number | null;
  readonly holdsFor: number;
  readonly steps: readonly Step[];
  /** "Net 6.25, for the next 37 units.", or why this direction is impossible. */
  readonly conclusion: Message;
  /** Why the unit does not come the obvious, cheaper way. */
  readonly cheaper?: Remark;
}

export interface Step extends Remark {
  /** The change in what the subject carries, per unit. */
  readonly change: 1 | -1;
  /** What the step adds to the objective. */
  readonly cost: number;
}

export interface LaneSensitivity {
  readonly quantity: number;
  /** The change in the objective per unit pushed onto an idle lane, or per unit that a full one carries; else 0. */
  readonly reducedCost: number | null;
  /** This plan stays best while the lane's cost is between these; either may be infinite. */
  readonly lowestCost: number;
  readonly highestCost: number;
  /** For a full lane, the change in the objective per unit more capacity. */
  readonly capacityPrice: number | null;
  /** Its own cost is there to keep it out, so no distance from that cost is money. */
  readonly keptOut?: true;
  readonly summary: Message;
}

export interface Investment extends Remark {
  readonly subject: Subject;
  readonly label: Message;
  readonly input: Input;
  /** Whether loosening it means a larger number in the input. Its units are the input's. */
  readonly raise: boolean;
  /** What loosening it does first of all. Only with `saves` is `gainPerUnit` sure to be positive. */
  readonly effect: "delivers" | "relievesKeepOut" | "saves";
  readonly gainPerUnit: number;
  readonly holdsFor: number;
}

/** Exact and piecewise linear. */
export interface CostCurve {
  /** Its corners, by rising `value`. Empty where there is no curve; the summary says why. */
  readonly points: readonly { readonly value: number; readonly total: number }[];
  /** The input's present value; `Infinity` for a limit that is not set. */
  readonly current: number;
  readonly summary: Message;
}

export interface TiedPlan {
  readonly shipments: Shipments;
  /** How it differs from the plan. */
  readonly changes: readonly Remark[];
}

export interface Diagnosis {
  readonly causes: readonly Remark[];
  /** Inputs whose change would cure it, and by how much. */
  readonly cures: readonly Cure[];
}

export interface Cure extends Remark {
  /** What it does to the problem. Empty where the cure is a new lane or limit. */
  readonly changes: readonly InputChange[];
  /** What to type in the subject's main input, where the cure is just that. */
  readonly value?: number;
  /** With `value`: the required demand that is still unmet afterwards. */
  readonly shortfall?: number;
}

/** Prices times amounts, which add up to the plan's total. */
export interface Proof {
  readonly summary: Message;
  readonly total: number;
  /** The terms that are not zero, largest first. */
  readonly terms: readonly {
    readonly label: Message;
    readonly subject: Subject;
    readonly amount: number;
    readonly price: number;
  }[];
}
