/** A table of lanes with one column of costs, turned so that it is known which end sends. */
import { signOf } from "../cells/marks";
import { about, sumOf } from "../cells/view";
import { figureOf, means } from "../cells/vocabulary";
import { rolesOf, withRole } from "../meaning/lane-roles";
import { sourceVote } from "../meaning/sides";
import { distance, sequence } from "../ranges";
import { periodEdgeOf } from "../regions/grids";
import { type Column, hasEnds, isGrid, type LaneTable, type Tables } from "../tables/table";
import type { BoundLeg } from "./binding";
import { columnsAbout, type Join, joinsByName, NEARNESS } from "./joins";
import { type LaneColumn, laneColumnsOf, withColumnsByCode } from "./lane-columns";

export interface Leg extends BoundLeg {
  /** The table's second end is the one that sends. */
  readonly turned: boolean;
  /** Its plan and its limits, wherever they stand. */
  readonly columns: readonly LaneColumn[];
  /** The numbers about places on its margins or on its rows. */
  readonly joins: readonly Join[];
}

/** The range that gives a leg its shape. */
export const bodyOf = ({ cost, columns }: Leg): Column => cost ?? columns[0].column;

/** One for each column that could hold costs. A list with none is a leg if it has capacities. */
export function legsOf(tables: Tables): Leg[] {
  return tables.all.filter(hasEnds).flatMap((found) => {
    const table = withColumnsByCode(tables, found);
    const roles = rolesOf(tables, table);
    const filled = (role: "costs" | "unknown"): Column[] =>
      withRole(roles, role).filter(({ holds }) => holds === "numbers");
    const costs = filled("costs").length > 0 ? filled("costs") : filled("unknown");
    if (
      isGrid(table) &&
      (holdsAmountsByPeriod(tables, table) || holdsAmountsByProduct(tables, table) || holdsCoordinates(tables, table))
    )
      return [];
    const onlyCapacities = !isGrid(table) && costs.length === 0 && withRole(roles, "capacities").length > 0;
    return (onlyCapacities ? [undefined] : costs).map((cost) =>
      makeLeg(tables, table, cost, laneColumnsOf(tables, table)),
    );
  });
}

/** Its title says supply or demand, or each row adds up to a supply or a demand beside it. */
function isAmounts({ grid, titles, values: [body], ends, margins }: LaneTable): boolean {
  const saysAmounts = (text: string): boolean => ["supply", "demand"].includes(figureOf(text) ?? "");
  if (!grid) return false;
  const title = titles.find(figureOf);
  if (title !== undefined) return saysAmounts(title) && !titles.some((text) => figureOf(text) === "cost");
  const width = ends[1].keys.length;
  const addsUp = (total: number, row: number): boolean =>
    about(total, sumOf(body.numbers.slice(row * width, (row + 1) * width)));
  return margins[0].values.some(({ heading, numbers }) => saysAmounts(heading) && numbers.every(addsUp));
}

/** A grid of amounts with the places of other lanes along just one edge has products along the other. */
function holdsAmountsByProduct({ all }: Tables, table: LaneTable): boolean {
  if (!isAmounts(table)) return false;
  const ends = all.filter(hasEnds).flatMap((other) => (isAmounts(other) ? [] : other.ends));
  return (
    table.ends.filter(({ keys }) => keys.some((key) => ends.some(({ distinct }) => distinct.has(key)))).length === 1
  );
}

/** A grid of places by periods holds amounts, if those places are on some other lanes. */
function holdsAmountsByPeriod({ all }: Tables, { grid, ends }: LaneTable): boolean {
  const edge = grid && periodEdgeOf(grid);
  const others = all.filter(hasEnds).filter((other) => !other.grid || periodEdgeOf(other.grid) === undefined);
  const isShared = (end: Column): boolean =>
    edge !== undefined && end.holds === "names" && ends[1 - edge].keys.some((key) => end.distinct.has(key));
  return others.some((other) => other.ends.some(isShared));
}

/** Two columns headed X and Y say where places are, unless something is sent on from X and Y, or needed there. */
function holdsCoordinates(tables: Tables, table: LaneTable): boolean {
  const others = tables.all.filter(hasEnds).filter((other) => other !== table);
  const { range } = table.values[0];
  return table.ends.some(
    ({ keys, distinct }, side) =>
      keys.length === 2 &&
      /^(\D*)x(\D*),\1y\2$/.test(keys.toSorted().join()) &&
      !table.grid?.chosen &&
      others.length > 0 &&
      columnsAbout(table.margins[side], table.margins[side].keys[0]).length === 0 &&
      joinsByName(tables, { keys: distinct, costs: range, own: [range] }).length === 0 &&
      !others.some(({ ends }) => ends[1 - side].keys.join() === keys.join()),
  );
}

