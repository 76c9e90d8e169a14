import type { CheckedPlan } from "../design/check/check-plan";
import { CLOSED, tidy } from "../design/plan";
import { ANY, type DesignProblem } from "../design/problem";
import type { RateCard } from "./baseline";
import type { LaneDetails } from "./itemise-flow";
import type { Carried, Charge, Delivery, ItemisedPlan, Shipment } from "./itemised";

/** `prices` has the change in the total for one more, by row of `checked.uses`, and `NaN` where that is not known. */
export function itemiseDesign(
  problem: DesignProblem,
  checked: CheckedPlan,
  prices: Float64Array,
  detailsOf: LaneDetails = () => ({}),
): ItemisedPlan {
  const { lanes, direction, products, periods, carriers, measures } = problem;
  const { plan, charges, freight, loads } = checked;
  const shipments = Array.from(plan.shipments.lane, (lane, at): Shipment => {
    const [product, period, quantity] = [
      plan.shipments.product[at],
      plan.shipments.period[at],
      plan.shipments.quantity[at],
    ];
    const details = detailsOf(lane);
    const rated = quantity * (measures?.[lanes.measure?.[lane] ?? 0].size[product] ?? 1);
    const added = details.parts
      ?.filter(({ name }) => name !== undefined)
      .map(({ name, amount }) => ({ name, amount: tidy(amount * rated) }));
    // Parts are known for each unit, so they are shown only where that is all that the lane costs.
    const isByUnit = Math.abs(freight[at] - rated * lanes.cost[lane]) <= 1e-9 * Math.abs(freight[at]);
    return {
      lane,
      from: { place: lanes.from[lane], product, period },
      to: { place: lanes.to[lane], product, period: period + (lanes.leadTime?.[lane] || 0) },
      quantity,
      amount: tidy(freight[at]),
      carrier: carriers?.[lanes.carrier?.[lane] ?? ANY] ?? details.carrier,
      loads: loads?.[at] || undefined,
      parts:
        added && isByUnit
          ? [{ amount: tidy(added.reduce((rest, { amount }) => rest - amount, freight[at])) }, ...added]
          : undefined,
    };
  });
  const sense = direction === "maximize" ? -1 : 1;
  return {
    direction,
    total: checked.total,
    places: problem.places.map(({ name, code, role, latitude, longitude, site }, index) => ({
      name,
      code,
      role,
      index,
      latitude,
      longitude,
      open: site && plan.open[index] !== CLOSED,
    })),
    products,
    periods,
    shipments,
    stock: [...carried(plan.stock, false), ...carried(plan.late, true)],
    charges: charges.part.flatMap((kind, at): Charge[] =>
      kind === "freight"
        ? []
        : [
            {
              kind,
              place: charges.place[at],
              product: charges.product[at],
              period: charges.period[at],
              amount: sense * charges.cost[at],
            },
          ],
    ),
    deliveries: deliveriesOf(problem, checked, prices, shipments),
  };
}

function carried(moves: CheckedPlan["plan"]["stock"], isLate: boolean): Carried[] {
  return Array.from(moves?.place ?? [], (place, at) => {
    const [product, period, quantity] = [moves?.product[at] ?? 0, moves?.period[at] ?? 0, moves?.quantity[at] ?? 0];
    const [earlier, later] = [Math.max(0, period), period + 1].map((when) => ({ place, product, period: when }));
    return isLate ? { from: later, to: earlier, quantity } : { from: earlier, to: later, quantity };
  });
}

/** Where a customer's demand names no product, it gets whichever arrive. */
function deliveriesOf(
  { places, products, lanes }: DesignProblem,
  { uses }: CheckedPlan,
  prices: Float64Array,
  shipments: readonly Shipment[],
): Delivery[] {
  const namesProducts = new Set(uses.place.filter((_, row) => uses.product[row] !== ANY));
  const arriving = new Map<string, Shipment[]>();
  for (const shipment of shipments) {
    const key = `${shipment.to.place} ${shipment.to.period}`;
    if (products && !namesProducts.has(shipment.to.place) && !arriving.get(key)?.push(shipment))
      arriving.set(key, [shipment]);
  }
  return uses.place.flatMap((place, row): Delivery[] => {
    const [product, period, quantity] = [uses.product[row], uses.period[row], uses.used[row]];
    const hasDemand = quantity > 0 || uses.shortfall[row] > 0;
    if (places[place].role !== "demand" || !hasDemand || (product === ANY && namesProducts.has(place))) return [];
    const marginal = Number.isFinite(prices[row]) ? prices[row] : null;
    const mixed = arriving.get(`${place} ${period}`);
    if (!mixed) return [{ place, product: Math.max(0, product), period, quantity, marginal }];
    return mixed.map(({ to, lane, quantity: sent }) => ({
      ...to,
      quantity: sent * (1 - (lanes.loss?.[lane] || 0)),
      marginal,
    }));
  });
}

/** Past shipments name no product and no truck, so only a lane whose cost is simply by the unit has a rate for them. */
export function designRateCard({
  places,
  lanes,
  terms,
  bands,
  limits = [],
  measures,
  periods,
  proRata,
}: DesignProblem): RateCard {
  const isAlike = !measures || (measures.length === 1 && measures[0].size.every((size) => size === 1));
  const banded = new Set(bands?.lane);
  const cost = lanes.cost.map((rate, lane) => {
    const load = lanes.loadSize?.[lane] || 0;
    const hasTerms =
      lanes.fixedCharge?.[lane] ||
      lanes.minimumCharge?.[lane] ||
      lanes.loss?.[lane] ||
      banded.has(lane) ||
      (load > 0 && !proRata);
    if (hasTerms || !isAlike || (lanes.product?.[lane] ?? ANY) !== ANY) return Infinity;
    return load > 0 ? rate + (lanes.loadCost?.[lane] || 0) / load : rate;
  });
  const isBound = Uint8Array.from(places, ({ site }) =>
    Number(site !== undefined || periods !== undefined || limits.length > 0),
  );
  for (const place of terms?.place ?? []) isBound[place] = 1;
  const capacity = lanes.capacity?.map((most) => (Number.isNaN(most) ? Infinity : most));
  return { places, lanes: { shape: "list", from: lanes.from, to: lanes.to, cost, capacity }, isBound };
}
