/** Makes a flow problem of a set-up's rows. */
import type { Place, Problem } from "../../planning/problem";
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { type Draft, kindOf } from "../draft";
import { countingArrivals } from "../most-flow";
import { type LaneOrigin, type Origins, packOrigins } from "../origins";
import { at } from "../ranges";
import { type Setup, tablesOf } from "../setup";
import type { AmountTable } from "./amount-table";
import { Build } from "./build";
import type { CellReader } from "./cell-reader";
import { entriesOf, type Entry } from "./entries";
import { asGrid, asList, shipmentsOf } from "./lanes";
import { overPeriods, periodsOf, placeOf, termsOf } from "./over-periods";
import type { Party } from "./party";
import { describeParties } from "./place-names";
import { isOnePlace, matchPlaces, type Places } from "./places";
import { readRoute } from "./route";
import { readRows, type Rows } from "./rows";
import { withoutSubheadings } from "./subheadings";

/** The rows, with the names on the lanes matched to places. */
export interface Joined {
  readonly rows: Rows;
  readonly places: Places;
  readonly entries: readonly Entry[];
  readonly costs?: RangeAddress;
}

/** Reads a set-up of lanes and amounts. `undefined` means that errors were found. */
export async function readTables(reader: CellReader, setup: Setup): Promise<Draft | undefined> {
  const build = new Build(reader, setup);
  const rows = await readRows(build);
  const joined = rows && (await joinRows(rows));
  const draft = joined && (await flowOf(joined));
  build.listOtherSteps();
  return draft;
}

/** A design makes its own entries of some tables, and adds `more` for places that no table lists. */
export async function joinRows(
  rows: Rows,
  entriesIn = (amounts: AmountTable): Promise<Entry[]> => entriesOf(rows.build, amounts, false),
  more: readonly Entry[] = [],
): Promise<Joined | undefined> {
  const { build } = rows;
  const { reader, setup, findings } = build;
  const read: Entry[][] = [];
  for (const table of setup.tables) {
    const amounts = rows.amounts.find((own) => own.table === table);
    if (table.kind === "route")
      read.push((await readRoute(reader, table)).map((entry) => ({ ...entry, key: rows.directory.keyOf(entry.key) })));
    else if (amounts && table.kind !== "places") read.push(await entriesIn(amounts));
  }
  if (findings.failed && read.some((entries) => entries.length === 0)) return undefined;
  const { tables, entries } = await withoutSubheadings(reader, {
    tables: [...rows.lanes],
    entries: ([] as Entry[]).concat(...read, more),
  });
  const joined = { ...rows, lanes: tables };
  const places = await matchPlaces(joined, entries);
  const costs = tables.at(0)?.body ?? tablesOf(setup, "coordinates").at(0)?.ranges.rate;
  if (costs && !tables.some(({ cost, removed }) => removed ?? cost.some((value) => value !== Infinity)))
    findings.error(say`${at(costs)} holds no costs. Choose the range that does.`, costs);
  if (findings.failed) return undefined;
  await describeParties(rows, places.parties);
  return { rows: joined, places, entries, costs };
}

export async function flowOf({ rows, places, entries, costs }: Joined): Promise<Draft> {
  const periods = periodsOf(entries);
  const draft = periods.length > 0 ? await timedFlow(rows, places, periods) : await timelessFlow(rows, places);
  const history =
    rows.past.length > 0
      ? await (await import("./past-shipments")).historyOf(rows.build, rows.past, draft.problem, places.endAt)
      : undefined;
  return { ...draft, costs, history, unit: rows.units.quantity };
}

async function timedFlow(rows: Rows, places: Places, periods: readonly string[]): Promise<Draft> {
  const lanes = await asList(rows.build, rows.lanes, places);
  const { problem, terms, laneOrigins } = await overPeriods(rows, periods, places.parties, lanes);
  return { problem, origins: await originsOf(rows, terms, laneOrigins, []) };
}

async function timelessFlow(rows: Rows, places: Places): Promise<Draft> {
  const { build, lanes: tables } = rows;
  const { setup, pace } = build;
  const { parties } = places;
  const [first] = tables;
  warnOfTimeless(build);
  const plainGrid =
    tables.length === 1 &&
    first.grid &&
    !isOnePlace(setup) &&
    parties.every(({ role, isOnLanes }) => role !== "transit" && isOnLanes) &&
    parties.length === first.from.ids.length + first.to.ids.length;
  const { lanes, origins, decision } = plainGrid ? asGrid(setup, first) : await asList(build, tables, places);
  const terms = await pace.map(parties, (party: Party) => termsOf(party));
  const network = { places: await pace.map(parties, (party, index): Place => placeOf(party, terms[index])), lanes };
  const decisions = tables.flatMap(({ table }) => table.ranges.decisions ?? []);
  await pace.giveWay();
  const kind = kindOf(network);
  await pace.giveWay();
  const problem: Problem = { kind, direction: setup.direction, ...network };
  const hasCosts = tables.some(({ table, recipe }) => table.ranges.costs ?? recipe ?? table.ranges.choices);
  return {
    problem: hasCosts ? problem : countingArrivals(problem),
    origins: await originsOf(rows, terms, origins, decisions),
    // No cell says how much of a place's own supply met its own demand, so such a plan cannot be checked.
    oldPlan:
      decisions.length === tables.length && places.links.length === 0 ? await shipmentsOf(pace, decision) : undefined,
  };
}

export async function originsOf(
  { build, lanes, amounts }: Rows,
  terms: readonly Pick<Entry, "cells" | "sources">[],
  laneOrigins: readonly LaneOrigin[],
  decisions: readonly RangeAddress[],
): Promise<Origins> {
  const [cells, sources] = [terms.map((term) => term.cells), terms.map((term) => term.sources)];
  const origins = await packOrigins(build.pace, cells, laneOrigins, decisions, sources);
  const lines = [...lanes.map(({ kept }) => kept), ...amounts.map(({ kept, repeats }) => (repeats ? undefined : kept))];
  return { ...origins, lists: lines.flatMap((kept) => (kept?.line.columns === 1 ? kept.line : [])) };
}

export function warnOfTimeless({ findings, setup }: Build): void {
  for (const { ranges } of setup.tables) {
    for (const range of [
      ranges.leadTimes,
      ranges.holdingCosts,
      ranges.storageLimits,
      ranges.openingStock,
      ranges.latenessCosts,
    ]) {
      if (range)
        findings.ignore(
          say`The plan ignores ${at(range)}, which applies only when amounts are given by period.`,
          range,
        );
    }
  }
}
