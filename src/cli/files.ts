/** The files that --out and --report ask for. They are checked before the solve, so that a hopeless one fails early. */
import path from "node:path";
import type { Comparison } from "../analysis/scenarios/comparison";
import type { MemoryWorkbook } from "../hosts/file/memory-workbook";
import { comparisonChapter } from "../reporting/what-if/comparison-chapter";
import { comparisonSheet } from "../reporting/what-if/comparison-sheet";
import { type Message, say } from "../text/message";
import { UserError } from "../text/user-error";
import type { Wording } from "../text/wording";
import { finish } from "../workbook/pace";
import type { Handover } from "../workflow/handover/handover";
import type { Paper, Papers } from "../workflow/handover/papers";
import { sheetsOf } from "../workflow/input-ranges";
import type { Answer } from "../workflow/models/answer";
import type { Copy, ResultSheet } from "./copy";
import { Output } from "./disk";
import type { Loaded } from "./load";
import type { ProgressLine } from "./progress";

export interface FileFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly report?: string;
  readonly sensitivity?: boolean;
  readonly dispatch?: boolean;
  readonly costToServe?: boolean;
  readonly force?: boolean;
}

export interface Results extends Loaded {
  readonly answer: Answer;
  readonly handover: Handover;
  readonly comparison?: Comparison;
  readonly words: Wording;
}

export class Files {
  private readonly out?: Output;
  private readonly report?: Output;
  private copy?: Copy;

  constructor(
    private readonly inputs: readonly string[],
    private readonly flags: FileFlags,
    private readonly progress: ProgressLine,
  ) {
    const { out, report, force = false } = flags;
    this.out = out === undefined ? undefined : new Output("--out", out, inputs, force);
    this.report = report === undefined ? undefined : new Output("--report", report, inputs, force);
    const hasCopy = this.out !== undefined && this.out.extension !== "csv";
    if (flags.sensitivity && !hasCopy && !flags.json)
      throw new UserError(
        say`--sensitivity adds to the workbook that --out writes, or to what --json prints. Give one of them too.`,
      );
    if ((flags.dispatch ?? flags.costToServe) && !hasCopy)
      throw new UserError(
        say`--dispatch and --cost-to-serve add a sheet to the workbook that --out writes. Give --out a name that ends in .xlsx.`,
      );
  }

  async prepare(workbook: MemoryWorkbook): Promise<void> {
    if (this.out && this.out.extension !== "csv")
      this.copy = new (await import("./copy")).Copy(workbook, this.out, this.progress);
  }

  /** Resolves to what the user should be told about them. */
  async write(results: Results): Promise<Message[]> {
    const { out, report, copy } = this;
    if (!out && !report) return [];
    const { workbook, setup, answer, handover, comparison, words } = results;
    const { Papers, PAPERS } = await import("../workflow/handover/papers");
    const view = answer.view();
    const papers = new Papers(workbook, handover, view, words);
    const notes: Message[] = [];
    if (report) {
      const from = this.inputs.map((name) => path.basename(name));
      await report.write(
        await papers.report({ language: "en", from, scenarios: comparison && comparisonChapter(comparison) }),
      );
      notes.push(say`Wrote the report ${report.name}.`);
    }
    if (copy) {
      const basis = { problem: view.problem, ignored: view.verdict.ignored.length };
      return [
        ...notes,
        ...(await copy.write(this.sheets(results, papers, PAPERS), { words, basis, from: sheetsOf(setup) })),
      ];
    }
    if (!out) return notes;
    if (view.objective === null) return [...notes, say`There is no plan, so ${out.name} was not written.`];
    await out.write(await papers.csv());
    return [...notes, say`Wrote the dispatch list ${out.name}.`];
  }

  private sheets(
    { reading, answer, handover, comparison, words }: Results,
    papers: Papers,
    names: Readonly<Record<Paper, Message>>,
  ): ResultSheet[] {
    const { flags, progress } = this;
    const { verdict, counts, objective } = answer.view();
    const sheets: ResultSheet[] = [{ purpose: "plan", name: say`Lanewise plan`, content: () => answer.planSheet() }];
    if (flags.sensitivity) {
      const content: ResultSheet["content"] = () =>
        finish(answer.sensitivitySheet(), progress.stage(say`Working out the sensitivity…`));
      sheets.push({ purpose: "sensitivity", name: say`Lanewise sensitivity`, content });
    }
    if (comparison) {
      const context = {
        words,
        costFormat: reading.costFormat,
        counts,
        ignored: verdict.ignored,
        isSolverModel: reading.kind === "linear",
      };
      sheets.push({
        purpose: "comparison",
        name: say`Lanewise comparison`,
        content: () => comparisonSheet(comparison, context),
      });
    }
    const wanted = {
      dispatch: flags.dispatch,
      costs: flags.costToServe,
      saving: handover.handoverOutline().hasHistory,
    };
    for (const paper of Object.keys(wanted) as Paper[]) {
      if (wanted[paper] && objective !== null)
        sheets.push({ purpose: paper, name: names[paper], content: () => papers.sheet(paper) });
    }
    return sheets;
  }
}
