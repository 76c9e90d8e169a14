import type { Message } from "../text/message";
import type { RangeAddress } from "./address";

/** Something to tell the user about their cells. The message names the cell too, so it reads whole in a terminal. */
export interface Finding {
  /** An error stops the solve. A warning may change what the plan is worth. A notice states an assumption. */
  readonly severity: "error" | "warning" | "notice";
  readonly message: Message;
  readonly cell?: RangeAddress;
  /** A warning about something that bears on the plan and is not taken in. With one, no plan is called proven. */
  readonly ignored?: true;
  /** The ignored cells line up with this table of the set-up, so they can be given a role in it. */
  readonly column?: { readonly table: number; readonly heading: string };
  /** The plan keeps to the sheet here, and the user may choose to follow the saved Solver model alone. */
  readonly departsFromSolver?: true;
  /** An error that the user can settle with an answer, which is saved with the set-up. */
  readonly question?: Question;
}

export interface Question {
  /** Says what is asked, whichever cell raised it: "status:on hold". */
  readonly key: string;
  /** The answers to choose from, or the label of a field for a number above 0. */
  readonly options: readonly { readonly value: string; readonly label: Message }[] | Message;
}

export const isIgnored = (finding: Finding): boolean => finding.ignored === true;
