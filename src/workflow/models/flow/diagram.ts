import type { Shipments } from "../../../planning/plan";
import { LaneUse, laneFrom, laneTo, type Problem, type Role } from "../../../planning/problem";
import { say } from "../../../text/message";
import type { DiagramView } from "../../engine/views";

const STAGES: readonly Role[] = ["supply", "transit", "demand"];

/** As many names as a narrow pane can show in one column. */
const MOST_IN_A_STAGE = 8;

interface Move {
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
}

/** Periods are added together, and stock that is only held is left out. */
export function flowDiagram({ places, lanes }: Problem, shipments: Shipments): DiagramView {
  const stageOf = (place: number): number => STAGES.indexOf(places[place].role);
  const moves: Move[] = [];
  let undrawn = 0;
  shipments.lane.forEach((lane, index) => {
    if (lanes.shape === "list" && (lanes.use?.[lane] ?? LaneUse.shipment) !== LaneUse.shipment) return;
    const move = { from: laneFrom(lanes, lane), to: laneTo(lanes, lane), quantity: shipments.quantity[index] };
    if (stageOf(move.from) < stageOf(move.to)) moves.push(move);
    else undrawn += move.quantity;
  });

  const groups: DiagramView["groups"][number][] = [];
  const groupByName = STAGES.map((role) => {
    const volumes = new Map<string, number>();
    for (const { from, to, quantity } of moves) {
      for (const { name } of [places[from], places[to]].filter((place) => place.role === role)) {
        volumes.set(name, (volumes.get(name) ?? 0) + quantity);
      }
    }
    const names = [...volumes].sort((a, b) => b[1] - a[1]).map(([name]) => name);
    const shown = names.length > MOST_IN_A_STAGE ? MOST_IN_A_STAGE - 1 : names.length;
    const first = groups.length;
    groups.push(...names.slice(0, shown).map((name) => ({ label: say`${name}`, role, grouped: false })));
    if (shown < names.length) groups.push({ label: say`${names.length - shown} others`, role, grouped: true });
    return new Map(names.map((name, rank) => [name, first + Math.min(rank, shown)]));
  });

  const groupOf = (place: number): number => groupByName[stageOf(place)].get(places[place].name) ?? 0;
  const flows = new Map<number, Move>();
  for (const move of moves) {
    const [from, to] = [groupOf(move.from), groupOf(move.to)];
    const key = from * groups.length + to;
    flows.set(key, { from, to, quantity: (flows.get(key)?.quantity ?? 0) + move.quantity });
  }
  return { groups, flows: [...flows.values()], undrawn };
}
