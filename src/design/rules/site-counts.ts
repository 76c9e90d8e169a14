/** The least and the most sites that may be open. */
import type { Draft, Term } from "./draft";

export function addSiteCounts(draft: Draft): void {
  draft.network.problem.siteCounts?.forEach(({ places = [...draft.sizes.keys()], least, most }, index) => {
    const open = places.flatMap((place) => draft.sizes.get(place) ?? []).map((on): Term => [on, 1]);
    if (least !== undefined) draft.addRule(open, { lower: least }, { kind: "siteCount", index, field: "least" });
    if (most !== undefined) draft.addRule(open, { upper: most }, { kind: "siteCount", index, field: "most" });
  });
}
