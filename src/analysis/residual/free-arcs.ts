/** The arcs of a plan that can move at a reduced cost of 0. */
import { type Labels, scanAllLanes } from "./lane-scan";
import type { Residual } from "./residual";

/** By arc of the list: the model's number for it, its ends, and how far its flow can rise and fall. */
export interface FreeArcs {
  readonly arc: number[];
  readonly from: number[];
  readonly to: number[];
  readonly up: number[];
  readonly down: number[];
}

export function listFreeArcs(residual: Residual, potential: Labels): FreeArcs {
  const { head, room, move, model } = residual;
  const { tier, cost } = potential;
  const { tolerance } = model.costs;
  const free: FreeArcs = { arc: [], from: [], to: [], up: [], down: [] };
  const add = (arc: number, from: number, to: number, up: number, down: number): void => {
    if (up === 0 && down === 0) return;
    free.arc.push(arc);
    free.from.push(from);
    free.to.push(to);
    free.up.push(up);
    free.down.push(down);
  };
  for (let link = 0; link < residual.linkCount; link += 2) {
    const from = head[link + 1];
    const to = head[link];
    const level = residual.tier[link] + tier[from] === tier[to];
    const even = Math.abs(residual.cost[link] + cost[from] - cost[to]) <= tolerance;
    if ((level && even) || (room[link] > 0 && room[link + 1] > 0))
      add(move[link] / 2, from, to, room[link], room[link + 1]);
  }
  scanAllLanes(model, potential, (lane, from, to) => add(lane, from, to, residual.idleRoom(lane), 0));
  return free;
}
