/** A row of the Scenarios sheet once its names have been matched, for any kind of model. */
import type { Change, Target, What } from "../../planning/changes/change";
import type { RangeAddress } from "../../workbook/address";
import type { NamedTarget, Objections, Wish } from "./wish";

/** A `site` is set to 1 to keep it open, and to 0 to close it. `least` and `most` are a carrier's volumes. */
export const DESIGN_INPUTS = ["fixedCost", "site", "least", "most"] as const;

/** A `cell` is one of the workbook's. A `column` is one of the rate table's, such as its fuel surcharge. */
export type ScenarioWhat = What | (typeof DESIGN_INPUTS)[number] | "cell" | "column";

export interface ScenarioTarget extends Omit<Target, "what"> {
  readonly what: ScenarioWhat;
  readonly products?: readonly number[];
  readonly carriers?: readonly number[];
  /** The numbers change in these cells, and the workbook is read again. */
  readonly cells?: readonly RangeAddress[];
}

export type ScenarioChange = ScenarioTarget & Pick<Change, "how" | "value" | "weights"> & Pick<Wish, "onPercentage">;

/** Matches the names in a wish with one model's. */
export interface Resolver {
  target(named: NamedTarget, objections: Objections): ScenarioTarget | undefined;
  /** `earlier` are the scenario's changes so far, which may give this one something to work on. */
  change(wish: Wish, objections: Objections, earlier?: readonly ScenarioChange[]): ScenarioChange | undefined;
}

export const actionOf = ({ how, value, onPercentage }: Wish): Pick<Wish, "how" | "value" | "onPercentage"> =>
  onPercentage ? { how, value, onPercentage } : { how, value };