export function makeLeg(
  tables: Tables,
  table: LaneTable,
  cost: Column | undefined,
  columns: readonly LaneColumn[],
): Leg {
  const { range } = cost ?? columns[0].column;
  const members = [{ table, likeness: "aligned" }, ...columns.filter((other) => other.table !== table)];
  // An edge without names borrows those of a grid that matches it cell for cell.
  const aligned = members.filter(({ likeness }) => likeness === "aligned").map((member) => member.table);
  const ends = table.ends.map(
    (end, side) => aligned.find((one) => one.ends[side].holds === "names")?.ends[side] ?? end,
  );
  const beside = ends.map((end, side) =>
    members.flatMap(({ table: { margins }, likeness }) => {
      const margin = margins.at(likeness === "turned" ? 1 - side : side);
      return (margin ? columnsAbout(margin, margin.keys[0]) : []).map((found): Join => ({
        ...found,
        // Beside an aligned grid, position decides, so that a slip in its copy of a name does no harm.
        key: likeness === "aligned" ? end : found.key,
        nearness: NEARNESS.beside,
        distance: distance(range, found.column.range),
      }));
    }),
  );
  const own = [range, ...columns.map(({ column }) => column.range)];
  const votes = ends.map((end, side) => {
    const other = ends[1 - side].distinct;
    const elsewhere = (): Join[] =>
      joinsByName(tables, {
        keys: new Set([...end.distinct].filter((key) => !other.has(key))),
        costs: range,
        own,
      }).filter(({ key }) => !key.keys.some((one) => other.has(one)));
    return amountVotes(beside[side].length > 0 ? beside[side] : elsewhere());
  });
  const turned = isGrid(table)
    ? votes[1] + captionVotes(ends[1]) > votes[0] + captionVotes(ends[0]) + cornerVote(table)
    : runsBackwards(tables, table, votes);
  const [from, to] = turned ? ends.toReversed() : ends;
  const joins = beside.flatMap((onSide, side) =>
    onSide.map((join): Join => ({ ...join, side: ends[side] === from ? "source" : "destination" })),
  );
  return { table, from, to, cost, turned, columns, joins: [...joins, ...joinsOnRows(tables, table, from, to)] };
}

/**
 * Amounts written on each lane's row belong to its source or its destination.
 *
 *     From    To     Cost   Supply   Demand
 *     Leeds   York      4       80       30
 *     Leeds   Bath      6       80       45
 */
function joinsOnRows(tables: Tables, table: LaneTable, from: Column, to: Column): Join[] {
  return (isGrid(table) ? [] : withRole(rolesOf(tables, table), "amounts")).map((column) => {
    const receives =
      means(column.heading, "demand", "destination", "penalty", "lateness") && !means(column.heading, "supply");
    return {
      table,
      column,
      key: receives ? to : from,
      side: receives ? "destination" : "source",
      nearness: NEARNESS.beside,
      distance: 0,
    };
  });
}

/** Positive if the amounts are those of sources. */
function amountVotes(joins: readonly Join[]): number {
  const votes = joins.map(({ column: { heading, signs, line, numbers } }) => {
    const sign = signs && signs.column < line.column ? signOf(signs.view.value(signs.row, signs.column)) : undefined;
    // A table of all places has a demand column even beside its sources, but nothing in it.
    return numbers.some((number) => number > 0)
      ? sourceVote(heading) + (sign === "atMost" ? 1 : sign === "atLeast" ? -1 : 0)
      : 0;
  });
  return Math.max(0, ...votes) + Math.min(0, ...votes);
}

/** Under headings such as "Factory" and "Warehouse", the tables of supply and demand show which end sends. */
function runsBackwards({ all }: Tables, { ends }: LaneTable, byNames: readonly number[]): boolean {
  if (ends[0].line === ends[1].line || means(ends[0].heading, "from") || means(ends[1].heading, "to")) return false;
  const lists = all.filter((table) => !table.ends);
  const byAmounts = ends.map(({ heading }, side) => {
    const sameHeading = lists.filter((table) => heading !== "" && table.keys.some((key) => key.heading === heading));
    const votes = [
      byNames[side],
      ...sameHeading.flatMap(({ values }) => values.map((column) => sourceVote(column.heading))),
    ];
    return Math.sign(sumOf(votes.filter((vote) => Math.abs(vote) >= 3)));
  });
  // Where no amounts tell, the words over the same names may: "Customer" in another list.
  const byWords = ends.map((end) => {
    const isSame = (key: Column): boolean => [...key.distinct].filter((name) => end.distinct.has(name)).length > 1;
    const headings = [end, ...lists.flatMap(({ keys }) => keys.filter(isSame))].map(({ heading }) => heading);
    return Math.sign(sumOf(headings.map((heading) => (figureOf(heading) ? 0 : sourceVote(heading)))));
  });
  const [first, second] = byAmounts.some(Boolean) ? byAmounts : byWords;
  return (first < 0 || second > 0) && first <= 0 && second >= 0;
}

/** By the band over or beside an edge ("From", "Customers"), and by the names themselves ("Plant 1"). */
function captionVotes({ line: { view, row, rows, column }, holds, texts }: Column): number {
  if (holds !== "names") return 0;
  const band = sequence(row, rows).flatMap((at) => (view.isLabel(at, column - 1) ? view.text(at, column - 1) : []));
  const vote = (text: string): number =>
    means(text, "cost", "distance", "decision") ? 0 : Math.sign(sourceVote(text));
  const named = texts.slice(0, 2).map(vote);
  return (band.length === 1 ? vote(band[0]) : 0) + sumOf(named) * 0.6;
}

/** "From \ To" in the corner names the rows first, and a single word there names the rows. */
function cornerVote({ ends: [rows, columns] }: LaneTable): number {
  const corner =
    rows.holds === "names" && columns.holds === "names"
      ? rows.line.view.text(columns.line.column, rows.line.column)
      : "";
  return /[\\/]/.test(corner) || means(corner, "cost") ? 0.5 : Math.sign(sourceVote(corner)) + 0.1;
}
