import { say } from "../../text/message";
import { type Draft, kindOf } from "../draft";
import { countingArrivals } from "../most-flow";
import { packOrigins } from "../origins";
import { at } from "../ranges";
import { type Setup, type SetupTable, tablesOf } from "../setup";
import type { CellReader } from "./cell-reader";
import { checkSetup } from "./check-setup";
import { type Entry, readEntries, readRoute } from "./entries";
import { bodyOf, type LaneTable, readLaneTable } from "./lane-table";
import { applyLimits, asGrid, asList, noteLanes, shipmentsOf } from "./lanes";
import { overPeriods, periodsOf, placeOf, termsOf } from "./over-periods";
import { isOnePlace, matchPlaces } from "./places";
import { withoutSubheadings } from "./subheadings";

/** Reads a set-up of lanes and amounts. `undefined` means that errors were found. */
export async function readTables(reader: CellReader, setup: Setup): Promise<Draft | undefined> {
  const { findings, pace } = reader;
  checkSetup(findings, setup);
  if (findings.failed) return undefined;

  let limited = await readLaneTables(reader, tablesOf(setup, "grid", "lanes"));
  for (const limits of await readLaneTables(reader, tablesOf(setup, "laneLimits")))
    limited = await applyLimits(reader, limited, limits);
  const allEntries = await readAllEntries(reader, setup, limited);
  if (!allEntries) return undefined;
  const { tables, entries } = await withoutSubheadings(reader, { tables: limited, entries: allEntries });
  const places = await matchPlaces(reader, setup, tables, entries);
  const [first] = tables;
  if (!tables.some(({ cost }) => cost.some((value) => value !== Infinity))) {
    findings.error(say`${at(first.body)} holds no costs. Choose the range that does.`, first.body);
  }
  if (findings.failed) return undefined;
  for (const table of tables) await noteLanes(reader, table);

  const { direction } = setup;
  const { parties } = places;
  const periods = periodsOf(entries);
  const costs = first.body;
  if (periods.length > 0) {
    const { problem, placeCells, laneOrigins } = await overPeriods(
      reader,
      direction,
      periods,
      parties,
      await asList(pace, tables, places),
    );
    return { problem, costs, origins: await packOrigins(pace, placeCells, laneOrigins, []) };
  }
  warnOfTimeless(reader, setup);
  const plainGrid =
    tables.length === 1 &&
    first.grid &&
    !isOnePlace(setup) &&
    parties.every(({ role }) => role !== "transit") &&
    parties.length === first.from.ids.length + first.to.ids.length;
  const { lanes, origins, decision } = plainGrid ? asGrid(first) : await asList(pace, tables, places);
  const terms = await pace.map(parties, (party) => termsOf(party));
  const network = { places: await pace.map(parties, (party, index) => placeOf(party, terms[index])), lanes };
  const decisions = tables.flatMap(({ table }) => table.ranges.decisions ?? []);
  await pace.giveWay();
  const kind = kindOf(network);
  await pace.giveWay();
  const problem = { kind, direction, ...network };
  return {
    problem: tables.some(({ table }) => table.ranges.costs) ? problem : countingArrivals(problem),
    origins: await packOrigins(
      pace,
      terms.map(({ cells }) => cells),
      origins,
      decisions,
    ),
    // No cell says how much of a place's own supply met its own demand, so such a plan cannot be checked.
    oldPlan:
      decisions.length === tables.length && places.links.length === 0 ? await shipmentsOf(pace, decision) : undefined,
    costs,
  };
}

async function readLaneTables(reader: CellReader, tables: readonly SetupTable[]): Promise<LaneTable[]> {
  const read: LaneTable[] = [];
  for (const table of tables) {
    const body = bodyOf(table);
    if (body) read.push(await readLaneTable(reader, table, body));
  }
  return read;
}

/** `undefined` if a table could not be read at all, since every one of its names would then be missed. */
async function readAllEntries(
  reader: CellReader,
  setup: Setup,
  lanes: readonly LaneTable[],
): Promise<Entry[] | undefined> {
  const read: Entry[][] = [];
  for (const table of tablesOf(setup, "supply", "demand", "balances", "depots", "route")) {
    read.push(await (table.kind === "route" ? readRoute(reader, table) : readEntries(reader, table, lanes)));
  }
  return reader.findings.failed && read.some((entries) => entries.length === 0)
    ? undefined
    : ([] as Entry[]).concat(...read);
}

function warnOfTimeless({ findings }: CellReader, setup: Setup): void {
  for (const { ranges } of setup.tables) {
    for (const range of [
      ranges.leadTimes,
      ranges.holdingCosts,
      ranges.storageLimits,
      ranges.openingStock,
      ranges.latenessCosts,
    ]) {
      if (range)
        findings.warn(say`The plan ignores ${at(range)}, which applies only when amounts are given by period.`, range);
    }
  }
}
