import { type Area, around } from "../../workbook/address";
import type { CellValue, WritableValue } from "../../workbook/cell";
import { DAYS_TO_1904 } from "../../workbook/dates";
import { areaOfBlock, type Block, blocksToWrite } from "../../workbook/sheet-content";
import type { WriteOptions } from "../../workbook/workbook";
import { askSheet } from "./ask";
import { rangeAt } from "./batch";
import { changeSheet, refuseIfProtected, REQUEST_BYTES, type Step } from "./change";
import { countsFrom1904, shiftDates } from "./date-system";
import { readNumberFormats, readValues } from "./read-cells";

const BYTES_PER_BLOCK = 600;
const BYTES_PER_NUMBER = 20;
/** As for Japanese in UTF-8. */
const BYTES_PER_CHARACTER = 3;

export function writeValues(name: string, blocks: readonly Block[], { fresh }: WriteOptions = {}): Promise<void> {
  return changeSheet(name, async () => {
    const filled = blocksToWrite(blocks);
    if (fresh) return filled.flatMap((block) => stepsFor(name, block, false));
    // Under a filter, Excel misplaces values that are written across hidden rows or columns.
    const [hidden, dated] = await Promise.all([
      hiddenUnder(name, filled),
      inOwnDates(name, filled),
      refuseIfProtected(name),
    ]);
    const pieces = hidden.rows && hidden.columns ? dated.flatMap(columnsOf) : dated;
    return pieces.flatMap((block) => stepsFor(name, block, hidden.rows));
  });
}

/** Whether any rows, and any columns, are hidden among the blocks. */
function hiddenUnder(name: string, blocks: readonly Block[]): Promise<{ rows: boolean; columns: boolean }> {
  return askSheet(name, (sheet) => {
    const areas = blocks.map(areaOfBlock);
    const span = areas.length > 0 ? rangeAt(sheet, areas.reduce(around)).load("rowHidden,columnHidden") : undefined;
    // Each property is null when only some are hidden.
    return () => ({ rows: span?.rowHidden !== false, columns: span?.columnHidden !== false });
  });
}

async function inOwnDates(sheet: string, blocks: readonly Block[]): Promise<readonly Block[]> {
  if (!(await countsFrom1904())) return blocks;
  return Promise.all(
    blocks.map(async (block) => {
      const formats = await readNumberFormats({ sheet, ...areaOfBlock(block) });
      return { ...block, values: shiftDates(block.values, formats, "to1904") };
    }),
  );
}

/** For cells of ours that held plain numbers and were then given a date format, in a workbook that counts from 1904. */
export async function recountDates(sheet: string, areas: readonly Area[]): Promise<void> {
  const recounted = async ({ row, column, rows, columns }: Area): Promise<Block> => {
    const values = await readValues({ sheet, row, column, rows, columns });
    // Reading has added the days that each must lose.
    const meant = (value: CellValue): WritableValue =>
      typeof value === "number" ? value - DAYS_TO_1904 : typeof value === "string" ? value : null;
    return { row, column, values: values.map((cells) => cells.map(meant)) };
  };
  await writeValues(sheet, await Promise.all(areas.map(recounted)));
}

function columnsOf({ row, column, values }: Block): Block[] {
  return values[0].map((_, across) => ({
    row,
    column: column + across,
    values: values.map((cells) => [cells[across]]),
  }));
}

function estimateBytes(cells: readonly WritableValue[]): number {
  let bytes = 0;
  for (const cell of cells)
    bytes += BYTES_PER_NUMBER + (typeof cell === "string" ? cell.length * BYTES_PER_CHARACTER : 0);
  return bytes;
}

/** Cuts a block between rows, so that no part is too large for a request. */
function stepsFor(sheet: string, { row, column, values }: Block, rowByRow: boolean): Step[] {
  const steps: Step[] = [];
  let [start, bytes] = [0, 0];
  for (let end = 1; end <= values.length; end++) {
    bytes += estimateBytes(values[end - 1]);
    if (end < values.length && bytes < REQUEST_BYTES && !rowByRow) continue;
    steps.push(stepFor(sheet, { row: row + start, column, values: values.slice(start, end) }, bytes));
    [start, bytes] = [end, 0];
  }
  return steps;
}

function stepFor(sheet: string, block: Block, bytes: number): Step {
  return {
    bytes: bytes + BYTES_PER_BLOCK,
    queue({ worksheets }) {
      rangeAt(worksheets.getItem(sheet), areaOfBlock(block)).values = block.values.map((cells) => cells.map(entryFor));
    },
    split: () => halves(block)?.map((half) => stepFor(sheet, half, bytes / 2)),
  };
}

function halves({ row, column, values }: Block): Block[] | undefined {
  if (values.length > 1) {
    const cut = Math.ceil(values.length / 2);
    return [
      { row, column, values: values.slice(0, cut) },
      { row: row + cut, column, values: values.slice(cut) },
    ];
  }
  const [cells] = values;
  if (cells.length === 1) return undefined;
  const cut = Math.ceil(cells.length / 2);
  return [
    { row, column, values: [cells.slice(0, cut)] },
    { row, column: column + cut, values: [cells.slice(cut)] },
  ];
}

/**
 * Excel reads text as if it were typed, so =1+1 would become a formula and 007 a number. A leading apostrophe keeps it
 * text and is not part of the value; unlike the Text number format, it leaves the cell's own format alone.
 * Only "" empties a cell.
 */
function entryFor(value: WritableValue): string | number {
  if (value === null || value === "") return "";
  return typeof value === "string" ? `'${value}` : value;
}
