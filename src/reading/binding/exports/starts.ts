/** Readings that begin with no table of lanes. */
import { type Message, say } from "../../../text/message";
import { around, type RangeAddress } from "../../../workbook/address";
import { aimed } from "../../candidate";
import { unitOf, wholeUnitOf } from "../../cells/units";
import { says } from "../../cells/export-words";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import { at } from "../../ranges";
import type { SetupTable } from "../../setup";
import type { Column, Table, Tables } from "../../tables/table";
import type { Binding, BoundTerm, StartingRule } from "../binding";
import { overlapOf, settingOf, titlesOf, withRanges } from "./bound";
import { masterKeyOf } from "./masters";
import { isHistory } from "./other-lanes";

function bindingOf(
  what: Message,
  costs: RangeAddress,
  lanes: readonly SetupTable[],
  terms: readonly BoundTerm[],
): Binding {
  const places = terms
    .filter(({ role }) => role === "amounts")
    .map(({ kind, key, table, column }): SetupTable => {
      const own = terms.filter((term) => term.table === table && term.kind === kind);
      const isShared = terms.some((term) => term.table === table && term.kind !== kind);
      return {
        kind,
        ranges: { ...Object.fromEntries(own.map(({ role, column }) => [role, column.range])), names: key.range },
        // In one list of all places, each side keeps the rows that have its amount.
        ...(isShared && { steps: [{ kind: "filter", column: column.range, drop: ["", "0"] }] }),
      };
    });
  const setup = { direction: "minimize", tables: [...lanes, ...places] } as const;
  return {
    setup,
    costs,
    description: aimed(what, "minimize"),
    findings: [],
    doubts: [],
    legs: [],
    terms,
    grade: 3,
    evidence: 6,
  };
}

const isLocated = (table: Table): boolean =>
  columnsFor(table, "latitude").length > 0 && columnsFor(table, "longitude").length > 0;

/**
 * Places with coordinates, and a rate for distance.
 *
 *     DC     Latitude  Longitude  Capacity        Cost per pallet-km  0.08
 *     Corby  53.2      -2.7       242
 */
export const fromCoordinates: StartingRule = (tables) => {
  const lists = tables.all.filter(({ shape, ends, grid }) => shape === "list" && !ends && !grid);
  const rate = settingOf(
    tables,
    ({ label, number }) => number > 0 && unitOf(label).perDistance !== undefined && !/co2|emiss|speed/i.test(label),
  );
  const hasRates = tables.all.some(
    (table) =>
      table.ends &&
      (table.shape === "grid" ||
        columnsFor(table, "cost", "distance").some(({ heading }) => !says(heading, "total"))) &&
      !isHistory(table),
  );
  if (!rate || hasRates || !lists.some(isLocated)) return [];
  const located = new Set(
    lists
      .filter(isLocated)
      .flatMap(({ keys, columns }) => [...keys, columns[0]].flatMap(({ distinct }) => [...distinct])),
  );
  const found = lists.flatMap((table) => {
    const key = isLocated(table)
      ? keyOf(table, lists)
      : table.columns.find((column) => 2 * overlapOf(column, located) > column.distinct.size);
    const headed = columnsFor(table, "demand", "supply", "capacity");
    const untold = columnsFor(table, "unknown").filter(({ heading }) => wholeUnitOf(heading)?.quantity);
    const column = headed.at(0) ?? columnsFor(table, "quantity").at(0) ?? untold.at(0);
    // One list of all places has a column for those that send, and another for those that receive.
    const isApart = ({ numbers }: Column): boolean => !numbers.some((number, row) => number && column?.numbers[row]);
    const isDemand = (one?: Column): boolean => one !== undefined && quantityOf(one) === "demand";
    const other = headed.find((one) => isDemand(one) !== isDemand(column) && isApart(one));
    return [column, other].flatMap((one) => (key && one ? { table, key, column: one } : []));
  });
  const isCalled = ({ table, key }: (typeof found)[number], word: "destination" | "depot" | "demand"): boolean =>
    [key.heading, ...titlesOf(table)].some((text) => says(text, word));
  const isDemand = (one: (typeof found)[number]): boolean =>
    quantityOf(one.column) === "demand" ||
    (["quantity", "unknown"].includes(quantityOf(one.column)) &&
      (isCalled(one, "destination") || isCalled(one, "demand")));
  const hasPlants = found.some((one) => !isDemand(one) && !isCalled(one, "depot"));
  const terms = found.flatMap((one): BoundTerm[] => {
    const kind = isDemand(one) ? "demand" : hasPlants && isCalled(one, "depot") ? "depots" : "supply";
    const cost = kind === "demand" ? undefined : columnsFor(one.table, "cost").at(0);
    return [
      { ...one, kind, role: "amounts" },
      ...(cost ? [{ ...one, kind, role: "unitCosts", column: cost } as const] : []),
    ];
  });
  if (!["supply", "demand"].every((side) => terms.some(({ kind }) => kind === side))) return [];
  const roadFactor = settingOf(tables, ({ label, number }) => number > 0 && says(label, "roadFactor"))?.cell;
  const lanes = withRanges({ kind: "coordinates", ranges: { rate: rate.cell } }, { roadFactor });
  return [
    bindingOf(say`Lanes between the places' coordinates, at the rate in ${at(rate.cell)}`, rate.cell, [lanes], terms),
  ];
};

/** The column that other tables know a place by, or else its first. */
function keyOf(table: Table, lists: readonly Table[]): Column | undefined {
  const elsewhere = new Set(
    lists.filter((other) => !isLocated(other)).flatMap(({ keys }) => keys.flatMap(({ distinct }) => [...distinct])),
  );
  const isOwn = (column: Column): boolean => column.distinct.size === column.keys.filter(Boolean).length;
  return masterKeyOf(table, elsewhere) ?? table.keys.find(isOwn) ?? table.keys.at(0) ?? columnsFor(table, "code").at(0);
}

/**
 * The answers to a form.
 *
 *     Student  First choice  Second choice        Project  Capacity
 *     Ann      Robots        Solar                Robots   2
 */
export const fromChoices: StartingRule = (tables: Tables) =>
  tables.all.flatMap((table) => {
    const ranked = table.keys.filter(({ heading }) => says(heading, "choice"));
    const chooser = table.keys.find(
      (column) =>
        !ranked.includes(column) &&
        quantityOf(column) !== "date" &&
        column.distinct.size === column.keys.filter(Boolean).length,
    );
    if (table.shape !== "list" || ranked.length < 2 || !chooser) return [];
    const choices = ranked.map(({ range }) => range).reduce(around);
    if (choices.columns !== ranked.length) return [];
    const chosen = new Set(ranked.flatMap(({ distinct }) => [...distinct]));
    const terms = tables.all.flatMap((other): BoundTerm[] => {
      const [key, column] = [
        other === table ? undefined : masterKeyOf(other, chosen),
        columnsFor(other, "capacity", "supply").at(0) ?? other.values.at(0),
      ];
      return key && column ? [{ kind: "supply", role: "amounts", table: other, key, column }] : [];
    });
    const lanes: SetupTable[] = [
      { kind: "choices", ranges: { choices, names: chooser.range } },
      { kind: "demand", ranges: { names: chooser.range }, amount: 1 },
    ];
    return [bindingOf(say`The choices in ${at(choices)}`, choices, lanes, terms.slice(0, 1))];
  });
