/** Joins to a table of lanes the other numbers about those lanes, and makes the tables of a set-up from them. */
import { intersect, type RangeAddress } from "../../workbook/address";
import { means } from "../cells/vocabulary";
import { type LaneRole, rolesOf, withRole } from "../meaning/lane-roles";
import { distance } from "../ranges";
import type { SetupTable } from "../setup";
import { areMultiplied, drawsOn, type Likeness, likeness } from "../tables/likeness";
import { type Column, type GridTable, hasEnds, isGrid, type LaneTable, type Tables } from "../tables/table";
import { columnsAbout } from "./joins";
import type { Leg } from "./legs";
import type { Places } from "./terms";

export interface LaneColumn {
  readonly table: LaneTable;
  readonly column: Column;
  readonly role: LaneRole;
  readonly likeness: Likeness;
}

const ROLES = ["capacities", "minimums", "decisions", "leadTimes"] as const;

/** For each role, the first such column of a list. For a grid, the grid in its SUMPRODUCT, or else the nearest. */
export function laneColumnsOf(tables: Tables, table: LaneTable): LaneColumn[] {
  const others = isGrid(table)
    ? tables.all.filter(isGrid).map((other) => [other, likeness(tables, table, other)] as const)
    : [[table, "aligned"] as const];
  const alike = others.flatMap(([other, like]) =>
    like
      ? [...rolesOf(tables, other)].map(([column, role]): LaneColumn => ({
          table: other,
          column,
          role,
          likeness: like,
        }))
      : [],
  );
  const ordered = isGrid(table) ? nearestFirst(tables, table, alike) : alike;
  return ROLES.flatMap((role) => ordered.find((one) => one.role === role) ?? []);
}

/** Without those that go with another grid of costs for the same names. */
function nearestFirst(tables: Tables, costs: GridTable, alike: readonly LaneColumn[]): LaneColumn[] {
  const [own] = costs.values;
  const hasAmounts = ({ margins }: LaneTable): boolean =>
    margins.every((margin) => columnsAbout(margin, margin.keys[0]).length > 0);
  const farness = ({ range }: Column, { column }: LaneColumn): number =>
    areMultiplied(tables, range, column.range) ? 0 : distance(range, column.range);
  const goesWith = (rival: LaneColumn, one: LaneColumn): boolean =>
    rival.role === "costs" &&
    farness(rival.column, one) < farness(own, one) &&
    (rival.column.range.sheet === own.range.sheet
      ? hasAmounts(rival.table) && hasAmounts(costs)
      : one.column.range.sheet === rival.column.range.sheet && !drawsOn(tables, rival.column, own));
  return alike
    .filter((one) => !alike.some((rival) => goesWith(rival, one)))
    .sort((a, b) => farness(own, a) - farness(own, b));
}

/**
 * The columns of other lists that go by a list's own codes: those in the same order, and those in another.
 *
 *     From    To     Code        Code   Cost
 *     Leeds   York   R1          R1        4
 */
export function columnsByCode({ all }: Tables, table: LaneTable): Record<"aligned" | "shuffled", Column[]> {
  const isCodes = (key: Column): boolean => !table.ends.includes(key) && key.distinct.size === table.size;
  const codes = isGrid(table) ? [] : table.keys.filter(isCodes);
  // An export counts the rows of every table, and a table of places shares those counts with the lanes.
  const namesPlaces = ({ keys }: Column): boolean =>
    keys.every((key) => table.ends.some(({ distinct }) => distinct.has(key)));
  const found = all
    .filter((other) => codes.length > 0 && !other.ends && !other.grid && !other.keys.some(namesPlaces))
    .flatMap((other) => other.keys.flatMap((key) => columnsAbout(other, key)))
    .filter(({ key, column }) => means(column.heading, "cost", "profit", "capacity") && key.keys.length > 2)
    .filter(({ key }) => codes.some(({ distinct }) => key.keys.every((one) => distinct.has(one))));
  const isAligned = ({ key }: { key: Column }): boolean =>
    codes.some(({ keys, line }) => keys.join() === key.keys.join() && line.view.upright === key.line.view.upright);
  const columnsOf = (aligned: boolean): Column[] => [
    ...new Set(found.filter((one) => isAligned(one) === aligned).map(({ column }) => column)),
  ];
  return { aligned: columnsOf(true), shuffled: columnsOf(false) };
}

export function withColumnsByCode(tables: Tables, table: LaneTable): LaneTable {
  const { aligned } = columnsByCode(tables, table);
  return aligned.length === 0
    ? table
    : { ...table, columns: [...table.columns, ...aligned], values: [...table.values, ...aligned] };
}

/** The part of a set-up's table that says where its lanes run. `ends` are in the table's own order. */
function endsOf(table: LaneTable, ends: readonly Column[], turned: boolean): Omit<SetupTable, "kind"> {
  const [first, second] = ends.map(({ holds, range }) => (holds === "names" ? range : undefined));
  if (!isGrid(table)) {
    const [from, to] = turned ? [second, first] : [first, second];
    return { ranges: ends[0].line === ends[1].line ? { lane: from } : { from, to } };
  }
  const ranges = { ...(first && { rowNames: first }), ...(second && { columnNames: second }) };
  return { ranges, ...(turned && { sourcesIn: "columns" }), ...(table.grid.boxed && { boxes: true }) };
}

function setupTable(
  kind: SetupTable["kind"],
  numbers: (readonly [string, Column])[],
  ends: Omit<SetupTable, "kind">,
): SetupTable {
  return {
    kind,
    ...ends,
    ranges: { ...Object.fromEntries(numbers.map(([role, { range }]) => [role, range])), ...ends.ranges },
  };
}

/** The leg's own table, followed by one for each grid of limits that has to be matched by name. */
export function tablesOfLeg(
  { table, from, to, cost, turned, columns }: Leg,
  role: "costs" | "capacities" = "costs",
): SetupTable[] {
  const aligned = columns.filter((one) => one.likeness === "aligned").map((one) => [one.role, one.column] as const);
  const limits = columns.filter(
    (one) => one.likeness !== "aligned" && (one.role === "capacities" || one.role === "minimums"),
  );
  return [
    setupTable(
      isGrid(table) ? "grid" : "lanes",
      [...(cost ? [[role, cost] as const] : []), ...aligned],
      endsOf(table, turned ? [to, from] : [from, to], turned),
    ),
    ...limits.map((one) =>
      setupTable(
        "laneLimits",
        [[one.role, one.column]],
        endsOf(one.table, one.table.ends, turned !== (one.likeness === "turned")),
      ),
    ),
  ];
}

/** Lists without costs that set limits on lanes between the given places. */
export function limitLists(tables: Tables, places: Places, bodies: readonly RangeAddress[]): SetupTable[] {
  const mostly = ({ distinct }: Column, known: ReadonlySet<string>): boolean =>
    [...distinct].filter((key) => known.has(key)).length * 2 > distinct.size;
  return tables.all.filter(hasEnds).flatMap((table) => {
    if (isGrid(table) || bodies.some((body) => intersect(body, table.range))) return [];
    const roles = rolesOf(tables, table);
    const limits = (["capacities", "minimums"] as const).flatMap((role) =>
      withRole(roles, role)
        .slice(0, 1)
        .map((column) => [role, column] as const),
    );
    const fits = (from: Column, to: Column): boolean => mostly(from, places.sources) && mostly(to, places.destinations);
    const [first, second] = table.ends;
    if (limits.length === 0 || withRole(roles, "costs").length > 0 || !fits(first, second)) return [];
    return setupTable("laneLimits", limits, endsOf(table, table.ends, false));
  });
}
