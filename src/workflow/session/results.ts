import { say } from "../../text/message";
import { currencyOf, type WordingOptions } from "../../text/wording";
import { isIgnored } from "../../workbook/finding";
import type { ResultView } from "../engine/views";
import type { EngineKeeper } from "./engine-keeper";
import type { ReadInputs } from "./inputs";
import { solveOrKeepBest } from "./keep-best";
import type { Activity } from "./runner";
import type { Store } from "./state";

export interface ResultServices {
  readonly store: Store;
  readonly engines: EngineKeeper;
  readonly wording: WordingOptions;
}

/** Solves what was read, and shows the result. */
export class Results {
  constructor(private readonly services: ResultServices) {}

  async solve({ reading, setup }: ReadInputs, activity: Activity, warm: boolean): Promise<void> {
    const { store, engines, wording } = this.services;
    const { algorithm, epsilon, gap, timeLimit } = store.get().options;
    const method = algorithm === "fleischer-wayne" ? { algorithm, epsilon } : { algorithm };
    const request = {
      reading,
      setup,
      warm,
      handedOver: true,
      options: reading.kind === "flow" ? { ...method, timeLimit } : { epsilon: gap, timeLimit },
      wording: { ...wording, currency: currencyOf(reading.costFormat) },
    };
    const stoppable = reading.kind !== "flow" || (algorithm === "fleischer-wayne" && !warm);
    await this.show(activity, () =>
      stoppable
        ? solveOrKeepBest(engines, request, activity)
        : engines.solve(activity, (engine) => engine.solve(request)),
    );
    const solvedFrom = { problem: store.get().result?.problem, ignored: reading.findings.filter(isIgnored).length };
    store.update({ solvedFrom, outOfDate: false });
  }

  /** Replaces an approximate result with the exact one, without reading the cells again. */
  finishExactly(activity: Activity): Promise<void> {
    return this.show(activity, () => this.services.engines.solve(activity, (engine) => engine.finishExactly()));
  }

  private async show(activity: Activity, solve: () => Promise<ResultView>): Promise<void> {
    const { store } = this.services;
    activity.begin(say`Solving…`);
    try {
      store.update({ result: await solve(), written: false, heldBack: undefined });
    } catch (error) {
      // The last result could no longer be explained: it went with the engine.
      store.update({ result: undefined, solvedFrom: undefined, written: false });
      throw error;
    }
  }
}
