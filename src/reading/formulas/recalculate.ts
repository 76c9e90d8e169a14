/** A workbook as it would be with other values typed into some cells. */
import { cellOf, intersect, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { overlay } from "../../workbook/overlay";
import { Pace } from "../../workbook/pace";
import type { Workbook } from "../../workbook/workbook";
import { Book } from "../sheets/book";
import { arrayAround } from "./arrays";
import { Evaluator } from "./evaluator";
import { tidy, type Value } from "./value";
import { knownSheet, loadWholeSheet } from "./whole-sheets";

export interface Replacement {
  readonly cell: RangeAddress;
  readonly value: CellValue;
}

/** What a formula shows when it depends on a replaced cell and cannot be worked out here. */
export const NOT_FOLLOWED = "#NOT_FOLLOWED";

/** Every formula that depends on those cells shows its new result. The workbook itself is only read. */
export function withValues(workbook: Workbook, changes: readonly Replacement[]): Workbook {
  let opening: Promise<{ book: Book; evaluator: Evaluator }> | undefined;
  const open = async (): Promise<{ book: Book; evaluator: Evaluator }> => {
    const book = await Book.open(workbook);
    const replaced = changes.map(({ cell, value }) => ({
      cell: { ...cell, sheet: book.info(cell.sheet).name },
      value,
    }));
    return { book, evaluator: new Evaluator(book, [], { replaced }) };
  };

  function overwritten<Cell>(range: RangeAddress, rows: Cell[][], by: (change: Replacement) => Cell): Cell[][] {
    for (const change of changes.filter(({ cell }) => intersect(cell, range))) {
      const row = change.cell.row - range.row;
      rows[row] = rows[row].with(change.cell.column - range.column, by(change));
    }
    return rows;
  }

  async function readValues(asked: RangeAddress): Promise<CellValue[][]> {
    const { book, evaluator } = await (opening ??= open());
    const range = { ...asked, sheet: book.info(asked.sheet).name };
    const [saved, formulas] = await Promise.all([workbook.readValues(range), workbook.readFormulas(range)]);
    const rows = saved.map((row) => [...row]);
    if (formulas.some((row) => row.some(Boolean))) await loadWholeSheet(book, range.sheet);
    if (knownSheet(book, range.sheet)) {
      const pace = new Pace();
      for (const [down, row] of rows.entries()) {
        const cells = row.map((_, across) => cellOf(range, down, across));
        const computed = cells.filter((cell, across) => formulas[down][across] ?? arrayAround(book, cell));
        if (computed.length === 0) continue;
        const values = await evaluator.loading(() => computed.map((cell) => evaluator.valueOf(cell)));
        for (const [at, { column }] of computed.entries())
          if (isOutdated(values[at])) row[column - range.column] = shown(values[at]);
        await pace.giveWay();
      }
    }
    return overwritten(range, rows, ({ value }) => value);
  }

  const readFormulas = async (range: RangeAddress): Promise<(string | null)[][]> =>
    overwritten(range, [...(await workbook.readFormulas(range))], () => null);

  return overlay(workbook, { readValues, readFormulas });
}

/** Where nothing varies, `varies` marks a formula that could not be followed to its cells. */
const isOutdated = ({ stale, varies, trouble }: Value): boolean => stale || (varies && trouble?.reason !== "circular");

function shown({ content }: Value): CellValue {
  if (typeof content === "number") return tidy(content);
  return content !== null && typeof content === "object" ? { error: content.code ?? NOT_FOLLOWED } : content;
}
