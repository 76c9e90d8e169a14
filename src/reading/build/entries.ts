/** Reads the tables of supply, demand, depots and balances, one entry for each place in each period. */
import type { Role, Sign } from "../../planning/problem";
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { reversed, signOf } from "../cells/marks";
import { nameKey } from "../cells/names";
import { dateName, isDateSerial } from "../cells/period-names";
import { checkLimit } from "../limits";
import { at, cellAt, isLine, sameRange, sameShape } from "../ranges";
import type { RangeRole, SetupTable } from "../setup";
import type { CellReader, NameColumn, NumberRules } from "./cell-reader";
import { CEILINGS, type LaneTable, reportDuplicate } from "./lane-table";

/** An empty cell, which says nothing. `NaN` is taken by cells that could not be read. */
const NOTHING = -Infinity;
const OPTIONAL: NumberRules = { blank: NOTHING, dash: NOTHING };

const FIELDS = {
  amount: ["amounts", { blank: NOTHING, dash: 0, unlimited: Infinity }],
  minimum: ["minimums", OPTIONAL],
  unitCost: ["unitCosts", { ...OPTIONAL, negative: true }],
  penalty: ["penalties", { ...OPTIONAL, closed: NOTHING, unlimited: NOTHING }],
  holdingCost: ["holdingCosts", { ...OPTIONAL, closed: NOTHING }],
  storageLimit: ["storageLimits", CEILINGS],
  openingStock: ["openingStock", OPTIONAL],
  latenessCost: ["latenessCosts", { ...OPTIONAL, closed: NOTHING }],
} as const satisfies Record<string, readonly [RangeRole, NumberRules]>;

export type Field = keyof typeof FIELDS;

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
  readonly cells: Partial<Record<Field | "name", RangeAddress>>;
}

/** How a table's items line up: one for each name, or a block of names by periods. */
interface Shape {
  readonly items: number;
  nameAt(item: number): number;
  periodAt(item: number): number;
  /** Where an item's value stands in one of the table's ranges. */
  positionIn(range: RangeAddress, item: number): number;
}

export async function readEntries(
  reader: CellReader,
  table: SetupTable,
  lanes: readonly LaneTable[],
): Promise<Entry[]> {
  const { ranges } = table;
  const laneEnd = lanes.flatMap(({ from, to }) => [from, to]).find(({ range }) => sameRange(range, ranges.names));
  const names = await namesOf(reader, table, lanes, laneEnd);
  const periodRange = ranges.periods ?? ranges.duePeriods;
  const periods = periodRange && (await readPeriods(reader, periodRange));
  const shape = shapeOf(table, names, periods);
  if (!checkShapes(reader, table, shape, names, periods)) return [];
  const ownSigns = new Map<number, Sign>();
  const columns = await readFields(reader, table, (position, sign) => ownSigns.set(position, sign));
  const signs = ranges.signs && !table.sign ? await readSigns(reader, ranges.signs, ranges.amounts) : undefined;
  const repeats = lanes.some(
    ({ grid, from, to }) => !grid && [from.range, to.range].some((r) => sameRange(r, names.range)),
  );

  const { keys } = names;
  const entries = new Map<string, Entry>();
  const firstItems = new Map<number, number>();
  const agreesWithFirst = (pair: number, item: number): boolean => {
    const first = firstItems.get(pair);
    if (first === undefined) firstItems.set(pair, item);
    return (
      first !== undefined &&
      columns.every(
        ({ range, values }) => values[shape.positionIn(range, item)] === values[shape.positionIn(range, first)],
      )
    );
  };
  for (let item = 0; item < shape.items; item++) {
    if (reader.pace.isDue(item)) await reader.pace.giveWay();
    const id = names.ids[shape.nameAt(item)];
    const periodId = periods?.ids[shape.periodAt(item)] ?? -1;
    // A million rows of a flat export repeat a few places: build nothing for those that agree.
    if (repeats && agreesWithFirst((periodId + 1) * (keys.length + 1) + id, item)) continue;

    const entry: Entry = {
      name: names.names[id] ?? "",
      key: keys[id] ?? "",
      role: table.kind === "demand" ? "demand" : table.kind === "depots" ? "transit" : "supply",
      period: periods?.names[periodId],
      sign:
        table.sign ??
        (ranges.signs
          ? signs?.[shape.positionIn(ranges.signs, item)]
          : ranges.amounts && ownSigns.get(shape.positionIn(ranges.amounts, item))),
      numbers: ranges.amounts || table.amount === undefined ? {} : { amount: table.amount },
      cells: { name: names.range && cellAt(names.range, shape.nameAt(item)) },
    };
    for (const { field, range, values } of columns) {
      const position = shape.positionIn(range, item);
      entry.cells[field] = cellAt(range, position);
      if (values[position] !== NOTHING) entry.numbers[field] = values[position];
    }
    if (ranges.duePeriods) entry.numbers.holdingCost ??= 0;
    const gap = id < 0 ? entry.cells.name : periodRange && periodId < 0 && cellAt(periodRange, shape.periodAt(item));
    if (!gap)
      addEntry(reader, entries, periods ? `${entry.key}\n${periods.keys[periodId]}` : entry.key, entry, repeats);
    else if (entry.numbers.amount) {
      reader.findings.error(
        say`${at(gap)} is empty, so the amount beside it belongs nowhere. Enter a name there.`,
        gap,
      );
    }
  }
  checkLimit("places", entries.size);
  const read = [...entries.values()];
  return table.kind === "balances" ? reader.pace.map(read, (entry) => fromBalance(entry, table)) : read;
}

