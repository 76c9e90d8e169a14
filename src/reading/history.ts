import type { RangeAddress } from "../workbook/address";

/** Past shipments, added up by lane, in the plan's unit and currency. Plain data. */
export interface History {
  readonly lanes: readonly PastLane[];
  /** How many rows they were added up from. */
  readonly rows: number;
  /** The quantities of the first table of them. */
  readonly range: RangeAddress;
}

export interface PastLane {
  /** As results show them. */
  readonly fromName: string;
  readonly toName: string;
  /**
   * Indices into the problem's places, in its first period; -1 for a place that no rate mentions. A place with rates
   * and a past, but no amount today, is in the problem with an amount of 0.
   */
  readonly from: number;
  readonly to: number;
  /** The cheapest open lane between them today, or -1 if there is none. */
  readonly lane: number;
  readonly quantity: number;
  /** Absent unless the table says what was paid. */
  readonly paid?: number;
  /** The quantity in its first row. */
  readonly cell: RangeAddress;
}
