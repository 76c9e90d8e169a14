/**
 * Makes one lane of the rows that price its bands.
 *
 *     From    To     From qty   Rate
 *     Leeds   York          0      4
 *     Leeds   York        100    2.5
 */
import type { Bands } from "../../../design/problem";
import { say } from "../../../text/message";
import { laneCell } from "../../origins";
import { at } from "../../ranges";
import { type DesignBuild, isOn } from "./design-build";
import type { LanesDraft, Rates } from "./lanes";

export interface Banded {
  readonly lanes: LanesDraft;
  readonly bands?: Bands;
  /** The row of the rates that each lane, and each band, stands in. */
  readonly laneRows?: Int32Array;
  readonly bandRows?: Int32Array;
}

export async function withBands({ rows: { build } }: DesignBuild, rates: Rates): Promise<Banded> {
  const [starts, ends] = [await rates.column("bandStarts"), await rates.column("bandEnds")];
  const { lanes } = rates;
  if (!starts && !ends) return { lanes };
  const groups = new Map<string, number[]>();
  await build.pace.each(lanes.cost, (cost, row) => {
    const key =
      cost === Infinity
        ? `${row}`
        : [lanes.from, lanes.to, lanes.carrier, lanes.product].map((keys) => keys?.[row]).join();
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  });

  const order = (row: number): number =>
    starts ? starts[row] || 0 : Number.isNaN(ends?.[row]) ? Infinity : (ends?.[row] ?? 0);
  const [laneRows, bandRows, bandLanes, from]: number[][] = [[], [], [], []];
  for (const rows of groups.values()) {
    rows.sort((a, b) => order(a) - order(b) || 0);
    const twice = rows.find((row, band) => band > 0 && order(row) === order(rows[band - 1]));
    // Rows that differ in no band are rates of their own.
    if (twice !== undefined && order(rows[0]) === order(rows[rows.length - 1])) {
      laneRows.push(...rows);
      continue;
    }
    const cell = twice === undefined ? undefined : laneCell(rates.origins, twice, "cost");
    if (cell)
      build.findings.error(
        say`${at(cell)} is a second rate for the same lane and band. Remove one, or add a column that tells their carriers apart.`,
        cell,
      );
    const lane = laneRows.push(rows[0]) - 1;
    if (rows.length === 1 || !isOn(build.setup, "bands")) continue;
    rows.forEach((row, band) => {
      bandRows.push(row);
      bandLanes.push(lane);
      from.push(starts ? order(row) : band === 0 ? 0 : order(rows[band - 1]));
    });
  }

  const kept = only(lanes, laneRows);
  if (bandRows.length === 0) return { lanes: kept, laneRows: Int32Array.from(laneRows) };
  const byBand = (numbers: Float64Array | undefined): Float64Array | undefined =>
    numbers && Float64Array.from(bandRows, (row) => numbers[row]);
  const truck = bandRows.find((row) => (lanes.loadSize?.[row] ?? 0) > 0);
  const cell = truck === undefined ? undefined : laneCell(rates.origins, truck, "cost");
  if (cell)
    build.findings.error(
      say`${at(cell)} is a rate for each truck and for a band, and a lane cannot have both. Give bands a rate for each unit.`,
      cell,
    );
  for (const lane of bandLanes) {
    kept.cost[lane] = 0;
    kept.minimumCharge?.fill(NaN, lane, lane + 1);
  }
  const bands = {
    ...{ lane: Int32Array.from(bandLanes), from: Float64Array.from(from), to: byBand(ends) },
    ...{ rate: Float64Array.from(bandRows, (row) => lanes.cost[row]), minimumCharge: byBand(lanes.minimumCharge) },
  };
  return { lanes: kept, bands, laneRows: Int32Array.from(laneRows), bandRows: Int32Array.from(bandRows) };
}

function only(lanes: LanesDraft, rows: readonly number[]): LanesDraft {
  const columns = Object.entries(lanes).map(([field, column]) => {
    if (typeof column !== "object") return [field, column];
    const kept = column.slice(0, rows.length);
    rows.forEach((row, lane) => (kept[lane] = column[row]));
    return [field, kept];
  });
  return Object.fromEntries(columns) as LanesDraft;
}
