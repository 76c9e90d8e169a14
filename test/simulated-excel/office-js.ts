import { readFileSync } from "node:fs";
import path from "node:path";

/** Where the add-in loads office.js from. Tests answer it from Microsoft's npm package. */
export const OFFICE_JS_FOLDER = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const PACKAGE_FOLDER = path.resolve("node_modules/@microsoft/office-js/dist");

/** Turns on office.js's own check that no call is above the host's requirement set. */
const CHECK_REQUIREMENT_SETS =
  "\n;if (window.OfficeExtension && OfficeExtension.CommonUtility) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;";

/** The package is older than `mergeUndoGroup`, so this tells the simulator of it, in a header of each request. */
const MARK_UNDO_GROUPS = `
;if (window.Excel && Excel.run && !Excel.run.marksUndoGroups) {
  const run = Excel.run;
  let groups = 0;
  Excel.run = (options, batch) => {
    if (!options.mergeUndoGroup) return batch ? run(options, batch) : run(options);
    if (!Office.context.requirements.isSetSupported("ExcelApi", "1.20")) throw new Error("mergeUndoGroup needs ExcelApi 1.20.");
    return run((context) => {
      context.requestHeaders.UndoGroup = String(++groups);
      return batch(context);
    });
  };
  Excel.run.marksUndoGroups = true;
}`;

export function officeScript(url: string): string {
  const file = path.join(PACKAGE_FOLDER, new URL(url).pathname.slice(new URL(OFFICE_JS_FOLDER).pathname.length));
  return readFileSync(file, "utf8") + CHECK_REQUIREMENT_SETS + MARK_UNDO_GROUPS;
}
