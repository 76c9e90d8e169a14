/**
 * Products, as a column of names or as a column of amounts for each, and how much room each takes.
 *
 *     Customer   SKU     Demand          Customer   Cola   Tonic          SKU    Cases per pallet
 *     York       Cola        33          York         33      14          Cola                  4
 */
import { around, intersect, type RangeAddress } from "../../../workbook/address";
import { nameKey } from "../../cells/names";
import { productInHeading, sizeInHeading } from "../../cells/product-headings";
import { saysTotal } from "../../regions/totals";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import type { SetupTable } from "../../setup";
import type { Column, Table } from "../../tables/table";
import { alongside, type DesignDraft } from "./draft";

export function bindProducts(draft: DesignDraft): void {
  const named = productColumns(draft);
  const blocks = productBlocks(
    draft,
    named.flatMap(({ column }) => [...column.distinct]),
  );
  const products = new Set([
    ...named.flatMap(({ column }) => [...column.distinct]),
    ...blocks.flatMap(({ keys }) => keys),
  ]);
  const sizes = sizeTables(draft, products);
  const kinds = new Set([...named.map(({ owner }) => owner.kind), ...blocks.map(({ kind }) => kind)]);
  // Where only one side names products and nothing turns on them, they pool.
  if (products.size < 2 || kinds.size + sizes.length < 2) return;

  for (const { owner, column, read } of named) draft.extend(owner, { products: alongside(read, column) });
  for (const block of blocks) bindBlock(draft, block);
  draft.tables.push(...sizes);
}

/** A column is of products by its heading, or because it holds the same names as one that is. */
function productColumns(draft: DesignDraft): { owner: SetupTable; column: Column; read: RangeAddress }[] {
  const lists = draft.ofKind("supply", "demand", "depots", "lanes", "laneLimits").flatMap((owner) => {
    const [table, read] = [draft.tableOf(owner), owner.ranges.names ?? owner.ranges.from ?? owner.ranges.lane];
    const isFree = (column: Column): boolean =>
      !draft.isUsed(column.range) ||
      (owner.ranges.products !== undefined && intersect(column.range, owner.ranges.products) !== undefined);
    if (table?.shape !== "list" || !read) return [];
    return { owner, read, headed: columnsFor(table, "product").filter(isFree), others: table.keys.filter(isFree) };
  });
  const sharesNames = (column: Column, list: (typeof lists)[number]): boolean =>
    lists.some(
      (other) =>
        other !== list && other.headed.some(({ distinct }) => [...column.distinct].some((key) => distinct.has(key))),
    );
  return lists.flatMap((list) => {
    const column = [...list.headed, ...list.others].find((one) => sharesNames(one, list)) ?? list.headed.at(0);
    return column ? { owner: list.owner, column, read: list.read } : [];
  });
}

interface Block {
  readonly kind: "supply" | "demand";
  readonly table: Table;
  readonly key: Column;
  readonly columns: readonly Column[];
  readonly keys: readonly string[];
}

const productOf = ({ heading }: Column): string => nameKey(productInHeading(heading));

/** Columns are of products when the other side, or a column of products, has the same headings. */
function productBlocks(draft: DesignDraft, known: readonly string[]): Block[] {
  const { sources, destinations } = draft;
  const mayBeProduct = (column: Column): boolean =>
    productOf(column) !== "" &&
    !column.isTotal &&
    !saysTotal(column.heading) &&
    (known.includes(productOf(column)) ||
      ["unknown", "supply", "demand", "capacity", "quantity"].includes(quantityOf(column)));
  const sides = (
    [
      ["supply", (key: string) => sources.has(key) && !destinations.has(key)],
      ["demand", (key: string) => destinations.has(key) && !sources.has(key)],
    ] as const
  ).flatMap(([kind, isKey]) =>
    draft.listsKeyedBy(isKey).map(({ table, key }) => ({
      kind,
      table,
      key,
      columns: table.values.filter((column) => column !== key && mayBeProduct(column)),
    })),
  );
  const blocks = sides.flatMap((side) => {
    const elsewhere = new Set([
      ...known,
      ...sides.flatMap(({ kind, columns }) => (kind === side.kind ? [] : columns.map(productOf))),
    ]);
    const shared = side.columns.filter((column) => elsewhere.has(productOf(column)));
    if (shared.length < 2) return [];
    // A product that only one side has stands among the others.
    const columns = side.columns.slice(
      side.columns.indexOf(shared[0]),
      side.columns.indexOf(shared[shared.length - 1]) + 1,
    );
    return { ...side, columns, keys: columns.map(productOf) };
  });
  // A second block for the same places holds something else, such as costs by product.
  return blocks.filter(
    (block) =>
      blocks.filter(({ kind, key }) => kind === block.kind && key.distinct.has(block.key.keys[0])).length === 1,
  );
}

function bindBlock(draft: DesignDraft, { kind, table, key, columns }: Block): void {
  const isSum = (column: Column | undefined): boolean =>
    column !== undefined &&
    (columns.includes(column) ||
      column.numbers.every((number, record) => {
        const sum = columns.reduce((total, part) => total + (part.numbers[record] || 0), 0);
        return Math.abs((number || 0) - sum) <= 1e-6 * sum;
      }));
  const earlier = draft
    .ofKind(kind)
    .find((one) => draft.tableOf(one) === table && isSum(draft.columnAt(one.ranges.amounts)));
  draft.tables = draft.tables.filter((one) => one !== earlier);
  const runs: Column[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run?.at(-1)?.line.column === column.line.column - 1) run.push(column);
    else runs.push([column]);
  }
  for (const run of runs) {
    const amounts = run.map(({ range }) => range).reduce(around);
    const products = run.map(({ headingCell, range }) => headingCell ?? range).reduce(around);
    draft.tables.push({ ...earlier, kind, ranges: { ...earlier?.ranges, names: key.range, amounts, products } });
  }
  draft.gaveAmounts ||= draft.has("amounts", "supply") && draft.has("amounts", "demand");
}

/** One table for each column of sizes in a list of the products. */
function sizeTables(draft: DesignDraft, products: ReadonlySet<string>): SetupTable[] {
  const isOwnList = (table: Table): boolean => draft.tables.every((other) => draft.tableOf(other) !== table);
  const lists = draft.found.all.filter((table) => table.shape === "list" && !table.ends && isOwnList(table));
  const counted = draft.ofKind("demand").map(({ ranges }) => draft.columnAt(ranges.amounts)?.heading ?? "");
  return lists.flatMap((table) => {
    const key = table.columns.find(
      ({ distinct }) => [...products].filter((product) => distinct.has(product)).length * 2 > products.size,
    );
    return table.values.flatMap(({ heading, range }): SetupTable[] => {
      const size = sizeInHeading(heading, counted.at(0));
      return key && size ? [{ kind: "products", ranges: { names: key.range, [size.role]: range } }] : [];
    });
  });
}
