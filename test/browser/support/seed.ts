import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../../src/hosts/file/open";
import { cellOf, formatRange } from "../../../src/workbook/address";

/** Puts the values, formulas, number formats, merged cells and defined names of a file in test/fixtures into the simulated Excel. */
export async function seed(excel, fixture) {
  const bytes = readFileSync(path.join(__dirname, "../../fixtures", fixture));
  const book = await openWorkbook([{ name: path.basename(fixture), bytes }]);
  const sheets = await book.listSheets();
  excel.renameSheet("Sheet1", sheets[0].name);
  for (const { name, used } of sheets) {
    if (!used) continue;
    const [values, formulas] = [await book.readValues(used), await book.readFormulas(used)];
    const cell = (value, formula) => (formula ? { formula, value: value?.error ? 0 : value } : value);
    excel.setCells(
      formatRange(used),
      values.map((row, down) => row.map((value, across) => cell(value, formulas[down][across]))),
    );
    const formats = await book.readNumberFormats(used);
    for (const [down, row] of formats.entries())
      for (const [across, format] of row.entries())
        if (format !== "General") excel.setNumberFormat(formatRange(cellOf(used, down, across)), format);
    const { merged } = await book.readMarks({ ...used, rows: used.rows + 10 });
    for (const area of merged) excel.merge(formatRange({ ...area, sheet: name }));
  }
  for (const { name, formula, sheet, hidden } of await book.listNames())
    excel.defineName(name, formula, { sheet, hidden });
}
