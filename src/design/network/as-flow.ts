/** A network with no losses and no shared limits is an ordinary flow, which our own solvers take and explain. */
import { LaneUse, type Place, type Problem } from "../../planning/problem";
import { ArcKind, gainOf, type Limit, type Network, OUTSIDE } from "./network";

export interface AsFlow {
  readonly problem: Problem;
  /** By the flow's lane and by its place, the network's arc; -1 for one that stands for no arc. */
  readonly laneArcs: Int32Array;
  readonly placeArcs: Int32Array;
  /** By the flow's place, the limit that gives its amount. */
  readonly amounts: readonly (Limit | undefined)[];
}

const USES: Readonly<Record<number, number | undefined>> = {
  [ArcKind.shipment]: LaneUse.shipment,
  [ArcKind.holding]: LaneUse.holding,
  [ArcKind.lateness]: LaneUse.lateness,
};

const inUnits = ({ value, weights }: Limit): number => value / weights[0];

export function asFlow(network: Network): AsFlow | undefined {
  const { problem, arcs, nodes } = network;
  const byArc = limitsByArc(network);
  if (!byArc) return undefined;
  const flow = new Growing(problem.direction === "maximize" ? -1 : 1);
  const placeOf = new Int32Array(nodes.place.length).fill(-1);
  const named = (node: number): Pick<Place, "name" | "period"> => ({
    name: problem.places[nodes.place[node]].name,
    period: problem.periods && nodes.period[node],
  });
  function at(node: number): number {
    if (placeOf[node] < 0)
      placeOf[node] = flow.addPlace({ ...named(node), role: "transit", amount: Infinity, sign: "atMost" });
    return placeOf[node];
  }
  const keepsStock = (place: number): boolean => network.placeArcs[place].some((arc) => arcs.kind[arc] !== ArcKind.own);

  for (let arc = network.firstArc[problem.lanes.cost.length]; arc < arcs.kind.length; arc++) {
    if (arcs.kind[arc] !== ArcKind.own) continue;
    const terms = termsOf(byArc.get(arc) ?? []);
    if (!terms) return undefined;
    const [tail, head] = [arcs.tail[arc], arcs.head[arc]];
    const node = tail === OUTSIDE ? head : tail;
    const { role } = problem.places[arcs.owner[arc]];
    const [{ name, period }, { limit, amount, sign, minimum, penalty }] = [named(node), terms];
    placeOf[node] = flow.addPlace(
      { name, period, role, amount, sign, minimum, penalty, unitCost: arcs.cost[arc] },
      arc,
      limit,
    );
    if (role !== "transit") continue;
    // In a flow, a depot's stock would pass through it again. So stock is kept at a second place, behind it.
    if (keepsStock(arcs.owner[arc])) flow.addLane(placeOf[node], at(head), 0, [], LaneUse.shipment, -1);
    else placeOf[head] = placeOf[node];
  }
  for (let arc = 0; arc < arcs.kind.length; arc++) {
    const [use, limits] = [USES[arcs.kind[arc]], byArc.get(arc) ?? []];
    if (arcs.kind[arc] === ArcKind.own) continue;
    if (gainOf(network, arc) !== 1 || limits.some(({ unmet }) => unmet)) return undefined;
    if (use !== undefined) {
      flow.addLane(at(arcs.tail[arc]), at(arcs.head[arc]), arcs.cost[arc], limits, use, arc);
      continue;
    }
    const stock = { ...named(arcs.head[arc]), role: "supply", amount: inUnits(limits[0]), sign: "atMost" } as const;
    if (limits.length > 1) return undefined;
    flow.addLane(flow.addPlace(stock, arc, limits[0]), at(arcs.head[arc]), 0, [], LaneUse.holding, -1);
  }
  return flow.finish(problem);
}

