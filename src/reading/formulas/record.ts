/** Writes the values behind a model on a `Tape`. */
import { FIXED, MIXED, Step, type Tape } from "../../linear/tape";
import type { Operation, Value } from "./value";

const STEPS: Readonly<Record<Operation, number>> = {
  literal: Step.given,
  typed: Step.given,
  changing: Step.variable,
  cell: Step.copy,
  choice: Step.copy,
  sum: Step.sum,
  product: Step.product,
  quotient: Step.quotient,
  other: Step.other,
};

/** The roots and all that they are made from, each after its parts. */
export function valuesBehind(roots: Iterable<Value>, partsOf = ({ parts }: Value): readonly Value[] => parts): Value[] {
  const found = new Set(roots);
  for (const value of found) for (const part of partsOf(value)) found.add(part);
  return [...found].sort((a, b) => a.id - b.id);
}

export function record(roots: Iterable<Value>): { tape: Tape; steps: ReadonlyMap<Value, number> } {
  const values = valuesBehind(roots);
  const steps = new Map<Value, number>();
  const start = new Int32Array(values.length + 1);
  const part = new Int32Array(values.reduce((count, { parts }) => count + parts.length, 0));
  values.forEach((value, step) => {
    steps.set(value, step);
    start[step + 1] = start[step];
    for (const one of value.parts) part[start[step + 1]++] = steps.get(one) as number;
  });
  const tape = {
    kind: new Uint8Array(values.map(({ operation }) => STEPS[operation])),
    constant: new Float64Array(values.map(({ constant }) => constant)),
    variable: new Int32Array(values.map(({ variable, varies }) => (variable >= 0 ? variable : varies ? MIXED : FIXED))),
    start,
    part,
  };
  return { tape, steps };
}
