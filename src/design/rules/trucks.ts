/** Whole trucks are paid for, and hold all that a lane carries. */
import { hasWholeTrucks, type Haul } from "../network/network";
import { type Draft, termsOf } from "./draft";

export function addTrucks(draft: Draft): void {
  const { problem, hauls, limits } = draft.network;
  const counted = new Set(limits.flatMap(({ trucks = [] }) => trucks.map(({ haul }) => haul)));
  hauls.forEach((haul, index) => {
    if (!hasWholeTrucks(problem, haul.lane)) return;
    const [size, cost] = [problem.lanes.loadSize?.[haul.lane] ?? 0, problem.lanes.loadCost?.[haul.lane] || 0];
    const reach = draft.haulReach(haul);
    // A promise of so many loads may call for more trucks than the goods do.
    const most = counted.has(index) ? Infinity : Math.ceil(reach / size);
    const trucks = draft.addChoice(cost, most, (choices) => draft.choiceOf(haul, choices)?.loads ?? 0);
    draft.trucks.set(index, trucks);
    draft.addCharge(index, trucks, cost);
    draft.addRule([...termsOf(haul), [trucks, -size]], { upper: 0 });
    addLastTruck(draft, haul, trucks, size, reach);
  });
}

/**
 * Where the most that a lane carries would leave its last truck part empty, that truck holds only the rest: of 60 at 26
 * a truck, the third adds 8. This holds for every whole number of trucks, and rules out 2.31 of them.
 */
function addLastTruck(draft: Draft, haul: Haul, trucks: number, size: number, reach: number): void {
  const full = Math.floor(reach / size);
  const rest = reach - full * size;
  if (rest > 1e-6 * size) draft.addRule([...termsOf(haul), [trucks, -rest]], { upper: full * (size - rest) });
}
