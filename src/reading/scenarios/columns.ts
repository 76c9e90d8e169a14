/** The other columns of the user's tables, by which a scenario can choose lanes and places. */
import { laneFrom, laneTo, type Problem } from "../../planning/problem";
import { firstFew, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { nameKey, nameOf } from "../cells/names";
import { KNOWN_SIZES, unitOf } from "../cells/units";
import type { Objections } from "./wish";

export interface Column {
  readonly heading: string;
  /** By lane, or by place. */
  readonly values: readonly CellValue[];
  /** For a column of the rates: where a lane's value stands. */
  readonly cellOf?: (lane: number) => RangeAddress | undefined;
}

export interface Columns {
  readonly lanes: readonly Column[];
  readonly places: readonly Column[];
}

export const NO_COLUMNS: Columns = { lanes: [], places: [] };

export interface Condition {
  readonly heading: string;
  /** Any one of them will do. */
  readonly values: readonly string[];
  readonly negated: boolean;
}

type Network = Pick<Problem, "lanes"> & { readonly places: readonly Pick<Problem["places"][number], "role">[] };

/** "Carrier = Kite Haulage; Region <> East | West". */
export function parseWhere(where: string, objections: Objections): Condition[] | undefined {
  const conditions = where
    .split(/[;；\n]/)
    .filter((part) => part.trim() !== "")
    .map((part) => /^(.+?)\s*(<>|!=|≠|=|＝)\s*(.*)$/.exec(part.trim()));
  if (conditions.includes(null))
    return objections.refuse(
      "where",
      say`Write a heading, = and a value, such as “Region = East”. Put ; between several.`,
    );
  return conditions.map((match) => ({
    heading: match?.[1] ?? "",
    negated: !/^[=＝]$/.test(match?.[2] ?? ""),
    values: match?.[3].split("|").map((value) => value.trim()) ?? [],
  }));
}

/** The column with that heading, or else the only one whose heading has those words in it. */
export function columnCalled(columns: readonly Column[], words: string): Column | undefined {
  const key = nameKey(words);
  const holding = columns.filter(({ heading }) => key !== "" && nameKey(heading).includes(key));
  return holding.find(({ heading }) => nameKey(heading) === key) ?? (holding.length === 1 ? holding[0] : undefined);
}

/** Whether each of `values` meets the condition. A value that none of them has is refused, as a likely slip. */
export function meeting(
  values: readonly CellValue[],
  { heading, values: wanted, negated }: Condition,
  objections: Objections,
): boolean[] | undefined {
  const keys = new Map([...new Set(values)].map((value) => [value, nameKey(nameOf(value))]));
  const known = new Set(keys.values());
  const missing = wanted.find((value) => !known.has(nameKey(value)));
  if (missing === undefined)
    return values.map((value) => wanted.some((one) => nameKey(one) === keys.get(value)) !== negated);
  const examples = [...keys.keys()].map(nameOf).filter(Boolean);
  return objections.refuse("where", say`“${missing}” is not a value of ${heading}, which has ${firstFew(examples)}.`);
}

const LEGS = ["inbound", "outbound", "direct", "transfer"];

/** Every network has a column Leg: into a depot, out of one, past them all, or between two. */
export function legColumn({ lanes, places }: Network): Column {
  const values = Array.from(lanes.cost, (_, lane) => {
    const [leaves, reaches] = [laneFrom(lanes, lane), laneTo(lanes, lane)].map(
      (place) => places[place].role === "transit",
    );
    return LEGS[leaves ? (reaches ? 3 : 1) : reaches ? 0 : 2];
  });
  return { heading: "Leg", values };
}

/** A column of the places stands for a lane's destination, or for its origin as in "From Region". */
export function lanesWhere(
  network: Network,
  columns: Columns,
  conditions: readonly Condition[],
  objections: Objections,
): Int32Array | undefined {
  const { lanes } = network;
  let chosen: Int32Array = Int32Array.from(lanes.cost.keys());
  for (const condition of conditions) {
    const [, end = "", heading = condition.heading] = /^(from|to)\s+(.+)$/i.exec(condition.heading) ?? [];
    const exact = (column: Column): boolean => nameKey(column.heading) === nameKey(condition.heading);
    const ofPlaces = columnCalled(columns.places, heading);
    const ofLanes =
      columns.lanes.find(exact) ??
      (nameKey(heading) === "leg" ? legColumn(network) : ofPlaces ? undefined : columnCalled(columns.lanes, heading));
    const column = ofLanes ?? ofPlaces;
    const meets = column
      ? meeting(column.values, condition, objections)
      : refuseHeading(condition, [...columns.lanes, ...columns.places], objections);
    if (!meets) return undefined;
    const isOfOrigins =
      /^from$/i.test(end) || (end === "" && chosen.every((lane) => column?.values[laneTo(lanes, lane)] === null));
    chosen = chosen.filter((lane) => meets[ofLanes ? lane : (isOfOrigins ? laneFrom : laneTo)(lanes, lane)]);
  }
  return chosen;
}

export function placesWhere(
  places: readonly number[],
  columns: Columns,
  conditions: readonly Condition[],
  objections: Objections,
): readonly number[] | undefined {
  let chosen = places;
  for (const condition of conditions) {
    const column = columnCalled(columns.places, condition.heading);
    const meets = column
      ? meeting(column.values, condition, objections)
      : refuseHeading(condition, columns.places, objections);
    if (!meets) return undefined;
    chosen = chosen.filter((place) => meets[place]);
  }
  return chosen;
}

function refuseHeading({ heading }: Condition, columns: readonly Column[], objections: Objections): undefined {
  const known = [...new Set(columns.map((column) => column.heading))];
  return objections.refuse(
    "where",
    known.length > 0
      ? say`No column that fits this change is headed “${heading}”. There are ${firstFew(known, 8)}.`
      : say`The tables have no columns to choose by. Empty this cell, or name the places.`,
  );
}

const KM_IN_A_MILE = KNOWN_SIZES.find(([unit]) => unit === "mile")?.[1] ?? NaN;

/** By lane, from the one column whose heading names miles or km; `NaN` where a lane has none. */
export function distancesIn(unit: "mile" | "km", { lanes }: Columns): Float64Array | undefined {
  const found = lanes.filter(({ heading }) => unitOf(heading).distance !== undefined && !/max|limit/i.test(heading));
  if (found.length === 0) return undefined;
  return Float64Array.from(found[0].values, (_, lane) => {
    const given = found.filter(({ values }) => typeof values[lane] === "number");
    if (given.length !== 1) return NaN;
    const { distance, scale = 1 } = unitOf(given[0].heading);
    return (
      Number(given[0].values[lane]) * scale * (distance === unit ? 1 : unit === "km" ? KM_IN_A_MILE : 1 / KM_IN_A_MILE)
    );
  });
}
