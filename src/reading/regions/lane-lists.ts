/** Finds lists of lanes: a column of sources beside a column of destinations, or both ends in one column. */
import { type Area, around } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { designMeaningOf } from "../cells/design-words";
import { nameKey, splitLane } from "../cells/names";
import { isPeriodName } from "../cells/period-names";
import { statusOf } from "../cells/status-words";
import {
  areaOfLine,
  countOf,
  isDistinct,
  keysOf,
  Kind,
  type Line,
  rowsOf,
  runsIn,
  textsOf,
  type View,
} from "../cells/view";
import { figureOf, means } from "../cells/vocabulary";
import { overlaps, sequence } from "../ranges";
import { fieldsAround, type Surroundings } from "./fields";
import { areLanes, type Ends, hasKnownPlaces, headedEnds } from "./headed-lanes";
import { headingOf } from "./headings";
import { listedEnds } from "./listed-ends";
import { type List, REACH } from "./region";
import { isBreakRow } from "./totals";

/** In the upright view, without its headings. */
export const areaOfList = ({ fields }: List): Area => fields.map(({ line }) => areaOfLine(line)).reduce(around);

/** The same with the rows of its headings and its totals. */
export function extentOfList(list: List): Area {
  const { names, skipped } = list;
  const top = names.row - 1 - Number(skipped.includes(names.row - 1));
  const headings = names.view.isLabel(top, names.column) ? [top] : [];
  return [...headings, ...skipped]
    .map((row) => areaOfLine({ ...names, row, rows: 1 }))
    .reduce(around, areaOfList(list));
}

export type Finder = (view: View) => Ends[];

/** Clearer signs of a list are followed first, so that "Product | From | To" is read by its last two columns. */
export const findersAmong = (sheets: readonly View[]): Finder[] => [
  headedEnds,
  (view) => listedEnds(view, sheets),
  joinedEnds,
  knownEnds,
  repeatingEnds,
  numberedEnds,
];

/** Adds to a sheet's lists of lanes those that the finders see elsewhere on it. */
export async function findLaneLists(
  pace: Pace,
  upright: View,
  sheet: Surroundings,
  finders: readonly Finder[],
  found: readonly List[] = [],
): Promise<List[]> {
  const lists = [...found];
  for (const finder of finders) {
    for (const view of [upright, upright.flipped]) {
      await pace.giveWay();
      for (const ends of finder(view)) {
        await pace.giveWay();
        if (lists.some((other) => overlaps(areaOfList(other), areaOfLine(ends[1])))) continue;
        const list = listAt(ends, sheet);
        const figures = list.fields.filter(({ holds }) => holds === "numbers" || holds === "nothing");
        // NORTH_SHOP could be a lane, and so could a store and a product, but not with only a demand beside them.
        const isAmounts = (heading: string): boolean => ["supply", "demand"].includes(figureOf(heading) ?? "");
        if (figures.some(({ heading }) => finder === headedEnds || !isAmounts(heading))) lists.push(list);
      }
    }
  }
  return lists;
}

/** The two ends of each lane, as they are written. A source that is written once holds for the lanes under it. */
export function namesOfEnds([from, to]: Ends, skipped: readonly number[] = []): [string[], string[]] {
  const breaks = new Set(skipped);
  const [sources, destinations] = [from, to].map((line) =>
    textsOf(line).map((text, index) => (breaks.has(line.row + index) ? "" : text)),
  );
  if (from === to) {
    const pairs = sources.map(splitLane);
    return [pairs.map((pair) => pair?.[0] ?? ""), pairs.map((pair) => pair?.[1] ?? "")];
  }
  let last = "";
  return [sources.map((name, index) => (destinations[index] ? (last = name || last) : "")), destinations];
}

const keysOfEnds = (ends: Ends): string[][] => namesOfEnds(ends).map((names) => names.filter(Boolean).map(nameKey));

