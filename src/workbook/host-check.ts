/** What a check of the host found. It holds nothing from the user's workbook. */
export interface HostReport {
  /** Such as its platform, version and language. */
  readonly facts: Readonly<Record<string, string>>;
  readonly checks: readonly CheckResult[];
}

export interface CheckResult {
  readonly name: string;
  /** `skipped`: this version of the host does not have what it checks. */
  readonly outcome: "held" | "failed" | "skipped";
  readonly detail?: string;
}

const MARKS = { held: "ok  ", failed: "FAIL", skipped: "n/a " };

/** In English whatever the pane's language, as it is for those who look after Lanewise. Failures come first. */
export function reportText({ facts, checks }: HostReport): string {
  const line = ({ name, outcome, detail }: CheckResult): string =>
    `${MARKS[outcome]} ${name}${detail ? `: ${detail}` : ""}`;
  const order = ["failed", "skipped", "held"];
  return [
    "Lanewise: check of this Excel",
    ...Object.entries(facts).map(([name, value]) => `${name}: ${value}`),
    "",
    ...checks.toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome)).map(line),
  ].join("\n");
}
