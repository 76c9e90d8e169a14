/** What a worksheet's parts say besides its cells: merges, hidden columns, filters, and the user's objects. */
import { type Area, parseArea } from "../../../workbook/address";
import type { Span } from "../../../workbook/marks";
import { isOwnChartName } from "../../../workbook/sheet-content";
import type { UserObject } from "../../../workbook/workbook";
import type { Package } from "./package";
import { attribute, find, findAll, findTag, findWithin, isSet, replaceAll, type XmlElement } from "./xml";

const areaOf = (element: XmlElement): Area[] => [parseArea(attribute(element, "ref") ?? "") ?? []].flat();

export const mergesIn = (xml: string): Area[] => findWithin(xml, "mergeCells", "mergeCell").flatMap(areaOf);

export function hiddenColumnsIn(xml: string): Span[] {
  return findWithin(xml, "cols", "col")
    .filter((column) => isHidden(column, "width"))
    .map((column) => {
      const [min, max] = ["min", "max"].map((edge) => Number(attribute(column, edge)));
      return { first: min - 1, count: max - min + 1 };
    });
}

/** Of a row or a column. One that was dragged shut is hidden too. */
export const isHidden = (line: XmlElement, size: "ht" | "width"): boolean =>
  isSet(line, "hidden") || Number(attribute(line, size)) === 0;

/** The filter of a sheet or a table, if any of its columns has a condition. Saved views have filters of their own. */
export function filtersIn(xml: string): Area[] {
  const filter = find(
    replaceAll(xml, "customSheetViews", () => ""),
    "autoFilter",
  );
  return filter && findAll(filter.inner, "filterColumn").some(({ inner }) => inner.trim() !== "") ? areaOf(filter) : [];
}

/** Whether each cell style strikes its text through. */
export function struckByStyle(styles: string): boolean[] {
  const fonts = findWithin(styles, "fonts", "font").map(({ inner }) => {
    const strike = findTag(inner, "strike");
    return strike !== undefined && (attribute(strike, "val") === undefined || isSet(strike, "val"));
  });
  return findWithin(styles, "cellXfs", "xf").map((style) => fonts[Number(attribute(style, "fontId") ?? 0)] ?? false);
}

export function objectsOn(parts: Package, sheetPart: string): UserObject[] {
  return parts.related(sheetPart).flatMap(({ kind, part }): UserObject[] => {
    if (kind === "pivotTable") return ["pivotTable"];
    if (kind === "comments") return ["note"];
    if (kind !== "drawing" || !parts.has(part)) return [];
    return findAll(parts.text(part), "twoCellAnchor|oneCellAnchor|absoluteAnchor")
      .filter(({ inner }) => !isOwnChartName(attribute(findTag(inner, "cNvPr"), "name") ?? ""))
      .map(({ inner }) => (findTag(inner, "chart") ? "chart" : "picture"));
  });
}
