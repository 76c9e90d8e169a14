import type { Analysis } from "../analysis/analysis";
import { openingStocks } from "../planning/changes/select";
import { penaltyOf } from "../planning/model";
import { laneUse } from "../planning/names";
import { productOf } from "../planning/precision";
import { laneFrom, laneTo, LaneUse, type Problem } from "../planning/problem";
import type { Carried, Charge, Delivery, ItemisedPlace, ItemisedPlan, Shipment, Stop } from "./itemised";

/** What the tables say of a lane besides its cost. The parts are for each unit. */
export type LaneDetails = (lane: number) => Pick<Shipment, "carrier" | "parts">;

export function itemiseFlow({ problem, plan, prices }: Analysis, detailsOf: LaneDetails = () => ({})): ItemisedPlan {
  const { lanes, direction, periods } = problem;
  const { places, stopOf } = withoutPeriods(problem);
  const [shipments, stock, charges, deliveries]: [Shipment[], Carried[], Charge[], Delivery[]] = [[], [], [], []];
  const charge = (kind: Charge["kind"], place: number, amount: number): void => {
    if (amount !== 0) charges.push({ ...stopOf(place), kind, amount });
  };
  plan.shipments.lane.forEach((lane, at) => {
    const [start, end, quantity] = [laneFrom(lanes, lane), laneTo(lanes, lane), plan.shipments.quantity[at]];
    const move = { from: stopOf(start), to: stopOf(end), quantity };
    const amount = productOf(lanes.cost[lane], quantity);
    if (laneUse(problem, lane) === LaneUse.shipment) {
      const { carrier, parts } = detailsOf(lane);
      shipments.push({
        ...move,
        lane,
        amount,
        carrier,
        parts: parts?.map((part) => ({ ...part, amount: productOf(part.amount, quantity) })),
      });
    } else {
      stock.push(move);
      charge(laneUse(problem, lane) === LaneUse.holding ? "stock" : "penalties", end, amount);
    }
  });
  const sense = direction === "maximize" ? -1 : 1;
  problem.places.forEach((place, index) => {
    const kind = ({ supply: "production", transit: "handling", demand: "receiving" } as const)[place.role];
    charge(kind, index, productOf(sense * (place.unitCost ?? 0), plan.used[index]));
    charge("penalties", index, productOf(sense * (penaltyOf(place) ?? 0), plan.shortfall[index]));
    if (place.role !== "demand" || place.amount + plan.used[index] === 0) return;
    // A signed table holds demand as a negative number, whose "one less" is one more to deliver.
    const marginal = place.signed ? prices[index].oneLess : prices[index].oneMore;
    deliveries.push({ ...stopOf(index), quantity: plan.used[index], marginal });
  });
  return { direction, total: plan.objective ?? 0, places, periods, shipments, stock, charges, deliveries };
}

/** A place's copies in later periods, and its opening stock, are the same place. */
function withoutPeriods(problem: Problem): { places: ItemisedPlace[]; stopOf: (place: number) => Stop } {
  const stocks = openingStocks(problem);
  const count = (problem.places.length - stocks.size) / (problem.periods?.length ?? 1);
  const storeOf = new Map<number, number>();
  if (problem.lanes.shape === "list") {
    const { from, to } = problem.lanes;
    from.forEach((place, lane) => stocks.has(place) && storeOf.set(place, to[lane]));
  }
  const isRegular =
    Number.isInteger(count) &&
    problem.places.every(({ name }, place) => stocks.has(place) || name === problem.places[place % count].name);
  const own = isRegular ? problem.places.slice(0, count) : problem.places;
  return {
    places: own.map(({ name, code, role, latitude, longitude }, index) => ({
      name,
      code,
      role,
      index,
      latitude,
      longitude,
    })),
    stopOf: (place) => ({
      place: (storeOf.get(place) ?? place) % own.length,
      product: 0,
      period: problem.places[place].period ?? 0,
    }),
  };
}
