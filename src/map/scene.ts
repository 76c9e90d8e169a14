/**
 * A plan's map as shapes, for the pane and the report to draw. Marks that look alike share one path, so ten thousand
 * customers are a few dozen shapes.
 */
import { isPlaced, type MapData, type MapPlace } from "../handover/map-data";
import { type Message, money, say } from "../text/message";
import { shortenAll } from "../text/shorten";
import { type Frame, frameFor, type Outlines } from "./outlines";

export interface Scene extends Omit<Frame, "project"> {
  /** Lanes, and then customers as dots. */
  readonly strokes: readonly Stroke[];
  readonly sites: readonly SiteMark[];
  /** Every place that is drawn, from left to right. */
  readonly spots: readonly Spot[];
  /** A key without a colour is hollow. */
  readonly legend: readonly { readonly label: Message; readonly colour?: string; readonly shape: string }[];
  readonly notes: readonly Message[];
}

export interface Stroke {
  readonly path: string;
  readonly colour: string;
  /** In pixels, whatever the zoom. */
  readonly size: number;
  readonly opacity: number;
  readonly dashed?: boolean;
}

export interface Spot {
  readonly place: MapPlace;
  readonly x: number;
  readonly y: number;
}

export interface SiteMark extends Spot {
  readonly shape: string;
  readonly colour: string;
  readonly isClosed: boolean;
  readonly label?: string;
}

export interface SceneOptions {
  readonly colourBy: "site" | "price";
  /** Draws what has changed from this plan, in place of the lanes themselves. */
  readonly base?: MapData;
}

/** Each can be told from its neighbours, on a light map or a dark one. */
const SITE_COLOURS = [
  "#2f7ed8",
  "#e8702a",
  "#2ca05a",
  "#c04fc0",
  "#c9a000",
  "#18a5b5",
  "#e0475b",
  "#8c6fe0",
  "#9c7148",
  "#7f9c1c",
];
const PRICE_COLOURS = ["#2f7ed8", "#59b8c4", "#d9b310", "#e8702a", "#d6273f"];
const [NEUTRAL, MORE, LESS] = ["#8a8a8a", "#2ca05a", "#e0475b"];
const SHAPES = {
  supply: "M0-6.5L6.5 5H-6.5Z",
  transit: "M-5-5H5V5H-5Z",
  dot: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  line: "M-7-1H7V1H-7Z",
};
const LANE_SIZES = [0.5, 1, 1.6, 2.4, 3.4, 4.6];
const MOST_LABELS = 16;
const LABEL_ROOM = 18;

/** Nothing if no place has a position. */
export function sceneOf(data: MapData, outlines: Outlines, { colourBy, base }: SceneOptions): Scene | undefined {
  const { places } = data;
  const shown = places.filter(
    (place) => isPlaced(place) && (place.role !== "demand" || place.volume > 0 || place.price !== undefined),
  );
  if (shown.length === 0) return undefined;
  const positionOf = ({ longitude = 0, latitude = 0 }: MapPlace): [number, number] => [longitude, latitude];
  const { project, ...frame } = frameFor(shown.map(positionOf), outlines);
  const spotOf = new Map(
    shown.map((place) => [place, { place, x: project(positionOf(place))[0], y: project(positionOf(place))[1] }]),
  );
  const spots = [...spotOf.values()];

  const sources = [...new Set(places.flatMap(({ source }) => source ?? []))].sort((a, b) => a - b);
  const siteColours = new Map(sources.map((site, rank) => [places[site], SITE_COLOURS[rank % SITE_COLOURS.length]]));
  const siteColour = (site: MapPlace | undefined): string =>
    (colourBy === "site" && !base && site && siteColours.get(site)) || NEUTRAL;
  const bands = priceBands(shown);
  const customerColour = ({ source, price }: MapPlace): string =>
    colourBy === "site"
      ? siteColour(places[source ?? -1])
      : (bands.find(({ most }) => price !== undefined && price <= most)?.colour ?? NEUTRAL);

  const strokes = new Strokes();
  const lanes = base ? changedLanes(data, base) : data.lanes;
  const largest = lanes.reduce((most, { quantity }) => Math.max(most, Math.abs(quantity)), 0);
  for (const { from, to, quantity } of lanes) {
    const [start, end] = [spotOf.get(places[from]), spotOf.get(places[to])];
    if (!start || !end) continue;
    const size = LANE_SIZES[Math.round((LANE_SIZES.length - 1) * Math.sqrt(Math.abs(quantity) / largest))];
    const colour = base
      ? quantity > 0
        ? MORE
        : LESS
      : end.place.role === "demand"
        ? siteColour(start.place)
        : NEUTRAL;
    strokes.add(`M${start.x} ${start.y}L${end.x} ${end.y}`, {
      colour,
      size,
      opacity: base ? 0.85 : lanes.length > 2000 ? 0.2 : 0.5,
      dashed: quantity < 0,
    });
  }
  const dotSize = shown.length > 2000 ? 2.2 : shown.length > 100 ? 4.5 : 7;
  for (const { place, x, y } of spots)
    if (place.role === "demand")
      strokes.add(`M${x} ${y}h0`, { colour: customerColour(place), size: dotSize, opacity: 1 });

  const siteSpots = spots.filter(({ place }) => place.role !== "demand");
  const labels =
    siteSpots.length <= MOST_LABELS
      ? shortenAll(
          siteSpots.map(({ place }) => place.name),
          LABEL_ROOM,
        )
      : [];
  const sites = siteSpots.map((spot, at) => ({
    ...spot,
    shape: SHAPES[spot.place.role === "supply" ? "supply" : "transit"],
    colour: siteColour(spot.place),
    isClosed: spot.place.open === false,
    label: labels.at(at),
  }));
  const has = (role: MapPlace["role"]): boolean => shown.some((place) => place.role === role);
  const legend = [
    ...(has("supply") ? [{ label: say`Source`, colour: NEUTRAL, shape: SHAPES.supply }] : []),
    ...(has("transit") ? [{ label: say`Depot`, colour: NEUTRAL, shape: SHAPES.transit }] : []),
    ...(sites.some(({ isClosed }) => isClosed) ? [{ label: say`Closed`, shape: SHAPES.transit }] : []),
    ...(colourBy === "price"
      ? bands.map(({ least, most, colour }) => ({
          label: say`${money(least)} to ${money(most)}`,
          colour,
          shape: SHAPES.dot,
        }))
      : []),
    ...(colourBy === "site"
      ? [
          {
            label: base ? say`Customer` : say`Customer, in the colour of its main site`,
            colour: NEUTRAL,
            shape: SHAPES.dot,
          },
        ]
      : []),
    ...(base
      ? [
          { label: say`More than in the base`, colour: MORE, shape: SHAPES.line },
          { label: say`Less than in the base (dashed)`, colour: LESS, shape: SHAPES.line },
        ]
      : []),
  ];
  return {
    ...frame,
    strokes: strokes.list(),
    sites,
    spots: spots.sort((a, b) => a.x - b.x),
    legend,
    notes: notesOn(places),
  };
}

