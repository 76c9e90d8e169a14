/**
 * Where the headings name more than one unit or currency, or a column gives them row by row, says what each range is in.
 *
 *     From  To  Cost per tonne        Customer  Demand (kg)
 */
import { type Unit, unitOf, wholeUnitOf } from "../../cells/units";
import { says } from "../../cells/export-words";
import { columnsFor } from "../../meaning/meaning";
import type { RangeRole, SetupTable } from "../../setup";
import type { Step } from "../../steps";
import { type Column, sheetOf, type Tables } from "../../tables/table";
import type { BindingRule } from "../binding";
import { beside, type Bound, boundOf, columnOf, headingOf, withSteps, withTables } from "./bound";
import { factorsIn } from "./factors";

const AMOUNTS: readonly RangeRole[] = [
  "amounts",
  "capacities",
  "minimums",
  "locked",
  "loadSizes",
  "smallestShipments",
  "storageLimits",
  "openingStock",
];
const LUMP_SUMS: readonly RangeRole[] = ["paid", "fixedCosts", "laneCharges", "minimumCharges"];
const PRICES: readonly RangeRole[] = [
  "costs",
  "rate",
  "unitCosts",
  "penalties",
  "holdingCosts",
  "latenessCosts",
  ...LUMP_SUMS,
];
const DISTANCES: readonly RangeRole[] = ["distances", "maxDistances"];
const DURATIONS: readonly RangeRole[] = ["leadTimes", "transitDays", "maxTransitDays"];
const KINDS: readonly string[] = [
  "grid",
  "lanes",
  "laneLimits",
  "coordinates",
  "supply",
  "demand",
  "depots",
  "balances",
  "places",
  "history",
];

interface Headed {
  readonly own: SetupTable;
  readonly role: RangeRole;
  readonly heading: string;
  /** Only what bears on its role: a cost is not in the pallets that its heading mentions. */
  readonly unit: Unit;
}

function unitFor(own: SetupTable, role: RangeRole, heading: string): Unit {
  const { scale, percent, currency, quantity, distance, time, perQuantity, perDistance, perTime } = unitOf(heading);
  if (DISTANCES.includes(role) || (role === "costs" && own.ranges.rate)) return { distance, scale };
  if (DURATIONS.includes(role)) return { time };
  // "Truck size" and "Minimum load" are not counted in trucks.
  const isOfTruck = role === "loadSizes" || (role === "smallestShipments" && !/(?:load|truck)s/i.test(heading));
  if (isOfTruck && ["load", "container"].includes(quantity ?? "")) return {};
  if (AMOUNTS.includes(role)) return { quantity, perTime, scale: percent ? undefined : scale };
  if (LUMP_SUMS.includes(role)) return { currency };
  const isSized = own.ranges.loadSizes && ["load", "container"].includes(perQuantity?.name ?? "");
  return { currency, perQuantity: isSized ? undefined : perQuantity, perDistance, scale: percent ? undefined : scale };
}

/** "All quantities in kg" over a table holds for amounts whose heading names no unit. */
function withTitle(heading: string, role: RangeRole, bound: Bound | undefined): string {
  if (role !== "amounts" || unitOf(heading).quantity) return heading;
  const stated = bound?.list.titles.map(
    (title) => /(?:\b(?:in|en|em) |[(（]|単位[:：] ?)([^()（）]+)[)）]?$/i.exec(title)?.[1] ?? "",
  );
  const unit = stated?.find((text) => wholeUnitOf(text)?.quantity);
  return unit ? `${heading} (${unit})` : heading;
}

const varies = (names: readonly (string | number | undefined)[]): boolean => new Set(names.filter(Boolean)).size > 1;

function differ(all: readonly Headed[]): boolean {
  const units = all.map(({ unit }) => unit);
  const prices = all.filter(
    ({ role, own }) => PRICES.includes(role) && !LUMP_SUMS.includes(role) && !(role === "costs" && own.ranges.rate),
  );
  const hasDistance = units.some(({ distance }) => distance);
  return (
    varies(units.flatMap(({ quantity, perQuantity }) => [quantity, perQuantity?.name])) ||
    varies(units.map(({ currency }) => currency)) ||
    varies(units.map(({ perTime }) => perTime?.name)) ||
    varies(prices.map(({ unit }) => unit.scale ?? 1)) ||
    (hasDistance && varies(units.flatMap(({ distance, perDistance }) => [distance, perDistance?.name]))) ||
    (hasDistance && units.some(({ perDistance }) => (perDistance?.times ?? 1) !== 1)) ||
    all.some(({ role, unit }) => (AMOUNTS.includes(role) && unit.scale) || (unit.perQuantity?.times ?? 1) !== 1)
  );
}

