/** Which of a problem's numbers a target stands for. */
import { laneUse } from "../names";
import { type Place, type Problem, type Role, type Subject, LaneUse } from "../problem";
import { type Target, type What, isOnLanes } from "./change";

export type Selection =
  | { readonly kind: "lane"; readonly field: "cost" | "capacity" | "minimum"; readonly indices: Int32Array }
  | { readonly kind: "place"; readonly field: "amount" | "unitCost"; readonly indices: Int32Array };

const ROLE_OF: Partial<Record<What, Role>> = {
  supply: "supply",
  production: "supply",
  demand: "demand",
  throughput: "transit",
  handling: "transit",
};

export function select(problem: Problem, target: Target): Selection {
  const { what, from } = target;
  if (isOnLanes(what)) return { kind: "lane", field: what, indices: selectLanes(problem, target) };
  if (what === "holding") return { kind: "lane", field: "cost", indices: selectLanes(problem, target) };
  const stocks = openingStocks(problem);
  const fits = (index: number): boolean => {
    const place = problem.places[index];
    if (place.role === ROLE_OF[what]) return !stocks.has(index);
    return from !== undefined && (what === "supply" || what === "demand") && isUndecided(place);
  };
  const field = what === "production" || what === "handling" ? "unitCost" : "amount";
  return { kind: "place", field, indices: Int32Array.from(from ?? problem.places.keys()).filter(fits) };
}

export function subjectAt({ kind, field, indices }: Selection, position: number): Subject {
  return { kind, field, index: indices[position] } as Subject;
}

/** The 0 of a signed table, which could as well be a supply or a demand. */
export function isUndecided({ role, signed, amount, unitCost = 0 }: Place): boolean {
  return role === "transit" && signed === true && amount === Infinity && unitCost === 0;
}

/** A closed lane stays out of a group. It is chosen only by naming both its ends. */
function selectLanes({ lanes, places }: Problem, { what, from, to, lane, lanes: only }: Target): Int32Array {
  if (lane !== undefined) return Int32Array.of(lane);
  const { cost, capacity } = lanes;
  const named = from !== undefined && to !== undefined;
  const among = only && new Set(only);
  const admits = (index: number): boolean =>
    among?.has(index) !== false &&
    (named || (cost[index] < Infinity && (what !== "minimum" || capacity?.[index] !== 0)));
  const [leaves, reaches] = [from, to].map((chosen) => {
    const marks = new Uint8Array(places.length).fill(chosen ? 0 : 1);
    for (const place of chosen ?? []) marks[place] = 1;
    return marks;
  });

  let count = 0;
  if (lanes.shape === "grid") {
    const rows = indicesOf(leaves.subarray(0, lanes.rows));
    const columns = indicesOf(reaches.subarray(lanes.rows));
    const found = new Int32Array(rows.length * columns.length);
    for (const row of rows) {
      for (const column of columns) {
        if (admits(row * lanes.columns + column)) found[count++] = row * lanes.columns + column;
      }
    }
    return found.subarray(0, count);
  }
  const use = what === "holding" ? LaneUse.holding : LaneUse.shipment;
  const found = new Int32Array(cost.length);
  for (let index = 0; index < cost.length; index++) {
    const [start, end] = [lanes.from[index], lanes.to[index]];
    if (!leaves[start] || !reaches[end] || (lanes.use?.[index] ?? LaneUse.shipment) !== use) continue;
    // Opening stock enters by a holding lane within the first period, and is not kept for any time.
    if (admits(index) && (use === LaneUse.shipment || places[start].period !== places[end].period)) {
      found[count++] = index;
    }
  }
  return found.slice(0, count);
}

function indicesOf(marks: Uint8Array): number[] {
  return [...marks.keys()].filter((index) => marks[index] === 1);
}

/** Opening stock is a source with its place's name, but is no part of that place's supply. */
export function openingStocks(problem: Problem): Set<number> {
  const { lanes, places, periods } = problem;
  const stocks = new Set<number>();
  if (!periods || lanes.shape === "grid") return stocks;
  lanes.from.forEach((from, lane) => {
    if (laneUse(problem, lane) === LaneUse.holding && places[from].period === places[lanes.to[lane]].period) {
      stocks.add(from);
    }
  });
  return stocks;
}
