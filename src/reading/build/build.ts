import type { Message } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Question } from "../../workbook/finding";
import type { Pace } from "../../workbook/pace";
import type { Findings } from "../findings";
import type { Setup, SetupTable } from "../setup";
import type { Step } from "../steps";
import type { CellReader } from "./cell-reader";
import { describeStep } from "./describe-step";

/** One following of a set-up: where its cells come from, and where its steps report. */
export class Build {
  readonly findings: Findings;
  readonly pace: Pace;
  private readonly reported = new Set<Step | string>();

  constructor(
    readonly reader: CellReader,
    readonly setup: Setup,
  ) {
    ({ findings: this.findings, pace: this.pace } = reader);
  }

  /** Says what a step did. A warning is for an effect that the user may not expect. */
  report(table: SetupTable, step: Step, message: Message, cell?: RangeAddress, severity?: "warning"): void {
    this.reported.add(step);
    this.findings.step({ message, cell, off: step.off === true, choice: this.choiceOf(table, step) }, severity);
  }

  /** The steps that are off, or had nothing to do, are listed all the same, so that they can be switched. */
  listOtherSteps(): void {
    for (const table of this.setup.tables) {
      for (const step of table.steps ?? []) {
        if (this.reported.has(step)) continue;
        const line = { ...describeStep(table, step), off: step.off === true, choice: this.choiceOf(table, step) };
        this.findings.steps.push(line);
      }
    }
  }

  /** What the user has answered. Until they have, the question is put, and stops the solve. */
  answerTo(
    question: Question,
    asking: Message,
    cell: RangeAddress | undefined,
    restating: Restating,
  ): string | number | undefined {
    const { key, options } = question;
    const saved = this.setup.answers?.[key];
    const isValid = "template" in options ? Number(saved) > 0 : options.some(({ value }) => value === saved);
    if (!this.reported.has(key)) {
      if (isValid && saved !== undefined)
        this.findings.step({ message: restating(saved), cell, off: false, choice: { answer: key } });
      else this.findings.ask(asking, cell, question);
    }
    this.reported.add(key);
    return isValid ? saved : undefined;
  }

  private choiceOf(table: SetupTable, step: Step): { table: number; index?: number; step: Step } {
    const index = table.steps?.indexOf(step) ?? -1;
    return { table: this.setup.tables.indexOf(table), index: index < 0 ? undefined : index, step };
  }
}

/** An answer as a sentence. */
type Restating = (answer: string | number) => Message;