function listAt(written: Ends, sheet: Surroundings): List {
  const ends = byNames(written);
  const [first, last] = ends.toSorted((a, b) => a.column - b.column);
  const { view, row, rows } = first;
  const hasUnits = ends.every(({ column }) => view.isEmpty(row - 1, column) && view.isLabel(row - 2, column));
  const headingRow = hasUnits ? row - 2 : undefined;
  const namesAt = (at: number): string[] => [...new Set(ends)].map(({ column }) => view.text(at, column));
  const headings = namesAt(headingRow ?? row - 1);
  const breaks = sequence(row, rows + 2).filter((at) => isBreakRow(namesAt(at), at < row + rows ? headings : []));
  return {
    names: ends[0],
    ends,
    fields: fieldsAround(first, last, { ...sheet, headingRow, lanePlaces: new Set(keysOfEnds(ends).flat()) }).map(
      (field) => (written.some(({ column }) => column === field.line.column) ? { ...field, holds: "names" } : field),
    ),
    skipped: [...(hasUnits ? [row - 1] : []), ...breaks],
  };
}

/** Where each end is a number with its name in the next column, under one heading, the names are used. */
function byNames(ends: Ends): Ends {
  const [from, to] = ends.map((line) => ({ ...line, column: line.column + 1 }));
  const named = (line: Line): boolean =>
    countOf(line, Kind.label) === line.rows &&
    line.view.isEmpty(line.row - 1, line.column) &&
    Number.isInteger(line.view.number(line.row, line.column - 1));
  return ends[0] !== ends[1] && named(from) && named(to) ? [from, to] : ends;
}

/** Runs of labels that have figures beside them, which leaves out headings, titles and totals. */
function recordRuns(view: View, test: (row: number, column: number) => boolean): Line[] {
  return sequence(0, view.columns).flatMap((column) => {
    const hasFigures = (row: number): boolean => sequence(column - 1, 7).some((other) => view.isFigure(row, other));
    return runsIn(view, column, (row) => view.isLabel(row, column) && test(row, column)).flatMap((run) => {
      const rows = rowsOf(run).filter(hasFigures);
      return rows.length >= 3 ? { ...run, row: rows[0], rows: rows[rows.length - 1] - rows[0] + 1 } : [];
    });
  });
}

/**
 *     Route          Cost
 *     Leeds - York      4
 *     Leeds - Bath      6
 */
function joinedEnds(view: View): Ends[] {
  // "prod_cost" and "hold_cost" are headings.
  const isLane = (text: string): boolean => splitLane(text) !== undefined && !(text.includes("_") && figureOf(text));
  return recordRuns(view, (row, column) => isLane(view.text(row, column)))
    .map(withSlips)
    .filter((line) => {
      const pairs = keysOfEnds([line, line]);
      const [sources, destinations] = pairs.map((keys) => [...new Set(keys)]);
      if ([...sources, ...destinations, ...textsOf(line)].some(isPeriodName)) return false;
      const chained = sources.some((key) => destinations.includes(key));
      const recurs = Math.max(sources.length, destinations.length) < pairs[0].length;
      // NORTH_SHOP, named again for each plant, is a place.
      const distinct = new Set(keysOf(line)).size * 2 > line.rows;
      // Plant-1, Plant-2, Store-1, Store-2 are places, whose ends recur too.
      const serial =
        destinations.every((key) => /^(?:\d+|[a-z])$/.test(key)) && sources.every((key) => /^\D{2,}$/.test(key));
      return means(headingOf(line), "lane") || (!serial && distinct && sources.length > 1 && (chained || recurs));
    })
    .map((line) => [line, line]);
}

/** Takes in the neighbouring rows whose lane is badly written, so that they are reported and not dropped. */
function withSlips(line: Line): Line {
  const { view, column } = line;
  const figureColumn = sequence(column + 1, 5).find((other) => view.isNumber(line.row, other)) ?? column + 1;
  const belongs = (row: number): boolean =>
    view.isLabel(row, column) && view.isNumber(row, figureColumn) && !isBreakRow([view.text(row, column), ""]);
  let [row, end] = [line.row, line.row + line.rows];
  while (belongs(row - 1)) row--;
  while (belongs(end) || (belongs(end + 1) && splitLane(view.text(end + 1, column)) && view.isLabel(end, column)))
    end++;
  return { ...line, row, rows: end - row };
}

