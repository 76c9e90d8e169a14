import type { Shipments } from "../planning/plan";
import type { Place, Problem, Role } from "../planning/problem";
import type { RangeAddress } from "../workbook/address";
import type { History } from "./history";
import type { Origins } from "./origins";

/** A problem as it comes from the tables or from the formulas. */
export interface Draft {
  readonly problem: Problem;
  readonly origins: Origins;
  readonly oldPlan?: Shipments;
  readonly history?: History;
  /** What the quantities are in, where the tables say: "pallet", "kg". */
  readonly unit?: string;
  /** Where the costs stand. */
  readonly costs?: RangeAddress;
  /** The ranges that its formulas draw on, beyond those in the set-up. */
  readonly uses?: readonly RangeAddress[];
}

export function kindOf({ places, lanes }: Pick<Problem, "places" | "lanes">): Problem["kind"] {
  if (lanes.shape === "list" && !(allHaveRole(lanes.from, "supply", places) && allHaveRole(lanes.to, "demand", places)))
    return "network";
  const allOne = (role: string): boolean => places.every((place) => place.role !== role || place.amount === 1);
  return allOne("demand") || allOne("supply") ? "assignment" : "transport";
}

function allHaveRole(ends: Int32Array, role: Role, places: readonly Place[]): boolean {
  const isEnd = new Uint8Array(places.length);
  for (let lane = 0; lane < ends.length; lane++) isEnd[ends[lane]] = 1;
  return places.every((place, index) => !isEnd[index] || place.role === role);
}
