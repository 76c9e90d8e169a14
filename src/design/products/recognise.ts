import { ANY, type DesignPlace, type DesignProblem, SIGNS, type Terms } from "../problem";
import { DESCRIPTIVE, usesOnly } from "../uses-only";

/** Below this many orders, HiGHS takes the whole problem in no time. */
const FEWEST_ORDERS = 200;

/**
 * Products in one period, at so much a unit and perhaps with losses. Sources send, stores get exactly their orders,
 * every limit is a ceiling, and whatever products share is in one measure.
 */
export function isCommodityProblem(problem: DesignProblem): boolean {
  const { direction, places, lanes, terms, limits = [], measures } = problem;
  if (direction !== "minimize" || !terms?.product || terms.place.length < FEWEST_ORDERS) return false;
  if (
    !usesOnly(problem, [
      "direction",
      "places",
      "lanes",
      "products",
      "carriers",
      "measures",
      "terms",
      "limits",
      "proRata",
    ])
  )
    return false;
  if (
    !usesOnly(lanes, [
      "shape",
      "from",
      "to",
      "cost",
      "capacity",
      "loss",
      "product",
      "carrier",
      "measure",
      "limitMeasure",
    ])
  )
    return false;
  const measure = sharedMeasure(problem);
  const isShared = (own = 0): boolean => !measures || own === measure;
  const hasOrders = new Uint8Array(places.length);
  for (const place of terms.place) hasOrders[place] = 1;
  return (
    lanes.cost.every((cost, lane) => {
      const runsForward = places[lanes.from[lane]].role !== "demand" && places[lanes.to[lane]].role !== "supply";
      const limitMeasure = Number(lanes.capacity?.[lane]) < Infinity ? lanes.limitMeasure?.[lane] : undefined;
      return (
        cost === Infinity ||
        (cost >= 0 && runsForward && isShared(lanes.measure?.[lane]) && isShared(limitMeasure ?? measure))
      );
    }) &&
    places.every(
      (place, index) =>
        isPlain(place, hasOrders[index] === 1) &&
        (isShared(place.measure) || (place.amount === Infinity && !place.unitCost)),
    ) &&
    arePlain(terms, places) &&
    limits.every(
      (limit) =>
        limit.kind !== "award" &&
        limit.measure !== "loads" &&
        isShared(limit.measure) &&
        usesOnly(limit, ["kind", "name", "lanes", "weights", "measure", "most"]),
    )
  );
}

export const sharedMeasure = ({ lanes }: DesignProblem): number =>
  lanes.measure?.[lanes.cost.findIndex(Number.isFinite)] ?? 0;

function isPlain(place: DesignPlace, hasOrders: boolean): boolean {
  if (!usesOnly(place, [...DESCRIPTIVE, "unitCost", "measure"]) || (place.unitCost ?? 0) < 0) return false;
  if (place.role !== "demand") return place.sign === "atMost";
  return hasOrders
    ? place.amount === Infinity && place.sign === "atMost"
    : place.amount === 0 && place.sign !== "atLeast";
}

function arePlain(terms: Terms, places: readonly DesignPlace[]): boolean {
  if (!usesOnly(terms, ["place", "product", "amount", "unitCost", "sign"])) return false;
  return terms.place.every((place, row) => {
    const isOrder = places[place].role === "demand";
    const usual = isOrder ? "exactly" : "atMost";
    const hasUsualSign = !terms.sign || SIGNS[terms.sign[row]] === usual;
    return (
      terms.product?.[row] !== ANY &&
      hasUsualSign &&
      !(Number(terms.unitCost?.[row]) < 0) &&
      (!isOrder || Number.isFinite(terms.amount?.[row]))
    );
  });
}
