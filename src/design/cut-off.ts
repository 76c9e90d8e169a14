import { withInputs } from "./changes/inputs";
import type { DesignProblem } from "./problem";

/**
 * The problem with no demand at the customers that no lane reaches. They go short in every plan, at no cost, so the best
 * plan is the same; and the engines that need all demand met can still take it.
 */
export function withoutCutOffDemand(problem: DesignProblem): DesignProblem {
  const { places, lanes, terms } = problem;
  const isCutOff = places.map(
    ({ role, site, penalty, openingStock }) => role === "demand" && !site && !penalty && !openingStock,
  );
  lanes.cost.forEach((cost, lane) => (isCutOff[lanes.to[lane]] &&= cost === Infinity));
  if (!isCutOff.includes(true)) return problem;
  terms?.place.forEach((place, row) => (isCutOff[place] &&= !terms.penalty?.[row] && !terms.openingStock?.[row]));
  const own = [...places.keys()].filter((place) => isCutOff[place] && places[place].amount < Infinity);
  const rows = [...(terms?.place.keys() ?? [])].filter(
    (row) => isCutOff[Number(terms?.place[row])] && Number(terms?.amount?.[row]) < Infinity,
  );
  const zeroed = (copy: DesignProblem, kind: "place" | "term", indices: readonly number[]): DesignProblem =>
    withInputs(copy, { like: { kind, index: 0, field: "amount" }, indices }, new Float64Array(indices.length));
  return zeroed(zeroed(problem, "place", own), "term", rows);
}
