import type { ICellData, IStyleData, Nullable, Workbook as UniverBook, Worksheet } from "@univerjs/core";
import type { FormulaDataModel } from "@univerjs/engine-formula";
import { formatArea, type Area } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { addCell, addSpan, unmarked, type SheetMarks } from "../../workbook/marks";
import { Bounds, cellHolding, toArea, valueOf } from "./cells";
import { forEachCell, forEachNumbered, type GridCells } from "./document";

/**
 * Reads one sheet straight from Univer's model, which is far quicker than its ranges and does not round.
 * Spilled values are kept apart from the sheet's own cells there. Make a new reader after any change.
 */
export class SheetReader {
  private readonly own: GridCells;
  private readonly spilled: GridCells;

  constructor(
    private readonly book: UniverBook,
    private readonly sheet: Worksheet,
    private readonly formulas: FormulaDataModel,
  ) {
    this.own = sheet.getCellMatrix().getMatrix() as GridCells;
    this.spilled = (formulas.getArrayFormulaCellData()[book.getUnitId()]?.[sheet.getSheetId()] ?? {}) as GridCells;
  }

  value(row: number, column: number): CellValue {
    return valueOf(this.spilled[row]?.[column] ?? this.own[row]?.[column]);
  }

  /** A filled-down formula is stored once, so the other cells' formulas are worked out from it. */
  formula(row: number, column: number): string | null {
    const cell = this.own[row]?.[column];
    if (!cell?.f && !cell?.si) return null;
    return this.formulas.getFormulaStringByCell(row, column, this.sheet.getSheetId(), this.book.getUnitId()) ?? null;
  }

  numberFormat(row: number, column: number): string {
    return this.styled(row, column, "n")?.pattern ?? "General";
  }

  /** A cell shows its row's and its column's styles under its own. */
  private styled<Key extends keyof IStyleData>(row: number, column: number, key: Key): IStyleData[Key] {
    const from = (style: Nullable<IStyleData | string>): IStyleData[Key] => this.book.getStyles().get(style)?.[key];
    return (
      from(this.own[row]?.[column]?.s) ??
      from(this.sheet.getRowManager().getRow(row)?.s) ??
      from(this.sheet.getColumnManager().getColumn(column)?.s)
    );
  }

  /** All but its filters, which the grid does not have. Only the rows of `area` are searched for struck cells. */
  marks(area: Area): SheetMarks {
    const marks = { ...unmarked(), merged: this.sheet.getMergeData().map(toArea) };
    forEachNumbered(this.sheet.getRowManager().getRowData(), ({ hd }, row) => hd && addSpan(marks.hiddenRows, row));
    forEachNumbered(
      this.sheet.getColumnManager().getColumnData(),
      ({ hd }, column) => hd && addSpan(marks.hiddenColumns, column),
    );
    forEachNumbered(this.own, (line, row) => {
      if (row < area.row || row >= area.row + area.rows) return;
      forEachNumbered(line, (_, column) => this.styled(row, column, "st")?.s && addCell(marks.struck, row, column));
    });
    return marks;
  }

  /** The smallest area that holds every value inside `area`. */
  usedWithin(area: Area): Area | undefined {
    const bounds = new Bounds();
    for (const cells of [this.own, this.spilled]) {
      forEachNumbered(cells, (line, row) => {
        if (row < area.row || row >= area.row + area.rows) return;
        const columns = Object.keys(line);
        const counts = (key: string): boolean =>
          +key >= area.column && +key < area.column + area.columns && this.isFilled(row, +key);
        for (const key of [columns.find(counts), columns.findLast(counts)]) if (key) bounds.include(row, +key);
      });
    }
    return bounds.area;
  }

  /** A formula fills its cell even when its result is empty text. */
  private isFilled(row: number, column: number): boolean {
    return (
      this.value(row, column) !== null || this.formula(row, column) !== null || Boolean(this.spilled[row]?.[column]?.t)
    );
  }

  /** A copy of every cell, each with its own value and formula. */
  capture(): GridCells {
    const cells: GridCells = {};
    const copy = (_: ICellData, row: number, column: number): void => {
      const cell = cellHolding(this.value(row, column));
      const formula = this.formula(row, column);
      const style = this.own[row]?.[column]?.s;
      if (formula) cell.f = formula;
      if (formula && this.own[row][column].ref) cell.ref = formatArea({ row, column, rows: 1, columns: 1 });
      if (style) cell.s = style;
      (cells[row] ??= {})[column] = cell;
    };
    forEachCell(this.own, copy);
    forEachCell(this.spilled, copy);
    const spills = this.formulas.getArrayFormulaRange()[this.book.getUnitId()]?.[this.sheet.getSheetId()];
    forEachNumbered(spills ?? undefined, (line, row) =>
      forEachNumbered(line, (range, column) => {
        if (cells[row]?.[column]?.f) cells[row][column].ref = formatArea(toArea(range));
      }),
    );
    return cells;
  }
}
