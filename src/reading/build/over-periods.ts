/** The terms of each place in each period, and the problem that they make over time. */
import { expandPeriods, type TimedPlace } from "../../planning/periods";
import type { Direction, LaneList, Place, Problem } from "../../planning/problem";
import { firstFew, say } from "../../text/message";
import type { Steps } from "../../workbook/pace";
import { nameKey } from "../cells/names";
import { orderPeriods } from "../cells/period-names";
import type { Findings } from "../findings";
import { checkLimit } from "../limits";
import { laneCell, type LaneOrigin, type PlaceCells } from "../origins";
import { at } from "../ranges";
import type { CellReader } from "./cell-reader";
import type { Entry } from "./entries";
import type { JoinedLanes } from "./lanes";
import type { Party } from "./party";

const LANES_IN_AN_ORIGIN = 1_000_000;

type Writable<Data> = { -readonly [Key in keyof Data]: Data[Key] };

/** A place's terms in one period: that period's own, over those that hold for all. */
export function termsOf(party: Party, period?: string): Entry {
  const own = party.entryFor(period);
  if (own && party.entries.length === 1) return own;
  const general = party.entryFor();
  const any = party.first;
  // Holding and lateness belong to the place, even in a period for which it has no row.
  const { holdingCost, storageLimit, latenessCost } = any.numbers;
  const numbers = { ...(!own && { holdingCost, storageLimit, latenessCost }), ...general?.numbers, ...own?.numbers };
  const cells = { ...any.cells, amount: undefined, ...general?.cells, ...own?.cells };
  return { ...any, sign: own?.sign ?? general?.sign ?? any.sign, numbers, cells };
}

export function placeOf(party: Party, { numbers, cells, sign, signed }: Entry): Place {
  const { name, role } = party;
  const { unitCost, penalty } = numbers;
  const unlimited = role === "transit" || (role === "supply" && !cells.amount && party.entryFor() !== undefined);
  const onlyFloor = numbers.amount === undefined && numbers.minimum !== undefined && role !== "transit";
  const amount = numbers.amount ?? (onlyFloor ? numbers.minimum : undefined) ?? (unlimited ? Infinity : 0);
  const minimum = onlyFloor ? undefined : numbers.minimum;
  const exact = role === "demand" && minimum === undefined && amount < Infinity;
  const usualSign = exact ? "exactly" : "atMost";
  const place: Writable<Place> = { name, role, amount, sign: onlyFloor ? "atLeast" : (sign ?? usualSign) };
  if (unitCost !== undefined) place.unitCost = unitCost;
  if (penalty !== undefined) place.penalty = penalty;
  if (minimum !== undefined) place.minimum = minimum;
  if (signed) place.signed = true;
  return place;
}

export function periodsOf(entries: readonly Entry[]): string[] {
  const names = new Map<string, string>();
  for (const { period } of entries) if (period && !names.has(nameKey(period))) names.set(nameKey(period), period);
  checkLimit("periods", names.size);
  return orderPeriods([...names.values()]);
}

export interface OverPeriods {
  readonly problem: Problem;
  readonly placeCells: PlaceCells[];
  readonly laneOrigins: LaneOrigin[];
}

