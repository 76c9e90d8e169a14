import "../../support/text-codecs";
import { settingsInFile } from "../../../src/addin/settings-in-file";
import { ExcelWorkbook } from "../../../src/hosts/excel/excel-workbook";
import { formatRange, quoteSheet } from "../../../src/workbook/address";
import { open } from "../file/support";

/** Puts a file's cells and names in the simulated Excel, but none of its settings. */
export async function openInExcel(excel, name, bytes) {
  const book = await open(name, bytes);
  excel.renameSheet(excel.sheetNames[0], book.sheets[0].name);
  for (const sheet of book.sheets) {
    excel.setCells(`${quoteSheet(sheet.name)}!A1`, []);
    sheet.values.forEach((value, row, column) => {
      const formula = sheet.formulas.get(row, column);
      excel.setCells(formatRange({ sheet: sheet.name, row, column, rows: 1, columns: 1 }), [
        [formula ? { formula, value } : value],
      ]);
    });
  }
  for (const { name, formula, ...options } of await book.listNames()) excel.defineName(name, formula, options);
  return new ExcelWorkbook(settingsInFile);
}
