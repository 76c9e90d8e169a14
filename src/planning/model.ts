/**
 * A problem as a circulation. Everything supplied leaves one extra node, the hub, and everything received returns to
 * it, so each sign is a pair of bounds on a place's own arc. A depot with a limit or a cost is two nodes with its own
 * arc between them. Arcs are numbered lanes first, then place arcs; the lanes are never copied into a list here.
 *
 * Delivering comes before cost. So an arc has a `tier` as well as a cost: a cost of a higher order, compared first.
 */
import { decimalFactor, survey } from "../solver/arithmetic";
import { costLimit } from "../solver/contract";
import { type KeepOut, findKeepOut } from "./keep-out";
import { type Precision, decimalPrecision, roundedPrecision, sumOf } from "./precision";
import { type Place, type Problem, type Role, type Sign, laneFrom, laneTo } from "./problem";
import { RESOLUTION } from "./tolerances";

export const Tier = { none: 0, wanted: -1, required: -2 } as const;

export interface PlaceArc {
  readonly place: number;
  readonly from: number;
  readonly to: number;
  readonly lower: number;
  readonly upper: number;
  readonly cost: number;
  readonly tier: number;
  /** Which of its bounds the place's amount sets. */
  readonly bound: "lower" | "upper" | "both" | "neither";
}

export interface Model {
  readonly problem: Problem;
  /** The objective times this is to be minimised. */
  readonly sense: 1 | -1;
  /** Lanes arrive at node `place`, and leave from node `exit[place]`. */
  readonly exit: Int32Array;
  readonly hub: number;
  readonly nodeCount: number;
  /** To be minimised. `Infinity` is closed. */
  readonly laneCost: Float64Array;
  /** Each place's own arc, by place, then the arcs in `extraArc`. */
  readonly placeArcs: readonly PlaceArc[];
  /**
   * By place, an index into `placeArcs`: the arc for what a demand takes beyond an amount it may miss, or the first of
   * the two by which the 0 in a signed table would supply and receive.
   */
  readonly extraArc: ReadonlyMap<number, number>;
  /** Whether required demand may go unmet. */
  readonly allowsShortage: boolean;
  readonly keepOut: KeepOut;
  readonly costs: Precision;
  /** Whether the costs are decimals that the solver holds without rounding. */
  readonly exactCosts: boolean;
  readonly amounts: Precision;
}

export function buildModel(given: Problem): Model {
  const problem = withClosedLanesShut(given);
  const { places, lanes } = problem;
  const sense = problem.direction === "maximize" ? -1 : 1;
  const laneCost = sense === 1 ? lanes.cost : lanes.cost.map((profit) => (profit === Infinity ? profit : 0 - profit));
  let hub = places.length;
  const exit = new Int32Array(places.map((place, index) => (isSplit(place) ? hub++ : index)));
  const nodes = { exit, hub, nodeCount: hub + 1 };
  return {
    problem,
    sense,
    ...nodes,
    ...placeArcsOf(places, nodes, false),
    ...costsOf(places, laneCost, nodes.nodeCount),
    amounts: amountPrecision(problem),
  };
}

/** A minimum below 0 lets a lane run backwards, which a closed lane may not. */
function withClosedLanesShut(problem: Problem): Problem {
  const { lanes } = problem;
  const leaks = (least: number, lane: number): boolean => least < 0 && lanes.cost[lane] === Infinity;
  if (!lanes.minimum?.some(leaks)) return problem;
  return {
    ...problem,
    lanes: { ...lanes, minimum: lanes.minimum.map((least, lane) => (leaks(least, lane) ? 0 : least)) },
  };
}

export function allowShortage(model: Model): Model {
  return { ...model, ...placeArcsOf(model.problem.places, model, true) };
}

export function closeKeepOutLanes(model: Model): Model {
  const laneCost = model.laneCost.map((cost) => (cost >= model.keepOut.threshold ? Infinity : cost));
  return { ...model, ...costsOf(model.problem.places, laneCost, model.nodeCount), keepOut: model.keepOut };
}

/** Any arc of the model, lane or not. */
export type Arc = Omit<PlaceArc, "place" | "bound">;

export function arcOf(model: Model, arc: number): Arc {
  const { laneCost } = model;
  if (arc >= laneCost.length) return model.placeArcs[arc - laneCost.length];
  const { lanes } = model.problem;
  return {
    from: model.exit[laneFrom(lanes, arc)],
    to: laneTo(lanes, arc),
    lower: lanes.minimum?.[arc] ?? 0,
    upper: laneCost[arc] === Infinity ? 0 : (lanes.capacity?.[arc] ?? Infinity),
    cost: laneCost[arc],
    tier: Tier.none,
  };
}

/** The penalty that the place pays for each unit it goes without, if it has one. */
export function penaltyOf({ role, amount, penalty }: Place): number | undefined {
  return role === "demand" && amount < Infinity ? penalty : undefined;
}

