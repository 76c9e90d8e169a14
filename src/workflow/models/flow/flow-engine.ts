import { analyse, analyseOutcome } from "../../../analysis/analyse";
import { Replanner } from "../../../analysis/replanner";
import type { Shipments } from "../../../planning/plan";
import type { FlowReading } from "../../../reading/reading";
import type { EngineServices, ModelEngine, SolveRequest } from "../answer";
import { FlowAnswer } from "./flow-answer";
import { sameNetwork } from "./result-view";
import { snapshotSolvers } from "./snapshots";

export const flowEngine: ModelEngine = {
  supports: ({ kind }) => kind === "flow",
  solve: (request, services) => Promise.resolve(solveFlow(request as SolveRequest<FlowReading>, services)),
};

function solveFlow(request: SolveRequest<FlowReading>, services: EngineServices): FlowAnswer {
  const { problem } = request.reading;
  const { algorithm, epsilon } = request.options;
  const options = { algorithm, epsilon, onProgress: services.report };
  if (!request.warm) {
    const solvers = snapshotSolvers(request, services);
    return new FlowAnswer(analyse(problem, options, solvers), request, services);
  }
  const last = services.previous instanceof FlowAnswer ? services.previous : undefined;
  const replanner = last?.replanner ?? new Replanner();
  const earlier = last?.solved.analysis;
  const near = earlier && sameNetwork(earlier.problem, problem) ? earlier.plan.shipments : undefined;
  return new FlowAnswer(analyseOutcome(replanner.solve(problem, { ...options, near })), request, services, replanner);
}

/** Of the best plans, gives the one nearest to `near`. */
export function solveNear(request: SolveRequest<FlowReading>, services: EngineServices, near?: Shipments): FlowAnswer {
  const outcome = new Replanner().solve(request.reading.problem, { onProgress: services.report, near });
  return new FlowAnswer(analyseOutcome(outcome), request, services);
}
