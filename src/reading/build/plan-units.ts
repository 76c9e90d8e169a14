/** Settles what the plan counts in, and gives every range its factors into those units. */
import { type Message, say, series } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { DAYS, type Measure, type Unit, unitName } from "../cells/units";
import { cellOfFigure, type Conversion } from "../figures";
import { at, cellAt } from "../ranges";
import { tablesOf } from "../setup";
import type { Build } from "./build";
import { Converter, multiplied } from "./converter";
import type { Measured } from "./measured";

export interface PlanUnits {
  readonly quantity?: string;
  readonly currency?: string;
  readonly distance?: string;
  /** The time that the amounts are for. */
  readonly time?: string;
  /** Costs that are all in cents, or all in thousands, stay so. */
  readonly moneyScale: number;
}

/** The positions of a range that convert alike. */
interface Group {
  readonly unit: Unit;
  readonly product?: string;
  readonly cell: RangeAddress;
  count: number;
}

interface Grouped {
  readonly measured: Measured;
  readonly groups: readonly Group[];
  readonly ids?: Int32Array;
}

export async function convertAll(build: Build, all: readonly Measured[]): Promise<PlanUnits> {
  const converter = await Converter.read(build);
  if (all.every(({ layers }) => layers.length === 0)) return { moneyScale: 1 };
  const grouped: Grouped[] = [];
  for (const measured of all) grouped.push(await groupsOf(build, measured, converter.byProduct));
  const plan = settle(build, grouped, converter.byProduct);
  for (const { measured, groups, ids } of grouped) {
    const conversions = groups.map((group) => conversionOf(converter, plan, measured, group));
    const changed = groups.filter((_, index) => conversions[index].factor !== 1 || conversions[index].cells);
    if (changed.length === 0) continue;
    Object.assign(measured.figures, { conversions, convertedBy: ids });
    if (measured.role === "costs") flagLoads(build, changed);
    if (measured.dimension !== "share") report(build, plan, measured, changed);
  }
  return plan;
}

async function groupsOf({ pace }: Build, measured: Measured, byProduct: boolean): Promise<Grouped> {
  const { range, layers, isKept, figures } = measured;
  const count = figures.values.length;
  const productAt = byProduct && layers.length > 0 ? measured.productAt : undefined;
  const unitAt = (position: number): Unit =>
    layers.reduce<Unit>((unit, { units, ids }) => ({ ...unit, ...units[ids?.[position] ?? 0] }), {});
  const varying = layers.flatMap(({ ids, units }) => (ids ? [{ ids, size: units.length + 1 }] : []));
  if ((varying.length === 0 && !productAt) || count === 1)
    return { measured, groups: [{ unit: unitAt(0), cell: cellAt(range, 0), count }] };

  const groups: Group[] = [];
  const known = new Map<number | string, number>();
  const ids = new Int32Array(count);
  await pace.stretches(ids.length, (start, end) => {
    for (let position = start; position < end; position++) {
      if (!Number.isFinite(figures.values[position]) || isKept?.(position) === false) continue;
      let code = 0;
      for (const layer of varying) code = code * layer.size + (layer.ids[position] ?? -1) + 1;
      const product = productAt?.(position);
      const key = product === undefined ? code : `${code} ${product}`;
      let id = known.get(key);
      if (id === undefined) {
        id =
          groups.push({ unit: unitAt(position), product, cell: cellOfFigure(figures, position) ?? range, count: 0 }) -
          1;
        known.set(key, id);
      }
      groups[(ids[position] = id)].count++;
    }
  });
  return { measured, groups, ids };
}

const distinct = <Item>(items: readonly (Item | undefined)[]): Item[] =>
  [...new Set(items)].filter((item): item is Item => Boolean(item));

/** A rate for each load, beside the size of a load, needs no other factor. */
function perQuantityOf({ table, role, isPart }: Measured, { perQuantity }: Unit): Measure | undefined {
  const isSized = table.ranges.loadSizes && !isPart && (role === "costs" || role === "rate");
  return isSized && ["load", "container"].includes(perQuantity?.name ?? "") ? undefined : perQuantity;
}

function settle(build: Build, all: readonly Grouped[], byProduct: boolean): PlanUnits {
  const { setup } = build;
  const unitsOf = (fits: (measured: Measured) => boolean): Unit[] =>
    all.flatMap(({ measured, groups }) =>
      fits(measured) ? groups.map(({ unit }) => ({ ...unit, perQuantity: perQuantityOf(measured, unit) })) : [],
    );
  const demand = unitsOf(({ table, role }) => table.kind === "demand" && role === "amounts");
  const amounts = [...demand, ...unitsOf(({ dimension }) => dimension === "amount")];
  const prices = unitsOf(({ dimension }) => dimension === "price");
  const [ordered, counted] = [demand, amounts].map((units) => distinct(units.map(({ quantity }) => quantity)));
  const priced = distinct(prices.map(({ perQuantity }) => perQuantity?.name)).sort(
    (a, b) => Number(a === "load") - Number(b === "load"),
  );
  const choices = distinct([...(ordered.length === 1 && !byProduct ? ordered : []), ...priced, ...counted]);
  const scales = distinct(prices.map(({ scale = 1 }) => scale));
  const distances = unitsOf(({ dimension }) => dimension === "distance").map(({ distance }) => distance);
  // Distances from coordinates are worked out in the unit of their rate.
  const rated = prices.map(({ perDistance }) => perDistance?.name);
  const plan = {
    quantity: setup.unit ? unitName(setup.unit) : choices.at(0),
    currency: setup.currency ? unitName(setup.currency) : distinct(prices.map(({ currency }) => currency)).at(0),
    distance: distinct([...(tablesOf(setup, "coordinates").length > 0 ? rated : []), ...distances, ...rated]).at(0),
    time: distinct(amounts.map(({ perTime }) => perTime?.name)).at(0),
    moneyScale: scales.length === 1 ? scales[0] : 1,
  };
  const possible = choices.filter((unit) => unit !== "load" || counted.includes(unit));
  if (possible.length > 1) for (const grouped of all) fillIn(build, grouped, possible, plan.quantity ?? "");
  return plan;
}

