import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Workbook } from "../../workbook/workbook";
import { asItStands } from "../storage/records";
import type { ChangeWatcher } from "./change-watcher";
import type { EngineKeeper } from "./engine-keeper";
import type { Inputs } from "./inputs";
import type { Results } from "./results";
import type { Activity, Runner } from "./runner";
import type { Store } from "./state";
import { loadWriters, type Writer } from "./writer";

export interface SolvingServices {
  readonly workbook: Workbook;
  readonly store: Store;
  readonly runner: Runner;
  readonly engines: EngineKeeper;
  readonly inputs: Inputs;
  readonly results: Results;
  readonly writer: Writer;
  readonly watcher: ChangeWatcher;
}

/** Takes a solve from the cells to the result sheet, and keeps our sheets honest in between. */
export class Solving {
  constructor(private readonly services: SolvingServices) {}

  /** Resolves to the result sheet, unless the inputs could not be read or `live` left it alone. */
  async solveAndWrite(activity: Activity, live = false): Promise<string | undefined> {
    const { workbook, store, engines, inputs, results } = this.services;
    engines.startEarly();
    // If this fails, writing fetches again, and reports it.
    loadWriters().catch(() => undefined);
    const now = asItStands(workbook);
    const read = await inputs.read(activity, now);
    if (!read) {
      store.update({ outOfDate: store.get().result !== undefined });
      await this.markSheets();
      return undefined;
    }
    const remembered = inputs.remember(read, now);
    await results.solve(read, activity, live).finally(() => remembered);
    return this.write(activity, live);
  }

  write(activity: Activity, live = false): Promise<string | undefined> {
    const { watcher, writer } = this.services;
    return watcher.whileWriting(() => writer.writePlan(activity, !live));
  }

  /** Solves without taking the user, or the keyboard, away from the cells they are working in. */
  async update(): Promise<void> {
    const { runner } = this.services;
    const solve = async (activity: Activity): Promise<void> => void (await this.solveAndWrite(activity, true));
    if (!(await runner.run(say`Updating the plan…`, solve))) await runner.runInBackground(() => this.markSheets());
  }

  /** A large problem is not read to see whether it has changed, so any edit counts. A choice of readings is no change. */
  async markSheets(edited = false): Promise<void> {
    const { found, preview, outOfDate } = this.services.store.get();
    const isLarge = preview?.summary !== undefined && !preview.basis;
    if (found?.kind === "choice" || (isLarge && !outOfDate && !edited)) return;
    await this.services.writer.markSheets(preview?.basis).catch((error: unknown) => {
      // A workbook that is read-only can still be solved, and the pane says what is out of date.
      if (!(error instanceof UserError)) throw error;
    });
  }
}
