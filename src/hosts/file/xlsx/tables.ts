/** Excel tables. Excel refuses a file in which a table's column names differ from the text of its heading cells. */
import { formatArea, parseArea } from "../../../workbook/address";
import type { TableInfo } from "../../../workbook/workbook";
import type { MemorySheet } from "../memory-sheet";
import { officeType, type Package } from "./package";
import { attribute, element, encodeCellText, findTag, replaceAll, revise } from "./xml";

export function tableOf(xml: string, sheet: string): TableInfo | undefined {
  const table = findTag(xml, "table");
  const area = parseArea(attribute(table, "ref") ?? "");
  return (
    area && {
      name: attribute(table, "displayName") ?? attribute(table, "name") ?? "",
      range: { sheet, ...area },
      hasHeaderRow: attribute(table, "headerRowCount") !== "0",
      hasTotalRow: Number(attribute(table, "totalsRowCount")) > 0,
    }
  );
}

export function highestTableId(parts: Package, sheetParts: readonly string[]): number {
  const tables = sheetParts.flatMap((sheet) => parts.related(sheet, "table"));
  return Math.max(0, ...tables.map(({ part }) => Number(attribute(findTag(parts.text(part), "table"), "id")) || 0));
}

/** Adds a table to a sheet's part, and returns the element that points to it. */
export function addTable(parts: Package, part: string, sheet: MemorySheet, table: TableInfo, id: number): string {
  const { name, range, hasHeaderRow, hasTotalRow } = table;
  const columns = settleHeadings(sheet, table).map((heading, index) =>
    element("tableColumn", { id: index + 1, name: heading }),
  );
  const xml = element(
    "table",
    {
      xmlns: parts.namespace("spreadsheetml", "main"),
      id,
      name,
      displayName: name,
      ref: formatArea(range),
      headerRowCount: Number(hasHeaderRow),
      totalsRowCount: Number(hasTotalRow),
    },
    hasHeaderRow
      ? element("autoFilter", { ref: formatArea({ ...range, rows: range.rows - Number(hasTotalRow) }) })
      : "",
    element("tableColumns", { count: columns.length }, ...columns),
    element("tableStyleInfo", { name: "TableStyleLight1", showRowStripes: 1 }),
  );
  const link = parts.add(part, {
    name: "xl/tables/table#.xml",
    contentType: officeType("spreadsheetml.table"),
    kind: "table",
    xml,
  });
  return element("tablePart", parts.pointer(link.id));
}

/** Renames the columns of the tables whose heading cells have been edited. */
export function followHeadings(parts: Package, part: string, sheet: MemorySheet): void {
  for (const link of parts.related(part, "table")) {
    const table = tableOf(parts.text(link.part), sheet.name);
    if (!table?.hasHeaderRow || !sheet.edited.usedWithin({ ...table.range, rows: 1 })) continue;
    const headings = settleHeadings(sheet, table);
    parts.edit(link.part, (xml) =>
      replaceAll(xml, "tableColumn", (column) => revise(column, { name: headings.shift() })),
    );
  }
}

/** Makes a table's heading cells text, filled and all different, as Excel does, and returns them ready for its part. */
function settleHeadings(sheet: MemorySheet, { range, hasHeaderRow }: TableInfo): string[] {
  const taken = new Set<string>();
  return sheet.values.read({ ...range, rows: 1 }, null)[0].map((value, across) => {
    const wanted = hasHeaderRow && typeof value !== "object" ? String(value) : `Column${across + 1}`;
    let heading = wanted;
    for (let copy = 2; taken.has(heading.toLowerCase()); copy++) heading = `${wanted}${copy}`;
    taken.add(heading.toLowerCase());
    const column = range.column + across;
    if (hasHeaderRow && (heading !== value || sheet.formulas.get(range.row, column)))
      sheet.enter(range.row, column, heading);
    return encodeCellText(heading).replaceAll("\n", "_x000a_");
  });
}
