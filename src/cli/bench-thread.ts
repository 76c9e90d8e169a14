import { once } from "node:events";
import { Worker } from "worker_threads";
import type { BenchEngine, BenchLink } from "../workflow/what-if/bench";

/** An engine in a thread of its own. It takes one call at a time, which is how a pool makes them. */
export function startBenchThread(): BenchLink {
  // Webpack bundles the worker only if `Worker` comes from "worker_threads", without the "node:".
  const worker = new Worker(new URL("./bench-worker.ts", import.meta.url));
  const remote =
    (method: keyof BenchEngine) =>
    async <Answer>(...values: unknown[]): Promise<Answer> => {
      worker.postMessage([method, values]);
      const [answer] = (await once(worker, "message")) as [Answer];
      return answer;
    };
  return {
    engine: {
      loadBase: remote("loadBase"),
      baseTotals: remote("baseTotals"),
      influences: remote("influences"),
      tryChanges: remote("tryChanges"),
      outline: remote("outline"),
    },
    stop: () => void worker.terminate(),
  };
}
