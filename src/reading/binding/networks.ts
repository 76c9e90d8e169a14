/** Joins legs into networks, and finds each network's places and amounts. */
import { intersect, type RangeAddress } from "../../workbook/address";
import { medianOf } from "../cells/view";
import { tracedFrom } from "../formulas/references";
import { listsShipments } from "../meaning/lane-roles";
import { columnsFor, quantityOf } from "../meaning/meaning";
import { distance, sequence } from "../ranges";
import { remembering } from "../remember";
import { likeness } from "../tables/likeness";
import { type Column, isGrid, type Tables } from "../tables/table";
import { type Amounts, chooseAmounts, givenBy, hasAmounts, rangeOfTerm } from "./amounts";
import { evidenceOf } from "./evidence";
import { type Join, joinsByName } from "./joins";
import { joinsInOrder } from "./joins-in-order";
import { bodyOf, type Leg } from "./legs";
import type { Places } from "./terms";

export interface Network {
  /** Those that start at the sources first. */
  readonly legs: readonly Leg[];
  readonly places: Places;
  readonly amounts: Amounts;
}

const common = (a: ReadonlySet<string>, b: ReadonlySet<string>): number => [...a].filter((key) => b.has(key)).length;
const share = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
  common(a, b) > 0 && common(a, b) * 2 >= Math.min(a.size, b.size);

const pairsByLeg = remembering<Leg, Set<string>>();
const pairsOf = (leg: Leg): Set<string> =>
  pairsByLeg(
    leg,
    () =>
      new Set(
        sequence(0, leg.table.size)
          .map((record) => `${leg.from.keyAt(record)}\n${leg.to.keyAt(record)}`)
          .filter((pair) => pair !== "\n"),
      ),
  );

const sameNames = remembering<Leg, boolean>();

/** Plants 1 to 3 and stores 1 to 4 share names, but not places: the lane from 1 to 1 has a real cost. */
export function hasCostsToItself(leg: Leg): boolean {
  return sameNames(leg, () => {
    const { table, from, to, cost } = leg;
    if (!cost || common(from.distinct, to.distinct) === 0) return false;
    const own = sequence(0, table.size).filter(
      (record) => from.keyAt(record) !== "" && from.keyAt(record) === to.keyAt(record),
    );
    // A grid must have something there, and a huge number only keeps the lane out.
    const largest = cost.numbers.reduce((most, number) => (number > most ? number : most), 0);
    const real = own
      .map((record) => cost.numberAt(record))
      .filter((number) => number && (number < largest || largest < 99 || !isGrid(table)));
    return isGrid(table) ? real.length * 2 > own.length : real.some((number) => number > 0);
  });
}

/** It has amounts of its own at both ends, and so needs no other leg. */
export const isWhole = ({ joins }: Leg): boolean =>
  ["source", "destination"].every((side) => joins.some((join) => join.side === side));

/**
 * The legs that join up with one: on from its destinations, back from its sources, or alongside.
 *
 *     Plant   Depot   Cost        Depot   Store   Cost
 *     Leeds   Hub        1        Hub     York       5
 */
export function chainFrom(tables: Tables, seed: Leg, legs: readonly Leg[]): Leg[] {
  const canJoin = (leg: Leg): boolean =>
    leg.from.holds === "names" &&
    leg.to.holds === "names" &&
    !hasCostsToItself(leg) &&
    (leg === seed || (leg.cost !== undefined && !listsShipments(tables, leg.table)));
  if (!canJoin(seed)) return [seed];
  const sameSheet = (a: Leg, b: Leg): boolean => a.table.range.sheet === b.table.range.sheet;
  const areLists = (a: Leg, b: Leg): boolean => !isGrid(a.table) && !isGrid(b.table);
  const meet = (a: Column, b: Column, lists: boolean): boolean =>
    lists ? common(a.distinct, b.distinct) > 0 : share(a.distinct, b.distinct);
  const joins = (a: Leg, b: Leg): boolean => {
    const lists = areLists(a, b);
    // On another sheet, a table that is whole in itself is another problem, and so are places that only have numbers.
    const isApart =
      !sameSheet(a, b) && (/^\d\d?$/.test(b.from.texts[0]) || [a, b].some((leg) => isWhole(leg) && !isOpenEnded(leg)));
    const follows = meet(a.to, b.from, lists) || meet(b.to, a.from, lists);
    const isAlongside = (meet(a.from, b.from, false) || meet(a.to, b.to, false)) && !(isWhole(a) && isWhole(b));
    return !isApart && (follows || (isAlongside && (sameSheet(a, b) || !(isWhole(a) || isWhole(b)))));
  };
  const overlap = (a: Leg, b: Leg): boolean => {
    if (!isGrid(a.table) || !isGrid(b.table))
      return a.table === b.table || (!haveOwnCarriers(a, b) && common(pairsOf(a), pairsOf(b)) > 0);
    return (
      Boolean(likeness(tables, a.table, b.table) ?? likeness(tables, b.table, a.table)) ||
      (meet(a.from, b.from, false) && meet(a.to, b.to, false))
    );
  };
  const farness = (leg: Leg): number => distance(seed.table.range, leg.table.range);
  const others = legs
    .filter(canJoin)
    .sort((a, b) => evidenceOf(tables, b) - evidenceOf(tables, a) || farness(a) - farness(b));
  const chain = [seed];
  for (const nearOnly of [true, true, true, false, false, false]) {
    for (const leg of others.filter((one) => !chain.includes(one) && (!nearOnly || sameSheet(one, seed))))
      if (chain.some((other) => joins(other, leg)) && !chain.some((other) => overlap(other, leg))) chain.push(leg);
  }
  const kept = withoutDeadEnds(tables, chain);
  if (!kept.includes(seed)) return [seed];
  const isFed = (leg: Leg): number =>
    Number(kept.some((other) => other !== leg && share(other.to.distinct, leg.from.distinct)));
  const position = (leg: Leg): number => (isGrid(leg.table) ? 0 : legs.indexOf(leg));
  return kept.toSorted((a, b) => isFed(a) - isFed(b) || position(a) - position(b));
}

