/** Which of a design's numbers a change stands for. A message in their place says why it is not clear. */
import type { Role } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import { ANY, type DesignProblem, type DesignSubject, type LaneField } from "../problem";
import type { NumberChange } from "./change";
import { type Inputs, inputValue } from "./inputs";

const AT_PLACES: Partial<
  Record<NumberChange["what"], readonly [Role | undefined, "amount" | "unitCost" | "holdingCost"]>
> = {
  supply: ["supply", "amount"],
  demand: ["demand", "amount"],
  throughput: ["transit", "amount"],
  production: ["supply", "unitCost"],
  handling: ["transit", "unitCost"],
  holding: [undefined, "holdingCost"],
};

export function selectInputs(problem: DesignProblem, change: NumberChange): Inputs[] | Message {
  const { what, from = [...problem.places.keys()] } = change;
  if (what === "fixedCost") return grouped(from.flatMap((place) => sizesOf(problem, place, "fixedCost")));
  if (what === "least" || what === "most") {
    const names = change.carriers?.map((carrier) => problem.carriers?.[carrier]);
    const indices = (problem.limits ?? []).flatMap(({ kind, name }, index) =>
      kind === "carrier" && (names?.includes(name) ?? true) ? [index] : [],
    );
    return [{ like: { kind: "limit", index: 0, field: what }, indices }];
  }
  const atPlaces = AT_PLACES[what];
  return atPlaces ? selectAtPlaces(problem, change, from, ...atPlaces) : selectOnLanes(problem, change);
}

function sizesOf(
  { places }: DesignProblem,
  index: number,
  field: "fixedCost" | "capacity" | "unitCost",
): DesignSubject[] {
  return places[index].site?.sizes.map((_, size) => ({ kind: "size", index, size, field })) ?? [];
}

function grouped(subjects: readonly DesignSubject[]): Inputs[] {
  const groups = new Map<string, { like: DesignSubject; indices: number[] }>();
  for (const like of subjects) {
    const key = like.kind === "size" ? `size ${like.size}` : like.kind;
    groups
      .set(key, groups.get(key) ?? { like, indices: [] })
      .get(key)
      ?.indices.push(like.index);
  }
  return [...groups.values()];
}

/** A percentage applies to every number there is. A sum or a new value applies once: to the shared number, if there is one. */
function selectAtPlaces(
  problem: DesignProblem,
  { how, value, products }: NumberChange,
  from: readonly number[],
  role: Role | undefined,
  field: "amount" | "unitCost" | "holdingCost",
): Inputs[] | Message {
  const { places, terms } = problem;
  const rowsAt = places.map((): number[] => []);
  terms?.place.forEach((place, row) => rowsAt[place].push(row));
  const productOf = (row: number): number => terms?.product?.[row] ?? ANY;
  const isGiven = (subject: DesignSubject): boolean => Number.isFinite(inputValue(problem, subject));
  const chosen: DesignSubject[][] = [];
  for (const index of from.filter((place) => (role ?? places[place].role) === places[place].role)) {
    const rows = (keeps: (product: number) => boolean): DesignSubject[] =>
      rowsAt[index].filter((row) => keeps(productOf(row))).map((row) => ({ kind: "term", index: row, field }));
    if (products) {
      const named = rows((product) => products.includes(product));
      chosen.push(named.some(isGiven) ? named.filter(isGiven) : named);
      continue;
    }
    const own = { kind: "place", index, field } as const;
    const bySize = field === "holdingCost" ? [] : sizesOf(problem, index, field === "amount" ? "capacity" : field);
    const shared = [own, ...rows((product) => product === ANY), ...bySize].filter(isGiven);
    const byProduct = rows((product) => product !== ANY).filter(isGiven);
    const isOneSum = field === "amount" && how !== "multiply" && value !== 0 && value !== Infinity;
    if (isOneSum && shared.length === 0 && new Set(byProduct.map((row) => productOf(row.index))).size > 1)
      return say`${places[index].name} has an amount for each product. Name the product, or change them all by a percentage.`;
    const all = how === "multiply" || value === Infinity || shared.length === 0 ? [...shared, ...byProduct] : shared;
    chosen.push(all.length > 0 || field === "holdingCost" ? all : [own]);
  }
  return grouped(chosen.flat());
}

