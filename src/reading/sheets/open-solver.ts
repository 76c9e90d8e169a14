/**
 * Google Sheets has no hidden names, so OpenSolver keeps them there on a hidden sheet, which a download carries along.
 * Each column is one sheet's model: `=ModelSheet=Plan!A:Z`, and under it `=solver_adj=Plan!$B$2:$C$2` and the like.
 */
import { cellCount, parseRange } from "../../workbook/address";
import { BAND_CELLS, type DefinedName, type SheetInfo, type Workbook } from "../../workbook/workbook";

/** Excel's own names are the newer, where a workbook has both. */
export async function openSolverNames(
  workbook: Workbook,
  sheets: readonly SheetInfo[],
  names: readonly DefinedName[],
): Promise<DefinedName[]> {
  const used = sheets.find(({ name }) => name === "__OpenSolver__")?.used;
  if (!used || cellCount(used) > 10 * BAND_CELLS || names.some(({ name }) => /^solver_adj$/i.test(name))) return [];
  const rows = await workbook.readFormulas(used);
  return rows[0].flatMap((first, column) => {
    const sheet = parseRange(/^=ModelSheet=(.*)$/is.exec(first ?? "")?.[1] ?? "")?.sheet;
    return rows.flatMap((row) => {
      const [, name, formula] = /^=(solver_\w+)(=.*)$/is.exec(row[column] ?? "") ?? [];
      return sheet !== undefined && name ? { name, sheet, formula, hidden: true } : [];
    });
  });
}
