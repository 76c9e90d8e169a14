import type { Replacement } from "../../reading/formulas/recalculate";
import type { ModelReading } from "../../reading/reading";
import type { ScenarioRow } from "../../reading/scenarios/scenarios";
import { findScenarioTable } from "../../reading/scenarios/table";
import { type Objection, Objections } from "../../reading/scenarios/wish";
import type { Setup } from "../../reading/setup";
import { type WhatIfContext, comparisonSheet } from "../../reporting/what-if/comparison-sheet";
import { sweepSheet, tornadoSheet } from "../../reporting/what-if/exploration-sheets";
import { type Message, say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { type WordingOptions, createWording } from "../../text/wording";
import type { RangeAddress } from "../../workbook/address";
import type { SheetContent } from "../../workbook/sheet-content";
import type { EngineLink, RemoteEngine } from "../engine/engine-link";
import type { ResultView } from "../engine/views";
import type { SolveRequest } from "../models/answer";
import { withUndoWarning } from "../session/consent";
import type { ChangeKind } from "../session/change-watcher";
import { type ReadInputs, isLarge } from "../session/inputs";
import type { Activity } from "../session/runner";
import type { WhatIfServices } from "../session/services";
import { corner } from "../writing/own-sheets";
import { splitSheet } from "../writing/sheet-parts";
import { compareScenarios } from "./compare";
import { addChange, removeRows } from "./edit-sheet";
import { rangeOf, runSweep, runTornado } from "./explore";
import { type ChangeForm, type SweepForm, wishOf } from "./forms";
import { readEdited } from "./read-edited";
import type { Study } from "./study";
import { startTrials, type Trials } from "./trials";
import { WhatIfData } from "./what-if-data";

const READING = say`Reading your tables…`;

/** All that the What if tab can do. It solves in engines of its own, so the base's result is never disturbed. */
export class WhatIf {
  private readonly data: WhatIfData;
  /** The scenarios as last seen. Once they change, the comparison sheet is out of date. */
  private seen?: string;
  private opened?: { readonly link: EngineLink; readonly holds: () => boolean };

  constructor(private readonly services: WhatIfServices) {
    this.data = new WhatIfData(services.workbook);
  }

  get scenarioEngine(): RemoteEngine | undefined {
    return this.opened?.link.engine;
  }

  holdsOnlyScenarios(range: RangeAddress): boolean {
    return this.data.holdsOnlyScenarios(range);
  }

  load(): Promise<boolean> {
    const { runner, inputs } = this.services;
    return runner.run(READING, () => this.show(this.data.inputs ?? inputs.previewed));
  }

  /** Catches up with the workbook, as part of other work. A large problem is not read again until it is needed. */
  refresh(kind: ChangeKind): Promise<void> {
    const { store, inputs } = this.services;
    const { found } = store.get();
    const keepsLarge = kind === "echo" && found?.kind === "setup" && isLarge(found.setup);
    return this.show(keepsLarge ? this.data.inputs : inputs.previewed);
  }

  /** Reads the problem if need be, so that the forms have places to offer. */
  async prepare(): Promise<boolean> {
    if (this.data.inputs) return true;
    return this.services.runner.run(READING, async (activity) => void (await this.readBase(activity)));
  }

  hasScenario(name: string): boolean {
    return this.data.find(name) !== undefined;
  }

  /** What the change would meet with on the sheet, after those that the scenario has already. */
  checkChange(name: string, form: ChangeForm): Objection[] {
    const objections = new Objections();
    const wish = wishOf(form, objections);
    if (wish) this.data.study?.resolver.change(wish, objections, this.data.find(name)?.changes);
    return objections.list;
  }

  checkSweep(form: SweepForm): Objection[] {
    const objections = new Objections();
    if (this.data.study) rangeOf(form, this.data.study.resolver, objections);
    return objections.list;
  }

  addChange(name: string, form: ChangeForm): Promise<boolean> {
    return this.edit(async () => {
      const objections = new Objections();
      const wish = wishOf(form, objections);
      if (!wish) throw new UserError(objections.list[0].message);
      await addChange(this.services.workbook, name, wish, this.data.view().direction);
    });
  }

  removeChange({ cells }: ScenarioRow): Promise<boolean> {
    return this.edit(() => removeRows(this.services.workbook, [cells]));
  }

  removeScenario(name: string, rows: readonly ScenarioRow[]): Promise<boolean> {
    return this.edit(async (activity) => {
      const sure = await activity.ask({
        title: say`Delete this scenario?`,
        message: withUndoWarning(
          say`The rows of “${name}” will be emptied on their sheet.`,
          this.services.workbook.undo,
        ),
        yes: say`Delete`,
        no: say`Keep it`,
      });
      if (sure)
        await removeRows(
          this.services.workbook,
          rows.map(({ cells }) => cells),
        );
    });
  }

  runAll(): Promise<boolean> {
    return this.withTrials(say`Running the scenarios…`, async (trials, activity) => {
      const comparison = await compareScenarios(trials, this.data.scenarios);
      trials.pool.close();
      this.data.keepComparison(comparison);
      this.publish();
      await this.write("comparison", say`Lanewise comparison`, comparisonSheet(comparison, this.context()), activity);
    });
  }

  sweep(form: SweepForm): Promise<boolean> {
    const trying = say`Trying each value…`;
    return this.withTrials(trying, async (trials, activity) => {
      const onRound = (first: boolean): void => activity.begin(first ? trying : say`Finding where the plan changes…`);
      this.data.keepSweep(await runSweep(trials, form, onRound));
      this.publish();
    });
  }

  /** `share` is 0.1 for ±10%. */
  rankInputs(share: number): Promise<boolean> {
    return this.withTrials(say`Trying each input…`, async (trials) => {
      this.data.keepTornado(await runTornado(trials, share));
      this.publish();
    });
  }

  writeChart(which: "sweep" | "tornado"): Promise<boolean> {
    return this.services.runner.run(say`Writing the results…`, async (activity) => {
      const { sweep, tornado } = this.data.view();
      if (which === "sweep" && sweep) {
        await this.write(which, say`Lanewise range`, sweepSheet(sweep, this.context()), activity);
      } else if (which === "tornado" && tornado) {
        await this.write(which, say`Lanewise ranking`, tornadoSheet(tornado, this.context()), activity);
      }
    });
  }

  /** Solves the scenario for the Plan and Prices tabs to show. */
  openScenario(name: string): Promise<boolean> {
    return this.services.runner.run(READING, async (activity) => {
      const known = this.data.inputs;
      const study = await this.readBase(activity, known && isLarge(known.setup) ? known : undefined);
      const scenario = this.data.find(name);
      const changes = scenario?.changes;
      if (!changes) throw new UserError(say`“${name}” cannot be read from its sheet. Check its rows.`);
      const compared = this.data.resultOf(scenario);
      const reading = await study.changed(changes);
      // Only a warm solve of a flow numbers its shipments by lane.
      const near =
        compared?.status === "failed" || changes.some(({ cells }) => cells) ? undefined : compared?.shipments;
      const request = this.requestFor(reading, study.setup);
      const versionNow = (): string | undefined => {
        const now = this.data.find(name);
        return now && this.data.versionOf(now);
      };
      await this.open(scenario.name, versionNow, activity, (engine) => engine.solveScenario(request, near));
    });
  }

  /** Shows the plan as it would be with these numbers typed in. It is saved nowhere. */
  tryOut(name: string, edits: readonly Replacement[]): Promise<boolean> {
    return this.services.runner.run(READING, async (activity) => {
      const { setup } = await this.readBase(activity);
      const request = this.requestFor(await readEdited(this.services.workbook, setup, edits), setup);
      await this.open(
        name,
        () => this.data.fingerprint,
        activity,
        (engine) => engine.solveScenario(request),
      );
    });
  }

  closeScenario(): void {
    const { opened } = this;
    if (!opened) return;
    this.opened = undefined;
    this.services.store.update({ scenario: undefined });
    opened.link.stop(new DOMException("The scenario was closed.", "AbortError"));
  }

  /** `versionNow` changes once the result no longer holds. */
  private async open(
    name: string,
    versionNow: () => string | undefined,
    activity: Activity,
    solve: (engine: RemoteEngine) => Promise<ResultView>,
  ): Promise<void> {
    const { store, startEngine } = this.services;
    this.closeScenario();
    activity.begin(say`Solving…`);
    const link = startEngine(({ done }) => activity.onProgress(done));
    const stop = (): void => link.stop(activity.signal.reason);
    activity.signal.addEventListener("abort", stop);
    try {
      const result = await solve(link.engine);
      const version = versionNow();
      this.opened = { link, holds: () => versionNow() === version };
      store.update({ scenario: { name, result, outOfDate: false } });
    } catch (error) {
      stop();
      throw error;
    } finally {
      activity.signal.removeEventListener("abort", stop);
    }
  }

  private requestFor(reading: ModelReading, setup: Setup): SolveRequest {
    return { reading, setup, options: reading.kind === "flow" ? {} : this.limits(), wording: this.wording() };
  }

  /** The gap and the time limit that the user has set for a model that is no flow. */
  private limits(): SolveRequest["options"] {
    const { gap, timeLimit } = this.services.store.get().options;
    return { epsilon: gap, timeLimit };
  }

  private async readBase(activity: Activity, known?: ReadInputs): Promise<Study> {
    await this.show(known ?? (await this.services.inputs.read(activity)));
    const { study } = this.data;
    if (!study) throw new UserError(say`Your tables cannot be read as they stand. The Set-up tab says why.`);
    return study;
  }

  private async show(inputs: ReadInputs | undefined): Promise<void> {
    const { found } = this.services.store.get();
    const located = await findScenarioTable(this.services.workbook);
    await this.data.update(found?.kind === "setup" ? found.setup : undefined, inputs, located);
    this.publish();
    const before = this.seen;
    this.seen = this.scenariosInWords();
    if (before !== undefined && before !== this.seen) await this.services.writer.expireSheet("comparison");
  }

  private scenariosInWords(): string {
    return JSON.stringify(
      this.data.scenarios.map(({ name, rows }) => [name, rows.map(({ description }) => description)]),
    );
  }

  private publish(): void {
    const { store } = this.services;
    const { scenario } = store.get();
    const outOfDate = !this.opened?.holds();
    store.update({ whatIf: this.data.view(), scenario: scenario && { ...scenario, outOfDate } });
  }

  /** The list is read again even if the edit fails, since that may be because it had changed. */
  private edit(change: (activity: Activity) => Promise<void>): Promise<boolean> {
    return this.services.runner.run(say`Saving…`, async (activity) => {
      try {
        await this.services.watcher.whileWriting(() => change(activity));
      } finally {
        await this.show(this.data.inputs);
      }
    });
  }

  /** Reads every cell afresh, as Solve does. */
  private withTrials(label: Message, work: (trials: Trials, activity: Activity) => Promise<void>): Promise<boolean> {
    return this.services.runner.run(READING, async (activity) => {
      const study = await this.readBase(activity);
      activity.begin(label);
      const trials = startTrials(study, {
        ...this.limits(),
        start: () => {
          const link = this.services.startEngine(() => undefined);
          return {
            engine: link.engine,
            stop: () => link.stop(new DOMException("The worker was stopped.", "AbortError")),
          };
        },
        cores: typeof navigator === "undefined" ? 1 : navigator.hardwareConcurrency,
        signal: activity.signal,
        onProgress: activity.onProgress,
      });
      try {
        await work(trials, activity);
      } finally {
        trials.pool.close();
      }
    });
  }

  private async write(purpose: string, name: Message, content: SheetContent, activity: Activity): Promise<void> {
    const { workbook, watcher, writer } = this.services;
    const basis = { problem: this.data.fingerprint, ignored: this.data.view().ignored.length };
    activity.begin(say`Writing the results…`);
    const sheet = await watcher.whileWriting(() =>
      writer.writeSheet(purpose, name, splitSheet(content), activity, basis),
    );
    await workbook.select(corner(sheet));
  }

  private wording(): WordingOptions {
    const { currency, counts } = this.data.view();
    return { ...this.services.wording, currency, counts };
  }

  private context(): WhatIfContext {
    const { counts, ignored, isSolverModel } = this.data.view();
    const costFormat = this.data.inputs?.reading.costFormat;
    return { words: createWording(this.wording()), costFormat, counts, ignored, isSolverModel };
  }
}
