import {
  BooleanNumber,
  type ICellData,
  type ICommandService,
  type IMutation,
  type IRange,
  type IStyleData,
  type Nullable,
  type Workbook as UniverBook,
  type Worksheet,
} from "@univerjs/core";
import {
  AddWorksheetMergeMutation,
  RemoveWorksheetMergeMutation,
  SetFrozenMutation,
  SetRangeValuesMutation,
  SetStyleCommand,
  SetWorksheetColumnCountMutation,
  SetWorksheetColWidthMutation,
  SetWorksheetRowAutoHeightMutation,
  SetWorksheetRowCountMutation,
  SetWorksheetRowHeightMutation,
  SetWorksheetRowIsAutoHeightMutation,
} from "@univerjs/sheets";
import { MAX_COLUMNS, MAX_ROWS, type Area } from "../../workbook/address";
import { checkFits } from "../../workbook/local-host";
import {
  areaOfBlock,
  blocksToWrite,
  heightFor,
  USUAL_HEIGHT,
  type Block,
  type CellStyle,
  type Decoration,
} from "../../workbook/sheet-content";
import { cellHolding, PIXELS_PER_CHARACTER, PIXELS_PER_POINT, restyled, toGridRange } from "./cells";
import { forEachCell, forEachNumbered, type GridCells } from "./document";

/** A Univer sheet has edges. This is a size with room to spare around so many rows and columns. */
export function roomFor(rows: number, columns: number): { rowCount: number; columnCount: number } {
  return { rowCount: Math.min(rows + 1000, MAX_ROWS), columnCount: Math.min(columns + 40, MAX_COLUMNS) };
}

const EMPTIED: ICellData = { v: null, p: null, f: null, si: null, ref: null };

/** Writes to one sheet with Univer's mutations, which unlike its commands neither parse text nor copy it for undo. */
export class SheetWriter {
  constructor(
    private readonly book: UniverBook,
    private readonly sheet: Worksheet,
    private readonly commands: ICommandService,
  ) {}

  private get cells(): GridCells {
    return this.sheet.getCellMatrix().getMatrix() as GridCells;
  }

  write(blocks: readonly Block[]): void {
    const filled = blocksToWrite(blocks);
    for (const block of filled) this.makeRoom(areaOfBlock(block));
    for (const block of filled) this.mutate(SetRangeValuesMutation, { cellValue: this.changesFor(block) });
  }

  private changesFor({ row, column, values }: Block): GridCells {
    const changes: GridCells = {};
    const before = this.cells;
    values.forEach((line, down) => {
      const changed: Record<number, ICellData> = (changes[row + down] = {});
      line.forEach((value, across) => {
        const cell = cellHolding(value);
        changed[column + across] = before[row + down]?.[column + across] ? { ...EMPTIED, ...cell } : cell;
      });
    });
    return changes;
  }

  decorate(decoration: Decoration): void {
    const { formats, columnWidths, merges = [], frozenRows, rowHeights = [] } = decoration;
    const changes: GridCells = {};
    for (const { area, style } of formats) {
      const { underline, ...everywhere } = style;
      this.makeRoom(area);
      this.restyle(changes, area, everywhere);
      if (underline) this.restyle(changes, { ...area, row: area.row + area.rows - 1, rows: 1 }, { underline });
    }
    // Naming the style command as the trigger tells Univer that nothing needs recalculating.
    this.mutate(SetRangeValuesMutation, { cellValue: changes, isOverrideStyle: true, trigger: SetStyleCommand.id });
    this.setWidths(columnWidths.map((characters) => Math.round(characters * PIXELS_PER_CHARACTER)));
    if (merges.length > 0) this.mutate(AddWorksheetMergeMutation, { ranges: merges.map(toGridRange) });
    this.fitRows(decoration);
    for (const { row, points } of rowHeights) {
      const ranges = [toGridRange({ row, column: 0, rows: 1, columns: 1 })];
      this.mutate(SetWorksheetRowIsAutoHeightMutation, { ranges, autoHeightInfo: BooleanNumber.FALSE });
      this.mutate(SetWorksheetRowHeightMutation, { ranges, rowHeight: Math.round(points * PIXELS_PER_POINT) });
    }
    if (frozenRows !== undefined) {
      this.mutate(SetFrozenMutation, { xSplit: 0, startColumn: -1, ySplit: frozenRows, startRow: frozenRows || -1 });
    }
  }

