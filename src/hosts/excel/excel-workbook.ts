import type { Workbook } from "../../workbook/workbook";
import { canUndo, inOneUndoStep } from "./batch";
import { ChangeFeed } from "./change-feed";
import { decorate } from "./decorate";
import { readFormulas, readNumberFormats, readValues } from "./read-cells";
import { readMarks } from "./read-marks";
import { listNames, readSetting, setNames, writeSetting } from "./saved-state";
import {
  addSheet,
  clearSheet,
  listSheets,
  listTables,
  listUserObjects,
  readSelection,
  select,
  usedRangeWithin,
} from "./sheets";
import { writeValues } from "./write-cells";

/** The ExcelApi requirement set of Excel 2019. Anything newer is tested for where it is used. */
export const REQUIRED_EXCEL_API = "1.7";

/** The workbook that the add-in is open in. Use it once `Office.onReady` has resolved. */
export class ExcelWorkbook implements Workbook {
  private readonly changes = new ChangeFeed();

  readonly listSheets = listSheets;
  readonly listNames = listNames;
  readonly listTables = listTables;
  readonly usedRangeWithin = usedRangeWithin;
  readonly readValues = readValues;
  readonly readFormulas = readFormulas;
  readonly readNumberFormats = readNumberFormats;
  readonly readMarks = readMarks;
  readonly listUserObjects = listUserObjects;
  readonly undo = canUndo() ? "undoable" : "clearsList";
  readonly inOneUndoStep = inOneUndoStep;
  readonly addSheet = addSheet;
  readonly clearSheet = clearSheet;
  readonly writeValues = writeValues;
  readonly decorate = decorate;
  readonly setNames = setNames;
  readonly readSetting = readSetting;
  readonly writeSetting = writeSetting;
  readonly readSelection = readSelection;
  readonly select = select;
  readonly watch: Workbook["watch"] = (listener) => this.changes.watch(listener);
}
