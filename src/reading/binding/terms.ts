/** What a joined column says about the places of some lanes: their supply, their demand, a cost of theirs… */
import { countOf, Kind, medianOf, sumOf } from "../cells/view";
import { figureOf, means } from "../cells/vocabulary";
import { meaningOf, type Quantity, quantityOf } from "../meaning/meaning";
import { sourceVote } from "../meaning/sides";
import type { RangeRole } from "../setup";
import type { Table } from "../tables/table";
import type { BoundTerm } from "./binding";
import type { Join, Side } from "./joins";

/** The places of some lanes, by key. */
export interface Places {
  readonly sources: ReadonlySet<string>;
  readonly destinations: ReadonlySet<string>;
  /** A name on both sides is one place, which goods pass through. */
  readonly onePlace: boolean;
  /** Only a sample of the names was seen. */
  readonly sampled: boolean;
  /** The middle one of the lanes' costs. */
  readonly typicalCost: number;
}

export interface Term extends Join, BoundTerm {
  /** Its heading does not say what it is; only its position does. */
  readonly byPosition: boolean;
  /** A demand headed "Capacity" or "Maximum". */
  readonly ceiling?: boolean;
  /** The capacity of plants that also receive goods. */
  readonly receives?: boolean;
  readonly positiveIs?: "supply" | "demand";
}

const MOST_PARTS = 6;
const LUMP_SUM = 100;
/** "Cost per day", but not "Cost per ton per day". */
const FOR_A_PERIOD = /^(?:(?!per[ _]|\/|unit).)*(?:per[ _]|\/ ?)(?:day|week|month|year|yr)\W*$/i;

/** What may be an amount if it stands in the right place. */
const UNTOLD: readonly Quantity[] = ["unknown", "quantity", "distance", "preference", "period", "total"];
const KINDS = { source: "supply", destination: "demand", through: "depots" } as const;
const ANY_PLACE: Partial<Record<Quantity, RangeRole>> = {
  holding: "holdingCosts",
  storage: "storageLimits",
  opening: "openingStock",
  minimum: "minimums",
};
const DESTINATIONS: Partial<Record<Quantity, RangeRole>> = {
  lateness: "latenessCosts",
  due: "duePeriods",
  penalty: "penalties",
};

/** For a place, "Capacity (truckloads)" is not the size of a truck. */
function placeQuantity({ column }: Join): Quantity {
  const { quantity, alternatives } = meaningOf(column);
  return quantity === "loadSize" ? (alternatives.at(0) ?? quantity) : quantity;
}

export function termsOf(join: Join, places: Places): Term[] {
  const { heading, numbers } = join.column;
  const sides = sidesOf(join, places);
  // An "Allocation" is what a store is to get, but what a source may send.
  const isAllowance = /alloca/i.test(heading) && !sides.includes("destination");
  const quantity = isAllowance ? "capacity" : placeQuantity(join);
  // A yearly cost of running a plant is no cost per unit, and is told from one by its size.
  const isLumpSum = medianOf(numbers) > LUMP_SUM * places.typicalCost && !/unit|per\b|\/|単価/i.test(heading);
  if (quantity === "cost" && (isLumpSum || FOR_A_PERIOD.test(heading))) return [];
  const isOneSided = new Set(sides).size === 1 && sides[0] !== "through";
  const isSigned =
    !join.block && numbers.some((number) => number < 0) && (!isOneSided || !numbers.some((number) => number > 0));
  if (isSigned && [...UNTOLD, "balance", "supply", "demand"].includes(quantity)) {
    const byPosition = figureOf(heading) === undefined;
    return [{ ...join, kind: "balances", role: "amounts", byPosition, positiveIs: positiveIs(join, sides) }];
  }
  if (places.onePlace && (quantity === "supply" || quantity === "demand") && !means(heading, "capacity"))
    return [{ ...join, kind: quantity, role: "amounts", byPosition: false }];
  const parts = partsOf(join, sides);
  return parts.length > MOST_PARTS ? [] : parts.flatMap(([part, side]) => termFor(part, side, quantity) ?? []);
}

/** The side of each row's place. A name that matches nothing goes with its neighbours, and is reported when it is read. */
function sidesOf(join: Join, places: Places): Side[] {
  const { sources, destinations, onePlace } = places;
  const hinted = join.side ?? hintedSide(join, places);
  const known = join.key.keys.map((key): Side | undefined => {
    const [sends, receives] = [sources.has(key), destinations.has(key)];
    if (sends && receives) return onePlace ? "through" : hinted;
    return join.side && !onePlace ? join.side : sends ? "source" : receives ? "destination" : undefined;
  });
  let previous = known.find(Boolean) ?? hinted;
  return known.flatMap((side) => (previous = side ?? previous) ?? []);
}

