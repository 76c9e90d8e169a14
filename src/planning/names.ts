/** What a planner calls each place, lane and input. Two different things never share a label. */
import { type Message, say } from "../text/message";
import { bucketBy } from "./buckets";
import { type LaneList, type Place, type Problem, type Role, type Subject, LaneUse, laneFrom, laneTo } from "./problem";

const sharedNames = new WeakMap<readonly Place[], Set<string>>();
const laneOrdinals = new WeakMap<LaneList, Int32Array>();

/** "York", "York (Week 2)", or "source 1" where a destination is called 1 too. */
export function placeLabel(problem: Problem, index: number): Message {
  const name = placeName(problem, index);
  if (problem.places[index].opening) return say`${name} (opening stock)`;
  const period = periodOf(problem, index);
  return period === undefined ? name : say`${name} (${period})`;
}

/** "Leeds → York", "Leeds → York, rate 2", or the stock or lateness that the lane stands for. */
export function laneLabel(problem: Problem, lane: number): Message {
  const { lanes } = problem;
  const [from, to] = [laneFrom(lanes, lane), laneTo(lanes, lane)];
  const [start, end] = [periodOf(problem, from) ?? "", periodOf(problem, to) ?? ""];
  const use = laneUse(problem, lane);
  if (problem.places[from].opening) return say`Opening stock at ${placeName(problem, to)}`;
  if (use === LaneUse.holding) return say`Stock at ${placeName(problem, from)}, ${start} → ${end}`;
  if (use === LaneUse.lateness) return say`Late for ${placeName(problem, to)}, ${end} → ${start}`;
  const route = say`${start === end ? placeName(problem, from) : placeLabel(problem, from)} → ${placeLabel(problem, to)}`;
  const ordinal = lanes.shape === "list" ? ordinalsOf(lanes, problem.places.length)[lane] : 0;
  return ordinal === 0 ? route : say`${route}, rate ${ordinal}`;
}

export function laneUse({ lanes }: Problem, lane: number): number {
  return lanes.shape === "list" && lanes.use ? lanes.use[lane] : LaneUse.shipment;
}

export function periodOf({ places, periods }: Problem, index: number): string | undefined {
  const { period } = places[index];
  return period === undefined ? undefined : periods?.[period];
}

/** "Supply at Leeds", "Capacity of Leeds → York". */
export function subjectLabel(problem: Problem, subject: Subject): Message {
  if (subject.kind === "lane") {
    const lane = laneLabel(problem, subject.index);
    if (subject.field === "capacity") return say`Capacity of ${lane}`;
    if (subject.field === "minimum") return say`Minimum on ${lane}`;
    return problem.direction === "maximize" ? say`Profit on ${lane}` : say`Cost of ${lane}`;
  }
  const place = placeLabel(problem, subject.index);
  if (subject.field === "name") return place;
  if (subject.field === "minimum") return say`Minimum at ${place}`;
  if (subject.field === "unitCost") return say`Unit cost at ${place}`;
  if (subject.field === "penalty") return say`Penalty at ${place}`;
  const { role, signed, opening, name } = problem.places[subject.index];
  if (opening) return say`Opening stock at ${name}`;
  if (problem.kind === "assignment") return role === "supply" ? say`Tasks for ${place}` : say`Candidates for ${place}`;
  if (role === "transit") return signed ? say`Amount at ${place}` : say`Throughput at ${place}`;
  return role === "supply" ? say`Supply at ${place}` : say`Demand at ${place}`;
}

/** The name without its period. */
export function placeName({ places, kind }: Problem, index: number): Message {
  const { name, role, opening } = places[index];
  if (role === "transit" || opening || !sharedNamesOf(places).has(name)) return say`${name}`;
  if (kind === "assignment") return role === "supply" ? say`row ${name}` : say`column ${name}`;
  return role === "supply" ? say`source ${name}` : say`destination ${name}`;
}

/** The names that places of different roles have in common. */
function sharedNamesOf(places: readonly Place[]): Set<string> {
  let shared = sharedNames.get(places);
  if (!shared) {
    // Only sources and depots are kept: there are usually far more destinations.
    const others = new Map<string, Role>();
    const isShared = ({ name, role, opening }: Place): boolean => !opening && (others.get(name) ?? role) !== role;
    for (const { name, role, opening } of places) if (role !== "demand" && !opening) others.set(name, role);
    shared = new Set(places.filter(isShared).map(({ name }) => name));
    sharedNames.set(places, shared);
  }
  return shared;
}

/** By lane: 1, 2, 3… among the lanes that join the same two places, or 0 for a lane on its own. */
function ordinalsOf(lanes: LaneList, placeCount: number): Int32Array {
  let ordinals = laneOrdinals.get(lanes);
  if (ordinals) return ordinals;
  ordinals = new Int32Array(lanes.from.length);
  const lastInto = new Int32Array(placeCount).fill(-1);
  for (const lane of bucketBy(lanes.from, placeCount).item) {
    const previous = lastInto[lanes.to[lane]];
    if (previous >= 0 && lanes.from[previous] === lanes.from[lane]) {
      ordinals[previous] ||= 1;
      ordinals[lane] = ordinals[previous] + 1;
    }
    lastInto[lanes.to[lane]] = lane;
  }
  laneOrdinals.set(lanes, ordinals);
  return ordinals;
}
