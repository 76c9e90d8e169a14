/** The limits at one place: its amounts, minimums, storage and opening stock, for each product and for all together. */
import { ANY } from "../problem";
import { ArcKind, type Limit, type Network, sizeIn, type Sum } from "./network";
import type { Given } from "./terms";

type Spread = Pick<Network, "problem" | "terms" | "arcs" | "placeArcs">;
type Bound = Pick<Limit, "value" | "subject" | "side" | "unmet">;

export function placeLimits(network: Spread, place: number, products: readonly number[]): Limit[] {
  const { problem, terms } = network;
  const sumOf = sumsAt(network, place);
  const periodCount = problem.periods?.length ?? 1;
  const limits: Limit[] = [];
  for (const product of [ANY, ...products]) {
    for (let period = 0; period < periodCount; period++) {
      const add = (kind: number, { value, subject, side, unmet }: Bound): void => {
        const { arcs, weights } = sumOf(kind, product, period);
        limits.push({ arcs, weights, value, subject, side, unmet, place, product, period });
      };
      for (const bound of amountBounds(network, place, product, period)) add(ArcKind.own, bound);
      const storage = terms.given(place, product, period, "storageLimit");
      if (storage && storage.value < Infinity && period + 1 < periodCount)
        add(ArcKind.holding, { ...storage, side: "most" });
      const opening = period === 0 ? terms.given(place, product, 0, "openingStock") : undefined;
      if (opening) add(ArcKind.opening, { ...opening, side: "most" });
    }
  }
  return limits;
}

/** The place's arcs of one kind in one period: one product's, or with `ANY` all of them in the place's measure. */
export function sumsAt(network: Spread, place: number): (kind: number, product: number, period: number) => Sum {
  const { problem, arcs, placeArcs } = network;
  const groups = new Map<number, number[]>();
  const keyOf = (kind: number, period: number): number => period * (ArcKind.own + 1) + kind;
  for (const arc of placeArcs[place]) {
    const key = keyOf(arcs.kind[arc], arcs.period[arc]);
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(arc);
  }
  const { measure } = problem.places[place];
  return (kind, product, period) => {
    const all = groups.get(keyOf(kind, period)) ?? [];
    if (product === ANY) return { arcs: all, weights: all.map((arc) => sizeIn(problem, measure, arcs.product[arc])) };
    const own = all.filter((arc) => arcs.product[arc] === product);
    return { arcs: own, weights: own.map(() => 1) };
  };
}

function amountBounds({ problem, terms }: Spread, place: number, product: number, period: number): Bound[] {
  const amount = terms.given(place, product, period, "amount");
  const minimum = terms.given(place, product, period, "minimum");
  const sign = amount ? terms.signOf(amount, place, minimum !== undefined) : "atMost";
  const floor: Bound[] = minimum && minimum.value > 0 && sign === "atMost" ? [{ ...minimum, side: "least" }] : [];
  if (!amount) return floor;
  const isDemand = problem.places[place].role === "demand";
  const penalty = isDemand && amount.value < Infinity ? terms.given(place, product, period, "penalty") : undefined;
  const wanted: Bound[] = isDemand && sign === "asMuchAsPossible" ? [{ ...amount, side: "most", unmet: "wanted" }] : [];
  if (amount.value === Infinity) return [...wanted, ...floor];
  if (penalty) return [penalised(amount, sign === "atLeast", penalty), ...wanted, ...floor];
  if (sign === "atMost") return [{ ...amount, side: "most" }, ...floor];
  if (sign === "asMuchAsPossible") return isDemand ? wanted : [{ ...amount, side: "most" }];
  const { value, subject } = amount;
  return [{ value, subject, side: sign === "exactly" ? "exactly" : "least", unmet: isDemand ? "required" : undefined }];
}

const penalised = (amount: Given, mayExceed: boolean, penalty: Given): Bound => ({
  ...amount,
  side: mayExceed ? "least" : "exactly",
  unmet: penalty,
});
