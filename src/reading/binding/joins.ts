/** Joins the columns of numbers about places to some lanes, by their names. */
import { intersect, type RangeAddress } from "../../workbook/address";
import { says } from "../cells/export-words";
import { isDateSerial } from "../cells/period-names";
import { figureOf, headsAmounts } from "../cells/vocabulary";
import { quantityOf } from "../meaning/meaning";
import { distance } from "../ranges";
import { isNamed, periodEdgeOf } from "../regions/grids";
import { remembering } from "../remember";
import { Column } from "../tables/column";
import { isGrid, type Table, type Tables } from "../tables/table";

export type Side = "source" | "destination" | "through";

/** How far a column stands from the lanes. `inOrder` has no names that match, and follows their order. */
export const NEARNESS = { beside: 0, sameSheet: 1, otherSheet: 2, inOrder: 3 } as const;

/** A column of numbers, and the names of the places that they are about. */
export interface Join {
  readonly table: Table;
  readonly key: Column;
  readonly column: Column;
  /** The period of each row, or of each column of `block`. */
  readonly periods?: Column;
  /** Numbers with a column for each period, of which `column` is the first. */
  readonly block?: RangeAddress;
  /** Known from the end of the lanes that it stands beside. */
  readonly side?: Side;
  readonly nearness: number;
  readonly distance: number;
}

export interface Wanted {
  readonly keys: ReadonlySet<string>;
  readonly costs: RangeAddress;
  /** The lanes' own grids, whose margins are joined by position. */
  readonly own?: readonly RangeAddress[];
  /** Only a sample of the names was seen. */
  readonly sampled?: boolean;
}

/** Past these, a workbook only holds further copies of its tables. */
const MOST_JOINS = 60;

/** The columns of a list that could say something about the places in `key`. Totals, dates and codes cannot. */
export function columnsAbout(table: Table, key: Column): Pick<Join, "table" | "key" | "column" | "periods">[] {
  const firstNumbers = table.values.find(
    (column) => quantityOf(column) !== "period" && column.line.column > key.line.column,
  );
  const isPeriods = (column: Column): boolean =>
    column !== key &&
    ["period", "date"].includes(quantityOf(column)) &&
    (column.holds === "names" ||
      quantityOf(column) === "date" ||
      column.line.column < (firstNumbers?.line.column ?? 0));
  // When a row was made or changed is no period.
  const candidates = table.columns.filter((column) => isPeriods(column) && !says(column.heading, "stamp"));
  const periods = candidates.find((column) => quantityOf(column) === "period") ?? candidates.at(0);
  const columns = table.columns.filter((column) => {
    const { holds, isTotal, line } = column;
    if (column === key || isPeriods(column) || quantityOf(column) === "code") return false;
    return (
      quantityOf(column) === "due" ||
      (holds === "numbers" && !isTotal && typeof line.view.value(line.row, line.column) !== "boolean")
    );
  });
  const isAfter = ({ line }: Column): boolean => line.column > key.line.column;
  // Unheaded numbers just before a grid's names are its amounts if no others are, and they do not merely count the places.
  const isMargin = ({ line, numbers }: Column): boolean =>
    table.grid !== undefined &&
    !columns.some(isAfter) &&
    line.column === key.line.column - 1 &&
    numbers.every((number) => number >= 0) &&
    !numbers.every((number) => isDateSerial(Math.floor(number))) &&
    numbers.some((number, at) => number !== numbers[0] + at);
  // An export's columns come in any order, so its one column that could be an amount may stand before the names.
  const untold = columns.filter((column) => quantityOf(column) === "unknown");
  const isSole = (column: Column): boolean =>
    !table.grid && key.heading !== "" && column.heading !== "" && untold.length === 1 && untold[0] === column;
  const counts = (column: Column): boolean =>
    isAfter(column) ||
    isSole(column) ||
    key.holds !== "names" ||
    figureOf(column.heading) !== undefined ||
    quantityOf(column) === "quantity" ||
    isMargin(column);
  return [...columns.filter(isAfter), ...columns.filter((column) => !isAfter(column)).reverse()]
    .filter(counts)
    .map((column) => ({ table, key, column, periods }));
}

type Found = Omit<Join, "nearness" | "distance">;

const foundByTable = remembering<Table, Found[]>();

/** Each column of numbers in a table, with each column of names that it could go by. */
function foundIn(table: Table): Found[] {
  return foundByTable(table, () => {
    if (table.grid && !isNamed(table.grid)) return [];
    if (!table.ends)
      return (table.grid ? table.keys.slice(0, 1) : table.keys).flatMap((key) => columnsAbout(table, key));
    if (!isGrid(table)) return orderedIn(table, table.ends[1]);
    const edge = periodEdgeOf(table.grid);
    if (edge === undefined) return [];
    const [key, periods] = [table.ends[1 - edge], table.ends[edge]];
    const heading = [...table.titles, table.range.sheet].find(figureOf) ?? "";
    const column = new Column({ line: { ...key.line, column: periods.line.row }, heading, holds: "numbers" });
    return [{ table, key, column, periods, block: table.values[0].range }];
  });
}

