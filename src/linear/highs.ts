/** The one door to HiGHS (Huangfu and Hall, 2018), which is compiled to WebAssembly and fetched on first use. */
import type { Highs, Model } from "highs";
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { hasWholeNumbers, type LinearModel } from "./model";

export type { Highs, Model };

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  loading ??= import(/* webpackChunkName: "highs" */ "highs")
    .then(({ default: load }) => load())
    .catch(() => {
      loading = undefined;
      throw new UserError(say`The solver for this model could not be loaded. Check your connection, and solve again.`);
    });
  return loading;
}

/** HiGHS's own copy of a model, which can be changed and solved again from where it was. The caller must `dispose` of it. */
export function openModel(highs: Highs, model: LinearModel): Model {
  const { rows } = model;
  const size = { numCols: model.cost.length, numRows: rows.lower.length };
  const opened = highs.createModel();
  try {
    // By default HiGHS takes a coefficient under 1e-9 for zero.
    opened.options.set({ output_flag: false, small_matrix_value: 1e-12 });
    opened.passModel({
      ...size,
      sense: highs.constants.objectiveSense[model.direction],
      offset: model.constant,
      colCost: model.cost,
      colLower: model.lower,
      colUpper: model.upper,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      matrix: { ...size, format: "csr", starts: rows.start, indices: rows.variable, values: rows.coefficient },
      ...(hasWholeNumbers(model) && { integrality: Int32Array.from(model.whole) }),
    });
    return opened;
  } catch (error) {
    opened.dispose();
    if (!isRefusal(error)) throw error;
    throw new UserError(
      say`This model has a number too large to solve with. Replace any huge number that stands for “no limit” with a realistic one.`,
    );
  }
}

const isRefusal = (error: unknown): boolean => /^Highs(?:Validation)?Error$/.test((error as Error).name);

export function withModel<Result>(highs: Highs, model: LinearModel, use: (opened: Model) => Result): Result {
  const opened = openModel(highs, model);
  try {
    return use(opened);
  } finally {
    opened.dispose();
  }
}

export type Ending = "optimal" | "infeasible" | "unbounded" | "infeasibleOrUnbounded" | "outOfTime" | "failed";

/** By HiGHS's `HighsModelStatus`. */
const ENDINGS: Readonly<Record<number, Ending>> = {
  7: "optimal",
  8: "infeasible",
  9: "infeasibleOrUnbounded",
  10: "unbounded",
  13: "outOfTime",
};

/** Solves, and says why the solve ended. */
export function run(opened: Model, callbacks?: Parameters<Model["run"]>[0]): Ending {
  try {
    return ENDINGS[opened.run(callbacks).modelStatus] ?? "failed";
  } catch (error) {
    if (isRefusal(error)) return "failed";
    throw error;
  }
}
