/** Checks a plan on each lane, and works out its freight as a carrier's invoice would. */
import { type HaulChoice, tidy } from "../plan";
import { ANY, type LaneField } from "../problem";
import { type Ledger, slackOf } from "./ledger";

export interface FreightChecked {
  /** By shipment. Products that travel together share their trucks and charges by how much room they take. */
  readonly freight: Float64Array;
  /** By shipment; absent where no lane has trucks, and `NaN` on a lane that has none. */
  readonly loads?: Float64Array;
  readonly hauls: Map<number, HaulChoice>;
}

/** What travels together on a lane in one period. */
interface Consignment {
  readonly shipments: number[];
  emptyLoads: number;
}

export function checkFreight(ledger: Ledger): FreightChecked {
  const { problem, plan, periodCount } = ledger;
  const { lanes, bands } = problem;
  const { lane, product, period, quantity } = plan.shipments;
  const checked = {
    freight: new Float64Array(lane.length),
    loads: lanes.loadSize && new Float64Array(lane.length).fill(NaN),
    hauls: new Map<number, HaulChoice>(),
  };
  const hasTerms =
    bands ??
    lanes.capacity ??
    lanes.minimum ??
    lanes.loadSize ??
    lanes.fixedCharge ??
    lanes.smallest ??
    lanes.minimumCharge;
  const consignments = new Map<number, Consignment>();
  function consignment(on: number, when: number): Consignment {
    const leader = lanes.travelsWith?.[on] ?? ANY;
    const key = (leader === ANY ? on : leader) * periodCount + when;
    const found = consignments.get(key) ?? { shipments: [], emptyLoads: 0 };
    consignments.set(key, found);
    return found;
  }
  const mayLeave = (on: number, when: number): boolean =>
    when >= 0 && when + (lanes.leadTime?.[on] || 0) < periodCount && matches(lanes.period?.[on], when);

  const sign = problem.direction === "maximize" ? -1 : 1;
  lane.forEach((on, at) => {
    const isAllowed =
      lanes.cost[on] < Infinity && matches(lanes.product?.[on], product[at]) && mayLeave(on, period[at]);
    if (!isAllowed || !(quantity[at] > 0)) ledger.breaks({ kind: "lane", index: on, field: "cost" });
    checked.freight[at] = sign * lanes.cost[on] * ledger.measured(quantity[at], product[at], lanes.measure?.[on]);
    if (hasTerms) consignment(on, period[at]).shipments.push(at);
  });
  for (const { lane: on, period: when, count } of plan.emptyLoads ?? []) consignment(on, when).emptyLoads += count;
  if (lanes.minimum) {
    lanes.cost.forEach((_, on) => {
      const leader = lanes.travelsWith?.[on] ?? ANY;
      if (!(Number(lanes.minimum?.[leader === ANY ? on : leader]) > 0)) return;
      for (let when = 0; when < periodCount; when++) if (mayLeave(on, when)) consignment(on, when);
    });
  }

  const firstBand = new Map<number, number>();
  bands?.lane.forEach((on, band) => firstBand.set(on, firstBand.get(on) ?? band));
  for (const [key, one] of consignments)
    invoice(ledger, checked, key, one, firstBand.get(Math.floor(key / periodCount)));
  checked.freight.forEach((cost, at) => {
    ledger.chargeFreight(cost);
    checked.freight[at] = sign * cost + 0;
  });
  return checked;
}

const matches = (key: number | undefined, value: number): boolean => key === undefined || key === ANY || key === value;

function invoice(
  ledger: Ledger,
  checked: FreightChecked,
  key: number,
  { shipments, emptyLoads }: Consignment,
  firstBand?: number,
): void {
  const { lanes, bands, proRata } = ledger.problem;
  const { product, quantity } = ledger.plan.shipments;
  const lane = Math.floor(key / ledger.periodCount);
  const term = (field: LaneField): number => lanes[field]?.[lane] || 0;
  const input = (field: LaneField) => ({ kind: "lane", index: lane, field }) as const;
  const inMeasure = (measure?: number): number[] =>
    shipments.map((at) => ledger.measured(quantity[at], product[at], measure));
  const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
  const rooms = inMeasure(lanes.limitMeasure?.[lane] ?? lanes.measure?.[lane]);
  const total = sum(rooms);
  const carries = total > slackOf(0);
  if (total > (lanes.capacity?.[lane] ?? Infinity) + slackOf(total)) ledger.breaks(input("capacity"));
  ledger.atLeast(total, term("minimum"), input("minimum"));
  if (carries) ledger.atLeast(total, term("smallest"), input("smallest"));

  const size = term("loadSize");
  const whole = size > 0 && !proRata;
  if (emptyLoads !== 0 && !(whole && Number.isInteger(emptyLoads) && emptyLoads > 0)) ledger.breaks(input("loadSize"));
  const loads = whole
    ? Math.max(0, Math.ceil((total - slackOf(total)) / size)) + emptyLoads
    : size > 0
      ? total / size
      : 0;
  const byRate = sum(shipments.map((at) => checked.freight[at]));
  const beforeBands = byRate + loads * term("loadCost") + (carries ? term("fixedCharge") : 0);
  let [cost, band] = [carries ? withMinimum(beforeBands, term("minimumCharge")) : beforeBands, -1];
  if (carries && bands && firstBand !== undefined) {
    const units = sum(inMeasure(lanes.measure?.[lane]));
    cost = Infinity;
    for (let row = firstBand; bands.lane[row] === lane; row++) {
      const least = Math.max(term("minimumCharge"), bands.minimumCharge?.[row] || 0);
      const priced = withMinimum(beforeBands + bands.rate[row] * units, least);
      if (isInBand(ledger, row, total) && priced < cost) [cost, band] = [priced, row];
    }
  }

  if (shipments.length === 0) ledger.chargeFreight(cost);
  shipments.forEach((at, position) => {
    const share = rooms[position] / total;
    checked.freight[at] += (cost - byRate) * share;
    if (checked.loads && size > 0) checked.loads[at] = tidy(loads * share);
  });
  const isChoice =
    whole || firstBand !== undefined || term("fixedCharge") + term("smallest") + term("minimumCharge") > 0;
  if (isChoice && (carries || loads > 0)) checked.hauls.set(key, { carries, loads: whole ? loads : 0, band });
}

const withMinimum = (cost: number, least: number): number => (least > 0 ? Math.max(cost, least) : cost);

/** A total is in a band between its own ends, and in the gap to a neighbour that is no dearer. */
function isInBand({ problem: { bands } }: Ledger, row: number, total: number): boolean {
  if (!bands) return false;
  const { lane, from, rate } = bands;
  const end = (of: number): number =>
    Math.min(from[of + 1], Number.isNaN(bands.to?.[of] ?? NaN) ? Infinity : Number(bands.to?.[of]));
  const start = lane[row - 1] !== lane[row] ? 0 : rate[row] > rate[row - 1] ? end(row - 1) : from[row];
  const stop = lane[row + 1] !== lane[row] ? Infinity : rate[row + 1] > rate[row] ? end(row) : from[row + 1];
  return total >= start - slackOf(total) && total <= stop + slackOf(total);
}
