/**
 * Excel says of a whole range whether all, none or only some of it is hidden or struck through. So one question
 * settles a range without marks, however large, and only the parts where the answer is "some" are looked into.
 */
import { type Area, cellCount, MAX_COLUMNS, type RangeAddress, rowBands } from "../../workbook/address";
import { addCell, addSpan, type Marks, marksWithin, type Span } from "../../workbook/marks";
import { BAND_CELLS } from "../../workbook/workbook";
import { askSheet } from "./ask";
import { AREA, areaOf, isRefusal, rangeAt, supports } from "./batch";

/** Into how many parts a mixed range is cut. The questions about them share a round trip. */
const PARTS = 40;
/** A mixed range of this many cells is read cell by cell. */
const FEW_CELLS = 4000;
/** A cell's properties take as much of a response as this many values. */
const WEIGHT_OF_PROPERTIES = 3;
/** Excel fails when asked for more. */
const MOST_MERGED_AREAS = 512;

export async function readMarks(range: RangeAddress): Promise<Marks> {
  const columns = hiddenColumnsIn(range);
  const [merged, hiddenRows, hiddenColumns, struck] = await Promise.all([
    supports("1.13") ? mergedUpTo(range) : [],
    hiddenRowsIn(range, columns),
    columns,
    supports("1.9") ? struckIn(range) : [],
  ]);
  const filters = hiddenRows.length > 0 && supports("1.9") ? await filtersOn(range.sheet) : [];
  return marksWithin(range, { merged, hiddenRows, hiddenColumns, filters, struck });
}

function askRange<Answer>(
  range: RangeAddress,
  question: (cells: Excel.Range) => () => Answer,
  weight?: number,
): Promise<Answer> {
  return askSheet(range.sheet, (sheet) => question(rangeAt(sheet, range)), weight);
}

/** `null` when only some are. */
function areHidden(range: RangeAddress, lines: "rowHidden" | "columnHidden"): Promise<boolean | null> {
  return askRange(range, (cells) => {
    cells.load(lines);
    return () => cells[lines];
  });
}

async function inParts<Item>(
  parts: Iterable<RangeAddress>,
  search: (part: RangeAddress) => Promise<Item[]>,
): Promise<Item[]> {
  return (await Promise.all([...parts].map(search))).flat();
}

function columnBands(range: RangeAddress): RangeAddress[] {
  const width = Math.ceil(range.columns / PARTS);
  return Array.from({ length: Math.ceil(range.columns / width) }, (_, band) => ({
    ...range,
    column: range.column + band * width,
    columns: Math.min(width, range.columns - band * width),
  }));
}

async function hiddenColumnsIn(range: RangeAddress): Promise<Span[]> {
  const hidden = await areHidden(range, "columnHidden");
  if (hidden === null && range.columns > 1) return inParts(columnBands(range), hiddenColumnsIn);
  return hidden ? [{ first: range.column, count: range.columns }] : [];
}

async function hiddenRowsIn(range: RangeAddress, hiddenColumns: Promise<Span[]>): Promise<Span[]> {
  const hidden = await areHidden(range, "rowHidden");
  if (hidden !== null) return hidden ? [{ first: range.row, count: range.rows }] : [];
  const most = BAND_CELLS / 2;
  if (range.rows > most)
    return inParts(rowBands(range, most * range.columns), (band) => hiddenRowsIn(band, hiddenColumns));
  // The rows that show are listed by way of a column that shows.
  let { column } = range;
  for (const { first, count } of await hiddenColumns) if (first === column) column += count;
  const addresses = await askRange(
    { ...range, column: column % MAX_COLUMNS, columns: 1 },
    (cells) => {
      const view = cells.getVisibleView().load("cellAddresses");
      return () => view.cellAddresses as string[][];
    },
    range.rows,
  );
  const shown = new Set(addresses.map(([address]) => Number(/\d+$/.exec(address)?.[0]) - 1));
  const spans: Span[] = [];
  for (let row = range.row; row < range.row + range.rows; row++) if (!shown.has(row)) addSpan(spans, row);
  return spans;
}

async function filtersOn(name: string): Promise<Area[]> {
  const { ofSheet, tables } = await askSheet(name, (sheet) => {
    const filter = sheet.autoFilter.load("isDataFiltered");
    const range = filter.getRangeOrNullObject().untrack().load(AREA);
    const { tables } = sheet;
    tables.load("name");
    return () => ({
      ofSheet: filter.isDataFiltered && !range.isNullObject ? [areaOf(range)] : [],
      tables: tables.items,
    });
  });
  const ofTables = tables.map((listed) =>
    askSheet(name, (sheet) => {
      const table = sheet.tables.getItem(listed.name);
      const [filter, range] = [table.autoFilter.load("isDataFiltered"), table.getRange().untrack().load(AREA)];
      return () => (filter.isDataFiltered ? [areaOf(range)] : []);
    }),
  );
  return [...ofSheet, ...(await Promise.all(ofTables)).flat()];
}

async function struckIn(range: RangeAddress): Promise<Area[]> {
  const struck = await askRange(range, ({ format: { font } }) => {
    font.load("strikethrough");
    return (): boolean | null => font.strikethrough;
  });
  if (struck !== null) return struck ? [range] : [];
  if (cellCount(range) > FEW_CELLS && range.rows > 1) {
    return inParts(rowBands(range, Math.max(FEW_CELLS, cellCount(range) / PARTS)), struckIn);
  }
  const properties = await askRange(
    range,
    (cells) => {
      const result = cells.getCellProperties({ format: { font: { strikethrough: true } } });
      return () => result.value;
    },
    cellCount(range) * WEIGHT_OF_PROPERTIES,
  );
  const areas: Area[] = [];
  properties.forEach((cells, down) =>
    cells.forEach(
      ({ format }, across) => format?.font?.strikethrough && addCell(areas, range.row + down, range.column + across),
    ),
  );
  return areas;
}

/** Excel finds a merged area only by its top left cell, so the search runs from A1. */
function mergedUpTo({ sheet, row, column, rows, columns }: RangeAddress): Promise<Area[]> {
  return mergedFrom({ sheet, row: 0, column: 0, rows: row + rows, columns: column + columns });
}

async function mergedFrom(range: RangeAddress): Promise<Area[]> {
  try {
    const any = await askRange(range, (cells) => {
      const merged = cells.getMergedAreasOrNullObject().untrack().load("areaCount");
      return () => !merged.isNullObject;
    });
    if (!any) return [];
    return await askRange(range, (cells) => {
      const { areas } = cells.getMergedAreasOrNullObject().untrack();
      areas.load(AREA);
      return () => areas.items.map(areaOf);
    });
  } catch (error) {
    if (!isRefusal(error) || cellCount(range) <= MOST_MERGED_AREAS) throw error;
    return inParts(range.rows > 1 ? rowBands(range, cellCount(range) / PARTS) : columnBands(range), mergedFrom);
  }
}
