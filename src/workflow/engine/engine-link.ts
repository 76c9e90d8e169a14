import type { Handover } from "../handover/handover";
import type { EngineProgress } from "../models/answer";
import type { DesignAnswer } from "../models/design/design-answer";
import type { FlowAnswer } from "../models/flow/flow-answer";
import type { LinearAnswer } from "../models/linear/linear-answer";
import type { Engine } from "./engine";

/** An object's methods, as they are called from another thread. */
type Remote<Target> = {
  readonly [
    Key in keyof Target as Target[Key] extends (...values: never[]) => unknown ? Key : never
  ]: Target[Key] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

/** The engine's own methods, and those of the answer that it holds. A page asks only what its kind of answer has. */
export type RemoteEngine = Remote<Omit<Engine, "call">> &
  Remote<Handover> &
  Remote<FlowAnswer> &
  Remote<LinearAnswer> &
  Remote<DesignAnswer>;

/** A running engine, wherever it runs. */
export interface EngineLink {
  readonly engine: RemoteEngine;
  /** Ends it at once, even in the middle of a solve. Calls under way reject with `reason`. */
  stop(reason: unknown): void;
}

export type StartEngine = (onProgress: (progress: EngineProgress) => void) => EngineLink;

let jobs = 0;

/** Runs one of the engine's jobs until it finishes or `signal` stops it. */
export async function runJob<Result>(
  engine: RemoteEngine,
  signal: AbortSignal,
  start: (job: number) => Promise<Result | null>,
): Promise<Result> {
  const job = ++jobs;
  // An engine that is already gone has no job left to stop.
  const stop = (): void => void engine.stopJob(job).catch(() => undefined);
  signal.addEventListener("abort", stop);
  try {
    const result = await start(job);
    if (result === null) throw new DOMException("The job was stopped.", "AbortError");
    return result;
  } finally {
    signal.removeEventListener("abort", stop);
  }
}
