/** `lanewise solve`: load, solve, write the files, print. */
import { MemoryWorkbook } from "../hosts/file/memory-workbook";
import type { Status } from "../planning/plan";
import { allFindings } from "../reading/scenarios/scenarios";
import { type Brief, listed } from "../reporting/brief";
import { baselineJson } from "../reporting/handover/baseline-json";
import { savingNotes, savingSentence, savingSteps } from "../reporting/handover/chapters";
import { scenariosJson } from "../reporting/what-if/scenarios-json";
import type { Algorithm } from "../solver/types";
import { money, say } from "../text/message";
import { createWording, currencyOf } from "../text/wording";
import { isIgnored } from "../workbook/finding";
import { finish } from "../workbook/pace";
import type { Baseline } from "../handover/baseline";
import { Handover } from "../workflow/handover/handover";
import type { Answer } from "../workflow/models/answer";
import { solveModel } from "../workflow/models/engines";
import type { SetupFlags } from "./choose-setup";
import { readInput } from "./disk";
import { type FileFlags, Files } from "./files";
import { load, type Loaded } from "./load";
import { print } from "./print";
import { printBrief } from "./print-brief";
import { ProgressLine } from "./progress";
import { Refusal } from "./refusal";
import { comparisonReport, loadScenarios, runScenarios } from "./scenarios";
import { harmless, widthOf } from "./terminal";

export interface SolveFlags extends Omit<SetupFlags, "direction">, FileFlags {
  readonly maximize?: boolean;
  readonly minimize?: boolean;
  readonly algorithm?: Algorithm;
  readonly epsilon?: number;
  readonly timeLimit?: number;
  readonly strict?: boolean;
  readonly scenarios?: boolean;
}

export async function solveFiles(names: readonly string[], flags: SolveFlags): Promise<Status> {
  const progress = new ProgressLine(process.stderr, createWording());
  try {
    const inputs = names.map(readInput);
    const files = new Files(names, flags, progress);
    const direction = flags.maximize ? "maximize" : flags.minimize ? "minimize" : undefined;
    const loaded = withoutUnneededCells(await load(inputs.splice(0), { ...flags, direction }, progress), flags);
    const ignored = loaded.reading.findings.filter(isIgnored).map(({ message }) => message);
    if (flags.strict && ignored.length > 0)
      throw new Refusal([say`--strict refuses a plan that does not take in:`, ...ignored]);
    const scenarios = flags.scenarios ? await loadScenarios(loaded) : undefined;
    const reading = {
      ...loaded.reading,
      findings: [...loaded.reading.findings, ...(scenarios ? allFindings(scenarios) : [])],
    };
    await files.prepare(loaded.workbook);

    const showProgress = progress.stage(say`Solving…`);
    const { algorithm, epsilon, timeLimit, sensitivity = false } = flags;
    const wording = {
      currency: currencyOf(reading.costFormat),
      counts: reading.kind === "flow" ? reading.problem.counts : undefined,
    };
    const answer = await solveModel(
      { reading, setup: loaded.setup, wording, options: { algorithm, epsilon, timeLimit } },
      { report: ({ done }) => showProgress(done), run: (_, work) => Promise.resolve(finish(work)), unattended: true },
    );
    const comparison = scenarios && (await runScenarios(scenarios, { epsilon, timeLimit }, progress));
    const words = createWording(wording);
    const handover = new Handover(answer, reading);
    const written = await files.write({ ...loaded, reading, answer, handover, comparison, words });

    progress.stage(say`Working out the prices…`);
    const baseline = handover.baseline();
    const width = widthOf(process.stdout);
    const limits = flags.json ? await limitsIfModelled(loaded, answer, sensitivity) : {};
    const asJson = (): object => ({
      ...answer.json({ sensitivity }),
      ...limits,
      baseline: baseline && baselineJson(baseline),
      scenarios: comparison ? scenariosJson(comparison, words) : [],
    });
    const text = flags.json
      ? JSON.stringify(asJson(), undefined, 2)
      : [
          printBrief([...answer.brief(), ...savingBrief(baseline)], words, width),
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

/** Millions of cells would otherwise stay in memory all through the solve. */
function withoutUnneededCells(loaded: Loaded, { out, report, scenarios }: SolveFlags): Loaded {
  const isNeeded = out !== undefined || report !== undefined || scenarios === true || hasOwnPlan(loaded);
  return isNeeded ? loaded : { ...loaded, workbook: new MemoryWorkbook({ sheets: [] }) };
}

const hasOwnPlan = ({ reading }: Loaded): boolean => reading.kind === "flow" && reading.origins.decisions.length > 0;

/** A saved Solver model has `limits` and `decisions` even where it was solved as a flow. */
async function limitsIfModelled(loaded: Loaded, answer: Answer, sensitivity: boolean): Promise<object> {
  if (!hasOwnPlan(loaded)) return {};
  const { limitsOfFlow } = await import("../workflow/models/linear/flow-limits");
  return limitsOfFlow(loaded.workbook, loaded.setup, answer, sensitivity);
}

function savingBrief(baseline: Baseline | null): Brief {
  if (!baseline) return [];
  const { compared } = baseline;
  const figures = compared
    ? [savingSentence(compared), ...savingSteps(compared).map(({ label, amount }) => say`${label}: ${money(amount)}`)]
    : [];
  return [listed(say`Against past shipments`, [...figures, ...savingNotes(baseline)])];
}
