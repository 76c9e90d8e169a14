/** Matching the names of places as people type them. */
import { type CellValue, isCellError } from "../../workbook/cell";

const LOOK_ALIKES = "авекмнорстухіјѕαβεζηικμνορτυχ";
const LATIN = "abekmhopctyxijsabezhikmnoptyx";
const LOOK_ALIKE = new RegExp(`[${LOOK_ALIKES}]`, "g");

/** A cell as a name; empty if it holds none. */
export function nameOf(value: CellValue): string {
  return value === null || isCellError(value) ? "" : String(value).trim();
}

/** Equal for names that differ only in case, spaces, leading zeros, accents, Unicode form, or Cyrillic and Greek letters that look Latin. */
export function nameKey(name: string): string {
  if (name[0] === "0" && /^\d+$/.test(name)) return name.replace(/^0+(?=\d)/, "");
  if (/^[ -~]*$/.test(name)) return name.toLowerCase().replaceAll(" ", "");
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=[a-z])[\u0300-\u036f]+/g, "")
    .normalize("NFC")
    .replace(/[\s\p{Cf}]/gu, "")
    .replace(/[‐‑–—−]/g, "-")
    .replace(/[‘’]/g, "'")
    .replace(LOOK_ALIKE, (letter) => LATIN[LOOK_ALIKES.indexOf(letter)]);
}

const LONGEST_COMPARED = 60;

/** How many letters must be added, dropped, changed or swapped, as a share of the longer key. */
export function difference(firstKey: string, secondKey: string): number {
  const [a, b] = [firstKey.slice(0, LONGEST_COMPARED), secondKey.slice(0, LONGEST_COMPARED)];
  let earlier: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], earlier[j - 2] + 1);
    }
    [earlier, previous] = [previous, row];
  }
  return previous[b.length] / Math.max(a.length, b.length, 1);
}

/** Whether one key could be a slip for the other. Names that differ in their numbers are different places. */
export function isNearly(a: string, b: string): boolean {
  return a === b || (a.replace(/\D/g, "") === b.replace(/\D/g, "") && difference(a, b) <= 0.3);
}

/** "Demand 1" beside "Demand 2" is a place. */
export function isOneOfSeries(text: string, ...neighbours: (string | undefined)[]): boolean {
  const stem = (name = ""): string | undefined =>
    /^(.*?)(?:\d+|[ _-](?:[a-z]|[ivx]+))\)?$/i.exec(name)?.[1].toLowerCase().trim();
  return stem(text) !== undefined && neighbours.some((other) => other !== text && stem(other) === stem(text));
}

const MOST_COMPARED = 5000;

export function nearestName(name: string, others: readonly string[]): string | undefined {
  const key = nameKey(name);
  let nearest: string | undefined;
  let least = Infinity;
  for (const other of others.slice(0, MOST_COMPARED)) {
    const distance = difference(key, nameKey(other));
    if (distance < least) [nearest, least] = [other, distance];
  }
  return nearest;
}

/** Clearest first, so that "Stoke-on-Trent - Bath" parts at the dash with spaces. */
const LANE_SEPARATORS = [
  /\s*(?:-+>|=>|[→⇒➔➝⟶])\s*/,
  /\s+[-–—>]\s+/,
  /\s+(?:to|nach|vers|para)\s+|から/i,
  /\s+[aà]\s+/,
  /\s*[–—>~〜]\s*/,
  /-/,
  /\s*[,;/]\s*/,
  /_/,
];

/** The two ends of a lane written in one cell: "Leeds - York", "Leeds to York", "(1, 2)". */
export function splitLane(text: string): readonly [string, string] | undefined {
  if (/^[a-z\d]*$/i.test(text)) return undefined;
  const inner = text.replace(/^\((.*)\)$/, "$1").replace(/^from\s+/i, "");
  for (const separator of LANE_SEPARATORS) {
    const parts = inner.split(separator).map((part) => part.trim());
    if (parts.length === 2 && parts[0] && parts[1]) return [parts[0], parts[1]];
  }
  return undefined;
}
