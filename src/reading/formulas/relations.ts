/** A model's constraints, one for each cell of their totals. */
import type { Sign } from "../../planning/problem";
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { markOf, signOf } from "../cells/marks";
import type { Findings } from "../findings";
import { at, cellAt } from "../ranges";
import type { Evaluator } from "./evaluator";
import type { Constraint } from "./saved-solver";
import { Value } from "./value";

export interface Relation {
  readonly left: Value;
  readonly sign: Sign;
  readonly right: Value;
  /** The cell of the left side, and the range of totals that holds it. */
  readonly total: RangeAddress;
  readonly totals: RangeAddress;
  /** The same for the right side, where that is in cells. */
  readonly amount?: RangeAddress;
  readonly amounts?: RangeAddress;
}

/** Call it within `evaluator.loading`. A side that has no value keeps its trouble. */
export function relationsOf(evaluator: Evaluator, findings: Findings, constraint: Constraint): Relation[] {
  const { totals, amounts, signs } = constraint.ranges;
  if (!totals) return [];
  const count = cellCount(totals);
  const limits = constraint.formula
    ? evaluator.valuesOf(constraint.formula, totals)
    : [new Value(constraint.amount ?? 0)];
  const misfit = [amounts, signs].find((range) => range && cellCount(range) > 1 && cellCount(range) !== count);
  if (misfit ?? (limits.length > 1 && limits.length !== count)) {
    const message = misfit
      ? say`${at(misfit)} does not line up with ${at(totals)}. Choose a range of the same size.`
      : say`The limit of the saved Solver constraint on ${at(totals)} has another size than those cells. Mend it in Solver.`;
    findings.error(message, misfit ?? totals);
    return [];
  }
  const relations: Relation[] = [];
  for (let position = 0; position < count; position++) {
    const [total, amount] = [cellAt(totals, position), amounts && cellAt(amounts, position)];
    const left = evaluator.asNumber(evaluator.valueOf(total));
    const right = evaluator.asNumber(amount ? evaluator.valueOf(amount) : limits[limits.length === 1 ? 0 : position]);
    const sign = constraint.sign ?? (signs ? signIn(evaluator, findings, cellAt(signs, position)) : "exactly");
    if (isLimit(findings, left, total, "exactly") && isLimit(findings, right, amount ?? total, sign))
      relations.push({ left, sign, right, total, totals, amount, amounts });
  }
  return relations;
}

function signIn(evaluator: Evaluator, findings: Findings, cell: RangeAddress): Sign {
  const { content, trouble } = evaluator.valueOf(cell);
  const sign = trouble || typeof content !== "string" ? undefined : signOf(content);
  if (!sign) findings.error(say`${at(cell)} should hold a sign. Enter <=, = or >= there.`, cell);
  return sign ?? "exactly";
}

/** An empty cell is 0, as it is to Solver. As an upper limit, “x” is 0 and a dash or “M” is none. Most other words are errors. */
function isLimit(findings: Findings, { content }: Value, cell: RangeAddress, sign: Sign): boolean {
  if (typeof content !== "string") return true;
  const mark = markOf(content);
  if (mark === undefined || (mark === "closed" && sign !== "atMost"))
    findings.error(
      say`${at(cell)} holds “${content.slice(0, 80)}”, which is not a number. Enter a number there.`,
      cell,
    );
  return mark === "blank" || (mark !== "unlimited" && sign !== "atMost") || (mark === "closed" && !/m/i.test(content));
}
