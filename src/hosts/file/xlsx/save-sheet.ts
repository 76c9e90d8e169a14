import { sameSheet } from "../../../workbook/address";
import type { TableInfo } from "../../../workbook/workbook";
import type { MemorySheet } from "../memory-sheet";
import { addCharts } from "./charts";
import { officeType, type Package } from "./package";
import type { Styles } from "./styles";
import { addTable, followHeadings, tableOf } from "./tables";
import type { CellContext } from "./write-cell";
import { frozenPane, mergeCells, mergeSheet, setSheetChild } from "./write-sheet";
import { element, find, replace, revise } from "./xml";

export interface SaveContext extends CellContext {
  readonly parts: Package;
  readonly styles: Styles;
  readonly tableList: readonly TableInfo[];
  readonly nextTableId: () => number;
}

export function hasChanged({ part, cleared, edited, decoration }: MemorySheet): boolean {
  const decorated = Object.values(decoration).some((item) =>
    Array.isArray(item) ? item.length > 0 : item !== undefined,
  );
  return part === undefined || cleared || !edited.isEmpty || decorated;
}

/** Writes a sheet's changes into `part`, which for a new sheet is blank. */
export function saveSheet(
  sheet: MemorySheet,
  part: string,
  context: SaveContext,
  report: (done: number) => void,
): void {
  const { parts, styles } = context;
  let xml = parts.editableText(part);
  if (sheet.cleared) {
    xml = emptied(xml);
    parts.detach(part);
  }
  if (sheet.part === undefined && sheet.protected)
    xml = setSheetChild(xml, "sheetProtection", '<sheetProtection sheet="1"/>');
  followHeadings(parts, part, sheet);
  xml = withTables(xml, sheet, part, context);
  if (sheet.decoration.merges?.length) xml = setSheetChild(xml, "mergeCells", mergeCells(sheet.marks.merged));
  if (sheet.decoration.frozenRows !== undefined) xml = withFrozenRows(xml, sheet.decoration.frozenRows);
  if (sheet.decoration.charts.length > 0) xml = withCharts(xml, sheet, part, parts);
  parts.write(part, mergeSheet(xml, sheet, styles, context, report));
}

/** Keeps only what belongs to the tab: its colour, the name that macros know it by, and how it is viewed. */
function emptied(xml: string): string {
  const root = find(xml, "worksheet");
  const kept = ["sheetPr", "sheetViews", "sheetFormatPr"]
    .flatMap((name) => find(xml, name) ?? [])
    .map((child) => revise(child, {}));
  return root ? replace(xml, root, revise(root, {}, `${kept.join("")}<sheetData/>`)) : xml;
}

/** Adds those of the sheet's tables that its part does not have. */
function withTables(
  xml: string,
  sheet: MemorySheet,
  part: string,
  { parts, tableList, nextTableId }: SaveContext,
): string {
  const saved = parts.related(part, "table").map((link) => tableOf(parts.text(link.part), sheet.name)?.name);
  const added = tableList
    .filter(({ name, range }) => sameSheet(range.sheet, sheet.name) && !saved.includes(name))
    .map((table) => addTable(parts, part, sheet, table, nextTableId()));
  if (added.length === 0) return xml;
  const list = element(
    "tableParts",
    { count: saved.length + added.length },
    find(xml, "tableParts")?.inner ?? "",
    ...added,
  );
  return setSheetChild(xml, "tableParts", list);
}

function withFrozenRows(xml: string, rows: number): string {
  const view = find(xml, "sheetView");
  const pane = frozenPane(rows, 0);
  if (view) return replace(xml, view, revise(view, { topLeftCell: undefined }, pane));
  return setSheetChild(xml, "sheetViews", element("sheetViews", {}, element("sheetView", { workbookViewId: 0 }, pane)));
}

function withCharts(xml: string, sheet: MemorySheet, part: string, parts: Package): string {
  const drawing =
    parts.related(part, "drawing").at(0) ??
    parts.add(part, {
      name: "xl/drawings/drawing#.xml",
      contentType: officeType("drawing"),
      kind: "drawing",
      xml: element("wsDr", { xmlns: parts.namespace("drawingml", "spreadsheetDrawing") }),
    });
  addCharts(parts, drawing.part, sheet);
  return setSheetChild(xml, "drawing", element("drawing", parts.pointer(drawing.id)));
}