/** A closed lane stays out of a group. It is chosen only by naming both its ends, or the lane itself. */
export function selectLanes(
  { lanes }: DesignProblem,
  { from, to, lanes: listed, products, carriers }: NumberChange,
): number[] {
  const [starts, ends] = [from && new Set(from), to && new Set(to)];
  const isNamed = listed !== undefined || (from !== undefined && to !== undefined);
  return (listed ? Array.from(listed) : [...lanes.cost.keys()]).filter((lane) => {
    const product = lanes.product?.[lane] ?? ANY;
    if (starts?.has(lanes.from[lane]) === false || ends?.has(lanes.to[lane]) === false) return false;
    if (carriers?.includes(lanes.carrier?.[lane] ?? ANY) === false) return false;
    return (isNamed || lanes.cost[lane] < Infinity) && (product === ANY || products?.includes(product) !== false);
  });
}

/** A percentage applies to every charge on a lane. A sum or a new rate goes to the rate that the lane is quoted in. */
function selectOnLanes(problem: DesignProblem, change: NumberChange): Inputs[] | Message {
  const { lanes, bands } = problem;
  const { what, how, value, products } = change;
  const chosen = selectLanes(problem, change);
  const ofLanes = (field: LaneField, indices: readonly number[]): Inputs => ({
    like: { kind: "lane", index: 0, field },
    indices,
  });
  if (what === "cost" && value === Infinity) return [ofLanes("cost", chosen)];
  const leaders = new Set(lanes.travelsWith);
  const isShared = (lane: number): boolean =>
    products !== undefined &&
    ((lanes.product?.[lane] ?? ANY) === ANY || leaders.has(lane) || (lanes.travelsWith?.[lane] ?? ANY) !== ANY);
  const sharedByAll = say`Products share this lane's limits, trucks and bands, so they cannot be changed for one product. Leave the product blank.`;
  const leaderOf = (lane: number): number =>
    (lanes.travelsWith?.[lane] ?? ANY) === ANY ? lane : Number(lanes.travelsWith?.[lane]);
  if (what !== "cost")
    return chosen.some(isShared) ? sharedByAll : [ofLanes(what as LaneField, [...new Set(chosen.map(leaderOf))])];

  const banded = new Set(bands?.lane);
  const isQuotedOtherwise = (lane: number): boolean =>
    lanes.cost[lane] === 0 && (banded.has(leaderOf(lane)) || Number(lanes.loadCost?.[leaderOf(lane)]) > 0);
  if (chosen.some((lane) => isShared(lane) && isQuotedOtherwise(lane))) return sharedByAll;
  const isScaled = how === "multiply";
  const withCharges = new Set(chosen.filter((lane) => !isShared(lane) && (isScaled || isQuotedOtherwise(lane))));
  const charged = (field: LaneField): Inputs =>
    ofLanes(
      field,
      [...withCharges].filter((lane) => Number(lanes[field]?.[lane]) > 0 && (isScaled || !banded.has(lane))),
    );
  const rows = [...(bands?.lane.keys() ?? [])].filter((row) => withCharges.has(Number(bands?.lane[row])));
  const ofBands = (field: "rate" | "minimumCharge"): Inputs => ({
    like: { kind: "band", index: 0, field },
    indices: bands?.[field] ? rows : [],
  });
  return [
    ofLanes(
      "cost",
      chosen.filter((lane) => !isQuotedOtherwise(lane)),
    ),
    charged("loadCost"),
    ofBands("rate"),
    ...(isScaled ? [charged("fixedCharge"), charged("minimumCharge"), ofBands("minimumCharge")] : []),
  ];
}
