import { type Message, say } from "../text/message";
import type { RangeAddress } from "../workbook/address";
import type { Finding } from "../workbook/finding";

const MOST_OF_A_KIND = 10;
const ORDER = ["error", "warning", "notice"];

/** Collects findings, keeping the first few of each kind and counting the rest. */
export class Findings {
  private readonly kept: Finding[] = [];
  private readonly seen = new Set<string>();
  private readonly counts = new Map<string, number>();
  private omitted = 0;
  private errors = 0;

  get failed(): boolean {
    return this.errors > 0;
  }

  error(message: Message, cell?: RangeAddress): void {
    this.add({ severity: "error", message, cell });
  }

  warn(message: Message, cell?: RangeAddress): void {
    this.add({ severity: "warning", message, cell });
  }

  /** For something that bears on the plan and is not taken in. */
  ignore(message: Message, cell?: RangeAddress): void {
    this.add({ severity: "warning", message, cell, ignored: true });
  }

  note(message: Message, cell?: RangeAddress): void {
    this.add({ severity: "notice", message, cell });
  }

  /** Errors first. */
  list(): Finding[] {
    const sorted = this.kept.toSorted((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
    if (this.omitted === 0) return sorted;
    const message =
      this.omitted === 1
        ? say`One more finding like these is not listed.`
        : say`${this.omitted} more findings like these are not listed.`;
    return [...sorted, { severity: "notice", message }];
  }

  add({ cell, ...finding }: Finding): void {
    const { message } = finding;
    if (finding.severity === "error") this.errors++;
    const count = this.counts.get(message.template) ?? 0;
    if (count >= MOST_OF_A_KIND) {
      this.omitted++;
      return;
    }
    const identity = JSON.stringify(message);
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    this.counts.set(message.template, count + 1);
    this.kept.push(cell ? { ...finding, cell } : finding);
  }
}
