import { ArcKind, gainOf, type Network, OUTSIDE } from "../network/network";
import type { DesignPlan, Moves } from "../plan";

/** What each of a network's arcs carries in a plan. */
export function carriedIn(network: Network, { shipments, stock, late }: DesignPlan): Float64Array {
  const { arcs, firstArc, placeArcs, nodes } = network;
  const carried = new Float64Array(arcs.kind.length);
  const put = (moves: Moves, at: number, arc: number, kind: number): void => {
    const isSame =
      arcs.kind[arc] === kind &&
      arcs.product[arc] === moves.product[at] &&
      arcs.period[arc] === Math.max(0, moves.period[at]);
    if (isSame) carried[arc] += moves.quantity[at];
  };
  shipments.lane.forEach((lane, at) => {
    for (let arc = firstArc[lane]; arc < firstArc[lane + 1]; arc++) put(shipments, at, arc, ArcKind.shipment);
  });
  stock?.place.forEach((place, at) =>
    placeArcs[place].forEach((arc) => put(stock, at, arc, stock.period[at] < 0 ? ArcKind.opening : ArcKind.holding)),
  );
  late?.place.forEach((place, at) => placeArcs[place].forEach((arc) => put(late, at, arc, ArcKind.lateness)));

  const surplus = new Float64Array(nodes.place.length);
  carried.forEach((quantity, arc) => {
    if (arcs.tail[arc] !== OUTSIDE) surplus[arcs.tail[arc]] -= quantity;
    if (arcs.head[arc] !== OUTSIDE) surplus[arcs.head[arc]] += quantity * gainOf(network, arc);
  });
  arcs.kind.forEach((kind, arc) => {
    if (kind === ArcKind.own)
      carried[arc] = arcs.tail[arc] === OUTSIDE ? -surplus[arcs.head[arc]] : surplus[arcs.tail[arc]];
  });
  return carried;
}
