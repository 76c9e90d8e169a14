import type { ModelReading } from "../../reading/reading";
import type { StepLine } from "../../reading/steps";
import type { Message } from "../../text/message";
import type { Finding } from "../../workbook/finding";
import type { ResultView } from "../engine/views";
import type { Found } from "../find-setup";
import { sheetsOf } from "../input-ranges";
import { DEFAULT_OPTIONS, type Options } from "../storage/options";
import type { Basis } from "../storage/written";
import type { OpenScenario, WhatIfView } from "../what-if/views";

/** All that the pane shows. */
export interface SessionState {
  /** Absent until the workbook has been looked at. */
  readonly found?: Found;
  /** The set-up's cells as last read. */
  readonly preview?: Preview;
  readonly options: Options;
  readonly activity?: ActivityState;
  readonly question?: Question;
  readonly failure?: Failure;
  readonly result?: ResultView;
  /** What `result` was made from. */
  readonly solvedFrom?: Basis;
  /** Why Live has left a result unwritten. */
  readonly heldBack?: Message;
  /** The result sheet holds this result. */
  readonly written: boolean;
  /** The inputs no longer match the result, or the result sheet of an earlier visit. */
  readonly outOfDate: boolean;
  /** Absent until the What if tab has been opened. */
  readonly whatIf?: WhatIfView;
  /** Shown in place of `result`, which stays the base's and is all that is ever written. */
  readonly scenario?: OpenScenario;
}

export const shownResult = ({ scenario, result }: SessionState): ResultView | undefined => scenario?.result ?? result;

/** The names of the sheets that the set-up takes its problem from. */
export const sheetsRead = ({ found }: SessionState): string[] => (found?.kind === "setup" ? sheetsOf(found.setup) : []);

export interface Preview {
  /** The problem in one line; absent when the cells cannot be read as one. */
  readonly summary?: Message;
  readonly findings: readonly Finding[];
  /** What was done to the rows of its tables. */
  readonly steps?: readonly StepLine[];
  /** A Solver model whose objective has to reach a value. */
  readonly aimsAtValue?: boolean;
  readonly model?: ModelReading["kind"];
  /** What a result would be made from now; absent too for a problem that is too large to preview. */
  readonly basis?: Basis;
}

export interface ActivityState {
  readonly label: Message;
  /** From 0 to 1, where it is known. */
  readonly done?: number;
  readonly best?: BestSoFar;
}

/** The best plan that an approximate solve has yet found. */
export interface BestSoFar {
  readonly cost: number;
  readonly bound: number;
  /** Stops the solve, and makes this plan its result. */
  readonly keep: () => void;
}

export interface Question {
  readonly title: Message;
  readonly message: Message;
  readonly yes: Message;
  readonly no: Message;
  readonly answer: (yes: boolean) => void;
}

export interface Failure {
  readonly message: Message;
  /** For a fault of ours, the technical text. */
  readonly detail?: string;
}

export class Store {
  private state: SessionState = { options: DEFAULT_OPTIONS, written: false, outOfDate: false };
  private readonly listeners = new Set<() => void>();

  readonly get = (): SessionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
