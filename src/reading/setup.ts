import type { Direction, Sign } from "../planning/problem";
import { isRangeAddress, type RangeAddress } from "../workbook/address";
import {
  DESIGN_DEMAND_ROLES,
  DESIGN_LANE_ROLES,
  DESIGN_SITE_ROLES,
  DESIGN_TABLE_ROLES,
  type RuleKind,
} from "./design-roles";
import type { Factor, Step } from "./steps";

/**
 * Where a problem stands in a workbook, and what each range means. Detection proposes one, the user corrects it,
 * and it is saved with the workbook. It is JSON, and holds no copy of any cell's number.
 *
 * A set-up either names tables of lanes and amounts, or follows the sheet's formulas as Excel Solver does:
 * one `objective`, with `changing` cells and `constraint`s.
 */
export interface Setup {
  readonly direction: Direction;
  readonly tables: readonly SetupTable[];
  /**
   * Whether a source and a destination of the same name are one place that goods can pass through.
   * By default they are, except in a single grid with only supply and demand beside it.
   */
  readonly sameName?: "onePlace" | "twoPlaces";
  /** How to read numbers stored as text. By default the other cells decide. */
  readonly decimalMark?: "." | ",";
  /** What the plan counts in, such as "pallet". By default, the unit of the demand. */
  readonly unit?: string;
  /** What the plan's total is in, such as "EUR". By default, the first currency met among the costs. */
  readonly currency?: string;
  /** How the units and currencies convert, where that is not common knowledge. */
  readonly factors?: readonly Factor[];
  /** What the user answered, by the key of each question. */
  readonly answers?: Readonly<Record<string, string | number>>;
  /** Cells that the user says do not bear on the plan. */
  readonly setAside?: readonly RangeAddress[];
  readonly rulesOff?: readonly RuleKind[];
  /** The saved Solver model is followed exactly, with nothing added from the sheet. */
  readonly solverAlone?: true;
}

export interface SetupTable {
  readonly kind: TableKind;
  /** One cell in place of a range of numbers applies to every lane or place. */
  readonly ranges: Readonly<Partial<Record<RangeRole, RangeAddress>>>;
  /** For a table of amounts or a constraint: overrides the sign cells and the default. */
  readonly sign?: Sign;
  /** For a grid: where the sources are. Rows by default. */
  readonly sourcesIn?: "rows" | "columns";
  /** For a grid: each lane has a box of cells, and the rows and columns without a name hold only workings. */
  readonly boxes?: boolean;
  /** For a grid or list of lanes: a cost of 0 between two places closes the lane. By default it is free. */
  readonly zeroCloses?: boolean;
  /** For balances: what a positive number is. Supply by default. */
  readonly positiveIs?: "supply" | "demand";
  /** Stands in for `amounts` where no cell holds the number, as in a Solver constraint `D11 = 0`. */
  readonly amount?: number;
  /** What is done to its rows on the way to the plan. */
  readonly steps?: readonly Step[];
}

export type TableKind = keyof typeof TABLE_ROLES;
export type RangeRole = (typeof TABLE_ROLES)[TableKind][number];

/** `locked` is exactly what a lane carries. `maxDistances` and `maxTransitDays` close the lanes beyond them. */
const LANE_ROLES = [
  "capacities",
  "minimums",
  "decisions",
  "rate",
  "leadTimes",
  "locked",
  "distances",
  "transitDays",
  "maxDistances",
  "maxTransitDays",
  ...DESIGN_LANE_ROLES,
] as const;

/** With `labels`, those are what results show, and `names` are codes. Other tables may call a place by either. */
const PLACE_ROLES = ["labels", "latitudes", "longitudes"] as const;
const STOCK_ROLES = ["holdingCosts", "storageLimits", "openingStock"] as const;

/** The ranges that each kind of table may have, the essential one first. */
export const TABLE_ROLES = {
  grid: ["costs", "rowNames", "columnNames", ...LANE_ROLES],
  lanes: ["costs", "from", "to", "lane", ...LANE_ROLES],
  /** Limits or distances kept apart from the costs, as a grid or a list, and matched to the lanes by name. */
  laneLimits: [
    "capacities",
    "minimums",
    "locked",
    "distances",
    "transitDays",
    "rowNames",
    "columnNames",
    "from",
    "to",
    "lane",
    "products",
    "carriers",
  ],
  /** Lanes with no table: the great-circle distance between the places, times the road factor, times the rate. */
  coordinates: [
    "rate",
    "roadFactor",
    "maxDistances",
    "loadSizes",
    "laneCharges",
    "minimumCharges",
    "smallestShipments",
    "losses",
    "emissions",
  ],
  /** Each row names a source's first, second, third… choice of destination, and the cost is the rank. */
  choices: ["choices", "names"],
  supply: [
    "amounts",
    "names",
    "signs",
    "minimums",
    "unitCosts",
    "periods",
    ...STOCK_ROLES,
    ...PLACE_ROLES,
    ...DESIGN_SITE_ROLES,
  ],
  demand: [
    "amounts",
    "names",
    "signs",
    "minimums",
    "unitCosts",
    "penalties",
    "periods",
    "duePeriods",
    ...STOCK_ROLES,
    "latenessCosts",
    ...PLACE_ROLES,
    "maxDistances",
    "maxTransitDays",
    ...DESIGN_DEMAND_ROLES,
  ],
  depots: ["names", "amounts", "minimums", "unitCosts", ...STOCK_ROLES, ...PLACE_ROLES, ...DESIGN_SITE_ROLES],
  /** A master list, which says more about places whose amounts stand elsewhere. */
  places: ["names", ...PLACE_ROLES, "maxDistances", "maxTransitDays", "singleSource", "fixedCosts", "mustOpen"],
  /** Past shipments, to compare the plan with. They never limit it. */
  history: ["amounts", "from", "to", "paid", "products", "carriers"],
  balances: ["amounts", "names", "signs"],
  /** From one place to another: the amount, or without one as much as possible. */
  route: ["from", "to", "amounts"],
  objective: ["total"],
  changing: ["decisions"],
  constraint: ["totals", "signs", "amounts"],
  ...DESIGN_TABLE_ROLES,
} as const;

type TableOption = Exclude<keyof SetupTable, "kind" | "ranges" | "steps">;

function noOptions<Kind extends string>(kinds: Record<Kind, unknown>): Record<Kind, TableOption[]> {
  return Object.fromEntries(Object.keys(kinds).map((kind) => [kind, [] as TableOption[]])) as Record<
    Kind,
    TableOption[]
  >;
}

/** The choices that each kind of table has besides its ranges. */
export const TABLE_OPTIONS: Readonly<Record<TableKind, readonly TableOption[]>> = {
  ...noOptions(TABLE_ROLES),
  grid: ["sourcesIn", "zeroCloses"],
  lanes: ["zeroCloses"],
  laneLimits: ["sourcesIn"],
  supply: ["sign", "amount"],
  demand: ["sign", "amount"],
  balances: ["positiveIs"],
  route: ["amount"],
  constraint: ["sign", "amount"],
};

export function tablesOf(setup: Setup, ...kinds: TableKind[]): SetupTable[] {
  return setup.tables.filter((table) => kinds.includes(table.kind));
}

/** The cells that a set-up accounts for: its tables' ranges, and those of its steps and factors, on or off. */
export function rangesOf({ tables, factors = [] }: Setup): RangeAddress[] {
  const holders = [...tables.map(({ ranges }) => ranges), ...tables.flatMap(({ steps = [] }) => steps), ...factors];
  return holders.flatMap((holder) => Object.values(holder).filter(isRangeAddress));
}
