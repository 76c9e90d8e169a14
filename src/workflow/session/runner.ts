import { say, type Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Task } from "../../workbook/task";
import type { BestSoFar, Failure, Question, Store } from "./state";

/** What a piece of work may do while it is the one running. */
export interface Activity extends Required<Task> {
  /** Names the step now under way. */
  begin(label: Message): void;
  offer(best: BestSoFar): void;
  ask(question: Omit<Question, "answer">): Promise<boolean>;
}

export type Work = (activity: Activity) => Promise<void>;

/** Drawing the bar takes the thread that is doing the work. */
const PROGRESS_EVERY_MS = 200;

/** Runs one piece of work at a time, in order, so that an older result can never land after a newer one. */
export class Runner {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly unfinished = new Map<AbortController, "asked" | "background">();

  constructor(private readonly store: Store) {}

  /** For what the user asked for: a failure is shown, and a check in the background gives way. Resolves to whether it finished. */
  run(label: Message, work: Work): Promise<boolean> {
    for (const [controller, kind] of this.unfinished) if (kind === "background") controller.abort();
    return this.enqueue("asked", async (activity) => {
      this.store.update({ failure: undefined });
      activity.begin(label);
      try {
        await work(activity);
      } catch (error) {
        if (!activity.signal.aborted) this.report(error);
        throw error;
      }
    });
  }

  /** For checks that nobody asked for: nothing is shown, even a failure, and the caller tries again later. */
  runInBackground(work: Work): Promise<boolean> {
    return this.enqueue("background", work);
  }

  cancel(): void {
    for (const controller of this.unfinished.keys()) controller.abort();
  }

  report(error: unknown): void {
    this.store.update({ failure: describeFailure(error) });
  }

  private enqueue(kind: "asked" | "background", work: Work): Promise<boolean> {
    const controller = new AbortController();
    this.unfinished.set(controller, kind);
    const finished = this.queue
      .then(async () => {
        controller.signal.throwIfAborted();
        await work(this.activity(controller.signal));
        return true;
      })
      .catch(() => false)
      .finally(() => {
        this.unfinished.delete(controller);
        if (this.store.get().activity) this.store.update({ activity: undefined });
      });
    this.queue = finished;
    return finished;
  }

  private activity(signal: AbortSignal): Activity {
    const { store } = this;
    let nextProgress = 0;
    return {
      signal,
      begin(label) {
        signal.throwIfAborted();
        store.update({ activity: { label } });
      },
      onProgress(done) {
        const { activity } = store.get();
        if (!activity || (activity.done !== undefined && performance.now() < nextProgress)) return;
        nextProgress = performance.now() + PROGRESS_EVERY_MS;
        store.update({ activity: { ...activity, done } });
      },
      offer(best) {
        const { activity } = store.get();
        if (activity) store.update({ activity: { ...activity, best } });
      },
      async ask(question) {
        signal.throwIfAborted();
        const yes = await new Promise<boolean>((answer) => {
          signal.addEventListener("abort", () => answer(false));
          store.update({ question: { ...question, answer } });
        });
        store.update({ question: undefined });
        signal.throwIfAborted();
        return yes;
      },
    };
  }
}

export function describeFailure(error: unknown): Failure {
  if (error instanceof UserError) return { message: error.explanation };
  if (error instanceof Error && error.name === "ChunkLoadError")
    return { message: say`A part of Lanewise could not be loaded. Check your connection, and try again.` };
  const message = say`Something went wrong in Lanewise. Your inputs have not been changed. Try again.`;
  return { message, detail: error instanceof Error ? error.message : String(error) };
}