/** Two carriers' rates for the same lanes are both on offer, where two lists from one would be versions. */
function haveOwnCarriers(...legs: readonly [Leg, Leg]): boolean {
  const [first, second] = legs.map(({ table }) => columnsFor(table, "carrier").at(0)?.distinct);
  return first !== undefined && second !== undefined && common(first, second) === 0;
}

/** One of its ends has only capacities, as depots do, or the plan's other legs are yet to come. */
const isOpenEnded = ({ joins }: Leg): boolean =>
  !joins.some(({ side, column }) => side === "destination" && quantityOf(column) === "demand") ||
  !joins.some(({ side, column }) => side === "source" && quantityOf(column) === "supply");

/** A grid of coordinates has the stores' names too, but its other edge leads nowhere. */
function withoutDeadEnds(tables: Tables, chain: readonly Leg[]): readonly Leg[] {
  if (chain.length === 1 || !chain.some(({ table }) => isGrid(table))) return chain;
  const { terms } = amountsOf(tables, chain, placesOf(chain, true));
  const given = new Set(
    terms
      .filter(({ role, kind }) => (role === "amounts" || role === "minimums") && kind !== "depots")
      .flatMap(({ key }) => key.keys),
  );
  const leadsOn = (leg: Leg, end: "from" | "to"): boolean =>
    share(leg[end].distinct, given) ||
    chain.some((other) => other !== leg && share(other[end === "from" ? "to" : "from"].distinct, leg[end].distinct));
  const kept = chain.filter((leg) => leadsOn(leg, "from") && leadsOn(leg, "to"));
  return kept.length === chain.length || kept.length === 0 ? kept : withoutDeadEnds(tables, kept);
}

export function networkOf(tables: Tables, legs: readonly Leg[]): Network {
  const places = placesOf(legs, legs.length > 1 || passesThrough(tables, legs[0]));
  return { legs, places, amounts: amountsOf(tables, legs, places) };
}

/** In a list, a name at both ends is one place. In a lone grid it is, unless it has both a supply and a demand of its own. */
function passesThrough(tables: Tables, leg: Leg): boolean {
  if (hasCostsToItself(leg)) return false;
  if (!isGrid(leg.table)) return true;
  const termsIf = (onePlace: boolean): Amounts["terms"] => amountsOf(tables, [leg], placesOf([leg], onePlace)).terms;
  const shared = [...leg.from.distinct].filter((key) => leg.to.distinct.has(key));
  if (shared.length === 0) return termsIf(true).some(({ kind }) => kind === "balances");
  const amounts = termsIf(false).filter(({ role }) => role === "amounts");
  const has = (kind: string, key: string): boolean =>
    amounts.some((term) => term.kind === kind && (givenBy(term).get(key) ?? 0) > 0);
  return termsIf(true).length > 0 && !shared.every((key) => has("supply", key) && has("demand", key));
}

function placesOf(legs: readonly Leg[], onePlace: boolean): Places {
  return {
    sources: new Set(legs.flatMap(({ from }) => [...from.distinct])),
    destinations: new Set(legs.flatMap(({ to }) => [...to.distinct])),
    onePlace,
    typicalCost: medianOf(legs[0].cost?.numbers ?? []),
    sampled: legs.some(({ table }) => table.sampled),
  };
}

const partsByColumn = remembering<Column, RangeAddress[]>();

function amountsOf(tables: Tables, legs: readonly Leg[], places: Places): Amounts {
  const start = legs.find(({ from }) => common(from.distinct, places.destinations) === 0);
  const first = start ?? legs[0];
  const wanted = {
    keys: new Set([...places.sources, ...places.destinations]),
    costs: bodyOf(first).range,
    own: legs.flatMap((leg) => [bodyOf(leg), ...leg.columns.map(({ column }) => column)]).map(({ range }) => range),
    sampled: places.sampled,
  };
  // A cost that the lanes' own are worked out from is in them already.
  const isCounted = ({ column }: Join): boolean =>
    quantityOf(column) === "cost" &&
    legs
      .map(bodyOf)
      .some((body) =>
        partsByColumn(body, () => tracedFrom(tables.book, [body.range])).some((range) =>
          intersect(range, column.range),
        ),
      );
  const joins = [...legs.flatMap((leg) => leg.joins), ...joinsByName(tables, wanted)].filter(
    (join) => !isCounted(join),
  );
  const amounts = chooseAmounts(joins, places);
  // Amounts without names follow the first grid's order, which in a network can only be that of its true sources.
  const inOrder = (["supply", "demand"] as const)
    .filter(
      (kind) =>
        isGrid(first.table) &&
        !hasAmounts(amounts, kind) &&
        (!places.onePlace || (kind === "supply" && legs.length > 1 && start)),
    )
    .flatMap((kind) => joinsInOrder(tables, wanted, first.table, kind === "supply" ? first.from : first.to, kind))
    .filter((join) => !amounts.terms.some((term) => intersect(rangeOfTerm(term), rangeOfTerm(join))));
  return inOrder.length === 0 ? amounts : chooseAmounts([...joins, ...inOrder], places);
}