export async function overPeriods(
  { findings, pace }: CellReader,
  direction: Direction,
  periods: readonly string[],
  parties: readonly Party[],
  { lanes, origins, leadTime }: JoinedLanes<LaneList>,
): Promise<OverPeriods> {
  checkLimit("places", parties.length * periods.length);
  checkLimit("lanes", (lanes.cost.length + 2 * parties.length) * periods.length);
  const terms: Entry[][] = [];
  const places: TimedPlace[][] = [];
  for (const party of parties) {
    const entries = periods.map((period) => termsOf(party, period));
    terms.push(entries);
    places.push(entries.map((entry) => timedPlaceOf(party, entry)));
    await pace.giveWay();
  }
  const openingStock = terms.flatMap(([{ numbers }], place) =>
    numbers.openingStock ? [{ place, amount: numbers.openingStock }] : [],
  );
  const { problem, shippingLanes } = await pace.run(
    expandPeriods({
      direction,
      periods,
      places,
      lanes,
      leadTime: wholePeriods(findings, leadTime, origins),
      openingStock,
    }),
  );
  noteTerms(findings, periods, parties, places);

  const inPeriods: Entry["cells"][] = [];
  for (const period of periods.keys()) {
    await pace.giveWay();
    for (const entries of terms) inPeriods.push(entries[period].cells);
  }
  const stocks = openingStock.map(({ place }) => ({
    name: terms[place][0].cells.name,
    amount: terms[place][0].cells.openingStock,
  }));
  const expanded = problem.lanes as LaneList;
  const carries: LaneOrigin[] = [];
  for (let lane = shippingLanes.length; lane < expanded.cost.length; lane++) {
    if (pace.isDue(lane)) await pace.giveWay();
    const [from, to] = [expanded.from[lane], expanded.to[lane]];
    const [held, late] = [inPeriods.at(from), inPeriods[to]];
    const ranges = !held
      ? {}
      : from < to
        ? { cost: held.holdingCost, capacity: held.storageLimit }
        : { cost: late.latenessCost };
    carries.push({ first: lane, ranges });
  }
  return {
    problem,
    placeCells: [...inPeriods, ...stocks],
    laneOrigins: [...(await pace.run(repeatOrigins(origins, shippingLanes))), ...carries],
  };
}

function timedPlaceOf(party: Party, entry: Entry): TimedPlace {
  const { storageLimit, latenessCost, holdingCost = storageLimit === undefined ? undefined : 0 } = entry.numbers;
  return Object.assign(placeOf(party, entry), { holdingCost, storageLimit, latenessCost });
}

function wholePeriods(
  findings: Findings,
  leadTime: Float64Array | undefined,
  origins: readonly LaneOrigin[],
): Float64Array | undefined {
  const lane = leadTime?.findIndex((time) => !Number.isInteger(time)) ?? -1;
  const cell = lane < 0 ? undefined : laneCell(origins, lane, "cost");
  if (cell) findings.warn(say`Lead times are rounded up to whole periods, as for the lane in ${at(cell)}.`, cell);
  return leadTime?.map(Math.ceil);
}

/** The origins of lanes that repeat the given ones, period after period. A plan by period fits no decision range. */
function* repeatOrigins(origins: readonly LaneOrigin[], repeated: Int32Array): Steps<LaneOrigin[]> {
  const result: LaneOrigin[] = [];
  for (let first = 0, end = 0; first < repeated.length; first = end) {
    const index = origins.findLastIndex((origin) => origin.first <= repeated[first]);
    const [origin, next] = [origins[index], origins.at(index + 1)?.first ?? Infinity];
    const last = Math.min(repeated.length, first + LANES_IN_AN_ORIGIN);
    while (end < last && repeated[end] >= origin.first && repeated[end] < next) end++;
    const positions = repeated.slice(first, end);
    for (let at = 0; at < positions.length; at++) positions[at] = origin.positions?.[positions[at] - origin.first] ?? 0;
    result.push({ ...origin, first, positions, ranges: { ...origin.ranges, decision: undefined } });
    yield;
  }
  return result;
}

function noteTerms(
  findings: Findings,
  periods: readonly string[],
  parties: readonly Party[],
  places: readonly TimedPlace[][],
): void {
  findings.note(say`The periods are taken in this order: ${firstFew(periods, 12)}.`);
  const constant = parties.filter(
    ({ entries, first }) => entries.length === 1 && !first.period && first.cells.amount && first.numbers.amount,
  );
  if (constant.length > 0) {
    findings.note(say`The amount given for ${firstFew(constant.map(({ name }) => name))} applies to each period.`);
  }
  if (!places.some((terms) => terms.some(({ holdingCost }) => holdingCost !== undefined))) {
    findings.warn(
      say`No holding cost is given, so nothing is kept from one period to the next. To allow stock, add a column headed “Holding cost”.`,
    );
  }
}
