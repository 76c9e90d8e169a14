/** Turns the rows of a table of amounts into entries: one for each place in each period. */
import type { Role, Sign } from "../../planning/problem";
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { reversed } from "../cells/marks";
import { nameKey } from "../cells/names";
import { figureAt, type Figures, heldAt, tidy } from "../figures";
import { checkLimit } from "../limits";
import { at, cellAt } from "../ranges";
import type { SetupTable } from "../setup";
import { stepOf } from "../steps";
import { type AmountTable, type Field, NOTHING } from "./amount-table";
import type { Build } from "./build";
import type { CellReader } from "./cell-reader";

export type { Field };

/** What one table says about one place, in one period or in all. */
export interface Entry {
  readonly name: string;
  /** The `nameKey` of the name. */
  readonly key: string;
  readonly role: Role;
  readonly period?: string;
  readonly sign?: Sign;
  readonly signed?: boolean;
  readonly numbers: Partial<Record<Field, number>>;
  readonly cells: Partial<Record<Field | "name" | "listing", RangeAddress>>;
  /** For the numbers that are more than what one cell holds. */
  sources?: Partial<Record<Field, Source[]>>;
}

/** The cells of one range that add up to a number, or with a `weight` of -1 to minus that number. */
export interface Source {
  readonly figures: Figures;
  readonly positions: number[];
  readonly weight?: number;
}

/** A place's first row in a period, and the entry that it gave. */
interface First {
  readonly item: number;
  readonly entry: Entry;
}

/** With `pooled`, a place's rows are added up even where they differ in other ways, as a site's sizes do. */
export async function entriesOf(build: Build, rows: AmountTable, pooled: boolean): Promise<Entry[]> {
  const { reader, pace } = build;
  const { table, names, periods, shape, columns, kept, repeats } = rows;
  const amounts = columns.find(({ field }) => field === "amount")?.figures;
  const others = columns.filter(({ field }) => field !== "amount");
  let sums = !stepOf(table, "sum").off || (!repeats && (pooled || rows.products !== undefined));
  const [placeIds, periodIds] = [names, periods].map((column) => idsByKey(column?.keys ?? []));
  const firsts = new Map<number, First>();
  const agree = (compared: AmountTable["columns"], a: number, b: number): boolean =>
    compared.every(
      ({ figures }) =>
        heldAt(figures, shape.positionIn(figures.range, a)) === heldAt(figures, shape.positionIn(figures.range, b)),
    );
  let lines = 0;

  for (let item = 0; item < shape.items; item++) {
    if (pace.isDue(item)) await pace.giveWay();
    if (kept?.has(shape.nameAt(item)) === false) continue;
    const id = names.ids[shape.nameAt(item)];
    const periodId = periods?.ids[shape.periodAt(item)] ?? -1;
    if (id < 0 || (periods && periodId < 0)) {
      reportHomeless(reader, rows, item);
      continue;
    }
    lines++;
    const pair = (periodIds[periodId] ?? 0) * names.keys.length + placeIds[id];
    const first = firsts.get(pair);
    if (!first) firsts.set(pair, { item, entry: entryAt(rows, item) });
    else if (repeats && !sums) {
      // A million rows of a flat export repeat a few places: build nothing for those that agree.
      if (!pooled && !agree(columns, item, first.item)) mergeEntry(reader, first.entry, entryAt(rows, item));
    } else if ((sums ||= asksToSum(build, rows, first.entry, item))) {
      const isOwnCell =
        amounts && shape.positionIn(amounts.range, item) !== shape.positionIn(amounts.range, first.item);
      if (isOwnCell)
        addTo(first.entry, amounts, shape.positionIn(amounts.range, item), shape.positionIn(amounts.range, first.item));
      if (!pooled && !agree(others, item, first.item))
        mergeEntry(reader, first.entry, entryAt({ ...rows, columns: others }, item));
    }
  }
  checkLimit("places", firsts.size);
  const entries = [...firsts.values()].map(({ entry }) => entry);
  if (sums) finishSums(build, rows, entries, lines);
  return table.kind === "balances" ? pace.map(entries, (entry) => fromBalance(entry, rows)) : entries;
}

/** For each key, the index of the first that equals it. */
function idsByKey(keys: readonly string[]): number[] {
  const firsts = new Map<string, number>();
  return keys.map((key, id) => firsts.get(key) ?? (firsts.set(key, id), id));
}

function entryAt({ table, names, periods, shape, columns, signAt }: AmountTable, item: number): Entry {
  const { ranges } = table;
  const id = names.ids[shape.nameAt(item)];
  const entry: Entry = {
    name: names.names[id] ?? "",
    key: names.keys[id] ?? "",
    role: table.kind === "demand" ? "demand" : table.kind === "depots" ? "transit" : "supply",
    period: periods?.names[periods.ids[shape.periodAt(item)]],
    sign: signAt(item),
    numbers: ranges.amounts || table.amount === undefined ? {} : { amount: table.amount },
    cells: { name: names.range && cellAt(names.range, shape.nameAt(item)) },
  };
  for (const { field, figures } of columns) {
    const position = shape.positionIn(figures.range, item);
    const number = figureAt(figures, position);
    entry.cells[field] = cellAt(figures.range, position);
    if (number === NOTHING) continue;
    entry.numbers[field] = figures.conversions ? tidy(number) : number;
    if (figures.conversions) (entry.sources ??= {})[field] = [{ figures, positions: [position] }];
  }
  if (ranges.duePeriods) entry.numbers.holdingCost ??= 0;
  return entry;
}

