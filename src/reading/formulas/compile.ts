/** Turns a sheet's model into a `LinearModel`: a variable for each changing cell, and a row for each limit. */
import { type Bounds, ModelBuilder } from "../../linear/builder";
import type { LinearModel } from "../../linear/model";
import type { Sign } from "../../planning/problem";
import { expand, type Linear, nonZeroTerms, tidy } from "./linear";
import { valuesBehind } from "./record";
import type { SheetModel } from "./sheet-model";
import type { Value } from "./value";

/** A formula with more steps than this gets a variable of its own if several others use it. */
const LONGEST_SHARED = 60;

/** `closed` changing cells stay at 0. */
export function compile(model: SheetModel, objective: Linear, closed: ReadonlySet<number>): LinearModel {
  const { evaluator, relations, whole, binary, signed, target } = model;
  const builder = new ModelBuilder();
  evaluator.variables.forEach((cell, variable) => {
    const value = evaluator.valueOf(cell);
    const upper = closed.has(variable) ? 0 : binary.has(value) ? 1 : Infinity;
    builder.addVariable({ lower: signed[variable] && upper > 0 ? -Infinity : 0, upper, whole: whole.has(value) });
  });
  const shared = longSharedValues(relations.flatMap(({ left, right }) => [left, right]));
  const standIns = new Map(shared.map((value) => [value, builder.addVariable({ lower: -Infinity })]));
  for (const { left, sign, right } of relations) {
    const sides = [[left, 1] as const, [right, -1] as const];
    builder.addRow(nonZeroTerms(expand(sides, standIns)), boundsOf(sign, difference(right.constant, left.constant)));
  }
  // Taken from the last, each is written in terms of the stand-ins before it.
  for (const [value, variable] of [...standIns].reverse()) {
    standIns.delete(value);
    builder.addRow([...nonZeroTerms(expand([[value, 1]], standIns)), [variable, -1]], boundsOf("exactly", 0));
  }
  for (const value of [...new Set([...whole, ...binary])].filter(({ variable }) => variable < 0)) {
    const range = binary.has(value) ? { upper: 1 } : { lower: -Infinity };
    const count = builder.addVariable({ ...range, whole: whole.has(value) });
    builder.addRow([...nonZeroTerms(expand([[value, 1]])), [count, -1]], boundsOf("exactly", -value.constant));
  }
  if (target !== undefined) {
    builder.addRow(nonZeroTerms(objective), boundsOf("exactly", difference(target, objective.constant)));
    return builder.build(model.direction, target);
  }
  for (const [variable, cost] of nonZeroTerms(objective)) builder.addCost(variable, cost);
  return builder.build(model.direction, tidy(objective.constant));
}

const difference = (a: number, b: number): number => tidy(tidy(a) - tidy(b));

const boundsOf = (sign: Sign, bound: number): Bounds => ({
  lower: sign === "atMost" ? -Infinity : bound,
  upper: sign === "atLeast" ? Infinity : bound,
});

/** Without variables for these, each week of a running balance would repeat the terms of all the weeks before it. */
function longSharedValues(roots: readonly Value[]): Value[] {
  const carried = ({ operation, parts }: Value): Value[] =>
    (operation === "choice" ? parts.slice(0, 1) : parts).filter(({ varies }) => varies);
  const values = valuesBehind(
    roots.filter(({ varies }) => varies),
    carried,
  );
  const users = new Map<Value, number>();
  for (const value of [...roots, ...values.flatMap(carried)]) users.set(value, (users.get(value) ?? 0) + 1);
  const lengths = new Map<Value, number>();
  return values.filter((value) => {
    const length = carried(value).reduce((steps, part) => steps + (lengths.get(part) ?? 0), 1);
    const isShared = length > LONGEST_SHARED && (users.get(value) ?? 0) > 1;
    lengths.set(value, isShared ? 1 : length);
    return isShared;
  });
}
