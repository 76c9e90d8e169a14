/** Runs Office.js calls, and turns Excel's refusals into errors that say what to do. */
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Area } from "../../workbook/address";

const EDIT_POLL_MILLISECONDS = 250;

/** On the web, a request that is too large can also fail with no reason given, or time out. */
const SIZE_FAILURES = new Set([
  "RequestPayloadSizeLimitExceeded",
  "ResponsePayloadSizeLimitExceeded",
  "RangeExceedsLimit",
  "GeneralException",
  "InternalError",
  "Timeout",
]);

/** Codes that mean a mistake in our own calls. */
const OUR_FAULTS = new Set([
  "InvalidArgument",
  "InvalidObjectPath",
  "PropertyNotLoaded",
  "ApiNotFound",
  "NotImplemented",
]);

/** Excel's code for a failure, looking through a `UserError` to its cause. */
export function codeOf(error: unknown): string | undefined {
  if (error instanceof UserError) return codeOf(error.cause);
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export const mayBeTooLarge = (error: unknown): boolean => SIZE_FAILURES.has(codeOf(error) ?? "");

/** Excel joins into one undo step only what is sent through one context. */
let undoGroup: Excel.RequestContext | undefined;
let groupsFail = false;

export async function inWorkbook<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    throw explained(error);
  }
}

/** Sends the changes that `queue` makes, as part of the undo step if one is open. */
export async function sendChanges(queue: (workbook: Excel.Workbook) => void): Promise<void> {
  const send = async (context: Excel.RequestContext): Promise<void> => {
    queue(context.workbook);
    await context.sync();
  };
  if (!undoGroup) return inWorkbook(send);
  try {
    await send(undoGroup);
  } catch (error) {
    // Excel refuses to group what it cannot undo. Trying again then makes each change a step of its own.
    if (codeOf(error) === "UndoNotSupported") groupsFail = true;
    throw explained(error);
  }
}

export const canUndo = (): boolean => supports("1.20");

export function inOneUndoStep<Result>(work: () => Promise<Result>): Promise<Result> {
  if (undoGroup || groupsFail || !canUndo()) return work();
  return Excel.run({ mergeUndoGroup: true }, (context) => {
    undoGroup = context;
    return work().finally(() => (undoGroup = undefined));
  });
}

export function onSheet<Result>(
  name: string,
  batch: (sheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<Result>,
): Promise<Result> {
  return explainMissing(
    name,
    inWorkbook((context) => batch(context.workbook.worksheets.getItem(name), context)),
  );
}

/** For work in which the sheet is the only thing that may not be found. */
export function explainMissing<Result>(sheet: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw codeOf(error) === "ItemNotFound" ? missingSheet(sheet) : error;
  });
}

export function unlessGone<Answer>(asked: Promise<Answer>): Promise<Answer | undefined> {
  return asked.catch((error: unknown) => {
    if (codeOf(error) === "ItemNotFound") return undefined;
    throw error;
  });
}

/** For work that no user asked for just then: while a cell is being edited it waits, instead of failing. */
export async function afterCellEdit<Result>(work: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (codeOf(error) !== "InvalidOperationInCellEditMode") throw error;
      await new Promise((resolve) => setTimeout(resolve, EDIT_POLL_MILLISECONDS));
    }
  }
}

export function missingSheet(name: string): UserError {
  return new UserError(
    say`There is no sheet called ${name}. It may have been renamed or deleted: choose the cells again.`,
  );
}

function explained(error: unknown): unknown {
  const code = codeOf(error);
  if (error instanceof UserError || code === undefined || OUR_FAULTS.has(code)) return error;
  const refusal = (message: UserError["explanation"]): UserError => new UserError(message, { cause: error });
  switch (code) {
    case "InvalidOperationInCellEditMode":
      return refusal(say`A cell is being edited. Click in the sheet, press Enter or Esc, and try again.`);
    case "InvalidSelection":
      // Apart from reading the selection, this is how a Mac says that another workbook is in front.
      return refusal(
        say`Excel cannot reach this workbook while another is in front. Click a cell in it, and try again.`,
      );
    case "UndoNotSupported":
      return refusal(say`This Excel cannot write the results as one undo step. Try again, and they take several.`);
    case "AccessDenied":
      return refusal(
        say`Excel did not allow the change. Check that the workbook is not read-only or protected, and try again.`,
      );
    default:
      return refusal(say`Excel could not finish the request (${code}). Close any open dialog box, and try again.`);
  }
}

/** Whether Excel was reached and itself turned a call down, as opposed to being busy with a cell. */
export const isRefusal = (error: unknown): boolean =>
  ![undefined, "InvalidOperationInCellEditMode"].includes(codeOf(error));

export const supports = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);

/** The range lasts until the next sync. Excel would otherwise keep it, and releasing it would cost a round trip. */
export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** What `areaOf` needs loaded. Unlike an address, these do not depend on the user's language. */
export const AREA = "rowIndex,columnIndex,rowCount,columnCount";

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}
