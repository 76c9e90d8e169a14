import type { How, Target, What } from "../../planning/changes/change";

/** A change to a group of a design's numbers, or a site kept open or closed. */
export type DesignChange = NumberChange | SiteChange;

export interface NumberChange extends Pick<Target, "from" | "to"> {
  /** `least` and `most` are the volumes that `carriers` are promised, and can take. */
  readonly what: What | "fixedCost" | "least" | "most";
  readonly how: How;
  /** Set to `Infinity`, a cost closes its lanes and a limit is lifted. */
  readonly value: number;
  /** Each of these narrows the choice further. */
  readonly lanes?: ArrayLike<number>;
  readonly products?: readonly number[];
  readonly carriers?: readonly number[];
}

/** Its fixed cost is paid, or saved. The other sites are chosen afresh. */
export interface SiteChange {
  readonly what: "open" | "close";
  readonly from: readonly number[];
}
