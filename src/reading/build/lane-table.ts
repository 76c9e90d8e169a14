/** Reads one grid or list of lanes, with its ends still as names. */
import { cellCount, type RangeAddress } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { means } from "../cells/vocabulary";
import { type CostRecipe, type Figures, totalAt } from "../figures";
import type { LaneOrigin } from "../origins";
import { sequence } from "../ranges";
import type { RangeRole, SetupTable } from "../setup";
import type { Build } from "./build";
import type { NameColumn, NumberRules } from "./cell-reader";
import { costsOf, readRecipe } from "./cost-parts";
import { KeptRows } from "./kept-rows";
import { checkEdges, checkEnds, gridEnds, listEnds } from "./lane-ends";
import { applyMarks, closeStruck, spreadMerged, warnOfHidden } from "./marked-rows";
import type { Dimension, ReadFigures } from "./measured";
import { applyFilters } from "./apply-filters";
import { leaveOutSubheadings } from "./total-rows";

/** A table of lanes as its cells hold it, before the plan's units are known. Arrays go by position in `body`. */
export interface LaneRows {
  readonly table: SetupTable;
  /** The range that gives the table its shape. */
  readonly body: RangeAddress;
  /** In a grid `from` and `to` are its two edges, and positions run through each source's lanes in turn. */
  readonly grid: boolean;
  readonly byColumns: boolean;
  /** A row of a list that is left out has no names. */
  readonly from: NameColumn;
  readonly to: NameColumn;
  /** Of a list: its rows in use, and its ends before any were left out. */
  readonly kept?: KeptRows;
  readonly allEnds?: readonly NameColumn[];
  readonly products?: NameColumn;
  readonly carriers?: NameColumn;
  readonly recipe?: CostRecipe;
  readonly figures: Readonly<Partial<Record<keyof typeof FIGURES, Figures>>>;
}

/** With its numbers in the plan's units. */
export interface LaneTable extends LaneRows {
  /** For each unit, so a rate for a load is spread over what the load holds. */
  readonly cost: Float64Array;
  readonly capacity?: Float64Array;
  readonly minimum?: Float64Array;
  readonly leadTime?: Float64Array;
  readonly decision?: Float64Array;
  readonly limits?: LaneOrigin["limits"];
  /** 1 for a lane that a rule has taken away. */
  readonly removed?: Uint8Array;
}

const COSTS: NumberRules = { negative: true, blank: Infinity, dash: Infinity, closed: Infinity, unlimited: Infinity };
export const CEILINGS: NumberRules = { blank: Infinity, dash: Infinity, unlimited: Infinity, closed: 0 };
export const ZERO_IF_BLANK: NumberRules = { blank: 0, dash: 0 };
const UNKNOWN_IF_BLANK: NumberRules = { blank: -Infinity, dash: -Infinity, closed: -Infinity };

const FIGURES = {
  capacities: ["amount", CEILINGS],
  minimums: ["amount", { ...ZERO_IF_BLANK, closed: 0 }],
  locked: ["amount", { blank: -Infinity, dash: -Infinity }],
  leadTimes: ["duration", { ...ZERO_IF_BLANK, closed: 0 }],
  decisions: ["amount", { ...ZERO_IF_BLANK, otherwise: 0 }],
  distances: ["distance", { ...UNKNOWN_IF_BLANK, otherwise: -Infinity }],
  transitDays: ["duration", { ...UNKNOWN_IF_BLANK, otherwise: -Infinity }],
  maxDistances: ["distance", CEILINGS],
  maxTransitDays: ["duration", CEILINGS],
} as const satisfies Partial<Record<RangeRole, readonly [Dimension, NumberRules]>>;

/** A single lane needs no numbers of its own: it may only join a source, which has the costs, to a destination. */
export function bodyOf({ kind, ranges }: SetupTable): RangeAddress | undefined {
  const single = kind === "lanes" && ranges.from && cellCount(ranges.from) === 1 ? ranges.from : undefined;
  return (
    ranges.costs ??
    ranges.capacities ??
    ranges.minimums ??
    ranges.locked ??
    ranges.distances ??
    ranges.transitDays ??
    single
  );
}

export function isGrid({ kind, ranges }: SetupTable): boolean {
  return kind === "grid" || (kind === "laneLimits" && !ranges.from && !ranges.lane);
}