/** For names that could be on either side, such as 1, 2, 3. */
function hintedSide({ key, column }: Join, { sources, destinations }: Places): Side | undefined {
  const isAll = (set: ReadonlySet<string>): boolean =>
    set.size === key.keys.length && key.keys.every((one) => set.has(one));
  if (isAll(sources) !== isAll(destinations)) return isAll(sources) ? "source" : "destination";
  const vote = sourceVote(column.heading) || sourceVote(key.heading);
  return vote > 0 ? "source" : vote < 0 ? "destination" : undefined;
}

function positiveIs({ column: { heading, numbers } }: Join, sides: readonly Side[]): "supply" | "demand" {
  const total = (side: Side): number => sumOf(numbers.filter((_, at) => sides[at] === side));
  const bySides = total("source") - total("destination");
  if (bySides !== 0) return bySides > 0 ? "supply" : "demand";
  return figureOf(heading) === "demand" || /net (?:demand|inflow)|in\w* ?- ?out/i.test(heading) ? "demand" : "supply";
}

/**
 * Cuts a table of all places into its sources, depots and destinations.
 *
 *     Name    Amount
 *     Leeds       80
 *     York        30
 */
function partsOf(join: Join, sides: readonly Side[]): [Join, Side][] {
  const starts = sides.flatMap((side, at) => (side === sides[at - 1] ? [] : at));
  if (starts.length === 1) return [[join, sides[0]]];
  if (join.block) return [];
  return starts.map((start, part) => {
    const end = starts.at(part + 1) ?? sides.length;
    const [key, column] = [join.key.slice(start, end), join.column.slice(start, end)];
    return [{ ...join, key, column, periods: join.periods?.slice(start, end) }, sides[start]];
  });
}

function termFor(join: Join, side: Side, quantity: Quantity): Term | undefined {
  const { line, heading, numbers } = join.column;
  const empty = countOf(line, Kind.empty);
  const hasAny = numbers.some((number) => number > 0);
  const term = (role: RangeRole | undefined, more: Partial<Term> = {}): Term | undefined =>
    role && empty < line.rows ? { ...join, kind: KINDS[side], role, byPosition: false, ...more } : undefined;
  if (quantity === "cost") return isResult(join, side) || empty * 2 >= line.rows ? undefined : term("unitCosts");
  if (quantity === "demand")
    return side === "source" ? undefined : term("amounts", { kind: "demand", ceiling: means(heading, "capacity") });
  // What a depot can put out is its throughput, where others feed it.
  if (quantity === "supply" && side === "through" && means(heading, "capacity") && !means(join.key.heading, "source"))
    return term("amounts", means(join.key.heading, "depot") ? {} : { kind: "supply", receives: true });
  if (quantity === "supply")
    return term("amounts", side === "destination" ? { byPosition: true, ceiling: true } : { kind: "supply" });
  // A row of "Unmet demand" that holds only zeros is a result.
  const atDestination = side === "destination" && (hasAny || quantity !== "penalty");
  if (quantity !== "capacity" && quantity !== "balance" && !UNTOLD.includes(quantity))
    return term(ANY_PLACE[quantity] ?? (atDestination ? DESTINATIONS[quantity] : undefined));
  if (side !== "through")
    return term("amounts", { byPosition: UNTOLD.includes(quantity), ceiling: quantity === "capacity" });
  const arePlants = [heading, join.key.heading].some((text) => means(text, "source") && !means(text, "depot"));
  return hasAny
    ? term("amounts", { byPosition: quantity !== "capacity", ...(arePlants && { kind: "supply", receives: true }) })
    : undefined;
}

/** Whether a table also shows a plan's totals or checks. */
const isReport = ({ values }: Table): boolean =>
  values.some(
    (column) =>
      column.isTotal || (["total", "working"].includes(quantityOf(column)) && !means(column.heading, "region")),
  );

/** A plain "Cost" in a report is what the plan spends, and a customer's price is no cost. */
function isResult({ table, column: { heading } }: Join, side: Side): boolean {
  const isPerUnit = /unit|\bper\b|\/|handl|variable|manuf|mfg|単価/i.test(heading) || means(heading, "supply");
  return (
    (isReport(table) && !isPerUnit) ||
    means(heading, "total", "minimum", "capacity", "selling") ||
    (side === "destination" && /pri[cx]|pre[cçi]/i.test(heading))
  );
}
