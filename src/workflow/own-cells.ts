import type { RangeAddress } from "../workbook/address";
import type { Workbook } from "../workbook/workbook";
import { isIntact, purposeOf, readWritten } from "./storage/written";

/**
 * The results that stand on the user's sheets just as Lanewise wrote them, for reading to pass over. The user's own
 * plan cells are not among them: those are a part of the sheet's layout, whoever filled them.
 */
export async function ownCells(workbook: Workbook): Promise<RangeAddress[]> {
  const entries = Object.entries(await readWritten(workbook)).flatMap(([key, entry]) =>
    entry.wholeSheet || purposeOf(key).startsWith("decisions") ? [] : [entry],
  );
  const intact = await Promise.all(entries.map((entry) => isIntact(workbook, entry)));
  return entries.filter((_, index) => intact[index]).map(({ range }) => range);
}
