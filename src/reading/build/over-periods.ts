/** The terms of each place in each period, and the problem that they make over time. */
import { expandPeriods, type TimedPlace } from "../../planning/periods";
import type { Direction, LaneList, Place, Problem } from "../../planning/problem";
import { firstFew, say } from "../../text/message";
import type { Steps } from "../../workbook/pace";
import { nameKey } from "../cells/names";
import { orderPeriods } from "../cells/period-names";
import type { Findings } from "../findings";
import { checkLimit } from "../limits";
import { figureAlone } from "../figures";
import type { LaneOrigin } from "../origins";
import { wholePeriods } from "./lead-times";
import type { Rows } from "./rows";
import type { Entry, Field } from "./entries";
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
  const sources = (any.sources ?? general?.sources ?? own?.sources) && sourcesOf(numbers, [own, general, any]);
  return { ...any, sign: own?.sign ?? general?.sign ?? any.sign, numbers, cells, sources };
}

/** Each number's sources are those of the first entry that gives it. */
function sourcesOf(numbers: Entry["numbers"], entries: readonly (Entry | undefined)[]): Entry["sources"] {
  const sources: Entry["sources"] = {};
  for (const field of Object.keys(numbers) as Field[]) {
    const given = entries.find((entry) => entry?.numbers[field] !== undefined)?.sources?.[field];
    if (given && numbers[field] !== undefined) sources[field] = given;
  }
  return sources;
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
  return party.facts ? Object.assign(place, party.facts) : place;
}

export function periodsOf(entries: readonly Pick<Entry, "period">[]): string[] {
  const names = new Map<string, string>();
  for (const { period } of entries) if (period && !names.has(nameKey(period))) names.set(nameKey(period), period);
  checkLimit("periods", names.size);
  return orderPeriods([...names.values()]);
}

export interface OverPeriods {
  readonly problem: Problem;
  /** For each of its places. */
  readonly terms: Pick<Entry, "cells" | "sources">[];
  readonly laneOrigins: LaneOrigin[];
}

export async function overPeriods(
  rows: Rows,
  periods: readonly string[],
  parties: readonly Party[],
  { lanes, origins, leadTime }: JoinedLanes<LaneList>,
): Promise<OverPeriods> {
  const {
    findings,
    pace,
    setup: { direction },
  } = rows.build;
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
      leadTime: wholePeriods(rows, periods, leadTime, origins),
      openingStock,
    }),
  );
  noteTerms(findings, periods, parties, places);

  const inPeriods: Entry[] = [];
  for (const period of periods.keys()) {
    await pace.giveWay();
    for (const entries of terms) inPeriods.push(entries[period]);
  }
  const stocks = openingStock.map(({ place }) => {
    const [{ cells, sources }] = terms[place];
    return {
      cells: { name: cells.name, listing: cells.listing, amount: cells.openingStock },
      sources: sources?.openingStock && { amount: sources.openingStock },
    };
  });
  const expanded = problem.lanes as LaneList;
  const carries: LaneOrigin[] = [];
  for (let lane = shippingLanes.length; lane < expanded.cost.length; lane++) {
    if (pace.isDue(lane)) await pace.giveWay();
    const [from, to] = [expanded.from[lane], expanded.to[lane]];
    const [held, late] = [inPeriods.at(from), inPeriods[to]];
    carries.push(
      !held
        ? { first: lane, ranges: {} }
        : from < to
          ? carryOrigin(lane, direction, held, "holdingCost")
          : carryOrigin(lane, direction, late, "latenessCost"),
    );
  }
  return {
    problem,
    terms: [...inPeriods, ...stocks],
    laneOrigins: [...(await pace.run(repeatOrigins(origins, shippingLanes))), ...carries],
  };
}

/** The origin of one lane of stock or lateness. When lanes hold profits, its cost is minus that in its cell. */
function carryOrigin(
  first: number,
  direction: Direction,
  { cells, sources }: Entry,
  cost: "holdingCost" | "latenessCost",
): LaneOrigin {
  const capacity = cost === "holdingCost" ? "storageLimit" : undefined;
  const ranges = { cost: cells[cost], capacity: capacity && cells[capacity] };
  if (!sources) return { first, ranges };
  const [base, limit] = [sources[cost], capacity && sources[capacity]].map(
    (own) => own && figureAlone(own[0].figures, own[0].positions[0]),
  );
  const times = direction === "maximize" ? [{ values: Float64Array.of(-1) }] : [];
  return {
    first,
    ranges,
    recipe: base && { base, times, percentages: [], charges: [] },
    limits: limit && { capacity: [limit], minimum: [] },
  };
}

function timedPlaceOf(party: Party, entry: Entry): TimedPlace {
  const { storageLimit, latenessCost, holdingCost = storageLimit === undefined ? undefined : 0 } = entry.numbers;
  return Object.assign(placeOf(party, entry), { holdingCost, storageLimit, latenessCost });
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
