/** What SheetJS misses or garbles in an OpenDocument spreadsheet: formulas, names, and what is hidden, protected or struck through. */
import { MAX_COLUMNS, MAX_ROWS, quoteSheet } from "../../workbook/address";
import { NOT_CALCULATED } from "../../workbook/cell";
import { addSpan, type SheetMarks, unmarked } from "../../workbook/marks";
import type { DefinedName } from "../../workbook/workbook";
import type { MemorySheet } from "./memory-sheet";
import type { FileContents } from "./merge";
import { SparseGrid } from "./sparse-grid";
import { attribute, find, findAll, findTag, isSet, type XmlElement } from "./xlsx/xml";

/** `xml` is the file's content.xml. */
export function withOdsDetails({ sheets }: FileContents, xml: string): FileContents {
  const hiddenStyles = findAll(xml, "style")
    .filter(({ inner }) => attribute(findTag(inner, "table-properties"), "table:display") === "false")
    .map((style) => attribute(style, "style:name"));
  const struckStyles = findAll(xml, "style")
    .filter(
      ({ inner }) =>
        (attribute(findTag(inner, "text-properties"), "style:text-line-through-style") ?? "none") !== "none",
    )
    .map((style) => attribute(style, "style:name"));
  const names: DefinedName[] = [];
  const tables = findAll(xml, "table");
  for (const table of tables) {
    const sheet = sheets.find(({ name }) => name === attribute(table, "table:name"));
    if (!sheet) continue;
    sheet.hidden = hiddenStyles.includes(attribute(table, "table:style-name"));
    sheet.protected = isSet(table, "table:protected");
    if (table.inner.includes("table:formula")) readFormulas(table.inner, sheet);
    sheet.marks = { ...marksIn(table.inner, struckStyles), merged: sheet.marks.merged };
    names.push(...namesIn(table.inner).map((name) => ({ ...name, sheet: sheet.name })));
  }
  return { sheets, names: [...names, ...namesIn(xml.slice(tables.at(-1)?.end))] };
}

const count = (stored: XmlElement, name: string): number => Number(attribute(stored, `table:number-${name}`) ?? 1);

function marksIn(xml: string, struckStyles: readonly (string | undefined)[]): SheetMarks {
  const marks = unmarked();
  const visibility = (line: XmlElement): string => attribute(line, "table:visibility") ?? "visible";
  let [row, first] = [0, 0];
  for (const line of findAll(xml, "table-column")) {
    if (visibility(line) !== "visible") addSpan(marks.hiddenColumns, first, count(line, "columns-repeated"));
    first += count(line, "columns-repeated");
  }
  for (const line of findAll(xml, "table-row")) {
    const rows = count(line, "rows-repeated");
    if (visibility(line) !== "visible") addSpan(marks.hiddenRows, row, Math.min(rows, MAX_ROWS));
    // One filter is taken to run from just above the first row that it hides to the last.
    const top = marks.filters.at(0)?.row ?? row - 1;
    if (visibility(line) === "filter") marks.filters[0] = { row: top, column: 0, rows: row + rows - top, columns: 1 };
    let column = 0;
    for (const cell of struckStyles.length > 0 ? findAll(line.inner, "table-cell|covered-table-cell") : []) {
      const columns = count(cell, "columns-repeated");
      if (struckStyles.includes(attribute(cell, "table:style-name"))) marks.struck.push({ row, column, rows, columns });
      column += columns;
    }
    row += rows;
  }
  return marks;
}

function readFormulas(xml: string, sheet: MemorySheet): void {
  sheet.formulas = new SparseGrid();
  let row = 0;
  for (const line of findAll(xml, "table-row")) {
    let column = 0;
    for (const cell of line.inner.includes("table:formula")
      ? findAll(line.inner, "table-cell|covered-table-cell")
      : []) {
      const formula = attribute(cell, "table:formula");
      if (formula !== undefined && row < MAX_ROWS && column < MAX_COLUMNS) {
        sheet.formulas.set(row, column, toExcelFormula(formula));
        const hasResult = attribute(cell, "office:value-type") !== undefined || cell.inner !== "";
        if (!hasResult) sheet.values.set(row, column, { error: NOT_CALCULATED });
      }
      column += count(cell, "columns-repeated");
    }
    row += count(line, "rows-repeated");
  }
}

function namesIn(xml: string): DefinedName[] {
  return findAll(find(xml, "named-expressions")?.inner ?? "", "named-range|named-expression").flatMap((stored) => {
    const name = attribute(stored, "table:name") ?? "";
    const range = attribute(stored, "table:cell-range-address");
    const formula = toExcelFormula(range === undefined ? (attribute(stored, "table:expression") ?? "") : `[${range}]`);
    return formula === undefined ? [] : { name, formula, hidden: name.startsWith("solver_") };
  });
}

const TOKENS = /"(?:[^"]|"")*"|\[((?:'[^']*'|[^\]'])*)\]|\{[^}"]*\}|COM\.MICROSOFT\.|[;~!{]/g;
const CORNER = String.raw`\$?('(?:[^']|'')+'|[^.':#]*)\.([$A-Z\d]+)`;
const REFERENCE = new RegExp(`^${CORNER}(?::${CORNER})?$`);

/** From `of:=SUM([$Rates.B2:.C3];1)`. `undefined` where it uses something that has no plain equal in Excel. */
export function toExcelFormula(stored: string): string | undefined {
  let understood = stored !== "";
  const formula = stored.replace(/^(?:\w+:(?==))?=?/, "").replace(TOKENS, (token, reference?: string) => {
    if (token.startsWith('"')) return token;
    if (token === ";") return ",";
    if (token === "COM.MICROSOFT.") return "";
    if (token.endsWith("}")) return token.replaceAll(";", ",").replaceAll("|", ";");
    const [, sheet, first, lastSheet, last] = REFERENCE.exec(reference ?? "") ?? [];
    understood &&= first !== undefined && (!lastSheet || lastSheet === sheet);
    const prefix = sheet ? `${quoteSheet(sheet.replace(/^'|'$/g, "").replaceAll("''", "'"))}!` : "";
    return last ? `${prefix}${first}:${last}` : prefix + first;
  });
  return understood ? `=${formula}` : undefined;
}
