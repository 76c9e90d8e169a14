/**
 * Products, and how much room each takes.
 *
 *     Customer   SKU     Demand          SKU    Cases per pallet
 *     York       Cola        33          Cola                  4
 */
import { intersect, type RangeAddress } from "../../../workbook/address";
import { ideasOf } from "../../cells/design-words";
import { HOLDERS, knownRatio, sizeInHeading } from "../../cells/product-headings";
import { unitOf } from "../../cells/units";
import { means } from "../../cells/vocabulary";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import { rangesOf, type SetupTable } from "../../setup";
import type { Column, Table } from "../../tables/table";
import { beside, headingOf, overlapOf } from "../exports/bound";
import type { DesignDraft } from "./draft";
import { bindBlock, productBlocks } from "./product-blocks";

export function bindProducts(draft: DesignDraft): void {
  const before = draft.tables;
  const named = productColumns(draft);
  const known = named.flatMap(({ column }) => [...column.distinct]);
  for (const { owner, column, read } of named) draft.extend(owner, { products: beside({ line: read }, column) });
  const blocks = productBlocks(draft, known);
  const products = new Set([...known, ...blocks.flatMap((block) => block.products)]);
  for (const block of blocks) bindBlock(draft, block);
  bindSecondSupply(draft, products);
  const sizes = draft.binding.setup.factors?.some((factor) => factor.products) ? [] : sizeTables(draft, products);
  const kinds = new Set(
    draft.tables.flatMap(({ kind, ranges }) => (ranges.products && kind !== "history" ? kind : [])),
  );
  // Where only one side names products and nothing turns on them, they pool.
  draft.tables = products.size < 2 || kinds.size + sizes.length < 2 ? before : [...draft.tables, ...sizes];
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
  // Under any heading, names that tell a place's rows apart are products if the other side has them too.
  const tellsApart = (column: Column, { read }: (typeof lists)[number]): boolean => {
    const places = draft.columnAt(read)?.keys ?? [];
    const pairs = new Set(places.map((place, row) => `${place}\n${column.keys[row]}`));
    return quantityOf(column) === "text" && pairs.size > new Set(places).size;
  };
  const isShared = (column: Column, list: (typeof lists)[number]): boolean =>
    list.owner.kind !== "lanes" &&
    lists.some(
      (other) =>
        other.owner.kind !== list.owner.kind &&
        other.owner.kind !== "lanes" &&
        other.others.some(
          (one) =>
            overlapOf(column, one.distinct) > 1 &&
            one.heading === column.heading &&
            tellsApart(one, other) &&
            tellsApart(column, list),
        ),
    );
  const shared = lists.flatMap((list) => list.others.filter((one) => isShared(one, list)));
  const isProducts = (column: Column, list: (typeof lists)[number]): boolean =>
    sharesNames(column, list) || shared.some(({ distinct }) => overlapOf(column, distinct) > 1);
  return lists.flatMap((list) => {
    const column = [...list.headed, ...list.others].find((one) => isProducts(one, list)) ?? list.headed.at(0);
    return column ? { owner: list.owner, column, read: list.read } : [];
  });
}

/** A source may have a capacity for all its products in one list, and a supply of each in another. Both hold. */
function bindSecondSupply(draft: DesignDraft, products: ReadonlySet<string>): void {
  const { sources, destinations } = draft;
  const isByProduct = draft.has("products", "supply");
  for (const supply of draft.ofKind("supply")) {
    const [table, { names, products: named }] = [draft.tableOf(supply), supply.ranges];
    const shared = table && columnsFor(table, "capacity").find(({ range }) => !draft.isUsed(range));
    const isOfSite = shared && (ideasOf(shared.heading).has("site") || means(shared.heading, "shared", "total"));
    if (names && named && isOfSite)
      draft.tables.push({ kind: "supply", ranges: { names, amounts: beside({ line: names }, shared) } });
  }
  for (const { table, key } of draft.listsKeyedBy((name) => sources.has(name) && !destinations.has(name))) {
    const named = table.keys.find((column) => overlapOf(column, products) * 2 > column.distinct.size);
    const amounts = columnsFor(table, "supply", "capacity").filter(
      ({ range, isTotal }) => !isTotal && !draft.isUsed(range),
    );
    const isOtherKind = named ? !isByProduct : isByProduct && quantityOf(amounts.at(0) ?? key) === "capacity";
    if (
      amounts.length !== 1 ||
      !isOtherKind ||
      table.values.some(({ range }) =>
        draft.tables.some(({ ranges }) => ranges.amounts && intersect(range, ranges.amounts)),
      )
    )
      continue;
    const [{ range }] = amounts;
    draft.tables.push({
      kind: "supply",
      ranges: { names: key.range, amounts: range, ...(named && { products: named.range }) },
    });
    draft.settled.push(range);
  }
}

/** One table for each column of sizes in a list of the products, if some rate or limit is in its unit. */
function sizeTables(draft: DesignDraft, products: ReadonlySet<string>): SetupTable[] {
  const isOwnList = (table: Table): boolean => draft.tables.every((other) => draft.tableOf(other) !== table);
  const lists = draft.found.all.filter((table) => table.shape === "list" && !table.ends && isOwnList(table));
  const counted = draft.ofKind("demand").map(({ ranges }) => draft.columnAt(ranges.amounts)?.heading ?? "");
  const units = rangesOf({ direction: "minimize", tables: draft.tables }).flatMap((range) => {
    const { quantity, perQuantity } = unitOf(headingOf(range, draft.found));
    return [quantity ?? [], perQuantity?.name ?? []].flat();
  });
  const isNeeded = (measure: string | undefined): boolean =>
    units.some((unit) =>
      (measure ? [measure] : ["kg", "litre"]).some((other) => knownRatio(unit, other) !== undefined),
    );
  return lists.flatMap((table) => {
    const key = table.columns.find(
      ({ distinct }) => [...products].filter((product) => distinct.has(product)).length * 2 > products.size,
    );
    return table.values.flatMap(({ heading, range, numbers }): SetupTable[] => {
      const size = sizeInHeading(heading, counted.at(0));
      // Under a bare "Pallets", 40 is more likely how many fill one than how many one takes. The user is asked.
      const isInDoubt =
        size?.role === "sizes" && HOLDERS.includes(size.measure ?? "") && !size.own && !numbers.some((one) => one <= 1);
      return key && size && !isInDoubt && isNeeded(size.measure)
        ? [{ kind: "products", ranges: { names: key.range, [size.role]: range } }]
        : [];
    });
  });
}
