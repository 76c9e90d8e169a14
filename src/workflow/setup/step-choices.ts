/** What can be changed in a step, besides turning it off. */
import type { Setup } from "../../reading/setup";
import { withAnswer, type Choice } from "../../reading/steps";
import { intersect } from "../../workbook/address";
import type { FoundSetup } from "../find-setup";
import type { SetupEdit } from "../setup-edits";

export function canBeChanged(setup: Setup, choice: Choice): boolean {
  if (!("step" in choice)) return numberOf(setup, choice) !== undefined;
  const { step } = choice;
  if (step.kind === "unit") return typeof step.unit === "string";
  return ["filter", "status", "validity", "percentage", "charge", "reach", "periods"].includes(step.kind);
}

/** The heading of a filter's column. */
export function filteredBy({ outlines }: FoundSetup, choice: Choice): string | undefined {
  if (!("step" in choice) || choice.step.kind !== "filter") return undefined;
  const { column } = choice.step;
  return outlines.at(choice.table)?.columns.find(({ range }) => intersect(range, column))?.heading;
}

/** The number that a conversion or an answer stands on, unless a cell holds it. */
export function numberOf({ factors, answers }: Setup, choice: Choice): number | undefined {
  const value = "factor" in choice ? factors?.[choice.factor]?.is : "answer" in choice && answers?.[choice.answer];
  return typeof value === "number" ? value : undefined;
}

export function setNumber(choice: Choice, value: number): SetupEdit {
  return (setup) => {
    if ("answer" in choice) return withAnswer(setup, choice.answer, value);
    const factors = setup.factors?.map((factor, at) =>
      "factor" in choice && at === choice.factor ? { ...factor, is: value } : factor,
    );
    return { ...setup, factors };
  };
}
