/** What a heading says about products. */
import { KNOWN_SIZES, unitOf } from "./units";
import { ideasOf } from "./design-words";
import { means } from "./vocabulary";

/** "Cola" in "Cola demand (cases)". */
export function productInHeading(heading: string): string {
  const words = heading.replace(/[([（].*[)\]）]/, " ").split(/[\s_:]+/);
  const isOwn = (word: string): boolean =>
    word !== "" && !/^(?:-|of|for|de)$/i.test(word) && !means(word, "supply", "demand", "capacity", "decision", "cost");
  return words.filter(isOwn).join(" ");
}

export interface SizeHeading {
  /** `sizes` says how much of `measure` one of the product takes, and `packing` how many of it fill one. */
  readonly role: "sizes" | "packing";
  /** The unit that the products share, if it is named. */
  readonly measure?: string;
  /** The unit that each product is counted in, if it is named. */
  readonly own?: string;
}

const COUNTED = ["piece", "case"];
/** What holds many of a product. */
export const HOLDERS = ["pallet", "cage", "container", "load"];

/** "Cases per pallet" or "Weight per unit (kg)". `amounts` is the heading of the demand, which may name the products' own unit. */
export function sizeInHeading(written: string, amounts = ""): SizeHeading | undefined {
  const heading = written.replace(/^(.+?)(?:あたり|当たり)の?(.+)$/, "$2 per $1");
  const ideas = ideasOf(heading);
  if (ideas.has("money") || ideas.has("emissions") || means(heading, "capacity", "minimum")) return undefined;
  const bracketed = /[([（](.*)[)\]）]/.exec(heading)?.[1] ?? "";
  const { quantity: first, perQuantity } = unitOf(heading.replace(`(${bracketed})`, ""));
  const [quantity, per] = [
    first ?? unitOf(`(${bracketed})`).quantity,
    perQuantity?.name ?? unitOf(bracketed).perQuantity?.name,
  ];
  const own = unitOf(amounts).quantity;
  if (
    per &&
    per !== own &&
    (quantity === undefined ? ideas.has("quantity") : quantity === own || (!own && COUNTED.includes(quantity)))
  )
    return { role: "packing", measure: per, own: quantity };
  // "Pallet qty" and "Pallet size (cases)" say how many fill one.
  if (!per && HOLDERS.includes(quantity ?? "") && /\b(?:qty|quantity|size)\b/i.test(heading))
    return { role: "packing", measure: quantity, own: unitOf(`(${bracketed})`).quantity };
  const isSize = quantity !== undefined || ideas.has("weight") || /volum|cube|容積|体積/i.test(heading);
  return isSize ? { role: "sizes", measure: quantity, own: per } : undefined;
}

/** How many of one unit make another, where everybody agrees: 1,000 for tonnes to kg. */
export function knownRatio(from: string, to: string): number | undefined {
  const reached = new Map([[from, 1]]);
  for (const [unit, ratio] of reached) {
    for (const [one, is, of] of KNOWN_SIZES) {
      if (one === unit && !reached.has(of)) reached.set(of, ratio * is);
      if (of === unit && !reached.has(one)) reached.set(one, ratio / is);
    }
  }
  return from === "" ? undefined : reached.get(to);
}
