/** Coasts and borders, from Natural Earth and the US Census Bureau (both public domain). They are bundled: no tile is fetched. */
import { geoMercator, geoPath, type GeoProjection } from "d3-geo";
import { feature, mesh } from "topojson-client";

type Topology = Parameters<typeof feature>[0];
type Collection = Parameters<typeof mesh>[1];

export interface Outlines {
  readonly land: ReturnType<typeof feature>;
  readonly borders: readonly ReturnType<typeof mesh>[];
}

export async function loadOutlines(): Promise<Outlines> {
  const files = await Promise.all([
    import(/* webpackChunkName: "outlines" */ "world-atlas/countries-50m.json"),
    import(/* webpackChunkName: "outlines" */ "us-atlas/states-10m.json"),
  ]);
  const [world, us] = files.map((file) => file.default as unknown as Topology);
  const between = (topology: Topology, name: string): ReturnType<typeof mesh> =>
    mesh(topology, topology.objects[name] as Collection, (a, b) => a !== b);
  return { land: feature(world, world.objects.land), borders: [between(world, "countries"), between(us, "states")] };
}

export type Position = readonly [longitude: number, latitude: number];

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly project: (position: Position) => [x: number, y: number];
  /** As SVG paths. */
  readonly land: string;
  readonly borders: string;
}

const WIDTH = 1000;
const HEIGHT = { least: 620, most: 1100 };
const MARGIN = 70;
/** In degrees, so that one town still shows its surroundings. */
const LEAST_SPAN = 0.2;
/** Mercator's map has no poles. */
const FURTHEST_LATITUDE = 84;

const onMap = ([longitude, latitude]: Position): [number, number] => [
  longitude,
  Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, latitude)),
];

/** A Mercator map that holds these positions, centred on them so that those across the date line stay together. */
export function frameFor(positions: readonly Position[], outlines: Outlines): Frame {
  const radians = Math.PI / 180;
  const [east, north] = [Math.cos, Math.sin].map((part) =>
    positions.reduce((sum, [longitude]) => sum + part(longitude * radians), 0),
  );
  const projection: GeoProjection = geoMercator().rotate([-Math.atan2(north, east) / radians, 0]);
  const [longitude, latitude] = positions[0];
  const around: Position[] = [-LEAST_SPAN, LEAST_SPAN].map((step) => [longitude + step, latitude + step]);
  const points = { type: "MultiPoint" as const, coordinates: [...positions, ...around].map(onMap) };
  const [[, top], [, bottom]] = geoPath(projection.fitWidth(WIDTH - 2 * MARGIN, points)).bounds(points);
  const height = Math.round(Math.max(HEIGHT.least, Math.min(HEIGHT.most, bottom - top + 2 * MARGIN)));
  projection
    .fitExtent(
      [
        [MARGIN, MARGIN],
        [WIDTH - MARGIN, height - MARGIN],
      ],
      points,
    )
    .clipExtent([
      [-5, -5],
      [WIDTH + 5, height + 5],
    ]);
  const path = geoPath(projection).digits(1);
  return {
    width: WIDTH,
    height,
    project: (position) =>
      (projection(onMap(position)) ?? [0, 0]).map((part) => Math.round(100 * part) / 100) as [number, number],
    land: path(outlines.land) ?? "",
    borders: outlines.borders.map((lines) => path(lines) ?? "").join(""),
  };
}
