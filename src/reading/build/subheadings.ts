/** A name on a grid's edge with no costs and no amount, such as "Northern stores", heads the names after it. */
import { firstFew, say } from "../../text/message";
import { cellAt, sequence } from "../ranges";
import type { CellReader, NameColumn } from "./cell-reader";
import type { Entry } from "./entries";
import type { LaneTable } from "./lane-table";

interface Read {
  readonly tables: LaneTable[];
  readonly entries: Entry[];
}

export async function withoutSubheadings({ pace, findings }: CellReader, read: Read): Promise<Read> {
  const { tables, entries } = read;
  const idle = await pace.map(tables, (table) => (table.grid ? idleNames(table) : [[], []]));
  if (idle.flat(2).length === 0) return read;
  // Where a side has no amounts, as in an assignment, a task that nobody can do is still a task.
  const given = ["supply", "demand"].map((side) => entries.some(({ role }) => role === side));
  const counted = new Set<string>();
  await pace.each(entries, ({ key, numbers }) => Object.keys(numbers).length > 0 && counted.add(key));
  const uses = new Map<string, number>();
  for (const { from, to } of tables)
    for (const { keys } of [from, to]) await pace.each(keys, (key) => uses.set(key, (uses.get(key) ?? 0) + 1));

  const dropped = new Set<string>();
  const without = (column: NameColumn, ids: readonly number[]): NameColumn => {
    const { names, keys, firstAt, range } = column;
    const headings = ids.filter((id) => !counted.has(keys[id]) && uses.get(keys[id]) === 1);
    if (!range || headings.length === 0) return column;
    for (const id of headings) dropped.add(keys[id]);
    findings.note(
      say`With no costs and no amount, ${firstFew(headings.map((id) => names[id]))} cannot be part of the plan.`,
      cellAt(range, firstAt[headings[0]]),
    );
    return keeping(column, (id) => !dropped.has(keys[id]));
  };
  return {
    tables: tables.map((table, index) => ({
      ...table,
      from: without(table.from, given[0] ? idle[index][0] : []),
      to: without(table.to, given[1] ? idle[index][1] : []),
    })),
    entries: entries.filter(({ key }) => !dropped.has(key)),
  };
}

/** For the sources and for the destinations: the names whose lanes are all closed. */
function idleNames({ from, to, cost, minimum }: LaneTable): number[][] {
  const columns = to.ids.length;
  const isIdle = (first: number, step: number, count: number): boolean => {
    for (let lane = first; lane < first + step * count; lane += step)
      if (cost[lane] !== Infinity || minimum?.[lane]) return false;
    return true;
  };
  return [
    from.ids.filter((id, row) => id >= 0 && isIdle(row * columns, 1, columns)),
    to.ids.filter((id, column) => id >= 0 && isIdle(column, columns, from.ids.length)),
  ].map((ids) => [...ids]);
}

function keeping({ range, names, keys, firstAt, ids }: NameColumn, keeps: (id: number) => boolean): NameColumn {
  const kept = sequence(0, names.length).filter(keeps);
  const newId = new Map(kept.map((id, index) => [id, index]));
  const of = <Item>(items: readonly Item[]): Item[] => kept.map((id) => items[id]);
  return { range, names: of(names), keys: of(keys), firstAt: of(firstAt), ids: ids.map((id) => newId.get(id) ?? -1) };
}