/** Without names of its own, a table follows the order of the lanes' sources or destinations. */
async function namesOf(
  reader: CellReader,
  table: SetupTable,
  lanes: readonly LaneTable[],
  laneEnd?: NameColumn,
): Promise<NameColumn> {
  const { names } = table.ranges;
  const inOneCell = lanes.find((lane) => sameRange(lane.table.ranges.lane, names));
  if (names && !inOneCell) return laneEnd ?? reader.names(names);
  return table.kind === "demand" ? (inOneCell ?? lanes[lanes.length - 1]).to : (inOneCell ?? lanes[0]).from;
}

async function readPeriods(reader: CellReader, range: RangeAddress): Promise<NameColumn> {
  const column = await reader.names(range);
  const dates = column.names.every((name) => isDateSerial(Number(name)));
  if (!dates) return column;
  const names = column.names.map((name) => dateName(Number(name)));
  return { ...column, names, keys: names.map(nameKey) };
}

function shapeOf({ ranges }: SetupTable, names: NameColumn, periods: NameColumn | undefined): Shape {
  const [nameCount, periodCount] = [names.ids.length, periods?.ids.length ?? 1];
  const parallel = names.range && periods?.range && sameShape(names.range, periods.range);
  if (!ranges.periods || parallel) {
    return {
      items: nameCount,
      nameAt: (item) => item,
      periodAt: (item) => (periodCount === 1 ? 0 : item),
      positionIn: (range, item) => (cellCount(range) === 1 ? 0 : item),
    };
  }
  const periodsAcross = ranges.periods.rows === 1;
  const nameAt = (item: number): number => (periodsAcross ? Math.floor(item / periodCount) : item % nameCount);
  const periodAt = (item: number): number => (periodsAcross ? item % periodCount : Math.floor(item / nameCount));
  const positionIn = (range: RangeAddress, item: number): number => {
    if (cellCount(range) === 1) return 0;
    if (!isLine(range)) return item;
    return (range.rows === 1) === periodsAcross ? periodAt(item) : nameAt(item);
  };
  return { items: nameCount * periodCount, nameAt, periodAt, positionIn };
}

