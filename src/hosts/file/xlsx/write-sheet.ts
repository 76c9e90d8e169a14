/** Merges a sheet's changes into its XML. A new or cleared sheet is merged into a blank one, so there is one path. */
import { type Area, columnLetters, formatArea, parseArea } from "../../../workbook/address";
import type { CellStyle } from "../../../workbook/sheet-content";
import { Damage } from "../damage";
import type { MemorySheet } from "../memory-sheet";
import type { SparseGrid } from "../sparse-grid";
import { columnOf, rowOf } from "./read-sheet";
import { heightOf, RowStyles } from "./row-styles";
import type { Styles } from "./styles";
import { CellWriter, type CellContext } from "./write-cell";
import {
  attribute,
  element,
  find,
  findAll,
  findWithin,
  isSet,
  replace,
  revise,
  setChild,
  type XmlElement,
} from "./xml";

/** The children of a worksheet, in the order of the schema (ECMA-376 part 1, 18.3.1.99). */
export const WORKSHEET_ORDER = `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
  protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
  conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks
  customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture
  oleObjects controls webPublishItems tableParts extLst`.split(/\s+/);

export const setSheetChild = (xml: string, name: string, text: string): string =>
  setChild(xml, "worksheet", WORKSHEET_ORDER, name, text);

export function mergeCells(areas: readonly Area[]): string {
  const list = areas.map((area) => element("mergeCell", { ref: formatArea(area) }));
  return list.length > 0 ? element("mergeCells", { count: list.length }, list.join("")) : "";
}

/** The element of a sheet's view that keeps so many rows and columns in sight. */
export function frozenPane(rows: number, columns: number): string {
  if (rows + columns === 0) return "";
  return element("pane", {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: `${columnLetters(columns)}${rows + 1}`,
    activePane: `${rows ? "bottom" : "top"}${columns ? "Right" : "Left"}`,
    state: "frozen",
  });
}

/** The sheet's XML with its changed cells, styles and column widths, in pieces. */
export function* mergeSheet(
  xml: string,
  sheet: MemorySheet,
  styles: Styles,
  context: CellContext,
  report: (done: number) => void,
): Generator<string> {
  const shell = withDimension(withWidths(xml, sheet.decoration.columnWidths), sheet);
  const data = find(shell, "sheetData");
  if (!data) throw new Damage(`The sheet ${sheet.name} has no cells`);
  const merger = new RowMerger(sheet, styles, new CellWriter(sheet, context), findWithin(shell, "cols", "col"));
  yield `${shell.slice(0, data.start)}<${data.name}>`;
  yield* merger.rows(data.inner, report);
  yield `</${data.name}>${shell.slice(data.end)}`;
}

const ROWS_BETWEEN_REPORTS = 20;

class RowMerger {
  /** The cells whose contents come from memory. */
  private readonly rewritten: readonly SparseGrid<unknown>[];
  /** Shared formulas whose first cell, which holds their text, has been overwritten. */
  private readonly orphaned = new Set<string | undefined>();
  private readonly columnStyles: number[] = [];

  constructor(
    private readonly sheet: MemorySheet,
    private readonly styles: Styles,
    private readonly writer: CellWriter,
    private readonly columns: readonly XmlElement[],
  ) {
    const isWhole = sheet.part === undefined || sheet.cleared;
    this.rewritten = isWhole ? [sheet.values, sheet.formulas, sheet.numberFormats] : [sheet.edited];
  }

  *rows(xml: string, report: (done: number) => void): Generator<string> {
    const oldRows = new Map<number, XmlElement>();
    let previous = -1;
    for (const old of findAll(xml, "row")) oldRows.set((previous = rowOf(old, previous)), old);
    const changed = new Set(this.rewritten.flatMap((grid) => grid.rowNumbers()));
    const { formats, rowHeights = [] } = this.sheet.decoration;
    const heights = new Map(rowHeights.map(({ row, points }) => [row, { ht: points, customHeight: 1 }]));
    for (const row of heights.keys()) changed.add(row);
    for (const { area } of formats) for (let down = 0; down < area.rows; down++) changed.add(area.row + down);

    const all = new Int32Array([...changed, ...[...oldRows.keys()].filter((row) => !changed.has(row))]).sort();
    const styles = new RowStyles(formats);
    for (const [index, row] of all.entries()) {
      if (index % ROWS_BETWEEN_REPORTS === 0) report(index / all.length);
      const old = oldRows.get(row);
      if (old && !changed.has(row) && this.orphaned.size === 0) {
        yield revise(old, attribute(old, "r") === undefined ? { r: row + 1 } : {});
        continue;
      }
      const styled = styles.across(row);
      const cells = old ? this.mergedCells(row, old, styled) : this.newCells(row, styled);
      yield old
        ? revise(old, { r: row + 1, spans: undefined, ...heights.get(row) }, cells)
        : element("row", { r: row + 1, ht: heightOf(this.sheet, row, styled), ...heights.get(row) }, cells);
    }
  }