/** Among several units, amounts that name none are asked about, and costs that name none are said to be per the plan's. */
function fillIn(build: Build, { measured, groups }: Grouped, possible: readonly string[], planUnit: string): void {
  const { table, role, range } = measured;
  if (role === "costs" && !measured.isPart && measured.dimension === "price" && !table.ranges.loadSizes) {
    const bare = groups.find(({ unit }) => !unit.perQuantity);
    if (bare)
      build.findings.warn(
        say`The costs in ${at(range)} name no unit, and are taken as per ${planUnit}. If they are not, say so in their heading.`,
        bare.cell,
      );
  }
  for (const group of role === "amounts" ? groups.filter(({ unit }) => !unit.quantity) : []) {
    const answer = build.answerTo(
      { key: `amounts:${table.kind}`, options: possible.map((value) => ({ value, label: say`${value}` })) },
      say`${at(group.cell)} could be in ${series(possible, "or")}. Say which, or add the unit to its heading.`,
      group.cell,
      (unit) => say`Amounts in ${at(range)} that name no unit are taken in ${unit}, as you answered.`,
    );
    if (answer) Object.assign(group, { unit: { ...group.unit, quantity: answer } });
  }
}

function conversionOf(
  converter: Converter,
  plan: PlanUnits,
  measured: Measured,
  { unit, product, cell }: Group,
): Conversion {
  const between = (from: string | undefined, to: string | undefined, isMoney = false): Conversion =>
    from && to ? converter.convert(from, to, cell, { product, isMoney }) : { factor: 1 };
  const per = (measure: Measure | undefined, planUnit: string | undefined): Conversion =>
    multiplied(between(planUnit, measure?.name), { factor: 1 / (measure?.times ?? 1) });
  const scale = { factor: unit.scale ?? 1 };
  const money = (): Conversion[] => [
    scale,
    { factor: 1 / plan.moneyScale },
    between(unit.currency, plan.currency, true),
  ];
  const parts = {
    amount: () => [scale, between(unit.quantity, plan.quantity), per(unit.perTime, plan.time)],
    price: () => [
      ...money(),
      { factor: 1 / (unit.perCount ?? 1) },
      per(perQuantityOf(measured, unit), plan.quantity),
      per(unit.perDistance, plan.distance),
    ],
    money,
    distance: () => [scale, between(unit.distance, plan.distance)],
    duration: () => [{ factor: DAYS[unit.time ?? ""] ?? 1 }],
    share: () => [scale, { factor: measured.sign ?? 1 }],
  };
  return parts[measured.dimension]().reduce(multiplied);
}

/** "Per truck (26 pallets)" is spread over the pallets, though a part load pays for the whole truck. */
function flagLoads({ findings }: Build, groups: readonly Group[]): void {
  const cell = groups.find(({ unit }) => unit.isForLoad)?.cell;
  if (cell)
    findings.ignore(
      say`The rate in ${at(cell)} is for a whole load, but the plan pays it pro rata. To pay for whole loads, add a column such as “Pallets per load”.`,
      cell,
    );
}

function report(build: Build, plan: PlanUnits, measured: Measured, changed: readonly Group[]): void {
  const { table, range, dimension, layers } = measured;
  const count = changed.reduce((sum, group) => sum + group.count, 0);
  const written = distinct(
    changed.map(({ unit }) =>
      textOf(
        unit.perCount
          ? {
              ...unit,
              perQuantity: {
                name: unit.perQuantity?.name ?? "",
                times: unit.perCount * (unit.perQuantity?.times ?? 1),
              },
            }
          : unit,
      ),
    ),
  );
  const has = (key: keyof Unit): boolean => changed.some(({ unit }) => unit[key] !== undefined);
  const one = (name: string | undefined): Measure | undefined => (name ? { name, times: 1 } : undefined);
  const target = textOf({
    currency: has("currency") || dimension === "price" ? plan.currency : undefined,
    quantity: dimension === "amount" ? plan.quantity : undefined,
    distance: dimension === "distance" ? plan.distance : undefined,
    time: dimension === "duration" ? "day" : undefined,
    perQuantity: has("perQuantity") ? one(plan.quantity) : undefined,
    perDistance: has("perDistance") ? one(plan.distance) : undefined,
    perTime: dimension === "amount" && has("perTime") ? one(plan.time) : undefined,
  });
  const message: Message = say`${at(range)} is converted from ${series(written)} to ${target}: ${count} in all.`;
  const step = layers.findLast((layer) => layer.step)?.step;
  if (step) build.report(table, step, message, changed[0].cell);
  else build.findings.note(message, changed[0].cell);
}

/** In symbols, which need no translation: "EUR/100 kg". */
function textOf({ scale, currency, quantity, distance, time, perQuantity, perDistance, perTime }: Unit): string {
  const pers = distinct([perQuantity, perDistance, perTime]).map(({ name, times }) =>
    `/${times === 1 ? "" : times} ${name}`.replace("/ ", "/").trim(),
  );
  return (distinct<string | number>([scale, currency, quantity, distance, time]).join(" ") || "1") + pers.join("");
}
