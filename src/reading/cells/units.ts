/** Units and currencies, as headings and cells write them: "Demand (kg)", "EUR per 100 kg", "PAL", "75¢". */
import { type Dimension, SPELLINGS } from "./unit-words";

/** So many of a named unit: 100 kg. */
export interface Measure {
  readonly name: string;
  readonly times: number;
}

/** All that a text says about its numbers. What it does not say is absent. */
export interface Unit {
  /** 1000 for thousands, 0.01 for cents and for percent. */
  readonly scale?: number;
  readonly percent?: boolean;
  readonly currency?: string;
  readonly quantity?: string;
  readonly distance?: string;
  readonly time?: string;
  readonly perQuantity?: Measure;
  /** From a column of its own, such as "Price unit": the price is for so many. */
  readonly perCount?: number;
  /** It is written for a load, with what that holds. */
  readonly isForLoad?: boolean;
  readonly perDistance?: Measure;
  readonly perTime?: Measure;
}

/** What everybody agrees on. A ton and a gallon are not here: each has several sizes. */
export const KNOWN_SIZES: readonly (readonly [one: string, is: number, of: string])[] = [
  ["tonne", 1000, "kg"],
  ["kilotonne", 1000, "tonne"],
  ["kg", 1000, "g"],
  ["lb", 0.453_592_37, "kg"],
  ["cwt", 100, "lb"],
  ["short ton", 2000, "lb"],
  ["long ton", 2240, "lb"],
  ["hectolitre", 100, "litre"],
  ["m³", 1000, "litre"],
  ["US gallon", 3.785_411_784, "litre"],
  ["imperial gallon", 4.546_09, "litre"],
  ["mile", 1.609_344, "km"],
  ["year", 12, "month"],
];

/** The units that a word may stand for. */
export const AMBIGUOUS_UNITS: Readonly<Partial<Record<string, readonly string[]>>> = {
  ton: ["tonne", "short ton", "long ton"],
  gallon: ["US gallon", "imperial gallon"],
};

const SCALES: readonly (readonly [RegExp, number])[] = [
  [/^(?:hundreds?|hundert|cien|百)$/, 100],
  [/^(?:thousands?|000s?|tsd|tausend|milliers?|mille|mil|千)$/, 1000],
  [/^万$/, 10_000],
  [/^(?:millions?|mio|millionen|millones|milhoes|百万)$/, 1_000_000],
];
const CENTS = /^(?:¢|cents?|centimes?|centavos?|centimos?|pence)$/;
const PER = /^(?:\/|per|pro|je|par|por)$/;
/** Durations are counted in days. */
export const DAYS: Readonly<Partial<Record<string, number>>> = { hour: 1 / 24, day: 1, week: 7, month: 30, year: 365 };

/** "Cost per unit" fits any unit. */
const ANY_UNIT = /^(?:units?|items?|unidad|unidades|unites?|einheit|einheiten)$/;

const NAMED = Object.entries(SPELLINGS).flatMap(([dimension, units]) =>
  Object.entries(units).map(([name, words]) => ({
    dimension: dimension as Dimension,
    name,
    pattern: new RegExp(`^(?:${words})[sx]?$`),
  })),
);

const UNSPACED = [
  ...Object.values(SPELLINGS).flatMap((units) => Object.values(units).join("|").split("|")),
  "百万",
  "百",
  "千",
  "万",
]
  .filter((word) => /^[\u3040-\u30ff\u4e00-\u9fff]+$/.test(word))
  .sort((a, b) => b.length - a.length)
  .join("|");
const TOKEN = new RegExp(
  String.raw`(?:us|ca?|au?|mx|r)?\p{Sc}|m3|\d+s?|[/%()]|${UNSPACED}|[a-zł\p{Script=Cyrillic}]+|\p{L}`,
  "gu",
);
/** Japanese puts "per" after the unit: パレット当たり, ケース単価. */
const PER_AFTER = new RegExp(String.raw`(\d*(?:${UNSPACED}|[a-z]+))(?:あたり|当たり|当り|単価)`, "gu");

