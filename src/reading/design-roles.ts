/** The part of a set-up that makes it more than one flow: further ranges for its tables, and further kinds of table. */

/** On a grid or list of lanes. One cell in place of a range applies to every lane. */
export const DESIGN_LANE_ROLES = [
  "products",
  "carriers",
  /** What a truck holds. With it, the cost is for each truck. */
  "loadSizes",
  "laneCharges",
  "minimumCharges",
  "smallestShipments",
  "bandStarts",
  "bandEnds",
  "losses",
  "emissions",
] as const;

/** On a table of supply or of depots. With a column for each product, `products` is the row of their headings. */
export const DESIGN_SITE_ROLES = ["products", "fixedCosts", "mustOpen", "sizeNames"] as const;

export const DESIGN_DEMAND_ROLES = ["products", "singleSource"] as const;

export const DESIGN_TABLE_ROLES = {
  /** How much of the rates' unit one of a product takes ("Pallets per case"), or how many fill one ("Cases per pallet"). */
  products: ["names", "sizes", "packing"],
  carriers: ["names", "minimums", "capacities", "leastShares", "mostShares"],
  /** A tender: each lane's volume is awarded among the carriers that bid on it. */
  laneVolumes: ["amounts", "from", "to", "lane"],
  /** Single cells that hold for the whole network. */
  rules: ["mostSites", "leastSites", "singleSource", "emissionsCap"],
} as const;

export const RULE_KINDS = [
  "products",
  "productSizes",
  "fixedCosts",
  "mustOpen",
  "siteCount",
  "singleSource",
  "wholeLoads",
  "laneCharges",
  "minimumCharges",
  "smallestShipments",
  "bands",
  "losses",
  "carrierLimits",
  "emissionsCap",
] as const;

/** A rule that the user can switch off, while its ranges stay in the set-up. */
export type RuleKind = (typeof RULE_KINDS)[number];

const DESIGN_ROLES: readonly string[] = [...DESIGN_LANE_ROLES, ...DESIGN_SITE_ROLES, ...DESIGN_DEMAND_ROLES];

/** Whether a table may hold more than one flow. Only its cells can tell for sure. A carrier's name alone is no rule. */
export function mayBeDesign({ kind, ranges }: { readonly kind: string; readonly ranges: object }): boolean {
  const isRule = (role: string): boolean => DESIGN_ROLES.includes(role) && role !== "carriers";
  return kind in DESIGN_TABLE_ROLES || (kind !== "history" && Object.keys(ranges).some(isRule));
}
