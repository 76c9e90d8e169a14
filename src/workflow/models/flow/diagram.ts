import type { Shipments } from "../../../planning/plan";
import { sumOf } from "../../../planning/precision";
import { LaneUse, laneFrom, laneTo, type Problem, type Role } from "../../../planning/problem";
import { say } from "../../../text/message";
import type { DiagramView } from "../../engine/views";

/** As many names as a narrow pane can show in one column, and as many columns. */
const MOST_IN_A_STAGE = 10;
const MOST_STAGES = 5;

interface Stop {
  readonly name: string;
  readonly role: Role;
  readonly outlets: Map<Stop, number>;
  /** How many moves come before it, on the longest way there. */
  stage: number;
}

/**
 * Periods are added together, and stock that is only held is left out. In a large plan only the busiest senders are
 * drawn, each with its own destinations as one group.
 */
export function flowDiagram(problem: Problem, shipments: Shipments): DiagramView {
  const stops = inStages(stopsOf(problem, shipments));
  const sent = ({ outlets }: Stop): number => sumOf([...outlets.values()]);
  const senders = stops.filter(({ outlets }) => outlets.size > 0).sort((a, b) => sent(b) - sent(a));
  const drawn = new Set(
    Array.from({ length: MOST_STAGES - 1 }, (_, stage) =>
      senders.filter((stop) => stop.stage === stage).slice(0, MOST_IN_A_STAGE),
    ).flat(),
  );
  const isGrouped = stops.length - senders.length > MOST_IN_A_STAGE;

  const groups: DiagramView["groups"][number][] = [];
  const flows: DiagramView["flows"][number][] = [];
  const numbers = new Map<Stop, number>();
  function numberOf(stop: Stop): number {
    if (!numbers.has(stop))
      numbers.set(stop, groups.push({ label: say`${stop.name}`, role: stop.role, grouped: false }) - 1);
    return numbers.get(stop) ?? 0;
  }
  for (const sender of drawn) {
    const onward = [...sender.outlets].filter(([to]) => to.stage > sender.stage);
    const ends = onward.filter(([to]) => to.outlets.size === 0);
    const together = isGrouped && ends.length > 1;
    for (const [to, quantity] of onward) {
      if (to.outlets.size === 0 ? !together : drawn.has(to))
        flows.push({ from: numberOf(sender), to: numberOf(to), quantity });
    }
    if (!together) continue;
    const from = numberOf(sender);
    const to = groups.push({ label: say`${ends.length} places`, role: "demand", grouped: true }) - 1;
    flows.push({ from, to, quantity: sumOf(ends.map(([, quantity]) => quantity)) });
  }
  return { groups, flows, undrawn: sumOf([...senders.map(sent), ...flows.map(({ quantity }) => -quantity)]) };
}

function stopsOf({ places, lanes }: Problem, shipments: Shipments): Stop[] {
  const stops = new Map<string, Stop>();
  function stopAt(place: number): Stop {
    const { name, role } = places[place];
    const stop = stops.get(`${role} ${name}`) ?? { name, role, outlets: new Map<Stop, number>(), stage: 0 };
    stops.set(`${role} ${name}`, stop);
    return stop;
  }
  shipments.lane.forEach((lane, index) => {
    if (lanes.shape === "list" && (lanes.use?.[lane] ?? LaneUse.shipment) !== LaneUse.shipment) return;
    const [from, to] = [stopAt(laneFrom(lanes, lane)), stopAt(laneTo(lanes, lane))];
    from.outlets.set(to, sumOf([from.outlets.get(to) ?? 0, shipments.quantity[index]]));
  });
  return [...stops.values()];
}

/** Sets each stop's stage. A loop is cut at the first of its stops that goods reach. */
function inStages(stops: Stop[]): Stop[] {
  const waiting = new Map(stops.map((stop) => [stop, 0]));
  for (const { outlets } of stops) for (const to of outlets.keys()) waiting.set(to, (waiting.get(to) ?? 0) + 1);
  const ready = stops.filter((stop) => waiting.get(stop) === 0);
  while (waiting.size > 0) {
    const stop =
      ready.pop() ??
      [...waiting.keys()].reduce((best, next) => (next.outlets.size > 0 && next.stage > best.stage ? next : best));
    waiting.delete(stop);
    for (const to of stop.outlets.keys()) {
      const left = waiting.get(to);
      if (left === undefined) continue;
      to.stage = Math.max(to.stage, stop.stage + 1);
      waiting.set(to, left - 1);
      if (left === 1) ready.push(to);
    }
  }
  return stops;
}