function reportHomeless({ findings }: CellReader, rows: AmountTable, item: number): void {
  const { key, cells, numbers } = entryAt(rows, item);
  const gap = key === "" ? cells.name : rows.periods?.range && cellAt(rows.periods.range, rows.shape.periodAt(item));
  if (gap && numbers.amount)
    findings.error(say`${at(gap)} is empty, so the amount beside it belongs nowhere. Enter a name there.`, gap);
}

/** A name that comes twice may be two order lines, or a slip. */
function asksToSum(build: Build, { table, names, shape }: AmountTable, earlier: Entry, item: number): boolean {
  const cell = names.range && cellAt(names.range, shape.nameAt(item));
  if (!cell || !earlier.cells.name) return false;
  const answer = build.answerTo(
    { key: `sum:${table.kind}`, options: [{ value: "yes", label: say`Add up each place's rows` }] },
    say`${at(cell)} repeats the name “${names.names[names.ids[shape.nameAt(item)]]}” from ${at(earlier.cells.name)}. Give each place a name of its own, or merge the two.`,
    cell,
    () => say`Rows that repeat a name are added up, as you answered.`,
  );
  return answer === "yes";
}

function addTo(entry: Entry, figures: Figures, position: number, firstPosition: number): void {
  const amount = figureAt(figures, position);
  if (amount === NOTHING) return;
  const [{ positions }] = ((entry.sources ??= {}).amount ??= [{ figures, positions: [firstPosition] }]);
  positions.push(position);
  entry.numbers.amount = (entry.numbers.amount ?? 0) + amount;
}

function finishSums(build: Build, { table, names }: AmountTable, entries: readonly Entry[], lines: number): void {
  for (const { numbers, cells, name, sources } of entries) {
    if (sources?.amount && numbers.amount !== undefined) numbers.amount = tidy(numbers.amount);
    if (table.kind !== "balances" && cells.amount && (numbers.amount ?? 0) < 0) {
      const message = say`The rows for ${name}, from ${at(cells.amount)} on, add up to ${numbers.amount ?? 0}, but that cannot be negative. Correct them, or filter them out.`;
      build.findings.error(message, cells.amount);
    }
  }
  const [range, places, step] = [table.ranges.amounts, new Set(names.keys).size, stepOf(table, "sum")];
  if (!range || lines === entries.length) return;
  const message =
    table.kind === "demand"
      ? say`${lines} order lines summed into ${places} customers, from ${at(range)}.`
      : say`${lines} rows summed into ${places} places, from ${at(range)}.`;
  if (!step.off) build.report(table, step, message, range);
  else if (!table.ranges.products && !table.ranges.fixedCosts) build.findings.note(message, range);
}

/** Adds what a second entry says about a place to the first. Where both give a number, they must agree. */
export function mergeEntry({ findings }: CellReader, into: Entry, entry: Entry): void {
  for (const field of Object.keys(entry.numbers) as Field[]) {
    const [known, given] = [into.numbers[field], entry.numbers[field] ?? NaN];
    const [knownCell, cell] = [into.cells[field], entry.cells[field]];
    if (known === undefined) {
      [into.numbers[field], into.cells[field]] = [given, cell];
      if (entry.sources?.[field]) (into.sources ??= {})[field] = entry.sources[field];
    } else if (Math.abs(known - given) > 0 && cell && knownCell) {
      findings.error(
        say`${at(cell)} gives ${given} for ${entry.name}, but ${at(knownCell)} gives ${known}. Make them agree.`,
        cell,
      );
    }
  }
}

/** A sign in a signed table bears on the signed total, so for a negative number it is turned round. */
function fromBalance(entry: Entry, { table: { positiveIs = "supply" } }: AmountTable): Entry {
  const { amount = 0 } = entry.numbers;
  const signed = positiveIs === "supply";
  if (amount === 0) return { ...entry, role: "transit", signed, sign: undefined, numbers: {}, sources: undefined };
  const role = amount > 0 === signed ? "supply" : "demand";
  const sign = entry.sign && amount < 0 ? reversed(entry.sign) : entry.sign;
  const own = [{ figures: { range: entry.cells.amount, values: Float64Array.of(amount) }, positions: [0] }];
  const negated = amount < 0 && (entry.sources?.amount ?? (signed ? undefined : own));
  const sources = negated ? { amount: negated.map((source) => ({ ...source, weight: -1 })) } : entry.sources;
  return { ...entry, role, sign, signed, numbers: { amount: Math.abs(amount) }, sources };
}

/** "Send this amount, or as much as possible, from A to B", as a supply and a demand. */
export async function readRoute(reader: CellReader, { ranges, amount: fixed }: SetupTable): Promise<Entry[]> {
  const rules = { blank: Infinity, unlimited: Infinity };
  const amount = ranges.amounts ? (await reader.numbers(ranges.amounts, rules))[0] : (fixed ?? Infinity);
  const entries: Entry[] = [];
  for (const [role, range] of [
    ["supply", ranges.from],
    ["demand", ranges.to],
  ] as const) {
    const name = range && (await reader.names(range)).names.at(0);
    const sign = role === "supply" ? "atMost" : amount === Infinity ? "asMuchAsPossible" : "exactly";
    // The amount's cell prices the delivery, so the source has no limit of its own.
    const [numbers, cell] = role === "supply" ? [{ amount: Infinity }, undefined] : [{ amount }, ranges.amounts];
    if (name) entries.push({ name, key: nameKey(name), role, sign, numbers, cells: { name: range, amount: cell } });
    else if (range) reader.findings.error(say`${at(range)} is empty, but a name is needed there. Enter one.`, range);
  }
  return entries;
}
