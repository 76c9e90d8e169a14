/** Asking before anything of the user's is replaced. */
import { firstFew, say, type Message } from "../../text/message";
import { formatRange, type RangeAddress } from "../../workbook/address";
import type { UndoSupport } from "../../workbook/workbook";
import type { Activity } from "./runner";
import type { Question } from "./state";

/** Thrown in place of a question that would take the keyboard from a user who is typing. */
export class Unasked extends Error {
  constructor(readonly notice: Message) {
    super(notice.template);
  }
}

/** The answers given during one write. No question is put twice. */
export class Consent {
  private readonly answers = new Map<string, boolean>();

  /** `mayAsk` is false for Live. */
  constructor(
    private readonly activity: Activity,
    private readonly undo: UndoSupport,
    private readonly mayAsk = true,
  ) {}

  get questionsAsked(): number {
    return this.answers.size;
  }

  readonly replaceSheet = (sheet: string): Promise<boolean> =>
    this.ask(
      {
        title: say`Replace the sheet?`,
        message: say`The sheet “${sheet}” is not as Lanewise left it. Replacing it loses any changes made there.`,
        yes: say`Replace`,
        no: say`Use a new sheet`,
      },
      say`Live has not written to “${sheet}”, because you have changed that sheet. Press Solve to choose what to do.`,
    );

  readonly replaceCells = (ranges: readonly RangeAddress[]): Promise<boolean> => {
    const where = firstFew(ranges.map((range) => formatRange(range)));
    return this.ask(
      {
        title: say`Replace what is there?`,
        message: say`The results would replace what is now in ${where}.`,
        yes: say`Replace`,
        no: say`Keep my cells`,
      },
      say`Live has not written over your cells in ${where}. Press Solve to choose what to do.`,
    );
  };

  private async ask(question: Omit<Question, "answer">, instead: Message): Promise<boolean> {
    if (!this.mayAsk) throw new Unasked(instead);
    const key = JSON.stringify(question.message);
    const message = withUndoWarning(question.message, this.undo);
    const answer = this.answers.get(key) ?? (await this.activity.ask({ ...question, message }));
    this.answers.set(key, answer);
    return answer;
  }
}

export function withUndoWarning(message: Message, undo: UndoSupport): Message {
  return undo === "undoable" ? message : say`${message} This cannot be undone.`;
}
