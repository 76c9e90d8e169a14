/**
 * Amounts with a column for each product, or in a grid of products by places.
 *
 *     Customer   Cola   Tonic                York   Bath
 *     York         33      14        Cola      33     18
 *     Bath         18      23        Tonic     14     23
 */
import { around, intersect, type RangeAddress } from "../../../workbook/address";
import { nameKey } from "../../cells/names";
import { isPeriodName } from "../../cells/period-names";
import { productInHeading } from "../../cells/product-headings";
import { about, sumOf } from "../../cells/view";
import { means } from "../../cells/vocabulary";
import { quantityOf } from "../../meaning/meaning";
import { saysTotal } from "../../regions/totals";
import type { SetupTable } from "../../setup";
import { type Column, isGrid, type Table } from "../../tables/table";
import { overlapOf } from "../exports/bound";
import type { DesignDraft } from "./draft";

export interface Block {
  readonly kind: "supply" | "demand";
  readonly table: Table;
  readonly key: Column;
  readonly products: readonly string[];
  /** Its stretches of neighbouring products. */
  readonly parts: readonly { readonly amounts: RangeAddress; readonly products: RangeAddress }[];
  /** Each place's amount of all products. */
  readonly totals: readonly number[];
}

const AMOUNTS = ["unknown", "supply", "demand", "capacity", "quantity"];

const productOf = (heading: string): string => nameKey(productInHeading(heading));

/** A column that adds up the others is their total, under any heading. */
function withoutTotal(columns: readonly Column[]): readonly Column[] {
  const isTotal = (column: Column): boolean =>
    column.numbers.every((number, row) => about(2 * number, sumOf(columns.map(({ numbers }) => numbers[row]))));
  const total = columns.length > 2 && columns[0].numbers.length > 1 ? columns.findLast(isTotal) : undefined;
  return columns.filter((column) => column !== total);
}

/** Headings are products when the other side has the same ones, or a column of products does: those are `known`. */
export function productBlocks(draft: DesignDraft, known: readonly string[]): Block[] {
  const { sources, destinations } = draft;
  const sides = [
    ["supply", new Set([...sources].filter((key) => !destinations.has(key)))],
    ["demand", new Set([...destinations].filter((key) => !sources.has(key)))],
  ] as const;
  const mayBeProduct = (column: Column): boolean =>
    productOf(column.heading) !== "" &&
    !isPeriodName(column.heading) &&
    !column.isTotal &&
    !saysTotal(column.heading) &&
    (known.includes(productOf(column.heading)) || AMOUNTS.includes(quantityOf(column)));
  const lists = sides.flatMap(([kind, places]) =>
    draft
      .listsKeyedBy((key) => places.has(key))
      .map(({ table, key }) => ({
        kind,
        table,
        key,
        columns: withoutTotal(table.values.filter((one) => one !== key && mayBeProduct(one))),
      })),
  );
  const grids = sides.flatMap(([kind, places]) =>
    draft.found.all.flatMap((table) => asBlock(draft, kind, places, table) ?? []),
  );
  const sharedBy = (kind: Block["kind"]): Set<string> =>
    new Set([
      ...known,
      ...lists.flatMap((list) => (list.kind === kind ? [] : list.columns.map(({ heading }) => productOf(heading)))),
      ...grids.flatMap((grid) => (grid.kind === kind ? [] : grid.products)),
    ]);
  const periods = draft.tables.flatMap(({ ranges }) => ranges.periods ?? []);
  const isByPeriod = ({ parts }: Block): boolean =>
    parts.some(({ products }) => periods.some((range) => intersect(range, products)));
  const found = [
    ...grids.filter(({ kind, products }) => products.filter((product) => sharedBy(kind).has(product)).length > 1),
    ...lists.flatMap(({ columns, ...list }) => {
      const products = sharedBy(list.kind);
      const isShared = ({ heading }: Column): boolean => products.has(productOf(heading));
      // A product that only one side has stands among the others.
      const run = columns.slice(columns.findIndex(isShared), columns.findLastIndex(isShared) + 1);
      return columns.filter(isShared).length > 1 ? blockOf(list, run) : [];
    }),
  ];
  const blocks = found.filter((block) => !isByPeriod(block));
  // Beside a demand that they do not add up to, columns hold something else, such as the penalties of Vogel's method.
  const isDemand = (block: Block): boolean =>
    block.kind === "demand" && (!draft.has("amounts", "demand") || replacedBy(draft, block) !== undefined);
  if (
    !draft.has("products", "demand") &&
    !blocks.some(isDemand) &&
    (known.length === 0 || blocks.some(({ kind }) => kind === "demand"))
  )
    return [];
  // A second block for the same places holds something else, and nothing says which of the two is the amounts.
  const areRivals = (one: Block, other: Block): boolean =>
    one.kind === other.kind &&
    overlapOf(one.key, other.key.distinct) > 0 &&
    !intersect(one.table.range, other.table.range);
  return blocks.filter(
    (block, index) =>
      !blocks.some((other) => areRivals(block, other)) &&
      !blocks.slice(0, index).some(({ table }) => intersect(table.range, block.table.range)),
  );
}

