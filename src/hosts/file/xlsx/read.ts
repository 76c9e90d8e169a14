import { NOT_CALCULATED } from "../../../workbook/cell";
import { isDateFormat } from "../../../workbook/dates";
import type { TableInfo } from "../../../workbook/workbook";
import { checkCellCount, checkUnpackedSize, MAX_PART_BYTES } from "../limits";
import { MemorySheet } from "../memory-sheet";
import type { FileContents } from "../merge";
import { formatsByStyle } from "./number-formats";
import type { Package } from "./package";
import { filtersIn, objectsOn, struckByStyle } from "./read-marks";
import { richText, SheetReader } from "./read-sheet";
import { readSettings } from "./settings";
import { tableOf } from "./tables";
import { countsFrom1904, definedNameOf, tabsOf } from "./workbook-part";
import { attribute, findAll, findTag, findWithin, isSet } from "./xml";

/** Reads an .xlsx or .xlsm file, yielding the share done as it goes. */
export function* readXlsx(file: string, parts: Package, main: string): Generator<number, FileContents> {
  const wholeText = (part: string | undefined): string => {
    if (part === undefined || !parts.has(part)) return "";
    checkUnpackedSize(file, parts.size(part), MAX_PART_BYTES);
    return parts.text(part);
  };
  const workbook = wholeText(main);
  const tabs = tabsOf(parts, main);
  const styles = wholeText(parts.related(main, "styles").at(0)?.part);
  const formats = formatsByStyle(styles);
  const context = {
    strings: findAll(wholeText(parts.related(main, "sharedStrings").at(0)?.part), "si").map(({ inner }) =>
      richText(inner),
    ),
    formatsByStyle: formats,
    from1904ByStyle: countsFrom1904(workbook) ? formats.map(isDateFormat) : [],
    struckByStyle: struckByStyle(styles),
  };

  const sheets: MemorySheet[] = [];
  const tables: TableInfo[] = [];
  const total = tabs.reduce((sum, { part }) => sum + (part === undefined ? 0 : parts.size(part)), 0);
  let [done, cells] = [0, 0];
  for (const { name, hidden, part } of tabs) {
    if (part === undefined) continue;
    const sheet = new MemorySheet({ name, hidden, objects: objectsOn(parts, part) });
    const reader = new SheetReader(sheet, context);
    for (const text of parts.stream(part)) {
      reader.push(text);
      checkCellCount(file, cells + reader.cellsRead);
      yield (done += text.length) / total;
    }
    reader.finish();
    cells += reader.cellsRead;
    sheet.part = part;
    sheets.push(sheet);
    const tableParts = parts.related(part, "table").map((table) => wholeText(table.part));
    tables.push(...tableParts.flatMap((xml) => tableOf(xml, name) ?? []));
    sheet.marks.filters.push(...tableParts.flatMap(filtersIn));
  }
  if (isSet(findTag(workbook, "calcPr"), "fullCalcOnLoad")) discardPlaceholders(sheets);

  const active = tabs.at(Number(attribute(findTag(workbook, "workbookView"), "activeTab") ?? 0));
  return {
    sheets,
    tables,
    names: findWithin(workbook, "definedNames", "definedName").map((name) => definedNameOf(name, tabs)),
    settings: readSettings(parts, main),
    activeSheet: active?.part === undefined ? undefined : active.name,
    otherTabs: tabs.filter(({ part }) => part === undefined).map(({ name }) => name),
  };
}

/**
 * Programs that cannot calculate, XlsxWriter among them, store 0 for every formula and ask Excel to recalculate on
 * opening. Taken at face value, those zeros would be free lanes.
 */
function discardPlaceholders(sheets: readonly MemorySheet[]): void {
  let calculated = false;
  for (const { formulas, values } of sheets) {
    formulas.forEach((_, row, column) => {
      const value = values.get(row, column);
      calculated ||= value !== 0 && typeof value !== "object";
    });
  }
  if (calculated) return;
  for (const { formulas, values } of sheets) {
    formulas.forEach((_, row, column) => {
      if (values.get(row, column) === 0) values.set(row, column, { error: NOT_CALCULATED });
    });
  }
}
