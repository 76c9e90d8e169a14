import type { WordingOptions } from "../../text/wording";
import type { RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import type { RemoteEngine, StartEngine } from "../engine/engine-link";
import type { ChangeKind, ChangeWatcher } from "./change-watcher";
import type { Inputs } from "./inputs";
import type { Runner } from "./runner";
import type { Store } from "./state";
import type { Writer } from "./writer";

/** What a session is given by its host. */
export interface SessionServices {
  readonly workbook: Workbook;
  readonly startEngine: StartEngine;
  readonly wording: WordingOptions;
}

/** What a session lends to the What if tab, and to handing on. */
export interface WhatIfServices extends SessionServices {
  readonly store: Store;
  readonly runner: Runner;
  readonly inputs: Inputs;
  readonly writer: Writer;
  readonly watcher: ChangeWatcher;
  /** It holds the result of Solve, whichever scenario is open. */
  readonly baseEngine: () => RemoteEngine;
}

/** All that a session needs to know of the What if tab. */
export interface WhatIfLink {
  /** The engine of the scenario that is open, if one is. */
  readonly scenarioEngine: RemoteEngine | undefined;
  holdsOnlyScenarios(range: RangeAddress): boolean;
  refresh(kind: ChangeKind): Promise<void>;
  closeScenario(): void;
}
