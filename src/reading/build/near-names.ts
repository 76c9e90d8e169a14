/** Finds the name that another is a slip for. */
import { difference, nameKey } from "../cells/names";

/** Past this many comparisons no more slips are looked for, so that two long lists of names take no longer than reading them. */
const MOST_COMPARED = 100_000;

/**
 * Whether two names differ as typing makes them: by a letter in a word of some length, or two in a long one, or by
 * punctuation. "Hub Suoth" is a slip for "Hub South". "Hub North" is not, nor is "Store B" for "Store A", nor "DC 2" for "DC 1".
 */
export function isSlip(first: string, second: string): boolean {
  const [a, b] = [first, second].map((name) =>
    name
      .split(/[^\p{L}\p{N}]+/u)
      .map(nameKey)
      .filter(Boolean),
  );
  if (a.join("") === b.join("")) return true;
  if (digitsOf(first) !== digitsOf(second)) return false;
  while (a.length > 1 && b.length > 1 && a[0] === b[0]) [a, b].forEach((words) => words.shift());
  while (a.length > 1 && b.length > 1 && a.at(-1) === b.at(-1)) [a, b].forEach((words) => words.pop());
  const [one, other] = [a, b].map((words) => words.join("").replace(/\d/g, ""));
  const length = Math.max(one.length, other.length);
  const allowed = length >= 9 ? 2 : length >= 4 ? 1 : 0;
  return (
    Math.abs(one.length - other.length) <= allowed &&
    Math.round(difference(one, other) * length) <= allowed &&
    allowed > 0
  );
}

const digitsOf = (name: string): string => name.replace(/\D/g, "");

/** A slip keeps its name's digits, and its first letter or its last. */
function bucketsOf(name: string): string[] {
  const letters = nameKey(name).replace(/[^\p{L}]/gu, "");
  return [`${digitsOf(name)} ${letters.at(0) ?? ""}`, `${letters.at(-1) ?? ""} ${digitsOf(name)}`];
}

export class NearNames<Item extends { readonly name: string }> {
  private readonly buckets = new Map<string, Item[]>();
  private compared = 0;

  constructor(items: Iterable<Item>) {
    for (const item of items)
      for (const key of bucketsOf(item.name)) if (!this.buckets.get(key)?.push(item)) this.buckets.set(key, [item]);
  }

  find(name: string, fits: (item: Item) => boolean = () => true): Item | undefined {
    for (const item of bucketsOf(name).flatMap((key) =>
      this.compared < MOST_COMPARED ? (this.buckets.get(key) ?? []) : [],
    )) {
      this.compared++;
      if (Math.abs(item.name.length - name.length) <= 3 && isSlip(name, item.name) && fits(item)) return item;
    }
    return undefined;
  }
}
