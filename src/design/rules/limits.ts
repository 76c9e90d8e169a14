/** Amounts, capacities, minimums, and limits on sums of lanes. A site's are multiplied by its switch. */
import { type Draft, type Term, termsOf } from "./draft";

export function addLimits(draft: Draft, mayFallShort: boolean): void {
  const { builder, network } = draft;
  network.limits.forEach((limit, index) => {
    const { side, value, unmet, place = -1, trucks = [] } = limit;
    const terms: Term[] = [
      ...termsOf(limit),
      ...trucks.map(({ haul, weight }): Term => [draft.trucks.get(haul) ?? -1, weight]),
    ];
    if (typeof unmet === "object" || (unmet === "required" && mayFallShort)) {
      const without = builder.addVariable({ cost: unmet === "required" ? 0 : unmet.value });
      draft.unmet.set(index, without);
      terms.push([without, 1]);
    }
    const switches = value < Infinity ? draft.sizes.get(place) : undefined;
    for (const on of switches ?? []) terms.push([on, -value]);
    const bound = switches ? 0 : value;
    const bounds = { lower: side === "most" ? -Infinity : bound, upper: side === "least" ? Infinity : bound };
    draft.limitRows.push(draft.addRule(terms, bounds, limit.subject));
  });
}
