/** Dates as exports write them, as Excel's serial numbers. */
const UNIX_EPOCH = 25_569;
const DAY = 86_400_000;
/** 31 December 9999, which exports use for "no end". */
const LAST_SERIAL = 2_958_465;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

export type DateOrder = "dayFirst" | "monthFirst";

export function serialOf(year: number, month: number, day: number): number {
  const time = Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day);
  return month >= 1 && month <= 12 && new Date(time).getUTCDate() === day ? time / DAY + UNIX_EPOCH : NaN;
}

export function today(): number {
  const now = new Date();
  return serialOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** `NaN` unless the text is a date. Any time of day is dropped. Only a date such as 3/4/2026 needs its `order`. */
export function dateOf(written: string, order: DateOrder = "dayFirst"): number {
  const text = written
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/[t ]\d\d?:\d\d.*$/, "");
  if (/^\d{5,7}(?:\.\d+)?$/.test(text)) return Number(text) <= LAST_SERIAL ? Math.floor(Number(text)) : NaN;
  const yearFirst = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return serialOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));
  const numbers = /^(\d\d?)([-/.])(\d\d?)\2(\d\d|\d{4})$/.exec(text);
  if (numbers) {
    const [first, second, year] = [numbers[1], numbers[3], numbers[4]].map(Number);
    return order === "dayFirst" || numbers[2] === "." ? serialOf(year, second, first) : serialOf(year, first, second);
  }
  const named = /^(?:(\d\d?)[-. ]+([a-z]{3,9})|([a-z]{3,9})\.? (\d\d?))[-., ]+(\d\d|\d{4})$/.exec(text);
  if (!named) return NaN;
  const month = MONTHS.indexOf((named[2] || named[3]).slice(0, 3)) + 1;
  return serialOf(Number(named[5]), month, Number(named[1] || named[4]));
}

/** The order that these texts show. `undefined` if they would be other dates in the other order. */
export function dateOrderOf(texts: readonly string[]): DateOrder | undefined {
  const pairs = texts.map((text) => [dateOf(text, "dayFirst"), dateOf(text, "monthFirst")]);
  if (pairs.some(([dayFirst, monthFirst]) => Number.isNaN(dayFirst) && !Number.isNaN(monthFirst))) return "monthFirst";
  if (pairs.some(([dayFirst, monthFirst]) => !Number.isNaN(dayFirst) && Number.isNaN(monthFirst))) return "dayFirst";
  return pairs.every(([dayFirst, monthFirst]) => Object.is(dayFirst, monthFirst)) ? "dayFirst" : undefined;
}

/** The first day of the week, from Monday, or of the month that a date falls in. */
export function startOf(serial: number, period: "day" | "week" | "month"): number {
  const date = new Date((serial - UNIX_EPOCH) * DAY);
  if (period === "week") return serial - ((date.getUTCDay() + 6) % 7);
  return period === "month" ? serial - date.getUTCDate() + 1 : serial;
}
