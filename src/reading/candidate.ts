import type { Direction } from "../planning/problem";
import { type Message, say } from "../text/message";
import type { RangeAddress } from "../workbook/address";
import type { Finding } from "../workbook/finding";
import type { Setup } from "./setup";

/** One way to read a workbook. */
export interface Candidate {
  readonly setup: Setup;
  readonly description: Message;
  /** Given as the costs alone, this range chooses the candidate. */
  readonly costs: RangeAddress;
  /** What was assumed in finding it. */
  readonly findings: Finding[];
  /** No word and no model says which way to optimise. */
  readonly guessedGoal?: true;
}

/** A candidate's description: what it is, and which way it is optimised. */
export function aimed(what: Message["values"][number], direction: Direction): Message {
  return direction === "maximize" ? say`${what}, for the highest total` : say`${what}, for the lowest total`;
}

/** The same description with another direction. */
export const turnedTo = ({ description }: Candidate, direction: Direction): Message =>
  aimed(description.values[0], direction);

export interface Detection {
  /** Best first. */
  readonly candidates: Candidate[];
  /** There is one clear reading, the first. Otherwise the user is asked. */
  readonly certain: boolean;
  /** Why nothing was found, or what is unclear. */
  readonly findings: Finding[];
}
