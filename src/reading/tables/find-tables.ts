/** From a workbook to every table, labelled value, title and note on its sheets. */
import { type Area, intersect, type RangeAddress, sameSheet } from "../../workbook/address";
import { Pace } from "../../workbook/pace";
import type { Task } from "../../workbook/task";

import { rowsOf } from "../cells/view";
import { figureOf, meaningsOf, means } from "../cells/vocabulary";
import { savedModel } from "../formulas/saved-solver";
import { sameRange } from "../ranges";
import { findRegions, type SheetRegions } from "../regions/find-regions";
import { areaOfGrid, isNamed } from "../regions/grids";
import { extentOfList } from "../regions/lane-lists";
import { labelledValues, textsOutside } from "../regions/labelled";
import type { Grid, LabelledValue } from "../regions/region";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import { isOutput } from "../sheets/outputs";
import { thinned } from "../sheets/thin";
import { gridTable, listTable } from "./from-regions";
import { type Column, type SheetTables, type Table, type Tables, tablesOn, type TextRegion } from "./table";

export interface TableOptions extends Task {
  /** Is given the tables, for a caller who will need them again. */
  readonly onTables?: (tables: Tables) => void;
  readonly ignoreSheets?: readonly string[];
  /** A grid that the user named, which takes the place of whatever is found there. */
  readonly chosen?: Grid;
}

const MOST_SETTINGS = 10;

const tablesByBook = remembering<Book, Promise<Tables>>();

/** Small sheets are read whole, and huge ones sampled. Sheets of results are passed over. */
export async function findTables(book: Book, options: TableOptions = {}): Promise<Tables> {
  const isPlain = !options.chosen && !options.ignoreSheets?.length;
  const tables = await (isPlain ? tablesByBook(book, () => search(book, options)) : search(book, options));
  options.onTables?.(tables);
  return tables;
}

async function search(book: Book, { ignoreSheets = [], chosen, signal, onProgress }: TableOptions): Promise<Tables> {
  signal?.throwIfAborted();
  const wanted = book.sheets.filter(({ name, used }) => used && !ignoreSheets.some((other) => sameSheet(other, name)));
  const snapshots = await Promise.all(wanted.map(({ name }) => book.load(name)));
  const pace = new Pace(signal);
  const regions = await findRegions(
    book,
    snapshots.filter((snapshot) => !isOutput(snapshot)).map((one) => (one === chosen?.view.sheet ? one : thinned(one))),
    pace,
    chosen,
  );
  const sheets: SheetTables[] = [];
  for (const one of regions) {
    await pace.giveWay();
    sheets.push(sheetTables(book, one));
    onProgress?.(sheets.length / regions.length);
  }
  return tablesOn(book, sheets);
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

/** One column of numbers under no heading, or only "Value", beside labels that are no places. */
function mayBeSettings({ keys, values, ends }: Table): boolean {
  const numbers = values.filter(({ holds }) => holds === "numbers");
  if (ends || numbers.length !== 1 || !/^(?:values?|valor|valeur|wert|値)?$/i.test(numbers[0].heading)) return false;
  return keys.every(({ line }) => !rowsOf(line).some((row) => line.view.isPlace(row, line.column)));
}

/**
 * Labels that each say what their one number is are no table. "Leeds capacity" over "Derby capacity" is one.
 *
 *     Cost per km   0.08
 *     Road factor    1.2
 */
function isSettings(table: Table): boolean {
  if (!mayBeSettings(table)) return false;
  const [first, ...rest] = table.keys[0].texts.map((text) => [...meaningsOf(text)].join());
  return (
    rest.length === 0 ||
    (rest.some((meanings) => meanings !== first) && new Set(table.keys[0].texts.map(figureOf)).size > 1)
  );
}

/**
 * Words under a label are its value only if they have no label of their own. Inside a table, only a label that says
 * what its value is counts, such as "Holding cost" or "From".
 */
function isOwn(value: LabelledValue, tables: readonly Table[], all: readonly LabelledValue[]): boolean {
  const { label, labelCell, cell, number } = value;
  const isBelow = labelCell.column === cell.column;
  const table = tables.find(({ range, grid }) => !grid && intersect(range, cell));
  // In a long list, a word before a number is a record's: "TO" is tonnes.
  if (table && table.size > MOST_SETTINGS && !mayBeSettings(table)) return false;
  if (Number.isNaN(number) && means(label, "from", "to") && (!isBelow || (table?.size ?? 1) === 1)) return true;
  if (Number.isNaN(number) && isBelow) {
    const isPaired = (other: LabelledValue): boolean =>
      other.labelCell.row === other.cell.row && [other.labelCell, other.cell].some((one) => sameRange(one, cell));
    return !table && !all.some(isPaired);
  }
  return (
    !table ||
    (!Number.isNaN(number) &&
      !isBelow &&
      (figureOf(label) !== undefined || means(label, "perDistance") || mayBeSettings(table) || table.size === 1))
  );
}
