/** Another plan has the same total exactly when the moves that cost nothing form a loop. */
import { bucketBy } from "../planning/buckets";
import { laneInput } from "../planning/inputs";
import { laneLabel } from "../planning/names";
import { byLane, toShipments } from "../planning/plan";
import { say } from "../text/message";
import type { TiedPlan } from "./analysis";
import { once } from "./once";
import { detourFor } from "./residual/detour";
import { DisjointSets } from "./residual/disjoint-sets";
import type { FreeArcs } from "./residual/free-arcs";
import { type Move, type Residual, addCharges, isUp, moveOf, movedArc } from "./residual/residual";
import type { Routes } from "./residual/routes";

export function tiedPlan({ residual, freeArcs }: Routes): TiedPlan | undefined {
  const move = moveOnLoop(freeArcs, residual.model.nodeCount);
  const detour = move === undefined ? undefined : detourFor(residual, move);
  if (move === undefined || !detour) return undefined;
  if (residual.signOf(addCharges(detour.charge, residual.chargeOf(move))) !== 0) return undefined;
  const room = detour.moves.reduce((least, step) => Math.min(least, residual.roomFor(step)), residual.roomFor(move));
  // A report asks only whether there is one.
  const plan = once(() => planAfter(residual, [move, ...detour.moves], room < Infinity ? room : 1));
  return {
    get shipments() {
      return plan().shipments;
    },
    get changes() {
      return plan().changes;
    },
  };
}

function moveOnLoop({ arc, from, to, up, down }: FreeArcs, nodeCount: number): Move | undefined {
  const islands = new DisjointSets(nodeCount);
  const oneWay: number[] = [];
  for (let at = 0; at < arc.length; at++) {
    if (up[at] === 0 || down[at] === 0) oneWay.push(at);
    else if (!islands.join(from[at], to[at])) return moveOf(arc[at], true);
  }
  const tails = oneWay.map((at) => islands.find(up[at] > 0 ? from[at] : to[at]));
  const heads = oneWay.map((at) => islands.find(up[at] > 0 ? to[at] : from[at]));
  const closing = edgeOnCycle(tails, heads, nodeCount);
  return closing === undefined ? undefined : moveOf(arc[oneWay[closing]], up[oneWay[closing]] > 0);
}

/** Depth first: an edge back to a node on the present path closes a cycle. */
function edgeOnCycle(tails: readonly number[], heads: readonly number[], nodeCount: number): number | undefined {
  const { first, item } = bucketBy(tails, nodeCount);
  const next = first.slice();
  const onPath = new Uint8Array(nodeCount);
  for (let root = 0; root < nodeCount; root++) {
    for (const path = [root]; path.length > 0;) {
      const node = path[path.length - 1];
      onPath[node] = Number(next[node] < first[node + 1]);
      if (onPath[node]) {
        const edge = item[next[node]++];
        if (onPath[heads[edge]]) return edge;
        path.push(heads[edge]);
      } else {
        path.pop();
      }
    }
  }
  return undefined;
}

function planAfter({ model, plan: { shipments } }: Residual, loop: readonly Move[], quantity: number): TiedPlan {
  const carried = byLane(shipments);
  const changes = loop
    .filter((move) => movedArc(move) < model.laneCost.length)
    .map((move) => {
      const lane = movedArc(move);
      const before = carried.get(lane) ?? 0;
      const after = model.amounts.clean(isUp(move) ? before + quantity : before - quantity);
      carried.set(lane, after);
      return {
        message: say`${laneLabel(model.problem, lane)} carries ${after} instead of ${before}.`,
        subject: laneInput(lane),
      };
    });
  return { shipments: toShipments(carried), changes };
}
