/**
 * A site is open in one of its sizes, and pays that size's fixed cost, or it carries nothing. Each lane is tied to the
 * switch as well as the capacity is: with the capacity alone, a site could be a tenth open to serve one customer in full.
 */
import { ArcKind, type Sum } from "../network/network";
import { sumsAt } from "../network/place-limits";
import { ANY, type SiteSize } from "../problem";
import { type Draft, type Term, termsOf } from "./draft";

export function addSites(draft: Draft): void {
  const { problem, arcs, placeArcs } = draft.network;
  problem.places.forEach(({ site }, place) => {
    if (!site) return;
    const switches = site.sizes.map(({ fixedCost }, size) =>
      draft.addChoice(fixedCost, 1, ({ open }) => open[place] === size),
    );
    draft.sizes.set(place, switches);
    const anySize = switches.map((on): Term => [on, 1]);
    if (switches.length > 1) draft.addRule(anySize, { upper: 1 });
    if (site.must)
      draft.addRule(anySize, site.must === "open" ? { lower: 1 } : { upper: 0 }, {
        kind: "place",
        index: place,
        field: "must",
      });
    const sumOf = sumsAt(draft.network, place);
    for (let period = 0; period < (problem.periods?.length ?? 1); period++)
      addSizes(draft, place, site.sizes, switches, sumOf(ArcKind.own, ANY, period));
    for (const arc of placeArcs[place]) if (arcs.kind[arc] !== ArcKind.own) draft.tie(arc, switches);
  });
  for (let arc = 0; arcs.kind[arc] === ArcKind.shipment; arc++) {
    for (const place of [problem.lanes.from[arcs.owner[arc]], problem.lanes.to[arcs.owner[arc]]]) {
      const switches = draft.sizes.get(place);
      if (switches) draft.tie(arc, switches);
    }
  }
}

/** What passes in one period is split by size, where sizes have rates of their own. */
function addSizes(
  draft: Draft,
  place: number,
  sizes: readonly SiteSize[],
  switches: readonly number[],
  passing: Sum,
): void {
  if (sizes.every(({ capacity = Infinity, unitCost }) => capacity === Infinity && !unitCost)) return;
  const parts = sizes.map(({ unitCost }) => draft.builder.addVariable({ cost: unitCost }));
  draft.addRule([...termsOf(passing), ...parts.map((part): Term => [part, -1])], { lower: 0, upper: 0 });
  const reach = passing.arcs.reduce((sum, arc, at) => sum + passing.weights[at] * draft.reach(arc), 0);
  sizes.forEach(({ capacity = Infinity }, size) => {
    const most = Math.min(capacity, reach);
    // With no finite reach, tying the site's lanes refuses the problem.
    if (most === Infinity) return;
    const cause = capacity <= reach ? ({ kind: "size", index: place, size, field: "capacity" } as const) : undefined;
    draft.addRule(
      [
        [parts[size], 1],
        [switches[size], -most],
      ],
      { upper: 0 },
      cause,
    );
  });
}
