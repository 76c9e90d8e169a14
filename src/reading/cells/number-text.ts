/** Numbers stored as text, as people and CSV files write them. */

export type DecimalMark = "." | ",";

/** What a text is worth under each decimal mark; `NaN` where it is not a number under that one. */
export interface TextNumber {
  readonly point: number;
  readonly comma: number;
  /** A time such as 1:30, counted in days as Excel counts it. */
  readonly time?: boolean;
  /** The measure written after it, such as "tons", in the singular. */
  readonly unit?: string;
}

const PLAIN = /^-?\d{1,15}(?:\.(?:\d{1,2}|\d{4,}))?$/;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|JPY|CHF|CAD|AUD|INR|BRL|MXN|CNY|SEK|NOK|DKK|PLN|Rs\.?|Rp\.?|kr\.?|zł|Kč|円|元|руб\.?)`;
const LEADING_CURRENCY = new RegExp(`^([-+(]?) ?${CURRENCY} ?`, "u");
const TRAILING_CURRENCY = new RegExp(` ?${CURRENCY}(\\)?)$`, "u");
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:([, '])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:([. '])\d{3})(?:\1\d{3})*)(?:,\d+)?$/;
const TIME = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?$/;
const UNIT =
  / ?(units?|t|tons?|tonnes?|kgs?|lbs?|pcs|pallets?|cases?|loads?|trucks?|km|miles?|hours?|hrs?|mins?|minutes?|bushels?|barrels?|gallons?|litres?|liters?|boxes|cartons?|bags?|containers?|cars?|[kmg]wh|unidades|toneladas|stück|個|台|トン)\.?$/i;
/** After money, as in "$5/ton" or "5 € per pallet". */
const PER = / ?(?:\/|per |pro |por |par ) ?(\p{L}{1,12})\.?$/u;
const LONGEST = 64;

/** The commonest case, which needs no decimal mark decided: `NaN` for any other text. */
export function plainNumber(text: string): number {
  return PLAIN.test(text) ? Number(text) : NaN;
}

/** `undefined` unless the text is a number under at least one decimal mark. */
export function parseNumberText(written: string): TextNumber | undefined {
  const plain = plainNumber(written);
  if (!Number.isNaN(plain)) return { point: plain, comma: written.includes(".") ? NaN : plain };
  // Most texts are names, and no currency has four letters.
  if (/^[a-z]{4}/i.test(written) || isCodeOrDate(written)) return undefined;
  // Normalising would turn 2² into 22 and 1½ into 11⁄2.
  if (written.length > LONGEST || /\p{No}/u.test(written)) return undefined;
  const tidied = tidy(written);
  const measure = /\d/.test(tidied) ? (perUnitIn(tidied) ?? UNIT.exec(tidied)) : null;
  const text = tidied.slice(0, measure?.index);
  const bare = text.replace(LEADING_CURRENCY, "$1").replace(TRAILING_CURRENCY, "$1");
  if (bare !== text && /^-+$/.test(bare)) return { point: 0, comma: 0 };
  const parsed = parseTime(text) ?? parseSigned(bare);
  const number = parsed && measure ? { ...parsed, unit: measure[1].toLowerCase().replace(/s$/, "") } : parsed;
  // Whoever writes $1,234 or £1,234 means more than a thousand.
  return number && isAmbiguous(number) && /^[-(]?[$£¥][^.]*$/.test(text) ? { ...number, comma: NaN } : number;
}

/** What fills an export's other columns: "C10001", "FG-100", "2026-03-14". It is spared the slower tests. */
function isCodeOrDate(text: string): boolean {
  return /^[a-z][\w -]*$/i.test(text) ? !LEADING_CURRENCY.test(text) : /^\d{4}-\d\d-\d\d$/.test(text);
}

/** Without a currency, only a known unit will do: "6.25/kg" is a number, and "24/B" is not. */
function perUnitIn(text: string): RegExpExecArray | null {
  const per = PER.exec(text);
  return per && (/\p{Sc}/u.test(text) || UNIT.exec(per[1])?.index === 0) ? per : null;
}

/** Such as 1,234: a number under both marks, and not the same one. */
export function isAmbiguous({ point, comma }: TextNumber): boolean {
  return !Number.isNaN(point) && !Number.isNaN(comma) && point !== comma;
}

/** The mark that these texts show, if they agree on one. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const number = /[.,，．]/.test(text) ? parseNumberText(text) : undefined;
    if (number && Number.isNaN(number.comma)) marks.add(".");
    if (number && Number.isNaN(number.point)) marks.add(",");
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[−–—‐‑▲△]/g, "-")
    .replace(/’/g, "'")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^'|^="(.*)"$/, "$1");
}

function parseTime(text: string): TextNumber | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, first, second, third, fraction] = match as (string | undefined)[];
  // As in Excel, 1:30 is hours and minutes but 1:30.5 is minutes and seconds.
  const [hours, minutes, seconds] = fraction && !third ? ["0", first, second] : [first, second, third ?? "0"];
  const days = (Number(hours) * 3600 + Number(minutes) * 60 + Number(`${seconds}.${fraction ?? 0}`)) / 86_400;
  return { point: days, comma: days, time: true };
}

function parseSigned(text: string): TextNumber | undefined {
  const negative = /^\( ?(.*?) ?\)$/.exec(text) ?? /^- ?(.*)$/.exec(text) ?? /^(.*)-$/.exec(text);
  const match = /^([\d.,' ]*\d[.]?)(?:e([-+]?\d{1,3}))?$/i.exec(negative?.[1] ?? text.replace(/^\+/, ""));
  if (!match) return undefined;
  const [, digits, exponent = "0"] = match;
  const valueOf = (decimal: string): number => {
    const value = Number(`${negative ? "-" : ""}${decimal}e${exponent}`);
    return Number.isFinite(value) ? value + 0 : NaN;
  };
  const point = WITH_POINT.test(digits) ? valueOf(digits.replace(/[, ']/g, "")) : NaN;
  const comma = WITH_COMMA.test(digits) ? valueOf(digits.replace(/[. ']/g, "").replace(",", ".")) : NaN;
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma };
}