class Strokes {
  private readonly byLook = new Map<string, Omit<Stroke, "path"> & { readonly pieces: string[] }>();

  add(piece: string, look: Omit<Stroke, "path">): void {
    const key = `${look.colour} ${look.size} ${look.opacity}`;
    if (!this.byLook.get(key)?.pieces.push(piece)) this.byLook.set(key, { ...look, pieces: [piece] });
  }

  list(): Stroke[] {
    return Array.from(this.byLook.values(), ({ pieces, ...look }) => ({ ...look, path: pieces.join("") }));
  }
}

/** About as many customers in each, with equal prices together. */
function priceBands(places: readonly MapPlace[]): { least: number; most: number; colour: string }[] {
  const prices = Float64Array.from(places.flatMap(({ price }) => price ?? [])).sort();
  let below = -Infinity;
  return PRICE_COLOURS.flatMap((colour, band) => {
    const most = prices[Math.ceil(((band + 1) * prices.length) / PRICE_COLOURS.length) - 1];
    const least = prices.find((price) => price > below);
    if (least === undefined || most <= below) return [];
    below = most;
    return [{ least, most, colour }];
  });
}

/** Each lane's change, for the places that both plans have. */
function changedLanes({ places, lanes }: MapData, base: MapData): MapData["lanes"] {
  const keyOf = ({ role, name }: MapPlace): string => `${role === "demand"} ${name}`;
  const numbers = new Map(places.map((place, index) => [keyOf(place), index]));
  const changes = new Map(lanes.map((lane) => [`${lane.from} ${lane.to}`, lane]));
  for (const lane of base.lanes) {
    const [from = -1, to = -1] = [lane.from, lane.to].map((place) => numbers.get(keyOf(base.places[place])));
    changes.set(`${from} ${to}`, { from, to, quantity: (changes.get(`${from} ${to}`)?.quantity ?? 0) - lane.quantity });
  }
  return [...changes.values()].filter(({ quantity }) => Math.abs(quantity) > 1e-6);
}

function notesOn(places: readonly MapPlace[]): Message[] {
  const missing = places.filter((place) => !isPlaced(place) && place.volume > 0).length;
  const lookedUp = places.filter((place) => place.lookedUp).length;
  return [
    say`A wider line carries more.`,
    ...(missing > 0 ? [say`Places with no position, which are not drawn: ${missing}.`] : []),
    ...(lookedUp > 0
      ? [say`Places put at their city's centre, from GeoNames (CC BY 4.0), for the picture only: ${lookedUp}.`]
      : []),
  ];
}
