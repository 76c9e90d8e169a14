/** From a workbook to every table, labelled value, title and note on its sheets. */
import { type Area, intersect, type RangeAddress, sameSheet } from "../../workbook/address";
import { Pace } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import { figureOf, meaningsOf } from "../cells/vocabulary";
import { savedModel } from "../formulas/saved-solver";
import { findRegions, type SheetRegions } from "../regions/find-regions";
import { areaOfGrid, isNamed } from "../regions/grids";
import { extentOfList } from "../regions/lane-lists";
import { labelledValues, textsOutside } from "../regions/labelled";
import type { Grid, LabelledValue } from "../regions/region";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import { isOutput } from "../sheets/outputs";
import { gridTable, listTable } from "./from-regions";
import type { Column, SheetTables, Table, Tables, TextRegion } from "./table";

export interface TableOptions extends Task {
  readonly ignoreSheets?: readonly string[];
  /** A grid that the user named, which takes the place of whatever is found there. */
  readonly chosen?: Grid;
}

const tablesByBook = remembering<Book, Promise<Tables>>();

/** Small sheets are read whole, and huge ones sampled. Sheets of results are passed over. */
export function findTables(book: Book, options: TableOptions = {}): Promise<Tables> {
  const isPlain = !options.chosen && !options.ignoreSheets?.length;
  return isPlain ? tablesByBook(book, () => search(book, options)) : search(book, options);
}

async function search(book: Book, { ignoreSheets = [], chosen, signal, onProgress }: TableOptions): Promise<Tables> {
  signal?.throwIfAborted();
  const wanted = book.sheets.filter(({ name, used }) => used && !ignoreSheets.some((other) => sameSheet(other, name)));
  const snapshots = await Promise.all(wanted.map(({ name }) => book.load(name)));
  const pace = new Pace(signal);
  const regions = await findRegions(
    book,
    snapshots.filter((snapshot) => !isOutput(snapshot)),
    pace,
    chosen,
  );
  const sheets: SheetTables[] = [];
  for (const one of regions) {
    await pace.giveWay();
    sheets.push(sheetTables(book, one));
    onProgress?.(sheets.length / regions.length);
  }
  return {
    book,
    sheets,
    all: sheets.flatMap(({ tables }) => tables),
    labelled: sheets.flatMap(({ labelled }) => labelled),
  };
}

function sheetTables(book: Book, { view, lists, grids, products, surroundings }: SheetRegions): SheetTables {
  const { name } = view.sheet;
  const listed = lists.map(listTable);
  const gridded = grids.map((grid) => gridTable(grid, grids, surroundings));
  const margins = gridded.flatMap((table) => table.margins.filter(({ columns }) => columns.length > 1));
  const lanes = [
    ...lists.filter(({ ends }) => ends).map(extentOfList),
    ...grids.filter(({ edges }) => edges[0].keys).map(areaOfGrid),
  ];
  const all = labelledValues(view, lanes);
  // A grid's row of demand also reads as a list of one place, whose name is the last on the grid's edge.
  const isMargin = ({ range, holds }: Column): boolean =>
    holds !== "numbers" ||
    margins.some(({ grid, values }) => grid && isNamed(grid) && values.some((one) => intersect(one.range, range)));
  const tables = [
    ...listed.filter(
      (table) => table.ends ?? !(isSettings(table) || (table.size === 1 && table.values.every(isMargin))),
    ),
    ...gridded,
    ...margins,
  ];
  const labelled = all.filter((value) => isOwn(value, tables, all));
  let texts: TextRegion[] | undefined;
  const areasOf = (ranges: RangeAddress[]): Area[] => ranges.flatMap((range) => view.area(range) ?? []);
  return {
    ...{ book, name, view, tables, labelled, products, surroundings, named: surroundings.named },
    adjustable: savedModel(book, name)?.changing ?? [],
    get texts() {
      const cells = labelled.flatMap(({ cell, labelCell }) => [cell, labelCell]);
      return (texts ??= textsOutside(view, areasOf(tables.map(({ range }) => range)), areasOf(cells)));
    },
  };
}

/**
 * Labels that each say what their one number is are no table.
 *
 *     Cost per km   0.08
 *     Road factor    1.2
 */
function isSettings({ keys, values, ends }: Table): boolean {
  const numbers = values.filter(({ holds }) => holds === "numbers");
  if (ends || numbers.length > 1 || figureOf(numbers[0].heading) || keys.length === 0) return false;
  const [{ texts, line }] = keys;
  const isHeaded = numbers[0].heading !== "" && !/^(?:values?|valor|valeur|wert|値)$/i.test(numbers[0].heading);
  const [first, ...rest] = texts.map((text) => [...meaningsOf(text)].join());
  const hasPlaces = texts.some((_, at) => line.view.isPlace(line.row + at, line.column));
  return (
    !isHeaded &&
    !hasPlaces &&
    (rest.length === 0 ? first !== "" : rest.some((meanings) => meanings !== first) && texts.some(figureOf))
  );
}

/** In a table, only a number after a label that says what it is counts. Under a label, so does only a value with no label before it. */
function isOwn(
  { label, labelCell, cell, number }: LabelledValue,
  tables: readonly Table[],
  all: readonly LabelledValue[],
): boolean {
  const isBelow = labelCell.column === cell.column;
  const isLabel = (other: LabelledValue): boolean =>
    other.labelCell.row === cell.row &&
    other.cell.row === cell.row &&
    [other.labelCell.column, other.cell.column].includes(cell.column);
  if (isBelow && Number.isNaN(number) && all.some(isLabel)) return false;
  const inTable = tables.some(({ range, grid }) => !grid && intersect(range, cell));
  return !inTable || (!Number.isNaN(number) && meaningsOf(label).size > 0 && !isBelow);
}
