import type { ModelReading } from "../../reading/reading";
import { rangesOf, type Setup } from "../../reading/setup";
import { say } from "../../text/message";
import { cellCount, sameSheet } from "../../workbook/address";
import { isIgnored } from "../../workbook/finding";
import { Pace } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { findSetup, resume, type Found, type FoundSetup } from "../find-setup";
import { modelFingerprint, summaryOf } from "../models/describe";
import { readInputs } from "../own-cells";
import { asItStands } from "../storage/records";
import { loadSetup, saveSetup } from "../storage/saved-setup";
import { answers, readWritten, type Basis } from "../storage/written";
import type { Store } from "./state";

export interface ReadInputs extends FoundSetup {
  readonly reading: ModelReading;
}

/** Beyond this many cells, a problem is read only to solve it. */
const MOST_CELLS_PREVIEWED = 250_000;

const LARGE = say`A large problem. Its cells are read when you press Solve.`;

export function isLarge(setup: Setup): boolean {
  return rangesOf(setup).reduce((sum, range) => sum + cellCount(range), 0) > MOST_CELLS_PREVIEWED;
}

/** Keeps the set-up, and what its cells say, up to date in the store. */
export class Inputs {
  /** A set-up that the workbook would not take, say because it is protected. It serves until the pane closes. */
  private unsaved?: FoundSetup;

  /** A large problem as last found, and how far its sheets then reached. Finding it again would hold up Solve. */
  private standing?: { readonly found: FoundSetup; readonly extents: string };

  /** What the last preview read, unless the problem is too large to preview or its cells make none. */
  previewed?: ReadInputs;

  constructor(
    private readonly workbook: Workbook,
    private readonly store: Store,
    private readonly noEditIsPending: () => boolean,
  ) {}

  /** Finds the set-up as it stands now, and previews it. */
  async refresh(task: Task): Promise<void> {
    const now = asItStands(this.workbook);
    await this.show(await this.find(now, task), task, now);
  }

  /** The same after a change that touched no inputs, which leaves a large problem standing unless its sheets have grown. */
  async refreshAfterEcho(task: Task): Promise<void> {
    const { standing } = this;
    if (!standing || (await this.extentsOf(standing.found.setup)) !== standing.extents) await this.refresh(task);
  }

  /** Shows what was found, and saves it if it is a set-up. */
  async adopt(found: Found, task: Task): Promise<void> {
    // While a set-up is corrected its last preview stays, so that the pane does not jump.
    const before = this.store.get();
    this.store.update({ found, preview: before.found?.kind === "setup" ? before.preview : undefined });
    try {
      if (found.kind === "setup") await this.save(found);
    } finally {
      await this.show(found, task).catch((error: unknown) => {
        this.store.update({ preview: undefined });
        throw error;
      });
    }
  }

  /** Reads every cell afresh. When they make no problem, the preview says why. */
  async read(task: Task, now = asItStands(this.workbook)): Promise<ReadInputs | undefined> {
    const found = (await this.stillStanding()) ?? (await this.find(now, { signal: task.signal }));
    return this.readFound(now, found, task);
  }

  /** Saves the set-up as it was found, at once, before inserted rows can make its addresses wrong. */
  async remember(found: FoundSetup, now: Workbook): Promise<void> {
    // A workbook that refuses this refuses the results too, and the user hears of it then, with their plan on show.
    if (!found.isSaved) await saveSetup(now, found).catch(() => undefined);
  }

  private async save(found: FoundSetup): Promise<void> {
    this.unsaved = found;
    await saveSetup(this.workbook, found);
    this.unsaved = undefined;
  }

  private async find(now: Workbook, task: Task): Promise<Found> {
    return this.unsaved ? resume(now, { ...this.unsaved, lostRange: false }, task) : findSetup(now, task);
  }

  private async stillStanding(): Promise<Found | undefined> {
    const { standing } = this;
    if (!standing) return undefined;
    // A host may miss an edit, and a co-author may have corrected the set-up.
    const [extents, stored] = await Promise.all([this.extentsOf(standing.found.setup), loadSetup(this.workbook)]);
    const corrected = stored.state === "saved" && stored.edited;
    return this.noEditIsPending() && extents === standing.extents && !corrected ? standing.found : undefined;
  }

  private async extentsOf(setup: Setup): Promise<string> {
    const sheets = await this.workbook.listSheets();
    return JSON.stringify(rangesOf(setup).map(({ sheet }) => sheets.find(({ name }) => sameSheet(name, sheet))?.used));
  }

  private async show(found: Found, task: Task, now = asItStands(this.workbook)): Promise<void> {
    this.previewed = this.standing = undefined;
    if (found.kind === "setup" && isLarge(found.setup)) {
      this.store.update({ found, preview: { summary: LARGE, findings: found.findings } });
      this.standing = { found, extents: await this.extentsOf(found.setup) };
      return;
    }
    const [inputs, solved] = await Promise.all([
      this.readFound(now, found, task),
      this.store.get().solvedFrom ?? readWritten(now).then((written) => written.plan as Basis | undefined),
    ]);
    this.previewed = inputs;
    this.store.update({
      outOfDate: solved?.problem !== undefined && !answers(solved, this.store.get().preview?.basis),
    });
  }

  private async readFound(now: Workbook, found: Found, task: Task): Promise<ReadInputs | undefined> {
    if (found.kind !== "setup" || found.findings.some(({ severity }) => severity === "error")) {
      this.store.update({ found, preview: { findings: found.findings } });
      return undefined;
    }
    const reading = await readInputs(now, found.setup, task);
    task.signal?.throwIfAborted();
    const findings = [
      ...new Map([...reading.findings, ...found.findings].map((item) => [JSON.stringify(item.message), item])).values(),
    ];
    // Counting millions of lanes would hold up the pane. The result sheet has their summary.
    const small = reading.ok && !isLarge(found.setup) ? reading : undefined;
    const summary = small ? summaryOf(small) : reading.ok ? LARGE : undefined;
    const aimsAtValue = small?.kind === "linear" && small.total?.target !== undefined;
    const problem = small && (await new Pace(task.signal).run(modelFingerprint(small)));
    const basis = problem === undefined ? undefined : { problem, ignored: findings.filter(isIgnored).length };
    this.store.update({
      found,
      preview: {
        summary,
        findings,
        basis,
        steps: reading.steps,
        aimsAtValue,
        model: reading.ok ? reading.kind : undefined,
      },
    });
    return reading.ok ? { ...found, reading: { ...reading, findings } } : undefined;
  }
}
