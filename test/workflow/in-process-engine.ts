import { Engine } from "../../src/workflow/engine/engine";

/** An engine on the test's own thread. Once stopped, it ends at its next report of progress. */
export function startInProcess(onProgress) {
  let stopped;
  const engine = new Engine((progress) => {
    onProgress(progress);
    if (stopped) throw stopped;
  });
  const remote = new Proxy(
    {},
    {
      get:
        (_, method) =>
        async (...values) =>
          engine.call(method, values),
    },
  );
  return { engine: remote, stop: (reason) => void (stopped = reason) };
}
