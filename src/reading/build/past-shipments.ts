/** Reads past shipments, and finds their lanes in today's problem. */
import { laneFrom, laneTo, LaneUse, type Problem } from "../../planning/problem";
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { figureAt, type Figures, tidy } from "../figures";
import type { History } from "../history";
import { at, cellAt } from "../ranges";
import type { SetupTable } from "../setup";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import { KeptRows } from "./kept-rows";
import { listEnds } from "./lane-ends";
import { applyMarks } from "./marked-rows";
import type { ReadFigures } from "./measured";
import { applyFilters } from "./apply-filters";

export interface PastRows {
  readonly from: NameColumn;
  readonly to: NameColumn;
  readonly range: RangeAddress;
  readonly quantities: Figures;
  readonly paid?: Figures;
}

/** A fault in last month's figures must not stop this month's plan, so what cannot be read counts as nothing. */
const FORGIVING = { blank: 0, dash: 0, negative: true, otherwise: 0 };

export async function readPastRows(build: Build, measure: ReadFigures, table: SetupTable): Promise<PastRows> {
  const {
    amounts: range,
    paid: paidRange,
    from: line,
    products: productRange,
  } = table.ranges as Record<"amounts" | "from", RangeAddress> & SetupTable["ranges"];
  const kept = new KeptRows(line);
  const [ends, products] = await Promise.all([
    listEnds(build, table, kept),
    productRange && build.reader.names(productRange),
  ]);
  await applyFilters(build, table, kept);
  await applyMarks(build, table, kept, [range], (row) => ends[1].ids[row] < 0);
  const common = {
    table,
    rules: FORGIVING,
    isKept: kept.has,
    productAt: products && ((row: number): string => products.keys[products.ids[row]]),
  };
  const [quantities, paid] = await Promise.all([
    measure({ ...common, range, role: "amounts", dimension: "amount" }),
    paidRange && measure({ ...common, range: paidRange, role: "paid", dimension: "money" }),
  ]);
  return { from: kept.only(ends[0]), to: kept.only(ends[1]), range, quantities, paid };
}

type Writable<Data> = { -readonly [Key in keyof Data]: Data[Key] };

/** `placeAt` gives the place that a key is as a source or as a destination, or -1. */
export async function historyOf(
  { pace, findings }: Build,
  tables: readonly PastRows[],
  problem: Problem,
  placeAt: (end: "source" | "destination", key: string) => number,
): Promise<History | undefined> {
  const lanes = new Map<string, Writable<History["lanes"][number]>>();
  let rows = 0;
  for (const { from, to, range, quantities, paid } of tables) {
    await pace.each(from.ids, (source, row) => {
      const [destination, quantity, money] = [to.ids[row], figureAt(quantities, row), paid && figureAt(paid, row)];
      if (source < 0 || destination < 0 || !(quantity || money)) return;
      const key = `${from.keys[source]}\n${to.keys[destination]}`;
      let lane = lanes.get(key);
      if (!lane) {
        const [start, end] = [placeAt("source", from.keys[source]), placeAt("destination", to.keys[destination])];
        const fromName = start < 0 ? from.names[source] : problem.places[start].name;
        const toName = end < 0 ? to.names[destination] : problem.places[end].name;
        lanes.set(
          key,
          (lane = { fromName, toName, from: start, to: end, lane: -1, quantity: 0, cell: cellAt(range, row) }),
        );
      }
      lane.quantity += quantity;
      if (money !== undefined) lane.paid = (lane.paid ?? 0) + money;
      rows++;
    });
  }
  if (rows === 0) return undefined;
  const past = [...lanes.values()];
  for (const lane of past)
    Object.assign(lane, { quantity: tidy(lane.quantity) }, lane.paid !== undefined && { paid: tidy(lane.paid) });

  const { places, lanes: all, periods, direction } = problem;
  const perPeriod = periods ? places.findIndex(({ period }) => period === 1) : -1;
  const count = perPeriod < 0 ? places.length : perPeriod;
  const byEnds = new Map(
    past.filter(({ from, to }) => from >= 0 && to >= 0).map((lane) => [lane.from * count + lane.to, lane]),
  );
  const sign = direction === "maximize" ? -1 : 1;
  await pace.stretches(all.cost.length, (start, end) => {
    for (let index = start; index < end; index++) {
      if (
        all.cost[index] === Infinity ||
        (all.shape === "list" && (all.use?.[index] ?? LaneUse.shipment) !== LaneUse.shipment)
      )
        continue;
      const lane = byEnds.get((laneFrom(all, index) % count) * count + (laneTo(all, index) % count));
      if (lane && (lane.lane < 0 || sign * all.cost[index] < sign * all.cost[lane.lane])) lane.lane = index;
    }
  });
  const { range } = tables[0];
  findings.note(
    say`${rows} past shipments in ${at(range)}, on ${past.length} lanes, are kept to compare with. They do not limit the plan.`,
    range,
  );
  return { lanes: past, rows, range };
}