  /** Univer fits rows to their text only after a user's command. */
  private fitRows(decoration: Decoration): void {
    const heights = new Map<number, number>();
    const { cells } = this;
    for (const { area, style } of decoration.formats.filter(({ style }) => style.wrap)) {
      for (let row = area.row; row < area.row + area.rows; row++) {
        for (let column = area.column; column < area.column + area.columns; column++) {
          const points = heightFor(cells[row]?.[column]?.v, style, { row, column }, decoration);
          if (points > (heights.get(row) ?? USUAL_HEIGHT)) heights.set(row, points);
        }
      }
    }
    const rowsAutoHeightInfo = [...heights].map(([row, points]) => ({
      row,
      autoHeight: Math.round(points * PIXELS_PER_POINT),
    }));
    if (heights.size > 0) this.mutate(SetWorksheetRowAutoHeightMutation, { rowsAutoHeightInfo });
  }

  /** Each style met in the area is combined with `style` once, however many cells share it. */
  private restyle(changes: GridCells, area: Area, style: CellStyle): void {
    const styles = this.book.getStyles();
    const cells = this.cells;
    const combined = new Map<Nullable<IStyleData | string>, Nullable<string>>();
    for (let row = area.row; row < area.row + area.rows; row++) {
      const line = (changes[row] ??= {});
      for (let column = area.column; column < area.column + area.columns; column++) {
        const before = (line[column] ?? cells[row]?.[column])?.s;
        if (!combined.has(before)) combined.set(before, styles.setValue(restyled(styles.get(before), style)));
        line[column] = { s: combined.get(before) };
      }
    }
  }

  private setWidths(pixels: readonly number[]): void {
    if (pixels.length === 0) return;
    const area = { row: 0, column: 0, rows: 1, columns: pixels.length };
    this.makeRoom(area);
    this.mutate(SetWorksheetColWidthMutation, { ranges: [toGridRange(area)], colWidth: { ...pixels } });
  }

  clear(): void {
    const cellValue: Record<number, Record<number, null>> = {};
    forEachCell(this.cells, (_, row, column) => ((cellValue[row] ??= {})[column] = null));
    const merges: IRange[] = [...this.sheet.getMergeData()];
    if (merges.length > 0) this.mutate(RemoveWorksheetMergeMutation, { ranges: merges });
    for (const line of [this.sheet.getRowManager().getRowData(), this.sheet.getColumnManager().getColumnData()]) {
      for (const data of Object.values(line)) Object.assign(data ?? {}, { s: undefined, hd: BooleanNumber.FALSE });
    }
    forEachNumbered(this.sheet.getRowManager().getRowData(), (data) =>
      Object.assign(data, { h: undefined, ah: undefined, ia: undefined }),
    );
    this.mutate(SetRangeValuesMutation, { cellValue });
  }

  /** Extends the sheet to take in `area`. */
  makeRoom(area: Area): void {
    checkFits(this.sheet.getName(), area);
    const { row, column, rows, columns } = area;
    const { rowCount, columnCount } = roomFor(row + rows, column + columns);
    if (row + rows > this.sheet.getRowCount()) this.mutate(SetWorksheetRowCountMutation, { rowCount });
    if (column + columns > this.sheet.getColumnCount()) this.mutate(SetWorksheetColumnCountMutation, { columnCount });
  }

  private mutate<Params extends object>(
    mutation: IMutation<Params>,
    params: Omit<Params, "unitId" | "subUnitId">,
  ): void {
    const target = { unitId: this.book.getUnitId(), subUnitId: this.sheet.getSheetId() };
    if (!this.commands.syncExecuteCommand(mutation.id, { ...target, ...params })) {
      throw new Error(`The grid refused ${mutation.id}`);
    }
  }
}
