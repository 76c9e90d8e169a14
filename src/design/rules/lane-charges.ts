/** What turns on whether a lane is used: a fixed charge, a smallest shipment, and a minimum charge. */
import { bandsByLane } from "../network/bands";
import type { Haul } from "../network/network";
import { type Draft, type Term, termsOf } from "./draft";

/** It comes after trucks and bands, whose costs count towards a minimum charge. */
export function addLaneCharges(draft: Draft): void {
  const { problem, hauls, arcs } = draft.network;
  const { lanes, bands } = problem;
  const byLane = bandsByLane(problem);
  hauls.forEach((haul, index) => {
    const { lane } = haul;
    const [fixed, smallest, least] = [lanes.fixedCharge, lanes.smallest, lanes.minimumCharge].map(
      (column) => column?.[lane] || 0,
    );
    const leastByBand = byLane.get(lane)?.map(({ band }) => Math.max(least, bands?.minimumCharge?.[band] || 0)) ?? [
      least,
    ];
    if (fixed === 0 && smallest === 0 && !leastByBand.some(Boolean)) return;
    const switches = draft.used.get(index) ?? [addSwitch(draft, haul)];
    for (const on of switches) draft.builder.addCost(on, fixed);
    if (smallest > 0) {
      const cause = { kind: "lane", index: lane, field: "smallest" } as const;
      draft.addRule([...termsOf(haul), ...switches.map((on): Term => [on, -smallest])], { lower: 0 }, cause);
    }
    if (!leastByBand.some(Boolean)) return;
    // In a band with no minimum, a lane that earns a profit may come to less than 0.
    const lowest = haul.arcs.reduce((sum, arc) => sum + Math.min(0, arcs.cost[arc]) * draft.reach(arc), 0);
    const topUp = draft.builder.addVariable({ cost: 1 });
    const paid = [...haul.arcs.map((arc): Term => [arc, arcs.cost[arc]]), ...(draft.charges.get(index) ?? [])];
    draft.addRule([[topUp, 1], ...paid, ...switches.map((on, at): Term => [on, fixed - (leastByBand[at] || lowest)])], {
      lower: 0,
    });
  });
}

function addSwitch(draft: Draft, haul: Haul): number {
  const on = draft.addChoice(0, 1, (choices) => draft.choiceOf(haul, choices)?.carries ?? false);
  for (const arc of haul.arcs) draft.tie(arc, [on]);
  const capacity = draft.network.problem.lanes.capacity?.[haul.lane] ?? Infinity;
  if (haul.arcs.length > 1 && capacity < draft.haulReach(haul)) {
    draft.addRule(
      [...termsOf(haul), [on, -capacity]],
      { upper: 0 },
      { kind: "lane", index: haul.lane, field: "capacity" },
    );
  }
  return on;
}
