/** From files and flags to a problem. */
import { MemoryWorkbook } from "../hosts/file/memory-workbook";
import { openWorkbook, type InputFile } from "../hosts/file/open";
import { decodeText } from "../hosts/file/text/decode";
import type { ModelReading } from "../reading/reading";
import type { Setup } from "../reading/setup";
import type { TableOptions } from "../reading/tables/find-tables";
import type { Tables } from "../reading/tables/table";
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { readInputs } from "../workflow/own-cells";
import { chooseSetup, type SetupFlags } from "./choose-setup";
import { isDimacs, readDimacs } from "./dimacs";
import type { ProgressLine } from "./progress";
import { Refusal } from "./refusal";

export interface Loaded {
  /** What --out copies. For a DIMACS file it is empty. */
  readonly workbook: MemoryWorkbook;
  readonly setup: Setup;
  readonly reading: ModelReading;
}

export async function load(files: readonly InputFile[], flags: SetupFlags, progress: ProgressLine): Promise<Loaded> {
  const onProgress = progress.stage(say`Opening…`);
  const network = files.find(({ name, bytes }) => isDimacs(name, bytes));
  if (network) return loadDimacs(network, files.length, flags, onProgress);

  const workbook = await openWorkbook(files, { onProgress });
  let tables: Tables | undefined;
  const search: TableOptions = {
    onProgress: progress.stage(say`Looking for the tables…`),
    onTables: (found) => (tables = found),
  };
  const chosen = await chooseSetup(workbook, flags, search);
  const setup = flags.answer
    ? { ...chosen.setup, answers: { ...chosen.setup.answers, ...flags.answer } }
    : chosen.setup;
  const reading = await readInputs(workbook, setup, { onProgress: progress.stage(say`Reading…`), tables });
  const findings = [...workbook.notices, ...chosen.findings, ...reading.findings];
  if (!reading.ok || findings.some(({ severity }) => severity === "error")) throw Refusal.of(findings);
  return { workbook, setup, reading: { ...reading, findings } };
}

function loadDimacs(
  { name, bytes }: InputFile,
  fileCount: number,
  flags: SetupFlags,
  onProgress: (done: number) => void,
): Loaded {
  if (fileCount > 1)
    throw new UserError(say`${name} is a DIMACS file, which holds a whole problem. Solve it by itself.`);
  if ((flags.sheet ?? flags.costs ?? flags.supply ?? flags.demand) !== undefined) {
    throw new UserError(say`${name} is a DIMACS file, which has no sheets or ranges. Leave those flags out.`);
  }
  const text = decodeText(bytes)?.text;
  if (text === undefined) throw new UserError(say`${name} is not a text file. If it is compressed, unpack it first.`);
  const { problem, findings } = readDimacs(name, text, flags.direction, onProgress);
  const origins = { sheets: [], places: new Float64Array(), lanes: [], decisions: [] };
  return {
    workbook: new MemoryWorkbook({ sheets: [] }),
    setup: { direction: problem.direction, tables: [] },
    reading: { ok: true, kind: "flow", problem, origins, findings },
  };
}
