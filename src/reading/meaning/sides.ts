import { says } from "../cells/export-words";
import { figureOf, means } from "../cells/vocabulary";

/** Positive for words that go with sources, negative for those that go with destinations. */
export function sourceVote(text: string): number {
  const figure = figureOf(text);
  if (figure === "supply" || figure === "demand") return figure === "supply" ? 3 : -3;
  if (says(text, "length") && figure === "capacity") return 0;
  if (figure === "opening") return 2;
  if (figure === "capacity" && means(text, "received")) return -2;
  if (figure === "capacity" && /^max/i.test(text)) return 1;
  const words = Number(means(text, "from", "source")) - Number(means(text, "to", "destination"));
  return words || (figure === "capacity" ? 1 : 0);
}
