/** The commands and their flags, and what becomes of errors. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { ALGORITHMS } from "../solver/types";
import { say, type Message } from "../text/message";
import { UserError } from "../text/user-error";
import { createWording } from "../text/wording";
import { print } from "./print";
import { Refusal } from "./refusal";
import type { SolveFlags } from "./solve";
import { harmless, widthOf, wrap } from "./terminal";

const EXIT = { solved: 0, refused: 1, noFullPlan: 2, fault: 3 } as const;

const words = createWording();

/** Resolves to the exit code. */
export async function run(argv: readonly string[], version: string): Promise<number> {
  let code: number = EXIT.solved;
  let help = "";
  const program = new Command("lanewise")
    .configureOutput({ writeOut: (text) => (help += text) })
    .description(words(say`Finds the cheapest shipping plan, and its shadow prices, from a spreadsheet.`))
    .version(version)
    .showHelpAfterError(words(say`Add --help to see how to use it.`))
    .exitOverride();

  // Each command loads its code when it runs, so that --help answers at once.
  addSolveFlags(program.command("solve")).action(async (files: string[], flags: SolveFlags) => {
    const { solveFiles } = await import("./solve");
    const status = await solveFiles(files, flags);
    code = status === "optimal" || status === "approximate" ? EXIT.solved : EXIT.noFullPlan;
  });
  program
    .command("serve")
    .description(words(say`open the playground: a spreadsheet with Lanewise, on this computer only`))
    .option("--port <number>", words(say`the port to listen on; 0 is any free one`), Number)
    .action(async ({ port }: { port?: number }) => {
      const { serve } = await import("./serve");
      await serve({ port });
    });

  try {
    await program.parseAsync(argv).finally(() => (help === "" ? undefined : print(help)));
    return code;
  } catch (error) {
    return explain(error);
  }
}

function addSolveFlags(command: Command): Command {
  const flag = (usage: string, help: Message): Option => new Option(usage, words(help));
  const flags = [
    flag("--sheet <name>", say`look only on this sheet`),
    flag("--costs <range>", say`where the costs are, such as B2:E4 or Plan!B2:E4`),
    flag("--supply <range>", say`where the supply is`),
    flag("--demand <range>", say`where the demand is`),
    flag("--maximize", say`the figures are profits: find the largest total`).conflicts("minimize"),
    flag("--minimize", say`find the smallest total, whatever the workbook says`),
    flag(
      "--answer <key=value>",
      say`answer a question about a unit, a currency or a status; may be repeated`,
    ).argParser(parseAnswer),
    flag("--algorithm <name>", say`the method to solve by`).choices(ALGORITHMS),
    flag("--epsilon <share>", say`accept a plan proven within this share of the best, such as 0.01`).argParser(
      parseShare,
    ),
    flag("--time-limit <seconds>", say`stop after this long, with the best plan so far`).argParser(parseSeconds),
    flag("--strict", say`refuse to solve if anything in the workbook would be ignored`),
    flag("--scenarios", say`run the scenarios on the Scenarios sheet too, and compare them`),
    flag("--json", say`print the whole result as JSON`),
    flag("--out <file>", say`write a copy of the workbook with the plan on a new sheet; a .csv gets the dispatch list`),
    flag("--dispatch", say`with --out, add the dispatch list as a sheet`),
    flag("--cost-to-serve", say`with --out, add a sheet of what each customer costs`),
    flag("--report <file>", say`write a report to mail, as one HTML file`),
    flag("--sensitivity", say`add the sensitivity sheet to --out, and the price of each cell to --json`),
    flag("--force", say`let --out or --report replace a file that is not an input`),
  ];
  for (const option of flags) command.addOption(option);
  const exitCodes = say`Exit codes: 0 solved; 1 input refused; 2 shortage, no possible plan or no limit.`;
  return command
    .description(words(say`solve the problem in a workbook; several files act as its sheets`))
    .argument("<files...>", words(say`.xlsx, .xlsm, .xlsb, .xls, .ods, CSV or DIMACS .min`))
    .addHelpText("after", `\n${words(exitCodes)}`);
}

function parseShare(text: string): number {
  const share = Number(text);
  if (share > 0 && share < 1) return share;
  throw new InvalidArgumentError(words(say`Give a number above 0 and below 1: 0.01 is 1%.`));
}

function parseAnswer(text: string, earlier: SolveFlags["answer"] = {}): SolveFlags["answer"] {
  const [, key, value] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError(words(say`Give it as the question printed it: a key, = and a value.`));
  return { ...earlier, [key]: Number.isFinite(Number(value)) ? Number(value) : value };
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError(words(say`Give a number of seconds above 0.`));
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode;
  const width = widthOf(process.stderr);
  const complain = (lines: readonly string[]): unknown => process.stderr.write(`${lines.join("\n")}\n`);
  if (!(error instanceof UserError)) {
    const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
    complain([
      words(say`Lanewise failed through a fault of its own. Please report it, with these details:`),
      ...details.split("\n").map(harmless),
    ]);
    return EXIT.fault;
  }
  const { reasons, choices } = error instanceof Refusal ? error : new Refusal([error.explanation]);
  complain([
    ...reasons.flatMap((reason) => wrap(words(reason), width)),
    ...choices.flatMap(({ description, flags }) => [
      "",
      ...wrap(words(description), width, "  "),
      `    ${harmless(flags)}`,
    ]),
  ]);
  return EXIT.refused;
}
