/** All that reaches a place comes from one other: a switch for each source, of which at most one is on. */
import { ArcKind, gainOf, type Network } from "../network/network";
import type { Draft, Term } from "./draft";

export function addSingleSources(draft: Draft, mayFallShort: boolean): void {
  const { network } = draft;
  const { problem, arcs } = network;
  const bySource = new Map<number, Map<number, number[]>>();
  for (let arc = 0; arcs.kind[arc] === ArcKind.shipment; arc++) {
    const [from, to] = [problem.lanes.from[arcs.owner[arc]], problem.lanes.to[arcs.owner[arc]]];
    if (!problem.places[to].singleSource) continue;
    const sources = bySource.get(to) ?? new Map<number, number[]>();
    bySource.set(to, sources);
    listIn(sources, from).push(arc);
  }
  const needs = bySource.size === 0 || mayFallShort ? new Map<number, number>() : exactNeeds(network);
  for (const [place, sources] of bySource) {
    if (sources.size < 2) continue;
    const switches = [...sources].map(([from, arriving]) => {
      const on = draft.addChoice(0, 1, ({ source }) => source[place] === from);
      const byNode = new Map<number, number[]>();
      for (const arc of arriving) listIn(byNode, arcs.head[arc]).push(arc);
      for (const [node, feeding] of byNode) {
        const need = needs.get(node);
        // Said as an equation, the solver can drop the quantity and keep only the switch.
        if (need === undefined) feeding.forEach((arc) => draft.tie(arc, [on]));
        else
          draft.addRule([...feeding.map((arc): Term => [arc, gainOf(network, arc)]), [on, -need]], {
            lower: 0,
            upper: 0,
          });
      }
      return on;
    });
    draft.addRule(
      switches.map((on) => [on, 1]),
      { upper: 1 },
      { kind: "place", index: place, field: "singleSource" },
    );
  }
}

/** By node, what must arrive there, where that is a set amount that goes no further. */
function exactNeeds({ problem, arcs, nodes, limits, placeArcs }: Network): Map<number, number> {
  const leaving = new Int32Array(nodes.place.length);
  for (const tail of arcs.tail) if (tail >= 0) leaving[tail]++;
  const needs = new Map<number, number>();
  for (const { side, unmet, place, value, arcs: counted, weights } of limits) {
    if (side !== "exactly" || unmet !== "required" || place === undefined || counted.length !== 1) continue;
    const node = arcs.tail[counted[0]];
    const isEnd = leaving[node] === 1 && placeArcs[place].every((arc) => arcs.kind[arc] === ArcKind.own);
    if (isEnd && !problem.places[place].site) needs.set(node, value / weights[0]);
  }
  return needs;
}

function listIn(lists: Map<number, number[]>, key: number): number[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}
