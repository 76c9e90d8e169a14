/** Recognises the readings that only say again what a better one says. */
import { laneFrom, laneTo } from "../../planning/problem";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { nameKey } from "../cells/names";
import { about, isSampled } from "../cells/view";
import { means } from "../cells/vocabulary";
import { at, sequence } from "../ranges";
import { remembering } from "../remember";
import type { SetupTable } from "../setup";
import type { Book } from "../sheets/book";
import type { Binding } from "./binding";

/** A problem by its names, whichever way its lanes run. */
interface Facts {
  readonly costs: Map<string, number>;
  readonly amounts: Map<string, number>;
  limited: boolean;
}

const MOST_LANES = 10_000;

/** The same numbers in the same roles, whatever the names, as in a student's workings. */
export function isCopy(book: Book, better: Binding, binding: Binding): boolean {
  // Tables with no model of their own are only the data of a model that has the same numbers, whatever it adds to them.
  const onlyData = binding.evidence < better.evidence && binding.setup.tables.every(({ sign }) => !sign);
  return fingerprint(book, binding, !onlyData) === fingerprint(book, (onlyData && better.layout) || better, !onlyData);
}

function fingerprint(book: Book, { setup, problem, legs }: Binding, withSigns: boolean): string {
  if (problem) return JSON.stringify(problem);
  const numbersOf = ({ kind, boxes }: SetupTable, range: RangeAddress): unknown => {
    const cells = boxes
      ? legs[0].cost?.numbers.filter((number) => !Number.isNaN(number))
      : book.loaded(range.sheet)?.slice(range)?.flat();
    return (kind === "supply" || kind === "demand" ? cells?.filter((value) => value !== null) : cells) ?? at(range);
  };
  const tables = setup.tables.map((table) => {
    const inputs = Object.entries(table.ranges).filter(
      ([role]) => !["decisions", "signs", "names", "rowNames", "columnNames"].includes(role),
    );
    return JSON.stringify([
      table.kind,
      withSigns && table.sign,
      inputs.map(([role, range]) => [role, numbersOf(table, range)]).sort(),
    ]);
  });
  return JSON.stringify([setup.direction, tables.sort()]);
}

/** On all the names that both have, which are all but one of each one's. */
export function haveSameAmounts(book: Book, a: Binding, b: Binding): boolean {
  const [first, second] = [factsOf(book, a)?.amounts, factsOf(book, b)?.amounts];
  if (!first || !second) return false;
  const shared = [...first].filter(([key]) => second.has(key));
  return (
    shared.length + 1 >= Math.max(first.size, second.size) &&
    shared.every(([key, amount]) => about(amount, second.get(key) ?? NaN))
  );
}

/** The same costs by name: a grid as a list, say, or with a dummy place added. */
export function haveSameLanes(book: Book, better: Binding, binding: Binding): boolean {
  const [first, second] = [factsOf(book, better), factsOf(book, binding)];
  if (!first || !second || better.setup.direction !== binding.setup.direction || (second.limited && !first.limited))
    return false;
  return (
    first.costs.size === second.costs.size &&
    [...first.costs].every(([key, cost]) => about(cost, second.costs.get(key) ?? NaN))
  );
}

/** A copy of a grid that can no longer be read, as when quantities were typed in with the costs. */
export function isScribbledCopy(book: Book, better: Binding, binding: Binding): boolean {
  const amounts = factsOf(book, better)?.amounts;
  const grid = binding.legs.at(0)?.table.grid;
  if (!grid || grid.range.sheet !== better.costs.sheet || cellCount(grid.range) > MOST_LANES || !isScribbled(binding))
    return false;
  return grid.edges.some(({ keys }) => keys?.every((key) => amounts?.has(key) === true || means(key, "dummy")));
}

function isScribbled({ legs, terms }: Binding): boolean {
  return [...legs.flatMap(({ cost }) => cost ?? []), ...terms.map(({ column }) => column)].some(({ line, numbers }) => {
    const width = numbers.length / line.rows;
    return numbers.some(
      (number, index) =>
        Number.isNaN(number) && line.view.isNumber(line.row + Math.floor(index / width), line.column + (index % width)),
    );
  });
}

const factsByBinding = remembering<Binding, Facts | undefined>();

function factsOf(book: Book, binding: Binding): Facts | undefined {
  return factsByBinding(binding, () => {
    const { setup, costs, problem, legs, terms } = binding;
    const facts: Facts = { costs: new Map(), amounts: new Map(), limited: false };
    const add = (map: Map<string, number>, names: string[], number: number): void => {
      const key = names.sort().join("\n");
      if (number && Number.isFinite(number)) map.set(key, (map.get(key) ?? 0) + number);
    };
    if (cellCount(costs) > MOST_LANES) return undefined;
    if (problem) {
      const { places, lanes } = problem;
      const keys = places.map(({ name }) => nameKey(name));
      lanes.cost.forEach((cost, lane) =>
        add(facts.costs, [keys[laneFrom(lanes, lane)], keys[laneTo(lanes, lane)]], cost),
      );
      places.forEach(({ amount }, place) => add(facts.amounts, [keys[place]], amount));
      return { ...facts, limited: Boolean(lanes.capacity ?? lanes.minimum) };
    }
    const isOpaque =
      legs.some(({ from, to }) => isSampled(from.line) || isSampled(to.line)) ||
      setup.tables.some(({ ranges }) => ranges.periods);
    if (legs.length === 0 || isOpaque || (!setup.tables[0].boxes && isScribbled(binding))) return undefined;
    const { rate } = setup.tables[0].ranges;
    const factor = rate ? Number(book.loaded(rate.sheet)?.valueAt(rate)) : 1;
    for (const { table, from, to, cost } of legs)
      for (const record of cost ? sequence(0, table.size) : [])
        add(facts.costs, [from.keyAt(record), to.keyAt(record)], factor * (cost?.numberAt(record) ?? 0));
    const amounts = terms.filter(({ role }) => role === "amounts");
    for (const { table, key, column } of amounts) {
      // On the rows of a list of lanes, each amount is written again and again.
      const rows = table.ends ? [...key.distinct].map((one) => key.keys.indexOf(one)) : key.keys.keys();
      for (const row of rows) add(facts.amounts, [key.keys[row]], Math.abs(column.numbers[row]));
    }
    if (amounts.length === 0)
      for (const key of [...legs[0].from.distinct, ...legs[0].to.distinct]) add(facts.amounts, [key], 1);
    return {
      ...facts,
      limited: setup.tables.some(
        ({ kind, ranges }) => ranges.capacities ?? (kind !== "demand" && kind !== "supply" && ranges.minimums),
      ),
    };
  });
}
