/** How an .xlsx file looks. Its values and formulas come from the file host. */
import { BooleanNumber, type IColumnData, type IFreeze, type IRowData, type IStyleData } from "@univerjs/core";
import { attribute, find, findAll, isSet, type XmlElement } from "../../hosts/file/xlsx/xml";
import { flag, PIXELS_PER_CHARACTER, PIXELS_PER_POINT, toGridRange } from "../../hosts/grid/cells";
import { forEachNumbered, type GridCells, type SheetLayout } from "../../hosts/grid/document";
import { parseArea } from "../../workbook/address";
import { numberAttribute, type Archive } from "./archive";
import { colorReader, type ColorReader } from "./colors";
import { readStyles } from "./read-styles";
import { cellsOf, columnsOf, rowsOf, splitSheet } from "./sheet-data";
import { STANDARD_HEIGHT, STANDARD_WIDTH } from "./style-names";

export interface SheetLook {
  /** Only their styles. */
  readonly cells: GridCells;
  readonly layout: SheetLayout;
}

export interface BookLook {
  readonly styles: Record<string, IStyleData>;
  readonly defaultStyle: IStyleData;
  sheet(part: string): SheetLook;
}

export function readLook(archive: Archive): BookLook {
  const [stylesXml, themeXml] = ["styles", "theme"].map((kind) => {
    const part = archive.partOf(kind);
    return part === undefined ? "" : archive.text(part);
  });
  const color = colorReader(themeXml, stylesXml);
  const styles = readStyles(stylesXml, color);
  const { ff = "Calibri", fs = 11 } = styles.at(0) ?? {};
  return {
    styles: Object.fromEntries(styles.map((style, number) => [`file-${number}`, style])),
    defaultStyle: { ff, fs },
    sheet: (part) => readSheet(archive.text(part), color),
  };
}

function styleOf(of: XmlElement, name: string): { s?: string } {
  const number = numberAttribute(of, name);
  return number ? { s: `file-${number}` } : {};
}

function readSheet(xml: string, color: ColorReader): SheetLook {
  const { frame, sheetData } = splitSheet(xml);
  const cells: GridCells = {};
  const rowData: Record<number, IRowData> = {};
  forEachNumbered(rowsOf(sheetData), (rowElement, row) => {
    const data = readRow(rowElement);
    if (Object.keys(data).length > 0) rowData[row] = data;
    if (!/\ss\s*=/.test(rowElement.inner)) return;
    forEachNumbered(cellsOf(rowElement), (cell, column) => {
      const styled = styleOf(cell, "s");
      if (styled.s) (cells[row] ??= {})[column] = styled;
    });
  });
  const standard = find(frame, "sheetFormatPr");
  const view = find(frame, "sheetView");
  const merges = findAll(frame, "mergeCell").flatMap((merge) => parseArea(attribute(merge, "ref") ?? "") ?? []);
  const layout: SheetLayout = {
    rowData,
    columnData: { ...columnsOf(frame).map(readColumn) },
    mergeData: merges.map(toGridRange),
    freeze: readFreeze(find(view?.inner ?? "", "pane")),
    showGridlines: flag(attribute(view, "showGridLines") === undefined || isSet(view, "showGridLines")),
    tabColor: color(find(frame, "tabColor")) ?? "",
    defaultColumnWidth: Math.round(
      (numberAttribute(standard, "defaultColWidth") || STANDARD_WIDTH) * PIXELS_PER_CHARACTER,
    ),
    defaultRowHeight: Math.round((numberAttribute(standard, "defaultRowHeight") || STANDARD_HEIGHT) * PIXELS_PER_POINT),
  };
  return { cells, layout };
}

function readRow(row: XmlElement): IRowData {
  const height = numberAttribute(row, "ht");
  return {
    ...(height && { h: Math.round(height * PIXELS_PER_POINT), ia: flag(!isSet(row, "customHeight")) }),
    ...(isSet(row, "hidden") && { hd: BooleanNumber.TRUE }),
    ...(isSet(row, "customFormat") && styleOf(row, "s")),
  };
}

function readColumn(column: XmlElement): IColumnData {
  const width = numberAttribute(column, "width");
  return {
    ...(width && { w: Math.round(width * PIXELS_PER_CHARACTER) }),
    ...(isSet(column, "hidden") && { hd: BooleanNumber.TRUE }),
    ...styleOf(column, "style"),
  };
}

function readFreeze(pane: XmlElement | undefined): IFreeze {
  const frozen = attribute(pane, "state")?.startsWith("frozen");
  const [xSplit, ySplit] = ["xSplit", "ySplit"].map((name) => (frozen && numberAttribute(pane, name)) || 0);
  return { xSplit, ySplit, startColumn: xSplit || -1, startRow: ySplit || -1 };
}
