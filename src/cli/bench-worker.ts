import { parentPort } from "node:worker_threads";
import { Engine } from "../workflow/engine/engine";

const engine = new Engine(() => undefined);

parentPort?.on("message", ([method, values]: [string, unknown[]]) => {
  void Promise.resolve(engine.call(method, values)).then((answer) => parentPort?.postMessage(answer));
});
