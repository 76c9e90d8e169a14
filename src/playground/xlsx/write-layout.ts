/** Writes what stands around the rows of a worksheet part: widths, merges, frozen panes, gridlines and tab colour. */
import type { IColumnData, IFreeze } from "@univerjs/core";
import { frozenPane, mergeCells, setSheetChild } from "../../hosts/file/xlsx/write-sheet";
import { element, find, replaceAll, revise } from "../../hosts/file/xlsx/xml";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT, toArea } from "../../hosts/grid/cells";
import type { SheetLayout } from "../../hosts/grid/document";
import { fileColor } from "./colors";
import { keysOf, same, type SheetChange } from "./sheet-change";
import { blank, columnsOf } from "./sheet-data";
import { STANDARD_HEIGHT, STANDARD_WIDTH } from "./style-names";

export function writeLayout(frame: string, change: SheetChange): string {
  const [now, before]: SheetLayout[] = [change.now.layout, change.before?.layout ?? {}];
  const differs = (aspect: (layout: SheetLayout) => unknown): boolean => !same(aspect(now), aspect(before));
  const elements = {
    sheetPr: differs(({ tabColor }) => tabColor ?? "") && properties(frame, now),
    sheetViews: differs(({ freeze, showGridlines = 1 }) => [pane(freeze), showGridlines]) && views(frame, now),
    sheetFormatPr: !change.before && standardSizes(now),
    cols: columns(frame, change),
    mergeCells: differs(merges) && merges(now),
  };
  return Object.entries(elements).reduce(
    (xml, [name, text]) => (text === false ? xml : setSheetChild(xml, name, text)),
    frame,
  );
}

function properties(frame: string, { tabColor }: SheetLayout): string {
  const old = find(frame, "sheetPr") ?? blank("sheetPr");
  const color = tabColor ? element("tabColor", { rgb: fileColor(tabColor) }) : "";
  return revise(old, {}, color + replaceAll(old.inner, "tabColor", () => ""));
}

function views(frame: string, { freeze, showGridlines }: SheetLayout): string {
  const attributes = { workbookViewId: 0, showGridLines: showGridlines, topLeftCell: undefined };
  return element("sheetViews", {}, revise(find(frame, "sheetView") ?? blank("sheetView"), attributes, pane(freeze)));
}

function pane(freeze: IFreeze | undefined): string {
  return frozenPane(freeze?.ySplit ? freeze.startRow : 0, freeze?.xSplit ? freeze.startColumn : 0);
}

const standardWidth = ({ defaultColumnWidth: pixels }: SheetLayout): number =>
  pixels ? pixels / PIXELS_PER_CHARACTER : STANDARD_WIDTH;

const standardSizes = (layout: SheetLayout): string =>
  element("sheetFormatPr", {
    defaultColWidth: standardWidth(layout),
    defaultRowHeight: layout.defaultRowHeight ? layout.defaultRowHeight / PIXELS_PER_POINT : STANDARD_HEIGHT,
  });

/** `false` when no column has changed. */
function columns(frame: string, { now, before, numberOf }: SheetChange): string | false {
  const [data, old] = [now, before].map((sheet) => sheet?.layout.columnData ?? {});
  const look = ({ w, hd, s }: IColumnData = {}): unknown => [w, Boolean(hd), s];
  const changed = new Set(keysOf(data, old).filter((column) => !same(look(data[column]), look(old[column]))));
  if (changed.size === 0) return false;
  const described = columnsOf(frame);
  const written: string[] = [];
  let first = 0;
  for (const column of keysOf(described, Object.fromEntries(changed.entries()))) {
    const { w: width, hd: hidden, s: style } = data[column] ?? {};
    const continues = (at: number): boolean =>
      !changed.has(at) && !changed.has(at + 1) && described[at] === described[at + 1];
    if (!continues(column - 1)) first = column;
    if (continues(column)) continue;
    written.push(
      revise(described[column] ?? blank("col"), {
        min: first + 1,
        max: column + 1,
        ...(changed.has(column) && {
          width: width ? width / PIXELS_PER_CHARACTER : standardWidth(now.layout),
          customWidth: 1,
          hidden: hidden || undefined,
        }),
        ...(!same(style, old[column]?.s) && { style: numberOf(style) }),
      }),
    );
  }
  return element("cols", {}, written.join(""));
}

const merges = ({ mergeData = [] }: SheetLayout): string => mergeCells(mergeData.map(toArea));
