import type { Input } from "../planning/inputs";
import type { Problem, Subject } from "../planning/problem";
import type { Wording } from "../text/wording";
import type { RangeAddress } from "../workbook/address";
import type { Finding } from "../workbook/finding";

/** What a report needs to know about the reader, and about the cells the problem came from. */
export interface ReportContext {
  readonly words: Wording;
  readonly locate: (subject: Subject) => RangeAddress | undefined;
  /** What reading the cells turned up. */
  readonly findings: readonly Finding[];
  /** The number format of the cost cells. */
  readonly costFormat?: string;
  /** The problem's own: with it, totals and prices are shown as quantities. */
  readonly counts?: Problem["counts"];
}

/** An input that was traced to the workbook knows its cell. One that stands for a number by itself has none. */
export const cellOfInput = ({ cell }: Input & { readonly cell?: RangeAddress }): RangeAddress | undefined => cell;
