import { parseNumberText } from "./number-text";

const NUMBER = String.raw`(\d[\d,.]*)`;
const UNIT = String.raw`\s*\p{L}{0,8}\s*`;
const PATTERNS = [
  ["both", new RegExp(`${NUMBER}${UNIT}(?:[-–~〜]|to|bis|à|a)\\s*${NUMBER}`, "iu")],
  [
    "from",
    new RegExp(
      `(?:[>≥+]=?|\\b(?:from|over|above|ab|desde|dès))\\s*${NUMBER}|${NUMBER}${UNIT}(?:\\+|以上|(?:and|or) (?:over|above|more))`,
      "iu",
    ),
  ],
  [
    "to",
    new RegExp(
      `(?:[<≤]=?|\\b(?:up to|under|below|bis|hasta|jusqu['’]à))\\s*${NUMBER}|${NUMBER}${UNIT}(?:以下|未満|まで)`,
      "iu",
    ),
  ],
] as const;

/** The ends of the band that heads a column of rates: "100-499 kg", "500+", "Under 100". */
export function bandInHeading(heading: string): { readonly from?: number; readonly to?: number } | undefined {
  for (const [ends, pattern] of PATTERNS) {
    const [first, second] = (pattern.exec(heading)?.slice(1).filter(Boolean) ?? []).map(wholeOf) as (
      number | undefined
    )[];
    if (first === undefined) continue;
    if (ends !== "both") return { [ends]: first };
    return second !== undefined && second > first ? { from: first, to: second } : undefined;
  }
  return undefined;
}

/** Three digits after a mark are thousands, whichever mark it is. */
function wholeOf(text: string): number {
  const plain = text.replace(/[.,](?=\d{3}(?!\d))/g, "").replace(/[.,]$/, "");
  return parseNumberText(plain.replace(",", "."))?.point ?? NaN;
}
