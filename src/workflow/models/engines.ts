import type { Answer, EngineServices, ModelEngine, SolveRequest } from "./answer";
import { designEngine } from "./design/design-engine";
import { flowEngine } from "./flow/flow-engine";
import { linearEngine } from "./linear/linear-engine";

const ENGINES: readonly ModelEngine[] = [flowEngine, designEngine, linearEngine];

export function solveModel(request: SolveRequest, services: EngineServices): Promise<Answer> {
  const engine = ENGINES.find((one) => one.supports(request.reading));
  if (!engine) throw new Error(`No engine takes a ${request.reading.kind} model.`);
  return engine.solve(request, services);
}
