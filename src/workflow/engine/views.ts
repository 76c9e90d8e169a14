/** What the pane shows of a solved problem: plain data, with each input already traced to its cell. */
import type { Chain, CostCurve, Investment, LaneSensitivity, Price, Proof, Step } from "../../analysis/analysis";
import type { Status } from "../../planning/plan";
import type { Direction, Problem, Role } from "../../planning/problem";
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
  readonly cures: readonly Note[];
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
  /** Part of a place's name. */
  readonly text: string;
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
    readonly role: Role;
    readonly amount: number;
    readonly used: number;
    readonly shortfall: number;
  }
>;

export type ChainView = Omit<Chain, "steps"> & { readonly steps: readonly WithCell<Step>[] };

export interface PlaceView extends PlaceRow {
  readonly more: ChainView;
  readonly less: ChainView;
  readonly note?: Message;
  /** Its lanes: those in use, then the most attractive of the rest. */
  readonly lanes: Page<LaneRow>;
}

export interface LaneView extends LaneRow, LaneSensitivity {
  readonly capacity: number;
}

export type InvestmentView = WithCell<Investment>;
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
