import { say, type Message } from "../../text/message";
import { createWording, type WordingOptions } from "../../text/wording";
import type { Workbook } from "../../workbook/workbook";
import type { SheetOutline } from "../engine/engine";
import { runJob } from "../engine/engine-link";
import { inputRanges } from "../input-ranges";
import { asItStands } from "../storage/records";
import { readWritten, type Basis } from "../storage/written";
import { expire, markOutOfDate } from "../writing/out-of-date";
import type { OwnSheetOptions } from "../writing/own-sheets";
import type { SheetParts } from "../writing/sheet-parts";
import type * as Writers from "../writing/writers";
import { Consent, Unasked } from "./consent";
import type { EngineKeeper } from "./engine-keeper";
import type { OptionKeeper } from "./option-keeper";
import type { Activity } from "./runner";
import { sheetsRead, type Store } from "./state";

export interface WriterServices {
  readonly workbook: Workbook;
  readonly store: Store;
  readonly engines: EngineKeeper;
  readonly options: OptionKeeper;
  readonly wording: WordingOptions;
}

export const loadWriters = (): Promise<typeof Writers> =>
  import(/* webpackChunkName: "writers" */ "../writing/writers");

/** Writes the answers into the workbook. */
export class Writer {
  /** What the sheets' titles were last made true to. Marking again would redo a mark that the user has just undone. */
  private markedFor?: string;

  constructor(private readonly services: WriterServices) {}

  /**
   * The plan sheet and the user's own ranges, in one step of the undo list. Either is written even if the other
   * cannot be. Resolves to the sheet's name, as the other writers do.
   */
  async writePlan(activity: Activity, mayAsk: boolean): Promise<string | undefined> {
    const { workbook, store, engines, options } = this.services;
    activity.begin(say`Writing the results…`);
    const consent = new Consent(activity, workbook.undo, mayAsk);
    const { prepareOwnSheet } = await loadWriters();
    const parts = engines.engine.openPlanSheet().then((outline) => this.partsOf(outline));
    const basis = store.get().solvedFrom;
    const sheetOptions = this.sheetOptions("plan", say`Lanewise plan`, basis, activity, consent);
    const failures: unknown[] = [];
    const later = (error: unknown): undefined => void failures.push(error);

    let writeSheet, writeRanges, asked, written;
    // The user can type in the workbook while a question is open, so after any answer all is checked again.
    do {
      [asked, failures.length] = [consent.questionsAsked, 0];
      const now = asItStands(workbook);
      [writeSheet, written] = await Promise.all([
        prepareOwnSheet(now, parts, sheetOptions).catch(later),
        readWritten(now),
        options.refresh(),
      ]);
      writeRanges = await this.prepareRanges(activity, consent).catch(later);
      activity.signal.throwIfAborted();
    } while (consent.questionsAsked > asked);

    const [sheetWriter, rangeWriter] = [writeSheet, writeRanges];
    const otherSheets = Object.entries(written).some(([key, { wholeSheet }]) => wholeSheet && key !== "plan");
    const lastSheet = written.plan?.range.sheet;
    const sheet = await workbook.inOneUndoStep(async () => {
      const name = await sheetWriter?.();
      if (name !== undefined) store.update({ written: true });
      await rangeWriter?.();
      this.markedFor = undefined;
      if (otherSheets || (lastSheet !== undefined && name !== lastSheet)) await this.markSheets(basis);
      return name;
    });
    for (const failure of failures) {
      if (!(failure instanceof Unasked)) throw failure;
      store.update({ heldBack: failure.notice });
    }
    return sheet;
  }

  async writeSensitivity(activity: Activity): Promise<string> {
    const { engines, store } = this.services;
    const outline = await engines.follow(activity, (engine) =>
      runJob(engine, activity.signal, (job) => engine.openSensitivitySheet(job)),
    );
    activity.begin(say`Writing the results…`);
    const parts = await this.partsOf(outline);
    return this.writeSheet("sensitivity", say`Lanewise sensitivity`, parts, activity, store.get().solvedFrom);
  }

  /** `basis` is what the sheet was made from: by default, the inputs as last read. */
  async writeSheet(
    purpose: string,
    name: Message,
    parts: SheetParts,
    activity: Activity,
    basis?: Basis,
  ): Promise<string> {
    const { workbook, store } = this.services;
    const { preview, solvedFrom } = store.get();
    const from = basis ?? preview?.basis ?? solvedFrom;
    this.markedFor = undefined;
    const consent = new Consent(activity, workbook.undo);
    return (await loadWriters()).writeOwnSheet(
      workbook,
      parts,
      this.sheetOptions(purpose, name, from, activity, consent),
    );
  }

  /** Marks as out of date each of our sheets that was not made from `now`. */
  async markSheets(now: Basis | undefined): Promise<void> {
    const { workbook, wording } = this.services;
    const key = JSON.stringify(now ?? null);
    if (key !== this.markedFor) await markOutOfDate(workbook, now, createWording(wording));
    this.markedFor = key;
  }

  /** Marks a sheet that is out of date although the inputs are not. */
  async expireSheet(purpose: string): Promise<void> {
    const { preview, solvedFrom } = this.services.store.get();
    await expire(this.services.workbook, purpose);
    this.markedFor = undefined;
    await this.markSheets(preview?.basis ?? solvedFrom);
  }

  private async prepareRanges(activity: Activity, consent: Consent): Promise<(() => Promise<void>) | undefined> {
    const { workbook, store, engines, wording } = this.services;
    const { found, options } = store.get();
    const outputs = await engines.engine.outputs(options);
    if (outputs.length === 0 || found?.kind !== "setup") return undefined;
    const decisions = found.setup.tables.map(({ ranges }) => ranges.decisions);
    const write = await (
      await loadWriters()
    ).prepareUserRanges(workbook, outputs, {
      words: createWording(wording),
      signal: activity.signal,
      onProgress: activity.onProgress,
      inputs: inputRanges(found.setup),
      targets: [options.flows, options.prices, ...decisions].flatMap((range) => range ?? []),
      mayReplace: consent.replaceCells,
    });
    // A user who keeps their plan cells is not asked again at every solve.
    return write ?? (options.fillDecisions ? () => this.services.options.save({ fillDecisions: false }) : undefined);
  }

  private sheetOptions(
    purpose: string,
    name: Message,
    basis: Basis | undefined,
    { signal, onProgress }: Activity,
    consent: Consent,
  ): OwnSheetOptions {
    const from = sheetsRead(this.services.store.get());
    const words = createWording(this.services.wording);
    return { ...basis, purpose, name, from, words, signal, onProgress, mayReplace: consent.replaceSheet };
  }

  private async partsOf(outline: SheetOutline): Promise<SheetParts> {
    const { partFromText } = await loadWriters();
    const { engine } = this.services.engines;
    return { ...outline, part: (index) => engine.sheetPart(index).then(partFromText) };
  }
}
