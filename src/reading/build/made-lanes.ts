/** Lanes that no table lists: those between coordinates, and those that ranked choices name. */
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { unitOf } from "../cells/units";
import type { Figures } from "../figures";
import { checkLimit } from "../limits";
import { at, cellAt } from "../ranges";
import type { SetupTable } from "../setup";
import { stepsOf } from "../steps";
import type { AmountTable } from "./amount-table";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import { readParts } from "./cost-parts";
import type { Directory } from "./directory";
import { CEILINGS, type LaneRows } from "./lane-table";
import type { ReadFigures } from "./measured";

const EARTH_RADIUS = { km: 6371, mile: 6371 / 1.609_344 };
const RADIANS = Math.PI / 180;

interface Located {
  readonly names: NameColumn;
  readonly latitudes: readonly number[];
  readonly longitudes: readonly number[];
}

/** A grid for each leg: from the sources to the customers, or by way of the depots where there are any. */
export async function lanesFromCoordinates(
  build: Build,
  measure: ReadFigures,
  table: SetupTable,
  amounts: readonly AmountTable[],
  directory: Directory,
): Promise<LaneRows[]> {
  const { rate: rateCell, roadFactor, maxDistances } = table.ranges;
  if (!rateCell) return [];
  const label = stepsOf(table, "unit").find(({ role }) => role === "rate")?.unit;
  const unit =
    unitOf(typeof label === "string" ? label : build.reader.headingOf(rateCell)).perDistance?.name ??
    askUnit(build, rateCell);
  const [rate, factor, most, parts] = await Promise.all([
    measure({ table, range: rateCell, role: "rate", dimension: "price", rules: {} }),
    roadFactor && measure({ table, range: roadFactor, dimension: "share", rules: { blank: 1 } }),
    maxDistances &&
      measure({ table, range: maxDistances, role: "maxDistances", dimension: "distance", rules: CEILINGS }),
    readParts(build, (wanted) => measure({ table, ...wanted }), table),
  ]);
  const stages = (["supply", "depots", "demand"] as const).map((kind) => locate(build, kind, amounts, directory));
  const legs = stages[1].length > 0 ? [stages.slice(0, 2), stages.slice(1)] : [[stages[0], stages[2]]];
  const pairs = legs.flatMap(([sources, destinations]) =>
    sources.flatMap((from) => destinations.map((to) => [from, to])),
  );
  const count = pairs.reduce((sum, [from, to]) => sum + from.latitudes.length * to.latitudes.length, 0);
  checkLimit("lanes", count);
  const road = factor?.values[0] ?? 1;
  build.findings.note(
    factor
      ? say`${count} lanes are made from the coordinates. Each costs its great-circle distance × ${road} × the rate in ${at(rateCell)}.`
      : say`${count} lanes are made from the coordinates. Each costs its great-circle distance × the rate in ${at(rateCell)}. Roads are longer: to allow for that, add a cell labelled “Road factor”.`,
    rateCell,
  );
  if (stages[1].length > 0)
    build.findings.note(say`Every shipment goes from a source to a depot, and from there to a customer.`);

  const lanes: LaneRows[] = [];
  for (const [from, to] of pairs) {
    const straight = await distancesBetween(build, from, to, EARTH_RADIUS[unit === "mile" ? "mile" : "km"]);
    const base: Figures = { values: straight };
    lanes.push({
      ...{ table, body: rateCell, grid: true, byColumns: false, from: from.names, to: to.names },
      recipe: { base, times: factor ? [rate, factor] : [rate], ...parts },
      figures: {
        distances: { values: road === 1 ? straight : straight.map((distance) => distance * road) },
        maxDistances: most,
      },
    });
  }
  return lanes;
}

function askUnit(build: Build, cell: RangeAddress): string {
  const options = ["km", "mile"].map((value) => ({ value, label: say`${value}` }));
  const asking = say`The rate in ${at(cell)} could be per km or per mile. Say which, or add it to its label.`;
  return String(
    build.answerTo(
      { key: "distance", options },
      asking,
      cell,
      (unit) => say`The rate is per ${unit}, as you answered.`,
    ),
  );
}

/** Each place once. One without coordinates is reported. */
function locate(
  { findings }: Build,
  kind: "supply" | "depots" | "demand",
  amounts: readonly AmountTable[],
  directory: Directory,
): Located[] {
  const seen = new Set<string>();
  return amounts
    .filter(({ table }) => table.kind === kind)
    .map(({ names: column }) => {
      const [ids, latitudes, longitudes]: number[][] = [[], [], []];
      column.keys.forEach((written, id) => {
        const key = directory.keyOf(written);
        if (seen.has(key)) return;
        seen.add(key);
        const [latitude, longitude] = (["latitudes", "longitudes"] as const).map((fact) =>
          directory.find(kind, key, fact),
        );
        if (latitude !== undefined && longitude !== undefined) {
          ids.push(id);
          latitudes.push(latitude * RADIANS);
          longitudes.push(longitude * RADIANS);
        } else if (column.range) {
          const cell = cellAt(column.range, column.firstAt[id]);
          findings.ignore(
            say`${column.names[id]} in ${at(cell)} has no latitude and longitude, so it has no lanes. Enter them.`,
            cell,
          );
        }
      });
      const of = <Item>(items: readonly Item[]): Item[] => ids.map((id) => items[id]);
      const names = {
        range: column.range,
        names: of(column.names),
        keys: of(column.keys),
        firstAt: of(column.firstAt),
        ids: Int32Array.from(ids.keys()),
      };
      return { names, latitudes, longitudes };
    })
    .filter(({ latitudes }) => latitudes.length > 0);
}

/** By the haversine formula, which stays exact for places that are close together. */
async function distancesBetween({ pace }: Build, from: Located, to: Located, radius: number): Promise<Float64Array> {
  const columns = to.latitudes.length;
  const distances = new Float64Array(from.latitudes.length * columns);
  await pace.stretches(distances.length, (start, end) => {
    for (let lane = start; lane < end; lane++) {
      const [source, destination] = [Math.floor(lane / columns), lane % columns];
      const north = Math.sin((to.latitudes[destination] - from.latitudes[source]) / 2);
      const east = Math.sin((to.longitudes[destination] - from.longitudes[source]) / 2);
      const haversine = north ** 2 + Math.cos(from.latitudes[source]) * Math.cos(to.latitudes[destination]) * east ** 2;
      distances[lane] = 2 * radius * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
  });
  return distances;
}

/** A lane from each choice to whoever made it, which costs its rank. */
export async function lanesFromChoices({ reader, findings }: Build, table: SetupTable): Promise<LaneRows[]> {
  const { choices, names } = table.ranges;
  if (!choices || !names) return [];
  const [from, choosers] = await Promise.all([reader.names(choices), reader.names(names)]);
  const ids = from.ids.map((id, position) => (id < 0 ? -1 : choosers.ids[Math.floor(position / choices.columns)]));
  const ranks = new Float64Array(cellCount(choices)).map((_, position) =>
    ids[position] < 0 ? Infinity : (position % choices.columns) + 1,
  );
  findings.note(
    say`A first choice in ${at(choices)} counts 1, a second 2, and so on. Nobody gets what they did not choose.`,
    choices,
  );
  const recipe = { base: { values: ranks }, times: [], percentages: [], charges: [] };
  return [{ table, body: choices, grid: false, byColumns: false, from, to: { ...choosers, ids }, recipe, figures: {} }];
}