/** It adds nothing twice, so it can run again for the columns that a later rule brings in. */
export const units: BindingRule = (binding, tables) => {
  const { setup, costs } = binding;
  const all = setup.tables
    .filter(({ kind }) => KINDS.includes(kind))
    .flatMap((own) =>
      [...AMOUNTS, ...PRICES, ...DISTANCES, ...DURATIONS].flatMap((role): Headed[] => {
        const range = own.ranges[role];
        const heading = range ? withTitle(headingOf(range, tables), role, boundOf(own, tables)) : "";
        return heading ? [{ own, role, heading, unit: unitFor(own, role, heading) }] : [];
      }),
    );
  const charges = setup.tables.flatMap((own) =>
    (own.steps ?? []).flatMap((step): Headed[] => {
      const heading = step.kind === "charge" ? headingOf(step.column, tables) : "";
      return heading ? [{ own, role: "unitCosts", heading, unit: unitFor(own, "unitCosts", heading) }] : [];
    }),
  );
  const byRow = new Map(setup.tables.map((own) => [own, rowUnits(boundOf(own, tables), tables)]));
  // A sheet whose own total multiplies these costs by a plan has said how its numbers go together.
  const hasOwnTotal = setup.tables.some(({ ranges }) => ranges.decisions) && sheetOf(tables, costs).products.length > 0;
  const isInCells = binding.terms.some(({ column }) => column.texts.some((text) => /\d ?\p{L}/u.test(text)));
  const isNeeded =
    [...byRow.values()].some(({ length }) => length > 0) ||
    (!hasOwnTotal && (isInCells || differ([...all, ...charges])));
  const isTimeNeeded = (role: RangeRole): boolean =>
    role === "leadTimes" || (DURATIONS.includes(role) && varies(all.map(({ unit }) => unit.time)));

  const changed = setup.tables.map((own) => {
    const stated = all
      .filter((headed) => headed.own === own && Object.values(headed.unit).some(Boolean))
      .filter(({ role }) => (DURATIONS.includes(role) ? isTimeNeeded(role) : isNeeded))
      .map(({ role, heading }): Step => ({ kind: "unit", role, unit: heading }));
    const steps = own.steps?.map((step) =>
      isNeeded && step.kind === "charge" ? { ...step, unit: headingOf(step.column, tables) } : step,
    );
    const known = new Set(own.steps?.map((step) => JSON.stringify(step)));
    const added = [...stated, ...(byRow.get(own) ?? [])].filter((step) => !known.has(JSON.stringify(step)));
    return withSteps(steps ? { ...own, steps } : own, ...added);
  });
  const converted = withTables(binding, changed);
  const hasMoneyInCells = binding.legs.some(({ cost }) =>
    varies(cost?.texts.slice(0, 2000).map((text) => /\p{Sc}|[A-Z]{3}/u.exec(text)?.[0]) ?? []),
  );
  return isNeeded || hasMoneyInCells ? factorsIn(converted, tables) : converted;
};

/** A column of currencies holds for its table's prices. A column of units holds for the numbers that it stands nearest to. */
function rowUnits(bound: Bound | undefined, tables: Tables): Step[] {
  if (!bound || !KINDS.includes(bound.own.kind)) return [];
  const { own, list, isFlat } = bound;
  const here = (roles: readonly RangeRole[]): RangeRole[] =>
    roles.filter(
      (role) =>
        !["loadSizes", "smallestShipments"].includes(role) &&
        list.columns.includes(columnOf(own, role, tables) as Column) &&
        !(role === "costs" && own.ranges.rate),
    );
  const step = (role: RangeRole, column: Column): Step => ({ kind: "unit", role, unit: beside(bound, column) });
  const currencies = columnsFor(list, "currency")
    .slice(0, 1)
    .flatMap((column) => here(PRICES).map((role) => step(role, column)));
  const measures = columnsFor(list, "unitOfMeasure").filter(
    ({ heading }) => !/weight|gewicht|poids|peso|重量|distance/i.test(heading),
  );
  const isBasis = ({ heading, texts }: Column): boolean =>
    says(heading, "cost") ||
    /basis|^per$/i.test(heading) ||
    texts.slice(0, 20).some((text) => wholeUnitOf(text)?.perQuantity);
  const nearest = (role: RangeRole, columns: readonly Column[]): Step[] => {
    const at = list.columns.indexOf(columnOf(own, role, tables) as Column) + 0.5;
    const [column] = columns.toSorted(
      (a, b) => Math.abs(list.columns.indexOf(a) - at) - Math.abs(list.columns.indexOf(b) - at),
    );
    return columns.length > 0 ? [step(role, column)] : [];
  };
  const isLanes = own.kind === "lanes";
  // A heading that names its own unit is not overruled by a column that is for another number.
  const amounts = here(AMOUNTS).filter((role) => !unitOf(columnOf(own, role, tables)?.heading ?? "").quantity);
  return [
    ...currencies,
    ...columnsFor(list, "priceUnit").flatMap((column) =>
      here(PRICES)
        .slice(0, 1)
        .map((role) => step(role, column)),
    ),
    ...amounts.flatMap((role) => nearest(role, isLanes || isFlat ? [] : measures.filter((column) => !isBasis(column)))),
    ...here(PRICES)
      .filter((role) => !LUMP_SUMS.includes(role))
      .flatMap((role) => nearest(role, isLanes ? measures : measures.filter(isBasis))),
  ];
}
