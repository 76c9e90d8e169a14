/** Recognising and ordering the names of periods. */
import { serialOf } from "./dates";
import { nameKey } from "./names";

const MONTHS = [
  "jan(?:uary|uar|vier|v|eiro)?|ene(?:ro)?",
  "feb(?:ruary|ruar|rero)?|fev(?:rier|r|ereiro)?",
  "mar(?:ch|z|zo|s|co)?|mrz",
  "apr(?:il)?|abr(?:il)?|avr(?:il)?",
  "ma[yi]o?",
  "jun(?:e|i|io|ho)?|juin",
  "jul(?:y|i|io|ho)?|juil(?:let)?",
  "aug(?:ust)?|ago(?:sto)?|aout",
  "sep(?:t|tember|tiembre|tembre)?|set(?:embro)?",
  "o[ck]t(?:ober|ubre|obre)?|out(?:ubro)?",
  "nov(?:ember|iembre|embre|embro)?",
  "de[cz](?:ember|embre|embro)?|dic(?:iembre)?",
].map((month) => new RegExp(`^(?:${month})[-./']?(\\d\\d|\\d{4})?$`));

const UNIT =
  "week|wk|month|period|day|quarter|qtr|q|year|shift|hour|semana|mes|periodo|dia|trimestre|ano|woche|kw|monat|periode|tag|quartal|jahr|semaine|mois|jour|annee";
const NUMBERED = new RegExp(
  `^(?:(?:${UNIT})[-._#]?\\d+|\\d+(?:st|nd|rd|th)?(?:${UNIT})|第?\\d+(?:週目?|月|期|日目?|年|四半期))$`,
);
const DATE = /^\d{4}[-/](?:\d\d?(?:[-/]\d\d?)?|[wq]\d+)$|^\d\d?[/.]\d\d?[/.]\d{2,4}$|^q[1-4][-/]\d+$/;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thur?s?|fri|sat(?:ur)?|sun)(?:day)?$|^[月火水木金土日]曜日?$/;

const plain = (name: string): string =>
  nameKey(name)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");

/** Whether a name is plainly that of a period: "Week 3", "Q1", "März", "2026-04". */
export function isPeriodName(name: string): boolean {
  const key = plain(name);
  return [NUMBERED, DATE, WEEKDAY, ...MONTHS].some((pattern) => pattern.test(key));
}

const MOST_FILLED = 400;

/**
 * Puts distinct periods in order. Numbered ones ("Week 2", 7) go by number, with any that are skipped filled in,
 * and dates by date. Months run on from the first one met. Others stay in the order in which they were met.
 */
export function orderPeriods(names: readonly string[]): string[] {
  const parts = names.map((name) => /^(\D*)(\d+)(\D*)$/.exec(name.normalize("NFKC")));
  const stems = new Set(parts.map((part) => part && nameKey(`${part[1]}#${part[3]}`)));
  const [first] = parts;
  // Months of the year wrap round, so 11月, 12月, 1月 stay as they were met.
  if (first && stems.size === 1 && first[3] !== "月") {
    const wrapped = overNewYear(
      names,
      parts.map((part) => Number(part?.[2])),
      nameKey(first[1] + first[3]),
    );
    if (wrapped) return wrapped;
    const byNumber = new Map(parts.map((part, index) => [Number(part?.[2]), names[index]]));
    const numbers = [...byNumber.keys()].sort((a, b) => a - b);
    const span = numbers[numbers.length - 1] - numbers[0] + 1;
    const counts = numbers.some((number, index) => number + 1 === numbers[index + 1]) && span <= MOST_FILLED;
    const all = counts ? Array.from({ length: span }, (_, index) => numbers[0] + index) : numbers;
    if (byNumber.size === names.length)
      return all.map((number) => byNumber.get(number) ?? `${first[1]}${number}${first[3]}`);
  }
  if (names.every((name) => /^\d{4}-\d\d(?:-\d\d)?$/.test(name))) return names.toSorted();
  const months = names.map((name) => MONTHS.findIndex((month) => month.test(plain(name)) && !/\d/.test(name)));
  if (months.includes(-1)) return [...names];
  const opening = months.find((month) => !months.includes((month + 11) % 12)) ?? months[0];
  const rank = (name: string): number => (months[names.indexOf(name)] - opening + 12) % 12;
  return names.toSorted((a, b) => rank(a) - rank(b));
}

/** Weeks 51, 52, 1 and 2, or quarters 4 and 1, or months 12 and 1: the run that ends the year comes first. */
function overNewYear(names: readonly string[], numbers: readonly number[], stem: string): string[] | undefined {
  const ends = { week: [52, 53], month: [12], quarter: [4] }[periodLengthOf(stem) ?? ""] ?? [];
  const sorted = numbers.toSorted((a, b) => a - b);
  const gaps = sorted.flatMap((number, index) => (index > 0 && number > sorted[index - 1] + 1 ? [number] : []));
  if (sorted[0] !== 1 || !ends.includes(sorted[sorted.length - 1]) || gaps.length !== 1) return undefined;
  // Weeks 1 and 52 alone, in that order, may as well be the two ends of one year.
  if (numbers[0] === 1 && sorted.length === 2) return undefined;
  return [...sorted.filter((number) => number >= gaps[0]), ...sorted.filter((number) => number < gaps[0])].map(
    (number) => names[numbers.indexOf(number)],
  );
}

const LENGTHS = {
  day: /^(?:day|dia|tag|jour|日目?)$/,
  week: /^(?:week|wk|w|cw|kw|semana|sem|woche|semaine|s|第?週目?)$/,
  month: /^(?:month|mth|m|mes|monat|mois|月)$/,
  quarter: /^(?:quarter|qtr|q|trimestre|quartal|第?四半期)$/,
  year: /^(?:year|ano|jahr|annee|年)$/,
};

/** How long a period is, where its name says. */
export function periodLengthOf(name: string): string | undefined {
  const key = plain(name);
  if (MONTHS.some((month) => month.test(key)) || /^\d{4}-\d\d$/.test(key)) return "month";
  const stem = key.replace(/\d+(?:st|nd|rd|th)?|[-._#/]/g, "");
  return WEEKDAY.test(key) ? "day" : Object.entries(LENGTHS).find(([, pattern]) => pattern.test(stem))?.[0];
}

/** The first day of a month that is named with its year, as "Mar 2026" or "2026-03"; otherwise `NaN`. */
export function monthOf(name: string): number {
  const key = plain(name);
  const numbered = /^(\d{4})[-/年](\d\d?)月?$/.exec(key);
  if (numbered) return serialOf(Number(numbered[1]), Number(numbered[2]), 1);
  const month = MONTHS.findIndex((pattern) => pattern.test(key));
  return serialOf(Number(MONTHS[month]?.exec(key)?.[1]), month + 1, 1);
}

/** An Excel date as 2026-04-30. */
export function dateName(serial: number): string {
  return new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);
}

/** Whether a number could be an Excel date of this century. */
export const isDateSerial = (value: unknown): value is number =>
  typeof value === "number" && Number.isInteger(value) && value >= 36_526 && value < 73_051;