export async function readLaneRows(
  build: Build,
  measure: ReadFigures,
  table: SetupTable,
  body: RangeAddress,
): Promise<LaneRows> {
  const { reader } = build;
  const { ranges } = table;
  const grid = isGrid(table);
  const byColumns = grid && table.sourcesIn === "columns";
  const kept = grid ? undefined : new KeptRows(ranges.from ?? ranges.lane ?? body);
  const [allEnds, products, carriers] = await Promise.all([
    kept ? listEnds(build, table, kept) : gridEnds(reader, table, body),
    ranges.products && reader.names(ranges.products),
    ranges.carriers && reader.names(ranges.carriers),
  ]);
  if (kept) {
    const keyOf = (row: number): string =>
      [...allEnds, products, carriers].map((column) => column?.keys[column.ids[row]]).join("\n");
    const isEmpty = (row: number): boolean => allEnds[1].ids[row] < 0;
    await applyFilters(build, table, kept, keyOf);
    await applyMarks(build, table, kept, [body, ranges.to, ranges.lane], isEmpty);
  }
  for (const names of kept ? [kept.line] : [ranges.rowNames, ranges.columnNames])
    await warnOfHidden(build, names, kept);

  const productAt = products && ((row: number): string => products.keys[products.ids[row]]);
  const common = { table, byColumns, isKept: kept && kept.left < kept.count ? kept.has : undefined, productAt };
  // Where no costs say which lanes there are, a grid has a lane only where it has a capacity.
  const ownRules = table.kind === "grid" && !ranges.costs ? { capacities: ZERO_IF_BLANK } : {};
  const figures: Partial<Record<keyof typeof FIGURES, Figures>> = {};
  const [recipe] = await Promise.all([
    readRecipe(
      build,
      (wanted) => measure({ ...common, ...wanted }),
      table,
      grid && table.boxes ? boxedCosts(allEnds) : COSTS,
    ),
    ...(Object.keys(FIGURES) as (keyof typeof FIGURES)[]).map(async (role) => {
      const [range, [dimension, usual]] = [ranges[role], FIGURES[role]];
      const rules = { ...usual, ...(role === "capacities" && ownRules.capacities) };
      if (range) figures[role] = await measure({ ...common, range, role, dimension, rules });
    }),
  ]);
  if (recipe && ranges.costs && !table.boxes) {
    await spreadMerged(build, ranges.costs, recipe.base.values, byColumns);
    if (grid) await closeStruck(build, table, ranges.costs, recipe.base.values, byColumns);
  }
  if (kept && recipe) leaveOutSubheadings(kept, allEnds, recipe.base.values);
  const [from, to] = allEnds.map((column) => kept?.only(column) ?? column);
  return { table, body, grid, byColumns, from, to, kept, allEnds, products, carriers, recipe, figures };
}

/** Once every range has its conversions. */
export async function inPlanUnits(build: Build, rows: LaneRows): Promise<LaneTable> {
  const { table, body, grid, figures } = rows;
  const { reader, pace } = build;
  const count = rows.recipe?.base.values.length ?? cellCount(body);
  const spread = async (own: Figures | undefined): Promise<Float64Array | undefined> => {
    if (!own || (!own.conversions && own.values.length === count)) return own?.values;
    const numbers = new Float64Array(count);
    await pace.stretches(count, (start, end) => {
      for (let position = start; position < end; position++) numbers[position] = totalAt(own, position);
    });
    return numbers;
  };
  const { cost, recipe } = await costsOf(build, rows.recipe, count);
  const [capacity, minimum] = [await spread(figures.capacities), await spread(figures.minimums)];
  if (table.kind === "grid" && !table.ranges.costs && capacity) {
    await pace.each(capacity, (most, lane) => {
      if (most === 0) cost[lane] = capacity[lane] = Infinity;
    });
  }
  const isConverted = figures.capacities?.conversions ?? figures.minimums?.conversions;
  const lanes: LaneTable = {
    ...{ ...rows, recipe, cost, capacity, minimum },
    leadTime: await spread(figures.leadTimes),
    decision: await spread(figures.decisions),
    limits: isConverted && ownLimits(rows),
  };
  if (table.zeroCloses && table.ranges.costs) await closeZeros(pace, lanes);
  if (grid) openDummies(lanes);
  if (rows.kept) checkEnds(reader, lanes);
  else if (grid && !table.boxes) checkEdges(reader, lanes);
  return lanes;
}

export function ownLimits({ figures: { capacities, minimums } }: LaneRows): NonNullable<LaneOrigin["limits"]> {
  return { capacity: capacities ? [capacities] : [], minimum: minimums ? [minimums] : [] };
}

/** In a grid of boxes, the rows and columns without a name may hold anything. */
function boxedCosts([from, to]: readonly NameColumn[]): NumberRules {
  const columns = to.ids.length;
  const isIgnored = (position: number): boolean =>
    from.ids[Math.floor(position / columns)] < 0 || to.ids[position % columns] < 0;
  return { ...COSTS, isIgnored };
}

/** Staying at a place is free even so. */
function closeZeros(pace: Pace, lanes: LaneTable): Promise<void> {
  const { cost, from, to } = lanes;
  return eachLane(pace, lanes, (position, source, destination) => {
    if (cost[position] === 0 && from.keys[source] !== to.keys[destination]) cost[position] = Infinity;
  });
}

/** A dummy place takes up the slack at no cost, so people often leave its whole row or column empty. */
function openDummies({ from, to, cost }: LaneTable): void {
  const columns = to.ids.length;
  for (const [{ ids, names }, step, across, count] of [
    [from, columns, 1, columns],
    [to, 1, columns, from.ids.length],
  ] as const) {
    const last = ids.length - 1;
    if (ids[last] < 0 || !means(names[ids[last]], "dummy")) continue;
    const lanes = sequence(0, count).map((other) => last * step + other * across);
    if (lanes.every((lane) => cost[lane] === Infinity)) for (const lane of lanes) cost[lane] = 0;
  }
}

/** Calls back with each lane's position and the indices of its two names. Empty rows of a list are passed over. */
export function eachLane(
  pace: Pace,
  lanes: LaneTable,
  visit: (position: number, from: number, to: number) => void,
): Promise<void> {
  const [from, to] = [lanes.from.ids, lanes.to.ids];
  return pace.stretches(lanes.cost.length, (start, end) => {
    for (let position = start; position < end; position++) {
      const source = from[lanes.grid ? Math.floor(position / to.length) : position];
      const destination = to[lanes.grid ? position % to.length : position];
      if (source >= 0 && destination >= 0) visit(position, source, destination);
    }
  });
}