function tokensOf(text: string): string[] {
  const plain = text
    .slice(0, 200)
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/(\d)[,.' ](?=000)/g, "$1")
    .replace(/\b(metric|short|long|us|imperial|cubic) (?=ton|met)/g, "$1")
    .replace(/\btkm\b/, "t km")
    .replace(/\b(?:a la|au|al|(?<=costo |prezzo )a)(?= )/, "per")
    .replace(/^(km|mile|pallet|case|tonne|kg|truck|load|f?tl)(?:age|load)?([- ]km)? (?:rate|price)\b/, "rate per $1$2")
    .replace(/per f?tl\b/, "per load")
    .replace(/(?<=[a-z]{4})kilomet/, " kilomet")
    .replace(/\b(?:base|best|worst|test|use) case\b/, "")
    .replace(/\b(?=(?:daily|weekly|monthly|yearly|annual|mensuel|annuel|mensual|anual)(?:le)?\b)(\w+)(.*)/, "$2 /$1")
    .replace(/\b[kt](?=€|eur\b|usd\b)|\bk(?= (?:units|cases|pcs|lbs?|pallets)\b)|(?<=\p{Sc})k\b/u, " thousand ")
    .replace(PER_AFTER, "/$1 ");
  return plain.match(TOKEN) ?? [];
}

type Writable<Data> = { -readonly [Key in keyof Data]: Data[Key] };

const PER_KEYS = { quantity: "perQuantity", distance: "perDistance", time: "perTime" } as const;

/** `rest` counts the words that are no part of a unit. */
function parse(text: string): { unit: Unit; rest: number } {
  const unit: Writable<Unit> = {};
  let [rest, times, isPer] = [0, 1, false];
  const tokens = tokensOf(text);
  tokens.forEach((token, index) => {
    const named = NAMED.find(({ pattern }) => pattern.test(token));
    const scale = SCALES.find(([pattern]) => pattern.test(token))?.[1];
    // A single letter is a unit only where it is set apart as one: "(t)", "€/t", "in t".
    const isApart =
      token.length > 1 ||
      !/[a-z]/.test(token) ||
      tokens.length === 1 ||
      /^(?:[/(\d]|\p{Sc}|(?:per|pro|je|par|por|in|en)$)/u.test(tokens[index - 1] ?? "");
    if (PER.test(token)) [isPer, times] = [true, 1];
    // "Weight per pallet (kg)" is in kg.
    else if (token === "(") isPer &&= /^\d/.test(tokens[index + 1] ?? "");
    else if (token === "%") [unit.percent, unit.scale] = [true, 0.01];
    else if (CENTS.test(token)) unit.scale = 0.01;
    else if (scale && !isPer) unit.scale = scale;
    else if (scale) times *= scale;
    else if (/^\d/.test(token)) {
      if (isPer) times = parseInt(token) || 1;
      else if (/^1000+s?$/.test(token)) unit.scale = parseInt(token);
      else rest++;
    } else if (named && isApart) {
      if (named.dimension === "currency") unit.currency ??= named.name;
      // "Truck capacity (kg)" is in kg.
      else if (!isPer && tokens[index - 1] === "(") unit[named.dimension] = named.name;
      else if (!isPer) unit[named.dimension] ??= named.name;
      // In "per truck (26 pallets)" the later unit is the exact one.
      else if (times > 1 || !unit[PER_KEYS[named.dimension]]) {
        if (named.dimension === "quantity" && unit.perQuantity?.name === "load") unit.isForLoad = true;
        unit[PER_KEYS[named.dimension]] = { name: named.name, times };
      }
      times = 1;
    } else if (ANY_UNIT.test(token)) {
      if (isPer && times > 1) unit.perQuantity = { name: "", times };
      times = 1;
    } else if (token !== ")") {
      rest++;
      if (!/^(?:and|und|et|y|e)$/.test(token) && (unit.perQuantity ?? unit.perDistance ?? unit.perTime)) isPer = false;
    }
  });
  if (isPer && /^100+$/.test(String(times))) unit.perQuantity ??= { name: "", times };
  return { unit, rest };
}

/** What a heading or a label says about the numbers under it. */
export const unitOf = (heading: string): Unit => parse(heading).unit;

/** The unit, if that is all that the text is. */
export function wholeUnitOf(text: string): Unit | undefined {
  const { unit, rest } = parse(text);
  return rest === 0 && Object.keys(unit).length > 0 ? unit : undefined;
}

/** SAP's codes, which in a heading would be other words. */
const CODES: Readonly<Partial<Record<string, string>>> = {
  to: "tonne",
  st: "piece",
  un: "piece",
  unit: "piece",
  units: "piece",
  g: "g",
};

/** A cell in a column of units or currencies. A word that we do not know is a unit of that name. */
export function unitInCell(text: string): Unit {
  const code = Object.hasOwn(CODES, text.toLowerCase()) ? CODES[text.toLowerCase()] : undefined;
  const unit = code ? { quantity: code } : unitOf(text);
  if (Object.keys(unit).length > 0 || tokensOf(text).some((token) => ANY_UNIT.test(token))) return unit;
  return { quantity: text.toLowerCase() };
}

/** The one name of a unit or currency, however it is spelt. */
export function unitName(text: string): string {
  const { currency, quantity, distance, time } = unitInCell(text);
  return currency ?? quantity ?? distance ?? time ?? text.toLowerCase();
}

/** The currency that a number format shows. */
export function currencyOfFormat(format: string): string | undefined {
  const shown =
    /\[\$([^\]-]+)/.exec(format)?.[1] ??
    format
      .replace(/\[[^\]]*\]|_./g, "")
      .match(/"[^"]*"|\p{Sc}/gu)
      ?.join(" ");
  return shown ? unitOf(shown).currency : undefined;
}

/** A number written with its unit, as the two apart: "6.25/kg" is 6.25 and "/kg". */
export function splitUnit(text: string): { digits: string; unit: string } | undefined {
  const parts = /^\s*([-+(]?)([^\d.,(+-]*)([-+]?[\d.,'\s]*\d)(\)?)\s*([^\d\s].*)?$/u.exec(text.normalize("NFKC"));
  if (!parts) return undefined;
  const [, open, before, digits, close, after = ""] = parts;
  const unit = `${before} ${after}`.trim();
  return unit ? { digits: open + digits + close, unit } : undefined;
}
