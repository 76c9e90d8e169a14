import { cellCount, intersect, sameSheet, type RangeAddress } from "../../workbook/address";
import type { Workbook, WorkbookChange } from "../../workbook/workbook";
import { isLeftBehind, readWritten } from "../storage/written";

/** `edit`: the user changed something. `echo`: only cells that hold no inputs, or perhaps a recalculation that our own writing set off. */
export type ChangeKind = "edit" | "echo";

const SETTLE_MS = 400;
const RETRY_MS = 2000;
const MOST_RETRIES = 30;
/** How long after we write that a change of unknown origin may still be ours. */
const ECHO_MS = 1500;

interface Seen extends WorkbookChange {
  readonly afterOurWrite: boolean;
}

/** Gathers the workbook's changes, and speaks up once they have settled. */
export class ChangeWatcher {
  private seen: Seen[] = [];
  private timer?: ReturnType<typeof setTimeout>;
  private retries = 0;
  private echoUntil = 0;
  private stopped = false;
  private unwatch?: () => void;

  /** `onSettled` calls `handle`, and resolves to false if it should be called again later. */
  constructor(
    private readonly workbook: Workbook,
    private readonly onSettled: () => Promise<boolean>,
    private readonly holdsNoInputs: (range: RangeAddress) => boolean,
  ) {}

  async start(): Promise<void> {
    this.unwatch ??= await this.workbook.watch((change) => {
      this.seen.push({ ...change, afterOurWrite: Date.now() < this.echoUntil });
      this.retries = 0;
      this.wait(SETTLE_MS);
    });
    if (this.stopped) this.stop();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.unwatch?.();
  }

  /** Whether every change since it started has been handled. */
  get isUpToDate(): boolean {
    return this.unwatch !== undefined && this.seen.length === 0;
  }

  async whileWriting<Result>(write: () => Promise<Result>): Promise<Result> {
    this.echoUntil = Infinity;
    try {
      return await write();
    } finally {
      this.echoUntil = Date.now() + ECHO_MS;
    }
  }

  /** Passes on what has changed outside our own cells, if anything. The changes are kept if `react` fails. */
  async handle(react: (kind: ChangeKind) => Promise<void>): Promise<void> {
    const seen = [...this.seen];
    if (seen.length === 0) return;
    const isOurs = await this.ownCells();
    const others = seen.filter(({ range }) => !range || !isOurs(range));
    const isEdit = ({ range, afterOurWrite }: Seen): boolean => (range ? !this.holdsNoInputs(range) : !afterOurWrite);
    if (others.length > 0) await react(others.some(isEdit) ? "edit" : "echo");
    this.seen.splice(0, seen.length);
  }

  private wait(milliseconds: number): void {
    clearTimeout(this.timer);
    if (this.stopped) return;
    this.timer = setTimeout(() => {
      void this.onSettled().then((handled) => {
        if (!handled && this.retries++ < MOST_RETRIES) this.wait(RETRY_MS);
      });
    }, milliseconds);
  }

  private async ownCells(): Promise<(range: RangeAddress) => boolean> {
    const entries = Object.entries(await readWritten(this.workbook));
    return (range) =>
      entries.some(([key, entry]) => {
        // What was left behind is the user's to build on. We write only the title of such a sheet.
        if (isLeftBehind(key) && !entry.wholeSheet) return false;
        const shared = intersect(range, entry.range);
        return entry.wholeSheet && !isLeftBehind(key)
          ? sameSheet(range.sheet, entry.range.sheet)
          : shared && cellCount(shared) === cellCount(range);
      });
  }
}