/** Whether leaving some of this place's amount unmet is a shortage. */
export function isRequired(place: Place): boolean {
  const binding = place.sign === "exactly" || place.sign === "atLeast";
  return place.role === "demand" && binding && place.amount < Infinity && penaltyOf(place) === undefined;
}

function minimumOf({ sign, minimum = 0 }: Place): number {
  return sign === "atMost" ? minimum : 0;
}

/** A cost or a minimum of 0 has its arc too, so that it can be priced. */
function isSplit(place: Place): boolean {
  const { role, amount, unitCost, minimum } = place;
  return role === "transit" && (amount < Infinity || unitCost !== undefined || minimum !== undefined);
}

type Nodes = Pick<Model, "exit" | "hub">;

function placeArcsOf(
  places: readonly Place[],
  nodes: Nodes,
  allowsShortage: boolean,
): Pick<Model, "placeArcs" | "extraArc" | "allowsShortage"> {
  const arcFor = (place: Place, index: number): PlaceArc => ownArc(place, index, nodes, allowsShortage);
  const placeArcs = places.map(arcFor);
  const extraArc = new Map<number, number>();
  const signOf = (role: Role): Sign | undefined => places.find((place) => place.signed && place.role === role)?.sign;
  const signs = { supply: signOf("supply") ?? "atMost", demand: signOf("demand") ?? "exactly" };
  places.forEach((place, index) => {
    const own = placeArcs[index];
    if (place.role === "transit" && place.signed) {
      extraArc.set(index, placeArcs.length);
      for (const role of ["supply", "demand"] as const) {
        const sign = signs[role] === "atLeast" ? "exactly" : signs[role];
        placeArcs.push(arcFor({ name: place.name, role, amount: 0, sign }, index));
      }
    } else if (place.sign === "atLeast" && own.bound === "upper") {
      extraArc.set(index, placeArcs.length);
      placeArcs.push({ ...own, upper: Infinity, cost: place.unitCost ?? 0, tier: Tier.none, bound: "neither" });
    }
  });
  return { placeArcs, extraArc, allowsShortage };
}

function ownArc(place: Place, index: number, { exit, hub }: Nodes, allowsShortage: boolean): PlaceArc {
  const { role, amount, sign, unitCost = 0 } = place;
  const penalty = penaltyOf(place);
  const mayMiss = allowsShortage && isRequired(place);
  const wanted = role === "demand" && sign === "asMuchAsPossible";
  const hasFloor = (sign === "exactly" || sign === "atLeast") && amount < Infinity && !mayMiss && penalty === undefined;
  const hasCeiling = amount < Infinity && !(sign === "atLeast" && hasFloor);
  const idle = role === "transit" && exit[index] === index;
  return {
    place: index,
    from: role === "supply" ? hub : index,
    to: role === "demand" ? hub : exit[index],
    lower: hasFloor ? amount : minimumOf(place),
    upper: idle ? 0 : hasCeiling ? amount : Infinity,
    cost: penalty === undefined ? unitCost : sumOf([unitCost, -penalty]),
    tier: mayMiss ? Tier.required : wanted ? Tier.wanted : Tier.none,
    bound: hasFloor ? (hasCeiling ? "both" : "lower") : hasCeiling ? "upper" : "neither",
  };
}

function costsOf(
  places: readonly Place[],
  laneCost: Float64Array,
  nodeCount: number,
): Pick<Model, "laneCost" | "keepOut" | "costs" | "exactCosts"> {
  const atPlaces = survey(places.map(({ unitCost = 0 }) => unitCost).concat(places.map(({ penalty = 0 }) => penalty)));
  const onLanes = survey(laneCost);
  const keepOut = findKeepOut(laneCost, onLanes.largest, atPlaces.largest);
  const factor = Math.max(atPlaces.factor ?? Infinity, onLanes.factor ?? Infinity);
  const step = Math.max(atPlaces.largest, onLanes.largest) / costLimit(nodeCount);
  const exactCosts = step * factor <= 1;
  const costs = exactCosts
    ? decimalPrecision(factor)
    : roundedPrecision(Math.max(RESOLUTION * keepOut.largestOrdinary, 4 * step));
  return { laneCost, keepOut, costs, exactCosts };
}

function amountPrecision({ places, lanes }: Problem): Precision {
  const lists = [places.map(({ amount }) => amount), places.map(minimumOf), lanes.capacity ?? [], lanes.minimum ?? []];
  const total = (role: Role): number =>
    places.reduce((sum, place) => sum + (place.role === role ? place.amount : 0), 0);
  // A huge limit that stands for "no limit" must not blur the amounts that do move.
  const moved = Math.min(total("supply"), total("demand"));
  const size = moved > 0 && moved < Infinity ? moved : Math.max(...lists.map((list) => survey(list).largest));
  const factor = decimalFactor(...lists);
  const exact = factor !== undefined && (factor === 1 || size * factor < 2 ** 50);
  return exact ? decimalPrecision(factor) : roundedPrecision(RESOLUTION * size);
}
