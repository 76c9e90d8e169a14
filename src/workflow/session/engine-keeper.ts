import type { EngineLink, RemoteEngine, StartEngine } from "../engine/engine-link";
import type { EngineProgress, Snapshot } from "../models/answer";
import type { ResultView } from "../engine/views";
import type { Activity } from "./runner";

type Call<Result> = (engine: RemoteEngine) => Promise<Result>;

/** Starts the engine when it is first needed, and again after a cancelled solve has ended it. */
export class EngineKeeper {
  private link?: EngineLink;
  private follower?: (progress: EngineProgress) => void;

  constructor(private readonly start: StartEngine) {}

  get engine(): RemoteEngine {
    return this.startEarly().engine;
  }

  /** Lets a worker load while the cells are read. */
  startEarly(): EngineLink {
    return (this.link ??= this.start((progress) => this.follower?.(progress)));
  }

  /** Cancelling, or any failure, ends the engine and all that it held. */
  async solve(
    activity: Activity,
    call: Call<ResultView>,
    onSnapshot?: (snapshot: Snapshot) => void,
  ): Promise<ResultView> {
    const stop = (): void => this.stop();
    activity.signal.addEventListener("abort", stop);
    try {
      return await this.follow(activity, call, onSnapshot);
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      activity.signal.removeEventListener("abort", stop);
    }
  }

  /** Passes the engine's progress to `activity` while `call` lasts. */
  async follow<Result>(
    activity: Activity,
    call: Call<Result>,
    onSnapshot?: (snapshot: Snapshot) => void,
  ): Promise<Result> {
    activity.signal.throwIfAborted();
    this.follower = ({ done, snapshot }) => (snapshot ? onSnapshot?.(snapshot) : activity.onProgress(done));
    try {
      return await call(this.engine);
    } finally {
      this.follower = undefined;
    }
  }

  stop(): void {
    this.link?.stop(new DOMException("The engine was stopped.", "AbortError"));
    this.link = undefined;
  }
}