function checkShapes(
  reader: CellReader,
  { ranges }: SetupTable,
  shape: Shape,
  names: NameColumn,
  periods?: NameColumn,
): boolean {
  const misfits = Object.entries(ranges).filter(
    ([, range]) =>
      range &&
      range !== ranges.names &&
      range !== ranges.periods &&
      (shape.positionIn(range, shape.items - 1) !== cellCount(range) - 1 || (!periods && !isLine(range))),
  );
  for (const [, range] of misfits) {
    reader.findings.error(
      say`${at(range)} has ${cellCount(range)} cells, but the number of places it is for is ${names.ids.length}. Choose a row or column with one cell for each place.`,
      range,
    );
  }
  return misfits.length === 0;
}

interface FieldColumn {
  readonly field: Field;
  readonly range: RangeAddress;
  readonly values: Float64Array;
}

function readFields(
  reader: CellReader,
  { kind, ranges }: SetupTable,
  onSign: NumberRules["onSign"],
): Promise<FieldColumn[]> {
  const special = { depots: CEILINGS, balances: { blank: 0, dash: 0, negative: true } };
  const columns = (Object.keys(FIELDS) as Field[]).flatMap((field) => {
    const [role, usual] = FIELDS[field];
    const range = ranges[role];
    const rules = field === "amount" && (kind === "depots" || kind === "balances") ? special[kind] : usual;
    const signed = field === "amount" && kind !== "depots" && !ranges.signs;
    return range
      ? reader.numbers(range, signed ? { ...rules, onSign } : rules).then((values) => ({ field, range, values }))
      : [];
  });
  return Promise.all(columns);
}

/** Each sign as it bears on the plan's total. One that follows its amount, as in `160 ≥ total`, is turned round. */
export async function readSigns(
  reader: CellReader,
  range: RangeAddress,
  amounts?: RangeAddress,
): Promise<(Sign | undefined)[]> {
  const { names, ids, firstAt } = await reader.names(range);
  const follows = amounts?.sheet === range.sheet && range.row + range.column === amounts.row + amounts.column + 1;
  const signs = names.map((text, id) => {
    const sign = signOf(text);
    const cell = cellAt(range, firstAt[id]);
    if (!sign) reader.findings.error(say`${at(cell)} holds “${text}”, which is not a sign. Enter <=, = or >=.`, cell);
    return sign && follows ? reversed(sign) : sign;
  });
  // One sign written for a whole row or column, as a merged cell has it, holds for all.
  return Array.from(ids, (id) => (signs.length === 1 ? signs[0] : signs[id]));
}

function addEntry(reader: CellReader, entries: Map<string, Entry>, key: string, entry: Entry, repeats: boolean): void {
  const earlier = entries.get(key);
  if (!earlier) entries.set(key, entry);
  else if (repeats) mergeEntry(reader, earlier, entry);
  else if (entry.cells.name && earlier.cells.name)
    reportDuplicate(reader, entry.name, entry.cells.name, earlier.cells.name);
}

/** Adds what a second entry says about a place to the first. Where both give a number, they must agree. */
export function mergeEntry({ findings }: CellReader, into: Entry, entry: Entry): void {
  for (const field of Object.keys(entry.numbers) as Field[]) {
    const [known, given] = [into.numbers[field], entry.numbers[field] ?? NaN];
    const [knownCell, cell] = [into.cells[field], entry.cells[field]];
    if (known === undefined) [into.numbers[field], into.cells[field]] = [given, cell];
    else if (Math.abs(known - given) > 0 && cell && knownCell) {
      findings.error(
        say`${at(cell)} gives ${given} for ${entry.name}, but ${at(knownCell)} gives ${known}. Make them agree.`,
        cell,
      );
    }
  }
}

/** A sign in a signed table bears on the signed total, so for a negative number it is turned round. */
function fromBalance(entry: Entry, { positiveIs = "supply" }: SetupTable): Entry {
  const { amount = 0 } = entry.numbers;
  const signed = positiveIs === "supply";
  if (amount === 0) return { ...entry, role: "transit", signed, sign: undefined, numbers: {} };
  const role = amount > 0 === signed ? "supply" : "demand";
  const sign = entry.sign && amount < 0 ? reversed(entry.sign) : entry.sign;
  return { ...entry, role, sign, signed, numbers: { amount: Math.abs(amount) } };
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
