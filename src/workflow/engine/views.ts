/** What the pane shows of a solved problem: plain data, with each input already traced to its cell. */
import type {
  Chain,
  CostCurve,
  InputPrice,
  Investment,
  LaneSensitivity,
  Price,
  Proof,
  Step,
} from "../../analysis/analysis";
import type { Status } from "../../planning/plan";
import type { Direction, Problem, Role, Subject } from "../../planning/problem";
import type { ModelReading } from "../../reading/reading";
import type { Verdict } from "../../reporting/verdict";
import type { Message } from "../../text/message";
import type { Currency } from "../../text/wording";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";

export type WithCell<Item> = Item & { readonly cell?: RangeAddress };
export type Note = WithCell<{ readonly message: Message }>;

export interface ResultView {
  /** Which pages show it. */
  readonly model: ModelReading["kind"];
  readonly verdict: Verdict;
  /** What the total is called. */
  readonly totalName: Message;
  /** The fingerprint of the problem that was solved. */
  readonly problem: string;
  /** Stays the same from one solve to the next while places and lanes keep their numbering. */
  readonly network: number;
  /** Chooses the words for a flow. Other models give "network". */
  readonly kind: Problem["kind"];
  readonly direction: Direction;
  readonly counts?: Problem["counts"];
  /** In order, for a flow over time. */
  readonly periods?: Problem["periods"];
  readonly status: Status;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly algorithm: string;
  readonly currency?: Currency;
  /** What reaches the places that want as much as possible, if there are any. */
  readonly mostSent?: number;
  /** All the demand left unmet. */
  readonly shortfall: number;
  /** All but those that the verdict lists. */
  readonly findings: readonly Finding[];
  readonly causes: readonly Note[];
  /** `value` is what to type in the cell. */
  readonly cures: readonly (Note & { readonly value?: number | null })[];
  /** How the plan compares with the one already in the user's decision cells. */
  readonly oldPlan: readonly Note[];
  readonly hasDecisionCells: boolean;
  /** What moved since the last solve of a different problem over the same places. */
  readonly difference?: Difference;
}

export interface Difference {
  readonly objective: number | null;
  readonly lanes: Page<WithCell<{ readonly label: Message; readonly before: number; readonly after: number }>>;
}

/** The first rows of a list of `total`. */
export interface Page<Row> {
  readonly rows: readonly Row[];
  readonly total: number;
}

export interface Search {
  /** Part of a place's name or code. */
  readonly text: string;
  /** An index into the result's `periods`. */
  readonly period?: number;
  readonly count: number;
}

export type LaneRow = WithCell<{
  readonly lane: number;
  readonly label: Message;
  readonly quantity: number;
  readonly unitCost: number;
}>;

export type PlaceRow = WithCell<
  Price & {
    readonly place: number;
    readonly label: Message;
    readonly code?: string;
    readonly role: Role;
    readonly amount: number;
    readonly used: number;
    readonly shortfall: number;
    /** Present where the place's cell sets other numbers too, or is in another unit or sign: which of the two is priced. */
    readonly priced?: "alone" | { readonly cellValue: number };
  }
>;

export type ShortfallRow = Pick<PlaceRow, "place" | "label" | "amount" | "used" | "shortfall" | "cell">;

/** One of the cells behind a number. */
export type InputView = WithCell<
  InputPrice & {
    readonly subject: Subject;
    /** Which of the subject's cells it is. */
    readonly part: number;
    readonly label: Message;
    readonly value: number;
    readonly summary: Message;
  }
>;

export type ChainView = Omit<Chain, "steps" | "cheaper"> & {
  readonly steps: readonly WithCell<Step>[];
  readonly cheaper?: Note;
};

export interface PlaceView extends PlaceRow {
  /** The cells whose prices the chains do not give. */
  readonly inputs: readonly InputView[];
  readonly more: ChainView;
  readonly less: ChainView;
  readonly note?: Message;
  /** Its lanes: those in use, then the most attractive of the rest. */
  readonly lanes: Page<LaneRow>;
}

export interface LaneView extends LaneRow, LaneSensitivity {
  readonly capacity: number;
  /** Its cells, where its own figures are not theirs. */
  readonly inputs: readonly InputView[];
  /** Its figures are not those of its cells. */
  readonly alone: boolean;
}

export type InvestmentView = WithCell<Pick<Investment, "subject" | "label" | "message">>;
export type CurveView = CostCurve;

export interface ProofView extends Omit<Proof, "terms"> {
  readonly terms: Page<WithCell<Proof["terms"][number]>>;
  /** What the terms beyond the page add up to. */
  readonly rest: number;
}

/** Shipments between the largest places, with the smaller ones grouped. */
export interface DiagramView {
  readonly groups: readonly { readonly label: Message; readonly role: Role; readonly grouped: boolean }[];
  readonly flows: readonly { readonly from: number; readonly to: number; readonly quantity: number }[];
  /** What moves sideways or backwards, such as between two depots, and is not drawn. */
  readonly undrawn: number;
}