/** Nothing if a limit spans several arcs, or cannot be met because it has none. */
function limitsByArc({ limits }: Network): Map<number, Limit[]> | undefined {
  const byArc = new Map<number, Limit[]>();
  for (const limit of limits) {
    const { arcs, weights, side, value, trucks = [] } = limit;
    if (arcs.length > 1 || trucks.length > 0 || weights[0] <= 0) return undefined;
    if (arcs.length === 1) byArc.set(arcs[0], [...(byArc.get(arcs[0]) ?? []), limit]);
    else if (side === "most" ? value < 0 : value > 0) return undefined;
  }
  return byArc;
}

type Terms = Pick<Place, "amount" | "sign" | "minimum" | "penalty"> & { readonly limit?: Limit };

/** A flow's place has one amount, and a minimum only under a ceiling. */
function termsOf(limits: readonly Limit[]): Terms | undefined {
  const floors = limits.filter(({ subject }) => subject.field === "minimum");
  const [limit, second] = limits.filter(({ subject }) => subject.field !== "minimum");
  if (second) return undefined;
  const minimum = floors.length > 0 ? Math.max(...floors.map(inUnits)) : undefined;
  if (!limit) return { amount: Infinity, sign: "atMost", minimum };
  const { side, unmet, weights } = limit;
  const penalty = typeof unmet === "object" ? unmet.value * weights[0] : undefined;
  const isCeiling = side === "most" || (side === "exactly" && penalty !== undefined);
  const sign =
    unmet === "wanted" ? "asMuchAsPossible" : isCeiling ? "atMost" : side === "least" ? "atLeast" : "exactly";
  const amount = inUnits(limit);
  return minimum !== undefined && (sign !== "atMost" || minimum > amount)
    ? undefined
    : { amount, sign, minimum, penalty, limit };
}

class Growing {
  private readonly places: Place[] = [];
  private readonly placeArcs: number[] = [];
  private readonly amounts: (Limit | undefined)[] = [];
  private readonly lanes: Record<"from" | "to" | "cost" | "capacity" | "minimum" | "use" | "arc", number[]> = {
    from: [],
    to: [],
    cost: [],
    capacity: [],
    minimum: [],
    use: [],
    arc: [],
  };

  /** A flow's lanes hold profits when it is maximised. */
  constructor(private readonly sense: number) {}

  addPlace(place: Place, arc = -1, amount?: Limit): number {
    this.placeArcs.push(arc);
    this.amounts.push(amount);
    return this.places.push(place) - 1;
  }

  addLane(from: number, to: number, cost: number, limits: readonly Limit[], use: number, arc: number): void {
    const { lanes } = this;
    let [minimum, capacity] = [0, Infinity];
    for (const limit of limits) {
      if (limit.side !== "most") minimum = Math.max(minimum, inUnits(limit));
      if (limit.side !== "least") capacity = Math.min(capacity, inUnits(limit));
    }
    lanes.from.push(from);
    lanes.to.push(to);
    lanes.cost.push(this.sense * cost + 0);
    lanes.capacity.push(capacity);
    lanes.minimum.push(minimum);
    lanes.use.push(use);
    lanes.arc.push(arc);
  }

  finish({ direction, periods }: Network["problem"]): AsFlow | undefined {
    const { from, to, cost, capacity, minimum, use, arc } = this.lanes;
    if (minimum.some((least, lane) => least > capacity[lane])) return undefined;
    const lanes = {
      shape: "list",
      from: Int32Array.from(from),
      to: Int32Array.from(to),
      cost: Float64Array.from(cost),
      capacity: capacity.some(Number.isFinite) ? Float64Array.from(capacity) : undefined,
      minimum: minimum.some(Boolean) ? Float64Array.from(minimum) : undefined,
      use: use.some(Boolean) ? Uint8Array.from(use) : undefined,
    } as const;
    const problem: Problem = { kind: "network", direction, periods, places: this.places, lanes };
    return {
      problem,
      laneArcs: Int32Array.from(arc),
      placeArcs: Int32Array.from(this.placeArcs),
      amounts: this.amounts,
    };
  }
}