const pricesThings = ({ titles }: Table): boolean =>
  titles.slice(0, 2).some((title) => means(title, "cost", "profit", "penalty") && !means(title, "supply", "demand"));

function asBlock(
  draft: DesignDraft,
  kind: Block["kind"],
  places: ReadonlySet<string>,
  table: Table,
): Block | undefined {
  if (!isGrid(table) || pricesThings(table) || draft.binding.legs.some((leg) => leg.table === table)) return undefined;
  const side = table.ends.findIndex((end) => overlapOf(end, places) * 2 > end.distinct.size);
  const [key, names, [body]] = [table.ends.at(side), table.ends.at(1 - side), table.values];
  if (side < 0 || !key || !names || overlapOf(names, draft.sources) + overlapOf(names, draft.destinations) > 0)
    return undefined;
  const totals = key.keys.map((name) => sumOf(body.numbers.filter((_, record) => key.keyAt(record) === name)));
  return {
    kind,
    table,
    key,
    totals,
    products: names.texts.map(productOf),
    parts: [{ amounts: body.range, products: names.range }],
  };
}

function blockOf(list: Pick<Block, "kind" | "table" | "key">, columns: readonly Column[]): Block | [] {
  if (pricesThings(list.table)) return [];
  const runs: Column[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run?.at(-1)?.line.column === column.line.column - 1) run.push(column);
    else runs.push([column]);
  }
  const parts = runs.map((run) => ({
    amounts: run.map(({ range }) => range).reduce(around),
    products: run.map(({ headingCell, range }) => headingCell ?? range).reduce(around),
  }));
  const totals = list.key.keys.map((_, record) => sumOf(columns.map(({ numbers }) => numbers[record])));
  return { ...list, parts, totals, products: columns.map(({ heading }) => productOf(heading)) };
}

const holdsTotals = (column: Column | undefined, totals: readonly number[]): boolean =>
  column?.numbers.every((number, record) => about(number || 0, totals[record])) ?? false;

/** The amounts that were read from one of a block's columns, or from their total. */
function replacedBy(draft: DesignDraft, { kind, key, parts, totals }: Block): SetupTable | undefined {
  const isReplaced = ({ ranges: { names, amounts } }: SetupTable): boolean =>
    amounts !== undefined &&
    (parts.some((part) => intersect(part.amounts, amounts)) ||
      (names !== undefined &&
        intersect(names, key.range) !== undefined &&
        holdsTotals(draft.columnAt(amounts), totals)));
  return draft.ofKind(kind).find(isReplaced);
}

export function bindBlock(draft: DesignDraft, block: Block): void {
  const { kind, table, key, parts, totals } = block;
  const earlier = replacedBy(draft, block);
  // Sources that had no amounts were given a stand-in.
  draft.tables = draft.tables.filter((one) => one !== earlier && (one.kind !== kind || one.amount === undefined));
  for (const part of parts) {
    draft.tables.push({ ...earlier, kind, ranges: { ...earlier?.ranges, names: key.range, ...part } });
    draft.settled.push(part.amounts);
  }
  draft.settled.push(...table.values.filter((column) => holdsTotals(column, totals)).map(({ range }) => range));
  draft.gaveAmounts ||= draft.has("amounts", "supply") && draft.has("amounts", "demand");
}
