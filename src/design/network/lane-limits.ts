/** The limits on what lanes carry: each lane's own, and those on sums of lanes, such as a carrier's. */
import { ANY, type DesignProblem, type LaneLimit } from "../problem";
import { type Haul, hasWholeTrucks, leaderOf, type Limit, type Network, sizeIn } from "./network";

type Spread = Pick<Network, "problem" | "arcs" | "firstArc">;

/** With `product`, the lanes that are for another product have none. */
export function haulsOf({ problem, arcs, firstArc }: Spread, product?: number): Haul[] {
  const { lanes, bands, periods } = problem;
  const periodCount = periods?.length ?? 1;
  const banded = new Set(bands?.lane);
  const terms = [lanes.minimum, lanes.loadSize, lanes.fixedCharge, lanes.smallest, lanes.minimumCharge].filter(
    (column) => column !== undefined,
  );
  if (!lanes.capacity && terms.length + banded.size === 0) return [];
  const hauls = new Map<number, Haul & { arcs: number[]; weights: number[] }>();
  for (let lane = 0; lane < lanes.cost.length; lane++) {
    const leader = leaderOf(problem, lane);
    const hasTerms = (lanes.capacity?.[leader] ?? Infinity) < Infinity || terms.some((column) => column[leader] > 0);
    const [only, when] = [lanes.product?.[lane] ?? ANY, lanes.period?.[lane] ?? ANY];
    if (!(hasTerms || banded.has(leader)) || (only !== ANY && only !== (product ?? only))) continue;
    for (let period = 0; period + (lanes.leadTime?.[lane] || 0) < periodCount; period++) {
      const key = leader * periodCount + period;
      if ((when === ANY || when === period) && !hauls.has(key))
        hauls.set(key, { lane: leader, period, arcs: [], weights: [] });
    }
    for (let arc = firstArc[lane]; arc < firstArc[lane + 1]; arc++) {
      const haul = hauls.get(leader * periodCount + arcs.period[arc]);
      haul?.arcs.push(arc);
      haul?.weights.push(sizeIn(problem, (lanes.limitMeasure ?? lanes.measure)?.[leader], arcs.product[arc]));
    }
  }
  return [...hauls.values()];
}

export function haulLimits({ lanes }: DesignProblem, { lane, ...sum }: Haul): Limit[] {
  const limit = (field: "capacity" | "minimum", side: Limit["side"], value: number): Limit[] => [
    { ...sum, product: ANY, side, value, subject: { kind: "lane", index: lane, field } },
  ];
  const [capacity, minimum] = [lanes.capacity?.[lane] ?? Infinity, lanes.minimum?.[lane] ?? 0];
  return [
    ...(capacity < Infinity ? limit("capacity", "most", capacity) : []),
    ...(minimum > 0 ? limit("minimum", "least", minimum) : []),
  ];
}

/** With `product`, the limits on another product are left out. */
export function laneLimits(network: Spread & Pick<Network, "hauls">, product?: number): Limit[] {
  const { limits = [], periods = [""] } = network.problem;
  return limits.flatMap((limit, index) => {
    const only = limit.product ?? ANY;
    if (only !== ANY && only !== (product ?? only)) return [];
    const spans = limit.period === "each" ? [...periods.keys()] : [limit.period ?? ANY];
    return spans.flatMap((period) => boundsOf(network, limit, index, period));
  });
}

function boundsOf(network: Spread & Pick<Network, "hauls">, limit: LaneLimit, index: number, period: number): Limit[] {
  const { least = 0, most = Infinity, leastShare = 0, mostShare = Infinity } = limit;
  const own = counted(network, limit, period, limit.lanes, limit.weights);
  const keys = { product: limit.product ?? ANY, period };
  const bound = (field: "least" | "most", side: Limit["side"], value: number): Limit => ({
    ...own,
    ...keys,
    side,
    value,
    subject: { kind: "limit", index, field },
    ...(limit.kind === "award" && side !== "most" && { unmet: "required" as const }),
  });
  const share = (field: "leastShare" | "mostShare", side: Limit["side"], fraction: number): Limit => {
    const whole = counted(network, limit, period, limit.shareOf ?? network.problem.lanes.from.map((_, lane) => lane));
    return {
      ...keys,
      arcs: [...own.arcs, ...whole.arcs],
      weights: [...own.weights, ...whole.weights.map((weight) => -fraction * weight)],
      trucks: [...own.trucks, ...whole.trucks.map(({ haul, weight }) => ({ haul, weight: -fraction * weight }))],
      side,
      value: 0,
      subject: { kind: "limit", index, field },
      indirect: true,
    };
  };
  const isExact = limit.kind === "award" && least === most;
  return [
    ...(isExact ? [bound("least", "exactly", least)] : []),
    ...(!isExact && least > 0 ? [bound("least", "least", least)] : []),
    ...(!isExact && most < Infinity ? [bound("most", "most", most)] : []),
    ...(leastShare > 0 ? [share("leastShare", "least", leastShare)] : []),
    ...(mostShare < Infinity ? [share("mostShare", "most", mostShare)] : []),
  ];
}

type Counted = Required<Pick<Limit, "arcs" | "weights" | "trucks">>;

function counted(
  { problem, arcs, firstArc, hauls }: Spread & Pick<Network, "hauls">,
  { measure, product = ANY }: LaneLimit,
  period: number,
  lanes: Int32Array,
  laneWeights?: Float64Array,
): Counted {
  const sum = { arcs: [] as number[], weights: [] as number[], trucks: [] as { haul: number; weight: number }[] };
  const wholeTrucks = new Map<number, number>();
  lanes.forEach((lane, position) => {
    const weight = laneWeights?.[position] ?? 1;
    if (measure === "loads" && hasWholeTrucks(problem, leaderOf(problem, lane)))
      return void wholeTrucks.set(lane, weight);
    for (let arc = firstArc[lane]; arc < firstArc[lane + 1]; arc++) {
      if ((product !== ANY && arcs.product[arc] !== product) || (period !== ANY && arcs.period[arc] !== period))
        continue;
      const isOwnUnit = measure === undefined && product !== ANY;
      const size =
        measure === "loads" ? loadsIn(problem, lane, arcs.product[arc]) : sizeIn(problem, measure, arcs.product[arc]);
      sum.arcs.push(arc);
      sum.weights.push(isOwnUnit ? weight : weight * size);
    }
  });
  if (wholeTrucks.size === 0) return sum;
  hauls.forEach((one, haul) => {
    const weight = wholeTrucks.get(one.lane);
    if (weight !== undefined && (period === ANY || one.period === period)) sum.trucks.push({ haul, weight });
  });
  return sum;
}

/** The part of a truck that a unit fills. On a lane with no size of truck, amounts are in loads already. */
function loadsIn(problem: DesignProblem, lane: number, product: number): number {
  const { lanes } = problem;
  const leader = leaderOf(problem, lane);
  return sizeIn(problem, (lanes.limitMeasure ?? lanes.measure)?.[leader], product) / (lanes.loadSize?.[leader] || 1);
}
