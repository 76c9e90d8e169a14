import type { Workbook } from "../../workbook/workbook";
import { canUndo, inOneUndoStep } from "./batch";
import { inOrder } from "./change";
import { ChangeFeed } from "./change-feed";
import { decorate } from "./decorate";
import { readFormulas, readNumberFormats, readValues } from "./read-cells";
import { readMarks } from "./read-marks";
import { listNames, setNames } from "./names";
import { readSelection, select } from "./selection";
import { ExcelSettings, type SettingsInFile } from "./settings";
import { addSheet, clearSheet, listSheets, listTables, listUserObjects, usedRangeWithin } from "./sheets";
import { writeValues } from "./write-cells";

/** The ExcelApi requirement set of Excel 2019. Anything newer is tested for where it is used. */
export const REQUIRED_EXCEL_API = "1.7";

/** The workbook that the add-in is open in. Use it once `Office.onReady` has resolved. */
export class ExcelWorkbook implements Workbook {
  private readonly changes = new ChangeFeed();
  private readonly settings: ExcelSettings;

  constructor(settingsInFile?: SettingsInFile) {
    this.settings = new ExcelSettings(settingsInFile);
  }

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
  readonly inOrder = inOrder;
  readonly addSheet = addSheet;
  readonly clearSheet = clearSheet;
  readonly writeValues = writeValues;
  readonly decorate = decorate;
  readonly setNames = setNames;
  readonly readSetting: Workbook["readSetting"] = (key) => this.settings.read(key);
  readonly writeSetting: Workbook["writeSetting"] = (key, value) => this.settings.write(key, value);
  readonly removeSetting = (key: string): Promise<void> => this.settings.write(key, undefined);
  readonly readSelection = readSelection;
  readonly select = select;
  readonly watch: Workbook["watch"] = (listener) => this.changes.watch(listener);
}
