/** Reads and changes a problem's numbers: one by its `Subject`, or all that a typed number sets by its `Input`. */
import { sumOf } from "./precision";
import type { Place, Problem, Subject } from "./problem";
import { tidy } from "./tolerances";

export interface InputChange {
  readonly subject: Subject;
  readonly by: number;
}

export const placeInput = (index: number, field: (Subject & { kind: "place" })["field"] = "amount"): Subject => ({
  kind: "place",
  index,
  field,
});

export const laneInput = (index: number, field: (Subject & { kind: "lane" })["field"] = "cost"): Subject => ({
  kind: "lane",
  index,
  field,
});

/** −1 for a place whose cell holds minus its amount. */
export function cellSign({ signed, role }: Place): 1 | -1 {
  return signed && role === "demand" ? -1 : 1;
}

/** The number in the place's cell, which its prices follow. */
export function cellAmount(place: Place): number {
  return place.signed && place.role === "transit" ? 0 : cellSign(place) * place.amount + 0;
}

/** A place's name stands for its amount. */
export function inputValue({ places, lanes }: Problem, { kind, index, field }: Subject): number {
  if (kind === "place") return places[index][field === "name" ? "amount" : field] ?? 0;
  return lanes[field]?.[index] ?? (field === "capacity" ? Infinity : 0);
}

/** A copy with some numbers changed. It shares everything else with the original. */
export function withChanges(problem: Problem, changes: readonly InputChange[]): Problem {
  const places = [...problem.places];
  const lanes = { ...problem.lanes };
  const changed = { ...problem, places, lanes };
  for (const { subject, by } of changes) {
    const { kind, index, field } = subject;
    const value = sumOf([inputValue(changed, subject), by]);
    if (kind === "place") places[index] = { ...places[index], [field === "name" ? "amount" : field]: value };
    else {
      let numbers = lanes[field];
      if (!numbers || numbers === problem.lanes[field])
        numbers = numbers?.slice() ?? new Float64Array(lanes.cost.length).fill(inputValue(problem, subject));
      numbers[index] = value;
      lanes[field] = numbers;
    }
  }
  return changed;
}

/** A number as the user types it. It may set several of the problem's numbers, or hold one in another unit or sign. */
export interface Input {
  readonly value: number;
  /** Never empty. */
  readonly sets: readonly Share[];
}

export interface Share {
  readonly subject: Subject;
  /** What the subject's number gains when the input gains 1. The 0 of a signed table gains supply. */
  readonly factor: number;
  /** For a limit that another cell sets too: how far it can be loosened before that one takes over. */
  readonly headroom?: number;
}

/**
 * The inputs that make up one of a problem's numbers, with the one that a user would edit first. An input that sets
 * several numbers is the same object for each of them.
 */
export type InputsOf = (subject: Subject) => readonly Input[];

export const isCost = ({ field }: Subject): boolean => field === "cost" || field === "unitCost" || field === "penalty";

export const isAmount = ({ field }: Subject): boolean => field === "amount" || field === "name";

export const sameSubject = (a: Subject, b: Subject): boolean =>
  a.kind === b.kind && a.index === b.index && a.field === b.field;

/** One number by itself, as if it had a cell of its own. */
export function ownInput(problem: Problem, subject: Subject): Input {
  if (!isAmount(subject)) return { value: inputValue(problem, subject), sets: [{ subject, factor: 1 }] };
  const place = problem.places[subject.index];
  return { value: cellAmount(place), sets: [{ subject: placeInput(subject.index), factor: cellSign(place) }] };
}

/** The input that a user would edit to change the number. */
export function mainInput(problem: Problem, inputsOf: InputsOf, subject: Subject): Input {
  return inputsOf(subject).at(0) ?? ownInput(problem, subject);
}

/** Whether one more in the input is just one more of a single number, so that the number's own price is the input's. */
export function isDirect(problem: Problem, { sets }: Input): boolean {
  return sets.length === 1 && sets[0].factor === ownInput(problem, sets[0].subject).sets[0].factor;
}

export function factorOf({ sets }: Input, subject: Subject): number {
  return sets.find((share) => sameSubject(share.subject, subject))?.factor ?? 0;
}

/** What adding to an input does to the problem. */
export function changesOf({ sets }: Input, by: number): InputChange[] {
  return sets.map(({ subject, factor }) => ({ subject, by: tidy(factor * by) }));
}

const PLACE_FIELDS = ["amount", "minimum", "unitCost", "penalty"] as const;
const LANE_FIELDS = ["cost", "capacity", "minimum"] as const;

/** Every number that the problem has: those of its places, and then those of its lanes. */
export function* subjectsOf({ places, lanes }: Problem, kind?: Subject["kind"]): Generator<Subject, void, void> {
  for (let index = 0; kind !== "lane" && index < places.length; index++) {
    for (const field of PLACE_FIELDS) if (places[index][field] !== undefined) yield { kind: "place", index, field };
  }
  for (let index = 0; kind !== "place" && index < lanes.cost.length; index++) {
    for (const field of LANE_FIELDS) if (Number.isFinite(lanes[field]?.[index])) yield { kind: "lane", index, field };
  }
}

/** Every input that holds a number, once. */
export function* allInputs(problem: Problem, inputsOf: InputsOf): Generator<Input, void, void> {
  for (const subject of subjectsOf(problem)) {
    for (const input of inputsOf(subject))
      if (Number.isFinite(input.value) && sameSubject(input.sets[0].subject, subject)) yield input;
  }
}
