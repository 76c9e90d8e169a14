/** Quick questions about a design, which choose how it is solved. */
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { ANY, type DesignProblem } from "./problem";

/**
 * The largest design that is solved. `balances` counts places × products × periods. The other two count each product on
 * each lane in each period, for a design that goes whole to the general solver.
 */
export const DESIGN_LIMITS = { balances: 20_000_000, shipments: 1_000_000, shipmentsWithChoices: 150_000 } as const;

const anyAbove0 = (column: Float64Array | undefined): boolean => column?.some((value) => value > 0) ?? false;

/** Whether it has a yes-or-no or a whole-number choice. */
export function hasChoices({ places, lanes, bands, proRata }: DesignProblem): boolean {
  if (places.some(({ site, singleSource }) => site ?? singleSource) || bands?.lane.length) return true;
  return [lanes.fixedCharge, lanes.smallest, lanes.minimumCharge, proRata ? undefined : lanes.loadSize].some(anyAbove0);
}

/** Whether some limit counts more than one product. Sites, trucks and the other choices are not looked at. */
export function sharesLimits({ products = [], places, terms, lanes, limits = [] }: DesignProblem): boolean {
  if (products.length < 2) return false;
  const binds = (amount = NaN, minimum = NaN, storage = NaN, opening = NaN): boolean =>
    amount < Infinity || minimum > 0 || storage < Infinity || opening >= 0;
  const isShared = (keys: Int32Array | undefined, at: number): boolean => (keys?.[at] ?? ANY) === ANY;
  return (
    limits.some(({ product = ANY }) => product === ANY) ||
    places.some((one) => binds(one.amount, one.minimum, one.storageLimit, one.openingStock)) ||
    terms?.place.some(
      (_, row) =>
        isShared(terms.product, row) &&
        binds(terms.amount?.[row], terms.minimum?.[row], terms.storageLimit?.[row], terms.openingStock?.[row]),
    ) ||
    lanes.travelsWith?.some((leader) => leader !== ANY) ||
    lanes.cost.some((_, lane) => isShared(lanes.product, lane) && binds(lanes.capacity?.[lane], lanes.minimum?.[lane]))
  );
}

/** About how many shipments there are to decide: each product that a lane could carry, in each period. */
export function countShipments({ places, lanes, terms, products = [""], periods = [""] }: DesignProblem): number {
  const named = new Int32Array(places.length);
  terms?.product?.forEach((product, row) => (named[terms.place[row]] += Number(product !== ANY)));
  const most = (place: number): number =>
    places[place].role === "transit" || named[place] === 0 ? products.length : named[place];
  return lanes.cost.reduce((count, cost, lane) => {
    if (cost === Infinity) return count;
    const carried =
      (lanes.product?.[lane] ?? ANY) === ANY
        ? Math.min(products.length, most(lanes.from[lane]), most(lanes.to[lane]))
        : 1;
    return count + carried * ((lanes.period?.[lane] ?? ANY) === ANY ? periods.length : 1);
  }, 0);
}

export const mostShipments = (problem: DesignProblem): number =>
  hasChoices(problem) ? DESIGN_LIMITS.shipmentsWithChoices : DESIGN_LIMITS.shipments;

export function refuseIfVast({ places, products = [""], periods = [""] }: DesignProblem): void {
  const count = places.length * products.length * periods.length;
  if (count <= DESIGN_LIMITS.balances) return;
  throw new UserError(
    say`Places × products × periods come to ${count}, and Lanewise takes up to ${DESIGN_LIMITS.balances}. Group the products, or use longer periods.`,
  );
}

export function tooManyShipments(problem: DesignProblem): UserError {
  return new UserError(
    say`This problem has ${countShipments(problem)} shipments to decide, counting each product on each lane in each period. With these rules Lanewise takes up to ${mostShipments(problem)}. Leave out the lanes that would never be used, group the products, or switch a rule off.`,
  );
}
