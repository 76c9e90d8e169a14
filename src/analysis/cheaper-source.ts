/** Why one more unit does not come the obvious way: the cheapest route to a place, were nothing full, and what blocks it. */
import { type Model, arcOf } from "../planning/model";
import { placeLabel } from "../planning/names";
import type { Remark } from "../planning/plan";
import { say } from "../text/message";
import { arcLabel, boundInput, placeArcOf } from "./arcs";
import { type Move, moveOf } from "./residual/residual";
import type { Routes } from "./residual/routes";
import { TieredHeap } from "./residual/tiered-heap";

/** `moves` are those that bring the unit. `undefined` if no route is cheaper, or they take the cheapest already. */
export function whyNotCheaper(routes: Routes, place: number, moves: readonly Move[]): Remark | undefined {
  const { residual } = routes;
  const { model } = residual;
  const route = cheapestRoute(routes, place);
  const costOf = (steps: readonly Move[]): number => steps.reduce((sum, move) => sum + residual.chargeOf(move).cost, 0);
  const steps = route.map((arc) => moveOf(arc, true));
  if (route.length === 0 || costOf(steps) >= costOf(moves) - model.costs.tolerance) return undefined;
  const full = route.find((arc) => residual.roomFor(moveOf(arc, true)) === 0);
  if (full === undefined || steps.slice(1).every((move) => moves.includes(move))) return undefined;
  const [source, limit] = [arcLabel(model, route[0]), arcLabel(model, full)];
  const subject = boundInput(model, full, "upper");
  if (full === route[0]) return { message: say`${source} would be cheaper, but is full.`, subject };
  const own = placeArcOf(model, full);
  const message = own
    ? say`Coming through ${placeLabel(model.problem, own.place)} would be cheaper, but it is full.`
    : say`${limit} would be cheaper, but that lane is full.`;
  return { message, subject };
}

/** Its arcs, from the hub on. A limit of 0 closes an arc, and any other is ignored. */
function cheapestRoute({ residual: { model }, arcsAt }: Routes, place: number): number[] {
  const heap = new TieredHeap(model.nodeCount);
  const onward = new Map<number, number>();
  const settled = new Set<number>();
  heap.lower(place, 0, 0);
  while (heap.size > 0 && heap.top !== model.hub) {
    const node = heap.top;
    heap.pop();
    settled.add(node);
    arcsAt(node, (arc, from, to) => {
      if (to !== node || settled.has(from)) return;
      const { cost, upper } = arcOf(model, arc);
      const total = heap.cost[node] + cost;
      if (upper === 0 || cost >= model.keepOut.threshold || (onward.has(from) && total >= heap.cost[from])) return;
      onward.set(from, arc);
      heap.lower(from, 0, total);
    });
  }
  return arcsFromHub(model, onward);
}

function arcsFromHub(model: Model, onward: ReadonlyMap<number, number>): number[] {
  const arcs: number[] = [];
  for (let arc = onward.get(model.hub); arc !== undefined; arc = onward.get(arcOf(model, arc).to)) arcs.push(arc);
  return arcs;
}