/**
 * Two columns of recurring places that other tables give amounts for, whatever stands between them.
 *
 *     Leeds   Paint    York   4
 *     Leeds   Primer   Bath   6
 */
function knownEnds(view: View): Ends[] {
  const runs = view.upright ? recordRuns(view, () => true).filter(hasKnownPlaces) : [];
  return runs
    .flatMap((from) =>
      runs
        .filter((to) => to.column > from.column && to.row === from.row && to.rows === from.rows)
        .map((to): Ends => [from, to]),
    )
    .filter(
      ([from, to]) =>
        sequence(from.column, to.column - from.column).every((at) => !view.isEmpty(from.row, at)) &&
        keysOf(from).join() !== keysOf(to).join() &&
        !isDistinct(from) &&
        areLanes([from, to], false),
    );
}

const withNext = (from: Line): Ends => [from, { ...from, column: from.column + 1 }];
const countPairs = ([from, to]: readonly string[][]): number =>
  new Set(from.map((key, at) => `${key}\n${to[at]}`)).size;

const isKindOfRow = (line: Line): boolean => ["product", "carrier"].includes(designMeaningOf(headingOf(line)) ?? "");

/** The destinations, with any product or carrier that tells a lane's rows apart. */
function withKinds([from, to]: Ends): string[] {
  const kinds = sequence(from.column - REACH, 2 * REACH + 2)
    .map((column) => ({ ...from, column }))
    .filter((line) => countOf(line, Kind.label) === line.rows && isKindOfRow(line))
    .map(keysOf);
  return keysOf(to).map((key, row) => [key, ...kinds.map((keys) => keys[row])].join("\n"));
}

/**
 * Two neighbouring columns of recurring names, whatever their headings.
 *
 *     Leeds   York   4
 *     Leeds   Bath   6
 *     Derby   York   5
 */
function repeatingEnds(view: View): Ends[] {
  return recordRuns(view, (row, column) => view.isLabel(row, column + 1))
    .map(withNext)
    .filter((ends) => {
      const keys = ends.map(keysOf);
      const isNoPlace = (line: Line): boolean =>
        means(headingOf(line), "period", "product") ||
        isKindOfRow(line) ||
        textsOf(line).every(isPeriodName) ||
        (headingOf(line) !== "" && textsOf(line).every((text) => text.length > 1 && statusOf(text)));
      return (
        !ends.some(isNoPlace) &&
        countPairs([keys[0], withKinds(ends)]) >= 0.8 * ends[0].rows &&
        keys[0].some((key, index) => key !== keys[1][index]) &&
        areLanes(ends, false)
      );
    });
}

/**
 * A table that starts with two columns of recurring whole numbers, each pair once, and has a column headed as costs.
 *
 *     P   W   Cost
 *     1   1      4
 *     1   2      6
 */
function numberedEnds(view: View): Ends[] {
  const opensRow = (row: number, column: number): boolean =>
    view.isEmpty(row, column - 1) && [0, 1].every((next) => Number.isInteger(view.value(row, column + next)));
  return sequence(0, view.columns)
    .flatMap((column) => runsIn(view, column, (row) => opensRow(row, column)))
    .map(withNext)
    .filter((ends) => {
      const keys = ends.map(keysOf);
      const headings = sequence(ends[0].column, 8).map((column) => view.text(ends[0].row - 1, column));
      return (
        headings
          .slice(0, 2)
          .every((heading) => heading && !figureOf(heading) && !means(heading, "period", "product")) &&
        headings.some((heading) => figureOf(heading) === "cost") &&
        keys.every((own) => new Set(own).size > 1 && new Set(own).size * 1.5 <= own.length) &&
        countPairs(keys) === ends[0].rows
      );
    });
}
