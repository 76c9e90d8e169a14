import type { RemoteEngine, StartEngine } from "./engine-link";

/** Starts the engine in a worker. The code that talks to one is fetched only then, and calls wait for it in order. */
export const startLater: StartEngine = (onProgress) => {
  const link = import(/* webpackChunkName: "worker-link" */ "./worker-link").then(({ startWorker }) =>
    startWorker(onProgress),
  );
  // A failure to fetch is met by whoever calls the engine.
  const started = link.catch(() => undefined);
  const engine = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...values: unknown[]) =>
          link.then((ready) => (Reflect.get(ready.engine, method) as (...all: unknown[]) => unknown)(...values)),
    },
  );
  return { engine: engine as RemoteEngine, stop: (reason) => void started.then((ready) => ready?.stop(reason)) };
};
