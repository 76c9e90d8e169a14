/** Limits that are kept in a table of their own, and shipments that are locked. */
import { say } from "../../text/message";
import { type Figures, heldAt, totalAt } from "../figures";
import { at, cellAt } from "../ranges";
import type { Build } from "./build";
import { eachLane, type LaneTable, ownLimits } from "./lane-table";

type Field = "capacity" | "minimum";

/** Gives each lane with its key: its two places, and its carrier if `byCarrier`. */
function eachKeyed(
  { pace }: Build,
  table: LaneTable,
  byCarrier: boolean,
  visit: (position: number, key: string) => void,
): Promise<void> {
  const { from, to, carriers } = table;
  return eachLane(pace, table, (position, source, destination) => {
    const carrier = byCarrier ? carriers?.keys[carriers.ids[position]] : undefined;
    visit(position, `${from.keys[source]}\n${to.keys[destination]}\n${carrier ?? ""}`);
  });
}

function limitedBy(table: LaneTable, field: Field, figures: Figures & { matched: Int32Array }): LaneTable {
  const [tighter, none] = field === "capacity" ? [Math.min, Infinity] : [Math.max, 0];
  const numbers = table[field]?.slice() ?? new Float64Array(table.cost.length).fill(none);
  figures.matched.forEach((position, lane) => {
    if (position >= 0) numbers[lane] = tighter(numbers[lane], totalAt(figures, position));
  });
  const limits = table.limits ?? ownLimits(table);
  return { ...table, [field]: numbers, limits: { ...limits, [field]: [...limits[field], figures] } };
}

const unmatched = ({ cost }: LaneTable): Int32Array => new Int32Array(cost.length).fill(-1);

/** Sets limits that are kept in a table of their own on the lanes with the same two names. */
export async function applyLimits(build: Build, tables: readonly LaneTable[], limits: LaneTable): Promise<LaneTable[]> {
  const { capacities, minimums } = limits.figures;
  const byCarrier = limits.carriers !== undefined && tables.some(({ carriers }) => carriers);
  const limitAt = new Map<string, number>();
  const unused = new Set<number>();
  await eachKeyed(build, limits, byCarrier, (position, key) => {
    if ((limits.capacity?.[position] ?? Infinity) === Infinity && !limits.minimum?.[position]) return;
    limitAt.set(key, position);
    if (limits.capacity?.[position] !== 0) unused.add(position);
  });
  const limited: LaneTable[] = [];
  for (let table of tables) {
    const matched = unmatched(table);
    if (limitAt.size > 0)
      await eachKeyed(build, table, byCarrier, (lane, key) => unused.delete((matched[lane] = limitAt.get(key) ?? -1)));
    if (capacities) table = limitedBy(table, "capacity", { ...capacities, matched });
    if (minimums) table = limitedBy(table, "minimum", { ...minimums, matched });
    limited.push(table);
  }
  for (const position of unused) {
    const cell = cellAt(limits.body, position, limits.byColumns);
    build.findings.error(
      say`${at(cell)} limits a lane that has no cost, or that is limited twice. Check the names of its two places.`,
      cell,
    );
  }
  return limited;
}

/** Gives lanes the distances and transit days that a table of their own holds. */
export async function withLengths(build: Build, table: LaneTable, lengths: LaneTable): Promise<LaneTable> {
  const figures = { ...table.figures };
  for (const role of ["distances", "transitDays"] as const) {
    const given = lengths.figures[role];
    if (!given || figures[role]) continue;
    const byLane = new Map<string, number>();
    await eachKeyed(build, lengths, false, (position, key) => byLane.set(key, totalAt(given, position)));
    const values = new Float64Array(table.cost.length).fill(-Infinity);
    await eachKeyed(build, table, false, (lane, key) => (values[lane] = byLane.get(key) ?? -Infinity));
    figures[role] = { values };
  }
  return { ...table, figures };
}

