/**
 * Records that stand in line with a table, beyond the range that is read: past a gap or a total, or cut off by hand.
 * It looks at the cells themselves, since such rows are missed exactly where a table's end was misjudged.
 */
import { around, type RangeAddress } from "../../workbook/address";
import { viewOf } from "../cells/classify";
import { nameKey } from "../cells/names";
import { keysOf, type View } from "../cells/view";
import { figureOf, means } from "../cells/vocabulary";
import { lastRow, sequence } from "../ranges";
import { saysTotal } from "../regions/totals";
import type { SetupTable } from "../setup";
import { thinned } from "../sheets/thin";
import type { Column } from "../tables/table";
import type { Taken } from "./taken";
import { tellsOfResult } from "./words";

const LONGEST_GAP = 5;

export function rowsLeftOut(taken: Taken, { ranges, boxes }: SetupTable): RangeAddress[] {
  const numbers = ranges.costs ?? ranges.amounts ?? ranges.capacities;
  const sheet = numbers && taken.tables.book.loaded(numbers.sheet);
  if (!sheet || boxes) return [];
  const upright = viewOf(thinned(sheet));
  const keys = [ranges.names ?? ranges.from ?? ranges.lane, ranges.rowNames, ranges.columnNames];
  return keys.flatMap((key) =>
    [upright, upright.flipped].flatMap((view) =>
      key ? [1, -1].flatMap((step) => scan(taken, view, { key, numbers, isGrid: key !== keys[0] }, step) ?? []) : [],
    ),
  );
}

interface Read {
  readonly key: RangeAddress;
  readonly numbers: RangeAddress;
  readonly isGrid: boolean;
}

/** Goes down from the range's last row, or up from its first, until something else begins. */
function scan(taken: Taken, view: View, read: Read, step: number): RangeAddress | undefined {
  const [key, body] = [view.area(read.key), view.area(read.numbers)];
  if (!key || !body || key.columns > 1 || key.row !== body.row || key.rows !== body.rows) return undefined;
  const columns = sequence(body.column, body.columns);
  const isHeading = (row: number): boolean =>
    step > 0 && columns.every((column) => view.text(row, column) === view.text(body.row - 1, column));
  const ownNames = new Set(read.isGrid ? keysOf({ ...key, view }) : []);
  let found: RangeAddress | undefined;
  for (let row = (step > 0 ? lastRow(body) : body.row) + step, gap = 0; gap <= LONGEST_GAP; row += step) {
    const name = view.text(row, key.column);
    if (!name && columns.every((column) => view.isEmpty(row, column))) {
      gap += step > 0 ? 1 : Infinity;
      continue;
    }
    // On their own, 1 and 2 pass for headings, but not after the name of a place.
    const isPlace = !read.isGrid && Number.isNaN(Number(name)) && taken.places.has(nameKey(name));
    const numbers = columns.filter((column) => view.isNumber(row, column) || (isPlace && view.number(row, column)));
    if (numbers.length * 2 < columns.length && (read.isGrid || !isHeading(row))) break;
    const cells = view.range({ ...body, row, rows: 1 });
    if (ownNames.has(nameKey(name))) break;
    const isTyped = numbers.some((column) => !view.formula(row, column) && view.number(row, column));
    const isRecord = name && !saysTotal(name) && !tellsOfResult(name) && (!figureOf(name) || !isPlain(name));
    if (isRecord && isTyped && !taken.has(cells)) found = around(found ?? view.cell(row, key.column), cells);
    gap = 0;
  }
  return found;
}

/** The typed numbers of a column that the plan reads only a part of. */
export function restOf(taken: Taken, column: Column): RangeAddress | undefined {
  if (column.holds !== "numbers" || column.isTotal || taken.hasAll(column.range)) return undefined;
  const { sheet } = column.line.view;
  const cells = column.numbers.flatMap((number, position) => (number ? column.cellAt(position) : []));
  const rest = cells.filter((cell) => !sheet.formulaAt(cell) && !taken.has(cell));
  return rest.length > 0 ? rest.reduce(around) : undefined;
}

/** "Demand" and "Unit cost" head figures. "Price Chopper" is a name. */
const isPlain = (name: string): boolean =>
  name.split(/\s+/).every((word) => word.length <= 3 || means(word, "decision") || figureOf(word));
