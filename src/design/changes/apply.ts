/** Makes a changed copy of a design, for a scenario. */
import { changed, ChangeError } from "../../planning/changes/apply";
import { type Message, say } from "../../text/message";
import { inputLabel } from "../names";
import type { DesignProblem } from "../problem";
import type { DesignChange, NumberChange } from "./change";
import { type Inputs, inputValue, MAY_BE_NEGATIVE, withInputs, withSiteKept } from "./inputs";
import { selectInputs, selectLanes } from "./select";
import { splitByProduct } from "./split-lanes";

const CEILINGS = ["amount", "capacity", "most"];

/** In order. Throws a `ChangeError`. Places and lanes keep their numbers, though lanes may be added after them. */
export function applyDesignChanges(base: DesignProblem, changes: readonly DesignChange[]): DesignProblem {
  return changes.reduce((problem, change, position) => {
    if (!("how" in change)) return withSiteKept(problem, change.from, change.what === "open" ? "open" : "closed");
    const result = applyOne(problem, change);
    if ("template" in result) throw new ChangeError(result, position);
    return result;
  }, base);
}

function applyOne(before: DesignProblem, given: NumberChange): DesignProblem | Message {
  let [problem, change] = [before, given];
  if (change.what === "cost" && change.products) {
    const chosen = selectLanes(problem, change);
    const split = splitByProduct(problem, chosen);
    problem = split.problem;
    change = { ...change, lanes: [...chosen, ...split.copied.map((_, at) => before.lanes.cost.length + at)] };
  }
  const selected = selectInputs(problem, change);
  if (!Array.isArray(selected)) return selected;
  if (selected.every(({ indices }) => indices.length === 0)) return say`This change matches no number in the problem.`;
  for (const inputs of selected) {
    const values = changed(valuesOf(problem, inputs), {
      ...change,
      what: CEILINGS.includes(inputs.like.field) ? "capacity" : "cost",
    });
    const negative = MAY_BE_NEGATIVE.includes(inputs.like.field) ? -1 : values.findIndex((value) => value < 0);
    if (negative >= 0) {
      const name = inputLabel(problem, { ...inputs.like, index: inputs.indices[negative] });
      return say`${name} would be ${values[negative]}, but it cannot be negative. Make the change smaller, or set it to 0.`;
    }
    problem = withInputs(problem, inputs, values);
  }
  return problem;
}

/** A blank limit is no limit, and any other blank is 0. */
function valuesOf(problem: DesignProblem, { like, indices }: Inputs): Float64Array {
  const blank = CEILINGS.includes(like.field) ? Infinity : 0;
  return Float64Array.from(indices, (index) => {
    const value = inputValue(problem, like, index);
    return Number.isNaN(value) ? blank : value;
  });
}
