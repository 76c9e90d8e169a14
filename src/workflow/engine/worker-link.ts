import { transfer, wrap } from "comlink";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { EngineProgress, SolveRequest } from "../models/answer";
import type { EngineLink, RemoteEngine } from "./engine-link";
import { pack } from "./parcel";
import { transferUserErrors } from "./user-error-transfer";
import type { Desk } from "./worker";

transferUserErrors();

/** Excel on the web shares no memory with a worker, so the only way to stop a solve is to end its worker. */
export function startWorker(onProgress: (progress: EngineProgress) => void): EngineLink {
  const worker = new Worker(/* webpackChunkName: "engine" */ new URL("./worker.ts", import.meta.url));
  const desk = wrap<Desk>(worker);
  const waiting = new Set<(reason: unknown) => void>();
  let lastPacked: Promise<unknown> = Promise.resolve();
  let ended: { readonly reason: unknown } | undefined;

  function stop(reason: unknown): void {
    ended = { reason };
    worker.terminate();
    for (const reject of waiting) reject(reason);
  }

  function call(method: string, values: unknown[]): Promise<unknown> {
    const mayMove = method === "solve" && (values[0] as SolveRequest).handedOver === true;
    // Packing takes a while, and calls must arrive in the order they were made.
    const packed = lastPacked.then(() => pack(values, { mayMove, sendAhead: (piece) => void desk.takePiece(piece) }));
    lastPacked = packed.catch(() => undefined);
    return new Promise((resolve, reject) => {
      if (ended) throw ended.reason;
      waiting.add(reject);
      void packed
        .then(({ data, buffers }) => desk.call(method, transfer(data, buffers)))
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  worker.addEventListener("message", ({ data }: MessageEvent<{ progress?: EngineProgress }>) => {
    if (data.progress) onProgress(data.progress);
  });
  worker.addEventListener("error", () => {
    stop(
      new UserError(say`The solver could not start, or stopped unexpectedly. Check your connection, and solve again.`),
    );
  });
  const engine = new Proxy(
    {},
    {
      get:
        (_, method: string) =>
        (...values: unknown[]) =>
          call(method, values),
    },
  );
  return { engine: engine as RemoteEngine, stop };
}
