/**
 * Finds the names that go with codes, coordinates, and limits on distance: beside the amounts, or in a master list.
 *
 *     Customer  Name          Latitude  Longitude
 *     C10001    Abbot Foods   52.41     -0.67
 */
import { says } from "../../cells/export-words";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import type { SetupTable } from "../../setup";
import type { Column, Table, Tables } from "../../tables/table";
import type { Binding, BindingRule } from "../binding";
import {
  beside,
  type Bound,
  columnOf,
  eachList,
  isTableUsed,
  overlapOf,
  PLACE_KINDS,
  withRanges,
  withTables,
} from "./bound";

const isCodeLike = ({ texts }: Column): boolean =>
  texts.every((text) => text === "" || /^[^\s\p{Ll}]{1,20}$/u.test(text) || /^\S*\d\S*$/.test(text));

/** Whether each name in one column always has the same name beside it in the other. */
function decides(one: Column, other: Column): boolean {
  const seen = new Map<string, string>();
  return one.keys.every(
    (key, row) =>
      !key ||
      !other.keys[row] ||
      (seen.get(key) ?? (seen.set(key, other.keys[row]), other.keys[row])) === other.keys[row],
  );
}

const isAboutPlace = (column: Column): boolean =>
  !says(column.heading, "otherThing", "product") && !["product", "carrier"].includes(quantityOf(column));

/** The column of names that goes with a column of codes. */
export function labelsFor(list: Table, key: Column): Column | undefined {
  if (!isCodeLike(key) && !says(key.heading, "code")) return undefined;
  const fitting = list.keys.filter(
    (column) =>
      column !== key &&
      ["text", "place", "from", "to"].includes(quantityOf(column)) &&
      says(column.heading, "name", "source", "destination", "depot", "to") &&
      isAboutPlace(column) &&
      (!says(column.heading, "code") || says(column.heading, "name")) &&
      2 * column.distinct.size > key.distinct.size &&
      decides(key, column),
  );
  return (
    fitting.find(({ heading }) => says(heading, "name")) ??
    fitting.find((column) => !isCodeLike(column) || column.texts.some((text) => /[\u3040-\u9fff]/.test(text)))
  );
}

/** The codes that go with a column of names. Plain numbers will not do: plant 1 and customer 1 are two places. */
function codesFor(list: Table, key: Column, taken: ReadonlySet<string>): Column | undefined {
  return list.columns.find(
    (column) =>
      column !== key &&
      says(column.heading, "code") &&
      isAboutPlace(column) &&
      !says(column.heading, "demand", "postcode") &&
      column.texts.every((text, row) =>
        key.texts[row] ? /^(?=.*\d)(?:\S*\p{L}\S*|0\d+|\d{4,})$/u.test(text) : !text,
      ) &&
      !column.sampled &&
      overlapOf(column, taken) === 0 &&
      decides(key, column) &&
      decides(column, key),
  );
}

function factsOf(bound: Pick<Bound, "list" | "line">, labels: Column | undefined): SetupTable["ranges"] {
  const [latitudes, longitudes, maxDistances, maxTransitDays] = (
    ["latitude", "longitude", "maxDistance", "maxTransitDays"] as const
  ).map((quantity) => {
    const column = columnsFor(bound.list, quantity).at(0);
    return column && beside(bound, column);
  });
  return {
    labels: labels && beside(bound, labels),
    ...(latitudes && longitudes && { latitudes, longitudes }),
    maxDistances,
    maxTransitDays,
  };
}

export const placeFacts: BindingRule = (binding, tables) => {
  const taken = placeKeys(binding, tables);
  return eachList(binding, tables, (bound) => {
    const { own, list, isFlat } = bound;
    const key = columnOf(own, "names", tables);
    if (!key || !PLACE_KINDS.includes(own.kind)) return own;
    if (isFlat) return own;
    const labels = labelsFor(list, key);
    const codes = (labels ?? list.grid) ? undefined : codesFor(list, key, taken);
    for (const code of codes?.distinct ?? []) taken.add(code);
    return withRanges(own, { ...factsOf(bound, codes ? key : labels), names: codes && beside(bound, codes) });
  });
};

/** In a list of lanes, an end's name is headed as that end is: "Origin" and "Origin name". */
function namesOnLanes({ legs }: Binding): SetupTable[] {
  return legs.flatMap(({ table, from, to }) =>
    (
      [
        [from, "from", "source"],
        [to, "to", "destination"],
      ] as const
    ).flatMap(([key, ...words]): SetupTable[] => {
      const keys = table.keys.filter(
        (column) => !table.ends.includes(column) && says(column.heading, "name") && says(column.heading, ...words),
      );
      const labels = table.shape === "list" ? labelsFor({ ...table, keys }, key) : undefined;
      return labels ? [{ kind: "places", ranges: { names: key.range, labels: labels.range } }] : [];
    }),
  );
}

function placeKeys({ legs, setup }: Binding, tables: Tables): Set<string> {
  const columns = [
    ...legs.flatMap(({ from, to }) => [from, to]),
    ...setup.tables.flatMap((own) => columnOf(own, "names", tables) ?? []),
  ];
  return new Set(columns.flatMap(({ distinct }) => [...distinct]));
}

/** The column of a list that holds these places, if it has a row for each. */
export function masterKeyOf(list: Table, keys: ReadonlySet<string>): Column | undefined {
  const fitting = list.columns.filter((column) => {
    const shared = overlapOf(column, keys);
    const isKey = column.holds === "names" || says(column.heading, "code", "destination", "source", "depot", "place");
    const isEnough = 2 * shared >= Math.min(column.distinct.size, keys.size) || (list.sampled && shared >= 3);
    return isKey && shared > 0 && isEnough && column.distinct.size === column.keys.filter(Boolean).length;
  });
  return fitting.find((column) => labelsFor(list, column)) ?? fitting.at(0);
}

export const masterLists: BindingRule = (binding, tables) => {
  const keys = placeKeys(binding, tables);
  const masters = tables.all.flatMap((list): SetupTable[] => {
    if (list.shape !== "list" || list.ends || list.grid || isTableUsed(binding.setup, list)) return [];
    const matched = masterKeyOf(list, keys);
    if (!matched) return [];
    const codes = labelsFor(list, matched) ? undefined : codesFor(list, matched, keys);
    const [key, labels] = codes ? [codes, matched] : [matched, labelsFor(list, matched)];
    const own = withRanges(
      { kind: "places", ranges: { names: key.range } },
      factsOf({ list, line: key.range }, labels),
    );
    return Object.keys(own.ranges).length > 1 || columnsFor(list, "status").length > 0 ? [own] : [];
  });
  return withTables(binding, [...binding.setup.tables, ...masters, ...namesOnLanes(binding)]);
};
