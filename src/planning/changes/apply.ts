/** Makes a changed copy of a problem. The copy shares whatever did not change, and the original is never touched. */
import { survey } from "../../solver/arithmetic";
import { type Message, say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { subjectLabel } from "../names";
import { decimalPrecision, productOf, sumOf } from "../precision";
import type { Place, Problem } from "../problem";
import type { Change, What } from "./change";
import { type Selection, isUndecided, select, subjectAt } from "./select";

/** A change that would leave a number with no meaning. */
export class ChangeError extends UserError {
  constructor(
    explanation: Message,
    /** Its position among the changes. */
    readonly change: number,
  ) {
    super(explanation);
  }
}

const MAY_BE_NEGATIVE: readonly What[] = ["cost", "production", "handling", "holding"];
const FINEST_DECIMAL = 1e15;

/** In order. Throws a `ChangeError`. */
export function applyChanges(base: Problem, changes: readonly Change[]): Problem {
  return changes.reduce((problem, change, position) => {
    // What a change stands for is settled by the base, but a lane that an earlier change opened joins its groups.
    const selection = select({ ...problem, places: base.places }, change);
    const before = valuesOf(problem, change.what, selection);
    const after = change.weights ? changedByLane(before, selection.indices, change) : changed(before, change);
    const fault = faultIn(problem, change, selection, [before, after]);
    if (fault) throw new ChangeError(fault, position);
    return withValues(problem, base, change.what, selection, after);
  }, base);
}

/** The numbers as the user typed them. */
export function valuesOf(problem: Problem, what: What, { kind, field, indices }: Selection): Float64Array {
  const values = new Float64Array(indices.length);
  if (kind === "place") {
    return values.map((_, at) => {
      const place = problem.places[indices[at]];
      return field === "amount" && what !== "throughput" && place.role !== what ? 0 : (place[field] ?? 0);
    });
  }
  const numbers = problem.lanes[field];
  if (!numbers) return values.fill(field === "capacity" ? Infinity : 0);
  const sign = storedSign(problem, what);
  for (let at = 0; at < values.length; at++) values[at] = sign * numbers[indices[at]] + 0;
  return values;
}

/** Where lanes hold profits, a holding cost is kept as a loss. */
const storedSign = ({ direction }: Problem, what: What): number =>
  what === "holding" && direction === "maximize" ? -1 : 1;

/** Decimals stay exact: 6.25 × 1.1 is 6.875. No limit, or a closed lane, stays so, but a limit times 0 is 0. */
export function changed(
  values: Float64Array,
  { what, how, value }: Pick<Change, "what" | "how" | "value">,
): Float64Array {
  const results = new Float64Array(values.length);
  if (how === "set") return results.fill(value);
  const [ours, theirs] = [survey(values).factor ?? Infinity, survey([value]).factor ?? Infinity];
  const factor = how === "add" ? Math.max(ours, theirs) : ours * theirs;
  const clean = factor <= FINEST_DECIMAL ? decimalPrecision(factor).clean : (result: number): number => result + 0;
  const unlimited = how === "multiply" && what !== "cost" && value <= 0 ? (value < 0 ? -Infinity : 0) : Infinity;
  for (let at = 0; at < values.length; at++) {
    const old = values[at];
    results[at] = old === Infinity ? unlimited : clean(how === "add" ? old + value : old * value);
  }
  return results;
}

export function changedByLane(values: Float64Array, lanes: ArrayLike<number>, change: Change): Float64Array {
  return values.map((old, at) => {
    const value = productOf(change.value, change.weights?.[lanes[at]] ?? 1);
    return change.how === "set" ? value : old === Infinity ? old : sumOf([old, value]);
  });
}

function faultIn(
  problem: Problem,
  { what, how }: Change,
  selection: Selection,
  [before, after]: readonly Float64Array[],
): Message | undefined {
  const name = (at: number): Message => subjectLabel(problem, subjectAt(selection, at));
  const mayBeNegative = MAY_BE_NEGATIVE.includes(what);
  for (let at = 0; at < after.length; at++) {
    if (how !== "set" && Math.abs(after[at]) === Infinity && before[at] < Infinity) {
      return say`${name(at)} would be too large a number. Make the change smaller.`;
    }
    if (after[at] < 0 && !mayBeNegative && before[at] >= 0) {
      return say`${name(at)} would be ${after[at]}, but it cannot be negative. Make the change smaller, or set it to 0.`;
    }
  }
  return undefined;
}

function withValues(problem: Problem, base: Problem, what: What, selection: Selection, values: Float64Array): Problem {
  const { kind, field, indices } = selection;
  if (kind === "place") {
    const places = [...problem.places];
    indices.forEach((index, at) => {
      const decides = (what === "supply" || what === "demand") && isUndecided(base.places[index]);
      if (!decides) places[index] = { ...places[index], [field]: values[at] };
      else if (values[at] > 0) places[index] = decided(base, index, what, values[at]);
      else if (places[index].role === what) places[index] = base.places[index];
    });
    return { ...problem, places };
  }
  const { lanes } = problem;
  const owned = lanes[field] === base.lanes[field] ? lanes[field]?.slice() : lanes[field];
  const numbers = owned ?? new Float64Array(lanes.cost.length).fill(field === "capacity" ? Infinity : 0);
  const sign = storedSign(problem, what);
  for (let at = 0; at < values.length; at++) numbers[indices[at]] = sign * values[at] + 0;
  return { ...problem, lanes: { ...lanes, [field]: numbers } };
}

/** The 0 of a signed table as a supply or a demand, on the same terms as the table's others. */
function decided({ places }: Problem, index: number, role: "supply" | "demand", amount: number): Place {
  const usual = role === "supply" ? "atMost" : "exactly";
  const sign = places.find((place) => place.signed && place.role === role)?.sign ?? usual;
  return { ...places[index], role, sign, amount };
}
