/** Joins amounts to the edge of a grid by their order, where no names match. */
import { intersect } from "../../workbook/address";
import { type Line, runsIn, type View } from "../cells/view";
import { figureOf, means } from "../cells/vocabulary";
import { isLine, sequence } from "../ranges";
import { remembering } from "../remember";
import { Column } from "../tables/column";
import { isGrid, type SheetTables, type Table, type Tables } from "../tables/table";
import { foundOutside, type Join, NEARNESS, placed, type Wanted } from "./joins";

/**
 * Columns headed as supply or demand whose names, if any, are not those of a grid's edge, but just as many.
 *
 *             York   Bath        Plant   Supply
 *     Leeds      4      6        P1          80
 *     Derby      5      3        P2          70
 */
export function joinsInOrder(
  tables: Tables,
  wanted: Wanted,
  lanes: Table,
  edge: Column,
  kind: "supply" | "demand",
): Join[] {
  // Names on the edge of another grid show that the amounts are that grid's.
  const taken = new Set(tables.all.filter(isGrid).flatMap(({ grid }) => grid.edges.flatMap(({ keys = [] }) => keys)));
  // "Leeds capacity" and "Cost from Leeds" each carry the name inside them.
  const carries = (a: string, b: string): boolean =>
    a !== b && a !== "" && b !== "" && (a.includes(b) || b.includes(a));
  const elsewhere = tables.all.flatMap(({ grid, range, values }) =>
    grid && range.sheet !== wanted.costs.sheet ? values : [],
  );
  const isFree = ({ range }: Column): boolean =>
    !intersect(wanted.costs, range) && !elsewhere.some((other) => intersect(other.range, range));
  const unnamed = tables.sheets.flatMap(unnamedColumns).filter(isFree);
  return [...foundOutside(tables, wanted.own), ...unnamed.map((column) => ({ table: lanes, key: undefined, column }))]
    .filter(({ key, column }) => {
      const figure = figureOf(column.heading);
      if (column.line.rows !== edge.line.rows || key?.keys.some((one) => taken.has(one))) return false;
      const inOrder = key?.keys.every((name, at) => carries(name, edge.keys[at]));
      const isShuffled = !inOrder && key?.keys.every((name) => edge.keys.some((one) => carries(name, one)));
      return figure === kind || (figure === "capacity" && kind === "supply") ? !isShuffled : inOrder && !figure;
    })
    .map((found) => ({
      ...placed({ ...found, key: edge }, wanted.costs),
      nearness: NEARNESS.inOrder,
      side: kind === "supply" ? "source" : "destination",
    }));
}

const unnamedBySheet = remembering<SheetTables, Column[]>();

/** Numbers with a heading or a defined name, and no names of places beside them. */
function unnamedColumns(sheet: SheetTables): Column[] {
  const columnAt = (line: Line, heading: string): Column => new Column({ line, heading, holds: "numbers" });
  const headedIn = (view: View): Column[] =>
    sequence(0, view.columns)
      .flatMap((column) => runsIn(view, column, (row) => view.isNumber(row, column)))
      .filter(
        ({ row, rows, column }) =>
          rows > 1 &&
          !view.isLabel(row, column - 1) &&
          means(view.words(row - 1, column), "supply", "demand", "capacity"),
      )
      .map((line) => columnAt(line, view.text(line.row - 1, line.column)));
  return unnamedBySheet(sheet, () => {
    const defined = sheet.named.flatMap(({ name, range }) => {
      const view = range.columns === 1 ? sheet.view : sheet.view.flipped;
      const area = isLine(range) && !/^solver_/i.test(name) ? view.area(range) : undefined;
      return area && view.isFigure(area.row, area.column) ? columnAt({ ...area, view }, name) : [];
    });
    return [...defined, ...headedIn(sheet.view), ...headedIn(sheet.view.flipped)];
  });
}
