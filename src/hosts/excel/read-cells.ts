import { cellCount, MAX_COLUMNS, type RangeAddress, rowBands } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { BAND_CELLS } from "../../workbook/workbook";
import { askSheet } from "./ask";
import { mayBeTooLarge, rangeAt } from "./batch";
import { dateSystem, shiftDates } from "./date-system";

/** `load` fetches properties of the cells in one round trip. */
type Reader<Cell> = (load: (...properties: string[]) => Promise<Excel.Range>) => Promise<Cell[][]>;

/** Excel gives an empty cell as "", and an error as its text. */
type ExcelValue = string | number | boolean;

/** Asked along with the cells, so that it costs no round trip. */
const dateSystemOf = new WeakMap<Excel.Range, { from1904: boolean }>();

export function readValues(range: RangeAddress): Promise<CellValue[][]> {
  return readInBands(range, async (load) => {
    const cells = await load("values");
    let values = cells.values as CellValue[][];
    if (dateSystemOf.get(cells)?.from1904) {
      values = shiftDates(values, (await load("numberFormat")).numberFormat as string[][], "to1900");
    }
    const doubtful = emptyBlanksAndFindHashes(values);
    if (doubtful.length === 0) return values;
    // Types weigh more than the values do, so they are fetched only to tell #N/A from the text "#N/A".
    const { valueTypes } = await load("valueTypes");
    for (const [row, column] of doubtful) {
      if (valueTypes[row][column] === Excel.RangeValueType.string) continue;
      values[row][column] = { error: values[row][column] as string };
    }
    return values;
  });
}

/** One pass, in place: this runs over every cell of the largest sheets. */
function emptyBlanksAndFindHashes(values: CellValue[][]): [row: number, column: number][] {
  const hashes: [number, number][] = [];
  values.forEach((cells, row) => {
    for (let column = 0; column < cells.length; column++) {
      const value = cells[column];
      if (typeof value !== "string") continue;
      if (value === "") cells[column] = null;
      else if (value.startsWith("#")) hashes.push([row, column]);
    }
  });
  return hashes;
}

/** A cell without a formula gives its value in place of one, so the text "=1+1" is known by being its own value. */
export function readFormulas(range: RangeAddress): Promise<(string | null)[][]> {
  return readInBands(range, async (load) => {
    const cells = await load("formulas", "values");
    const values = cells.values as ExcelValue[][];
    return (cells.formulas as ExcelValue[][]).map((formulas, row) =>
      formulas.map((formula, column) =>
        typeof formula === "string" && formula.startsWith("=") && formula !== values[row][column] ? formula : null,
      ),
    );
  });
}

export function readNumberFormats(range: RangeAddress): Promise<string[][]> {
  return readInBands(range, async (load) => (await load("numberFormat")).numberFormat as string[][]);
}

async function readInBands<Cell>(range: RangeAddress, reader: Reader<Cell>): Promise<Cell[][]> {
  const bands: Cell[][][] = [];
  for (const band of rowBands(range, BAND_CELLS)) bands.push(await readOrSplit(band, reader));
  return bands.length === 1 ? bands[0] : bands.flat();
}

async function readOrSplit<Cell>(range: RangeAddress, reader: Reader<Cell>): Promise<Cell[][]> {
  // Excel answers null for whole rows. Bands are never whole columns.
  if (range.columns === MAX_COLUMNS) return readLeftAndRight(range, reader);
  try {
    return await reader((...properties) => loadCells(range, properties));
  } catch (error) {
    if (!mayBeTooLarge(error) || cellCount(range) === 1) throw error;
    return range.rows > 1 ? readTopAndBottom(range, reader) : readLeftAndRight(range, reader);
  }
}

function loadCells(range: RangeAddress, properties: string[]): Promise<Excel.Range> {
  const question = (sheet: Excel.Worksheet): (() => Excel.Range) => {
    const cells = rangeAt(sheet, range).load(properties);
    const system = dateSystem(sheet.context.workbook);
    return () => {
      dateSystemOf.set(cells, system());
      return cells;
    };
  };
  return askSheet(range.sheet, question, cellCount(range) * properties.length);
}

async function readTopAndBottom<Cell>(range: RangeAddress, reader: Reader<Cell>): Promise<Cell[][]> {
  const rows = Math.ceil(range.rows / 2);
  const top = await readOrSplit({ ...range, rows }, reader);
  return top.concat(await readOrSplit({ ...range, row: range.row + rows, rows: range.rows - rows }, reader));
}

async function readLeftAndRight<Cell>(range: RangeAddress, reader: Reader<Cell>): Promise<Cell[][]> {
  const columns = Math.ceil(range.columns / 2);
  const left = await readOrSplit({ ...range, columns }, reader);
  const right = await readOrSplit(
    { ...range, column: range.column + columns, columns: range.columns - columns },
    reader,
  );
  return left.map((cells, row) => cells.concat(right[row]));
}
