/** Reasons to ask before a network is solved. */
import { type Message, say } from "../../text/message";
import { intersect, type RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import { isOneOfSeries } from "../cells/names";
import { medianOf } from "../cells/view";
import { means } from "../cells/vocabulary";
import { mayBePlan, titleOf } from "../meaning/grid-roles";
import { rolesOf } from "../meaning/lane-roles";
import { at, sequence } from "../ranges";
import { isNamed, numbersIn } from "../regions/grids";
import { isGrid, type SheetTables, type Tables } from "../tables/table";
import { columnsByCode } from "./lane-columns";
import { bodyOf, type Leg } from "./legs";
import { isWhole, type Network } from "./networks";

const WIDEST_SPREAD = 12;

const doubt = (message: Message, cell: RangeAddress): Finding => ({ severity: "warning", message, cell });

/** About its lanes. `all` are the workbook's legs. */
export function laneDoubts(tables: Tables, network: Network, all: readonly Leg[], onlyCapacities: boolean): Finding[] {
  const [first] = network.legs;
  const { range } = bodyOf(first);
  const hasPlan = first.columns.some(({ role }) => role === "decisions");
  const isPlan = isGrid(first.table) && !hasPlan && !onlyCapacities && mayBePlan(tables, first.table);
  const loose = looseLeg(network, all);
  return [
    ...(isPlan
      ? [doubt(say`${at(range)} looks more like a plan than like costs. Check that it is the right range.`, range)]
      : []),
    ...(loose
      ? [
          doubt(
            say`${at(loose)} looks like a further leg, but its other places have no amounts. Give their supply or demand, or the plan leaves that leg out.`,
            loose,
          ),
        ]
      : []),
    ...columnsByCode(tables, first.table).shuffled.map(({ heading, range: cell }) =>
      doubt(
        say`“${heading}” in ${at(cell)} is given by the lanes' codes, and is not used. To use it, look it up in a column of the list.`,
        cell,
      ),
    ),
  ];
}

/** A grid of costs between these sources and other places, which have no amounts, may be a leg that the plan would leave out. */
function looseLeg({ legs, places: { sources, destinations } }: Network, all: readonly Leg[]): RangeAddress | undefined {
  const isKnown = (key: string): boolean => sources.has(key) || destinations.has(key);
  const isLoose = ({ table, from, to, joins }: Leg): boolean =>
    [from, to].some((end) => {
      const other = end === from ? to : from;
      const [first, second] = end.texts;
      return (
        (titleOf(table) === "cost" ||
          (isOneOfSeries(first, second) && means(first, "source", "destination", "depot"))) &&
        end.holds === "names" &&
        end.keys.every((key) => !isKnown(key) && !joins.some((join) => join.key.distinct.has(key))) &&
        other.keys.every(isKnown) &&
        [...sources].every((key) => other.distinct.has(key))
      );
    });
  // A table with all its amounts is not part of what stands on another sheet.
  const isNear = ({ table }: Leg): boolean => table.range.sheet === legs[0].table.range.sheet || !isWhole(legs[0]);
  return all.find((leg) => isGrid(leg.table) && !legs.includes(leg) && isNear(leg) && isLoose(leg))?.cost?.range;
}

/**
 * Nothing but its shape suggests lanes, so without amounts it could be a table of anything. The columns of a table
 * of data measure different things; those of an assignment are alike.
 *
 *     Site    Visits   Rate
 *     North     9000    0.4
 */
export function couldBeAnything(tables: Tables, { table, cost, columns }: Leg): boolean {
  if (!isGrid(table)) return cost !== undefined && rolesOf(tables, table).get(cost) === "unknown";
  const { grid } = table;
  const [first, second] = grid.edges[1].keys ? table.ends[1].texts : [];
  const isTold = ["cost", "profit", "distance", "preference"].includes(titleOf(table) ?? "");
  if (isTold || columns.length > 0 || grid.chosen || (first && isOneOfSeries(first, second))) return false;
  const numbers = numbersIn(grid);
  const middles = numbers[0]
    .map((_, column) => medianOf(numbers.map((row) => row[column])))
    .filter((middle) => middle > 0);
  const least = middles.reduce((a, b) => Math.min(a, b), Infinity);
  const areAlike = middles.every((middle) => middle <= WIDEST_SPREAD * least);
  const { view, body, range, edges } = grid;
  if (isNamed(grid)) return !areAlike || Math.max(range.rows, range.columns) > 4 * Math.min(range.rows, range.columns);
  // Without names, a gap more likely shows that several things were written one under another.
  const hasGap = sequence(body.row, body.rows).some((row) => view.isEmpty(row, body.column + body.columns - 1));
  return range.rows !== range.columns || (hasGap && !edges.some(({ keys }) => keys));
}

/** A grid alone is an assignment, but not if "Supply" or "Demand" stands beside numbers that could not be matched to it. */
export function speaksOfAmounts({ sheets }: Tables, costs: RangeAddress): boolean {
  const speaks = ({ view, tables }: SheetTables, row: number, column: number): boolean => {
    const words = view.isLabel(row, column) ? view.words(row, column) : "";
    const isAmount = (down: number, across: number): boolean =>
      /^(?![01]$)\W*\d/.test(view.text(down, across)) && !/^=MAX\(/i.test(view.formula(down, across) ?? "");
    return (
      means(words, "supply", "demand", "capacity") &&
      !means(words, "profit", "preference") &&
      (isAmount(row + 1, column) || isAmount(row, column + 1)) &&
      !tables.some(({ ends, range }) => ends && intersect(range, view.cell(row, column)))
    );
  };
  // The amounts on another sheet that has lanes of its own belong to those.
  return sheets
    .filter(({ name, tables }) => name === costs.sheet || !tables.some(({ ends }) => ends))
    .some((sheet) =>
      sheet.view.sheet.values.some((values, row) => values.some((_, column) => speaks(sheet, row, column))),
    );
}

export function missingAmounts(costs: RangeAddress, supply: boolean, demand: boolean): Finding {
  if (supply)
    return doubt(say`No demand was found for the costs in ${at(costs)}. Choose its range, or head it “Demand”.`, costs);
  if (demand)
    return doubt(say`No supply was found for the costs in ${at(costs)}. Choose its range, or head it “Supply”.`, costs);
  return doubt(
    say`No supply or demand was found for the costs in ${at(costs)}. Choose their ranges, or head them “Supply” and “Demand”.`,
    costs,
  );
}
