/** What the pane shows of a solved design: plain data, with each input already traced to its cell. */
import type { Rates } from "../../../design/prices/pricer";
import type { Role } from "../../../planning/problem";
import type { LimitFigures, SiteFigures } from "../../../reporting/design/figures";
import type { Message } from "../../../text/message";
import type { Note, Search, WithCell } from "../../engine/views";

export interface DesignOutline {
  readonly products: readonly string[];
  readonly parts: readonly { readonly label: Message; readonly amount: number }[];
  /** The open ones first. */
  readonly sites: readonly SiteFigures[];
  /** The numbers of sites that can be compared, in the order to solve them. */
  readonly siteCounts: readonly number[];
  readonly rules: readonly WithCell<{ readonly label: Message }>[];
  readonly hasLimits: boolean;
  readonly caveats: readonly Message[];
}

/** Without a product or a period, all of them. */
export interface DesignSearch extends Search {
  readonly product?: number;
  readonly period?: number;
}

export type ShipmentRow = WithCell<{
  readonly label: Message;
  readonly quantity: number;
  readonly unitCost: number;
  readonly loads?: number;
}>;

export type UseRow = WithCell<{
  /** For `designPrice`. */
  readonly row: number;
  readonly label: Message;
  readonly role: Role;
  readonly amount: number;
  readonly used: number;
  readonly shortfall: number;
  /** Each is absent where it is not known. */
  readonly shadowPrice?: number;
  readonly rates?: Rates;
}>;

export interface DesignChainView {
  readonly rate: number | null;
  readonly steps: readonly Note[];
  readonly conclusion: Message;
  readonly cheaper?: Note;
}

export interface UseView extends UseRow {
  /** A message in their place says why there are none. */
  readonly chains: { readonly more: DesignChainView; readonly less?: DesignChainView } | Message;
  /** Present where one more in the cell is not just one more here: the cell is in another unit, or sets several amounts. */
  readonly ofCell?: Rates;
  readonly caveats: readonly Message[];
}

export type LimitRow = LimitFigures;

/** The best plan under other terms. `total` is absent where it cannot be compared with the plan's. */
export interface OtherPlan {
  readonly total?: number;
  readonly sentence: Message;
}
