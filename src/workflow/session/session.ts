import type { Direction } from "../../planning/problem";
import type { Candidate } from "../../reading/detect";
import type { ChosenRanges } from "../../reading/from-ranges";
import type { Setup } from "../../reading/setup";
import { say, type Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import { isRangeAddress } from "../../workbook/address";
import type { SheetContent } from "../../workbook/sheet-content";
import type { Task } from "../../workbook/task";
import type { UndoSupport, Workbook } from "../../workbook/workbook";
import type { RemoteEngine } from "../engine/engine-link";
import { correct, findAfresh, lookAgain, takeUp, type Found, type FoundSetup } from "../find-setup";
import { withoutResults } from "../own-cells";
import type { Options } from "../storage/options";
import { asItStands } from "../storage/records";
import { ChangeWatcher, type ChangeKind } from "./change-watcher";
import { Cursor } from "./cursor";
import { EngineKeeper } from "./engine-keeper";
import { Inputs, isLarge } from "./inputs";
import { OptionKeeper } from "./option-keeper";
import { Results } from "./results";
import { Runner, type Activity } from "./runner";
import type { SessionServices, WhatIfLink, WhatIfServices } from "./services";
import { Solving } from "./solving";
import { sheetsRead, Store } from "./state";
import { loadWriters, Writer } from "./writer";

/** One open pane: everything its user can do. No action rejects; a failure appears in the state. */
export class Session {
  readonly store = new Store();
  readonly cursor: Cursor;
  private readonly runner = new Runner(this.store);
  private readonly workbook: Workbook;
  private readonly engines: EngineKeeper;
  private readonly inputs: Inputs;
  private readonly results: Results;
  private readonly options: OptionKeeper;
  private readonly writer: Writer;
  private readonly watcher: ChangeWatcher;
  private readonly solving: Solving;
  private readonly given: SessionServices;
  private whatIf?: WhatIfLink;

  constructor(services: SessionServices) {
    const { workbook, startEngine, wording } = services;
    this.given = services;
    this.workbook = workbook;
    this.cursor = new Cursor(
      workbook,
      (error) => this.runner.report(error),
      () => sheetsRead(this.store.get()).at(0),
    );
    this.engines = new EngineKeeper(startEngine);
    this.inputs = new Inputs(workbook, this.store, () => this.watcher.isUpToDate);
    this.options = new OptionKeeper(workbook, this.store);
    const shared = { workbook, store: this.store, engines: this.engines, options: this.options, wording };
    this.results = new Results(shared);
    this.writer = new Writer(shared);
    this.watcher = new ChangeWatcher(
      workbook,
      () => this.runner.runInBackground((activity) => this.watcher.handle((kind) => this.reactTo(kind, activity))),
      (range) => this.whatIf?.holdsOnlyScenarios(range) ?? false,
    );
    const { runner, inputs, results, writer, watcher } = this;
    this.solving = new Solving({ ...shared, runner, inputs, results, writer, watcher });
  }

  /** For questions about the result that is shown. */
  get engine(): RemoteEngine {
    return this.whatIf?.scenarioEngine ?? this.engines.engine;
  }

  get undo(): UndoSupport {
    return this.workbook.undo;
  }

  /** The one `WhatIf` of this session. The caller brings its class, whose code is loaded only when first wanted. */
  attachWhatIf<WhatIf extends WhatIfLink>(make: new (services: WhatIfServices) => WhatIf): WhatIf {
    return (this.whatIf ??= new make(this.services)) as WhatIf;
  }

  /** For the parts of the pane whose code is loaded later. */
  get services(): WhatIfServices {
    const { store, runner, inputs, writer, watcher, engines } = this;
    return { ...this.given, store, runner, inputs, writer, watcher, baseEngine: () => engines.engine };
  }

  closeScenario(): void {
    this.whatIf?.closeScenario();
  }

  /** If it fails or is cancelled, the pane starts as for an empty workbook, and it can be called again. */
  async open(): Promise<void> {
    await this.runner.run(say`Looking for your tables…`, async (activity) => {
      await this.watcher.start();
      await this.inputs.refresh(activity);
      await this.options.refresh();
      await this.solving.markSheets();
    });
    if (!this.store.get().found) this.store.update({ found: { kind: "nothing", findings: [] } });
  }

  close(): void {
    this.watcher.stop();
    this.runner.cancel();
    this.engines.stop();
    this.closeScenario();
  }

  /** Detects afresh, whatever is saved. A goal that the user set stays with its problem. */
  lookAgain(): Promise<boolean> {
    return this.adopt((activity) => lookAgain(asItStands(this.workbook), this.store.get().found, activity));
  }

  choose({ setup }: Candidate): Promise<boolean> {
    return this.adopt((activity) => takeUp(asItStands(this.workbook), { setup, edited: false }, activity));
  }

  chooseRanges(ranges: ChosenRanges): Promise<boolean> {
    return this.adopt(async (activity) => {
      const { setupFromRanges } = await import(/* webpackChunkName: "from-ranges" */ "../../reading/from-ranges");
      const now = asItStands(this.workbook);
      const { setup, findings } = await setupFromRanges(
        withoutResults(now, Object.values(ranges).filter(isRangeAddress)),
        ranges,
      );
      return { ...(await takeUp(now, { setup, edited: true }, activity)), findings };
    });
  }

  /** `edit` is given the set-up as it stands when its turn comes. */
  editSetup(edit: (setup: Setup, workbook: Workbook) => Setup | Promise<Setup>): Promise<boolean> {
    return this.adopt(async (activity) => {
      const shown = this.setup();
      const now = asItStands(this.workbook);
      return correct(now, shown, await edit(shown.setup, now), activity);
    });
  }

  setDirection(direction: Direction): Promise<boolean> {
    return this.adopt(() => {
      const found = this.setup();
      if (found.findings.some(({ severity }) => severity === "error"))
        throw new UserError(say`Correct the ranges first.`);
      return { ...found, setup: { ...found.setup, direction }, goalChosen: true, guessedGoal: false };
    });
  }

  insertExample({
    sheetName,
    content,
  }: {
    readonly sheetName: string;
    readonly content: SheetContent;
  }): Promise<boolean> {
    return this.adopt(async ({ signal }) => {
      const { insertSheet } = await loadWriters();
      const sheet = await this.watcher.whileWriting(() => insertSheet(this.workbook, sheetName, content));
      await this.showSheet(sheet);
      this.store.update({ result: undefined, solvedFrom: undefined, written: false });
      return findAfresh(this.workbook, { sheet, signal });
    });
  }

  setOptions(change: Partial<Options>): Promise<boolean> {
    this.store.update({ options: { ...this.store.get().options, ...change } });
    return this.runner.run(say`Saving…`, () => this.options.save(change));
  }

  /** Switching it on brings a result that is out of date up to date. */
  async setLive(live: boolean): Promise<void> {
    if ((await this.setOptions({ live })) && live && this.store.get().outOfDate) await this.solving.update();
  }

  async solve(): Promise<boolean> {
    // Clicking Solve is what ends the typing of an address, and the edit that follows must go first.
    const pending = this.cursor.pending();
    if (pending) await pending;
    return this.runner.run(say`Reading your tables…`, async (activity) => {
      this.cursor.refuseIfMistyped();
      this.closeScenario();
      const sheet = await this.solving.solveAndWrite(activity);
      if (sheet !== undefined) await this.showSheet(sheet);
    });
  }

  finishExactly(): Promise<boolean> {
    return this.runner.run(say`Solving…`, async (activity) => {
      await this.refuseIfOutOfDate(activity);
      await this.results.finishExactly(activity);
      await this.solving.write(activity);
    });
  }

  /** Writes the plan into the user's decision cells, now and after each later solve. */
  fillDecisions(): Promise<boolean> {
    return this.runner.run(say`Reading your tables…`, async (activity) => {
      await this.options.save({ fillDecisions: true });
      // Solving again finds the cells where they are now, and a plan for what they hold now.
      await this.solving.solveAndWrite(activity);
      const decisions = this.setup().setup.tables.find(({ ranges }) => ranges.decisions)?.ranges.decisions;
      if (decisions) await this.workbook.select(decisions);
    });
  }

  writeSensitivity(): Promise<boolean> {
    return this.runner.run(say`Working out the ranges…`, async (activity) => {
      await this.refuseIfOutOfDate(activity);
      const sheet = await this.watcher.whileWriting(() => this.writer.writeSensitivity(activity));
      await this.showSheet(sheet);
    });
  }

  /** For work of the host's that must not overlap with the session's own. */
  runAlone(label: Message, work: (task: Task) => Promise<void>): Promise<boolean> {
    return this.runner.run(label, (activity) => this.watcher.whileWriting(() => work(activity)));
  }

  cancel(): void {
    this.runner.cancel();
  }

  dismissFailure(): void {
    this.store.update({ failure: undefined });
  }

  private showSheet(sheet: string): Promise<void> {
    return this.workbook.select({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
  }

  private setup(): FoundSetup {
    const { found } = this.store.get();
    if (found?.kind !== "setup") throw new UserError(say`Choose the tables to solve first.`);
    return found;
  }

  private adopt(find: (activity: Activity) => Found | Promise<Found>): Promise<boolean> {
    return this.runner.run(say`Reading your tables…`, async (activity) => {
      await this.inputs.adopt(await find(activity), activity);
      const { found, result } = this.store.get();
      if (result && found?.kind === "setup" && isLarge(found.setup)) this.store.update({ outOfDate: true });
      await this.whatIf?.refresh("edit");
      await this.solving.markSheets();
    });
  }

  /** An edit made a moment ago, or one that the host said nothing of, counts too. */
  private async refuseIfOutOfDate(activity: Activity): Promise<void> {
    if (isLarge(this.setup().setup)) await this.watcher.handle((kind) => this.reactTo(kind, activity));
    else await this.inputs.refresh(activity);
    if (!this.store.get().outOfDate) return;
    await this.solving.markSheets();
    throw new UserError(say`The inputs have changed since this plan was made. Solve again first.`);
  }

  private async reactTo(kind: ChangeKind, activity: Activity): Promise<void> {
    const before = this.store.get();
    // A user who is choosing between readings keeps their list.
    if (before.found?.kind === "choice") return;
    await (kind === "echo" ? this.inputs.refreshAfterEcho(activity) : this.inputs.refresh(activity));
    await this.options.refresh();
    await this.whatIf?.refresh(kind);
    const { found, result, options } = this.store.get();
    const edited = kind === "edit" && found?.kind === "setup";
    if (edited && isLarge(found.setup) && result) this.store.update({ outOfDate: true });
    if (edited && options.live && (!result || this.store.get().outOfDate)) void this.solving.update();
    else await this.solving.markSheets(edited);
  }
}
