/** Reads a table of supply, demand, depots or balances as its cells hold it, less the rows that are left out. */
import type { Sign } from "../../planning/problem";
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { reversed, signOf } from "../cells/marks";
import type { Figures } from "../figures";
import { at, cellAt, sameRange } from "../ranges";
import type { RangeRole, SetupTable } from "../setup";
import type { Build } from "./build";
import type { CellReader, NameColumn, NumberRules } from "./cell-reader";
import { KeptRows } from "./kept-rows";
import { CEILINGS, type LaneRows } from "./lane-table";
import { applyMarks, spreadMerged, warnOfHidden } from "./marked-rows";
import type { Dimension, ReadFigures } from "./measured";
import { readPeriods } from "./read-periods";
import { applyFilters } from "./apply-filters";
import { checkShapes, type Shape, shapeOf } from "./shape";
import { leaveOutTotals } from "./total-rows";

/** An empty cell, which says nothing. `NaN` is taken by cells that could not be read. */
export const NOTHING = -Infinity;
const OPTIONAL: NumberRules = { blank: NOTHING, dash: NOTHING };

const FIELDS = {
  amount: ["amounts", "amount", { blank: NOTHING, dash: 0, unlimited: Infinity }],
  minimum: ["minimums", "amount", OPTIONAL],
  unitCost: ["unitCosts", "price", { ...OPTIONAL, negative: true }],
  penalty: ["penalties", "price", { ...OPTIONAL, closed: NOTHING, unlimited: NOTHING }],
  holdingCost: ["holdingCosts", "price", { ...OPTIONAL, closed: NOTHING }],
  storageLimit: ["storageLimits", "amount", CEILINGS],
  openingStock: ["openingStock", "amount", OPTIONAL],
  latenessCost: ["latenessCosts", "price", { ...OPTIONAL, closed: NOTHING }],
} as const satisfies Record<string, readonly [RangeRole, Dimension, NumberRules]>;

export type Field = keyof typeof FIELDS;

/** Its items are its rows, or the cells of a block of names by periods or by products. `shape` says where each stands. */
export interface AmountTable {
  readonly table: SetupTable;
  /** A row that is left out has no name. */
  readonly names: NameColumn;
  /** Its rows in use, and its names before any were left out. */
  readonly kept?: KeptRows;
  readonly allNames: NameColumn;
  readonly periods?: NameColumn;
  readonly products?: NameColumn;
  readonly shape: Shape;
  readonly columns: readonly { readonly field: Field; readonly figures: Figures & { readonly range: RangeAddress } }[];
  readonly signAt: (item: number) => Sign | undefined;
  /** It shares its names with a list of lanes, so a place's amounts are repeated on each of its lanes. */
  readonly repeats: boolean;
}

/** `undefined` if its ranges do not fit together. `isPlace` knows the places on the lanes. */
export async function readAmountTable(
  build: Build,
  measure: ReadFigures,
  table: SetupTable,
  lanes: readonly LaneRows[],
  isPlace: (key: string) => boolean,
): Promise<AmountTable | undefined> {
  const { reader } = build;
  const { ranges, kind } = table;
  const list = lanes.find(
    (lane) => !lane.grid && [lane.from, lane.to].some(({ range }) => sameRange(range, ranges.names)),
  );
  const [allNames, periods, products] = await Promise.all([
    namesOf(reader, table, lanes),
    readPeriods(build, table),
    ranges.products && reader.names(ranges.products),
  ]);
  const shape = shapeOf(table, allNames, periods, products);
  if (!checkShapes(reader, table, shape, allNames, periods ?? products)) return undefined;
  const kept =
    ranges.names &&
    allNames.range &&
    (await keptRows(build, table, new KeptRows(allNames.range), allNames, list, isPlace));
  const names = kept?.only(allNames) ?? allNames;

  const ownSigns = new Map<number, Sign>();
  const special = { depots: CEILINGS, balances: { blank: 0, dash: 0, negative: true } };
  const read = async (field: Field, range: RangeAddress): Promise<AmountTable["columns"][number]> => {
    const [role, dimension, usual] = FIELDS[field];
    const rules: NumberRules = {
      ...(field === "amount" && (kind === "depots" || kind === "balances") ? special[kind] : usual),
      ...(field === "amount" &&
        kind !== "depots" &&
        !ranges.signs && { onSign: (position, sign) => ownSigns.set(position, sign) }),
      // A credit among order lines lessens their sum.
      ...(field === "amount" && table.steps?.some((step) => step.kind === "sum" && !step.off) && { negative: true }),
    };
    const itemAt = shape.itemsIn(range);
    const isKept =
      kept && itemAt && kept.left < kept.count
        ? (position: number): boolean => kept.has(shape.nameAt(itemAt(position)))
        : undefined;
    const productAt =
      products &&
      itemAt &&
      ((position: number): string => products.keys[products.ids[shape.productAt(itemAt(position))]]);
    return {
      field,
      figures: Object.assign(await measure({ table, range, role, dimension, rules, isKept, productAt }), { range }),
    };
  };
  const columns = await Promise.all(
    (Object.keys(FIELDS) as Field[]).flatMap((field) => {
      const range = ranges[FIELDS[field][0]];
      return range ? read(field, range) : [];
    }),
  );
  const signs = ranges.signs && !table.sign ? await readSigns(reader, ranges.signs, ranges.amounts) : undefined;
  const signAt = (item: number): Sign | undefined =>
    table.sign ??
    (ranges.signs
      ? signs?.[shape.positionIn(ranges.signs, item)]
      : ranges.amounts && ownSigns.get(shape.positionIn(ranges.amounts, item)));
  return { table, names, kept, allNames, periods, products, shape, columns, signAt, repeats: list !== undefined };
}

async function keptRows(
  build: Build,
  table: SetupTable,
  kept: KeptRows,
  names: NameColumn,
  list: LaneRows | undefined,
  isPlace: (key: string) => boolean,
): Promise<KeptRows> {
  // A place's amount stands even where the lane beside it is closed.
  if (list) kept.leaveOut((row) => list.kept?.is(row, "noData") ?? false, "noData");
  else {
    if (table.steps?.length) await spreadMerged(build, kept.line, names.ids);
    leaveOutTotals(build, table, kept, [names], isPlace);
  }
  await applyFilters(build, table, kept, table.kind === "demand" ? undefined : (row) => names.keys[names.ids[row]]);
  if (list) return kept;
  const { amounts } = table.ranges;
  await applyMarks(
    build,
    table,
    kept,
    [kept.line, amounts && cellCount(amounts) > 1 ? amounts : undefined],
    (row) => names.ids[row] < 0,
  );
  await warnOfHidden(build, kept.line, kept);
  return kept;
}

/** Without names of its own, a table follows the order of the lanes' sources or destinations. */
async function namesOf(reader: CellReader, table: SetupTable, lanes: readonly LaneRows[]): Promise<NameColumn> {
  const { names } = table.ranges;
  const endsOf = ({ allEnds, from, to }: LaneRows): readonly NameColumn[] => allEnds ?? [from, to];
  const inOneCell = lanes.find((lane) => sameRange(lane.table.ranges.lane, names));
  if (names && !inOneCell)
    return lanes.flatMap(endsOf).find(({ range }) => sameRange(range, names)) ?? reader.names(names);
  return table.kind === "demand" ? endsOf(inOneCell ?? lanes[lanes.length - 1])[1] : endsOf(inOneCell ?? lanes[0])[0];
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
