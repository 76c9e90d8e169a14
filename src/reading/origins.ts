import type { Shipments } from "../planning/plan";
import type { Subject } from "../planning/problem";
import { intersect, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../workbook/address";
import type { WritableValue } from "../workbook/cell";
import type { Pace } from "../workbook/pace";
import { type CostRecipe, totalAt, type Figures, type Source } from "./figures";
import { cellAt } from "./ranges";

/** Which cells each of a problem's inputs came from. Plain data that can be posted to a worker. */
export interface Origins {
  readonly sheets: readonly string[];
  /** For each place, one packed cell for each of `PLACE_FIELDS`; -1 where there is none. */
  readonly places: Float64Array;
  readonly sums?: Sums;
  /** In lane order. */
  readonly lanes: readonly LaneOrigin[];
  /** The ranges where the user keeps a plan of their own. */
  readonly decisions: readonly RangeAddress[];
  /** A column of each table that has a row for each lane or place. */
  readonly lists?: readonly RangeAddress[];
}

/** The places' numbers that were summed, converted or negated, by `placeSlot`. */
interface Sums {
  readonly figures: readonly Figures[];
  /** 1 more than an index into `figures`, negative where the number is minus their sum, or 0. */
  readonly sources: Int32Array;
  /** Slot `n` adds up the positions from `starts[n]` to `starts[n + 1]`. */
  readonly starts: Int32Array;
  readonly positions: Int32Array;
}

/** `listing` is the place's name in a master list. */
const PLACE_FIELDS = ["name", "amount", "minimum", "unitCost", "penalty", "listing"] as const;

type PlaceField = (typeof PLACE_FIELDS)[number];

export type PlaceCells = Partial<Record<PlaceField, RangeAddress>>;
export type PlaceSources = Partial<Record<PlaceField, readonly Source[]>>;
export type LaneCells = Partial<Record<"cost" | "capacity" | "minimum" | "decision", RangeAddress>>;

/** The lanes from `first` up to the next origin's, which come from ranges of one shape. */
export interface LaneOrigin {
  readonly first: number;
  readonly ranges: LaneCells;
  /** Positions count down the columns of the ranges. */
  readonly byColumns?: boolean;
  /** Each lane's position in the ranges, unless they simply follow in order. What follows is by position. */
  readonly positions?: Int32Array;
  /** Its index among the set-up's tables. */
  readonly table?: number;
  /** Where a cost is more than the number in its cell. */
  readonly recipe?: CostRecipe;
  /** Where limits are converted, locked or kept in other tables. The tightest holds. */
  readonly limits?: Readonly<Record<"capacity" | "minimum", readonly Figures[]>>;
  readonly carriers?: { readonly names: readonly string[]; readonly ids: Int32Array };
  readonly distances?: Float64Array;
}

export const placeSlot = (place: number, field: PlaceField): number =>
  place * PLACE_FIELDS.length + PLACE_FIELDS.indexOf(field);

export async function packOrigins(
  pace: Pace,
  places: readonly PlaceCells[],
  lanes: readonly LaneOrigin[],
  decisions: readonly RangeAddress[],
  sources: readonly (PlaceSources | undefined)[] = [],
): Promise<Origins> {
  const sheets: string[] = [];
  const pack = (cell: RangeAddress): number => {
    if (!sheets.includes(cell.sheet)) sheets.push(cell.sheet);
    return (sheets.indexOf(cell.sheet) * MAX_ROWS + cell.row) * MAX_COLUMNS + cell.column;
  };
  const packed = new Float64Array(places.length * PLACE_FIELDS.length).fill(-1);
  await pace.each(places, (cells, place) =>
    PLACE_FIELDS.forEach((field, offset) => {
      const cell = cells[field];
      if (cell) packed[place * PLACE_FIELDS.length + offset] = pack(cell);
    }),
  );
  const sums = sources.some(Boolean) ? await packSums(pace, sources) : undefined;
  return { sheets, places: packed, sums, lanes, decisions };
}

async function packSums(pace: Pace, places: readonly (PlaceSources | undefined)[]): Promise<Sums> {
  const numbered = new Map<Figures, number>();
  const sources = new Int32Array(places.length * PLACE_FIELDS.length);
  const starts = new Int32Array(sources.length + 1);
  const added: [number, ArrayLike<number>][] = [];
  await pace.each(places, (own, place) =>
    PLACE_FIELDS.forEach((field, offset) => {
      const [slot, source] = [place * PLACE_FIELDS.length + offset, own?.[field]?.at(0)];
      starts[slot + 1] = starts[slot] + (source?.positions.length ?? 0);
      if (!source) return;
      const number = numbered.get(source.figures) ?? numbered.size + 1;
      numbered.set(source.figures, number);
      sources[slot] = number * (source.weight ?? 1);
      added.push([starts[slot], source.positions]);
    }),
  );
  const positions = new Int32Array(starts[sources.length]);
  for (const [start, own] of added) positions.set(own, start);
  return { figures: [...numbered.keys()], sources, starts, positions };
}

export function unpackCell(sheets: readonly string[], packed: number): RangeAddress {
  const row = Math.floor(packed / MAX_COLUMNS);
  const sheet = sheets[Math.floor(row / MAX_ROWS)];
  return { sheet, row: row % MAX_ROWS, column: packed % MAX_COLUMNS, rows: 1, columns: 1 };
}

/** The cell that one of the problem's inputs was read from, if it has one. Of several, the first. */
export function locate(origins: Origins, subject: Subject): RangeAddress | undefined {
  if (subject.kind === "lane") return laneCell(origins.lanes, subject.index, subject.field);
  return placeCell(origins, subject.index, subject.field);
}

export function placeCell({ sheets, places }: Origins, place: number, field: PlaceField): RangeAddress | undefined {
  const packed = places[placeSlot(place, field)] ?? -1;
  return packed < 0 ? undefined : unpackCell(sheets, packed);
}

/** The origin that a lane belongs to, and its position there. */
export function laneAt(
  lanes: readonly LaneOrigin[],
  lane: number,
): { origin: LaneOrigin; position: number } | undefined {
  let [low, high] = [0, lanes.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (lanes[middle].first <= lane) low = middle;
    else high = middle - 1;
  }
  const origin = lanes.at(low);
  return origin && { origin, position: origin.positions?.[lane - origin.first] ?? lane - origin.first };
}

export function laneCell(lanes: readonly LaneOrigin[], lane: number, field: keyof LaneCells): RangeAddress | undefined {
  const found = laneAt(lanes, lane);
  if (!found) return undefined;
  const { origin, position } = found;
  const limit = field === "capacity" || field === "minimum" ? limitAt(origin, position, field) : undefined;
  if (limit?.[0].range) return cellAt(limit[0].range, limit[1], limit[0].byColumns);
  const range = origin.ranges[field];
  return range && cellAt(range, position, origin.byColumns);
}

/** The figures that hold a lane's tightest limit, and its position in them. */
export function limitAt(
  { limits }: Pick<LaneOrigin, "limits">,
  position: number,
  field: "capacity" | "minimum",
): [Figures, number] | undefined {
  let tightest: [Figures, number] | undefined;
  const sign = field === "capacity" ? 1 : -1;
  for (const figures of limits?.[field] ?? []) {
    const own = figures.matched?.[position] ?? position;
    if (own >= 0 && (!tightest || sign * totalAt(figures, own) < sign * totalAt(...tightest)))
      tightest = [figures, own];
  }
  return tightest;
}

export interface DecisionBlock {
  readonly range: RangeAddress;
  readonly values: WritableValue[][];
}

/** The plan in the shape of the user's own decision ranges, with 0 where nothing is shipped. */
export function decisionBlocks(origins: Origins, shipments: Shipments): DecisionBlock[] {
  const blocks = origins.decisions.map((range) => ({
    range,
    values: Array.from({ length: range.rows }, () => new Array<number>(range.columns).fill(0)),
  }));
  shipments.lane.forEach((lane, index) => {
    const cell = laneCell(origins.lanes, lane, "decision");
    const block = cell && blocks.find(({ range }) => intersect(range, cell));
    if (block) block.values[cell.row - block.range.row][cell.column - block.range.column] += shipments.quantity[index];
  });
  return blocks;
}
