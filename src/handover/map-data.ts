import type { CustomerCost } from "./cost-to-serve";
import type { ItemisedPlace, ItemisedPlan } from "./itemised";

/** What a map shows: all products and periods together. */
export interface MapData {
  readonly places: readonly MapPlace[];
  readonly lanes: readonly { readonly from: number; readonly to: number; readonly quantity: number }[];
}

export interface MapPlace extends ItemisedPlace {
  /** What it sends, or for a customer receives. */
  readonly volume: number;
  /** For a customer: the place that sends it most, and what one more unit would cost. */
  readonly source?: number;
  readonly price?: number;
  /** Its position was looked up from its city, and is not the user's. */
  readonly lookedUp?: true;
}

export function mapData({ places, shipments }: ItemisedPlan, customers: readonly CustomerCost[]): MapData {
  const lanes = new Map<number, { from: number; to: number; quantity: number }>();
  for (const { from, to, quantity } of shipments) {
    const key = from.place * places.length + to.place;
    const lane = lanes.get(key) ?? { from: from.place, to: to.place, quantity: 0 };
    lanes.set(key, { ...lane, quantity: lane.quantity + quantity });
  }
  const found = places.map((place): { -readonly [Key in keyof MapPlace]: MapPlace[Key] } => ({ ...place, volume: 0 }));
  for (const { from, to, quantity } of [...lanes.values()].sort((a, b) => a.quantity - b.quantity)) {
    if (found[from].role !== "demand") found[from].volume += quantity;
    if (found[to].role !== "demand") continue;
    found[to].volume += quantity;
    found[to].source = from;
  }
  for (const { place, marginal } of customers) found[place].price = marginal ?? undefined;
  return { places: found, lanes: [...lanes.values()] };
}

export const isPlaced = ({ latitude, longitude }: ItemisedPlace): boolean =>
  Number.isFinite(latitude) && Number.isFinite(longitude);
