/** Compares two readings lane by lane of the user's own plan. */
import { laneFrom, laneTo, type Place } from "../../../planning/problem";
import type { Draft } from "../../draft";
import { laneCell } from "../../origins";
import { at } from "../../ranges";
import { tidy } from "../../formulas/linear";

interface OpenLane {
  readonly lane: number;
  /** Of its cell in the plan. */
  readonly address: string;
  /** With the charges at its ends. */
  readonly cost: string;
  readonly capacity: number;
  readonly ends: readonly number[];
}

function openLanes({ problem: { places, lanes, direction }, origins }: Draft): OpenLane[] {
  return Array.from(lanes.cost.keys())
    .flatMap((lane) => {
      const cell = laneCell(origins.lanes, lane, "decision");
      const capacity = lanes.capacity?.[lane] ?? Infinity;
      const ends = [laneFrom(lanes, lane), laneTo(lanes, lane)];
      const charges = ends.reduce((sum, end) => sum + (places[end].unitCost ?? 0), 0);
      const cost = (lanes.cost[lane] + (direction === "maximize" ? -charges : charges)).toPrecision(11);
      const open = lanes.cost[lane] < Infinity && capacity > 0;
      return open ? { lane, address: cell ? at(cell) : "", cost, capacity, ends } : [];
    })
    .sort((a, b) => a.address.localeCompare(b.address));
}

/** The same open lanes, at the same costs. */
export function sameCosts(a: Draft, b: Draft): boolean {
  const [first, second] = [a, b].map((draft) =>
    JSON.stringify(openLanes(draft).map(({ address, cost }) => [address, cost])),
  );
  return first === second;
}

/** The same supplies and demands, whatever their signs. */
export function sameAmounts(a: Draft, b: Draft): boolean {
  const [first, second] = [a, b].map(({ problem: { places } }) =>
    Float64Array.from(places.flatMap(({ role, amount }) => (role === "transit" || amount === 0 ? [] : tidy(amount))))
      .sort()
      .join(),
  );
  return first === second;
}

/** The same costs, limits and ends. */
export const sameProblem = (a: Draft, b: Draft): boolean => summary(a) === summary(b);

function summary(draft: Draft): string {
  const { places, lanes, direction, constant = 0 } = draft.problem;
  const describe = ({ role, amount, sign, minimum, penalty }: Place): unknown[] => [
    role,
    tidy(amount),
    role === "transit" ? "" : sign,
    minimum,
    penalty,
  ];
  const first = new Map<number, string>();
  const lines = openLanes(draft).map(({ lane, address, cost, capacity, ends }) => {
    for (const end of ends) if (!first.has(end)) first.set(end, address);
    const binds = ends.every((end) => places[end].sign === "atLeast" || capacity < places[end].amount);
    const limits = [binds ? capacity : Infinity, lanes.minimum?.[lane] ?? 0];
    return [address, cost, limits, ends.map((end) => [first.get(end), describe(places[end])])];
  });
  return JSON.stringify([direction, constant, lines]);
}