/**
 * Order lines that name a delivering plant look like lanes. With no costs, they give what each customer needs.
 *
 *     Order no   Plant   Ship-to   Qty
 *     450001     Leeds   York        6
 */
function orderedIn(table: Table, key: Column): Found[] {
  const isOfOrders = [table.range.sheet, ...table.columns.map(({ heading }) => heading)].some((text) =>
    /order|pedido|bestell|auftr[aä]g|commande|注文|受注/i.test(text),
  );
  const isPriced = table.values.some(
    (column) => ["cost", "profit"].includes(quantityOf(column)) && !/pri[cx]|pre[cçi]/i.test(column.heading),
  );
  return isOfOrders && !isPriced
    ? columnsAbout(table, key).filter(({ column }) => ["demand", "quantity"].includes(quantityOf(column)))
    : [];
}

export function foundOutside({ all }: Tables, own: readonly RangeAddress[] = []): Found[] {
  const isOwn = (range: RangeAddress | undefined): boolean => own.some((one) => range && intersect(one, range));
  return all
    .flatMap((table) => (isOwn(table.grid?.range) ? [] : foundIn(table)))
    .filter(({ column }) => !isOwn(column.range));
}

export function placed(found: Found, costs: RangeAddress): Join {
  const { range } = found.column;
  return {
    ...found,
    nearness: range.sheet === costs.sheet ? NEARNESS.sameSheet : NEARNESS.otherSheet,
    distance: distance(costs, range),
  };
}

/**
 * The columns whose names match, each joined on the column of names that matches best. A table may know more places
 * than the lanes, or fewer. Where only samples were seen, a plain heading is taken on trust.
 *
 *     From   To     Cost        Name   Code   Demand
 *     P1     0011      4        York     11       30
 */
export function joinsByName(tables: Tables, wanted: Wanted): Join[] {
  const counts = new Map<Column, number>();
  const matchesOf = (key: Column): number => {
    if (!counts.has(key)) counts.set(key, [...key.distinct].filter((one) => wanted.keys.has(one)).length);
    return counts.get(key) ?? 0;
  };
  const matching = foundOutside(tables, wanted.own).filter((found) => {
    const { key, column } = found;
    const [matches, names] = [matchesOf(key), key.distinct.size];
    const isEnough =
      matches > 1
        ? matches * 2 >= Math.min(names, wanted.keys.size)
        : matches === 1 && names <= 2 && (figureOf(column.heading) !== undefined || quantityOf(column) === "quantity");
    const isTrusted =
      (wanted.sampled === true || column.sampled) && names > 1 && (headsAmounts(column.heading) || matches > 1);
    return (isEnough || isTrusted) && !isAboutPairs(found, wanted.keys) && !isNumberedElsewhere(found, wanted);
  });
  // Two tables that touch are one list. Each number then goes by the names that come last before it.
  const merit = ({ table, key, column }: Found): number => {
    const [left, right] = [key.line.column, column.line.column];
    const isParted = table.keys.some(
      ({ line }) =>
        line.column > left && line.column < right && !table.keys.some((one) => one.line.column === line.column - 1),
    );
    return (
      matchesOf(key) +
      Number(matchesOf(key) > 0) * 1e6 * (left > right ? 0 : isParted ? 1 : 2) +
      Number(/\D/.test(key.keys[0])) / 2
    );
  };
  const best = new Map<Column, Found>();
  for (const found of matching)
    if (merit(found) > merit(best.get(found.column) ?? found) || !best.has(found.column)) best.set(found.column, found);
  const unheaded = ({ column }: Join): number => Number(figureOf(column.heading) === undefined);
  return [...best.values()]
    .map((found) => placed(found, wanted.costs))
    .sort((a, b) => unheaded(a) - unheaded(b) || a.distance - b.distance)
    .slice(0, MOST_JOINS);
}

/** With other places beside its names, as in a list of who does what, its numbers belong to neither. */
function isAboutPairs({ table, key }: Found, places: ReadonlySet<string>): boolean {
  const isOfOthers = ({ keys, line }: Column): boolean =>
    Math.abs(line.column - key.line.column) === 1 && keys.every((one, at) => one !== key.keys[at] && places.has(one));
  return !table.ends && table.size > 1 && table.keys.some(isOfOthers);
}

/** Anything can be numbered 1, 2, 3 or lettered A, B, C, so that such names match means little. */
export const isSerial = ({ distinct }: Column): boolean => [...distinct].every((key) => /^(?:\d\d?|[a-z])$/.test(key));

/** Beside a grid on another sheet, amounts for such names are that grid's. */
function isNumberedElsewhere({ table, key }: Found, { costs }: Wanted): boolean {
  return table.shape === "list" && table.grid !== undefined && table.range.sheet !== costs.sheet && isSerial(key);
}