  /** For a row that the file does not have, as are all those of a new sheet. */
  private newCells(row: number, styled: ReadonlyMap<number, CellStyle>): string {
    const lines = this.rewritten.map((grid) => grid.row(row)).filter(({ length }) => length > 0);
    const width = Math.max(...lines.map(({ length }) => length), ...[...styled.keys()].map((column) => column + 1));
    let xml = "";
    for (let column = 0; column < width; column++) {
      const change = styled.size > 0 ? styled.get(column) : undefined;
      let isWritten = change !== undefined;
      for (const line of lines) isWritten ||= line[column] !== undefined;
      if (isWritten) xml += this.newCell(undefined, row, column, this.inheritedStyle(undefined, column), change);
    }
    return xml;
  }

  private mergedCells(row: number, oldRow: XmlElement, styled: ReadonlyMap<number, CellStyle>): string {
    const oldCells = new Map<number, XmlElement>();
    let previous = -1;
    for (const old of findAll(oldRow.inner, "c")) oldCells.set((previous = columnOf(old, previous)), old);
    const rewritten = new Set<number>();
    for (const grid of this.rewritten)
      grid.row(row).forEach((item, column) => item !== undefined && rewritten.add(column));

    let xml = "";
    for (const column of Int32Array.from(new Set([...oldCells.keys(), ...rewritten, ...styled.keys()])).sort()) {
      const old = oldCells.get(column);
      const base = old ? Number(attribute(old, "s") ?? 0) : this.inheritedStyle(oldRow, column);
      xml +=
        old && !rewritten.has(column)
          ? this.keptCell(old, row, column, base, styled.get(column))
          : this.newCell(old, row, column, base, styled.get(column));
    }
    return xml;
  }

  private keptCell(old: XmlElement, row: number, column: number, base: number, change: CellStyle | undefined): string {
    const formula = find(old.inner, "f");
    const isOrphan = formula && this.orphaned.has(attribute(formula, "si"));
    const inner = isOrphan ? replace(old.inner, formula, this.writer.formula(row, column)) : old.inner;
    const address = formatArea({ row, column, rows: 1, columns: 1 });
    return revise(old, { r: address, s: (change ? this.styles.derive(base, change) : base) || undefined }, inner);
  }

  private newCell(
    old: XmlElement | undefined,
    row: number,
    column: number,
    base: number,
    change: CellStyle | undefined,
  ): string {
    const formula = old && find(old.inner, "f");
    if (formula?.inner && attribute(formula, "t") === "shared") this.orphaned.add(attribute(formula, "si"));
    const value = this.writer.valueAt(row, column);
    const numberFormat = this.sheet.numberFormats.get(row, column);
    const literal = typeof value === "string" && /^[=+\-@']./s.test(value) && !this.sheet.formulas.get(row, column);
    const style =
      change || numberFormat || literal ? this.styles.derive(base, { ...change, numberFormat, literal }) : base;
    return this.writer.cell(row, column, value, style);
  }

  /** A cell that the file leaves out has its row's style, or else its column's. */
  private inheritedStyle(row: XmlElement | undefined, column: number): number {
    if (row && isSet(row, "customFormat")) return Number(attribute(row, "s") ?? 0);
    return (this.columnStyles[column] ??= this.styleOfColumn(column));
  }

  private styleOfColumn(column: number): number {
    const span = this.columns.find(
      (col) => column + 1 >= Number(attribute(col, "min")) && column < Number(attribute(col, "max")),
    );
    return span ? Number(attribute(span, "style") ?? 0) : 0;
  }
}

function withWidths(xml: string, widths: readonly number[]): string {
  if (widths.length === 0) return xml;
  const [PADDING, WIDEST] = [0.71, 255];
  const old = findWithin(xml, "cols", "col");
  const [first, last] = ["min", "max"].map((edge) => (col: XmlElement) => Number(attribute(col, edge)));
  const set = widths.map((width, index) => {
    const attributes = {
      min: index + 1,
      max: index + 1,
      width: Math.min(WIDEST, width + PADDING).toFixed(2),
      customWidth: 1,
    };
    const covering = old.find((col) => first(col) <= index + 1 && index < last(col));
    return covering ? revise(covering, attributes) : element("col", attributes);
  });
  const rest = old
    .filter((col) => last(col) > widths.length)
    .map((col) => revise(col, { min: Math.max(first(col), widths.length + 1) }));
  return setSheetChild(xml, "cols", element("cols", {}, ...set, ...rest));
}

/** Some readers look no further than the stated dimension. */
function withDimension(xml: string, sheet: MemorySheet): string {
  const areas = [parseArea(attribute(find(xml, "dimension"), "ref") ?? ""), sheet.used()].flatMap((area) => area ?? []);
  const rows = Math.max(1, ...areas.map((area) => area.row + area.rows));
  const columns = Math.max(1, ...areas.map((area) => area.column + area.columns));
  return setSheetChild(
    xml,
    "dimension",
    element("dimension", { ref: formatArea({ row: 0, column: 0, rows, columns }) }),
  );
}
