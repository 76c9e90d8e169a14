import { money, percent, say, series, signed, type Message } from "../../text/message";
import { statusInBrief, type ScenarioView } from "../../workflow/what-if/views";

export function hasErrors({ rows }: ScenarioView): boolean {
  return rows.some(({ findings }) => findings.some(({ severity }) => severity === "error"));
}

/** The figure at the end of a scenario's row. */
export function figureOf({ result }: ScenarioView): Message | undefined {
  if (!result) return undefined;
  if (result.status === "failed" || result.objective === null) return statusInBrief(result.status);
  if (result.change === null && result.shortfall > 0) return statusInBrief(result.status);
  if (result.change === 0) return say`No change`;
  return say`${result.change === null ? money(result.objective) : signed(money(result.change))}`;
}

/** The line under a scenario's name: how it came out, or else what it changes. */
export function noteOf(scenario: ScenarioView): Message {
  const { rows, result } = scenario;
  if (hasErrors(scenario)) return say`It has a row that cannot be read.`;
  if (result?.status === "failed") return result.reason;
  if (!result || result.objective === null) {
    const described = rows.slice(0, 2).map(({ description }) => description);
    return rows.length > 2
      ? say`${described[0]}, and ${rows.length - 1} more changes`
      : say`${series(described, "comma")}`;
  }
  const total = money(result.objective);
  if (result.shortfall > 0) return say`Short by ${result.shortfall}, for a total of ${total}`;
  return result.share ? say`${signed(percent(result.share))}, for a total of ${total}` : say`A total of ${total}`;
}
