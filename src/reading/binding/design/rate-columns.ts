/**
 * Rates with a column for each band, product or carrier, or a grid for each product. Each becomes a table of lanes of
 * its own, whose heading is its key.
 *
 *     From    To     0-99   100+          From    To     Cola   Tonic
 *     Leeds   York      4    2.5          Leeds   York      4       6
 */
import { around, cellOf, type RangeAddress } from "../../../workbook/address";
import { bandInHeading } from "../../cells/band-headings";
import { nameKey, nameOf } from "../../cells/names";
import { productInHeading } from "../../cells/product-headings";
import { columnsFor } from "../../meaning/meaning";
import { cellsOf } from "../../ranges";
import type { RangeRole, SetupTable } from "../../setup";
import { type Column, isGrid, type Table } from "../../tables/table";
import { beside } from "../exports/bound";
import type { DesignDraft } from "./draft";

const keyOf = (heading: string): string => nameKey(productInHeading(heading));

export function bindRateColumns(draft: DesignDraft): void {
  const named = (quantity: "product" | "carrier"): Set<string> =>
    new Set(
      draft.found.all.flatMap((table) =>
        table.ends ? [] : columnsFor(table, quantity).flatMap(({ distinct }) => [...distinct]),
      ),
    );
  const [products, carriers] = [named("product"), named("carrier")];
  for (const lanes of draft.ofKind("lanes", "grid")) {
    const [table, { costs }] = [draft.tableOf(lanes), lanes.ranges];
    if (!table || !costs) continue;
    if (isGrid(table)) {
      spreadGrids(draft, lanes, table, products);
      continue;
    }
    const bands = table.values.flatMap(({ heading }) => bandInHeading(heading) ?? []);
    const kinds: [RangeRole, (column: Column) => boolean][] = [
      [
        bands.some(({ from }) => from) ? "bandStarts" : "bandEnds",
        ({ heading }) => bandInHeading(heading) !== undefined,
      ],
      ["products", ({ heading }) => products.has(keyOf(heading))],
      ["carriers", ({ heading }) => carriers.has(keyOf(heading))],
    ];
    for (const [role, fits] of kinds) {
      const columns = table.values.filter((column) => column.headingCell && fits(column));
      if (columns.length < 2) continue;
      // Each of the columns gave a reading of its own, and one is enough.
      const own = draft.columnAt(costs);
      draft.isRepeat ||= own !== columns[0] && (columns.some((column) => column === own) || table.values[0] !== own);
      const copies = columns.map((column) => ({
        ...lanes,
        ranges: { ...lanes.ranges, costs: beside({ line: costs }, column), [role]: column.headingCell },
      }));
      spread(draft, lanes, copies);
      break;
    }
  }
}

function spread(draft: DesignDraft, lanes: SetupTable, copies: readonly SetupTable[]): void {
  draft.tables = draft.tables.flatMap((one) => (one === lanes ? copies : one));
  draft.settled.push(...copies.flatMap(({ ranges }) => ranges.costs ?? []));
}

function spreadGrids(draft: DesignDraft, lanes: SetupTable, table: Table, products: ReadonlySet<string>): void {
  const namesOf = ({ ends }: Table): string => JSON.stringify(ends?.map(({ keys }) => keys));
  const titleOf = ({ range }: Table): RangeAddress | undefined => {
    const sheet = draft.found.book.get(range.sheet);
    const near = around({ ...cellOf(range, -Math.min(range.row, 2), 0), columns: 2 }, cellOf(range, 0, 0));
    return cellsOf(near).findLast((cell) => products.has(keyOf(nameOf(sheet.valueAt(cell)))));
  };
  const grids = draft.found.all.filter((other) => isGrid(other) && namesOf(other) === namesOf(table) && titleOf(other));
  if (grids.length < 2 || !grids.includes(table)) return;
  draft.isRepeat ||= grids[0] !== table;
  const copies = grids.map((grid) => ({
    ...lanes,
    ranges: { ...lanes.ranges, costs: grid.values[0].range, products: titleOf(grid) },
  }));
  spread(draft, lanes, copies);
}
