/** Reading the inputs and writing the copy, with the system's errors put into plain words. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { checkFileSize } from "../hosts/file/limits";
import type { InputFile } from "../hosts/file/open";
import { withComment } from "../hosts/file/zip";
import { say } from "../text/message";
import { UserError } from "../text/user-error";

/** Ends each file we write. Any program that saves the file again drops it, so it marks a result that nobody has worked on. */
const SIGNATURE = "Written by lanewise solve";
const HTML_SIGNATURE = `<!-- ${SIGNATURE} -->`;
const EXTENSIONS = { "--out": ["xlsx", "xlsm", "csv"], "--report": ["html", "htm"] };
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function readInput(name: string): InputFile {
  return explainingErrors(name, () => {
    checkFileSize(name, fs.statSync(name).size);
    return { name, bytes: fs.readFileSync(name) };
  });
}

/** Where a file goes. It is checked before the solve, to fail early, and again just before it is written. */
export class Output {
  readonly extension: string;

  constructor(
    private readonly flag: keyof typeof EXTENSIONS,
    readonly name: string,
    private readonly inputs: readonly string[],
    private readonly force: boolean,
  ) {
    this.check();
    const extension = path.extname(name).slice(1).toLowerCase();
    if (!EXTENSIONS[flag].includes(extension)) {
      throw new UserError(
        flag === "--report"
          ? say`A browser would not open a report called ${name}. Give --report a name that ends in .html.`
          : say`Excel would not open a workbook called ${name}. Give --out a name that ends in .xlsx, .xlsm for a workbook with macros, or .csv for the dispatch list.`,
      );
    }
    this.extension = extension;
  }

  /** All or nothing: the bytes go to a file beside it, which then takes its name. */
  async write(content: Uint8Array | string): Promise<void> {
    // A CSV file has nowhere to hide a signature.
    const signed =
      typeof content !== "string"
        ? withComment(content, SIGNATURE)
        : this.extension === "csv"
          ? content
          : content + HTML_SIGNATURE;
    const target = this.check();
    const temporary = path.join(path.dirname(target), `.lanewise-${randomUUID()}.tmp`);
    // With a listener, a signal waits for this synchronous code, which leaves no temporary file behind.
    let heard: NodeJS.Signals | undefined;
    const wait = (signal: NodeJS.Signals): void => void (heard = signal);
    for (const signal of STOP_SIGNALS) process.on(signal, wait);
    try {
      explainingErrors(this.name, () => {
        // The copy is no more public than what it copies.
        const mode = this.inputs.reduce((allowed, input) => allowed & fs.statSync(input).mode, 0o666) | 0o600;
        fs.writeFileSync(temporary, signed, { flag: "wx", mode, flush: true });
        fs.renameSync(temporary, target);
      });
    } finally {
      fs.rmSync(temporary, { force: true });
      // A signal is delivered in the event loop's next turn, and would be lost with its listener.
      await setImmediate();
      await setImmediate();
      for (const signal of STOP_SIGNALS) process.off(signal, wait);
      if (heard) process.kill(process.pid, heard);
    }
  }

  /** Returns the path to replace, once links are followed. */
  private check(): string {
    const { name, flag } = this;
    return explainingErrors(name, () => {
      const folder = path.dirname(name);
      if (!fs.existsSync(folder))
        throw new UserError(say`There is no folder ${folder}. Create it, or choose another for ${flag}.`);
      fs.accessSync(folder, fs.constants.W_OK);
      const existing = fs.statSync(name, { bigint: true, throwIfNoEntry: false });
      if (!existing) return name;
      if (this.inputs.some((input) => isSameFile(input, name))) {
        throw new UserError(
          say`${name} is one of the inputs, and Lanewise never writes over them. Give ${flag} another name.`,
        );
      }
      if (!existing.isFile()) throw new UserError(say`${name} is not an ordinary file. Give ${flag} another name.`);
      if (!this.force && existing.size > 0 && !endsWithSignature(name, Number(existing.size))) {
        throw new UserError(
          say`${name} already exists, and is not an untouched result from Lanewise. Give ${flag} another name, or add --force to replace it.`,
        );
      }
      fs.accessSync(name, fs.constants.W_OK);
      return fs.realpathSync(name);
    });
  }
}

/** By identity, which sees through links and differences of case; by path on drives that give files none. */
function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name) => fs.statSync(name, { bigint: true }));
  if (first.ino === 0n) return fs.realpathSync.native(a).toLowerCase() === fs.realpathSync.native(b).toLowerCase();
  return first.dev === second.dev && first.ino === second.ino;
}

function endsWithSignature(name: string, size: number): boolean {
  const ending = Buffer.alloc(HTML_SIGNATURE.length);
  const file = fs.openSync(name, "r");
  try {
    fs.readSync(file, ending, 0, ending.length, Math.max(0, size - ending.length));
  } finally {
    fs.closeSync(file);
  }
  return ending.includes(SIGNATURE);
}

function explainingErrors<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (code === undefined || syscall === undefined) throw cause;
    const missing = say`There is no file ${name}. Check its name and folder.`;
    const locked = say`${name} is read-only, private, or open in another program. Close it, or check its permissions.`;
    const explanations = new Map([
      ["ENOENT", missing],
      ["ENOTDIR", missing],
      ["EISDIR", say`${name} is a folder. Name the files in it instead.`],
      ["ENOSPC", say`There is no room on the disk for ${name}. Free some space and try again.`],
      ...["EACCES", "EPERM", "EBUSY", "EROFS"].map((refusal) => [refusal, locked] as const),
    ]);
    throw new UserError(explanations.get(code) ?? say`The system could not use ${name} (${code}).`, { cause });
  }
}
