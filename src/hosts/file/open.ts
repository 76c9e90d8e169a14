import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { Pace } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import { Damage, damagedFile, encryptedFile } from "./damage";
import { checkFileSize, checkUnpackedSize, MAX_PART_BYTES, MAX_UNPACKED_BYTES } from "./limits";
import type { MemoryWorkbook } from "./memory-workbook";
import { mergeFiles, type FileContents, type OpenedFile } from "./merge";
import { withOdsDetails } from "./ods";
import { decodeText } from "./text/decode";
import { Package } from "./xlsx/package";
import { readXlsx } from "./xlsx/read";
import { mainPartOf } from "./xlsx/workbook-part";
import { readZip, verify } from "./zip";

export interface InputFile {
  /** As the user knows it: messages quote it, and a text file's sheet is named after it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ODS_MANIFEST = "META-INF/manifest.xml";

/** Opens one or more files as the sheets of one workbook. A file's contents decide its format, not its name. */
export async function openWorkbook(files: readonly InputFile[], task: Task = {}): Promise<MemoryWorkbook> {
  for (const { name, bytes } of files) checkFileSize(name, bytes.length);
  const opened: OpenedFile[] = [];
  for (const [index, file] of files.entries()) {
    task.signal?.throwIfAborted();
    const onProgress = (done: number): void => task.onProgress?.((index + done) / files.length);
    const contents = await readFile(file, { signal: task.signal, onProgress }).catch((error: unknown) => {
      throw error instanceof Damage ? damagedFile(file.name, error) : error;
    });
    if (contents.sheets.length === 0) throw notASpreadsheet(file.name);
    opened.push({ ...contents, file: file.name });
    onProgress(1);
  }
  return mergeFiles(opened);
}

async function readFile(file: InputFile, task: Task): Promise<FileContents> {
  const startsWith = (mark: readonly number[]): boolean => mark.every((byte, at) => file.bytes[at] === byte);
  if (startsWith(ZIP)) return readZipped(file, task);
  return startsWith(COMPOUND_FILE) || isBareBiff(file.bytes) ? readWithSheetJs(file) : readText(file, task);
}

/** An .xls without its container, as Excel 2 to 4 and simple exporters write: it opens with a BOF record and its length. */
function isBareBiff([kind, version, length, lengthHigh]: Uint8Array): boolean {
  return kind === 0x09 && [0, 2, 4, 8].includes(version) && [4, 6, 8, 16].includes(length) && lengthHigh === 0;
}

async function readZipped(file: InputFile, task: Task): Promise<FileContents> {
  const entries = readZip(file.bytes);
  if (entries.some(({ encrypted }) => encrypted)) throw encryptedFile(file.name);
  const unpacked = entries.reduce((sum, { size }) => sum + size, 0);
  checkUnpackedSize(file.name, unpacked, MAX_UNPACKED_BYTES);
  const parts = new Package(entries);
  const main = mainPartOf(parts);
  if (main !== undefined && !parts.has(main)) throw new Damage(`${main} is missing`);
  if (main !== undefined && !main.endsWith(".bin")) {
    return { ...(await drive(readXlsx(file.name, parts, main), task)), original: file.bytes };
  }
  checkUnpackedSize(file.name, unpacked, MAX_PART_BYTES);
  entries.forEach(verify);
  return main === undefined ? readOds(file, parts) : readWithSheetJs(file);
}

async function readOds(file: InputFile, parts: Package): Promise<FileContents> {
  const manifest = parts.has(ODS_MANIFEST) ? parts.text(ODS_MANIFEST) : "";
  if (manifest.includes("encryption-data")) throw encryptedFile(file.name);
  if (!manifest.includes("opendocument.spreadsheet")) throw notASpreadsheet(file.name);
  return withOdsDetails(await readWithSheetJs(file), parts.text("content.xml"));
}

async function readText(file: InputFile, task: Task): Promise<FileContents> {
  const { name, bytes } = file;
  const claimsToBeZipped = /\.(?:xlsx|xlsm|xlsb|ods)$/i.test(name);
  const decoded = decodeText(bytes);
  const opening = decoded?.text.trimStart().slice(0, 2000);
  if (opening === "" && bytes[0] !== 0) throw new UserError(say`${name} is empty.`);
  if (!decoded || !opening || opening.startsWith("%PDF-")) {
    throw claimsToBeZipped && !opening ? damagedFile(name, undefined) : notASpreadsheet(name);
  }
  if (/^<\?xml.*(?:urn:schemas-microsoft-com:office:spreadsheet|opendocument\.spreadsheet)/s.test(opening)) {
    return readWithSheetJs(file);
  }
  if (/^<(?:!doctype|!--|(?:\?xml|html|head|meta|style|body|div|table)\b)/i.test(opening)) {
    const { readWebPage } = await import("./text/web-page");
    const tables = readWebPage(name, decoded);
    if (tables) return tables;
    throw new UserError(
      say`${name} holds a web page, not a workbook. Open it in Excel and save it as .xlsx, or download it again.`,
    );
  }
  if (opening.startsWith("version https://git-lfs")) {
    throw new UserError(say`${name} is only a Git LFS pointer to the real file. Fetch it with “git lfs pull”.`);
  }
  if (claimsToBeZipped) {
    throw new UserError(
      say`${name} is named like a workbook but holds plain text. If it is a CSV file, change its ending to .csv.`,
    );
  }
  const { readDelimited } = await import("./text/read");
  return drive(readDelimited(name, decoded), task);
}

/** SheetJS takes longer to load than most files take to read, so it is loaded only for the formats that need it. */
async function readWithSheetJs({ name, bytes }: InputFile): Promise<FileContents> {
  const { readOtherFormat } = await import("./read-other");
  return readOtherFormat(name, bytes);
}

function notASpreadsheet(file: string): UserError {
  return new UserError(
    say`${file} is not a spreadsheet that Lanewise can read. Use an .xlsx, .xlsm, .xlsb, .xls, .ods or CSV file.`,
  );
}

/** Runs `work` to its end, pausing now and then so that a page stays alive and the task can be stopped. */
function drive<Result>(work: Generator<number, Result>, { signal, onProgress }: Task): Promise<Result> {
  return new Pace(signal).run(work, onProgress);
}
