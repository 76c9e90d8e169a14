/** The network that is left when a plan's sites, sources, trucks, bands and used lanes stay as they are. It is linear. */
import { type Choices, CLOSED, type HaulChoice } from "../plan";
import { ANY, type DesignProblem } from "../problem";
import { type Band, bandsByLane } from "./bands";
import { expand, type Scope } from "./expand";
import { ArcKind, type Charge, hasWholeTrucks, type Haul, leaderOf, type Limit, type Network, sizeIn } from "./network";
import { sumsAt } from "./place-limits";

/** A network that rates are being added to. */
type Fixing = Network & { readonly chosenRates: Map<number, Charge> };

export function fixChoices(problem: DesignProblem, choices: Choices, scope: Scope = {}): Network {
  const { places, lanes } = problem;
  const bands = bandsByLane(problem);
  const choiceOf = (lane: number, period: number): HaulChoice | undefined =>
    choices.hauls.get(lane * (problem.periods?.length ?? 1) + period);
  function isLaneOpen(lane: number, period: number): boolean {
    if (places[lanes.to[lane]].singleSource && choices.source[lanes.to[lane]] !== lanes.from[lane]) return false;
    const leader = leaderOf(problem, lane);
    const firstBand = bands.get(leader)?.[0].band ?? -1;
    const startsWithCharge = lanes.fixedCharge?.[leader] || lanes.smallest?.[leader] || lanes.minimumCharge?.[leader];
    const needsChoice =
      startsWithCharge || hasWholeTrucks(problem, leader) || problem.bands?.minimumCharge?.[firstBand];
    return !needsChoice || choiceOf(leader, period)?.carries === true;
  }
  const isPlaceOpen = (place: number): boolean => choices.open[place] !== CLOSED;
  const network = { ...expand(problem, { ...scope, isLaneOpen, isPlaceOpen }), chosenRates: new Map<number, Charge>() };
  const loadsOn = ({ lane, period }: Haul): number => choiceOf(lane, period)?.loads ?? 0;
  const limits = network.limits.map(({ trucks, ...limit }) => ({
    ...limit,
    value:
      limit.value - (trucks ?? []).reduce((sum, { haul, weight }) => sum + weight * loadsOn(network.hauls[haul]), 0),
  }));
  const ofSizes = places.flatMap((_, place) => fixSize(network, place, choices.open[place]));
  const ofHauls = network.hauls.flatMap((haul) =>
    fixHaul(network, haul, choiceOf(haul.lane, haul.period), bands.get(haul.lane)),
  );
  return { ...network, limits: [...limits, ...ofSizes, ...ofHauls] };
}

function addRate({ arcs, chosenRates }: Fixing, arc: number, charge: Charge): void {
  chosenRates.set(arc, charge);
  arcs.cost[arc] += charge.value * charge.factor;
}

function fixSize(network: Fixing, place: number, size: number): Limit[] {
  const { places, periods = [""] } = network.problem;
  const chosen = size === CLOSED ? undefined : places[place].site?.sizes[size];
  if (!chosen) return [];
  const { capacity = Infinity, unitCost } = chosen;
  const sumOf = sumsAt(network, place);
  return periods.flatMap((_, period): Limit[] => {
    const sum = sumOf(ArcKind.own, ANY, period);
    const subject = { kind: "size", index: place, size } as const;
    if (unitCost !== undefined) {
      sum.arcs.forEach((arc, at) =>
        addRate(network, arc, { value: unitCost, subject: { ...subject, field: "unitCost" }, factor: sum.weights[at] }),
      );
    }
    if (capacity === Infinity) return [];
    return [
      {
        ...sum,
        side: "most",
        value: capacity,
        subject: { ...subject, field: "capacity" },
        place,
        product: ANY,
        period,
      },
    ];
  });
}

function fixHaul(
  network: Fixing,
  haul: Haul,
  choice: HaulChoice | undefined,
  bands: readonly Band[] | undefined,
): Limit[] {
  const { problem, arcs } = network;
  const { lanes } = problem;
  const { lane, ...sum } = haul;
  if (haul.arcs.length === 0) return [];
  const limits: Limit[] = [];
  const add = (side: Limit["side"], value: number, subject: Limit["subject"], rest?: Partial<Limit>): number =>
    limits.push({ ...sum, product: ANY, side, value, subject, ...rest });
  const input = { kind: "lane", index: lane } as const;
  const loads = hasWholeTrucks(problem, lane) ? (choice?.loads ?? 0) : undefined;
  if (loads !== undefined)
    add("most", loads * (lanes.loadSize?.[lane] ?? 0), { ...input, field: "loadSize" }, { indirect: true });
  if (lanes.smallest?.[lane]) add("least", lanes.smallest[lane], { ...input, field: "smallest" });
  const band = bands?.find((one) => one.band === choice?.band) ?? bands?.[0];
  if (band) {
    const subject = { kind: "band", index: band.band } as const;
    for (const arc of haul.arcs) {
      const factor = sizeIn(problem, lanes.measure?.[lane], arcs.product[arc]);
      addRate(network, arc, { value: band.rate, subject: { ...subject, field: "rate" }, factor });
    }
    if (band.low > 0) add("least", band.low, { ...subject, field: "from" }, { indirect: true });
    if (band.high < Infinity)
      add("most", band.high, { ...subject, index: band.band + 1, field: "from" }, { indirect: true });
  }
  const [ofLane, ofBand] = [lanes.minimumCharge?.[lane] || 0, problem.bands?.minimumCharge?.[band?.band ?? -1] || 0];
  if (ofLane > 0 || ofBand > 0) {
    const paid = (lanes.fixedCharge?.[lane] || 0) + (loads ?? 0) * (lanes.loadCost?.[lane] || 0);
    const subject = {
      ...(band && ofBand > ofLane ? { kind: "band" as const, index: band.band } : input),
      field: "minimumCharge" as const,
    };
    // What the rates fall short of the minimum charge by is paid on top.
    add("least", Math.max(ofLane, ofBand) - paid, subject, {
      weights: haul.arcs.map((arc) => arcs.cost[arc]),
      unmet: { value: 1, subject },
    });
  }
  return limits;
}
