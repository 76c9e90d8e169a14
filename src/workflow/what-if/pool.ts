/** Shares a batch of trials among workers, each with its own copy of the problem and its own warm solver. */
import type { Influences } from "../../analysis/scenarios/influences";
import type { Answers, Failed, Totals, TryAll } from "../../analysis/scenarios/workbench";
import type { Problem } from "../../planning/problem";
import type { ScenarioChange, ScenarioTarget } from "../../reading/scenarios/scenario-change";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Task } from "../../workbook/task";
import type { Bench } from "./bench";

export interface PoolOptions extends Task {
  readonly start: () => Bench;
  /** How many workers there may be. */
  readonly most: number;
  readonly now?: () => number;
}

const MOST_WORKERS = 4;
/** For all the workers together. One is started however much it needs. */
const MOST_BYTES = 1e9;
/** What starting a worker takes, besides its first solve. */
const START_MS = 300;

/** A worker holds the base, its changed copy and the solver's own. A list of lanes needs far more than a grid. */
export function mostWorkers({ lanes }: Problem, cores: number): number {
  const arrays = 1 + Number(lanes.capacity !== undefined) + Number(lanes.minimum !== undefined);
  const bytes = lanes.cost.length * (lanes.shape === "grid" ? 48 * arrays : 400);
  return Math.max(1, Math.min(MOST_WORKERS, cores, Math.floor(MOST_BYTES / bytes)));
}

/** Begins with one worker, and adds another whenever the work left would repay its start. Close it when done. */
export class Pool {
  private readonly benches: Bench[] = [];
  private most: number;
  /** How long the first answer took, which is what a new worker would take to be of use. */
  private firstMs?: number;

  constructor(private readonly options: PoolOptions) {
    this.most = options.most;
    options.signal?.addEventListener("abort", this.close);
  }

  readonly close = (): void => {
    this.options.signal?.removeEventListener("abort", this.close);
    this.most = 0;
    for (const bench of this.benches.splice(0)) bench.stop();
  };

  baseTotals(): Promise<Totals> {
    return this.first().baseTotals();
  }

  influences(most: number): Promise<Influences<ScenarioTarget>> {
    return this.first().influences(most);
  }

  readonly tryAll: TryAll<ScenarioChange> = async (kind, trials) => {
    const { signal, onProgress, now = () => performance.now() } = this.options;
    const answers = new Array<Answers[typeof kind] | Failed>(trials.length);
    const shifts: Promise<void>[] = [];
    let [next, done] = [0, 0];

    const work = async (first: Bench): Promise<void> => {
      for (let bench = first, isWarm = false; next < trials.length && this.most > 0; isWarm = true) {
        const [index, began] = [next++, now()];
        try {
          answers[index] = await bench.try(kind, trials[index]);
        } catch (error) {
          if (this.most === 0) return;
          answers[index] = { status: "failed", reason: reasonFor(error) };
          bench = this.replace(bench);
        }
        onProgress?.(++done / trials.length);
        const took = now() - began;
        this.firstMs ??= took;
        const left = (took * (trials.length - next)) / this.benches.length;
        if (isWarm && this.benches.length < this.most && left > 2 * (START_MS + 2 * this.firstMs)) {
          shifts.push(work(this.add()));
        }
      }
    };

    this.first();
    shifts.push(...this.benches.map(work));
    // Shifts are added while others are awaited.
    for (let index = 0; index < shifts.length; index++) await shifts[index];
    signal?.throwIfAborted();
    return answers;
  };

  private first(): Bench {
    this.options.signal?.throwIfAborted();
    return this.benches.at(0) ?? this.add();
  }

  private add(): Bench {
    const bench = this.options.start();
    this.benches.push(bench);
    return bench;
  }

  /** A worker that failed may be out of memory, so the pool grows no more. */
  private replace(failed: Bench): Bench {
    failed.stop();
    this.most = this.benches.length;
    this.benches.splice(this.benches.indexOf(failed), 1);
    return this.add();
  }
}

function reasonFor(error: unknown): Failed["reason"] {
  if (error instanceof UserError) return error.explanation;
  return say`Something went wrong in Lanewise while solving this: ${error instanceof Error ? error.message : String(error)}`;
}
