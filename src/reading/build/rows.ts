/** The one pass over a set-up's cells. It gives every table's rows filtered, joined and converted, for a model to be made of. */
import { type SetupTable, tablesOf } from "../setup";
import { type AmountTable, readAmountTable } from "./amount-table";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import { checkSetup } from "./check-setup";
import { Directory } from "./directory";
import { applyLimits, applyLocks, applyOwnLocks, withLengths } from "./lane-limits";
import { bodyOf, inPlanUnits, type LaneRows, type LaneTable, readLaneRows } from "./lane-table";
import { noteLanes } from "./lanes";
import { type Measured, type ReadFigures, readMeasured } from "./measured";
import type { PastRows } from "./past-shipments";
import type { PlanUnits } from "./plan-units";
import { withinReach } from "./reach";

/** Keys are those of places, so a code with and without its zeros, and the name that goes with it, have one key. */
export interface Rows {
  readonly build: Build;
  /** With their limits and locks, and without the lanes that are out of reach. */
  readonly lanes: readonly LaneTable[];
  /** Supply, demand, depots, balances and master lists, in the set-up's order. */
  readonly amounts: readonly AmountTable[];
  /** The tables of limits and locks that were kept apart from the lanes. */
  readonly limits: readonly LaneTable[];
  readonly past: readonly PastRows[];
  readonly directory: Directory;
  readonly units: PlanUnits;
}

/** What a design asks of the pass. */
export interface RowOptions {
  /** Reads further ranges, which are then converted with the rest. */
  readonly readMore?: (
    measure: ReadFigures,
    lanes: readonly LaneRows[],
    amounts: readonly AmountTable[],
  ) => Promise<void>;
  readonly limitsApart?: boolean;
}

/** `undefined` means that errors were found which leave nothing to go on with. */
export async function readRows(build: Build, { readMore, limitsApart }: RowOptions = {}): Promise<Rows | undefined> {
  const { setup, findings } = build;
  checkSetup(findings, setup);
  if (findings.failed) return undefined;
  // Ranges that are read together finish in any order, and the first one asked for sets the plan's currency.
  const measured: Promise<Measured>[] = [];
  const measure: ReadFigures = async (wanted) =>
    (await measured[measured.push(readMeasured(build, wanted)) - 1]).figures;
  const readLanes = async (table: SetupTable): Promise<LaneRows[]> => {
    if (table.kind === "choices") return (await import("./made-lanes")).lanesFromChoices(build, table);
    const body = bodyOf(table);
    return body ? [await readLaneRows(build, measure, table, body)] : [];
  };

  const listed = await inTurn(tablesOf(setup, "grid", "lanes", "choices"), readLanes);
  const limits = await inTurn(tablesOf(setup, "laneLimits"), readLanes);
  const isPlace = onLanes(listed);
  const wanted = tablesOf(setup, "supply", "demand", "balances", "depots", "places");
  const written = await inTurn(wanted, async (table) =>
    [await readAmountTable(build, measure, table, listed, isPlace)].filter((read) => read !== undefined),
  );
  // Every name of a table that could not be read would be missed.
  if (written.length < wanted.length) return undefined;
  const history = await inTurn(tablesOf(setup, "history"), async (table) => [
    await (await import("./past-shipments")).readPastRows(build, measure, table),
  ]);
  const columns = [...listed.flatMap(({ from, to }) => [from, to]), ...written.map(({ names }) => names)];
  const directory = await Directory.read(build, measure, written, columns);
  const made = await inTurn(tablesOf(setup, "coordinates"), async (table) =>
    (await import("./made-lanes")).lanesFromCoordinates(build, measure, table, written, directory),
  );
  await readMore?.(measure, [...listed, ...made], written);
  const units = await unitsOf(build, await Promise.all(measured));

  const joined = <Ends extends Record<"from" | "to", NameColumn>>(rows: Ends): Ends => ({
    ...rows,
    from: directory.joined(rows.from),
    to: directory.joined(rows.to),
  });
  const amounts = written.map((table) => ({ ...table, names: directory.joined(table.names) }));
  let lanes = await inTurn([...listed, ...made], async (rows) => [
    await applyOwnLocks(build, await inPlanUnits(build, joined(rows))),
  ]);
  for (const table of lanes) await noteLanes(build.reader, table);
  const isCustomer = keyIn(amounts.filter(({ table }) => table.kind === "demand").map(({ names }) => names));
  const limiting = await inTurn(limits, async (rows) => [await inPlanUnits(build, joined(rows))]);
  for (const table of limiting) lanes = await inTurn(lanes, async (own) => [await withLengths(build, own, table)]);
  lanes = await inTurn(lanes, async (table) => [await withinReach(build, table, directory, isCustomer)]);
  for (const table of limitsApart ? [] : limiting) {
    if (table.capacity ?? table.minimum) lanes = await applyLimits(build, lanes, table);
    lanes = await applyLocks(build, lanes, table);
  }
  return { build, lanes, amounts, limits: limitsApart ? limiting : [], past: history.map(joined), directory, units };
}

/** Most sheets name no units, and never load the code that converts them. */
async function unitsOf(build: Build, all: readonly Measured[]): Promise<PlanUnits> {
  const isPlain = !build.setup.factors?.length && all.every(({ layers }) => layers.length === 0);
  return isPlain ? { moneyScale: 1 } : (await import("./plan-units")).convertAll(build, all);
}

/** One table after another, so that findings come in the set-up's order. */
async function inTurn<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Promise<Result[]>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(...(await read(item)));
  return results;
}

const onLanes = (lanes: readonly LaneRows[]): ((key: string) => boolean) =>
  keyIn(lanes.flatMap(({ from, to }) => [from, to]));

/** The set is built only if it is asked. */
export function keyIn(columns: readonly NameColumn[]): (key: string) => boolean {
  let sets: Set<string>[] | undefined;
  return (key) => (sets ??= columns.map(({ keys }) => new Set(keys))).some((keys) => keys.has(key));
}
