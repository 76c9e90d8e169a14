/** Finds a city's centre, offline. It would rather find nothing than the wrong Springfield. */
import { CITIES } from "./cities.generated";
import { US_STATES } from "./us-states";

export interface Address {
  readonly city: string;
  readonly state?: string;
  readonly country?: string;
}

export interface City {
  readonly name: string;
  readonly country: string;
  /** Only in the United States. */
  readonly state: string;
  readonly thousands: number;
  readonly longitude: number;
  readonly latitude: number;
}

/** Of two cities with one name, the larger is meant only if it is this many times the other. */
const CLEARLY_LARGER = 8;
const LANGUAGES = ["en", "de", "fr", "es", "ja"];
const OTHER_NAMES = {
  US: ["USA", "United States of America"],
  GB: ["UK", "Great Britain", "England", "Scotland", "Wales", "Northern Ireland"],
};
const SHORT_NAMES: Readonly<Record<string, string>> = {
  "New York City": "New York",
  "Washington, D.C.": "Washington",
  "Frankfurt am Main": "Frankfurt",
};

const keyOf = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/^saint\b/, "st")
    .replace(/^fort\b/, "ft")
    .replace(/[^\p{L}\p{N}]/gu, "");

export class Gazetteer {
  private readonly cities = new Map<string, City[]>();
  private readonly countries = new Map<string, string>();
  private readonly states = new Map(
    Object.entries(US_STATES).flatMap(([code, name]) => [code, name].map((text) => [keyOf(text), code] as const)),
  );

  constructor() {
    const codes = new Set<string>();
    for (const row of CITIES.split("\n")) {
      const [name, country, state, ...numbers] = row.split("|");
      const [thousands, longitude, latitude] = numbers.map(Number);
      const city = { name, country, state, thousands, longitude, latitude };
      for (const key of new Set([name, SHORT_NAMES[name] ?? name].map(keyOf)))
        if (!this.cities.get(key)?.push(city)) this.cities.set(key, [city]);
      codes.add(country);
    }
    const namers = LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: "region" }));
    for (const code of codes)
      for (const name of [code, ...namers.map((namer) => namer.of(code) ?? code)])
        this.countries.set(keyOf(name), code);
    for (const [code, names] of Object.entries(OTHER_NAMES))
      for (const name of names) this.countries.set(keyOf(name), code);
  }

  /** With no country, the state must be one of the United States, or a country itself. */
  find({ city, state = "", country = "" }: Address): City | undefined {
    const [inState, inCountry] = [this.states.get(keyOf(state)), this.countries.get(keyOf(country || state))];
    const fits = (one: City): boolean => {
      if (one.country !== "US") return one.country === inCountry;
      return inState ? one.state === inState && (country === "" || inCountry === "US") : inCountry === "US";
    };
    const [first, second] = (this.cities.get(keyOf(city)) ?? []).filter(fits).sort((a, b) => b.thousands - a.thousands);
    return !second || first.thousands >= CLEARLY_LARGER * second.thousands ? first : undefined;
  }
}
