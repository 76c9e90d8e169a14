/** Says why a sheet's model has no best plan, and what to type so that it has one. */
import { findConflict, findRunaway } from "../../../linear/diagnosis";
import type { Highs } from "../../../linear/highs";
import { withMovingBounds, withoutObjective } from "../../../linear/model";
import { Shifts } from "../../../linear/shifts";
import { solveWith } from "../../../linear/solve";
import { FIXED } from "../../../linear/tape";
import type { Input, Limit, LinearReading, NamedCell } from "../../../reading/formulas/linear-reading";
import type { Cure, LinearReport, Remark } from "../../../reporting/linear/report";
import { type Message, say } from "../../../text/message";
import { formatArea, formatRange } from "../../../workbook/address";
import { clean } from "./figures";

type Diagnosis = Pick<LinearReport, "causes" | "cures">;

const MOST_NAMED = 30;
const MOST_CURES = 6;
const SECONDS_FOR_CURES = 5;

const label = ({ name, cell }: NamedCell): Message =>
  name === formatArea(cell) ? say`${formatRange(cell)}` : say`${name} (${formatRange(cell)})`;

function firstOf(remarks: readonly Remark[]): Remark[] {
  const rest = remarks.length - MOST_NAMED;
  return [...remarks.slice(0, MOST_NAMED), ...(rest > 0 ? [{ message: say`${rest} more` }] : [])];
}

export function explainConflict(highs: Highs, reading: LinearReading): Diagnosis {
  const { model, limits, total, tape } = reading;
  const { rows, needsWholeNumbers, smallest } = findConflict(highs, model);
  const own = rows.filter((row) => row < limits.length);
  const demands = own.map((row) => {
    const { right, limitCell, cell } = limits[row];
    const moving = limitCell ? formatRange(limitCell) : say`its formula`;
    return {
      message: demandOf(limits[row], tape.variable[right] === FIXED ? clean(tape.constant[right]) : moving),
      cell,
    };
  });
  if (total?.target !== undefined && rows.includes(model.rows.lower.length - 1))
    demands.push({ message: demandOf({ ...total, sign: "exactly" }, total.target), cell: total.cell });
  const opening =
    demands.length === 1
      ? say`This limit cannot be met, whatever the changing cells hold:`
      : smallest
        ? say`These ${demands.length} limits cannot all be met. Without any one of them, the rest can:`
        : say`These ${demands.length} limits cannot all be met:`;
  const closing = needsWholeNumbers ? [{ message: say`They could be met if fractions were allowed.` }] : [];
  return { causes: [{ message: opening }, ...firstOf(demands), ...closing], cures: curesFor(highs, reading, own) };
}

function demandOf(limit: NamedCell & Pick<Limit, "sign">, bound: Message["values"][number]): Message {
  if (limit.sign === "exactly") return say`${label(limit)} must equal ${bound}.`;
  return limit.sign === "atLeast"
    ? say`${label(limit)} must be at least ${bound}.`
    : say`${label(limit)} must be at most ${bound}.`;
}

/** For the typed numbers behind the conflict, the least change to one of them that lets the whole model have a plan. */
function curesFor(
  highs: Highs,
  { model, limits, tape, inputs, total }: LinearReading,
  conflict: readonly number[],
): Cure[] {
  const deadline = performance.now() + 1000 * SECONDS_FOR_CURES;
  const shifts = new Shifts(tape, { objective: total?.step, rows: limits }, tape.constant);
  const isLimit = ({ step }: Input): number => Number(conflict.some((row) => limits[row].right === step));
  const cures: Cure[] = [];
  for (const input of inputs.toSorted((a, b) => isLimit(b) - isLimit(a))) {
    if (cures.length === MOST_CURES || performance.now() > deadline) break;
    const shift = shifts.of(input.step);
    if (!shift || !conflict.some((row) => shift.bounds.has(row))) continue;
    // A total that must reach a value is a limit too.
    if (total?.target !== undefined && (shift.costs.size > 0 || shift.constant !== 0)) continue;
    for (const way of [1, -1]) {
      const moves = new Map([...shift.bounds].map(([row, move]) => [row, way * move]));
      const moving = { ...withMovingBounds(withoutObjective(model), moves), direction: "minimize" } as const;
      const least = solveWith(highs, moving, { timeLimit: Math.max(0, deadline - performance.now()) / 1000 });
      if (!("values" in least)) continue;
      const value = clean(input.value + way * least.objective);
      // An amount that is positive cannot be cured by making it negative.
      if (value < 0 && input.value >= 0) continue;
      const message =
        way > 0
          ? say`Raise ${label(input)} from ${input.value} to ${value}.`
          : say`Lower ${label(input)} from ${input.value} to ${value}.`;
      cures.push({ message, cell: input.cell, value });
      break;
    }
  }
  return cures;
}

export function explainRunaway(highs: Highs, { model, decisions }: LinearReading): Diagnosis {
  const runaway = findRunaway(highs, model).filter(({ variable }) => variable < decisions.length);
  const cells = runaway.map(({ variable, rate }) => {
    const decision = decisions[variable];
    const message =
      rate > 0 ? say`${label(decision)} can rise without limit.` : say`${label(decision)} can fall without limit.`;
    return { message, cell: decision.cell };
  });
  const advice = runaway.some(({ rate }) => rate < 0)
    ? say`Add a limit on one of them. If no changing cell may be negative, tick “Make Unconstrained Variables Non-Negative” in Solver.`
    : say`Add a limit on one of them, or check whether the total should be lowest or highest.`;
  return { causes: [...firstOf(cells), { message: advice }], cures: [] };
}
