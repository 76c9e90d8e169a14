/** Products that share nothing are so many ordinary flows, solved one after another. */
import { readPlan } from "../../planning/read-plan";
import { solveProblem } from "../../planning/solve-problem";
import { asFlow } from "../network/as-flow";
import { expand } from "../network/expand";
import { PlanWriter } from "../network/plan-writer";
import { TermBook } from "../network/terms";
import { hasChoices, sharesLimits } from "../shape";
import type { DesignEngine } from "./engine";

export const separateFlows: DesignEngine = {
  name: "a flow for each product",
  supports: (problem) =>
    !hasChoices(problem) && !sharesLimits(problem) && !problem.lanes.loss?.some((loss) => loss > 0),

  solve(problem) {
    const terms = new TermBook(problem);
    const writer = new PlanWriter();
    let [total, isUnbounded] = [0, false];
    for (let product = 0; product < (problem.products?.length ?? 1); product++) {
      const network = expand(problem, { product, terms });
      const flow = asFlow(network);
      if (!flow) return undefined;
      const { status, objective, shipments, used } = readPlan(solveProblem(flow.problem));
      if (status === "infeasible") return status;
      isUnbounded ||= status === "unbounded";
      total += objective ?? 0;
      const carried = new Float64Array(network.arcs.kind.length);
      shipments.lane.forEach(
        (lane, at) => flow.laneArcs[lane] >= 0 && (carried[flow.laneArcs[lane]] = shipments.quantity[at]),
      );
      flow.placeArcs.forEach((arc, place) => arc >= 0 && (carried[arc] = used[place]));
      writer.add(network, carried);
    }
    if (isUnbounded) return "unbounded";
    return { plan: { ...writer.goods(), open: new Int32Array(problem.places.length) }, total, bound: total };
  },
};