/** Where every cell is filled, 0 is how the export writes "not locked". */
function isLock(locked: Figures): (position: number) => boolean {
  const zeroLocks = locked.values.includes(-Infinity);
  return (position) => heldAt(locked, position) > 0 || (zeroLocks && heldAt(locked, position) === 0);
}

function lockedBy(table: LaneTable, figures: Figures & { matched: Int32Array }): LaneTable {
  return limitedBy(limitedBy(table, "capacity", figures), "minimum", figures);
}

function noteLocks({ findings }: Build, { range }: Figures, count: number): void {
  if (range && count > 0) findings.note(say`Lanes that carry exactly what ${at(range)} locks: ${count}.`, range);
}

/** A column of locked quantities beside the rates locks each of its own rows. */
export async function applyOwnLocks(build: Build, table: LaneTable): Promise<LaneTable> {
  const { locked } = table.figures;
  if (!locked) return table;
  const [matched, locks] = [unmatched(table), isLock(locked)];
  let count = 0;
  await eachLane(build.pace, table, (position) => {
    if (!locks(position)) return;
    matched[position] = position;
    count++;
  });
  noteLocks(build, locked, count);
  return lockedBy(table, { ...locked, matched });
}

/** A table of locked shipments. A lane's rows add up. Of several rates for it, the cheapest that has room carries them. */
export async function applyLocks(build: Build, tables: readonly LaneTable[], locks: LaneTable): Promise<LaneTable[]> {
  if (!locks.figures.locked) return [...tables];
  const locked = { ...locks.figures.locked, next: unmatched(locks) };
  const byCarrier = locks.carriers !== undefined && tables.some(({ carriers }) => carriers);
  const rows = new Map<string, { first: number; last: number }>();
  await eachKeyed(build, locks, byCarrier, (position, key) => {
    if (!(heldAt(locked, position) >= 0)) return;
    const earlier = rows.get(key);
    if (earlier) locked.next[earlier.last] = position;
    rows.set(key, { first: earlier?.first ?? position, last: position });
  });

  const best = new Map<number, { table: number; lane: number; cost: number }>();
  const onLane = tables.map(unmatched);
  for (const [index, table] of tables.entries()) {
    await eachKeyed(build, table, byCarrier, (lane, key) => {
      const first = (onLane[index][lane] = rows.get(key)?.first ?? -1);
      if (first < 0) return;
      const cost =
        (table.capacity?.[lane] ?? Infinity) < totalAt(locked, first)
          ? Number.MAX_VALUE
          : table.cost[lane] * (build.setup.direction === "maximize" && table.cost[lane] < Infinity ? -1 : 1);
      if (cost < (best.get(first)?.cost ?? Infinity)) best.set(first, { table: index, lane, cost });
    });
  }
  for (const { first } of rows.values()) {
    if (best.has(first) || totalAt(locked, first) === 0) continue;
    const cell = cellAt(locks.body, first, locks.byColumns);
    build.findings.error(
      say`${at(cell)} locks a shipment on a lane that has no rate in use. Add the rate, or check the names of its two places.`,
      cell,
    );
  }
  noteLocks(build, locked, best.size);
  return tables.map((table, index) => {
    const isBest = (first: number, lane: number): boolean =>
      best.get(first)?.table === index && best.get(first)?.lane === lane;
    const matched = onLane[index].map((first, lane) => (isBest(first, lane) ? first : -1));
    const others = new Uint8Array(matched.length).map((_, lane) => Number(onLane[index][lane] !== matched[lane]));
    return without(lockedBy(table, { ...locked, matched }), others);
  });
}

/** Takes away the lanes that are marked with 1. */
export function without(table: LaneTable, marked: Uint8Array): LaneTable {
  if (!marked.includes(1)) return table;
  const cost = table.cost.map((own, lane) => (marked[lane] ? Infinity : own));
  return { ...table, cost, removed: marked.map((mark, lane) => mark | (table.removed?.[lane] ?? 0)) };
}
