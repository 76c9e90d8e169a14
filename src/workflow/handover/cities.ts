/** Puts places that have no coordinates on the map by their city. No cost ever comes from such a position. */
import { isPlaced, type MapData, type MapPlace } from "../../handover/map-data";
import { placeAttributes } from "../../reading/attributes";
import { nameKey, nameOf } from "../../reading/cells/names";
import type { Origins } from "../../reading/origins";
import type { SheetContent } from "../../workbook/sheet-content";
import type { Workbook } from "../../workbook/workbook";

const HEADINGS = {
  city: /(?:city|town|stadt|^ort|ville|ciudad|都市|市区町村)$/,
  state: /(?:state|province|^st|^州)$/,
  country: /(?:country(?:code)?|^land|pays|pais|^国名?)$/,
};

/** A name such as "Denver, CO" is an address too. */
const CITY_AND_STATE = /^([^,]+),\s*([^,]+)$/;

export async function withCities(workbook: Workbook, origins: Origins, data: MapData): Promise<MapData> {
  const lost = data.places.filter((place) => !isPlaced(place));
  const attributes =
    lost.length > 0
      ? await placeAttributes(
          workbook,
          origins,
          lost.map(({ index }) => index),
        )
      : [];
  const textOf = (part: keyof typeof HEADINGS, at: number): string =>
    attributes
      .map(({ heading, values }) => (HEADINGS[part].test(nameKey(heading)) ? nameOf(values[at]) : ""))
      .find(Boolean) ?? "";
  const addresses = lost.map(({ name }, at) => {
    const given = textOf("city", at) || name;
    const [, city = given, state = ""] = CITY_AND_STATE.exec(given) ?? [];
    return { city, state: textOf("state", at) || state, country: textOf("country", at) };
  });
  if (!addresses.some(({ state, country }) => state || country)) return data;

  const { Gazetteer } = await import(/* webpackChunkName: "cities" */ "../../map/gazetteer");
  const gazetteer = new Gazetteer();
  const cities = new Map(lost.map((place, at) => [place, gazetteer.find(addresses[at])]));
  const places = data.places.map((place): MapPlace => {
    const city = cities.get(place);
    return city ? { ...place, latitude: city.latitude, longitude: city.longitude, lookedUp: true } : place;
  });
  return { ...data, places };
}

/** The looked-up positions as a table of the user's own, which reading takes like any other. */
export function positionsSheet({ places }: MapData): SheetContent {
  const rows = places
    .filter(({ lookedUp }) => lookedUp)
    .map(({ code, name, latitude = 0, longitude = 0 }) => [code ?? name, latitude, longitude]);
  return {
    blocks: [{ row: 0, column: 0, values: [["Place", "Latitude", "Longitude"], ...rows] }],
    formats: [{ area: { row: 0, column: 0, rows: 1, columns: 3 }, style: { bold: true } }],
    columnWidths: [30, 12, 12],
    charts: [],
  };
}
