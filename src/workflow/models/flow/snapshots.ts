/** Lets an approximate solve be stopped, by the user or by a time limit, and its best plan kept. */
import type { Solvers } from "../../../planning/outcome";
import { solve } from "../../../solver/solve";
import { solveMatrix } from "../../../solver/solve-matrix";
import type { FeasibleSolution, MatrixSolution, SolveOptions } from "../../../solver/types";
import type { EngineServices, SolveRequest } from "../answer";

interface KeptFlow {
  /** Which of the problem's calls to the solver it answers. They come in the same order every time. */
  readonly call: number;
  /** Feasible, and certified with its bound. */
  readonly answer: FeasibleSolution | MatrixSolution;
}

/** Ends a solver from inside its report of progress. */
class OutOfTime extends Error {}

/** Solvers that report each better answer, give the last one when time is up, and give `resume` as the answer to its call. */
export function snapshotSolvers(request: SolveRequest, { report, unattended }: EngineServices): Solvers {
  const resume = request.resume?.plan as KeptFlow | undefined;
  const deadline = performance.now() + 1000 * (request.options.timeLimit ?? Infinity);
  let calls = 0;

  function watched<Input, Answer>(solver: (input: Input, options: SolveOptions) => Answer) {
    return (input: Input, options: SolveOptions = {}): Answer => {
      const call = calls++;
      if (call === resume?.call) return resume.answer as Answer;
      if (unattended && deadline === Infinity) return solver(input, options);
      let reported: KeptFlow["answer"] | undefined;
      const onProgress: SolveOptions["onProgress"] = ({ done, best }) => {
        options.onProgress?.({ done });
        if (best?.status === "approximate" && best !== reported) {
          reported = best;
          report({ done, snapshot: { cost: best.cost, bound: best.bound, plan: { call, answer: best } } });
        }
        if (reported && performance.now() > deadline) throw new OutOfTime();
      };
      try {
        return solver(input, { ...options, onProgress });
      } catch (error) {
        if (error instanceof OutOfTime) return reported as Answer;
        throw error;
      }
    };
  }

  return { solve: watched(solve), solveMatrix: watched(solveMatrix) };
}
