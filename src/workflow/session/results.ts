import { firstFew, say, type Message } from "../../text/message";
import { createWording, currencyOf, type WordingOptions } from "../../text/wording";
import { formatRange } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import type { SheetOutline } from "../engine/engine";
import { runJob } from "../engine/engine-link";
import type { ResultView } from "../engine/views";
import { inputRanges } from "../input-ranges";
import { writeOwnSheet } from "../writing/own-sheets";
import { partFromText, type SheetParts } from "../writing/sheet-parts";
import { writeUserRanges } from "../writing/user-ranges";
import type { EngineKeeper } from "./engine-keeper";
import type { ReadInputs } from "./inputs";
import { solveOrKeepBest } from "./keep-best";
import type { Activity } from "./runner";
import type { Store } from "./state";

export interface ResultServices {
  readonly workbook: Workbook;
  readonly store: Store;
  readonly engines: EngineKeeper;
  readonly wording: WordingOptions;
}

/** Solves what was read, and writes the answers into the workbook. */
export class Results {
  constructor(private readonly services: ResultServices) {}

  async solve({ reading, setup }: ReadInputs, activity: Activity, warm: boolean): Promise<void> {
    const { store, engines, wording } = this.services;
    const { algorithm, epsilon } = store.get().options;
    const request = {
      reading,
      setup,
      warm,
      handedOver: true,
      options: algorithm === "fleischer-wayne" ? { algorithm, epsilon } : { algorithm },
      wording: { ...wording, currency: currencyOf(reading.costFormat) },
    };
    const stoppable = reading.kind !== "flow" || (algorithm === "fleischer-wayne" && !warm);
    await this.show(activity, () =>
      stoppable
        ? solveOrKeepBest(engines, request, activity)
        : engines.solve(activity, (engine) => engine.solve(request)),
    );
    store.update({ outOfDate: false });
  }

  /** Replaces an approximate result with the exact one, without reading the cells again. */
  finishExactly(activity: Activity): Promise<void> {
    return this.show(activity, () => this.services.engines.solve(activity, (engine) => engine.finishExactly()));
  }

  /** Resolves to the sheet's name, as the other sheet writers do. */
  async writePlanSheet(activity: Activity): Promise<string> {
    activity.begin(say`Writing the results…`);
    const parts = this.services.engines.engine.openPlanSheet().then((outline) => this.partsOf(outline));
    const sheet = await this.writeSheet("plan", say`Lanewise plan`, parts, activity);
    this.services.store.update({ written: true });
    return sheet;
  }

  async writeSensitivitySheet(activity: Activity): Promise<string> {
    const outline = await this.services.engines.follow(activity, (engine) =>
      runJob(engine, activity.signal, (job) => engine.openSensitivitySheet(job)),
    );
    activity.begin(say`Writing the results…`);
    return this.writeSheet("sensitivity", say`Lanewise sensitivity`, this.partsOf(outline), activity);
  }

  /** Resolves to false when the user chose to keep their cells. */
  async writeUserRanges(activity: Activity): Promise<boolean> {
    const { workbook, store, engines, wording } = this.services;
    const { found, options } = store.get();
    const outputs = await engines.engine.outputs(options);
    if (outputs.length === 0 || found?.kind !== "setup") return true;
    activity.signal.throwIfAborted();
    return writeUserRanges(workbook, outputs, {
      words: createWording(wording),
      signal: activity.signal,
      onProgress: activity.onProgress,
      inputs: inputRanges(found.setup),
      mayReplace: (ranges) =>
        activity.ask({
          title: say`Replace what is there?`,
          message: say`The results would replace what is now in ${firstFew(ranges.map((range) => formatRange(range)))}. This cannot be undone.`,
          yes: say`Replace`,
          no: say`Keep my cells`,
        }),
    });
  }

  writeSheet(
    purpose: string,
    name: Message,
    parts: SheetParts | Promise<SheetParts>,
    activity: Activity,
  ): Promise<string> {
    const { workbook, store, wording } = this.services;
    return writeOwnSheet(workbook, parts, {
      purpose,
      name,
      words: createWording(wording),
      problem: store.get().result?.problem,
      signal: activity.signal,
      onProgress: activity.onProgress,
      mayReplace: (sheet) =>
        activity.ask({
          title: say`Replace the sheet?`,
          message: say`The sheet “${sheet}” is not as Lanewise left it. Replacing it loses any changes made there, and cannot be undone.`,
          yes: say`Replace`,
          no: say`Use a new sheet`,
        }),
    });
  }

  private async show(activity: Activity, solve: () => Promise<ResultView>): Promise<void> {
    const { store } = this.services;
    activity.begin(say`Solving…`);
    try {
      store.update({ result: await solve(), written: false });
    } catch (error) {
      // The last result could no longer be explained: it went with the engine.
      store.update({ result: undefined, written: false });
      throw error;
    }
  }

  private partsOf(outline: SheetOutline): SheetParts {
    const { engine } = this.services.engines;
    return { ...outline, part: (index) => engine.sheetPart(index).then(partFromText) };
  }
}
