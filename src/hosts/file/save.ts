import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { cellCount, NOWHERE } from "../../workbook/address";
import { Damage } from "./damage";
import type { MemoryWorkbook } from "./memory-workbook";
import { officeType, Package, ROOT } from "./xlsx/package";
import { hasChanged, saveSheet } from "./xlsx/save-sheet";
import { writeSettings } from "./xlsx/settings";
import { spillRecordOf } from "./xlsx/spills";
import { Styles } from "./xlsx/styles";
import { highestTableId } from "./xlsx/tables";
import {
  addTab,
  askForRecalculation,
  countsFrom1904,
  mainPartOf,
  setActiveTab,
  tabsOf,
  writeNames,
} from "./xlsx/workbook-part";
import { plainNumberPattern } from "./xlsx/write-cell";
import { element } from "./xlsx/xml";
import { readZip } from "./zip";

export type Extension = "xlsx" | "xlsm";

/** Is told the share done. */
type Report = (done: number) => void;

export interface SavedWorkbook {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Excel will not open the bytes under any other. */
  readonly extension: Extension;
}

const CONTENT_TYPES: Readonly<Record<Extension, string>> = {
  xlsx: officeType("spreadsheetml.sheet.main"),
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
};
const MACRO_KINDS = ["vbaProject", "xlMacrosheet", "xlIntlMacrosheet"];

/**
 * The workbook as a file. One that came from an .xlsx or .xlsm is that file with only the changed parts replaced;
 * any other is written afresh. Without `extension`, it keeps the kind that it had.
 */
export async function saveWorkbook(
  book: MemoryWorkbook,
  extension?: Extension,
  onProgress?: Report,
): Promise<SavedWorkbook> {
  try {
    return await save(book, extension, onProgress);
  } catch (cause) {
    if (!(cause instanceof Damage)) throw cause;
    const explanation = say`Part of the workbook is damaged, so no copy can be made. Open it in Excel, let Excel repair it, and save it again.`;
    throw new UserError(explanation, { cause });
  }
}

async function save(
  book: MemoryWorkbook,
  extension: Extension | undefined,
  onProgress?: Report,
): Promise<SavedWorkbook> {
  const { parts, main } = packageOf(book);
  const kind =
    extension ?? (holdsMacros(parts, main) || parts.contentType(main)?.includes("macroEnabled") ? "xlsm" : "xlsx");
  if (kind === "xlsx" && holdsMacros(parts, main)) {
    throw new UserError(say`This workbook has macros, which an .xlsx file cannot hold. Save it as .xlsm.`);
  }
  parts.setContentType(main, CONTENT_TYPES[kind]);
  saveSheets(book, parts, main, onProgress);
  writeNames(parts, main, await book.listNames(), tableNames(book));
  writeSettings(parts, main, book.settings);
  if (!book.original) setActiveTab(parts, main, (await book.readSelection()).sheet);
  return { bytes: parts.toBytes(), extension: kind };
}

export function hasMacros(book: MemoryWorkbook): boolean {
  const { parts, main } = packageOf(book);
  return holdsMacros(parts, main);
}

const holdsMacros = (parts: Package, main: string): boolean =>
  parts.related(main).some(({ kind }) => MACRO_KINDS.includes(kind));

const tableNames = (book: MemoryWorkbook): Set<string> => new Set(book.tables.map(({ name }) => name.toLowerCase()));

function packageOf({ original }: MemoryWorkbook): { parts: Package; main: string } {
  const parts = original ? new Package(readZip(original)) : Package.empty();
  const main =
    mainPartOf(parts) ??
    parts.add(ROOT, {
      name: "xl/workbook.xml",
      contentType: CONTENT_TYPES.xlsx,
      kind: "officeDocument",
      xml: element("workbook", { xmlns: parts.namespace("spreadsheetml", "main") }, "<sheets/>"),
    }).part;
  return { parts, main };
}

function saveSheets(book: MemoryWorkbook, parts: Package, main: string, onProgress?: Report): void {
  const changed = book.sheets.filter(hasChanged);
  if (changed.length === 0) return;
  const { part: stylesPart } =
    parts.related(main, "styles").at(0) ??
    parts.add(main, {
      name: "xl/styles.xml",
      contentType: officeType("spreadsheetml.styles"),
      kind: "styles",
      xml: element("styleSheet", { xmlns: parts.namespace("spreadsheetml", "main") }),
    });
  let tableId = highestTableId(
    parts,
    tabsOf(parts, main).flatMap(({ part }) => part ?? []),
  );
  let spillRecord: number | undefined;
  const context = {
    parts,
    styles: new Styles(parts.editableText(stylesPart)),
    tables: tableNames(book),
    tableList: book.tables,
    numberPattern: plainNumberPattern(book.sheets),
    spillRecord: () => (spillRecord ??= spillRecordOf(parts, main)),
    nextTableId: () => ++tableId,
    countsFrom1904: countsFrom1904(parts.text(main)),
  };
  const sizes = changed.map((sheet) => 1 + cellCount(sheet.used() ?? NOWHERE));
  const total = sizes.reduce((sum, size) => sum + size);
  let saved = 0;
  for (const [index, sheet] of changed.entries()) {
    const report: Report = (done) => onProgress?.((saved + done * sizes[index]) / total);
    saveSheet(sheet, sheet.part ?? addTab(parts, main, sheet), context, report);
    saved += sizes[index];
  }
  parts.edit(stylesPart, () => context.styles.toXml());
  if (changed.some(({ part, formulas }) => part !== undefined || !formulas.isEmpty)) askForRecalculation(parts, main);
}
