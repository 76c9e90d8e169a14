/** What the tab's forms hold, and how that becomes a change. They are read by the rules of a row typed by hand. */
import { concernsLanes } from "../../reading/scenarios/resolve";
import type { ScenarioWhat as What } from "../../reading/scenarios/scenario-change";
import type { NamedTarget, Objections, Wish } from "../../reading/scenarios/wish";
import { readWish } from "../../reading/scenarios/wish";
import { HOW_WORDS, WHAT_WORDS } from "../../reading/scenarios/words";

export { concernsLanes };

/** For an input that belongs to a place, the place is in `from`. */
export interface TargetForm extends NamedTarget {
  /** Empty for every period. */
  readonly period: string;
}

export type Action = "percent" | "add" | "set" | "close" | "open" | "mile" | "km";

export interface ChangeForm extends TargetForm {
  readonly action: Action;
  /** `NaN` while its box is empty. */
  readonly value: number;
}

export interface SweepForm extends TargetForm {
  readonly action: "percent" | "add" | "set";
  readonly low: number;
  readonly high: number;
}

export const NUMERIC_ACTIONS = ["percent", "add", "set"] as const;

/** `distance` is the unit that the rates give their lanes' lengths in, if they do. */
export function actionsFor(what: What, distance?: "mile" | "km"): Action[] {
  if (what === "site") return ["close", "open"];
  const canClose = ["cost", "capacity", "supply", "throughput"].includes(what);
  return [
    ...NUMERIC_ACTIONS,
    ...(what === "cost" && distance ? [distance] : []),
    ...(canClose ? ["close" as const] : []),
  ];
}

export const takesValue = (action: Action): boolean => action !== "close" && action !== "open";

/** As the sheet has it: a destination under To, and a period in brackets. */
export function namedTarget({ what, from, to, period, where, column }: TargetForm): NamedTarget {
  const start = period === "" ? from.trim() : `${from.trim()} (${period})`.trim();
  const common = { what, where, column };
  if (concernsLanes(what)) return { ...common, from: start, to: to.trim() };
  return what === "demand" && from.trim() !== ""
    ? { ...common, from: "", to: start }
    : { ...common, from: start, to: "" };
}

export function wishOf(form: ChangeForm, objections: Objections): Wish | undefined {
  const { what, action, value, where = "", column = "" } = form;
  const number = action === "percent" ? Number((value / 100).toPrecision(15)) : value;
  const cells = {
    ...namedTarget(form),
    where,
    what: what === "column" ? column : WHAT_WORDS[what][0],
    how: HOW_WORDS[action === "percent" ? "add" : action][0],
    value: takesValue(action) && Number.isFinite(value) ? number : null,
    percentFormat: action === "percent",
  };
  const wish = readWish(cells, objections);
  // The form's percentage is always a share of the number.
  return wish && { ...wish, onPercentage: undefined };
}
