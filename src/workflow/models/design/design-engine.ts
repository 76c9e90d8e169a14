import type { DesignReading } from "../../../reading/build/design-reading";
import type { ModelEngine, SolveRequest } from "../answer";

export const designEngine: ModelEngine = {
  supports: ({ kind }) => kind === "design",
  async solve(request, services) {
    const { answerDesign } = await import(/* webpackChunkName: "design" */ "./answer-design");
    return answerDesign(request as SolveRequest<DesignReading>, services);
  },
};
