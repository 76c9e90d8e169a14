import type { LinearReading } from "../../../reading/formulas/linear-reading";
import type { ModelEngine, SolveRequest } from "../answer";

export const linearEngine: ModelEngine = {
  supports: ({ kind }) => kind === "linear",
  async solve(request, services) {
    const { solveSheetModel } = await import(/* webpackChunkName: "linear" */ "./solve-sheet-model");
    return solveSheetModel(request as SolveRequest<LinearReading>, services);
  },
};
