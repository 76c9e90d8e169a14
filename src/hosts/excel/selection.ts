import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { RangeAddress } from "../../workbook/address";
import { AREA, areaOf, inWorkbook, isRefusal, onSheet, rangeAt } from "./batch";
import { askSheet } from "./ask";

export async function readSelection(): Promise<RangeAddress> {
  try {
    return await inWorkbook(async (context) => {
      const selection = context.workbook.getSelectedRange().untrack().load(AREA);
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
      return { sheet: sheet.name, ...areaOf(selection) };
    });
  } catch (cause) {
    if (!isRefusal(cause)) throw cause;
    throw new UserError(say`Select one block of cells, rather than several blocks or a chart, and try again.`, {
      cause,
    });
  }
}

export async function select(range: RangeAddress): Promise<void> {
  let failure: unknown;
  try {
    const shown = await onSheet(range.sheet, async (sheet, context) => {
      sheet.activate();
      rangeAt(sheet, range).select();
      return (await context.sync(visibilityOf(sheet)))();
    });
    if (shown) return;
  } catch (error) {
    if (!isRefusal(error) || (await askSheet(range.sheet, visibilityOf))) throw error;
    failure = error;
  }
  throw new UserError(
    say`The sheet ${range.sheet} is hidden. Right-click any sheet's tab and choose Unhide to see it.`,
    { cause: failure },
  );
}

function visibilityOf(sheet: Excel.Worksheet): () => boolean {
  sheet.load("visibility");
  return () => sheet.visibility === "Visible";
}
