import { ModelBuilder } from "../../src/linear/builder";

/** Rows are dense: `[coefficients, lower, upper]`. */
export function modelOf(direction, variables, rows) {
  const builder = new ModelBuilder();
  for (const variable of variables) builder.addVariable(variable);
  for (const [coefficients, lower, upper] of rows) builder.addRow(coefficients.entries(), { lower, upper });
  return builder.build(direction);
}

/** Wyndor Glass, from Hillier and Lieberman's Introduction to Operations Research: 36 at (2, 6), with prices 0, 1.5 and 1. */
export const wyndor = () =>
  modelOf(
    "maximize",
    [{ cost: 3 }, { cost: 5 }],
    [
      [[1, 0], -Infinity, 4],
      [[0, 2], -Infinity, 12],
      [[3, 2], -Infinity, 18],
    ],
  );
