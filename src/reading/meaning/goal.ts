/** Which way to optimise, going by the words on a sheet. */
import type { Direction } from "../../planning/problem";
import type { View } from "../cells/view";
import { means } from "../cells/vocabulary";
import { sequence } from "../ranges";

export interface Goal {
  readonly direction: Direction;
  /** `guessed`: no word says. `unclear`: the words could mean either, as ranks and preferences do. */
  readonly footing: "stated" | "guessed" | "unclear";
}

/** As in "10 = best". A colon counts only after 1, as "Question 3: best plan" gives no scale. */
const BEST_MARK =
  /\b(\d+(?= ?(?:=|is))|1) ?(?:[=:-]|is) ?(?:the )?(?:first|1st|best|top|most|favou?rite|mejor|melhor|meilleure?)\b/i;

/** By the words over the costs, the nearest first, or failing that by "Maximise" anywhere on their sheet. */
export function goalOf(view: View, titles: readonly string[]): Goal {
  const title = titles.find((text) => means(text, "cost", "distance", "profit", "preference", "maximise"));
  const texts = sequence(0, view.rows)
    .flatMap((row) =>
      sequence(0, view.columns).flatMap((column) => (view.isLabel(row, column) ? view.words(row, column) : [])),
    )
    .filter((text) => text !== "" && text.length < 200);
  const urged = texts.some((text) => means(text, "maximise"));
  const best = texts.map((text) => BEST_MARK.exec(text)?.[1]).find(Boolean);
  const goal = (highest: boolean, footing: Goal["footing"] = "stated"): Goal => ({
    direction: highest ? "maximize" : "minimize",
    footing,
  });
  if (best && (title === undefined ? Number(best) > 1 : means(title, "preference"))) return goal(Number(best) > 1);
  if (title === undefined) return goal(urged, urged ? "stated" : "guessed");
  if (means(title, "profit", "maximise")) return goal(true, means(title, "cost") && !urged ? "unclear" : "stated");
  if (!means(title, "preference") || (/\brank|順位/i.test(title) && !urged)) return goal(false);
  return goal(urged, urged ? "stated" : "unclear");
}
