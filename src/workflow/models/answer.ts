/** The seam between what a user does and how a model is solved. Each kind of model has an engine, and each engine gives an `Answer`. */
import type { Job } from "../../analysis/analysis";
import type { Status } from "../../planning/plan";
import type { ModelReading } from "../../reading/reading";
import type { Setup } from "../../reading/setup";
import type { Brief } from "../../reporting/brief";
import type { JsonReport } from "../../reporting/json-report";
import type { Algorithm } from "../../solver/types";
import type { WordingOptions } from "../../text/wording";
import type { SheetContent } from "../../workbook/sheet-content";
import type { ResultView } from "../engine/views";
import type { Options } from "../storage/options";
import type { Output } from "../writing/user-ranges";

export interface SolveRequest<Reading extends ModelReading = ModelReading> {
  readonly reading: Reading;
  readonly setup: Setup;
  readonly options: {
    readonly algorithm?: Algorithm;
    /** A plan within this share of the best will do. */
    readonly epsilon?: number;
    /** In seconds. The best plan found by then is the answer. */
    readonly timeLimit?: number;
  };
  readonly wording: WordingOptions;
  /** Start from the last plan. It is sooner, but of tied plans it may not find the one that a fresh solve does. */
  readonly warm?: boolean;
  /** The plan to keep, from a solve of the same model that was stopped. It is checked and explained, and not improved. */
  readonly resume?: Snapshot;
  /** The caller is done with the reading, so its arrays may be moved to a worker. */
  readonly handedOver?: boolean;
}

/**
 * The best plan so far. A busy worker hears nothing, so it posts each better plan as it finds it; stopping ends that
 * worker, and a new one takes the last plan in place of solving.
 */
export interface Snapshot {
  readonly cost: number;
  readonly bound: number;
  /** Plain data, for the engine that made it. */
  readonly plan: unknown;
}

export interface EngineProgress {
  readonly done: number;
  /** Present only when it is new. */
  readonly snapshot?: Snapshot;
}

export interface EngineServices {
  readonly report: (progress: EngineProgress) => void;
  /** Runs long work in slices, under the number that the pane stops it by. Resolves to `null` once it is stopped. */
  readonly run: <Result>(job: number, work: Job<Result>) => Promise<Result | null>;
  /** Nobody can stop the solve, so snapshots would be wasted. */
  readonly unattended?: boolean;
  /** The last answer, to start from and to compare with. */
  readonly previous?: Answer;
}

export interface ModelEngine {
  supports(reading: ModelReading): boolean;
  solve(request: SolveRequest, services: EngineServices): Promise<Answer>;
}

/** A solved model, checked against the user's numbers. The pane can also call the other methods of each kind's class. */
export interface Answer {
  readonly status: Status;
  /** For the pane. */
  view(): ResultView;
  /** For a terminal. */
  brief(): Brief;
  /** `sensitivity` adds the price of each input cell. */
  json(options: { readonly sensitivity: boolean }): JsonReport;
  planSheet(): SheetContent;
  sensitivitySheet(): Job<SheetContent>;
  /** What goes into the ranges that the user pointed results at. */
  outputs(options: Options): Output[];
}
