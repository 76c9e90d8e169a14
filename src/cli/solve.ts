/** `lanewise solve`: load, solve, write the copy, print. */
import type { Status } from "../planning/plan";
import { allFindings } from "../reading/scenarios/scenarios";
import { comparisonSheet } from "../reporting/what-if/comparison-sheet";
import type { Algorithm } from "../solver/types";
import { scenariosJson } from "../reporting/what-if/scenarios-json";
import { say } from "../text/message";
import { createWording, currencyOf } from "../text/wording";
import { isIgnored } from "../workbook/finding";
import { finish } from "../workbook/pace";
import { modelFingerprint } from "../workflow/models/describe";
import { solveModel } from "../workflow/models/engines";
import type { SetupFlags } from "./choose-setup";
import type { ResultSheet } from "./copy";
import { Output, readInput } from "./disk";
import { load } from "./load";
import { print } from "./print";
import { printBrief } from "./print-brief";
import { ProgressLine } from "./progress";
import { Refusal } from "./refusal";
import { comparisonReport, loadScenarios, runScenarios } from "./scenarios";
import { harmless, widthOf } from "./terminal";

export interface SolveFlags extends Omit<SetupFlags, "direction"> {
  readonly maximize?: boolean;
  readonly minimize?: boolean;
  readonly algorithm?: Algorithm;
  readonly epsilon?: number;
  readonly timeLimit?: number;
  readonly strict?: boolean;
  readonly scenarios?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly sensitivity?: boolean;
  readonly force?: boolean;
}

export async function solveFiles(names: readonly string[], flags: SolveFlags): Promise<Status> {
  if (flags.sensitivity && flags.out === undefined && !flags.json) {
    throw new Refusal([say`--sensitivity adds to what --out writes or --json prints. Give one of them too.`]);
  }
  const progress = new ProgressLine(process.stderr, createWording());
  try {
    const files = names.map(readInput);
    const output = flags.out === undefined ? undefined : new Output(flags.out, names, flags.force ?? false);
    const direction = flags.maximize ? "maximize" : flags.minimize ? "minimize" : undefined;
    const { workbook, setup, reading: read } = await load(files, { ...flags, direction }, progress);
    const ignored = read.findings.filter(isIgnored).map(({ message }) => message);
    if (flags.strict && ignored.length > 0)
      throw new Refusal([say`--strict refuses a plan that does not take in:`, ...ignored]);
    const problem = read.kind === "flow" ? read.problem : undefined;
    const scenarios = flags.scenarios && problem ? await loadScenarios(workbook, problem) : undefined;
    const reading = { ...read, findings: [...read.findings, ...(scenarios ? allFindings(scenarios) : [])] };
    const copy = output && new (await import("./copy")).Copy(workbook, output, progress);

    const showProgress = progress.stage(say`Solving…`);
    const { algorithm, epsilon, timeLimit, sensitivity = false } = flags;
    const wording = { currency: currencyOf(reading.costFormat), counts: problem?.counts };
    const answer = await solveModel(
      { reading, setup, wording, options: { algorithm, epsilon, timeLimit } },
      { report: ({ done }) => showProgress(done), run: (_, work) => Promise.resolve(finish(work)), unattended: true },
    );
    const comparison = scenarios && problem && (await runScenarios(problem, scenarios, progress));
    const words = createWording(wording);
    const sheets: ResultSheet[] = [{ purpose: "plan", name: say`Lanewise plan`, content: () => answer.planSheet() }];
    if (sensitivity) {
      const content: ResultSheet["content"] = () =>
        finish(answer.sensitivitySheet(), progress.stage(say`Working out the sensitivity…`));
      sheets.push({ purpose: "sensitivity", name: say`Lanewise sensitivity`, content });
    }
    if (comparison) {
      const context = { words, costFormat: reading.costFormat, counts: wording.counts };
      sheets.push({
        purpose: "comparison",
        name: say`Lanewise comparison`,
        content: () => comparisonSheet(comparison, context),
      });
    }
    const written = (await copy?.write(sheets, words, finish(modelFingerprint(reading)))) ?? [];

    progress.stage(say`Working out the prices…`);
    const width = widthOf(process.stdout);
    const text = flags.json
      ? JSON.stringify(
          { ...answer.json({ sensitivity }), scenarios: comparison ? scenariosJson(comparison, words) : [] },
          undefined,
          2,
        )
      : [
          printBrief(answer.brief(), words, width),
          ...(comparison ? ["", ...comparisonReport(comparison, words, width)] : []),
        ].join("\n");
    progress.clear();
    await print(`${text}\n`);
    for (const note of written) process.stderr.write(`${harmless(words(note))}\n`);
    return answer.status;
  } finally {
    progress.clear();
  }
}
