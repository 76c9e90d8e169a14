/** What a planner calls each place, lane and input of a design. */
import { type Message, type MessageValue, say, series } from "../text/message";
import { ArcKind, type Network } from "./network/network";
import { ANY, type DesignProblem, type DesignSubject, type LaneField, type TermField } from "./problem";

/** "York", or "York (Cola, Week 2)". Keys that the problem does not have are left out. */
export function withKeys(problem: DesignProblem, name: MessageValue, product: number, period: number): Message {
  const keys = [problem.products?.[product], problem.periods?.[period]].filter((key) => key !== undefined);
  return keys.length === 0 ? say`${name}` : say`${name} (${series(keys, "comma")})`;
}

/** "Leeds → York", or "Leeds → York by Kite Haulage". */
export function laneName({ places, lanes, carriers }: DesignProblem, lane: number): Message {
  const route = say`${places[lanes.from[lane]].name} → ${places[lanes.to[lane]].name}`;
  const carrier = carriers?.[lanes.carrier?.[lane] ?? ANY];
  return carrier === undefined ? route : say`${route} by ${carrier}`;
}

export function arcLabel({ problem, arcs }: Network, arc: number): Message {
  const owner = arcs.owner[arc];
  const name = arcs.kind[arc] === ArcKind.shipment ? laneName(problem, owner) : problem.places[owner].name;
  return withKeys(problem, name, arcs.product[arc], arcs.period[arc]);
}

/** "Supply at Leeds (Cola)", "Most for Merlin Lines". */
export function inputLabel(problem: DesignProblem, subject: DesignSubject): Message {
  const { places, terms, lanes } = problem;
  const { index } = subject;
  switch (subject.kind) {
    case "place":
      return placeInput(problem, index, places[index].name, subject.field);
    case "term": {
      const place = terms?.place[index] ?? 0;
      const name = withKeys(problem, places[place].name, terms?.product?.[index] ?? ANY, terms?.period?.[index] ?? ANY);
      return placeInput(problem, place, name, subject.field);
    }
    case "size": {
      const size = places[index].site?.sizes[subject.size].name;
      const name = size === undefined ? places[index].name : say`${places[index].name} (${size})`;
      if (subject.field === "unitCost") return say`Unit cost at ${name}`;
      return subject.field === "capacity" ? say`Capacity of ${name}` : say`Fixed cost of ${name}`;
    }
    case "lane": {
      const name = withKeys(
        problem,
        laneName(problem, index),
        lanes.product?.[index] ?? ANY,
        lanes.period?.[index] ?? ANY,
      );
      return subject.field === "cost" && problem.direction === "maximize"
        ? say`Profit on ${name}`
        : LANE_INPUTS[subject.field](name);
    }
    case "band": {
      const name = say`${laneName(problem, problem.bands?.lane[index] ?? 0)}, from ${problem.bands?.from[index] ?? 0}`;
      return subject.field === "from"
        ? say`Band of ${name}`
        : LANE_INPUTS[subject.field === "rate" ? "cost" : subject.field](name);
    }
    case "limit":
      return limitInput(problem, index, subject.field);
    case "siteCount":
      return subject.field === "least" ? say`Least number of sites` : say`Most number of sites`;
  }
}

const LANE_INPUTS: Readonly<Record<LaneField, (lane: Message) => Message>> = {
  cost: (lane) => say`Cost of ${lane}`,
  capacity: (lane) => say`Capacity of ${lane}`,
  minimum: (lane) => say`Minimum on ${lane}`,
  loss: (lane) => say`Loss on ${lane}`,
  loadSize: (lane) => say`Truck size on ${lane}`,
  loadCost: (lane) => say`Cost of a truck on ${lane}`,
  fixedCharge: (lane) => say`Fixed charge on ${lane}`,
  smallest: (lane) => say`Smallest shipment on ${lane}`,
  minimumCharge: (lane) => say`Minimum charge on ${lane}`,
};

function placeInput(
  { places }: DesignProblem,
  place: number,
  name: MessageValue,
  field: TermField | "name" | "singleSource" | "must",
): Message {
  const { role, site } = places[place];
  const labels = {
    name: () => say`${name}`,
    amount: () =>
      role === "transit"
        ? say`Throughput at ${name}`
        : role === "supply"
          ? say`Supply at ${name}`
          : say`Demand at ${name}`,
    minimum: () => say`Minimum at ${name}`,
    unitCost: () => say`Unit cost at ${name}`,
    penalty: () => say`Penalty at ${name}`,
    holdingCost: () => say`Holding cost at ${name}`,
    storageLimit: () => say`Storage limit at ${name}`,
    latenessCost: () => say`Late penalty at ${name}`,
    openingStock: () => say`Opening stock at ${name}`,
    singleSource: () => say`One source for ${name}`,
    must: () => (site?.must === "closed" ? say`Keeping ${name} closed` : say`Keeping ${name} open`),
  };
  return labels[field]();
}

function limitInput(
  problem: DesignProblem,
  index: number,
  field: "least" | "most" | "leastShare" | "mostShare",
): Message {
  const { kind, name: own = "", product = ANY, period = ANY } = problem.limits?.[index] ?? {};
  const name = withKeys(problem, own, product, period === "each" ? ANY : period);
  if (field === "leastShare") return say`Least share for ${name}`;
  if (field === "mostShare") return say`Most share for ${name}`;
  if (kind === "award") return say`Volume on ${name}`;
  if (field === "least") return say`Minimum for ${name}`;
  return kind === "emissions" ? say`Cap on ${name}` : say`Most for ${name}`;
}
