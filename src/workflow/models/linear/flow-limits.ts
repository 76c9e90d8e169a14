/** A Solver model that went to the flow solvers is still a Solver model, and its JSON lists its cells as any other's does. */
import { loadHighs } from "../../../linear/highs";
import { relaxed } from "../../../linear/model";
import { solveWith } from "../../../linear/solve";
import { readSavedAsLinear } from "../../../reading/build/model/read-model";
import { cellKey } from "../../../reading/formulas/range-values";
import { followsFormulas } from "../../../reading/formulas/solver-setup";
import type { Setup } from "../../../reading/setup";
import type { LinearJson } from "../../../reporting/linear/json";
import { UserError } from "../../../text/user-error";
import { cellOf } from "../../../workbook/address";
import type { Workbook } from "../../../workbook/workbook";
import { DEFAULT_OPTIONS } from "../../storage/options";
import type { Answer } from "../answer";
import { LinearAnswer } from "./linear-answer";

type Fields = Partial<Pick<LinearJson, "limits" | "decisions" | "inputs">>;

/** Beyond this, pricing the cells would take far longer than solving the flow did. */
const MOST_CHANGING_CELLS = 5000;

/**
 * Empty unless the flow's plan is a best plan of the saved model as it stands. Where the flow was read from formulas, its
 * `inputs` are those of the formulas too, which lead further back than a flow's cells.
 */
export async function limitsOfFlow(
  workbook: Workbook,
  setup: Setup,
  flow: Answer,
  sensitivity: boolean,
): Promise<Fields> {
  if (flow.status !== "optimal" || !setup.tables.some(({ ranges }) => ranges.decisions)) return {};
  try {
    return await priced(workbook, setup, flow, sensitivity);
  } catch (error) {
    if (error instanceof UserError) return {};
    throw error;
  }
}

async function priced(workbook: Workbook, setup: Setup, flow: Answer, sensitivity: boolean): Promise<Fields> {
  const saved = await readSavedAsLinear(workbook, setup, MOST_CHANGING_CELLS);
  if (!saved) return {};
  const planned = new Map<string, number>();
  for (const { range, values } of flow.outputs({ ...DEFAULT_OPTIONS, fillDecisions: true })) {
    values.forEach((row, down) =>
      row.forEach((value, across) => range && planned.set(cellKey(cellOf(range, down, across)), Number(value))),
    );
  }
  // A flow's whole amounts give whole shipments, so its prices need no whole number fixed.
  const reading = { ...saved, model: relaxed(saved.model) };
  const highs = await loadHighs();
  const best = solveWith(highs, reading.model);
  if (best.status !== "optimal") return {};
  const values = best.values.map((value, at) =>
    at < reading.decisions.length ? (planned.get(cellKey(reading.decisions[at].cell)) ?? 0) : value,
  );
  const answer = new LinearAnswer(highs, { reading, setup, options: {}, wording: {} }, { ...best, values });
  const { limits, decisions, inputs } = answer.json({
    sensitivity: sensitivity && followsFormulas(setup),
    rates: sensitivity,
  });
  return { limits, decisions, ...(inputs && { inputs }) };
}
