import { type Message, say } from "../text/message";
import { intersect, type RangeAddress } from "../workbook/address";
import type { Finding, Question } from "../workbook/finding";
import type { StepLine } from "./steps";

const MOST_OF_A_KIND = 10;
const ORDER = ["error", "warning", "notice"];

/** Collects findings, keeping the first few of each kind and counting the rest. */
export class Findings {
  readonly steps: StepLine[] = [];
  private readonly kept: Finding[] = [];
  private readonly seen = new Set<string>();
  private readonly counts = new Map<string, number>();
  private omitted = 0;
  private errors = 0;

  /** Nothing in the cells that the user has set aside counts as ignored. */
  constructor(private readonly setAside: readonly RangeAddress[] = []) {}

  get failed(): boolean {
    return this.errors > 0;
  }

  error(message: Message, cell?: RangeAddress): void {
    this.add({ severity: "error", message, cell });
  }

  ask(message: Message, cell: RangeAddress | undefined, question: Question): void {
    this.add({ severity: "error", message, cell, question });
  }

  /** Says what a step of the set-up did. `severity` is for a step whose effect the user may not expect. */
  step(line: StepLine, severity: "notice" | "warning" = "notice"): void {
    this.steps.push(line);
    if (!line.off || severity === "warning") this.add({ severity, message: line.message, cell: line.cell });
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
    if (finding.ignored && cell && this.setAside.some((range) => intersect(range, cell))) return;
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
