/** Turns the rows of a table of amounts into entries: one for each place in each period. */
import { bucketBy } from "../../planning/buckets";
import type { Role, Sign } from "../../planning/problem";
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { reversed } from "../cells/marks";
import { figureAt, heldAt, type Source, tidy } from "../figures";
import { checkLimit } from "../limits";
import { at, cellAt } from "../ranges";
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

/** With `pooled`, a place's rows are added up even where they differ in other ways, as a site's sizes do. */
export async function entriesOf(build: Build, rows: AmountTable, pooled: boolean): Promise<Entry[]> {
  const { reader, pace } = build;
  const { table, shape, columns, repeats } = rows;
  const { groups, firsts, lines } = await groupItems(build, rows);
  checkLimit("places", firsts.length);
  const entries = await pace.map(firsts, (item) => entryAt(rows, item));
  let sums = !stepOf(table, "sum").off || (!repeats && (pooled || rows.products !== undefined));
  if (lines > firsts.length && !sums && !repeats) {
    const item = groups.findIndex((group, at) => group >= 0 && firsts[group] !== at);
    sums = asksToSum(build, rows, entries[groups[item]], item);
  }

  // What is not added up must agree. A million rows of a flat export repeat a few places: build nothing for those that do.
  const compared =
    pooled || lines === firsts.length || !(sums || repeats)
      ? []
      : columns.filter(({ field }) => !sums || field !== "amount");
  const differs = (a: number, b: number): boolean =>
    compared.some(
      ({ figures }) =>
        heldAt(figures, shape.positionIn(figures.range, a)) !== heldAt(figures, shape.positionIn(figures.range, b)),
    );
  await pace.stretches(compared.length > 0 ? groups.length : 0, (start, end) => {
    for (let item = start; item < end; item++) {
      if (groups[item] >= 0 && differs(item, firsts[groups[item]]))
        mergeEntry(reader, entries[groups[item]], entryAt({ ...rows, columns: compared }, item));
    }
  });
  if (sums) await addUp(build, rows, entries, groups);
  if (sums) reportSums(build, rows, entries, lines);
  return table.kind === "balances" ? pace.map(entries, (entry) => fromBalance(entry, rows)) : entries;
}

/** Each item's group, which is one place in one period, or -1; and each group's first item. */
async function groupItems(
  build: Build,
  rows: AmountTable,
): Promise<{ groups: Int32Array; firsts: number[]; lines: number }> {
  const { names, periods, shape, kept } = rows;
  const [placeIds, periodIds] = [names, periods].map((column) => idsByKey(column?.keys ?? []));
  const groups = new Int32Array(shape.items).fill(-1);
  const byPeriod = new Map<number, number>();
  const byPlace = new Int32Array(names.keys.length).fill(-1);
  const firsts: number[] = [];
  let lines = 0;
  await build.pace.stretches(shape.items, (start, end) => {
    for (let item = start; item < end; item++) {
      const row = shape.nameAt(item);
      if (kept && !kept.has(row)) continue;
      const id = names.ids[row];
      const periodId = periods ? periods.ids[shape.periodAt(item)] : 0;
      if (id < 0 || periodId < 0) {
        reportHomeless(build.reader, rows, item);
        continue;
      }
      const pair = (periods ? periodIds[periodId] * byPlace.length : 0) + placeIds[id];
      let group = periods ? (byPeriod.get(pair) ?? -1) : byPlace[pair];
      if (group < 0) {
        group = firsts.push(item) - 1;
        if (periods) byPeriod.set(pair, group);
        else byPlace[pair] = group;
      }
      groups[item] = group;
      lines++;
    }
  });
  return { groups, firsts, lines };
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
    if (figures.conversions ?? table.positiveIs === "demand")
      (entry.sources ??= {})[field] = [{ figures, positions: [position] }];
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

async function addUp(
  { pace, findings }: Build,
  { shape, columns, products }: AmountTable,
  entries: readonly Entry[],
  groups: Int32Array,
): Promise<void> {
  const figures = columns.find(({ field }) => field === "amount")?.figures;
  // One cell for all of a place's rows is not added to itself.
  if (figures?.values.length !== shape.items) return;
  const { first, item: items } = bucketBy(
    groups.map((group) => group + 1),
    entries.length + 1,
  );
  await pace.each(entries, (entry, group) => {
    const positions = items.subarray(first[group + 1], first[group + 2]);
    if (positions.length === 1) return;
    let sum = NOTHING;
    for (let at = 0; at < positions.length; at++) {
      const amount = figureAt(figures, positions[at]);
      if (amount !== NOTHING) sum = sum === NOTHING ? amount : sum + amount;
      else if (!products) warnOfEmpty(findings, cellAt(figures.range, positions[at]));
    }
    if (sum === NOTHING) return;
    entry.numbers.amount = tidy(sum);
    (entry.sources ??= {}).amount = [{ figures, positions }];
  });
}

function warnOfEmpty(findings: Build["findings"], cell: RangeAddress): void {
  findings.warn(say`${at(cell)} is empty, so its row adds nothing.`, cell);
}

function reportSums(build: Build, { table, names }: AmountTable, entries: readonly Entry[], lines: number): void {
  for (const { numbers, cells, name } of entries) {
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
  const sources =
    entry.sources?.amount && amount < 0
      ? { amount: entry.sources.amount.map((source) => ({ ...source, weight: -1 })) }
      : entry.sources;
  return { ...entry, role, sign, signed, numbers: { amount: Math.abs(amount) }, sources };
}
